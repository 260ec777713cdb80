//! Walks a tree and gives each token its place, as the dialect's [`Layout`] says.

use std::ops::Range;

use super::layout::{Candidate, Layout, Place, Rule};
use crate::base::source::fold;
use crate::frontend::syntax::{Node, Tree};

/// What the grammars call a significant line end. The rules say again where each one goes.
const LINE_END: &str = "\n";

/// What the grammars call the text after the program's end, where they allow any.
const EPILOGUE: &str = "trailing_text";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Keyword,
    /// A name, a literal or a symbol.
    Plain,
    Comment,
    /// Whatever follows the program's end.
    Epilogue,
}

#[derive(Debug)]
pub struct Token {
    pub kind: &'static str,
    pub role: Role,
    pub range: Range<usize>,
    /// How many nodes enclose it.
    pub depth: usize,
    pub place: Place,
    /// In columns: that of the line that it starts, or else that of its construct.
    pub indent: usize,
    pub wants_blank_line: bool,
    /// Set if a long line may break before it. The lower the rank, the better the place.
    pub break_rank: Option<usize>,
}

/// The tokens and comments of a tree. It does not recurse, since a long sum is a deep tree.
pub fn of(tree: &Tree, text: &str, layout: &Layout, level: usize) -> Vec<Token> {
    let mut walk = Walk {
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

/// Makes one token of all that follows the program, though some of it may have read as comments.
fn gather_epilogue(tokens: &mut Vec<Token>, text: &str) {
    let last_code = tokens.iter().rposition(|it| matches!(it.role, Role::Keyword | Role::Plain));
    let start = last_code.map_or(0, |at| at + 1);
    tokens.truncate(start + 1);
    if let Some(epilogue) = tokens.get_mut(start) {
        (epilogue.role, epilogue.range.end) = (Role::Epilogue, text.len());
    }
}

struct Parent<'tree> {
    kind: &'static str,
    rules: &'static [Rule],
    indent: usize,
    last_child: Option<&'static str>,
    next_child: Option<Node<'tree>>,
}

struct Walk<'tree, 'a> {
    text: &'a str,
    layout: &'a Layout,
    /// The columns in one level of indentation.
    level: usize,
    parents: Vec<Parent<'tree>>,
    tokens: Vec<Token>,
    /// What the nodes that start at the next token have asked for.
    next_place: Option<Place>,
    next_break_rank: Option<usize>,
    owes_blank_line: bool,
    after_keyword: bool,
}

impl<'tree> Walk<'tree, '_> {
    fn enter(&mut self, node: Node<'tree>) {
        let kind = node.kind();
        if kind == LINE_END {
            return;
        }
        if node.is_extra() || self.layout.remarks.contains(&kind) {
            self.tokens.push(self.token(node, Role::Comment));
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
        let place = self.next_place.take().unwrap_or(Place::Spaced);
        let token = Token {
            place,
            indent,
            wants_blank_line: place.starts_line() && std::mem::take(&mut self.owes_blank_line),
            break_rank: self.next_break_rank.take(),
            ..self.token(node, self.role(node, is_whole))
        };
        self.after_keyword = token.role == Role::Keyword;
        self.tokens.push(token);
    }

    fn leave(&mut self) {
        if let Some(parent) = self.parents.pop() {
            self.owes_blank_line |= self.layout.set_apart.contains(&parent.kind);
        }
    }

    /// Applies the rules of its parent to `node`, and gives its indentation.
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
        // Text that is copied as written may be just a mark of punctuation.
        let is_verbatim = self.layout.verbatim.contains(&kind);
        let looks = if is_verbatim { &self.text[node.byte_range()] } else { kind };
        let place = rule.map(|rule| rule.1).or_else(|| self.layout.usual_place(previous?, looks));

        // The space before a first child is not its parent's to decide, but a new line may be.
        if previous.is_some() || place.is_some_and(Place::starts_line) {
            self.next_place = place;
            self.next_break_rank = (place == Some(Place::Breakable)).then_some(depth);
        }
        match place {
            Some(Place::Indented) => parent.indent + self.level,
            Some(Place::Outdented) => parent.indent.saturating_sub(self.level),
            Some(Place::Hanging(columns)) => parent.indent + columns,
            _ => parent.indent,
        }
    }

    fn role(&self, node: Node, is_whole: bool) -> Role {
        let text = &self.text[node.byte_range()];
        let parent = self.parents.last().map(|parent| parent.kind);
        let is_keyword_like = |&(holder, words): &(&str, &[&str])| {
            Some(holder) == parent && words.contains(&fold(text).as_str())
        };
        match node.kind() {
            EPILOGUE => Role::Epilogue,
            "identifier" if self.layout.keyword_like.iter().any(is_keyword_like) => Role::Keyword,
            _ if !is_whole && text.starts_with(char::is_alphabetic) => Role::Keyword,
            _ => Role::Plain,
        }
    }

    fn token(&self, node: Node<'tree>, role: Role) -> Token {
        Token {
            kind: node.kind(),
            role,
            range: node.byte_range(),
            depth: self.parents.len(),
            place: Place::Spaced,
            indent: 0,
            wants_blank_line: false,
            break_rank: None,
        }
    }
}
