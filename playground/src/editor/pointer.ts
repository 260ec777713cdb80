// CodeMirror selects from the text under a press to the text under the pointer. If the layout moves
// during a click, those are different lines, and the next key deletes all between them.

import type { EditorView } from "@codemirror/view";

/** How far a hand may shake in a click, in pixels. */
const DRAG_THRESHOLD = 4;

/** Keeps a click from becoming a drag, for layout changes that cannot wait, such as a new problem. */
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
