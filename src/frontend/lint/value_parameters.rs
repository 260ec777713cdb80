//! The lint for a result that is left in a value parameter, where the caller never sees it:
//! `procedure troca(x, y: integer)`.

use std::collections::{HashMap, HashSet};

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Pitfall, PitfallHint};
use crate::base::source::Span;
use crate::frontend::ast::visit::{self, Visitor};
use crate::frontend::ast::{
    Call, Declaration, Expr, ExprKind, Name, Passing, Program, Routine, Statement, StatementKind,
    SymbolId, TypeId,
};
use crate::frontend::check::Model;
use crate::frontend::rules::{Definition, Intrinsic};

pub fn check(program: &Program, model: &Model) -> Vec<Diagnostic> {
    if !model.symbols().any(|symbol| symbol.passing == Some(Passing::Value)) {
        return Vec::new();
    }
    let mut collector = UseCollector {
        model,
        uses: Uses::default(),
        routine: None,
        outer_loop: None,
        target: None,
    };
    collector.visit_block(&program.block);
    let uses = collector.uses;
    uses.routines.iter().filter_map(|routine| uses.changed_copy(routine, model)).collect()
}

/// A place where a variable is read or written, or a routine is called.
#[derive(Clone, Copy)]
struct Site {
    span: Span,
    routine: Option<SymbolId>,
    /// The outermost loop around this variable access or call.
    outer_loop: Option<Span>,
}

impl Site {
    /// Whether this site may run after `other`. The order across routines is unknown.
    fn may_follow(&self, other: &Site) -> bool {
        let shares_loop = self.outer_loop.is_some() && self.outer_loop == other.outer_loop;
        let is_inside = other.span.joined(self.span) == other.span;
        !is_inside
            && (self.routine != other.routine || shares_loop || self.span.start >= other.span.end)
    }
}

#[derive(Default)]
struct Uses<'a> {
    routines: Vec<&'a Routine>,
    calls: HashMap<SymbolId, Vec<(&'a Call, Site)>>,
    reads: HashMap<SymbolId, Vec<Site>>,
    writes: HashMap<SymbolId, Vec<Site>>,
    /// The routines that do something besides changing their own variables.
    with_effects: HashSet<SymbolId>,
    /// The routines that contain a `goto` label, so their statements may run out of source order.
    with_labels: HashSet<SymbolId>,
}

impl Uses<'_> {
    /// One warning for all the by-value parameters that `routine` changes as if the caller could
    /// see the change.
    fn changed_copy(&self, routine: &Routine, model: &Model) -> Option<Diagnostic> {
        let id = routine.name.symbol.filter(|id| !self.with_labels.contains(id))?;
        // A procedure with no effect can only be meant to work through its parameters.
        let is_futile =
            model.signature(id)?.result == TypeId::VOID && !self.with_effects.contains(&id);
        let parameters = routine.parameters.iter().flat_map(|group| &group.names).enumerate();
        let lost: Vec<_> = parameters
            .filter_map(|(position, name)| {
                let parameter =
                    name.symbol.filter(|&it| model[it].passing == Some(Passing::Value))?;
                // A copy of a dynamic array shares its elements with the argument.
                model[parameter]
                    .kind
                    .variable_type()
                    .filter(|&ty| !model.types.holds_dynamic_array(ty))?;
                let write = self.writes.get(&parameter)?.first()?;
                if !is_futile && self.is_read_after(parameter, write) {
                    return None;
                }
                Some((name, write, self.awaiting_argument(id, position, model)?))
            })
            .collect();
        let &(name, write, argument) = lost.first()?;
        let marker = model.rules.spelling.by_reference;
        let quote = |name: &Name| format!("`{}{}`", marker.unwrap_or_default(), name.text);
        let parameters = lost.iter().map(|(name, ..)| quote(name)).collect::<Vec<_>>().join(", ");
        let problem =
            Pitfall::ChangedCopy { name: name.text.clone(), routine: routine.name.text.clone() };
        let warning = Diagnostic::new(problem, name.span)
            .with_label(write.span, PitfallHint::CopyChanges { name: name.text.clone() })
            .with_label(argument.span, PitfallHint::KeepsItsValue { name: argument.text.clone() });
        Some(warning.with_hint(match marker {
            Some(_) => PitfallHint::PassByReference { parameters },
            None => PitfallHint::PassByName { parameters },
        }))
    }

    /// A variable that is passed to `routine` at `position`, and used after the call.
    fn awaiting_argument(
        &self,
        routine: SymbolId,
        position: usize,
        model: &Model,
    ) -> Option<&Name> {
        self.calls.get(&routine)?.iter().find_map(|(call, site)| {
            let name = call.arguments.get(position)?.variable()?;
            let id = name.symbol.filter(|&id| model[id].kind.variable_type().is_some())?;
            let is_shared = model[id].passing == Some(Passing::Reference);
            let is_used =
                is_shared || self.is_read_after(id, site) || self.is_passed_again(id, site);
            (is_used && !self.is_overwritten_after(id, site)).then_some(name)
        })
    }

    /// Whether the next thing that the routine of `site` does with `variable` is to write it, as in
    /// `n <- dobro(n)`.
    fn is_overwritten_after(&self, variable: SymbolId, site: &Site) -> bool {
        let next = |sites: &HashMap<SymbolId, Vec<Site>>| {
            let own = sites.get(&variable)?.iter().filter(|it| it.routine == site.routine);
            own.filter(|it| it.span.end >= site.span.end).map(|it| it.span.end).min()
        };
        next(&self.writes).is_some_and(|write| next(&self.reads).is_none_or(|read| write < read))
    }

    /// Whether the call at `site` is in a loop that never changes `variable`, as in
    /// `para i de 1 ate 9 faca proximo(a, b)`.
    fn is_passed_again(&self, variable: SymbolId, site: &Site) -> bool {
        let mut writes = self.writes.get(&variable).into_iter().flatten();
        site.outer_loop.is_some() && writes.all(|it| it.outer_loop != site.outer_loop)
    }

    fn is_read_after(&self, variable: SymbolId, site: &Site) -> bool {
        self.reads.get(&variable).is_some_and(|all| all.iter().rev().any(|it| it.may_follow(site)))
    }
}

