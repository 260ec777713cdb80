//! Mistakes that show as a text that ends too soon or goes on too long.

use super::guess::Guess;
use super::outline::ClosedBlock;
use super::trials::WHOLE;
use super::{ParseFailure, UNCLOSED_COMMENT, blocks, edit, excerpt, insertion};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Syntax, SyntaxHint};
use crate::base::source::{Span, fold};
use crate::frontend::syntax::lexeme::{lexemes, line_around};

/// Reports an unclosed comment, which the scanner returns as one token up to the end of the text.
pub fn unclosed_comment(failure: &ParseFailure) -> Option<Diagnostic> {
    let ParseFailure { text, offset, table, .. } = *failure;
    failure.rejected.as_ref().filter(|token| token.kind == UNCLOSED_COMMENT)?;
    let marks = table.block_comments.iter().find(|(opener, _)| text[offset..].starts_with(opener));
    if let Some(&(opener, closer)) = marks {
        let place = Span::from(offset..offset + opener.len());
        return Some(Diagnostic::new(Syntax::UnclosedComment { closer }, place));
    }
    // ALGOL's `comment` runs to a separator, which most likely belongs at the end of its line.
    let separator = table.separator?;
    let place = Span::at(text[..line_around(text, offset).end].trim_end().len());
    let problem = Syntax::Missing { token: separator.to_owned() };
    Some(Diagnostic::new(problem, place).with_edit(place, separator))
}

/// Reports a program that ended early. Where every block has the same closer, such as `end`, one
/// too many closes the program itself.
pub fn ended_early(failure: &ParseFailure) -> Option<Guess> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let program = failure.outline.closed.last().filter(|_| failure.outline.open.is_empty())?;
    let ClosedBlock { block, closer: last, .. } = program;
    let (opener, closer) = (block.words.opener, block.words.closer);
    let hint = SyntaxHint::EndedEarly { opener, closer };
    let reopened = |error| Guess::tested_by(error, edit(last.clone(), ""));
    let Some(mark) = table.final_mark else {
        return match table.separator {
            Some(_) => Some(reopened(blocks::stray(failure, block.words).with_hint(hint))),
            None => closed_too_soon(failure, program),
        };
    };
    if failure.gap() != last.end || failure.reach(&[insertion(last.end, mark)]) != WHOLE {
        return None;
    }
    let written = &text[last.clone()];
    if !lexemes(text, offset).any(|word| fold(&text[word]) == fold(written)) {
        return Some(lacks_final_mark(failure, mark).into());
    }
    let problem = Syntax::EarlyEnd { found: excerpt(written), opener };
    let error = Diagnostic::new(problem, last.clone().into());
    Some(reopened(error.with_label(block.opener.clone().into(), SyntaxHint::OpenedHere { opener })))
}

/// Guesses that the program's closer belongs at the end of the text: `programa {}`, and then its
/// functions.
fn closed_too_soon(failure: &ParseFailure, program: &ClosedBlock) -> Option<Guess> {
    let closer = program.closer.clone();
    let written = &failure.text[closer.clone()];
    let error = Diagnostic::new(Syntax::OutsideProgram, failure.found().into())
        .with_label(closer.clone().into(), SyntaxHint::ProgramClosedHere);
    let mut guess = Guess::tested_by(error, edit(closer, ""));
    guess.edits.push(insertion(failure.text.len(), format!("\n{written}")));
    (written == "}"
        && !failure.is_block_word(failure.found_text())
        && failure.reach(&guess.edits) == WHOLE)
        .then_some(guess)
}

fn lacks_final_mark(failure: &ParseFailure, mark: &str) -> Diagnostic {
    let (found, expected) = (failure.found_text().to_owned(), mark.to_owned());
    let (problem, place) = match failure.table.separator == Some(&found) {
        true => (Syntax::WrongToken { found, expected }, failure.found().into()),
        false => (Syntax::Missing { token: expected }, Span::at(failure.gap())),
    };
    Diagnostic::new(problem, place).with_edit(place, mark)
}

impl ParseFailure<'_> {
    /// Whether the parser rejected a `.` that is all that is left of `end.` or `fim_algoritmo.`
    pub(super) fn is_at_last_point(&self) -> bool {
        self.text[line_around(self.text, self.offset)].trim() == "."
    }

    /// Whether the parser rejected the closer that was meant to end the program: the `end` of
    /// `end.`
    pub(super) fn is_at_last_closer(&self) -> bool {
        let (Some(mark), Some(program)) = (self.table.final_mark, self.table.blocks.first()) else {
            return false;
        };
        let rest = self.text[self.found().end..].trim_start();
        program.is_closed_by(&self.found_word()) && rest.starts_with(mark)
    }
}
