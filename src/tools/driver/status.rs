//! How checking or running a program ended.

use crate::base::diagnostics::{Category, Diagnostic};

/// How checking or running a program ended.
///
/// ```
/// use lousa::{Options, Status};
///
/// let status = |program| lousa::run(program, "", &Options::new().max_steps(100)).status();
///
/// assert_eq!(status("begin write(1) end."), Status::Success);
/// assert_eq!(status("begin write(x) end."), Status::Rejected);
/// assert_eq!(status("begin write(sqrt(-1)) end."), Status::Failed);
/// assert_eq!(status("begin while true do end."), Status::LimitReached);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// The program has no errors and, if it was run, reached its end.
    Success,
    /// The program has errors, and was not run.
    Rejected,
    /// A run-time error stopped the program.
    Failed,
    /// The program exceeded a limit on size, nesting, memory, time, steps, output or files.
    LimitReached,
    /// The user stopped the program.
    Interrupted,
}

impl Status {
    /// The status of a run that ended with `errors`.
    pub(crate) fn after_running(errors: &[Diagnostic]) -> Self {
        match errors.first().map(Diagnostic::category) {
            None => Self::Success,
            Some(Category::Limit) => Self::LimitReached,
            Some(_) => Self::Failed,
        }
    }

    /// The status of a program that got `diagnostics` without being run.
    pub(crate) fn before_running(diagnostics: &[Diagnostic]) -> Self {
        let mut errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).peekable();
        if errors.peek().is_none() {
            Self::Success
        } else if errors.any(|error| error.category() == Category::Limit) {
            Self::LimitReached
        } else {
            Self::Rejected
        }
    }
}
