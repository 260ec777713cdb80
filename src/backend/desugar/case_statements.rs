//! Case statements (`escolha`, `case`): a sequence of label tests, followed by the bodies.

use super::frame::BreakTargets;
use super::{Desugarer, unchecked};
use crate::backend::ir::{Expr, JumpLabel, ProbeKind, Statement, StatementPart};
use crate::frontend::ast::{self, Interval, Select, TypeId};
use crate::frontend::rules::{CaseSemantics, Relation};
use crate::runtime::library::ordinal;

impl Desugarer<'_> {
    pub(super) fn select(&mut self, select: &Select) {
        let end = self.frame.label();
        if self.rules.case_semantics == CaseSemantics::FallThrough {
            self.frame.exits.push(BreakTargets { end, is_loop: false, next_iteration: None });
            self.with_declarations(select.cases.iter().flat_map(|case| &case.body), |this| {
                for (case, start) in select.cases.iter().zip(this.dispatch(select, end)) {
                    this.frame.place(start);
                    this.run(&case.body);
                }
            });
            self.frame.exits.pop();
        } else {
            for (case, start) in select.cases.iter().zip(self.dispatch(select, end)) {
                self.frame.place(start);
                self.statements(&case.body);
                self.frame.emit(Statement::Jump(end));
            }
        }
        self.frame.place(end);
    }

    /// Emits the jump to the matching case, and returns the label of each case's body.
    fn dispatch(&mut self, select: &Select, end: JumpLabel) -> Vec<JumpLabel> {
        self.probe_before(StatementPart::Clause, select.subject.span);
        let subject = self.value(&select.subject);
        let subject = self.frame.keep(subject);
        let chosen = ProbeKind::CaseSubject(select.subject.ty);
        self.probe(chosen, select.subject.span, Some(subject.clone()));
        let starts: Vec<_> = select.cases.iter().map(|_| self.frame.label()).collect();
        let cases = || select.cases.iter().zip(starts.iter().copied());
        for (case, start) in cases() {
            for label in &case.labels {
                self.scoped(|this| this.jump_if_within(&subject, select.subject.ty, label, start));
            }
        }
        let default = cases().find(|(case, _)| case.labels.is_empty()).map(|(_, start)| start);
        if default.is_none()
            && self.rules.case_semantics == CaseSemantics::Exhaustive
            && self.model.types.is_ordinal(select.subject.ty)
        {
            self.note_ordinal(select.subject.ty, select.subject.span);
            self.frame.emit(Statement::Evaluate(Expr::Native(
                &ordinal::NO_CASE,
                vec![subject],
                select.subject.span,
            )));
        }
        self.frame.emit(Statement::Jump(default.unwrap_or(end)));
        starts
    }

    /// Jumps to `target` if `subject`, of type `ty`, is in `interval`. `subject` may be evaluated
    /// twice, so it must give the same value each time.
    pub(super) fn jump_if_within(
        &mut self,
        subject: &Expr,
        ty: TypeId,
        interval: &Interval,
        target: JumpLabel,
    ) {
        if let Some(failure) = std::iter::once(&interval.first)
            .chain(&interval.last)
            .find_map(|value| self.rejection(value.span))
        {
            return self.frame.emit(failure);
        }
        let mut compare = |relation, value: &ast::Expr| {
            let Some(common) = self.model.comparable(ty, value.ty) else { unchecked() };
            let left = self.convert(subject.clone(), ty, common, value.span);
            let right = self.value_as(value, common);
            self.compare(relation, common, [left, right], value.span)
        };
        let is_within = match &interval.last {
            None => compare(Relation::Equal, &interval.first),
            Some(last) => Expr::conditional(
                compare(Relation::GreaterOrEqual, &interval.first),
                compare(Relation::LessOrEqual, last),
                Expr::constant(false),
            ),
        };
        self.frame.jump_if(is_within, true, target);
    }
}
