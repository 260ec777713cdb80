// The buttons that undo and redo.

import { redo, redoDepth, undo, undoDepth } from "@codemirror/commands";
import { type EditorView, ViewPlugin } from "@codemirror/view";
import { byId } from "../ui/dom";

const BUTTONS = [
  { button: byId("undo"), command: undo, depth: undoDepth },
  { button: byId("redo"), command: redo, depth: redoDepth },
];

export const historyButtons = ViewPlugin.define((view: EditorView) => {
  for (const { button, command } of BUTTONS) {
    button.onclick = (): void => void command(view);
    // The focus stays where it is, so that a phone's keyboard neither opens nor closes.
    button.onmousedown = (event): void => event.preventDefault();
  }
  const update = (): void => {
    // A `disabled` button would lose the focus when the last step is undone by keyboard.
    for (const { button, depth } of BUTTONS)
      button.setAttribute("aria-disabled", String(depth(view.state) === 0));
  };
  update();
  return { update };
});
