/**
 * @file ALGOL 60, with Portuguese or English keywords.
 *
 * A program's first keyword selects the Portuguese or the English set, so `src/scanner.c` scans
 * every word. The rules accept either keyword of a pair, and both give the same nodes.
 *
 * A few forms that the report forbids parse here, so that lowering can reject them and suggest a
 * fix: a declaration after a statement, `então se`, `2 × -1`, `p()`, `1e3`.
 */

import { indices, parenthesized, prefixed } from "../common/expressions.js";
import { binaryOperations, commaList, separated } from "../common/rules.js";
import * as tokens from "../common/tokens.js";

const PRECEDENCE = {
  equivalence: 1,
  implication: 2,
  disjunction: 3,
  conjunction: 4,
  negation: 5,
  comparison: 6,
  sum: 7,
  product: 8,
  power: 9,
};

/** Maps each English keyword to the Portuguese one, in the order of the scanner's table. */
const KEYWORDS = {
  begin: "comeco",
  end: "fim",
  if: "se",
  then: "entao",
  else: "senao",
  for: "para",
  step: "passo",
  until: "ate",
  while: "enquanto",
  do: "fazer",
  goto: "ir a",
  integer: "inteiro",
  real: "real",
  boolean: "booleano",
  string: "cadeia",
  array: "tabela",
  own: "proprio",
  switch: "comutador",
  procedure: "procedimento",
  value: "valor",
  label: "etiqueta",
  true: "verdadeiro",
  false: "falso",
};

/** The operators written as words, in the order of the scanner's `Token` enum. */
const WORD_OPERATORS = ["nao", "e", "ou", "div"];

const BLANKS = `[${tokens.BLANKS}]*`;
const DIGITS = `[0-9](${BLANKS}[0-9])*`;
const FRACTION = `(${DIGITS})?\\.${DIGITS}`;
const EXPONENT = `(⏨|₁₀|#)${BLANKS}[+−-]?${BLANKS}${DIGITS}`;

/** @typedef {GrammarSymbols<string>} Symbols */
/** @typedef {keyof typeof KEYWORDS} Keyword */

/** @param {Keyword} word */
const portuguese = (word) => sym(`_portuguese_${word}`);

/** @param {Keyword} word */
const english = (word) => sym(`_english_${word}`);

/** @param {Keyword} word */
const keyword = (word) =>
  choice(alias(portuguese(word), KEYWORDS[word]), alias(english(word), word));

/**
 * An operator with alternative spellings. Trees and queries always see it as `name`.
 * @param {string} name
 * @param {string[]} symbols
 */
function operator(name, ...symbols) {
  const usual = WORD_OPERATORS.includes(name) ? alias(sym(`_${name}`), name) : name;
  return choice(usual, ...symbols.map((symbol) => alias(symbol, name)));
}

const SIGN = choice("+", operator("-", "−"));

const RELATION = choice(
  "<",
  "=",
  ">",
  operator("<=", "≤"),
  operator(">=", "≥"),
  operator("<>", "≠", "!="),
);

/**
 * A keyword with an optional type before or after it, since the Portuguese translation has both
 * `real tabela` and `tabela real`.
 * @param {Symbols} $
 * @param {Keyword} word
 */
function typed($, word) {
  const type = field("type", $._type);
  return choice(keyword(word), seq(type, keyword(word)), seq(keyword(word), type));
}

/** @param {Symbols} $ */
const names = ($) => commaList(field("name", $.identifier));

/** @param {Symbols} $ */
const label = ($) => seq(field("label", choice($.identifier, $.integer)), ":");

/**
 * A statement in the field `name`. Optional, because ALGOL has an empty statement.
 * @param {Symbols} $
 * @param {string} name
 */
const statement = ($, name) => optional(field(name, $._statement));

/** @param {Symbols} $ */
const ifClause = ($) => seq(keyword("if"), field("condition", $._expression), keyword("then"));

