//! Guesses about how a number, a keyword or an operator is written.

use std::ops::Range;

use super::guess::Guess;
use super::{IDENTIFIER, LINE_END, ParseFailure, Trials, edit, excerpt};
use crate::base::diagnostics::catalog::Syntax;
use crate::base::diagnostics::suggest;
use crate::base::source::fold;
use crate::frontend::syntax::SyntaxTable;
use crate::frontend::syntax::lexeme::lexemes;
use crate::frontend::syntax::log::ParsedToken;

/// How many tokens back a capitalised keyword may have parsed as the name of a call.
const MAX_TOKENS_BACK: usize = 32;

/// Guesses a decimal comma or a missing leading zero: `7,5` or `.5`.
pub fn decimal_mark(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, .. } = *failure;
    // In a list of declarations, the parser takes the comma and stops after it.
    let offset = text[..offset].strip_suffix(',').map_or(offset, str::len);
    let is_digit = |character: char| character.is_ascii_digit();
    let Some(fraction) = text[offset..].strip_prefix([',', '.']) else { return Vec::new() };
    let start = text[..offset].trim_end_matches(is_digit).len();
    let end = text.len() - fraction.trim_start_matches(is_digit).len();
    let (whole, fraction) = (&text[start..offset], &text[offset + 1..end]);
    let number = format!("{}.{fraction}", if whole.is_empty() { "0" } else { whole });
    let problem = match (whole, &text[offset..=offset], fraction) {
        (_, _, "") => return Vec::new(),
        ("", ".", _) if !text[..offset].ends_with('.') => {
            Syntax::BareFraction { number: excerpt(&number) }
        }
        (_, ",", _) if !whole.is_empty() && !text[..start].ends_with('.') => {
            Syntax::DecimalComma { number: excerpt(&number) }
        }
        _ => return Vec::new(),
    };
    vec![Guess::new(problem, start..end, edit(start..end, number))]
}

/// Guesses a thousands separator in a number: `1.000.000` or `1.000,50`.
pub fn thousands_mark(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, .. } = *failure;
    let is_numeric = |character: char| character.is_ascii_digit() || matches!(character, '.' | ',');
    let Some(previous) = failure.previous() else { return Vec::new() };
    let number =
        previous.range.start..text.len() - text[offset..].trim_start_matches(is_numeric).len();
    let has_group = (text[previous.range.clone()].split_once('.'))
        .is_some_and(|(whole, group)| whole.parse::<u16>().is_ok() && group.len() == 3);
    let is_grouped = has_group && previous.range.end == offset && number.end > offset + 1;
    let guess = Guess::new(Syntax::ThousandsMark, number.clone(), edit(number, "0"));
    Vec::from_iter(is_grouped.then(|| guess.fix_if(false)))
}

/// Guesses a C-style compound assignment: `n++` or `n += 2`.
pub fn compound_assignment(failure: &ParseFailure) -> Vec<Guess> {
    let ParseFailure { text, offset, table, .. } = *failure;
    let Some(written) = text.get(offset..offset + 2) else { return Vec::new() };
    let value = match written {
        "++" | "--" => "1",
        "+=" | "-=" | "*=" | "/=" => text[offset + 2..failure.code_end()].trim(),
        _ => return Vec::new(),
    };
    if failure.line().first().is_none_or(|first| first.kind != IDENTIFIER) {
        return Vec::new();
    }
    let target = &text[failure.code_start()..failure.gap()];
    let operand = if lexemes(value, 0).count() > 1 { format!("({value})") } else { value.into() };
    let in_full = format!(" {} {target} {} {operand}", table.assignment, &written[..1]);
    let end = if written.ends_with('=') { failure.code_end() } else { offset + 2 };
    let problem =
        Syntax::CompoundAssignment { written: written.into(), assignment: table.assignment };
    vec![Guess::new(problem, offset..offset + 2, edit(failure.gap()..end, in_full))]
}

/// Guesses that a keyword was written as two words: `fim se`.
pub fn split_keyword(failure: &ParseFailure) -> Vec<Guess> {
    let text = failure.text;
    let join = |first: Range<usize>| {
        let second = lexemes(text, first.end).find(|next| &text[next.clone()] != "-")?;
        let keyword = fold(&text[first.clone()]) + &fold(&text[second.clone()]);
        let both = first.start..second.end;
        failure.is_keyword(&keyword).then(|| {
            let problem = Syntax::SplitKeyword { keyword: keyword.clone() };
            Guess::new(problem, both.clone(), edit(both, keyword))
        })
    };
    failure.suspects().into_iter().filter_map(join).collect()
}

/// Guesses a capitalised keyword: in a case-sensitive dialect, `Se` parses as a name.
pub fn keyword_in_capitals(failure: &ParseFailure) -> Vec<Guess> {
    let guess = |word: Range<usize>| {
        let written = &failure.text[word.clone()];
        let keyword = fold(written);
        (written.contains(char::is_uppercase) && failure.is_keyword(&keyword)).then(|| {
            let problem = Syntax::Misspelt { written: excerpt(written), keyword: keyword.clone() };
            Guess::new(problem, word.clone(), edit(word, keyword))
        })
    };
    let names = failure.tokens.iter().chain(&failure.rejected).rev().take(MAX_TOKENS_BACK);
    names.filter(|it| it.kind == IDENTIFIER).filter_map(|it| guess(it.range.clone())).collect()
}

