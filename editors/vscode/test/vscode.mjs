// A mock of the `vscode` module, with spies for the functions that the extension calls.

import { Buffer } from "node:buffer";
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
  showWarningMessage: vi.fn(),
};

export const workspace = {
  textDocuments: [],
  fs: { readFile: vi.fn(async () => new Uint8Array()) },
  // The mock's only encoding is Latin-1, which stands in for Windows-1252.
  encode: async (text) => Buffer.from(text.replace(/[\u0100-\uffff]/g, "?"), "latin1"),
  decode: async (bytes) => bytes.toString("latin1"),
  getConfiguration: () => ({ get: (name, otherwise) => settings[name] ?? otherwise }),
  openTextDocument: vi.fn(),
  save: vi.fn(),
  onDidChangeConfiguration: vi.fn(),
  onDidChangeTextDocument: vi.fn(),
  onDidCloseTextDocument: vi.fn(),
  onDidOpenTextDocument: vi.fn(),
  onDidSaveTextDocument: vi.fn(),
};

export const commands = { executeCommand: vi.fn(), registerCommand: vi.fn() };
export const diagnostics = { set: vi.fn(), delete: vi.fn() };
export const languages = {
  createDiagnosticCollection: () => diagnostics,
  setTextDocumentLanguage: vi.fn(),
};
export const tasks = { executeTask: vi.fn() };

export const DiagnosticSeverity = { Warning: 1 };
export const TaskScope = { Workspace: 2 };
export const ViewColumn = { Beside: -2 };

export class Diagnostic {
  constructor(range, message, severity) {
    Object.assign(this, { range, message, severity });
  }
}

export class Range {
  constructor(start, end) {
    Object.assign(this, { start, end });
  }
}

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
