/**
 * Detects Windows-1252, the encoding of most VisuAlg files. Read as UTF-8 they lose their accents,
 * and saving makes the loss final. VS Code's own detection is statistical, and off by default.
 */

import { Buffer, isAscii, isUtf8 } from "node:buffer";
import { workspace, type TextDocument } from "vscode";

export const UTF_8 = "utf8";
const WINDOWS_1252 = "windows1252";

/**
 * Matches a UTF-8 character that is probably two in Windows-1252, an accented capital and a
 * punctuation mark: `AMANHÃ…` reads as `AMANHÅ`, and `CAFÉ”` as `CAFɔ`. Only characters that
 * Portuguese lacks are matched, and only at the end of a word in capitals.
 */
const ACCIDENTAL_UTF_8 = /(?<=[A-Z])[Å\u0240-\u02bf\u04c0-\u053f\u0680-\u06bf](?![A-Za-z])/g;

/** Whether `bytes` are valid UTF-8, with a non-ASCII character that cannot be accidental. */
function isMeantAsUtf8(bytes: Uint8Array): boolean {
  return (
    isUtf8(bytes) && /\P{ASCII}/u.test(Buffer.from(bytes).toString().replace(ACCIDENTAL_UTF_8, ""))
  );
}

/** Returns the encoding to reopen a file in, or undefined if `current` is right. */
export function encodingToReopenIn(bytes: Uint8Array, current: string): string | undefined {
  // Any other encoding was chosen by the user or by a byte order mark, and is left alone.
  if ((current !== UTF_8 && current !== WINDOWS_1252) || isAscii(bytes)) return undefined;
  const right = isMeantAsUtf8(bytes) ? UTF_8 : WINDOWS_1252;
  return right === current ? undefined : right;
}

export async function fixEncoding(document: TextDocument): Promise<void> {
  if (document.uri.scheme !== "file") return;
  const encoding = encodingToReopenIn(await workspace.fs.readFile(document.uri), document.encoding);
  if (encoding && !document.isDirty) await workspace.openTextDocument(document.uri, { encoding });
}
