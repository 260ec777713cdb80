//! Resolves names and works out types, once for every dialect.
//!
//! The checker annotates the AST in place and builds a [`Model`] of what the program declares. A
//! mistake gives its expression the type [`TypeId::UNKNOWN`], which fits everywhere, so one mistake
//! gives one error.

mod aliases;
mod aside;
mod assignments;
mod bounds;
mod builtins;
mod calls;
mod changes;
mod compatibility;
mod constants;
mod declarations;
mod designators;
mod expressions;
mod inference;
mod intrinsics;
mod loops;
mod meanings;
mod mismatch;
mod operators;
mod overloads;
mod places;
mod purity;
mod regroup;
mod repeats;
mod routines;
mod scopes;
mod selection;
mod statements;
mod structure;
mod symbols;
mod transfer;
mod type_expressions;
mod types;
mod unknown;

use std::collections::HashMap;

pub use aside::{Purpose, check_aside};
pub use symbols::{Model, Parameter, Signature, Symbol, SymbolKind, predeclared_kind};
pub use types::{Field, Type, Types};

use crate::base::deadline::Deadline;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Form, Slip};
use crate::base::source::{Source, Span, abridge};
use crate::frontend::ast::{Name, Program, SymbolId, TypeId};
use crate::frontend::rules::{Results, Rules, Vocabularies};
use inference::{Inference, infer_results};
use purity::Purity;
use scopes::Scopes;

pub struct Checked {
    pub model: Model,
    pub diagnostics: Vec<Diagnostic>,
    pub refusals: Refusals,
    /// Whether every error lies in a refused part, so that the rest of the program can run.
    pub is_runnable: bool,
}

/// The first error of each wrong statement, or wrong expression that heads a block, by its span.
pub type Refusals = HashMap<Span, Diagnostic>;

/// What the checker needs besides the program and its rules.
#[derive(Clone)]
pub struct Environment {
    /// For saying which language an unknown name comes from.
    pub vocabularies: Vocabularies,
    pub deadline: Deadline,
}

/// If the deadline expires, the rest of the program is left unchecked and the result is of no use.
pub fn check(program: &mut Program, source: &Source, environment: &Environment) -> Checked {
    let (inference, types) = match program.rules.results {
        Results::Inferred => infer_results(program, source, environment),
        _ => (Inference::Settled(HashMap::new()), Types::new(&program.rules)),
    };
    let mut checker = Checker::new(program.rules, source, inference, types, environment.clone());
    checker.scoped(|checker| checker.block(&mut program.block));
    checker.settle_purity();
    let Checker { model, diagnostics, refusals, first_error, .. } = checker;
    let diagnostics = repeats::fold_repeats(diagnostics);
    Checked { model, diagnostics, refusals, is_runnable: first_error.is_none() }
}

struct Checker<'a> {
    source: &'a Source,
    environment: Environment,
    rules: Rules,
    model: Model,
    scopes: Scopes,
    context: Context,
    inference: Inference,
    purity: Purity,
    /// The record types read so far, by where they are written.
    records: HashMap<Span, TypeId>,
    /// Pointer types whose targets are yet to be found.
    loose_pointers: Vec<(TypeId, Name)>,
    /// The routines of this block that have a heading and still lack a body.
    forwards: HashMap<String, SymbolId>,
    /// The records whose fields go by their names alone, innermost last.
    open_records: Vec<(SymbolId, TypeId)>,
    changes: changes::Changes,
    /// How many mistakes have asked for a search for what was meant.
    searches: usize,
    diagnostics: Vec<Diagnostic>,
    refusals: Refusals,
    /// Of the innermost part that can be refused on its own.
    first_error: Option<Diagnostic>,
}

/// Where the statement being checked stands.
#[derive(Clone, Copy, Default)]
struct Context {
    /// None in the main program.
    routine: Option<SymbolId>,
    in_loop: bool,
    can_break: bool,
    in_output: bool,
    /// In bounds that are computed before the block that declares them exists.
    in_bounds: bool,
}

impl<'a> Checker<'a> {
    fn new(
        rules: Rules,
        source: &'a Source,
        inference: Inference,
        types: Types,
        environment: Environment,
    ) -> Self {
        Self {
            source,
            environment,
            rules,
            model: Model::new(rules, types),
            scopes: Scopes::default(),
            context: Context::default(),
            inference,
            purity: Purity::default(),
            records: HashMap::new(),
            loose_pointers: Vec::new(),
            forwards: HashMap::new(),
            open_records: Vec::new(),
            changes: changes::Changes::default(),
            searches: 0,
            diagnostics: Vec::new(),
            refusals: Refusals::new(),
            first_error: None,
        }
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        if diagnostic.is_error() {
            self.blame(&diagnostic);
        }
        self.diagnostics.push(diagnostic);
    }

    /// Reports an error, and gives the type of the expression that has it.
    fn refuse(&mut self, error: Diagnostic) -> TypeId {
        self.report(error);
        TypeId::UNKNOWN
    }

    /// Spoils the current part with an error that the user has already been told of.
    fn blame(&mut self, error: &Diagnostic) {
        self.first_error.get_or_insert_with(|| error.clone());
    }

    /// Checks a part whose errors need stop a run only if it is reached.
    fn refusable<T>(&mut self, span: Span, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.first_error.take();
        let result = check(self);
        if let Some(error) = std::mem::replace(&mut self.first_error, outer) {
            self.refusals.entry(span).or_insert(error);
        }
        result
    }

    /// Warns if the dialect's original implementation lacks something that the program uses.
    fn uses(&mut self, form: Form, span: Span) {
        if self.rules.original_lacks.contains(&form) {
            let original = self.rules.spelling.original;
            self.report(Diagnostic::new(Slip::Refused { original, form }, span));
        }
    }

    /// The source text at `span`, cut short if it would drown a message.
    fn quote(&self, span: Span) -> String {
        abridge(&self.source.text()[span.range()])
    }

    fn describe(&self, ty: TypeId) -> String {
        self.model.types.describe(ty, self.rules.spelling)
    }
}
