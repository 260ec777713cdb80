//! Mistakes that show as a text that ends too soon or goes on too long.

use super::outline::ClosedBlock;
use super::trials::WHOLE;
use super::{Failure, UNCLOSED_COMMENT, blocks, excerpt, insertion};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Syntax, SyntaxRemark};
use crate::base::source::{Span, fold};
use crate::frontend::syntax::lexeme::{lexemes, line_around};

/// The scanner gave the rest of the text as one comment that lacks its closer.
pub fn unclosed_comment(failure: &Failure) -> Option<Diagnostic> {
    let Failure { text, offset, table, .. } = *failure;
    failure.refused.as_ref().filter(|token| token.kind == UNCLOSED_COMMENT)?;
    let marks = table.block_comments.iter().find(|(opener, _)| text[offset..].starts_with(opener));
    if let Some(&(opener, closer)) = marks {
        let place = Span::from(offset..offset + opener.len());
        return Some(Diagnostic::new(Syntax::UnclosedComment { closer }, place));
    }
    // A comment that a keyword opens ends at a separator, which most likely belongs on its line.
    let separator = table.separator?;
    let place = Span::at(text[..line_around(text, offset).end].trim_end().len());
    let problem = Syntax::Missing { token: separator.to_owned() };
    Some(Diagnostic::new(problem, place).with_edit(place, separator))
}

/// Where the program's closer is that of any block, one too many ends the program early.
pub fn ended_early(failure: &Failure) -> Option<Diagnostic> {
    let Failure { text, offset, table, .. } = *failure;
    let program = failure.outline.closed.last().filter(|_| failure.outline.open.is_empty())?;
    let ClosedBlock { block, closer: last, .. } = program;
    let (opener, closer) = (block.words.opener, block.words.closer);
    let hint = SyntaxRemark::EndedEarly { opener, closer };
    let Some(mark) = table.final_mark else {
        return table.separator.map(|_| blocks::stray(failure, block.words).with_hint(hint));
    };
    if failure.gap() != last.end || failure.reach(&[insertion(last.end, mark)]) != WHOLE {
        return None;
    }
    let written = &text[last.clone()];
    if !lexemes(text, offset).any(|word| fold(&text[word]) == fold(written)) {
        return Some(lacks_final_mark(failure, mark));
    }
    let problem = Syntax::EarlyEnd { found: excerpt(written), opener };
    let error = Diagnostic::new(problem, last.clone().into());
    Some(error.with_label(block.opener.clone().into(), SyntaxRemark::OpenedHere { opener }))
}

fn lacks_final_mark(failure: &Failure, mark: &str) -> Diagnostic {
    let (found, expected) = (failure.found_text().to_owned(), mark.to_owned());
    let (problem, place) = match failure.table.separator == Some(&found) {
        true => (Syntax::WrongToken { found, expected }, failure.found().into()),
        false => (Syntax::Missing { token: expected }, Span::at(failure.gap())),
    };
    Diagnostic::new(problem, place).with_edit(place, mark)
}

impl Failure<'_> {
    /// Whether the parser refused the closer that was meant to end the program.
    pub(super) fn is_at_last_closer(&self) -> bool {
        let (Some(mark), Some(program)) = (self.table.final_mark, self.table.blocks.first()) else {
            return false;
        };
        let rest = self.text[self.found().end..].trim_start();
        program.is_closed_by(&self.found_word()) && rest.starts_with(mark)
    }
}
