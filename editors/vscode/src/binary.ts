/** Finds the `lousa` command, and calls it. No shell is ever involved. */

import { execFile } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";
import { commands, window } from "vscode";
import { configuredPath } from "./settings";

const NAME = process.platform === "win32" ? "lousa.exe" : "lousa";

export function findBinary(): string | undefined {
  // A relative path could lead to a file that came with someone else's programs.
  return candidates().filter(isAbsolute).find(isExecutable);
}

function candidates(): string[] {
  const configured = configuredPath().replace(/^~(?=[/\\])/, homedir);
  if (configured) return [configured, join(configured, NAME)];
  // An editor that the desktop started may lack what a shell adds to the `PATH`.
  const usual = [".cargo", ".local"].map((folder) => join(homedir(), folder, "bin"));
  const folders = [...(process.env.PATH ?? "").split(delimiter), ...usual];
  return folders.map((folder) => join(folder, NAME));
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Like {@link findBinary}, but tells the user what to do if there is none. */
export function requireBinary(): string | undefined {
  const binary = findBinary();
  if (!binary) void explainAbsence();
  return binary;
}

async function explainAbsence(): Promise<void> {
  const configured = configuredPath();
  const message = configured
    ? `O programa ${NAME} não está em "${configured}". Corrija a configuração lousa.path, com o caminho completo.`
    : `Esta extensão precisa do programa ${NAME}, que não foi encontrado. Instale-o e reabra o editor, ou informe onde ele está.`;
  if (await window.showErrorMessage(message, "Informar o caminho")) {
    await commands.executeCommand("workbench.action.openSettings", "lousa.path");
  }
}

export interface Answer {
  succeeded: boolean;
  output: string;
  messages: string;
}

export function ask(binary: string, words: string[], input: string): Promise<Answer> {
  return new Promise((resolve) => {
    const child = execFile(binary, words, { maxBuffer: Infinity }, (failure, output, messages) => {
      resolve({ succeeded: !failure, output, messages: messages || (failure?.message ?? "") });
    });
    // A command that ends without reading says why by its status.
    child.stdin?.on("error", () => undefined).end(input);
  });
}
