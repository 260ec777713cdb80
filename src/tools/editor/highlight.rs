//! Syntax highlighting. Uses the grammar's highlight query, and falls back on a simple scanner
//! wherever the grammar could not parse the text.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use tree_sitter::{Query, QueryCursor, StreamingIterator, Tree};

use super::scan::{ScannedKind, ScannedToken, scan};
use crate::base::source::{Span, fold};
use crate::dialect::Dialect;
use crate::frontend::syntax::{self, EditorDraft, MAX_NESTING, SyntaxTable};

/// How deep in the syntax tree the highlighting query looks. A query takes time quadratic in the
/// depth, and a long sum is a deep tree.
const MAX_QUERY_DEPTH: u32 = 4 * MAX_NESTING as u32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HighlightKind {
    Keyword,
    Type,
    Function,
    Variable,
    Parameter,
    Field,
    Constant,
    Library,
    Label,
    Number,
    Text,
    Comment,
    Operator,
    Punctuation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Highlight {
    /// The token's span, which is never empty. A comment's span may cover several lines.
    pub span: Span,
    pub kind: HighlightKind,
}

/// Highlights any text, even one with syntax errors. The spans are sorted and do not overlap.
#[cfg(any(test, feature = "browser"))]
pub fn highlight(text: &str, dialect: &'static Dialect) -> Vec<Highlight> {
    let mut draft = EditorDraft::new(text);
    let tree = draft.repair(&syntax::Parser::new(&dialect.grammar));
    of_draft(text, &draft, tree.as_ref(), dialect)
}

/// Highlights `text`, given its repaired `draft` and the draft's syntax tree.
pub(super) fn of_draft(
    text: &str,
    draft: &EditorDraft,
    tree: Option<&Tree>,
    dialect: &Dialect,
) -> Vec<Highlight> {
    let mut captured = tree.map(|tree| captures(tree, draft.text(), dialect)).unwrap_or_default();
    captured.retain_mut(|highlight| {
        highlight.span = draft.original(highlight.span);
        highlight.span.start < highlight.span.end
    });
    FallbackHighlighter::new(text, dialect).fill(captured)
}

impl HighlightKind {
    /// Whether a token of this kind may be a name.
    pub(super) fn may_be_name(self) -> bool {
        use HighlightKind::*;
        matches!(self, Type | Function | Variable | Parameter | Field | Constant | Library | Label)
    }

    fn of_capture(name: &str) -> Option<Self> {
        Some(match name.split_once('.').unwrap_or((name, "")) {
            ("keyword", _) => Self::Keyword,
            ("type", _) => Self::Type,
            ("function", _) => Self::Function,
            ("variable", "parameter") => Self::Parameter,
            ("variable", _) => Self::Variable,
            ("property", _) => Self::Field,
            ("constant", _) => Self::Constant,
            ("module", _) => Self::Library,
            ("label", _) => Self::Label,
            ("number", _) => Self::Number,
            ("string", _) => Self::Text,
            ("comment", _) => Self::Comment,
            ("operator", _) => Self::Operator,
            ("punctuation", _) => Self::Punctuation,
            _ => return None,
        })
    }
}

fn captures(tree: &Tree, text: &str, dialect: &Dialect) -> Vec<Highlight> {
    let Some(query) = query_of(dialect) else { return Vec::new() };
    let kinds: Vec<_> =
        query.capture_names().iter().map(|name| HighlightKind::of_capture(name)).collect();
    let mut cursor = QueryCursor::new();
    cursor.set_max_start_depth(Some(MAX_QUERY_DEPTH));
    let mut found = Vec::new();
    cursor.matches(query, tree.root_node(), text.as_bytes()).for_each(|each| {
        found.extend(each.captures().iter().filter_map(|capture| {
            let span = Span::from(capture.node.byte_range());
            let highlight = Highlight { span, kind: kinds[capture.index as usize]? };
            Some((highlight, each.pattern_index))
        }));
    });
    // Where captures overlap, the outer node wins; on the same node, the later pattern wins.
    found.sort_unstable_by_key(|(it, pattern)| (it.span.start, Reverse((it.span.end, *pattern))));
    found.dedup_by(|(next, _), (kept, _)| next.span.start < kept.span.end);
    found.into_iter().map(|(highlight, _)| highlight).collect()
}

/// The dialect's highlight query. Compiling one is slow, so it is cached for the whole process.
fn query_of(dialect: &Dialect) -> Option<&'static Query> {
    static COMPILED: Mutex<Vec<(&str, &Query)>> = Mutex::new(Vec::new());
    let mut compiled = COMPILED.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(&(_, query)) = compiled.iter().find(|(name, _)| *name == dialect.name) {
        return Some(query);
    }
    let query =
        Box::leak(Box::new(Query::new(&dialect.grammar.language(), dialect.highlights).ok()?));
    compiled.push((dialect.name, query));
    Some(query)
}

