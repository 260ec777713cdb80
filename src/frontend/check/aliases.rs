//! Names that stand for something else: a field inside `with`, or a function's result.

use super::{Checker, Symbol, SymbolId, SymbolKind, Type, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Naming, Noun, Typing};
use crate::frontend::ast::{Expr, ExprKind, Name, Passing, With};

impl Checker<'_> {
    pub(super) fn with(&mut self, With { record, body, alias }: &mut With) {
        let ty = self.expression(record);
        let error = match self.model.types[ty] {
            // Every field would be reported as an unknown name, so the body is not checked.
            Type::Unknown => return,
            Type::Record(_) if self.model.is_variable(record) => None,
            Type::Record(_) => Some(Diagnostic::new(
                Naming::NotAssignable { text: self.quote(record.span), is: Noun::Value },
                record.span,
            )),
            _ => Some(Diagnostic::new(
                Typing::NotARecord {
                    text: self.quote(record.span),
                    found: self.describe(ty),
                    record: self.nouns().record,
                },
                record.span,
            )),
        };
        if let Some(error) = error {
            return self.report(error);
        }
        let symbol = Symbol::new("", None, self.context.routine, SymbolKind::Variable(ty));
        let symbol =
            *alias.insert(self.model.add(Symbol { passing: Some(Passing::Reference), ..symbol }));
        self.with_records.push((symbol, ty));
        self.scoped_body(body);
        self.with_records.pop();
    }

    /// Inside `with r do`, rewrites the bare field name `x` as `r.x`.
    pub(super) fn qualify(&self, expression: &mut Expr) {
        self.join_qualified(expression);
        let ExprKind::Name(field @ Name { symbol: None, .. }) = &expression.kind else { return };
        let has_field = |&&(_, ty): &&(SymbolId, TypeId)| {
            self.model.types.field(ty, &self.rules.key(&field.text)).is_some()
        };
        if let Some(&(alias, _)) = self.with_records.iter().rev().find(has_field) {
            let record = Expr::new(
                ExprKind::Name(Name { symbol: Some(alias), ..Name::new("", field.span) }),
                field.span,
            );
            expression.kind = ExprKind::Field { record: Box::new(record), field: field.clone() };
        }
    }

    /// The variable for the result of `function`, if the code being checked is inside that
    /// function.
    pub(super) fn result_variable(&self, function: SymbolId) -> Option<SymbolId> {
        let variable = self.model.signature(function)?.result_variable?;
        self.model.encloses(function, self.context.routine).then_some(variable)
    }
}
