//! Follows variables through the program, for two rules that the shared checker does not have:
//! a local may not hide another, and the original refuses to read one that may have no value.

use std::collections::{HashMap, HashSet};

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{NameHint, Naming, Slip};
use crate::base::source::Span;
use crate::dialects::portugol_studio::ORIGINAL;
use crate::frontend::ast::visit::{Visitor, walk_call, walk_expr, walk_exprs};
use crate::frontend::ast::{
    Call, Declaration, Expr, ExprKind, Literal, Name, Routine, Select, Statement, StatementKind,
    TypeExprKind,
};
use crate::frontend::syntax::Lowering;

pub fn report(cx: &mut Lowering, program: &[Declaration]) {
    let mut walk = Walk::default();
    for declaration in program {
        if let Declaration::Variables(variables) = declaration {
            let names = variables.names.iter().map(|name| name.text.as_str());
            walk.empty_globals.extend(names.filter(|_| !starts_filled(declaration)));
        }
    }
    for declaration in program {
        if let Declaration::Routine(function) = declaration {
            walk.function(function);
        }
    }
    walk.diagnostics.into_iter().for_each(|diagnostic| cx.report(diagnostic));
}

/// How a list of statements ends, from the way that leaves the most still to run.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum End {
    GoesOn,
    Breaks,
    Returns,
}

/// A local is known by the span of its declaration.
#[derive(Default)]
struct Walk<'a> {
    /// For these the original only asks for an assignment earlier in the text.
    empty_globals: HashSet<&'a str>,
    scopes: Vec<HashMap<&'a str, Span>>,
    /// The locals that may have no value at this point.
    empty: HashSet<Span>,
    /// What has left `empty`, in order, so that a branch can be undone.
    filled: Vec<Span>,
    diagnostics: Vec<Diagnostic>,
}

impl<'a> Walk<'a> {
    fn function(&mut self, function: &'a Routine) {
        let names = function.parameters.iter().flat_map(|group| &group.names);
        self.scopes = vec![names.map(|name| (name.text.as_str(), name.span)).collect()];
        self.sequence(&function.body.statements);
    }

    fn scope(&mut self, statements: &'a [Statement]) -> End {
        self.scopes.push(HashMap::new());
        let end = self.sequence(statements);
        self.scopes.pop();
        end
    }

    fn sequence(&mut self, statements: &'a [Statement]) -> End {
        let ends: Vec<_> = statements.iter().map(|it| self.statement(&it.kind)).collect();
        ends.into_iter().find(|end| *end != End::GoesOn).unwrap_or(End::GoesOn)
    }

    /// Walks statements that may not run, and gives the locals that they would fill.
    fn branch(&mut self, statements: &'a [Statement]) -> (End, HashSet<Span>) {
        let before = self.filled.len();
        let end = self.scope(statements);
        let filled: HashSet<_> = self.filled.drain(before..).collect();
        self.empty.extend(&filled);
        (end, filled)
    }

    /// Fills what all of `branches`, one of which is sure to run, fill.
    fn join(&mut self, branches: impl Iterator<Item = (End, HashSet<Span>)>) {
        let common = branches.map(|(_, filled)| filled).reduce(|a, b| &a & &b);
        common.into_iter().flatten().for_each(|local| self.fill(local));
    }

    fn statement(&mut self, statement: &'a StatementKind) -> End {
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
                self.join(branches.into_iter().filter(|(end, _)| *end == End::GoesOn));
                return end.unwrap_or(End::GoesOn);
            }
            StatementKind::Select(select) => self.choice(select),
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
            StatementKind::Break => return End::Breaks,
            StatementKind::Return(value) => {
                walk_exprs(self, value);
                return End::Returns;
            }
            // It may have been meant to fill anything.
            _ => self.empty.clear(),
        }
        End::GoesOn
    }

    fn choice(&mut self, select: &'a Select) {
        self.visit_expr(&select.subject);
        let mut ways_out: Vec<_> =
            select.cases.iter().map(|case| self.branch(&case.body)).collect();
        let last = ways_out.pop().filter(|(end, _)| *end != End::Returns);
        if select.cases.iter().any(|case| case.labels.is_empty()) {
            self.join(ways_out.into_iter().filter(|(end, _)| *end == End::Breaks).chain(last));
        }
    }

    fn repeat(&mut self, condition: &Expr, body: &'a [Statement], update: &'a [Statement]) {
        self.visit_expr(condition);
        let before = self.filled.len();
        self.scope(body);
        self.sequence(update);
        if !matches!(condition.kind, ExprKind::Literal(Literal::Boolean(true))) {
            self.empty.extend(self.filled.drain(before..));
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
            self.refuse_hiding(name);
            if let Some(innermost) = self.scopes.last_mut() {
                innermost.insert(&name.text, name.span);
            }
            if !starts_filled(declaration) {
                self.empty.insert(name.span);
            }
        }
    }

    /// Two declarations in one scope are the checker's to report.
    fn refuse_hiding(&mut self, name: &Name) {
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
                Some(local) => self.fill(local),
                None => _ = self.empty_globals.remove(name.text.as_str()),
            },
            _ => self.visit_expr(target),
        }
    }

    /// Tells whether the variable may have no value, and only once, so that it gets one warning.
    fn forget_emptiness(&mut self, name: &Name) -> bool {
        match self.local(name) {
            Some(local) => self.empty.remove(&local),
            None => self.empty_globals.remove(name.text.as_str()),
        }
    }

    fn local(&self, name: &Name) -> Option<Span> {
        self.scopes.iter().rev().find_map(|scope| scope.get(name.text.as_str()).copied())
    }

    fn fill(&mut self, local: Span) {
        if self.empty.remove(&local) {
            self.filled.push(local);
        }
    }
}

/// Only expressions are visited: a statement must return its [`End`], which a visitor cannot.
impl Visitor<'_> for Walk<'_> {
    fn visit_expr(&mut self, expression: &Expr) {
        match &expression.kind {
            ExprKind::Name(name) if self.forget_emptiness(name) => {
                let slip = Slip::Unassigned { original: ORIGINAL.0, name: name.text.clone() };
                self.diagnostics.push(Diagnostic::new(slip, name.span));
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

/// An array's elements start at zero in the original too.
fn starts_filled(declaration: &Declaration) -> bool {
    let Declaration::Variables(variables) = declaration else { return true };
    variables.initial.is_some() || matches!(variables.ty.kind, TypeExprKind::Array { .. })
}
