//! Writers for tables and pages, in which whatever a user wrote stays text. None does any I/O.

#![allow(dead_code, reason = "`grade` and `trace` are about to use these")]

pub mod columns;
pub mod csv;
pub mod markup;
pub mod page;
pub mod printable;
