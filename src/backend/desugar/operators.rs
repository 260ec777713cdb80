//! Lowers operators to typed IR operations and native calls.

use super::{Desugarer, unchecked};
use crate::backend::ir::{Arithmetic, Expr, Fit, Operation, Statement, WordPlace};
use crate::base::source::Span;
use crate::frontend::ast::{self, Link, ResolvedOperator, TypeId, UnaryOperator};
use crate::frontend::rules::{Operator, Relation};
use crate::runtime::library::{dynamic, set, text};

/// An operator chain (`a + b + c + ...`) is split after this many operators, to bound the IR's
/// depth.
const MAX_CHAIN_LINKS: usize = 16;

impl Desugarer<'_> {
    pub(super) fn unary(
        &mut self,
        operator: UnaryOperator,
        operand: &ast::Expr,
        &ast::Expr { ty, span, .. }: &ast::Expr,
    ) -> Expr {
        let value = self.value_as(operand, ty);
        match operator {
            UnaryOperator::Plus => value,
            UnaryOperator::Not => Expr::Not(Box::new(value)),
            UnaryOperator::Complement => {
                self.apply_operator(Operator::Subtract, ty, [Expr::constant(-1_i64), value], span)
            }
            UnaryOperator::Minus if ty == TypeId::REAL => {
                self.apply_operator(Operator::Multiply, ty, [value, Expr::constant(-1.0)], span)
            }
            UnaryOperator::Minus => {
                let zero = self.convert(Expr::Constant(0), TypeId::INTEGER, ty, span);
                self.apply_operator(Operator::Subtract, ty, [zero, value], span)
            }
        }
    }

    pub(super) fn chain(&mut self, first: &ast::Expr, links: &[Link]) -> Expr {
        let (mut value, mut ty) = (self.value(first), first.ty);
        let (mut parts, mut partial) = (Vec::new(), None);
        for (index, link) in links.iter().enumerate() {
            if index > 0 && index % MAX_CHAIN_LINKS == 0 {
                let local = *partial.get_or_insert_with(|| self.frame.local());
                parts.push(Statement::Assign(
                    WordPlace::Local(local),
                    std::mem::replace(&mut value, local.into()),
                ));
            }
            value = self.link(value, ty, link);
            ty = link.meaning.result();
        }
        if parts.is_empty() { value } else { Expr::Sequence(parts, Box::new(value)) }
    }

    pub(super) fn link(&mut self, left: Expr, ty: TypeId, link: &Link) -> Expr {
        if link.operator == Operator::In {
            return self.membership(left, ty, &link.operand, link.span);
        }
        let [left_type, right_type] = match link.meaning {
            ResolvedOperator::Usual { operands, .. } => [operands; 2],
            ResolvedOperator::Native(native) => [0, 1].map(|side| native.parameters[side].into()),
        };
        let (left, right) =
            (self.convert(left, ty, left_type, link.span), self.value(&link.operand));
        let operands = [left, self.convert(right, link.operand.ty, right_type, link.operand.span)];
        match link.meaning {
            ResolvedOperator::Usual { .. } => {
                self.apply_operator(link.operator, left_type, operands, link.span)
            }
            ResolvedOperator::Native(native) => Expr::Native(native, operands.into(), link.span),
        }
    }

    /// Applies an operator to two operands of type `ty`.
    pub(super) fn apply_operator(
        &self,
        operator: Operator,
        ty: TypeId,
        operands: [Expr; 2],
        span: Span,
    ) -> Expr {
        let native = match (operator, ty) {
            (Operator::Compare(relation), _) => return self.compare(relation, ty, operands, span),
            (Operator::AndThen | Operator::OrElse, _) => return short_circuit(operator, operands),
            (Operator::Add, _) if self.model.types.is_set(ty) => &set::UNION,
            (Operator::Subtract, _) if self.model.types.is_set(ty) => &set::DIFFERENCE,
            (Operator::Multiply, _) if self.model.types.is_set(ty) => &set::INTERSECTION,
            (Operator::SymmetricDifference, _) => &set::SYMMETRIC_DIFFERENCE,
            (Operator::Add, TypeId::TEXT) => &text::CONCATENATE,
            (Operator::Add, TypeId::DYNAMIC) => &dynamic::ADD,
            (Operator::Subtract, TypeId::DYNAMIC) => &dynamic::SUBTRACT,
            (Operator::Multiply, TypeId::DYNAMIC) => &dynamic::MULTIPLY,
            _ => return self.machine_operation(operator, ty, operands, span),
        };
        Expr::Native(native, operands.into(), span)
    }

    fn machine_operation(
        &self,
        operator: Operator,
        ty: TypeId,
        operands: [Expr; 2],
        span: Span,
    ) -> Expr {
        let arithmetic = match ty {
            TypeId::REAL if self.rules.ieee_reals => Operation::Ieee,
            TypeId::REAL => Operation::Real,
            _ => Operation::Integer,
        };
        let operation = operation(operator, arithmetic);
        let result = match (operation, operands) {
            // De Morgan's laws leave one negation instead of two, which is free in a jump.
            (Operation::And, [Expr::Not(left), Expr::Not(right)]) => {
                Expr::Not(Box::new(Expr::binary(Operation::Or, *left, *right, span)))
            }
            (Operation::Or, [Expr::Not(left), Expr::Not(right)]) => {
                Expr::Not(Box::new(Expr::binary(Operation::And, *left, *right, span)))
            }
            (_, operands) => Expr::Binary(operation, Box::new(operands), span),
        };
        match operation {
            Operation::Integer(_) if self.rules.wraps_integers => {
                Expr::Fit(Box::new(result), Fit::Wrap, span)
            }
            _ => result,
        }
    }

    pub(super) fn compare(
        &self,
        relation: Relation,
        ty: TypeId,
        operands: [Expr; 2],
        span: Span,
    ) -> Expr {
        match ty {
            TypeId::REAL => {
                Expr::Binary(Operation::CompareReals(relation), Box::new(operands), span)
            }
            TypeId::TEXT | TypeId::DYNAMIC => {
                let native =
                    if ty == TypeId::TEXT { self.rules.compare_texts } else { &dynamic::COMPARE };
                let order = Expr::Native(native, operands.into(), span);
                Expr::binary(Operation::Compare(relation), order, Expr::Constant(0), span)
            }
            _ if self.model.types.is_set(ty) => self.compare_sets(relation, operands, span),
            _ => Expr::Binary(Operation::Compare(relation), Box::new(operands), span),
        }
    }
}

fn short_circuit(operator: Operator, [left, right]: [Expr; 2]) -> Expr {
    match operator {
        Operator::AndThen => Expr::conditional(left, right, Expr::constant(false)),
        _ => Expr::conditional(left, Expr::constant(true), right),
    }
}

fn operation(operator: Operator, arithmetic: fn(Arithmetic) -> Operation) -> Operation {
    match operator {
        Operator::Add => arithmetic(Arithmetic::Add),
        Operator::Subtract => arithmetic(Arithmetic::Subtract),
        Operator::Multiply => arithmetic(Arithmetic::Multiply),
        Operator::Divide | Operator::Quotient => arithmetic(Arithmetic::Divide),
        Operator::Remainder => Operation::Remainder,
        Operator::And => Operation::And,
        Operator::Or => Operation::Or,
        Operator::Xor => Operation::Compare(Relation::NotEqual),
        Operator::Implies => Operation::Compare(Relation::LessOrEqual),
        Operator::Equivalent => Operation::Compare(Relation::Equal),
        _ => unchecked(),
    }
}
