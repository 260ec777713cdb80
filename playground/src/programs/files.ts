// Opening and saving files, through the same decoder as the command line's.

import type { Engine } from "../engine/client";
import type { Dialect } from "../engine/protocol";
import { download } from "../ui/dom";
import { answerOrWarn, notify, warn } from "../ui/notices";
import { splitName } from "./program";
import type { Workspace } from "./workspace";

/** How much of a file is read: more than the engine's limit, so a huge file is still rejected. */
const MAX_BYTES = 5 << 20;

export async function openFiles(
  files: File[],
  engine: Engine,
  workspace: Workspace,
): Promise<void> {
  for (const file of files) {
    const failure = `Não foi possível abrir \`${file.name}\``;
    const contents = await file
      .slice(0, MAX_BYTES)
      .arrayBuffer()
      .catch(() => null);
    if (!contents) return warn("request", `${failure}: o navegador não conseguiu ler o arquivo.`);
    const opened = answerOrWarn(
      await engine.ask("decode", { bytes: Array.from(new Uint8Array(contents)) }),
      failure,
    );
    if (!opened) return;
    workspace.open({ name: file.name, text: opened.text, dialect: null }, opened.saving);
  }
}

export async function saveFile(
  engine: Engine,
  { program }: Workspace,
  dialect: Dialect | null,
): Promise<void> {
  const outcome = await engine.ask("encode", { program, saving: program.saving });
  // Saving is how users rescue their work, so it must work even if the engine has failed.
  const saved = "answer" in outcome ? outcome.answer : null;
  const [stem, extension] = splitName(program.name);
  const name = stem + (extension || `.${dialect?.extensions[0] ?? "txt"}`);
  download(name, saved ? new Uint8Array(saved.bytes) : program.text);
  if (saved?.fits) notify(`\`${name}\` foi para a sua pasta de downloads.`);
  else
    warn(
      "saving",
      `\`${name}\` foi salvo em UTF-8, pois pode ter caracteres que a codificação de costume não tem.`,
    );
}
