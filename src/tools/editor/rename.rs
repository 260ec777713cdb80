//! Renames a declared name, provided that the program keeps its meaning.

use super::index::{Mention, MentionTarget};
use super::{DialectChoice, DocumentAnalysis, EditorDocument};
use crate::base::diagnostics::Edit;
use crate::base::diagnostics::catalog::RenameError;
use crate::base::source::{Span, fold};
use crate::frontend::syntax::{self, apply_edits, is_word_character};

impl EditorDocument {
    /// The span of the name at `offset`, or the reason why it cannot be renamed.
    pub fn renamable(&self, offset: u32) -> Result<Span, RenameError> {
        let analysis = self.analysis().ok_or(RenameError::NoName)?;
        let mention = analysis.index.mention_at(offset).ok_or(RenameError::NoName)?;
        if !analysis.is_own_name(mention) {
            return Err(RenameError::Predefined { name: analysis.slice(mention.span).to_owned() });
        }
        if let MentionTarget::Declared(id) = mention.target
            && analysis.exports(&analysis.index[id])
        {
            return Err(RenameError::Exported { name: analysis.index[id].name.clone() });
        }
        // Mentions could be missed in a line that the draft left out.
        if analysis.is_unrepaired { Ok(mention.span) } else { Err(RenameError::Broken) }
    }

    /// The edits that rename the name at `offset` to `name`. The renamed text is analysed again, so
    /// the dialect's own scope rules decide what clashes.
    pub fn rename(&self, offset: u32, name: &str) -> Result<Vec<Edit>, RenameError> {
        let old_name = self.source().slice(self.renamable(offset)?);
        let before = self.analysis().ok_or(RenameError::NoName)?;
        if before.index.key(name) != before.index.key(old_name) {
            before.validate_name(name)?;
        }
        let mentions = before.index.mentions_of_name_at(offset).filter(|it| before.is_own_name(it));
        let edits: Vec<_> =
            mentions.map(|it| Edit { span: it.span, replacement: name.to_owned() }).collect();

        let mut renamed = Self::new(DialectChoice::Fixed(before.dialect), self.loader.clone());
        renamed.set_text(&apply_edits(self.source().text(), &edits));
        let is_alike = |after: &&DocumentAnalysis| {
            after.is_unrepaired && after.tokens.len() == before.tokens.len()
        };
        let Some(after) = renamed.analysis().filter(is_alike) else {
            return Err(before.not_a_name(name));
        };
        let targets = |analysis: &DocumentAnalysis| {
            Vec::from_iter(analysis.index.mentions.iter().map(|it| it.target))
        };
        if targets(before) == targets(after) && renamed.error_count() <= self.error_count() {
            return Ok(edits);
        }
        let key = before.index.key(name);
        Err(match before.tokens.iter().any(|it| before.index.key(before.slice(it.span)) == key) {
            true => RenameError::Clash { name: name.to_owned() },
            false => RenameError::Needed { name: old_name.to_owned() },
        })
    }

    fn error_count(&self) -> usize {
        self.diagnostics().iter().filter(|diagnostic| diagnostic.is_error()).count()
    }
}

impl DocumentAnalysis {
    /// Whether `mention` spells the declared name. A function's `result` variable refers to the
    /// function without spelling its name.
    fn is_own_name(&self, mention: &Mention) -> bool {
        let MentionTarget::Declared(id) = mention.target else { return false };
        self.index.key(self.slice(mention.span)) == self.index.key(&self.index[id].name)
    }

    /// Rejects a malformed name, a keyword or a built-in's name, even if the grammar allows it.
    fn validate_name(&self, name: &str) -> Result<(), RenameError> {
        let spelling =
            if self.index.model.rules.case_matters { name.to_owned() } else { fold(name) };
        let starts_well = name.starts_with(|first: char| first.is_alphabetic() || first == '_');
        if !starts_well
            || name.ends_with(' ')
            || !name.chars().all(|it| is_word_character(it) || it == ' ')
        {
            Err(RenameError::Invalid { name: name.to_owned() })
        } else if syntax::keywords(&self.text, &self.dialect.grammar).contains(&spelling.as_str()) {
            Err(RenameError::Keyword { name: name.to_owned() })
        } else if self.builtin(name).is_some() {
            Err(RenameError::Predefined { name: name.to_owned() })
        } else {
            Ok(())
        }
    }

    /// The error for a new `name` that the grammar rejects: a keyword if it has only letters and
    /// underscores, and otherwise a malformed name.
    fn not_a_name(&self, name: &str) -> RenameError {
        match fold(name).bytes().all(|it| it.is_ascii_alphabetic() || it == b'_') {
            true => RenameError::Keyword { name: name.to_owned() },
            false => RenameError::Invalid { name: name.to_owned() },
        }
    }
}
