//! Storing values in variables.

use super::undeclared::Need;
use super::{Checker, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Compatibility, Form, Typing, ValueRole};
use crate::frontend::ast::{Expr, Literal, Update, UpdateNotation};

impl Checker<'_> {
    pub(super) fn assignment(&mut self, targets: &mut [Expr], value: &mut Expr) {
        targets.iter_mut().for_each(|target| _ = self.target(target));
        match targets {
            [target] if self.model.types.is_dynamic_array(target.ty) => {
                self.expression_for(value, target.ty)
            }
            _ => self.expression(value),
        };
        let mut specified =
            targets.iter().filter(|target| !matches!(target.ty, TypeId::UNKNOWN | TypeId::ANY));
        let first = specified.next();
        if let Some((first, other)) =
            first.and_then(|first| Some((first, specified.find(|other| other.ty != first.ty)?)))
        {
            let problem = Typing::Role {
                role: ValueRole::Target,
                wanted: self.describe(first.ty),
                found: self.describe(other.ty),
            };
            return self.report(Diagnostic::new(problem, other.span));
        }
        if let Some(target) = first.or(targets.first()) {
            self.store(target, value);
        }
    }

    /// Checks that `value` can be assigned to `target`. Both must already be type-checked.
    pub(super) fn store(&mut self, target: &Expr, value: &Expr) {
        self.note_need(target, Need::Holds(value.ty));
        self.note_need(value, Need::Gives(target.ty));
        let (types, wanted) = (&self.model.types, target.ty);
        let (is_array, fits) = (types.rank(wanted) > 0, self.model.accepts(wanted, value.ty));
        let lacks_index = is_array
            && !types.is_aggregate(value.ty)
            && !types.is_dynamic_array(value.ty)
            && (value.ty == TypeId::ANY || !fits);
        if types.is_open(wanted) || lacks_index {
            self.report(self.whole_array(target));
        } else if !fits {
            self.report(self.with_declaration_of(
                self.mismatch(self.unstorable(target, value.ty), value, wanted),
                target,
            ));
        } else if types.holds_file(wanted) {
            self.report(Diagnostic::new(Typing::CopiedFile, value.span));
        } else if self.rules.original_shares && types.is_aggregate(wanted) {
            let warning = Compatibility::SharedValue { original: self.rules.spelling.original };
            self.report(Diagnostic::new(warning, target.span.to(value.span)));
        } else if is_array && value.ty != TypeId::UNKNOWN {
            self.warn_if_unportable(Form::ArrayAssignment, target.span);
            self.check_text_length(wanted, value);
        }
    }

    fn unstorable(&self, target: &Expr, found: TypeId) -> Typing {
        Typing::Assignment {
            target: self.quote(target.span),
            wanted: self.describe(target.ty),
            found: self.describe(found),
        }
    }

    /// Checks that a constant text fits the array of characters that it is stored in.
    pub(super) fn check_text_length(&mut self, array: TypeId, value: &Expr) {
        let Some(room) = self.model.types.text_array_length(array) else { return };
        let found = match self.model.constant(value) {
            Some(Literal::Text(text)) => text.encode_utf16().count(),
            Some(_) => 1,
            None => return,
        };
        if found as u64 > room {
            self.report(Diagnostic::new(Typing::TooManyValues { room, found }, value.span));
        } else if (found as u64) < room {
            self.warn_if_unportable(Form::ShortLiteral, value.span);
        }
    }

    pub(super) fn update(&mut self, Update { target, change, notation }: &mut Update) -> TypeId {
        self.target(target);
        self.expression(&mut change.operand);
        let ty = self.model.types.base(target.ty);
        if *notation != UpdateNotation::Compound && ty != TypeId::UNKNOWN && !ty.is_number() {
            let problem =
                Typing::Operand { operator: self.quote(change.span), found: self.describe(ty) };
            return self.reject(Diagnostic::new(problem, target.span));
        }
        match self.link(ty, change) {
            Some(result) if self.model.accepts(ty, result) => ty,
            Some(result) => self.reject(self.with_declaration_of(
                Diagnostic::new(self.unstorable(target, result), change.operand.span),
                target,
            )),
            None => self.reject(self.wrong_operands(target, std::slice::from_ref(change), ty)),
        }
    }
}
