//! What an editor asks about a program, in byte offsets. It knows no protocol and does no I/O.

pub mod highlight;
mod scan;
