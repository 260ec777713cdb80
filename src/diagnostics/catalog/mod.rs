//! Every message, in Portuguese and English, in one file for each phase.
//!
//! A code never changes its meaning. Its first two characters give its [`Category`](super::Category).

mod limits;

pub use limits::*;
