// The conversion panel, which shows the program in another dialect beside the original.

import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { paint } from "../editor/colours";
import { viewExtensions } from "../editor/setup";
import type { Engine } from "../engine/client";
import type { Dialect, Source } from "../engine/protocol";
import { splitName } from "../programs/program";
import type { Workspace } from "../programs/workspace";
import { byId, type Content, copy, element, fill } from "../ui/dom";
import { oneAtATime } from "../ui/latest";
import { INTERNAL_ERROR, notify } from "../ui/notices";
import type { RenderProblem } from "./problems";

export class Conversion {
  private readonly target = byId("target", HTMLSelectElement);
  private readonly view = new EditorView({
    parent: byId("converted"),
    extensions: [viewExtensions("Programa convertido"), EditorState.readOnly.of(true)],
  });
  private result: Source | null = null;

  constructor(
    private readonly engine: Engine,
    private readonly workspace: Workspace,
    private readonly dialects: Dialect[],
    private readonly renderProblem: RenderProblem,
  ) {
    this.listTargets(null);
    this.target.onchange = this.update;
    byId("adopt").onclick = (): void => {
      if (this.result) workspace.open(this.result);
    };
    byId("copy-converted").onclick = async (): Promise<void> => {
      const isCopied = await copy(this.result?.text ?? "");
      notify(
        isCopied
          ? "Programa copiado."
          : "O navegador não deixou copiar. Selecione o texto e use Ctrl+C.",
      );
    };
  }

  /** Lists every dialect but `own` as a target, keeping the user's selection if possible. */
  listTargets(own: Dialect | null): void {
    const others = this.dialects.filter((dialect) => dialect !== own);
    if (
      others.map(({ name }) => name).join() ===
      Array.from(this.target.options, (it) => it.value).join()
    )
      return;
    const chosen = others.find(({ name }) => name === this.target.value) ?? others.at(-1);
    fill(
      this.target,
      others.map((it) => new Option(it.title, it.name, false, it === chosen)),
    );
  }

  readonly update = oneAtATime(async () => {
    const { program } = this.workspace;
    const target = this.dialects.find(({ name }) => name === this.target.value);
    if (!target) return;
    const outcome = await this.engine.ask("convert", {
      program: this.workspace.project(program),
      target: target.name,
    });
    if ("answer" in outcome) {
      const name = `${splitName(program.name)[0]}.${target.extensions[0] ?? "txt"}`;
      const result = { name, text: outcome.answer.text, dialect: null };
      const colouring = await this.engine.ask("colour", {
        program: { ...result, dialect: target.name },
      });
      this.show(
        result,
        outcome.answer.warnings.map((it) => this.renderProblem(it, program)),
      );
      if ("answer" in colouring) paint(this.view, colouring.answer);
    } else if ("refusal" in outcome) {
      const heading = element("p", "padded", `Não foi possível converter para ${target.title}:`);
      this.show(null, [heading, ...outcome.refusal.map((it) => this.renderProblem(it, program))]);
    } else {
      this.show(null, [element("p", "padded", INTERNAL_ERROR)]);
    }
  });

  private show(result: Source | null, messages: Content[]): void {
    this.result = result;
    for (const id of ["converted", "adopt", "copy-converted"]) byId(id).hidden = !result;
    const [text, { doc }] = [result?.text ?? "", this.view.state];
    if (text !== doc.toString())
      this.view.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
    fill(byId("conversion-remarks"), messages);
  }
}
