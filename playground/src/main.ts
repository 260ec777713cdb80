// Loads the engine, and starts the page or says why it cannot.

import { Engine, loadModule } from "./engine/client";
import { Page } from "./page";
import { byId } from "./ui/dom";
import { restoreTheme } from "./ui/theme";

async function start(): Promise<void> {
  const module = await loadModule();
  const engine = new Engine(module);
  const dialects = await engine.ask("dialects", {});
  if (!("answer" in dialects)) throw new Error(JSON.stringify(dialects));
  await new Page(engine, new Engine(module), dialects.answer).start();
}

restoreTheme();
byId("loading-help").hidden = true;
start().then(
  () => document.body.classList.remove("loading"),
  (error: unknown) => {
    byId("loading-state").textContent =
      "Não foi possível carregar o Lousa. Confira a conexão e recarregue a página.";
    byId("loading-help").hidden = false;
    console.error(error);
  },
);
