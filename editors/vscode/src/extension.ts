import { commands, window, workspace, type ExtensionContext, type TextDocument } from "vscode";
import { convert } from "./convert";
import { isProgram } from "./dialects";
import { mendEncoding } from "./encoding";
import { ACTIONS, launch } from "./launch";
import { Recogniser } from "./recognition";
import { Server } from "./server";

let server: Server | undefined;

export async function activate({ subscriptions }: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("Lousa: servidor", { log: true });
  const messages = window.createOutputChannel("Lousa");
  const recogniser = new Recogniser();
  server = new Server(log);

  const report = (failure: unknown): void => {
    log.error(String(failure));
  };
  const welcome = async (document: TextDocument): Promise<void> => {
    if (!isProgram(document)) return;
    await mendEncoding(document).catch(report);
    await recogniser.recognise(document).catch(report);
  };

  subscriptions.push(
    log,
    messages,
    ...ACTIONS.map((action) =>
      commands.registerCommand(`lousa.${action}`, () => inEditor((it) => launch(action, it))),
    ),
    commands.registerCommand("lousa.convert", () => inEditor((it) => convert(it, messages))),
    commands.registerCommand("lousa.restart", () => server?.restart()),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("lousa")) void server?.restart();
    }),
    workspace.onDidOpenTextDocument(welcome),
    workspace.onDidCloseTextDocument(() => {
      recogniser.keepOnly(workspace.textDocuments);
    }),
    // A change that leaves nothing to save came from the disk, perhaps from another editor.
    workspace.onDidChangeTextDocument(({ document }) => {
      if (isProgram(document) && !document.isDirty) mendEncoding(document).catch(report);
    }),
  );
  await Promise.all([server.restart(), ...workspace.textDocuments.map(welcome)]);
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}

async function inEditor(act: (document: TextDocument) => Promise<void>): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (document && isProgram(document)) await act(document);
  else void window.showInformationMessage("Abra um programa para usar este comando.");
}
