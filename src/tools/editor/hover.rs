//! Hover text: the declaration of a name and a sentence about it.

use super::DocumentAnalysis;
use super::highlight::{Highlight, HighlightKind};
use super::index::{Entity, EntityRole, MentionTarget};
use crate::base::diagnostics::catalog::Caption;
use crate::base::diagnostics::{Language, Wording};
use crate::base::source::{Span, abridge, fold};
use crate::dialect::reference::{self, ReferenceEntry};
use crate::frontend::ast::{Passing, TypeId};

/// The most lines of a type definition or a comment that hover text shows.
const MAX_LINES: usize = 20;

pub struct HoverText {
    /// The code part of a hover: the name's declaration or signatures, in the program's dialect.
    pub code: String,
    /// The explanation in a hover: one sentence of Markdown, with no markup but code spans.
    pub prose: String,
}

impl DocumentAnalysis {
    /// The span and the hover text of the name or the command keyword at `offset`.
    pub fn hover(&self, offset: u32, language: Language) -> Option<(Span, HoverText)> {
        if let Some((span, module, entity)) = self.imported_at(offset) {
            return Some((span, module.analysis.describe(entity, language)));
        }
        let Some(mention) = self.index.mention_at(offset) else {
            let token = self
                .tokens
                .iter()
                .rfind(|it| it.span.touches(offset) && it.kind == HighlightKind::Keyword)?;
            return Some((token.span, HoverText::from(&self.command(*token, language)?)));
        };
        let description = match mention.target {
            MentionTarget::Declared(id) => self.describe(&self.index[id], language),
            MentionTarget::Builtin(builtin) => {
                HoverText::from(&self.entry(builtin.name, language)?)
            }
        };
        Some((mention.span, description))
    }

    pub(super) fn describe(&self, entity: &Entity, language: Language) -> HoverText {
        let name = &entity.name;
        let typed = self.type_name(entity.ty).map_or(name.clone(), |ty| format!("{name}: {ty}"));
        let declaration = match (entity.role, entity.detail) {
            (EntityRole::Procedure | EntityRole::Function, Some(header)) => {
                self.on_one_line(header).0
            }
            (EntityRole::Constant, Some(value)) => {
                format!("{typed} = {}", abridge(self.slice(value)))
            }
            (EntityRole::Type | EntityRole::Library, Some(meaning)) => {
                format!("{name} = {}", self.excerpt(meaning))
            }
            _ => typed,
        };
        let code = match self.comment_on(entity) {
            Some(comment) => format!("{}\n{declaration}", self.excerpt(comment)),
            None => declaration,
        };
        HoverText { code, prose: format!("{}.", self.caption(entity, language).text(language)) }
    }

    /// A one-line summary of `entity`: its type, a routine's header, or the library behind an
    /// alias.
    pub(super) fn summary(&self, entity: &Entity) -> Option<String> {
        match entity.role {
            EntityRole::Procedure | EntityRole::Function => {
                Some(self.on_one_line(entity.detail?).0)
            }
            EntityRole::Library => Some(self.slice(entity.detail?).to_owned()),
            _ => self.type_name(entity.ty).filter(|ty| *ty != entity.name),
        }
    }

    /// The reference entries for this program's built-ins and for the dialect's commands.
    pub(super) fn entries(&self, language: Language) -> Vec<ReferenceEntry> {
        self.dialect.reference.entries(Some(&self.index.model.rules), language)
    }

    pub(super) fn entry(&self, name: &str, language: Language) -> Option<ReferenceEntry> {
        self.entries(language).into_iter().find(|entry| entry.name == name)
    }

    /// The reference entry for `token`, if it is a keyword that takes arguments without
    /// parentheses.
    pub(super) fn command(&self, token: Highlight, language: Language) -> Option<ReferenceEntry> {
        let entry = self.entry(&fold(self.slice(token.span)), language);
        entry.filter(|entry| entry.role == reference::ReferenceKind::Command)
    }

