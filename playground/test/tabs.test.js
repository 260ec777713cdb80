// One program in two tabs of the browser: neither may lose the other's work.

import { expect, test } from "vitest";
import { program, visit } from "./visit.js";

const START = program("// um", "// dois");
const LATER = program("// um", "// dois de B");

async function twoTabs() {
  const a = await visit();
  await a.write(START);
  await a.expectStored.toEqual({ "media.alg": START });
  const b = await a.another();
  for (const { page } of [a, b]) page.on("dialog", (question) => question.accept());
  return [a, b];
}

async function openExample(tab) {
  await tab.press("Exemplos");
  await tab.press(/^hanoi\.alg/);
  await tab.expectEditor.toContain("Hanói");
}

/** Changes the stored program without a `storage` event, as if the tab had slept through it. */
const changeUnnoticed = ({ page }, text) =>
  page.evaluate((text) => {
    const key = `lousa.program.${sessionStorage["lousa.current"]}`;
    localStorage[key] = JSON.stringify({ ...JSON.parse(localStorage[key]), text });
  }, text);

test("two tabs stay in sync", async () => {
  const [a, b] = await twoTabs();
  await b.write(LATER);
  await a.expectEditor.toBe(LATER);
});

test.for([
  ["open", async () => undefined],
  ["closed", openExample],
])("an old list opens the latest version of a program that was %s", async ([, prepare]) => {
  const [a, b] = await twoTabs();
  await prepare(a);
  await a.press("Programas");
  await b.write(LATER);
  await a.expectStored.toMatchObject({ "media.alg": LATER });
  await a.press(/^media\.alg/);
  await a.page.getByLabel("Nome do programa").fill("nota.alg");
  await b.expectStored.toMatchObject({ "nota.alg": LATER });
  for (const tab of [a, b]) await tab.expectEditor.toBe(LATER);
});

test("an old list does not delete a version that it has not shown", async () => {
  const [a, b] = await twoTabs();
  await a.press("Programas");
  await b.write(LATER);
  await a.expectEditor.toBe(LATER);
  await a.press("Apagar media.alg");
  await a.expectText("dialog [role=alert]").toContain("não foi apagado");
  await a.expectStored.toEqual({ "media.alg": LATER });
});

test("an old list does not bring back a deleted program", async () => {
  const [a, b] = await twoTabs();
  await openExample(a);
  await a.press("Programas");
  await b.press("Programas");
  await b.press("Apagar media.alg");
  await a.expectStored.not.toHaveProperty(["media.alg"]);
  await a.press(/^media\.alg/);
  await a.expectText("#news").toContain("apagado em outra aba");
  await a.expectEditor.toContain("Hanói");
});

test("an edit to an outdated version is stored as a copy", async () => {
  const [a] = await twoTabs();
  await changeUnnoticed(a, LATER);
  await a.append("// um", " de A");
  await a.expectStored.toEqual({
    "media.alg": LATER,
    "media (2).alg": program("// um de A", "// dois"),
  });
  await a.expectText("#news").toContain("media (2).alg");
});

test("an edit that did not fit is stored once there is room, and is then no conflict", async () => {
  const [a] = await twoTabs();
  await openExample(a);
  await a.returnTo(/^media\.alg/);
  await a.page.evaluate(() => {
    for (let size = 1 << 23; size >= 1; size /= 2) {
      try {
        localStorage.filler = (localStorage.filler ?? "") + "x".repeat(size);
      } catch {
        // The next size may fit.
      }
    }
  });
  await a.write(LATER);
  await a.expectText("#warnings").toContain("não está guardando");
  await a.returnTo("Apagar hanoi.alg");
  await a.press("Fechar", "dialog");
  await a.append("// um", "!");
  await a.expectStored.toEqual({ "media.alg": program("// um!", "// dois de B") });
  await a.expectText("#warnings").toBe("");
});

test("a program deleted in another tab gets a warning, and an edit makes a new one", async () => {
  const [a, b] = await twoTabs();
  await openExample(a);
  await a.returnTo("Apagar media.alg");
  await b.expectText("#warnings").toContain("apagado em outra aba");
  await b.expectEditor.toBe(START);
  await b.expectStored.not.toHaveProperty(["media.alg"]);

  await b.append("// dois", " de B");
  await b.expectText("#news").toContain("Outra aba apagou");
  await b.expectText("#warnings").toBe("");
  await b.expectStored.toMatchObject({ "media.alg": LATER });
});

test.for(["open", "closed"])(
  "undo leaves alone what another tab typed while the program was %s",
  async (state) => {
    const [a, b] = await twoTabs();
    await a.reload();
    await a.append("// um", " de A");
    await b.expectEditor.toContain("de A");
    if (state === "closed") await openExample(a);
    await b.append("// dois", " de B");
    await a.expectStored.toMatchObject({ "media.alg": program("// um de A", "// dois de B") });
    if (state === "closed") await a.returnTo(/^media\.alg/);
    await a.expectEditor.toContain("de B");

    for (let times = 0; times < 2; times++) await a.editor.press("Control+z");
    for (const tab of [a, b]) await tab.expectEditor.toBe(LATER);
    expect(await a.page.locator("#undo").isDisabled()).toBe(true);
  },
);
