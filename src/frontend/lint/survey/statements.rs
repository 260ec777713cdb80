//! Walks declarations and statements.

use super::{Body, Change, Group, Loop, Walk, Within};
use crate::frontend::ast::{
    Block, Declaration, Expr, For, ForElement, Routine, Select, Statement, StatementKind, TypeExpr,
    TypeExprKind, Variables,
};
use crate::frontend::check::SymbolKind;
use crate::frontend::rules::Choosing;

impl<'a> Walk<'a> {
    pub(super) fn block(&mut self, block: &'a Block) {
        block.declarations.iter().for_each(|declaration| self.declaration(declaration));
        self.statements(&block.statements);
    }

    fn declaration(&mut self, declaration: &'a Declaration) {
        match declaration {
            Declaration::Constant { name, value, .. } => {
                self.read(value);
                if let Some(&SymbolKind::Constant(ty, _)) = self.model.kind_of(name) {
                    self.store(ty, value);
                }
            }
            Declaration::Type { definition, .. } => self.bounds(definition),
            Declaration::Variables(variables) => self.group(variables, false),
            Declaration::Own(variables) => self.group(variables, true),
            Declaration::Routine(routine) => self.routine(routine),
            Declaration::Switch { targets, .. } => targets.iter().for_each(|it| self.defer(it)),
            Declaration::Forward(_) => {}
        }
    }

    fn group(&mut self, variables: &'a Variables, is_own: bool) {
        self.survey.groups.push(Group { variables, is_own });
        self.bounds(&variables.ty);
        if let Some(value) = &variables.initial {
            self.read(value);
            let kind = variables.names.first().and_then(|name| self.model.kind_of(name));
            if let Some(ty) = kind.and_then(SymbolKind::variable_type) {
                self.store(ty, value);
            }
        }
    }

    fn bounds(&mut self, ty: &'a TypeExpr) {
        match &ty.kind {
            TypeExprKind::Range { low, high } => [low, high].iter().for_each(|it| self.read(it)),
            TypeExprKind::Length(length) => self.read(length),
            TypeExprKind::Array { indices, element } => {
                indices.iter().chain([&**element]).for_each(|part| self.bounds(part));
            }
            TypeExprKind::Record(fields) => fields.iter().for_each(|it| self.bounds(&it.ty)),
            _ => {}
        }
    }

    fn routine(&mut self, routine: &'a Routine) {
        self.survey.bodies.push(Body { routine: Some(&routine.name), block: &routine.body });
        let outer = self.within;
        // Loops never overlap in `outer_loops`, not even those of a routine declared in a loop.
        self.within =
            Within { routine: routine.name.symbol, in_loop: outer.in_loop, ..Within::default() };
        self.block(&routine.body);
        self.within = outer;
    }

    fn statements(&mut self, statements: &'a [Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &'a Statement) {
        match &statement.kind {
            StatementKind::Assign { target, value } => self.assign(target, value),
            StatementKind::AssignAll { targets, value } => {
                if let Some((last, others)) = targets.split_last() {
                    self.assign(last, value);
                    others.iter().for_each(|target| self.change(target, Change::Set));
                }
            }
            StatementKind::Call(call) => self.call(call),
            StatementKind::Evaluate(expression) => self.read(expression),
            StatementKind::Declare(declaration) => self.declaration(declaration),
            StatementKind::If { arms, otherwise } => {
                for arm in arms {
                    self.read(&arm.condition);
                    self.statements(&arm.body);
                }
                self.statements(otherwise.as_deref().unwrap_or_default());
            }
            StatementKind::Select(select) => self.select(select),
            StatementKind::While { condition, body } => self.repeat(Some(condition), |walk| {
                walk.read(condition);
                walk.statements(body);
            }),
            StatementKind::Repeat { body, until } => self.repeat(until.as_ref(), |walk| {
                walk.statements(body);
                until.iter().for_each(|condition| walk.read(condition));
            }),
            StatementKind::DoWhile { body, condition } => self.repeat(Some(condition), |walk| {
                walk.statements(body);
                walk.read(condition);
            }),
            StatementKind::Loop { setup, condition, update, body } => {
                self.survey.counted.push(statement);
                self.statements(setup);
                self.repeat(Some(condition), |walk| {
                    walk.read(condition);
                    walk.statements(body);
                    walk.statements(update);
                });
            }
            StatementKind::Count(count) => {
                self.survey.counted.push(statement);
                // The counter may have its first value by the time that the limit is evaluated.
                self.read(&count.first);
                self.change(&count.counter, Change::Set);
                count.step.iter().chain([&count.last]).for_each(|it| self.read(it));
                self.repeat(None, |walk| walk.statements(&count.body));
            }
            StatementKind::For(for_loop) => {
                self.survey.counted.push(statement);
                self.repeat(None, |walk| walk.for_loop(for_loop));
            }
            StatementKind::With(with) => {
                self.change(&with.record, Change::Set);
                self.statements(&with.body);
            }
            StatementKind::Block(block) => self.block(block),
            StatementKind::Label(_) => _ = self.survey.labelled.insert(self.within.routine),
            StatementKind::Goto(destination) => {
                self.read(destination);
                self.leave();
            }
            StatementKind::Halt => self.leave(),
            StatementKind::Return(value) => self.give(value.as_ref()),
            StatementKind::Break => self.within.breaks += 1,
            StatementKind::Continue | StatementKind::Invalid(_) => {}
        }
    }

    fn select(&mut self, select: &'a Select) {
        self.read(&select.subject);
        let breaks = self.within.breaks;
        for case in &select.cases {
            case.labels.iter().for_each(|label| self.interval(label));
            self.statements(&case.body);
        }
        if self.model.rules.choosing == Choosing::FallThrough {
            self.within.breaks = breaks;
        }
    }

    fn for_loop(&mut self, For { variable, elements, body }: &'a For) {
        self.change(variable, Change::Set);
        for element in elements {
            match element {
                ForElement::Value(value) => self.read(value),
                ForElement::Step { first, step, limit } => {
                    [first, step, limit].into_iter().for_each(|it| self.read(it));
                }
                ForElement::While { value, condition } => {
                    [value, condition].into_iter().for_each(|it| self.read(it));
                }
            }
        }
        self.statements(body);
    }

    /// Walks with `turn` all that a loop does again and again.
    fn repeat(&mut self, condition: Option<&'a Expr>, turn: impl FnOnce(&mut Self)) {
        let (start, before) = (self.now, self.within);
        self.within.in_loop = true;
        turn(self);
        let (moments, after) = (start..self.now, self.within);
        self.within = Within { in_loop: before.in_loop, breaks: before.breaks, ..after };
        if !before.in_loop {
            self.survey.outer_loops.push(moments.clone());
        }
        self.survey.loops.extend(condition.map(|condition| Loop {
            condition,
            routine: before.routine,
            moments,
            has_exit: after.breaks > before.breaks || after.jumps > before.jumps,
            has_hidden_effects: after.hidden_effects > before.hidden_effects,
        }));
    }

    fn leave(&mut self) {
        self.within.jumps += 1;
        self.survey.calls_may_leave |= self.within.routine.is_some();
    }

    fn give(&mut self, value: Option<&'a Expr>) {
        self.within.jumps += 1;
        let Some(value) = value else { return };
        self.read(value);
        if let Some(signature) = self.within.routine.and_then(|id| self.model.signature(id)) {
            self.store(signature.result, value);
        }
    }
}