pub fn misspelt_keyword(failure: &ParseFailure) -> Vec<Guess> {
    let mut guesses = Vec::new();
    let mut suspects = failure.suspects();
    // In `} senao see (x) {`, the word passes for a call, and the parser stops well after it.
    let follows_keyword =
        |pair: &&[ParsedToken]| failure.is_keyword(&pair[0].kind) && pair[1].kind == IDENTIFIER;
    let recent = &failure.tokens[failure.tokens.len().saturating_sub(MAX_TOKENS_BACK)..];
    let is_called =
        |pair: &&[ParsedToken]| failure.text[pair[1].range.end..].trim_start().starts_with('(');
    let later = recent
        .windows(2)
        .filter(follows_keyword)
        .filter(is_called)
        .map(|pair| pair[1].range.clone());
    suspects.extend(later.filter(|word| !suspects.contains(word)).collect::<Vec<_>>());
    for word in suspects {
        let written = &failure.text[word.clone()];
        if failure.is_keyword(&fold(written)) || !written.starts_with(char::is_alphabetic) {
            continue;
        }
        for keyword in failure.keywords() {
            let joins_keywords = fold(written)
                .strip_prefix(keyword)
                .is_some_and(|rest| rest.len() > 1 && failure.is_keyword(rest));
            let misspelt =
                (may_be_misspelt(written, keyword) && !joins_keywords).then(|| keyword.to_owned());
            let run_together = (written.split_at_checked(keyword.len()))
                .filter(|(head, _)| keyword.len() > 1 && fold(head) == keyword)
                .map(|(head, rest)| format!("{head} {rest}"));
            for repaired in run_together.into_iter().chain(misspelt) {
                let problem =
                    Syntax::Misspelt { written: excerpt(written), keyword: excerpt(&repaired) };
                let is_split = repaired.contains(' ');
                let guess = Guess::new(problem, word.clone(), edit(word.clone(), repaired));
                guesses.push(if is_split { guess.blind() } else { guess });
            }
        }
    }
    guesses
}

/// Whether `written` is near enough to `keyword` to be a typo for it. The longer word sets how many
/// typos are allowed, and a short one gets one if its first letter is right: `vr`, `s`, `en`.
pub fn may_be_misspelt(written: &str, keyword: &str) -> bool {
    let folded = fold(written);
    let is_one_typo = keyword.len() > 1 && strsim::osa_distance(&folded, keyword) == 1;
    suggest::nearest(written, [keyword]).is_some()
        || suggest::nearest(keyword, [written]).is_some()
        || (is_one_typo && folded.chars().next() == keyword.chars().next())
}

/// Guesses that `word` is another language's keyword, or a misspelling of one of this dialect's.
pub fn as_keyword(
    text: &str,
    word: &Range<usize>,
    table: &'static SyntaxTable,
    trials: &Trials,
) -> Vec<Guess> {
    let (written, folded) = (&text[word.clone()], fold(&text[word.clone()]));
    let guess = |problem, ours| Guess::new(problem, word.clone(), edit(word.clone(), ours));
    let foreign = table.foreign_spellings.iter().filter(|(foreign, _)| *foreign == folded);
    let foreign = foreign.map(|&(_, ours)| guess(trials.foreign_spelling(written, ours), ours));
    let misspelt = suggest::nearest(written, trials.keywords_of(table)).map(|keyword| {
        guess(Syntax::Misspelt { written: excerpt(written), keyword: keyword.into() }, keyword)
    });
    foreign.chain(misspelt).collect()
}

/// Guesses that a keyword was used as a name.
pub fn reserved_word(failure: &ParseFailure) -> Vec<Guess> {
    let text = failure.text;
    let guess = |word: Range<usize>| {
        // Alone or before parentheses, any word would parse as a call.
        let is_first = failure.line().first().is_none_or(|first| first.range == word);
        let could_be_name = !is_first || failure.is_followed_like_a_name(word.end);
        (could_be_name && failure.is_keyword(&fold(&text[word.clone()]))).then(|| {
            let problem = Syntax::ReservedWord { word: excerpt(&text[word.clone()]) };
            Guess::new(problem, word.clone(), edit(word, "x")).fix_if(false)
        })
    };
    failure.suspects().into_iter().filter_map(guess).collect()
}

impl ParseFailure<'_> {
    /// The tokens that may be wrong: the rejected one, the one before it, the first of the line, a
    /// name that ends the line above, and the words of multi-word names.
    pub(super) fn suspects(&self) -> Vec<Range<usize>> {
        let earlier = self.previous().into_iter().chain(self.line().first());
        let mut suspects = vec![self.found()];
        suspects.extend(earlier.map(|token| token.range.clone()));
        let mut above = self.tokens[..self.tokens.len() - self.line().len()].iter();
        let last = above.rfind(|token| token.kind != LINE_END).filter(|it| it.kind == IDENTIFIER);
        suspects.extend(last.map(|name| name.range.clone()));
        suspects.extend(self.words_within_names());
        suspects.dedup();
        suspects
    }
}
