/** @file Helpers shared by the rules of `grammar.js` and `types.js`. */

import { commaList } from "../common/rules.js";

/** @typedef {GrammarSymbols<string>} Symbols */

/**
 * As in Turbo Pascal, a unary sign binds as tightly as `not`. Lowering applies ISO's looser
 * precedence.
 */
export const PRECEDENCE = { comparison: 1, sum: 2, product: 3, unary: 4, power: 5 };

/** @param {string} word */
export const keyword = (word) => alias(sym(`_${word}_keyword`), word);

const OPEN_BRACKET = choice("[", alias("(.", "["));
const CLOSE_BRACKET = choice("]", alias(".)", "]"));
export const ARROW = choice("^", alias("@", "^"), alias("↑", "^"));
export const SIGN = choice("+", "-");
const PRODUCT_WORDS = ["div", "mod", "and", "shl", "shr"].map(keyword);
export const PRODUCT = choice("*", "/", "<<", ">>", ...PRODUCT_WORDS);

/** @param {RuleOrLiteral} inside */
export const bracketed = (inside) => seq(OPEN_BRACKET, inside, CLOSE_BRACKET);

/** @param {Symbols} $ */
export const names = ($) => commaList(field("name", $.identifier));

/** @param {Symbols} $ */
export const caseLabels = ($) =>
  seq(commaList(field("label", choice($._expression, $.interval))), ":");
