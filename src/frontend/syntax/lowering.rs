//! What every dialect needs to turn its concrete tree into the AST.

use super::{MAX_NESTING, Node, Parsed};
use crate::base::deadline::Deadline;
use crate::base::diagnostics::catalog::{Limit, Syntax};
use crate::base::diagnostics::{Category, Diagnostic};
use crate::base::source::{Source, Span, compose};
use crate::frontend::ast::{Expr, ExprKind, Literal, Name, Program, Statement, StatementKind};
use crate::frontend::rules::Operator;

/// The result of lowering a node. An error travels up to the nearest [`Lowering::statement`], or
/// else rejects the whole program.
pub type Lowered<T> = Result<T, Box<Diagnostic>>;

/// Options that change how a program is lowered.
#[derive(Clone, Copy, Debug, Default)]
pub struct LoweringOptions {
    /// Compare texts case-sensitively, in a dialect that normally ignores case.
    pub case_sensitive: bool,
    /// The program is lowered for an editor and will not run, so it needs no entry point.
    pub is_draft: bool,
}

/// The state and the helpers that a dialect uses to turn its concrete tree into the AST.
pub struct Lowering<'source> {
    source: &'source Source,
    /// The syntax errors of the lines that error recovery replaced with an `invalid` token. Each
    /// error is removed when its line is lowered.
    masked_lines: Vec<Diagnostic>,
    diagnostics: Vec<Diagnostic>,
    depth: usize,
    deadline: Deadline,
}

impl<'source> Lowering<'source> {
    pub(super) fn new(
        source: &'source Source,
        masked_lines: Vec<Diagnostic>,
        deadline: Deadline,
    ) -> Self {
        Self { source, masked_lines, diagnostics: Vec::new(), depth: 0, deadline }
    }

    pub(super) fn finish(mut self, program: Lowered<Program>) -> Parsed {
        let fatal = program.as_ref().err().map(|error| error.span);
        let program = program.map_err(|error| self.report(*error)).ok();
        let mut diagnostics = self.diagnostics;
        diagnostics.append(&mut self.masked_lines);
        diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
        Parsed { program, fatal, diagnostics }
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    pub fn text(&self, node: Node) -> &'source str {
        self.source.slice(node.span())
    }

    pub fn name(&self, node: Node) -> Name {
        Name::new(compose(self.text(node)), node.span())
    }

    pub fn integer(&self, node: Node) -> Lowered<Literal> {
        self.text(node).parse().map(Literal::Integer).map_err(|_| too_large(node))
    }

    pub fn real(&self, node: Node) -> Lowered<Literal> {
        let value = self.text(node).parse().ok().filter(|value: &f64| value.is_finite());
        value.map(Literal::Real).ok_or_else(|| too_large(node))
    }

    pub fn quoted(&self, node: Node) -> Literal {
        Literal::Text(self.between_quotes(node))
    }

    /// The text of the string literal `node`, without its quotes.
    pub fn between_quotes(&self, node: Node) -> String {
        let mut characters = self.text(node).chars();
        characters.next();
        characters.next_back();
        compose(characters.as_str())
    }

    /// Lowers each of `nodes`, up to the first error.
    pub fn each<'tree, T>(
        &mut self,
        nodes: Vec<Node<'tree>>,
        lower: impl Fn(&mut Self, Node<'tree>) -> Lowered<T>,
    ) -> Lowered<Vec<T>> {
        nodes.into_iter().map(|node| lower(self, node)).collect()
    }

    /// Runs `lower` one nesting level deeper. All recursion in a lowering must pass through here.
    pub fn nested<T>(
        &mut self,
        node: Node,
        lower: impl FnOnce(&mut Self) -> Lowered<T>,
    ) -> Lowered<T> {
        self.deadline.check()?;
        if self.depth == MAX_NESTING {
            let limit = Limit::Nesting { levels: MAX_NESTING };
            return Err(Box::new(Diagnostic::new(limit, Span::at(node.start_byte()))));
        }
        self.depth += 1;
        let result = lower(self);
        self.depth -= 1;
        result
    }

    /// Lowers a chain of binary operations such as `a + b + c`. The left operands are walked in a
    /// loop, so a long sum does not count as nesting.
    pub fn chain(
        &mut self,
        node: Node,
        operator: impl Fn(&Self, Node) -> Lowered<Operator>,
        operand: impl Fn(&mut Self, Node) -> Lowered<Expr>,
    ) -> Lowered<Expr> {
        let mut operations = Vec::new();
        let mut first = node;
        while first.kind_id() == node.kind_id() {
            operations.push(first);
            first = first.required("left")?;
        }
        let mut chain = operand(self, first)?;
        for operation in operations.into_iter().rev() {
            let meaning = operator(self, operation)?;
            let right = operand(self, operation.required("right")?)?;
            chain = chain.then(meaning, operation.required("operator")?.span(), right);
        }
        Ok(chain)
    }

    /// Makes a statement of `kind`, or an `Invalid` statement if `kind` is an error.
    pub fn statement(&mut self, node: Node, kind: Lowered<StatementKind>) -> Lowered<Statement> {
        self.deadline.check()?;
        let kind = kind.or_else(|error| self.confine(error).map(StatementKind::Invalid))?;
        Ok(Statement { kind, span: node.span() })
    }

    /// Turns an error in a block's header, such as the condition of `se`, into an `Invalid`
    /// expression, so that the block's body is kept.
    pub fn header(&mut self, expression: Lowered<Expr>) -> Lowered<Expr> {
        expression.or_else(|error| {
            let span = error.span;
            Ok(Expr::new(ExprKind::Invalid(self.confine(error)?), span))
        })
    }

    /// Takes the syntax error of the line that error recovery replaced with `node`, an `invalid`
    /// token.
    pub fn masked(&mut self, node: Node) -> Box<Diagnostic> {
        let line = self.source.line_around(node.span().start);
        let is_on_the_line =
            |error: &Diagnostic| (line.start..=line.end).contains(&error.span.start);
        match self.masked_lines.iter().position(is_on_the_line) {
            Some(index) => Box::new(self.masked_lines.remove(index)),
            // No line was masked here: the source itself contains the mask character.
            None => node.unsupported(),
        }
    }

    /// Reports an error that affects only its own statement. An exceeded limit aborts the lowering.
    fn confine(&mut self, error: Box<Diagnostic>) -> Lowered<Box<Diagnostic>> {
        if error.category() == Category::Limit {
            return Err(error);
        }
        self.report((*error).clone());
        Ok(error)
    }
}

fn too_large(number: Node) -> Box<Diagnostic> {
    Box::new(Diagnostic::new(Syntax::NumberTooLarge, number.span()))
}
