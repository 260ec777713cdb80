/**
 * Most VisuAlg files are in Windows-1252. Read as UTF-8 they lose their accents, and saving makes
 * the loss final. The editor's own guess is statistical; this one is certain.
 */

import { isAscii, isUtf8 } from "node:buffer";
import { workspace, type TextDocument } from "vscode";

const UTF_8 = "utf8";
const WINDOWS_1252 = "windows1252";

/** The encoding that these bytes must be read in, if it is not the `current` one. */
export function correction(bytes: Uint8Array, current: string): string | undefined {
  // Any other was chosen by the user, or by a byte order mark.
  if ((current !== UTF_8 && current !== WINDOWS_1252) || isAscii(bytes)) return undefined;
  const right = isUtf8(bytes) ? UTF_8 : WINDOWS_1252;
  return right === current ? undefined : right;
}

export async function mendEncoding(document: TextDocument): Promise<void> {
  if (document.uri.scheme !== "file") return;
  const encoding = correction(await workspace.fs.readFile(document.uri), document.encoding);
  if (encoding && !document.isDirty) await workspace.openTextDocument(document.uri, { encoding });
}
