// Tests the extension against a mock of VS Code, with the real command from `cargo build`.

import { Buffer } from "node:buffer";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import process from "node:process";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { commands, diagnostics, languages, settings, tasks, window, workspace } from "vscode";
import manifest from "../package.json";
import { findBinary } from "../src/binary";
import { activate, deactivate } from "../src/extension";

const clients = vi.hoisted(() => []);

vi.mock("vscode-languageclient/node", () => ({
  LanguageClient: class {
    constructor(id, name, server, options) {
      clients.push(Object.assign(this, { server, options }));
    }
    start = async () => (this.isRunning = true);
    stop = async () => (this.isRunning = false);
  },
}));

const TARGET = process.env.CARGO_TARGET_DIR ?? join(import.meta.dirname, "../../../target");
const LOUSA = join(TARGET, "debug", process.platform === "win32" ? "lousa.exe" : "lousa");
const FILE = join(import.meta.dirname, "média; $(x) & 'y'.alg");
const PROGRAM = 'algoritmo "a"\ninicio\nescreval("olá")\nfimalgoritmo\n';

const uri = (fsPath) => ({ scheme: "file", fsPath, toString: () => fsPath });

function open({ text = PROGRAM, ...fields } = {}) {
  const usual = { uri: uri(FILE), languageId: "visualg", encoding: "utf8", getText: () => text };
  window.activeTextEditor = { document: { ...usual, ...fields } };
  return window.activeTextEditor.document;
}

const invoke = (name) => commands.registerCommand.mock.calls.find(([id]) => id === name)[1]();
const fire = (event, value) => event.mock.calls[0][0](value);

beforeEach(async () => {
  Object.assign(settings, { path: LOUSA, language: "pt", dialect: "auto" });
  clients.length = 0;
  await activate({ subscriptions: [] });
});

afterEach(async () => {
  await deactivate();
  vi.unstubAllEnvs();
});

test("the commands are those of the manifest", () => {
  const declared = manifest.contributes.commands.map(({ command }) => command);
  expect(commands.registerCommand.mock.calls.map(([id]) => id)).toEqual(declared);
});

describe("the server", () => {
  test("starts for every dialect", () => {
    const [{ server, options, isRunning }] = clients;
    expect([server, isRunning]).toEqual([{ command: LOUSA, args: ["lsp"] }, true]);
    expect(options.documentSelector).toHaveLength(5);
    expect(options.initializationOptions).toEqual({ language: "pt" });
  });

  test("restarts with new settings, and only one runs", async () => {
    Object.assign(settings, { language: "en", dialect: "pascal" });
    fire(workspace.onDidChangeConfiguration, { affectsConfiguration: () => true });
    await invoke("lousa.restart");
    expect(clients.map(({ isRunning }) => isRunning)).toEqual([false, false, true]);
    expect(clients[2].options.initializationOptions).toEqual({ language: "en", dialect: "pascal" });
  });
});

describe("the binary", () => {
  test("is found by a quoted path, by its folder, or on the PATH", () => {
    vi.stubEnv("PATH", dirname(LOUSA));
    for (settings.path of [`"${LOUSA}"`, dirname(LOUSA), ""]) expect(findBinary()).toBe(LOUSA);
  });

  test("is never taken from a relative path", () => {
    settings.path = relative(".", LOUSA);
    expect(findBinary()).toBeUndefined();
  });

  test("when missing, is asked for", async () => {
    settings.path = "";
    for (const variable of ["PATH", "HOME", "USERPROFILE"])
      vi.stubEnv(variable, import.meta.dirname);
    window.showErrorMessage.mockResolvedValue("Informar o caminho");
    await invoke("lousa.restart");
    expect(window.showErrorMessage.mock.calls[0][0]).toContain("não foi encontrado");
    expect(commands.executeCommand).toHaveBeenCalledWith(
      "workbench.action.openSettings",
      "lousa.path",
    );
    expect(clients.some(({ isRunning }) => isRunning)).toBe(false);
  });
});

describe("launching", () => {
  test.each(["run", "debug", "trace"])("%s gets the path as one argument", async (action) => {
    open();
    await invoke(`lousa.${action}`);
    expect(tasks.executeTask.mock.calls[0][0].execution).toEqual({
      process: LOUSA,
      args: [action, "--lang", "pt", FILE],
      options: { cwd: dirname(FILE) },
    });
    expect(workspace.save).not.toHaveBeenCalled();
  });

  test("a new program is saved first, and runs only if it was", async () => {
    open({ isUntitled: true, uri: uri("Untitled-1") });
    await invoke("lousa.run");
    expect(tasks.executeTask).not.toHaveBeenCalled();
    workspace.save.mockResolvedValue(uri(FILE));
    await invoke("lousa.run");
    expect(tasks.executeTask.mock.calls[0][0].execution.args.at(-1)).toBe(FILE);
  });

  test.each([{ uri: uri("/${file}.alg") }, { languageId: "python" }])(
    "rejects %j",
    async (fields) => {
      open(fields);
      await invoke("lousa.run");
      expect(tasks.executeTask).not.toHaveBeenCalled();
    },
  );
});

describe("converting", () => {
  beforeEach(() => {
    window.showQuickPick.mockImplementation((items) => items.find((it) => it.label === "Pascal"));
  });

  test("opens the result in its own language", async () => {
    open();
    await invoke("lousa.convert");
    const content = expect.stringContaining("writeln('olá')");
    expect(workspace.openTextDocument).toHaveBeenCalledWith({ language: "pascal", content });
  });

  test("shows why it could not", async () => {
    open({ text: PROGRAM.replace('"olá"', "x") });
    await invoke("lousa.convert");
    const messages = window.createOutputChannel.mock.results[1].value;
    expect(messages.replace).toHaveBeenCalledWith(expect.stringContaining("erro[E201]"));
    expect(workspace.openTextDocument).not.toHaveBeenCalled();
  });
});

