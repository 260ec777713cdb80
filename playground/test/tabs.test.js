// One program in two tabs of the browser: neither may lose the other's work.

import { expect, test } from "vitest";
import { program, visit } from "./visit.js";

const START = program("// um", "// dois");
const LATER = program("// um", "// dois de B");

async function twoTabs() {
  const a = await visit();
  await a.write(START);
  await a.stores.toEqual({ "media.alg": START });
  const b = await a.another();
  for (const { page } of [a, b]) page.on("dialog", (question) => question.accept());
  return [a, b];
}

async function openExample(tab) {
  await tab.press("Exemplos");
  await tab.press(/^hanoi\.alg/);
  await tab.holds.toContain("Hanói");
}

/** Stores a change with no event, as when a tab was asleep. */
const changeUnnoticed = ({ page }, text) =>
  page.evaluate((text) => {
    const key = `lousa.program.${sessionStorage["lousa.current"]}`;
    localStorage[key] = JSON.stringify({ ...JSON.parse(localStorage[key]), text });
  }, text);

test("two tabs follow each other", async () => {
  const [a, b] = await twoTabs();
  await b.write(LATER);
  await a.holds.toBe(LATER);
});

test.for([
  ["open", async () => undefined],
  ["closed", openExample],
])("an old list opens the latest version of a program that was %s", async ([, prepare]) => {
  const [a, b] = await twoTabs();
  await prepare(a);
  await a.press("Programas");
  await b.write(LATER);
  await a.stores.toMatchObject({ "media.alg": LATER });
  await a.press(/^media\.alg/);
  await a.page.getByLabel("Nome do programa").fill("nota.alg");
  await b.stores.toMatchObject({ "nota.alg": LATER });
  for (const tab of [a, b]) await tab.holds.toBe(LATER);
});

test("an old list does not delete a version that it has not shown", async () => {
  const [a, b] = await twoTabs();
  await a.press("Programas");
  await b.write(LATER);
  await a.holds.toBe(LATER);
  await a.press("Apagar media.alg");
  await a.shows("dialog [role=alert]").toContain("não foi apagado");
  await a.stores.toEqual({ "media.alg": LATER });
});

test("an old list does not bring back a deleted program", async () => {
  const [a, b] = await twoTabs();
  await openExample(a);
  await a.press("Programas");
  await b.press("Programas");
  await b.press("Apagar media.alg");
  await a.stores.not.toHaveProperty(["media.alg"]);
  await a.press(/^media\.alg/);
  await a.shows("#news").toContain("apagado em outra aba");
  await a.holds.toContain("Hanói");
});

test("an edit to an outdated version is stored as a copy", async () => {
  const [a] = await twoTabs();
  await changeUnnoticed(a, LATER);
  await a.append("// um", " de A");
  await a.stores.toEqual({
    "media.alg": LATER,
    "media (2).alg": program("// um de A", "// dois"),
  });
  await a.shows("#news").toContain("media (2).alg");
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
  await a.shows("#warnings").toContain("não está guardando");
  await a.returnTo("Apagar hanoi.alg");
  await a.press("Fechar", "dialog");
  await a.append("// um", "!");
  await a.stores.toEqual({ "media.alg": program("// um!", "// dois de B") });
  await a.shows("#warnings").toBe("");
});

test("a program deleted in another tab is pointed out, and an edit makes a new one", async () => {
  const [a, b] = await twoTabs();
  await openExample(a);
  await a.returnTo("Apagar media.alg");
  await b.shows("#warnings").toContain("apagado em outra aba");
  await b.holds.toBe(START);
  await b.stores.not.toHaveProperty(["media.alg"]);

  await b.append("// dois", " de B");
  await b.shows("#news").toContain("Outra aba apagou");
  await b.shows("#warnings").toBe("");
  await b.stores.toMatchObject({ "media.alg": LATER });
});

test.for(["open", "closed"])(
  "undo leaves alone what another tab typed while the program was %s",
  async (state) => {
    const [a, b] = await twoTabs();
    await a.reload();
    await a.append("// um", " de A");
    await b.holds.toContain("de A");
    if (state === "closed") await openExample(a);
    await b.append("// dois", " de B");
    await a.stores.toMatchObject({ "media.alg": program("// um de A", "// dois de B") });
    if (state === "closed") await a.returnTo(/^media\.alg/);
    await a.holds.toContain("de B");

    for (let times = 0; times < 2; times++) await a.editor.press("Control+z");
    for (const tab of [a, b]) await tab.holds.toBe(LATER);
    expect(await a.page.locator("#undo").isDisabled()).toBe(true);
  },
);
