/**
 * @file VisuAlg 3.0.7, with what version 2.5 adds.
 *
 * Each statement takes one line, so line ends are tokens. Mistakes that VisuAlg ignores have nodes
 * of their own (`surplus`, `ignored_text`, `foreign_comment`), which lowering warns about.
 */

import { call, fieldOf, indices, parenthesized, prefixed } from "../common/expressions.js";
import { binaryOperations, commaList, separated } from "../common/rules.js";
import * as tokens from "../common/tokens.js";

const { keyword, keywords, spellings, BLANKS, MASK } = tokens;

/** Operator precedence, as in Pascal: `e` and `ou` bind tighter than comparisons. */
const PRECEDENCE = { comparison: 1, sum: 2, product: 3, power: 4, unary: 5 };

/** Only the structural keywords are reserved, because students use the others as identifiers. */
const RESERVED = `
  var início fimalgoritmo fimregistro procedimento fimprocedimento função fimfunção retorne
  se então senão fimse escolha caso outrocaso fimescolha para até faça fimpara
  enquanto fimenquanto repita fimrepita interrompa não verdadeiro falso`;

/** @typedef {GrammarSymbols<string>} Symbols */

/**
 * A keyword after which VisuAlg ignores the rest of the line.
 * @param {Symbols} $
 * @param {string} word
 */
const lastWord = ($, word) => seq(keyword(word), optional($.ignored_text));

/**
 * The rest of a line that opens a block, such as `x > 0 entao`, or an `invalid` token if error
 * recovery masked it.
 * @param {Symbols} $
 * @param {RuleOrLiteral[]} parts
 */
const header = ($, ...parts) =>
  seq(choice(seq(...parts), field("invalid", $.invalid)), $._line_end);

/** @param {Symbols} $ */
const body = ($) => optional(field("body", $.block));

/**
 * @param {Symbols} $
 * @param {string} closer
 */
const routineBody = ($, closer) =>
  seq(
    $._line_end,
    repeat($._section),
    lastWord($, "início"),
    $._line_end,
    body($),
    lastWord($, closer),
  );

