// Tests the page's accessibility: screen sizes, themes, keyboard use and download size.

import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { expect, test } from "vitest";
import { DESKTOP, DIST, PHONE, visit } from "./visit.js";

const MAX_BYTES = 2_200_000;
const SCREENSHOTS = "build/screenshots";

/** Takes the page through its main states. */
async function* tour(tab) {
  const answer = async () => {
    for (const line of ["Ana", "7,5", "9"]) await tab.answer(line);
  };
  await tab.expectText(".token-keyword").toContain("algoritmo");
  yield "start";
  await tab.press("Executar");
  await answer();
  await tab.expectText("#outcome").toContain("Fim");
  yield "run";
  await tab.press("Passo a passo");
  await tab.expectText(".current-line").toContain("Nome");
  await tab.press("Próximo");
  await tab.expectText(".current-line").toContain("leia");
  await tab.press("Próximo");
  await tab.answer("Ana");
  await tab.expectText("#variables").toContain("Ana");
  yield "step";
  await tab.press("Teste de mesa", "#actions");
  await tab.expectText("#screen").toBe("Nome: ");
  await answer();
  await tab.expectText("#table").toContain("Passou");
  yield "table";
  await tab.press("Converter");
  await tab.expectText("#converted .token-keyword").toContain("program");
  yield "conversion";
  await tab.page.getByRole("tab", { name: "Console" }).click();
  await tab.write(
    readFileSync("../dialects/visualg/examples/media.alg", "utf8").replace("media >=", "meida >="),
  );
  await tab.expectText("#problem-count").toBe("1 erro");
  yield "error";
  for (const [state, button] of Object.entries({
    explanation: /^Entender/,
    examples: "Exemplos",
    programs: "Programas",
    help: "Ajuda",
  })) {
    await tab.press(button);
    await tab.page.locator("dialog[open]").waitFor();
    yield state;
    await tab.press("Fechar", "dialog");
  }
}

test.for([
  ["desktop", "light", DESKTOP],
  ["desktop", "dark", DESKTOP],
  ["phone", "light", PHONE],
  ["phone", "dark", PHONE],
])(
  "on a %s, in the %s theme, everything fits and is accessible",
  async ([screen, colorScheme, viewport]) => {
    mkdirSync(SCREENSHOTS, { recursive: true });
    const tab = await visit({ viewport, colorScheme });
    await tab.page.evaluate(axe.source);
    for await (const state of tour(tab)) {
      await tab.page.screenshot({ path: `${SCREENSHOTS}/${screen}-${colorScheme}-${state}.png` });
      const { violations } = await tab.page.evaluate(() => window.axe.run({ preload: false }));
      const errors = violations.flatMap(({ id, nodes }) =>
        nodes.map(({ target }) => `${id}: ${target}`),
      );
      expect.soft(errors, state).toEqual([]);
      expect
        .soft(await tab.page.evaluate(() => document.documentElement.scrollWidth), state)
        .toBe(viewport.width);
    }
  },
);

test("the chosen theme outlasts a reload", async () => {
  const tab = await visit({ colorScheme: "light" });
  const background = () => tab.page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await tab.press("Tema");
  const dark = await background();
  await tab.reload();
  expect([dark === light, await background()]).toEqual([false, dark]);
});

test("the keyboard reaches every control, and is not trapped in the editor", async () => {
  const tab = await visit();
  const { keyboard } = tab.page;
  const focused = () =>
    tab.page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel);
  const reached = [];
  while (reached.at(-1) !== "console" && reached.length < 30) {
    await keyboard.press("Tab");
    reached.push(await focused());
  }
  expect(reached).toEqual(
    expect.arrayContaining(["name", "examples", "share", "run", "convert", "Programa", "console"]),
  );

  await tab.write("begin\n");
  await keyboard.press("Tab");
  await keyboard.type("readln; write(1) end.");
  await tab.expectEditor.toMatch(/^begin\n +readln/);
  for (const key of ["Escape", "Tab"]) await keyboard.press(key);
  expect(await focused()).not.toBe("Programa");

  await keyboard.press("Control+Enter");
  await expect.poll(focused).toBe("typing");
  await keyboard.press("Enter");
  await tab.expectText("#screen").toBe("\n1");
});

test("the whole download is small", () => {
  const files = readdirSync(DIST, { recursive: true, withFileTypes: true }).filter((it) =>
    it.isFile(),
  );
  const sizes = files.map((it) => gzipSync(readFileSync(join(it.parentPath, it.name))).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(MAX_BYTES);
});
