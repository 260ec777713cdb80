//! The nodes and edges of declarations, choices and jumps.

use super::Builder;
use crate::frontend::ast::visit::{self, Visitor};
use crate::frontend::ast::{
    Arm, Call, Declaration, Expr, ExprKind, Name, Select, Statement, StatementKind, TypeExpr,
    TypeExprKind,
};
use crate::frontend::flow::graph::Way;
use crate::frontend::flow::{Access, Step, Test};
use crate::frontend::rules::CaseSemantics;

impl<'a> Visitor<'a> for Builder<'a> {
    fn visit_declaration(&mut self, declaration: &'a Declaration) {
        match declaration {
            Declaration::Routine(it) => self.pending.push_back((Some(&it.name), &it.body)),
            Declaration::Switch { targets, .. } => targets.iter().for_each(|it| self.defer(it)),
            Declaration::Forward(_) => {}
            _ => visit::walk_declaration(self, declaration),
        }
        let (Declaration::Variables(variables) | Declaration::Own(variables)) = declaration else {
            return;
        };
        let is_static = matches!(declaration, Declaration::Own(_));
        self.graph.declarations.push((variables, is_static));
        for name in variables.names.iter().filter(|_| !is_static) {
            let initial = variables.initial.as_ref();
            self.push(initial.map_or(Step::Declare(name), |value| Step::Assigned(name, value)));
        }
    }

    /// Visits only the types that can hold array bounds, since those may read variables.
    fn visit_type(&mut self, ty: &'a TypeExpr) {
        use TypeExprKind::{Array, Length, Range, Record};
        if matches!(ty.kind, Range { .. } | Length(_) | Array { .. } | Record(_)) {
            visit::walk_type(self, ty);
        }
    }

    fn visit_statements(&mut self, statements: &'a [Statement]) {
        let list = self.next_node();
        self.current.depth += 1;
        for statement in statements {
            let labels = self.current.labels.len();
            let node = self.push(Step::Join);
            self.visit_statement(statement);
            let has_label = self.current.labels.len() > labels;
            self.graph.steps[node] = Step::Statement { statement, list, has_label };
        }
        self.current.depth -= 1;
    }

    fn visit_statement(&mut self, statement: &'a Statement) {
        match &statement.kind {
            StatementKind::Assign { target, value } => self.assign(target, value),
            StatementKind::AssignAll { targets, value } => {
                if let Some((last, others)) = targets.split_last() {
                    self.assign(last, value);
                    others.iter().for_each(|target| self.write(target, Access::Set));
                }
            }
            StatementKind::If { arms, otherwise } => self.conditional(arms, otherwise.as_deref()),
            StatementKind::Select(select) => self.select(select),
            StatementKind::While { condition, body } => {
                self.test_first(statement, condition, body, &[]);
            }
            StatementKind::Loop { setup, condition, update, body } => {
                self.visit_statements(setup);
                self.test_first(statement, condition, body, update);
            }
            StatementKind::DoWhile { body, condition } => {
                self.test_last(statement, body, Some(condition), true);
            }
            StatementKind::Repeat { body, until } => {
                self.test_last(statement, body, until.as_ref(), false);
            }
            StatementKind::Count(count) => self.count(statement, count),
            StatementKind::For(for_loop) => self.for_loop(statement, for_loop),
            StatementKind::With(with) => {
                self.write(&with.record, Access::Set);
                self.visit_statements(&with.body);
            }
            StatementKind::Label(name) => self.label(name),
            StatementKind::Goto(_) | StatementKind::Halt | StatementKind::Return(_) => {
                visit::walk_statement(self, statement);
                self.jump(&statement.kind);
            }
            StatementKind::Break if self.current.breaks.is_some() => {
                let ends_case = self.current.case_depth == Some(self.current.depth);
                let node = self.push(Step::Break { ends_case });
                self.current.breaks.get_or_insert_default().push(node);
                self.current.last = None;
            }
            StatementKind::Continue => self.current.continues.extend(self.current.last.take()),
            StatementKind::Invalid(_) => _ = self.push(Step::Unknown),
            _ => visit::walk_statement(self, statement),
        }
    }

    /// Visits an expression whose value is read. The target of an assignment does not come here.
    fn visit_expr(&mut self, expression: &'a Expr) {
        match &expression.kind {
            ExprKind::Name(name) => self.access(name, Access::Read),
            ExprKind::Assignment(sides) => self.assign(&sides[0], &sides[1]),
            ExprKind::Update(update) => self.update(update),
            // The variable may be read or written through the pointer at any later time.
            ExprKind::Address(variable) => self.write(variable, Access::Lend),
            _ => visit::walk_expr(self, expression),
        }
    }

    fn visit_call(&mut self, call: &'a Call) {
        self.call(call);
    }
}

