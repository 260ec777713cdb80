//! Prints Portugol statements.

use super::Printer;
use crate::base::diagnostics::catalog::{ConversionObstacle, Difference};
use crate::rewrite::convert::print::Code;
use crate::rewrite::convert::tree::{Arm, Count, Statement, StatementKind, TerminalCommand, code};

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
            S::Call(routine, arguments) => {
                self.call(&self.program[*routine].name, arguments).to_string()
            }
            S::Command(TerminalCommand::ClearScreen, _) => "limpar_tela()".to_owned(),
            S::Command(..) => return self.report.warn(statement.span, Difference::NoWaiting),
            S::Read { variables, .. } if !variables.is_empty() => {
                format!("LEIA {}", Code::list(variables.iter().map(|it| self.value(it))))
            }
            S::Write { items, .. } if items.is_empty() => "ESCREVA \"\"".to_owned(),
            S::Write { items, .. } => {
                format!("ESCREVA {}", Code::list(items.iter().map(|item| self.item(&item.value))))
            }
            S::If { arms, otherwise } => return self.conditional(arms, otherwise),
            S::While { condition, body } => {
                let header = format!("ENQUANTO {} FACA", self.value(condition));
                return self.clause(header, body);
            }
            S::Repeat { body, until } => {
                self.lines.code("REPITA");
                self.statements(body);
                format!("ATE {}", self.value(until))
            }
            S::Count(count) => return self.count(count),
            S::Return { value: Some(value), .. } => format!("RETORNE {}", self.value(value)),
            _ => return self.report.reject(statement.span, ConversionObstacle::NoEquivalent),
        };
        self.lines.code(line);
    }

    /// Prints a header and its body. Only a single simple statement goes without `INICIO` and
    /// `FIM`, so a later `SENAO` cannot attach to the wrong `SE`.
    fn clause(&mut self, header: impl Into<String>, body: &[Statement]) {
        let is_simple = |only: &Statement| match only.kind {
            StatementKind::Command(command, _) => command == TerminalCommand::ClearScreen,
            _ => only.bodies().is_empty(),
        };
        let is_bare = code(body).count() == 1 && code(body).all(is_simple);
        self.lines.code(header);
        if is_bare {
            return self.statements(body);
        }
        let is_trailing_comment = |first: &&Statement| {
            matches!(first.kind, StatementKind::Comment { is_trailing: true, .. })
        };
        let (trailing_comment, body) =
            body.split_at(body.first().filter(is_trailing_comment).map_or(0, |_| 1));
        self.statements(trailing_comment);
        self.lines.code("INICIO");
        self.statements(body);
        self.lines.code("FIM");
    }

    fn conditional(&mut self, arms: &[Arm], otherwise: &[Statement]) {
        for (position, arm) in arms.iter().enumerate() {
            let keyword = if position == 0 { "SE" } else { "SENAO SE" };
            let header = format!("{keyword} {} ENTAO", self.value(&arm.condition));
            self.clause(header, &arm.body);
        }
        match otherwise {
            [] => {}
            [Statement { kind: StatementKind::If { arms, otherwise }, .. }] => {
                self.lines.code("SENAO");
                self.conditional(arms, otherwise);
            }
            _ => self.clause("SENAO", otherwise),
        }
    }

    fn count(&mut self, count: &Count) {
        let [counter, first, last, step] =
            [&count.counter, &count.first, &count.last, &count.step].map(|part| self.value(part));
        let step = match count.step.as_integer() {
            Some(1) => String::new(),
            _ => format!(" PASSO {step}"),
        };
        self.clause(format!("PARA {counter} <- {first} ATE {last} FACA{step}"), &count.body);
    }
}
