//! Expressions other than operations and calls.

use super::calls::Usage;
use super::{Checker, SymbolKind, Type, TypeId};
use crate::ast::{Call, Expr, ExprKind, Literal, Name};
use crate::diagnostics::catalog::{
    Counted, Form, NameHint, NameKind, Naming, Role, TypeHint, Typing,
};
use crate::diagnostics::{Diagnostic, OneOf, Quoted, suggest};

impl Checker<'_> {
    /// Checks an expression that must give a value, and records its type.
    pub(super) fn expression(&mut self, expression: &mut Expr) -> TypeId {
        expression.ty = match &mut expression.kind {
            ExprKind::Literal(Literal::Integer(_)) => TypeId::INTEGER,
            ExprKind::Literal(Literal::Real(_)) => TypeId::REAL,
            ExprKind::Literal(Literal::Boolean(_)) => TypeId::BOOLEAN,
            ExprKind::Literal(Literal::Text(_)) => TypeId::TEXT,
            ExprKind::Name(name) => match self
                .resolve(name, NameKind::Value)
                .map(|id| (id, &self.model[id].kind))
            {
                Some((_, &(SymbolKind::Variable(ty) | SymbolKind::Constant(ty, _)))) => ty,
                Some((id, SymbolKind::Type(_))) => {
                    self.refuse(self.wrong_kind(name, id, NameKind::Value))
                }
                Some(_) => {
                    expression.kind =
                        ExprKind::Call(Box::new(Call::new(name.clone(), Vec::new(), name.span)));
                    self.expression(expression)
                }
                None => TypeId::UNKNOWN,
            },
            ExprKind::Index { array, indices } => self.element(array, indices),
            ExprKind::Field { record, field } => self.field(record, field),
            ExprKind::Call(call) => match self.call(call, Usage::Value) {
                TypeId::VOID => {
                    let error = Diagnostic::new(
                        Typing::NoResult { name: call.name.text.clone() },
                        call.name.span,
                    );
                    self.refuse(self.with_declaration(error, call.name.symbol))
                }
                result => result,
            },
            ExprKind::Unary { .. } | ExprKind::Chain { .. } => self.operation(expression),
            ExprKind::Parenthesized(inner) => self.expression(inner),
            ExprKind::Formatted { .. } => {
                self.refuse(Diagnostic::new(Typing::MisplacedFormat, expression.span))
            }
            ExprKind::Invalid(error) => {
                self.blame(error);
                TypeId::UNKNOWN
            }
        };
        expression.ty
    }

    /// Checks an expression that is given a value.
    pub(super) fn target(&mut self, target: &mut Expr) -> TypeId {
        if let ExprKind::Name(name) = &mut target.kind {
            let Some(id) = self.resolve(name, NameKind::Variable) else { return TypeId::UNKNOWN };
            target.ty = match &self.model[id].kind {
                SymbolKind::Variable(ty) => *ty,
                kind => {
                    let problem =
                        Naming::NotAssignable { text: name.text.clone(), is: kind.name_kind() };
                    let mut error =
                        self.with_declaration(Diagnostic::new(problem, name.span), Some(id));
                    if self.context.routine == Some(id) {
                        error = error.with_hint(NameHint::UseReturn {
                            keyword: self.rules.spelling.return_keyword,
                        });
                    }
                    self.refuse(error)
                }
            };
        } else if self.expression(target) != TypeId::UNKNOWN && !self.is_variable(target) {
            let problem =
                Naming::NotAssignable { text: self.quote(target.span), is: NameKind::Value };
            target.ty = self.refuse(Diagnostic::new(problem, target.span));
        }
        target.ty
    }

    /// Whether a checked expression is a variable or a part of one.
    pub(super) fn is_variable(&self, expression: &Expr) -> bool {
        let kind = expression.variable().and_then(|name| self.model.kind_of(name));
        matches!(kind, Some(SymbolKind::Variable(_)))
    }

    fn element(&mut self, array: &mut Expr, indices: &mut [Expr]) -> TypeId {
        let whole = self.expression(array);
        for index in indices.iter_mut() {
            self.expect(index, TypeId::INTEGER, Role::Index);
        }
        let element = indices.iter().try_fold(whole, |ty, _| match self.model.types[ty] {
            Type::Array { element, .. } => Some(element),
            Type::Unknown => Some(ty),
            _ => None,
        });
        if let Some(element) = element {
            if matches!(array.kind, ExprKind::Index { .. }) && element != TypeId::UNKNOWN {
                self.uses(Form::ChainedIndices, array.span);
            }
            return element;
        }
        let error = match self.model.types.rank(whole) {
            0 if whole == TypeId::TEXT => {
                let problem = Typing::NotAnArray {
                    text: self.quote(array.span),
                    found: self.describe(whole),
                };
                Diagnostic::new(problem, array.span)
                    .with_hint(TypeHint::Substring { function: self.rules.spelling.letter_of_text })
            }
            0 => {
                let problem = Typing::NotAnArray {
                    text: self.quote(array.span),
                    found: self.describe(whole),
                };
                self.with_declaration(
                    Diagnostic::new(problem, array.span),
                    array.variable().and_then(|name| name.symbol),
                )
            }
            _ => self.index_count(array, indices.len()),
        };
        self.refuse(error)
    }

    pub(super) fn index_count(&self, array: &Expr, found: usize) -> Diagnostic {
        let wanted = self.model.types.rank(array.ty);
        let problem = Typing::IndexCount {
            text: self.quote(array.span),
            wanted,
            found,
            noun: Counted::Indices(wanted),
        };
        self.with_declaration(
            Diagnostic::new(problem, array.span),
            array.variable().and_then(|name| name.symbol),
        )
    }

    fn field(&mut self, record: &mut Expr, name: &Name) -> TypeId {
        let ty = self.expression(record);
        if let Some(field) = self.model.types.field(ty, &self.rules.key(&name.text)) {
            return field.ty;
        }
        let text = self.quote(record.span);
        let error = match &self.model.types[ty] {
            Type::Unknown => return ty,
            Type::Array { .. } => self.whole_array(record),
            Type::Record(fields) => {
                let keys = || fields.iter().map(|field| field.key.as_str());
                let fields = OneOf(keys().take(12).map(|key| Quoted(key.to_owned())).collect());
                let error = Diagnostic::new(
                    Naming::UnknownField { record: text, name: name.text.clone(), fields },
                    name.span,
                );
                match suggest::nearest(&name.text, keys()) {
                    Some(meant) => error
                        .with_hint(NameHint::Meant { name: meant.to_owned() })
                        .with_edit(name.span, meant),
                    None => error,
                }
            }
            _ => {
                Diagnostic::new(Typing::NotARecord { text, found: self.describe(ty) }, record.span)
            }
        };
        self.refuse(error)
    }
}
