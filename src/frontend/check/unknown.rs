//! Errors and suggestions for undeclared names.

use super::symbols::predeclared_kind;
use super::undeclared::{Candidate, Undeclared};
use super::{Checker, SymbolKind, TypeId};
use crate::base::diagnostics::catalog::{Inclusion, NameHint, NameKind, Naming};
use crate::base::diagnostics::{Diagnostic, OneOf, Quoted, suggest};
use crate::base::source::{Span, abridge, fold};
use crate::frontend::ast::{Call, Name};
use crate::frontend::rules::{ConceptKind, ForeignName};

/// How many errors get a "did you mean" suggestion, since each search reads every name.
const MOST_SUGGESTIONS: usize = 50;

/// The arguments that follow an unknown name, as far as a fix needs to know them.
#[derive(Clone, Copy, Default)]
pub struct ArgumentSummary {
    count: usize,
    /// The position just after the last argument.
    end: Option<Span>,
}

impl ArgumentSummary {
    pub fn of(call: &Call) -> Self {
        let end = call.arguments.last().map(|last| Span::at(last.span.range().end));
        Self { count: call.arguments.len(), end }
    }
}

impl Checker<'_> {
    /// The error for an unknown name. Unless its cause is evident, also gives what is needed to
    /// improve the error as the name's uses are checked.
    pub(super) fn unknown(
        &mut self,
        name: &Name,
        wanted: NameKind,
        arguments: ArgumentSummary,
    ) -> (Diagnostic, Option<Undeclared>) {
        let error = Diagnostic::new(self.missing(name, wanted), name.span);
        if !self.may_suggest() {
            return (error, None);
        }
        let candidates = self.similar_names(name, wanted, arguments.count);
        // A typo in one of the program's own names, or in case alone, is likelier than a foreign
        // name.
        let is_typo =
            candidates.iter().any(|it| it.is_declared || fold(&it.name) == fold(&name.text));
        if !is_typo
            && let Some(error) = self
                .library_member(name, wanted)
                .or_else(|| self.foreign_name(name, wanted, arguments))
        {
            return (error, None);
        }
        if let Some((span, hint)) = self.out_of_scope(&name.text) {
            return (error.with_label(span, NameHint::DeclaredHere).with_hint(hint), None);
        }
        let undeclared = Undeclared::new(name, wanted, candidates);
        (self.undeclared_error(&undeclared), Some(undeclared))
    }

    /// The visible names of the `wanted` kind that `name` may be a typo of. A routine of the
    /// program must take as many `arguments` as it is given.
    fn similar_names(&self, name: &Name, wanted: NameKind, arguments: usize) -> Vec<Candidate> {
        let is_similar = |other: &str, kind| {
            suits(kind, wanted) && suggest::near(&name.text, [other]).next().is_some()
        };
        let declared = self.scopes.visible().filter_map(|id| {
            let symbol = &self.model[id];
            let ty = match &symbol.kind {
                _ if !is_similar(&symbol.name, self.model.name_kind(id)) => return None,
                SymbolKind::Routine(signature) => {
                    let takes = signature.parameters.len() == arguments;
                    (takes || wanted != NameKind::Routine).then_some(signature.result)?
                }
                SymbolKind::Variable(ty) | SymbolKind::Constant(ty, _) => *ty,
                _ => TypeId::UNKNOWN,
            };
            Some(Candidate { name: symbol.name.clone(), ty, is_declared: true })
        });
        let builtins =
            self.rules.builtins.iter().map(|it| (it.name, predeclared_kind(it), TypeId::UNKNOWN));
        let truth = self.rules.spelling.truth.map(|it| (it, NameKind::Constant, TypeId::BOOLEAN));
        let predeclared = builtins
            .chain(truth)
            .filter(|&(name, kind, _)| is_similar(name, kind))
            .map(|(name, _, ty)| Candidate { name: name.to_owned(), ty, is_declared: false });
        declared.chain(predeclared).collect()
    }

    /// Counts one more "did you mean" search, and tells whether it is within the limit.
    pub(super) fn may_suggest(&mut self) -> bool {
        self.searches += 1;
        self.searches <= MOST_SUGGESTIONS
    }

    pub(super) fn missing(&self, name: &Name, wanted: NameKind) -> Naming {
        let name = name.text.clone();
        match wanted {
            NameKind::Type => {
                let basic = [TypeId::INTEGER, TypeId::REAL, TypeId::TEXT, TypeId::BOOLEAN];
                let mut types = basic.map(|ty| Quoted(self.describe(ty))).to_vec();
                types.dedup();
                Naming::UnknownType { name, types: OneOf(types) }
            }
            NameKind::Routine => Naming::UnknownRoutine { name, routine: self.nouns().routine },
            NameKind::Label => Naming::UnknownLabel { name },
            _ => {
                let spelling = self.rules.spelling;
                Naming::Undeclared {
                    example: (spelling.declare)(&abridge(&name), spelling.integer),
                    name,
                }
            }
        }
    }

    /// The error for a library's constant written without its library: `PI` for `Matematica.PI`.
    fn library_member(&self, name: &Name, wanted: NameKind) -> Option<Diagnostic> {
        let constants = self.rules.builtins.iter().filter(|builtin| {
            wanted == NameKind::Value && predeclared_kind(builtin) == NameKind::Constant
        });
        let (library, _) = constants
            .filter_map(|builtin| builtin.name.split_once('.'))
            .find(|(_, member)| *member == name.text)?;
        Some(Diagnostic::new(
            Inclusion::Unqualified { name: name.text.clone(), library },
            name.span,
        ))
    }

    /// The error for a name that is a built-in of another language, with this dialect's equivalent.
    pub(super) fn foreign_name(
        &self,
        name: &Name,
        wanted: NameKind,
        arguments: ArgumentSummary,
    ) -> Option<Diagnostic> {
        let kind = match wanted {
            NameKind::Type => ConceptKind::Type,
            NameKind::Routine => ConceptKind::Routine,
            NameKind::Value => ConceptKind::Constant,
            _ => return None,
        };
        let word = ForeignName::find(&fold(&name.text), kind, self.environment.vocabularies)?;
        let languages = OneOf(word.languages.clone());
        let error = Diagnostic::new(
            Inclusion::ForeignName { name: name.text.clone(), languages },
            name.span,
        );
        let Some(usage) = word.translation(self.rules.spelling.vocabulary) else {
            return Some(error);
        };
        let error = error.with_hint(NameHint::WrittenHere { usage });
        Some(match (word.replacement(usage, arguments.count), arguments.end) {
            (Some((ours, "")), _) => error.with_edit(name.span, ours),
            (Some((ours, added)), Some(end)) => {
                error.with_edit(name.span, ours).with_edit(end, added)
            }
            _ => error,
        })
    }

    /// The span of a declaration of `name` that is out of scope here, and a hint that says why.
    fn out_of_scope(&self, name: &str) -> Option<(Span, NameHint)> {
        let key = self.rules.key(name);
        let namesakes = self.model.symbols().filter(|symbol| self.rules.key(&symbol.name) == key);
        let variables = namesakes.filter(|it| !matches!(it.kind, SymbolKind::Label));
        let symbol = variables.max_by_key(|symbol| symbol.owner == self.context.routine)?;
        let name = name.to_owned();
        let hint = match symbol.owner {
            Some(owner) if !self.model.encloses(owner, self.context.routine) => {
                NameHint::OnlyInside { name, routine: self.model[owner].name.clone() }
            }
            _ => NameHint::OnlyInBlock { name },
        };
        Some((symbol.span?, hint))
    }
}

fn suits(kind: NameKind, wanted: NameKind) -> bool {
    match wanted {
        NameKind::Routine => matches!(kind, NameKind::Procedure | NameKind::Function),
        NameKind::Value => {
            matches!(kind, NameKind::Variable | NameKind::Constant | NameKind::Function)
        }
        _ => kind == wanted,
    }
}
