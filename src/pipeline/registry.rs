//! The dialects that Lousa knows.

use std::sync::LazyLock;

use crate::dialect::Dialect;
use crate::dialects;
use crate::frontend::rules::{Vocabularies, Vocabulary};

pub fn all() -> &'static [&'static Dialect] {
    dialects::ALL
}

pub fn names() -> Vec<&'static str> {
    all().iter().map(|dialect| dialect.name).collect()
}

pub fn named(name: &str) -> Option<&'static Dialect> {
    all().iter().copied().find(|dialect| dialect.name.eq_ignore_ascii_case(name))
}

/// The vocabulary of every dialect, and of the other languages that beginners know.
pub fn vocabularies() -> Vocabularies {
    static ALL: LazyLock<Vec<(&str, Vocabulary)>> = LazyLock::new(|| {
        let dialects = all().iter().map(|dialect| (dialect.title, dialect.vocabulary));
        dialects.chain(dialects::OUTSIDERS.iter().copied()).collect()
    });
    &ALL
}
