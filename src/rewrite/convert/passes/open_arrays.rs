//! Gives fixed bounds to open arrays, the parameters that take arrays of any bounds.
//!
//! The arrays that reach one parameter form a family. If their bounds differ, all grow to the
//! widest, and a routine that asks for a bound gets it as an extra parameter.

use std::collections::{BTreeMap, HashMap};

use super::PassContext;
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::rewrite::convert::OpenArrays;
use crate::rewrite::convert::analysis::VariableSet;
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, FixedBounds, Passing, Program, RoutineId,
    StatementKind, VariableId, VariableRole, rewrite_expressions, visit_calls, visit_expressions,
    visit_statements,
};

/// Arbitrary bounds for an open array parameter of a routine that is never called.
const UNUSED: FixedBounds = FixedBounds { low: 0, high: 99, constant: None };

/// One bound of an array: `LowerBound` or `UpperBound`, and the dimension.
type BoundSide = (BuiltinFunction, usize);

pub fn fix(cx: &mut PassContext) {
    let (program, ability) = (&mut *cx.program, cx.target.parameters.open_arrays);
    if ability == OpenArrays::WithBounds {
        return;
    }
    let (links, asked) = (links(program), asked_sides(program));
    let (mut seen, mut types) = (VariableSet::new(), Vec::new());
    let mut answers: BTreeMap<(VariableId, BoundSide), Expr> = BTreeMap::new();
    let mut added: HashMap<_, Vec<(usize, BoundSide)>> = HashMap::new();
    for first in program.declared() {
        if !is_open(&program[first].ty) || seen.contains(&first) {
            continue;
        }
        let family = ArrayFamily::of(program, first, &links);
        seen.include(&family.variables);
        let mut sides: Vec<_> =
            family.variables.iter().filter_map(|id| asked.get(&id)).flatten().collect();
        sides.sort_by_key(|&&(which, dimension)| (dimension, which));
        sides.dedup();
        let agreed: Vec<_> =
            sides.iter().map(|&&side| (side, family.agreed(program, side))).collect();
        for id in family.variables.iter() {
            let (owner, span) = (program[id].owner, program[id].span);
            let position = program[owner].parameters.iter().position(|&it| it == id);
            let Some(position) = position.filter(|_| is_open(&program[id].ty)) else { continue };
            for (side, agreed) in agreed.iter().cloned() {
                let answer = agreed.unwrap_or_else(|| {
                    let word =
                        if side.0 == BuiltinFunction::LowerBound { "primeiro" } else { "ultimo" };
                    let name = format!("{word}_{}", program[id].name);
                    let role = VariableRole::Parameter(Passing::Value);
                    let parameter = program.declare(owner, &name, DataType::Integer, role, span);
                    added.entry(owner).or_default().push((position, side));
                    program.read(parameter, span)
                });
                answers.insert((id, side), answer);
            }
        }
        let widest = family.widest(&program[first].ty);
        let must_grow = ability == OpenArrays::None;
        match family.parts.iter().find(|part| !is_open(&part.ty) && part.ty != widest) {
            Some(part) if must_grow => {
                cx.report.reject(part.span, ConversionObstacle::UnknownBounds)
            }
            _ if must_grow => types.extend(family.variables.iter().map(|id| (id, widest.clone()))),
            _ => {}
        }
    }

    program.rewrite_calls(|_, _, callee, given| {
        for &(position, (which, dimension)) in added.get(&callee).into_iter().flatten() {
            let (array, span) = (given[position].clone(), given[position].span);
            given.push(Expr::function(
                which,
                vec![array, Expr::integer(dimension as i64, span)],
                span,
            ));
        }
    });
    program.rewrite_bodies(|program, _, body| {
        rewrite_expressions(body, &mut |part| {
            let Some((which, array, dimension)) = part.as_bound() else { return };
            let answer = match array.ty.dimensions().0.get(dimension) {
                Some(&Some(bounds)) => Some(bound(program, bounds, which)),
                _ => side_of(part).and_then(|key| answers.get(&key).cloned()),
            };
            match answer {
                Some(answer) => *part = Expr { span: part.span, ..answer },
                None => cx.report.reject(part.span, ConversionObstacle::UnknownBounds),
            }
        });
    });
    retype(program, types);
}

fn retype(program: &mut Program, types: Vec<(VariableId, DataType)>) {
    for (id, ty) in types {
        let (bounds, _) = ty.dimensions();
        if bounds != program[id].ty.dimensions().0 {
            program[id].ty =
                with_bounds(&program[id].ty, &Vec::from_iter(bounds.into_iter().flatten()));
        }
    }
    program.rewrite_bodies(|program, _, body| {
        rewrite_expressions(body, &mut |part| match &part.kind {
            ExprKind::Variable(id) if !part.ty.is_scalar() => part.ty = program[*id].ty.clone(),
            ExprKind::Index(parts) if let Some(ty) = parts[0].ty.indexed() => part.ty = ty.clone(),
            _ => {}
        });
    });
}

