//! Reads and writes named pipes, which wait for ever if no program is at the other end.
//!
//! No portable call opens a file with a time limit, so a thread does the waiting.

use std::fs::{File, Metadata};
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{io, thread};

use crate::base::diagnostics::catalog::Limit;

/// How long to wait for another program to open its end of a pipe.
const MAX_OPENING_TIME: Duration = Duration::from_secs(3);

#[cfg(unix)]
pub fn is_pipe(metadata: &Metadata) -> bool {
    std::os::unix::fs::FileTypeExt::is_fifo(&metadata.file_type())
}

#[cfg(not(unix))]
pub fn is_pipe(_: &Metadata) -> bool {
    false
}

/// Opens a pipe and hands it to `transfer`, giving up if both together outlast `timeout`.
pub fn transfer<T: Send + 'static>(
    open: impl FnOnce() -> io::Result<File> + Send + 'static,
    transfer: impl FnOnce(File) -> io::Result<T> + Send + 'static,
    timeout: Option<Duration>,
) -> Result<io::Result<T>, Limit> {
    let (start, timeout) = (Instant::now(), timeout.unwrap_or(Duration::MAX));
    let ((opened, opening), (done, outcome)) = (mpsc::channel(), mpsc::channel());
    let spawned = thread::Builder::new().spawn(move || {
        let file = open();
        // A send fails only after a timeout, when the receiver is gone.
        let _ = opened.send(());
        let _ = done.send(file.and_then(transfer));
    });
    if let Err(error) = spawned {
        return Ok(Err(error));
    }
    let expired = |limit: Duration| Limit::PipeWait { seconds: limit.as_secs_f64().to_string() };
    let opening_time = timeout.min(MAX_OPENING_TIME);
    opening.recv_timeout(opening_time).map_err(|_| expired(opening_time))?;
    outcome.recv_timeout(timeout.saturating_sub(start.elapsed())).map_err(|_| expired(timeout))
}
