//! Detects a program's dialect from its content, since dialects share file extensions.

use std::path::Path;

use super::registry::{self, all};
use crate::base::diagnostics::catalog::Syntax;
use crate::base::diagnostics::{Diagnostic, OneOf};
use crate::base::source::{Source, Span};
use crate::dialect::{Dialect, SourceWords};
use crate::frontend::syntax::concrete_tree;

/// The score for a text that starts as a dialect's programs do, where a keyword or idiom scores 1.
const OPENING_WEIGHT: usize = 2;

/// The evidence for a dialect. The extension only breaks a tie.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    content: usize,
    extension: bool,
}

/// The dialect of `source`. An intact heading decides at once. Otherwise the whole text is weighed,
/// so that `programa media {` is still Portugol Studio.
pub fn detect(source: &Source) -> Result<&'static Dialect, Box<Diagnostic>> {
    if source.text().trim().is_empty() {
        return Err(Box::new(Diagnostic::new(Syntax::Empty, Span::at(0))));
    }
    let words = SourceWords::of(source.text());
    if let Some(dialect) = only(|dialect| (dialect.recognition.is_conclusive)(words.opening())) {
        return Ok(dialect);
    }
    let likeliest = likeliest(source, &words);
    // A valid program keeps its dialect, even if its names are another dialect's keywords.
    let opened = only(|dialect| (dialect.recognition.opens)(&words)).filter(|&opened| {
        likeliest.is_none_or(|other| {
            other == opened || concrete_tree(source.text(), &opened.grammar).is_some()
        })
    });
    opened.or(likeliest).ok_or_else(|| {
        let dialects = OneOf(registry::names());
        Box::new(Diagnostic::new(Syntax::UnknownDialect { dialects }, Span::at(0)))
    })
}

/// The dialect that passes `test`, if exactly one does.
fn only(test: impl Fn(&Dialect) -> bool) -> Option<&'static Dialect> {
    let mut passing = all().iter().copied().filter(|dialect| test(dialect));
    passing.next().filter(|_| passing.next().is_none())
}

/// The dialect with the best [`Score`]; `None` on a tie.
fn likeliest(source: &Source, words: &SourceWords) -> Option<&'static Dialect> {
    let extension = Path::new(source.name()).extension().unwrap_or_default();
    let score = |dialect: &Dialect| {
        let marks = words.typical_of(dialect) + words.idioms_of(dialect);
        let opening = match (dialect.recognition.opens)(words) {
            true => OPENING_WEIGHT,
            false => usize::from(marks > 0 && words.opens_with_typo_of(dialect)),
        };
        Score { content: marks + opening, extension: dialect.has_extension(extension) }
    };
    let mut ranking: Vec<_> = all().iter().map(|&dialect| (score(dialect), dialect)).collect();
    ranking.sort_by_key(|(score, _)| std::cmp::Reverse(*score));
    let runner_up = ranking.get(1).map(|(score, _)| *score).unwrap_or_default();
    ranking.first().filter(|(best, _)| *best > runner_up).map(|&(_, dialect)| dialect)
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

/// Whether `source` opens as a module does, however broken the rest of it is.
pub fn is_module(source: &Source) -> bool {
    let words = SourceWords::of(source.text());
    registry::all().iter().any(|dialect| (dialect.recognition.opens_module)(words.opening()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn detected(text: &str) -> Option<&'static str> {
        detect(&Source::new("", text)).ok().map(|dialect| dialect.name)
    }

    #[test]
    fn a_slip_in_the_heading_or_the_ending_keeps_the_dialect() {
        type Slips = &'static [(&'static str, &'static str)];
        let programs: [(&str, &str, Slips); 5] = [
            (
                "visualg",
                "algoritmo \"a\"\nvar\nn: inteiro\ninicio\nleia(n)\nescreva(n)\nfimalgoritmo",
                &[("algoritmo", "algortimo"), ("\"a", "a"), ("var", ""), ("fimalgoritmo", "fim")],
            ),
            (
                "portugol",
                "algoritmo\ndeclare n numerico\nleia n\nescreva n\nfim_algoritmo.",
                &[("algoritmo", "algortmo"), ("algoritmo", "algoritmo \"a\""), ("fim_", "fim")],
            ),
            (
                "portugol-studio",
                "programa {\nfuncao inicio() {\nescreva(1)\n}\n}",
                &[(" {", " media {"), (" {", ""), ("programa", "program"), ("programa", "")],
            ),
            (
                "algol-pt",
                "begin\ninteger n;\nn := 1;\noutinteger(1, n)\nend",
                &[("begin", "begn"), ("begin", ""), ("end", "end.")],
            ),
            (
                "pascal",
                "var n: integer;\nbegin\nreadln(n);\nwriteln(n)\nend.",
                &[("var", "progam p; var"), ("var", ""), ("end.", "end"), ("begin", "(* begin")],
            ),
        ];
        for (dialect, program, slips) in programs {
            for (right, wrong) in slips {
                let text = program.replacen(right, wrong, 1);
                assert_eq!(detected(&text), Some(dialect), "{text}");
            }
        }
    }

    #[test]
    fn a_valid_program_may_use_another_dialects_keywords_as_names() {
        let text = "begin x: writeln(readln, uses, record, downto, program, function) end";
        assert_eq!(detected(text), Some("algol-pt"));
    }
}
