//! Writers for tables and pages, in which whatever a user wrote stays text. None does any I/O.

pub mod columns;
pub mod csv;
pub mod markup;
pub mod page;
