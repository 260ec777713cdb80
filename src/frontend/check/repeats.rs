//! Merges repeated errors: a variable declared with the wrong type fails at every use, but is one
//! mistake.

use std::any::Any;
use std::collections::HashMap;

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{TypeHint, Typing};
use crate::base::source::Span;

/// How many repeats of an error get a label; further repeats are only counted.
const MOST_SHOWN: usize = 4;

/// Folds each error into an earlier one that misuses the same declaration in the same way.
pub fn fold_repeats(diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let (mut kept, mut firsts) = (Vec::<(Diagnostic, usize)>::new(), HashMap::new());
    for diagnostic in diagnostics {
        let next = kept.len();
        let at = cause(&diagnostic).map_or(next, |cause| *firsts.entry(cause).or_insert(next));
        match kept.get_mut(at) {
            Some((first, repeats)) => {
                *repeats += 1;
                if *repeats <= MOST_SHOWN {
                    *first = first.clone().with_label(diagnostic.span, TypeHint::Again);
                }
            }
            None => kept.push((diagnostic, 0)),
        }
    }
    let counted = |(first, repeats): (Diagnostic, usize)| match repeats > MOST_SHOWN {
        true => first.with_note(TypeHint::Repeats { times: repeats + 1 }),
        false => first,
    };
    kept.into_iter().map(counted).collect()
}

/// The key that groups repeated errors: the declaration, the error code and the kind of misuse. An
/// error with a fix is never grouped.
fn cause(error: &Diagnostic) -> Option<(Span, &'static str, String)> {
    let declaration = error.labels.last().filter(|_| error.fix.is_empty())?.span;
    let misuse = match (&*error.problem as &dyn Any).downcast_ref()? {
        // Values that need different hints are different mistakes.
        Typing::Assignment { wanted, found, .. } => format!("{wanted} {found} {:?}", error.hints),
        Typing::IndexCount { wanted, found, .. } => format!("{wanted} {found}"),
        Typing::NotAnArray { found, .. } | Typing::NotAPointer { found, .. } => found.clone(),
        Typing::Role { found, .. } => found.clone(),
        Typing::SurplusResult { .. } => String::new(),
        _ => return None,
    };
    Some((declaration, error.code(), misuse))
}
