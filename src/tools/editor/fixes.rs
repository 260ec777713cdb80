//! Titles for quick fixes.

use crate::base::diagnostics::catalog::FixTitle;
use crate::base::diagnostics::{Diagnostic, Language, Wording};
use crate::base::source::{Source, abridge};

/// A few words on what the diagnostic's fix does, or `None` if it has no fix.
pub fn fix_title(diagnostic: &Diagnostic, source: &Source, language: Language) -> Option<String> {
    let change = match diagnostic.fix.as_slice() {
        [] => return None,
        [edit] => Some((source.slice(edit.span).trim(), edit.replacement.trim())),
        _ => None,
    };
    let title = match change.filter(|(old, new)| old != new) {
        Some(("", new)) => FixTitle::Insert { new: abridge(new) },
        Some((old, "")) => FixTitle::Remove { old: abridge(old) },
        Some((old, new)) => FixTitle::Replace { old: abridge(old), new: abridge(new) },
        None => FixTitle::Fix { problem: diagnostic.problem.text(language) },
    };
    Some(title.text(language))
}
