// A click or a tap puts the caret where it was aimed, whatever the layout does meanwhile.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PHONE, visit } from "./visit.js";

const HANOI = readFileSync("../dialects/visualg/examples/hanoi.alg", "utf8");
const LINE = 'mover(discos, "A", "C", "B")';
const EDITED = { "media.alg": HANOI.replace(LINE, `${LINE} `) };
const NARROW = { width: 683, height: 650 };

async function afterRun(options) {
  const tab = await visit(options);
  await tab.write(HANOI);
  await tab.press("Executar");
  await tab.answer("2");
  await tab.expectText("#outcome").toContain("Fim");
  return tab;
}

/** Scrolls the editor to its end, and gives a point after the text of `LINE`. */
async function aim(tab) {
  await tab.page.locator("#editor .cm-scroller").evaluate((it) => it.scrollTo(0, it.scrollHeight));
  const { y, height } = await tab.line(LINE).boundingBox();
  const editor = await tab.page.locator("#editor").boundingBox();
  return [editor.x + editor.width - 20, y + height / 2];
}

const isFolded = ({ page }) => page.locator("#console").isHidden();

test("a click in a narrow window selects nothing, and typing then folds the results", async () => {
  const tab = await afterRun({ viewport: NARROW });
  const [x, y] = await aim(tab);
  await tab.page.mouse.click(x, y, { delay: 100 });
  // The panel must not fold yet, or the second click of a double click would hit other text.
  expect.soft(await isFolded(tab)).toBe(false);
  await tab.page.keyboard.type(" ");
  await tab.expectStored.toEqual(EDITED);
  expect(await isFolded(tab)).toBe(true);
});

test("a click in a low window does not move the text", async () => {
  const tab = await visit({ viewport: { width: 1000, height: 400 } });
  const line = tab.line('algoritmo "');
  const before = await line.boundingBox();
  await tab.page.mouse.click(before.x + 50, before.y + 10, { delay: 100 });
  expect(await line.boundingBox()).toEqual(before);
});

test("a tap places the caret, and then the results make room for the keyboard", async () => {
  const tab = await afterRun({ viewport: PHONE, hasTouch: true, isMobile: true });
  await tab.page.touchscreen.tap(...(await aim(tab)));
  await expect.poll(() => isFolded(tab)).toBe(true);
  await tab.page.keyboard.type(" ");
  await tab.expectStored.toEqual(EDITED);
});

test("a shaky click selects nothing if a warning moves the text, and a drag still selects", async () => {
  const tab = await visit();
  const { mouse, keyboard } = tab.page;
  await tab.write(HANOI);
  const [x, y] = await aim(tab);
  await mouse.move(x, y);
  await mouse.down();
  await tab.go("#v1=cortado");
  await tab.expectText("#warnings").toContain("danificado");
  await mouse.move(x + 1, y + 1);
  await mouse.up();
  await keyboard.type(" ");
  await tab.expectStored.toEqual(EDITED);

  const [, lower] = await aim(tab);
  await mouse.move(x, lower);
  await mouse.down();
  await mouse.move((await tab.line(LINE).boundingBox()).x + 1, lower, { steps: 5 });
  await mouse.up();
  expect(await tab.page.evaluate(() => getSelection().toString())).toContain(LINE);
});
