//! Lints for layout that contradicts structure, in dialects where a body is a single statement.
//!
//! They read only the AST and the text, so they also work on a program that was not checked.

use std::iter::successors;

use super::indentation::{Column, start_on_same_line, starts_line};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{LayoutContradiction, Pitfall, PitfallHint};
use crate::base::source::{Source, Span, fold};
use crate::frontend::ast::visit::{self, Visitor};
use crate::frontend::ast::{Expr, ExprKind, ForElement, Program, Statement, StatementKind};

/// The warnings about `program`'s layout, in source order.
pub fn misleading_layout(program: &Program, source: &Source) -> Vec<Diagnostic> {
    let Some([opener, closer]) = program.rules.spelling.block else { return Vec::new() };
    let mut lint = LayoutLint { source, opener, closer, warnings: Vec::new() };
    lint.visit_block(&program.block);
    lint.warnings.sort_by_key(|warning| warning.span);
    lint.warnings.dedup_by_key(|warning| warning.span);
    lint.warnings
}

struct LayoutLint<'a> {
    source: &'a Source,
    opener: &'static str,
    closer: &'static str,
    warnings: Vec<Diagnostic>,
}

/// The last clause of an `if`, a loop or a `with`: a header and the body that it governs.
#[derive(Clone, Copy)]
struct Clause<'a> {
    statement: &'a Statement,
    /// The `else` that opens the clause, in `else` and in `else if`.
    else_keyword: Option<Span>,
    /// The header's last expression; `None` for a plain `else`.
    header: Option<&'a Expr>,
    body: &'a [Statement],
}

impl<'a> Clause<'a> {
    fn last_of(statement: &'a Statement) -> Option<Self> {
        let (else_keyword, header, body) = match &statement.kind {
            StatementKind::If { arms, otherwise: Some(body) } => {
                (Some(arms.last()?.else_keyword?), None, body)
            }
            StatementKind::If { arms, otherwise: None } => {
                let (last, earlier) = arms.split_last()?;
                (earlier.last().and_then(|arm| arm.else_keyword), Some(&last.condition), &last.body)
            }
            StatementKind::While { condition, body }
            | StatementKind::Loop { condition, body, .. } => (None, Some(condition), body),
            StatementKind::Count(count) => (None, Some(&count.last), &count.body),
            StatementKind::For(for_loop) => {
                let (ForElement::Value(last)
                | ForElement::Each(last)
                | ForElement::Step { limit: last, .. }
                | ForElement::While { condition: last, .. }) = for_loop.elements.last()?;
                (None, Some(last), &for_loop.body)
            }
            StatementKind::With(with) => (None, Some(&with.record), &with.body),
            _ => return None,
        };
        Some(Self { statement, else_keyword, header, body })
    }

    /// The clauses that end where `statement` does, outermost first: both of those in
    /// `for i := 1 to n do if odd(i) then write(i)`.
    fn trailing(statement: &'a Statement) -> impl Iterator<Item = Self> {
        successors(Self::last_of(statement), |clause| Self::last_of(clause.bare_body()?))
    }

    /// The body, if it is one statement with no `begin` and `end` around it.
    fn bare_body(&self) -> Option<&'a Statement> {
        self.body.last().filter(|last| {
            last.span.end == self.statement.span.end
                && !matches!(last.kind, StatementKind::Block(_))
        })
    }

    /// The span that starts the clause: its `else` keyword if it has one, or else its statement.
    fn start(&self) -> Span {
        self.else_keyword.unwrap_or(self.statement.span)
    }

    /// Whether this is an `if` that has no `else` yet.
    fn is_open_if(&self) -> bool {
        matches!(self.statement.kind, StatementKind::If { otherwise: None, .. })
    }
}

impl<'a> Visitor<'a> for LayoutLint<'a> {
    fn visit_statements(&mut self, statements: &'a [Statement]) {
        for (index, statement) in statements.iter().enumerate() {
            let (before, after) = (&statements[..index], &statements[index + 1..]);
            self.warnings.extend(self.dangling_else(statement));
            let warning = self
                .empty_body(statement, after)
                .or_else(|| self.outside_body(before, statement, after.first()?));
            self.warnings.extend(warning);
        }
        visit::walk_statements(self, statements);
    }

    /// Skips expressions, since they contain no statements to lint.
    fn visit_expr(&mut self, _: &'a Expr) {}
}

