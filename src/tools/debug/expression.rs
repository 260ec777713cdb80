//! Evaluates the expressions that a user types in the debugger, with the program's own passes.
//!
//! The dialect wraps the expression in a program so that its grammar can parse it. The expression
//! is checked in the scope where the run is paused, and compiled as an extra routine. If it may
//! have side effects, it runs on a copy of the machine.

use super::recording::Recording;
use super::{Debugger, MAX_VALUE_LENGTH};
use crate::backend::bytecode::{self, Executable};
use crate::backend::desugar::{DebugExpression, desugar_debug_eval};
use crate::backend::ir::{ProbeScope, RoutineId};
use crate::backend::vm::EvalError;
use crate::base::deadline::Deadline;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{ExpressionProblem, NoValue};
use crate::base::source::{Source, Span};
use crate::frontend::ast::visit::all_exprs;
use crate::frontend::ast::{
    Declaration, Expr, ExprKind, Passing, Program, StatementKind, SymbolId, TypeId,
};
use crate::frontend::check::{Model, Purpose, Type, check_debug_expression};
use crate::frontend::syntax::{self, LoweringOptions, Parser};
use crate::pipeline::environment;
use crate::runtime::Word;
use crate::tools::observe::{Memory, ObservedProgram, RunObserver};

#[derive(Clone, Debug)]
pub struct ExpressionError {
    pub error: Box<Diagnostic>,
    /// The text that the user entered, if the error's spans refer to it. `None` if they refer to
    /// the program, as when a routine that the expression calls fails.
    pub expression: Option<String>,
}

/// The program's text followed by an assignment of the user's expression, as one source, so that a
/// span may point into either.
struct ExpressionSource {
    source: Source,
    span: Span,
}

pub struct CompiledExpression {
    typed: ExpressionSource,
    expression: Expr,
    model: Model,
    within: Option<SymbolId>,
    /// The bytecode of an expression entered in the debugger. It is compiled on demand, because the
    /// address of its static data depends on the run's state.
    code: Option<(Executable, RoutineId)>,
}

impl Debugger<'_> {
    /// Evaluates `text` in the scope of the call at `depth`, without affecting the run.
    pub fn evaluate(&mut self, text: &str, depth: usize) -> Result<String, ExpressionError> {
        let observer = &mut self.run.observer;
        let scope = observer.calls()[depth].scope;
        let mut compiled = CompiledExpression::new(observer, scope, text, Purpose::Value)?;
        if self.run.stops == 0 {
            return Err(compiled.typed.has_no_value(NoValue::NotStarted));
        }
        let ty = compiled.expression.ty;
        compiled.run(observer, &self.recording, depth, |memory, word| {
            memory.text(memory.object(ty, word), MAX_VALUE_LENGTH)
        })
    }
}

impl CompiledExpression {
    pub fn new(
        observer: &RunObserver,
        scope: ProbeScope,
        text: &str,
        purpose: Purpose,
    ) -> Result<Self, ExpressionError> {
        let (program, within) = (observer.program, scope.routine);
        let (typed, mut expression) = ExpressionSource::parse(program, text)?;
        let mut declared: Vec<_> =
            program.probes.bindings(scope).map(|(_, it)| it.symbol).collect();
        declared.reverse();
        // The globals of all files are in one block, where those of this file must shadow the rest.
        let file_of = |id: SymbolId| program.model()[id].span.map(Span::file);
        let here = within.and_then(file_of).unwrap_or_default();
        declared.sort_by_key(|&id| file_of(id).is_none_or(|file| file == here));
        let point = (within, &declared[..]);
        let model = check_debug_expression(
            &mut expression,
            purpose,
            &typed.source,
            program.model(),
            point,
            environment(&Deadline::NEVER),
        )
        .map_err(|error| typed.locate(*error))?;
        // The checker infers an open array's rank from its first use, and only the routine's own
        // code verifies that rank. So the expression may not be the first use.
        let type_in = |model: &Model, id: SymbolId| model[id].kind.variable_type();
        if declared.iter().any(|&id| type_in(&model, id) != type_in(program.model(), id)) {
            return Err(typed.has_no_value(NoValue::UnknownRank));
        }
        Ok(Self { typed, expression, model, within, code: None })
    }

    /// Evaluates this expression as a breakpoint condition, in the innermost call.
    pub fn holds(
        &mut self,
        observer: &mut RunObserver,
        recording: &Recording,
    ) -> Result<bool, ExpressionError> {
        let (ty, depth) = (self.expression.ty, observer.calls().len() - 1);
        self.run(observer, recording, depth, |memory, word| match ty {
            TypeId::BOOLEAN => word != 0,
            _ => memory.text(memory.object(ty, word), MAX_VALUE_LENGTH) == memory.truth(true),
        })
    }

