//! Prints Portugol Studio statements.

use super::Printer;
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::rewrite::convert::print::Code;
use crate::rewrite::convert::tree::{
    Arm, BuiltinFunction, Case, Count, DataType, Expr, ExprKind, Item, Literal, Relation,
    Statement, StatementKind, TerminalCommand, VariableRole,
};

impl Printer<'_> {
    /// Prints statements, dropping unreachable ones, which the original Portugol Studio rejects.
    pub(super) fn block(&mut self, statements: &[Statement]) {
        let mut has_left = false;
        for statement in statements {
            if !has_left || statement.is_layout() {
                self.statement(statement);
            }
            has_left |= statement.always_jumps();
        }
    }

    fn statement(&mut self, statement: &Statement) {
        use StatementKind as S;

        let line = match &statement.kind {
            S::Comment { text, is_trailing } => return self.comment(text, *is_trailing),
            S::Blank => return self.lines.blank(),
            S::Assign(target, value) => {
                format!("{} = {}", self.expression(target), self.value_as(value, &target.ty))
            }
            S::Call(routine, arguments) => self.call(*routine, arguments).to_string(),
            S::Command(TerminalCommand::ClearScreen, _) => "limpa()".to_owned(),
            S::Command(TerminalCommand::Delay, arguments) => {
                let arguments = self.expressions(arguments);
                self.library("Util.aguarde", arguments).to_string()
            }
            S::Command(..) => return,
            S::Read { variables, .. } => {
                Code::call("leia", self.expressions(variables)).to_string()
            }
            S::Write { items, ends_line } => return self.write(items, *ends_line),
            S::If { arms, otherwise } => self.branches(arms, otherwise),
            S::Select { subject, cases, otherwise } => self.select(subject, cases, otherwise),
            S::While { condition, body } => {
                let header = format!("enquanto ({})", self.expression(condition));
                self.open(&header, body)
            }
            S::Repeat { body, until } => {
                self.open("faca", body);
                format!("}} enquanto ({})", self.expression(&until.clone().opposite()))
            }
            S::Count(count) => self.count(count),
            S::Break => "pare".to_owned(),
            S::Return { value: Some(value), .. } => {
                format!("retorne {}", self.value_as(value, self.result.unwrap_or(&value.ty)))
            }
            S::Return { value: None, .. } | S::Halt => "retorne".to_owned(),
            _ => return self.report.reject(statement.span, ConversionObstacle::Goto),
        };
        self.lines.code(line);
    }

    /// Prints `header {` and the body, and returns the closing `}` for the caller to print or
    /// extend.
    fn open(&mut self, header: &str, body: &[Statement]) -> String {
        self.lines.code(format!("{header} {{"));
        self.block(body);
        "}".to_owned()
    }

    fn branches(&mut self, arms: &[Arm], otherwise: &[Statement]) -> String {
        for (position, Arm { condition, body }) in arms.iter().enumerate() {
            let keyword = if position == 0 { "se" } else { "} senao se" };
            let header = format!("{keyword} ({})", self.expression(condition));
            self.open(&header, body);
        }
        if otherwise.is_empty() { "}".to_owned() } else { self.open("} senao", otherwise) }
    }

    fn select(&mut self, subject: &Expr, cases: &[Case], otherwise: &[Statement]) -> String {
        let subject = self.expression(subject);
        self.lines.code(format!("escolha ({subject}) {{"));
        // In the original, a named constant as a label stops every case from falling through.
        let falls_through = cases.iter().any(|case| case.labels.len() > 1);
        for Case { labels, body } in cases {
            for (label, _) in labels {
                let label = match label.as_variable().map(|id| &self.program[id].role) {
                    Some(VariableRole::Constant(value)) if falls_through => {
                        self.expression(&Expr::literal(value.clone(), label.span))
                    }
                    _ => self.expression(label),
                };
                self.lines.code(format!("caso {label}:"));
            }
            let end = body.iter().rposition(|last| last.kind != StatementKind::Blank);
            let (code, blanks) = body.split_at(end.map_or(0, |last| last + 1));
            self.block(code);
            if !code.iter().any(Statement::always_jumps) {
                self.lines.code("pare");
            }
            self.block(blanks);
        }
        if !otherwise.is_empty() {
            self.lines.code("caso contrario:");
            self.block(otherwise);
        }
        "}".to_owned()
    }

    fn count(&mut self, Count { counter, first, last, step, body, .. }: &Count) -> String {
        let step = step.as_integer().unwrap_or(1);
        let (relation, limit) = match last.clone().split_constant() {
            _ if step < 0 => (Relation::GreaterOrEqual, last.clone()),
            (Some(limit), added) if added < 0 || limit.as_bound().is_some() => {
                (Relation::Less, last.clone().plus(1))
            }
            (None, 0..1_000_000) if first.as_integer() == Some(0) && step == 1 => {
                (Relation::Less, last.clone().plus(1))
            }
            _ => (Relation::LessOrEqual, last.clone()),
        };
        let update = match step {
            1 => "++".to_owned(),
            -1 => "--".to_owned(),
            2.. => format!(" += {step}"),
            _ => format!(" -= {}", step.unsigned_abs()),
        };
        let test = self.expression(&counter.clone().compare(relation, limit));
        let (counter, first) = (self.expression(counter), self.expression(first));
        self.open(&format!("para ({counter} = {first}; {test}; {counter}{update})"), body)
    }

    fn write(&mut self, items: &[Item], ends_line: bool) {
        let mut values: Vec<Expr> = Vec::new();
        let line_end = ends_line.then(|| Expr::text("\n", Default::default()));
        for value in items.iter().map(|item| item.value.clone()).chain(line_end) {
            if let (Some(last), ExprKind::Literal(Literal::Text(next))) =
                (values.last_mut(), &value.kind)
            {
                if let ExprKind::Literal(Literal::Text(text)) = &mut last.kind {
                    text.push_str(next);
                    continue;
                }
                if last.ty == DataType::Real && continues_number(next) {
                    *last = last.take().through(BuiltinFunction::ToText);
                }
            }
            values.push(value);
        }
        if !values.is_empty() {
            let values = self.expressions(&values);
            self.lines.code(Code::call("escreva", values).to_string());
        }
    }
}

/// Whether `text` would continue a number written before it, as `",00"` does. The `.0` of a whole
/// real must then be left out.
fn continues_number(text: &str) -> bool {
    text.strip_prefix(['.', ',']).unwrap_or(text).starts_with(|first: char| first.is_ascii_digit())
}
