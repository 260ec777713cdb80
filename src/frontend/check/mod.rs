//! Resolves names and works out types, once for every dialect.
//!
//! The checker annotates the AST in place and builds a [`Model`] of what the program declares. A
//! mistake gives its expression the type [`TypeId::UNKNOWN`], which fits everywhere, so one mistake
//! gives one error.

mod addresses;
mod aliases;
mod assignments;
mod bounds;
mod builtins;
mod byte_sizes;
mod calls;
mod changes;
mod compatibility;
mod constants;
mod debug_eval;
mod declarations;
mod designators;
mod dynamic_arrays;
mod expressions;
mod inference;
mod input_output;
mod intrinsics;
mod loops;
mod meanings;
mod mismatch;
mod modules;
mod operators;
mod overloads;
mod places;
mod purity;
mod regroup;
mod repeats;
mod results;
mod routines;
mod scopes;
mod selection;
mod statements;
mod structure;
mod symbols;
mod type_expressions;
mod types;
mod undeclared;
mod unknown;

use std::collections::{HashMap, HashSet};

pub use debug_eval::{Purpose, check_debug_expression};
pub use symbols::{Model, Parameter, Signature, Symbol, SymbolKind, predeclared_kind};
pub use types::{Field, Type, Types};

use crate::base::deadline::Deadline;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Compatibility, Form};
use crate::base::source::{Source, Span, abridge};
use crate::frontend::ast::{Name, Program, SymbolId, TypeId};
use crate::frontend::rules::{Nouns, Results, Rules, Vocabularies};
use inference::{ResultInference, infer_results};
use purity::Purity;
use scopes::Scopes;

pub struct Checked {
    pub model: Model,
    pub diagnostics: Vec<Diagnostic>,
    pub statement_errors: StatementErrors,
    /// Whether every error is confined to a statement, so that the rest of the program can run.
    pub is_runnable: bool,
}

/// The first error of each wrong statement or block header, by the span of that statement or
/// header.
pub type StatementErrors = HashMap<Span, Diagnostic>;

/// What the checker needs besides the program and its rules.
#[derive(Clone)]
pub struct Environment {
    /// The names of other languages, for saying which one an unknown name comes from.
    pub vocabularies: Vocabularies,
    pub deadline: Deadline,
}

/// Resolves and types `program` in place. If the deadline expires, the result is incomplete and
/// must be discarded.
pub fn check(program: &mut Program, source: &Source, environment: &Environment) -> Checked {
    let (inference, types) = match program.rules.results {
        Results::Inferred => infer_results(program, source, environment),
        _ => (ResultInference::Resolved(HashMap::new()), Types::new(&program.rules)),
    };
    let mut checker = Checker::new(program.rules, source, inference, types, environment.clone());
    checker.program(program);
    checker.propagate_impurity();
    checker.drop_errors_of_untyped_functions();
    let Checker { model, diagnostics, statement_errors, first_error, .. } = checker;
    let diagnostics = repeats::fold_repeats(diagnostics);
    Checked { model, diagnostics, statement_errors, is_runnable: first_error.is_none() }
}

struct Checker<'a> {
    source: &'a Source,
    environment: Environment,
    rules: Rules,
    model: Model,
    scopes: Scopes,
    /// The modules whose interfaces have been checked, by key.
    modules: HashMap<String, modules::ModuleNames>,
    context: StatementContext,
    inference: ResultInference,
    purity: Purity,
    /// The record types checked so far, by the span of their definition.
    records: HashMap<Span, TypeId>,
    /// Pointer types whose target names are not yet resolved: `^node` may come before `node`.
    unresolved_pointers: Vec<(TypeId, Name)>,
    /// The routines of this block that were declared `forward` and still lack a body.
    forwards: HashMap<String, SymbolId>,
    /// The records of the enclosing `with` statements, innermost last.
    with_records: Vec<(SymbolId, TypeId)>,
    changes: changes::Changes,
    /// The routines that return a value but declare no result type, by the span of their name.
    untyped_functions: HashSet<Span>,
    /// How many errors have asked for a "did you mean" search.
    searches: usize,
    diagnostics: Vec<Diagnostic>,
    statement_errors: StatementErrors,
    /// The first error in the statement or block header being checked.
    first_error: Option<Diagnostic>,
}

/// What encloses the statement being checked.
#[derive(Clone, Copy, Default)]
struct StatementContext {
    /// The enclosing routine; `None` in the main program.
    routine: Option<SymbolId>,
    in_loop: bool,
    can_break: bool,
    in_output: bool,
    /// Whether the checker is in array bounds that are computed before their block is entered.
    in_bounds: bool,
}

impl<'a> Checker<'a> {
    fn new(
        rules: Rules,
        source: &'a Source,
        inference: ResultInference,
        types: Types,
        environment: Environment,
    ) -> Self {
        Self {
            source,
            environment,
            rules,
            model: Model::new(rules, types),
            scopes: Scopes::default(),
            modules: HashMap::new(),
            context: StatementContext::default(),
            inference,
            purity: Purity::default(),
            records: HashMap::new(),
            unresolved_pointers: Vec::new(),
            forwards: HashMap::new(),
            with_records: Vec::new(),
            changes: changes::Changes::default(),
            untyped_functions: HashSet::new(),
            searches: 0,
            diagnostics: Vec::new(),
            statement_errors: StatementErrors::new(),
            first_error: None,
        }
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        if diagnostic.is_error() {
            self.mark_failed(&diagnostic);
        }
        self.diagnostics.push(diagnostic);
    }

    /// Reports an error, and gives [`TypeId::UNKNOWN`] as the type of the wrong expression.
    fn reject(&mut self, error: Diagnostic) -> TypeId {
        self.report(error);
        TypeId::UNKNOWN
    }

    /// Marks the current statement as failed with `error`, without reporting the error again.
    fn mark_failed(&mut self, error: &Diagnostic) {
        self.first_error.get_or_insert_with(|| error.clone());
    }

    /// Runs `check` on the statement or header at `span`, and records its first error, so that a
    /// run can fail only on reaching it.
    fn confine_errors<T>(&mut self, span: Span, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.first_error.take();
        let result = check(self);
        if let Some(error) = std::mem::replace(&mut self.first_error, outer) {
            self.statement_errors.entry(span).or_insert(error);
        }
        result
    }

    /// Warns if the dialect's original implementation lacks something that the program uses.
    fn warn_if_unportable(&mut self, form: Form, span: Span) {
        if let Some(warning) = self.unportable(form, span) {
            self.report(warning);
        }
    }

    /// The warning for `form`, if the dialect's original implementation lacks it.
    fn unportable(&self, form: Form, span: Span) -> Option<Diagnostic> {
        let original = self.rules.spelling.original;
        let is_lacking = self.rules.original_lacks.contains(&form);
        is_lacking.then(|| Diagnostic::new(Compatibility::Unsupported { original, form }, span))
    }

    /// The source text at `span`, shortened to fit in a message.
    fn quote(&self, span: Span) -> String {
        abridge(self.source.slice(span))
    }

    fn nouns(&self) -> Nouns {
        self.rules.spelling.nouns
    }

    fn describe(&self, ty: TypeId) -> String {
        self.model.types.describe(ty, self.rules.spelling)
    }
}
