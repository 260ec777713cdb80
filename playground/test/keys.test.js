import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { PHONE, visit } from "./visit.js";

const sample = (name) => readFile(new URL(`../../tests/keys/${name}`, import.meta.url), "utf8");

async function run(text, options, button = "Executar") {
  const tab = await visit(options);
  await tab.write(text);
  await tab.press(button);
  return tab;
}

test("a menu takes arrows, Enter, a line and Esc", async () => {
  const tab = await run(await sample("menu.pas"));
  await tab.expectText("#run-state").toBe("Esperando uma tecla na linha 8");
  for (const key of ["ArrowDown", "ArrowDown", "ArrowUp", "Enter"])
    await tab.page.keyboard.press(key);
  await tab.answer("Ana");
  await tab.expectText("#screen").toMatch(/press a key\n$/);
  for (const key of ["x", "Escape"]) await tab.page.keyboard.press(key);
  await tab
    .expectText("#screen")
    .toBe(
      "option 1\noption 2\noption 3\noption 2\nname? Ana\nhello [Ana], press a key\noption 2\nbye\n",
    );
  expect(await tab.page.isVisible("#keypad")).toBe(false);
});

test("a game is played with the buttons on a phone", async () => {
  const tab = await run(await sample("game.pas"), { viewport: PHONE, hasTouch: true });
  await tab.expectText("#screen").toBe("\n    @");
  const { x, y, width, height } = await tab.page.locator("#keypad button").last().boundingBox();
  expect(x + width <= PHONE.width && y + height <= PHONE.height).toBe(true);
  await tab.page.getByRole("button", { name: "Seta para a direita" }).tap();
  await tab.expectText("#screen").toBe("\n        @ wall 9\n");
});

test("keypressed waits, and keys and lines that are typed ahead arrive in order", async () => {
  const tab = await run(
    "uses crt; var n: integer; c: char; s: string;\nbegin\n" +
      "repeat n := n + 1; if n = 500 then writeln('waiting') until keypressed;\n" +
      "c := readkey; readln(s); writeln('<', c, s, readkey, '>'); readln(s); write('<', s, '>')\nend.",
  );
  await tab.expectText("#screen").toBe("waiting\n");
  await tab.page.keyboard.type("çAna\nyBix");
  await tab.expectText("#screen").toBe("waiting\nAna\n<çAnay>\n");
  await tab.page.keyboard.press("Backspace");
  await tab.page.keyboard.type("a\n");
  await tab.expectText("#screen").toMatch(/<Bia>$/);
});

test.for(["readkey", "repeat until keypressed"])("Parar ends `%s`", async (statement) => {
  const tab = await run(`uses crt;\nbegin ${statement} end.`);
  await tab.page.locator("#keypad").waitFor();
  await tab.press("Parar");
  await tab.expectText("#outcome").toMatch(/^Execução interrompida/);
});

test("stepping back and forth asks for a key only once", async () => {
  const text = "uses crt; var c: char;\nbegin\nc := readkey;\nwrite(c)\nend.";
  const tab = await run(text, {}, "Passo a passo");
  await tab.press("Próximo");
  await tab.expectText("#run-state").toMatch(/^Esperando uma tecla/);
  await tab.page.keyboard.press("k");
  await tab.expectText("#variables .value").toBe("'k'");
  await tab.press("Voltar");
  await tab.expectText(".current-line").toBe("c := readkey;");
  await tab.press("Próximo");
  await tab.expectText("#variables .value").toBe("'k'");
});

test("pasted lines serve both readln and readkey", async () => {
  const tab = await run(
    "uses crt; var a, b: string; c: char;\n" +
      "begin readln(a); c := readkey; readln(b); write('<', a, '|', c, '|', b, '|', readkey, '>') end.",
  );
  await tab.page.locator("#typing.awaited").evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", "one\r\nxtwo\ny");
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  });
  await tab.expectText("#screen").toBe("one\ntwo\n<one|x|two|y>");
});
