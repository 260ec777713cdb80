import { ViewColumn, window, workspace, type OutputChannel, type TextDocument } from "vscode";
import { ask, requireBinary } from "./binary";
import { DIALECTS } from "./dialects";
import { options } from "./settings";

/** Asks for a dialect, and opens the converted program beside this one, not yet saved. */
export async function convert(document: TextDocument, messages: OutputChannel): Promise<void> {
  const binary = requireBinary();
  if (!binary) return;
  const others = DIALECTS.filter(({ name }) => name !== document.languageId);
  const target = await window.showQuickPick(
    others.map(({ name, title }) => ({ name, label: title })),
    { placeHolder: "Converter para qual dialeto?" },
  );
  if (!target) return;

  const words = ["convert", "-", "--to", target.name, ...options()];
  const answer = await ask(binary, words, document.getText());
  messages.replace(answer.messages);
  if (answer.messages) messages.show(true);
  if (!answer.succeeded) {
    void window.showErrorMessage(
      `Não foi possível converter para ${target.label}. O motivo está no painel de saída.`,
    );
    return;
  }
  const result = await workspace.openTextDocument({
    language: target.name,
    content: answer.output,
  });
  await window.showTextDocument(result, ViewColumn.Beside);
}
