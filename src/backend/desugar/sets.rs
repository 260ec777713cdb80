//! Set constructors and operators. [`set`] describes the representation of sets.

use super::{Desugarer, unchecked};
use crate::backend::ir::Expr;
use crate::base::source::Span;
use crate::frontend::ast::{self, ExprKind, Interval, TypeId};
use crate::frontend::check::Type;
use crate::frontend::rules::Relation;
use crate::runtime::Native;
use crate::runtime::library::{set, text};

/// `x in [1, 3..5]` compiles to comparisons if the set has at most this many values and ranges.
const MAX_COMPARED_MEMBERS: usize = 16;

impl Desugarer<'_> {
    pub(super) fn set_value(&mut self, members: &[Interval]) -> Expr {
        let constant = |member: &Interval| {
            let [first, last] = [&member.first, member.last.as_ref().unwrap_or(&member.first)]
                .map(|value| self.model.ordinal_constant(value));
            first.zip(last)
        };
        if let Some(encoded) = members
            .iter()
            .map(constant)
            .collect::<Option<Vec<_>>>()
            .and_then(|ranges| set::encode(&ranges))
        {
            return Expr::Text(encoded);
        }
        self.sequence(|this| {
            let result = this.frame.store(Expr::Constant(0));
            for member in members {
                let first = this.value(&member.first);
                let (native, arguments) = match &member.last {
                    Some(last) => (&set::WITH_RANGE, vec![result.into(), first, this.value(last)]),
                    None => (&set::WITH, vec![result.into(), first]),
                };
                this.frame.assign(result, Expr::Native(native, arguments, member.first.span));
            }
            result.into()
        })
    }

    /// Stores in the set `variable` the result of `operation` on it and `member`.
    pub(super) fn update_set(
        &mut self,
        variable: &ast::Expr,
        operation: &'static Native,
        member: &ast::Expr,
    ) {
        let Type::Set { element } = self.model.types[variable.ty] else { unchecked() };
        let target = self.pinned(variable);
        let number = self.value_as(member, element);
        let number = self.frame.keep(number);
        let arguments = vec![self.load(target.clone(), variable.ty, variable.span), number];
        self.store(
            target,
            variable.ty,
            Expr::Native(operation, arguments, member.span),
            member.span,
        );
    }

    pub(super) fn membership(
        &mut self,
        value: Expr,
        ty: TypeId,
        set: &ast::Expr,
        span: Span,
    ) -> Expr {
        match &set.kind {
            ExprKind::Set(members) if members.len() <= MAX_COMPARED_MEMBERS => {
                self.sequence(|this| {
                    let (value, found) = (this.frame.keep(value), this.frame.label());
                    let is_member = this.frame.store(Expr::constant(true));
                    members
                        .iter()
                        .for_each(|member| this.jump_if_within(&value, ty, member, found));
                    this.frame.assign(is_member, Expr::constant(false));
                    this.frame.place(found);
                    is_member.into()
                })
            }
            _ => Expr::Native(&set::HAS, vec![value, self.value(set)], span),
        }
    }

    pub(super) fn compare_sets(&self, relation: Relation, operands: [Expr; 2], span: Span) -> Expr {
        match relation {
            Relation::LessOrEqual => Expr::Native(&set::IS_SUBSET, operands.into(), span),
            Relation::GreaterOrEqual => Expr::Native(&set::IS_SUPERSET, operands.into(), span),
            _ => self.compare(
                relation,
                TypeId::INTEGER,
                [Expr::Native(&text::COMPARE, operands.into(), span), Expr::Constant(0)],
                span,
            ),
        }
    }
}
