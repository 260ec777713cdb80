/**
 * @file ISO 7185 Pascal, with the forms of Turbo Pascal that a first course uses.
 *
 * The program header decides which words are keywords and how comments end, so `src/scanner.c`
 * scans both. A Portuguese keyword gives the same node as the English one.
 *
 * Some mistakes parse on purpose, so that lowering can reject them with a precise message; a
 * comment marks each.
 */

import { fieldOf, parenthesized, prefixed } from "../common/expressions.js";
import { binaryOperations, commaList, separated } from "../common/rules.js";
import * as tokens from "../common/tokens.js";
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
import { types } from "./types.js";

/** The keywords, in the order of the scanner's table. */
const KEYWORDS = `
  program and array begin case const div do downto else end file for function goto if in label mod
  nil not of or packed packed_after procedure record repeat set then to type until var while with
  forward otherwise shl shr string uses xor unit interface implementation initialization
  finalization`;

/** @typedef {GrammarSymbols<string>} Symbols */

/** @param {Symbols} $ */
const label = ($) => field("label", choice($.integer, $.identifier));

/**
 * @param {string} word
 * @param {Rule} entry
 */
const section = (word, entry) => seq(keyword(word), repeat1(seq(field("entry", entry), ";")));

/**
 * A statement in the field `name`. Optional, because Pascal has an empty statement.
 * @param {Symbols} $
 * @param {string} name
 */
const statement = ($, name) => optional(field(name, $._statement));

/** @param {Symbols} $ */
const statements = ($) => separated(";", statement($, "statement"));

/**
 * A routine's name. Only lowering can tell `pilhas.topo`, a name in a unit, from a record's field.
 * @param {Symbols} $
 */
const callee = ($) => field("name", choice($.identifier, $.field_expression));

