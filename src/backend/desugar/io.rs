//! Input and output statements, lowered to one native call for each value.

use super::places::Lvalue;
use super::{Desugarer, unchecked};
use crate::backend::ir::{Expr, Statement};
use crate::base::source::Span;
use crate::frontend::ast::{self, Call, TypeId};
use crate::frontend::check::Type;
use crate::frontend::rules::{FileNatives, StandardFile};
use crate::runtime::Native;
use crate::runtime::library::console;

/// The file that one read or write statement uses.
struct Channel {
    operations: &'static FileNatives,
    file: Expr,
    /// The file's element type, or `None` for a text file.
    element: Option<TypeId>,
}

impl Channel {
    fn call(&self, native: &'static Native, span: Span) -> Expr {
        Expr::Native(native, vec![self.file.clone()], span)
    }
}

impl Desugarer<'_> {
    /// Splits a read or write into its file (`None` if the dialect has no file variables) and the
    /// remaining arguments.
    fn channel<'c>(
        &mut self,
        call: &'c Call,
        default: StandardFile,
    ) -> (Option<Channel>, &'c [ast::Expr]) {
        let Some(operations) = self.rules.files else { return (None, &call.arguments) };
        match call.arguments.split_first() {
            Some((first, others)) if self.model.types.is_file(first.ty) => {
                let file = self.value_as(first, TypeId::ANY_FILE);
                let element = match self.model.types[first.ty] {
                    Type::File { element } => Some(element),
                    _ => None,
                };
                (Some(Channel { operations, file: self.frame.keep(file), element }), others)
            }
            _ => (
                Some(Channel {
                    operations,
                    file: Expr::Constant(self.standard_file(default)),
                    element: None,
                }),
                &call.arguments,
            ),
        }
    }

    pub(super) fn read(&mut self, call: &Call, ends_line: bool) {
        let (channel, variables) = self.channel(call, StandardFile::Input);
        for variable in variables {
            let span = variable.span;
            if let Some(channel @ &Channel { element: Some(element), operations, .. }) =
                channel.as_ref()
            {
                let buffer = Lvalue::Place(channel.call(operations.buffer, span).place());
                self.store_in(variable, element, span, |this| this.load(buffer, element, span));
                self.frame.emit(Statement::Evaluate(channel.call(operations.get, span)));
            } else {
                let mut arguments: Vec<_> =
                    channel.iter().map(|channel| channel.file.clone()).collect();
                let reader = match channel.as_ref().zip(self.model.input_names(variable.ty)) {
                    Some((channel, names)) => {
                        arguments.push(Expr::Text(names));
                        channel.operations.read_name
                    }
                    None => self.model.reader(variable.ty).unwrap_or_else(|| unchecked()),
                };
                self.note_input(variable);
                self.store_in(variable, reader.result.into(), span, |_| {
                    Expr::Native(reader, arguments, span)
                });
            }
        }
        if let Some(channel) = channel.filter(|_| ends_line) {
            self.frame
                .emit(Statement::Evaluate(channel.call(channel.operations.skip_line, call.span)));
        }
    }

    pub(super) fn write(&mut self, call: &Call, ending: &str) {
        match self.channel(call, StandardFile::Output) {
            (Some(channel @ Channel { element: Some(element), .. }), values) => {
                values.iter().for_each(|value| self.put(&channel, element, value));
            }
            (Some(Channel { operations, file, .. }), values) => {
                for text in self.texts(values, ending, false) {
                    self.frame.emit(Statement::Evaluate(Expr::Native(
                        operations.write,
                        vec![file.clone(), text],
                        call.span,
                    )));
                }
            }
            // Every value is computed before any is written, so a failure prints no partial line.
            (None, values) => {
                for text in self.texts(values, ending, values.len() > 1) {
                    self.frame.emit(Statement::Evaluate(Expr::Native(
                        &console::WRITE,
                        vec![text],
                        call.span,
                    )));
                }
            }
        }
    }

    fn put(&mut self, channel: &Channel, element: TypeId, value: &ast::Expr) {
        let word = self.value_as(value, element);
        self.assign(channel.call(channel.operations.buffer, value.span).place(), element, word);
        self.frame.emit(Statement::Evaluate(channel.call(channel.operations.put, value.span)));
    }

    fn texts(&mut self, values: &[ast::Expr], ending: &str, computes_now: bool) -> Vec<Expr> {
        let mut texts = Vec::new();
        for value in values {
            let text = self.formatted(value);
            texts.push(if computes_now { self.frame.keep(text) } else { text });
        }
        match texts.last_mut() {
            Some(Expr::Text(last)) => last.push_str(ending),
            _ if ending.is_empty() => {}
            _ => texts.push(Expr::Text(ending.to_owned())),
        }
        texts
    }

    pub(super) fn formatted(&mut self, argument: &ast::Expr) -> Expr {
        let (value, layout) = argument.formatting();
        if layout.is_empty() {
            let word = self.value(value);
            return self.as_text(word, value.ty, value.span);
        }
        let Some(format) = self.model.format(value.ty, layout.len()) else { unchecked() };
        let arguments = std::iter::once(value).chain(layout).zip(format.parameters);
        Expr::Native(
            format,
            arguments.map(|(part, &kind)| self.value_as(part, kind.into())).collect(),
            argument.span,
        )
    }
}
