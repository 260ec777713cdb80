import { expect, test } from "vitest";
import { program, visit } from "./visit.js";

test("the welcome program runs, and reads from the console", async () => {
  const tab = await visit();
  await tab.press("Executar");
  for (const line of ["Conceição", "7,5", "oito", "8"]) await tab.answer(line);
  await tab.expectText("#outcome").toBe("Fim da execução.");
  await tab
    .expectText("#screen")
    .toMatch(
      /^Nome: Conceição\nPrimeira nota: 7,5\n.*oito.*\nA média de Conceição é 7.8.\nPassou!\n$/s,
    );
});

test("a Pascal program finds its unit among the user's other programs", async () => {
  const unit =
    "unit contas; interface function dobro(n: integer): integer;\n" +
    "implementation function dobro(n: integer): integer; begin dobro := 2 * n end; end.";
  const tab = await visit();
  await tab.openFile("Contas.pas", Buffer.from(unit));
  await tab.expectEditor.toBe(unit);
  const user = "program p; uses contas; begin write(dobro(21)) end.";
  await tab.openFile("p.pas", Buffer.from(user));
  await tab.expectEditor.toBe(user);
  await tab.press("Executar");
  await tab.expectText("#screen").toBe("42");
});

test("the input can be ended", async () => {
  const tab = await visit();
  await tab.write(
    "var n, s: integer;\nbegin while not eof do begin readln(n); s := s + n end; write('=', s) end.",
  );
  await tab.press("Executar");
  for (const line of ["3", "4"]) await tab.answer(line);
  await tab.press("Encerrar a entrada");
  await tab.expectText("#screen").toBe("3\n4\n=7");
});

test.for([
  ["is silent", "n <- 1"],
  ["floods the console", 'escreval("Esta linha não acaba nunca.")'],
  ["writes one endless line", 'escreva("x")'],
  ["waits for input", "leia(n)"],
  ["sleeps", "timer 10000"],
])("Parar ends a loop that %s", async ([, statement]) => {
  const tab = await visit();
  await tab.write(program("enquanto verdadeiro faca", statement, "fimenquanto"));
  await tab.press("Executar");
  await tab.page.waitForTimeout(700);
  await tab.press("Parar");
  await tab.expectText("#outcome").toMatch(/^Execução interrompida/);
  expect((await tab.page.textContent("#screen")).length).toBeLessThan(400_000);

  await tab.write(program('escreva("de novo")'));
  await tab.press("Executar");
  await tab.expectText("#screen").toBe("de novo");
});

test("the editor is still checked during a flood", async () => {
  const tab = await visit();
  await tab.write(program("repita", "n <- n + 1", "escreval(n)", "ate falso"));
  await tab.press("Executar");
  await tab.expectText("#left-out").toContain("linhas anteriores não aparecem");
  await tab.write(program("escreva(x)"));
  await tab.expectText("#problem-list").toContain("não foi declarado");
  await tab.expectText("#run-state").toBe("Executando…");
});

test.for([
  ["a division by zero", program("escreva(1 div n)"), "E401"],
  ["a text that doubles", program('s <- "a"', "repita", "s <- s + s", "ate falso"), "E503"],
  ["endless recursion", "procedure p; begin p end;\nbegin p end.", "E504"],
  ["endless nesting", program(`n <- ${"(".repeat(5000)}1${")".repeat(5000)}`), /E5\d\d/],
])("%s gets its message", async ([, text, code]) => {
  const tab = await visit();
  await tab.write(text);
  await tab.press("Executar");
  await tab.expectText("#outcome .problem").toMatch(code);
});

test("what looks like HTML stays text everywhere", async () => {
  const markup = "<img src=x onerror=alert(1)></pre><script>alert(2)</script>";
  const tab = await visit();
  await tab.write(program("leia(s)", `escreval(s, "${markup}")`, "n <- caracpnum(s)"));
  await tab.page.fill("#name", markup);
  await tab.press("Teste de mesa", "#actions");
  await tab.answer(markup);
  await tab.expectText("#table").toContain(markup);
  await tab.expectText("#screen").toBe(`${markup}\n${markup}${markup}\n`);
  await tab.press("Programas");
  expect(await tab.page.locator(":is(main, dialog) :is(img, script)").count()).toBe(0);
});

test("the console clears, moves its cursor and takes colours", async () => {
  const tab = await visit();
  await tab.write(
    "uses crt;\nbegin write('velho'); clrscr; gotoxy(3, 2); textcolor(yellow); write('novo') end.",
  );
  await tab.press("Executar");
  await tab.expectText("#screen").toBe("\n  novo");
  await tab.expectText('#screen [style*="--terminal-11"]').toBe("novo");
});

test("stepping shows the line and the variables, forwards and back", async () => {
  const tab = await visit();
  await tab.write(
    "var n: integer;\nprocedure dobrar(var k: integer);\nbegin\n  k := 2 * k\nend;\nbegin\n  readln(n);\n  dobrar(n);\n  write(n)\nend.",
  );
  const isAt = async (line, values) => {
    await tab.expectText(".current-line").toBe(`  ${line}`);
    await tab.expectText("#variables .value").toBe(values);
  };
  await tab.press("Passo a passo");
  await tab.expectText(".current-line").toBe("  readln(n);");
  await tab.press("Próximo");
  await tab.answer("21");
  await isAt("dobrar(n);", "21");
  await tab.press("Próximo");
  await isAt("k := 2 * k", "21\n21");
  await tab.expectText("#variables th").toBe("k → n\nn");
  await tab.press("Sair");
  await isAt("write(n)", "42");
  await tab.expectText("#variables mark").toBe("42");
  await tab.press("Voltar");
  await tab.expectText(".current-line").toBe("end;");
  await tab.press("Voltar");
  await isAt("k := 2 * k", "21\n21");
  await tab.press("Seguir");
  await tab.expectText("#screen").toBe("21\n42");
});

test("a run waits at a breakpoint, and an edit ends the stepping", async () => {
  const tab = await visit();
  await tab.write(program("n <- 5", "n <- n * n", "escreva(n)"));
  for (const key of ["ArrowUp", "ArrowUp", "Control+b", "F9"]) await tab.page.keyboard.press(key);
  await tab.expectText(".current-line").toBe("   escreva(n)");
  await tab.expectText("#variables tr").toContain("n25inteiro");
  await tab.editor.press("x");
  await tab.expectText("#outcome").toContain("O programa mudou");
});

test("the desk check has a column for each variable, and can be saved", async () => {
  const tab = await visit();
  await tab.write(program("para n de 1 ate 2 faca", 's <- s + "é"', "fimpara"));
  await tab.press("Teste de mesa", "#actions");
  await tab.expectText("#table th.value").toBe("n\ns");
  await tab.expectText("#table td mark").toMatch(/^1\n"é"\n2\n"éé"/);
  expect((await tab.download("Baixar CSV")).bytes.toString()).toMatch(/^\ufeff.*;n;s.*éé/s);
});
