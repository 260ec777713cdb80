// The page's end of a worker. A worker that breaks or hangs is replaced.

import moduleUrl from "../../build/lousa.wasm?url";
import type { Answer, Ask, Details, Outcome } from "./protocol";
import type { Message } from "./worker";

/** No request takes nearly this long, even on a slow phone. */
const PATIENCE_MILLISECONDS = 60_000;

export async function loadModule(): Promise<WebAssembly.Module> {
  const response = await fetch(moduleUrl);
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  // Not every host knows the type, and streaming insists on it.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

export class Engine {
  private worker: Worker | null = null;
  /** Oldest first, which is the order of the answers. */
  private waiting: ((outcome: Outcome<unknown>) => void)[] = [];

  constructor(private readonly module: WebAssembly.Module) {
    this.started();
  }

  ask<A extends Ask>(ask: A, details: Details<A>): Promise<Outcome<Answer<A>>> {
    return new Promise((resolve) => {
      const watchdog = setTimeout(() => this.abort("no answer"), PATIENCE_MILLISECONDS);
      this.waiting.push((outcome) => {
        clearTimeout(watchdog);
        resolve(outcome as Outcome<Answer<A>>);
      });
      this.started().postMessage({ ask, details } satisfies Message);
    });
  }

  /** Drops the worker's instance, and with it all the memory that a run took. */
  reset(): void {
    this.worker?.postMessage({ module: this.module } satisfies Message);
  }

  /** Ends the worker, whatever it is doing. What was asked of it gets `fault` for an answer. */
  abort(fault: string): void {
    this.worker?.terminate();
    this.worker = null;
    for (const settle of this.waiting.splice(0)) settle({ fault });
  }

  private started(): Worker {
    if (this.worker) return this.worker;
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Outcome<unknown>>): void => {
      if (worker === this.worker) this.waiting.shift()?.(data);
    };
    worker.onerror = (): void => {
      if (worker === this.worker) this.abort("the worker failed");
    };
    this.worker = worker;
    this.reset();
    return worker;
  }
}
