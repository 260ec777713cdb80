//! Guesses for dialects in which line ends mean nothing.
//!
//! Where nothing separates statements, a stray name passes for the start of the next one, so the
//! parser stops a token after the mistake. The layout still tells what was meant.

use super::guess::Guess;
use super::{Failure, IDENTIFIER, LINE_END, edit, excerpt, insertion, line_insertion, margin};
use crate::base::diagnostics::catalog::Syntax;
use crate::frontend::syntax::log::Token;

/// How many conditions back the one that lacks its group is looked for.
const MAX_CONDITIONS: usize = 8;

/// A name that goes on with the list before it.
pub fn missing_comma(failure: &Failure) -> Vec<Guess> {
    let Some((before, name)) = failure.stray_name() else { return between_names(failure) };
    let mut on_both_sides = comma_at(before.range.end);
    on_both_sides.edits.push(insertion(name.range.end, ","));
    let mut guesses = vec![comma_at(before.range.end), on_both_sides];
    guesses.extend(between_names(failure));
    guesses
}

/// The parser may have stopped in its reading of the first name as a statement, which has no list.
fn between_names(failure: &Failure) -> Vec<Guess> {
    let name = failure.line().last().filter(|token| token.kind == IDENTIFIER);
    let is_due = failure.table.runs_statements_together()
        && failure.found_text().starts_with(char::is_alphabetic);
    Vec::from_iter(name.filter(|_| is_due).map(|name| comma_at(name.range.end)))
}

fn comma_at(gap: usize) -> Guess {
    Guess::new(Syntax::Missing { token: ",".to_owned() }, gap..gap, insertion(gap, ","))
}

/// A name for a program that takes none.
pub fn title(failure: &Failure) -> Vec<Guess> {
    let is_first = |_: &_| failure.tokens.len() == 2;
    let Some((opener, name)) = failure.stray_name().filter(is_first) else { return Vec::new() };
    let problem = Syntax::Surplus { found: excerpt(&failure.text[name.range.clone()]) };
    vec![Guess::new(problem, name.range.clone(), edit(opener.range.end..name.range.end, ""))]
}

/// A routine's name that ends its line without parentheses.
pub fn bare_call(failure: &Failure) -> Vec<Guess> {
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

/// Several statements before an `else`, where one or a group must stand.
pub fn ungrouped(failure: &Failure) -> Vec<Guess> {
    let Failure { text, offset, table, .. } = *failure;
    let Some(words) = table.branches.as_ref().filter(|it| failure.found_word() == it.otherwise)
    else {
        return Vec::new();
    };
    let (opener, closer) = words.group;
    let guess = |then: &Token| {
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

impl Failure<'_> {
    /// The last two tokens taken, if they share a line and the second is a name.
    pub(super) fn stray_name(&self) -> Option<(&Token, &Token)> {
        let [.., before, name] = self.tokens.as_slice() else { return None };
        let share_a_line = !self.text[before.range.start..name.range.start].contains(LINE_END);
        (self.table.runs_statements_together() && name.kind == IDENTIFIER && share_a_line)
            .then_some((before, name))
    }
}
