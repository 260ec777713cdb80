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
// As some hosts do, this one does not know WebAssembly's type.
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

/** A new user. The test fails if the page throws, or asks for anything outside its folder. */
export async function visit({ fragment = "", stored = [], prepare, ...options } = {}) {
  const origins = [{ origin: new URL(home()).origin, localStorage: stored }];
  const context = await browser.newContext({
    viewport: DESKTOP,
    storageState: { origins },
    ...options,
  });
  const faults = [];
  context.on("weberror", (it) => faults.push(it.error().message));
  context.on("console", (it) => it.type() === "error" && faults.push(it.text()));
  context.on("request", (it) => it.url().startsWith(home()) || faults.push(it.url()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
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

  /** The text of every stored program, by name. */
  get stores() {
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

  /** Waits for the program to ask. */
  async answer(line) {
    await this.page.locator("#typing.awaited").fill(line);
    await this.page.keyboard.press("Enter");
  }

  /** An assertion on the text of an element, which waits until it holds. */
  shows(selector) {
    return expect.poll(async () =>
      (await this.page.locator(selector).allTextContents()).join("\n"),
    );
  }

  get holds() {
    return this.shows("#editor .cm-line");
  }

  openFile(name, buffer) {
    return this.page.setInputFiles("#file", { name, buffer, mimeType: "text/plain" });
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(button)]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }
}

/** In VisuAlg, with an integer `n`, a text `s`, and `body` from line 6 on. */
export function program(...body) {
  const heading = ['algoritmo "teste"', "var", "   n: inteiro", "   s: caractere", "inicio"];
  return [...heading, ...body.map((line) => `   ${line}`), "fimalgoritmo", ""].join("\n");
}
