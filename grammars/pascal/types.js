/** @file The rules for Pascal's types. */

import { call, fieldOf } from "../common/expressions.js";
import { binaryOperations, commaList, separated } from "../common/rules.js";
import {
  ARROW,
  PRECEDENCE,
  PRODUCT,
  SIGN,
  bracketed,
  caseLabels,
  keyword,
  names,
} from "./shapes.js";

/**
 * The keyword of a type that may be packed. In Portuguese, `compacto` may also come after it.
 * @param {string} word
 */
const packable = (word) =>
  choice(
    seq(optional(field("packed", keyword("packed"))), keyword(word)),
    seq(keyword(word), field("packed", alias(sym("_packed_after_keyword"), "packed"))),
  );

/** @type {RuleBuilders<string, never>} */
export const types = {
  _type: ($) =>
    choice(
      $.named_type,
      $.string_type,
      $.enumerated_type,
      $.subrange_type,
      $.pointer_type,
      $.array_type,
      $.record_type,
      $.set_type,
      $.file_type,
    ),

  named_type: ($) => choice($.identifier, alias($._qualified_name, $.field_expression)),

  _qualified_name: ($) => fieldOf($, $.identifier),

  string_type: ($) => seq(keyword("string"), optional(bracketed(field("length", $._expression)))),

  enumerated_type: ($) => seq("(", names($), ")"),

  subrange_type: ($) => seq(field("low", $._bound), "..", field("high", $._bound)),

  // A bound cannot be a comparison, since `=` starts the initial value in `x: 1..9 = 5`.
  _bound: ($) =>
    choice(
      $.identifier,
      $._literal,
      alias($._qualified_name, $.field_expression),
      alias($._called_bound, $.call_expression),
      $.parenthesized_expression,
      alias($._signed_bound, $.unary_expression),
      alias($._computed_bound, $.binary_expression),
    ),

  _called_bound: call,

  _signed_bound: ($) =>
    prec(PRECEDENCE.unary, seq(field("operator", SIGN), field("operand", $._bound))),

  _computed_bound: ($) =>
    binaryOperations($._bound, [
      [PRECEDENCE.sum, SIGN],
      [PRECEDENCE.product, PRODUCT],
    ]),

  pointer_type: ($) => seq(ARROW, field("target", $.identifier)),

  array_type: ($) =>
    seq(
      packable("array"),
      // With no index types the array is dynamic, or open if it is the type of a parameter.
      optional(bracketed(commaList(field("index", $._type)))),
      keyword("of"),
      field("element", $._type),
    ),

  record_type: ($) =>
    seq(packable("record"), optional(field("fields", $.field_list)), keyword("end")),

  field_list: ($) => {
    const variants = field("variants", $.variant_part);
    const fixed = separated(";", field("field", $.field_declaration));
    return choice(variants, seq(fixed, optional(seq(";", optional(variants)))));
  },

  field_declaration: ($) => seq(names($), ":", field("type", $._type)),

  variant_part: ($) =>
    seq(
      keyword("case"),
      optional(seq(field("tag", $.identifier), ":")),
      field("type", $.named_type),
      keyword("of"),
      separated(";", field("variant", $.variant)),
      optional(";"),
    ),

  variant: ($) => seq(caseLabels($), "(", optional(field("fields", $.field_list)), ")"),

  set_type: ($) => seq(packable("set"), keyword("of"), field("element", $._type)),

  file_type: ($) => seq(packable("file"), keyword("of"), field("element", $._type)),

  _parameter_type: ($) => choice($._type, $.conformant_array_type),

  conformant_array_type: ($) =>
    seq(
      packable("array"),
      bracketed(separated(";", field("index", $.bound_specification))),
      keyword("of"),
      field("element", $._parameter_type),
    ),

  bound_specification: ($) =>
    seq(
      field("low", $.identifier),
      "..",
      field("high", $.identifier),
      ":",
      field("type", $.named_type),
    ),
};