impl<'a> Builder<'a> {
    fn conditional(&mut self, arms: &'a [Arm], otherwise: Option<&'a [Statement]>) {
        let (choice, mut ends) = (self.open_choice(), Vec::new());
        for Arm { condition, body, .. } in arms {
            self.visit_expr(condition);
            let tested = self.current.last;
            self.push(Step::Outcome(Test::Arm(condition), true));
            self.push(Step::Branch { choice, way: Way::Arm(condition) });
            self.visit_statements(body);
            ends.extend(self.current.last);
            self.fork(tested, Step::Outcome(Test::Arm(condition), false));
        }
        if let Some(Arm { condition, .. }) = arms.last() {
            let way = otherwise.map_or(Way::NoArm(condition), |_| Way::Otherwise(condition));
            self.push(Step::Branch { choice, way });
        }
        self.visit_statements(otherwise.unwrap_or_default());
        self.graph.choices[choice].end = self.join(ends);
    }

    /// Builds a switch as a chain of tests, followed by the bodies of its cases.
    fn select(&mut self, Select { subject, cases }: &'a Select) {
        let (choice, mut ends) = (self.open_choice(), Vec::new());
        self.visit_expr(subject);
        let mut matches = Vec::new();
        for case in cases {
            matches.push((!case.labels.is_empty()).then(|| {
                for label in &case.labels {
                    visit::walk_exprs(self, [&label.first].into_iter().chain(&label.last));
                }
                let (test, tested) = (Test::Case(subject, case), self.current.last);
                let matched = self.push(Step::Outcome(test, true));
                self.fork(tested, Step::Outcome(test, false));
                matched
            }));
        }
        if matches.iter().all(Option::is_some) {
            ends.push(self.push(Step::Branch { choice, way: Way::NoCase(subject) }));
        }
        let unmatched = self.current.last.take();
        let falls_through = self.model.rules.case_semantics == CaseSemantics::FallThrough;
        let mut bodies = |this: &mut Self| {
            for (case, matched) in cases.iter().zip(&matches) {
                let above = this.current.last;
                let way = Way::Case(subject, case);
                this.fork(matched.or(unmatched), Step::Branch { choice, way });
                match falls_through {
                    true => _ = this.join(above),
                    false => ends.extend(above),
                }
                this.visit_statements(&case.body);
            }
        };
        if falls_through {
            let breaks = self.breakable(Some(self.current.depth + 1), bodies);
            ends.extend(breaks);
        } else {
            bodies(self);
        }
        self.graph.choices[choice].end = self.join(ends);
    }

    fn open_choice(&mut self) -> usize {
        let start = self.next_node();
        self.graph.choices.push(start..start);
        self.graph.choices.len() - 1
    }

    /// Adds a label. Besides the gotos that name it, a computed jump or another routine may reach it.
    fn label(&mut self, name: &Name) {
        let above = self.current.last;
        self.fork(Some(self.current.entry), Step::Unknown);
        let node = self.join(above);
        self.current.labels.extend(name.symbol.map(|label| (label, node)));
    }

    fn jump(&mut self, jump: &StatementKind) {
        let current = &mut self.current;
        let source = current.last.take();
        current.jumps += 1;
        match jump {
            StatementKind::Return(None) => current.returns.extend(source),
            StatementKind::Return(Some(_)) => {}
            _ => self.graph.calls_may_leave |= current.routine.is_some(),
        }
        if let StatementKind::Goto(Expr { kind: ExprKind::Name(label), .. }) = jump {
            current.gotos.extend(source.zip(label.symbol));
        }
    }
}
