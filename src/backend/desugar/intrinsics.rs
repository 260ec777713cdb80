//! Intrinsics: built-ins that expand to IR instead of a single native call.

use super::{Desugarer, unchecked};
use crate::backend::ir::{Expr, Statement};
use crate::base::source::Span;
use crate::frontend::ast::{self, Call, TypeId};
use crate::frontend::check::Type;
use crate::frontend::rules::{Intrinsic, Operator, Relation};
use crate::runtime::library::{array, pointer, set, text};

impl Desugarer<'_> {
    pub(super) fn intrinsic_statement(&mut self, call: &Call, intrinsic: Intrinsic) {
        match (intrinsic, call.arguments.as_slice()) {
            (Intrinsic::Read | Intrinsic::ReadLine, _) => {
                self.read(call, intrinsic == Intrinsic::ReadLine)
            }
            (Intrinsic::Write, _) => self.write(call, ""),
            (Intrinsic::WriteLine, _) => self.write(call, "\n"),
            (Intrinsic::Format, [value, variable]) => {
                self.store_in(variable, TypeId::TEXT, call.span, |this| this.formatted(value))
            }
            (Intrinsic::Increment, [variable, amount @ ..]) => {
                self.advance_by(variable, Operator::Add, amount.first(), call.span)
            }
            (Intrinsic::Decrement, [variable, amount @ ..]) => {
                self.advance_by(variable, Operator::Subtract, amount.first(), call.span)
            }
            (Intrinsic::Resize, [variable, lengths @ ..]) => self.resize(variable, lengths),
            (Intrinsic::Fill, [variable, bytes, value]) => self.fill_bytes(variable, bytes, value),
            (Intrinsic::Include, [set, member]) => self.update_set(set, &set::WITH, member),
            (Intrinsic::Exclude, [set, member]) => self.update_set(set, &set::WITHOUT, member),
            (Intrinsic::New, [variable, ..]) => {
                let arguments = self.pointee(variable.ty).into();
                self.store_in(variable, variable.ty, call.span, |_| {
                    Expr::Native(&pointer::NEW, arguments, call.span)
                });
            }
            (Intrinsic::Dispose, [pointer, ..]) => {
                let [class, words] = self.pointee(pointer.ty);
                let arguments = vec![self.value(pointer), class, words];
                self.frame.emit(Statement::Evaluate(Expr::Native(
                    &pointer::DISPOSE,
                    arguments,
                    pointer.span,
                )));
            }
            (Intrinsic::Pack, [loose, start, packed]) => {
                let (from, words) = self.slice(loose, start, packed.ty);
                let to = self.value(packed);
                self.copy(to, from, words, packed.ty);
            }
            (Intrinsic::Unpack, [packed, loose, start]) => {
                let (to, words) = self.slice(loose, start, packed.ty);
                let from = self.value(packed);
                self.copy(to, from, words, packed.ty);
            }
            _ => {
                let value = self.intrinsic_value(call, intrinsic);
                self.frame.emit(Statement::Evaluate(value));
            }
        }
    }

    pub(super) fn intrinsic_value(&mut self, call: &Call, intrinsic: Intrinsic) -> Expr {
        let Some(argument) = call.arguments.first() else { unchecked() };
        let types = &self.model.types;
        match intrinsic {
            Intrinsic::Concatenate => self.concatenation(call),
            Intrinsic::Slice => self.array_slice(call),
            Intrinsic::Ordinal => self.value(argument),
            Intrinsic::SizeOf => Expr::constant(types.byte_size(argument.ty).as_integer()),
            Intrinsic::Assigned => {
                let operands = [self.value(argument), Expr::Constant(0)];
                self.compare(Relation::NotEqual, TypeId::INTEGER, operands, call.span)
            }
            Intrinsic::Character => self.cast(argument, TypeId::CHARACTER),
            Intrinsic::Successor | Intrinsic::Predecessor => {
                let step = if intrinsic == Intrinsic::Successor { 1_i64 } else { -1 };
                let operands = [self.value(argument), Expr::constant(step)];
                self.confine(
                    self.apply_operator(Operator::Add, TypeId::INTEGER, operands, call.span),
                    argument.ty,
                    call.span,
                )
            }
            Intrinsic::Low | Intrinsic::High => match types
                .bounds(argument.ty)
                .or(types.range(argument.ty))
            {
                Some((low, high)) => {
                    Expr::constant(if intrinsic == Intrinsic::Low { low } else { high })
                }
                None => {
                    let native =
                        if intrinsic == Intrinsic::Low { &array::LOW } else { &array::HIGH };
                    Expr::Native(native, vec![self.value(argument), Expr::Constant(0)], call.span)
                }
            },
            Intrinsic::Length(dimension) => match types.dimensions(argument.ty).0[dimension] {
                Some((low, high)) => Expr::Constant(high.abs_diff(low).saturating_add(1)),
                None => Expr::Native(
                    &array::LENGTH,
                    vec![self.value(argument), Expr::Constant(dimension as u64)],
                    call.span,
                ),
            },
            _ => unchecked(),
        }
    }

    pub(super) fn cast(&mut self, value: &ast::Expr, ty: TypeId) -> Expr {
        if !self.model.types.is_ordinal(ty) {
            return self.value_as(value, ty);
        }
        let number = self.value(value);
        self.confine(number, ty, value.span)
    }

    /// Copies `words` words between arrays, reporting to any observer a write of type `ty`.
    fn copy(&mut self, to: Expr, from: Expr, words: u64, ty: TypeId) {
        self.write_observably(to.place(), ty, |this, to| {
            this.frame.emit(Statement::Copy { to: to.address(), from, words })
        });
    }

    fn concatenation(&mut self, call: &Call) -> Expr {
        self.sequence(|this| {
            let joined = this.frame.store(Expr::Constant(0));
            for part in &call.arguments {
                let arguments = vec![joined.into(), this.value_as(part, TypeId::TEXT)];
                this.frame.assign(joined, Expr::Native(&text::CONCATENATE, arguments, part.span));
            }
            joined.into()
        })
    }

    fn advance_by(
        &mut self,
        variable: &ast::Expr,
        operator: Operator,
        amount: Option<&ast::Expr>,
        span: Span,
    ) {
        let target = self.pinned(variable);
        let operands = [
            self.load(target.clone(), variable.ty, span),
            amount.map_or(Expr::Constant(1), |amount| self.value(amount)),
        ];
        let value = self.confine(
            self.apply_operator(operator, TypeId::INTEGER, operands, span),
            variable.ty,
            span,
        );
        self.store(target, variable.ty, value, span);
    }

    /// The type number and the size in words of what a pointer of type `ty` points to.
    fn pointee(&self, ty: TypeId) -> [Expr; 2] {
        let Type::Pointer { target } = self.model.types[ty] else { unchecked() };
        [target.number().into(), self.model.types.words(target)].map(Expr::Constant)
    }

    /// The address and size of the slice of `array` that begins at index `start` and is as long as
    /// the array type `part`. Checks the bounds of both ends.
    fn slice(&mut self, array: &ast::Expr, start: &ast::Expr, part: TypeId) -> (Expr, u64) {
        let Some((low, high)) = self.model.types.bounds(part) else { unchecked() };
        let address = self.value(array);
        let address = self.frame.keep(address);
        let first = self.value(start);
        let first = self.frame.keep(first);
        let last = self.apply_operator(
            Operator::Add,
            TypeId::INTEGER,
            [first.clone(), Expr::constant(high.saturating_sub(low))],
            start.span,
        );
        self.frame.emit(Statement::Evaluate(self.element(
            address.clone(),
            array.ty,
            last,
            start.span,
        )));
        (self.element(address, array.ty, first, start.span), self.model.types.words(part))
    }
}
