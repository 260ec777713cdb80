//! Exit statuses.

use std::process::ExitCode;

use crate::tools::driver::Status;

/// The process's exit status. When several files each give one, the highest wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Success = 0,
    Rejected = 1,
    /// An invalid command line, or a file that cannot be read.
    Usage = 2,
    RunTimeError = 3,
    Limit = 4,
    /// The exit status after Ctrl-C, which is the one that shells report for SIGINT.
    Interrupted = 130,
}

impl From<Status> for Exit {
    fn from(status: Status) -> Self {
        match status {
            Status::Success => Self::Success,
            Status::Rejected => Self::Rejected,
            Status::Failed => Self::RunTimeError,
            Status::LimitReached => Self::Limit,
            Status::Interrupted => Self::Interrupted,
        }
    }
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        Self::from(exit as u8)
    }
}
