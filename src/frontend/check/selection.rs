//! Case statements: `escolha` and `case`.

use std::collections::BTreeMap;

use super::{Checker, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Compatibility, Form, Naming, TypeHint, Typing, ValueRole};
use crate::base::source::Span;
use crate::frontend::ast::{Case, Expr, Interval, Select};
use crate::frontend::rules::CaseSemantics;

/// The state kept while checking the labels of one case statement.
struct Labels {
    subject: TypeId,
    has_mismatch: bool,
    /// The constant case labels so far: maps each range's first value to its last value and span.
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
                self.confine_errors(value.span, |checker| checker.case_value(value, &mut labels));
            }
            self.confine_errors(label.first.span, |checker| {
                checker.record_label(label, &mut labels)
            });
        }
        match self.rules.case_semantics {
            CaseSemantics::FallThrough => {
                self.scoped(|checker| checker.falling_cases(&mut select.cases))
            }
            _ => select.cases.iter_mut().for_each(|case| self.scoped_body(&mut case.body)),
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
            Some(TypeId::TEXT) => self.warn_if_unportable(Form::SwitchOnText, subject.span),
            Some(TypeId::REAL | TypeId::DYNAMIC)
                if self.rules.case_semantics == CaseSemantics::First || self.rules.narrows() =>
            {
                self.warn_if_unportable(Form::SwitchOnReal, subject.span)
            }
            Some(common) if common == TypeId::UNKNOWN || self.model.types.is_ordinal(common) => {}
            _ => {
                return self.reject(self.role_mismatch(
                    subject,
                    TypeId::INTEGER,
                    ValueRole::Subject,
                ));
            }
        }
        ty
    }

    /// Checks one value of a case label. Type mismatches share a cause, so only the first is
    /// reported.
    fn case_value(&mut self, value: &mut Expr, labels: &mut Labels) {
        let found = self.expression(value);
        if self.model.compares_character_with_text(labels.subject, found) {
            return self.warn_of_quotes(Form::CharacterAgainstText, value, labels.subject);
        }
        let types = &self.model.types;
        let fits = match self.rules.case_semantics {
            CaseSemantics::First => types.comparable(labels.subject, found).is_some(),
            _ => types.accepts(labels.subject, found),
        };
        let needs_constant = matches!(
            self.rules.case_semantics,
            CaseSemantics::FirstConstant | CaseSemantics::Exhaustive
        );
        if !fits {
            let mut error = self.role_mismatch(value, labels.subject, ValueRole::CaseLabel);
            if found == TypeId::BOOLEAN {
                error = error.with_hint(TypeHint::CaseIsNoCondition {
                    keyword: self.rules.spelling.if_keyword,
                });
            }
            if std::mem::replace(&mut labels.has_mismatch, true) {
                self.mark_failed(&error)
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

    /// Records a constant case label, or reports it if it overlaps an earlier one.
    fn record_label(&mut self, label: &Interval, labels: &mut Labels) {
        let last = label.last.as_ref().unwrap_or(&label.first);
        let range =
            self.model.ordinal_constant(&label.first).zip(self.model.ordinal_constant(last));
        let Some((low, high)) = range
            .filter(|(low, high)| low <= high && self.rules.case_semantics != CaseSemantics::First)
        else {
            return;
        };
        let span = label.first.span.to(last.span);
        match labels.taken.range(..=high).next_back() {
            Some((_, &(end, earlier))) if end >= low && !labels.has_mismatch => {
                let error = match self.rules.case_semantics {
                    CaseSemantics::FirstConstant => {
                        let (original, form) =
                            (self.rules.spelling.original, Form::OverlappingCases);
                        Diagnostic::new(Compatibility::Unsupported { original, form }, span)
                    }
                    _ => Diagnostic::new(Typing::RepeatedCase, span),
                };
                let error = error.with_label(earlier, TypeHint::EarlierCase);
                self.report(match label.last.is_some() && labels.subject.is_number() {
                    true => error.with_hint(TypeHint::SharedValue { value: end.min(high) }),
                    false => error,
                });
            }
            _ => _ = labels.taken.insert(low, (high, span)),
        }
    }
}
