import { basename, dirname } from "node:path";
import {
  ProcessExecution,
  Task,
  TaskScope,
  tasks,
  window,
  workspace,
  type TextDocument,
} from "vscode";
import { requireBinary } from "./binary";
import type { SaveGuard } from "./saving";
import { commandLineOptions } from "./settings";

export const ACTIONS = ["run", "debug", "trace"] as const;

export type Action = (typeof ACTIONS)[number];

/**
 * Saves a program and runs `lousa` on it in the terminal. A task is used because it needs no shell,
 * and keeps the output visible after the program ends.
 */
export async function launch(
  action: Action,
  document: TextDocument,
  guard: SaveGuard,
): Promise<void> {
  const binary = requireBinary();
  if (!binary) return;
  const needsSaving = document.isDirty || document.isUntitled;
  const file = (needsSaving ? await workspace.save(document.uri) : document.uri)?.fsPath;
  if (!file) return;
  await guard.settled();
  // VS Code would expand `${` in a task's arguments, and has no way to escape it.
  if (file.includes("${")) {
    void window.showErrorMessage('Para executar este arquivo, tire o "${" do caminho dele.');
    return;
  }
  const task = new Task(
    { type: "lousa", action, file },
    TaskScope.Workspace,
    `${action} ${basename(file)}`,
    "lousa",
    new ProcessExecution(binary, [action, ...commandLineOptions(), file], { cwd: dirname(file) }),
  );
  task.presentationOptions = { focus: true, clear: true, echo: false, showReuseMessage: false };
  await tasks.executeTask(task);
}
