//! "Did you mean" suggestions for misspelt words.

use crate::base::source::fold;

/// Longer words get no suggestion: edit distance is quadratic, and nobody types such a name.
const LONGEST_WORD: usize = 100;

/// The candidate with the least edit distance from `written`, if it is close enough to suggest.
///
/// Case and accents are ignored. One typo is allowed for every three characters, up to three.
pub fn nearest<'a>(
    written: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let folded = fold(written);
    let length = folded.chars().count();
    if length > LONGEST_WORD {
        return None;
    }
    let allowed = (length / 3).min(3);
    candidates
        .into_iter()
        .filter(|candidate| *candidate != written)
        .filter(|candidate| candidate.chars().count().abs_diff(length) <= allowed)
        .map(|candidate| (strsim::osa_distance(&folded, &fold(candidate)), candidate))
        .filter(|(distance, _)| *distance <= allowed)
        .min()
        .map(|(_, candidate)| candidate)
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
