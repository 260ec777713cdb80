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

export interface SourceLocation {
  line: number;
  from?: number;
  to?: number;
}

const setCurrentStatement = StateEffect.define<DecorationSet>();
const currentLine = Decoration.line({ class: "current-line" });
const currentPart = Decoration.mark({ class: "current-part" });

const currentStatement = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged }) =>
    effects.find((it) => it.is(setCurrentStatement))?.value ??
    (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

export function highlightStatement(view: EditorView, at: SourceLocation | null): void {
  if (!at) return view.dispatch({ effects: setCurrentStatement.of(Decoration.none) });
  const line = view.state.doc.line(Math.min(at.line, view.state.doc.lines));
  const { from = 0, to = 0 } = at;
  const marks = [currentLine.range(line.from), ...(from < to ? [currentPart.range(from, to)] : [])];
  const scroll = EditorView.scrollIntoView(line.from, { yMargin: 40 });
  view.dispatch({ effects: [setCurrentStatement.of(Decoration.set(marks, true)), scroll] });
}

class BreakpointMarker extends GutterMarker {
  override toDOM(): Node {
    return element("div", "breakpoint");
  }
}

const marker = new BreakpointMarker();
/** Sets or clears the breakpoint on the line that contains the given offset. */
const toggle = StateEffect.define<number>();

const breakpoints = StateField.define<RangeSet<BreakpointMarker>>({
  create: () => RangeSet.empty,
  update(previous, { effects, changes, newDoc }) {
    const toggled = effects.find((it) => it.is(toggle));
    if (!toggled && changes.empty) return previous;
    const starts = new Set(offsets(previous.map(changes)).map((at) => newDoc.lineAt(at).from));
    const start = toggled && newDoc.lineAt(toggled.value).from;
    if (start !== undefined && !starts.delete(start)) starts.add(start);
    return RangeSet.of(
      Array.from(starts, (at) => marker.range(at)),
      true,
    );
  },
});

function offsets(set: RangeSet<BreakpointMarker>): number[] {
  const found = [];
  for (const cursor = set.iter(); cursor.value; cursor.next()) found.push(cursor.from);
  return found;
}

function toggleAt(view: EditorView, offset: number): boolean {
  view.dispatch({ effects: toggle.of(offset) });
  return true;
}

export function breakpointLines(state: EditorState): number[] {
  return offsets(state.field(breakpoints)).map((at) => state.doc.lineAt(at).number);
}

export const stepping: Extension = [
  currentStatement,
  breakpoints,
  gutter({
    class: "breakpoints",
    markers: (view) => view.state.field(breakpoints),
    renderEmptyElements: true,
    domEventHandlers: { click: (view, line) => toggleAt(view, line.from) },
  }),
  keymap.of([
    { key: "Mod-b", run: (view): boolean => toggleAt(view, view.state.selection.main.head) },
  ]),
];
