/**
 * @file The language of Portugol Studio.
 *
 * The language looks like C, but has no statement separator and ignores line ends. Some common
 * mistakes parse on purpose, so that lowering can reject them with a precise message; a comment
 * marks each.
 */

import { parenthesized, prefixed } from "../common/expressions.js";
import { binaryOperations, commaList } from "../common/rules.js";
import * as tokens from "../common/tokens.js";

/** Operator precedence, as in C. */
const PRECEDENCE = {
  or: 1,
  and: 2,
  bitOr: 3,
  bitXor: 4,
  bitAnd: 5,
  equality: 6,
  order: 7,
  shift: 8,
  sum: 9,
  product: 10,
  unary: 11,
};

const TYPES = ["inteiro", "real", "lógico", "caracter", "cadeia"];

const RESERVED = `
  programa inclua biblioteca função const vazio se senão enquanto faça para escolha caso contrário
  pare retorne e ou não verdadeiro falso`;

/**
 * Matches `word` case-sensitively, but with optional accents.
 * @param {string} word
 */
const spellings = (word) => tokens.spellingsIn(word, (letter) => letter);

/** @param {string} word */
const keyword = (word) => alias(spellings(word), tokens.unaccented(word));

const step = field("operator", choice("++", "--"));

/** @typedef {GrammarSymbols<string>} Symbols */

/** @param {Symbols} $ */
const condition = ($) => seq("(", field("condition", $._expression), ")");

/** @param {Symbols} $ */
const body = ($) => field("body", choice($.block, $._statement));