    fn run<T>(
        &mut self,
        observer: &mut RunObserver,
        recording: &Recording,
        depth: usize,
        read: impl FnOnce(Memory, Word) -> T,
    ) -> Result<T, ExpressionError> {
        let (executable, routine) = self.code.take().map_or_else(|| self.compile(observer), Ok)?;
        let adds_statics = executable.statics.words > observer.program.executable.statics.words;
        let (code, frame) = ((&executable, &self.model), observer.calls()[depth].frame);
        let answer = match only_reads(&self.expression, &self.model) && !adds_statics {
            true => observer.debug_eval(code, routine, frame, read),
            false => observer.fork(recording.eval_host()).debug_eval(code, routine, frame, read),
        };
        self.code = (!adds_statics).then_some((executable, routine));
        answer.map_err(|unanswered| match unanswered {
            EvalError::Failed(error) => {
                // The notes list the program's call stack, which says nothing about the expression.
                self.typed.locate(Diagnostic { notes: Vec::new(), ..*error })
            }
            EvalError::NeedsInput => self.typed.has_no_value(NoValue::NeedsInput),
            EvalError::TooLong => self.typed.has_no_value(NoValue::TooLong),
            EvalError::Halted => self.typed.has_no_value(NoValue::NoReturn),
        })
    }

    fn compile(&self, observer: &RunObserver) -> Result<(Executable, RoutineId), ExpressionError> {
        let Self { expression, model, within, typed, .. } = self;
        let free_address = observer.machine.runtime().data.words.len() as u64;
        let debug_eval = DebugExpression { expression, model, within: *within, free_address };
        let (code, routine) =
            desugar_debug_eval(observer.program.program, observer.program.checked, debug_eval);
        let executable = bytecode::compile(&code, &typed.source);
        Ok((executable.map_err(|error| typed.locate(*error))?, routine))
    }
}

impl ExpressionSource {
    fn parse(program: &ObservedProgram, text: &str) -> Result<(Self, Expr), ExpressionError> {
        let (dialect, own_text) = (program.dialect, program.source.text());
        let text = text.replace(['\r', '\n'], " ");
        let text = text.trim().trim_end_matches(';').trim_end();
        let (before, after) = (dialect.around_expression)(own_text);
        let after_prefix =
            |prefix: &str| program.source.with_text([prefix, &before, text, after].concat());
        let start = own_text.len() + before.len();
        let span = Span::from(start..start + text.len());
        let typed = Self { source: after_prefix(own_text), span };

        let alone = after_prefix(&" ".repeat(own_text.len()));
        let parsed =
            syntax::parse(&alone, &Parser::new(&dialect.grammar), &LoweringOptions::default());
        let mut errors = parsed.diagnostics.into_iter().filter(Diagnostic::is_error);
        let error = errors.find(|error| typed.holds(error.span) && error.span.start < span.end);
        if let Some(error) = error {
            return Err(typed.locate(error));
        }
        match parsed.program.and_then(|wrapper| assigned_value(wrapper, span)) {
            Some(expression) => Ok((typed, expression)),
            None => {
                let (dialect, equal) = (dialect.title, program.model().rules.spelling.equal);
                let problem = ExpressionProblem::NotAnExpression { dialect, equal };
                Err(typed.locate(Diagnostic::new(problem, span)))
            }
        }
    }

    fn holds(&self, span: Span) -> bool {
        self.span.start <= span.start && span.end <= self.span.end
    }

    fn has_no_value(&self, reason: NoValue) -> ExpressionError {
        self.locate(Diagnostic::new(ExpressionProblem::NoValue { reason }, self.span))
    }

    /// Makes the spans of `error` relative to the text that it is in, the expression or the
    /// program. Drops the fix, and the labels that point into the other text.
    fn locate(&self, mut error: Diagnostic) -> ExpressionError {
        let is_own = self.holds(error.span);
        let origin = if is_own { self.span.start } else { 0 };
        error.fix.clear();
        error.labels.retain(|label| self.holds(label.span) == is_own);
        for span in error.labels.iter_mut().map(|label| &mut label.span).chain([&mut error.span]) {
            *span = Span { start: span.start - origin, end: span.end - origin };
        }
        let expression = is_own.then(|| self.source.slice(self.span).to_owned());
        ExpressionError { error: error.into(), expression }
    }
}

/// Extracts the user's expression from `wrapper`, the program that assigns it to a variable.
/// Returns `None` if the expression does not fill `span`, or is itself an assignment.
fn assigned_value(wrapper: Program, span: Span) -> Option<Expr> {
    let routines = wrapper.block.declarations.into_iter().filter_map(|it| match it {
        Declaration::Routine(routine) => Some(routine.body.statements),
        _ => None,
    });
    routines.flatten().chain(wrapper.block.statements).find_map(|statement| match statement.kind {
        StatementKind::Assign { value, .. } if statement.span.end == span.end => {
            let changes = matches!(value.kind, ExprKind::Assignment(_) | ExprKind::Update(_));
            (statement.span.start < span.start && !changes).then_some(value)
        }
        _ => None,
    })
}

/// Whether evaluating a checked expression is certain to have no side effects.
fn only_reads(expression: &Expr, model: &Model) -> bool {
    all_exprs(expression, |part| match &part.kind {
        ExprKind::Name(name) => {
            name.symbol.is_some_and(|id| model[id].passing != Some(Passing::Name))
        }
        ExprKind::Index { .. } => part.ty != TypeId::LABEL,
        ExprKind::Dereference(pointer) => matches!(model.types[pointer.ty], Type::Pointer { .. }),
        ExprKind::Literal(_)
        | ExprKind::Field { .. }
        | ExprKind::Unary { .. }
        | ExprKind::Parenthesized(_)
        | ExprKind::Chain { .. } => true,
        _ => false,
    })
}
