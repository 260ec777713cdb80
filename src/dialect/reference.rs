//! The documentation that an editor shows for a dialect's predeclared names.
//!
//! A dialect supplies only a sentence and the parameter names. Types, values and argument counts
//! come from the built-ins themselves.

use std::ops::Range;

use crate::base::diagnostics::Language;
use crate::base::diagnostics::catalog::Form;
use crate::frontend::rules::{Builtin, Definition, Intrinsic, Outputs, Rules, Spelling};
use crate::runtime::library::number::general;
use crate::runtime::{Kind, Native};

pub struct Reference {
    /// The rules of the dialect's default variant, used when no program is at hand.
    pub rules: fn() -> Rules,
    pub notation: DeclarationStyle,
    /// The descriptions of everything in [`Rules::builtins`] that a program can name.
    pub names: Descriptions,
    /// The descriptions of keyword statements, whose arguments take no parentheses: `escreva x`.
    pub commands: Descriptions,
}

/// Whether a declaration puts the type first (`inteiro x`) or the name first (`x: inteiro`).
#[derive(Clone, Copy)]
pub enum DeclarationStyle {
    TypeFirst,
    /// A declaration is written as the name, then this separator, then the type.
    NameFirst(&'static str),
}

/// A table of descriptions, each with the names that share it. [`descriptions!`] builds one.
pub type Descriptions = &'static [(&'static [&'static str], BuiltinDescription)];

#[derive(Clone, Copy)]
pub struct BuiltinDescription {
    pub portuguese: LocalizedDescription,
    pub english: LocalizedDescription,
}

#[derive(Clone, Copy)]
pub struct LocalizedDescription {
    /// The parameter names of the longest overload; a shorter overload uses the first few.
    pub parameters: &'static [&'static str],
    pub sentence: &'static str,
}

/// The documentation of one predeclared name, in Portuguese or in English.
#[derive(Debug)]
pub struct ReferenceEntry {
    /// The name, qualified by its library if it has one: `Texto.caixa_alta`.
    pub name: &'static str,
    pub role: ReferenceKind,
    /// A signature for each overload of a routine, or a single one for any other name.
    pub signatures: Vec<SignatureLabel>,
    /// What the predeclared name does or is, in one sentence of Markdown.
    pub description: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReferenceKind {
    Type,
    Constant,
    Variable,
    Routine,
    /// A statement keyword whose arguments take no parentheses, as in `escreva x`.
    Command,
}

#[derive(Debug, PartialEq, Eq)]
pub struct SignatureLabel {
    /// The signature as shown to the user, such as
    /// `copia(texto: caractere, inicio: inteiro, quantidade: inteiro): caractere`.
    pub label: String,
    /// The byte range of each parameter within `label`.
    pub parameters: Vec<Range<usize>>,
    /// Whether the last parameter may be given any number of times.
    pub is_variadic: bool,
}

impl Reference {
    /// The documentation of every name under `rules`, or under the dialect's default rules.
    pub fn entries(&self, rules: Option<&Rules>, language: Language) -> Vec<ReferenceEntry> {
        let rules = rules.copied().unwrap_or_else(self.rules);
        let writer = Writer { rules: &rules, notation: self.notation };
        let names = each(self.names, language).filter_map(|(name, words)| {
            Some(writer.entry(rules.builtins.iter().find(|builtin| builtin.name == name)?, words))
        });
        let commands = each(self.commands, language).map(|(name, words)| ReferenceEntry {
            name,
            role: ReferenceKind::Command,
            signatures: vec![SignatureLabel::new(&format!("{name} "), words.parameters, "", false)],
            description: words.sentence,
        });
        names.chain(commands).collect()
    }
}

fn each(
    table: Descriptions,
    language: Language,
) -> impl Iterator<Item = (&'static str, LocalizedDescription)> {
    table.iter().flat_map(move |(names, description)| {
        let words = match language {
            Language::Portuguese => description.portuguese,
            Language::English => description.english,
        };
        names.iter().map(move |&name| (name, words))
    })
}

impl SignatureLabel {
    fn new(before: &str, parameters: &[impl AsRef<str>], after: &str, is_variadic: bool) -> Self {
        let mut label = before.to_owned();
        let mut ranges = Vec::new();
        for parameter in parameters {
            label += if ranges.is_empty() { "" } else { ", " };
            let start = label.len();
            label += parameter.as_ref();
            ranges.push(start..label.len());
        }
        label += if is_variadic { ", ..." } else { "" };
        label += after;
        Self { label, parameters: ranges, is_variadic }
    }
}

/// The types of one overload of a routine. A type that is `None` varies from call to call.
struct CallShape {
    parameters: Vec<Option<Kind>>,
    result: Option<Kind>,
    is_variadic: bool,
}

impl CallShape {
    fn fixed(parameters: &[Kind], result: Kind) -> Self {
        let parameters = parameters.iter().copied().map(Some).collect();
        Self { parameters, result: Some(result), is_variadic: false }
    }

