//! "Did you mean" suggestions for misspelt words.

use std::collections::BTreeSet;

use super::catalog::NameHint;
use super::{Diagnostic, OneOf, Quoted};
use crate::base::source::fold;

/// The most names that one hint lists.
const MOST_OFFERED: usize = 4;

/// Longer words get no suggestion: edit distance is quadratic, and nobody types such a name.
const LONGEST_WORD: usize = 100;

/// The candidate with the least edit distance from `written`, if it is close enough to suggest.
pub fn nearest<'a>(
    written: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    near(written, candidates).min().map(|(_, candidate)| candidate)
}

/// The candidates that `written` is likeliest to be a typo of, in order. More than one is a tie.
///
/// At equal distances, a lost, doubled or swapped letter is likelier than a foreign one: `escrevl`
/// is `escreval`, and not `escreva`.
pub fn likeliest<'a>(written: &str, candidates: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let letters = fold(written);
    let rank = |(distance, candidate): (usize, &'a str)| {
        let folded = fold(candidate);
        ((distance, letters.chars().any(|letter| !folded.contains(letter))), candidate)
    };
    let ranking: BTreeSet<_> = near(written, candidates).map(rank).collect();
    let best = ranking.first().map(|&(rank, _)| rank);
    ranking.into_iter().take_while(|&(rank, _)| Some(rank) == best).map(|(_, it)| it).collect()
}

/// Each candidate that is close enough to suggest, with its edit distance from `written`.
///
/// Case and accents are ignored. One typo is allowed for every three characters, up to three.
pub fn near<'a>(
    written: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> impl Iterator<Item = (usize, &'a str)> {
    let folded = fold(written);
    let length = folded.chars().count();
    let allowed = (length / 3).min(3);
    candidates
        .into_iter()
        .filter(move |candidate| length <= LONGEST_WORD && *candidate != written)
        .filter(move |candidate| candidate.chars().count().abs_diff(length) <= allowed)
        .map(move |candidate| (strsim::osa_distance(&folded, &fold(candidate)), candidate))
        .filter(move |(distance, _)| *distance <= allowed)
}

/// Adds a "did you mean" hint to `error`. If `meant` has only one name, also offers it as the fix.
pub fn offering(error: Diagnostic, meant: &[&str]) -> Diagnostic {
    match *meant {
        [] => error,
        [name] => {
            let span = error.span;
            error.with_hint(NameHint::Meant { name: name.to_owned() }).with_edit(span, name)
        }
        _ => {
            let names = meant.iter().take(MOST_OFFERED).map(|&name| Quoted(name.to_owned()));
            error.with_hint(NameHint::MeantOneOf { names: OneOf(names.collect()) })
        }
    }
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn case_and_accents_cost_nothing() {
        assert_eq!(nearest("MÉDIA", ["medio", "media"]), Some("media"));
        assert_eq!(nearest("N", ["m", "n"]), Some("n"));
    }

    #[test]
    fn short_names_are_not_confused_with_each_other() {
        assert_eq!(nearest("x", ["y"]), None);
        assert_eq!(nearest("smoa", ["soma", "nome"]), Some("soma"));
    }
}