describe("opening a file", () => {
  test.each([
    ["média", "latin1", { encoding: "utf8" }, "windows1252"],
    ["média", "utf8", { encoding: "windows1252" }, "utf8"],
    ["média", "utf8", { encoding: "utf8" }, undefined],
    ["média", "latin1", { encoding: "windows1252" }, undefined],
    ["media", "latin1", { encoding: "windows1252" }, undefined],
    // AMANHÃ…, CAFÉ”, “MAÇÃ” and ÚÄÄÄ¿ in Windows-1252. Each contains a valid UTF-8 sequence.
    ["AMANH\xc3\x85", "latin1", { encoding: "utf8" }, "windows1252"],
    ["AMANH\xc3\x85", "latin1", { encoding: "windows1252" }, undefined],
    ["CAF\xc9\x94", "latin1", { encoding: "utf8" }, "windows1252"],
    ["\x93MA\xc7\xc3\x94", "latin1", { encoding: "utf8" }, "windows1252"],
    ["\xda\xc4\xc4\xc4\xbf", "latin1", { encoding: "utf8" }, "windows1252"],
    ["AVÔ", "utf8", { encoding: "windows1252" }, "utf8"],
    ["5 Å", "utf8", { encoding: "utf8" }, undefined],
    ["N×2", "utf8", { encoding: "utf8" }, undefined],
    ["UMEÅ é fria", "utf8", { encoding: "utf8" }, undefined],
    ["média", "utf16le", { encoding: "utf16le" }, undefined],
    ["média", "latin1", { isDirty: true }, undefined],
    ["média", "latin1", { languageId: "python" }, undefined],
  ])("%s in %s with %j is read again as %s", async (text, saved, fields, encoding) => {
    workspace.fs.readFile.mockResolvedValue(Buffer.from(text, saved));
    await fire(workspace.onDidOpenTextDocument, open(fields));
    expect(workspace.openTextDocument.mock.calls[0]?.[1].encoding).toBe(encoding);
  });

  test("gives it the language of its content, once", async () => {
    const document = open({ languageId: "portugol-studio", text: "ALGORITMO FIM_ALGORITMO." });
    await fire(workspace.onDidOpenTextDocument, document);
    await fire(workspace.onDidOpenTextDocument, document);
    expect(languages.setTextDocumentLanguage.mock.calls).toEqual([[document, "portugol"]]);
  });
});

describe("saving a file", () => {
  const TYPED = PROGRAM.replace("olá", "média ≥ 7").replaceAll("\n", "\r\n");
  let folder, file;

  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), "lousa-"));
    file = join(folder, "a.alg");
    return () => rmSync(folder, { recursive: true });
  });

  const edited = (text, fields) =>
    open({ text, uri: uri(file), encoding: "windows1252", positionAt: (at) => at, ...fields });

  /** Saves as VS Code does: writes `?` for unencodable characters, then fires the save event. */
  async function save(document) {
    writeFileSync(file, await workspace.encode(document.getText()));
    return { handled: fire(workspace.onDidSaveTextDocument, document) };
  }

  test("an unencodable character is underlined as it is typed, until it is removed", async () => {
    const type = async (text) => {
      const document = edited(text, { isDirty: true });
      await fire(workspace.onDidChangeTextDocument, { document, contentChanges: [{}] });
      return diagnostics.set.mock.lastCall[1];
    };
    expect(await type("é ≥ 😀")).toMatchObject([
      { range: { start: 2, end: 3 }, message: expect.stringContaining('"≥"') },
      { range: { start: 4, end: 6 } },
    ]);
    expect(await type("é >= ?")).toEqual([]);
  });

  test("an unencodable character switches it to UTF-8, with a warning", async () => {
    const document = edited(TYPED);
    const { handled } = await save(document);
    await handled;
    expect(readFileSync(file, "utf8")).toBe(TYPED);
    expect(window.showWarningMessage.mock.calls[0][0]).toMatch(/a\.alg foi salvo em UTF-8.*≥/);
    expect(workspace.openTextDocument).toHaveBeenCalledWith(document.uri, { encoding: "utf8" });
  });

  test("encodable text keeps its encoding", async () => {
    const { handled } = await save(edited(PROGRAM));
    await handled;
    expect(readFileSync(file, "latin1")).toBe(PROGRAM);
    expect(window.showWarningMessage).not.toHaveBeenCalled();
  });

  test("a rewrite that fails is reported, and the editor keeps the text", async () => {
    await fire(workspace.onDidSaveTextDocument, edited(TYPED, { uri: uri(folder) }));
    expect(window.showErrorMessage.mock.calls[0][0]).toContain('foi salvo com "?"');
    expect(workspace.openTextDocument).not.toHaveBeenCalled();
  });

  test("a run waits for the rewrite", async () => {
    const document = edited(TYPED, { isDirty: true });
    workspace.save.mockImplementation(() => save(document).then(() => document.uri));
    tasks.executeTask.mockImplementation(() => readFileSync(file, "utf8"));
    await invoke("lousa.run");
    expect(tasks.executeTask).toHaveReturnedWith(TYPED);
  });

  test("does not change its encoding, though its bytes have become valid UTF-8", async () => {
    workspace.fs.readFile.mockResolvedValue(Buffer.from("IRM\xc3\x94", "latin1"));
    await fire(workspace.onDidChangeTextDocument, {
      document: edited("IRMÃ”"),
      contentChanges: [],
    });
    expect(workspace.openTextDocument).not.toHaveBeenCalled();
  });
});
