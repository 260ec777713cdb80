import { expect, test } from "vitest";
import { program, visit } from "./visit.js";

test("the dialect is detected, and the grammar gives the colours", async () => {
  const tab = await visit();
  await tab.shows("#dialect option:checked").toBe("VisuAlg (detectado)");
  await tab.write('programa { funcao inicio() { escreva("ação 😀", 12) } }');
  await tab.shows("#dialect option:checked").toBe("Portugol Studio (detectado)");
  await tab.shows("#editor .token-keyword").toBe("programa\nfuncao");
  await tab.shows("#editor .token-constant").toBe("12");

  await tab.page.selectOption("#dialect", "pascal");
  await tab.shows("#problem-count").toContain("erro");
});

test("an error is underlined, explained and fixed", async () => {
  const sound = program("leia(s, n)", 'escreval("ação 😀", s, abs(n))');
  const tab = await visit();
  await tab.write(sound.replace("abs", "abss"));
  await tab.shows(".cm-lintRange-error").toBe("abss");
  await tab.shows("#problem-list").toContain("Erro na linha 7");

  await tab.press("Executar");
  await tab.shows("#outcome").toContain("O programa tem erros e não foi executado.");
  await tab.press(/^Entender/);
  await tab.shows("dialog").toContain("Corrigido");
  await tab.page.keyboard.press("Escape");

  await tab.press("Corrigir", "#problems");
  await tab.holds.toBe(sound);
  await tab.shows("#problem-count").toBe("Nenhum problema");
});

test("formatting can be undone, and spares a broken program", async () => {
  const tidy = program("se n > 1 entao", "   n <- n + 1 // mais um", "fimse");
  const untidy = tidy.replaceAll("   ", "").replace("n <- n + 1", "n<-n+1");
  const tab = await visit();
  await tab.write(untidy);
  await tab.press("Formatar");
  await tab.holds.toBe(tidy);
  await tab.editor.press("Control+z");
  await tab.holds.toBe(untidy);

  await tab.write(program("se n entao"));
  await tab.press("Formatar");
  await tab.shows("#warnings").toContain("Não foi possível formatar");
  await tab.holds.toBe(program("se n entao"));
});

test("a conversion stands beside the program, and opens as a new one", async () => {
  const original = program("n <- 6 * 7", 'escreval("Deu", n)');
  const tab = await visit();
  await tab.write(original);
  await tab.press("Converter");
  await tab.page.selectOption("#target", "portugol-studio");
  await tab.shows("#converted").toContain("funcao inicio()");
  const [left, right] = await Promise.all(
    ["#editor", "#converted"].map((it) => tab.page.locator(it).boundingBox()),
  );
  expect(left.x + left.width).toBeLessThanOrEqual(right.x);

  await tab.press("Abrir no editor");
  await tab.holds.toContain("funcao inicio()");
  await tab.press("Executar");
  await tab.shows("#screen").toBe("Deu 42\n");
  await tab.press("Programas");
  await tab.press(/^media\.alg/);
  await tab.holds.toBe(original);
});

test("what cannot be converted says why", async () => {
  const tab = await visit();
  await tab.write("var p: ^integer;\nbegin new(p); p^ := 1; write(p^) end.");
  await tab.press("Converter");
  await tab.shows("#conversion-remarks").toMatch(/Não foi possível converter.*linha 1/s);
});
