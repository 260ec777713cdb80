//! Translates a built-in name from one language to another, such as `sqrt` to `raizq`.
//!
//! Each language says only how it writes each [`Concept`]; no table relates two languages.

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
    CodeOfCharacter,
    CharacterOfCode,
    NumberToText,
    TextToNumber,
}

/// Whether a concept is a type, a constant or a routine.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ConceptKind {
    Type,
    Constant,
    Routine,
}

impl Concept {
    fn kind(self) -> ConceptKind {
        match self {
            Self::IntegerType
            | Self::RealType
            | Self::BooleanType
            | Self::TextType
            | Self::CharacterType => ConceptKind::Type,
            Self::True | Self::False | Self::Pi => ConceptKind::Constant,
            _ => ConceptKind::Routine,
        }
    }
}

/// How one language writes each concept, as a sample use such as `sqrt(x)`. The first use listed
/// for a concept is the one to suggest.
///
/// Two uses with the same argument names take the same arguments. A use wholly in parentheses is a
/// formula, and declares no name.
pub type Vocabulary = &'static [(Concept, &'static str)];

/// The vocabulary of every language that a student may borrow a name from, by display name.
pub type Vocabularies = &'static [(&'static str, Vocabulary)];

/// An undeclared name that is a built-in of another language, such as `printf`.
pub struct ForeignName {
    /// The display names of up to two languages that have this name.
    pub languages: Vec<&'static str>,
    concept: Concept,
    usage: &'static str,
}

impl ForeignName {
    pub fn find(name: &str, kind: ConceptKind, languages: Vocabularies) -> Option<Self> {
        let mut uses = languages.iter().copied().filter_map(|(language, vocabulary)| {
            let &(concept, usage) = vocabulary.iter().find(|(concept, usage)| {
                concept.kind() == kind && split(usage).0.eq_ignore_ascii_case(name)
            })?;
            Some((language, concept, usage))
        });
        let (first, concept, usage) = uses.next()?;
        let second = uses.next().map(|(language, ..)| language);
        Some(Self { languages: std::iter::once(first).chain(second).collect(), concept, usage })
    }

    /// How the language of `vocabulary` writes the same thing.
    pub fn translation(&self, vocabulary: Vocabulary) -> Option<&'static str> {
        // A language with no character type uses a text instead.
        let fallback = (self.concept == Concept::CharacterType).then_some(Concept::TextType);
        std::iter::once(self.concept).chain(fallback).find_map(|wanted| {
            vocabulary.iter().find(|(concept, _)| *concept == wanted).map(|&(_, usage)| usage)
        })
    }

    /// How to turn a call of this foreign name, with `given` arguments, into `translation`: the new
    /// name, and the arguments to append. `None` if the call needs any other change.
    pub fn replacement(
        &self,
        translation: &'static str,
        given: usize,
    ) -> Option<(&'static str, &'static str)> {
        let ((name, ours), (_, theirs)) = (split(translation), split(self.usage));
        let is_complete = theirs == "..." || theirs.split_terminator(',').count() == given;
        let added = ours.strip_prefix(theirs).filter(|_| is_complete)?;
        // A library's member would also need its library included.
        let is_plain = !name.is_empty() && !name.contains('.');
        (is_plain && (added.is_empty() || added.starts_with(','))).then_some((name, added))
    }
}

/// Splits a use such as `sqrt(x)` into its name and the text between its parentheses.
fn split(usage: &str) -> (&str, &str) {
    usage.strip_suffix(')').and_then(|call| call.split_once('(')).unwrap_or((usage, ""))
}
