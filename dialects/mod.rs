//! The registry of dialects. Nothing outside this folder names one.

mod portugol;
mod visualg;

use crate::dialect::Dialect;

pub static ALL: &[&dyn Dialect] = &[&visualg::Visualg, &portugol::Portugol];
