//! Prints the outline of a program, its subroutines and their declarations.

use super::Printer;
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::base::source::Span;
use crate::rewrite::convert::print::lists;
use crate::rewrite::convert::tree::{DataType, Routine, RoutineId, VariableId, VariableRole};

impl Printer<'_> {
    pub(super) fn program(mut self) -> String {
        let program = self.program;
        if !program.title.is_empty() {
            self.comment(&program.title, false);
        }
        self.comments(&program.opening);
        self.lines.code("ALGORITMO");
        program.records.iter().for_each(|record| self.comments(&record.comments));
        self.scope(&program[RoutineId::MAIN]);
        self.lines.code("FIM_ALGORITMO.");
        program.order.iter().for_each(|&routine| self.subroutine(&program[routine]));
        for helper in self.helpers.declarations() {
            self.lines.blank();
            self.lines.code(helper);
        }
        self.comments(&program.closing);
        self.lines.finish()
    }

    pub(super) fn comment(&mut self, text: &str, is_trailing: bool) {
        self.lines.comment(format!("// {text}").trim_end().to_owned(), is_trailing);
    }

    fn comments(&mut self, comments: &[String]) {
        comments.iter().for_each(|text| self.comment(text, false));
    }

    fn subroutine(&mut self, routine: &Routine) {
        let program = self.program;
        self.lines.blank();
        self.comments(&routine.comments);
        for parameter in routine.parameters.iter().map(|&id| &program[id]) {
            self.comments(&parameter.comments);
            self.comments(parameter.trailing_comment.as_slice());
        }
        let groups = self.groups(routine.parameters.iter().map(|&id| {
            let parameter = &program[id];
            (parameter.name.as_str(), &parameter.ty, parameter.span)
        }));
        self.lines.code(format!("SUB-ROTINA {}({groups})", routine.name));
        self.scope(routine);
        self.lines.code(format!("FIM_SUB_ROTINA {}", routine.name));
    }

    fn scope(&mut self, routine: &Routine) {
        let mut keyword = "DECLARE ";
        for list in lists(self.program, &routine.locals) {
            self.declaration(std::mem::take(&mut keyword), list);
        }
        self.statements(&routine.body);
    }

    fn declaration(&mut self, keyword: &str, list: &[VariableId]) {
        let program = self.program;
        let (first, last) = (&program[list[0]], &program[list[list.len() - 1]]);
        if first.role != VariableRole::Plain {
            self.report.reject(first.span, ConversionObstacle::NoEquivalent);
        }
        self.comments(&first.comments);
        let variables = list.iter().map(|&id| (program[id].name.as_str(), &first.ty, first.span));
        let groups = self.groups(variables);
        self.lines.code(format!("{keyword}{groups}"));
        last.trailing_comment
            .iter()
            .for_each(|trailing_comment| self.comment(trailing_comment, true));
    }

    /// Prints declarations as `a, b NUMERICO s LITERAL`. The original allows no comma after a type.
    fn groups<'b>(&mut self, names: impl Iterator<Item = (&'b str, &'b DataType, Span)>) -> String {
        let declared: Vec<_> =
            names.map(|(name, ty, span)| self.declarator(name, ty, span)).collect();
        let group = |group: &[(String, String)]| {
            let names: Vec<_> = group.iter().map(|(name, _)| name.as_str()).collect();
            format!("{} {}", names.join(", "), group[0].1)
        };
        declared.chunk_by(|a, b| a.1 == b.1).map(group).collect::<Vec<_>>().join(" ")
    }

    /// The two halves of a declaration: the name with its sizes, like `m[3,4]`, and the element
    /// type.
    fn declarator(&mut self, name: &str, ty: &DataType, span: Span) -> (String, String) {
        let (dimensions, element) = ty.dimensions();
        let mut sizes = Vec::new();
        for bounds in dimensions {
            match bounds {
                Some(bounds) if bounds.low >= 1 => sizes.push(bounds.high.to_string()),
                Some(_) => self.report.reject(span, ConversionObstacle::NoEquivalent),
                None => self.report.reject(span, ConversionObstacle::UnknownBounds),
            }
        }
        let element = match element {
            DataType::Boolean => "LOGICO".to_owned(),
            DataType::Character | DataType::Text => "LITERAL".to_owned(),
            DataType::Record(record) => {
                let fields = self.program[*record].fields.iter();
                let groups = self.groups(fields.map(|field| (&*field.name, &field.ty, span)));
                format!("REGISTRO ({groups})")
            }
            _ => "NUMERICO".to_owned(),
        };
        let sizes = if sizes.is_empty() { String::new() } else { format!("[{}]", sizes.join(",")) };
        (format!("{name}{sizes}"), element)
    }
}
