//! The passes in order, from text to an executable.

use std::collections::HashSet;

use crate::ast::Program;
use crate::bytecode::{self, Executable};
use crate::check::{Checked, Model, check};
use crate::desugar::{desugar, desugar_observed};
use crate::diagnostics::{Category, Diagnostic, Severity};
use crate::dialect::{self, Dialect};
use crate::lint::lint;
use crate::observe::Observed;
use crate::source::Source;
use crate::syntax::{self, LoweringOptions, Parsed, Parser};

/// Longer texts keep the checker's errors, even if a slip of syntax is behind them.
const MAX_REREAD_BYTES: usize = 32 * 1024;

#[derive(Clone, Copy, Default)]
pub struct Options {
    /// Told from the content if absent.
    pub dialect: Option<&'static Dialect>,
    pub case_sensitive: bool,
    /// A wrong statement stops the program only when it is reached.
    pub keep_going: bool,
    /// What the dialect's original implementation refuses or misreads is an error.
    pub strict: bool,
}

/// All that is known of a program without running it.
pub struct Analysis<'a> {
    pub dialect: Option<&'static Dialect>,
    /// In the order of the text.
    pub diagnostics: Vec<Diagnostic>,
    source: &'a Source,
    program: Option<(Program, Checked)>,
    options: Options,
}

/// A program that has no error, with all that the checker found.
pub struct Unit<'a> {
    pub dialect: &'static Dialect,
    pub source: &'a Source,
    pub program: &'a Program,
    pub model: &'a Model,
    /// Whether it was asked to compare texts with regard to case.
    pub compares_case: bool,
}

/// Finds what a run needs: the errors, and the warnings that come with looking for them.
pub fn analyze<'a>(source: &'a Source, options: &Options) -> Analysis<'a> {
    ungraded(source, options).graded(options)
}

/// Like [`analyze`], with the lints too, for where all warnings are shown.
pub fn review<'a>(source: &'a Source, options: &Options) -> Analysis<'a> {
    ungraded(source, options).linted().graded(options)
}

/// Like [`review`], for one more version of a text that `parser` has read before.
pub fn revise<'a>(source: &'a Source, parser: &Parser) -> Analysis<'a> {
    let options = Options::default();
    let mut analysis = Analysis::new(source, &options);
    analysis.read_with(parser, &options);
    analysis.linted().graded(&options)
}

fn ungraded<'a>(source: &'a Source, options: &Options) -> Analysis<'a> {
    let mut analysis = Analysis::new(source, options);
    match options.dialect.map_or_else(|| dialect::detect(source), Ok) {
        Ok(dialect) => analysis.read_with(&Parser::new(dialect), options),
        Err(error) => analysis.diagnostics.push(*error),
    }
    analysis
}

/// Checks what was parsed. The diagnostics are in the order of the text.
fn read(source: &Source, parsed: Parsed) -> (Option<(Program, Checked)>, Vec<Diagnostic>) {
    let Parsed { program, mut diagnostics, .. } = parsed;
    let program = program.map(|mut program| {
        let mut checked = check(&mut program, source);
        diagnostics.append(&mut checked.diagnostics);
        (program, checked)
    });
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    (program, diagnostics)
}

impl<'a> Analysis<'a> {
    fn new(source: &'a Source, options: &Options) -> Self {
        Self { dialect: None, diagnostics: Vec::new(), source, program: None, options: *options }
    }

    fn read_with(&mut self, parser: &Parser, options: &Options) {
        let lowering = LoweringOptions { case_sensitive: options.case_sensitive, is_draft: false };
        self.dialect = Some(parser.dialect);
        let mut parsed = syntax::parse(self.source, parser, &lowering);
        let tree = parsed.tree.take().filter(|_| self.source.text().len() <= MAX_REREAD_BYTES);
        (self.program, self.diagnostics) = read(self.source, parsed);
        let Some(tree) = tree else { return };

        let errors: Vec<_> = self.diagnostics.iter().filter(|each| each.is_error()).collect();
        let is_valid = |text: &str| {
            let source = Source::new("", text);
            let (_, diagnostics) = read(&source, syntax::parse(&source, parser, &lowering));
            !diagnostics.iter().any(Diagnostic::is_error)
        };
        if let Some(slip) = syntax::misreading(self.source.text(), &tree, parser, &errors, is_valid)
        {
            self.diagnostics = vec![slip];
        }
    }

    /// A program with errors gets no lints, nor does a passage that already has a warning.
    fn linted(mut self) -> Self {
        if let Some((program, checked)) = self.program.as_ref().filter(|_| !self.has_errors()) {
            let mut flagged: HashSet<_> = self.diagnostics.iter().map(|it| it.span).collect();
            let warnings = lint(program, &checked.model, self.source).into_iter();
            self.diagnostics.extend(warnings.filter(|warning| flagged.insert(warning.span)));
        }
        self
    }

    fn graded(mut self, options: &Options) -> Self {
        self.diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
        for diagnostic in &mut self.diagnostics {
            if options.strict
                && matches!(diagnostic.category(), Category::Portability | Category::Behaviour)
            {
                diagnostic.severity = Severity::Error;
            }
        }
        self
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    pub fn errors(&self) -> Vec<Diagnostic> {
        self.diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).cloned().collect()
    }

    pub fn accepted(&self) -> Option<Unit<'_>> {
        let ((program, checked), dialect) =
            self.program.as_ref().zip(self.dialect).filter(|_| !self.has_errors())?;
        Some(Unit {
            dialect,
            source: self.source,
            program,
            model: &checked.model,
            compares_case: self.options.case_sensitive,
        })
    }

    /// Whether the program can run up to the first wrong statement that it reaches.
    pub fn can_keep_going(&self) -> bool {
        self.program.as_ref().is_some_and(|(_, checked)| checked.is_runnable)
    }

    /// Fails with the errors that keep the program from running.
    pub fn compile(&self) -> Result<Executable, Vec<Diagnostic>> {
        let (program, checked, _) = self.runnable()?;
        bytecode::compile(&desugar(program, checked), self.source).map_err(|error| vec![*error])
    }

    /// Like [`Self::compile`], for a run that is to be traced or debugged.
    pub fn observe(&self) -> Result<Observed<'_>, Vec<Diagnostic>> {
        let (program, checked, dialect) = self.runnable()?;
        let (code, probes) = desugar_observed(program, checked);
        let executable = bytecode::compile(&code, self.source).map_err(|error| vec![*error])?;
        Ok(Observed { executable, probes, source: self.source, dialect, program, checked })
    }

    fn runnable(&self) -> Result<(&Program, &Checked, &'static Dialect), Vec<Diagnostic>> {
        match (&self.program, self.dialect) {
            (Some((program, checked)), Some(dialect))
                if checked.is_runnable && (self.options.keep_going || !self.has_errors()) =>
            {
                Ok((program, checked, dialect))
            }
            _ => Err(self.errors()),
        }
    }
}
