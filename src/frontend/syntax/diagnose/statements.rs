//! Guesses about statements whose parts are all there, but in a form that only makes sense to people.

use super::guess::Guess;
use super::{IDENTIFIER, ParseFailure, edit, excerpt, insertion};
use crate::base::diagnostics::catalog::Syntax;
use crate::base::source::fold;
use crate::frontend::syntax::lexeme::lexemes;
use crate::frontend::syntax::log::ParsedToken;

/// Guesses that two keywords are in the wrong order: `se senao`.
pub fn swapped_keywords(failure: &ParseFailure) -> Vec<Guess> {
    let first = failure.line().last().filter(|token| failure.is_keyword(&token.kind));
    let Some(first) = first.filter(|_| failure.is_keyword(&failure.found_word())) else {
        return Vec::new();
    };
    let both = first.range.start..failure.found().end;
    let expected = [failure.found_text(), &failure.text[first.range.clone()]].join(" ");
    let found = excerpt(&failure.text[both.clone()]);
    let swap = edit(both.clone(), &expected);
    vec![Guess::new(Syntax::WrongToken { found, expected }, both, swap)]
}

/// Guesses that an assignment has its variable on the right: `n + 1 <- sucessor`.
pub fn reversed_assignment(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, table, .. } = *failure;
    let start = failure.code_start();
    let statement = text[start..failure.code_end()].trim_end_matches(';');
    let Some((value, target)) = statement.split_once(table.assignment) else { return Vec::new() };
    let (value, target) = (value.trim(), target.trim());
    let is_name = target.starts_with(char::is_alphabetic) && lexemes(target, 0).count() == 1;
    let is_computed = value.contains(['+', '-', '*', '/']) || value.parse::<f64>().is_ok();
    let place = start..start + statement.len();
    let swap = edit(place.clone(), format!("{target} {} {value}", table.assignment));
    let problem = Syntax::ReversedAssignment { assignment: table.assignment };
    Vec::from_iter((is_name && is_computed).then(|| Guess::new(problem, place, swap)))
}

/// Guesses that a value is computed and not stored: `k + 1` for `k = k + 1`.
pub fn unstored_value(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let name = match failure.line() {
        [name] => name,
        [.., before, name] if before.kind == ";" => name,
        _ => return Vec::new(),
    };
    if name.kind != IDENTIFIER || !["+", "-", "*", "/"].contains(&failure.found_text()) {
        return Vec::new();
    }
    let mut depth = 0;
    let pieces = failure.rest_of_line(offset).take_while(|piece| {
        let piece = &text[piece.clone()];
        depth += i32::from(piece == "(") - i32::from(piece == ")");
        depth >= 0 && piece != ";"
    });
    let value = name.range.start..pieces.last().map_or(offset, |last| last.end);
    let target = format!("{} {} ", &text[name.range.clone()], table.assignment);
    let problem =
        Syntax::UnstoredValue { example: excerpt(&[&target, &text[value.clone()]].concat()) };
    // The `-` of `total - 4` may as well be a slip for the assignment's own sign.
    let is_certain = failure.found_text() != "-";
    vec![Guess::new(problem, value.clone(), insertion(value.start, target)).fix_if(is_certain)]
}

/// Guesses that a product is written as in mathematics: `2n`, `3(a + b)`, `(a + b)(a - b)`.
pub fn implicit_product(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, .. } = *failure;
    let Some(left) = failure.previous().filter(|it| it.range.end == offset) else {
        return Vec::new();
    };
    let (left, right) = (&text[left.range.clone()], failure.found_text());
    let is_product = match left.parse::<f64>() {
        Ok(_) => {
            right == "("
                || (right.starts_with(char::is_alphabetic) && !failure.is_keyword(&fold(right)))
        }
        Err(_) => left == ")" && right == "(",
    };
    let guess =
        Guess::new(Syntax::Missing { token: "*".into() }, offset..offset, insertion(offset, " * "));
    Vec::from_iter(is_product.then_some(guess))
}

/// Guesses that `senao` was given a condition of its own: `senao b > a`.
pub fn condition_after_otherwise(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, table, .. } = *failure;
    let Some(words) = &table.branches else { return Vec::new() };
    let Some(otherwise) = failure.line().iter().rfind(|it| it.kind == words.otherwise) else {
        return Vec::new();
    };
    let is_in_condition = |word: &str| word != words.group.0 && (word == ")" || word != words.then);
    let mut pieces = failure.rest_of_line(otherwise.range.end).peekable();
    let first =
        pieces.peek().cloned().filter(|first| !failure.is_keyword(&fold(&text[first.clone()])));
    let last = pieces.take_while(|piece| is_in_condition(&fold(&text[piece.clone()]))).last();
    let Some(condition) = first.zip(last).map(|(first, last)| first.start..last.end) else {
        return Vec::new();
    };
    let written = &text[condition.clone()];
    let has_then =
        text[condition.end..failure.code_end().max(condition.end)].contains(char::is_alphabetic);
    let header = match words.then {
        ")" if written.starts_with('(') => format!("{} {written}", words.condition),
        ")" => format!("{} ({written})", words.condition),
        _ if has_then => format!("{} {written}", words.condition),
        then => format!("{} {written} {then}", words.condition),
    };
    let problem =
        Syntax::ConditionAfterOtherwise { otherwise: words.otherwise, condition: words.condition };
    let compares = written.contains(['<', '>', '=']) && !written.contains(table.quote)
        || written.starts_with('(');
    Vec::from_iter(
        compares.then(|| Guess::new(problem, condition.clone(), edit(condition, header))),
    )
}

/// Guesses that a `senao` has no `se`.
pub fn stray_otherwise(failure: &ParseFailure) -> Vec<Guess> {
    let words = failure.table.branches.as_ref();
    let Some(words) = words.filter(|words| failure.found_word() == words.otherwise) else {
        return Vec::new();
    };
    let problem = Syntax::Stray { found: excerpt(failure.found_text()), opener: words.condition };
    let test = if words.then == ")" { "(x)".to_owned() } else { format!("x {}", words.then) };
    let separator = failure.table.separator.unwrap_or_default();
    let stand_in = edit(failure.found(), format!("{separator}{} {test}", words.condition));
    vec![Guess::new(problem, failure.found(), stand_in).fix_if(false)]
}

/// Guesses that a comparison borrows its left side from the one before: `n > 5 e < 9`.
pub fn half_comparison(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, .. } = *failure;
    let compares = |sign: &str| sign.starts_with(['<', '>', '=']) || sign == "!=";
    let line = failure.line();
    let joins = line.last().is_some_and(|last| failure.is_keyword(&last.kind));
    let earlier = line.iter().rposition(|token| compares(&token.kind));
    let Some(earlier) = earlier.filter(|_| joins && compares(failure.found_text())) else {
        return Vec::new();
    };
    let is_operand = |token: &&ParsedToken| token.kind != "(" && !failure.is_keyword(&token.kind);
    let Some(first) = line[..earlier].iter().rev().take_while(is_operand).last() else {
        return Vec::new();
    };
    let operand = text[first.range.start..line[earlier].range.start].trim_end();
    let problem = Syntax::HalfComparison { operand: excerpt(operand) };
    vec![Guess::new(problem, failure.found(), insertion(offset, format!("{operand} ")))]
}
