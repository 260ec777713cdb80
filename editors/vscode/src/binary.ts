/** Finds the `lousa` command, and calls it. No shell is ever involved. */

import { execFile } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";
import { commands, window } from "vscode";
import { configuredPath } from "./settings";

const NAME = process.platform === "win32" ? "lousa.exe" : "lousa";

export function findBinary(): string | undefined {
  // A relative path could run an executable that came in a folder of someone else's programs.
  return candidates().filter(isAbsolute).find(isExecutable);
}

function candidates(): string[] {
  const configured = configuredPath().replace(/^~(?=[/\\])/, homedir);
  if (configured) return [configured, join(configured, NAME)];
  // An editor started from the desktop may lack the folders that a shell adds to `PATH`.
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

/** Finds the `lousa` command, and tells the user what to do if it is missing. */
export function requireBinary(): string | undefined {
  const binary = findBinary();
  if (!binary) void reportMissingBinary();
  return binary;
}

async function reportMissingBinary(): Promise<void> {
  const configured = configuredPath();
  const message = configured
    ? `O programa ${NAME} não está em "${configured}". Corrija a configuração lousa.path, com o caminho completo.`
    : `Esta extensão precisa do programa ${NAME}, que não foi encontrado. Instale-o e reabra o editor, ou informe onde ele está.`;
  if (await window.showErrorMessage(message, "Informar o caminho")) {
    await commands.executeCommand("workbench.action.openSettings", "lousa.path");
  }
}

export interface CommandResult {
  succeeded: boolean;
  output: string;
  messages: string;
}

export function runCommand(binary: string, args: string[], input: string): Promise<CommandResult> {
  return new Promise((resolve) => {
    const child = execFile(binary, args, { maxBuffer: Infinity }, (failure, output, messages) => {
      resolve({ succeeded: !failure, output, messages: messages || (failure?.message ?? "") });
    });
    // A broken pipe is ignored: a command that exits without reading reports why by its status.
    child.stdin?.on("error", () => undefined).end(input);
  });
}
