//! The passes in order, from text to an executable, and the dialects that they can be run for.
//!
//! This is the only module that imports `dialects/`. It knows nothing of the tools that use it.

mod conversion;
mod detect;
mod formatting;
mod layout;
mod link;
mod recovery;
pub mod registry;

use std::collections::HashSet;

pub use conversion::convert;
pub use detect::{detect, detect_with_hint, has_header, is_module};
pub use formatting::format_file;
#[cfg(feature = "browser")]
pub use formatting::format_text;
pub use layout::layout_warnings;

use crate::backend::bytecode::{self, Executable};
use crate::backend::desugar::desugar;
use crate::base::deadline::Deadline;
use crate::base::diagnostics::catalog::Linking;
use crate::base::diagnostics::{Category, Diagnostic, Severity};
use crate::base::source::Source;
use crate::dialect::Dialect;
use crate::frontend::ast::{Name, Program};
use crate::frontend::check::{Checked, Environment, check};
use crate::frontend::flow::check_paths;
use crate::frontend::lint::lint;
use crate::frontend::syntax::{self, Examination, LoweringOptions, Parsed, Parser};
use link::Linker;
use recovery::Recovery;

#[derive(Clone, Copy, Default)]
pub struct Options {
    /// The program's dialect; detected from the content if `None`.
    pub dialect: Option<&'static Dialect>,
    pub case_sensitive: bool,
    /// Whether to run a program that has errors, stopping only on reaching a wrong statement.
    pub keep_going: bool,
    /// Makes an error of whatever the dialect's original implementation rejects or runs
    /// differently.
    pub strict: bool,
}

impl Options {
    fn for_lowering(&self) -> LoweringOptions {
        LoweringOptions { case_sensitive: self.case_sensitive, is_draft: false }
    }
}

/// All that is known of a program without running it.
pub struct Analysis<'a> {
    pub dialect: Option<&'static Dialect>,
    /// The program's errors and warnings, in source order.
    pub diagnostics: Vec<Diagnostic>,
    pub source: &'a Source,
    program: Option<(Program, Checked)>,
    options: Options,
}

/// Parses and checks a program, without lints: enough to run it.
pub fn analyze<'a>(source: &'a Source, options: &Options) -> Analysis<'a> {
    analyze_until(source, options, &Deadline::NEVER)
}

/// Like [`analyze`]. If `deadline` expires, its error is the only diagnostic.
pub fn analyze_until<'a>(
    source: &'a Source,
    options: &Options,
    deadline: &Deadline,
) -> Analysis<'a> {
    detect_and_check(source, options, deadline).promote_strict_warnings(options)
}

/// Like [`analyze`], but also runs the lints. For commands that show every warning.
pub fn analyze_with_lints<'a>(source: &'a Source, options: &Options) -> Analysis<'a> {
    detect_and_check(source, options, &Deadline::NEVER)
        .with_lints()
        .promote_strict_warnings(options)
}

/// Like [`analyze_with_lints`], for a new version of a text that the incremental `parser` has parsed before.
pub fn reanalyze<'a>(
    source: &'a Source,
    dialect: &'static Dialect,
    parser: &Parser,
) -> Analysis<'a> {
    let options = Options::default();
    let mut analysis = Analysis::new(source, &options);
    analysis.parse_and_check(dialect, parser, &options);
    analysis.with_lints().promote_strict_warnings(&options)
}

fn detect_and_check<'a>(
    source: &'a Source,
    options: &Options,
    deadline: &Deadline,
) -> Analysis<'a> {
    let mut analysis = Analysis::new(source, options);
    match options.dialect.map_or_else(|| detect(source), Ok) {
        Ok(dialect) => analysis.parse_and_check(
            dialect,
            &Parser::with_deadline(&dialect.grammar, deadline.clone()),
            options,
        ),
        Err(error) => analysis.diagnostics.push(*error),
    }
    if let Some(error) = deadline.error() {
        (analysis.program, analysis.diagnostics) = (None, vec![error.clone()]);
    }
    analysis
}

