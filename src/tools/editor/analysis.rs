//! The tokens and the name index of a text, even one with syntax errors.

use super::highlight::{self, Highlight, HighlightKind};
use super::imports::ImportedModule;
use super::index::{EntityRole, Index, Mention, MentionTarget};
use super::indexer::build_index;
use crate::base::source::{Source, Span};
use crate::dialect::Dialect;
use crate::frontend::ast::Program;
use crate::frontend::check::check;
use crate::frontend::syntax::{
    self, EditorDraft, Examiner, LoweringOptions, Parser, SyntaxTable, Tree,
};
use crate::pipeline::environment;

/// The most lines that are dropped from the editor's repaired copy of a text because they parse but
/// cannot be lowered to the AST.
const MAX_DROPPED_LINES: usize = 4;

pub struct DocumentAnalysis {
    pub(super) text: String,
    pub(super) dialect: &'static Dialect,
    pub(super) table: &'static SyntaxTable,
    /// The tokens in source order, comments included. They cover everything but white space.
    pub(super) tokens: Vec<Highlight>,
    pub(super) index: Index,
    pub(super) imports: Vec<ImportedModule>,
    /// Whether the text was analysed as written, with no repairs.
    pub(super) is_unrepaired: bool,
}

impl DocumentAnalysis {
    pub(super) fn of(source: &Source, dialect: &'static Dialect, parser: &Parser) -> Option<Self> {
        let text = dialect.grammar.reading(source).text();
        let mut draft = EditorDraft::new(text);
        let tree = draft.repair(parser);
        let tokens = highlight::of_draft(text, &draft, tree.as_ref(), dialect);
        // Falls back on an empty program, whose index still has the predeclared names.
        let index = tree.and_then(|_| indexed(&mut draft, dialect, parser)).or_else(|| {
            let parser = Parser::new(&dialect.grammar);
            draft = EditorDraft::new("");
            draft.repair(&parser).and_then(|_| indexed(&mut draft, dialect, &parser))
        })?;
        let (table, is_unrepaired) = (dialect.grammar.table.opened_by(text), draft.text() == text);
        let mut analysis = Self {
            text: text.to_owned(),
            dialect,
            table,
            tokens,
            index,
            imports: Vec::new(),
            is_unrepaired,
        };
        analysis.load_imports(source);
        analysis.index_remaining_names();
        Some(analysis)
    }

    /// Semantic highlighting: the grammar's highlights, with each name coloured by what it refers
    /// to.
    pub fn colours(&self) -> impl Iterator<Item = Highlight> {
        self.tokens.iter().map(|&token| match self.index.mention_of(token.span) {
            Some(&Mention { target: MentionTarget::Declared(id), .. }) => {
                Highlight { kind: self.index[id].role.colour(), ..token }
            }
            Some(&Mention { target: MentionTarget::Builtin(builtin), .. })
                if token.kind.may_be_name() =>
            {
                Highlight { kind: EntityRole::of_builtin(builtin).colour(), ..token }
            }
            _ => token,
        })
    }

    /// Each mention of what is named at `offset`, and whether it is a declaration.
    pub fn references(&self, offset: u32) -> impl Iterator<Item = (Span, bool)> {
        self.index.mentions_of_name_at(offset).map(|it| (it.span, it.declares))
    }

    pub(super) fn slice(&self, span: Span) -> &str {
        self.text.get(span.range()).unwrap_or_default()
    }

    /// The tokens that end at `offset` or before it.
    pub(super) fn tokens_before(&self, offset: u32) -> &[Highlight] {
        &self.tokens[..self.tokens.partition_point(|token| token.span.end <= offset)]
    }

    /// Whether a cursor at `offset` is within a comment or a quoted text.
    pub(super) fn is_in_comment_or_text(&self, offset: u32) -> bool {
        let started = &self.tokens[..self.tokens.partition_point(|it| it.span.start < offset)];
        started.last().is_some_and(|&Highlight { span, kind }| {
            let written = self.slice(span);
            let is_open = match kind {
                HighlightKind::Comment => {
                    self.table.line_comment.is_some_and(|it| written.starts_with(it))
                }
                HighlightKind::Text => {
                    written.len() == 1 || !written.ends_with(['"', '\'', '”', '’'])
                }
                _ => return false,
            };
            offset < span.end || (offset == span.end && is_open)
        })
    }
}

/// Lowers, checks and indexes `draft`, a copy of the editor's text with its syntax errors repaired.
fn indexed(draft: &mut EditorDraft, dialect: &'static Dialect, parser: &Parser) -> Option<Index> {
    let (source, tree, mut program) = lowered(draft, parser)?;
    let imports = program.linkage.all_imports().cloned().collect();
    let model = check(&mut program, &source, &environment(&parser.deadline)).model;
    Some(Index { imports, ..build_index(&program, model, &tree, draft, dialect) })
}

fn lowered(draft: &mut EditorDraft, parser: &Parser) -> Option<(Source, Tree, Program)> {
    let options = LoweringOptions { is_draft: true, ..LoweringOptions::default() };
    for _ in 0..=MAX_DROPPED_LINES {
        let source = Source::new("", draft.text());
        let tree = Examiner::new(parser).tree(source.text())?;
        let parsed = syntax::lower(&source, &tree, parser, &options);
        let Some(fatal) = parsed.fatal else {
            return Some((source, tree, parsed.program?));
        };
        draft.drop_line(fatal.range().start);
        draft.repair(parser)?;
    }
    None
}
