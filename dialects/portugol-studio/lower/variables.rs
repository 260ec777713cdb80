//! Checks two rules that the shared checker lacks. A local may not shadow another local, and the
//! original rejects reading a variable that may be unassigned: `inteiro n  escreva(n)`.

use std::collections::{HashMap, HashSet};

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Compatibility, NameHint, Naming};
use crate::base::source::Span;
use crate::dialects::portugol_studio::ORIGINAL;
use crate::frontend::ast::visit::{Visitor, walk_call, walk_expr, walk_exprs};
use crate::frontend::ast::{
    Call, Declaration, Expr, ExprKind, Literal, Name, Routine, Select, Statement, StatementKind,
    TypeExprKind,
};
use crate::frontend::syntax::Lowering;

pub fn report(cx: &mut Lowering, program: &[Declaration]) {
    let mut checker = VariableChecker::default();
    for declaration in program {
        if let Declaration::Variables(variables) = declaration {
            let names = variables.names.iter().map(|name| name.text.as_str());
            checker.unassigned_globals.extend(names.filter(|_| !starts_assigned(declaration)));
        }
    }
    for declaration in program {
        if let Declaration::Routine(function) = declaration {
            checker.function(function);
        }
    }
    checker.diagnostics.into_iter().for_each(|diagnostic| cx.report(diagnostic));
}

/// How control leaves a list of statements, ordered from the nearest destination to the farthest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum ControlExit {
    Continues,
    Breaks,
    Returns,
}

/// Definite-assignment analysis. A local variable is identified by the span of its declared name.
#[derive(Default)]
struct VariableChecker<'a> {
    /// The globals not yet assigned. For a global, Portugol Studio accepts any assignment earlier
    /// in the text, whether or not it runs.
    unassigned_globals: HashSet<&'a str>,
    scopes: Vec<HashMap<&'a str, Span>>,
    /// The locals that may be unassigned at this point.
    unassigned: HashSet<Span>,
    /// The locals removed from `unassigned`, in order, so that a branch's effect can be undone.
    assigned: Vec<Span>,
    diagnostics: Vec<Diagnostic>,
}

impl<'a> VariableChecker<'a> {
    fn function(&mut self, function: &'a Routine) {
        let names = function.parameters.iter().flat_map(|group| &group.names);
        self.scopes = vec![names.map(|name| (name.text.as_str(), name.span)).collect()];
        self.sequence(&function.body.statements);
    }

    fn scope(&mut self, statements: &'a [Statement]) -> ControlExit {
        self.scopes.push(HashMap::new());
        let end = self.sequence(statements);
        self.scopes.pop();
        end
    }

    fn sequence(&mut self, statements: &'a [Statement]) -> ControlExit {
        let ends: Vec<_> = statements.iter().map(|it| self.statement(&it.kind)).collect();
        ends.into_iter()
            .find(|end| *end != ControlExit::Continues)
            .unwrap_or(ControlExit::Continues)
    }

    /// Checks statements that may not run. Returns how they end and the locals that they assign.
    fn branch(&mut self, statements: &'a [Statement]) -> (ControlExit, HashSet<Span>) {
        let before = self.assigned.len();
        let end = self.scope(statements);
        let assigned: HashSet<_> = self.assigned.drain(before..).collect();
        self.unassigned.extend(&assigned);
        (end, assigned)
    }

    /// Marks as assigned the locals that every branch assigns. One of `branches` is sure to run.
    fn join(&mut self, branches: impl Iterator<Item = (ControlExit, HashSet<Span>)>) {
        let common = branches.map(|(_, assigned)| assigned).reduce(|a, b| &a & &b);
        common.into_iter().flatten().for_each(|local| self.mark_assigned(local));
    }

    fn statement(&mut self, statement: &'a StatementKind) -> ControlExit {
        match statement {
            StatementKind::Declare(declaration) => self.declare(declaration),
            StatementKind::Assign { target, value } => self.assign(target, Some(value)),
            StatementKind::Evaluate(expression) => self.visit_expr(expression),
            StatementKind::Call(call) => self.visit_call(call),
            StatementKind::If { arms, otherwise } => {
                let mut branches = Vec::new();
                for arm in arms {
                    self.visit_expr(&arm.condition);
                    branches.push(self.branch(&arm.body));
                }
                branches.push(self.branch(otherwise.as_deref().unwrap_or_default()));
                let end = branches.iter().map(|(end, _)| *end).min();
                self.join(branches.into_iter().filter(|(end, _)| *end == ControlExit::Continues));
                return end.unwrap_or(ControlExit::Continues);
            }
            StatementKind::Select(select) => self.switch(select),
            StatementKind::While { condition, body } => self.repeat(condition, body, &[]),
            StatementKind::DoWhile { body, condition } => {
                self.scope(body);
                self.visit_expr(condition);
            }
            StatementKind::Loop { setup, condition, update, body } => {
                self.scopes.push(HashMap::new());
                self.sequence(setup);
                self.repeat(condition, body, update);
                self.scopes.pop();
            }
            StatementKind::Break => return ControlExit::Breaks,
            StatementKind::Return(value) => {
                walk_exprs(self, value);
                return ControlExit::Returns;
            }
            // A statement with an error may have been meant to assign any local.
            _ => self.unassigned.clear(),
        }
        ControlExit::Continues
    }

