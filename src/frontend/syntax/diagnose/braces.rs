//! Guesses for dialects that write blocks between braces and conditions between parentheses.

use super::guess::Guess;
use super::{IDENTIFIER, ParseFailure, edit, excerpt, insertion, line_insertion};
use crate::base::diagnostics::catalog::{BracesLabel, Syntax};

const OPENER: &str = "{";

/// Guesses that a condition lacks its parentheses: `se x > 0 {`.
pub fn bare_condition(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, .. } = *failure;
    let is_keyword = |kind: &str| failure.uses_braces() && failure.is_keyword(kind);
    let Some(keyword) = failure.line().last().filter(|last| is_keyword(&last.kind)) else {
        return Vec::new();
    };
    let condition = failure.rest_of_line(offset).take_while(|it| &text[it.clone()] != OPENER);
    let Some(end) = condition.last().map(|last| last.end) else { return Vec::new() };
    let problem = Syntax::MissingParentheses { name: excerpt(&text[keyword.range.clone()]) };
    let mut guess = Guess::new(problem, offset..end, insertion(offset, "("));
    guess.edits.push(insertion(end, ")"));
    vec![guess]
}

/// Guesses commas for semicolons in a loop's header. In `para (inteiro i = 0, i < 9, i++)` the
/// second `i` parses as one more declaration.
pub fn comma_in_header(failure: &ParseFailure) -> Vec<Guess> {
    let [.., comma, name] = failure.line() else { return Vec::new() };
    if !failure.uses_braces() || comma.kind != "," || name.kind != IDENTIFIER {
        return Vec::new();
    }
    let problem = Syntax::WrongToken { found: ",".to_owned(), expected: ";".to_owned() };
    let mut guess = Guess::new(problem, comma.range.clone(), edit(comma.range.clone(), ";"));
    let mut rest = failure.rest_of_line(failure.offset);
    guess.edits.extend(rest.find(|it| &failure.text[it.clone()] == ",").map(|it| edit(it, ";")));
    vec![guess]
}

/// Guesses a declaration without a type: `a, b`. Every keyword is tried, as only a type will fit.
pub fn missing_type(failure: &ParseFailure) -> Vec<Guess> {
    let [name] = failure.line() else { return Vec::new() };
    if !failure.uses_braces() || name.kind != IDENTIFIER || failure.found_text() != "," {
        return Vec::new();
    }
    let start = name.range.start;
    let guess = |keyword| {
        let edit = insertion(start, format!("{keyword} "));
        Guess::new(Syntax::MissingType, start..start, edit).fix_if(false)
    };
    failure.trials.keywords().map(guess).collect()
}

/// Guesses that an extra `}` closed the function, leaving this statement outside it.
pub fn outside_function(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let is_outside = failure.uses_braces() && failure.outline.open.len() == 1;
    let function = failure.outline.closed.last().filter(|_| is_outside);
    let (Some(function), Some(header)) = (function, table.required_lines.last()) else {
        return Vec::new();
    };
    let reopening = line_insertion(text, offset, header);
    let mut guess = Guess::new(Syntax::OutsideFunction, failure.found(), reopening).fix_if(false);
    guess.error = guess.error.with_label(function.closer.clone().into(), BracesLabel::ClosedHere);
    vec![guess]
}

impl ParseFailure<'_> {
    fn uses_braces(&self) -> bool {
        self.table.blocks.iter().any(|words| words.opener == OPENER)
    }
}
