//! The registry of dialects. Nothing outside this folder names one.

mod visualg;

use crate::dialect::Dialect;

pub static ALL: &[&dyn Dialect] = &[&visualg::Visualg];
