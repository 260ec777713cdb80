/**
 * VS Code silently saves `?` for a character that the file's encoding lacks, such as `≥` in
 * Windows-1252. An extension can neither stop a save nor change an edited document's encoding. So
 * such characters are underlined as they are typed, and the saved file is rewritten in UTF-8.
 */

import { writeFile } from "node:fs/promises";
import { basename } from "node:path";
import {
  Diagnostic,
  DiagnosticSeverity,
  Range,
  window,
  workspace,
  type DiagnosticCollection,
  type TextDocument,
  type Uri,
} from "vscode";
import { UTF_8 } from "./encoding";

const NOT_ASCII = /\P{ASCII}/gu;

export class SaveGuard {
  private repairs: Promise<unknown> = Promise.resolve();

  constructor(private readonly diagnostics: DiagnosticCollection) {}

  async underline(document: TextDocument): Promise<void> {
    const { uri, version, encoding } = document;
    const found = await unencodable(document.getText(), encoding);
    if (document.isClosed || document.version !== version || document.encoding !== encoding) return;
    const warning = ({ 0: character, index }: RegExpExecArray): Diagnostic =>
      new Diagnostic(
        new Range(document.positionAt(index), document.positionAt(index + character.length)),
        `A codificação deste arquivo (${encoding}) não tem "${character}". Ao salvar, ele passará para UTF-8.`,
        DiagnosticSeverity.Warning,
      );
    this.diagnostics.set(uri, found.map(warning));
  }

  forget({ uri }: TextDocument): void {
    this.diagnostics.delete(uri);
  }

  /** Rewrites a document that has just been saved, if the save lost a character. */
  repair(document: TextDocument): Promise<void> {
    const [{ uri, encoding }, text] = [document, document.getText()];
    const repair = this.repairs.then(() => rewriteIfLossy(uri, text, encoding));
    this.repairs = repair.catch(() => undefined);
    return repair;
  }

  /** Resolves when every pending rewrite has finished. */
  async settled(): Promise<void> {
    await this.repairs;
  }
}

async function rewriteIfLossy(uri: Uri, text: string, encoding: string): Promise<void> {
  const lost = (await unencodable(text, encoding))[0]?.[0];
  if (!lost) return;
  const [name, reason] = [basename(uri.fsPath), `a codificação ${encoding} não tem "${lost}"`];
  try {
    // After `workspace.fs.writeFile`, the editor would at once reload in the old encoding.
    await writeFile(uri.fsPath, text);
  } catch {
    void window.showErrorMessage(
      `${name} foi salvo com "?", pois ${reason}. Antes de fechá-lo, clique na codificação, na barra de status, e salve-o em UTF-8.`,
      { modal: true },
    );
    return;
  }
  // Reopen first: if VS Code notices the new bytes sooner, garbled text enters its undo history.
  const reopening = workspace.openTextDocument(uri, { encoding: UTF_8 });
  void window.showWarningMessage(
    `${name} foi salvo em UTF-8, pois ${reason}. O VisuAlg e o Pascalzim podem mostrar os acentos trocados.`,
  );
  await reopening;
}

/** Finds the characters of `text` that do not survive a round trip through `encoding`. */
async function unencodable(text: string, encoding: string): Promise<RegExpExecArray[]> {
  if (encoding.startsWith("utf")) return [];
  const found = [...text.matchAll(NOT_ASCII)];
  if (found.length === 0) return [];
  // The spaces keep the first bytes from being taken for a byte order mark.
  const sample = [...new Set(found.map(([character]) => character))].join(" ");
  const kept = await workspace.decode(await workspace.encode(sample, { encoding }), { encoding });
  return found.filter(([character]) => !kept.includes(character));
}
