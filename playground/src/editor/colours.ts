// Syntax highlighting from the engine. The old colours move with each edit until new ones arrive.

import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Colouring } from "../engine/protocol";

const setColours = StateEffect.define<DecorationSet>();

export const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find((it) => it.is(setColours))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const marks = new Map<string, Decoration>();

function markOf(kind: string): Decoration {
  const mark =
    marks.get(kind) ??
    Decoration.mark({ class: `token-${kind}`, inclusiveEnd: kind === "comment" });
  marks.set(kind, mark);
  return mark;
}

export function paint(view: EditorView, colouring: Colouring): void {
  const ranges = colouring.colours.map(([from, to, kind]) => markOf(kind).range(from, to));
  view.dispatch({ effects: setColours.of(Decoration.set(ranges)) });
}
