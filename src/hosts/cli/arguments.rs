//! The arguments that several commands share, with help and errors in the user's language.

use std::env;
use std::ffi::{OsStr, OsString};
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValue, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use crate::base::diagnostics::catalog::{Help, OptionValue, Placeholder};
use crate::base::diagnostics::{Language, OneOf, Wording};
use crate::dialect::Dialect;
use crate::pipeline::registry;

pub const LANGUAGE_OPTION: &str = "--lang";

const LANGUAGE_VARIABLE: &str = "LOUSA_LANG";

pub const LANGUAGES: [(&str, Language); 2] =
    [("pt", Language::Portuguese), ("en", Language::English)];

/// The language that the command line asks for, or else the environment.
pub fn chosen_language(words: &[OsString]) -> Language {
    let options: Vec<_> =
        words.iter().take_while(|word| *word != "--").map(|word| word.to_string_lossy()).collect();
    let last_given = options.iter().enumerate().rev().find_map(|(at, word)| {
        match word.strip_prefix(LANGUAGE_OPTION)? {
            "" => language_named(options.get(at + 1)?),
            rest => language_named(rest.strip_prefix('=')?),
        }
    });
    last_given.or_else(|| language_named(&env::var(LANGUAGE_VARIABLE).ok()?)).unwrap_or_default()
}

/// Parses a language tag, such as `pt`, `pt-BR` or `pt_BR.UTF-8`.
pub fn language_named(tag: &str) -> Option<Language> {
    let primary = tag.split(['-', '_', '.']).next()?;
    LANGUAGES.iter().find(|(name, _)| name.eq_ignore_ascii_case(primary)).map(|entry| entry.1)
}

pub fn language(language: Language) -> Arg {
    let names = OneOf(LANGUAGES.map(|(name, _)| name).to_vec());
    let help = Help::Language { names: names.clone() };
    let name = LANGUAGE_OPTION.trim_start_matches('-');
    option(name, Placeholder::Language, help, language).value_parser(parser(
        language_named,
        names,
        language,
    ))
}

pub fn dialect_names() -> OneOf<&'static str> {
    OneOf(registry::names())
}

pub fn dialect(language: Language) -> Arg {
    let names = dialect_names();
    let help = Help::Dialect { names: names.clone() };
    let parse = |name: &str| registry::named(&name.to_lowercase()).map(|dialect| dialect.name);
    option("dialect", Placeholder::Dialect, help, language)
        .value_parser(parser(parse, names, language))
}

pub fn chosen_dialect(matches: &ArgMatches) -> Option<&'static Dialect> {
    registry::named(matches.get_one::<&str>("dialect")?)
}

pub fn path(
    id: &'static str,
    placeholder: Placeholder,
    help: impl Wording,
    language: Language,
) -> Arg {
    Arg::new(id)
        .required(true)
        .value_name(placeholder.text(language))
        .value_parser(value_parser!(PathBuf))
        .help(help.text(language))
        .help_heading(Help::ArgumentsHeading.text(language))
}

pub fn flag(name: &'static str, help: impl Wording, language: Language) -> Arg {
    Arg::new(name)
        .long(name)
        .action(ArgAction::SetTrue)
        .help(help.text(language))
        .help_heading(Help::OptionsHeading.text(language))
}

/// An option that takes a value. The caller adds the value's parser.
pub fn option(
    name: &'static str,
    placeholder: Placeholder,
    help: impl Wording,
    language: Language,
) -> Arg {
    flag(name, help, language)
        .action(ArgAction::Set)
        .value_name(placeholder.text(language))
        .allow_negative_numbers(true)
        .hide_possible_values(true)
}

/// A description of the values that an option accepts.
pub trait ExpectedValue: Wording {
    /// The accepted values, if they are few enough for shell completion to list.
    fn choices(&self) -> &[&'static str] {
        &[]
    }
}

impl ExpectedValue for OptionValue {}

impl ExpectedValue for OneOf<&'static str> {
    fn choices(&self) -> &[&'static str] {
        &self.0
    }
}

/// A clap value parser that calls `parse`, and describes what is `wanted` when that fails.
pub fn parser<T: Clone + Send + Sync + 'static>(
    parse: impl Fn(&str) -> Option<T> + Clone + Send + Sync + 'static,
    wanted: impl ExpectedValue,
    language: Language,
) -> impl TypedValueParser<Value = T> {
    let (choices, wanted) = (wanted.choices().to_vec(), wanted.text(language));
    ParserWithChoices {
        parser: move |text: &str| parse(text).ok_or_else(|| wanted.clone()),
        choices,
    }
}

/// A value parser that also lists its `choices` for shell completion.
#[derive(Clone)]
struct ParserWithChoices<Parser> {
    parser: Parser,
    choices: Vec<&'static str>,
}

impl<Parser: TypedValueParser> TypedValueParser for ParserWithChoices<Parser> {
    type Value = Parser::Value;

    fn parse_ref(
        &self,
        command: &Command,
        argument: Option<&Arg>,
        value: &OsStr,
    ) -> Result<Self::Value, clap::Error> {
        self.parser.parse_ref(command, argument, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.choices.iter().map(PossibleValue::new)))
    }
}

pub fn integer(least: u64, language: Language) -> impl TypedValueParser<Value = u64> {
    let parse = move |text: &str| text.parse().ok().filter(|value| *value >= least);
    parser(parse, OptionValue::Integer { least }, language)
}

pub fn seconds(language: Language) -> impl TypedValueParser<Value = Duration> {
    let parse = |text: &str| {
        let seconds = text.replace(',', ".").parse().ok()?;
        Duration::try_from_secs_f64(seconds).ok().filter(|duration| !duration.is_zero())
    };
    parser(parse, OptionValue::Seconds, language)
}
