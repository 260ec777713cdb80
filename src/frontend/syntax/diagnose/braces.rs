//! Guesses for dialects that write blocks between braces and conditions between parentheses.

use super::guess::Guess;
use super::{IDENTIFIER, ParseFailure, edit, excerpt, insertion, line_insertion};
use crate::base::diagnostics::catalog::{BracesLabel, Syntax};
use crate::frontend::syntax::lexeme::lexemes;

const OPENER: &str = "{";
const CLOSER: &str = "}";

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
    let Some(header) = table.required_lines.last().filter(|_| is_outside) else {
        return Vec::new();
    };
    let Some(function) = failure.outline.closed.last() else {
        // Before any function, only this statement is out of place.
        let line = failure.code_start()..failure.code_end();
        let is_statement =
            text[line.clone()].contains(['=', '(']) && !text[line.clone()].contains(OPENER);
        let starts_with_name =
            lexemes(text, line.start).next().is_some_and(|it| !failure.is_keyword(&text[it]));
        let guess = Guess::new(Syntax::OutsideFunction, line.clone(), edit(line, "")).fix_if(false);
        return Vec::from_iter(
            (is_statement && starts_with_name && text[offset..].contains(OPENER)).then_some(guess),
        );
    };
    let reopening = line_insertion(text, offset, header);
    let mut guess = Guess::new(Syntax::OutsideFunction, failure.found(), reopening).fix_if(false);
    guess.error = guess.error.with_label(function.closer.clone().into(), BracesLabel::ClosedHere);
    vec![guess]
}

/// Guesses that statements were written with no `programa` and no function around them.
pub fn missing_skeleton(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let lines = table.required_lines;
    if !failure.uses_braces() || !failure.tokens.is_empty() {
        return Vec::new();
    }
    let problem = Syntax::MissingLine { line: lines[0] };
    let mut guess =
        Guess::new(problem, failure.found(), line_insertion(text, offset, &lines.join("\n")));
    guess.edits.push(line_insertion(text, text.len(), &vec![CLOSER; lines.len()].join("\n")));
    vec![guess]
}

/// Guesses that a declaration has its type after the names too: `real a, b: real`.
pub fn type_after_colon(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, .. } = *failure;
    let pieces: Vec<_> = failure.rest_of_line(offset).collect();
    let [colon, ty] = &pieces[..] else { return Vec::new() };
    if !failure.uses_braces()
        || &text[colon.clone()] != ":"
        || !failure.is_keyword(&text[ty.clone()])
    {
        return Vec::new();
    }
    let (ending, start) = (colon.start..ty.end, failure.code_start());
    let surplus = Syntax::Surplus { found: excerpt(&text[ending.clone()]) };
    let moved = vec![insertion(start, format!("{} ", &text[ty.clone()])), edit(ending.clone(), "")];
    vec![
        Guess::new(surplus, ending.clone(), edit(ending.clone(), "")),
        Guess::new(Syntax::TypeLast, ending.clone(), edit(ending, "")).with_edits(moved),
    ]
}

impl ParseFailure<'_> {
    pub(super) fn uses_braces(&self) -> bool {
        self.table.blocks.iter().any(|words| words.opener == OPENER)
    }
}
