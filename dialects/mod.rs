//! The list of dialects. Nothing outside this folder names one.

#[path = "algol-pt/mod.rs"]
mod algol_pt;
mod declarations;
mod descriptions;
mod origins;
mod outsiders;
mod pascal;
mod portugol;
#[path = "portugol-studio/mod.rs"]
mod portugol_studio;
mod visualg;

pub use outsiders::OUTSIDERS;

use crate::dialect::Dialect;
use origins::ORIGINS;

/// Every dialect. When two share a file extension, the more common one comes later, and `lousa new`
/// picks it.
pub static ALL: &[&Dialect] = &[
    &visualg::DIALECT,
    &portugol::DIALECT,
    &algol_pt::DIALECT,
    &portugol_studio::DIALECT,
    &pascal::DIALECT,
];