struct UseCollector<'a> {
    model: &'a Model,
    uses: Uses<'a>,
    routine: Option<SymbolId>,
    outer_loop: Option<Span>,
    /// The variable that is being written. In `n := n + 1`, the `n` on the right is not a use.
    target: Option<SymbolId>,
}

impl<'a> Visitor<'a> for UseCollector<'a> {
    fn visit_declaration(&mut self, declaration: &'a Declaration) {
        let outer = (self.routine, self.outer_loop);
        if let Declaration::Routine(routine) = declaration {
            self.uses.routines.push(routine);
            (self.routine, self.outer_loop) = (routine.name.symbol, None);
        }
        visit::walk_declaration(self, declaration);
        (self.routine, self.outer_loop) = outer;
    }

    fn visit_statement(&mut self, statement: &'a Statement) {
        use StatementKind as S;
        let outer_loop = self.outer_loop;
        match &statement.kind {
            S::Assign { target, value } => return self.write(target, Some(value), statement.span),
            S::While { .. } | S::Repeat { .. } | S::DoWhile { .. } | S::Loop { .. } => {
                self.outer_loop = outer_loop.or(Some(statement.span));
            }
            S::Count(_) | S::For(_) => self.outer_loop = outer_loop.or(Some(statement.span)),
            S::Label(_) => self.uses.with_labels.extend(self.routine),
            S::Call(call) if written_arguments(call).is_empty() => self.note_effect(),
            S::AssignAll { .. } | S::With(_) | S::Goto(_) | S::Halt => self.note_effect(),
            _ => {}
        }
        visit::walk_statement(self, statement);
        self.outer_loop = outer_loop;
    }

    fn visit_expr(&mut self, expression: &'a Expr) {
        match &expression.kind {
            ExprKind::Name(Name { symbol: Some(id), span, .. }) if self.target != Some(*id) => {
                let site = self.site(*span);
                self.uses.reads.entry(*id).or_default().push(site);
            }
            ExprKind::Assignment(sides) => self.write(&sides[0], Some(&sides[1]), expression.span),
            ExprKind::Update(it) => {
                self.write(&it.target, Some(&it.change.operand), expression.span)
            }
            _ => visit::walk_expr(self, expression),
        }
    }

    fn visit_call(&mut self, call: &'a Call) {
        if let Some(id) = call.name.symbol.filter(|_| call.builtin.is_none()) {
            let site = self.site(call.span);
            self.uses.calls.entry(id).or_default().push((call, site));
            self.note_effect();
        }
        let written = written_arguments(call);
        written.iter().for_each(|argument| self.write(argument, None, call.span));
        visit::walk_exprs(self, &call.arguments[written.len()..]);
    }
}

impl<'a> UseCollector<'a> {
    fn write(&mut self, target: &'a Expr, value: Option<&'a Expr>, span: Span) {
        let variable = target.variable().and_then(|name| name.symbol);
        let is_own = variable.map(|id| &self.model[id]).is_some_and(|symbol| {
            symbol.owner == self.routine && matches!(symbol.passing, None | Some(Passing::Value))
        });
        if !is_own {
            self.note_effect();
        }
        if let Some(id) = variable {
            let site = self.site(span);
            self.uses.writes.entry(id).or_default().push(site);
        }
        let outer = std::mem::replace(&mut self.target, variable);
        visit::walk_exprs(self, std::iter::once(target).chain(value));
        self.target = outer;
    }

    fn note_effect(&mut self) {
        self.uses.with_effects.extend(self.routine);
    }

    fn site(&self, span: Span) -> Site {
        Site { span, routine: self.routine, outer_loop: self.outer_loop }
    }
}

/// The leading arguments that `call` stores into: all of `leia(a, b)`, and the first of `inc(n, 2)`.
fn written_arguments(call: &Call) -> &[Expr] {
    match call.builtin.map(|builtin| builtin.definition) {
        Some(Definition::Intrinsic(Intrinsic::Read | Intrinsic::ReadLine)) => &call.arguments,
        Some(Definition::Intrinsic(Intrinsic::Increment | Intrinsic::Decrement)) => {
            call.arguments.get(..1).unwrap_or_default()
        }
        _ => &[],
    }
}
