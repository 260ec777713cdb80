//! Infers which numbers are integers, in a program whose dialect has only reals.
//!
//! Each variable, field and result is assumed to be an integer until a use shows that it may not
//! be.

use std::collections::{HashMap, HashSet};

use super::PassContext;
use crate::base::diagnostics::catalog::Difference;
use crate::rewrite::convert::analysis::{Holder, holder};
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, Literal, Operator, Passing, Program, RecordId,
    RoutineId, Statement, StatementKind, VariableRole, replace_statements, rewrite_expressions,
    visit_expressions, visit_statements,
};

pub fn infer(cx: &mut PassContext) {
    if !cx.program.has_only_reals {
        return;
    }
    let mut inference = IntegerInference {
        program: cx.program,
        reals: Vec::new(),
        flows: HashMap::new(),
        counted_by: HashSet::new(),
    };
    for routine in inference.program.routines() {
        inference.find_counting_uses(&inference.program[routine].body);
    }
    inference.program.routines().into_iter().for_each(|routine| inference.routine(routine));
    let reals = inference.all_reals();
    retype(cx.program, &reals);
    for routine in cx.program.routines() {
        visit_statements(&cx.program[routine].body, &mut |statement| {
            if let StatementKind::Read { variables, .. } = &statement.kind
                && let Some(variable) =
                    variables.iter().find(|variable| variable.ty == DataType::Integer)
            {
                cx.report.warn(variable.span, Difference::WholeInput);
            }
        });
    }
}

struct IntegerInference<'a> {
    program: &'a Program,
    /// The variables, fields and function results directly assigned a value that may have a
    /// fraction.
    reals: Vec<Holder>,
    /// For each variable, field or function result, the others that must be reals if it is a real.
    flows: HashMap<Holder, Vec<Holder>>,
    /// The variables, fields and function results used where only an integer makes sense, such as a
    /// loop's limit. They stay integers even if they are read from input.
    counted_by: HashSet<Holder>,
}

impl IntegerInference<'_> {
    fn find_counting_uses(&mut self, body: &[Statement]) {
        let mut used = Vec::new();
        visit_statements(body, &mut |statement| {
            if let StatementKind::Count(count) = &statement.kind {
                used.extend([&count.first, &count.last].into_iter().filter_map(holder));
            }
        });
        visit_expressions(body, &mut |part| {
            if let ExprKind::Function(
                BuiltinFunction::Whole | BuiltinFunction::RealRemainder,
                operands,
            ) = &part.kind
            {
                used.extend(operands.iter().filter_map(holder));
            }
        });
        self.counted_by.extend(used);
    }

    fn routine(&mut self, routine: RoutineId) {
        let body = &self.program[routine].body;
        visit_statements(body, &mut |statement| match &statement.kind {
            StatementKind::Assign(target, value) if !target.ty.is_scalar() => {
                self.share(holder(target), holder(value))
            }
            StatementKind::Assign(target, value) => self.store(holder(target), value),
            StatementKind::Count(count) => [&count.first, &count.step]
                .into_iter()
                .for_each(|value| self.store(holder(&count.counter), value)),
            StatementKind::Read { variables, .. } => self.reals.extend(
                variables.iter().filter_map(holder).filter(|read| !self.counted_by.contains(read)),
            ),
            StatementKind::Return { value: Some(value), .. } => {
                self.store(Some(Holder::Result(routine)), value)
            }
            StatementKind::Call(callee, arguments) => self.call(*callee, arguments),
            _ => {}
        });
        visit_expressions(body, &mut |part| {
            if let ExprKind::Call(callee, arguments) = &part.kind {
                self.call(*callee, arguments);
            }
        });
    }

    fn call(&mut self, callee: RoutineId, arguments: &[Expr]) {
        for (&parameter, argument) in self.program[callee].parameters.iter().zip(arguments) {
            let is_shared = self.program[parameter].role != VariableRole::Parameter(Passing::Value)
                || !argument.ty.is_scalar();
            match argument.root().filter(|_| is_shared) {
                Some(_) => self.share(Some(Holder::Variable(parameter)), holder(argument)),
                None => self.store(Some(Holder::Variable(parameter)), argument),
            }
        }
    }

    fn share(&mut self, first: Option<Holder>, second: Option<Holder>) {
        if let (Some(first), Some(second)) = (first, second) {
            self.flows.entry(first).or_default().push(second);
            self.flows.entry(second).or_default().push(first);
        }
    }

    /// Records that `value` is stored in `target`. A running product such as `f <- f * i` makes the
    /// target a real, since it would soon overflow an integer.
    fn store(&mut self, target: Option<Holder>, value: &Expr) {
        let grows = |part: &Expr| matches!(&part.kind, ExprKind::Binary(Operator::Multiply, sides) if sides.iter().any(|side| holder(side) == target));
        let mut sources = Vec::new();
        if !Self::is_whole_if(value, &mut sources) || value.contains(&grows) {
            self.reals.extend(target);
        }
        sources.into_iter().for_each(|source| self.flows.entry(source).or_default().extend(target));
    }

    fn all_reals(mut self) -> HashSet<Holder> {
        let mut all = HashSet::new();
        while let Some(real) = self.reals.pop() {
            all.insert(real);
            self.reals.extend(self.flows.remove(&real).into_iter().flatten());
        }
        all
    }

    /// Whether `value` is an integer, provided that the variables, fields and function results that
    /// it reads are integers. Appends those to `sources`.
    fn is_whole_if(value: &Expr, sources: &mut Vec<Holder>) -> bool {
        match &value.kind {
            _ if value.ty != DataType::Real => true,
            ExprKind::Literal(literal) => small_integer(literal).is_some(),
            ExprKind::Negate(_)
            | ExprKind::Binary(Operator::Add | Operator::Subtract | Operator::Multiply, _)
            | ExprKind::Function(
                BuiltinFunction::Absolute
                | BuiltinFunction::Square
                | BuiltinFunction::RealRemainder,
                _,
            ) => value.parts().into_iter().all(|part| Self::is_whole_if(part, sources)),
            _ => holder(value).inspect(|&source| sources.push(source)).is_some(),
        }
    }
}

