//! The `lousa` command as a user or a script meets it, one module a subject.

mod check;
mod convert;
mod debug;
#[cfg(unix)]
mod debug_terminal;
mod encodings;
mod explain;
mod file_variables;
mod files;
mod fmt;
mod grade;
mod grade_reports;
mod instructions;
mod limits;
mod new;
mod output;
mod run;
mod shell;
mod sizes;
mod streams;
mod support;
mod trace;
mod usage;
mod windows;
