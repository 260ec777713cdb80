//! Records a run's input, output and host calls, so that it can be replayed without side effects.
//!
//! A run is determined by its seed, its input, its keys and its host's replies. A replay takes those from the
//! recording, and whatever it writes or requests a second time is dropped.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use super::tape::Tape;
use crate::backend::vm::{Event, Machine};
use crate::runtime::{Effect, FileError, FolderEntry, Host, KeyReply, LocalTime};

/// How far a run has got in each stream of the recording. The counters only grow during a run.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct ReplayPosition {
    /// How many bytes of output the run has written so far.
    pub output: usize,
    lines: usize,
    keys: u64,
    /// How many effects, such as clearing the screen, and rejected input lines the run has had.
    notices: u64,
    elapsed: u64,
    now: u64,
    files: u64,
}

/// A shared handle to a recording. As a [`Host`], it forwards each call to the real host only the
/// first time, and replays the reply afterwards.
#[derive(Clone)]
pub struct Recording(Rc<RefCell<Journal>>);

struct Journal {
    host: Box<dyn Host>,
    at: ReplayPosition,
    /// The most bytes of output that the program has written, in its first run or in any replay.
    written: usize,
    /// The program's output that `take_output` has not returned yet.
    undelivered: String,
    notices: u64,
    lines: Vec<Option<String>>,
    keys: Tape<KeyReply>,
    elapsed: Tape<Duration>,
    now: Tape<i64>,
    files: Tape<Result<FileReply, FileError>>,
}

#[derive(Clone, PartialEq)]
enum FileReply {
    Done(()),
    Boolean(bool),
    Contents(Option<Vec<u8>>),
    Entries(Option<Vec<FolderEntry>>),
}

impl Recording {
    pub fn new(host: Box<dyn Host>) -> Self {
        Self(Rc::new(RefCell::new(Journal {
            host,
            at: ReplayPosition::default(),
            written: 0,
            undelivered: String::new(),
            notices: 0,
            lines: Vec::new(),
            keys: Tape::default(),
            elapsed: Tape::default(),
            now: Tape::default(),
            files: Tape::default(),
        })))
    }

    pub fn host(&self) -> Box<dyn Host> {
        Box::new(self.clone())
    }

    /// A host for evaluating debugger expressions. It has clocks but no files, and records nothing.
    pub fn eval_host(&self) -> Box<dyn Host> {
        Box::new(EvalHost(self.clone()))
    }

    pub fn position(&self) -> ReplayPosition {
        self.0.borrow().at
    }

    pub fn seek(&self, position: ReplayPosition) {
        self.0.borrow_mut().at = position;
    }

    /// Queues a line of input for the run. `None` ends the input.
    pub fn give_input(&self, line: Option<&str>) {
        self.0.borrow_mut().lines.push(line.map(str::to_owned));
    }

    /// Queues the answer to the run's request about the keyboard.
    pub fn give_key(&self, reply: KeyReply) {
        self.0.borrow_mut().keys.record(reply);
    }

    pub fn has_output(&self) -> bool {
        !self.0.borrow().undelivered.is_empty()
    }

    pub fn take_output(&self) -> String {
        std::mem::take(&mut self.0.borrow_mut().undelivered)
    }

    /// Records or replays the `event` that `machine` has just returned. Returns `None` if the
    /// recording has handled the event, so the caller need not.
    pub fn filter_event(&self, machine: &mut Machine, event: Event) -> Option<Event> {
        let (journal, output) = (&mut *self.0.borrow_mut(), machine.take_output());
        let repeated = output.ceil_char_boundary(journal.written - journal.at.output);
        journal.undelivered += &output[repeated..];
        journal.at.output += output.len();
        journal.written = journal.written.max(journal.at.output);
        match event {
            Event::NeedsInput if let Some(line) = journal.lines.get(journal.at.lines) => {
                match line {
                    Some(line) => machine.give_line(line),
                    None => machine.end_input(),
                }
                journal.at.lines += 1;
                None
            }
            Event::NeedsKey(_) if let Some(reply) = journal.keys.replay(&mut journal.at.keys) => {
                machine.give_key(reply);
                None
            }
            Event::Effect(Effect::Breakpoint) => Some(event),
            Event::Effect(_) | Event::BadInput(_) => {
                journal.at.notices += 1;
                let is_new = journal.at.notices > journal.notices;
                journal.notices = journal.notices.max(journal.at.notices);
                is_new.then_some(event)
            }
            _ => Some(event),
        }
    }
}

/// Implements the file methods of [`Host`], given the [`FileReply`] variant that each records.
macro_rules! recorded {
    ($($method:ident($($parameter:ident: $type:ty),*) -> $variant:ident($result:ty);)*) => {$(
        fn $method(&mut self, $($parameter: $type),*) -> Result<$result, FileError> {
            let Journal { host, at, files, .. } = &mut *self.0.borrow_mut();
            match files.next(&mut at.files, || host.$method($($parameter),*).map(FileReply::$variant))? {
                FileReply::$variant(answer) => Ok(answer),
                // A replay makes its calls in another order only at the very limit of its memory.
                _ => Err(FileError::Forbidden),
            }
        }
    )*};
}

impl Host for Recording {
    /// Rounds to milliseconds, so that a loop that polls the clock records few distinct values.
    fn elapsed(&self) -> Duration {
        let Journal { host, at, elapsed, .. } = &mut *self.0.borrow_mut();
        elapsed.next(&mut at.elapsed, || Duration::from_millis(host.elapsed().as_millis() as u64))
    }

    fn now(&self) -> i64 {
        let Journal { host, at, now, .. } = &mut *self.0.borrow_mut();
        now.next(&mut at.now, || host.now())
    }

    fn local_time(&self, moment: i64) -> Option<LocalTime> {
        self.0.borrow().host.local_time(moment)
    }

    fn home_folder(&self) -> Option<String> {
        self.0.borrow().host.home_folder()
    }

    recorded! {
        read_file(name: &str) -> Contents(Option<Vec<u8>>);
        write_file(name: &str, contents: &[u8]) -> Done(());
        check_writable(name: &str) -> Done(());
        file_exists(name: &str) -> Boolean(bool);
        delete_file(name: &str) -> Boolean(bool);
        rename_file(name: &str, new_name: &str) -> Done(());
        list_folder(name: &str) -> Entries(Option<Vec<FolderEntry>>);
        create_folder(name: &str) -> Done(());
    }
}

struct EvalHost(Recording);

impl Host for EvalHost {
    fn elapsed(&self) -> Duration {
        self.0.0.borrow().host.elapsed()
    }

    fn now(&self) -> i64 {
        self.0.0.borrow().host.now()
    }

    fn local_time(&self, moment: i64) -> Option<LocalTime> {
        self.0.local_time(moment)
    }
}
