//! The tests that are Rust functions. They share one executable, which is linked once.

mod cli;
mod damage;
mod format;
mod layers;
mod lsp;
