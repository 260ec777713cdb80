//! Statements other than loops, switches and calls.

use super::Importer;
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::frontend::ast::{self, Declaration, Name, StatementKind as Written};
use crate::frontend::check::SymbolKind;
use crate::rewrite::convert::tree::{
    Arm, BuiltinFunction, DataType, Expr, ExprKind, GotoLabel, Operator, Statement, StatementKind,
    rewrite_expressions,
};

impl Importer<'_> {
    /// Imports a list of statements in a new scope. The list takes the comments before offset
    /// `end`, and any comment on the line of its last statement.
    pub(super) fn statements(&mut self, statements: &[ast::Statement], end: u32) -> Vec<Statement> {
        self.scoped(|this| {
            let mut list = Vec::new();
            for statement in statements {
                list.extend(this.comments.before(statement.span.start));
                list.extend(this.comments.blank_above(statement.span));
                this.statement(statement, &mut list);
            }
            let last_line =
                statements.last().map_or(0, |last| this.comments.line_end(last.span.end));
            list.extend(this.comments.before(end.max(last_line)));
            list
        })
    }

    pub(super) fn scoped<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.current.open.len();
        let result = read(self);
        let ended = self.current.open.split_off(outer);
        self.current.spare.extend(ended);
        result
    }

    pub(super) fn statement(&mut self, statement: &ast::Statement, list: &mut Vec<Statement>) {
        let (span, end) = (self.span(statement.span), statement.span.end);
        let kind = match &statement.kind {
            Written::Assign { target, value } => return list.push(self.assignment(target, value)),
            Written::AssignAll { targets, value } => return self.assign_all(targets, value, list),
            Written::Call(call) => {
                return list.extend(self.call_statement(call).map(|kind| kind.at(span)));
            }
            Written::Evaluate(expression) => return list.push(self.effect(expression)),
            Written::Declare(declaration) => return self.inner_declaration(declaration, list),
            Written::If { arms, otherwise } => self.conditional(arms, otherwise.as_deref(), end),
            Written::Select(select) => return list.push(self.select(select, statement.span)),
            Written::While { .. }
            | Written::Repeat { .. }
            | Written::DoWhile { .. }
            | Written::Loop { .. }
            | Written::Count(_)
            | Written::For(_) => {
                return self.loop_statement(statement, list);
            }
            Written::With(with) => return self.with(with, end, list),
            Written::Block(block) => {
                return list.extend(self.scoped(|this| this.block(block, end)));
            }
            Written::Label(name) => StatementKind::Label(self.label(name)),
            Written::Goto(destination) => return list.push(self.goto(destination)),
            Written::Break if !self.current.can_break => return,
            Written::Break => StatementKind::Break,
            Written::Continue => StatementKind::Continue,
            Written::Return(value) => self.leave(value.as_ref()),
            Written::Halt => StatementKind::Halt,
            Written::Invalid(_) => return,
        };
        list.push(kind.at(span));
    }

    fn inner_declaration(&mut self, declaration: &Declaration, list: &mut Vec<Statement>) {
        let spare = self.current.spare.clone();
        self.declare_names(declaration);
        let Declaration::Variables(variables) = declaration else {
            return list.extend(self.define(declaration));
        };
        let Some(value) = &variables.initial else {
            let is_stale = |variable: &_| self.current.in_loop || spare.contains(variable);
            let stale = variables
                .names
                .iter()
                .filter_map(|name| self.values.get(&name.symbol?)?.as_variable())
                .filter(is_stale);
            list.extend(
                stale.map(|variable| {
                    StatementKind::Clear(variable).at(self.span(variables.ty.span))
                }),
            );
            // This declaration leaves no statement, so the comments above it move to the variable.
            while let Some(Statement {
                kind: StatementKind::Comment { text, is_trailing: false },
                ..
            }) = list.last()
                && let Some(variable) =
                    variables.names.first().and_then(|name| self.named(name).as_variable())
            {
                self.program[variable].comments.insert(0, text.clone());
                list.pop();
            }
            return list.extend(self.define(declaration));
        };
        variables.names.iter().for_each(|name| list.extend(self.initial_value(name, value)));
    }

    fn assignment(&mut self, target: &ast::Expr, value: &ast::Expr) -> Statement {
        let target = self.expression(target);
        let value = self.value_as(value, &target.ty);
        self.store(target, value)
    }

    /// Builds `target := value`. Assigning one character, as in `s[i] := c`, rebuilds the whole
    /// text.
    pub(super) fn store(&mut self, target: Expr, value: Expr) -> Statement {
        let ExprKind::Function(BuiltinFunction::CharacterAt, parts) = &target.kind else {
            return Statement::assign(target, value);
        };
        let (text, position, span) =
            (self.repeatable(parts[0].clone()), self.repeatable(parts[1].clone()), target.span);
        let part = |from, count| {
            Expr::function(BuiltinFunction::Substring, vec![text.clone(), from, count], span)
        };
        let before = part(Expr::integer(1, span), position.clone().plus(-1));
        let after = part(position.plus(1), text.clone().through(BuiltinFunction::Length));
        Statement::assign(
            text.clone(),
            before
                .binary(Operator::Add, self.coerce(value, &DataType::Text))
                .binary(Operator::Add, after),
        )
    }

    /// Imports `a := b := value` as `b := value; a := b`, evaluating the targets' indices first.
    fn assign_all(&mut self, targets: &[ast::Expr], value: &ast::Expr, list: &mut Vec<Statement>) {
        let mut targets: Vec<_> = targets.iter().map(|target| self.expression(target)).collect();
        let Some(ty) = targets.last().map(|last| last.ty.clone()) else { return };
        let mut value = self.value_as(value, &ty);
        let assigned: Vec<_> = targets.iter().filter_map(Expr::root).collect();
        let may_vary = |part: &Expr| {
            matches!(part.kind, ExprKind::Call(..))
                || part.as_variable().is_some_and(|id| assigned.contains(&id))
        };
        let has_call = value.contains(&|part| matches!(part.kind, ExprKind::Call(..)));
        targets.iter_mut().for_each(|target| {
            self.pin_indices(target, &|index| has_call || index.contains(&may_vary), list)
        });
        for target in targets.into_iter().rev() {
            let next = if matches!(value.kind, ExprKind::Literal(_)) {
                value.clone()
            } else {
                target.clone()
            };
            list.push(Statement::assign(target, std::mem::replace(&mut value, next)));
        }
    }

    /// Saves in temporaries the indices of `place` for which `may_change` holds.
    fn pin_indices(
        &mut self,
        place: &mut Expr,
        may_change: &dyn Fn(&Expr) -> bool,
        list: &mut Vec<Statement>,
    ) {
        for index in place.indices_mut() {
            if index.as_integer().is_none() && may_change(index) {
                *index = self.program.save_in_temporary(
                    self.current.routine,
                    "indice",
                    index.take(),
                    list,
                );
            }
        }
    }

    /// Imports as a statement an expression that is evaluated for its effect, such as `i++`.
    pub(super) fn effect(&mut self, expression: &ast::Expr) -> Statement {
        match &expression.kind {
            ast::ExprKind::Assignment(parts) => self.assignment(&parts[0], &parts[1]),
            ast::ExprKind::Update(update) => {
                let target = self.expression(&update.target);
                let target = self.repeatable(target);
                let changed = self.link(target.clone(), update.target.ty, &update.change);
                Statement::assign(target.clone(), self.coerce(changed, &target.ty))
            }
            _ => {
                let value = self.expression(expression);
                self.discard(value)
            }
        }
    }

    fn conditional(
        &mut self,
        arms: &[ast::Arm],
        otherwise: Option<&[ast::Statement]>,
        end: u32,
    ) -> StatementKind {
        let arm = |(position, arm): (usize, &ast::Arm)| {
            let is_last = position + 1 == arms.len() && otherwise.is_none();
            Arm {
                condition: self.expression(&arm.condition),
                body: self.statements(&arm.body, if is_last { end } else { 0 }),
            }
        };
        let arms = arms.iter().enumerate().map(arm).collect();
        StatementKind::If {
            arms,
            otherwise: otherwise.map(|body| self.statements(body, end)).unwrap_or_default(),
        }
    }

    fn with(&mut self, with: &ast::With, end: u32, list: &mut Vec<Statement>) {
        let mut record = self.expression(&with.record);
        let Some(alias) = with.alias else { return };
        // Import the body first, to learn which of the record's indices it may change. Those are
        // then saved in temporaries.
        self.values.insert(alias, record.clone());
        let mut body = self.statements(&with.body, end);
        let effect = self.effects.of_statements(&body);
        let is_known = effect.calls.difference(&self.known).is_empty();
        let original = record.clone();
        self.pin_indices(
            &mut record,
            &|index| {
                index.contains(&|part| {
                    matches!(part.kind, ExprKind::Call(..))
                        || part
                            .as_variable()
                            .is_some_and(|id| !is_known || effect.writes.contains(&id))
                })
            },
            list,
        );
        rewrite_expressions(&mut body, &mut |part| {
            if part.span == original.span && *part == original {
                *part = record.clone();
            }
        });
        list.extend(body);
    }

    fn label(&mut self, name: &Name) -> GotoLabel {
        let number = self.labels.len() as u32 + 1;
        let label = GotoLabel { number, name: name.text.clone() };
        name.symbol
            .map_or(label.clone(), |symbol| self.labels.entry(symbol).or_insert(label).clone())
    }

    fn goto(&mut self, destination: &ast::Expr) -> Statement {
        let span = self.span(destination.span);
        let obstacle = match &destination.without_parentheses().kind {
            ast::ExprKind::Name(name)
                if matches!(self.model.kind_of(name), Some(SymbolKind::Label)) =>
            {
                if name.symbol.is_some_and(|label| self.model[label].owner == self.current.symbol) {
                    return StatementKind::Goto(self.label(name)).at(span);
                }
                ConversionObstacle::JumpOutOfRoutine
            }
            ast::ExprKind::Conditional(parts) => {
                let [condition, then, otherwise] = &**parts;
                return Statement::branch(
                    self.expression(condition),
                    vec![self.goto(then)],
                    vec![self.goto(otherwise)],
                );
            }
            _ => ConversionObstacle::LabelValue,
        };
        self.reject(span, obstacle);
        StatementKind::Halt.at(span)
    }

    fn leave(&mut self, value: Option<&ast::Expr>) -> StatementKind {
        let value = match (value, self.program[self.current.routine].result.clone()) {
            (Some(value), Some(ty)) => Some(self.value_as(value, &ty)),
            _ => self.current.result.clone(),
        };
        StatementKind::Return { value, is_last: false }
    }
}
