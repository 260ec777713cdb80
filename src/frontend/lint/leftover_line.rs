//! The lint for a `read` whose unread line end becomes the next text: `read(idade); readln(nome)`.

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Pitfall, PitfallHint};
use crate::frontend::ast::visit::{self, Visitor};
use crate::frontend::ast::{Call, Declaration, Expr, Program, Statement, StatementKind, TypeId};
use crate::frontend::check::Model;
use crate::frontend::rules::{Builtin, Definition, Intrinsic};

pub fn check(program: &Program, model: &Model) -> Vec<Diagnostic> {
    // Only a dialect that has a `readln` has a `read` that stops before the end of the line.
    let reads_line =
        |it: &&Builtin| matches!(it.definition, Definition::Intrinsic(Intrinsic::ReadLine));
    let Some(read_line) = model.rules.builtins.iter().find(reads_line) else { return Vec::new() };
    let mut lint = LeftoverLint {
        model,
        read_line: read_line.name,
        open_line: None,
        is_second_iteration: false,
        warnings: Vec::new(),
    };
    lint.visit_block(&program.block);
    lint.warnings
}

/// A line of standard input whose end has not been read.
#[derive(Clone, Copy)]
struct OpenLine<'a> {
    read: &'a Call,
    /// Whether the program has printed a text since it read part of this input line, which shows
    /// that it expects a new line of input.
    has_prompted: bool,
}

/// Follows the statements in the order in which they run.
struct LeftoverLint<'a> {
    model: &'a Model,
    read_line: &'static str,
    /// The input line whose end is still unread on some path to this point.
    open_line: Option<OpenLine<'a>>,
    is_second_iteration: bool,
    warnings: Vec<Diagnostic>,
}

impl<'a> Visitor<'a> for LeftoverLint<'a> {
    fn visit_declaration(&mut self, declaration: &'a Declaration) {
        visit::walk_declaration(self, declaration);
        self.open_line = None;
    }

    fn visit_statement(&mut self, statement: &'a Statement) {
        use StatementKind as S;
        match &statement.kind {
            S::If { arms, otherwise } => {
                visit::walk_exprs(self, arms.iter().map(|arm| &arm.condition));
                let bodies = arms.iter().map(|arm| &arm.body[..]);
                self.visit_branches(bodies.chain([otherwise.as_deref().unwrap_or_default()]));
            }
            S::Select(select) => self.visit_branches(select.cases.iter().map(|it| &it.body[..])),
            S::While { .. } | S::Repeat { .. } | S::Count(_) => self.visit_loop(statement),
            S::Break | S::Continue | S::Return(_) | S::Goto(_) | S::Halt => self.open_line = None,
            _ => visit::walk_statement(self, statement),
        }
    }

    fn visit_call(&mut self, call: &'a Call) {
        visit::walk_call(self, call);
        let has_file = call.arguments.first().is_some_and(|it| self.model.types.holds_file(it.ty));
        match call.builtin.map(|builtin| builtin.definition) {
            Some(Definition::Intrinsic(Intrinsic::Read | Intrinsic::ReadLine)) if has_file => {
                self.open_line = None;
            }
            Some(Definition::Intrinsic(intrinsic @ (Intrinsic::Read | Intrinsic::ReadLine))) => {
                let warning = self.open_line.and_then(|line| self.reads_leftover(line, call));
                self.warnings.extend(warning);
                let line = OpenLine { read: call, has_prompted: false };
                self.open_line = (intrinsic == Intrinsic::Read).then_some(line);
            }
            Some(Definition::Intrinsic(Intrinsic::Write | Intrinsic::WriteLine)) => {
                let is_text = |it: &Expr| self.value_type(it) == TypeId::TEXT;
                let is_prompt = !has_file && call.arguments.iter().any(is_text);
                self.open_line.iter_mut().for_each(|line| line.has_prompted |= is_prompt);
            }
            // `eoln` and `eof` show that the program looks after its line ends.
            Some(_)
                if call.arguments.is_empty()
                    && call.native.is_some_and(|it| TypeId::from(it.result) == TypeId::BOOLEAN) =>
            {
                self.open_line = None;
            }
            Some(_) => {}
            // One of the program's routines may finish the line.
            None => self.open_line = None,
        }
    }
}

impl<'a> LeftoverLint<'a> {
    fn visit_branches(&mut self, branches: impl Iterator<Item = &'a [Statement]>) {
        let (before, mut after) = (self.open_line, None);
        for branch in branches {
            self.open_line = before;
            self.visit_statements(branch);
            after = after.or(self.open_line);
        }
        self.open_line = after;
    }

    /// Visits a loop twice if one iteration leaves an input line's end unread for the next. The
    /// second visit takes inner loops once, or the work would double with each level.
    fn visit_loop(&mut self, statement: &'a Statement) {
        visit::walk_statement(self, statement);
        if self.open_line.is_some() && !self.is_second_iteration {
            self.is_second_iteration = true;
            visit::walk_statement(self, statement);
            self.is_second_iteration = false;
        }
    }

    /// Warns if the read `next` gets the unread end of `line` instead of new input. Reading a
    /// number is safe, as it skips line ends. A character is often read from the same line on
    /// purpose, so that gets a warning only if a prompt was printed in between.
    fn reads_leftover(&self, line: OpenLine, next: &Call) -> Option<Diagnostic> {
        let OpenLine { read, has_prompted } = line;
        let types = [read.arguments.last()?, next.arguments.first()?].map(|it| self.value_type(it));
        let is_mistake = match types {
            [TypeId::CHARACTER, TypeId::TEXT] | [_, TypeId::CHARACTER] => has_prompted,
            [_, wanted] => wanted == TypeId::TEXT,
        };
        let read_line = self.read_line;
        let problem = Pitfall::LeftoverLineEnd { read: read.name.text.clone(), read_line };
        let warning = is_mistake.then(|| {
            Diagnostic::new(problem, read.span).with_label(next.span, PitfallHint::ReadsLeftover)
        })?;
        // With no prompt between them, the two values may be meant to share a line.
        Some(if has_prompted { warning.with_edit(read.name.span, read_line) } else { warning })
    }

    fn value_type(&self, argument: &Expr) -> TypeId {
        self.model.types.base(argument.ty)
    }
}
