/** @file Rule combinators used by every grammar. */

/**
 * One `item` or more, with `separator` between them.
 * @param {RuleOrLiteral} separator
 * @param {RuleOrLiteral} item
 */
export function separated(separator, item) {
  return seq(item, repeat(seq(separator, item)));
}

/** @param {RuleOrLiteral} item */
export function commaList(item) {
  return separated(",", item);
}

/**
 * Left-associative binary expressions, one alternative for each precedence level.
 * @param {RuleOrLiteral} operand
 * @param {[precedence: number, operator: RuleOrLiteral][]} levels
 */
export function binaryOperations(operand, levels) {
  const operations = levels.map(([precedence, operator]) =>
    prec.left(
      precedence,
      seq(field("left", operand), field("operator", operator), field("right", operand)),
    ),
  );
  return choice(...operations);
}
