//! Calls to the input and output built-ins, such as `leia` and `writeln`.

use super::undeclared::Need;
use super::{Checker, Type, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Form, TypeHint, Typing, ValueRole};
use crate::frontend::ast::{Call, Expr, ExprKind, Name};

impl Checker<'_> {
    pub(super) fn read(&mut self, call: &mut Call, ends_line: bool) {
        (0..call.arguments.len()).for_each(|index| _ = self.output_argument(call, index));
        // The first of several arguments may be meant as a file.
        let may_be_file = self.rules.files.is_some() && call.arguments.len() > 1;
        for variable in &call.arguments[usize::from(may_be_file)..] {
            self.note_need(variable, Need::Readable);
        }
        let (first, element) = self.file_argument(call, ends_line);
        for (index, variable) in call.arguments.iter().enumerate().skip(first) {
            match element {
                _ if variable.ty == TypeId::UNKNOWN => {}
                Some(element) if !self.model.accepts(variable.ty, element) => {
                    self.report(self.wrong_argument(call, index, &[element]))
                }
                None if self.model.input_names(variable.ty).is_some() => {
                    let is_boolean = self.model.types.base(variable.ty) == TypeId::BOOLEAN;
                    let form = if is_boolean { Form::BooleanInput } else { Form::EnumerationInput };
                    self.warn_if_unportable(form, variable.span);
                }
                None if self.model.reader(variable.ty).is_none() => {
                    self.report(self.unsupported_io(&call.name, variable))
                }
                _ => {}
            }
        }
    }

    pub(super) fn write(&mut self, call: &mut Call, ends_line: bool) {
        self.context.in_output = true;
        call.arguments.iter_mut().for_each(|argument| self.formatted(argument));
        self.context.in_output = false;
        let (first, element) = self.file_argument(call, ends_line);
        for (index, argument) in call.arguments.iter().enumerate().skip(first) {
            match element {
                None => self.writable(&call.name, argument),
                Some(_) if matches!(argument.kind, ExprKind::Formatted { .. }) => {
                    self.report(Diagnostic::new(Typing::MisplacedFormat, argument.span))
                }
                Some(element) if !self.model.accepts(element, argument.ty) => {
                    self.report(self.wrong_argument(call, index, &[element]))
                }
                Some(_) => {}
            }
        }
    }

    /// Inspects the optional file argument of a read or a write. Gives how many arguments to skip,
    /// and the element type if the file is typed.
    fn file_argument(&mut self, call: &Call, needs_lines: bool) -> (usize, Option<TypeId>) {
        match call.arguments.first().map(|first| &self.model.types[first.ty]) {
            Some(&Type::File { element }) => {
                if needs_lines {
                    self.report(self.wrong_argument(call, 0, &[TypeId::TEXT_FILE]));
                }
                (1, Some(element))
            }
            Some(Type::TextFile) => (1, None),
            // The wrong first argument may have been meant as a file of any type, so skip them all.
            Some(Type::Unknown) if self.rules.files.is_some() => (call.arguments.len(), None),
            _ => (0, None),
        }
    }

    /// Checks an output argument, which may have a width and decimals: `x:5:2`.
    pub(super) fn formatted(&mut self, argument: &mut Expr) {
        match &mut argument.kind {
            ExprKind::Formatted { value, layout } => {
                self.expression(value);
                layout
                    .iter_mut()
                    .for_each(|part| _ = self.expect(part, TypeId::INTEGER, ValueRole::Layout));
                argument.ty = TypeId::TEXT;
            }
            _ => _ = self.expression(argument),
        }
    }

    pub(super) fn writable(&mut self, routine: &Name, argument: &Expr) {
        let (value, layout) = argument.formatting();
        if matches!(self.model.types[value.ty], Type::Enumeration(_)) {
            self.warn_if_unportable(Form::EnumerationOutput, value.span);
        }
        if self.rules.array_format.is_some() && self.model.types.rank(value.ty) > 0 {
            return self.warn_if_unportable(Form::ArrayOutput, value.span);
        }
        if value.ty == TypeId::UNKNOWN || self.model.can_write(value.ty, layout.len()) {
            return;
        }
        self.report(match self.model.can_write(value.ty, 0) {
            true => {
                Diagnostic::new(Typing::Format { found: self.describe(value.ty) }, argument.span)
            }
            false => self.unsupported_io(routine, value),
        });
    }

    fn unsupported_io(&self, routine: &Name, value: &Expr) -> Diagnostic {
        let problem =
            Typing::Transfer { name: routine.text.clone(), found: self.describe(value.ty) };
        match self.model.types[value.ty] {
            _ if self.model.types.rank(value.ty) > 0 => self.whole_array(value),
            Type::Record(_) => {
                Diagnostic::new(problem, value.span).with_hint(TypeHint::FieldByField)
            }
            _ => Diagnostic::new(problem, value.span),
        }
    }
}
