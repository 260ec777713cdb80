//! Prints the program's header, its declaration sections and its routines.

use super::{Printer, is_reserved};
use crate::dialects::pascal::builtins::is_predeclared;
use crate::rewrite::convert::analysis::{Effects, Holder};
use crate::rewrite::convert::print::{CompoundPrinter, identifier, lists};
use crate::rewrite::convert::tree::{
    DataType, ExprKind, FixedBounds, Passing, RecordId, RoutineId, Set, StatementKind, VariableId,
    VariableRole, visit_expressions, visit_statements,
};

/// The compiler directives of a converted program. Without them, Free Pascal's integers have 16
/// bits and its strings at most 255 characters.
const MODE: &str = "{$mode objfpc}{$H+}";

/// Free Pascal ignores the characters of an identifier beyond this length.
const LONGEST_NAME: usize = 127;

impl Printer<'_> {
    pub(super) fn program(mut self) -> String {
        let program = self.program;
        self.name_array_types();
        self.routines();
        self.main();
        // The code is printed first, because it decides which units and helpers go above it.
        let code = std::mem::take(&mut self.lines);

        self.comments(&program.opening);
        let name = self.program_name();
        self.lines.code(format!("program {name};"));
        self.lines.code(MODE);
        if !self.units.is_empty() {
            self.lines.blank();
            self.lines.code(format!("uses {};", Vec::from_iter(self.units.clone()).join(", ")));
        }
        self.sections(RoutineId::MAIN);
        for helper in self.helpers.declarations() {
            self.lines.blank();
            self.lines.code(helper);
        }
        self.lines.extend(code);
        self.lines.finish()
    }

    fn program_name(&mut self) -> String {
        let title = self.program.title.trim_start_matches(|it: char| !it.is_alphabetic());
        let mut name = identifier(title, true);
        name.truncate(LONGEST_NAME);
        let is_unfit = title.is_empty() || is_reserved(&name.to_lowercase());
        let hides_builtin = is_predeclared(&name);
        self.helpers.free_name(if is_unfit || hides_builtin { "Principal" } else { &name })
    }

    fn main(&mut self) {
        let (program, mut draws) = (self.program, false);
        for routine in program.routines() {
            visit_expressions(&program[routine].body, &mut |part| {
                draws |=
                    matches!(part.kind, ExprKind::Function(function, _) if function.is_random());
            });
        }
        self.routine = RoutineId::MAIN;
        self.lines.blank();
        self.lines.code("begin");
        if draws {
            self.lines.code("randomize;");
        }
        self.sequence(&program[RoutineId::MAIN].body);
        self.lines.code("end.");
        self.comments(&program.closing);
    }

    /// Prints the routines, callees first, with `forward` declarations for mutual recursion.
    fn routines(&mut self) {
        let effects = Effects::of(self.program);
        let (mut written, mut declared) = (Set::new(), Set::new());
        for &first in &self.program.order {
            let mut group =
                Vec::from_iter(effects.of_routine(first).calls.difference(&written).iter());
            // `calls` is transitive, so sorting by its size puts callees before their callers.
            let rank = |&id: &RoutineId| {
                effects.of_routine(id).calls.len() + usize::from(!effects.is_recursive(id))
            };
            group.push(first);
            group.sort_by_cached_key(rank);
            for routine in group {
                if !written.insert(routine) {
                    continue;
                }
                self.lines.blank();
                declared.insert(routine);
                for callee in effects.of_routine(routine).calls.difference(&declared).iter() {
                    declared.insert(callee);
                    let header = self.header(callee);
                    self.lines.code(format!("{header} forward;"));
                }
                self.routine(routine);
            }
        }
    }

    fn routine(&mut self, id: RoutineId) {
        let routine = &self.program[id];
        self.routine = id;
        self.comments(&routine.comments);
        let header = self.header(id);
        self.lines.code(header);
        self.sections(id);
        self.group(&routine.body);
        self.lines.append(";");
    }

    fn header(&self, id: RoutineId) -> String {
        let routine = &self.program[id];
        let group = |list: &[VariableId]| {
            let is_copy = self.program[list[0]].role == VariableRole::Parameter(Passing::Value);
            format!("{}{}", if is_copy { "" } else { "var " }, self.typed_names(list))
        };
        let kind =
            |id: VariableId| (&self.program[id].ty, &self.program[id].role, self.is_wide(id));
        let groups: Vec<_> =
            routine.parameters.chunk_by(|&a, &b| kind(a) == kind(b)).map(group).collect();
        let parameters =
            if groups.is_empty() { String::new() } else { format!("({})", groups.join("; ")) };
        match &routine.result {
            Some(ty) => {
                let ty = self.ty(ty, self.widths.is_wide(Holder::Result(id)));
                format!("function {}{parameters}: {ty};", routine.name)
            }
            None => format!("procedure {}{parameters};", routine.name),
        }
    }

    fn sections(&mut self, id: RoutineId) {
        let (program, mut labels) = (self.program, Vec::new());
        visit_statements(&program[id].body, &mut |statement| {
            if let StatementKind::Label(label) = &statement.kind {
                labels.push(self.label(label));
            }
        });
        if !labels.is_empty() {
            self.section(id, &format!("label {};", labels.join(", ")));
        }
        let (constants, variables): (Vec<_>, Vec<_>) = program[id]
            .locals
            .iter()
            .partition(|&&it| matches!(program[it].role, VariableRole::Constant(_)));
        self.entries(id, "const", &constants);
        if id == RoutineId::MAIN {
            self.types();
        }
        self.entries(id, "var", &variables);
    }

    fn section(&mut self, routine: RoutineId, opening: &str) {
        if routine == RoutineId::MAIN {
            self.lines.blank();
        }
        self.lines.code(opening);
    }

    fn entries(&mut self, routine: RoutineId, keyword: &str, variables: &[VariableId]) {
        if !variables.is_empty() {
            self.section(routine, keyword);
        }
        for list in self.lists(variables) {
            let (first, last) = (&self.program[list[0]], &self.program[list[list.len() - 1]]);
            self.comments(&first.comments);
            self.lines.code(match &first.role {
                VariableRole::Constant(value) => {
                    format!("{} = {};", first.name, Self::literal(value))
                }
                _ => self.typed_names(list) + ";",
            });
            last.trailing_comment
                .iter()
                .for_each(|trailing_comment| self.comment(trailing_comment, true));
        }
    }

    fn lists<'v>(&self, variables: &'v [VariableId]) -> Vec<&'v [VariableId]> {
        let (mut rest, mut parts) = (variables, Vec::new());
        for length in lists(self.program, variables).map(<[_]>::len) {
            let list = rest.split_off(..length).unwrap_or_default();
            parts.extend(list.chunk_by(|&one, &other| self.is_wide(one) == self.is_wide(other)));
        }
        parts
    }

    fn is_wide(&self, variable: VariableId) -> bool {
        self.widths.is_wide(Holder::Variable(variable))
    }

    fn typed_names(&self, list: &[VariableId]) -> String {
        let names: Vec<_> = list.iter().map(|&id| self.program[id].name.as_str()).collect();
        let ty = self.ty(&self.program[list[0]].ty, self.is_wide(list[0]));
        format!("{}: {ty}", names.join(", "))
    }

    fn name_array_types(&mut self) {
        let program = self.program;
        for &id in &program.order {
            let parameters =
                program[id].parameters.iter().map(|&it| (&program[it].ty, Holder::Variable(it)));
            let result = program[id].result.iter().map(|ty| (ty, Holder::Result(id)));
            for (ty, holder) in parameters.chain(result) {
                let is_wide = self.widths.is_wide(holder);
                if let Some(element) = ty.indexed()
                    && self.array_name(ty, is_wide).is_none()
                {
                    let wanted = if element.indexed().is_some() { "TMatriz" } else { "TVetor" };
                    self.array_types.push((ty.clone(), is_wide, self.helpers.free_name(wanted)));
                }
            }
        }
    }

    fn array_name(&self, ty: &DataType, is_wide: bool) -> Option<&String> {
        let named = self.array_types.iter().find(|named| named.0 == *ty && named.1 == is_wide);
        named.map(|(.., name)| name)
    }

    fn types(&mut self) {
        let program = self.program;
        if !program.records.is_empty() || !self.array_types.is_empty() {
            self.section(RoutineId::MAIN, "type");
        }
        for (number, record) in (0..).zip(&program.records) {
            self.comments(&record.comments);
            self.lines.code(format!("{} = record", record.name));
            for (position, field) in record.fields.iter().enumerate() {
                let is_wide = self.widths.is_wide(Holder::Field(RecordId(number), position));
                let ty = self.spelt_out(&field.ty, is_wide, true);
                self.lines.code(format!("{}: {ty};", field.name));
            }
            self.lines.code("end;");
        }
        for (ty, is_wide, name) in &self.array_types {
            self.lines.code(format!("{name} = {};", self.spelt_out(ty, *is_wide, true)));
        }
    }

    fn ty(&self, ty: &DataType, is_wide: bool) -> String {
        self.array_name(ty, is_wide).cloned().unwrap_or_else(|| self.spelt_out(ty, is_wide, false))
    }

    fn spelt_out(&self, ty: &DataType, is_wide: bool, is_global: bool) -> String {
        let (bounds, element) = ty.dimensions();
        let element = match element {
            DataType::Integer if is_wide => "int64",
            DataType::Integer => "integer",
            DataType::Real => "real",
            DataType::Boolean => "boolean",
            DataType::Character => "char",
            DataType::Record(id) => &self.program[*id].name,
            _ => "string",
        };
        let ranges: Vec<_> = bounds.iter().flatten().map(|it| self.range(it, is_global)).collect();
        match ranges.is_empty() {
            true => element.to_owned(),
            false => format!("array[{}] of {element}", ranges.join(", ")),
        }
    }

    fn range(&self, &FixedBounds { low, high, constant }: &FixedBounds, is_global: bool) -> String {
        let is_in_sight =
            |&id: &VariableId| !is_global || self.program[id].owner == RoutineId::MAIN;
        let named = constant.filter(is_in_sight).and_then(|id| {
            let value =
                self.program.integer_constant(&self.program.read(id, Default::default()))?;
            match value.checked_sub(high)? {
                0 => Some(self.program[id].name.clone()),
                1 => Some(format!("{} - 1", self.program[id].name)),
                _ => None,
            }
        });
        format!("{low}..{}", named.unwrap_or_else(|| high.to_string()))
    }
}
