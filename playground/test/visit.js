// Serves `dist` from a folder of a local server, and visits it in Chromium.

import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

export const DIST = new URL("../dist/", import.meta.url);
export const DESKTOP = { width: 1280, height: 720 };
export const PHONE = { width: 360, height: 640 };

const FOLDER = "/aulas/lousa/";
// WebAssembly's MIME type is left out on purpose, since some real servers lack it.
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

const server = createServer(async ({ url }, response) => {
  const name = url.slice(FOLDER.length) || "index.html";
  const body = url.startsWith(FOLDER) && (await readFile(new URL(name, DIST)).catch(() => null));
  response.writeHead(body ? 200 : 404, {
    "Content-Type": TYPES[extname(name)] ?? "application/octet-stream",
  });
  response.end(body || "");
});
let browser;

beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath });
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

const home = () => `http://127.0.0.1:${server.address().port}${FOLDER}`;

/** Opens the page as a new user. The test fails on a page error or a request outside its folder. */
export async function visit({ fragment = "", stored = [], prepare, ...options } = {}) {
  const origins = [{ origin: new URL(home()).origin, localStorage: stored }];
  const context = await browser.newContext({
    viewport: DESKTOP,
    storageState: { origins },
    ...options,
  });
  const errors = [];
  context.on("weberror", (it) => errors.push(it.error().message));
  context.on("console", (it) => it.type() === "error" && errors.push(it.text()));
  context.on("request", (it) => it.url().startsWith(home()) || errors.push(it.url()));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  if (prepare) await context.addInitScript(prepare);
  return new Tab(await context.newPage()).go(fragment);
}

class Tab {
  constructor(page) {
    this.page = page;
    this.editor = page.getByRole("textbox", { name: "Programa", exact: true });
  }

  async go(fragment = "") {
    await this.page.goto(home() + fragment);
    await this.editor.waitFor();
    return this;
  }

  async another() {
    return new Tab(await this.page.context().newPage()).go();
  }

  async reload() {
    await this.page.reload();
    await this.editor.waitFor();
  }

  async write(text) {
    await this.editor.focus();
    await this.page.keyboard.press("Control+A");
    await this.page.keyboard.insertText(text);
  }

  /** Types at the end of a line, which is found by its text. */
  async append(line, text) {
    await this.line(line).click();
    await this.page.keyboard.press("End");
    await this.page.keyboard.insertText(text);
  }

  line(text) {
    return this.page.locator("#editor .cm-line", { hasText: text });
  }

  /** Opens a program of the list in Programas. */
  async returnTo(name) {
    await this.press("Programas");
    await this.press(name);
  }

  /** Starts a polling assertion on the text of every stored program, by name. */
  get expectStored() {
    const read = () =>
      Object.entries(localStorage)
        .filter(([key]) => key.startsWith("lousa.program."))
        .map(([, stored]) => JSON.parse(stored))
        .map(({ name, text }) => [name, text]);
    return expect.poll(async () => Object.fromEntries(await this.page.evaluate(read)));
  }

  press(name, within = "body") {
    return this.page
      .locator(within)
      .getByRole("button", { name, exact: typeof name === "string" })
      .first()
      .click();
  }

  /** Waits until the program asks for input, and then enters `line`. */
  async answer(line) {
    await this.page.locator("#typing.awaited").fill(line);
    await this.page.keyboard.press("Enter");
  }

  /** Starts a polling assertion on the text of the elements that match `selector`. */
  expectText(selector) {
    return expect.poll(async () =>
      (await this.page.locator(selector).allTextContents()).join("\n"),
    );
  }

  get expectEditor() {
    return this.expectText("#editor .cm-line");
  }

  openFile(name, buffer) {
    return this.page.setInputFiles("#file", { name, buffer, mimeType: "text/plain" });
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(button)]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }
}

/** Builds a VisuAlg program with an integer `n`, a text `s`, and `body` from line 6 on. */
export function program(...body) {
  const header = ['algoritmo "teste"', "var", "   n: inteiro", "   s: caractere", "inicio"];
  return [...header, ...body.map((line) => `   ${line}`), "fimalgoritmo", ""].join("\n");
}
