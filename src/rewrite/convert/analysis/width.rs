//! Finds the integers that may outgrow 32 bits: those computed from a large literal, a power, a
//! product of unknown values, or a feedback such as `f := f * i` or `c := a + b; a := b; b := c`.

use std::collections::{BTreeMap, BTreeSet};

use crate::base::source::Span;
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, Operator, Passing, Program, RecordId, RoutineId,
    StatementKind, VariableId, VariableRole, visit_expressions, visit_statements,
};

/// A place that holds numbers: a variable, a record field or a function's result. All the elements
/// of an array count as one holder.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Holder {
    Variable(VariableId),
    Field(RecordId, usize),
    Result(RoutineId),
}

#[derive(Default)]
pub struct Widths {
    wide: BTreeSet<Holder>,
    /// The span of the first expression found that may outgrow 32 bits.
    pub cause: Option<Span>,
    /// For each variable, field or function result, those that are assigned values computed from
    /// it.
    flows: BTreeMap<Holder, BTreeSet<Holder>>,
}

/// The most searches of the data-flow graph for whether a value depends on its own earlier result,
/// as in `x := x * 2`. Past this limit, it is assumed to.
const MOST_SEARCHES: usize = 200;

impl Widths {
    pub fn of(program: &Program) -> Self {
        let (mut widths, stores) = (Self::default(), stores(program));
        for (target, value) in &stores {
            for source in sources(value) {
                widths.flows.entry(source).or_default().insert(*target);
            }
        }
        let mut searches = 0..MOST_SEARCHES;
        for (target, value) in &stores {
            if widths.is_wide(*target) {
                continue;
            }
            let mut grows = is_large(program, value);
            if !grows && compounds(value, &|_| true) {
                let fed = searches.next().map(|_| widths.reached_from(*target));
                let is_fed = |holder| fed.as_ref().is_none_or(|fed| fed.contains(&holder));
                grows = compounds(value, &is_fed);
            }
            if grows {
                widths.cause.get_or_insert(value.span);
                widths.wide.extend(widths.reached_from(*target));
            }
        }
        widths
    }

    pub fn is_wide(&self, holder: Holder) -> bool {
        self.wide.contains(&holder)
    }

    pub fn holders(&self) -> impl Iterator<Item = Holder> {
        self.wide.iter().copied()
    }

    /// Whether `value` directly reads a variable, field or result that may outgrow 32 bits.
    pub fn holds(&self, value: &Expr) -> bool {
        holder(value).is_some_and(|holder| self.is_wide(holder))
    }

    fn reached_from(&self, start: Holder) -> BTreeSet<Holder> {
        let (mut reached, mut pending) = (BTreeSet::new(), vec![start]);
        while let Some(holder) = pending.pop() {
            if !self.is_wide(holder) && reached.insert(holder) {
                pending.extend(self.flows.get(&holder).into_iter().flatten());
            }
        }
        reached
    }
}

/// Every store of an integer, as its destination and its value. A reference argument or a whole
/// array counts in both directions, since both sides must have one type.
fn stores(program: &Program) -> Vec<(Holder, Expr)> {
    let mut stores = Vec::new();
    let mut store = |target: &Expr, value: &Expr, is_shared: bool| {
        if *target.ty.dimensions().1 == DataType::Integer {
            stores.extend(holder(target).map(|holder| (holder, value.clone())));
            let back = holder(value).filter(|_| is_shared || !value.ty.is_scalar());
            stores.extend(back.map(|holder| (holder, target.clone())));
        }
    };
    for routine in program.routines() {
        let mut calls = Vec::new();
        visit_statements(&program[routine].body, &mut |statement| match &statement.kind {
            StatementKind::Assign(target, value) => store(target, value, false),
            StatementKind::Count(count) => {
                store(&count.counter, &count.first, false);
                store(&count.counter, &count.last, false);
            }
            StatementKind::Return { value: Some(value), .. } => {
                let ty = program[routine].result.clone().unwrap_or(DataType::Real);
                let kind = ExprKind::Call(routine, Vec::new());
                store(&Expr { kind, ty, span: value.span }, value, false);
            }
            StatementKind::Call(callee, arguments) => calls.push((*callee, arguments.clone())),
            _ => {}
        });
        visit_expressions(&program[routine].body, &mut |part| {
            if let ExprKind::Call(callee, arguments) = &part.kind {
                calls.push((*callee, arguments.clone()));
            }
        });
        for (callee, arguments) in calls {
            for (&parameter, argument) in program[callee].parameters.iter().zip(&arguments) {
                let is_shared = program[parameter].role != VariableRole::Parameter(Passing::Value);
                store(&program.read(parameter, argument.span), argument, is_shared);
            }
        }
    }
    stores
}

