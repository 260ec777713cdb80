import type { TextDocument } from "vscode";
import manifest from "../package.json";

export interface Dialect {
  /** The dialect's name for `--dialect`, which is also its language ID in VS Code. */
  name: string;
  title: string;
}

export const DIALECTS: readonly Dialect[] = manifest.contributes.languages.map(
  ({ id, aliases }) => ({ name: id, title: aliases[0] ?? id }),
);

export function isProgram(document: TextDocument): boolean {
  return DIALECTS.some(({ name }) => name === document.languageId);
}
