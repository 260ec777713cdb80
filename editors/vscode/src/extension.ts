import {
  commands,
  languages,
  window,
  workspace,
  type ExtensionContext,
  type TextDocument,
} from "vscode";
import { convert } from "./convert";
import { isProgram } from "./dialects";
import { fixEncoding } from "./encoding";
import { ACTIONS, launch } from "./launch";
import { DialectDetector } from "./detection";
import { SaveGuard } from "./saving";
import { Server } from "./server";

let server: Server | undefined;

export async function activate({ subscriptions }: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("Lousa: servidor", { log: true });
  const messages = window.createOutputChannel("Lousa");
  const diagnostics = languages.createDiagnosticCollection("lousa-encoding");
  const guard = new SaveGuard(diagnostics);
  const detector = new DialectDetector();
  server = new Server(log);

  const report = (failure: unknown): void => {
    log.error(String(failure));
  };
  const handleOpen = async (document: TextDocument): Promise<void> => {
    if (!isProgram(document)) return;
    await fixEncoding(document).catch(report);
    await guard.underline(document).catch(report);
    await detector.detect(document).catch(report);
  };

  subscriptions.push(
    log,
    messages,
    diagnostics,
    ...ACTIONS.map((action) =>
      commands.registerCommand(`lousa.${action}`, () =>
        inEditor((it) => launch(action, it, guard)),
      ),
    ),
    commands.registerCommand("lousa.convert", () => inEditor((it) => convert(it, messages))),
    commands.registerCommand("lousa.restart", () => server?.restart()),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("lousa")) void server?.restart();
    }),
    workspace.onDidOpenTextDocument(handleOpen),
    workspace.onDidCloseTextDocument((document) => {
      guard.forget(document);
      detector.keepOnly(workspace.textDocuments);
    }),
    workspace.onDidChangeTextDocument(async ({ document, contentChanges }) => {
      if (!isProgram(document)) return;
      // A change that leaves the document clean is a reload from disk, perhaps in a new encoding.
      if (contentChanges.length > 0 && !document.isDirty) await fixEncoding(document).catch(report);
      await guard.underline(document).catch(report);
    }),
    workspace.onDidSaveTextDocument(async (document) => {
      if (isProgram(document)) await guard.repair(document).catch(report);
    }),
  );
  await Promise.all([server.restart(), ...workspace.textDocuments.map(handleOpen)]);
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}

async function inEditor(act: (document: TextDocument) => Promise<void>): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (document && isProgram(document)) await act(document);
  else void window.showInformationMessage("Abra um programa para usar este comando.");
}
