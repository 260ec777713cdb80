import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

/** Indents `lines` as VS Code would while they are typed, with one space for each level. */
function indented(dialect, lines) {
  const file = join(import.meta.dirname, `../languages/${dialect}.json`);
  const rules = JSON.parse(readFileSync(file, "utf8")).indentationRules;
  const matches = ({ pattern, flags }, line) => Number(new RegExp(pattern, flags).test(line));
  let level = 0;
  return lines.map((line) => {
    level = Math.max(0, level - matches(rules.decreaseIndentPattern, line));
    const result = " ".repeat(level) + line.trim();
    level += matches(rules.increaseIndentPattern, line);
    return result;
  });
}

test.each(
  Object.entries({
    visualg:
      "var| x: real|Início| se x então // c|  fimse2 <- 1| senao|  repita|   x <- 1|  até x| fimse|fimalgoritmo",
    portugol: "ALGORITMO| SE x ENTAO| INICIO|  fim2 <- 1| FIM|FIM_ALGORITMO.",
    "portugol-studio": "programa {| se (x) {|  // {|  x++| } senao {| }|}",
    "algol-pt": "começo| se x então começo|  fima := 1| fim;|fim",
    pascal: "begin| case x of|  1: begin|   endereco := 1|  end;| end;| repeat| until x|end.",
  }),
)("%s is indented by its blocks", (dialect, program) => {
  const lines = program.split("|");
  expect(indented(dialect, lines)).toEqual(lines);
});
