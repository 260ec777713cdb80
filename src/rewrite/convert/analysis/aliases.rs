//! Alias analysis: which variables may share storage through reference parameters.

use std::collections::HashMap;
use std::mem::discriminant;

use super::VariableSet;
use crate::rewrite::convert::tree::{Passing, Program, VariableId, VariableRole};

/// The possible aliases among the variables declared so far. Any declared later is a temporary,
/// which has no alias.
pub struct Aliases {
    /// The variables in groups that have the same kind of element type, are all scalar or all not,
    /// and are all reference parameters or all not. Each group comes with one member, which stands
    /// for the whole group in alias tests.
    kinds: Vec<(VariableId, VariableSet)>,
}

impl Aliases {
    pub fn of(program: &Program) -> Self {
        let mut kinds = HashMap::new();
        for id in program.declared() {
            let ty = &program[id].ty;
            let kind = (discriminant(ty.dimensions().1), ty.is_scalar(), is_reference(program, id));
            kinds.entry(kind).or_insert((id, VariableSet::new())).1.insert(id);
        }
        Self { kinds: kinds.into_values().collect() }
    }

    /// Whether `variable` is in `others`, or may alias one of them through a reference parameter.
    pub fn may_be_among(
        &self,
        program: &Program,
        variable: VariableId,
        others: &VariableSet,
    ) -> bool {
        let is_alias = |other: VariableId| {
            [(variable, other), (other, variable)].into_iter().any(|(parameter, argument)| {
                can_take(program, parameter, argument)
                    && (is_reference(program, argument)
                        || program[argument].owner != program[parameter].owner)
            })
        };
        let mut suspects = self.kinds.iter().filter(|&&(example, _)| {
            can_take(program, variable, example) || can_take(program, example, variable)
        });
        others.contains(&variable)
            || suspects.any(|(_, kind)| others.intersection(kind).iter().any(is_alias))
    }
}

fn is_reference(program: &Program, id: VariableId) -> bool {
    matches!(program[id].role, VariableRole::Parameter(passing) if passing != Passing::Value)
}

/// Whether the types allow `parameter` to refer to `argument`, or to a part of it.
fn can_take(program: &Program, parameter: VariableId, argument: VariableId) -> bool {
    let [own, given] = [parameter, argument].map(|id| &program[id].ty);
    is_reference(program, parameter) && (own.is_scalar() || !given.is_scalar()) && {
        let [own, given] = [own, given].map(|ty| ty.dimensions().1);
        own == given || !own.is_scalar() || !given.is_scalar()
    }
}
