// The page's one modal window.

import { byId, type Content, fill } from "./dom";

const dialog = byId("dialog", HTMLDialogElement);

byId("dialog-close").onclick = closeDialog;
// The dialog's children cover it, so only a press on the backdrop targets the dialog itself.
dialog.onpointerdown = (event): void => {
  if (event.target === dialog) closeDialog();
};

export function showDialog(title: string, ...contents: Content[]): void {
  byId("dialog-title").textContent = title;
  fill(byId("dialog-body"), contents);
  if (dialog.open) byId("dialog-close").focus();
  else dialog.showModal();
  byId("dialog-body").scrollTop = 0;
}

export function closeDialog(): void {
  dialog.close();
}

export function isDialogOpen(): boolean {
  return dialog.open;
}
