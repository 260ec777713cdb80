//! Choosing a case by a value.

use std::collections::BTreeMap;

use super::{Checker, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Form, Naming, Role, TypeHint, Typing};
use crate::base::source::Span;
use crate::frontend::ast::{Case, Expr, Interval, Select};
use crate::frontend::rules::Choosing;

/// What the labels checked so far have shown.
struct Labels {
    subject: TypeId,
    has_mismatch: bool,
    /// By its first value, the last value and the place of each constant label.
    taken: BTreeMap<i64, (i64, Span)>,
}

impl Checker<'_> {
    pub(super) fn select(&mut self, select: &mut Select) {
        let mut labels = Labels {
            subject: self.subject(&mut select.subject),
            has_mismatch: false,
            taken: BTreeMap::new(),
        };
        for label in select.cases.iter_mut().flat_map(|case| &mut case.labels) {
            for value in std::iter::once(&mut label.first).chain(&mut label.last) {
                self.refusable(value.span, |checker| checker.case_value(value, &mut labels));
            }
            self.refusable(label.first.span, |checker| checker.claim(label, &mut labels));
        }
        match self.rules.choosing {
            Choosing::FallThrough => {
                self.scoped(|checker| checker.falling_cases(&mut select.cases))
            }
            _ => select.cases.iter_mut().for_each(|case| self.sealed_body(&mut case.body)),
        }
    }

    fn falling_cases(&mut self, cases: &mut [Case]) {
        let could_break = std::mem::replace(&mut self.context.can_break, true);
        cases.iter_mut().for_each(|case| self.statements(&mut case.body));
        self.context.can_break = could_break;
    }

    fn subject(&mut self, subject: &mut Expr) -> TypeId {
        let ty = self.expression(subject);
        let common = self.model.types.comparable(ty, ty);
        match common {
            Some(TypeId::TEXT) => self.uses(Form::TextChoice, subject.span),
            Some(TypeId::REAL | TypeId::DYNAMIC) if self.rules.choosing == Choosing::First => {}
            Some(common) if common == TypeId::UNKNOWN || self.model.types.is_ordinal(common) => {}
            _ => return self.refuse(self.unfit(subject, TypeId::INTEGER, Role::Subject)),
        }
        ty
    }

    /// Values of the wrong type share a cause, so only the first is reported.
    fn case_value(&mut self, value: &mut Expr, labels: &mut Labels) {
        let (found, types) = (self.expression(value), &self.model.types);
        let fits = match self.rules.choosing {
            Choosing::First => types.comparable(labels.subject, found).is_some(),
            _ => types.accepts(labels.subject, found),
        };
        let needs_constant =
            matches!(self.rules.choosing, Choosing::Distinct | Choosing::Exhaustive);
        if !fits {
            let mut error = self.unfit(value, labels.subject, Role::CaseLabel);
            if found == TypeId::BOOLEAN {
                error = error.with_hint(TypeHint::CaseIsNoCondition {
                    keyword: self.rules.spelling.if_keyword,
                });
            }
            if std::mem::replace(&mut labels.has_mismatch, true) {
                self.blame(&error)
            } else {
                self.report(error)
            }
        } else if needs_constant && found != TypeId::UNKNOWN && self.model.constant(value).is_none()
        {
            self.report(Diagnostic::new(Naming::NotConstant, value.span).with_hint(
                TypeHint::CaseIsNoCondition { keyword: self.rules.spelling.if_keyword },
            ));
        }
    }

    /// Refuses a constant label that shares a value with an earlier one.
    fn claim(&mut self, label: &Interval, labels: &mut Labels) {
        let last = label.last.as_ref().unwrap_or(&label.first);
        let range =
            self.model.ordinal_constant(&label.first).zip(self.model.ordinal_constant(last));
        let Some((low, high)) =
            range.filter(|(low, high)| low <= high && self.rules.choosing != Choosing::First)
        else {
            return;
        };
        let span = label.first.span.to(last.span);
        match labels.taken.range(..=high).next_back() {
            Some((_, &(end, earlier))) if end >= low && !labels.has_mismatch => {
                self.report(
                    Diagnostic::new(Typing::RepeatedCase, span)
                        .with_label(earlier, TypeHint::EarlierCase),
                );
            }
            _ => _ = labels.taken.insert(low, (high, span)),
        }
    }
}
