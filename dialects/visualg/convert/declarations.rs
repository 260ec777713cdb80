//! Prints the outline of a program, its routines and their declarations.

use std::mem::take;

use super::Printer;
use super::expressions::literal;
use super::meanings::UNTITLED;
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::base::source::Span;
use crate::dialects::visualg::syntax::COMMENT;
use crate::rewrite::convert::print::lists;
use crate::rewrite::convert::tree::{
    DataType, FixedBounds, Literal, Passing, Routine, RoutineId, VariableId, VariableRole,
};

impl Printer<'_> {
    pub(super) fn program(mut self) -> String {
        let (program, main) = (self.program, &self.program[RoutineId::MAIN]);
        program.order.iter().for_each(|&routine| self.routine(&program[routine]));
        self.lines.code("inicio");
        self.statements(&main.body);
        self.lines.code("fimalgoritmo");
        self.comments(&program.closing);
        // The code is printed first, because it decides which helpers are declared above it.
        let code = take(&mut self.lines);

        let title = if program.title.is_empty() { UNTITLED } else { &program.title };
        self.lines.code(format!("algoritmo \"{}\"", title.replace('"', "'")));
        self.comments(&program.opening);
        self.constants(&main.locals);
        self.records();
        self.variables(&main.locals);
        let helpers: Vec<_> = self.helpers.declarations().collect();
        if !helpers.is_empty() || !program.order.is_empty() {
            self.lines.blank();
        }
        for helper in helpers {
            self.lines.code(helper);
            self.lines.blank();
        }
        self.lines.extend(code);
        self.lines.finish()
    }

    pub(super) fn comment(&mut self, text: &str, is_trailing: bool) {
        self.lines.comment(format!("{COMMENT} {text}").trim_end().to_owned(), is_trailing);
    }

    fn comments(&mut self, comments: &[String]) {
        comments.iter().for_each(|text| self.comment(text, false));
    }

    fn routine(&mut self, routine: &Routine) {
        let program = self.program;
        self.comments(&routine.comments);
        for parameter in routine.parameters.iter().map(|&id| &program[id]) {
            self.comments(&parameter.comments);
            self.comments(parameter.trailing_comment.as_slice());
        }
        let are_alike = |&a: &VariableId, &b: &VariableId| {
            program[a].ty == program[b].ty && program[a].role == program[b].role
        };
        let groups: Vec<_> =
            routine.parameters.chunk_by(are_alike).map(|list| self.list(list)).collect();
        let mut header = routine.name.clone();
        if !groups.is_empty() || routine.result.is_some() {
            header += &format!("({})", groups.join("; "));
        }
        if let Some(result) = &routine.result {
            header += &format!(": {}", self.ty(result, routine.span));
        }
        let keyword = if routine.result.is_some() { "funcao" } else { "procedimento" };
        self.lines.code(format!("{keyword} {header}"));
        self.constants(&routine.locals);
        self.variables(&routine.locals);
        self.lines.code("inicio");
        self.statements(&routine.body);
        self.lines.code(format!("fim{keyword}"));
        self.lines.blank();
    }

    fn constants(&mut self, locals: &[VariableId]) {
        let (program, mut header) = (self.program, Some("const"));
        for constant in locals.iter().map(|&id| &program[id]) {
            let VariableRole::Constant(value) = &constant.role else { continue };
            header.take().into_iter().for_each(|header| self.lines.code(header));
            self.comments(&constant.comments);
            self.lines.code(format!("{} = {}", constant.name, literal(value)));
            constant
                .trailing_comment
                .iter()
                .for_each(|trailing_comment| self.comment(trailing_comment, true));
        }
    }

    fn records(&mut self) {
        if !self.program.records.is_empty() {
            self.lines.code("tipo");
        }
        for record in &self.program.records {
            self.comments(&record.comments);
            self.lines.code(format!("{} = registro", record.name));
            for field in &record.fields {
                let ty = self.ty(&field.ty, Span::default());
                self.lines.code(format!("{}: {ty}", field.name));
            }
            self.lines.code("fimregistro");
        }
    }

    fn variables(&mut self, locals: &[VariableId]) {
        let (program, mut header) = (self.program, Some("var"));
        for list in
            lists(program, locals).filter(|list| program[list[0]].role == VariableRole::Plain)
        {
            header.take().into_iter().for_each(|header| self.lines.code(header));
            self.comments(&program[list[0]].comments);
            let declaration = self.list(list);
            self.lines.code(declaration);
            program[list[list.len() - 1]]
                .trailing_comment
                .iter()
                .for_each(|trailing_comment| self.comment(trailing_comment, true));
        }
    }

    fn list(&mut self, list: &[VariableId]) -> String {
        let first = &self.program[list[0]];
        let is_shared =
            matches!(first.role, VariableRole::Parameter(passing) if passing != Passing::Value);
        let names: Vec<_> = list.iter().map(|&id| self.program[id].name.as_str()).collect();
        let prefix = if is_shared { "var " } else { "" };
        format!("{prefix}{}: {}", names.join(", "), self.ty(&first.ty, first.span))
    }

    fn ty(&mut self, ty: &DataType, span: Span) -> String {
        match ty {
            DataType::Integer => "inteiro".to_owned(),
            DataType::Real => "real".to_owned(),
            DataType::Boolean => "logico".to_owned(),
            DataType::Character | DataType::Text => "caractere".to_owned(),
            DataType::Record(record) => self.program[*record].name.clone(),
            DataType::Array(..) | DataType::OpenArray(_) => {
                let (dimensions, element) = ty.dimensions();
                if dimensions.contains(&None) {
                    self.report.reject(span, ConversionObstacle::UnknownBounds);
                }
                let ranges: Vec<_> =
                    dimensions.into_iter().flatten().map(|bounds| self.range(bounds)).collect();
                format!("vetor [{}] de {}", ranges.join(", "), self.ty(element, span))
            }
        }
    }

    fn range(&self, FixedBounds { low, high, constant }: FixedBounds) -> String {
        match constant.map(|id| &self.program[id]) {
            Some(named) if named.role == VariableRole::Constant(Literal::Integer(high)) => {
                format!("{low}..{}", named.name)
            }
            _ => format!("{low}..{high}"),
        }
    }
}
