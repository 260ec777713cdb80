//! Expressions other than operations, calls and parts of variables.

use super::calls::CallUsage;
use super::undeclared::Need;
use super::{Checker, Signature, SymbolId, SymbolKind, Type, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Form, NameKind, Typing, ValueRole};
use crate::base::source::Span;
use crate::frontend::ast::{Call, Expr, ExprKind, Interval, Literal, Name};
use crate::frontend::rules::{Definition, Nouns, Results};

impl Checker<'_> {
    /// Checks an expression that must give a value, and records its type.
    pub(super) fn expression(&mut self, expression: &mut Expr) -> TypeId {
        self.expression_for(expression, TypeId::UNKNOWN)
    }

    /// Like [`Self::expression`], where the `wanted` type decides the meaning: a number may be a
    /// label, and a routine's name may be the routine itself rather than a call.
    pub(super) fn expression_for(&mut self, expression: &mut Expr, wanted: TypeId) -> TypeId {
        self.qualify(expression);
        if let Some(element) = self.model.types.zero_based_element(wanted)
            && let Some(array) = self.array_constructor(expression, element)
        {
            return array;
        }
        let declared = match &mut expression.kind {
            ExprKind::Literal(Literal::Integer(label)) if wanted == TypeId::LABEL => {
                expression.kind = ExprKind::Name(Name::new(label.to_string(), expression.span));
                self.expression_for(expression, wanted)
            }
            ExprKind::Literal(Literal::Integer(_)) => TypeId::INTEGER,
            ExprKind::Literal(Literal::Real(_)) => TypeId::REAL,
            ExprKind::Literal(Literal::Boolean(_)) => TypeId::BOOLEAN,
            ExprKind::Literal(Literal::Character(_)) => TypeId::CHARACTER,
            ExprKind::Literal(Literal::Nil) => TypeId::NIL,
            ExprKind::Literal(Literal::Text(_)) => TypeId::TEXT,
            ExprKind::Name(name) => self.name(name, wanted).unwrap_or_else(|call| {
                expression.kind = ExprKind::Call(call);
                self.expression(expression)
            }),
            ExprKind::Index { array, indices } => match self.element(array, indices) {
                TypeId::ANY if wanted == TypeId::LABEL && indices.len() == 1 => TypeId::LABEL,
                element => element,
            },
            ExprKind::Field { record, field } => self.field(record, field),
            ExprKind::Dereference(pointer) => {
                let ty = self.expression(pointer);
                self.model
                    .types
                    .referent(ty)
                    .unwrap_or_else(|| self.reject(self.not_a_pointer(pointer)))
            }
            ExprKind::Address(variable) => self.address(variable, expression.span),
            ExprKind::Call(call) => self.function_call(call),
            ExprKind::Unary { .. } | ExprKind::Chain { .. } => self.operation(expression),
            ExprKind::Conditional(parts) => self.conditional(parts, wanted),
            ExprKind::Parenthesized(inner) => self.expression_for(inner, only_label(wanted)),
            ExprKind::Set(members) => self.set_value(members),
            ExprKind::List(_) => self.reject(self.misplaced_list(expression.span)),
            ExprKind::Assignment(parts) => {
                let [target, value] = &mut **parts;
                self.assignment(std::slice::from_mut(target), value);
                target.ty
            }
            ExprKind::Update(update) => self.update(update),
            ExprKind::Formatted { .. } => {
                self.reject(Diagnostic::new(Typing::MisplacedFormat, expression.span))
            }
            ExprKind::Invalid(error) => {
                self.mark_failed(error);
                TypeId::UNKNOWN
            }
        };
        expression.ty = self.model.types.base(declared);
        self.note_need(expression, Need::Gives(wanted));
        expression.ty
    }

    /// The type of a bare name; or, as `Err`, the call that the name makes if it is a routine's.
    fn name(&mut self, name: &mut Name, wanted: TypeId) -> Result<TypeId, Box<Call>> {
        let kind = if wanted == TypeId::LABEL { NameKind::Label } else { NameKind::Value };
        let Some(id) = self.resolve(name, kind) else { return Ok(TypeId::UNKNOWN) };
        let takes_routine = matches!(self.model.types[wanted], Type::Routine { .. } | Type::Any);
        Ok(match self.model[id].kind {
            _ if self.model.is_routine(id) && takes_routine => self.routine_value(name, id, wanted),
            SymbolKind::Routine(Signature { result, .. })
                if let (Results::Variable(_), Some(variable)) =
                    (self.rules.results, self.result_variable(id)) =>
            {
                name.symbol = Some(variable);
                result
            }
            _ if self.model.is_routine(id) => {
                self.warn_if_unportable(Form::BareCall, name.span);
                return Err(Box::new(Call::new(name.clone(), Vec::new(), name.span)));
            }
            SymbolKind::Variable(ty) | SymbolKind::Constant(ty, _) => ty,
            SymbolKind::Label => TypeId::LABEL,
            SymbolKind::Switch => TypeId::SWITCH,
            _ => self.reject(self.wrong_kind(name, id, kind)),
        })
    }

    fn routine_value(&mut self, name: &Name, id: SymbolId, wanted: TypeId) -> TypeId {
        let is_typed =
            matches!(self.model.types[wanted], Type::Routine { parameters: Some(_), .. });
        let (parameters, result) = match &self.model[id].kind {
            SymbolKind::Routine(signature) => {
                (is_typed.then(|| signature.parameters.clone()), signature.result)
            }
            SymbolKind::Builtin(builtin) => match builtin.definition {
                Definition::Routine([first, ..]) if !is_typed => (None, first.result.into()),
                _ => {
                    return self.reject(Diagnostic::new(
                        Typing::NotPassable {
                            name: name.text.clone(),
                            routine: self.nouns().routine,
                        },
                        name.span,
                    ));
                }
            },
            kind => return kind.variable_type().unwrap_or(TypeId::UNKNOWN),
        };
        self.note_escape(id);
        self.model.types.add(Type::Routine { parameters, result })
    }

    fn set_value(&mut self, members: &mut [Interval]) -> TypeId {
        let mut values = members
            .iter_mut()
            .flat_map(|member| std::iter::once(&mut member.first).chain(&mut member.last));
        let Some(first) = values.next() else { return TypeId::EMPTY_SET };
        let element = self.ordinal(first);
        values.for_each(|value| _ = self.expect(value, element, ValueRole::Member));
        if element == TypeId::UNKNOWN {
            element
        } else {
            self.model.types.add(Type::Set { element })
        }
    }

    pub(super) fn misplaced_list(&self, span: Span) -> Diagnostic {
        Diagnostic::new(Typing::MisplacedList { array: self.nouns().array }, span)
    }

    pub(super) fn not_a_pointer(&self, value: &Expr) -> Diagnostic {
        let problem =
            Typing::NotAPointer { text: self.quote(value.span), found: self.describe(value.ty) };
        self.with_declaration_of(Diagnostic::new(problem, value.span), value)
    }

    fn function_call(&mut self, call: &mut Call) -> TypeId {
        match self.call(call, CallUsage::Value) {
            TypeId::VOID => {
                let Nouns { procedure, function, .. } = self.nouns();
                let error = Diagnostic::new(
                    Typing::NoResult { name: call.name.text.clone(), procedure, function },
                    call.name.span,
                );
                self.reject(self.with_declaration(error, call.name.symbol))
            }
            result => result,
        }
    }

    fn conditional(
        &mut self,
        [condition, then, otherwise]: &mut [Expr; 3],
        wanted: TypeId,
    ) -> TypeId {
        self.condition(condition);
        let [first, second] = [&mut *then, &mut *otherwise]
            .map(|value| self.expression_for(value, only_label(wanted)));
        self.model.types.either(first, second).unwrap_or_else(|| {
            match self.model.types.rank(first) {
                0 => self.reject(self.role_mismatch(otherwise, first, ValueRole::Alternative)),
                _ => self.reject(self.whole_array(then)),
            }
        })
    }

    pub(super) fn condition(&mut self, condition: &mut Expr) {
        let found = self.expression(condition);
        if self.model.types.accepts(TypeId::BOOLEAN, found) {
            return;
        }
        let (spelling, text) = (self.rules.spelling, self.quote(condition.span));
        let (equal, quote) = (spelling.equal, spelling.quote);
        let example = match found {
            TypeId::TEXT => format!("{text} {equal} {quote}sim{quote}"),
            TypeId::CHARACTER => format!("{text} {equal} 's'"),
            _ if found.is_number() => format!("{text} > 0"),
            _ => format!("x {equal} y"),
        };
        let problem = Typing::Condition { found: self.describe(found), example };
        self.report(Diagnostic::new(problem, condition.span));
    }
}

/// The wanted type to pass down to a subexpression. There a routine's name is always a call, but a
/// number may still be a label.
fn only_label(wanted: TypeId) -> TypeId {
    if wanted == TypeId::LABEL { wanted } else { TypeId::UNKNOWN }
}
