/**
 * @file The Portugol of Ascencio and Campos's textbook, as typed and as the book prints it.
 *
 * Line ends are ignored, and there is no statement separator. Some common mistakes parse on
 * purpose, so that lowering can reject them with a precise message; a comment marks each.
 */

import { call, fieldOf, indices, parenthesized, prefixed } from "../common/expressions.js";
import { binaryOperations, commaList, separated } from "../common/rules.js";
import * as tokens from "../common/tokens.js";

const { keyword, keywords, spellings, BLANKS } = tokens;

/** Operator precedence, as in C. */
const PRECEDENCE = { or: 1, and: 2, equality: 3, order: 4, sum: 5, product: 6, unary: 7 };

const RESERVED = `
  algoritmo declare numérico literal lógico registro sub-rotina retorne leia escreva início fim
  se então senão para até faça passo enquanto repita e ou não verdadeiro falso`;

/**
 * One token for a keyword with several spellings, such as `fim_algoritmo` and `fim algoritmo`.
 * @param {string[]} words
 * @param {string} joint A pattern for what stands between the words.
 */
const joined = (words, joint) => new RegExp(words.map((it) => spellings(it).source).join(joint));

const PROGRAM_END = joined(["fim", "algoritmo"], `(_|[${BLANKS}]+)`);
const SUBROUTINE_END = joined(["fim_sub", "rotina"], "_?");

const arrow = choice("<-", "←");

/** @typedef {GrammarSymbols<string>} Symbols */

/**
 * The body of the program or of a subroutine: optional declarations, then statements.
 * @param {Symbols} $
 */
const scope = ($) =>
  seq(
    optional(field("declarations", $.declaration_section)),
    repeat(field("statement", $._statement)),
  );

/**
 * The fields of a record or the parameters of a subroutine, as in `x, y numerico z literal`.
 * @param {Symbols} $
 */
const groups = ($) => separated(optional(","), field("group", $.variables));

export default grammar({
  name: "portugol",

  word: ($) => $.identifier,

  extras: ($) => [tokens.blank, /\n/, $.comment],

  reserved: {
    global: () => [...RESERVED.trim().split(/\s+/).map(spellings), PROGRAM_END, SUBROUTINE_END],
  },

  supertypes: ($) => [$._type, $._statement, $._expression],

  // Whether `v[3]` is one more declaration or starts a statement shows only in what follows it.
  conflicts: ($) => [[$.declaration_section]],

  rules: {
    program: ($) =>
      seq(
        keyword("algoritmo"),
        scope($),
        alias(PROGRAM_END, "fim_algoritmo"),
        optional("."),
        repeat(field("subroutine", $.subroutine)),
      ),

    // Declarations

    declaration_section: ($) => seq(keyword("declare"), repeat1(field("group", $.variables))),

    variables: ($) => seq(commaList(field("variable", $.declarator)), field("type", $._type)),

    declarator: ($) => seq(field("name", $.identifier), optional(field("sizes", $.size_list))),

    // Lowering requires at least one size, each a positive integer.
    size_list: ($) => seq("[", optional(commaList(field("size", $._expression))), "]"),

    _type: ($) => choice($.basic_type, $.record_type),

    basic_type: () => keywords("numérico", "literal", "lógico"),

    record_type: ($) => seq(keyword("registro"), "(", groups($), ")"),

    subroutine: ($) =>
      seq(
        keyword("sub-rotina"),
        field("name", $.identifier),
        field("parameters", $.parameter_list),
        scope($),
        alias(SUBROUTINE_END, "fim_sub_rotina"),
        // Lowering requires the subroutine's name to be repeated here.
        optional(field("closing_name", $.identifier)),
      ),

    parameter_list: ($) => seq("(", optional(groups($)), ")"),

    // Statements

    _statement: ($) =>
      choice(
        $.assignment,
        $.read_statement,
        $.write_statement,
        $.call_statement,
        $.return_statement,
        $.block,
        $.if_statement,
        $.for_statement,
        $.while_statement,
        $.repeat_statement,
      ),

    assignment: ($) => seq(field("target", $._variable), arrow, field("value", $._expression)),

    read_statement: ($) => seq(keyword("leia"), commaList(field("argument", $._variable))),

    write_statement: ($) => seq(keyword("escreva"), commaList(field("argument", $._expression))),

    call_statement: call,

    return_statement: ($) => seq(keyword("retorne"), field("value", $._expression)),

    block: ($) => seq(keyword("início"), repeat(field("statement", $._statement)), keyword("fim")),

    // `senão` goes with the nearest `se`.
    if_statement: ($) =>
      prec.right(
        seq(
          keyword("se"),
          field("condition", $._expression),
          keyword("então"),
          field("body", $._statement),
          optional(seq(keyword("senão"), field("otherwise", $._statement))),
        ),
      ),

    for_statement: ($) =>
      seq(
        keyword("para"),
        field("counter", $._variable),
        arrow,
        field("first", $._expression),
        keyword("até"),
        field("last", $._expression),
        choice(
          seq(keyword("faça"), optional(field("step", $.step_clause))),
          // Lowering rejects `passo` before `faça`, which is the order of other dialects.
          seq(field("early_step", $.step_clause), keyword("faça")),
        ),
        field("body", $._statement),
      ),

    step_clause: ($) => seq(keyword("passo"), field("value", $._expression)),

    while_statement: ($) =>
      seq(
        keyword("enquanto"),
        field("condition", $._expression),
        keyword("faça"),
        field("body", $._statement),
      ),

    repeat_statement: ($) =>
      seq(
        keyword("repita"),
        repeat(field("statement", $._statement)),
        keyword("até"),
        field("condition", $._expression),
      ),

    // Expressions

    _expression: ($) =>
      choice(
        $._variable,
        $.integer,
        $.real,
        $.string,
        $.boolean,
        $.call_expression,
        $.parenthesized_expression,
        $.unary_expression,
        $.binary_expression,
      ),

    _variable: ($) => choice($.identifier, $.index_expression, $.field_expression),

    index_expression: ($) =>
      seq(field("array", choice($.identifier, $.field_expression)), indices($)),

    field_expression: ($) => fieldOf($, $._variable),

    call_expression: call,

    argument_list: ($) => seq("(", optional(commaList($._expression)), ")"),

    parenthesized_expression: parenthesized,

    unary_expression: ($) => prefixed($, PRECEDENCE.unary, choice("+", "-", keyword("não"))),

    binary_expression: ($) =>
      binaryOperations($._expression, [
        [PRECEDENCE.or, keyword("ou")],
        [PRECEDENCE.and, keyword("e")],
        [PRECEDENCE.equality, choice("=", "<>")],
        [PRECEDENCE.order, choice("<", "<=", ">", ">=")],
        [PRECEDENCE.sum, choice("+", "-")],
        [PRECEDENCE.product, choice("*", "/")],
      ]),

    boolean: () => keywords("verdadeiro", "falso"),

    // Tokens

    identifier: () => tokens.identifier,

    integer: () => tokens.integer,

    real: () => /[0-9]+\.[0-9]+/,

    string: () => tokens.quotedText,

    comment: () => tokens.lineComment,
  },
});
