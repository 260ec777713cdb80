// Page-wide keyboard shortcuts. Each presses the button whose `aria-keyshortcuts` names it.

import { isDialogOpen } from "./dialog";

function nameOf(event: KeyboardEvent): string {
  // On a Mac, Alt changes `event.key` to another character, so the physical key is used.
  const key = event.altKey ? event.code.replace(/^Key/, "") : event.key;
  const modifiers = [
    (event.ctrlKey || event.metaKey) && "Control",
    event.altKey && "Alt",
    event.shiftKey && "Shift",
  ];
  return [...modifiers.filter(Boolean), key].join("+").toLowerCase();
}

export function listenForShortcuts(): void {
  const buttons = [...document.querySelectorAll<HTMLButtonElement>("button[aria-keyshortcuts]")];
  const press = (event: KeyboardEvent): void => {
    const name = nameOf(event);
    const named = buttons.filter((it) =>
      it.getAttribute("aria-keyshortcuts")?.toLowerCase().split(" ").includes(name),
    );
    // The step buttons come later in the page, so they win a shared shortcut while they are shown.
    const pressed = named.findLast((it) => !it.closest("[hidden]"));
    if (!pressed || isDialogOpen()) return;
    // A text field has its own undo history, so the undo and redo keys are left to it.
    if (pressed.matches(".history") && event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    event.stopPropagation();
    pressed.click();
  };
  addEventListener("keydown", press, { capture: true });
}
