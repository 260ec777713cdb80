//! Imports types, and makes the source's implicit conversions explicit.

use super::Importer;
use crate::base::diagnostics::catalog::{ConversionObstacle, Difference};
use crate::base::source::Span;
use crate::frontend::ast::{self, TypeExpr, TypeExprKind, TypeId};
use crate::frontend::check;
use crate::frontend::rules::Narrowing;
use crate::frontend::syntax::MAX_NESTING;
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, FixedBounds, Literal, Record, RecordField, RecordId,
};

impl Importer<'_> {
    /// Imports a type. If it cannot be converted, the error is reported at `span`.
    pub(super) fn ty(&mut self, id: TypeId, span: Span) -> DataType {
        let types = &self.model.types;
        if let check::Type::ShortText { .. } = types[id] {
            self.report.warn(span, Difference::UncutText);
        }
        let obstacle = match types[types.base(id)] {
            check::Type::Integer | check::Type::Enumeration(_) => return DataType::Integer,
            check::Type::Real | check::Type::Dynamic => return DataType::Real,
            check::Type::Boolean => return DataType::Boolean,
            check::Type::Character => return DataType::Character,
            check::Type::Text => return DataType::Text,
            check::Type::Array { low, high, element, .. } => {
                return DataType::Array(
                    FixedBounds { low, high, constant: None },
                    Box::new(self.ty(element, span)),
                );
            }
            check::Type::OpenArray { is_zero_based: true, .. } => {
                ConversionObstacle::ZeroBasedParameter
            }
            check::Type::DynamicArray { .. } => ConversionObstacle::DynamicArrays,
            check::Type::OpenArray { element, has_rank: true, .. } => {
                return DataType::OpenArray(Box::new(self.ty(element, span)));
            }
            check::Type::Record(_) if self.depth < MAX_NESTING => {
                return DataType::Record(self.record(id, span));
            }
            check::Type::Record(_) => ConversionObstacle::TooDeep,
            check::Type::OpenArray { .. } => ConversionObstacle::UnknownBounds,
            check::Type::Set { .. } => ConversionObstacle::Sets,
            check::Type::Pointer { .. } | check::Type::Nil => ConversionObstacle::Pointers,
            check::Type::TextFile | check::Type::File { .. } | check::Type::AnyFile => {
                ConversionObstacle::Files
            }
            check::Type::Routine { .. } => ConversionObstacle::RoutineParameter,
            check::Type::Label | check::Type::Switch => ConversionObstacle::LabelValue,
            _ => ConversionObstacle::UnspecifiedParameter,
        };
        self.reject(span, obstacle).ty
    }

    fn record(&mut self, id: TypeId, span: Span) -> RecordId {
        if let Some(&record) = self.records.get(&id) {
            return record;
        }
        let check::Type::Record(members) = &self.model.types[id] else { return RecordId(0) };
        let end =
            |field: &check::Field| field.offset.saturating_add(self.model.types.words(field.ty));
        if members.windows(2).any(|pair| pair[1].offset < end(&pair[0])) {
            self.reject(span, ConversionObstacle::SharedVariants);
        }
        self.depth += 1;
        let field = |member: &check::Field| RecordField {
            name: self.field_names.get(&member.key).unwrap_or(&member.key).clone(),
            ty: self.ty(member.ty, span),
        };
        let fields = members.iter().map(field).collect();
        self.depth -= 1;
        let name = self
            .model
            .types
            .name(id)
            .map_or_else(|| format!("registro_{}", self.unit.source.slice(span)), str::to_owned);
        self.program.records.push(Record { name, comments: Vec::new(), fields });
        *self.records.entry(id).or_insert(RecordId(self.program.records.len() as u32 - 1))
    }

    /// Records the field names in a type expression, and declares its enumeration values as
    /// constants.
    pub(super) fn learn_names(&mut self, written: &TypeExpr) {
        match &written.kind {
            TypeExprKind::Enumeration(names) => names.iter().for_each(|name| self.constant(name)),
            TypeExprKind::Array { indices, element } => {
                indices.iter().chain([&**element]).for_each(|part| self.learn_names(part))
            }
            TypeExprKind::Record(groups) => {
                for group in groups {
                    self.field_names.extend(
                        group
                            .names
                            .iter()
                            .map(|name| (self.model.rules.key(&name.text), name.text.clone())),
                    );
                    self.learn_names(&group.ty);
                }
            }
            _ => {}
        }
    }

    /// Records in `ty` the constants that its declaration uses as bounds, like `N` in `[1..N]`.
    pub(super) fn name_bounds(&self, mut ty: &mut DataType, written: &TypeExpr) {
        let TypeExprKind::Array { indices, element } = &written.kind else { return };
        for index in indices {
            let DataType::Array(bounds, inner) = ty else { return };
            if let TypeExprKind::Range { high: limit, .. } | TypeExprKind::Length(limit) =
                &index.kind
                && let ast::ExprKind::Name(name) = &limit.kind
            {
                bounds.constant =
                    name.symbol.and_then(|symbol| self.values.get(&symbol)?.as_variable());
            }
            ty = inner;
        }
        self.name_bounds(ty, element);
    }

    pub(super) fn value_as(&mut self, value: &ast::Expr, wanted: &DataType) -> Expr {
        let imported = self.expression(value);
        // A dynamically typed number that the source accepts as an integer has no fraction.
        match (value.ty, &imported.ty, wanted, self.model.rules.narrowing) {
            (
                TypeId::DYNAMIC,
                DataType::Real,
                DataType::Integer,
                Narrowing::Never | Narrowing::Arguments(_),
            ) => whole(imported),
            _ => self.coerce(imported, wanted),
        }
    }

    pub(super) fn coerce(&mut self, value: Expr, wanted: &DataType) -> Expr {
        match (&value.ty, wanted, self.model.rules.narrowing) {
            (DataType::Real, DataType::Integer, Narrowing::Exact) => whole(value),
            (DataType::Real, DataType::Integer, Narrowing::Rounded) => {
                value.through(BuiltinFunction::RoundHalfUp)
            }
            (DataType::Real, DataType::Integer, _) => value.through(BuiltinFunction::Truncate),
            (DataType::Text, DataType::Text, _) => value,
            (DataType::Text, DataType::Character, _) => as_character(value),
            (DataType::Array(..), DataType::Text, _)
            | (
                DataType::Text | DataType::Character,
                DataType::Array(..) | DataType::OpenArray(_),
                _,
            ) => self.reject(value.span, ConversionObstacle::CharacterArrays),
            (_, DataType::Text, _) => as_text(value),
            _ => value,
        }
    }

    /// Converts a character or a boolean to its ordinal number, like Pascal's `ord`.
    pub(super) fn ordinal(value: Expr) -> Expr {
        let span = value.span;
        match value.ty {
            DataType::Character => value.through(BuiltinFunction::Code),
            DataType::Boolean if let ExprKind::Literal(Literal::Boolean(truth)) = value.kind => {
                Expr::integer(truth.into(), span)
            }
            DataType::Boolean => value.conditional(Expr::integer(1, span), Expr::integer(0, span)),
            _ => value,
        }
    }

    /// Converts an ordinal number to the value of type `ty` that has it.
    pub(super) fn numbered(number: Expr, ty: &DataType) -> Expr {
        let zero = Expr::integer(0, number.span);
        match ty {
            DataType::Character => number.through(BuiltinFunction::Character),
            DataType::Boolean => number.compare(crate::frontend::rules::Relation::NotEqual, zero),
            _ => number,
        }
    }
}

/// Converts to an integer a real that is known to have no fraction.
pub fn whole(value: Expr) -> Expr {
    match value.kind {
        ExprKind::Function(BuiltinFunction::TextToReal, arguments) => {
            Expr::function(BuiltinFunction::TextToInteger, arguments, value.span)
        }
        _ => value.through(BuiltinFunction::Whole),
    }
}

/// Converts a text that is known to have one letter.
fn as_character(text: Expr) -> Expr {
    let span = text.span;
    match &text.kind {
        ExprKind::Literal(Literal::Text(letter))
            if let Some(unit) = letter.encode_utf16().next() =>
        {
            Expr::literal(Literal::Character(unit), span)
        }
        _ => Expr::function(BuiltinFunction::CharacterAt, vec![text, Expr::integer(1, span)], span),
    }
}

fn as_text(value: Expr) -> Expr {
    match value.kind {
        ExprKind::Literal(Literal::Character(unit)) => {
            Expr::text(String::from_utf16_lossy(&[unit]), value.span)
        }
        _ => value.through(BuiltinFunction::ToText),
    }
}
