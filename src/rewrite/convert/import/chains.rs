//! Chains of operators, such as `a + b + c`. A long chain would make a deep tree, and the passes
//! recurse over expressions, so it is split into parts that are saved in temporaries.

use super::Importer;
use crate::frontend::ast::{self, Link, ResolvedOperator, TypeId};
use crate::rewrite::convert::tree::{DataType, Expr, Operator, Statement};

/// The deepest nesting of operators kept in one imported expression. Each operator may become a
/// call in the target, which counts towards the nesting limit.
const MOST_DEPTH: usize = 200;

impl Importer<'_> {
    pub(super) fn chain(&mut self, first: &ast::Expr, links: &[Link]) -> Expr {
        let room = MOST_DEPTH.saturating_sub(self.depth).max(1);
        let depth = links.len().min(room);
        // Concatenations are grouped instead of saved in temporaries, since some targets can write
        // texts one after another but cannot concatenate them.
        let joins = links.iter().rev().take_while(|link| links.len() > room && joins_texts(link));
        let (links, joins) = links.split_at(links.len() - joins.count());

        self.depth += depth;
        let (mut value, mut ty, mut pieces) = (self.expression(first), first.ty, Vec::new());
        for (position, link) in links.iter().enumerate() {
            if position > 0 && position % room == 0 {
                value = self.save_piece(value, &mut pieces);
            }
            (value, ty) = (self.link(value, ty, link), link.meaning.result());
        }
        if !pieces.is_empty() {
            value = value.after(pieces);
        }
        if !joins.is_empty() {
            let (span, mut texts) = (value.span, vec![self.coerce(value, &DataType::Text)]);
            texts.extend(joins.iter().map(|link| self.value_as(&link.operand, &DataType::Text)));
            value = Expr::joined(Operator::Add, texts).unwrap_or(Expr::text("", span));
        }
        self.depth -= depth;
        value
    }

    fn save_piece(&mut self, value: Expr, pieces: &mut Vec<Statement>) -> Expr {
        self.cuts += 1;
        self.program.save_in_temporary(self.current.routine, "parcial", value, pieces)
    }
}

fn joins_texts(link: &Link) -> bool {
    link.operator == Operator::Add
        && matches!(link.meaning, ResolvedOperator::Usual { operands: TypeId::TEXT, .. })
}
