// The web worker, which answers the page's requests in order, off the main thread.

import { Instance } from "./instance";
import type { RequestName, RequestParams } from "./protocol";

export type Message =
  { module: WebAssembly.Module } | { ask: RequestName; details: RequestParams<RequestName> };

let instance: Instance | null = null;

onmessage = ({ data }: MessageEvent<Message>): void => {
  if ("module" in data) instance = new Instance(data.module);
  else postMessage(instance?.ask(data.ask, data.details) ?? { fault: "no module was sent" });
};
