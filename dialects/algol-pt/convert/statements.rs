//! Prints ALGOL statements. `repeat`, `break` and `return` become jumps to labels.

use super::{Printer, is_reserved};
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::rewrite::convert::print::{
    Code, CompoundPrinter, CompoundWords, PrintedLines, identifier,
};
use crate::rewrite::convert::tree::{Expr, GotoLabel, RoutineId, Statement, StatementKind, breaks};

impl CompoundPrinter for Printer<'_> {
    const WORDS: CompoundWords = CompoundWords {
        begin: "começo",
        end: "fim",
        condition: "se",
        then: "então",
        otherwise: "senão",
        ends_last: false,
    };

    fn lines(&mut self) -> &mut PrintedLines {
        &mut self.lines
    }

    /// Prints a comment, replacing its semicolons, which would end it. An empty one is dropped.
    fn comment(&mut self, text: &str, is_trailing: bool) {
        let words = text.trim_end_matches([';', '.']).replace(';', ",");
        if !text.is_empty() {
            self.lines
                .comment(format!("comentário {words}").trim_end().to_owned() + ";", is_trailing);
        }
    }

    fn expression(&mut self, expression: &Expr) -> Code {
        self.operand(expression)
    }

    fn takes_several(&self, statement: &Statement) -> bool {
        match &statement.kind {
            StatementKind::Repeat { .. } => true,
            StatementKind::Return { value, is_last } => value.is_some() && !is_last,
            _ => statement.is_loop() && breaks(statement.bodies()[0]),
        }
    }

    fn statement(&mut self, statement: &Statement) {
        use StatementKind as S;

        let line = match &statement.kind {
            S::If { arms, otherwise } => return self.conditions(arms, otherwise),
            _ if statement.is_loop() => return self.loop_statement(statement),
            S::Assign(target, value) => format!("{} := {}", self.code(target), self.code(value)),
            S::Call(routine, arguments) => self.call(&self.program[*routine].name, arguments),
            S::Read { variables, .. } => self.call("leia", variables),
            S::Write { items, ends_line } => {
                let mut values: Vec<_> = items.iter().map(|item| item.value.clone()).collect();
                if values.is_empty() && !ends_line {
                    values.push(Expr::text("", statement.span));
                }
                if items.iter().any(|item| item.decimals.is_some()) {
                    self.report.reject(statement.span, ConversionObstacle::NoEquivalent);
                }
                self.call(if *ends_line { "escreval" } else { "escreva" }, &values)
            }
            S::Return { .. } if self.routine == RoutineId::MAIN => "stop".to_owned(),
            S::Return { value, is_last } => return self.leave(value.as_ref(), *is_last),
            S::Halt => "stop".to_owned(),
            S::Break if let Some(exit) = self.exits.last_mut() => {
                format!("ir a {}", exit.get_or_insert_with(|| self.helpers.free_name("saida")))
            }
            S::Label(label) => format!("{}:", self.label(label)),
            S::Goto(label) => format!("ir a {}", self.label(label)),
            _ => return self.report.reject(statement.span, ConversionObstacle::NoEquivalent),
        };
        self.lines.code(line);
    }
}

impl Printer<'_> {
    pub(super) fn call(&mut self, name: &str, arguments: &[Expr]) -> String {
        match arguments {
            [] => name.to_owned(),
            _ => Code::call(name, arguments.iter().map(|it| self.code(it))).to_string(),
        }
    }

    fn label(&mut self, label: &GotoLabel) -> String {
        let name = identifier(&label.name, false);
        let name = if is_reserved(&name) { name + "2" } else { name };
        self.labels.entry(label.number).or_insert_with(|| self.helpers.free_name(&name)).clone()
    }

    fn leave(&mut self, value: Option<&Expr>, is_last: bool) {
        if let Some(value) = value {
            let (value, separator) = (self.code(value), if is_last { "" } else { ";" });
            self.lines.code(format!("{} := {value}{separator}", self.program[self.routine].name));
        }
        if value.is_none() || !is_last {
            let ending = self.ending.get_or_insert_with(|| self.helpers.free_name("retorno"));
            self.lines.code(format!("ir a {ending}"));
        }
    }

    fn loop_statement(&mut self, statement: &Statement) {
        self.exits.push(None);
        match &statement.kind {
            StatementKind::Count(count) => {
                let [counter, first, step, last] =
                    [&count.counter, &count.first, &count.step, &count.last]
                        .map(|it| self.operand(it));
                self.lines.code(format!("para {counter} := {first} passo {step} até {last} fazer"));
                self.body(&count.body);
            }
            StatementKind::While { condition, body } => {
                let condition = self.operand(condition);
                let idle = self.idle_counter.get_or_insert_with(|| self.helpers.free_name("laco"));
                self.lines.code(format!("para {idle} := 0 enquanto {condition} fazer"));
                self.body(body);
            }
            StatementKind::Repeat { body, until } => {
                let start = self.helpers.free_name("repita");
                self.lines.code(format!("{start}:"));
                self.sequence(body);
                self.lines.end_with(";");
                let goes_on = self.operand(&until.clone().opposite());
                self.lines.code(format!("se {goes_on} então"));
                self.lines.code(format!("ir a {start}"));
            }
            _ => {}
        }
        if let Some(exit) = self.exits.pop().flatten() {
            self.lines.append(";");
            self.lines.code(format!("{exit}:"));
        }
    }
}