export default grammar({
  name: "pascal",

  externals: ($) => [
    $.identifier,
    $.comment,
    $.unclosed_comment,
    $.trailing_text,
    $._file_list_opener,
    ...KEYWORDS.trim()
      .split(/\s+/)
      .map((word) => sym(`_${word}_keyword`)),
  ],

  extras: ($) => [tokens.blank, /\n/, $.comment],

  supertypes: ($) => [$._declaration, $._type, $._statement, $._expression],

  conflicts: ($) => [
    // `(a)` is an enumeration unless `..` follows.
    [$.enumerated_type, $._variable],
    // In a parameter's `array [a..b`, only a following `:` shows that `a` and `b` are being
    // declared.
    [$.bound_specification, $._bound],
  ],

  rules: {
    program: ($) =>
      seq(
        choice(
          seq(
            optional(field("heading", $.program_heading)),
            optional(field("uses", $.uses_clause)),
            field("body", $.block),
          ),
          $._unit,
        ),
        ".",
        optional($.trailing_text),
      ),

    program_heading: ($) =>
      seq(
        keyword("program"),
        field("name", $.identifier),
        optional(field("files", $.file_list)),
        ";",
      ),

    file_list: ($) => seq(alias($._file_list_opener, "("), names($), ")"),

    uses_clause: ($) => seq(keyword("uses"), commaList(field("unit", $.unit_name)), ";"),

    unit_name: ($) => separated(".", $.identifier),

    block: ($) =>
      seq(repeat(field("declaration", $._declaration)), field("body", $.compound_statement)),

    // Units

    _unit: ($) =>
      seq(
        field("heading", $.unit_heading),
        field("interface", $.interface_part),
        field("implementation", $.implementation_part),
        choice(
          field("initialization", $.compound_statement),
          seq(
            optional(field("initialization", $.initialization_part)),
            optional(field("finalization", $.finalization_part)),
            keyword("end"),
          ),
        ),
      ),

    unit_heading: ($) => seq(keyword("unit"), field("name", $.unit_name), ";"),

    interface_part: ($) =>
      seq(
        keyword("interface"),
        optional(field("uses", $.uses_clause)),
        repeat(
          field(
            "declaration",
            choice($.constant_section, $.type_section, $.variable_section, $.exported_routine),
          ),
        ),
      ),

    exported_routine: ($) => seq(field("heading", $._routine_heading), ";"),

    implementation_part: ($) =>
      seq(
        keyword("implementation"),
        optional(field("uses", $.uses_clause)),
        repeat(field("declaration", $._declaration)),
      ),

    initialization_part: ($) => seq(keyword("initialization"), statements($)),

    finalization_part: ($) => seq(keyword("finalization"), statements($)),

    // Declarations

    _declaration: ($) =>
      choice(
        $.label_section,
        $.constant_section,
        $.type_section,
        $.variable_section,
        $.routine_declaration,
      ),

    label_section: ($) => seq(keyword("label"), commaList(label($)), ";"),

    constant_section: ($) => section("const", $.constant_definition),

    constant_definition: ($) =>
      seq(
        field("name", $.identifier),
        choice(
          seq("=", field("value", $._expression)),
          seq(":", field("type", $._type), "=", field("value", $._initial_value)),
        ),
      ),

    type_section: ($) => section("type", $.type_definition),

    type_definition: ($) => seq(field("name", $.identifier), "=", field("type", $._type)),

    variable_section: ($) => section("var", $.variable_declaration),

    variable_declaration: ($) =>
      seq(
        names($),
        ":",
        field("type", $._type),
        optional(seq("=", field("value", $._initial_value))),
      ),

    _initial_value: ($) => choice($._expression, $.value_list),

    value_list: ($) => {
      const element = field("element", $._initial_value);
      return seq("(", element, ",", commaList(element), ")");
    },

    routine_declaration: ($) =>
      seq(
        field("heading", $._routine_heading),
        ";",
        choice(field("body", $.block), keyword("forward")),
        ";",
      ),

    _routine_heading: ($) => choice($.procedure_heading, $.function_heading),

    procedure_heading: ($) =>
      seq(
        keyword("procedure"),
        field("name", $.identifier),
        optional(field("parameters", $.parameter_list)),
      ),

    function_heading: ($) =>
      seq(
        keyword("function"),
        field("name", $.identifier),
        optional(field("parameters", $.parameter_list)),
        // Omitting the result type is an error, unless a forward declaration gave it.
        optional(seq(":", field("result", $._type))),
      ),

    parameter_list: ($) => {
      const parameter = field("parameter", choice($.parameter_group, $._routine_heading));
      return seq("(", optional(separated(";", parameter)), ")");
    },

    parameter_group: ($) =>
      seq(
        optional(field("mode", choice(keyword("var"), keyword("const")))),
        names($),
        ":",
        field("type", $._parameter_type),
      ),

    ...types,

    // Statements

    _statement: ($) =>
      choice(
        $.labeled_statement,
        $.assignment,
        $.call_statement,
        $.goto_statement,
        $.compound_statement,
        $.if_statement,
        $.case_statement,
        $.while_statement,
        $.repeat_statement,
        $.for_statement,
        $.with_statement,
      ),

    labeled_statement: ($) => seq(label($), ":", statement($, "body")),

    assignment: ($) =>
      seq(
        field("target", $._variable),
        choice(":=", field("operator", choice("+=", "-=", "*=", "/="))),
        field("value", $._expression),
      ),

    call_statement: ($) => seq(callee($), optional(field("arguments", $.argument_list))),

    goto_statement: ($) => seq(keyword("goto"), label($)),

    compound_statement: ($) => seq(keyword("begin"), statements($), keyword("end")),

    // `else` goes with the nearest `if`, also inside a `case`.
    if_statement: ($) =>
      prec.right(
        seq(
          keyword("if"),
          field("condition", $._expression),
          keyword("then"),
          statement($, "body"),
          optional(field("otherwise", $.else_clause)),
        ),
      ),

    else_clause: ($) => seq(keyword("else"), statement($, "body")),

    case_statement: ($) =>
      seq(
        keyword("case"),
        field("subject", $._expression),
        keyword("of"),
        separated(";", field("arm", $.case_arm)),
        optional(";"),
        optional(field("otherwise", $.default_arm)),
        keyword("end"),
      ),

    case_arm: ($) => seq(caseLabels($), statement($, "body")),

    default_arm: ($) => seq(choice(keyword("else"), keyword("otherwise")), statements($)),

    while_statement: ($) =>
      seq(keyword("while"), field("condition", $._expression), keyword("do"), statement($, "body")),

    repeat_statement: ($) =>
      seq(keyword("repeat"), statements($), keyword("until"), field("condition", $._expression)),

    for_statement: ($) =>
      seq(
        keyword("for"),
        field("counter", $.identifier),
        choice(
          seq(
            ":=",
            field("first", $._expression),
            field("direction", choice(keyword("to"), keyword("downto"))),
            field("last", $._expression),
          ),
          seq(keyword("in"), field("collection", $._expression)),
        ),
        keyword("do"),
        statement($, "body"),
      ),

    with_statement: ($) =>
      seq(
        keyword("with"),
        commaList(field("record", $._variable)),
        keyword("do"),
        statement($, "body"),
      ),

    // Expressions

    _expression: ($) =>
      choice(
        $._variable,
        $._literal,
        $.nil,
        $.set_expression,
        $.address_expression,
        $.call_expression,
        $.parenthesized_expression,
        $.unary_expression,
        $.binary_expression,
      ),

    _variable: ($) =>
      choice($.identifier, $.index_expression, $.field_expression, $.dereference_expression),

    index_expression: ($) =>
      seq(field("array", $._variable), bracketed(commaList(field("index", $._expression)))),

    field_expression: ($) => fieldOf($, $._variable),

    dereference_expression: ($) => seq(field("pointer", $._variable), ARROW),

    address_expression: ($) => prec.right(seq("@", field("variable", $._variable))),

    set_expression: ($) =>
      bracketed(optional(commaList(field("member", choice($._expression, $.interval))))),

    interval: ($) => seq(field("first", $._expression), "..", field("last", $._expression)),

    call_expression: ($) => seq(callee($), field("arguments", $.argument_list)),

    argument_list: ($) =>
      seq("(", optional(commaList(choice($._expression, $.formatted_argument))), ")"),

    formatted_argument: ($) =>
      seq(
        field("value", $._expression),
        ":",
        field("width", $._expression),
        optional(seq(":", field("decimals", $._expression))),
      ),

    parenthesized_expression: parenthesized,

    unary_expression: ($) => prefixed($, PRECEDENCE.unary, choice(SIGN, keyword("not"))),

    binary_expression: ($) =>
      binaryOperations($._expression, [
        [PRECEDENCE.comparison, choice("=", "<>", "<", "<=", ">", ">=", keyword("in"))],
        [PRECEDENCE.sum, choice(SIGN, "><", keyword("or"), keyword("xor"))],
        [PRECEDENCE.product, PRODUCT],
        [PRECEDENCE.power, "**"],
      ]),

    nil: () => keyword("nil"),

    // Tokens

    _literal: ($) => choice($.integer, $.radix_integer, $.real, $.string),

    integer: () => tokens.integer,

    // Hexadecimal, octal or binary.
    radix_integer: () => /\$[0-9A-Fa-f]+|&[0-7]+|%[01]+/,

    real: () => /[0-9]+(\.[0-9]+|(\.[0-9]+)?[Ee][+-]?[0-9]+)/,

    // Adjacent pieces form one string, as in `'it''s'#10`. Curly quotes get pasted from slides.
    string: () => /('[^'\n]*'|#[0-9]+|#\$[0-9A-Fa-f]+)+|[‘’][^'‘’\n]*['‘’]/,
  },
});
