//! Renames what a program declares, if that leaves it the same program.

use super::index::{Mention, Target};
use super::{Choice, Document, Reading};
use crate::base::diagnostics::Edit;
use crate::base::diagnostics::catalog::RenameRefusal;
use crate::base::source::{Span, fold};
use crate::frontend::syntax::{self, is_word_character, mended};

impl Document {
    /// The name at `offset`, if it can be renamed.
    pub fn renamable(&self, offset: u32) -> Result<Span, RenameRefusal> {
        let reading = self.reading().ok_or(RenameRefusal::NoName)?;
        let mention = reading.index.mention_at(offset).ok_or(RenameRefusal::NoName)?;
        if !reading.is_own_name(mention) {
            return Err(RenameRefusal::Predefined { name: reading.slice(mention.span).to_owned() });
        }
        // In a line that was not read, some mentions could be missed.
        if reading.is_whole { Ok(mention.span) } else { Err(RenameRefusal::Broken) }
    }

    /// The new text is read too, so the dialect's own rules decide what is a clash.
    pub fn rename(&self, offset: u32, name: &str) -> Result<Vec<Edit>, RenameRefusal> {
        let old_name = self.source().slice(self.renamable(offset)?);
        let before = self.reading().ok_or(RenameRefusal::NoName)?;
        if before.index.key(name) != before.index.key(old_name) {
            before.admit(name)?;
        }
        let mentions = before.index.mentions_like(offset).filter(|it| before.is_own_name(it));
        let edits: Vec<_> =
            mentions.map(|it| Edit { span: it.span, replacement: name.to_owned() }).collect();

        let mut renamed = Self::new(Choice::Fixed(before.dialect));
        renamed.set_text(&mended(self.source().text(), &edits));
        let is_alike =
            |after: &&Reading| after.is_whole && after.tokens.len() == before.tokens.len();
        let Some(after) = renamed.reading().filter(is_alike) else {
            return Err(before.not_a_name(name));
        };
        let targets =
            |reading: &Reading| Vec::from_iter(reading.index.mentions.iter().map(|it| it.target));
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
    /// A function's result may also go by a name that the dialect gives it.
    fn is_own_name(&self, mention: &Mention) -> bool {
        let Target::Declared(id) = mention.target else { return false };
        self.index.key(self.slice(mention.span)) == self.index.key(&self.index[id].name)
    }

    /// Refuses what is never a good name, even where the grammar would take it.
    fn admit(&self, name: &str) -> Result<(), RenameRefusal> {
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

    /// Why the grammar did not take `name` for one: if it is a plain word, it must be a keyword.
    fn not_a_name(&self, name: &str) -> RenameRefusal {
        match fold(name).bytes().all(|it| it.is_ascii_alphabetic() || it == b'_') {
            true => RenameRefusal::Keyword { name: name.to_owned() },
            false => RenameRefusal::Invalid { name: name.to_owned() },
        }
    }
}
