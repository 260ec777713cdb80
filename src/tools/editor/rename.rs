//! Renames a declared name, provided that the program keeps its meaning.

use super::index::{Mention, MentionTarget};
use super::{Choice, Document, Reading};
use crate::base::diagnostics::Edit;
use crate::base::diagnostics::catalog::RenameRefusal;
use crate::base::source::{Span, fold};
use crate::frontend::syntax::{self, is_word_character, mended};

impl Document {
    /// The span of the name at `offset`, or the reason why it cannot be renamed.
    pub fn renamable(&self, offset: u32) -> Result<Span, RenameRefusal> {
        let analysis = self.reading().ok_or(RenameRefusal::NoName)?;
        let mention = analysis.index.mention_at(offset).ok_or(RenameRefusal::NoName)?;
        if !analysis.is_own_name(mention) {
            return Err(RenameRefusal::Predefined {
                name: analysis.slice(mention.span).to_owned(),
            });
        }
        // Mentions could be missed in a line that the draft left out.
        if analysis.is_unrepaired { Ok(mention.span) } else { Err(RenameRefusal::Broken) }
    }

    /// The edits that rename the name at `offset` to `name`. The renamed text is analysed again, so
    /// the dialect's own scope rules decide what clashes.
    pub fn rename(&self, offset: u32, name: &str) -> Result<Vec<Edit>, RenameRefusal> {
        let old_name = self.source().slice(self.renamable(offset)?);
        let before = self.reading().ok_or(RenameRefusal::NoName)?;
        if before.index.key(name) != before.index.key(old_name) {
            before.validate_name(name)?;
        }
        let mentions = before.index.mentions_of_name_at(offset).filter(|it| before.is_own_name(it));
        let edits: Vec<_> =
            mentions.map(|it| Edit { span: it.span, replacement: name.to_owned() }).collect();

        let mut renamed = Self::new(Choice::Fixed(before.dialect));
        renamed.set_text(&mended(self.source().text(), &edits));
        let is_alike =
            |after: &&Reading| after.is_unrepaired && after.tokens.len() == before.tokens.len();
        let Some(after) = renamed.reading().filter(is_alike) else {
            return Err(before.not_a_name(name));
        };
        let targets =
            |analysis: &Reading| Vec::from_iter(analysis.index.mentions.iter().map(|it| it.target));
        if targets(before) == targets(after) && renamed.error_count() <= self.error_count() {
            return Ok(edits);
        }
        let key = before.index.key(name);
        Err(match before.tokens.iter().any(|it| before.index.key(before.slice(it.span)) == key) {
            true => RenameRefusal::Clash { name: name.to_owned() },
            false => RenameRefusal::Needed { name: old_name.to_owned() },
        })
    }

    fn error_count(&self) -> usize {
        self.diagnostics().iter().filter(|diagnostic| diagnostic.is_error()).count()
    }
}

impl Reading {
    /// Whether `mention` spells the declared name. A function's `result` variable refers to the
    /// function without spelling its name.
    fn is_own_name(&self, mention: &Mention) -> bool {
        let MentionTarget::Declared(id) = mention.target else { return false };
        self.index.key(self.slice(mention.span)) == self.index.key(&self.index[id].name)
    }

    /// Rejects a malformed name, a keyword or a built-in's name, even if the grammar allows it.
    fn validate_name(&self, name: &str) -> Result<(), RenameRefusal> {
        let spelling =
            if self.index.model.rules.case_matters { name.to_owned() } else { fold(name) };
        let starts_well = name.starts_with(|first: char| first.is_alphabetic() || first == '_');
        if !starts_well
            || name.ends_with(' ')
            || !name.chars().all(|it| is_word_character(it) || it == ' ')
        {
            Err(RenameRefusal::Invalid { name: name.to_owned() })
        } else if syntax::keywords(&self.text, &self.dialect.grammar).contains(&spelling.as_str()) {
            Err(RenameRefusal::Keyword { name: name.to_owned() })
        } else if self.builtin(name).is_some() {
            Err(RenameRefusal::Predefined { name: name.to_owned() })
        } else {
            Ok(())
        }
    }

    /// The error for a `name` that did not parse as a name. A plain word must have been a keyword.
    fn not_a_name(&self, name: &str) -> RenameRefusal {
        match fold(name).bytes().all(|it| it.is_ascii_alphabetic() || it == b'_') {
            true => RenameRefusal::Keyword { name: name.to_owned() },
            false => RenameRefusal::Invalid { name: name.to_owned() },
        }
    }
}
