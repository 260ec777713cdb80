//! Hoists out of expressions, into statements before them, whatever the target cannot evaluate
//! there.

use super::{PassContext, chains, counts};
use crate::rewrite::convert::Abilities;
use crate::rewrite::convert::analysis::{EffectSet, Effects};
use crate::rewrite::convert::tree::{
    Arm, CountSemantics, DataType, Expr, ExprKind, Operator, Passing, Program, RoutineId,
    Statement, StatementKind, VariableRole, rewrite_expressions,
};

/// Hoists the statements that are nested in expressions, since the analyses do not look there.
pub fn unnest_statements(cx: &mut PassContext) {
    hoist_all(cx.program, None);
}

/// Adapts conditional expressions, short-circuit operators and discarded results to the target.
pub fn adapt(cx: &mut PassContext) {
    hoist_all(cx.program, Some(cx.target));
    let (and, or) = if cx.target.short_circuits {
        (Operator::AndThen, Operator::OrElse)
    } else {
        (Operator::And, Operator::Or)
    };
    cx.program.rewrite_bodies(|_, _, body| {
        rewrite_expressions(body, &mut |part| match &mut part.kind {
            ExprKind::Binary(operator @ (Operator::And | Operator::AndThen), _) => *operator = and,
            ExprKind::Binary(operator @ (Operator::Or | Operator::OrElse), _) => *operator = or,
            _ => {}
        });
    });
}

fn hoist_all(program: &mut Program, target: Option<&Abilities>) {
    let effects = Effects::of(program);
    program.rewrite_bodies(|program, routine, body| {
        Hoister { program, effects: &effects, target, routine }.statements(body)
    });
}

struct Hoister<'a> {
    program: &'a mut Program,
    effects: &'a Effects,
    /// What the target dialect can express, which decides what is moved out of expressions. With
    /// `None`, only the statements nested in expressions are moved out.
    target: Option<&'a Abilities>,
    routine: RoutineId,
}

