//! The variables of the calls in progress.

use super::{MemoryObject, RunObserver};
use crate::backend::ir::{Binding, BindingId, Origin, VariableStorage};
use crate::base::source::abridge;
use crate::frontend::ast::{Passing, TypeId};
use crate::frontend::check::{Symbol, SymbolKind};

/// How many of the nearest callers are searched for the variable behind a reference parameter.
const CALLERS_SEARCHED: usize = 16;

#[derive(Clone, Copy)]
pub struct ObservedVariable<'a> {
    pub symbol: &'a Symbol,
    pub ty: TypeId,
    pub contents: VariableContents<'a>,
}

#[derive(Clone, Copy)]
pub enum VariableContents<'a> {
    Object(MemoryObject),
    /// The source text of an argument passed by name. Evaluating it could have side effects.
    Expression(&'a str),
}

impl ObservedVariable<'_> {
    pub fn object(&self) -> Option<MemoryObject> {
        match self.contents {
            VariableContents::Object(object) => Some(object),
            VariableContents::Expression(_) => None,
        }
    }

    /// Whether this is a reference parameter, and so an alias of a caller's variable.
    pub fn is_reference(&self) -> bool {
        self.symbol.passing == Some(Passing::Reference)
    }
}

impl<'a> RunObserver<'a> {
    /// The variables in scope that belong to the call at `depth`, in declaration order.
    pub fn variables(&self, depth: usize) -> Vec<ObservedVariable<'a>> {
        let (model, scope) = (self.program.model(), self.calls[depth].scope);
        let mut variables: Vec<_> = (self.program.probes.bindings(scope))
            .take_while(|(_, binding)| model[binding.symbol].owner == scope.routine)
            .filter_map(|(id, _)| self.variable(depth, id))
            // The record of a `with` has no name.
            .filter(|variable| !variable.symbol.name.is_empty())
            .collect();
        variables.reverse();
        variables
    }

    /// The variable of binding `id`, which must belong to the call at `depth`. `None` if the
    /// binding is not a variable.
    pub fn variable(&self, depth: usize, id: BindingId) -> Option<ObservedVariable<'a>> {
        let Binding { symbol, storage, .. } = self.program.probes.bindings[id.0];
        let (symbol, frame) = (&self.program.model()[symbol], self.calls[depth].frame);
        let (SymbolKind::Variable(ty) | SymbolKind::Constant(ty, _)) = symbol.kind else {
            return None;
        };
        let word = |local| self.machine.word_at(frame.address_of(local));
        let at = |address| VariableContents::Object(self.memory().object_at(ty, address));
        let contents = match storage? {
            VariableStorage::Local(local) => at(frame.address_of(local)),
            VariableStorage::Static(address) => at(address),
            VariableStorage::Indirect(local, offset) => at(word(local).saturating_add(offset)),
            VariableStorage::Thunk(local) => {
                let heading = self.machine.header_of(word(local));
                VariableContents::Expression(match heading.origin {
                    Origin::Argument => self.program.source.slice(heading.span),
                    Origin::Declared | Origin::Adapter => "…",
                })
            }
        };
        Some(ObservedVariable { symbol, ty, contents })
    }

    pub fn text_of(&self, variable: &ObservedVariable, room: usize) -> String {
        match variable.contents {
            VariableContents::Object(object) => self.memory().text(object, room),
            VariableContents::Expression(written) => format!("‹{}›", abridge(written)),
        }
    }

    /// The arguments of the call at `depth`, as in `(n = 3, soma → total)`.
    pub fn arguments(&self, depth: usize, room: usize) -> String {
        let variables = self.variables(depth);
        let parameters = variables.iter().filter(|variable| variable.symbol.passing.is_some());
        let texts = parameters.map(|parameter| match self.referent(depth, parameter) {
            Some(variable) => format!("{} → {variable}", parameter.symbol.name),
            None => format!("{} = {}", parameter.symbol.name, self.text_of(parameter, room)),
        });
        format!("({})", texts.collect::<Vec<_>>().join(", "))
    }

    /// The variable that a reference parameter of the call at `depth` refers to, as in `v[2]`.
    pub fn referent(&self, depth: usize, parameter: &ObservedVariable) -> Option<String> {
        let (part, memory) =
            (parameter.object().filter(|_| parameter.is_reference())?, self.memory());
        let callers = (1..depth).rev().take(CALLERS_SEARCHED).chain((0..depth).take(2));
        callers
            .flat_map(|caller| self.variables(caller))
            .filter(|variable| !variable.is_reference())
            .filter_map(|variable| Some((variable.symbol.name.clone(), variable.object()?)))
            .chain(memory.heap_variable_at(part.address))
            .find_map(|(name, whole)| Some(name + &memory.path_to(whole, part)?))
    }
}
