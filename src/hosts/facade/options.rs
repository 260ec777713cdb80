//! The public [`Options`] builder.

use std::time::Duration;

use super::Dialect;
use crate::backend::vm::Settings;
use crate::base::diagnostics::Language;
use crate::base::source::MEBIBYTE;
use crate::pipeline;
use crate::rewrite::format::{KeywordCase, Style};
use crate::tools::driver::Limits;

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
    ///
    /// ```
    /// # use lousa::Options;
    /// assert_eq!(lousa::run("begin write(6 * 7) end.", "", &Options::new()).output(), "42");
    /// ```
    pub fn new() -> Self {
        Self::default()
    }

    /// Names the program in messages. The extension helps when the content leaves the dialect open.
    ///
    /// ```
    /// # use lousa::Options;
    /// let report = lousa::check("begin write(x) end.", &Options::new().name("conta.pas"));
    /// assert!(report.diagnostics()[0].to_string().contains("conta.pas:1:13"));
    /// ```
    pub fn name(self, name: impl Into<String>) -> Self {
        Self { name: name.into(), ..self }
    }

    /// Sets the language of messages.
    ///
    /// ```
    /// # use lousa::{Language, Options};
    /// let report = lousa::check("begin write(x) end.", &Options::new().language(Language::English));
    /// assert!(report.diagnostics()[0].message().contains("declared"));
    /// ```
    pub fn language(self, language: Language) -> Self {
        Self { language, ..self }
    }

    /// Reads the program in this dialect instead of detecting it.
    ///
    /// ```
    /// # use lousa::{Dialect, Options, Status};
    /// let options = Options::new().dialect(Dialect::named("visualg").unwrap());
    /// assert_eq!(lousa::check("begin write(1) end.", &options).status(), Status::Rejected);
    /// ```
    pub fn dialect(self, dialect: Dialect) -> Self {
        Self { dialect: Some(dialect), ..self }
    }

    /// Makes comparisons of text case-sensitive, in dialects where they are not by default.
    ///
    /// ```
    /// # use lousa::Options;
    /// let program = "algoritmo \"a\"\ninicio\nescreva(\"ana\" = \"ANA\")\nfimalgoritmo";
    /// assert_eq!(lousa::run(program, "", &Options::new()).output(), " VERDADEIRO");
    /// assert_eq!(lousa::run(program, "", &Options::new().case_sensitive(true)).output(), " FALSO");
    /// ```
    pub fn case_sensitive(self, case_sensitive: bool) -> Self {
        Self { case_sensitive, ..self }
    }

    /// Runs a program even if some statements have errors, until it reaches one of them.
    ///
    /// ```
    /// # use lousa::{Options, Status};
    /// let report = lousa::run("begin write(1); write(x) end.", "", &Options::new().keep_going(true));
    /// assert_eq!((report.output(), report.status()), ("1", Status::Failed));
    /// ```
    pub fn keep_going(self, keep_going: bool) -> Self {
        Self { keep_going, ..self }
    }

    /// Rejects, as errors, whatever the dialect's original implementation would not accept.
    ///
    /// ```
    /// # use lousa::{Options, Status};
    /// let program = "ALGORITMO ESCREVA 5-1 FIM_ALGORITMO.";
    /// assert_eq!(lousa::check(program, &Options::new()).status(), Status::Success);
    /// assert_eq!(lousa::check(program, &Options::new().strict(true)).status(), Status::Rejected);
    /// ```
    pub fn strict(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// Seeds the random numbers, which otherwise differ from run to run.
    ///
    /// ```
    /// # use lousa::Options;
    /// let draw = |seed| lousa::run("begin write(random) end.", "", &Options::new().seed(seed));
    /// assert_eq!(draw(7).output(), draw(7).output());
    /// assert_ne!(draw(7).output(), draw(8).output());
    /// ```
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// Copies each value read to the output, as if it had been typed there.
    ///
    /// ```
    /// # use lousa::Options;
    /// let program = "var n: integer; begin write('n? '); readln(n); write(n + 1) end.";
    /// assert_eq!(lousa::run(program, "4\n", &Options::new().echo(true)).output(), "n? 4\n5");
    /// ```
    pub fn echo(self, echo: bool) -> Self {
        Self { echo, ..self }
    }

    /// Stops the program once [`run`](crate::run) has taken this long, compiling included.
    ///
    /// ```
    /// # use std::time::Duration;
    /// # use lousa::Options;
    /// let options = Options::new().timeout(Duration::from_millis(10));
    /// let report = lousa::run("begin while true do end.", "", &options);
    /// assert_eq!(report.errors().next().unwrap().code(), "E505");
    /// ```
    pub fn timeout(self, timeout: Duration) -> Self {
        Self { limits: Limits { timeout: Some(timeout), ..self.limits }, ..self }
    }

    /// Stops the program if it needs more steps than this. A step is a jump taken or a call.
    ///
    /// ```
    /// # use lousa::Options;
    /// let options = Options::new().max_steps(100);
    /// let report = lousa::run("begin while true do end.", "", &options);
    /// assert_eq!(report.errors().next().unwrap().code(), "E506");
    /// ```
    pub fn max_steps(self, steps: u64) -> Self {
        Self { limits: Limits { max_steps: Some(steps), ..self.limits }, ..self }
    }

    /// Stops the program if its data and calls need more bytes than this. The default is 1 GiB.
    ///
    /// ```
    /// # use lousa::Options;
    /// let options = Options::new().max_memory(1 << 20);
    /// let report = lousa::run("var v: array[1..999999] of real; begin end.", "", &options);
    /// assert_eq!(report.errors().next().unwrap().code(), "E503");
    /// ```
    pub fn max_memory(self, bytes: u64) -> Self {
        Self { max_memory: bytes, ..self }
    }

    /// Stops the program if it writes more bytes than this. The default is 64 MiB.
    ///
    /// ```
    /// # use lousa::Options;
    /// let options = Options::new().max_output(100);
    /// let report = lousa::run("begin while true do write('oi') end.", "", &options);
    /// assert_eq!(report.errors().next().unwrap().code(), "E592");
    /// ```
    pub fn max_output(self, bytes: usize) -> Self {
        Self { max_output: bytes, ..self }
    }

    /// Formats with this many spaces a level, instead of the dialect's usual. A number outside
    /// 1 to 8 counts as the nearest of those.
    ///
    /// ```
    /// # use lousa::Options;
    /// let formatted = lousa::format("begin writeln end.", &Options::new().indent(4)).unwrap();
    /// assert_eq!(formatted.text(), "begin\n    writeln\nend.\n");
    /// ```
    pub fn indent(self, spaces: usize) -> Self {
        let indent = Some(spaces.clamp(*Style::INDENTS.start(), *Style::INDENTS.end()));
        Self { style: Style { indent, ..self.style }, ..self }
    }

    /// Formats keywords in this case instead of the dialect's usual, in case-insensitive dialects.
    ///
    /// ```
    /// # use lousa::{KeywordCase, Options};
    /// let options = Options::new().keyword_case(KeywordCase::Upper);
    /// assert_eq!(lousa::format("begin end.", &options).unwrap().text(), "BEGIN\nEND.\n");
    /// ```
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