/// The checker's [`Environment`]: the vocabularies of all known languages, and `deadline`.
pub fn environment(deadline: &Deadline) -> Environment {
    Environment { vocabularies: registry::vocabularies(), deadline: deadline.clone() }
}

/// Links and checks the parsed program. Gives all its diagnostics together, in source order.
fn check_parsed(
    source: &Source,
    parsed: Parsed,
    linker: &Linker,
    deadline: &Deadline,
) -> (Option<(Program, Checked)>, Vec<Diagnostic>) {
    let Parsed { program, mut diagnostics, .. } = parsed;
    let program = program.and_then(|program| linker.link(program, &mut diagnostics));
    let program = program.map(|mut program| {
        let mut checked = check(&mut program, source, &environment(deadline));
        diagnostics.append(&mut checked.diagnostics);
        diagnostics.extend(check_paths(&program, &checked.model, source));
        (program, checked)
    });
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    (program, diagnostics)
}

impl<'a> Analysis<'a> {
    fn new(source: &'a Source, options: &Options) -> Self {
        Self { dialect: None, diagnostics: Vec::new(), source, program: None, options: *options }
    }

    fn parse_and_check(&mut self, dialect: &'static Dialect, parser: &Parser, options: &Options) {
        let (source, lowering) = (dialect.grammar.reading(self.source), options.for_lowering());
        self.dialect = Some(dialect);
        let linker = Linker::new(source, dialect, lowering, &parser.deadline);
        let mut recovery = Recovery::new(source, parser, &lowering, &linker);
        match recovery.examine() {
            Examination::Parsed(tree) => {
                let parsed = syntax::lower(source, &tree, parser, &lowering);
                (self.program, self.diagnostics) =
                    check_parsed(source, parsed, &linker, &parser.deadline);
                if self.has_errors() {
                    let diagnostics = std::mem::take(&mut self.diagnostics);
                    self.diagnostics = recovery.after_checker_errors(tree, diagnostics);
                }
            }
            Examination::Failed(error) => {
                self.diagnostics = recovery.after_syntax_error(error);
                if options.keep_going {
                    self.program = self.around_syntax_errors(parser);
                }
            }
            Examination::Unknown => {}
        }
    }

    /// The program with each statement that has a syntax error left to fail when it is reached.
    fn around_syntax_errors(&self, parser: &Parser) -> Option<(Program, Checked)> {
        let lowering = self.options.for_lowering();
        let parsed = syntax::parse_around(self.source, &self.errors(), parser, &lowering)?;
        let linker = Linker::new(self.source, self.dialect?, lowering, &parser.deadline);
        check_parsed(self.source, parsed, &linker, &parser.deadline).0
    }

    /// Adds lint warnings, unless the program has errors. A span gets at most one warning.
    pub fn with_lints(mut self) -> Self {
        if let Some((program, checked)) = self.program.as_ref().filter(|_| !self.has_errors()) {
            let mut flagged: HashSet<_> = self.diagnostics.iter().map(|it| it.span).collect();
            let warnings = lint(program, &checked.model, self.source).into_iter();
            self.diagnostics.extend(warnings.filter(|warning| flagged.insert(warning.span)));
        }
        self
    }

