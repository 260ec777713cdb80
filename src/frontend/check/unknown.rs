//! Errors and suggestions for undeclared names.

use super::symbols::predeclared_kind;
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
    pub(super) fn unknown(
        &mut self,
        name: &Name,
        wanted: NameKind,
        arguments: ArgumentSummary,
    ) -> Diagnostic {
        let error = Diagnostic::new(self.missing(name, wanted), name.span);
        if !self.may_suggest() {
            return error;
        }
        let declared =
            self.scopes.visible().map(|id| (&*self.model[id].name, self.model.name_kind(id)));
        let predeclared = self.rules.builtins.iter().map(|it| (it.name, predeclared_kind(it)));
        let truth = self.rules.spelling.truth.map(|word| (word, NameKind::Constant));
        let predeclared = predeclared.chain(truth);
        let own = nearest(name, wanted, declared);
        let nearest =
            suggest::nearest(&name.text, own.into_iter().chain(nearest(name, wanted, predeclared)));
        // A typo in one of the program's own names, or in case alone, is likelier than a foreign
        // name.
        let is_typo = own.is_some() || nearest.is_some_and(|meant| fold(meant) == fold(&name.text));
        if !is_typo
            && let Some(error) = self
                .library_member(name, wanted)
                .or_else(|| self.foreign_name(name, wanted, arguments))
        {
            return error;
        }
        match (self.out_of_scope(&name.text), nearest) {
            (Some((span, hint)), _) => {
                error.with_label(span, NameHint::DeclaredHere).with_hint(hint)
            }
            (None, Some(meant)) => suggesting(error, meant),
            (None, None) => error,
        }
    }

    /// Counts one more "did you mean" search, and tells whether it is within the limit.
    pub(super) fn may_suggest(&mut self) -> bool {
        self.searches += 1;
        self.searches <= MOST_SUGGESTIONS
    }

    fn missing(&self, name: &Name, wanted: NameKind) -> Naming {
        let name = name.text.clone();
        match wanted {
            NameKind::Type => {
                let basic = [TypeId::INTEGER, TypeId::REAL, TypeId::TEXT, TypeId::BOOLEAN];
                let mut types = basic.map(|ty| Quoted(self.describe(ty))).to_vec();
                types.dedup();
                Naming::UnknownType { name, types: OneOf(types) }
            }
            NameKind::Routine => Naming::UnknownRoutine { name },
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

/// Adds a "did you mean" hint to `error`, and a fix that replaces the name with `meant`.
pub(super) fn suggesting(error: Diagnostic, meant: &str) -> Diagnostic {
    let span = error.span;
    error.with_hint(NameHint::Meant { name: meant.to_owned() }).with_edit(span, meant)
}

fn nearest<'a>(
    name: &Name,
    wanted: NameKind,
    known: impl Iterator<Item = (&'a str, NameKind)>,
) -> Option<&'a str> {
    suggest::nearest(
        &name.text,
        known.filter(|&(_, kind)| suits(kind, wanted)).map(|(name, _)| name),
    )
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
