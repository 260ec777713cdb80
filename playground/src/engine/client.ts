// Sends the page's requests to a web worker, and replaces the worker if it crashes or hangs.

import moduleUrl from "../../build/lousa.wasm?url";
import type { Answer, RequestName, RequestParams, Outcome } from "./protocol";
import type { Message } from "./worker";

/** How long to wait for an answer. No request takes nearly this long, even on a slow phone. */
const TIMEOUT_MILLISECONDS = 60_000;

export async function loadModule(): Promise<WebAssembly.Module> {
  const response = await fetch(moduleUrl);
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  // Streaming compilation requires WebAssembly's MIME type, which not every server sends.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

export class Engine {
  private worker: Worker | null = null;
  /** The callbacks of unanswered requests, oldest first. The worker answers in that order. */
  private pending: ((outcome: Outcome<unknown>) => void)[] = [];

  constructor(private readonly module: WebAssembly.Module) {
    this.ensureWorker();
  }

  ask<A extends RequestName>(ask: A, details: RequestParams<A>): Promise<Outcome<Answer<A>>> {
    return new Promise((resolve) => {
      const watchdog = setTimeout(() => this.abort("no answer"), TIMEOUT_MILLISECONDS);
      this.pending.push((outcome) => {
        clearTimeout(watchdog);
        resolve(outcome as Outcome<Answer<A>>);
      });
      this.ensureWorker().postMessage({ ask, details } satisfies Message);
    });
  }

  /** Drops the worker's instance, and with it all the memory that a run took. */
  reset(): void {
    this.worker?.postMessage({ module: this.module } satisfies Message);
  }

  /** Terminates the worker at once. Every pending request resolves with `fault`. */
  abort(fault: string): void {
    this.worker?.terminate();
    this.worker = null;
    for (const settle of this.pending.splice(0)) settle({ fault });
  }

  private ensureWorker(): Worker {
    if (this.worker) return this.worker;
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Outcome<unknown>>): void => {
      if (worker === this.worker) this.pending.shift()?.(data);
    };
    worker.onerror = (): void => {
      if (worker === this.worker) this.abort("the worker failed");
    };
    this.worker = worker;
    this.reset();
    return worker;
  }
}
