//! `lousa lsp` as an editor meets it, over standard input and output.

mod assistance;
mod client;
mod diagnostics;
mod drafts;
mod navigation;
mod protocol;
mod samples;
