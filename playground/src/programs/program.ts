// A user's program and its stored form, which `docs/playground.md` describes. A program stored by
// any release must open in every later one.

import type { FileFormat, Source } from "../engine/protocol";

const VERSION = 1;
const MAX_NAME_LENGTH = 120;

export interface Program extends Source {
  /** The encoding and line ends of the file that the program came from, if any. */
  saving: FileFormat | null;
  /** When the program last changed, in milliseconds since 1970. */
  modified: number;
}

export type ReadError = "damaged" | "newer";

export function serialize({ name, text, dialect, saving, modified }: Program): string {
  return JSON.stringify({ version: VERSION, name, text, dialect, saving, modified });
}

export function deserialize(stored: string): Program | ReadError {
  const fields = parseObject(stored);
  if (typeof fields.version === "number" && fields.version > VERSION) return "newer";
  const source = sourceOf(fields);
  if (fields.version !== VERSION || !source) return "damaged";
  const modified = typeof fields.modified === "number" ? fields.modified : 0;
  return { ...source, saving: fileFormatOf(fields.saving), modified };
}

/** Parses a JSON object. Returns an empty object if `json` is malformed. */
export function parseObject(json: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(json) as object) };
  } catch {
    return {};
  }
}

/** Reads a program from parsed JSON. Returns null without `text`; other fields have defaults. */
export function sourceOf({ name, text, dialect }: Record<string, unknown>): Source | null {
  if (typeof text !== "string") return null;
  return {
    name: fileName(typeof name === "string" ? name : ""),
    text: text.replace(/\r\n?/g, "\n"),
    dialect: typeof dialect === "string" ? dialect : null,
  };
}

function fileFormatOf(value: unknown): FileFormat | null {
  const { encoding, bom, lineEnd }: Record<string, unknown> = { ...(value as object) };
  if (lineEnd !== "\n" && lineEnd !== "\r\n" && lineEnd !== "\r") return null;
  return { encoding: typeof encoding === "string" ? encoding : null, bom: bom === true, lineEnd };
}

/** Makes `name` a valid file name, replacing forbidden and invisible characters with `_`. */
export function fileName(name: string): string {
  const plain = name.replace(/[\\/:*?"<>|\p{C}]/gu, "_").trim();
  const [stem, extension] = splitName(plain);
  return (stem.slice(0, MAX_NAME_LENGTH) || "programa") + extension;
}

/** Splits `media.alg` into `media` and `.alg`. The extension may be empty. */
export function splitName(name: string): [stem: string, extension: string] {
  const extension = /\.\w{1,8}$/.exec(name)?.[0] ?? "";
  return [name.slice(0, name.length - extension.length), extension];
}
