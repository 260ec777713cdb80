//! Lints for variables that are read while they have no value.

use std::cell::LazyCell;

use super::Linter;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{FlowLint, Lint, NameHint};
use crate::frontend::ast::visit::all_exprs;
use crate::frontend::ast::{Expr, ExprKind, Literal, Name, StatementKind, SymbolId, TypeId};
use crate::frontend::flow::{
    Access, Accesses, Body, NodeId, Solution, Step, Test, VariableSet, deciding_value,
    maybe_unassigned, solve,
};
use crate::frontend::rules::Operator;

impl<'a> Linter<'a> {
    /// Warns of each variable of `body` at most once.
    pub(super) fn unassigned(&self, body: &Body) -> Vec<Diagnostic> {
        let given = LazyCell::new(|| self.maybe_written(body, |it| it != Access::Scale));
        let set = LazyCell::new(|| self.maybe_written(body, is_fresh_value));
        let unassigned = LazyCell::new(|| maybe_unassigned(self.graph, body));
        let warn = |declared: &Name| {
            let (id, accesses) = (declared.symbol?, self.accesses(declared)?);
            if let Some(warning) = self.never_assigned(declared) {
                return Some(warning);
            }
            if !self.is_tracked(id, accesses) || body.has_labels {
                return None;
            }
            let is_in = |sets: &Solution<VariableSet>, node| Some(sets.before(node)?.contains(id));
            let early = self.early_use(accesses, |node| is_in(&given, node) == Some(false));
            let early = early.or_else(|| {
                self.uncleared_sum(body, accesses, |node| is_in(&set, node) == Some(false))
            });
            early.map(|it| it.with_label(declared.span, NameHint::DeclaredHere)).or_else(|| {
                accesses.reads.iter().find(|(node, _)| is_in(&unassigned, *node) == Some(true))?;
                self.unassigned_path(body, id, accesses)
            })
        };
        let declared = self.graph.steps_of(body).filter_map(|(_, step)| match step {
            Step::Declare(name) if !self.is_exported(name.span) => Some(name),
            _ => None,
        });
        declared.filter_map(warn).collect()
    }

    /// Warns of a variable that is used, though nothing anywhere gives it a value.
    pub(super) fn never_assigned(&self, declared: &Name) -> Option<Diagnostic> {
        let ty = self.model.kind_of(declared)?.variable_type()?;
        let accesses = self.accesses(declared).filter(|_| !self.model.types.holds_file(ty))?;
        if accesses.writes.iter().any(|&(.., access)| access != Access::Scale) {
            return None;
        }
        let name = declared.text.clone();
        let warning = match accesses.writes.first() {
            Some((_, scaled, _)) => Diagnostic::new(Lint::ZeroProduct { name }, scaled.span),
            None => Diagnostic::new(Lint::NeverAssigned { name }, accesses.reads.first()?.1.span),
        };
        Some(warning.with_label(declared.span, NameHint::DeclaredHere))
    }

    /// Whether one routine's graph shows when the variable gets a value. Arrays and records are
    /// excluded, since printing one that is still blank is common.
    fn is_tracked(&self, variable: SymbolId, accesses: &Accesses) -> bool {
        let types = &self.model.types;
        let ty = self.model[variable].kind.variable_type();
        ty.is_some_and(|ty| !types.is_aggregate(ty) && types.rank(ty) == 0)
            && !accesses.is_written_elsewhere
    }

    /// The variables that some path has written in a way that `counts`, before each node.
    fn maybe_written(&self, body: &Body, counts: fn(Access) -> bool) -> Solution<VariableSet> {
        solve(self.graph, body, VariableSet::default(), |_, step, set| match step {
            Step::Access(name, access) if access.is_write() && counts(access) => {
                Some(set.with(name.symbol?, true))
            }
            Step::Skip { is_possible: false } => None,
            _ => Some(set),
        })
    }

    /// Warns of a use at a node that `is_early`: no path to it has given the variable a value.
    fn early_use(
        &self,
        accesses: &Accesses,
        is_early: impl Fn(NodeId) -> bool,
    ) -> Option<Diagnostic> {
        let &(given, ..) = accesses.writes.iter().find(|it| it.2 != Access::Scale)?;
        let is_early = |node| node < given && is_early(node);
        if let Some((_, used, _)) = accesses.writes.first().filter(|it| is_early(it.0)) {
            return Some(Diagnostic::new(
                Lint::ZeroProduct { name: self.declared(used) },
                used.span,
            ));
        }
        let (_, used) = accesses.reads.iter().find(|it| is_early(it.0))?;
        Some(Diagnostic::new(Lint::ReadTooEarly { name: self.declared(used) }, used.span))
    }

