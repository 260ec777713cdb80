// A program of the user's, and its stored form, which `docs/playground.md` describes.
// Whatever any release has stored must open in every later one.

import type { Saving, Source } from "../engine/protocol";

const VERSION = 1;
const LONGEST_NAME = 120;

export interface Program extends Source {
  /** How its file was saved, if it came from one. */
  saving: Saving | null;
  /** In milliseconds since 1970. */
  modified: number;
}

export type Flaw = "damaged" | "newer";

export function serialize({ name, text, dialect, saving, modified }: Program): string {
  return JSON.stringify({ version: VERSION, name, text, dialect, saving, modified });
}

export function deserialize(stored: string): Program | Flaw {
  const fields = parseObject(stored);
  if (typeof fields.version === "number" && fields.version > VERSION) return "newer";
  const source = sourceOf(fields);
  if (fields.version !== VERSION || !source) return "damaged";
  const modified = typeof fields.modified === "number" ? fields.modified : 0;
  return { ...source, saving: savingOf(fields.saving), modified };
}

/** Has no fields unless `json` is an object. */
export function parseObject(json: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(json) as object) };
  } catch {
    return {};
  }
}

/** Only the text is indispensable. */
export function sourceOf({ name, text, dialect }: Record<string, unknown>): Source | null {
  if (typeof text !== "string") return null;
  return {
    name: fileName(typeof name === "string" ? name : ""),
    text: text.replace(/\r\n?/g, "\n"),
    dialect: typeof dialect === "string" ? dialect : null,
  };
}

function savingOf(value: unknown): Saving | null {
  const { encoding, bom, lineEnd }: Record<string, unknown> = { ...(value as object) };
  if (lineEnd !== "\n" && lineEnd !== "\r\n" && lineEnd !== "\r") return null;
  return { encoding: typeof encoding === "string" ? encoding : null, bom: bom === true, lineEnd };
}

/** `name` without what no file system takes, and without invisible characters. */
export function fileName(name: string): string {
  const plain = name.replace(/[\\/:*?"<>|\p{C}]/gu, "_").trim();
  const [stem, extension] = splitName(plain);
  return (stem.slice(0, LONGEST_NAME) || "programa") + extension;
}

/** The extension has its dot, and may be empty. */
export function splitName(name: string): [stem: string, extension: string] {
  const extension = /\.\w{1,8}$/.exec(name)?.[0] ?? "";
  return [name.slice(0, name.length - extension.length), extension];
}
