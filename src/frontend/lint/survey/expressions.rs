//! Walks expressions, telling the variables that are read from those that are changed.

use super::{Change, Store, Use, Walk};
use crate::frontend::ast::visit::{Visitor, walk_exprs};
use crate::frontend::ast::{Call, Expr, ExprKind, Name, Passing, SymbolId, TypeId, Update};
use crate::frontend::check::Parameter;
use crate::frontend::rules::{Definition, Intrinsic, Operator};
use crate::runtime::Kind;

impl<'a> Walk<'a> {
    pub(super) fn update(&mut self, Update { target, change, .. }: &'a Update) {
        self.visit_expr(&change.operand);
        self.store(target.ty, &change.operand);
        self.change(target, change_by(change.operator));
    }

    /// Walks an expression that is evaluated at some later time, if ever.
    pub(super) fn defer(&mut self, expression: &'a Expr) {
        let outer = std::mem::replace(&mut self.within.in_deferred, true);
        self.visit_expr(expression);
        self.within.in_deferred = outer;
    }

    pub(super) fn assign(&mut self, target: &'a Expr, value: &'a Expr) {
        self.store(target.ty, value);
        let variable = symbol(target);
        let is_target = |operand: &Expr| variable.is_some() && symbol(operand) == variable;
        let ExprKind::Chain { first, links } = &value.without_parentheses().kind else {
            self.visit_expr(value);
            return self.change(target, Change::Set);
        };
        // The target as an operand, as in `n <- n + 1`, is part of the change and not a read.
        let mut change = Change::Set;
        let operands = std::iter::once(&**first).chain(links.iter().map(|link| &link.operand));
        for operand in operands {
            if is_target(operand) {
                let mut changes = links.iter().map(|link| change_by(link.operator));
                change = changes.find(|&it| it != Change::Scale).unwrap_or(Change::Scale);
                self.locate(operand);
            } else {
                self.visit_expr(operand);
            }
        }
        self.change(target, change);
    }

    pub(super) fn store(&mut self, wanted: TypeId, value: &'a Expr) {
        if let ExprKind::List(items) = &value.kind {
            let element = self.model.types.element(wanted);
            return items.iter().for_each(|item| self.store(element, item));
        }
        self.survey.stores.push(Store { wanted: self.model.types.base(wanted), value });
    }

    pub(super) fn change(&mut self, target: &'a Expr, change: Change) {
        match self.locate(target) {
            Some(name) => self.note_change(name, change),
            None => self.within.hidden_effects += 1,
        }
    }

    /// Reads what it takes to find a part of a variable, and gives that variable if it has a name.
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
                // A native that takes an array does so to fill it.
                let kind = call.native.and_then(|native| native.parameters.get(index));
                let fills = (kind == Some(&Kind::TextArray)).then_some(Change::Set);
                match effect(&builtin.definition, index, call.arguments.len()).or(fills) {
                    Some(change) => self.change(argument, change),
                    None => self.visit_expr(argument),
                }
            }
            return;
        }
        self.within.hidden_effects += 1;
        self.note_read(&call.name);
        let signature = call.name.symbol.and_then(|id| self.model.signature(id));
        for (index, argument) in call.arguments.iter().enumerate() {
            match signature.and_then(|signature| signature.parameters.get(index)) {
                Some(&Parameter { passing: Passing::Value, ty }) => {
                    self.visit_expr(argument);
                    self.store(ty, argument);
                }
                Some(Parameter { passing: Passing::Reference, .. }) => {
                    self.change(argument, Change::Set);
                }
                _ => self.defer(argument),
            }
        }
    }

    pub(super) fn note_read(&mut self, name: &Name) {
        let Some(id) = name.symbol else { return };
        if self.within.in_deferred {
            // Nothing is known of when it is read, nor whether the callee stores in it first.
            return self.note_change(name, Change::Set);
        }
        self.within.hidden_effects += usize::from(self.model[id].passing == Some(Passing::Name));
        let read = self.next_use(name);
        self.survey.histories.entry(id).or_default().reads.push(read);
    }

    fn note_change(&mut self, name: &Name, change: Change) {
        let Some(id) = name.symbol else { return };
        let (variable, place) = (&self.model[id], self.next_use(name));
        let is_alias = matches!(variable.passing, Some(Passing::Reference | Passing::Name));
        self.within.hidden_effects += usize::from(is_alias);
        let history = self.survey.histories.entry(id).or_default();
        history.changes.push((change, place));
        history.is_changed_elsewhere |= variable.owner != place.routine;
    }

    fn next_use(&mut self, name: &Name) -> Use {
        self.now += 1;
        Use { moment: self.now - 1, span: name.span, routine: self.within.routine }
    }
}

fn symbol(place: &Expr) -> Option<SymbolId> {
    place.variable()?.symbol
}

fn change_by(operator: Operator) -> Change {
    match operator {
        Operator::Add | Operator::Subtract => Change::Sum,
        Operator::Multiply | Operator::Divide | Operator::Quotient => Change::Scale,
        _ => Change::Set,
    }
}

/// What a built-in does to the argument at `index` of `count`, if it does not just read it.
fn effect(definition: &Definition, index: usize, count: usize) -> Option<Change> {
    use Intrinsic as I;

    let sets = match *definition {
        Definition::Intrinsic(I::Increment | I::Decrement) if index == 0 => {
            return Some(Change::Sum);
        }
        Definition::Assigning(_) => index + 1 == count,
        Definition::Updating(position, _) => index == position,
        Definition::Parsing(_) => index > 0,
        Definition::Intrinsic(I::Read | I::ReadLine) => true,
        // These use no value of their argument, so they must not count as reading it.
        Definition::Intrinsic(I::Low | I::High | I::Length(_)) => true,
        Definition::Intrinsic(I::New) => index == 0,
        Definition::Intrinsic(I::Format | I::Unpack) => index == 1,
        Definition::Intrinsic(I::Pack) => index == 2,
        _ => false,
    };
    sets.then_some(Change::Set)
}
