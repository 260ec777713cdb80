//! Standard input and Ctrl-C, with waits that a timeout or Ctrl-C can end.
//!
//! No portable call reads with a time limit, so a thread does the reading. It reads only when
//! asked to, or it would take lines that were typed ahead for the shell.

use std::io::{self, BufRead, ErrorKind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::Duration;
use std::{process, thread};

use super::key_mode;
use crate::hosts::cli::Exit;
use crate::hosts::system;
use crate::tools::driver::{RunTimer, StopReason, Stopwatch};

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

enum Arrival {
    /// Bytes from standard input, or `None` at its end.
    Bytes(Option<Vec<u8>>),
    Interrupt,
}

pub struct Keyboard {
    arrivals: Receiver<Arrival>,
    arrival_sender: Sender<Arrival>,
    /// The channel that asks the reading thread for input. The thread starts with the first read.
    requests: Option<Sender<()>>,
    /// Whether the reading thread is still blocked in a read that was abandoned.
    is_reading: bool,
}

impl Keyboard {
    pub fn open() -> Self {
        let (arrival_sender, arrivals) = mpsc::channel();
        let waker = arrival_sender.clone();
        // Without the handler Ctrl-C still ends the process, only without naming the line.
        let _ = ctrlc::set_handler(move || {
            // A second Ctrl-C means that the first was not handled, as when a write is blocked.
            if INTERRUPTED.swap(true, Ordering::Relaxed) {
                key_mode::restore();
                process::exit(Exit::Interrupted as i32);
            }
            let _ = waker.send(Arrival::Interrupt);
        });
        Self { arrivals, arrival_sender, requests: None, is_reading: false }
    }

    pub fn check_interrupt(&self) -> Result<(), StopReason> {
        if INTERRUPTED.load(Ordering::Relaxed) { Err(StopReason::Interrupted) } else { Ok(()) }
    }

    /// Clears a pending Ctrl-C, so that the run can continue.
    pub fn forget_interrupt(&self) {
        INTERRUPTED.store(false, Ordering::Relaxed);
    }

    pub fn is_reading(&self) -> bool {
        self.is_reading
    }

    /// The next bytes of input, or `None` at its end.
    pub fn read(&mut self, deadline: Option<RunTimer>) -> Result<Option<Vec<u8>>, StopReason> {
        let requests =
            self.requests.get_or_insert_with(|| start_reader(self.arrival_sender.clone()));
        if !self.is_reading && requests.send(()).is_err() {
            // No thread could be started, so this read blocks with no timeout.
            return Ok(read_some());
        }
        self.is_reading = true;
        let bytes = self.wait(deadline)?;
        self.is_reading = false;
        Ok(bytes)
    }

    /// Waits for `delay`, or less if the deadline or Ctrl-C comes first.
    pub fn sleep(&self, delay: Duration, deadline: Option<RunTimer>) -> Result<(), StopReason> {
        let is_cut_short = time_until(deadline) < delay;
        // No read is under way, so only Ctrl-C can arrive.
        let whole = Stopwatch::start(system::wall_clock).timer(delay);
        match self.wait(if is_cut_short { deadline } else { Some(whole) }) {
            Err(StopReason::OutOfTime) if !is_cut_short => Ok(()),
            outcome => outcome.map(drop),
        }
    }

    fn wait(&self, deadline: Option<RunTimer>) -> Result<Option<Vec<u8>>, StopReason> {
        loop {
            match self.arrivals.recv_timeout(time_until(deadline)) {
                Ok(Arrival::Bytes(bytes)) => return Ok(bytes),
                // The message may be from a Ctrl-C that was already handled and cleared.
                Ok(Arrival::Interrupt) => self.check_interrupt()?,
                Err(_) => return Err(StopReason::OutOfTime),
            }
        }
    }
}

fn time_until(deadline: Option<RunTimer>) -> Duration {
    deadline.map_or(Duration::MAX, RunTimer::left)
}

fn start_reader(arrivals: Sender<Arrival>) -> Sender<()> {
    let (requests, pending) = mpsc::channel();
    // A failure to spawn drops `pending`, so the first request fails to send.
    let _ = thread::Builder::new().spawn(move || {
        pending.iter().try_for_each(|()| arrivals.send(Arrival::Bytes(read_some())))
    });
    requests
}

/// Reads the available input. Returns `None` at its end, and also on a read error.
fn read_some() -> Option<Vec<u8>> {
    let mut input = io::stdin().lock();
    loop {
        match input.fill_buf().map(<[u8]>::to_vec) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Ok(bytes) if !bytes.is_empty() => {
                input.consume(bytes.len());
                return Some(bytes);
            }
            _ => return None,
        }
    }
}