/// The fallback highlighter, which classifies tokens by their spelling alone.
struct FallbackHighlighter<'a> {
    text: &'a str,
    table: &'static SyntaxTable,
    keywords: Vec<&'static str>,
}

impl<'a> FallbackHighlighter<'a> {
    fn new(text: &'a str, dialect: &Dialect) -> Self {
        let table = dialect.grammar.table.opened_by(text);
        Self { text, table, keywords: syntax::keywords(text, &dialect.grammar) }
    }

    /// Returns the `known` highlights, with guessed ones in the gaps between them.
    fn fill(&self, known: Vec<Highlight>) -> Vec<Highlight> {
        let mut all = Vec::with_capacity(known.len());
        let mut covered = 0;
        for highlight in known {
            all.extend(self.guesses(covered..highlight.span.range().start));
            all.push(highlight);
            covered = highlight.span.range().end;
        }
        all.extend(self.guesses(covered..self.text.len()));
        all
    }

    fn guesses(&self, gap: Range<usize>) -> impl Iterator<Item = Highlight> {
        scan(&self.text[..gap.end], gap.start, self.table)
            .filter_map(|it| Some(Highlight { kind: self.kind(&it)?, span: it.range.into() }))
    }

    fn kind(&self, token: &ScannedToken) -> Option<HighlightKind> {
        let written = &self.text[token.range.clone()];
        Some(match token.kind {
            ScannedKind::LineEnd => return None,
            ScannedKind::Comment => HighlightKind::Comment,
            ScannedKind::Text => HighlightKind::Text,
            ScannedKind::Number => HighlightKind::Number,
            ScannedKind::Word => self.word_kind(&fold(written), &self.text[token.range.end..]),
            ScannedKind::Symbol if "()[]{},;:.".contains(written) => HighlightKind::Punctuation,
            ScannedKind::Symbol => HighlightKind::Operator,
        })
    }

    fn word_kind(&self, word: &str, rest: &str) -> HighlightKind {
        if self.table.declarations.as_ref().is_some_and(|words| words.types.contains(&word)) {
            HighlightKind::Type
        } else if self.table.operators.contains(&word) {
            HighlightKind::Operator
        } else if self.keywords.contains(&word) {
            HighlightKind::Keyword
        } else if rest.trim_start_matches(syntax::is_blank).starts_with('(') {
            HighlightKind::Function
        } else {
            HighlightKind::Variable
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::source::Source;
    use crate::pipeline::{detect, registry};

    fn kind_at(text: &str, token: &str) -> Option<HighlightKind> {
        let source = Source::new("", text);
        let highlights = highlight(text, detect(&source).unwrap());
        assert!(highlights.is_sorted_by(|first, next| first.span.end <= next.span.start));
        highlights.iter().find(|it| source.slice(it.span) == token).map(|it| it.kind)
    }

    #[test]
    fn every_query_compiles_and_names_only_known_kinds() {
        for &dialect in registry::all() {
            let names = query_of(dialect).unwrap().capture_names();
            assert!(
                names.iter().all(|name| HighlightKind::of_capture(name).is_some()),
                "{names:?}"
            );
        }
    }

    #[test]
    fn a_syntax_error_leaves_the_colours() {
        for line in ["x := 1.5", "x := := 1.5 ("] {
            let text =
                format!("program p; var x: real; {{ a\nb }}\nbegin\n{line};\nwrite('é') end.");
            assert_eq!(kind_at(&text, "begin"), Some(HighlightKind::Keyword));
            assert_eq!(kind_at(&text, "real"), Some(HighlightKind::Type));
            assert_eq!(kind_at(&text, "{ a\nb }"), Some(HighlightKind::Comment));
            assert_eq!(kind_at(&text, "1.5"), Some(HighlightKind::Number));
            assert_eq!(kind_at(&text, "write"), Some(HighlightKind::Function));
            assert_eq!(kind_at(&text, "'é'"), Some(HighlightKind::Text));
            assert_eq!(kind_at(&text, ":="), Some(HighlightKind::Operator));
        }
    }
}
