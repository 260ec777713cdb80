//! Walks a tree and gives each token its place, as the dialect's [`Layout`] says.

use std::ops::Range;

use super::layout::{Candidate, Layout, Placement, Rule};
use crate::base::source::fold;
use crate::frontend::syntax::{Node, Tree};

/// The node kind of a significant line end. These nodes are skipped: the layout rules place breaks.
const LINE_END: &str = "\n";

/// The node kind of the free text after the program's end, in grammars that allow it.
const EPILOGUE: &str = "trailing_text";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenRole {
    Keyword,
    /// A token that is a name, a literal or a symbol.
    Plain,
    Comment,
    /// The free text after the end of the program, taken as one token.
    Epilogue,
}

#[derive(Debug)]
pub struct PlacedToken {
    pub kind: &'static str,
    pub role: TokenRole,
    pub range: Range<usize>,
    /// How many nodes enclose the token.
    pub depth: usize,
    pub place: Placement,
    /// The indentation, in columns, of the line that the token starts. For a token in the middle of
    /// a line, the indentation of the construct that contains it.
    pub indent: usize,
    pub wants_blank_line: bool,
    /// Set if a long line may break before the token. A lower rank is a better place to break.
    pub break_rank: Option<usize>,
}

/// Lists the tokens and comments of a tree. Iterative, since a long sum is a deep tree.
pub fn of(tree: &Tree, text: &str, layout: &Layout, level: usize) -> Vec<PlacedToken> {
    let mut walk = TokenWalker {
        text,
        layout,
        level,
        parents: Vec::new(),
        tokens: Vec::new(),
        next_place: None,
        next_break_rank: None,
        owes_blank_line: false,
        after_keyword: false,
    };
    walk.enter(tree.root_node());
    while let Some(parent) = walk.parents.last_mut() {
        match parent.next_child {
            Some(child) => {
                parent.next_child = child.next_sibling();
                walk.enter(child);
            }
            None => walk.leave(),
        }
    }
    if tree.may_have(EPILOGUE) {
        gather_epilogue(&mut walk.tokens, text);
    }
    walk.tokens
}

/// Merges all that follows the program into one token, even if some of it parsed as comments.
fn gather_epilogue(tokens: &mut Vec<PlacedToken>, text: &str) {
    let last_code =
        tokens.iter().rposition(|it| matches!(it.role, TokenRole::Keyword | TokenRole::Plain));
    let start = last_code.map_or(0, |at| at + 1);
    tokens.truncate(start + 1);
    if let Some(epilogue) = tokens.get_mut(start) {
        (epilogue.role, epilogue.range.end) = (TokenRole::Epilogue, text.len());
    }
}

struct Parent<'tree> {
    kind: &'static str,
    rules: &'static [Rule],
    indent: usize,
    last_child: Option<&'static str>,
    next_child: Option<Node<'tree>>,
}

struct TokenWalker<'tree, 'a> {
    text: &'a str,
    layout: &'a Layout,
    /// The columns in one level of indentation.
    level: usize,
    parents: Vec<Parent<'tree>>,
    tokens: Vec<PlacedToken>,
    /// The placement of the next token, as set by the nodes that start at it.
    next_place: Option<Placement>,
    next_break_rank: Option<usize>,
    owes_blank_line: bool,
    after_keyword: bool,
}

impl<'tree> TokenWalker<'tree, '_> {
    fn enter(&mut self, node: Node<'tree>) {
        let kind = node.kind();
        if kind == LINE_END {
            return;
        }
        if node.is_extra() || self.layout.comment_kinds.contains(&kind) {
            self.tokens.push(self.token(node, TokenRole::Comment));
            return;
        }
        let indent = self.place(node);
        self.owes_blank_line |= self.layout.set_apart.contains(&kind);

        let is_whole = kind == "identifier" || self.layout.verbatim.contains(&kind);
        if !node.is_leaf() && !is_whole {
            let rules = self.layout.rules_for(kind);
            self.parents.push(Parent {
                kind,
                rules,
                indent,
                last_child: None,
                next_child: node.child(0),
            });
            return;
        }
        let place = self.next_place.take().unwrap_or(Placement::Spaced);
        let token = PlacedToken {
            place,
            indent,
            wants_blank_line: place.starts_line() && std::mem::take(&mut self.owes_blank_line),
            break_rank: self.next_break_rank.take(),
            ..self.token(node, self.role(node, is_whole))
        };
        self.after_keyword = token.role == TokenRole::Keyword;
        self.tokens.push(token);
    }

    fn leave(&mut self) {
        if let Some(parent) = self.parents.pop() {
            self.owes_blank_line |= self.layout.set_apart.contains(&parent.kind);
        }
    }

    /// Applies the parent's layout rules to `node`, and gives the node's indentation.
    fn place(&mut self, node: Node<'tree>) -> usize {
        let depth = self.parents.len();
        let Some((parent, ancestors)) = self.parents.split_last_mut() else { return 0 };
        let kind = node.kind();
        let previous = parent.last_child.replace(kind);
        let grandparent = ancestors.last().map(|ancestor| ancestor.kind);
        let candidate = Candidate {
            kind,
            is_named: node.is_named(),
            field: node.field_name(),
            previous,
            after_keyword: self.after_keyword,
            grandparent,
        };
        let rule = parent.rules.iter().find(|(child, _)| child.fits(&candidate));
        // A verbatim node may be just a punctuation mark, so match it by its text.
        let is_verbatim = self.layout.verbatim.contains(&kind);
        let looks = if is_verbatim { &self.text[node.byte_range()] } else { kind };
        let place = rule.map(|rule| rule.1).or_else(|| self.layout.usual_place(previous?, looks));

        // A parent's rule may put its first child on a new line, but not set the space before it.
        if previous.is_some() || place.is_some_and(Placement::starts_line) {
            self.next_place = place;
            self.next_break_rank = (place == Some(Placement::Breakable)).then_some(depth);
        }
        match place {
            Some(Placement::Indented) => parent.indent + self.level,
            Some(Placement::Outdented) => parent.indent.saturating_sub(self.level),
            Some(Placement::Hanging(columns)) => parent.indent + columns,
            _ => parent.indent,
        }
    }

    fn role(&self, node: Node, is_whole: bool) -> TokenRole {
        let text = &self.text[node.byte_range()];
        let parent = self.parents.last().map(|parent| parent.kind);
        let is_keyword_like = |&(holder, words): &(&str, &[&str])| {
            Some(holder) == parent && words.contains(&fold(text).as_str())
        };
        match node.kind() {
            EPILOGUE => TokenRole::Epilogue,
            "identifier" if self.layout.keyword_like.iter().any(is_keyword_like) => {
                TokenRole::Keyword
            }
            _ if !is_whole && text.starts_with(char::is_alphabetic) => TokenRole::Keyword,
            _ => TokenRole::Plain,
        }
    }

    fn token(&self, node: Node<'tree>, role: TokenRole) -> PlacedToken {
        PlacedToken {
            kind: node.kind(),
            role,
            range: node.byte_range(),
            depth: self.parents.len(),
            place: Placement::Spaced,
            indent: 0,
            wants_blank_line: false,
            break_rank: None,
        }
    }
}
