// CodeMirror's configuration: key bindings, indentation and the translation of its messages.

import {
  defaultKeymap,
  history,
  historyKeymap,
  indentLess,
  indentMore,
} from "@codemirror/commands";
import { bracketMatching, getIndentUnit, indentUnit } from "@codemirror/language";
import { search, searchKeymap } from "@codemirror/search";
import { countColumn, EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import type { Dialect } from "../engine/protocol";
import { colours } from "./colours";

const PHRASES = {
  Find: "Procurar",
  Replace: "Substituir por",
  next: "próximo",
  previous: "anterior",
  all: "todos",
  "match case": "diferenciar maiúsculas",
  regexp: "expressão regular",
  "by word": "palavra inteira",
  replace: "substituir",
  "replace all": "substituir todos",
  close: "fechar",
  "current match": "ocorrência atual",
  "on line": "na linha",
  "replaced $ matches": "$ ocorrências substituídas",
  "replaced match on line $": "ocorrência substituída na linha $",
  "Go to line": "Ir para a linha",
  go: "ir",
  "Control character": "Caractere de controle",
  "Selection deleted": "Seleção apagada",
};

/** The extensions for every view of a program. `label` names the view to a screen reader. */
export function viewExtensions(label: string): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    colours,
    EditorState.phrases.of(PHRASES),
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
  ];
}

function indent(view: EditorView): boolean {
  const { state } = view;
  const { empty, head } = state.selection.main;
  if (!empty) return indentMore(view);
  const [line, unit] = [state.doc.lineAt(head), getIndentUnit(state)];
  const column = countColumn(line.text, state.tabSize, head - line.from);
  view.dispatch(state.replaceSelection(" ".repeat(unit - (column % unit))), { userEvent: "input" });
  return true;
}

/** A duration for tab-focus mode, which CodeMirror also ends at the first key other than Tab. */
const UNTIL_ANOTHER_KEY = Infinity;

/** Tab moves the focus on until the user types or clicks. Then it indents, until Esc is pressed. */
const tabKey: Extension = [
  keymap.of([{ key: "Tab", run: indent, shift: indentLess }]),
  EditorView.domEventObservers({
    focus: (_, view) => view.setTabFocusMode(UNTIL_ANOTHER_KEY),
    click: (_, view) => view.setTabFocusMode(false),
    input: (_, view) => view.setTabFocusMode(false),
  }),
];

export const editingExtensions: Extension = [
  history(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  bracketMatching(),
  search({ top: true }),
  keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
  tabKey,
  EditorView.contentAttributes.of({ "aria-describedby": "tab-hint" }),
];

export function dialectExtensions(dialect: Dialect | null): Extension {
  if (!dialect) return [];
  const commentTokens = dialect.comment === null ? {} : { line: dialect.comment };
  return [
    indentUnit.of(" ".repeat(dialect.indent)),
    EditorState.languageData.of(() => [{ commentTokens }]),
  ];
}
