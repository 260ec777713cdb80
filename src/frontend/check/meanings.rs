//! What a binary operator does for the types that it is given.

use super::{Checker, Type, TypeId, Types};
use crate::frontend::ast::{Link, Literal, ResolvedOperator};
use crate::frontend::rules::{Operator, Relation};

impl Checker<'_> {
    /// Resolves the operator of `link`, whose right operand is already checked and whose left
    /// operand has type `left`. Gives the result type.
    pub(super) fn link(&self, left: TypeId, link: &mut Link) -> Option<TypeId> {
        let operator = match (left, link.operand.ty) {
            (TypeId::INTEGER, TypeId::INTEGER) => self.on_integers(link.operator),
            _ => link.operator,
        };
        link.meaning = self.meaning(operator, left, link)?;
        link.operator = operator;
        Some(link.meaning.result())
    }

    fn on_integers(&self, operator: Operator) -> Operator {
        match operator {
            Operator::Divide if self.rules.divides_integers => Operator::Quotient,
            Operator::And | Operator::AndThen if self.rules.bitwise_logic => Operator::BitAnd,
            Operator::Or | Operator::OrElse if self.rules.bitwise_logic => Operator::BitOr,
            Operator::Xor if self.rules.bitwise_logic => Operator::BitXor,
            _ => operator,
        }
    }

    fn meaning(&self, operator: Operator, left: TypeId, link: &Link) -> Option<ResolvedOperator> {
        let right = link.operand.ty;
        if left == TypeId::UNKNOWN || right == TypeId::UNKNOWN {
            return Some(ResolvedOperator::default());
        }
        if let Some(operands) = self.usual_operands(operator, left, right) {
            let result = if matches!(operator, Operator::Compare(_) | Operator::In) {
                TypeId::BOOLEAN
            } else {
                operands
            };
            return Some(ResolvedOperator::Usual { operands, result });
        }
        if (operator, left) == (Operator::Power, TypeId::INTEGER)
            && let Some(native) = self.rules.natural_power
            && let Some(Literal::Integer(0..)) = self.model.constant(&link.operand)
        {
            return Some(ResolvedOperator::Native(native));
        }
        let supplied = self.rules.operators.iter().filter(|(candidate, _)| *candidate == operator);
        let natives: Vec<_> = supplied.map(|&(_, native)| native).collect();
        self.model.overload(&natives, &[left, right]).map(ResolvedOperator::Native)
    }

    fn usual_operands(&self, operator: Operator, left: TypeId, right: TypeId) -> Option<TypeId> {
        use Operator as O;

        let types = &self.model.types;
        let both = |wanted| {
            (types.accepts(wanted, left) && types.accepts(wanted, right)).then_some(wanted)
        };
        match operator {
            O::Add | O::Subtract | O::Multiply if types.is_set(left) => types.wider(left, right),
            O::SymmetricDifference => types.wider(left, right).filter(|&ty| types.is_set(ty)),
            O::Add if self.joins(left, right) => Some(TypeId::TEXT),
            O::Add | O::Subtract | O::Multiply => both(Types::arithmetic(left, right)),
            O::Divide => both(TypeId::REAL),
            O::Quotient | O::Remainder => both(TypeId::INTEGER),
            O::Compare(relation) => self
                .model
                .comparable(left, right)
                .filter(|&common| self.has_relation(common, relation)),
            O::And | O::Or | O::Xor | O::Implies | O::Equivalent | O::AndThen | O::OrElse => {
                both(TypeId::BOOLEAN)
            }
            O::In => match types[right] {
                Type::Set { element }
                    if types.is_ordinal(left)
                        && [left, TypeId::VOID].contains(&types.base(element)) =>
                {
                    Some(right)
                }
                _ => None,
            },
            O::Power
            | O::Modulo
            | O::BitAnd
            | O::BitOr
            | O::BitXor
            | O::ShiftLeft
            | O::ShiftRight => None,
        }
    }

    /// Whether `+` on these two types joins texts.
    fn joins(&self, left: TypeId, right: TypeId) -> bool {
        let sides = [left, right];
        if self.rules.joins_anything {
            let has_text = sides.contains(&TypeId::TEXT) || sides == [TypeId::CHARACTER; 2];
            return has_text && sides.iter().all(|&ty| self.model.can_write(ty, 0));
        }
        sides != [TypeId::ANY; 2]
            && sides.iter().all(|&ty| self.model.types.accepts(TypeId::TEXT, ty))
    }

    fn has_relation(&self, ty: TypeId, relation: Relation) -> bool {
        match self.model.types[ty] {
            Type::Pointer { .. } | Type::DynamicArray { .. } | Type::Nil => {
                matches!(relation, Relation::Equal | Relation::NotEqual)
            }
            Type::Set { .. } => !matches!(relation, Relation::Less | Relation::Greater),
            _ => true,
        }
    }
}
