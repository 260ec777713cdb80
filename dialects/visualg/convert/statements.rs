//! Prints VisuAlg statements.

use super::{Printer, helpers};
use crate::base::diagnostics::catalog::{ConversionObstacle, Difference};
use crate::rewrite::convert::print::Code;
use crate::rewrite::convert::tree::{
    Arm, Case, Count, DataType, Expr, ExprKind, Item, Literal, Statement, StatementKind,
    TerminalCommand, code,
};

impl Printer<'_> {
    pub(super) fn statements(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement) {
        use StatementKind as S;

        let line = match &statement.kind {
            S::Comment { text, is_trailing } => return self.comment(text, *is_trailing),
            S::Blank => return self.lines.blank(),
            S::Assign(target, value) => format!("{} <- {}", self.value(target), self.value(value)),
            S::Call(routine, arguments) if arguments.is_empty() => {
                self.program[*routine].name.clone()
            }
            S::Call(routine, arguments) => {
                self.call(&self.program[*routine].name, arguments).to_string()
            }
            S::Command(TerminalCommand::ClearScreen, _) => "limpatela".to_owned(),
            S::Command(..) => return self.report.warn(statement.span, Difference::NoWaiting),
            S::Read { variables, .. } if !variables.is_empty() => {
                self.call("leia", variables).to_string()
            }
            S::Write { items, ends_line } => {
                let name = if *ends_line { "escreval" } else { "escreva" };
                Code::call(name, items.iter().map(|item| self.item(item))).to_string()
            }
            S::If { arms, otherwise } => return self.conditional(arms, otherwise),
            S::Select { subject, cases, otherwise } => {
                return self.select(subject, cases, otherwise);
            }
            S::While { condition, body } => {
                let header = format!("enquanto {} faca", self.value(condition));
                self.clause(header, body);
                "fimenquanto".to_owned()
            }
            // The original rejects an empty `repita`.
            S::Repeat { body, until } if code(body).next().is_none() => {
                let header = format!("enquanto {} faca", self.value(&until.clone().opposite()));
                self.clause(header, body);
                "fimenquanto".to_owned()
            }
            S::Repeat { body, until } => {
                self.clause("repita", body);
                format!("ate {}", self.value(until))
            }
            S::Count(count) => return self.count(count),
            S::Break => "interrompa".to_owned(),
            S::Return { value: Some(value), .. } => format!("retorne {}", self.value(value)),
            _ => return self.report.reject(statement.span, ConversionObstacle::NoEquivalent),
        };
        self.lines.code(line);
    }

    fn clause(&mut self, header: impl Into<String>, body: &[Statement]) {
        self.lines.code(header);
        self.statements(body);
    }

    /// Prints an `else if` chain as nested `se` statements, since the original has no `senao se`.
    fn conditional(&mut self, arms: &[Arm], otherwise: &[Statement]) {
        for (position, arm) in arms.iter().enumerate() {
            if position > 0 {
                self.lines.code("senao");
            }
            let header = format!("se {} entao", self.value(&arm.condition));
            self.clause(header, &arm.body);
        }
        if !otherwise.is_empty() {
            self.clause("senao", otherwise);
        }
        arms.iter().for_each(|_| self.lines.code("fimse"));
    }

    fn select(&mut self, subject: &Expr, cases: &[Case], otherwise: &[Statement]) {
        let header = format!("escolha {}", self.value(subject));
        self.lines.code(header);
        for case in cases {
            let labels = Code::list(case.labels.iter().map(|(first, last)| match last {
                Some(last) => self.value(first).infix("ate", 0, self.value(last)),
                None => self.value(first),
            }));
            self.clause(format!("caso {labels}"), &case.body);
        }
        if !otherwise.is_empty() {
            self.clause("outrocaso", otherwise);
        }
        self.lines.code("fimescolha");
    }

    fn count(&mut self, count: &Count) {
        let [counter, first, last, step] =
            [&count.counter, &count.first, &count.last, &count.step].map(|part| self.value(part));
        let step = match count.step.as_integer() {
            Some(1) => String::new(),
            _ => format!(" passo {step}"),
        };
        self.clause(format!("para {counter} de {first} ate {last}{step} faca"), &count.body);
        self.lines.code("fimpara");
    }

    /// Prints an item of `escreva`. In VisuAlg a width truncates a text and rounds a real, so only
    /// some values can use `:width` directly.
    fn item(&mut self, item: &Item) -> Code {
        let value = self.value(&item.value);
        let Some(width) = &item.width else { return value };
        match (&item.value.ty, &item.decimals) {
            (DataType::Integer | DataType::Real, Some(decimals)) => {
                Code::atom(format!("{value}:{}:{}", self.width(width), self.value(decimals)))
            }
            (DataType::Integer, None) => Code::atom(format!("{value}:{}", self.width(width))),
            (DataType::Text | DataType::Character, _) => {
                match (&item.value.kind, width.as_integer()) {
                    (_, Some(..=1)) => value,
                    (ExprKind::Literal(Literal::Character(_)), Some(width)) => {
                        Code::atom(format!("{value}:-{width}"))
                    }
                    (ExprKind::Literal(Literal::Text(text)), Some(width)) => {
                        let is_padded = (text.chars().count() as i64) < width;
                        if is_padded { Code::atom(format!("{value}:-{width}")) } else { value }
                    }
                    _ => {
                        Code::call(&self.helpers.name(&helpers::ALIGN), [value, self.value(width)])
                    }
                }
            }
            _ => value,
        }
    }

    /// Prints a width, raised to at least 1, since a width of zero would cancel the decimals too.
    fn width(&mut self, width: &Expr) -> Code {
        match self.program.integer_constant(width) {
            Some(..=0) => Code::atom("1"),
            Some(_) => self.value(width),
            None => Code::call(&self.helpers.name(&helpers::WIDTH), [self.value(width)]),
        }
    }
}
