//! What each diagnostic code means, with an example. The texts are in `explanations/`.

mod format;

pub use format::{ExamplePart, ExampleRole, Explanation, Prose, Version};

use crate::base::diagnostics::Language;

/// Each code with the text of its file, sorted by code. A text is parsed only on demand.
static FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/explanations.rs"));

pub fn codes() -> impl Iterator<Item = &'static str> {
    FILES.iter().map(|(code, _)| *code)
}

/// The explanation of `code`, written in any letter case.
pub fn of(code: &str) -> Option<Explanation<'static>> {
    let (code, text) = FILES.iter().find(|(known, _)| known.eq_ignore_ascii_case(code))?;
    Explanation::parse(code, text).ok()
}

impl<'a> Explanation<'a> {
    pub fn prose(&self, language: Language) -> &Prose<'a> {
        match language {
            Language::Portuguese => &self.portuguese,
            Language::English => &self.english,
        }
    }
}

#[cfg(test)]
mod tests;
