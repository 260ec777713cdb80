//! Variables that are never used, or are used before they can have a value.

use super::Linter;
use super::survey::{Change, Group, History, Moment, Use};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Lint, NameHint};
use crate::base::source::Span;
use crate::frontend::ast::{Name, SymbolId, TypeId};

impl Linter<'_> {
    pub(super) fn unused(&self, group: &Group) -> Vec<Diagnostic> {
        let names = &group.variables.names;
        let first_used = names.iter().position(|name| self.history(name).is_some());
        let unused = names.iter().enumerate().filter(|(_, name)| self.history(name).is_none());
        let warn = |(index, name): (usize, &Name)| {
            let warning = Diagnostic::new(Lint::Unused { name: name.text.clone() }, name.span);
            match first_used.and_then(|kept| self.with_comma(names, index, kept)) {
                Some(span) => warning.with_edit(span, ""),
                None => warning,
            }
        };
        unused.map(warn).collect()
    }

    /// A name of a list, and its comma on the side of `kept`, so that no two deletions overlap.
    fn with_comma(&self, names: &[Name], index: usize, kept: usize) -> Option<Span> {
        let name = names[index].span;
        let gap = match index < kept {
            true => Span { start: name.end, end: names[index + 1].span.start },
            false => Span { start: names[index - 1].span.end, end: name.start },
        };
        let both = if index < kept { name.to(gap) } else { gap.to(name) };
        (self.text(gap).trim_matches([' ', '\t']) == ",").then_some(both)
    }

    pub(super) fn unassigned(&self, group: &Group) -> Vec<Diagnostic> {
        let names = group.variables.names.iter().filter(|_| group.variables.initial.is_none());
        names.filter_map(|name| self.early_use(name, group)).collect()
    }

    fn early_use(&self, declared: &Name, group: &Group) -> Option<Diagnostic> {
        let (id, history) = (declared.symbol?, self.history(declared)?);
        let ty = self.model[id].kind.variable_type()?;
        if self.model.types.holds_file(ty) {
            return None;
        }
        let name = declared.text.clone();
        let first = |wanted: fn(Change) -> bool| {
            history.changes.iter().find(|(change, _)| wanted(*change)).map(|&(_, place)| place)
        };
        let scaled = first(|change| change == Change::Scale);
        let (problem, place) = match first(|change| change != Change::Scale) {
            None => match scaled {
                Some(place) => (Lint::ZeroProduct { name }, place),
                None => (Lint::NeverAssigned { name }, *history.reads.first()?),
            },
            Some(_) if group.is_own || !self.has_known_order(id, ty, history) => return None,
            Some(given) => {
                let is_early = |place: &Use| {
                    place.routine == given.routine && self.is_always_before(*place, given)
                };
                if let Some(place) = scaled.filter(is_early) {
                    (Lint::ZeroProduct { name }, place)
                } else if let Some(place) = history.reads.iter().copied().find(is_early) {
                    (Lint::ReadTooEarly { name }, place)
                } else {
                    let is_sum = first(|change| change == Change::Set)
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

    /// Whether the walk met the changes to a variable in the order in which they first happen.
    /// An array or a record is left out, since showing one that is still blank is common.
    fn has_known_order(&self, variable: SymbolId, ty: TypeId, history: &History) -> bool {
        let types = &self.model.types;
        !(types.is_aggregate(ty)
            || types.is_open(ty)
            || history.is_changed_elsewhere
            || self.survey.labelled.contains(&self.model[variable].owner))
    }

    fn is_always_before(&self, earlier: Use, later: Use) -> bool {
        self.last_repetition(earlier.moment) < later.moment
    }

    /// The last moment from which a loop can come back to this one.
    fn last_repetition(&self, moment: Moment) -> Moment {
        let loops = &self.survey.outer_loops;
        let around = loops.get(loops.partition_point(|it| it.end <= moment));
        around.filter(|it| it.contains(&moment)).map_or(moment, |it| it.end - 1)
    }

    fn history(&self, name: &Name) -> Option<&History> {
        self.survey.histories.get(&name.symbol?)
    }
}