    /// Warns of a local sum that starts from zero here, and from any value in the original.
    fn uncleared_sum(
        &self,
        body: &Body,
        accesses: &Accesses,
        is_unset: impl Fn(NodeId) -> bool,
    ) -> Option<Diagnostic> {
        let &(node, used, access) = accesses.writes.iter().find(|it| it.2 != Access::Scale)?;
        let is_cleared = self.model.rules.original_clears_locals || body.routine.is_none();
        (!is_cleared && access == Access::Sum && is_unset(node)).then(|| {
            let original = self.model.rules.spelling.original;
            Diagnostic::new(Lint::UnclearedSum { original, name: self.declared(used) }, used.span)
        })
    }

    fn unassigned_path(
        &self,
        body: &Body,
        variable: SymbolId,
        accesses: &Accesses,
    ) -> Option<Diagnostic> {
        // Sums, counters and flags rely on starting at zero or false.
        let is_flag = self.model[variable].kind.variable_type() == Some(TypeId::BOOLEAN);
        if is_flag || accesses.writes.iter().any(|it| it.2 == Access::Sum) {
            return None;
        }
        let path = self.paths.to_read(body, variable)?;
        if self.expects_blank(body, accesses, path.node) {
            return None;
        }
        let problem = FlowLint::MaybeUnassigned { name: path.read.text.clone() };
        Some(path.explain(Diagnostic::new(problem, path.read.span), self.model))
    }

    /// Whether the author seems to know that the variable may be blank at `read`.
    fn expects_blank(&self, body: &Body, accesses: &Accesses, read: NodeId) -> bool {
        let later = || self.graph.steps[read..body.nodes.end].iter();
        let repeats = |at: usize| self.graph.loops[at].nodes.contains(&read);
        let is_in_loop = later().any(|step| matches!(*step, Step::Iterated(at) if repeats(at)));
        let has_one_write = accesses.writes.partition_point(|it| it.0 < read) == 1;
        let next = later().find(|step| !matches!(step, Step::Access(..) | Step::Effect));
        if let Some(Step::Outcome(Test::Arm(condition) | Test::Loop(condition), _)) = next {
            // `se nome = ""` asks whether it is blank, and the other side of an `e` may guard it.
            let is_plain = all_exprs(condition, |part| !is_blank(part) && !is_logical(part));
            return has_one_write || is_in_loop || !is_plain;
        }
        let encloses = |at: usize| self.graph.choices[at].contains(&read);
        let mut earlier = self.graph.steps[body.nodes.start..read].iter();
        let is_guarded =
            earlier.any(|step| matches!(*step, Step::Branch { choice, .. } if encloses(choice)));
        // One guarded assignment is often deliberate: `se i = 1 entao menor <- n` in a loop, or a
        // `desconto` that is otherwise zero.
        has_one_write && (is_in_loop || is_guarded || self.is_term(read))
    }

    /// Whether the read at `node` is a term of a numeric sum, to which zero adds nothing.
    fn is_term(&self, node: NodeId) -> bool {
        let Step::Access(read, _) = self.graph.steps[node] else { return false };
        let statement = self.graph.steps[..node].iter().rev().find_map(|step| match step {
            Step::Statement { statement, .. } => Some(&statement.kind),
            _ => None,
        });
        let values = match statement {
            Some(StatementKind::Assign { value, .. }) => std::slice::from_ref(value),
            Some(StatementKind::Call(call)) => &call.arguments,
            _ => return false,
        };
        let adds_it = |part: &Expr| {
            let ExprKind::Chain { links, .. } = &part.kind else { return false };
            links.iter().any(|link| {
                matches!(link.operator, Operator::Add | Operator::Subtract)
                    && link.operand.span == read.span
                    && link.meaning.result().is_number()
            })
        };
        values.iter().any(|value| !all_exprs(value, |part| !adds_it(part)))
    }

    /// The name as its declaration spells it.
    fn declared(&self, name: &Name) -> String {
        name.symbol.map_or(&name.text, |id| &self.model[id].name).clone()
    }
}

/// Whether `expression` is a literal of the value that a variable starts with.
fn is_blank(expression: &Expr) -> bool {
    match &expression.kind {
        ExprKind::Literal(Literal::Text(text)) => text.is_empty(),
        kind => matches!(kind, ExprKind::Literal(Literal::Integer(0) | Literal::Nil)),
    }
}

fn is_logical(expression: &Expr) -> bool {
    let ExprKind::Chain { links, .. } = &expression.kind else { return false };
    links.iter().any(|link| deciding_value(link).is_some())
}

/// Whether a write gives a value that does not come from the old one.
fn is_fresh_value(access: Access) -> bool {
    matches!(access, Access::Set | Access::Lend)
}
