//! Expressions other than calls.

use super::Importer;
use super::types::whole;
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::frontend::ast::{
    self, ExprKind as Written, Link, Name, ResolvedOperator, TypeId, UnaryOperator, UpdateNotation,
};
use crate::frontend::check::{self, SymbolKind};
use crate::frontend::rules::Narrowing;
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, Literal, Operator, Relation, Statement,
    StatementKind,
};

impl Importer<'_> {
    pub(super) fn expression(&mut self, expression: &ast::Expr) -> Expr {
        let span = self.span(expression.span);
        let imported = match &expression.kind {
            Written::Literal(Literal::Nil) | Written::Dereference(_) | Written::Address(_) => {
                self.unconvertible(expression)
            }
            Written::Literal(literal) => Expr::literal(literal.clone(), span),
            Written::Name(name) => self.named(name),
            Written::Index { array, indices } => {
                let whole = self.expression(array);
                indices.iter().fold(whole, |array, index| self.element(array, index))
            }
            Written::Field { record, field } => {
                let (key, imported) = (self.model.rules.key(&field.text), self.expression(record));
                let check::Type::Record(fields) = &self.model.types[record.ty] else {
                    return imported;
                };
                self.field(
                    imported,
                    fields.iter().position(|field| field.key == key).unwrap_or_default(),
                )
            }
            Written::Call(call) => self.call(call, expression.ty),
            Written::Unary { operator, operand } => self.unary(*operator, operand),
            Written::Chain { first, links } => self.chain(first, links),
            Written::Conditional(parts) => {
                let [condition, then, otherwise] =
                    parts.each_ref().map(|part| self.expression(part));
                condition.conditional(then, otherwise)
            }
            Written::Parenthesized(inner) => self.expression(inner),
            Written::Assignment(_) | Written::Update(_) => self.change(expression),
            Written::Set(_)
            | Written::List(_)
            | Written::Formatted { .. }
            | Written::Invalid(_) => self.unconvertible(expression),
        };
        // The record of a `with` keeps its own span, which `Self::with` uses to find it again.
        if matches!(&expression.kind, Written::Name(name) if name.text.is_empty()) {
            imported
        } else {
            Expr { span, ..imported }
        }
    }

    fn unconvertible(&mut self, expression: &ast::Expr) -> Expr {
        let obstacle = match &expression.kind {
            Written::Dereference(file) if self.model.types.is_file(file.ty) => {
                ConversionObstacle::Files
            }
            Written::Dereference(_) | Written::Address(_) | Written::Literal(_) => {
                ConversionObstacle::Pointers
            }
            Written::List(_) => ConversionObstacle::DynamicArrays,
            _ => ConversionObstacle::Sets,
        };
        self.reject(expression.span, obstacle)
    }

    pub(super) fn named(&mut self, name: &Name) -> Expr {
        if let Some(value) = name.symbol.and_then(|symbol| self.values.get(&symbol)) {
            return value.clone();
        }
        match self.model.kind_of(name) {
            Some(SymbolKind::Constant(_, Some(Literal::Real(std::f64::consts::PI)))) => {
                Expr::function(BuiltinFunction::Pi, Vec::new(), name.span)
            }
            Some(SymbolKind::Constant(_, Some(literal))) => {
                Expr::literal(literal.clone(), name.span)
            }
            Some(SymbolKind::Variable(_)) => self.reject(name.span, ConversionObstacle::Files),
            Some(SymbolKind::Label | SymbolKind::Switch) => {
                self.reject(name.span, ConversionObstacle::LabelValue)
            }
            _ => self.reject(name.span, ConversionObstacle::RoutineParameter),
        }
    }

    fn element(&mut self, array: Expr, index: &ast::Expr) -> Expr {
        let position = match (index.ty, self.model.rules.narrowing) {
            (TypeId::REAL, Narrowing::Stores(_)) => whole(self.expression(index)),
            _ => Self::ordinal(self.value_as(index, &DataType::Integer)),
        };
        let span = array.span;
        if array.ty == DataType::Text && self.model.ordinal_constant(index) == Some(0) {
            self.reject(index.span, ConversionObstacle::LengthCharacter)
        } else if array.ty == DataType::Text {
            Expr::function(BuiltinFunction::CharacterAt, vec![array, position], span)
        } else {
            array.element(position)
        }
    }

    pub(super) fn field(&self, record: Expr, position: usize) -> Expr {
        let DataType::Record(id) = record.ty else { return record };
        Expr {
            ty: self.program[id].fields[position].ty.clone(),
            span: record.span,
            kind: ExprKind::Field(Box::new(record), position),
        }
    }

    /// Returns `value`, which the converted program will evaluate more than once. Reports an error
    /// if it may have side effects.
    pub(super) fn repeatable(&mut self, value: Expr) -> Expr {
        if !value.is_repeatable() {
            self.reject(value.span, ConversionObstacle::RepeatedEffect);
        }
        value
    }

    fn unary(&mut self, operator: UnaryOperator, operand: &ast::Expr) -> Expr {
        let operand = self.expression(operand);
        match operator {
            UnaryOperator::Plus => operand,
            UnaryOperator::Minus => operand.negative(),
            UnaryOperator::Not => operand.negation(),
            UnaryOperator::Complement => operand.negative().plus(-1),
        }
    }

    /// Applies one operator of a chain to `left`, which has type `ty` in the source.
    pub(super) fn link(&mut self, left: Expr, ty: TypeId, link: &Link) -> Expr {
        if link.operator == Operator::In {
            return self.membership(left, &link.operand);
        }
        if (link.operator, link.meaning.result()) == (Operator::Remainder, TypeId::REAL) {
            return self.reject(link.span, ConversionObstacle::RealRemainder);
        }
        let (right, span) = (self.expression(&link.operand), self.span(link.span));
        let [left, right] = match (link.meaning, link.operator) {
            (ResolvedOperator::Usual { operands: TypeId::TEXT, .. }, _) => {
                [left, right].map(|side| self.coerce(side, &DataType::Text))
            }
            (_, Operator::Quotient | Operator::Remainder) => [(left, ty), (right, link.operand.ty)]
                .map(|(side, ty)| match side.ty {
                    DataType::Real if ty == TypeId::DYNAMIC => whole(side),
                    DataType::Real => side.through(BuiltinFunction::Truncate),
                    _ => side,
                }),
            _ => [left, right],
        };
        match link.operator {
            Operator::Power if link.meaning.result() == TypeId::INTEGER => {
                whole(Expr::function(BuiltinFunction::Power, vec![left, right], span))
            }
            Operator::Power => Expr::function(BuiltinFunction::Power, vec![left, right], span),
            Operator::Modulo => Expr::function(BuiltinFunction::Modulo, vec![left, right], span),
            Operator::Implies => left.opposite().binary(Operator::Or, right),
            Operator::Equivalent => left.compare(Relation::Equal, right),
            Operator::Compare(relation)
                if left.ty == DataType::Boolean
                    && !matches!(relation, Relation::Equal | Relation::NotEqual) =>
            {
                Self::ordinal(left).compare(relation, Self::ordinal(right))
            }
            operator => left.binary(operator, right),
        }
    }

    fn membership(&mut self, value: Expr, set: &ast::Expr) -> Expr {
        let Written::Set(members) = &set.without_parentheses().kind else {
            return self.reject(set.span, ConversionObstacle::Sets);
        };
        let (value, span) = (self.repeatable(value), self.span(set.span));
        let test = |member: &ast::Interval| {
            let mut is = |relation, bound| value.clone().compare(relation, self.expression(bound));
            match &member.last {
                None => is(Relation::Equal, &member.first),
                Some(last) => is(Relation::GreaterOrEqual, &member.first)
                    .binary(Operator::And, is(Relation::LessOrEqual, last)),
            }
        };
        Expr::joined(Operator::Or, members.iter().map(test)).unwrap_or(Expr::boolean(false, span))
    }

    /// Imports an assignment or an update whose value is used, like `i++` in `v[i++]`.
    fn change(&mut self, expression: &ast::Expr) -> Expr {
        let statement = self.effect(expression);
        let StatementKind::Assign(target, _) = &statement.kind else {
            return Expr::integer(0, statement.span);
        };
        let target = self.repeatable(target.clone());
        if !matches!(&expression.kind, Written::Update(update) if update.notation == UpdateNotation::Postfix)
        {
            return target.after(vec![statement]);
        }
        let before =
            self.program.fresh(self.current.routine, "anterior", target.ty.clone(), target.span);
        before.clone().after(vec![Statement::assign(before, target), statement])
    }
}