    fn switch(&mut self, select: &'a Select) {
        self.visit_expr(&select.subject);
        let mut ways_out: Vec<_> =
            select.cases.iter().map(|case| self.branch(&case.body)).collect();
        let last = ways_out.pop().filter(|(end, _)| *end != ControlExit::Returns);
        if select.cases.iter().any(|case| case.labels.is_empty()) {
            self.join(
                ways_out.into_iter().filter(|(end, _)| *end == ControlExit::Breaks).chain(last),
            );
        }
    }

    fn repeat(&mut self, condition: &Expr, body: &'a [Statement], update: &'a [Statement]) {
        self.visit_expr(condition);
        let before = self.assigned.len();
        self.scope(body);
        self.sequence(update);
        if !matches!(condition.kind, ExprKind::Literal(Literal::Boolean(true))) {
            self.unassigned.extend(self.assigned.drain(before..));
        }
    }

    fn declare(&mut self, declaration: &'a Declaration) {
        let (names, value) = match declaration {
            Declaration::Variables(variables) => (&variables.names[..], variables.initial.as_ref()),
            Declaration::Constant { name, value, .. } => (std::slice::from_ref(name), Some(value)),
            _ => return,
        };
        walk_exprs(self, value);
        for name in names {
            self.reject_shadowing(name);
            if let Some(innermost) = self.scopes.last_mut() {
                innermost.insert(&name.text, name.span);
            }
            if !starts_assigned(declaration) {
                self.unassigned.insert(name.span);
            }
        }
    }

    /// Rejects a local that shadows an outer one. The checker reports duplicates within one scope.
    fn reject_shadowing(&mut self, name: &Name) {
        let mut outer = self.scopes.iter().rev().skip(1);
        if let Some(&first) = outer.find_map(|scope| scope.get(name.text.as_str())) {
            let error = Diagnostic::new(Naming::Duplicate { name: name.text.clone() }, name.span);
            self.diagnostics.push(error.with_label(first, NameHint::FirstDeclared));
        }
    }

    fn assign(&mut self, target: &Expr, value: Option<&Expr>) {
        walk_exprs(self, value);
        match &target.kind {
            ExprKind::Name(name) => match self.local(name) {
                Some(local) => self.mark_assigned(local),
                None => _ = self.unassigned_globals.remove(name.text.as_str()),
            },
            _ => self.visit_expr(target),
        }
    }

    /// Whether the variable may be unassigned. True only once, so that a variable gets one warning.
    fn take_unassigned(&mut self, name: &Name) -> bool {
        match self.local(name) {
            Some(local) => self.unassigned.remove(&local),
            None => self.unassigned_globals.remove(name.text.as_str()),
        }
    }

    fn local(&self, name: &Name) -> Option<Span> {
        self.scopes.iter().rev().find_map(|scope| scope.get(name.text.as_str()).copied())
    }

    fn mark_assigned(&mut self, local: Span) {
        if self.unassigned.remove(&local) {
            self.assigned.push(local);
        }
    }
}

/// Checks the variables that expressions read and assign. Statements are walked separately, since
/// checking one returns a [`ControlExit`], which a visitor's methods cannot do.
impl Visitor<'_> for VariableChecker<'_> {
    fn visit_expr(&mut self, expression: &Expr) {
        match &expression.kind {
            ExprKind::Name(name) if self.take_unassigned(name) => {
                let problem =
                    Compatibility::Unassigned { original: ORIGINAL.0, name: name.text.clone() };
                self.diagnostics.push(Diagnostic::new(problem, name.span));
            }
            // An array always has a value, so only the indices can be unassigned.
            ExprKind::Index { indices, .. } => walk_exprs(self, indices),
            ExprKind::Assignment(sides) => self.assign(&sides[0], Some(&sides[1])),
            _ => walk_expr(self, expression),
        }
    }

    fn visit_call(&mut self, call: &Call) {
        match call.name.text.as_str() {
            "leia" => call.arguments.iter().for_each(|target| self.assign(target, None)),
            _ => walk_call(self, call),
        }
    }
}

/// Whether the declared names start with a value. Arrays are zeroed, in the original too.
fn starts_assigned(declaration: &Declaration) -> bool {
    let Declaration::Variables(variables) = declaration else { return true };
    variables.initial.is_some() || matches!(variables.ty.kind, TypeExprKind::Array { .. })
}
