//! Reads `a > 1 e b < 2` as people mean it, in dialects where `e` binds tighter than `>`.

use std::iter::Peekable;
use std::vec::IntoIter;

use crate::base::source::Span;
use crate::frontend::ast::{Expr, ExprKind, Literal, UnaryOperator};
use crate::frontend::rules::Operator;

const NOT: u8 = 3;
const COMPARISON: u8 = 4;

/// The conventional precedence of `operator`; a higher number binds tighter.
fn precedence(operator: Operator) -> u8 {
    match operator {
        Operator::Or
        | Operator::OrElse
        | Operator::Xor
        | Operator::Implies
        | Operator::Equivalent => 1,
        Operator::And | Operator::AndThen => 2,
        Operator::Compare(_) | Operator::In => COMPARISON,
        Operator::Add
        | Operator::Subtract
        | Operator::SymmetricDifference
        | Operator::BitOr
        | Operator::BitXor => 5,
        Operator::Power => 7,
        _ => 6,
    }
}

/// Whether `operation` has both a boolean operator and a comparison outside parentheses.
pub fn mixes_logic_and_comparison(operation: &Expr) -> bool {
    has_operator(operation, &|level| level <= NOT)
        && has_operator(operation, &|level| level == COMPARISON)
}

fn has_operator(operation: &Expr, test: &impl Fn(u8) -> bool) -> bool {
    match &operation.kind {
        ExprKind::Unary { operator: UnaryOperator::Not, operand } => {
            test(NOT) || has_operator(operand, test)
        }
        ExprKind::Chain { first, links } => {
            has_operator(first, test)
                || links.iter().any(|link| {
                    test(precedence(link.operator)) || has_operator(&link.operand, test)
                })
        }
        _ => false,
    }
}

/// Turns the operators that checking resolved as bitwise back into boolean operators.
pub fn restore_logic(operation: &mut Expr) {
    match &mut operation.kind {
        ExprKind::Unary { operator, operand } => {
            if *operator == UnaryOperator::Complement {
                *operator = UnaryOperator::Not;
            }
            restore_logic(operand);
        }
        ExprKind::Chain { first, links } => {
            restore_logic(first);
            for link in links {
                link.operator = match link.operator {
                    Operator::BitAnd => Operator::And,
                    Operator::BitOr => Operator::Or,
                    Operator::BitXor => Operator::Xor,
                    other => other,
                };
                restore_logic(&mut link.operand);
            }
        }
        _ => {}
    }
}

/// Rebuilds `operation` by the conventional precedence, and gives the spans of its comparisons.
pub fn regroup(operation: &mut Expr) -> Vec<Span> {
    let placeholder = Expr::new(ExprKind::Literal(Literal::Boolean(false)), operation.span);
    let mut pieces = Vec::new();
    flatten(std::mem::replace(operation, placeholder), &mut pieces);
    let mut parser =
        PrecedenceParser { pieces: pieces.into_iter().peekable(), comparisons: Vec::new() };
    if let Some(regrouped) = parser.operation(0) {
        *operation = regrouped;
    }
    parser.comparisons
}

enum FlatItem {
    Operand(Expr),
    Not(Span),
    Binary(Operator, Span),
}

fn flatten(operation: Expr, pieces: &mut Vec<FlatItem>) {
    match operation.kind {
        ExprKind::Unary { operator: UnaryOperator::Not, operand } => {
            pieces.push(FlatItem::Not(operation.span));
            flatten(*operand, pieces);
        }
        ExprKind::Chain { first, links } => {
            flatten(*first, pieces);
            for link in links {
                pieces.push(FlatItem::Binary(link.operator, link.span));
                flatten(link.operand, pieces);
            }
        }
        _ => pieces.push(FlatItem::Operand(operation)),
    }
}

struct PrecedenceParser {
    pieces: Peekable<IntoIter<FlatItem>>,
    comparisons: Vec<Span>,
}

impl PrecedenceParser {
    /// Parses an operand and every following operator that binds tighter than `floor`.
    fn operation(&mut self, floor: u8) -> Option<Expr> {
        let mut left = match self.pieces.next()? {
            FlatItem::Operand(operand) => operand,
            FlatItem::Not(span) => {
                let operand = Box::new(self.operation(floor.max(NOT))?);
                let span = span.to(operand.span);
                Expr::new(ExprKind::Unary { operator: UnaryOperator::Not, operand }, span)
            }
            FlatItem::Binary(..) => return None,
        };
        let binds = |piece: &FlatItem| matches!(piece, FlatItem::Binary(operator, _) if precedence(*operator) > floor);
        while let Some(FlatItem::Binary(operator, span)) = self.pieces.next_if(binds) {
            left = left.then(operator, span, self.operation(precedence(operator))?);
            if precedence(operator) == COMPARISON {
                self.comparisons.push(left.span);
            }
        }
        Some(left)
    }
}
