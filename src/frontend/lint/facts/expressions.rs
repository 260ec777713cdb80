//! Records which variables an assignment or a call reads, and which it writes.

use super::{FactCollector, StoredValue, VariableAccess, WriteKind};
use crate::frontend::ast::visit::{Visitor, walk_exprs};
use crate::frontend::ast::{Call, Expr, ExprKind, Name, Passing, SymbolId, TypeId, Update};
use crate::frontend::check::Parameter;
use crate::frontend::rules::{Definition, Intrinsic, Operator};
use crate::runtime::Kind;

impl<'a> FactCollector<'a> {
    pub(super) fn update(&mut self, Update { target, change, .. }: &'a Update) {
        self.visit_expr(&change.operand);
        self.store(target.ty, &change.operand);
        self.write(target, write_kind(change.operator));
    }

    /// Visits an expression that is evaluated later, if ever, such as an argument passed by name.
    pub(super) fn defer(&mut self, expression: &'a Expr) {
        let outer = std::mem::replace(&mut self.current.in_deferred, true);
        self.visit_expr(expression);
        self.current.in_deferred = outer;
    }

    pub(super) fn assign(&mut self, target: &'a Expr, value: &'a Expr) {
        self.store(target.ty, value);
        let variable = symbol(target);
        let is_target = |operand: &Expr| variable.is_some() && symbol(operand) == variable;
        let ExprKind::Chain { first, links } = &value.without_parentheses().kind else {
            self.visit_expr(value);
            return self.write(target, WriteKind::Set);
        };
        // In `n <- n + 1`, the `n` on the right counts as part of the write, not as a read.
        let mut change = WriteKind::Set;
        let operands = std::iter::once(&**first).chain(links.iter().map(|link| &link.operand));
        for operand in operands {
            if is_target(operand) {
                let mut changes = links.iter().map(|link| write_kind(link.operator));
                change = changes.find(|&it| it != WriteKind::Scale).unwrap_or(WriteKind::Scale);
                self.locate(operand);
            } else {
                self.visit_expr(operand);
            }
        }
        self.write(target, change);
    }

    pub(super) fn store(&mut self, wanted: TypeId, value: &'a Expr) {
        if let ExprKind::List(items) = &value.kind {
            let element = self.model.types.element(wanted);
            return items.iter().for_each(|item| self.store(element, item));
        }
        self.facts.stores.push(StoredValue { wanted: self.model.types.base(wanted), value });
    }

    pub(super) fn write(&mut self, target: &'a Expr, change: WriteKind) {
        self.current.hidden_effects += usize::from(self.model.is_in_dynamic_array(target));
        match self.locate(target) {
            Some(name) => self.record_write(name, change),
            None => self.current.hidden_effects += 1,
        }
    }

    /// Returns the variable at the root of `place`, and records the reads that locate the place:
    /// for `a[i].x`, reads `i` and returns `a`. Returns `None` for a place like `p^`.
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
                let fills = (kind == Some(&Kind::TextArray)).then_some(WriteKind::Set);
                match effect(&builtin.definition, index, call.arguments.len()).or(fills) {
                    Some(change) => self.write(argument, change),
                    None => self.visit_expr(argument),
                }
            }
            return;
        }
        self.current.hidden_effects += 1;
        self.record_read(&call.name);
        let signature = call.name.symbol.and_then(|id| self.model.signature(id));
        for (index, argument) in call.arguments.iter().enumerate() {
            match signature.and_then(|signature| signature.parameters.get(index)) {
                Some(&Parameter { passing: Passing::Value, ty }) => {
                    self.visit_expr(argument);
                    self.store(ty, argument);
                }
                Some(Parameter { passing: Passing::Reference, .. }) => {
                    self.write(argument, WriteKind::Set);
                }
                _ => self.defer(argument),
            }
        }
    }

    pub(super) fn record_read(&mut self, name: &Name) {
        let Some(id) = name.symbol else { return };
        if self.current.in_deferred {
            // The time of the read is unknown, and the callee may assign the variable first.
            return self.record_write(name, WriteKind::Set);
        }
        self.current.hidden_effects += usize::from(self.model[id].passing == Some(Passing::Name));
        let read = self.next_access(name);
        self.facts.accesses.entry(id).or_default().reads.push(read);
    }

    fn record_write(&mut self, name: &Name, change: WriteKind) {
        let Some(id) = name.symbol else { return };
        let (variable, place) = (&self.model[id], self.next_access(name));
        let is_alias = matches!(variable.passing, Some(Passing::Reference | Passing::Name));
        self.current.hidden_effects += usize::from(is_alias);
        let accesses = self.facts.accesses.entry(id).or_default();
        accesses.writes.push((change, place));
        accesses.is_written_elsewhere |= variable.owner != place.routine || variable.is_addressed;
    }

    fn next_access(&mut self, name: &Name) -> VariableAccess {
        self.now += 1;
        VariableAccess { timestamp: self.now - 1, span: name.span, routine: self.current.routine }
    }
}

fn symbol(place: &Expr) -> Option<SymbolId> {
    place.variable()?.symbol
}

fn write_kind(operator: Operator) -> WriteKind {
    match operator {
        Operator::Add | Operator::Subtract => WriteKind::Sum,
        Operator::Multiply | Operator::Divide | Operator::Quotient => WriteKind::Scale,
        _ => WriteKind::Set,
    }
}

/// How a built-in writes argument `index` of `count`, or `None` if it only reads the argument.
fn effect(definition: &Definition, index: usize, count: usize) -> Option<WriteKind> {
    use Intrinsic as I;

    let sets = match *definition {
        Definition::Intrinsic(I::Increment | I::Decrement) if index == 0 => {
            return Some(WriteKind::Sum);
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
    sets.then_some(WriteKind::Set)
}
