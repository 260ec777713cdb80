//! Prints Pascal statements.

use super::{Printer, is_reserved};
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::rewrite::convert::print::{
    Code, CompoundPrinter, CompoundWords, PrintedLines, identifier,
};
use crate::rewrite::convert::tree::{
    BuiltinFunction, Case, Count, DataType, Expr, GotoLabel, Item, Operator, RoutineId, Statement,
    StatementKind, TerminalCommand,
};

impl CompoundPrinter for Printer<'_> {
    const WORDS: CompoundWords = CompoundWords {
        begin: "begin",
        end: "end",
        condition: "if",
        then: "then",
        otherwise: "else",
        ends_last: true,
    };

    fn lines(&mut self) -> &mut PrintedLines {
        &mut self.lines
    }

    fn comment(&mut self, text: &str, is_trailing: bool) {
        self.lines.comment(format!("// {text}").trim_end().to_owned(), is_trailing);
    }

    fn expression(&mut self, expression: &Expr) -> Code {
        self.code(expression)
    }

    fn takes_several(&self, _: &Statement) -> bool {
        false
    }

    fn statement(&mut self, statement: &Statement) {
        use StatementKind as S;

        let line = match &statement.kind {
            S::If { arms, otherwise } => return self.conditions(arms, otherwise),
            S::Select { subject, cases, otherwise } => return self.case(subject, cases, otherwise),
            S::Count(count) => return self.count(count),
            S::While { condition, body } => {
                let condition = self.code(condition);
                self.lines.code(format!("while {condition} do"));
                return self.body(body);
            }
            S::Repeat { body, until } => {
                self.lines.code("repeat");
                self.sequence(body);
                format!("until {}", self.code(until))
            }
            S::Assign(target, value) => format!("{} := {}", self.code(target), self.code(value)),
            S::Call(routine, arguments) => self.call(&self.program[*routine].name, arguments),
            S::Command(command, arguments) if let Some(name) = command_name(*command) => {
                self.units.insert("crt");
                self.call(name, arguments)
            }
            S::Read { variables, ends_line } => {
                self.call(if *ends_line { "readln" } else { "read" }, variables)
            }
            S::Write { items, ends_line } => self.write(items, *ends_line),
            S::Return { value: Some(value), is_last: true } => {
                format!("{} := {}", self.program[self.routine].name, self.code(value))
            }
            S::Return { value: Some(value), .. } => format!("exit({})", self.code(value)),
            S::Return { .. } if self.routine != RoutineId::MAIN => "exit".to_owned(),
            S::Return { .. } | S::Halt => "halt".to_owned(),
            S::Break => "break".to_owned(),
            S::Label(label) => format!("{}:", self.label(label)),
            S::Goto(label) => format!("goto {}", self.label(label)),
            _ => return self.report.reject(statement.span, ConversionObstacle::NoEquivalent),
        };
        self.lines.code(line);
    }
}

fn command_name(command: TerminalCommand) -> Option<&'static str> {
    let names = [
        (TerminalCommand::ClearScreen, "clrscr"),
        (TerminalCommand::Delay, "delay"),
        (TerminalCommand::Pause, "readkey"),
    ];
    names.into_iter().find(|&(known, _)| known == command).map(|(_, name)| name)
}

impl Printer<'_> {
    pub(super) fn call(&mut self, name: &str, arguments: &[Expr]) -> String {
        match arguments {
            [] => name.to_owned(),
            _ => Code::call(name, arguments.iter().map(|it| self.code(it))).to_string(),
        }
    }

    pub(super) fn label(&mut self, label: &GotoLabel) -> String {
        let name = identifier(&label.name, true);
        let name = if is_reserved(&name.to_lowercase()) { name + "2" } else { name };
        self.labels.entry(label.number).or_insert_with(|| self.helpers.free_name(&name)).clone()
    }

    fn write(&mut self, items: &[Item], ends_line: bool) -> String {
        let name = if ends_line { "writeln" } else { "write" };
        match items {
            [] if ends_line => name.to_owned(),
            [] => "write('')".to_owned(),
            _ => Code::call(name, items.iter().map(|item| self.item(item))).to_string(),
        }
    }

    fn item(&mut self, Item { value, width, decimals, .. }: &Item) -> Code {
        let value = match (&value.ty, decimals) {
            // Without decimals, Pascal would write the real in scientific notation.
            (DataType::Real, None) => value.clone().through(BuiltinFunction::ToText),
            // Only a real can have decimals, and dividing by 1 gives a real.
            (DataType::Integer, Some(_)) => {
                value.clone().binary(Operator::Divide, Expr::integer(1, value.span))
            }
            _ => value.clone(),
        };
        let parts = [&value].into_iter().chain(width).chain(decimals);
        Code::atom(parts.map(|part| self.code(part).to_string()).collect::<Vec<_>>().join(":"))
    }

    fn count(&mut self, count: &Count) {
        let direction = if count.step.as_integer() == Some(1) { "to" } else { "downto" };
        let [counter, first, last] =
            [&count.counter, &count.first, &count.last].map(|part| self.code(part));
        self.lines.code(format!("for {counter} := {first} {direction} {last} do"));
        self.body(&count.body);
    }

    fn case(&mut self, subject: &Expr, cases: &[Case], otherwise: &[Statement]) {
        let subject = self.code(subject);
        self.lines.code(format!("case {subject} of"));
        for case in cases {
            let labels = case.labels.iter().map(|(first, last)| match last {
                Some(last) => Code::atom(format!("{}..{}", self.code(first), self.code(last))),
                None => self.code(first),
            });
            let labels = Code::list(labels);
            self.lines.code(format!("{labels}:"));
            self.closed_body(&case.body);
            self.lines.append(";");
        }
        if !otherwise.is_empty() {
            self.lines.code("else");
            self.sequence(otherwise);
        }
        self.lines.code("end");
    }
}
