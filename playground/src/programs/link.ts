// A program in the fragment of a link, as `docs/playground.md` describes. No server ever sees a
// fragment. Whatever link any release has made must open in every later one.

import type { Source } from "../engine/protocol";
import { type Flaw, parseObject, sourceOf } from "./program";

const VERSION = 1;

/** Of the JSON, so that a short link cannot unpack into more than a phone holds. */
const MOST_BYTES = 1 << 20;

export type LinkFlaw = Flaw | "huge";

/** Without its `#`. Null if the program is too large. */
export async function fragmentOf({ name, text, dialect }: Source): Promise<string | null> {
  const json = new Blob([JSON.stringify({ name, text, dialect })]);
  if (json.size > MOST_BYTES) return null;
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(
    Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""),
  );
  return `v${VERSION}=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function readFragment(fragment: string): Promise<Source | LinkFlaw> {
  try {
    // Some messaging programs escape the `=`, and a sentence may leave its full stop on the link.
    const [, version, payload = ""] = /^v(\d+)=([\w-]*)/.exec(fragment.replace(/%3D/i, "=")) ?? [];
    if (Number(version) > VERSION) return "newer";
    if (Number(version) !== VERSION) return "damaged";
    const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
    const json = await unpack(Uint8Array.from(binary, (byte) => byte.charCodeAt(0)));
    return json === null ? "huge" : (sourceOf(parseObject(json)) ?? "damaged");
  } catch {
    return "damaged";
  }
}

/** Null if there is too much. Throws if the checksum fails. */
async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<string | null> {
  // A piece unpacks all at once, to as much as a thousand times its size.
  const PIECE = 1024;
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller): void {
      if (offset < packed.length) controller.enqueue(packed.subarray(offset, (offset += PIECE)));
      else controller.close();
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const parts: BlobPart[] = [];
  for (let size = 0; size <= MOST_BYTES;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(parts).text();
    parts.push(value);
    size += value.length;
  }
  await reader.cancel();
  return null;
}
