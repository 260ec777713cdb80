//! Imports switch statements. A case that falls through gets a copy of the next case's statements.

use super::Importer;
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::base::source::Span;
use crate::frontend::ast;
use crate::frontend::rules::CaseSemantics;
use crate::rewrite::convert::tree::{
    Case, DataType, Expr, Statement, StatementKind, always_jumps, breaks, without_layout,
};

/// The most consecutive cases of a switch that may fall through. The limit exists because each
/// case's body is copied into every case that falls into it.
const MOST_FALLS: usize = 32;

impl Importer<'_> {
    pub(super) fn select(&mut self, select: &ast::Select, span: Span) -> Statement {
        // A character is compared as a text if any label is a text: `caso "s"`.
        let mut labels = select.cases.iter().flat_map(|case| &case.labels);
        let subject = match labels.any(|label| label.first.ty == ast::TypeId::TEXT) {
            true => self.value_as(&select.subject, &DataType::Text),
            false => self.expression(&select.subject),
        };
        let (falls, could_break) =
            (self.model.rules.case_semantics == CaseSemantics::FallThrough, self.current.can_break);
        self.current.can_break |= falls;
        let mut cases = self.scoped(|this| this.cases(select, &subject.ty, span.end));
        self.current.can_break = could_break;
        if falls {
            self.close_cases(&mut cases, span);
        }
        let otherwise = cases
            .iter()
            .position(|case| case.labels.is_empty())
            .map(|at| cases.remove(at).body)
            .unwrap_or_default();
        let mut select = StatementKind::Select { subject, cases, otherwise }.at(self.span(span));
        // A `break` in the middle of a case needs something to leave: a loop that runs once.
        if falls && select.bodies().into_iter().any(|body| breaks(body)) {
            select = StatementKind::Repeat { body: vec![select], until: Expr::boolean(true, span) }
                .at(self.span(span));
        }
        select
    }

    fn cases(&mut self, select: &ast::Select, subject: &DataType, end: u32) -> Vec<Case> {
        let mut cases = Vec::new();
        for (position, case) in select.cases.iter().enumerate() {
            let wanted = if subject.is_number() { &DataType::Real } else { subject };
            let label = |label: &ast::Interval| {
                (
                    self.value_as(&label.first, wanted),
                    label.last.as_ref().map(|last| self.value_as(last, wanted)),
                )
            };
            let labels = case.labels.iter().map(label).collect();
            // All the cases share one scope, so a case's variables are not free for reuse yet.
            let spare = self.current.spare.len();
            let body = self
                .statements(&case.body, if position + 1 == select.cases.len() { end } else { 0 });
            let declared = self.current.spare.split_off(spare.min(self.current.spare.len()));
            self.current.open.extend(declared);
            cases.push(Case { labels, body });
        }
        cases
    }

    fn close_cases(&mut self, cases: &mut Vec<Case>, span: Span) {
        let mut falls = 0;
        for position in (1..cases.len()).rev() {
            let [.., case, next] = &mut cases[..=position] else { continue };
            if always_jumps(&case.body) {
                falls = 0;
            } else if case.body.iter().all(Statement::is_layout)
                && !case.labels.is_empty()
                && !next.labels.is_empty()
            {
                case.labels.append(&mut next.labels);
                case.body.append(&mut next.body);
                cases.remove(position);
            } else if falls < MOST_FALLS {
                case.body.extend(without_layout(next.body.clone()));
                falls += 1;
            } else {
                self.reject(span, ConversionObstacle::TooDeep);
            }
        }
        cases.iter_mut().for_each(|case| drop_final_break(&mut case.body));
    }
}

fn drop_final_break(body: &mut Vec<Statement>) {
    let Some(at) = body.iter().rposition(|statement| !statement.is_layout()) else { return };
    match body[at].kind {
        StatementKind::Break => {
            body.remove(at);
            drop_final_break(body);
        }
        StatementKind::If { .. } => body[at].bodies_mut().into_iter().for_each(drop_final_break),
        _ => {}
    }
}
