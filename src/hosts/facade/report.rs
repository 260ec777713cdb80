//! The public [`Report`] and [`Diagnostic`] types.

use std::fmt;

use super::{Dialect, Options, Status};
use crate::base::diagnostics::render::{Subject, advice, render};
use crate::base::diagnostics::{self, Language, Severity};
use crate::base::source::{Position, Source};
use crate::pipeline::Analysis;

/// The result of [`check`](crate::check()), [`run`](crate::run) or [`convert`](crate::convert()).
///
/// ```
/// use lousa::{Options, Status};
///
/// let program = "var n: integer; begin read(n); write('cada um: '); write(10 div n) end.";
/// let report = lousa::run(program, "0", &Options::new());
///
/// assert_eq!(report.status(), Status::Failed);
/// assert_eq!(report.output(), "cada um: ");
/// assert_eq!(report.errors().count(), 1);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Report {
    status: Status,
    dialect: Option<Dialect>,
    diagnostics: Vec<Diagnostic>,
    output: String,
}

impl Report {
    /// How checking, running or converting the program ended.
    ///
    /// ```
    /// # use lousa::{Options, Status};
    /// assert_eq!(lousa::check("begin end.", &Options::new()).status(), Status::Success);
    /// ```
    pub fn status(&self) -> Status {
        self.status
    }

    /// The dialect that the program was read in, if one was chosen or detected.
    ///
    /// ```
    /// # use lousa::Options;
    /// assert_eq!(lousa::check("begin end.", &Options::new()).dialect().unwrap().name(), "pascal");
    /// assert_eq!(lousa::check("bom dia", &Options::new()).dialect(), None);
    /// ```
    pub fn dialect(&self) -> Option<Dialect> {
        self.dialect
    }

    /// The errors and warnings in the order of the source, then any error that stopped the run.
    ///
    /// ```
    /// # use lousa::Options;
    /// let report = lousa::check("var sobra: real; begin end.", &Options::new());
    /// assert!(report.diagnostics()[0].message().contains("`sobra`"));
    /// ```
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The diagnostics that are errors.
    ///
    /// ```
    /// # use lousa::Options;
    /// let report = lousa::check("var sobra: real; begin end.", &Options::new());
    /// assert_eq!((report.diagnostics().len(), report.errors().count()), (1, 0));
    /// ```
    pub fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().filter(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// What the program wrote, however it ended. After a conversion, the converted program.
    ///
    /// ```
    /// # use lousa::Options;
    /// assert_eq!(lousa::run("begin writeln('olá') end.", "", &Options::new()).output(), "olá\n");
    /// ```
    pub fn output(&self) -> &str {
        &self.output
    }

    pub(super) fn new(
        status: Status,
        analysis: &Analysis,
        diagnostics: &[diagnostics::Diagnostic],
        source: &Source,
        options: &Options,
    ) -> Self {
        let publish = |each| Diagnostic::new(each, Subject::Text(source), options.language);
        Self {
            status,
            dialect: analysis.dialect.map(Dialect),
            diagnostics: diagnostics.iter().map(publish).collect(),
            output: String::new(),
        }
    }

    pub(super) fn unreadable(problem: diagnostics::Diagnostic, options: &Options) -> Self {
        let error = Diagnostic::new(&problem, Subject::File(&options.name), options.language);
        Self {
            status: Status::before_running(&[problem]),
            dialect: None,
            diagnostics: vec![error],
            output: String::new(),
        }
    }

    pub(super) fn with_output(self, output: String) -> Self {
        Self { output, ..self }
    }
}

/// An error or a warning. It displays as the command line shows it, without colours.
///
/// ```
/// let report = lousa::check("begin writln(1) end.", &lousa::Options::new());
/// let error = &report.diagnostics()[0];
///
/// assert!(error.to_string().starts_with(&format!("erro[{}]: {}", error.code(), error.message())));
/// ```
#[derive(Clone, Debug)]
pub struct Diagnostic {
    code: &'static str,
    severity: Severity,
    message: String,
    hints: Vec<String>,
    start: Option<Position>,
    end: Option<Position>,
    rendered: String,
}

impl Diagnostic {
    /// A letter and three digits, such as `E501`. A code never changes its meaning.
    ///
    /// ```
    /// let report = lousa::check("begin write(maxitn) end.", &lousa::Options::new());
    /// assert_eq!(report.diagnostics()[0].code(), "E201");
    /// ```
    pub fn code(&self) -> &str {
        self.code
    }

    /// Whether this is an error or a warning.
    ///
    /// ```
    /// let report = lousa::check("begin write(maxitn) end.", &lousa::Options::new());
    /// assert_eq!(report.diagnostics()[0].severity(), lousa::Severity::Error);
    /// ```
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// What is wrong, in one sentence. The wording may change between versions.
    ///
    /// ```
    /// let report = lousa::check("begin write(maxitn) end.", &lousa::Options::new());
    /// assert_eq!(report.diagnostics()[0].message(), "o nome `maxitn` não foi declarado");
    /// ```
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Suggestions for fixing the problem.
    ///
    /// ```
    /// let report = lousa::check("begin write(maxitn) end.", &lousa::Options::new());
    /// assert!(report.diagnostics()[0].hints().any(|hint| hint.contains("`maxint`")));
    /// ```
    pub fn hints(&self) -> impl Iterator<Item = &str> {
        self.hints.iter().map(String::as_str)
    }

    /// Where the offending code starts, or `None` if the problem is with the file as a whole.
    ///
    /// ```
    /// let report = lousa::check("begin write(maxitn) end.", &lousa::Options::new());
    /// assert_eq!(report.diagnostics()[0].start().unwrap().column, 13);
    /// ```
    pub fn start(&self) -> Option<Position> {
        self.start
    }

    /// The position just after the offending code.
    ///
    /// ```
    /// let report = lousa::check("begin write(maxitn) end.", &lousa::Options::new());
    /// assert_eq!(report.diagnostics()[0].end().unwrap().column, 19);
    /// ```
    pub fn end(&self) -> Option<Position> {
        self.end
    }

    pub(super) fn new(
        diagnostic: &diagnostics::Diagnostic,
        subject: Subject,
        language: Language,
    ) -> Self {
        let coloured = render(diagnostic, subject, language);
        Self {
            code: diagnostic.code(),
            severity: diagnostic.severity,
            message: diagnostic.problem.text(language),
            hints: advice(diagnostic, language),
            start: subject.position(diagnostic.span.start),
            end: subject.position(diagnostic.span.end),
            rendered: anstream::adapter::strip_str(coloured.trim_end()).to_string(),
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.rendered)
    }
}