impl LayoutLint<'_> {
    /// Warns of `if n > 0 then; writeln(n)`. A loop may be empty on purpose, as in
    /// `while not keypressed do;`, so it needs a sign that what comes `after` was to be its body.
    fn empty_body(&self, statement: &Statement, after: &[Statement]) -> Option<Diagnostic> {
        let next = after.first()?;
        let clause = Clause::trailing(statement).last()?;
        let semicolon = self.semicolon_for_body(&clause)?;
        if self.has_word_between(statement, next, self.closer) {
            return None;
        }
        let is_indented = |it: &Statement| {
            starts_line(self.source, it.span)
                && Column::of(self.source, it.span) > Column::of_line(self.source, clause.start())
        };
        let is_block = self.has_word_between(statement, next, self.opener)
            || matches!(next.kind, StatementKind::Block(_));
        let is_laid_out_as_body = is_block || is_indented(next);
        if !(is_laid_out_as_body || clause.is_open_if() || uses_counter(next, clause.statement)) {
            return None;
        }
        let keyword = self.keyword(&clause);
        let warning = Diagnostic::new(Pitfall::EmptyBody { keyword: keyword.clone() }, semicolon)
            .with_label(self.first_line(next), PitfallHint::IsOutside { keyword });
        // Several indented statements would also need a `begin`.
        let is_sure = is_block || (is_laid_out_as_body && !after.get(1).is_some_and(is_indented));
        Some(if is_sure { warning.with_edit(semicolon, "") } else { warning })
    }

    /// The `;` right after the clause's `then`, `do` or `else`.
    fn semicolon_for_body(&self, clause: &Clause) -> Option<Span> {
        let header = clause.header.map(|it| it.span).or(clause.else_keyword)?;
        let end = clause.statement.span.end;
        if !clause.body.is_empty() {
            return None;
        }
        // More than one word after the header is an empty `begin end`.
        let keyword = self.source.slice(Span { start: header.end, end }).trim_start();
        let rest = self.source.text().get(end as usize..)?.trim_start();
        let start = self.source.text().len() - rest.len();
        (keyword.chars().all(char::is_alphabetic) && rest.starts_with(';'))
            .then(|| Span::from(start..start + 1))
    }

    /// Warns of a `next` statement that is laid out as the second one of a bare body:
    ///
    /// ```text
    /// for i := 1 to 3 do
    ///   readln(n);
    ///   soma := soma + n;
    /// ```
    fn outside_body(
        &self,
        before: &[Statement],
        statement: &Statement,
        next: &Statement,
    ) -> Option<Diagnostic> {
        let source = self.source;
        let (clause, body) = Clause::trailing(statement)
            .filter_map(|clause| Some((clause, clause.bare_body()?)))
            .filter(|(clause, body)| self.continues_body(clause, body, next))
            .last()?;
        if starts_line(source, next.span) {
            let column = Column::of(source, next.span);
            let is_deeper = column > Column::of_line(source, statement.span);
            // If the list starts as deep and still is, it is the header that is out of line.
            let is_as_deep = |it: &Statement| Column::of_line(source, it.span) >= column;
            let is_margin =
                before.first().is_some_and(is_as_deep) && before.last().is_some_and(is_as_deep);
            if !is_deeper || is_margin {
                return None;
            }
        }
        let Self { opener, closer, .. } = *self;
        if matches!(next.kind, StatementKind::Label(_))
            || [opener, closer].iter().any(|word| self.has_word_between(statement, next, word))
        {
            return None;
        }
        let keyword = self.keyword(&clause);
        let contradiction = LayoutContradiction::OutsideBody { keyword: keyword.clone() };
        let warning =
            Diagnostic::new(Pitfall::MisleadingLayout { contradiction }, self.first_line(next))
                .with_label(
                    self.first_line(body),
                    PitfallHint::OnlyBody { keyword: keyword.clone() },
                );
        Some(warning.with_hint(PitfallHint::GroupStatements { keyword, opener, closer }))
    }

    /// Whether `next` is indented like `body`, or is beside it on a line below the header.
    fn continues_body(&self, clause: &Clause, body: &Statement, next: &Statement) -> bool {
        let source = self.source;
        if !starts_line(source, next.span) {
            return start_on_same_line(source, body.span, next.span)
                && starts_line(source, body.span);
        }
        let column = Column::of(source, next.span);
        column > Column::of_line(source, clause.start())
            && (column == Column::of(source, body.span)
                || start_on_same_line(source, clause.start(), body.span))
    }

    /// Warns of an `else` that is lined up with `statement`, but belongs to an `if` inside it:
    ///
    /// ```text
    /// if n >= 0 then
    ///   if n > 100 then writeln('grande')
    /// else writeln('negativo')
    /// ```
    fn dangling_else(&self, statement: &Statement) -> Option<Diagnostic> {
        let source = self.source;
        let mut clauses = Clause::trailing(statement);
        let outer = clauses.next().filter(Clause::is_open_if)?;
        let (inner, else_keyword) = clauses.find_map(|Clause { statement: inner, .. }| {
            let StatementKind::If { arms, .. } = &inner.kind else { return None };
            let stray = arms.iter().filter_map(|arm| arm.else_keyword).find(|&keyword| {
                let column = Column::of_line(source, keyword);
                !start_on_same_line(source, inner.span, keyword)
                    && column == Column::of_line(source, outer.start())
                    && column < Column::of(source, inner.span)
            })?;
            Some((inner, stray))
        })?;
        let Self { opener, closer, .. } = *self;
        let (otherwise, test) = (source.slice(else_keyword).to_owned(), self.keyword(&outer));
        let contradiction =
            LayoutContradiction::DanglingElse { otherwise: otherwise.clone(), test: test.clone() };
        let warning = Diagnostic::new(Pitfall::MisleadingLayout { contradiction }, else_keyword)
            .with_label(
                self.first_word(outer.start()).to(outer.header?.span),
                PitfallHint::LinedUpWith,
            )
            .with_label(self.first_word(inner.span), PitfallHint::BelongsTo);
        Some(warning.with_hint(PitfallHint::EncloseInner { otherwise, test, opener, closer }))
    }

    /// The word by which a message names the clause, as the student wrote it.
    fn keyword(&self, clause: &Clause) -> String {
        let start = if clause.header.is_some() { clause.statement.span } else { clause.start() };
        self.source.slice(self.first_word(start)).to_owned()
    }

    fn first_word(&self, span: Span) -> Span {
        let length = words(self.source.slice(span)).next().map_or(0, str::len);
        Span { end: span.start + length as u32, ..span }
    }

    fn first_line(&self, statement: &Statement) -> Span {
        let Span { start, end } = statement.span;
        Span { start, end: end.min(self.source.line_around(start).end) }
    }

    /// Whether `word`, such as `begin` or `end`, is in the source between two adjacent statements.
    /// The AST cannot tell, since it flattens compound statements.
    fn has_word_between(&self, first: &Statement, second: &Statement, word: &str) -> bool {
        let gap = self.source.slice(Span { start: first.span.end, end: second.span.start });
        words(&fold(gap)).any(|it| it == fold(word))
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| !character.is_alphabetic())
}

/// Whether `statement` mentions the counter of `counted_loop`, and is not itself a loop with that
/// same counter.
fn uses_counter(statement: &Statement, counted_loop: &Statement) -> bool {
    struct Mentions<'a> {
        name: &'a str,
        is_found: bool,
    }

    impl Visitor<'_> for Mentions<'_> {
        fn visit_expr(&mut self, expression: &Expr) {
            self.is_found |= matches!(&expression.kind, ExprKind::Name(it) if it.text == self.name);
            visit::walk_expr(self, expression);
        }
    }

    let Some(name) = counter(counted_loop).filter(|&it| counter(statement) != Some(it)) else {
        return false;
    };
    let mut mentions = Mentions { name, is_found: false };
    mentions.visit_statement(statement);
    mentions.is_found
}

/// The name of the counter, if `statement` is a `for` loop over a single range.
fn counter(statement: &Statement) -> Option<&str> {
    let counter = match &statement.kind {
        StatementKind::Count(count) => &count.counter,
        StatementKind::For(it) if matches!(it.elements[..], [ForElement::Step { .. }]) => {
            &it.variable
        }
        _ => return None,
    };
    Some(&counter.variable()?.text)
}