export default grammar({
  name: "portugol_studio",

  word: ($) => $.identifier,

  externals: ($) => [$.comment, $.unclosed_comment],

  extras: ($) => [tokens.blank, /\n/, $.comment],

  reserved: {
    global: () => [...TYPES, ...RESERVED.trim().split(/\s+/)].map(spellings),
  },

  supertypes: ($) => [$._statement, $._expression],

  // Only later tokens show whether the `++` of `a = b ++ c` belongs to `b` or `c`, and whether a
  // name after `retorne` is the returned value or starts the next statement.
  conflicts: ($) => [[$._expression, $.postfix_expression], [$.return_statement]],

  rules: {
    program: ($) =>
      seq(
        keyword("programa"),
        "{",
        // Lowering rejects an include that comes after a declaration or a function.
        repeat(field("member", choice($.include, $.declaration, $.function_definition))),
        "}",
      ),

    include: ($) =>
      seq(
        keyword("inclua"),
        keyword("biblioteca"),
        field("library", $.identifier),
        optional(seq("-->", field("alias", $.identifier))),
      ),

    // Declarations

    declaration: ($) =>
      seq(
        optional(field("qualifier", keyword("const"))),
        field("type", $.type),
        commaList(field("declarator", $.declarator)),
      ),

    declarator: ($) =>
      seq(
        field("name", $.identifier),
        repeat(field("dimension", $.dimension)),
        optional(seq("=", field("value", $._initializer))),
      ),

    // Lowering rejects a third dimension, and a size in a parameter.
    dimension: ($) => seq("[", optional(field("size", $._expression)), "]"),

    _initializer: ($) => choice($._expression, $.initializer_list),

    initializer_list: ($) => seq("{", optional(commaList(field("element", $._initializer))), "}"),

    type: () => choice(...TYPES.map(keyword)),

    void_type: () => keyword("vazio"),

    function_definition: ($) =>
      seq(
        keyword("função"),
        optional(field("result", choice($.type, $.void_type))),
        field("name", $.identifier),
        field("parameters", $.parameter_list),
        field("body", $.block),
      ),

    parameter_list: ($) => seq("(", optional(commaList($.parameter)), ")"),

    parameter: ($) =>
      seq(
        field("type", $.type),
        optional(field("reference", "&")),
        field("name", $.identifier),
        repeat(field("dimension", $.dimension)),
      ),

    // Statements

    block: ($) => seq("{", repeat(field("statement", $._statement)), "}"),

    _statement: ($) =>
      choice(
        $.declaration,
        $.assignment,
        $.prefix_expression,
        $.postfix_expression,
        $.call_expression,
        $.if_statement,
        $.switch_statement,
        $.while_statement,
        $.do_statement,
        $.for_statement,
        $.break_statement,
        $.return_statement,
      ),

    assignment: ($) =>
      seq(
        field("target", $._variable),
        field("operator", choice("=", "+=", "-=", "*=", "/=")),
        // Lowering rejects a list here: `v = {1, 2}` is valid only in a declaration.
        field("value", $._initializer),
      ),

    // `senao` goes with the nearest `se`.
    if_statement: ($) =>
      prec.right(
        seq(keyword("se"), condition($), body($), optional(field("otherwise", $.else_clause))),
      ),

    else_clause: ($) => seq(keyword("senão"), body($)),

    switch_statement: ($) =>
      seq(
        keyword("escolha"),
        seq("(", field("subject", $._expression), ")"),
        seq("{", repeat(field("case", $.case_clause)), "}"),
      ),

    case_clause: ($) =>
      seq(
        keyword("caso"),
        choice(field("label", $._expression), keyword("contrário")),
        ":",
        optional(field("block", $.block)),
        repeat(field("statement", $._statement)),
      ),

    while_statement: ($) => seq(keyword("enquanto"), condition($), body($)),

    do_statement: ($) => seq(keyword("faça"), body($), keyword("enquanto"), condition($)),

    for_statement: ($) =>
      seq(
        keyword("para"),
        "(",
        optional(field("setup", choice($.declaration, $.assignment, $.identifier))),
        ";",
        field("condition", $._expression),
        ";",
        field("update", choice($.assignment, $.prefix_expression, $.postfix_expression)),
        ")",
        body($),
      ),

    break_statement: () => keyword("pare"),

    return_statement: ($) =>
      seq(keyword("retorne"), optional(prec.dynamic(1, field("value", $._expression)))),

    // Expressions

    _expression: ($) =>
      choice(
        $._variable,
        $.library_member,
        $.integer,
        $.real,
        $.string,
        $.character,
        $.boolean,
        $.call_expression,
        $.parenthesized_expression,
        $.prefix_expression,
        $.postfix_expression,
        $.unary_expression,
        $.binary_expression,
      ),

    _variable: ($) => choice($.identifier, $.index_expression),

    index_expression: ($) =>
      seq(field("array", $.identifier), repeat1(seq("[", field("index", $._expression), "]"))),

    library_member: ($) => seq(field("library", $.identifier), ".", field("member", $.identifier)),

    call_expression: ($) =>
      seq(
        field("name", choice($.identifier, $.library_member)),
        field("arguments", $.argument_list),
      ),

    argument_list: ($) => seq("(", optional(commaList(choice($._expression, $.assignment))), ")"),

    parenthesized_expression: parenthesized,

    prefix_expression: ($) => seq(step, field("target", $._variable)),

    postfix_expression: ($) => seq(field("target", $._variable), step),

    unary_expression: ($) => prefixed($, PRECEDENCE.unary, choice("+", "-", "~", keyword("não"))),

    binary_expression: ($) =>
      binaryOperations($._expression, [
        [PRECEDENCE.or, keyword("ou")],
        [PRECEDENCE.and, keyword("e")],
        [PRECEDENCE.bitOr, "|"],
        [PRECEDENCE.bitXor, "^"],
        [PRECEDENCE.bitAnd, "&"],
        [PRECEDENCE.equality, choice("==", "!=")],
        [PRECEDENCE.order, choice("<", "<=", ">", ">=")],
        [PRECEDENCE.shift, choice("<<", ">>")],
        [PRECEDENCE.sum, choice("+", "-")],
        [PRECEDENCE.product, choice("*", "/", "%")],
      ]),

    boolean: () => choice(keyword("verdadeiro"), keyword("falso")),

    // Tokens

    identifier: () => tokens.identifier,

    integer: () => token(choice(tokens.integer, /0[xX][0-9a-fA-F]+/)),

    real: () => /[0-9]+\.[0-9]*|\.[0-9]+/,

    // Any escape parses, and lowering rejects the unknown ones.
    string: () => /"([^"\\\n]|\\.)*"|[“”]([^"“”\\\n]|\\.)*["“”]/,

    character: () => /'([^'\\\n]|\\.)'/,
  },
});
