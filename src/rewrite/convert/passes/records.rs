//! Splits records into one variable per field, so an array of records becomes parallel arrays.

use std::collections::HashMap;

use super::{PassContext, evaluation};
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::rewrite::convert::analysis::{Aliases, VariableSet};
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, Program, RecordId, RoutineId, Statement,
    StatementKind, VariableId, replace_statements, rewrite_calls, rewrite_expressions,
};
use crate::rewrite::convert::{Abilities, Records};

/// The most variables that one record may split into. Nested records multiply their fields.
const MOST_PIECES: usize = 1000;

pub fn split(cx: &mut PassContext) {
    let program = &mut *cx.program;
    let mut splitter = Splitter::new(program, cx.target);
    if !splitter.is_split.contains(&true) {
        return;
    }
    for routine in program.routines() {
        for variable in
            [program[routine].parameters.clone(), program[routine].locals.clone()].concat()
        {
            if splitter.count(&program[variable].ty) > MOST_PIECES {
                return cx.report.reject(program[variable].span, ConversionObstacle::TooDeep);
            }
        }
        splitter.declare(program, routine);
    }
    let aliases = Aliases::of(program);
    program.rewrite_bodies(|program, routine, body| {
        splitter.rewrite(program, &aliases, routine, body)
    });
    splitter.drop_types(program);
    evaluation::unnest_statements(cx);
}

struct Splitter {
    /// For each record type, whether it is split into separate variables.
    is_split: Vec<bool>,
    /// For each record type, where each field starts in the list of variables that the record
    /// splits into, followed by the length of that list.
    offsets: Vec<Vec<usize>>,
    pieces: HashMap<VariableId, Vec<VariableId>>,
}

impl Splitter {
    fn new(program: &Program, target: &Abilities) -> Self {
        let mut is_passed = vec![false; program.records.len()];
        if !target.parameters.records {
            let parameters = program.order.iter().flat_map(|&id| &program[id].parameters);
            parameters.filter_map(|&id| held(&program[id].ty)).for_each(|at| is_passed[at] = true);
        }
        for (at, record) in program.records.iter().enumerate().rev() {
            for inner in record.fields.iter().filter_map(|field| held(&field.ty)) {
                is_passed[inner] |= is_passed[at];
            }
        }
        let mut splitter =
            Self { is_split: Vec::new(), offsets: Vec::new(), pieces: HashMap::new() };
        for (record, is_passed) in program.records.iter().zip(is_passed) {
            let ends = record.fields.iter().scan(0, |end: &mut usize, field| {
                *end = end.saturating_add(splitter.count(&field.ty));
                Some(*end)
            });
            let offsets = std::iter::once(0).chain(ends).collect();
            splitter.offsets.push(offsets);
            splitter.is_split.push(match target.data.records {
                Records::None => true,
                Records::Flat => is_passed || !record.fields.iter().all(|it| it.ty.is_scalar()),
                Records::Any => false,
            });
        }
        splitter
    }

    /// The index of the record type of `ty`, or of its elements, if that record is being split.
    fn split_in(&self, ty: &DataType) -> Option<usize> {
        held(ty).filter(|&at| self.is_split[at])
    }

    fn count(&self, ty: &DataType) -> usize {
        self.split_in(ty).map_or(1, |at| self.offsets[at].last().copied().unwrap_or(0))
    }

    /// The name and type of each variable that a variable called `name`, of type `ty`, splits into.
    fn shapes(&self, program: &Program, name: &str, ty: &DataType) -> Vec<(String, DataType)> {
        let Some(at) = self.split_in(ty) else { return vec![(name.to_owned(), ty.clone())] };
        let fields = program.records[at].fields.iter();
        fields
            .flat_map(|field| self.shapes(program, &format!("{name}_{}", field.name), &field.ty))
            .map(|(name, element)| (name, with_element(ty, element)))
            .collect()
    }

    fn declare(&mut self, program: &mut Program, routine: RoutineId) {
        let parameters = std::mem::take(&mut program[routine].parameters);
        let locals = std::mem::take(&mut program[routine].locals);
        for (is_parameter, id) in
            parameters.iter().map(|&id| (true, id)).chain(locals.iter().map(|&id| (false, id)))
        {
            let whole = program[id].clone();
            if self.split_in(&whole.ty).is_none() {
                let owner = &mut program[routine];
                if is_parameter {
                    owner.parameters.push(id)
                } else {
                    owner.locals.push(id)
                }
                continue;
            }
            let shapes = self.shapes(program, &whole.name, &whole.ty);
            let declare = |(name, ty): (String, DataType)| {
                program.declare(routine, &name, ty, whole.role.clone(), whole.span)
            };
            let pieces: Vec<_> = shapes.into_iter().map(declare).collect();
            pieces.iter().skip(1).for_each(|&piece| program[piece].continues_list = true);
            if let (Some(&first), Some(&last)) = (pieces.first(), pieces.last()) {
                (program[first].comments, program[last].trailing_comment) =
                    (whole.comments, whole.trailing_comment);
            }
            self.pieces.insert(id, pieces);
        }
    }

