//! End-to-end tests of `lousa lsp`, over standard input and output.

mod assistance;
mod client;
mod diagnostics;
mod drafts;
mod navigation;
mod protocol;
mod samples;
mod units;
