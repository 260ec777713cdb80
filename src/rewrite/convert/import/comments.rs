//! The comments and blank lines of the source, which the importer consumes in source order.

use std::collections::VecDeque;

use crate::base::source::Span;
use crate::frontend::syntax::{self, descendants};
use crate::rewrite::convert::tree::{Statement, StatementKind};
use crate::rewrite::convert::{ImportVocabulary, Unit};

pub struct CommentQueue<'a> {
    text: &'a str,
    pending: VecDeque<(Span, String)>,
    /// The offset of the first token that is not a comment.
    pub start_of_code: u32,
    /// The offset of the second line of code. Comments before it belong to a header such as
    /// `program p;`.
    pub second_line: u32,
}

impl<'a> CommentQueue<'a> {
    pub fn new(unit: &Unit<'a>, vocabulary: &ImportVocabulary) -> Self {
        let source = unit.grammar.reading(unit.source);
        let text = source.text();
        let mut comments =
            Self { text, pending: VecDeque::new(), start_of_code: u32::MAX, second_line: 0 };
        let Some(tree) = syntax::concrete_tree(text, unit.grammar) else { return comments };
        let mut first_row = None;
        for (node, _) in descendants(tree.root_node()).filter(|(node, _)| node.is_leaf()) {
            let written = source.slice(node.span());
            match (vocabulary.comment)(node.kind(), written) {
                Some(words) => comments.pending.push_back((node.span(), words)),
                None if written.trim().is_empty() => {}
                None => {
                    comments.start_of_code = comments.start_of_code.min(node.span().start);
                    let row = node.start_row();
                    if comments.second_line == 0 && row > *first_row.get_or_insert(row) {
                        comments.second_line = node.span().start;
                    }
                }
            }
        }
        comments
    }

    /// Removes and returns the comments that start before `offset`, with the blank lines above
    /// them.
    pub fn before(&mut self, offset: u32) -> Vec<Statement> {
        let mut comments = Vec::new();
        while let Some((span, words)) = self.pending.pop_front_if(|(span, _)| span.start < offset) {
            comments.extend(self.blank_above(span));
            let mut is_trailing = self.follows_code(span);
            for line in lines(&words) {
                comments.push(
                    StatementKind::Comment {
                        text: line,
                        is_trailing: std::mem::take(&mut is_trailing),
                    }
                    .at(span),
                );
            }
        }
        comments
    }

    pub fn lines_before(&mut self, offset: u32) -> Vec<String> {
        let text = |comment: Statement| match comment.kind {
            StatementKind::Comment { text, .. } => Some(text),
            _ => None,
        };
        self.before(offset).into_iter().filter_map(text).collect()
    }

    /// The offset of the end of the line that holds `offset`, or of the next comment if sooner.
    pub fn line_end(&self, offset: u32) -> u32 {
        let rest = &self.text[offset as usize..];
        // Searching only as far as the next comment keeps a file of one long line from taking
        // quadratic time.
        let reach =
            self.pending.front().map_or(0, |(span, _)| span.end.saturating_sub(offset) as usize);
        offset
            + rest.as_bytes()[..reach].iter().position(|&byte| byte == b'\n').unwrap_or(reach)
                as u32
    }

    pub fn blank_above(&self, span: Span) -> Option<Statement> {
        let above = &self.text[..span.start as usize];
        (above[above.trim_end().len()..].matches('\n').count() > 1)
            .then(|| StatementKind::Blank.at(span))
    }

    fn follows_code(&self, span: Span) -> bool {
        let above = &self.text[..span.start as usize];
        let code = above.trim_end();
        !code.is_empty() && !above[code.len()..].contains('\n')
    }
}

fn lines(words: &str) -> Vec<String> {
    let lines: Vec<_> = words.trim().lines().map(|line| line.trim().to_owned()).collect();
    if lines.is_empty() { vec![String::new()] } else { lines }
}