    /// Joins the code in `span` into one line, without comments. Also returns each token's source
    /// span and its offset in that line.
    pub(super) fn on_one_line(&self, span: Span) -> (String, Vec<(Span, usize)>) {
        let tokens = &self.tokens_before(span.end)[self.tokens_before(span.start).len()..];
        let (mut line, mut starts, mut last_end) = (String::new(), Vec::new(), span.start);
        for token in tokens.iter().filter(|token| token.kind != HighlightKind::Comment) {
            if std::mem::replace(&mut last_end, token.span.end) < token.span.start
                && !line.is_empty()
            {
                line.push(' ');
            }
            starts.push((token.span, line.len()));
            line += self.slice(token.span);
        }
        (line, starts)
    }

    fn type_name(&self, ty: TypeId) -> Option<String> {
        let model = &self.index.model;
        let is_known = !matches!(ty, TypeId::UNKNOWN | TypeId::VOID | TypeId::ANY);
        is_known.then(|| model.types.describe(ty, model.rules.spelling))
    }

    fn caption(&self, entity: &Entity, language: Language) -> Caption {
        let caption = match entity.role {
            EntityRole::Variable => Caption::Variable,
            EntityRole::Parameter(Passing::Value) => Caption::ByValue,
            EntityRole::Parameter(Passing::Reference) => Caption::ByReference,
            EntityRole::Parameter(Passing::Name) => Caption::ByName,
            EntityRole::Constant => Caption::Constant,
            EntityRole::Type => Caption::Type,
            EntityRole::Procedure => Caption::Procedure,
            EntityRole::Function => match self.type_name(entity.ty) {
                Some(result) => Caption::FunctionOf { result },
                None => Caption::Function,
            },
            EntityRole::Label => Caption::Label,
            EntityRole::Switch => Caption::Switch,
            EntityRole::Field => Caption::Field,
            EntityRole::Library => Caption::Library,
        };
        match entity.owner {
            Some(owner) => Caption::Within {
                caption: caption.text(language),
                owner: self.index[owner].name.clone(),
            },
            None => caption,
        }
    }

    /// The comment that documents `entity`: the one at the end of its declaration's line, or else
    /// the comment lines directly above the declaration.
    fn comment_on(&self, entity: &Entity) -> Option<Span> {
        let gap = |before: &Highlight, after: &Highlight| {
            self.slice(Span { start: before.span.end, end: after.span.start }).matches('\n').count()
        };
        let is_comment = |token: &Highlight| token.kind == HighlightKind::Comment;
        let position = self.tokens_before(entity.span.start).len();
        let later = self.tokens[position..].windows(2).take(MAX_LINES);
        let mut on_the_line = later.take_while(|pair| gap(&pair[0], &pair[1]) == 0);
        if let Some(pair) = on_the_line.find(|pair| is_comment(&pair[1])) {
            return Some(pair[1].span).filter(|_| !matches!(entity.role, EntityRole::Parameter(_)));
        }
        let before = &self.tokens
            [..(self.tokens_before(entity.extent.start).len() + 1).min(self.tokens.len())];
        let above = before.windows(3).rev().take_while(|run| {
            is_comment(&run[1]) && gap(&run[0], &run[1]) > 0 && gap(&run[1], &run[2]) == 1
        });
        above.map(|run| run[1].span).reduce(Span::joined)
    }

    /// The text in `span`, dedented by the indentation of its first line and cut at `MAX_LINES`.
    fn excerpt(&self, span: Span) -> String {
        let line = self.text[..span.range().start].rsplit('\n').next().unwrap_or_default();
        let margin = &line[..line.len() - line.trim_start().len()];
        let mut lines = self.slice(span).lines().map(|it| it.strip_prefix(margin).unwrap_or(it));
        let mut shown: Vec<_> = lines.by_ref().take(MAX_LINES).collect();
        shown.extend(lines.next().map(|_| "..."));
        shown.join("\n")
    }
}

impl From<&ReferenceEntry> for HoverText {
    fn from(entry: &ReferenceEntry) -> Self {
        let labels: Vec<_> = entry.signatures.iter().map(|it| it.label.as_str()).collect();
        Self { code: labels.join("\n"), prose: entry.description.to_owned() }
    }
}
