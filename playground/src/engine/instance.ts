// One instance of the WebAssembly module, whose exports are defined in `wasm/src/lib.rs`.

import type { Answer, RequestName, RequestParams, Outcome } from "./protocol";

interface Exports {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  answer(): number;
  address(): number;
}

const clock = {
  now: (): number => Date.now(),
  monotonic: (): number => performance.now(),
  utc_offset: (moment: number): number => -60_000 * new Date(moment).getTimezoneOffset(),
};

/**
 * Replaces each lone surrogate, which a Rust string cannot hold, with U+FFFD. Offsets stay valid.
 */
function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value;
}

export class Instance {
  private exports: Exports | null = null;

  constructor(private readonly module: WebAssembly.Module) {}

  ask<A extends RequestName>(ask: A, details: RequestParams<A>): Outcome<Answer<A>> {
    try {
      return JSON.parse(this.call(JSON.stringify({ ask, ...details }, wellFormed))) as Outcome<
        Answer<A>
      >;
    } catch (trap) {
      // A trap may leave the memory in any state.
      this.reset();
      return { fault: String(trap) };
    }
  }

  /** Drops the instance to free its memory, because WebAssembly memory never shrinks. */
  reset(): void {
    this.exports = null;
  }

  private call(request: string): string {
    this.exports ??= new WebAssembly.Instance(this.module, { clock }).exports as unknown as Exports;
    const { exports } = this;
    // Any call may grow the memory and so replace its buffer.
    const bytesAt = (address: number, length: number): Uint8Array =>
      new Uint8Array(exports.memory.buffer, address >>> 0, length);
    const bytes = new TextEncoder().encode(request);
    bytesAt(exports.reserve(bytes.length), bytes.length).set(bytes);
    const length = exports.answer();
    return new TextDecoder().decode(bytesAt(exports.address(), length));
  }
}
