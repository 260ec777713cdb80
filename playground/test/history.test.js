// Undo and redo, by key and by button.

import { expect, test } from "vitest";
import { DESKTOP, PHONE, program, visit } from "./visit.js";

const TIDY = program("n <- n + 1");
const UNTIDY = TIDY.replace("   n <- n + 1", "n<-n+1");

async function afterFormatting(options) {
  const tab = await visit(options);
  await tab.write(UNTIDY);
  await tab.press("Formatar");
  await tab.expectEditor.toBe(TIDY);
  return tab;
}

test("the keys undo and redo while the focus is on a button", async () => {
  const tab = await afterFormatting();
  for (const redo of ["Control+y", "Control+Shift+Z"]) {
    await tab.page.keyboard.press("Control+z");
    await tab.expectEditor.toBe(UNTIDY);
    await tab.page.keyboard.press(redo);
    await tab.expectEditor.toBe(TIDY);
  }
});

test("in a text field, the keys undo that field alone", async () => {
  const tab = await afterFormatting();
  const name = tab.page.getByLabel("Nome do programa");
  await name.press("x");
  await name.press("Control+z");
  await tab.expectStored.toEqual({ "media.alg": TIDY });
});

test.for([
  ["desktop", DESKTOP],
  ["phone", PHONE],
  ["phone with its keyboard open", { ...PHONE, height: 330 }],
])("on a %s, buttons undo and redo, and leave the focus alone", async ([, viewport]) => {
  const tab = await afterFormatting({ viewport, hasTouch: true });
  const [undo, redo] = ["Desfazer", "Refazer"].map((name) =>
    tab.page.getByRole("button", { name }),
  );
  await tab.editor.focus();
  expect(await redo.isDisabled()).toBe(true);
  await undo.tap();
  await tab.expectStored.toEqual({ "media.alg": UNTIDY });
  await redo.tap();
  await tab.expectStored.toEqual({ "media.alg": TIDY });
  expect(await tab.editor.evaluate((it) => it === document.activeElement)).toBe(true);
});

test("each program has its own history", async () => {
  const tab = await afterFormatting();
  await tab.returnTo("Pascal");
  expect(await tab.page.getByRole("button", { name: "Desfazer" }).isDisabled()).toBe(true);
  await tab.returnTo(/^media\.alg/);
  await tab.press("Desfazer");
  await tab.expectEditor.toBe(UNTIDY);
});
