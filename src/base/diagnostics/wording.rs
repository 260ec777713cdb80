//! The traits and macros that turn diagnostic data into text, in each supported language.

use std::any::Any;
use std::fmt::{self, Debug};

/// A language for messages.
///
/// ```
/// let options = lousa::Options::new().language(lousa::Language::English);
/// assert!(lousa::check("", &options).diagnostics()[0].to_string().starts_with("error["));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// Brazilian Portuguese.
    #[default]
    Portuguese,
    /// English.
    English,
}

/// A message, or a value inside one.
pub trait Wording: Send + Sync {
    fn text(&self, language: Language) -> String;
}

/// The main message of a diagnostic, which has a code.
pub trait Problem: Wording + Any {
    fn code(&self) -> &'static str;

    /// Advice that holds for every occurrence of this problem.
    fn help(&self, language: Language) -> Option<String>;
}

// With `Debug` as a supertrait, the binary would hold an unused `Debug` impl for every message.
impl Debug for dyn Wording {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.text(Language::English).fmt(formatter)
    }
}

impl Debug for dyn Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} {:?}", self.code(), self as &dyn Wording)
    }
}

macro_rules! same_in_every_language {
    ($($type:ty),*) => {$(
        impl Wording for $type {
            fn text(&self, _: Language) -> String {
                self.to_string()
            }
        }
    )*};
}

same_in_every_language!(String, &'static str, i64, u64, usize);

/// Declares messages that have no code: labels, hints and parts of sentences.
///
/// Each variant has its fields, then a Portuguese and an English template that use those fields.
macro_rules! phrases {
    (
        $(#[$meta:meta])*
        pub enum $name:ident {$(
            $variant:ident $({ $($field:ident: $type:ty),* })? => $portuguese:literal, $english:literal;
        )*}
    ) => {
        $(#[$meta])*
        #[derive(Clone, Debug)]
        pub enum $name {
            $($variant $({ $($field: $type),* })?,)*
        }

        impl $crate::base::diagnostics::Wording for $name {
            #[allow(unused_variables, reason = "a problem's field may be only for its advice")]
            fn text(&self, language: $crate::base::diagnostics::Language) -> String {
                match self {$(
                    Self::$variant $({ $($field),* })? => {
                        $($(let $field = $crate::base::diagnostics::Wording::text($field, language);)*)?
                        $crate::base::diagnostics::wording::choose!(language, $portuguese, $english)
                    }
                )*}
            }
        }
    };
}

/// Declares problems: like [`phrases!`], with a code before each and optional `help` after it.
macro_rules! problems {
    (
        $(#[$meta:meta])*
        pub enum $name:ident {$(
            $code:ident $variant:ident $({ $($field:ident: $type:ty),* })? =>
                $portuguese:literal, $english:literal $(, help $ajuda:literal, $help:literal)?;
        )*}
    ) => {
        $crate::base::diagnostics::wording::phrases! {
            $(#[$meta])*
            pub enum $name {
                $($variant $({ $($field: $type),* })? => $portuguese, $english;)*
            }
        }

        #[cfg(test)]
        inventory::submit! {
            $crate::base::diagnostics::wording::Declared {
                module: module_path!(),
                codes: &[$(stringify!($code)),*],
            }
        }

        impl $crate::base::diagnostics::Problem for $name {
            fn code(&self) -> &'static str {
                match self {
                    $(Self::$variant { .. } => stringify!($code),)*
                }
            }

            #[allow(unused_variables, reason = "advice names only some of the fields")]
            fn help(&self, language: $crate::base::diagnostics::Language) -> Option<String> {
                match self {$(
                    Self::$variant $({ $($field),* })? => {
                        $($(let $field = $crate::base::diagnostics::Wording::text($field, language);)*)?
                        None$(.or(Some($crate::base::diagnostics::wording::choose!(language, $ajuda, $help))))?
                    }
                )*}
            }
        }
    };
}

/// The codes of one use of [`problems!`]. Tests collect these, so nobody maintains a list of codes.
#[cfg(test)]
pub struct Declared {
    pub module: &'static str,
    pub codes: &'static [&'static str],
}

#[cfg(test)]
inventory::collect!(Declared);

macro_rules! choose {
    ($language:ident, $portuguese:literal, $english:literal) => {
        match $language {
            $crate::base::diagnostics::Language::Portuguese => format!($portuguese),
            $crate::base::diagnostics::Language::English => format!($english),
        }
    };
}

pub(crate) use {choose, phrases, problems};

/// A list of alternatives, worded as "a, b ou c".
#[derive(Clone, Debug)]
pub struct OneOf<T>(pub Vec<T>);

impl<T: Wording> Wording for OneOf<T> {
    fn text(&self, language: Language) -> String {
        let words: Vec<String> = self.0.iter().map(|choice| choice.text(language)).collect();
        let or = match language {
            Language::Portuguese => "ou",
            Language::English => "or",
        };
        match words.split_last() {
            Some((last, others)) if !others.is_empty() => {
                format!("{} {or} {last}", others.join(", "))
            }
            _ => words.concat(),
        }
    }
}

/// A piece of source code, shown in backticks inside a message.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quoted(pub String);

impl Wording for Quoted {
    fn text(&self, _: Language) -> String {
        format!("`{}`", self.0)
    }
}
