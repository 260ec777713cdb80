//! Prints the program's block, its variables and its procedures.

use super::Printer;
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::base::source::Span;
use crate::rewrite::convert::print::{CompoundPrinter, lists};
use crate::rewrite::convert::tree::{DataType, Passing, RoutineId, VariableId, VariableRole};

impl Printer<'_> {
    pub(super) fn program(mut self) -> String {
        let program = self.program;
        program.order.iter().for_each(|&routine| self.procedure(routine));
        self.lines.blank();
        self.statements_of(RoutineId::MAIN);
        // The code is printed first, because it decides which helpers are declared above it.
        let code = std::mem::take(&mut self.lines);

        self.lines.code("começo");
        self.comments(&program.opening);
        self.variables(RoutineId::MAIN);
        if let Some(name) = &self.idle_counter {
            self.lines.code(format!("inteiro {name};"));
        }
        for helper in self.helpers.declarations() {
            self.lines.blank();
            self.lines.code(helper);
        }
        self.lines.extend(code);
        if !program.closing.is_empty() {
            self.lines.end_with(";");
            self.comments(&program.closing);
        }
        self.lines.code("fim");
        self.lines.finish()
    }

    fn procedure(&mut self, id: RoutineId) {
        let routine = &self.program[id];
        self.lines.blank();
        self.comments(&routine.comments);
        self.header(id);
        match self
            .lone(&routine.body)
            .filter(|it| routine.locals.is_empty() && it.bodies().is_empty())
        {
            Some(_) => self.statements_of(id),
            None => {
                self.lines.code("começo");
                self.variables(id);
                self.statements_of(id);
                self.lines.code("fim");
            }
        }
        self.lines.append(";");
    }

    fn statements_of(&mut self, id: RoutineId) {
        self.routine = id;
        self.sequence(&self.program[id].body);
        if let Some(label) = self.ending.take() {
            self.lines.end_with(";");
            self.lines.code(format!("{label}:"));
        }
    }

    fn header(&mut self, id: RoutineId) {
        let (program, routine) = (self.program, &self.program[id]);
        let result = routine.result.as_ref().map_or("", |ty| self.type_word(ty, routine.span));
        let parameters = match routine.parameters.as_slice() {
            [] => String::new(),
            all => format!("({})", self.names(all)),
        };
        let header = format!("{result} procedimento {}{parameters};", routine.name);
        self.lines.code(header.trim_start());

        let mut copies = routine.parameters.clone();
        copies.retain(|&it| program[it].role == VariableRole::Parameter(Passing::Value));
        if !copies.is_empty() {
            self.lines.code(format!("valor {};", self.names(&copies)));
        }
        for list in routine.parameters.chunk_by(|&a, &b| program[a].ty == program[b].ty) {
            let specifier = self.specifier(list[0]);
            self.lines.code(format!("{specifier} {};", self.names(list)));
        }
    }

    fn variables(&mut self, routine: RoutineId) {
        let program = self.program;
        for list in lists(program, &program[routine].locals) {
            let (first, last) = (&program[list[0]], &program[list[list.len() - 1]]);
            self.comments(&first.comments);
            let bounds = first.ty.dimensions().0.into_iter().flatten();
            let pairs: Vec<_> = bounds.map(|it| format!("{}:{}", it.low, it.high)).collect();
            let bounds =
                if pairs.is_empty() { String::new() } else { format!("[{}]", pairs.join(", ")) };
            let specifier = self.specifier(list[0]);
            self.lines.code(format!("{specifier} {}{bounds};", self.names(list)));
            last.trailing_comment
                .iter()
                .for_each(|trailing_comment| self.comment(trailing_comment, true));
        }
    }

    fn names(&self, list: &[VariableId]) -> String {
        list.iter().map(|&id| self.program[id].name.as_str()).collect::<Vec<_>>().join(", ")
    }

    fn specifier(&mut self, id: VariableId) -> String {
        let variable = &self.program[id];
        if let VariableRole::Constant(_) = variable.role {
            self.report.reject(variable.span, ConversionObstacle::NoEquivalent);
        }
        let word = self.type_word(variable.ty.dimensions().1, variable.span);
        if variable.ty.indexed().is_some() { format!("{word} tabela") } else { word.to_owned() }
    }

    fn type_word(&mut self, ty: &DataType, span: Span) -> &'static str {
        match ty {
            DataType::Integer => "inteiro",
            DataType::Real => "real",
            DataType::Boolean => "booleano",
            DataType::Character | DataType::Text => "cadeia",
            _ => {
                self.report.reject(span, ConversionObstacle::NoEquivalent);
                ""
            }
        }
    }
}
