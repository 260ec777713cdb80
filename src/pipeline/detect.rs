//! Detects a program's dialect from its content, since dialects share file extensions.

use std::path::Path;

use super::registry::{self, all};
use crate::base::diagnostics::catalog::Syntax;
use crate::base::diagnostics::{Diagnostic, OneOf};
use crate::base::source::{Source, Span};
use crate::dialect::{Dialect, SourceWords};
use crate::frontend::syntax::concrete_tree;

/// The evidence for a dialect. Each field counts only when those before it are tied.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    opening: bool,
    keywords: usize,
    extension: bool,
}

pub fn detect(source: &Source) -> Result<&'static Dialect, Box<Diagnostic>> {
    if source.text().trim().is_empty() {
        return Err(Box::new(Diagnostic::new(Syntax::Empty, Span::at(0))));
    }
    let words = SourceWords::of(source.text());
    let mut opened = all().iter().filter(|dialect| (dialect.recognition.opens)(&words));
    if let (Some(&dialect), None) = (opened.next(), opened.next()) {
        return Ok(dialect);
    }
    let extension = Path::new(source.name()).extension().unwrap_or_default();
    let score = |dialect: &Dialect| Score {
        opening: (dialect.recognition.opens)(&words),
        keywords: words.typical_of(dialect),
        extension: dialect.has_extension(extension),
    };
    let mut ranking: Vec<_> = all().iter().map(|&dialect| (score(dialect), dialect)).collect();
    ranking.sort_by_key(|(score, _)| std::cmp::Reverse(*score));

    let runner_up = ranking.get(1).map(|(score, _)| *score).unwrap_or_default();
    match ranking.first() {
        Some(&(best, dialect)) if best > runner_up => Ok(dialect),
        _ => {
            let dialects = OneOf(registry::names());
            Err(Box::new(Diagnostic::new(Syntax::UnknownDialect { dialects }, Span::at(0))))
        }
    }
}

/// Whether a text starts as the programs of some dialect do.
pub fn has_header(source: &Source) -> bool {
    let words = SourceWords::of(source.text());
    all().iter().any(|dialect| (dialect.recognition.opens)(&words))
}

/// Like [`detect`], for an unfinished text that may look like another dialect's. Gives `hint`
/// unless the text parses in the detected dialect, or has more of that dialect's keywords.
pub fn detect_with_hint(source: &Source, hint: &'static Dialect) -> &'static Dialect {
    let other = detect(source).ok().filter(|detected| *detected != hint);
    let is_evident = |other: &&'static Dialect| {
        let words = SourceWords::of(source.text());
        let for_hint = words.typical_of(hint);
        words.typical_of(other) > for_hint
            || (for_hint == 0 && (other.recognition.opens)(&words))
            || concrete_tree(source.text(), &other.grammar).is_some()
    };
    other.filter(is_evident).unwrap_or(hint)
}