    fn all_of(definition: Definition) -> Vec<Self> {
        let each = |natives: &[&Native], shape: fn(&Native) -> Self| {
            // No program can name the type of a boxed value.
            let plain = natives.iter().filter(|native| !native.parameters.contains(&Kind::Dynamic));
            plain.map(|native| shape(native)).collect()
        };
        match definition {
            Definition::Routine(natives) => {
                each(natives, |native| Self::fixed(native.parameters, native.result))
            }
            Definition::Assigning(natives) => each(natives, |native| {
                Self::fixed(&[native.parameters, &[native.result]].concat(), Kind::Void)
            }),
            Definition::Updating(_, natives) => {
                each(natives, |native| Self::fixed(native.parameters, Kind::Void))
            }
            Definition::Storing(overloads) => {
                let shape = |overload: &Outputs| {
                    let outputs: Vec<_> = overload.values.iter().map(|it| it.result).collect();
                    Self::fixed(&[overload.inputs(), &outputs].concat(), overload.result_kind())
                };
                overloads.iter().map(shape).collect()
            }
            Definition::Formatting(native) => {
                let parameters = vec![Some(Kind::Text), None];
                vec![Self { parameters, result: Some(native.result), is_variadic: false }]
            }
            Definition::Intrinsic(intrinsic) => Self::of_intrinsic(intrinsic),
            _ => Vec::new(),
        }
    }

    fn of_intrinsic(intrinsic: Intrinsic) -> Vec<Self> {
        let (arity, result) = (intrinsic.arity(), intrinsic.result());
        let is_variadic = *arity.end() == usize::MAX;
        let counts = if is_variadic { 1..=1 } else { arity };
        counts.map(|count| Self { parameters: vec![None; count], result, is_variadic }).collect()
    }
}

/// Writes declarations as one dialect would.
struct Writer<'a> {
    rules: &'a Rules,
    notation: DeclarationStyle,
}

impl Writer<'_> {
    fn entry(
        &self,
        &Builtin { name, definition }: &Builtin,
        words: LocalizedDescription,
    ) -> ReferenceEntry {
        let only = |label: String| vec![SignatureLabel::new(&label, &[""; 0], "", false)];
        let constant = |kind, value: String| {
            (ReferenceKind::Constant, only(format!("{} = {value}", self.typed(name, Some(kind)))))
        };
        let (role, signatures) = match definition {
            Definition::Type(_) => (ReferenceKind::Type, only(name.to_owned())),
            Definition::Range(low, high) => {
                (ReferenceKind::Type, only(format!("{name} = {low}..{high}")))
            }
            Definition::Integer(value) => constant(Kind::Integer, value.to_string()),
            Definition::Real(value) => constant(Kind::Real, general(value)),
            Definition::Boolean(_) => {
                (ReferenceKind::Constant, only(self.typed(name, Some(Kind::Boolean))))
            }
            Definition::Text(_) => {
                (ReferenceKind::Constant, only(self.typed(name, Some(Kind::Text))))
            }
            Definition::Property { get, .. } => {
                (ReferenceKind::Variable, only(self.typed(name, Some(get.result))))
            }
            Definition::StandardFile(_) => {
                (ReferenceKind::Variable, only(self.typed(name, Some(Kind::TextFile))))
            }
            routine => {
                let shapes = CallShape::all_of(routine);
                (
                    ReferenceKind::Routine,
                    shapes.iter().map(|shape| self.call(name, shape, words)).collect(),
                )
            }
        };
        ReferenceEntry { name, role, signatures, description: words.sentence }
    }

    fn call(&self, name: &str, shape: &CallShape, words: LocalizedDescription) -> SignatureLabel {
        let named = words.parameters.iter().zip(&shape.parameters);
        let parameters: Vec<_> = named.map(|(name, &kind)| self.typed(name, kind)).collect();
        let is_bare = parameters.is_empty() && !self.rules.original_lacks.contains(&Form::BareCall);
        let [open, close] = if is_bare { ["", ""] } else { ["(", ")"] };
        let [before, after] = self.around(shape.result);
        let (start, end) = (format!("{before}{name}{open}"), format!("{close}{after}"));
        SignatureLabel::new(&start, &parameters, &end, shape.is_variadic)
    }

