// The dialogs for choosing a program: the user's own, and the examples.

import type { Dialect, Source } from "../engine/protocol";
import { closeDialog, showDialog } from "../ui/dialog";
import { button, pluralise, download, element } from "../ui/dom";
import { EXAMPLES } from "./examples";
import type { Entry, Unreadable, Version } from "./store";
import type { Workspace } from "./workspace";

function listButton(title: string, detail: string, choose: () => void): HTMLButtonElement {
  const act = (): void => {
    closeDialog();
    choose();
  };
  return button("choice", act, element("b", "", title), element("span", "muted", detail));
}

function notRemoved(name: string): HTMLElement {
  const alert = element("p", "notice", `Outra aba mudou ${name}, que por isso não foi apagado.`);
  alert.setAttribute("role", "alert");
  return alert;
}

export function showExamples(workspace: Workspace, dialects: Dialect[]): void {
  const section = ({ name, title }: Dialect): HTMLElement => {
    const choices = EXAMPLES.filter(({ dialect }) => dialect === name).map(({ source, summary }) =>
      listButton(source.name, summary, () => workspace.open(source)),
    );
    return element("section", "", element("h3", "", title), element("div", "choices", ...choices));
  };
  const note = element(
    "p",
    "muted",
    "O exemplo abre como um programa novo. O seu continua em Programas.",
  );
  showDialog("Exemplos", note, ...dialects.map(section));
}

export function showPrograms(workspace: Workspace, dialects: Dialect[], alert?: HTMLElement): void {
  const start = ({ title, extensions, skeleton }: Dialect): HTMLElement => {
    const source: Source = {
      name: `programa.${extensions[0] ?? "txt"}`,
      text: skeleton,
      dialect: null,
    };
    const act = (): void => {
      closeDialog();
      workspace.open(source);
    };
    return button("", act, title);
  };
  const deleteButton = (version: Version, name: string): HTMLElement => {
    const remove = (): void => {
      if (!confirm(`Apagar ${name}? Não há como desfazer.`)) return;
      showPrograms(workspace, dialects, workspace.remove(version) ? undefined : notRemoved(name));
    };
    const made = button("quiet danger", remove, "Apagar");
    made.setAttribute("aria-label", `Apagar ${name}`);
    return made;
  };
  const readable = (entry: Entry): HTMLElement => {
    const { name, text, modified } = entry.program;
    const details = [
      pluralise(text.trimEnd().split("\n").length, "linha", "linhas"),
      new Date(modified).toLocaleString("pt-BR", { dateStyle: "short", timeStyle: "short" }),
      ...(workspace.store.isStored(entry.id) ? [] : ["não guardado"]),
    ];
    const openButton = listButton(name, details.join(" · "), () => workspace.select(entry.id));
    openButton.setAttribute("aria-current", String(entry.id === workspace.id));
    return element("li", "row", openButton, deleteButton(entry, name));
  };
  const unreadable = ({ id, error, stored }: Unreadable): HTMLElement => {
    const title = error === "newer" ? "Programa de uma versão mais nova" : "Programa danificado";
    const downloadButton = listButton(title, "Baixar o que está guardado", () =>
      download("recuperado.txt", stored),
    );
    return element("li", "row", downloadButton, deleteButton({ id, stored }, title.toLowerCase()));
  };
  const listing = workspace.store.list();
  showDialog(
    "Programas",
    alert ?? null,
    element("h3", "", "Começar um novo"),
    element("div", "row wrap", ...dialects.map(start)),
    element("h3", "", "Guardados neste navegador"),
    element(
      "ul",
      "programs",
      ...listing.entries.map(readable),
      ...listing.unreadable.map(unreadable),
    ),
    element(
      "p",
      "muted",
      "Em um computador compartilhado, use Salvar para levar o seu programa com você.",
    ),
  );
}
