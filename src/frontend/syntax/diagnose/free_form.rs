//! Guesses for dialects in which line ends mean nothing.
//!
//! Where nothing separates statements, a stray name parses as the start of the next statement, so
//! the parser stops one token after the mistake. The line breaks still tell what was meant.

use super::guess::Guess;
use super::{IDENTIFIER, LINE_END, ParseFailure, edit, excerpt, insertion, line_insertion, margin};
use crate::base::diagnostics::catalog::Syntax;
use crate::frontend::syntax::log::ParsedToken;

/// How many earlier `if`s are tried when looking for the one that lacks `begin ... end`.
const MAX_CONDITIONS: usize = 8;

/// Guesses a missing comma before a name that continues a list: `leia a b`.
pub fn missing_comma(failure: &ParseFailure) -> Vec<Guess> {
    let Some((before, name)) = failure.stray_name() else { return between_names(failure) };
    let mut on_both_sides = comma_at(before.range.end);
    on_both_sides.edits.push(insertion(name.range.end, ","));
    let mut guesses = vec![comma_at(before.range.end), on_both_sides];
    guesses.extend(between_names(failure));
    guesses
}

/// Guesses a missing comma after the last name, which the parser may have read as a new statement.
fn between_names(failure: &ParseFailure) -> Vec<Guess> {
    let name = failure.line().last().filter(|token| token.kind == IDENTIFIER);
    let is_expected = failure.table.runs_statements_together()
        && failure.found_text().starts_with(char::is_alphabetic);
    Vec::from_iter(name.filter(|_| is_expected).map(|name| comma_at(name.range.end)))
}

fn comma_at(gap: usize) -> Guess {
    Guess::new(Syntax::Missing { token: ",".to_owned() }, gap..gap, insertion(gap, ","))
}

/// Guesses that the program was given a name in a dialect that takes none: `algoritmo soma`.
pub fn title(failure: &ParseFailure) -> Vec<Guess> {
    let name = match &failure.tokens[..] {
        [_] if failure.line().len() == 1
            && failure.found_text().starts_with(char::is_alphabetic) =>
        {
            failure.found()
        }
        [_, name] if failure.stray_name().is_some() => name.range.clone(),
        _ => return Vec::new(),
    };
    let problem = Syntax::Surplus { found: excerpt(&failure.text[name.clone()]) };
    let deletion = edit(failure.tokens[0].range.end..name.end, "");
    Vec::from_iter(
        failure.table.runs_statements_together().then(|| Guess::new(problem, name, deletion)),
    )
}

/// Guesses that a call at the end of a line lacks its `()`.
pub fn bare_call(failure: &ParseFailure) -> Vec<Guess> {
    let follows_name = failure.previous().is_some_and(|token| token.kind == IDENTIFIER);
    let is_stray = failure.stray_name().is_some_and(|(before, _)| {
        before.kind != failure.table.assignment && !failure.is_keyword(&before.kind)
    });
    if !failure.table.runs_statements_together()
        || !follows_name
        || is_stray
        || !failure.line().is_empty()
    {
        return Vec::new();
    }
    let gap = failure.gap();
    vec![Guess::new(Syntax::Missing { token: "()".to_owned() }, gap..gap, insertion(gap, "()"))]
}

/// Guesses that several statements before an `else` lack their `begin ... end` or braces.
pub fn ungrouped(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let Some(words) = table.branches.as_ref().filter(|it| failure.found_word() == it.otherwise)
    else {
        return Vec::new();
    };
    let (opener, closer) = words.group;
    let guess = |then: &ParsedToken| {
        let margin = margin(text, then.range.start);
        let problem = Syntax::Ungrouped { otherwise: words.otherwise, opener, closer };
        let opening = insertion(then.range.end, format!("\n{margin}{opener}"));
        let mut guess = Guess::new(problem, failure.found(), opening);
        guess.edits.push(match failure.line() {
            [] => line_insertion(text, offset, &format!("{margin}{closer}")),
            _ => insertion(offset, format!("{closer} ")),
        });
        guess
    };
    let conditions = failure.tokens.iter().rev().filter(|token| token.kind == words.then);
    let mut conditions: Vec<_> = conditions.take(MAX_CONDITIONS).collect();
    conditions.sort_by_key(|then| margin(text, then.range.start) != margin(text, offset));
    conditions.into_iter().map(guess).collect()
}

impl ParseFailure<'_> {
    /// The last two accepted tokens, if they share a line and the second is a name.
    pub(super) fn stray_name(&self) -> Option<(&ParsedToken, &ParsedToken)> {
        let [.., before, name] = self.tokens.as_slice() else { return None };
        let share_a_line = !self.text[before.range.start..name.range.start].contains(LINE_END);
        (self.table.runs_statements_together() && name.kind == IDENTIFIER && share_a_line)
            .then_some((before, name))
    }
}
