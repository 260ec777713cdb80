//! The values of expressions.

use super::thunks::Actual;
use super::{Desugarer, unchecked};
use crate::backend::ir::Expr;
use crate::frontend::ast::{self, ExprKind, Literal, Name, TypeId};
use crate::frontend::check::{SymbolKind, Type};
use crate::runtime::library::pointer;

impl Desugarer<'_> {
    /// The word for an expression: its value, or its address if it is an array or a record.
    pub(super) fn value(&mut self, expression: &ast::Expr) -> Expr {
        if let Some(constant) = self.model.constant(expression) {
            return literal(constant);
        }
        match &expression.kind {
            ExprKind::Name(name) => self.named(name, expression),
            ExprKind::Index { array, indices } if expression.ty == TypeId::LABEL => {
                let switch = self.value_as(array, TypeId::SWITCH);
                let position = indices.iter().map(|index| self.value_as(index, TypeId::INTEGER));
                Expr::IndirectCall(Box::new(switch), position.collect(), expression.span)
            }
            ExprKind::Index { .. } | ExprKind::Field { .. } | ExprKind::Dereference(_) => {
                self.stored(expression)
            }
            ExprKind::Call(call) => self.call(call, expression.ty),
            ExprKind::Unary { operator, operand } => self.unary(*operator, operand, expression),
            ExprKind::Chain { first, links } => self.chain(first, links),
            ExprKind::Conditional(parts) => {
                let [condition, then, otherwise] = &**parts;
                let condition = self.value_as(condition, TypeId::BOOLEAN);
                let [then, otherwise] =
                    [then, otherwise].map(|value| self.value_as(value, expression.ty));
                Expr::conditional(condition, then, otherwise)
            }
            ExprKind::Parenthesized(inner) => self.value(inner),
            ExprKind::Set(members) => self.set_value(members),
            ExprKind::Assignment(parts) => self.assignment_value(parts),
            ExprKind::Update(update) => self.update_value(update),
            ExprKind::Address(variable) => self.pointer_to(variable),
            ExprKind::List(items) => self.array_constructor(items, expression.ty, expression.span),
            ExprKind::Literal(_) | ExprKind::Formatted { .. } | ExprKind::Invalid(_) => unchecked(),
        }
    }

    fn named(&mut self, name: &Name, expression: &ast::Expr) -> Expr {
        let Some(symbol) = name.symbol else { unchecked() };
        match self.model[symbol].kind {
            SymbolKind::Routine(_)
                if matches!(
                    self.model.types[expression.ty],
                    Type::Routine { parameters: Some(_), .. }
                ) =>
            {
                self.closure(self.declared[&symbol])
            }
            SymbolKind::Routine(_) | SymbolKind::Builtin(_) => {
                self.routine_value(symbol, name.span)
            }
            SymbolKind::Switch => self.closure(self.declared[&symbol]),
            SymbolKind::Label => {
                let (label, routine, depth) = self.label(name);
                Expr::LabelValue(routine, label, Box::new(self.frame_address(depth)))
            }
            _ => match self.actual(expression) {
                Actual::ByName(parameter) => self.evaluate(parameter),
                Actual::Expression(_) => self.stored(expression),
            },
        }
    }

    fn pointer_to(&mut self, variable: &ast::Expr) -> Expr {
        match &variable.kind {
            // `@p^` is `p`, and must compare equal to it.
            ExprKind::Dereference(inner) if !self.model.types.is_file(inner.ty) => {
                self.value(inner)
            }
            _ => Expr::Native(
                &pointer::REFERENCE,
                vec![self.place(variable).address()],
                variable.span,
            ),
        }
    }

    fn stored(&mut self, variable: &ast::Expr) -> Expr {
        let target = self.target(variable);
        self.load(target, variable.ty, variable.span)
    }
}

fn literal(literal: Literal) -> Expr {
    match literal {
        Literal::Integer(value) => Expr::constant(value),
        Literal::Real(value) => Expr::constant(value),
        Literal::Boolean(value) => Expr::constant(value),
        Literal::Character(unit) => Expr::Constant(unit.into()),
        Literal::Nil => Expr::Constant(0),
        Literal::Text(text) => Expr::Text(text),
    }
}
