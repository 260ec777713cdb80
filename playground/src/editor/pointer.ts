// CodeMirror selects from where the mouse was pressed to where it is now. If the layout shifts
// during a click, that selects several lines, and the next key deletes them.

import type { EditorView } from "@codemirror/view";

/** How far the mouse may move, in pixels, before a click counts as a drag. */
const DRAG_THRESHOLD = 4;

/** Keeps a click from becoming a drag when the layout shifts, as when a new problem is listed. */
export function ignoreJitter(view: EditorView): void {
  let press: MouseEvent | null = null;
  const move = (event: MouseEvent): void => {
    if (!press) return;
    const distance = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY);
    if (event.buttons !== 0 && distance < DRAG_THRESHOLD) event.stopPropagation();
    else press = null;
  };
  view.contentDOM.addEventListener("mousedown", (event) => (press = event));
  addEventListener("mousemove", move, { capture: true });
}

/** Calls `listener` once a tap that focuses the editor is over, and never for a mouse. */
export function afterFocusByTouch(view: EditorView, listener: () => void): void {
  let isTouch = false;
  addEventListener("pointerdown", ({ pointerType }) => (isTouch = pointerType !== "mouse"), {
    capture: true,
  });
  view.contentDOM.addEventListener("focus", () => {
    // The focus comes before the tap has placed the caret.
    if (isTouch) setTimeout(listener);
  });
}
