//! The lint for a case that runs on into the next one, for lack of a `pare`.

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Pitfall, PitfallHint};
use crate::base::source::{Source, Span, abridge};
use crate::frontend::ast::visit::{self, Visitor};
use crate::frontend::ast::{Case, Expr, Program, Statement, StatementKind};
use crate::frontend::rules::{CaseSemantics, Concept};

pub fn check(program: &Program, source: &Source) -> Vec<Diagnostic> {
    let falls_through = program.rules.case_semantics == CaseSemantics::FallThrough;
    let Some(stop) = program.rules.spelling.usage(Concept::Break).filter(|_| falls_through) else {
        return Vec::new();
    };
    let mut lint = FallThroughLint { source, stop, warnings: Vec::new() };
    lint.visit_block(&program.block);
    lint.warnings
}

struct FallThroughLint<'a> {
    source: &'a Source,
    /// The dialect's word for `break`.
    stop: &'static str,
    warnings: Vec<Diagnostic>,
}

impl Visitor<'_> for FallThroughLint<'_> {
    fn visit_statement(&mut self, statement: &Statement) {
        if let StatementKind::Select(select) = &statement.kind {
            for (index, case) in select.cases.iter().enumerate() {
                self.warnings.extend(self.falls_through(case, &select.cases[index + 1..]));
            }
        }
        visit::walk_statement(self, statement);
    }

    /// Skips expressions, since they contain no statements to lint.
    fn visit_expr(&mut self, _: &Expr) {}
}

impl FallThroughLint<'_> {
    /// Warns if `case` has statements and falls through into the statements of a `later` case.
    /// Stacked labels, as in `caso 1: caso 2: escreva(n)`, share one body on purpose.
    fn falls_through(&self, case: &Case, later: &[Case]) -> Option<Diagnostic> {
        let last = case.body.last().filter(|_| !always_jumps(&case.body))?;
        let reached = later.iter().find_map(|it| it.body.first())?;
        if matches!(reached.kind, StatementKind::Break) {
            return None;
        }
        let (span, stop) = (later.first()?.heading?, self.stop);
        let last_line = self.source.line_around(last.span.ending().start);
        let code = self.source.slice(last_line).trim_start();
        let start = last.span.start.max(last_line.end - code.len() as u32);
        let heading = abridge(self.source.slice(span));
        let warning = Diagnostic::new(Pitfall::FallThrough { heading }, span)
            .with_label(Span { start, ..last.span }, PitfallHint::CaseEndsHere { stop });
        Some(warning.with_hint(PitfallHint::EndEachCase { stop }))
    }
}

/// Whether every path through `statements` ends in a jump, such as `pare` or `retorne`.
fn always_jumps(statements: &[Statement]) -> bool {
    statements.iter().any(|statement| match &statement.kind {
        StatementKind::Break
        | StatementKind::Continue
        | StatementKind::Return(_)
        | StatementKind::Goto(_)
        | StatementKind::Halt => true,
        StatementKind::If { arms, otherwise: Some(otherwise) } => {
            arms.iter().all(|arm| always_jumps(&arm.body)) && always_jumps(otherwise)
        }
        // The conditions may well cover every case: `se (n > 0) ... senao se (n <= 0) ...`.
        StatementKind::If { arms, otherwise: None } => {
            arms.len() > 1 && arms.iter().all(|arm| always_jumps(&arm.body))
        }
        _ => false,
    })
}
