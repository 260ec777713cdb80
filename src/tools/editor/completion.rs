//! Code completion: the names, keywords and snippets that may be typed at the cursor.

use std::collections::HashSet;

use super::highlight::HighlightKind;
use super::index::{Entity, EntityId, EntityRole, MentionTarget};
use super::lookup::Qualifier;
use super::{DocumentAnalysis, HoverText};
use crate::base::diagnostics::{Language, Wording};
use crate::base::source::{Span, fold};
use crate::dialect::Snippet;
use crate::dialect::reference::{self, ReferenceEntry};
use crate::frontend::ast::TypeId;
use crate::frontend::syntax::{self, is_word_character};

pub struct Completion {
    pub label: String,
    pub offer: CompletionKind,
    /// A short text shown beside the completion's label, such as a type or a signature.
    pub detail: Option<String>,
    pub description: Option<HoverText>,
}

#[derive(Clone, Copy)]
pub enum CompletionKind {
    Declared(EntityRole),
    Builtin(EntityRole),
    Keyword,
    Snippet(&'static Snippet),
}

impl DocumentAnalysis {
    /// Returns the span of the partial word before `offset`, and every completion for that
    /// position. The editor filters the list as the user types.
    pub fn complete(&self, offset: u32, language: Language) -> (Span, Vec<Completion>) {
        let before = self.slice(Span { start: 0, end: offset });
        let word = Span::from(before.trim_end_matches(is_word_character).len()..before.len());
        let is_number = self.slice(word).starts_with(|first: char| first.is_ascii_digit());
        let completions = if is_number || self.is_in_comment_or_text(offset) {
            Vec::new()
        } else if self.follows_dot(word.start) {
            self.members(word.start, language)
        } else {
            self.words(word, language)
        };
        (word, completions)
    }

    fn members(&self, offset: u32, language: Language) -> Vec<Completion> {
        match self.qualifier_before(offset) {
            Some(Qualifier::Record(record)) => {
                self.fields_of(record).map(|id| self.declared(&self.index[id], language)).collect()
            }
            Some(Qualifier::Library(library)) => {
                let entries = self.entries(language).into_iter();
                let member =
                    |entry: ReferenceEntry| {
                        Some(self.predeclared(
                            entry.name.strip_prefix(&library)?.strip_prefix('.')?,
                            &entry,
                        ))
                    };
                self.imported(offset, language).chain(entries.filter_map(member)).collect()
            }
            None => Vec::new(),
        }
    }

    /// The completions for a word that follows no dot. Declared names hide built-ins of the same
    /// name, and built-ins hide keywords.
    fn words(&self, word: Span, language: Language) -> Vec<Completion> {
        let names = self.in_scope(word).map(|id| self.declared(&self.index[id], language));
        let predeclared =
            self.entries(language).into_iter().map(|entry| match entry.name.split_once('.') {
                Some((library, _)) => Completion::plain(
                    library.to_owned(),
                    CompletionKind::Builtin(EntityRole::Library),
                ),
                None => self.predeclared(entry.name, &entry),
            });
        let keywords = syntax::keywords(&self.text, &self.dialect.grammar).into_iter();
        let keywords = keywords.map(|it| Completion::plain(it.to_owned(), CompletionKind::Keyword));

        let is_upper_case = self.uses_upper_case(word);
        let mut seen = HashSet::new();
        let mut all: Vec<_> = names
            .chain(self.imported(word.start, language))
            .chain(predeclared)
            .chain(keywords)
            .collect();
        all.retain(|completion| seen.insert(self.index.key(&completion.label)));
        for completion in
            all.iter_mut().filter(|it| is_upper_case && matches!(it.offer, CompletionKind::Keyword))
        {
            completion.label = completion.label.to_uppercase();
        }
        all.extend(self.snippets(word).map(|snippet| Completion {
            detail: Some(snippet.about.text(language)),
            ..Completion::plain(snippet.label.to_owned(), CompletionKind::Snippet(snippet))
        }));
        all
    }

    /// The entities in scope at `word`, innermost first, except the one that `word` itself
    /// declares.
    fn in_scope(&self, word: Span) -> impl Iterator<Item = EntityId> {
        let mut named: Vec<_> = self.index.named.values().flatten().copied().collect();
        named.retain(|&id| {
            let entity = &self.index[id];
            entity.visible.scope.touches(word.start)
                && entity.visible.known_from <= word.start
                && entity.span.start != word.start
        });
        named.sort_by_key(|&id| (std::cmp::Reverse(self.index[id].visible.scope.start), id.0));
        self.with_scopes(word.start).flat_map(|record| self.fields_of(record)).chain(named)
    }

    fn imported(&self, offset: u32, language: Language) -> impl Iterator<Item = Completion> {
        let names = self.imported_names(offset);
        names.map(move |(module, entity)| module.analysis.declared(entity, language))
    }

    fn fields_of(&self, record: TypeId) -> impl Iterator<Item = EntityId> {
        let fields = self.index.model.types.fields(record).iter();
        fields.filter_map(move |field| self.field(record, &field.key))
    }

    /// The snippets to offer. The program skeleton is offered only in a file with no code yet.
    /// Snippets use the dialect's default keywords, so a program with keywords in another language
    /// gets none.
    fn snippets(&self, word: Span) -> impl Iterator<Item = &'static Snippet> {
        let has_code = self
            .tokens
            .iter()
            .any(|it| it.kind != HighlightKind::Comment && !it.span.touches(word.end));
        let has_their_keywords = self.table.blocks == self.dialect.grammar.table.blocks;
        let skeleton = self.dialect.skeleton.label;
        let snippets = self.dialect.snippets.iter();
        snippets
            .filter(move |snippet| has_their_keywords && !(has_code && snippet.label == skeleton))
    }

    /// Whether the program's first keyword is in upper case. If so, completed keywords are too.
    fn uses_upper_case(&self, word: Span) -> bool {
        let mut keywords = self
            .tokens
            .iter()
            .filter(|it| it.kind == HighlightKind::Keyword && !it.span.touches(word.end));
        keywords.next().is_some_and(|first| !self.slice(first.span).contains(char::is_lowercase))
    }

    fn declared(&self, entity: &Entity, language: Language) -> Completion {
        Completion {
            label: entity.name.clone(),
            offer: CompletionKind::Declared(entity.role),
            detail: self.summary(entity),
            description: Some(self.describe(entity, language)),
        }
    }

    fn predeclared(&self, label: &str, entry: &ReferenceEntry) -> Completion {
        let is_keyword = entry.role == reference::ReferenceKind::Command;
        let offer = match self.builtin(entry.name) {
            Some(MentionTarget::Builtin(builtin)) if !is_keyword => {
                CompletionKind::Builtin(EntityRole::of_builtin(builtin))
            }
            _ => CompletionKind::Keyword,
        };
        let detail = entry.signatures.first().map(|signature| signature.label.clone());
        let detail = detail.filter(|detail| fold(detail) != label);
        Completion { label: label.to_owned(), offer, detail, description: Some(entry.into()) }
    }
}

impl Completion {
    fn plain(label: String, offer: CompletionKind) -> Self {
        Self { label, offer, detail: None, description: None }
    }
}
