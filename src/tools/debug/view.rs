//! What a paused run shows: its calls and their variables, all as text.

use super::{Debugger, MAX_VALUE_LENGTH};
use crate::base::source::Span;

/// The most characters shown of an argument.
const MAX_ARGUMENT_LENGTH: usize = 40;

/// A call in progress, or the main program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CallView {
    /// The call's index in the stack. The main program, whose variables are the globals, is 0.
    pub depth: usize,
    /// The routine's name and call number, as in `fatorial#2`. Empty for the main program.
    pub name: String,
    /// The call's argument list as the debugger shows it, as in `(n = 3, soma → total)`.
    pub arguments: String,
    /// The statement that the call is running or about to run. `None` for a frame that only holds
    /// the globals.
    pub span: Option<Span>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VariableView {
    pub name: String,
    pub ty: String,
    /// The variable's value in the dialect's notation. A long value is cut and ends in `…`.
    pub value: String,
    /// For a parameter that is passed by reference, the variable that it stands for.
    pub referent: Option<String>,
}

impl Debugger<'_> {
    /// The depth of the innermost call.
    pub fn depth(&self) -> usize {
        self.run.observer.calls().len() - 1
    }

    /// The calls in progress, innermost first. Each view is built lazily, as there may be millions.
    pub fn calls(&self) -> impl Iterator<Item = CallView> {
        (0..=self.depth()).rev().map(|depth| self.call(depth))
    }

    pub fn call(&self, depth: usize) -> CallView {
        let observer = &self.run.observer;
        let arguments = match observer.is_main(depth) {
            true => String::new(),
            false => observer.arguments(depth, MAX_ARGUMENT_LENGTH),
        };
        CallView { depth, name: observer.name_of(depth), arguments, span: self.span_at(depth) }
    }

    /// The depths of the calls whose variables the call at `depth` can see, from itself outward.
    pub fn enclosing(&self, depth: usize) -> impl Iterator<Item = usize> {
        let (calls, model) = (self.run.observer.calls(), self.program().model());
        std::iter::successors(Some(depth), move |&inner| {
            let Some(owner) = model[calls[inner].scope.routine?].owner else { return Some(0) };
            calls[..inner].iter().rposition(|call| call.scope.routine == Some(owner))
        })
    }

    /// The variables in scope that belong to the call at `depth`, in declaration order.
    pub fn variables(&self, depth: usize) -> Vec<VariableView> {
        let observer = &self.run.observer;
        let views = observer.variables(depth).into_iter().map(|variable| VariableView {
            name: variable.symbol.name.clone(),
            ty: observer.memory().type_name(variable.ty),
            value: observer.text_of(&variable, MAX_VALUE_LENGTH),
            referent: observer.referent(depth, &variable),
        });
        views.collect()
    }

    /// If the last debugger command stepped out of a function, that call's name and return value.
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
