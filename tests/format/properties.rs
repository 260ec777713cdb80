//! Property tests of the formatter, on generated programs.

use fastrand::Rng;
use lousa::{Dialect, KeywordCase, Options};

use super::formatted;
use super::generator::{GRAMMARS, Grammar};

const SEEDS: u64 = 40;

fn for_all(property: impl Fn(&Grammar, &[&str], &Options, &mut Rng)) {
    for grammar in &GRAMMARS {
        for seed in 0..SEEDS {
            let mut random = Rng::with_seed(seed);
            let options = Options::new()
                .name(format!("seed {seed}"))
                .dialect(Dialect::named(grammar.dialect).unwrap())
                .indent(random.usize(1..=8));
            property(grammar, &grammar.tokens(&mut random), &options, &mut random);
        }
    }
}

#[test]
fn every_dialect_has_a_generator() {
    assert!(Dialect::all().all(|dialect| GRAMMARS.iter().any(|it| it.dialect == dialect.name())));
}

#[test]
fn a_second_pass_changes_nothing() {
    for_all(|grammar, tokens, options, random| {
        let (program, _) = grammar.with_random_comments(tokens, random);
        let once = formatted(&program, options).text();
        assert_eq!(formatted(&once, options).text(), once, "from:\n{program}");
    });
}

#[test]
fn the_old_layout_does_not_matter() {
    for_all(|grammar, tokens, options, random| {
        let [first, second] =
            [(); 2].map(|()| formatted(grammar.with_random_spacing(tokens, random), options));
        assert_eq!(first.text(), second.text());
    });
}

#[test]
fn the_old_indentation_of_comments_does_not_matter() {
    for_all(|grammar, tokens, options, random| {
        let (program, _) = grammar.with_random_comments(tokens, random);
        let shifted = program.replace("\n//", "\n     //").replace("\n\t", "\n");
        assert_eq!(formatted(shifted, options).text(), formatted(program, options).text());
    });
}

#[test]
fn the_tokens_are_the_same() {
    for_all(|grammar, tokens, options, random| {
        let options = options.clone().keyword_case(KeywordCase::Keep);
        let result = formatted(grammar.with_random_spacing(tokens, random), &options).text();
        let mut rest = result.as_str();
        for token in tokens.iter().filter(|token| **token != "¶") {
            let after = rest.trim_start().strip_prefix(token);
            rest = after.unwrap_or_else(|| panic!("`{token}` is lost in:\n{result}"));
        }
        assert_eq!(rest, "\n");
    });
}

#[test]
fn the_comments_are_the_same_and_stay_between_the_same_tokens() {
    // Ignore `{`: it is the only token that a comment may move across.
    let normalized =
        |text: &str| text.to_lowercase().replace(|it: char| it.is_whitespace() || it == '{', "");
    for_all(|grammar, tokens, options, random| {
        let (program, comment_words) = grammar.with_random_comments(tokens, random);
        let result = formatted(&program, options).text();
        let kept = result.split([' ', '\n', ';']).filter(|word| word.starts_with("Nota"));
        assert_eq!(kept.collect::<Vec<_>>(), comment_words);
        assert_eq!(normalized(&result), normalized(&program));
    });
}
