//! Reports clap's usage errors, help and version in the user's language.

use std::error::Error as _;

use clap::Error;
use clap::error::{ContextKind, ContextValue, ErrorKind};

use super::{Exit, Reporter, explain, similar_command};
use crate::base::diagnostics::catalog::UsageError;

/// Reports why parsing stopped, which may only be that help or the version was asked for.
pub fn report(error: &Error, command: Option<&str>, reporter: Reporter) -> Exit {
    if matches!(error.kind(), ErrorKind::DisplayHelp | ErrorKind::DisplayVersion) {
        return reporter.deliver(&error.render().ansi().to_string());
    }
    let complaint = complaint(error);
    reporter.complain(&complaint);
    if matches!(complaint, UsageError::ExtraArgument { .. })
        && command != Some(explain::COMMAND.name)
    {
        reporter.hint(&UsageError::QuoteSpaces);
    }
    let similar = match &complaint {
        // clap's own suggestions match a short word to almost any long name.
        UsageError::UnknownCommand { name } => similar_command(name).map(str::to_owned),
        _ => context(error, ContextKind::SuggestedArg),
    };
    if let Some(name) = similar {
        reporter.hint(&UsageError::Similar { name });
    }
    let command = command.map_or("lousa".to_owned(), |name| format!("lousa {name}"));
    reporter.hint(&UsageError::SeeHelp { command });
    Exit::Usage
}

fn complaint(error: &Error) -> UsageError {
    let detail = |kind| context(error, kind).unwrap_or_default();
    let argument = detail(ContextKind::InvalidArg);
    // clap shows an option with its placeholder, as in `--seed <N>`.
    let option = argument.split(' ').next().unwrap_or_default().to_owned();
    match error.kind() {
        ErrorKind::InvalidSubcommand => {
            UsageError::UnknownCommand { name: detail(ContextKind::InvalidSubcommand) }
        }
        ErrorKind::UnknownArgument if argument.starts_with('-') => {
            UsageError::UnknownOption { name: argument }
        }
        ErrorKind::UnknownArgument => UsageError::ExtraArgument { text: argument },
        ErrorKind::MissingRequiredArgument => UsageError::MissingArgument { name: argument },
        ErrorKind::InvalidValue => UsageError::MissingValue { option },
        ErrorKind::TooManyValues => UsageError::NeedlessValue { option },
        ErrorKind::ValueValidation => UsageError::BadValue {
            option,
            value: detail(ContextKind::InvalidValue),
            wanted: error.source().map(ToString::to_string).unwrap_or_default(),
        },
        _ => UsageError::Malformed,
    }
}

fn context(error: &Error, kind: ContextKind) -> Option<String> {
    match error.get(kind)? {
        ContextValue::String(text) => Some(text.clone()),
        // clap sorts its suggestions from the least similar to the most.
        ContextValue::Strings(texts) => texts.last().cloned(),
        _ => None,
    }
}
