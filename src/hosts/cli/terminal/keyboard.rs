//! Standard input and Ctrl-C, with waits that can be given up.
//!
//! No portable call reads with a time limit, so a thread does the reading. It reads only when
//! asked to, or it would take lines that were typed ahead for the shell.

use std::io::{self, BufRead, ErrorKind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::Duration;
use std::{process, thread};

use crate::hosts::cli::Exit;
use crate::hosts::system;
use crate::tools::driver::{Stop, Stopwatch, Timer};

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

enum Arrival {
    /// `None` at the end of the input.
    Bytes(Option<Vec<u8>>),
    Interrupt,
}

pub struct Keyboard {
    arrivals: Receiver<Arrival>,
    arrival_sender: Sender<Arrival>,
    /// The way to the reading thread, which starts with the first read.
    requests: Option<Sender<()>>,
    /// Whether that thread is still busy with a read that was given up.
    is_reading: bool,
}

impl Keyboard {
    pub fn open() -> Self {
        let (arrival_sender, arrivals) = mpsc::channel();
        let waker = arrival_sender.clone();
        // Without the handler Ctrl-C still ends the process, only without naming the line.
        let _ = ctrlc::set_handler(move || {
            // A second Ctrl-C means that the first went unheard, as when a write is blocked.
            if INTERRUPTED.swap(true, Ordering::Relaxed) {
                process::exit(Exit::Interrupted as i32);
            }
            let _ = waker.send(Arrival::Interrupt);
        });
        Self { arrivals, arrival_sender, requests: None, is_reading: false }
    }

    pub fn check_interrupt(&self) -> Result<(), Stop> {
        if INTERRUPTED.load(Ordering::Relaxed) { Err(Stop::Interrupted) } else { Ok(()) }
    }

    /// For a run that goes on after Ctrl-C.
    pub fn forget_interrupt(&self) {
        INTERRUPTED.store(false, Ordering::Relaxed);
    }

    pub fn is_reading(&self) -> bool {
        self.is_reading
    }

    /// The next bytes of input, or `None` at its end.
    pub fn read(&mut self, deadline: Option<Timer>) -> Result<Option<Vec<u8>>, Stop> {
        let requests =
            self.requests.get_or_insert_with(|| start_reader(self.arrival_sender.clone()));
        if !self.is_reading && requests.send(()).is_err() {
            // No thread could be started, so this wait cannot be given up.
            return Ok(read_some());
        }
        self.is_reading = true;
        let bytes = self.wait(deadline)?;
        self.is_reading = false;
        Ok(bytes)
    }

    /// Waits for `delay`, or less if the deadline or Ctrl-C comes first.
    pub fn sleep(&self, delay: Duration, deadline: Option<Timer>) -> Result<(), Stop> {
        let is_cut_short = time_until(deadline) < delay;
        // No read is under way, so only Ctrl-C can arrive.
        let whole = Stopwatch::start(system::wall_clock).timer(delay);
        match self.wait(if is_cut_short { deadline } else { Some(whole) }) {
            Err(Stop::OutOfTime) if !is_cut_short => Ok(()),
            outcome => outcome.map(drop),
        }
    }

    fn wait(&self, deadline: Option<Timer>) -> Result<Option<Vec<u8>>, Stop> {
        loop {
            match self.arrivals.recv_timeout(time_until(deadline)) {
                Ok(Arrival::Bytes(bytes)) => return Ok(bytes),
                // It may be one that has been dealt with and forgotten.
                Ok(Arrival::Interrupt) => self.check_interrupt()?,
                Err(_) => return Err(Stop::OutOfTime),
            }
        }
    }
}

fn time_until(deadline: Option<Timer>) -> Duration {
    deadline.map_or(Duration::MAX, Timer::left)
}

fn start_reader(arrivals: Sender<Arrival>) -> Sender<()> {
    let (requests, pending) = mpsc::channel();
    // A failure drops `pending`, which the first request finds out.
    let _ = thread::Builder::new().spawn(move || {
        pending.iter().try_for_each(|()| arrivals.send(Arrival::Bytes(read_some())))
    });
    requests
}

/// Input that cannot be read has ended, as far as a program can tell.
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
