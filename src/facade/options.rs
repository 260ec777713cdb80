//! What a caller may choose.

use std::fmt;
use std::time::Duration;

use crate::diagnostics::Language;
use crate::driver::Limits;
use crate::format::{KeywordCase, Style};
use crate::skeleton::skeleton;
use crate::source::MEBIBYTE;
use crate::vm::Settings;
use crate::{dialect, pipeline};

/// One of the languages that Lousa runs.
///
/// ```
/// let dialect = lousa::Dialect::named("visualg").unwrap();
///
/// assert_eq!(dialect.title(), "VisuAlg");
/// assert!(lousa::Dialect::all().any(|each| each == dialect));
/// ```
#[derive(Clone, Copy)]
pub struct Dialect(pub(super) &'static dyn dialect::Dialect);

impl Dialect {
    /// Every dialect.
    pub fn all() -> impl Iterator<Item = Self> {
        dialect::all().iter().copied().map(Self)
    }

    /// The dialect with this [name](Self::name), if there is one.
    pub fn named(name: &str) -> Option<Self> {
        dialect::named(name).map(Self)
    }

    /// The name that `--dialect` takes.
    pub fn name(self) -> &'static str {
        self.0.name()
    }

    /// The name as people write it.
    pub fn title(self) -> &'static str {
        self.0.title()
    }

    /// The usual extensions of its files, without the dot.
    pub fn extensions(self) -> impl Iterator<Item = &'static str> {
        self.0.extensions().iter().copied()
    }

    /// A small program to start from, as `lousa new` writes it.
    ///
    /// ```
    /// for dialect in lousa::Dialect::all() {
    ///     let report = lousa::run(dialect.skeleton(), "", &lousa::Options::new());
    ///
    ///     assert_eq!(report.dialect(), Some(dialect));
    ///     assert_eq!(report.output(), "Oi, mundo!\n");
    /// }
    /// ```
    pub fn skeleton(self) -> String {
        skeleton(self.0, "")
    }
}

impl PartialEq for Dialect {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Eq for Dialect {}

impl fmt::Debug for Dialect {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_tuple("Dialect").field(&self.name()).finish()
    }
}

/// How to check, run or format a program.
///
/// ```
/// use std::time::Duration;
///
/// let options = lousa::Options::new()
///     .language(lousa::Language::English)
///     .timeout(Duration::from_secs(2))
///     .seed(1);
///
/// let report = lousa::run("algoritmo \"a\"\ninicio\nescreva(1 +)\nfimalgoritmo", "", &options);
/// assert!(report.diagnostics()[0].to_string().starts_with("error["));
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    pub(super) name: String,
    pub(super) language: Language,
    dialect: Option<Dialect>,
    case_sensitive: bool,
    keep_going: bool,
    strict: bool,
    pub(super) seed: Option<u64>,
    pub(super) echo: bool,
    pub(super) limits: Limits,
    pub(super) max_memory: u64,
    pub(super) max_output: usize,
    pub(super) style: Style,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            name: "programa".to_owned(),
            language: Language::default(),
            dialect: None,
            case_sensitive: false,
            keep_going: false,
            strict: false,
            seed: None,
            echo: false,
            limits: Limits::default(),
            max_memory: Settings::default().max_memory,
            max_output: 64 * MEBIBYTE,
            style: Style::default(),
        }
    }
}

impl Options {
    /// The defaults: a detected dialect, Portuguese messages, and no limit on time or steps.
    pub fn new() -> Self {
        Self::default()
    }

    /// Names the program in messages. The extension helps when the content leaves the dialect open.
    pub fn name(self, name: impl Into<String>) -> Self {
        Self { name: name.into(), ..self }
    }

    /// Words messages in this language.
    pub fn language(self, language: Language) -> Self {
        Self { language, ..self }
    }

    /// Reads the program in this dialect instead of detecting it.
    pub fn dialect(self, dialect: Dialect) -> Self {
        Self { dialect: Some(dialect), ..self }
    }

    /// Tells upper from lower case in comparisons of text, in dialects that would not.
    pub fn case_sensitive(self, case_sensitive: bool) -> Self {
        Self { case_sensitive, ..self }
    }

    /// Runs a program that has wrong statements, until it reaches one.
    pub fn keep_going(self, keep_going: bool) -> Self {
        Self { keep_going, ..self }
    }

    /// Makes an error of what the dialect's original implementation would not accept.
    pub fn strict(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// Fixes the random numbers, which otherwise differ from run to run.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// Copies each value read to the output, as if it had been typed there.
    pub fn echo(self, echo: bool) -> Self {
        Self { echo, ..self }
    }

    /// Stops the program once it has run for this long.
    pub fn timeout(self, timeout: Duration) -> Self {
        Self { limits: Limits { timeout: Some(timeout), ..self.limits }, ..self }
    }

    /// Stops the program if it needs more steps than this. A step is a jump taken or a call.
    pub fn max_steps(self, steps: u64) -> Self {
        Self { limits: Limits { max_steps: Some(steps), ..self.limits }, ..self }
    }

    /// Stops the program if its data and calls need more bytes than this. The default is 1 GiB.
    pub fn max_memory(self, bytes: u64) -> Self {
        Self { max_memory: bytes, ..self }
    }

    /// Stops the program if it writes more bytes than this. The default is 64 MiB.
    pub fn max_output(self, bytes: usize) -> Self {
        Self { max_output: bytes, ..self }
    }

    /// Formats with this many spaces a level, instead of the dialect's usual. A number outside
    /// 1 to 8 counts as the nearest of those.
    pub fn indent(self, spaces: usize) -> Self {
        let indent = Some(spaces.clamp(*Style::INDENTS.start(), *Style::INDENTS.end()));
        Self { style: Style { indent, ..self.style }, ..self }
    }

    /// Formats keywords in this case instead of the dialect's usual, where case means nothing.
    pub fn keyword_case(self, case: KeywordCase) -> Self {
        Self { style: Style { keyword_case: Some(case), ..self.style }, ..self }
    }

    pub(super) fn for_analysis(&self) -> pipeline::Options {
        pipeline::Options {
            dialect: self.dialect.map(|dialect| dialect.0),
            case_sensitive: self.case_sensitive,
            keep_going: self.keep_going,
            strict: self.strict,
        }
    }
}
