/**
 * @file Expression rules shared by several grammars.
 *
 * `src/frontend/syntax/expressions.rs` relies on these node and field names. A grammar that uses
 * the rules must define `identifier`, `_expression` and `argument_list`.
 */

import { commaList } from "./rules.js";

/** @typedef {GrammarSymbols<string>} Symbols */

/** @param {Symbols} $ */
export const indices = ($) => seq("[", commaList(field("index", $._expression)), "]");

/**
 * @param {Symbols} $
 * @param {Rule} record
 */
export const fieldOf = ($, record) =>
  seq(field("record", record), ".", field("field", $.identifier));

/** @param {Symbols} $ */
export const call = ($) => seq(field("name", $.identifier), field("arguments", $.argument_list));

/** @param {Symbols} $ */
export const parenthesized = ($) => seq("(", field("inner", $._expression), ")");

/**
 * @param {Symbols} $
 * @param {number} precedence
 * @param {RuleOrLiteral} operator
 */
export const prefixed = ($, precedence, operator) =>
  prec(precedence, seq(field("operator", operator), field("operand", $._expression)));
