// Stands in for the editor: what the extension calls, as spies.

import { vi } from "vitest";

export const settings = {};

const channel = () => ({ error: vi.fn(), replace: vi.fn(), show: vi.fn() });

export const window = {
  activeTextEditor: undefined,
  createOutputChannel: vi.fn(channel),
  showErrorMessage: vi.fn(),
  showInformationMessage: vi.fn(),
  showQuickPick: vi.fn(),
  showTextDocument: vi.fn(),
};

export const workspace = {
  textDocuments: [],
  fs: { readFile: vi.fn(async () => new Uint8Array()) },
  getConfiguration: () => ({ get: (name, otherwise) => settings[name] ?? otherwise }),
  openTextDocument: vi.fn(),
  save: vi.fn(),
  onDidChangeConfiguration: vi.fn(),
  onDidChangeTextDocument: vi.fn(),
  onDidCloseTextDocument: vi.fn(),
  onDidOpenTextDocument: vi.fn(),
};

export const commands = { executeCommand: vi.fn(), registerCommand: vi.fn() };
export const languages = { setTextDocumentLanguage: vi.fn() };
export const tasks = { executeTask: vi.fn() };

export const TaskScope = { Workspace: 2 };
export const ViewColumn = { Beside: -2 };

export class ProcessExecution {
  constructor(process, args, options) {
    Object.assign(this, { process, args, options });
  }
}

export class Task {
  constructor(definition, scope, name, source, execution) {
    Object.assign(this, { definition, scope, name, source, execution });
  }
}