impl Hoister<'_> {
    fn must_hoist(&self, expression: &Expr) -> bool {
        match (&expression.kind, self.target) {
            (ExprKind::Sequence(..), _) => true,
            (ExprKind::Conditional(_), Some(target)) => !target.has_conditional_expressions,
            (ExprKind::Binary(Operator::AndThen | Operator::OrElse, sides), Some(target)) => {
                !target.short_circuits && self.is_guarded(sides)
            }
            (ExprKind::Binary(Operator::And | Operator::Or, sides), Some(target)) => {
                target.short_circuits && !self.effects.of_expression(&sides[1]).is_pure()
            }
            _ => false,
        }
    }

    /// Whether the right operand relies on short-circuiting: evaluating it anyway may fail or have
    /// a side effect, as in `(i <= n) and (v[i] > 0)`.
    fn is_guarded(&self, [left, right]: &[Expr; 2]) -> bool {
        let guards = |index: &Expr| {
            let is_related = |part: &Expr| {
                part.as_variable().is_some()
                    && (part.ty == DataType::Boolean || index.contains(&|used| used == part))
            };
            left.contains(&is_related)
        };
        right.contains(&|part| match &part.kind {
            ExprKind::Index(parts) => guards(&parts[1]) && !left.contains(&|seen| seen == part),
            _ => Effects::may_be_observed(part),
        })
    }

    fn needs_hoisting(&self, expression: &Expr) -> bool {
        expression.contains(&|part| self.must_hoist(part))
    }

    fn statements(&mut self, statements: &mut Vec<Statement>) {
        for statement in std::mem::take(statements) {
            self.statement(statement, statements);
        }
    }

    fn hoisted(&mut self, mut statements: Vec<Statement>) -> Vec<Statement> {
        self.statements(&mut statements);
        statements
    }

    fn statement(&mut self, mut statement: Statement, list: &mut Vec<Statement>) {
        if let Some(statements) = self.restated(&mut statement) {
            return list.extend(self.hoisted(statements));
        }
        statement.bodies_mut().into_iter().for_each(|body| self.statements(body));
        let places = self.places(&statement.kind);
        match &mut statement.kind {
            StatementKind::If { arms, .. } => self.hoist(&mut arms[0].condition, list),
            StatementKind::While { condition, body } => {
                let start = list.len();
                self.hoist(condition, list);
                body.extend_from_slice(&list[start..]);
            }
            StatementKind::Repeat { body, until } => self.hoist(until, body),
            _ => self.operands(statement.expressions_mut(), &places, list),
        }
        list.push(statement);
    }

    /// Rewrites a statement in a simpler way than hoisting would, if there is one:
    /// `x := if c then a else b` becomes `if c then x := a else x := b`.
    fn restated(&mut self, statement: &mut Statement) -> Option<Vec<Statement>> {
        let span = statement.span;
        match &mut statement.kind {
            StatementKind::Assign(target, value)
                if self.is_invariant(target)
                    && let Some([condition, then, otherwise]) = self.alternatives(value) =>
            {
                let [then, otherwise] =
                    [then, otherwise].map(|value| vec![Statement::assign(target.clone(), value)]);
                Some(vec![Statement::either(condition, then, otherwise)])
            }
            StatementKind::Return { value: Some(value), .. }
                if let Some([condition, then, otherwise]) = self.alternatives(value) =>
            {
                let [then, otherwise] = [then, otherwise].map(|value| {
                    vec![StatementKind::Return { value: Some(value), is_last: false }.at(span)]
                });
                Some(vec![Statement::either(condition, then, otherwise)])
            }
            StatementKind::If { arms, otherwise } if self.nests_too_deep(arms) => {
                let (arms, otherwise) = (std::mem::take(arms), std::mem::take(otherwise));
                Some(chains::cut(self.program, self.routine, arms, otherwise, span))
            }
            StatementKind::If { arms, otherwise } => {
                if let Some(at) =
                    arms.iter().skip(1).position(|arm| self.needs_hoisting(&arm.condition))
                {
                    *otherwise = vec![
                        StatementKind::If {
                            arms: arms.split_off(at + 1),
                            otherwise: std::mem::take(otherwise),
                        }
                        .at(span),
                    ];
                } else if let ([Arm { condition, body }], []) =
                    (arms.as_mut_slice(), otherwise.as_slice())
                    && self.must_hoist(condition)
                    && let ExprKind::Binary(Operator::AndThen, sides) = &mut condition.kind
                {
                    let inner =
                        Statement::branch(sides[1].take(), std::mem::take(body), Vec::new());
                    return Some(vec![Statement::branch(sides[0].take(), vec![inner], Vec::new())]);
                }
                None
            }
            StatementKind::Count(count)
                if count.semantics == CountSemantics::LikeWhile
                    && self.needs_hoisting(&count.last) =>
            {
                Some(counts::as_while((**count).clone(), span))
            }
            StatementKind::Call(routine, arguments)
                if self.target.is_some_and(|target| !target.drops_results)
                    && let Some(ty) = self.program[*routine].result.clone() =>
            {
                let call = Expr {
                    kind: ExprKind::Call(*routine, std::mem::take(arguments)),
                    ty: ty.clone(),
                    span,
                };
                Some(vec![Statement::assign(
                    self.program.scratch(self.routine, "descartado", ty, span),
                    call,
                )])
            }
            _ => None,
        }
    }

    /// Whether an `else if` chain would nest too deeply. An arm nests if the target has no
    /// `else if`, or if statements must be hoisted out of its condition.
    fn nests_too_deep(&self, arms: &[Arm]) -> bool {
        let nests = |arm: &&Arm| {
            self.target.is_some_and(|target| target.lacks_else_if)
                || self.needs_hoisting(&arm.condition)
        };
        arms.iter().filter(nests).count() > chains::MOST_NESTED_ARMS
    }

    fn is_invariant(&self, target: &Expr) -> bool {
        !self.needs_hoisting(target) && self.effects.of_expression(target).is_pure()
    }

    fn alternatives(&self, value: &Expr) -> Option<[Expr; 3]> {
        match &value.kind {
            ExprKind::Conditional(parts) if self.needs_hoisting(value) => Some((**parts).clone()),
            _ => None,
        }
    }

    /// For each expression of a statement, whether it is used as a variable (an lvalue) or as a
    /// value.
    fn places(&self, kind: &StatementKind) -> Vec<bool> {
        match kind {
            StatementKind::Assign(..) | StatementKind::Count(_) => vec![true],
            StatementKind::Read { variables, .. } => vec![true; variables.len()],
            StatementKind::Call(routine, _) => self.references(*routine),
            _ => Vec::new(),
        }
    }

    fn references(&self, routine: RoutineId) -> Vec<bool> {
        self.program[routine]
            .parameters
            .iter()
            .map(|&id| self.program[id].role != VariableRole::Parameter(Passing::Value))
            .collect()
    }

    fn hoist(&mut self, expression: &mut Expr, list: &mut Vec<Statement>) {
        if !self.needs_hoisting(expression) {
            return;
        }
        let (must_hoist, span) = (self.must_hoist(expression), expression.span);
        match &mut expression.kind {
            ExprKind::Sequence(statements, value) => {
                list.extend(self.hoisted(std::mem::take(statements)));
                *expression = value.take();
                self.hoist(expression, list);
            }
            ExprKind::Conditional(_) => {
                let value =
                    self.program.fresh(self.routine, "escolhido", expression.ty.clone(), span);
                self.statement(
                    Statement::assign(value.clone(), std::mem::replace(expression, value)),
                    list,
                );
            }
            ExprKind::Binary(operator @ (Operator::AndThen | Operator::OrElse), sides)
                if must_hoist || self.needs_hoisting(&sides[1]) =>
            {
                self.hoist(&mut sides[0], list);
                let is_own = sides[0].as_variable().is_some_and(|id| {
                    self.program[id].span == sides[0].span && self.program[id].name == CONDITION
                });
                let result = if is_own {
                    sides[0].take()
                } else {
                    self.kept(sides[0].take(), CONDITION, list)
                };
                let is_open = if *operator == Operator::AndThen {
                    result.clone()
                } else {
                    result.clone().negation()
                };
                self.statement(
                    Statement::branch(
                        is_open,
                        vec![Statement::assign(result.clone(), sides[1].take())],
                        Vec::new(),
                    ),
                    list,
                );
                *expression = result;
            }
            ExprKind::Binary(_, sides) if must_hoist => {
                let result = self.program.fresh(self.routine, CONDITION, DataType::Boolean, span);
                sides[1] = result.clone().after(vec![Statement::assign(result, sides[1].take())]);
                self.operands(sides.iter_mut().collect(), &[], list);
            }
            ExprKind::Call(routine, arguments) => {
                self.operands(arguments.iter_mut().collect(), &self.references(*routine), list)
            }
            _ => self.operands(expression.parts_mut(), &[], list),
        }
    }

    /// Moves the statements nested in `operands` to `list`. They then run before the operands on
    /// their left, so any such operand that they could affect is first saved in a temporary.
    fn operands(
        &mut self,
        mut operands: Vec<&mut Expr>,
        places: &[bool],
        list: &mut Vec<Statement>,
    ) {
        // The combined effects of the operands so far, to avoid checking each when none conflicts.
        let (mut so_far, mut summed) = (EffectSet::default(), 0);
        for position in 0..operands.len() {
            let mut hoisted = Vec::new();
            self.hoist(operands[position], &mut hoisted);
            if hoisted.is_empty() {
                continue;
            }
            for operand in &operands[std::mem::replace(&mut summed, position)..position] {
                so_far.include(self.effects.of_expression(operand));
            }
            let effect = self.effects.of_statements(&hoisted);
            let exposed = if so_far.conflicts(&effect) { position } else { 0 };
            for (earlier, operand) in operands[..exposed].iter_mut().enumerate() {
                let is_place = (places.get(earlier) == Some(&true) && operand.root().is_some())
                    || !operand.ty.is_scalar();
                for value in if is_place { operand.indices_mut() } else { vec![&mut **operand] } {
                    if self.effects.of_expression(value).conflicts(&effect) {
                        *value = self.kept(value.take(), "parcial", list);
                    }
                }
            }
            list.extend(hoisted);
        }
    }

    fn kept(&mut self, value: Expr, name: &str, list: &mut Vec<Statement>) -> Expr {
        self.program.save_in_temporary(self.routine, name, value, list)
    }
}

const CONDITION: &str = "condicao";
