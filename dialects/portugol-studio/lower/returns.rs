//! Checks that a function with a result type returns on every path. As in the original, a `retorne`
//! inside a loop does not count.

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Braces, BracesLabel};
use crate::dialects::portugol_studio::syntax::RETURN;
use crate::frontend::ast::{Case, Name, Statement, StatementKind};
use crate::frontend::syntax::Node;

pub fn always(statements: &[Statement]) -> bool {
    statements.iter().any(|statement| match &statement.kind {
        // A statement with an error may have been the return.
        StatementKind::Return(_) | StatementKind::Invalid(_) => true,
        StatementKind::If { arms, otherwise: Some(otherwise) } => {
            arms.iter().all(|arm| always(&arm.body)) && always(otherwise)
        }
        StatementKind::Select(select) => in_every_case(&select.cases),
        _ => false,
    })
}

pub fn missing(function: &Name, body: Node) -> Diagnostic {
    let problem = Braces::MayNotReturn { name: function.text.clone(), keyword: RETURN };
    let closer = body.end_byte() - 1..body.end_byte();
    Diagnostic::new(problem, function.span).with_label(closer.into(), BracesLabel::EndsHere)
}

/// Whether a switch returns for every value. A case with no `pare` may fall through to a return.
fn in_every_case(cases: &[Case]) -> bool {
    let breaks = |case: &Case| case.body.iter().any(|it| matches!(it.kind, StatementKind::Break));
    let Some((last, others)) = cases.split_last() else { return false };
    cases.iter().any(|case| case.labels.is_empty())
        && always(&last.body)
        && others.iter().all(|case| !breaks(case) || always(&case.body))
}
