//! Writers for tables and pages that escape whatever a user wrote. They do no I/O.

pub mod columns;
pub mod csv;
pub mod markup;
pub mod page;
