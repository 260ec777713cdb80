//! Expands the assignment of a whole array or record into one for each element or field, for a
//! target that cannot copy it at once.

use super::PassContext;
use super::records::save_indices;
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::frontend::rules::Counting;
use crate::rewrite::convert::DataAbilities;
use crate::rewrite::convert::analysis::Aliases;
use crate::rewrite::convert::tree::{
    Count, CountSemantics, DataType, Expr, ExprKind, Program, RoutineId, Statement, StatementKind,
    replace_statements,
};

pub fn expand(cx: &mut PassContext) {
    let (data, aliases) = (cx.target.data, Aliases::of(cx.program));
    cx.program.rewrite_bodies(|program, routine, body| {
        replace_statements(body, &mut |statement, list| match statement.kind {
            StatementKind::Assign(mut target, mut value) if !can_copy(data, &target.ty) => {
                if [&target, &value].iter().any(|side| matches!(side.ty, DataType::OpenArray(_))) {
                    return cx.report.reject(statement.span, ConversionObstacle::UnknownBounds);
                }
                let changed = target.root().into_iter().collect();
                save_indices(program, &aliases, routine, &mut target, &changed, list);
                save_indices(program, &aliases, routine, &mut value, &changed, list);
                list.extend(Copier { program, routine, data }.copy(target, value, 1));
            }
            _ => list.push(statement),
        });
    });
}

fn can_copy(data: DataAbilities, ty: &DataType) -> bool {
    match ty {
        DataType::Array(..) | DataType::OpenArray(_) => data.copies_arrays,
        DataType::Record(_) => data.copies_records,
        _ => true,
    }
}

struct Copier<'a> {
    program: &'a mut Program,
    routine: RoutineId,
    data: DataAbilities,
}

impl Copier<'_> {
    /// Builds the statements that copy `value` to `target`. `depth` numbers the nested loops'
    /// counters.
    fn copy(&mut self, target: Expr, value: Expr, depth: usize) -> Vec<Statement> {
        let span = target.span;
        match target.ty {
            _ if can_copy(self.data, &target.ty) => vec![Statement::assign(target, value)],
            DataType::Array(bounds, _) => {
                let name = if depth == 1 { "item".to_owned() } else { format!("item{depth}") };
                let counter = self.program.scratch(self.routine, &name, DataType::Integer, span);
                let offset = value.ty.dimensions().0[0].map_or(0, |other| other.low - bounds.low);
                let value = value.element(counter.clone().plus(offset));
                let body = self.copy(target.element(counter.clone()), value, depth + 1);
                let [first, step] = [bounds.low, 1].map(|value| Expr::integer(value, span));
                let (last, semantics) = (
                    self.program.upper_bound(bounds, span),
                    CountSemantics::FixedIterations(Counting::Plain),
                );
                let count = Count { counter, first, last, step, body, semantics };
                vec![StatementKind::Count(Box::new(count)).at(span)]
            }
            DataType::Record(record) => {
                let fields = self.program[record].fields.clone().into_iter().enumerate();
                fields
                    .flat_map(|(position, field)| {
                        let [target, value] = [&target, &value].map(|whole| Expr {
                            kind: ExprKind::Field(Box::new(whole.clone()), position),
                            ty: field.ty.clone(),
                            span,
                        });
                        self.copy(target, value, depth)
                    })
                    .collect()
            }
            _ => vec![Statement::assign(target, value)],
        }
    }
}
