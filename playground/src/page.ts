// Connects the editor, the runner and the panels to each other and to the page's buttons.

import { Editor } from "./editor/editor";
import { afterFocusByTouch } from "./editor/pointer";
import type { Engine } from "./engine/client";
import type { Dialect, Problem, Source } from "./engine/protocol";
import { Conversion } from "./panels/conversion";
import { problemCard, showExplanation, showProblems } from "./panels/problems";
import { WELCOME } from "./programs/examples";
import { openFiles, saveFile } from "./programs/files";
import { showExamples, showPrograms } from "./programs/library";
import { fileName } from "./programs/program";
import { openLink, share } from "./programs/sharing";
import { Workspace } from "./programs/workspace";
import { Runner } from "./runner";
import { showDialog } from "./ui/dialog";
import { byId } from "./ui/dom";
import { answerOrWarn, notify } from "./ui/notices";
import { listenForShortcuts } from "./ui/shortcuts";
import { Tabs } from "./ui/tabs";
import { switchTheme } from "./ui/theme";

export class Page {
  private readonly name = byId("name", HTMLInputElement);
  private readonly dialect = byId("dialect", HTMLSelectElement);
  private readonly automatic = new Option("Linguagem automática", "");
  private readonly workspace = new Workspace(WELCOME);
  private readonly tabs = new Tabs(() => this.convertIfShown());
  private readonly editor: Editor;
  private readonly runner: Runner;
  private readonly conversion: Conversion;

  constructor(
    private readonly engine: Engine,
    runningEngine: Engine,
    private readonly dialects: Dialect[],
  ) {
    const { workspace, renderProblem } = this;
    this.editor = new Editor(byId("editor"), engine, workspace, dialects, {
      edited: (): void => {
        this.makeRoomToType();
        this.runner.handleEdit();
      },
      detected: (dialect): void => this.showDialect(dialect),
      checked: (outcome, source): void => {
        showProblems(outcome, source, renderProblem);
        this.convertIfShown();
      },
      renderProblem,
    });
    this.runner = new Runner(runningEngine, this.editor, this.tabs, renderProblem);
    this.conversion = new Conversion(engine, workspace, dialects, renderProblem);
  }

  async start(): Promise<void> {
    this.dialect.append(
      this.automatic,
      ...this.dialects.map(({ title, name }) => new Option(title, name)),
    );
    this.workspace.onChange = (isAnother): void => this.showProgram(isAnother);
    this.showProgram(true);
    this.bindButtons();
    this.bindFields();
    this.bindFiles();
    listenForShortcuts();
    addEventListener("hashchange", () => void openLink(this.workspace));
    await openLink(this.workspace);
  }

  private bindButtons(): void {
    const { workspace, runner, dialects } = this;
    const actions: Record<string, () => unknown> = {
      programs: () => showPrograms(workspace, dialects),
      examples: () => showExamples(workspace, dialects),
      open: () => byId("file").click(),
      save: () => saveFile(this.engine, workspace, this.editor.dialect),
      share: () => share(workspace),
      theme: switchTheme,
      help: () =>
        showDialog("Ajuda", byId("help-text", HTMLTemplateElement).content.cloneNode(true)),
      run: () => runner.start(workspace.project(workspace.program), "run"),
      step: () => runner.start(workspace.project(workspace.program), "step"),
      trace: () => runner.start(workspace.project(workspace.program), "trace"),
      stop: () => runner.stop(),
      format: () => this.format(),
      convert: () => this.tabs.show("conversion"),
    };
    for (const [id, act] of Object.entries(actions)) byId(id).onclick = act;
  }

  private bindFields(): void {
    this.name.oninput = (): void => this.workspace.edit({ name: fileName(this.name.value) });
    this.name.onchange = (): void => this.showProgram(false);
    this.dialect.onchange = (): void => {
      this.workspace.edit({ dialect: this.dialect.value || null });
      this.editor.refresh();
    };
    afterFocusByTouch(this.editor.view, () => this.makeRoomToType());
  }

  /** Folds the results panel on a narrow screen. Not for a click, whose target would then move. */
  private makeRoomToType(): void {
    if (this.editor.view.hasFocus && !this.runner.isRunning) this.tabs.unfold(false);
  }

  private bindFiles(): void {
    const open = (files: FileList | null): void =>
      void openFiles([...(files ?? [])], this.engine, this.workspace);
    const chooser = byId("file", HTMLInputElement);
    chooser.onchange = (): void => {
      open(chooser.files);
      // Clearing the field lets the same file be chosen again.
      chooser.value = "";
    };
    // By default the browser navigates to a dropped file, and the editor pastes its contents.
    const intercept = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === "drop") open(event.dataTransfer.files);
    };
    addEventListener("dragover", intercept, { capture: true });
    addEventListener("drop", intercept, { capture: true });
  }

  private showProgram(isAnother: boolean): void {
    const { name, dialect } = this.workspace.program;
    this.name.value = name;
    this.dialect.value = this.dialects.find((it) => it.name === dialect)?.name ?? "";
    document.title = `${name} · Lousa`;
    this.editor.show(isAnother);
    if (!isAnother) return;
    this.runner.reset();
    this.tabs.show("console");
    this.tabs.unfold(false);
  }

  private showDialect(dialect: Dialect | null): void {
    const isDetected = dialect && this.dialect.value === "";
    this.automatic.text = isDetected ? `${dialect.title} (detectado)` : "Detectar a linguagem";
    this.conversion.listTargets(dialect);
  }

  private convertIfShown(): void {
    if (this.tabs.current === "conversion") this.conversion.update();
  }

  private async format(): Promise<void> {
    const { program } = this.workspace;
    const text = answerOrWarn(
      await this.engine.ask("format", { program }),
      "Não foi possível formatar",
    );
    if (text === null || !this.editor.isCurrent(program)) return;
    this.editor.replace(text);
    notify(text === program.text ? "O programa já estava formatado." : "Programa formatado.");
  }

  private async explain(code: string, program: Source): Promise<void> {
    const explanation = answerOrWarn(
      await this.engine.ask("explain", { code, program }),
      "Não foi possível explicar",
    );
    if (explanation) showExplanation(code, explanation);
  }

  private readonly renderProblem = (problem: Problem, source: Source): HTMLElement =>
    problemCard(problem, {
      goTo: () => this.editor.goTo(problem, source),
      fix: () => this.editor.fix(problem, source),
      explain: () => void this.explain(problem.code, source),
    });
}