export default grammar({
  name: "visualg",

  word: ($) => $.identifier,

  extras: ($) => [tokens.blank, $.comment, $.foreign_comment],

  reserved: {
    global: () => RESERVED.trim().split(/\s+/).map(spellings),
    none: () => [],
  },

  supertypes: ($) => [$._section, $._routine, $._type, $._statement, $._expression],

  // Whether `tipo` opens a section or names a variable shows only in the token after it.
  conflicts: ($) => [[$.variable_section], [$._routine_and_variables]],

  rules: {
    program: ($) =>
      seq(
        repeat("\n"),
        $.heading,
        $._line_end,
        repeat(choice($._section, $._routine_and_variables, seq($._directive, $._line_end))),
        lastWord($, "início"),
        $._line_end,
        optional(field("body", alias($._main_block, $.block))),
        keyword("fimalgoritmo"),
        repeat("\n"),
        optional($.trailing_text),
      ),

    heading: ($) =>
      seq(
        keyword("algoritmo"),
        choice(
          seq(field("name", $.string), optional($.ignored_text)),
          field("name", $.unclosed_string),
        ),
      ),

    _directive: ($) => choice($.file_directive, $.console_directive),

    file_directive: ($) => seq(keyword("arquivo"), field("name", $.string)),

    console_directive: () => keyword("dos"),

    _line_end: () => seq(optional(";"), repeat1("\n")),

    // Declarations

    _section: ($) => choice($.variable_section, $.constant_section, $.type_section),

    variable_section: ($) =>
      seq(
        keywords("var", "variável"),
        optional($.variables),
        $._line_end,
        repeat(seq($.variables, $._line_end)),
      ),

    constant_section: ($) =>
      seq(keyword("const"), optional($.constant), $._line_end, repeat(seq($.constant, $._line_end))),

    type_section: ($) =>
      seq(
        keyword("tipo"),
        optional($.type_definition),
        $._line_end,
        repeat(seq($.type_definition, $._line_end)),
      ),

    variables: ($) =>
      seq(commaList(field("name", $._declared_name)), ":", field("type", $._type)),

    _declared_name: ($) => choice($.identifier, alias($._section_word, $.identifier)),

    _section_word: () => keywords("variável", "const", "tipo", "arquivo", "dos"),

    constant: ($) => seq(field("name", $.identifier), "=", field("value", $._expression)),

    type_definition: ($) => seq(field("name", $.identifier), "=", field("type", $._type)),

    _type: ($) => choice($.named_type, $.array_type, $.record_type),

    named_type: ($) => $.identifier,

    array_type: ($) =>
      seq(
        keyword("vetor"),
        "[",
        commaList(field("index", $.range)),
        "]",
        keyword("de"),
        field("element", $._type),
      ),

    range: ($) => seq(field("low", $._low_bound), "..", field("high", $._expression)),

    // The lower bound cannot be a real, or `1..5` would be scanned as `1.` followed by `.5`.
    _low_bound: ($) => choice($.integer, $.identifier, alias($._signed_bound, $.unary_expression)),

    _signed_bound: ($) => seq(field("operator", choice("+", "-")), field("operand", $._low_bound)),

    record_type: ($) =>
      seq(
        keyword("registro"),
        $._line_end,
        repeat(seq(field("field", $.variables), $._line_end)),
        keyword("fimregistro"),
      ),

    // Declarations of global variables may continue after a routine, without a new `var`.
    _routine_and_variables: ($) =>
      seq($._routine, $._line_end, repeat(seq($.variables, $._line_end))),

    _routine: ($) => choice($.procedure, $.function),

    procedure: ($) =>
      seq(
        keyword("procedimento"),
        field("name", $.identifier),
        optional(field("parameters", $.parameter_list)),
        routineBody($, "fimprocedimento"),
      ),

    function: ($) =>
      seq(
        keyword("função"),
        field("name", $.identifier),
        optional(field("parameters", $.parameter_list)),
        ":",
        field("result", $._type),
        routineBody($, "fimfunção"),
      ),

    parameter_list: ($) => seq("(", optional(separated(";", $.parameters)), ")"),

    parameters: ($) =>
      seq(
        optional(field("reference", keyword("var"))),
        commaList(field("name", $.identifier)),
        ":",
        field("type", $._type),
      ),

    // Statements

    // VisuAlg accepts a routine declaration even among the main program's statements.
    _main_block: ($) => repeat1(seq(choice($._statement, $._routine), $._line_end)),

    block: ($) => repeat1(seq(choice($._statement, $.halt_statement), $._line_end)),

    _statement: ($) =>
      choice(
        $.assignment,
        $.call_statement,
        $.if_statement,
        $.select_statement,
        $.for_statement,
        $.while_statement,
        $.repeat_statement,
        $.break_statement,
        $.return_statement,
        $.command,
        $.invalid,
      ),

    assignment: ($) =>
      seq(
        field("target", $._target),
        choice("<-", ":="),
        field("value", $._expression),
        optional($.surplus),
      ),

    _target: ($) =>
      choice(
        $.identifier,
        alias($._command_word, $.identifier),
        alias($._element_target, $.index_expression),
        alias($._field_target, $.field_expression),
      ),

    _command_word: () => keywords("aleatório", "timer", "tempo", "eco", "cronômetro", "debug"),

    _element_target: ($) => seq(field("array", $._target), $._indices),

    _field_target: ($) => fieldOf($, $._target),

    call_statement: ($) =>
      seq(
        field("name", choice($.identifier, alias($._tempo, $.identifier))),
        optional(seq(field("arguments", $.argument_list), optional($.surplus))),
      ),

    // `tempo(500)` is a call and not a command, since a program may have a procedure of that name.
    _tempo: () => prec(1, keyword("tempo")),

    if_statement: ($) =>
      seq(
        keyword("se"),
        $._guarded_block,
        repeat(field("alternative", $.else_if_clause)),
        optional(field("otherwise", $.else_clause)),
        lastWord($, "fimse"),
      ),

    else_if_clause: ($) => seq(keyword("senão"), keyword("se"), $._guarded_block),

    else_clause: ($) =>
      seq(
        keyword("senão"),
        optional(choice($.ignored_text, alias($._lone_if, $.ignored_text))),
        $._line_end,
        body($),
      ),

    _lone_if: () => keyword("se"),

    _guarded_block: ($) =>
      seq(header($, field("condition", $._expression), keyword("então")), body($)),

    select_statement: ($) =>
      seq(
        keyword("escolha"),
        header($, field("subject", $._expression), optional(keyword("faça"))),
        optional(field("skipped", $.block)),
        repeat(field("case", $.case_clause)),
        optional(field("case", $.default_clause)),
        lastWord($, "fimescolha"),
      ),

    case_clause: ($) => seq(keyword("caso"), header($, commaList(field("label", $.label))), body($)),

    label: ($) =>
      seq(
        field("first", $._expression),
        optional(seq(keyword("até"), field("last", $._expression))),
      ),

    default_clause: ($) => seq(lastWord($, "outrocaso"), $._line_end, body($)),

    for_statement: ($) =>
      seq(
        keyword("para"),
        header(
          $,
          field("counter", $._target),
          choice(keyword("de"), "<-", ":="),
          field("first", $._expression),
          keyword("até"),
          field("last", $._expression),
          optional(seq(keyword("passo"), field("step", $._expression))),
          keyword("faça"),
        ),
        body($),
        lastWord($, "fimpara"),
      ),

    while_statement: ($) =>
      seq(
        keyword("enquanto"),
        header($, field("condition", $._expression), keyword("faça")),
        body($),
        lastWord($, "fimenquanto"),
      ),

    repeat_statement: ($) =>
      seq(
        lastWord($, "repita"),
        $._line_end,
        body($),
        choice(
          seq(keyword("até"), field("condition", $._expression), optional($.surplus)),
          seq(keyword("até"), field("invalid", $.invalid)),
          lastWord($, "fimrepita"),
        ),
      ),

    break_statement: () => keyword("interrompa"),

    return_statement: ($) =>
      seq(keyword("retorne"), optional(seq(field("value", $._expression), optional($.surplus)))),

    halt_statement: () => keyword("fimalgoritmo"),

    // Commands such as `timer 500` and `eco off`, whose arguments take no parentheses.
    command: ($) => {
      /** @type {(word: string, ...parts: RuleOrLiteral[]) => Rule} */
      const command = (word, ...parts) => seq(field("name", keyword(word)), ...parts);
      const setting = field("argument", $.switch);
      const value = field("argument", $._expression);
      return choice(
        command("aleatório", optional(choice(setting, commaList(value)))),
        command("timer", optional(choice(setting, value))),
        command("tempo", choice(setting, value)),
        command("eco", setting),
        command("cronômetro", setting),
        command("debug", value),
      );
    },

    switch: () => keywords("on", "off"),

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

    index_expression: ($) => seq(field("array", $._variable), $._indices),

    _indices: indices,

    field_expression: ($) => fieldOf($, $._variable),

    call_expression: call,

    // VisuAlg also accepts `;` between the arguments of its functions.
    argument_list: ($) =>
      seq("(", optional(separated(choice(",", ";"), choice($._expression, $.formatted))), ")"),

    formatted: ($) =>
      seq(
        field("value", $._expression),
        ":",
        field("layout", $._expression),
        optional(seq(":", field("layout", $._expression))),
      ),

    parenthesized_expression: parenthesized,

    unary_expression: ($) => prefixed($, PRECEDENCE.unary, choice("+", "-", keyword("não"))),

    binary_expression: ($) =>
      binaryOperations($._expression, [
        [PRECEDENCE.comparison, choice("=", "<>", "<", "<=", ">", ">=")],
        [PRECEDENCE.sum, choice("+", "-", keywords("ou", "xou"))],
        [PRECEDENCE.product, choice("*", "/", "\\", "%", keywords("div", "mod", "módulo", "e"))],
        [PRECEDENCE.power, "^"],
      ]),

    boolean: () => keywords("verdadeiro", "falso"),

    // Mistakes that VisuAlg ignores

    surplus: () => repeat1(choice(")", "]")),

    ignored_text: ($) => {
      const piece = choice(reserved("none", $.identifier), $.string, $._character);
      return prec.right(seq(piece, repeat(choice(piece, ";"))));
    },

    _character: () => token(prec(-1, new RegExp(`[^\\n${BLANKS}${MASK}]`))),

    foreign_comment: () => /([{}#]|\/\*|\*\/)[^\n]*/,

    unclosed_string: () => /"[^"\n]*/,

    // Tokens

    identifier: () => tokens.identifier,

    integer: () => tokens.integer,

    real: () => /[0-9]+(\.[0-9]*|(\.[0-9]*)?[eE][+-]?[0-9]+)/,

    string: () => tokens.quotedText,

    comment: () => tokens.lineComment,

    invalid: () => tokens.masked,

    trailing_text: () => tokens.restOfFile,
  },
});