    fn typed(&self, name: &str, kind: Option<Kind>) -> String {
        self.around(kind).join(name)
    }

    /// The prefix and the suffix that declare a name to be of the type `kind`.
    fn around(&self, kind: Option<Kind>) -> [String; 2] {
        match (kind.and_then(|kind| spell(kind, self.rules.spelling)), self.notation) {
            (None, _) => Default::default(),
            (Some(ty), DeclarationStyle::TypeFirst) => [ty + " ", String::new()],
            (Some(ty), DeclarationStyle::NameFirst(between)) => {
                [String::new(), format!("{between}{ty}")]
            }
        }
    }
}

fn spell(kind: Kind, spelling: &Spelling) -> Option<String> {
    let name = match kind {
        Kind::Integer => spelling.integer,
        Kind::Real | Kind::Dynamic => spelling.real,
        Kind::Boolean => spelling.boolean,
        Kind::Character => spelling.character,
        Kind::Text => spelling.text,
        Kind::TextFile => spelling.text_file,
        Kind::TextArray => return Some((spelling.array)(&[None], spelling.text)),
        _ => return None,
    };
    Some(name.to_owned())
}

/// A [`BuiltinDescription`]: the parameters and the sentence in Portuguese, and then in English.
macro_rules! description {
    (($($parametro:ident),*) $frase:literal, ($($parameter:ident),*) $sentence:literal) => {{
        use $crate::dialect::reference::{BuiltinDescription, LocalizedDescription};
        BuiltinDescription {
            portuguese: LocalizedDescription { parameters: &[$(stringify!($parametro)),*], sentence: $frase },
            english: LocalizedDescription { parameters: &[$(stringify!($parameter)),*], sentence: $sentence },
        }
    }};
}

/// Builds [`Descriptions`]. Each row is `"name" | "alias" =>` and then a shared description, or the
/// arguments of [`description!`].
macro_rules! descriptions {
    ($(
        $($name:literal)|+ =>
            $($shared:ident)? $(($($parametro:ident),*) $frase:literal, $parameters:tt $sentence:literal)?;
    )*) => {
        &[$((
            &[$($name),+],
            $($shared)?
            $($crate::dialect::reference::description!(($($parametro),*) $frase, $parameters $sentence))?,
        )),*]
    };
}

pub(crate) use {description, descriptions};

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pipeline::registry::all;

    const LANGUAGES: [Language; 2] = [Language::Portuguese, Language::English];

    #[test]
    fn every_name_is_described_once_and_its_parameters_are_named() {
        for (dialect, language) in all().iter().flat_map(|it| LANGUAGES.map(|each| (it, each))) {
            let reference = dialect.reference;
            // No program can write a name that has a blank, so it needs no description.
            for builtin in (reference.rules)().builtins.iter().filter(|it| !it.name.contains(' ')) {
                let place = format!("{} in {}, {language:?}", builtin.name, dialect.name);
                let found: Vec<_> =
                    each(reference.names, language).filter(|it| it.0 == builtin.name).collect();
                let [(_, words)] = found[..] else { panic!("{place}: {} found", found.len()) };
                let shapes = CallShape::all_of(builtin.definition);
                let most = shapes.iter().map(|shape| shape.parameters.len()).max().unwrap_or(0);
                assert_eq!(words.parameters.len(), most, "{place}");
                assert!(words.sentence.ends_with('.'), "{place}");
            }
        }
    }

    #[test]
    fn the_entries_read_well() {
        for dialect in all() {
            let mut page = String::new();
            for entry in dialect.reference.entries(None, Language::Portuguese) {
                let labels: Vec<_> = entry.signatures.iter().map(|it| it.label.as_str()).collect();
                page += &format!("{:?} {}\n", entry.role, labels.join(" | "));
            }
            insta::with_settings!({
                snapshot_path => "../../snapshots/reference",
                prepend_module_to_snapshot => false,
                omit_expression => true,
            }, { insta::assert_snapshot!(dialect.name, page) });
        }
    }

    #[test]
    fn a_signature_knows_where_its_parameters_are() {
        let signature = SignatureLabel::new("ação(", &["a: real", "b"], ")", true);
        assert_eq!(signature.label, "ação(a: real, b, ...)");
        let parameters = signature.parameters.into_iter().map(|range| &signature.label[range]);
        assert_eq!(parameters.collect::<Vec<_>>(), ["a: real", "b"]);
    }
}