/// The value of a real literal, if it is whole and fits in 32 bits, and so in every dialect.
fn small_integer(literal: &Literal) -> Option<i64> {
    match *literal {
        Literal::Real(value) if f64::from(value as i32) == value => Some(value as i64),
        _ => None,
    }
}

fn retype(program: &mut Program, reals: &HashSet<Holder>) {
    let narrow = |holder, ty: &mut DataType| {
        if !reals.contains(&holder) {
            make_integer(ty);
        }
    };
    for (record, id) in program.records.iter_mut().zip(0..) {
        record.fields.iter_mut().enumerate().for_each(|(position, field)| {
            narrow(Holder::Field(RecordId(id), position), &mut field.ty)
        });
    }
    for routine in program.routines() {
        program[routine].result.iter_mut().for_each(|ty| narrow(Holder::Result(routine), ty));
        for variable in
            [program[routine].parameters.clone(), program[routine].locals.clone()].concat()
        {
            narrow(Holder::Variable(variable), &mut program[variable].ty);
        }
    }
    program.rewrite_bodies(|program, _, body| {
        rewrite_expressions(body, &mut |part| {
            *part = Expr { span: part.span, ..retyped(program, part.take()) }
        });
        replace_statements(body, &mut |mut statement, list| {
            // An integer that counts up to 3.5 stops at 3.
            if let StatementKind::Count(count) = &mut statement.kind
                && (&count.counter.ty, &count.last.ty) == (&DataType::Integer, &DataType::Real)
                && count.step.as_integer().is_some_and(|step| step > 0)
            {
                count.last = count.last.take().through(BuiltinFunction::Floor);
            }
            list.push(statement);
        });
    });
}

fn make_integer(ty: &mut DataType) {
    match ty {
        DataType::Real => *ty = DataType::Integer,
        DataType::Array(_, element) | DataType::OpenArray(element) => make_integer(element),
        _ => {}
    }
}

/// Recomputes the type of an expression whose operands already have their new types.
fn retyped(program: &Program, value: Expr) -> Expr {
    use BuiltinFunction as F;

    let ty = match value.kind {
        ExprKind::Literal(ref literal) => {
            return small_integer(literal)
                .map_or(value.clone(), |number| Expr::integer(number, value.span));
        }
        ExprKind::Binary(operator, sides) => {
            let [left, right] = *sides;
            return left.binary(operator, right);
        }
        ExprKind::Function(function, mut arguments) => {
            let are_integers = arguments.iter().all(|argument| argument.ty == DataType::Integer);
            return match (function, arguments.as_mut_slice()) {
                (F::Whole | F::Floor | F::Truncate | F::RoundHalfUp, [only]) if are_integers => {
                    only.take()
                }
                (F::RealRemainder, [left, right]) if are_integers => {
                    left.take().binary(Operator::Remainder, right.take())
                }
                _ => Expr::function(function, arguments, value.span),
            };
        }
        ExprKind::Variable(id) => Some(&program[id].ty),
        ExprKind::Index(ref parts) => parts[0].ty.indexed(),
        ExprKind::Field(ref record, position) if let DataType::Record(id) = record.ty => {
            Some(&program[id].fields[position].ty)
        }
        ExprKind::Call(routine, _) => program[routine].result.as_ref(),
        ExprKind::Negate(ref operand) => Some(&operand.ty),
        _ => None,
    };
    Expr { ty: ty.unwrap_or(&value.ty).clone(), ..value }
}
