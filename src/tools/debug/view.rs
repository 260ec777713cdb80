//! What a paused run shows: its calls and their variables, all as text.

use super::{Debugger, VALUE_ROOM};
use crate::base::source::Span;

/// The most characters shown of an argument.
const ARGUMENT_ROOM: usize = 40;

/// A call in progress, or the main program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CallView {
    /// Its place among the calls. That of the main program, whose variables are the globals, is 0.
    pub depth: usize,
    /// As in `fatorial#2`. The main program has none.
    pub name: String,
    /// As in `(n = 3, soma → total)`.
    pub arguments: String,
    /// What it is about to run, or is in the middle of. None if it only holds the globals.
    pub span: Option<Span>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VariableView {
    pub name: String,
    pub ty: String,
    /// In the dialect's notation. A long one ends in `…`.
    pub value: String,
    /// For a parameter that is passed by reference, the variable that it stands for.
    pub referent: Option<String>,
}

impl Debugger<'_> {
    /// That of the innermost call.
    pub fn depth(&self) -> usize {
        self.run.observer.calls().len() - 1
    }

    /// Innermost first. There may be millions, and each is only worked out when it is reached.
    pub fn calls(&self) -> impl Iterator<Item = CallView> {
        (0..=self.depth()).rev().map(|depth| self.call(depth))
    }

    pub fn call(&self, depth: usize) -> CallView {
        let observer = &self.run.observer;
        let arguments = match observer.is_main(depth) {
            true => String::new(),
            false => observer.arguments(depth, ARGUMENT_ROOM),
        };
        CallView { depth, name: observer.name_of(depth), arguments, span: self.span_at(depth) }
    }

    /// The depths of the calls whose variables the one at `depth` can see, from itself outward.
    pub fn enclosing(&self, depth: usize) -> impl Iterator<Item = usize> {
        let (calls, model) = (self.run.observer.calls(), self.program().model());
        std::iter::successors(Some(depth), move |&inner| {
            let Some(owner) = model[calls[inner].scope.routine?].owner else { return Some(0) };
            calls[..inner].iter().rposition(|call| call.scope.routine == Some(owner))
        })
    }

    /// Those that belong to the call at `depth` and are in scope, in the order of their declarations.
    pub fn variables(&self, depth: usize) -> Vec<VariableView> {
        let observer = &self.run.observer;
        let views = observer.variables(depth).into_iter().map(|variable| VariableView {
            name: variable.symbol.name.clone(),
            ty: observer.memory().type_name(variable.ty),
            value: observer.text_of(&variable, VALUE_ROOM),
            referent: observer.referent(depth, &variable),
        });
        views.collect()
    }

    /// If the last motion stepped out of a function, the name of that call and what it gave.
    pub fn result(&self) -> Option<&(String, String)> {
        self.result.as_ref()
    }

    fn span_at(&self, depth: usize) -> Option<Span> {
        let (observer, program) = (&self.run.observer, self.program());
        let probe = &program.probes.all[observer.calls()[depth].stop?];
        let has_handed_over = depth < self.depth() && observer.is_main(depth + 1);
        (super::is_stop(program, probe) && !has_handed_over).then(|| program.span_of(probe))
    }
}
