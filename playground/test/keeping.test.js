// Tests that files, storage and links never lose a user's work.

import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { program, visit } from "./visit.js";

const WORK = program('escreval("Meu trabalho: ação")');

// Samples from the first release. Never change them: every later release must open them.
const FIRST_STORED =
  '{"version":1,"name":"velho.pas","text":"begin write(\'pé\') end.","dialect":"pascal","saving":{"encoding":"windows-1252","bom":false,"lineEnd":"\\r\\n"},"modified":1798000000000}';
const FIRST_LINK =
  "#v1=eJyrVspLzE1VslIqS83JyNcrSCxW0lEqSa0oAQolpaZn5imUF2WWpGqoFxxeqa6pkJqXogdUkJKZmJOaDFSTV5qTUwsAE-cXKg";

const visitStoring = (programs) =>
  visit({
    stored: Object.entries(programs).map(([id, value]) => ({ name: `lousa.program.${id}`, value })),
  });

test("work survives a reload and an example", async () => {
  const tab = await visit();
  await tab.write(WORK);
  await tab.reload();
  await tab.expectEditor.toBe(WORK);

  await tab.press("Exemplos");
  await tab.expectText("dialog h3").toBe("VisuAlg\nPortugol\nALGOL-PT\nPortugol Studio\nPascal");
  await tab.press(/^media\.alg/);
  await tab.expectEditor.toContain("Média do aluno");
  await tab.reload();
  await tab.returnTo(/^media\.alg/);
  await tab.expectEditor.toBe(WORK);
});

test("a link brings its program to another user, whose own is kept", async () => {
  const shared = "begin write('Olá 😀') end.";
  const author = await visit();
  await author.write(shared);
  await author.press("Compartilhar");
  const { hash } = new URL(await author.page.getByLabel("Link do programa").inputValue());
  expect(hash).toMatch(/^#v1=[\w-]+$/);

  const reader = await visit();
  await reader.write(WORK);
  await reader.go(hash);
  await reader.expectEditor.toBe(shared);
  await reader.write(`${shared} { meu }`);
  await reader.reload();
  await reader.expectEditor.toBe(`${shared} { meu }`);
  await reader.returnTo(/^media\.alg/);
  await reader.expectEditor.toBe(WORK);
});

test("the first release's link and stored form open", async () => {
  await (await visit({ fragment: FIRST_LINK })).expectEditor.toBe("begin write('pé') end.");
  const saved = await (await visitStoring({ a: FIRST_STORED })).download("Salvar");
  expect(saved).toEqual({
    name: "velho.pas",
    bytes: Buffer.from("begin write('pé') end.", "latin1"),
  });
});

test.for([
  ["cut", FIRST_LINK.slice(0, -9), "incompleto ou danificado"],
  ["newer", FIRST_LINK.replace("v1", "v2"), "versão mais nova"],
  ["huge", `#v1=${deflateSync(Buffer.alloc(20 << 20)).toString("base64url")}`, "grande demais"],
])("a %s link is rejected", async ([, fragment, reason]) => {
  const tab = await visit();
  await tab.write(WORK);
  await tab.go(fragment);
  await tab.expectText("#warnings").toContain(reason);
  await tab.expectEditor.toBe(WORK);
});

test("an unreadable stored program is left unchanged", async () => {
  const entries = { damaged: '{"version":1,"te', newer: '{"version":2,"text":"x"}' };
  const tab = await visitStoring(entries);
  await tab.expectText("#warnings").toContain("não pôde ser aberto");
  await tab.write(WORK);
  await tab.press("Programas");
  expect((await tab.download(/^Programa danificado/)).bytes.toString()).toBe(entries.damaged);
  expect(await tab.page.evaluate(() => localStorage["lousa.program.newer"])).toBe(entries.newer);
});

test("blocked storage gets a warning, and the page still works", async () => {
  const refuse = () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  };
  const tab = await visit({ prepare: refuse });
  await tab.write(WORK);
  await tab.expectText("#warnings").toContain("não está guardando");
  await tab.press("Executar");
  await tab.expectText("#screen").toBe("Meu trabalho: ação\n");
});

test.for([
  ["Windows-1252", Buffer.from(WORK.replaceAll("\n", "\r\n"), "latin1")],
  ["UTF-8", Buffer.from(WORK)],
  ["UTF-8 with a BOM", Buffer.from(`\ufeff${WORK}`)],
  ["UTF-16", Buffer.from(`\ufeff${WORK.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${WORK}`, "utf16le").swap16()],
])("a file in %s opens, and is saved as it came", async ([, bytes]) => {
  const tab = await visit();
  await tab.openFile("aula 1.alg", bytes);
  await tab.expectEditor.toBe(WORK);
  expect(await tab.download("Salvar")).toEqual({ name: "aula 1.alg", bytes });
});

// In each sample, the bytes of two neighbouring characters also form one valid UTF-8 character.
test.for([
  ["“MAÇÃ”", "\x93MA\xc7\xc3\x94"],
  ["AMANHÃ…", "AMANH\xc3\x85"],
  ["ÚÄÄÄ¿", "\xda\xc4\xc4\xc4\xbf"],
])("a Windows-1252 file with %s keeps its text and its encoding", async ([text, bytes]) => {
  const file = (comment) => Buffer.from(program(`escreval("${bytes}")`, comment), "latin1");
  const tab = await visit();
  await tab.openFile("a.alg", file("// média"));
  await tab.expectEditor.toBe(program(`escreval("${text}")`, "// média"));
  await tab.append("// média", " e ação");
  expect((await tab.download("Salvar")).bytes).toEqual(file("// média e ação"));
  await tab.expectText("#warnings").toBe("");
});

test("a file whose encoding lacks a typed character is saved in UTF-8", async () => {
  const tab = await visit();
  await tab.openFile("a.alg", Buffer.from(WORK, "latin1"));
  await tab.expectEditor.toBe(WORK);
  await tab.write(program("n ← 1"));
  expect((await tab.download("Salvar")).bytes.toString()).toBe(program("n ← 1"));
  await tab.expectText("#warnings").toContain("UTF-8");
});

test("a binary file is rejected", async () => {
  const tab = await visit();
  await tab.openFile("foto.png", Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0", "latin1"));
  await tab.expectText("#warnings").toContain("Não foi possível abrir foto.png");
  await tab.expectEditor.toContain("Média do aluno");
});