fn with_bounds(ty: &DataType, bounds: &[FixedBounds]) -> DataType {
    match (ty.indexed(), bounds) {
        (Some(element), [first, rest @ ..]) => {
            DataType::Array(*first, Box::new(with_bounds(element, rest)))
        }
        _ => ty.clone(),
    }
}

fn is_open(ty: &DataType) -> bool {
    matches!(ty, DataType::OpenArray(_))
}

fn bound(program: &Program, bounds: FixedBounds, which: BuiltinFunction) -> Expr {
    let value = if which == BuiltinFunction::LowerBound { bounds.low } else { bounds.high };
    let span = Default::default();
    let named = bounds.constant.filter(|&id| program[id].owner == RoutineId::MAIN);
    let named = named.filter(|_| which == BuiltinFunction::UpperBound).and_then(|id| {
        let constant = program.read(id, span);
        let offset = value.checked_sub(program.integer_constant(&constant)?)?;
        Some(constant.plus(offset))
    });
    named.unwrap_or(Expr::integer(value, span))
}

/// The array variable and the bound that an expression asks for. A bound of the row `m[i]` counts
/// as one of the next dimension of `m`.
fn side_of(question: &Expr) -> Option<(VariableId, BoundSide)> {
    let (which, array, dimension) = question.as_bound()?;
    let (whole, indices) = array.indices();
    Some((whole.as_variable()?, (which, dimension + indices.len())))
}

fn asked_sides(program: &Program) -> HashMap<VariableId, Vec<BoundSide>> {
    let mut asked = HashMap::<_, Vec<_>>::new();
    for routine in program.routines() {
        visit_expressions(&program[routine].body, &mut |part| {
            if let Some((id, side)) = side_of(part) {
                asked.entry(id).or_default().push(side);
            }
        });
    }
    asked
}

/// For each array variable, the arrays that must have the same type, being passed or assigned to it
/// or from it.
fn links(program: &Program) -> HashMap<VariableId, Vec<Expr>> {
    let mut links = HashMap::<_, Vec<_>>::new();
    let mut link = |one: &Expr, other: &Expr| {
        for (from, to) in [(one, other), (other, one)] {
            if let Some(id) = from.as_variable().filter(|_| from.ty.indexed().is_some()) {
                links.entry(id).or_default().push(to.clone());
            }
        }
    };
    for routine in program.routines() {
        visit_calls(&program[routine].body, &mut |callee, given| {
            for (&id, argument) in program[callee].parameters.iter().zip(given) {
                link(&program.read(id, argument.span), argument);
            }
        });
        visit_statements(&program[routine].body, &mut |statement| {
            if let StatementKind::Assign(target, value) = &statement.kind {
                link(target, value);
            }
        });
    }
    links
}

#[derive(Default)]
struct ArrayFamily {
    variables: VariableSet,
    /// The rows, fields and function results among the arrays that reach one open array parameter.
    /// Unlike a variable, they cannot be resized alone.
    parts: Vec<Expr>,
    /// The bounds of each fixed-size array that reaches the open array parameter.
    shapes: Vec<Vec<FixedBounds>>,
}

impl ArrayFamily {
    fn of(program: &Program, first: VariableId, links: &HashMap<VariableId, Vec<Expr>>) -> Self {
        let (mut family, mut pending) =
            (Self::default(), vec![program.read(first, program[first].span)]);
        while let Some(member) = pending.pop() {
            let shape: Option<Vec<_>> = member.ty.dimensions().0.into_iter().collect();
            match member.as_variable() {
                Some(id) if !family.variables.insert(id) => continue,
                Some(id) => pending.extend(links.get(&id).into_iter().flatten().cloned()),
                None => family.parts.push(member),
            }
            family.shapes.extend(shape);
        }
        family
    }

    fn dimension(&self, dimension: usize) -> impl Iterator<Item = FixedBounds> {
        self.shapes.iter().filter_map(move |shape| shape.get(dimension).copied())
    }

    /// The value of one bound, if it is the same for every array that reaches the open array
    /// parameter.
    fn agreed(&self, program: &Program, (which, dimension): BoundSide) -> Option<Expr> {
        let value =
            |it: FixedBounds| if which == BuiltinFunction::LowerBound { it.low } else { it.high };
        let first = self.dimension(dimension).next().unwrap_or(UNUSED);
        let is_agreed = self.dimension(dimension).all(|other| value(other) == value(first));
        is_agreed.then(|| bound(program, first, which))
    }

    fn widest(&self, open: &DataType) -> DataType {
        let hull = |one: FixedBounds, other: FixedBounds| FixedBounds {
            low: one.low.min(other.low),
            ..if one.high >= other.high { one } else { other }
        };
        let widest = |dimension| {
            // Drop the bound's constant: it may be local to one routine, and so unknown in the
            // others.
            FixedBounds {
                constant: None,
                ..self.dimension(dimension).reduce(hull).unwrap_or(UNUSED)
            }
        };
        with_bounds(open, &Vec::from_iter((0..open.dimensions().0.len()).map(widest)))
    }
}