    fn pieces_of(&self, program: &Program, place: &Expr) -> Vec<Expr> {
        match &place.kind {
            ExprKind::Variable(id) if let Some(pieces) = self.pieces.get(id) => {
                pieces.iter().map(|&piece| program.read(piece, place.span)).collect()
            }
            ExprKind::Index(parts) => {
                let arrays = self.pieces_of(program, &parts[0]).into_iter();
                arrays.map(|array| array.element(parts[1].clone())).collect()
            }
            ExprKind::Field(record, position) if let Some(at) = self.split_in(&record.ty) => {
                let range = self.offsets[at][*position]..self.offsets[at][position + 1];
                self.pieces_of(program, record).get(range).unwrap_or_default().to_vec()
            }
            _ => vec![place.clone()],
        }
    }

    fn rewrite(
        &self,
        program: &mut Program,
        aliases: &Aliases,
        routine: RoutineId,
        body: &mut Vec<Statement>,
    ) {
        rewrite_expressions(body, &mut |part| {
            let place = match &mut part.kind {
                ExprKind::Function(
                    BuiltinFunction::LowerBound | BuiltinFunction::UpperBound,
                    it,
                ) => &mut it[0],
                ExprKind::Field(..) if self.split_in(&part.ty).is_none() => part,
                _ => return,
            };
            if let Some(piece) = self.pieces_of(program, place).into_iter().next() {
                *place = piece;
            }
        });
        replace_statements(body, &mut |mut statement, list| match &mut statement.kind {
            StatementKind::Clear(id) if let Some(pieces) = self.pieces.get(id) => {
                list.extend(pieces.iter().map(|&id| StatementKind::Clear(id).at(statement.span)));
            }
            StatementKind::Assign(target, value) if self.split_in(&target.ty).is_some() => {
                let changed =
                    self.pieces_of(program, target).iter().filter_map(Expr::root).collect();
                let [targets, values] = [target, value].map(|place| {
                    save_indices(program, aliases, routine, place, &changed, list);
                    self.pieces_of(program, place)
                });
                list.extend(
                    targets.into_iter().zip(values).map(|(to, it)| Statement::assign(to, it)),
                );
            }
            _ => list.push(statement),
        });
        rewrite_calls(body, &mut |_, arguments| {
            for mut argument in std::mem::take(arguments) {
                if self.split_in(&argument.ty).is_none() {
                    arguments.push(argument);
                    continue;
                }
                let mut kept = Vec::new();
                save_indices(
                    program,
                    aliases,
                    routine,
                    &mut argument,
                    &VariableSet::new(),
                    &mut kept,
                );
                let mut pieces = self.pieces_of(program, &argument).into_iter();
                let first =
                    pieces.next().map(|it| if kept.is_empty() { it } else { it.after(kept) });
                arguments.extend(first.into_iter().chain(pieces));
            }
        });
    }

    fn drop_types(&self, program: &mut Program) {
        let mut is_split = self.is_split.iter();
        program.records.retain(|_| is_split.next() == Some(&false));
        let kept: Vec<_> =
            (0..).zip(&self.is_split).filter(|(_, it)| !**it).map(|(at, _)| at).collect();
        program.map_types(|ty| {
            if let DataType::Record(RecordId(at)) = ty {
                *at = kept.partition_point(|earlier| earlier < at) as u32;
            }
        });
    }
}

/// Saves in temporaries the indices of `place` that have side effects or depend on `changed`, so
/// that `place` can be used again. The assignments are appended to `list`.
pub fn save_indices(
    program: &mut Program,
    aliases: &Aliases,
    routine: RoutineId,
    place: &mut Expr,
    changed: &VariableSet,
    list: &mut Vec<Statement>,
) {
    for index in place.indices_mut() {
        let is_changed = |part: &Expr| {
            part.as_variable().is_some_and(|id| aliases.may_be_among(program, id, changed))
        };
        if !index.is_repeatable() || index.contains(&is_changed) {
            *index = program.save_in_temporary(routine, "indice", index.take(), list);
        }
    }
}

fn held(ty: &DataType) -> Option<usize> {
    match ty.dimensions().1 {
        DataType::Record(RecordId(at)) => Some(*at as usize),
        _ => None,
    }
}

fn with_element(ty: &DataType, element: DataType) -> DataType {
    match ty {
        DataType::Array(bounds, inner) => {
            DataType::Array(*bounds, Box::new(with_element(inner, element)))
        }
        DataType::OpenArray(inner) => DataType::OpenArray(Box::new(with_element(inner, element))),
        _ => element,
    }
}