/// The variable, field or function result that `value` reads. For `v[i]`, that is `v`.
pub fn holder(value: &Expr) -> Option<Holder> {
    match &value.kind {
        ExprKind::Variable(id) => Some(Holder::Variable(*id)),
        ExprKind::Call(routine, _) => Some(Holder::Result(*routine)),
        ExprKind::Index(parts) => holder(&parts[0]),
        ExprKind::Field(record, position) => match record.ty {
            DataType::Record(id) => Some(Holder::Field(id, *position)),
            _ => None,
        },
        _ => None,
    }
}

/// The variables, fields and function results that determine how large `value` can be: only `b` in
/// `a mod b`.
fn sources(value: &Expr) -> Vec<Holder> {
    let (mut found, mut pending) = (Vec::new(), vec![value]);
    while let Some(value) = pending.pop() {
        match (&value.kind, holder(value)) {
            (_, Some(holder)) => found.push(holder),
            (ExprKind::Binary(Operator::Remainder, sides), _) => pending.push(&sides[1]),
            (ExprKind::Binary(Operator::Quotient, sides), _) => pending.push(&sides[0]),
            _ => pending.extend(value.parts()),
        }
    }
    found
}

fn is_large(program: &Program, value: &Expr) -> bool {
    let is_unknown = |factor: &Expr| program.integer_constant(factor).is_none_or(|it| it > 10_000);
    value.contains(&|part| match &part.kind {
        ExprKind::Function(BuiltinFunction::Power, _) => true,
        ExprKind::Binary(Operator::Multiply, sides) => sides.iter().all(is_unknown),
        _ => program.integer_constant(part).is_some_and(|known| i32::try_from(known).is_err()),
    })
}

/// Whether the operation at least doubles a value that comes from its own earlier result, as in
/// `x := x * 2`. `is_fed` tells which variables, fields and function results receive that result.
fn compounds(operation: &Expr, is_fed: &impl Fn(Holder) -> bool) -> bool {
    feedback(operation, is_fed).compounds
}

struct Feedback {
    /// Whether the value depends on an earlier result of the operation being analysed, as `x` does
    /// in `x := x * 2`.
    returns: bool,
    compounds: bool,
}

fn feedback(value: &Expr, is_fed: &impl Fn(Holder) -> bool) -> Feedback {
    let parts: Vec<_> = value.parts().into_iter().map(|part| feedback(part, is_fed)).collect();
    let returns = holder(value).map_or(parts.iter().any(|part| part.returns), is_fed);
    let (returns, compounds) = match value.kind {
        ExprKind::Binary(Operator::Multiply, _) => (returns, returns),
        ExprKind::Binary(Operator::Add, _) if parts.iter().all(|part| part.returns) => (true, true),
        ExprKind::Binary(Operator::Quotient, _) => (parts[0].returns, false),
        ExprKind::Binary(Operator::Remainder, _) => (parts[1].returns, false),
        _ => (returns, parts.iter().any(|part| part.compounds)),
    };
    Feedback { returns, compounds }
}
