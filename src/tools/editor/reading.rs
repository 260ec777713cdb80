//! The tokens and the names of a text, whether or not it is sound.

use super::highlight::{self, Highlight, Kind};
use super::index::{Index, Mention, Role, Target};
use super::survey::survey;
use crate::base::source::{Source, Span};
use crate::dialect::Dialect;
use crate::frontend::ast::Program;
use crate::frontend::check::check;
use crate::frontend::syntax::{self, Draft, LoweringOptions, Parser, SyntaxTable, Tree};
use crate::pipeline::environment;

/// How many lines that parse, and that lowering still refuses, may be given up.
const MAX_DROPPED_LINES: usize = 4;

pub struct Reading {
    pub(super) text: String,
    pub(super) dialect: &'static Dialect,
    pub(super) table: &'static SyntaxTable,
    /// All of the text but its white space.
    pub(super) tokens: Vec<Highlight>,
    pub(super) index: Index,
    /// Whether the text was read as it is, with nothing left out or put in.
    pub(super) is_whole: bool,
}

impl Reading {
    pub(super) fn of(source: &Source, dialect: &'static Dialect, parser: &Parser) -> Option<Self> {
        let text = source.text();
        let mut draft = Draft::new(text);
        let tree = draft.mend(parser);
        let tokens = highlight::of_draft(text, &draft, tree.as_ref(), dialect);
        // Even an empty program tells what is predeclared.
        let index = tree.and_then(|_| indexed(&mut draft, dialect, parser)).or_else(|| {
            let parser = Parser::new(&dialect.grammar);
            draft = Draft::new("");
            draft.mend(&parser).and_then(|_| indexed(&mut draft, dialect, &parser))
        })?;
        let (table, is_whole) = (dialect.grammar.table.opened_by(text), draft.text() == text);
        let mut reading = Self { text: text.to_owned(), dialect, table, tokens, index, is_whole };
        reading.mention_the_rest();
        Some(reading)
    }

    /// The colours of the grammar, with each name in that of what it stands for.
    pub fn colours(&self) -> impl Iterator<Item = Highlight> {
        self.tokens.iter().map(|&token| match self.index.mention_of(token.span) {
            Some(&Mention { target: Target::Declared(id), .. }) => {
                Highlight { kind: self.index[id].role.colour(), ..token }
            }
            Some(&Mention { target: Target::Builtin(builtin), .. }) if token.kind.may_name() => {
                Highlight { kind: Role::of_builtin(builtin).colour(), ..token }
            }
            _ => token,
        })
    }

    /// Each mention of what is named at `offset`, and whether it is a declaration.
    pub fn references(&self, offset: u32) -> impl Iterator<Item = (Span, bool)> {
        self.index.mentions_like(offset).map(|it| (it.span, it.declares))
    }

    pub(super) fn slice(&self, span: Span) -> &str {
        self.text.get(span.range()).unwrap_or_default()
    }

    /// The tokens that end at `offset` or before it.
    pub(super) fn tokens_before(&self, offset: u32) -> &[Highlight] {
        &self.tokens[..self.tokens.partition_point(|token| token.span.end <= offset)]
    }

    /// Whether a cursor at `offset` is within a comment or a quoted text.
    pub(super) fn is_in_prose(&self, offset: u32) -> bool {
        let started = &self.tokens[..self.tokens.partition_point(|it| it.span.start < offset)];
        started.last().is_some_and(|&Highlight { span, kind }| {
            let written = self.slice(span);
            let is_open = match kind {
                Kind::Comment => self.table.line_comment.is_some_and(|it| written.starts_with(it)),
                Kind::Text => written.len() == 1 || !written.ends_with(['"', '\'', '”', '’']),
                _ => return false,
            };
            offset < span.end || (offset == span.end && is_open)
        })
    }
}

/// The names of a draft that parses.
fn indexed(draft: &mut Draft, dialect: &'static Dialect, parser: &Parser) -> Option<Index> {
    let (source, tree, mut program) = lowered(draft, parser)?;
    let model = check(&mut program, &source, &environment(&parser.deadline)).model;
    Some(survey(&program, model, &tree, draft, dialect))
}

fn lowered(draft: &mut Draft, parser: &Parser) -> Option<(Source, Tree, Program)> {
    let options = LoweringOptions { is_draft: true, ..LoweringOptions::default() };
    for _ in 0..=MAX_DROPPED_LINES {
        let source = Source::new("", draft.text());
        let parsed = syntax::parse(&source, parser, &options);
        let Some(fatal) = parsed.fatal else {
            return Some((source, parsed.tree?, parsed.program?));
        };
        draft.drop_line(fatal.range().start);
        draft.mend(parser)?;
    }
    None
}
