// What stepping shows in the editor: the statement that is next, and the breakpoints.

import {
  type EditorState,
  type Extension,
  RangeSet,
  StateEffect,
  StateField,
} from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  gutter,
  GutterMarker,
  keymap,
} from "@codemirror/view";
import { element } from "../ui/dom";

export interface Place {
  line: number;
  from?: number;
  to?: number;
}

const setPlace = StateEffect.define<DecorationSet>();
const currentLine = Decoration.line({ class: "current-line" });
const currentPart = Decoration.mark({ class: "current-part" });

const place = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged }) =>
    effects.find((it) => it.is(setPlace))?.value ?? (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

export function pointAt(view: EditorView, at: Place | null): void {
  if (!at) return view.dispatch({ effects: setPlace.of(Decoration.none) });
  const line = view.state.doc.line(Math.min(at.line, view.state.doc.lines));
  const { from = 0, to = 0 } = at;
  const marks = [currentLine.range(line.from), ...(from < to ? [currentPart.range(from, to)] : [])];
  const scroll = EditorView.scrollIntoView(line.from, { yMargin: 40 });
  view.dispatch({ effects: [setPlace.of(Decoration.set(marks, true)), scroll] });
}

class Dot extends GutterMarker {
  override toDOM(): Node {
    return element("div", "breakpoint");
  }
}

const dot = new Dot();
/** Takes an offset in the line. */
const toggle = StateEffect.define<number>();

const dots = StateField.define<RangeSet<Dot>>({
  create: () => RangeSet.empty,
  update(previous, { effects, changes, newDoc }) {
    const toggled = effects.find((it) => it.is(toggle));
    if (!toggled && changes.empty) return previous;
    const starts = new Set(offsets(previous.map(changes)).map((at) => newDoc.lineAt(at).from));
    const start = toggled && newDoc.lineAt(toggled.value).from;
    if (start !== undefined && !starts.delete(start)) starts.add(start);
    return RangeSet.of(
      Array.from(starts, (at) => dot.range(at)),
      true,
    );
  },
});

function offsets(set: RangeSet<Dot>): number[] {
  const found = [];
  for (const cursor = set.iter(); cursor.value; cursor.next()) found.push(cursor.from);
  return found;
}

function toggleAt(view: EditorView, offset: number): boolean {
  view.dispatch({ effects: toggle.of(offset) });
  return true;
}

export function breakpointLines(state: EditorState): number[] {
  return offsets(state.field(dots)).map((at) => state.doc.lineAt(at).number);
}

export const stepping: Extension = [
  place,
  dots,
  gutter({
    class: "breakpoints",
    markers: (view) => view.state.field(dots),
    renderEmptyElements: true,
    domEventHandlers: { click: (view, line) => toggleAt(view, line.from) },
  }),
  keymap.of([
    { key: "Mod-b", run: (view): boolean => toggleAt(view, view.state.selection.main.head) },
  ]),
];
