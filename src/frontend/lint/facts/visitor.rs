//! Visits the nodes that the lints care about, in the order in which they run.

use super::{ConditionalLoop, FactCollector, RoutineBody, RoutineState, VariableGroup, WriteKind};
use crate::frontend::ast::visit::{self, Visitor};
use crate::frontend::ast::{
    Call, Declaration, Expr, ExprKind, Routine, Statement, StatementKind, TypeExpr, TypeExprKind,
    Variables,
};
use crate::frontend::check::SymbolKind;
use crate::frontend::rules::CaseSemantics;

impl<'a> Visitor<'a> for FactCollector<'a> {
    fn visit_declaration(&mut self, declaration: &'a Declaration) {
        match declaration {
            Declaration::Constant { name, value, .. } => {
                self.visit_expr(value);
                if let Some(&SymbolKind::Constant(ty, _)) = self.model.kind_of(name) {
                    self.store(ty, value);
                }
            }
            Declaration::Type { .. } => visit::walk_declaration(self, declaration),
            Declaration::Variables(variables) => self.group(variables, false),
            Declaration::Own(variables) => self.group(variables, true),
            Declaration::Routine(routine) => self.routine(routine),
            Declaration::Switch { targets, .. } => targets.iter().for_each(|it| self.defer(it)),
            Declaration::Forward(_) => {}
        }
    }

    /// Visits only the types that can hold array bounds, since those may read variables.
    fn visit_type(&mut self, ty: &'a TypeExpr) {
        use TypeExprKind::{Array, Length, Range, Record};
        if matches!(ty.kind, Range { .. } | Length(_) | Array { .. } | Record(_)) {
            visit::walk_type(self, ty);
        }
    }

    fn visit_statement(&mut self, statement: &'a Statement) {
        let visit_children = |this: &mut Self| visit::walk_statement(this, statement);
        match &statement.kind {
            StatementKind::Assign { target, value } => self.assign(target, value),
            StatementKind::AssignAll { targets, value } => {
                if let Some((last, others)) = targets.split_last() {
                    self.assign(last, value);
                    others.iter().for_each(|target| self.write(target, WriteKind::Set));
                }
            }
            StatementKind::Select(_) => {
                let breaks = self.current.breaks;
                visit_children(self);
                // Where cases fall through, a `Break` leaves the switch and not the loop around it.
                if self.model.rules.case_semantics == CaseSemantics::FallThrough {
                    self.current.breaks = breaks;
                }
            }
            StatementKind::While { condition, .. } | StatementKind::DoWhile { condition, .. } => {
                self.record_loop(Some(condition), visit_children);
            }
            StatementKind::Repeat { until, .. } => self.record_loop(until.as_ref(), visit_children),
            StatementKind::Loop { setup, condition, update, body } => {
                self.facts.counted.push(statement);
                self.visit_statements(setup);
                self.record_loop(Some(condition), |this| {
                    this.visit_expr(condition);
                    this.visit_statements(body);
                    this.visit_statements(update);
                });
            }
            StatementKind::Count(count) => {
                self.facts.counted.push(statement);
                // The counter may have its first value by the time that the limit is evaluated.
                self.visit_expr(&count.first);
                self.write(&count.counter, WriteKind::Set);
                visit::walk_exprs(self, count.step.iter().chain([&count.last]));
                self.record_loop(None, |this| this.visit_statements(&count.body));
            }
            StatementKind::For(for_loop) => {
                self.facts.counted.push(statement);
                self.record_loop(None, |this| {
                    this.write(&for_loop.variable, WriteKind::Set);
                    visit::walk_for_elements(this, &for_loop.elements);
                    this.visit_statements(&for_loop.body);
                });
            }
            StatementKind::With(with) => {
                self.write(&with.record, WriteKind::Set);
                self.visit_statements(&with.body);
            }
            StatementKind::Label(_) => _ = self.facts.labelled.insert(self.current.routine),
            StatementKind::Goto(_) | StatementKind::Halt => {
                visit_children(self);
                self.record_jump();
            }
            StatementKind::Return(value) => self.record_return(value.as_ref()),
            StatementKind::Break => self.current.breaks += 1,
            _ => visit_children(self),
        }
    }

    /// Visits an expression whose value is read. The target of an assignment does not come here.
    fn visit_expr(&mut self, expression: &'a Expr) {
        match &expression.kind {
            ExprKind::Name(name) => self.record_read(name),
            ExprKind::Assignment(sides) => self.assign(&sides[0], &sides[1]),
            ExprKind::Update(update) => self.update(update),
            // The variable may be read or written through the pointer at any later time.
            ExprKind::Address(variable) => self.write(variable, WriteKind::Set),
            _ => visit::walk_expr(self, expression),
        }
    }

    fn visit_call(&mut self, call: &'a Call) {
        self.call(call);
    }
}

impl<'a> FactCollector<'a> {
    fn group(&mut self, variables: &'a Variables, is_own: bool) {
        self.facts.groups.push(VariableGroup { variables, is_own });
        self.visit_type(&variables.ty);
        if let Some(value) = &variables.initial {
            self.visit_expr(value);
            let kind = variables.names.first().and_then(|name| self.model.kind_of(name));
            if let Some(ty) = kind.and_then(SymbolKind::variable_type) {
                self.store(ty, value);
            }
        }
    }

    fn routine(&mut self, routine: &'a Routine) {
        self.facts.bodies.push(RoutineBody { routine: Some(&routine.name), block: &routine.body });
        let outer = self.current;
        // Loops never overlap in `outer_loops`, not even those of a routine declared in a loop.
        self.current = RoutineState {
            routine: routine.name.symbol,
            in_loop: outer.in_loop,
            ..RoutineState::default()
        };
        self.visit_block(&routine.body);
        self.current = outer;
    }

    /// Records a loop. `iteration` visits everything that the loop repeats.
    fn record_loop(&mut self, condition: Option<&'a Expr>, iteration: impl FnOnce(&mut Self)) {
        let (start, before) = (self.now, self.current);
        self.current.in_loop = true;
        iteration(self);
        let (timestamps, after) = (start..self.now, self.current);
        self.current = RoutineState { in_loop: before.in_loop, breaks: before.breaks, ..after };
        if !before.in_loop {
            self.facts.outer_loops.push(timestamps.clone());
        }
        self.facts.loops.extend(condition.map(|condition| ConditionalLoop {
            condition,
            routine: before.routine,
            timestamps,
            has_exit: after.breaks > before.breaks || after.jumps > before.jumps,
            has_hidden_effects: after.hidden_effects > before.hidden_effects,
        }));
    }

    fn record_jump(&mut self) {
        self.current.jumps += 1;
        self.facts.calls_may_leave |= self.current.routine.is_some();
    }

    fn record_return(&mut self, value: Option<&'a Expr>) {
        self.current.jumps += 1;
        let Some(value) = value else { return };
        self.visit_expr(value);
        if let Some(signature) = self.current.routine.and_then(|id| self.model.signature(id)) {
            self.store(signature.result, value);
        }
    }
}
