//! Infers from the uses of an undeclared name which name was meant, or how to declare it.
//!
//! After `media <- (a + b) / 2` the advice is `media: real`, and an integer `medida` is not offered.

use super::{Checker, TypeId};
use crate::base::diagnostics::catalog::{NameHint, NameKind, Naming};
use crate::base::diagnostics::{Diagnostic, suggest};
use crate::base::source::{abridge, fold};
use crate::frontend::ast::{Expr, ExprKind, Name};

/// The most distinct requirements, such as "holds an integer", recorded for one undeclared name.
const MOST_NEEDS: usize = 16;

/// What is known of an undeclared name.
pub struct Undeclared {
    /// The name's first use, where the error is reported.
    name: Name,
    wanted: NameKind,
    candidates: Vec<Candidate>,
    /// What each use requires of the undeclared name, with how many indices follow the name there.
    needs: Vec<(usize, Need)>,
    pub is_repeated: bool,
}

/// A visible name that is spelt like an undeclared one.
pub struct Candidate {
    pub name: String,
    pub ty: TypeId,
    /// Whether the suggested name is declared by the program, rather than predeclared by the
    /// dialect.
    pub is_declared: bool,
}

/// What a use needs of a variable.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Need {
    /// A value of this type is stored in the variable.
    Holds(TypeId),
    /// The variable is used where a value of this type is expected.
    Gives(TypeId),
    /// The variable is indexed with this many indices.
    Indices(usize),
    /// The variable is read from the input, as in `leia(x)`.
    Readable,
}

impl Undeclared {
    pub fn new(name: &Name, wanted: NameKind, mut candidates: Vec<Candidate>) -> Self {
        // `nota3` is no typo of `nota2`, but one more variable of a series.
        let number = |name: &str| name.matches(char::is_numeric).collect::<String>();
        let ours = number(&name.text);
        candidates.retain(|it| {
            let theirs = number(&it.name);
            ours.is_empty() || theirs.is_empty() || ours == theirs
        });
        Self { name: name.clone(), wanted, candidates, needs: Vec::new(), is_repeated: false }
    }
}

impl Checker<'_> {
    /// If the checked `place` is an undeclared name or an element of one, records what this use
    /// needs of it.
    pub(super) fn note_need(&mut self, place: &Expr, need: Need) {
        let says_nothing =
            matches!(need, Need::Holds(TypeId::UNKNOWN) | Need::Gives(TypeId::UNKNOWN));
        if place.ty != TypeId::UNKNOWN || says_nothing {
            return;
        }
        let (variable, indices) = match &place.kind {
            ExprKind::Index { array, indices } => (&**array, indices.len()),
            _ => (place, 0),
        };
        if let ExprKind::Name(name @ Name { symbol: None, .. }) = &variable.kind {
            self.revise_undeclared(&self.rules.key(&name.text), |Undeclared { needs, .. }| {
                if needs.len() < MOST_NEEDS && !needs.contains(&(indices, need)) {
                    needs.push((indices, need));
                }
            });
        }
    }

    /// The error for an undeclared name, given all that is known of it so far.
    pub(super) fn undeclared_error(&self, undeclared: &Undeclared) -> Diagnostic {
        let Undeclared { name, wanted, needs, .. } = undeclared;
        let meant = self.likeliest_names(undeclared);
        if !matches!(wanted, NameKind::Variable | NameKind::Value) {
            let error = Diagnostic::new(self.missing(name, *wanted), name.span);
            return suggest::offering(error, &meant);
        }
        let example = self.declaration_for(undeclared);
        let problem = Naming::Undeclared { name: name.text.clone(), example: example.clone() };
        let mut error = suggest::offering(Diagnostic::new(problem, name.span), &meant);
        let is_variable = *wanted == NameKind::Variable
            || needs.iter().any(|(_, need)| !matches!(need, Need::Gives(_)));
        match meant[..] {
            [] if is_variable => error.with_hint(NameHint::Declare { example }),
            [] => error,
            [only] if fold(only) == fold(&name.text) => error,
            [_] if !(is_variable && undeclared.is_repeated) => error,
            // A name that is given a value and used again may just lack its declaration.
            _ => {
                error.fix.clear();
                error.with_hint(NameHint::OrDeclare { example })
            }
        }
    }

    /// The likeliest of the candidates that fit every use. The program's own names win a tie.
    fn likeliest_names<'a>(&self, undeclared: &'a Undeclared) -> Vec<&'a str> {
        let Undeclared { name, candidates, needs, .. } = undeclared;
        let fitting = candidates.iter().filter(|candidate| {
            needs.iter().all(|&(indices, need)| self.meets(candidate.ty, indices, need))
        });
        let mut meant = suggest::likeliest(&name.text, fitting.map(|it| it.name.as_str()));
        let is_declared =
            |name: &&str| candidates.iter().any(|it| it.is_declared && it.name == *name);
        if meant.iter().any(is_declared) {
            meant.retain(is_declared);
        }
        meant
    }

    /// Whether a variable of type `ty`, once indexed `indices` times, can be used as `need`
    /// requires.
    fn meets(&self, ty: TypeId, indices: usize, need: Need) -> bool {
        let indexed =
            |ty, count| (0..count).try_fold(ty, |ty, _| Some(self.model.types.indexed(ty)?.1));
        indexed(ty, indices).is_some_and(|ty| match need {
            _ if ty == TypeId::UNKNOWN => true,
            Need::Holds(value) => self.model.accepts(ty, value),
            Need::Gives(wanted) => self.model.accepts(wanted, ty),
            Need::Indices(count) => indexed(ty, count).is_some(),
            Need::Readable => self.model.reader(ty).is_some(),
        })
    }

    /// The declaration to suggest for an undeclared name. The values assigned to the name decide
    /// its type; failing those, the types expected where it is read.
    fn declaration_for(&self, Undeclared { name, needs, .. }: &Undeclared) -> String {
        let types = needs.iter().filter_map(|&(_, need)| match need {
            Need::Holds(ty) => Some((true, ty)),
            Need::Gives(ty) => Some((false, ty)),
            Need::Indices(_) | Need::Readable => None,
        });
        let basic =
            [TypeId::INTEGER, TypeId::REAL, TypeId::CHARACTER, TypeId::TEXT, TypeId::BOOLEAN];
        let widest = types
            .filter_map(|(is_stored, ty)| {
                let ty = self.model.types.base(ty);
                Some((is_stored, basic.iter().position(|&it| it == ty)?))
            })
            .max();
        let ty = self.describe(widest.map_or(TypeId::INTEGER, |(_, position)| basic[position]));
        let spelling = self.rules.spelling;
        let is_array = needs.iter().any(|(_, need)| matches!(need, Need::Indices(_)));
        let declare = if is_array { spelling.declare_array } else { spelling.declare };
        declare(&abridge(&name.text), &ty)
    }
}
