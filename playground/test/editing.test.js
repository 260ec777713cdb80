import { expect, test } from "vitest";
import { program, visit } from "./visit.js";

test("the dialect is detected, and the grammar gives the colours", async () => {
  const tab = await visit();
  await tab.expectText("#dialect option:checked").toBe("VisuAlg (detectado)");
  await tab.write('programa { funcao inicio() { escreva("ação 😀", 12) } }');
  await tab.expectText("#dialect option:checked").toBe("Portugol Studio (detectado)");
  await tab.expectText("#editor .token-keyword").toBe("programa\nfuncao");
  await tab.expectText("#editor .token-constant").toBe("12");

  await tab.page.selectOption("#dialect", "pascal");
  await tab.expectText("#problem-count").toContain("erro");
});

test("an error is underlined, explained and fixed", async () => {
  const valid = program("leia(s, n)", 'escreval("ação 😀", s, abs(n))');
  const tab = await visit();
  await tab.write(valid.replace("abs", "abss"));
  await tab.expectText(".cm-lintRange-error").toBe("abss");
  await tab.expectText("#problem-list").toContain("Erro na linha 7");

  await tab.press("Executar");
  await tab.expectText("#outcome").toContain("O programa tem erros e não foi executado.");
  await tab.press(/^Entender/);
  await tab.expectText("dialog").toContain("Corrigido");
  await tab.page.keyboard.press("Escape");

  await tab.press("Corrigir", "#problems");
  await tab.expectEditor.toBe(valid);
  await tab.expectText("#problem-count").toBe("Nenhum problema");
});

test("formatting can be undone, and leaves a program with a syntax error alone", async () => {
  const tidy = program("se n > 1 entao", "   n <- n + 1 // mais um", "fimse");
  const untidy = tidy.replaceAll("   ", "").replace("n <- n + 1", "n<-n+1");
  const tab = await visit();
  await tab.write(untidy);
  await tab.press("Formatar");
  await tab.expectEditor.toBe(tidy);
  await tab.editor.press("Control+z");
  await tab.expectEditor.toBe(untidy);

  await tab.write(program("se n entao"));
  await tab.press("Formatar");
  await tab.expectText("#warnings").toContain("Não foi possível formatar");
  await tab.expectEditor.toBe(program("se n entao"));
});

test("a conversion stands beside the program, and opens as a new one", async () => {
  const original = program("n <- 6 * 7", 'escreval("Deu", n)');
  const tab = await visit();
  await tab.write(original);
  await tab.press("Converter");
  await tab.page.selectOption("#target", "portugol-studio");
  await tab.expectText("#converted").toContain("funcao inicio()");
  const [left, right] = await Promise.all(
    ["#editor", "#converted"].map((it) => tab.page.locator(it).boundingBox()),
  );
  expect(left.x + left.width).toBeLessThanOrEqual(right.x);

  await tab.press("Abrir no editor");
  await tab.expectEditor.toContain("funcao inicio()");
  await tab.press("Executar");
  await tab.expectText("#screen").toBe("Deu 42\n");
  await tab.press("Programas");
  await tab.press(/^media\.alg/);
  await tab.expectEditor.toBe(original);
});

test("a failed conversion says why", async () => {
  const tab = await visit();
  await tab.write("var p: ^integer;\nbegin new(p); p^ := 1; write(p^) end.");
  await tab.press("Converter");
  await tab.expectText("#conversion-remarks").toMatch(/Não foi possível converter.*linha 1/s);
});
