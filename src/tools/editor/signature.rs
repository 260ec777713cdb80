//! Signature help: the parameters of the call that is being typed.

use super::DocumentAnalysis;
use super::highlight::{Highlight, HighlightKind};
use super::index::{Entity, EntityRole, MentionTarget};
use crate::base::diagnostics::Language;
use crate::base::source::{Span, fold};
use crate::dialect::reference::{self, ReferenceEntry, SignatureLabel};

pub struct SignatureHelp {
    /// The routine's signatures, one for each overload.
    pub signatures: Vec<SignatureLabel>,
    /// One sentence of Markdown about the routine or the current parameter.
    pub prose: String,
    /// Which argument the cursor is in, counted from 0.
    pub argument: usize,
}

impl SignatureHelp {
    /// The index of the first signature that has a parameter for the current argument, or else 0.
    pub fn fitting(&self) -> usize {
        let fits = |it: &SignatureLabel| it.is_variadic || self.argument < it.parameters.len();
        self.signatures.iter().position(fits).unwrap_or(0)
    }

    /// The index of the current parameter in `signature`. Out of range if there are too many
    /// arguments.
    pub fn parameter_in(&self, signature: &SignatureLabel) -> usize {
        let last = signature.parameters.len().saturating_sub(1);
        if signature.is_variadic { self.argument.min(last) } else { self.argument }
    }
}

impl DocumentAnalysis {
    /// Help for the innermost call that is still open at `offset`, found by scanning backwards.
    pub fn signature_help(&self, offset: u32, language: Language) -> Option<SignatureHelp> {
        let mut tokens = self.tokens_before(offset).iter().rev().peekable();
        let (mut depth, mut argument) = (0_usize, 0);
        while let Some(&token) = tokens.next() {
            let is_on_the_line = || !self.slice(Span { end: offset, ..token.span }).contains('\n');
            match self.slice(token.span) {
                _ if self.table.line_oriented && !is_on_the_line() => return None,
                ")" | "]" => depth += 1,
                "(" | "[" if depth > 0 => depth -= 1,
                "(" if let Some(help) = self.callee(**tokens.peek()?, argument, language) => {
                    return Some(help);
                }
                "(" | "[" => argument = 0,
                "{" | "}" => return None,
                ";" if !self.table.line_oriented => return None,
                "," | ";" if depth == 0 => argument += 1,
                // A half-typed name may spell a keyword, as `se` does on the way to `senha`.
                _ if token.span.end == offset => {}
                _ if token.kind == HighlightKind::Keyword
                    && depth == 0
                    && !self.is_in_expression(token) =>
                {
                    let command = self.command(token, language).filter(|_| is_on_the_line());
                    return command.map(|entry| help_for(entry, argument));
                }
                _ => {}
            }
        }
        None
    }

    /// Whether a keyword may be part of a conditional expression.
    fn is_in_expression(&self, keyword: Highlight) -> bool {
        let word = fold(self.slice(keyword.span));
        let is_branch = self
            .table
            .branches
            .as_ref()
            .is_some_and(|it| [it.then, it.otherwise].contains(&&*word));
        self.table.separator.is_some()
            && (is_branch || word == self.index.model.rules.spelling.if_keyword)
    }

    fn callee(
        &self,
        name: Highlight,
        argument: usize,
        language: Language,
    ) -> Option<SignatureHelp> {
        match self.index.mention_of(name.span).filter(|mention| !mention.declares)?.target {
            MentionTarget::Builtin(builtin) => {
                let entry = self.entry(builtin.name, language)?;
                (entry.role != reference::ReferenceKind::Type).then(|| help_for(entry, argument))
            }
            MentionTarget::Declared(id) => {
                let routine = &self.index[id];
                let signatures = vec![self.signature(routine)?];
                let parameter = routine.parameters.get(argument).map(|&id| &self.index[id]);
                let prose = match parameter.map(|it| (it, self.summary(it))) {
                    Some((parameter, Some(ty))) => {
                        format!(
                            "`{}: {ty}`. {}",
                            parameter.name,
                            self.describe(parameter, language).prose
                        )
                    }
                    _ => self.describe(routine, language).prose,
                };
                Some(SignatureHelp { signatures, prose, argument })
            }
        }
    }

    /// The signature of a declared routine, labelled with its header as written.
    fn signature(&self, routine: &Entity) -> Option<SignatureLabel> {
        let header = routine
            .detail
            .filter(|_| matches!(routine.role, EntityRole::Procedure | EntityRole::Function));
        let (label, starts) = self.on_one_line(header?);
        let is_parameter = |span| {
            let target = self.index.mention_of(span).filter(|it| it.declares).map(|it| it.target);
            matches!(target, Some(MentionTarget::Declared(id)) if routine.parameters.contains(&id))
        };
        let names = starts.into_iter().filter(|(span, _)| is_parameter(*span));
        let parameters = names.map(|(span, start)| start..start + span.range().len()).collect();
        Some(SignatureLabel { label, parameters, is_variadic: false })
    }
}

fn help_for(entry: ReferenceEntry, argument: usize) -> SignatureHelp {
    SignatureHelp { signatures: entry.signatures, prose: entry.description.to_owned(), argument }
}
