import type { TextDocument } from "vscode";
import manifest from "../package.json";

export interface Dialect {
  /** What `--dialect` takes, and also the editor's name for the language. */
  name: string;
  title: string;
}

export const DIALECTS: readonly Dialect[] = manifest.contributes.languages.map(
  ({ id, aliases }) => ({ name: id, title: aliases[0] ?? id }),
);

export function isProgram(document: TextDocument): boolean {
  return DIALECTS.some(({ name }) => name === document.languageId);
}
