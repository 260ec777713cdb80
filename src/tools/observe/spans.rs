//! The source span that is shown for each stop.

use super::ObservedProgram;
use crate::backend::ir::{Probe, ProbeKind, StatementPart};
use crate::base::source::Span;

/// How many bytes before a clause, such as a loop's condition, its keyword may start.
const MAX_KEYWORD_DISTANCE: usize = 40;

impl ObservedProgram<'_> {
    pub fn span_of(&self, probe: &Probe) -> Span {
        let file = self.source.file_at(probe.span.start);
        let (text, span) = (file.text(), Span::from(file.range(probe.span)));
        let shown = match probe.kind {
            ProbeKind::Before(StatementPart::Clause | StatementPart::Test) => {
                with_keyword(text, span)
            }
            ProbeKind::Before(StatementPart::Closer | StatementPart::End) => last_word(text, span),
            _ => span,
        };
        shown.shifted(probe.span.file().start())
    }
}

/// Widens `clause` to the word before it on its line, with any parentheses: `x > 0` becomes
/// `se (x > 0)`.
fn with_keyword(text: &str, clause: Span) -> Span {
    let (before, after) = (&text[..clause.start as usize], &text[clause.end as usize..]);
    let near =
        &before[before.ceil_char_boundary(before.len().saturating_sub(MAX_KEYWORD_DISTANCE))..];
    let near = near.trim_end_matches([' ', '\t']);
    let skipped = before.len() - before.trim_end_matches([' ', '\t']).len();
    let closing = after.trim_start_matches([' ', '\t']).strip_prefix(')');
    let (head, end) = match (near.strip_suffix('('), closing) {
        (Some(head), Some(rest)) => (head.trim_end_matches([' ', '\t']), text.len() - rest.len()),
        _ => (near, clause.end as usize),
    };
    let rest = head.trim_end_matches(char::is_alphabetic);
    if rest.len() == head.len() {
        return clause;
    }
    Span::from(before.len() - skipped - (near.len() - rest.len())..end)
}

fn last_word(text: &str, whole: Span) -> Span {
    let source = text[whole.range()].trim_end();
    let word = source.rsplit(char::is_whitespace).next().unwrap_or_default();
    let end = whole.start as usize + source.len();
    Span::from(end - word.len()..end)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn widened<'a>(text: &'a str, clause: &str) -> &'a str {
        let start = text.find(clause).unwrap();
        &text[with_keyword(text, Span::from(start..start + clause.len())).range()]
    }

    #[test]
    fn a_clause_gains_its_keyword() {
        assert_eq!(widened("   até  x > 0 // fim", "x > 0"), "até  x > 0");
        assert_eq!(widened("} senao se ( x > 0 ) {", "x > 0"), "se ( x > 0 )");
    }

    #[test]
    fn a_clause_with_no_keyword_on_its_line_stays_as_it_is() {
        assert_eq!(widened("para (i = 0; i < 3; i++)", "i < 3"), "i < 3");
        assert_eq!(widened("// nota\n  x > 0", "x > 0"), "x > 0");
    }
}
