//! The lint for variables that are never used.

use super::Linter;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Lint;
use crate::base::source::Span;
use crate::frontend::ast::{Name, Variables};

impl Linter<'_> {
    pub(super) fn unused(&self, Variables { names, .. }: &Variables) -> Vec<Diagnostic> {
        let first_used = names.iter().position(|name| self.accesses(name).is_some());
        let unused = names.iter().enumerate().filter(|(_, name)| self.accesses(name).is_none());
        let warn = |(index, name): (usize, &Name)| {
            let warning = Diagnostic::new(Lint::Unused { name: name.text.clone() }, name.span);
            match first_used.and_then(|kept| self.with_comma(names, index, kept)) {
                Some(span) => warning.with_edit(span, ""),
                None => warning,
            }
        };
        unused.map(warn).collect()
    }

    /// The span to delete to remove `names[index]` from its list. It includes the comma on the side
    /// of `names[kept]`, a name that stays, so that no two deletions overlap.
    fn with_comma(&self, names: &[Name], index: usize, kept: usize) -> Option<Span> {
        let name = names[index].span;
        let gap = match index < kept {
            true => Span { start: name.end, end: names[index + 1].span.start },
            false => Span { start: names[index - 1].span.end, end: name.start },
        };
        let both = if index < kept { name.to(gap) } else { gap.to(name) };
        (self.text(gap).trim_matches([' ', '\t']) == ",").then_some(both)
    }
}
