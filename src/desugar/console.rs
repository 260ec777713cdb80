//! Reading and writing, as one native call for each value.

use super::{Desugarer, unchecked};
use crate::ast::{self, Call, ExprKind};
use crate::check::TypeId;
use crate::ir::{Expr, Statement};
use crate::runtime::library::console;

impl Desugarer<'_> {
    pub(super) fn read(&mut self, targets: &[ast::Expr]) {
        for target in targets {
            let Some(reader) = self.rules.reader(target.ty) else { unchecked() };
            self.store_in(target, reader.result.into(), target.span, |_| {
                Expr::Native(reader, Vec::new(), target.span)
            });
        }
    }

    /// Every value is computed before the first is written, so a failure leaves no half of a line.
    pub(super) fn write(&mut self, call: &Call, ending: &str) {
        let mut texts: Vec<Expr> = Vec::new();
        for argument in &call.arguments {
            let text = self.formatted(argument);
            texts.push(if call.arguments.len() > 1 { self.frame.keep(text) } else { text });
        }
        match texts.last_mut() {
            Some(Expr::Text(last)) => last.push_str(ending),
            _ if ending.is_empty() => {}
            _ => texts.push(Expr::Text(ending.to_owned())),
        }
        for text in texts {
            self.frame.emit(Statement::Evaluate(Expr::Native(
                &console::WRITE,
                vec![text],
                call.span,
            )));
        }
    }

    fn formatted(&mut self, argument: &ast::Expr) -> Expr {
        let (value, layout) = match &argument.kind {
            ExprKind::Formatted { value, layout } => (&**value, layout.as_slice()),
            _ => (argument, Default::default()),
        };
        if value.ty == TypeId::TEXT && layout.is_empty() {
            return self.value(value);
        }
        let Some(format) = self.rules.format(value.ty, layout.len()) else { unchecked() };
        let arguments = std::iter::once(value).chain(layout).zip(format.parameters);
        Expr::Native(
            format,
            arguments.map(|(part, &kind)| self.value_as(part, kind.into())).collect(),
            argument.span,
        )
    }
}
