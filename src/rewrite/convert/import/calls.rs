//! Calls to the program's routines and to built-ins.

use super::Importer;
use crate::base::diagnostics::catalog::{ConversionObstacle, Difference};
use crate::frontend::ast::{self, Call, TypeId};
use crate::frontend::check::{self, SymbolKind};
use crate::frontend::rules::{Builtin, Definition, Intrinsic};
use crate::rewrite::convert::BuiltinMeaning;
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, Item, Operator, Passing, RoutineId, Statement,
    StatementKind, VariableId, VariableRole,
};

impl Importer<'_> {
    pub(super) fn call_statement(&mut self, call: &Call) -> Option<StatementKind> {
        match call.builtin.map(|builtin| (builtin.definition, self.meaning(builtin))) {
            Some((Definition::Intrinsic(intrinsic), _)) => {
                return self.intrinsic_statement(call, intrinsic);
            }
            Some((_, Some(BuiltinMeaning::Statement(build)))) => {
                let statement = build(self.builtin_arguments(call));
                return statement.or_else(|| self.reject_call(call));
            }
            Some((_, Some(BuiltinMeaning::Cosmetic))) => {
                self.report
                    .warn(call.name.span, Difference::LeftOut { name: call.name.text.clone() });
                return None;
            }
            _ => {}
        }
        let value = self.call(call, TypeId::VOID);
        Some(match value.kind {
            ExprKind::Call(routine, arguments) => StatementKind::Call(routine, arguments),
            _ => self.discard(value).kind,
        })
    }

    /// Assigns an unused value to a scratch variable, since some dialects cannot just discard it.
    pub(super) fn discard(&mut self, value: Expr) -> Statement {
        let (ty, span) = (value.ty.clone(), value.span);
        Statement::assign(self.program.scratch(self.current.routine, "descartado", ty, span), value)
    }

    /// Imports a call as an expression. `ty` is the type of its result in the source.
    pub(super) fn call(&mut self, call: &Call, ty: TypeId) -> Expr {
        let span = self.span(call.span);
        let Some(builtin) = call.builtin else {
            return match (
                call.name.symbol.and_then(|symbol| self.routines.get(&symbol)),
                self.model.kind_of(&call.name),
            ) {
                (Some(&routine), _) => self.routine_call(routine, call),
                (_, Some(&SymbolKind::Type(ty))) => self.cast(&call.arguments[0], ty),
                _ => self.reject(call.name.span, ConversionObstacle::RoutineParameter),
            };
        };
        let value = match (builtin.definition, self.meaning(builtin)) {
            (Definition::Intrinsic(intrinsic), _) => self.intrinsic_value(call, intrinsic, ty),
            (_, Some(BuiltinMeaning::Function(function))) => {
                Some(Expr::function(function, self.builtin_arguments(call), span))
            }
            (_, Some(BuiltinMeaning::Value(build))) => build(self.builtin_arguments(call)),
            (_, Some(BuiltinMeaning::Library(name))) => {
                self.library.get(name).copied().map(|routine| self.routine_call(routine, call))
            }
            _ => None,
        };
        value.or_else(|| self.reject_call(call)).unwrap_or(Expr::integer(0, span))
    }

    fn meaning(&self, builtin: &Builtin) -> Option<BuiltinMeaning> {
        self.vocabulary
            .meanings
            .iter()
            .find(|(name, _)| *name == builtin.name)
            .map(|&(_, meaning)| meaning)
    }

    fn reject_call<T>(&mut self, call: &Call) -> Option<T> {
        self.reject(
            call.name.span,
            ConversionObstacle::Builtin { name: self.unit.source.slice(call.name.span).to_owned() },
        );
        None
    }

    fn routine_call(&mut self, routine: RoutineId, call: &Call) -> Expr {
        let parameters = self.program[routine].parameters.clone();
        if parameters.len() != call.arguments.len() {
            return self.reject_call(call).unwrap_or(Expr::integer(0, call.span));
        }
        let argument = |(argument, parameter): (&ast::Expr, VariableId)| {
            let (ty, role) =
                (self.program[parameter].ty.clone(), self.program[parameter].role.clone());
            let cuts = self.cuts;
            let value = self.value_as(argument, &ty);
            let [given, wanted] = [&value.ty, &ty].map(|ty| ty.dimensions().1);
            if ty.indexed().is_some() && given.is_number() && given != wanted {
                self.reject(value.span, ConversionObstacle::ArrayConversion);
            }
            // A variable of another type that is passed by name is converted at each read and
            // write.
            if role == VariableRole::Parameter(Passing::Name)
                && self.model.is_variable(argument)
                && (value.root().is_none() || value.ty != ty)
            {
                self.reject(value.span, ConversionObstacle::CallByName);
            }
            // The split-off parts would be evaluated once, before the call, and not at each use.
            if role == VariableRole::Parameter(Passing::Name) && self.cuts > cuts {
                self.reject(value.span, ConversionObstacle::TooDeep);
            }
            value
        };
        let arguments = call.arguments.iter().zip(parameters).map(argument).collect();
        Expr {
            kind: ExprKind::Call(routine, arguments),
            ty: self.program[routine].result.clone().unwrap_or(DataType::Integer),
            span: self.span(call.span),
        }
    }

    /// Imports a built-in's arguments, converted to the parameter types of the native function that
    /// implements it. Any further arguments are output variables, and are not converted.
    fn builtin_arguments(&mut self, call: &Call) -> Vec<Expr> {
        let kinds = call.native.map_or(&[][..], |native| native.parameters);
        let argument =
            |(position, argument)| match kinds.get(position).map(|&kind| TypeId::from(kind)) {
                Some(TypeId::INTEGER) => self.value_as(argument, &DataType::Integer),
                Some(TypeId::CHARACTER) => self.value_as(argument, &DataType::Character),
                Some(TypeId::TEXT) => self.value_as(argument, &DataType::Text),
                _ => self.expression(argument),
            };
        call.arguments.iter().enumerate().map(argument).collect()
    }

    fn cast(&mut self, value: &ast::Expr, ty: TypeId) -> Expr {
        let wanted = self.ty(ty, value.span);
        if self.model.types.is_ordinal(ty) {
            Self::numbered(Self::ordinal(self.expression(value)), &wanted)
        } else {
            self.value_as(value, &wanted)
        }
    }

    fn intrinsic_value(&mut self, call: &Call, intrinsic: Intrinsic, ty: TypeId) -> Option<Expr> {
        let (first, span) = (call.arguments.first()?, self.span(call.span));
        let bound = |function, array: &Expr, dimension| {
            Expr::function(function, vec![array.clone(), Expr::integer(dimension, span)], span)
        };
        Some(match intrinsic {
            Intrinsic::Concatenate => {
                let parts = call.arguments.iter().map(|part| self.value_as(part, &DataType::Text));
                Expr::joined(Operator::Add, parts)?
            }
            Intrinsic::Ordinal => Self::ordinal(self.expression(first)),
            Intrinsic::Character => self.expression(first).through(BuiltinFunction::Character),
            Intrinsic::Successor | Intrinsic::Predecessor => {
                let value = self.expression(first);
                Self::numbered(
                    Self::ordinal(value.clone()).plus(if intrinsic == Intrinsic::Successor {
                        1
                    } else {
                        -1
                    }),
                    &value.ty,
                )
            }
            Intrinsic::Low | Intrinsic::High => {
                let whole =
                    ast::Expr { kind: ast::ExprKind::Call(Box::new(call.clone())), span, ty };
                let function = if intrinsic == Intrinsic::Low {
                    BuiltinFunction::LowerBound
                } else {
                    BuiltinFunction::UpperBound
                };
                self.model.constant(&whole).map_or_else(
                    || bound(function, &self.expression(first), 0),
                    |known| Expr::literal(known, span),
                )
            }
            Intrinsic::SizeOf => {
                Expr::integer(self.model.types.byte_size(first.ty).as_integer(), span)
            }
            Intrinsic::Length(dimension) => {
                match self.model.types.dimensions(first.ty).0.get(dimension)? {
                    Some((low, high)) => Expr::integer(high - low + 1, span),
                    // Pascal's conformant arrays keep their lower bounds, which the sum below ignores.
                    None if !self.model.rules.array_overloads.is_empty() => return None,
                    None => bound(
                        BuiltinFunction::UpperBound,
                        &self.expression(first),
                        dimension as i64,
                    )
                    .plus(1),
                }
            }
            _ => return None,
        })
    }

    fn intrinsic_statement(&mut self, call: &Call, intrinsic: Intrinsic) -> Option<StatementKind> {
        let is_standard = |file: &ast::Expr| {
            file.variable()
                .and_then(|name| name.symbol)
                .is_some_and(|id| self.model[id].builtin.is_some())
        };
        let arguments = match call.arguments.as_slice() {
            [file, others @ ..] if file.ty == TypeId::TEXT_FILE && is_standard(file) => others,
            all => all,
        };
        Some(match (intrinsic, arguments) {
            (Intrinsic::Read | Intrinsic::ReadLine, _) => {
                let variables =
                    arguments.iter().map(|variable| self.read_target(variable)).collect();
                let ends_line =
                    intrinsic == Intrinsic::ReadLine || self.model.rules.files.is_none();
                if arguments.is_empty() && intrinsic == Intrinsic::Read {
                    return None;
                }
                StatementKind::Read { variables, ends_line }
            }
            (Intrinsic::Write | Intrinsic::WriteLine, _) => StatementKind::Write {
                items: arguments.iter().map(|item| self.item(item)).collect(),
                ends_line: intrinsic == Intrinsic::WriteLine,
            },
            (Intrinsic::Format, [value, variable]) if value.formatting().1.is_empty() => {
                StatementKind::Assign(
                    self.expression(variable),
                    self.value_as(value, &DataType::Text),
                )
            }
            (Intrinsic::Increment | Intrinsic::Decrement, [variable, amount @ ..]) => {
                let variable = self.expression(variable);
                let variable = self.repeatable(variable);
                let amount = amount
                    .first()
                    .map_or(Expr::integer(1, variable.span), |amount| self.expression(amount));
                let operator = if intrinsic == Intrinsic::Increment {
                    Operator::Add
                } else {
                    Operator::Subtract
                };
                let value = Self::numbered(
                    Self::ordinal(variable.clone()).binary(operator, amount),
                    &variable.ty,
                );
                let Statement { kind, .. } = self.store(variable, value);
                kind
            }
            (Intrinsic::New | Intrinsic::Dispose, _) => {
                self.reject(call.name.span, ConversionObstacle::Pointers);
                return None;
            }
            _ => return self.reject_call(call),
        })
    }

    fn read_target(&mut self, variable: &ast::Expr) -> Expr {
        let target = self.expression(variable);
        if self.model.input_names(variable.ty).is_some() {
            self.reject(target.span, ConversionObstacle::NamedInput);
        }
        if !target.ty.is_scalar() || matches!(target.kind, ExprKind::Function(..)) {
            self.reject(target.span, ConversionObstacle::CharacterArrays);
        }
        target
    }

    fn item(&mut self, argument: &ast::Expr) -> Item {
        let (value, layout) = argument.formatting();
        match self.model.types[value.ty] {
            check::Type::Enumeration(_) => {
                _ = self.reject(value.span, ConversionObstacle::EnumerationOutput)
            }
            check::Type::Array { .. } | check::Type::OpenArray { .. }
                if self.model.rules.array_format.is_some() =>
            {
                _ = self.reject(value.span, ConversionObstacle::ArrayOutput)
            }
            check::Type::Array { .. } => {
                _ = self.reject(value.span, ConversionObstacle::CharacterArrays)
            }
            _ => {}
        }
        let value = self.expression(value);
        let [width, decimals] = [0, 1].map(|position| {
            layout.get(position).map(|part| self.value_as(part, &DataType::Integer))
        });
        let item = Item { width, decimals, ..Item::plain(value) };
        if let Some(obstacle) = (self.vocabulary.unwritable)(&item) {
            self.reject(item.value.span, obstacle);
        }
        (self.vocabulary.output)(item)
    }
}
