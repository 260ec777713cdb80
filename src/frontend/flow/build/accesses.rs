//! The variables that an assignment or a call reads, and those that it writes.

use super::Builder;
use crate::frontend::ast::visit::{Visitor, walk_exprs};
use crate::frontend::ast::{Call, Expr, ExprKind, Name, Passing, SymbolId, Update};
use crate::frontend::flow::{Access, Step};
use crate::frontend::rules::{Definition, Intrinsic, Operator};
use crate::runtime::Kind;

impl<'a> Builder<'a> {
    pub(super) fn update(&mut self, Update { target, change, .. }: &'a Update) {
        target.variable().into_iter().for_each(|name| self.access(name, Access::Reread));
        self.visit_expr(&change.operand);
        self.write(target, write_kind(change.operator));
    }

    /// Visits an expression that is evaluated later, if ever, such as an argument passed by name.
    pub(super) fn defer(&mut self, expression: &'a Expr) {
        let outer = std::mem::replace(&mut self.current.in_deferred, true);
        self.visit_expr(expression);
        self.current.in_deferred = outer;
    }

    pub(super) fn assign(&mut self, target: &'a Expr, value: &'a Expr) {
        let (variable, mut change) = (symbol(target), None);
        if let ExprKind::Chain { first, links } = &value.without_parentheses().kind {
            for operand in std::iter::once(&**first).chain(links.iter().map(|it| &it.operand)) {
                if variable.is_none() || symbol(operand) != variable {
                    self.visit_expr(operand);
                    continue;
                }
                change.get_or_insert_with(|| {
                    let mut changes = links.iter().map(|link| write_kind(link.operator));
                    changes.find(|&it| it != Access::Scale).unwrap_or(Access::Scale)
                });
                self.locate(operand).into_iter().for_each(|it| self.access(it, Access::Reread));
            }
        } else {
            self.visit_expr(value);
        }
        self.write(target, change.unwrap_or(Access::Set));
        if let ExprKind::Name(name) = &target.kind {
            self.push(Step::Assigned(name, value));
        }
    }

    pub(super) fn write(&mut self, target: &'a Expr, change: Access) {
        match self.locate(target) {
            Some(name) => self.access(name, change),
            None => self.effect(),
        }
        if self.model.is_in_dynamic_array(target) {
            self.effect();
        }
    }

    /// Returns the variable at the root of `place`, and adds the reads that locate the place: for
    /// `a[i].x`, reads `i` and returns `a`. Returns `None` for a place like `p^`.
    fn locate(&mut self, place: &'a Expr) -> Option<&'a Name> {
        match &place.kind {
            ExprKind::Name(name) => Some(name),
            ExprKind::Index { array, indices } => {
                walk_exprs(self, indices);
                self.locate(array)
            }
            ExprKind::Field { record: whole, .. } | ExprKind::Parenthesized(whole) => {
                self.locate(whole)
            }
            _ => {
                self.visit_expr(place);
                None
            }
        }
    }

    pub(super) fn call(&mut self, call: &'a Call) {
        if let Some(builtin) = call.builtin {
            for (index, argument) in call.arguments.iter().enumerate() {
                // A native function that takes an array writes to it.
                let kind = call.native.and_then(|native| native.parameters.get(index));
                let fills = (kind == Some(&Kind::TextArray)).then_some(Access::Set);
                match argument_write(&builtin.definition, index, call.arguments.len()).or(fills) {
                    Some(change) => self.write(argument, change),
                    None => self.visit_expr(argument),
                }
            }
            return;
        }
        self.access(&call.name, Access::Read);
        let signature = call.name.symbol.and_then(|id| self.model.signature(id));
        for (index, argument) in call.arguments.iter().enumerate() {
            match signature.and_then(|it| it.parameters.get(index)).map(|it| it.passing) {
                Some(Passing::Value) => self.visit_expr(argument),
                Some(Passing::Reference) => self.write(argument, Access::Lend),
                _ => self.defer(argument),
            }
        }
        self.effect();
    }

    pub(super) fn access(&mut self, name: &'a Name, access: Access) {
        let Some(id) = name.symbol else { return };
        // A deferred read happens at an unknown time, and the callee may assign the variable first.
        let is_deferred = self.current.in_deferred && !access.is_write();
        let access = if is_deferred { Access::Lend } else { access };
        let (variable, node) = (&self.model[id], self.push(Step::Access(name, access)));
        let accesses = self.graph.variables.entry(id).or_default();
        if access.is_write() {
            accesses.writes.push((node, name, access));
            accesses.is_written_elsewhere |=
                variable.owner != self.current.routine || variable.is_addressed;
        } else if access == Access::Read {
            accesses.reads.push((node, name));
        }
        match variable.passing {
            Some(Passing::Name) => self.effect(),
            Some(Passing::Reference) if access.is_write() => self.effect(),
            _ => {}
        }
    }

    fn effect(&mut self) {
        self.current.effects += 1;
        self.push(Step::Effect);
    }
}

fn symbol(place: &Expr) -> Option<SymbolId> {
    place.variable()?.symbol
}

fn write_kind(operator: Operator) -> Access {
    match operator {
        Operator::Add | Operator::Subtract => Access::Sum,
        Operator::Multiply | Operator::Divide | Operator::Quotient => Access::Scale,
        _ => Access::Set,
    }
}

/// How a built-in writes argument `index` of `count`, or `None` if it only reads the argument.
fn argument_write(definition: &Definition, index: usize, count: usize) -> Option<Access> {
    use Intrinsic as I;

    let sets = match *definition {
        Definition::Intrinsic(I::Increment | I::Decrement) if index == 0 => {
            return Some(Access::Sum);
        }
        Definition::Assigning(_) => index + 1 == count,
        Definition::Updating(position, _) => index == position,
        Definition::Storing(overloads) => index >= overloads[0].inputs().len(),
        Definition::Intrinsic(I::Read | I::ReadLine) => true,
        // `high(v)` and the like do not use the value of `v`, so they must not count as reads.
        Definition::Intrinsic(I::Low | I::High | I::Length(_) | I::SizeOf) => true,
        Definition::Intrinsic(I::New | I::Resize | I::Fill | I::Include | I::Exclude) => index == 0,
        Definition::Intrinsic(I::Format | I::Unpack) => index == 1,
        Definition::Intrinsic(I::Pack) => index == 2,
        _ => false,
    };
    sets.then_some(Access::Set)
}
