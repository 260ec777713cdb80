// Compares the WebAssembly build with the native command, on every example.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { Instance } from "../src/engine/instance";
import { EXAMPLES } from "../src/programs/examples";

const LOUSA = resolve("..", process.env.CARGO_TARGET_DIR ?? "target", "debug/lousa");
const SEED = 1;

const instance = new Instance(new WebAssembly.Module(readFileSync("build/lousa.wasm")));
const dialects = instance.ask("dialects", {}).answer.map(({ name }) => name);

function native(commandLine, input = "") {
  const { stdout, status, error } = spawnSync(LOUSA, commandLine, { input, encoding: "utf8" });
  if (error) throw error;
  return status === 0 ? stdout : null;
}

/** Runs a program and returns its output, with the input echoed as the console shows it. */
function outputOf(program, input) {
  const lines = input.split("\n").slice(0, -1);
  let [output, slice] = [
    "",
    instance.ask("start", { program, launch: { mode: "run", seed: SEED } }),
  ];
  for (;;) {
    const { pieces, state } = slice.answer;
    output += pieces.filter((it) => typeof it === "string").join("");
    if (state.kind === "ended") return output;
    const reply =
      state.kind === "input" ? { kind: "input", line: lines.shift() ?? null } : { kind: "goOn" };
    if (typeof reply.line === "string") output += `${reply.line}\n`;
    slice = instance.ask("resume", { reply });
  }
}

test("every dialect has examples, each with a summary", () => {
  expect(new Set(EXAMPLES.map(({ dialect }) => dialect))).toEqual(new Set(dialects));
  expect(
    EXAMPLES.filter(({ summary }) => !/[.?!]$/.test(summary)).map((it) => it.source.name),
  ).toEqual([]);
});

test.for(EXAMPLES)("$source.name runs and converts as it does natively", ({ dialect, source }) => {
  const path = `../dialects/${dialect}/examples/${source.name}`;
  const inputPath = `../tests/examples/${dialect}/${source.name.replace(/\w+$/, "in")}`;
  const input = existsSync(inputPath) ? readFileSync(inputPath, "utf8") : "";
  expect(outputOf(source, input)).toBe(native(["run", path, "--echo", `--seed=${SEED}`], input));

  for (const target of dialects) {
    const { answer, fault } = instance.ask("convert", { program: source, target });
    expect([answer?.text ?? null, fault]).toEqual([
      native(["convert", path, "--to", target]),
      undefined,
    ]);
  }
});
