//! Lints for variables that are never used, or are read before they are assigned.

use super::Linter;
use super::facts::{Timestamp, VariableAccess, VariableAccesses, VariableGroup, WriteKind};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Lint, NameHint};
use crate::base::source::Span;
use crate::frontend::ast::{Name, SymbolId, TypeId};

impl Linter<'_> {
    pub(super) fn unused(&self, group: &VariableGroup) -> Vec<Diagnostic> {
        let names = &group.variables.names;
        let first_used = names.iter().position(|name| self.accesses(name).is_some());
        let unused = names.iter().enumerate().filter(|(_, name)| self.accesses(name).is_none());
        let warn = |(index, name): (usize, &Name)| {
            let warning = Diagnostic::new(Lint::Unused { name: name.text.clone() }, name.span);
            match first_used.and_then(|kept| self.with_comma(names, index, kept)) {
                Some(span) => warning.with_edit(span, ""),
                None => warning,
            }
        };
        unused.map(warn).collect()
    }

    /// The span to delete to remove `names[index]` from its list. It includes the comma on the side
    /// of `names[kept]`, a name that stays, so that no two deletions overlap.
    fn with_comma(&self, names: &[Name], index: usize, kept: usize) -> Option<Span> {
        let name = names[index].span;
        let gap = match index < kept {
            true => Span { start: name.end, end: names[index + 1].span.start },
            false => Span { start: names[index - 1].span.end, end: name.start },
        };
        let both = if index < kept { name.to(gap) } else { gap.to(name) };
        (self.text(gap).trim_matches([' ', '\t']) == ",").then_some(both)
    }

    pub(super) fn unassigned(&self, group: &VariableGroup) -> Vec<Diagnostic> {
        let names = group.variables.names.iter().filter(|_| group.variables.initial.is_none());
        names.filter_map(|name| self.early_use(name, group)).collect()
    }

    fn early_use(&self, declared: &Name, group: &VariableGroup) -> Option<Diagnostic> {
        let (id, accesses) = (declared.symbol?, self.accesses(declared)?);
        let ty = self.model[id].kind.variable_type()?;
        if self.model.types.holds_file(ty) {
            return None;
        }
        let name = declared.text.clone();
        let first = |wanted: fn(WriteKind) -> bool| {
            accesses.writes.iter().find(|(change, _)| wanted(*change)).map(|&(_, place)| place)
        };
        let scaled = first(|change| change == WriteKind::Scale);
        let (problem, place) = match first(|change| change != WriteKind::Scale) {
            None => match scaled {
                Some(place) => (Lint::ZeroProduct { name }, place),
                None => (Lint::NeverAssigned { name }, *accesses.reads.first()?),
            },
            Some(_) if group.is_own || !self.has_known_order(id, ty, accesses) => return None,
            Some(given) => {
                let is_early = |place: &VariableAccess| {
                    place.routine == given.routine && self.is_always_before(*place, given)
                };
                if let Some(place) = scaled.filter(is_early) {
                    (Lint::ZeroProduct { name }, place)
                } else if let Some(place) = accesses.reads.iter().copied().find(is_early) {
                    (Lint::ReadTooEarly { name }, place)
                } else {
                    let is_sum = first(|change| change == WriteKind::Set)
                        .is_none_or(|set| self.is_always_before(given, set));
                    let is_cleared =
                        self.model.rules.original_clears_locals || given.routine.is_none();
                    let original = self.model.rules.spelling.original;
                    (is_sum && !is_cleared)
                        .then_some((Lint::UnclearedSum { original, name }, given))?
                }
            }
        };
        Some(Diagnostic::new(problem, place.span).with_label(declared.span, NameHint::DeclaredHere))
    }

    /// Whether the timestamps of a variable's writes give the order in which they first run. Arrays
    /// and records are excluded, since printing one that is still blank is common.
    fn has_known_order(&self, variable: SymbolId, ty: TypeId, accesses: &VariableAccesses) -> bool {
        let types = &self.model.types;
        !(types.is_aggregate(ty)
            || types.rank(ty) > 0
            || accesses.is_written_elsewhere
            || self.facts.labelled.contains(&self.model[variable].owner))
    }

    fn is_always_before(&self, earlier: VariableAccess, later: VariableAccess) -> bool {
        self.last_repetition(earlier.timestamp) < later.timestamp
    }

    /// The last timestamp of the outermost loop around `timestamp`, or `timestamp` if there is
    /// none.
    fn last_repetition(&self, timestamp: Timestamp) -> Timestamp {
        let loops = &self.facts.outer_loops;
        let around = loops.get(loops.partition_point(|it| it.end <= timestamp));
        around.filter(|it| it.contains(&timestamp)).map_or(timestamp, |it| it.end - 1)
    }

    fn accesses(&self, name: &Name) -> Option<&VariableAccesses> {
        self.facts.accesses.get(&name.symbol?)
    }
}
