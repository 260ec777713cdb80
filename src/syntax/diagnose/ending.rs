//! Mistakes that show as a text that ends too soon or goes on too long.

use super::outline::ClosedBlock;
use super::trials::WHOLE;
use super::{Failure, blocks, excerpt, insertion};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalog::{Syntax, SyntaxRemark};
use crate::source::{Span, fold};
use crate::syntax::lexeme::lexemes;

pub fn diagnose(failure: &Failure) -> Option<Diagnostic> {
    unclosed_comment(failure).or_else(|| ended_early(failure))
}

fn unclosed_comment(failure: &Failure) -> Option<Diagnostic> {
    let Failure { text, offset, table, .. } = *failure;
    // The parser may have taken the opener's first character for a symbol.
    let mut starts = std::iter::once(offset).chain(offset.checked_sub(1));
    starts.find_map(|start| {
        let rest = text.get(start..)?;
        let &(opener, closer) = table.block_comments.iter().find(|it| rest.starts_with(it.0))?;
        let place = Span::from(start..start + opener.len());
        let is_open = !rest[opener.len()..].contains(closer);
        is_open.then(|| Diagnostic::new(Syntax::UnclosedComment { closer }, place))
    })
}

/// Where the program's closer is that of any block, one too many ends the program early.
fn ended_early(failure: &Failure) -> Option<Diagnostic> {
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
