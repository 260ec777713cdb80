//! End-to-end tests of the `lousa` command, with one module for each topic.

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
#[cfg(unix)]
mod keys;
mod limits;
mod new;
mod output;
mod run;
mod shell;
mod sizes;
mod streams;
mod support;
#[cfg(unix)]
mod terminal;
mod trace;
mod units;
mod usage;
mod windows;
