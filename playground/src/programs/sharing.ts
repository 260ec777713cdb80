// Shares a program as a link, and opens such links.

import { showDialog } from "../ui/dialog";
import { button, copy, element } from "../ui/dom";
import { notify, warn, dismiss } from "../ui/notices";
import { fragmentOf, type LinkError, readFragment } from "./link";
import type { Workspace } from "./workspace";

/** Messaging programs start to cut links at about this length. */
const LONG_LINK = 4000;

const ERROR_MESSAGES: Record<LinkError, string> = {
  damaged: "Este link está incompleto ou danificado. Peça-o de novo a quem o enviou.",
  newer:
    "Este link foi feito por uma versão mais nova do Lousa, e esta página ainda não sabe abri-lo.",
  huge: "Este link traz um programa grande demais para ser aberto.",
};

export async function openLink(workspace: Workspace): Promise<void> {
  if (location.hash.length <= 1) return;
  const source = await readFragment(location.hash.slice(1));
  if (typeof source === "string") {
    warn("link", `${ERROR_MESSAGES[source]} Os seus programas continuam como estavam.`);
    return;
  }
  dismiss("link");
  workspace.open(source);
  // A reload must show the user's changes, and not the link again.
  history.replaceState(null, "", location.pathname + location.search);
  notify("O programa do link foi aberto. Os seus outros continuam em Programas.");
}

export async function share({ program }: Workspace): Promise<void> {
  const fragment = await fragmentOf(program);
  if (fragment === null) {
    warn("link", "Este programa é grande demais para um link. Use Salvar e envie o arquivo.");
    return;
  }
  const field = element("input", "link");
  field.value = new URL(`#${fragment}`, location.href).href;
  field.readOnly = true;
  field.setAttribute("aria-label", "Link do programa");
  field.onfocus = (): void => field.select();
  const result = element("p", "muted");
  result.setAttribute("role", "status");
  const copyLink = async (): Promise<void> => {
    field.focus();
    result.textContent = (await copy(field.value))
      ? "Link copiado."
      : "O link está selecionado: copie-o com Ctrl+C.";
  };
  showDialog(
    "Compartilhar",
    element(
      "p",
      "",
      "O programa vai dentro do próprio link, como está agora. Quem o abrir recebe uma cópia.",
    ),
    element("div", "row", field, button("primary", copyLink, "Copiar")),
    field.value.length > LONG_LINK &&
      element(
        "p",
        "",
        "O link é longo, e alguns aplicativos podem cortá-lo. Se acontecer, envie o arquivo.",
      ),
    result,
  );
  field.focus();
}
