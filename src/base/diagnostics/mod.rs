//! Errors and warnings as data. Their wording is in [`catalog`]; [`render`] draws them.

pub mod catalog;
pub mod render;
pub mod suggest;
pub mod wording;

use std::sync::Arc;

pub use wording::{Language, OneOf, Problem, Quoted, Wording};

use crate::base::source::{Source, Span};

/// One error or warning, with everything needed to show it.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub problem: Arc<dyn Problem>,
    pub span: Span,
    pub severity: Severity,
    /// Captions on source spans. A label on `span` itself captions the main underline.
    pub labels: Vec<Label>,
    /// Advice for this occurrence, shown instead of the problem's general help.
    pub hints: Vec<Arc<dyn Wording>>,
    /// Background, such as the calls that led to a run-time error.
    pub notes: Vec<Arc<dyn Wording>>,
    /// Edits that together fix the problem. Empty unless the fix is certain.
    pub fix: Vec<Edit>,
}

#[derive(Clone, Debug)]
pub struct Label {
    pub span: Span,
    pub message: Arc<dyn Wording>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub replacement: String,
}

/// Whether a diagnostic stops the program.
///
/// ```
/// let report = lousa::check("var sobra: real; begin end.", &lousa::Options::new());
/// assert_eq!(report.diagnostics()[0].severity(), lousa::Severity::Warning);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// A problem that rejects the program or ends its run.
    Error,
    /// A problem that does not keep the program from running.
    Warning,
}

/// What a diagnostic is about, as the first two characters of its code tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Category {
    /// `E1`, `E2`, `E3`, `E6`, `E7`: errors of syntax, names, types, conversion and other commands.
    Rejection,
    /// `E4`: a run-time error.
    RunTime,
    /// `E5`: a limit was exceeded.
    Limit,
    /// `W1`: probably a mistake, in any implementation.
    Lint,
    /// `W2`: the dialect's original implementation rejects the code.
    Portability,
    /// `W3`: the dialect's original implementation accepts the code but behaves differently.
    Behaviour,
    /// `W4`: a program converted to another dialect differs from its source.
    Conversion,
}

impl Category {
    pub fn of(code: &str) -> Self {
        match &code[..2] {
            "E4" => Self::RunTime,
            "E5" => Self::Limit,
            "W1" => Self::Lint,
            "W2" => Self::Portability,
            "W3" => Self::Behaviour,
            "W4" => Self::Conversion,
            _ => Self::Rejection,
        }
    }
}

impl Diagnostic {
    pub fn new(problem: impl Problem + 'static, span: Span) -> Self {
        Self::of(Arc::new(problem), span)
    }

    pub fn of(problem: Arc<dyn Problem>, span: Span) -> Self {
        let is_warning = problem.code().starts_with('W');
        Self {
            problem,
            span,
            severity: if is_warning { Severity::Warning } else { Severity::Error },
            labels: Vec::new(),
            hints: Vec::new(),
            notes: Vec::new(),
            fix: Vec::new(),
        }
    }

    pub fn with_label(mut self, span: Span, message: impl Wording + 'static) -> Self {
        self.labels.push(Label { span, message: Arc::new(message) });
        self
    }

    pub fn with_hint(mut self, hint: impl Wording + 'static) -> Self {
        self.hints.push(Arc::new(hint));
        self
    }

    pub fn with_note(mut self, note: impl Wording + 'static) -> Self {
        self.notes.push(Arc::new(note));
        self
    }

    pub fn with_edit(mut self, span: Span, replacement: impl Into<String>) -> Self {
        let at = self.fix.partition_point(|edit| edit.span.start <= span.start);
        self.fix.insert(at, Edit { span, replacement: replacement.into() });
        self
    }

    /// This diagnostic with every span moved forward by `offset`.
    pub fn shifted(mut self, offset: u32) -> Self {
        let labels = self.labels.iter_mut().map(|label| &mut label.span);
        let edits = self.fix.iter_mut().map(|edit| &mut edit.span);
        labels.chain(edits).chain([&mut self.span]).for_each(|span| *span = span.shifted(offset));
        self
    }

    /// This diagnostic for an editor, which shows only the main file. One about another file moves
    /// to the import of that file, with a note of its true place.
    pub fn in_main_file(mut self, source: &Source) -> Self {
        self.labels.retain(|label| label.span.is_in_main_file());
        if !self.fix.iter().all(|edit| edit.span.is_in_main_file()) {
            self.fix.clear();
        }
        if !self.span.is_in_main_file() {
            let file = source.file_at(self.span.start).base_name().to_owned();
            let line = source.line(self.span.start).number;
            self.notes.insert(0, Arc::new(catalog::LinkingNote::InFile { file, line }));
            self.span = source.in_main_file(self.span);
        }
        self
    }

    pub fn code(&self) -> &'static str {
        self.problem.code()
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// Whether this is a syntax error or an exceeded limit, such as too deep nesting.
    pub fn is_syntax_or_limit(&self) -> bool {
        /// Codes in the syntax range that report semantic errors in well-formed code.
        const ABOUT_MEANING: [&str; 11] = [
            "E113", "E155", "E156", "E157", "E174", "E175", "E176", "E177", "E178", "E179", "E183",
        ];
        let is_syntax = self.code().starts_with("E1") && !ABOUT_MEANING.contains(&self.code());
        is_syntax || self.category() == Category::Limit
    }

    /// Whether this warns that the program probably does not do what its author meant.
    pub fn is_probable_mistake(&self) -> bool {
        /// Codes in the lint range that report clutter, such as an unused variable.
        const HARMLESS: [&str; 5] = ["W110", "W111", "W112", "W130", "W160"];
        self.category() == Category::Lint && !HARMLESS.contains(&self.code())
    }

    pub fn category(&self) -> Category {
        Category::of(self.code())
    }
}