    /// Sorts the diagnostics and, in strict mode, turns portability and behaviour warnings into
    /// errors.
    fn promote_strict_warnings(mut self, options: &Options) -> Self {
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

    /// Whether the program can run up to the first wrong statement that it reaches.
    pub fn can_keep_going(&self) -> bool {
        let is_runnable = |(_, checked): &(Program, Checked)| checked.is_runnable;
        match (&self.program, self.dialect) {
            (Some(program), _) => is_runnable(program) && self.own_module().is_none(),
            (None, Some(dialect)) if dialect.grammar.table.line_oriented && !self.hit_limit() => {
                self.around_syntax_errors(&Parser::new(&dialect.grammar))
                    .as_ref()
                    .is_some_and(is_runnable)
            }
            (None, _) => false,
        }
    }

    /// The name of the module that the main file is, if it is not a program.
    fn own_module(&self) -> Option<&Name> {
        Some(&self.program.as_ref()?.0.linkage.own_module.as_ref()?.name)
    }

    fn hit_limit(&self) -> bool {
        self.diagnostics.iter().any(|diagnostic| diagnostic.category() == Category::Limit)
    }

    /// Compiles the program to bytecode, or gives the errors that keep it from running.
    pub fn compile(&self) -> Result<Executable, Vec<Diagnostic>> {
        let (program, checked, _) = self.runnable()?;
        bytecode::compile(&desugar(program, checked), self.source).map_err(|error| vec![*error])
    }

    /// The checked tree, or else the errors that keep the program from running.
    pub fn runnable(&self) -> Result<(&Program, &Checked, &'static Dialect), Vec<Diagnostic>> {
        if let Some(Name { text, span, .. }) = self.own_module() {
            return Err(vec![Diagnostic::new(Linking::NotAProgram { unit: text.clone() }, *span)]);
        }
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

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::rc::Rc;

    use super::*;
    use crate::base::diagnostics::catalog::Limit;

    /// The error codes of `text` and the number of clock reads, if time is up after `allowed`
    /// reads.
    fn analyze_counting(text: &str, allowed: usize) -> (Vec<&'static str>, usize) {
        let reads = Rc::new(Cell::new(0));
        let counter = Rc::clone(&reads);
        let is_time_up = move || counter.replace(counter.get() + 1) >= allowed;
        let deadline = Deadline::new(is_time_up, Limit::Time { seconds: "1".into() });
        let source = Source::new("", text);
        let errors = analyze_until(&source, &Options::default(), &deadline).compile().err();
        (errors.iter().flatten().map(Diagnostic::code).collect(), reads.get())
    }

    /// The clock is read in proportion to the text that the lexer is given, so it measures work.
    #[test]
    fn openers_that_are_never_closed_take_linear_work() {
        let cases = [
            ("program p; begin\n", "{ x\n", "E181"),
            ("program p; begin\n", "(* x\n", "E181"),
            ("program p; begin\n", "{{{{", "E181"),
            ("programa { funcao inicio() {\n", "/* x\n", "E181"),
            ("começo\n", "comentário x\n", "E103"),
            ("começo escreva(", "‘‘", "E1"),
        ];
        for (start, opener, code) in cases {
            let [(codes, short), (_, long)] = [4000, 16_000].map(|count| {
                analyze_counting(&(start.to_owned() + &opener.repeat(count)), usize::MAX)
            });
            assert!(codes.len() <= 2 && codes[0].starts_with(code), "{opener}: {codes:?}");
            assert!(long <= 5 * (short + 1), "{opener}: {short} reads, then {long}");
        }
    }

    #[test]
    fn wherever_time_runs_out_that_is_the_only_error() {
        let routines = |routine: &str| -> String {
            (0..200).map(|number| routine.replace('#', &number.to_string())).collect()
        };
        let pascal = routines(
            "type t# = ^real; procedure p#(a: t#); forward; procedure p#; begin a^ := 1 end;\n",
        );
        let algol = routines("real procedure f#(a); real a; begin go to l#; l#: f# := a end;\n");
        let texts = [
            format!("program p; {pascal} begin end."),
            format!("program p; {pascal} begin x := 1 end."),
            format!("program p; {} begin x := := 1 end.", pascal.repeat(6)),
            format!("begin {algol} f1(1) end"),
        ];
        for text in texts {
            let (_, needed) = analyze_counting(&text, usize::MAX);
            assert!(needed > 0);
            for allowed in 0..needed {
                assert_eq!(analyze_counting(&text, allowed), (vec!["E505"], allowed + 1));
            }
        }
    }
}
