//! Built-ins that no fixed signature describes.

use super::{Checker, SymbolKind, Type, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Form, NameKind, Typing};
use crate::frontend::ast::{Call, Expr, ExprKind};
use crate::frontend::rules::Intrinsic;

impl Checker<'_> {
    pub(super) fn intrinsic(&mut self, call: &mut Call, intrinsic: Intrinsic) -> TypeId {
        let arity = intrinsic.arity();
        if !arity.contains(&call.arguments.len()) {
            return self.reject(self.argument_count(call, arity.take(2).collect()));
        }
        match intrinsic {
            Intrinsic::Read | Intrinsic::ReadLine => {
                self.read(call, intrinsic == Intrinsic::ReadLine)
            }
            Intrinsic::Write | Intrinsic::WriteLine => {
                self.write(call, intrinsic == Intrinsic::WriteLine)
            }
            Intrinsic::Format => {
                self.formatted(&mut call.arguments[0]);
                self.writable(&call.name, &call.arguments[0]);
                self.stored_argument(call, 1, TypeId::TEXT);
            }
            Intrinsic::Concatenate => {
                (0..call.arguments.len())
                    .for_each(|index| self.typed_argument(call, index, TypeId::TEXT));
            }
            Intrinsic::Break | Intrinsic::Continue | Intrinsic::Exit => {}
            Intrinsic::Halt => (0..call.arguments.len())
                .for_each(|index| self.typed_argument(call, index, TypeId::INTEGER)),
            Intrinsic::Ordinal => _ = self.ordinal(&mut call.arguments[0]),
            Intrinsic::Character => self.typed_argument(call, 0, TypeId::INTEGER),
            Intrinsic::Successor | Intrinsic::Predecessor => {
                return self.ordinal(&mut call.arguments[0]);
            }
            Intrinsic::Increment | Intrinsic::Decrement => {
                let ty = self.output_argument(call, 0);
                match self.pointer_arithmetic(ty, call.span) {
                    Some(error) => self.report(error),
                    None => _ = self.require_ordinal(&call.arguments[0]),
                }
                (1..call.arguments.len())
                    .for_each(|index| self.typed_argument(call, index, TypeId::INTEGER));
            }
            Intrinsic::Low | Intrinsic::High => return self.low_or_high(&mut call.arguments[0]),
            Intrinsic::Length(_) | Intrinsic::Resize | Intrinsic::Slice => {
                call.arguments.iter_mut().for_each(|argument| _ = self.expression(argument));
                return self.array_intrinsic(call, intrinsic);
            }
            Intrinsic::SizeOf => {
                self.type_or_value(&mut call.arguments[0]);
                self.require_byte_size(call);
            }
            Intrinsic::Fill => {
                self.output_argument(call, 0);
                self.require_byte_size(call);
                self.typed_argument(call, 1, TypeId::INTEGER);
                self.ordinal(&mut call.arguments[2]);
            }
            Intrinsic::Include | Intrinsic::Exclude => self.set_update(call),
            Intrinsic::New | Intrinsic::Dispose | Intrinsic::Assigned => {
                self.allocation(call, intrinsic)
            }
            Intrinsic::Pack => self.packing(call, [0, 1, 2], 2),
            Intrinsic::Unpack => self.packing(call, [1, 2, 0], 1),
        }
        intrinsic.result().map_or(TypeId::UNKNOWN, TypeId::from)
    }

    pub(super) fn cast(&mut self, call: &mut Call, ty: TypeId) -> TypeId {
        self.warn_if_unportable(Form::Cast, call.name.span);
        match call.arguments.as_mut_slice() {
            [value] if self.model.types.is_ordinal(ty) => _ = self.ordinal(value),
            [_] => self.typed_argument(call, 0, ty),
            _ => self.report(self.argument_count(call, vec![1])),
        }
        ty
    }

    pub(super) fn typed_argument(&mut self, call: &mut Call, index: usize, wanted: TypeId) {
        let found = self.expression(&mut call.arguments[index]);
        if !self.model.accepts(wanted, found) {
            self.report(self.wrong_argument(call, index, &[wanted]));
        }
    }

    pub(super) fn ordinal(&mut self, value: &mut Expr) -> TypeId {
        self.expression(value);
        self.require_ordinal(value)
    }

    fn require_ordinal(&mut self, value: &Expr) -> TypeId {
        match value.ty {
            ty if ty == TypeId::UNKNOWN || self.model.types.is_ordinal(ty) => ty,
            ty => self.reject(Diagnostic::new(
                Typing::NotOrdinal { found: self.describe(ty) },
                value.span,
            )),
        }
    }

    /// Checks a type's name or a value, as in `high(x)`. A variable keeps its declared type.
    pub(super) fn type_or_value(&mut self, argument: &mut Expr) {
        if let ExprKind::Name(name) = &mut argument.kind
            && let Some(id) = self.find(&self.rules.key(&name.text), NameKind::Value)
            && let SymbolKind::Type(ty) = self.model[id].kind
        {
            (name.symbol, argument.ty) = (Some(id), ty);
        } else {
            self.expression(argument);
            argument.ty = self.model.declared_type(argument);
        }
    }

    /// Checks that the first argument has a fixed size in bytes, as a file or an open array has not.
    fn require_byte_size(&mut self, call: &Call) {
        let (types, ty) = (&self.model.types, call.arguments[0].ty);
        if types.is_open(ty) || types.holds_file(ty) {
            self.report(self.unsuitable_variable(call));
        }
    }

    fn set_update(&mut self, call: &mut Call) {
        let set = self.output_argument(call, 0);
        match self.model.types[set] {
            Type::Set { element } => self.typed_argument(call, 1, element),
            Type::Unknown => _ = self.expression(&mut call.arguments[1]),
            _ => self.report(self.unsuitable_variable(call)),
        }
    }

    /// The error for a first argument of a type that the built-in does not take.
    fn unsuitable_variable(&self, call: &Call) -> Diagnostic {
        let (name, variable) = (call.name.text.clone(), &call.arguments[0]);
        Diagnostic::new(Typing::Transfer { name, found: self.describe(variable.ty) }, variable.span)
    }

    fn low_or_high(&mut self, argument: &mut Expr) -> TypeId {
        self.type_or_value(argument);
        match self.model.types[argument.ty] {
            Type::Array { index, .. } | Type::OpenArray { index, .. } => index,
            // The type has no bounds; only its variables do.
            Type::DynamicArray { .. } if !self.model.is_type_name(argument) => TypeId::INTEGER,
            _ => self.require_ordinal(argument),
        }
    }

    /// Checks `new(p)`, `dispose(p)` or `assigned(p)`. Further arguments pick a record variant and
    /// are ignored, since room is allocated for all variants.
    fn allocation(&mut self, call: &mut Call, intrinsic: Intrinsic) {
        let ty = match intrinsic {
            Intrinsic::New => self.output_argument(call, 0),
            _ => self.expression(&mut call.arguments[0]),
        };
        if !matches!(self.model.types[ty], Type::Pointer { .. } | Type::Unknown) {
            self.report(self.not_a_pointer(&call.arguments[0]));
        }
        call.arguments[1..].iter_mut().for_each(|variant| _ = self.ordinal(variant));
    }

    fn packing(&mut self, call: &mut Call, [loose, start, packed]: [usize; 3], changed: usize) {
        for index in 0..call.arguments.len() {
            _ = if index == changed {
                self.output_argument(call, index)
            } else {
                self.expression(&mut call.arguments[index])
            };
        }
        let [loose_type, start_type, packed_type] =
            [loose, start, packed].map(|index| call.arguments[index].ty);
        let error = match (&self.model.types[loose_type], &self.model.types[packed_type]) {
            (Type::Unknown, _) | (_, Type::Unknown) => return,
            (&Type::Array { index, element, .. }, &Type::Array { element: other, .. })
                if element == other =>
            {
                if self.model.accepts(index, start_type) {
                    return;
                }
                self.wrong_argument(call, start, &[index])
            }
            (Type::Array { .. }, _) => self.wrong_argument(call, packed, &[loose_type]),
            _ => {
                let problem = Typing::Transfer {
                    name: call.name.text.clone(),
                    found: self.describe(loose_type),
                };
                Diagnostic::new(problem, call.arguments[loose].span)
            }
        };
        self.report(error);
    }
}
