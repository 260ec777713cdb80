//! What to say about a name that nothing declares.

use super::symbols::predeclared_kind;
use super::{Checker, SymbolKind, TypeId};
use crate::base::diagnostics::catalog::{Inclusion, NameHint, NameKind, Naming};
use crate::base::diagnostics::{Diagnostic, OneOf, Quoted, suggest};
use crate::base::source::{Span, abridge, fold};
use crate::frontend::ast::{Call, Name};
use crate::frontend::rules::{Loanword, Sort};

/// Looking for what was meant reads every name, so only this many mistakes get it.
const MOST_SUGGESTIONS: usize = 50;

/// What a name is called with, if it is called.
#[derive(Clone, Copy, Default)]
pub struct Arguments {
    count: usize,
    /// Just after the last one.
    end: Option<Span>,
}

impl Arguments {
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
        arguments: Arguments,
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
        // A slip in one of the program's own names, or in case alone, is likelier than a loan.
        let is_slip = own.is_some() || nearest.is_some_and(|meant| fold(meant) == fold(&name.text));
        if !is_slip
            && let Some(error) =
                self.library_member(name, wanted).or_else(|| self.loanword(name, wanted, arguments))
        {
            return error;
        }
        match (self.out_of_reach(&name.text), nearest) {
            (Some((span, hint)), _) => {
                error.with_label(span, NameHint::DeclaredHere).with_hint(hint)
            }
            (None, Some(meant)) => suggesting(error, meant),
            (None, None) => error,
        }
    }

    /// Whether one more mistake may have a search for what was meant.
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

    /// A library's constant, written without its library.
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

    pub(super) fn loanword(
        &self,
        name: &Name,
        wanted: NameKind,
        arguments: Arguments,
    ) -> Option<Diagnostic> {
        let sort = match wanted {
            NameKind::Type => Sort::Type,
            NameKind::Routine => Sort::Routine,
            NameKind::Value => Sort::Constant,
            _ => return None,
        };
        let word = Loanword::find(&fold(&name.text), sort, self.environment.vocabularies)?;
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

    /// A declaration of `name` that cannot be seen from here, and why not.
    fn out_of_reach(&self, name: &str) -> Option<(Span, NameHint)> {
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

/// Offers `meant` in place of the name that `error` points at.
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
