//! Choosing among natives by the types of the arguments.

use super::TypeId;
use crate::runtime::{Kind, Native};

/// The first native that takes the arguments with conversions that cannot fail, or else with any.
pub fn select_overload(
    natives: &[&'static Native],
    arguments: &[TypeId],
) -> Option<&'static Native> {
    let first_where = |fits: fn(Kind, TypeId) -> bool| {
        natives.iter().copied().find(|native| {
            native.parameters.len() == arguments.len()
                && native
                    .parameters
                    .iter()
                    .zip(arguments)
                    .all(|(&wanted, &found)| fits(wanted, found))
        })
    };
    first_where(widens).or_else(|| first_where(converts))
}

fn widens(wanted: Kind, found: TypeId) -> bool {
    match (wanted, found) {
        (Kind::Real, TypeId::INTEGER)
        | (Kind::Dynamic, TypeId::INTEGER | TypeId::REAL | TypeId::ANY) => true,
        _ => found == wanted.into(),
    }
}

fn converts(wanted: Kind, found: TypeId) -> bool {
    widens(wanted, found)
        || found == TypeId::ANY
        || (found == TypeId::DYNAMIC && TypeId::from(wanted).is_number())
}
