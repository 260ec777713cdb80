// The editor: the current program, coloured and checked as it is typed.

import { isolateHistory } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { type Annotation, Compartment, EditorState, Transaction } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import type { Engine } from "../engine/client";
import type { Dialect, Outcome, Problem, Source } from "../engine/protocol";
import type { Workspace } from "../programs/workspace";
import { oneAtATime } from "../ui/latest";
import { notify } from "../ui/notices";
import { changesBetween } from "./changes";
import { paint } from "./colours";
import { historyButtons } from "./history";
import { ignoreJitter } from "./pointer";
import { dialectExtensions, viewExtensions, editingExtensions } from "./setup";
import { stepping } from "./stepping";

/**
 * The delay between an edit and its check, so that a half-typed word is not reported as an error.
 */
const CHECK_AFTER_MILLISECONDS = 450;

export interface EditorListener {
  /** Called when the user or another tab has changed the text. */
  edited(): void;
  detected(dialect: Dialect | null): void;
  checked(outcome: Outcome<Problem[]>, source: Source): void;
  renderProblem(problem: Problem, source: Source): HTMLElement;
}

export class Editor {
  readonly view: EditorView;
  dialect: Dialect | null = null;
  private readonly dialectCompartment = new Compartment();
  /**
   * The editor state of each program opened earlier, by ID, to keep its cursor and undo history.
   */
  private readonly states = new Map<string, EditorState>();
  private shownId = "";
  private checkTimer: ReturnType<typeof setTimeout> | undefined;
  private checked: { problems: Problem[]; source: Source } | null = null;

  constructor(
    parent: HTMLElement,
    private readonly engine: Engine,
    private readonly workspace: Workspace,
    private readonly dialects: Dialect[],
    private readonly listener: EditorListener,
  ) {
    this.view = new EditorView({ parent });
    ignoreJitter(this.view);
  }

  /** Shows the workspace's program: a different one if `isAnother`, or else a newer version. */
  show(isAnother: boolean): void {
    const { id, program } = this.workspace;
    if (isAnother) {
      this.states.set(this.shownId, this.view.state);
      this.view.setState(this.states.get(id) ?? this.newState(program.text));
      this.view.dispatch({
        effects: this.dialectCompartment.reconfigure(dialectExtensions(this.dialect)),
        scrollIntoView: true,
      });
    }
    this.shownId = id;
    // Any difference was made in another tab, so it stays out of this tab's undo history.
    this.change(program.text, Transaction.addToHistory.of(false));
    this.refresh();
  }

  refresh(): void {
    this.colour();
    this.check();
  }

  /** Whether `source` is still the text being edited, so that offsets into it are valid. */
  isCurrent(source: Source): boolean {
    return source.text === this.workspace.program.text;
  }

  /** Replaces the whole text, as a single undo step. */
  replace(text: string): void {
    this.change(text, isolateHistory.of("full"));
  }

  goTo({ message }: Problem, source: Source): void {
    const { doc } = this.view.state;
    const anchor = this.isCurrent(source)
      ? message.from
      : doc.line(Math.min(message.line, doc.lines)).from;
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: "center" }),
    });
    this.view.focus();
  }

  fix(problem: Problem, source: Source): void {
    if (this.isCurrent(source)) {
      const changes = problem.fix.map(({ from, to, text }) => ({ from, to, insert: text }));
      const selection = { anchor: this.view.state.changes(changes).mapPos(problem.message.to, 1) };
      this.view.dispatch({
        changes,
        selection,
        scrollIntoView: true,
        annotations: isolateHistory.of("full"),
      });
      this.view.focus();
    } else {
      notify("O programa mudou depois dessa mensagem. Veja a lista de problemas atualizada.");
    }
    this.check();
  }

  private change(text: string, annotations: Annotation<unknown>): void {
    const present = this.view.state.doc.toString();
    if (text !== present)
      this.view.dispatch({ changes: changesBetween(present, text), annotations });
  }

  private newState(doc: string): EditorState {
    const extensions = [
      stepping,
      viewExtensions("Programa"),
      editingExtensions,
      historyButtons,
      placeholder("Escreva ou cole aqui o seu programa."),
      this.dialectCompartment.of([]),
      keymap.of([{ key: "Mod-.", run: (): boolean => this.fixNearest() }]),
      EditorView.updateListener.of(({ docChanged }) => {
        // Storing an edit may reload the editor, which CodeMirror forbids during an update.
        if (docChanged) queueMicrotask(() => this.handleEdit());
      }),
    ];
    return EditorState.create({ doc, extensions });
  }

  private handleEdit(): void {
    const text = this.view.state.doc.toString();
    if (text !== this.workspace.program.text) this.workspace.edit({ text });
    this.colour();
    clearTimeout(this.checkTimer);
    this.checkTimer = setTimeout(this.check, CHECK_AFTER_MILLISECONDS);
    this.listener.edited();
  }

  private fixNearest(): boolean {
    const { head } = this.view.state.selection.main;
    const distance = ({ message }: Problem): number =>
      Math.max(0, message.from - head, head - message.to);
    const fixable = this.checked?.problems.filter(({ fix }) => fix.length > 0) ?? [];
    const [nearest] = fixable.sort((first, second) => distance(first) - distance(second));
    if (nearest && this.checked) this.fix(nearest, this.checked.source);
    return true;
  }

  private readonly colour = oneAtATime(async () => {
    const { program } = this.workspace;
    const outcome = await this.engine.ask("colour", { program });
    if (!("answer" in outcome) || !this.isCurrent(program)) return;
    paint(this.view, outcome.answer);
    const dialect = this.dialects.find(({ name }) => name === outcome.answer.dialect) ?? null;
    if (dialect !== this.dialect)
      this.view.dispatch({
        effects: this.dialectCompartment.reconfigure(dialectExtensions(dialect)),
      });
    this.dialect = dialect;
    this.listener.detected(dialect);
  });

  private readonly check = oneAtATime(async () => {
    const { program } = this.workspace;
    const outcome = program.text.trim()
      ? await this.engine.ask("check", { program: this.workspace.project(program) })
      : { answer: [] };
    if (!this.isCurrent(program)) return;
    const problems = "answer" in outcome ? outcome.answer : [];
    this.checked = { problems, source: program };
    const underline = (problem: Problem): Diagnostic => ({
      from: problem.message.from,
      to: problem.message.to,
      severity: problem.severity,
      message: problem.message.text,
      renderMessage: () => this.listener.renderProblem(problem, program),
    });
    this.view.dispatch(setDiagnostics(this.view.state, problems.map(underline)));
    this.listener.checked(outcome, program);
  });
}