export default grammar({
  name: "algol_pt",

  externals: ($) => [
    $.identifier,
    $.comment,
    $.unclosed_comment,
    $.end_comment,
    $.long_delimiter,
    $.nested_string,
    $.unclosed_string,
    ...WORD_OPERATORS.map((word) => sym(`_${word}`)),
    .../** @type {Keyword[]} */ (Object.keys(KEYWORDS)).flatMap((word) => [
      portuguese(word),
      english(word),
    ]),
  ],

  extras: ($) => [tokens.blank, /\n/, $.comment],

  supertypes: ($) => [$._declaration, $._type, $._statement, $._for_element, $._expression],

  rules: {
    program: ($) => seq(repeat(label($)), field("body", $.block), optional(";")),

    // A block with no declarations is what the report calls a compound statement.
    block: ($) =>
      seq(
        keyword("begin"),
        separated(";", optional(choice($._declaration, $._statement))),
        keyword("end"),
        optional($.end_comment),
      ),

    // Declarations

    _declaration: ($) =>
      choice(
        $.variable_declaration,
        $.array_declaration,
        $.switch_declaration,
        $.procedure_declaration,
      ),

    variable_declaration: ($) =>
      seq(optional(field("own", keyword("own"))), field("type", $._type), names($)),

    array_declaration: ($) =>
      seq(
        optional(field("own", keyword("own"))),
        typed($, "array"),
        commaList(field("segment", $.array_segment)),
      ),

    array_segment: ($) => seq(names($), "[", commaList(field("bounds", $.bound_pair)), "]"),

    bound_pair: ($) => seq(field("low", $._expression), ":", field("high", $._expression)),

    switch_declaration: ($) =>
      seq(
        keyword("switch"),
        field("name", $.identifier),
        ":=",
        commaList(field("target", $._expression)),
      ),

    procedure_declaration: ($) =>
      seq(
        typed($, "procedure"),
        field("name", $.identifier),
        optional(field("parameters", $.parameter_list)),
        ";",
        repeat(seq(choice($.value_part, $.specification), ";")),
        statement($, "body"),
      ),

    parameter_list: ($) =>
      seq("(", optional(separated($._delimiter, field("name", $.identifier))), ")"),

    // A long delimiter is the `Ordem: (` of `Traço(a) Ordem: (n)`.
    _delimiter: ($) => choice(",", seq(")", $.long_delimiter)),

    value_part: ($) => seq(keyword("value"), names($)),

    specification: ($) => seq(field("specifier", $._specifier), names($)),

    _specifier: ($) =>
      choice(
        $._type,
        $.array_specifier,
        $.procedure_specifier,
        $.label_specifier,
        $.switch_specifier,
      ),

    array_specifier: ($) => typed($, "array"),

    procedure_specifier: ($) => typed($, "procedure"),

    label_specifier: () => keyword("label"),

    switch_specifier: () => keyword("switch"),

    _type: ($) => choice($.integer_type, $.real_type, $.boolean_type, $.string_type),

    integer_type: () => keyword("integer"),

    real_type: () => keyword("real"),

    boolean_type: () => keyword("boolean"),

    string_type: () => keyword("string"),

    // Statements

    _statement: ($) =>
      choice(
        $.block,
        $.labeled_statement,
        $.assignment,
        $.call_statement,
        $.goto_statement,
        $.if_statement,
        $.for_statement,
      ),

    labeled_statement: ($) => seq(label($), statement($, "body")),

    assignment: ($) =>
      seq(repeat1(seq(field("target", $._variable), ":=")), field("value", $._expression)),

    call_statement: ($) =>
      seq(field("name", $.identifier), optional(field("arguments", $.argument_list))),

    goto_statement: ($) => seq(keyword("goto"), field("target", $._expression)),

    if_statement: ($) =>
      prec.right(
        seq(
          ifClause($),
          statement($, "consequence"),
          optional(field("otherwise", $.else_clause)),
        ),
      ),

    else_clause: ($) => seq(keyword("else"), statement($, "body")),

    for_statement: ($) =>
      seq(
        keyword("for"),
        field("variable", $._variable),
        ":=",
        commaList(field("element", $._for_element)),
        keyword("do"),
        statement($, "body"),
      ),

    _for_element: ($) => choice($.value_element, $.step_element, $.while_element),

    value_element: ($) => field("value", $._expression),

    step_element: ($) =>
      seq(
        field("value", $._expression),
        keyword("step"),
        field("step", $._expression),
        keyword("until"),
        field("limit", $._expression),
      ),

    while_element: ($) =>
      seq(field("value", $._expression), keyword("while"), field("condition", $._expression)),

    // Expressions. Arithmetic, Boolean and designational (label) ones differ only in type.

    _expression: ($) =>
      choice(
        $._variable,
        $._transfer_function,
        $.integer,
        $.real,
        $.boolean,
        $.string,
        $.joined_string,
        $.nested_string,
        $.call_expression,
        $.parenthesized_expression,
        $.unary_expression,
        $.binary_expression,
        $.conditional_expression,
      ),

    _variable: ($) => choice($.identifier, $.index_expression),

    index_expression: ($) => seq(field("array", $.identifier), indices($)),

    call_expression: ($) =>
      seq(
        field("name", choice($.identifier, $._transfer_function)),
        field("arguments", $.argument_list),
      ),

    // In Portuguese, the function `entier` is spelt like the type keyword: `inteiro(x)`.
    _transfer_function: ($) => alias(portuguese("integer"), $.transfer_function),

    argument_list: ($) =>
      seq("(", optional(separated($._delimiter, field("argument", $._expression))), ")"),

    parenthesized_expression: parenthesized,

    // A unary sign has the precedence of addition, so `-2 ↑ 2` is -4.
    unary_expression: ($) =>
      choice(
        prec.left(PRECEDENCE.sum, seq(field("operator", SIGN), field("operand", $._expression))),
        prefixed($, PRECEDENCE.negation, operator("nao", "¬", "!")),
      ),

    binary_expression: ($) =>
      binaryOperations($._expression, [
        [PRECEDENCE.equivalence, operator("==", "≡")],
        [PRECEDENCE.implication, operator("=>", "⊃", "->")],
        [PRECEDENCE.disjunction, operator("ou", "∨", "|")],
        [PRECEDENCE.conjunction, operator("e", "∧", "&")],
        [PRECEDENCE.comparison, RELATION],
        [PRECEDENCE.sum, SIGN],
        [PRECEDENCE.product, choice(operator("*", "×"), "/", operator("div", "÷", "%"))],
        [PRECEDENCE.power, operator("^", "↑", "**")],
      ]),

    conditional_expression: ($) =>
      prec.right(
        seq(
          ifClause($),
          field("consequence", $._expression),
          keyword("else"),
          field("alternative", $._expression),
        ),
      ),

    boolean: () => choice(keyword("true"), keyword("false")),

    joined_string: ($) => seq($.string, repeat1($.string)),

    // Tokens

    integer: () => new RegExp(DIGITS),

    real: () => {
      const decimal = `(${DIGITS}|${FRACTION})`;
      return new RegExp(`${FRACTION}|(${decimal}${BLANKS})?${EXPONENT}|${decimal}[eE][+-]?[0-9]+`);
    },

    string: () => /"([^"\\\n]|\\.)*"|[“”]([^"“”\\\n]|\\.)*["“”]/,
  },
});
