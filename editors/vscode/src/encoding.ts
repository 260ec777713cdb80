/**
 * Most VisuAlg files are in Windows-1252. Read as UTF-8 they lose their accents, and saving makes
 * the loss final. The editor's own guess is statistical, and is off by default.
 */

import { Buffer, isAscii, isUtf8 } from "node:buffer";
import { workspace, type TextDocument } from "vscode";

export const UTF_8 = "utf8";
const WINDOWS_1252 = "windows1252";

/**
 * In Windows-1252, an accented capital and the punctuation after it can be one character of UTF-8:
 * `AMANHÃ…` reads as `AMANHÅ`, and `CAFÉ”` as `CAFɔ`. These are the ones that Portuguese lacks,
 * where they end a word in capitals.
 */
const ACCIDENT = /(?<=[A-Z])[Å\u0240-\u02bf\u04c0-\u053f\u0680-\u06bf](?![A-Za-z])/g;

/** Valid UTF-8 is believed unless all that it has outside ASCII could be an accident. */
function isMeantAsUtf8(bytes: Uint8Array): boolean {
  return isUtf8(bytes) && /\P{ASCII}/u.test(Buffer.from(bytes).toString().replace(ACCIDENT, ""));
}

/** The encoding that these bytes must be read in, if it is not the `current` one. */
export function correction(bytes: Uint8Array, current: string): string | undefined {
  // Any other was chosen by the user, or by a byte order mark.
  if ((current !== UTF_8 && current !== WINDOWS_1252) || isAscii(bytes)) return undefined;
  const right = isMeantAsUtf8(bytes) ? UTF_8 : WINDOWS_1252;
  return right === current ? undefined : right;
}

export async function mendEncoding(document: TextDocument): Promise<void> {
  if (document.uri.scheme !== "file") return;
  const encoding = correction(await workspace.fs.readFile(document.uri), document.encoding);
  if (encoding && !document.isDirty) await workspace.openTextDocument(document.uri, { encoding });
}
