// Answers the page's requests in order, away from its thread.

import { Instance } from "./instance";
import type { Ask, Details } from "./protocol";

export type Message = { module: WebAssembly.Module } | { ask: Ask; details: Details<Ask> };

let instance: Instance | null = null;

onmessage = ({ data }: MessageEvent<Message>): void => {
  if ("module" in data) instance = new Instance(data.module);
  else postMessage(instance?.ask(data.ask, data.details) ?? { fault: "no module was sent" });
};
