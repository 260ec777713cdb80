/** @file Shapes of rules that recur in every grammar. */

/** One `item` or more, with `separator` between them. */
export function separated(separator, item) {
  return seq(item, repeat(seq(separator, item)));
}

export function commaList(item) {
  return separated(",", item);
}

/** Left-associative operations, from pairs of a precedence and a rule for its operators. */
export function binaryOperations(operand, levels) {
  const operation = ([precedence, operator]) =>
    prec.left(
      precedence,
      seq(field("left", operand), field("operator", operator), field("right", operand)),
    );
  return choice(...levels.map(operation));
}
