// Encodes a program in a URL fragment, which no server sees. `docs/playground.md` gives the format.
// A link made by any release must open in every later one.

import type { Source } from "../engine/protocol";
import { type ReadError, parseObject, sourceOf } from "./program";

const VERSION = 1;

/** The limit on a link's uncompressed JSON, so that a short link cannot fill a phone's memory. */
const MAX_BYTES = 1 << 20;

export type LinkError = ReadError | "huge";

/** Encodes a program as a URL fragment, without the `#`. Returns null if it is too large. */
export async function fragmentOf({ name, text, dialect }: Source): Promise<string | null> {
  const json = new Blob([JSON.stringify({ name, text, dialect })]);
  if (json.size > MAX_BYTES) return null;
  const compressed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(
    Array.from(new Uint8Array(compressed), (byte) => String.fromCharCode(byte)).join(""),
  );
  return `v${VERSION}=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function readFragment(fragment: string): Promise<Source | LinkError> {
  try {
    // Some messaging programs escape the `=`, and a sentence may leave its full stop on the link.
    const [, version, payload = ""] = /^v(\d+)=([\w-]*)/.exec(fragment.replace(/%3D/i, "=")) ?? [];
    if (Number(version) > VERSION) return "newer";
    if (Number(version) !== VERSION) return "damaged";
    const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
    const json = await decompress(Uint8Array.from(binary, (byte) => byte.charCodeAt(0)));
    return json === null ? "huge" : (sourceOf(parseObject(json)) ?? "damaged");
  } catch {
    return "damaged";
  }
}

/** Decompresses a link's data. Returns null past the size limit, and throws on a bad checksum. */
async function decompress(compressed: Uint8Array<ArrayBuffer>): Promise<string | null> {
  // Chunks are small because each is decompressed whole, to as much as 1,000 times its size.
  const CHUNK_BYTES = 1024;
  let offset = 0;
  const chunks = new ReadableStream<BufferSource>({
    pull(controller): void {
      if (offset < compressed.length)
        controller.enqueue(compressed.subarray(offset, (offset += CHUNK_BYTES)));
      else controller.close();
    },
  });
  const reader = chunks.pipeThrough(new DecompressionStream("deflate")).getReader();
  const parts: BlobPart[] = [];
  for (let size = 0; size <= MAX_BYTES;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(parts).text();
    parts.push(value);
    size += value.length;
  }
  await reader.cancel();
  return null;
}
