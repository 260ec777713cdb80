import { ViewColumn, window, workspace, type OutputChannel, type TextDocument } from "vscode";
import { runCommand, requireBinary } from "./binary";
import { DIALECTS } from "./dialects";
import { commandLineOptions } from "./settings";

/** Asks for a target dialect, and opens the converted program, unsaved, beside `document`. */
export async function convert(document: TextDocument, messages: OutputChannel): Promise<void> {
  const binary = requireBinary();
  if (!binary) return;
  const others = DIALECTS.filter(({ name }) => name !== document.languageId);
  const target = await window.showQuickPick(
    others.map(({ name, title }) => ({ name, label: title })),
    { placeHolder: "Converter para qual dialeto?" },
  );
  if (!target) return;

  const args = ["convert", "-", "--to", target.name, ...commandLineOptions()];
  const answer = await runCommand(binary, args, document.getText());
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
