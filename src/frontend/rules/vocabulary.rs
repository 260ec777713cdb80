//! What the languages have in common, so that a name from one can be put into another's words.
//!
//! Each language says only how it writes each [`Concept`]; no table relates two of them.

/// A type, a constant or a routine that several languages have under different names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Concept {
    IntegerType,
    RealType,
    BooleanType,
    TextType,
    CharacterType,

    True,
    False,
    Pi,

    Read,
    Write,
    WriteLine,
    ClearScreen,
    Wait,
    Break,
    Return,
    Absolute,
    SquareRoot,
    Square,
    Power,
    Truncate,
    Round,
    Sine,
    Cosine,
    Tangent,
    Logarithm,
    RandomBelow,
    RandomBetween,
    Length,
    Substring,
    UpperCase,
    LowerCase,
    CodeOfLetter,
    LetterOfCode,
    NumberToText,
    TextToNumber,
}

/// Where a concept may stand in a program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    Type,
    Constant,
    Routine,
}

impl Concept {
    fn sort(self) -> Sort {
        match self {
            Self::IntegerType
            | Self::RealType
            | Self::BooleanType
            | Self::TextType
            | Self::CharacterType => Sort::Type,
            Self::True | Self::False | Self::Pi => Sort::Constant,
            _ => Sort::Routine,
        }
    }
}

/// A use of each concept, such as `sqrt(x)`; the first for a concept is the one to advise.
///
/// Uses whose arguments are written alike take the same arguments. One that stands in parentheses
/// is a formula, and names nothing.
pub type Vocabulary = &'static [(Concept, &'static str)];

/// Every language that a student may borrow a name from, each under its title.
pub type Vocabularies = &'static [(&'static str, Vocabulary)];

/// A name that other languages have.
pub struct Loanword {
    /// What people call the languages that have it.
    pub languages: Vec<&'static str>,
    concept: Concept,
    usage: &'static str,
}

impl Loanword {
    pub fn find(name: &str, sort: Sort, languages: Vocabularies) -> Option<Self> {
        let mut uses = languages.iter().copied().filter_map(|(language, vocabulary)| {
            let &(concept, usage) = vocabulary.iter().find(|(concept, usage)| {
                concept.sort() == sort && split(usage).0.eq_ignore_ascii_case(name)
            })?;
            Some((language, concept, usage))
        });
        let (first, concept, usage) = uses.next()?;
        let second = uses.next().map(|(language, ..)| language);
        Some(Self { languages: std::iter::once(first).chain(second).collect(), concept, usage })
    }

    /// How the language of `vocabulary` writes the same thing.
    pub fn translation(&self, vocabulary: Vocabulary) -> Option<&'static str> {
        // A language with no type for one letter keeps it in a text.
        let fallback = (self.concept == Concept::CharacterType).then_some(Concept::TextType);
        std::iter::once(self.concept).chain(fallback).find_map(|wanted| {
            vocabulary.iter().find(|(concept, _)| *concept == wanted).map(|&(_, usage)| usage)
        })
    }

    /// The name to put in its place and the arguments to add to the `given` ones, if nothing else
    /// has to change.
    pub fn replacement(
        &self,
        translation: &'static str,
        given: usize,
    ) -> Option<(&'static str, &'static str)> {
        let ((name, ours), (_, theirs)) = (split(translation), split(self.usage));
        let is_complete = theirs == "..." || theirs.split_terminator(',').count() == given;
        let added = ours.strip_prefix(theirs).filter(|_| is_complete)?;
        // A library's member also needs its library included.
        let is_plain = !name.is_empty() && !name.contains('.');
        (is_plain && (added.is_empty() || added.starts_with(','))).then_some((name, added))
    }
}

/// The name in a use, and what stands between its parentheses.
fn split(usage: &str) -> (&str, &str) {
    usage.strip_suffix(')').and_then(|call| call.split_once('(')).unwrap_or((usage, ""))
}
