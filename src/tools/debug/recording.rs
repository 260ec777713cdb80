//! All that a run has exchanged with the world, so that it can be run again unseen.
//!
//! A run is decided by its seed, its input and its host's answers. When it is repeated, those come
//! from here, and what it writes or asks for a second time goes no further.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use super::tape::Tape;
use crate::backend::vm::{Event, Machine};
use crate::runtime::{Effect, Entry, FileError, Host, LocalTime};

/// How far a run has got through each part of the recording. All of them only grow as it goes.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Marks {
    /// In bytes.
    pub output: usize,
    lines: usize,
    /// Effects, and complaints about the input.
    notices: u64,
    elapsed: u64,
    now: u64,
    files: u64,
}

/// Its clones are the same recording. As a [`Host`], it asks the real one each question only once.
#[derive(Clone)]
pub struct Recording(Rc<RefCell<Journal>>);

struct Journal {
    host: Box<dyn Host>,
    at: Marks,
    /// The most that any run has written, and the part of that which nobody has taken.
    written: usize,
    undelivered: String,
    notices: u64,
    lines: Vec<Option<String>>,
    elapsed: Tape<Duration>,
    now: Tape<i64>,
    files: Tape<Result<Answer, FileError>>,
}

#[derive(Clone, PartialEq)]
enum Answer {
    Done(()),
    Truth(bool),
    Contents(Option<Vec<u8>>),
    Entries(Option<Vec<Entry>>),
}

impl Recording {
    pub fn new(host: Box<dyn Host>) -> Self {
        Self(Rc::new(RefCell::new(Journal {
            host,
            at: Marks::default(),
            written: 0,
            undelivered: String::new(),
            notices: 0,
            lines: Vec::new(),
            elapsed: Tape::default(),
            now: Tape::default(),
            files: Tape::default(),
        })))
    }

    pub fn host(&self) -> Box<dyn Host> {
        Box::new(self.clone())
    }

    /// A host for what is no part of the run. It has the clocks but no files, and leaves no record.
    pub fn bystander(&self) -> Box<dyn Host> {
        Box::new(Bystander(self.clone()))
    }

    pub fn marks(&self) -> Marks {
        self.0.borrow().at
    }

    pub fn seek(&self, marks: Marks) {
        self.0.borrow_mut().at = marks;
    }

    /// Adds a line of input, or its end, for when the run gets to it.
    pub fn give_input(&self, line: Option<&str>) {
        self.0.borrow_mut().lines.push(line.map(str::to_owned));
    }

    pub fn has_output(&self) -> bool {
        !self.0.borrow().undelivered.is_empty()
    }

    pub fn take_output(&self) -> String {
        std::mem::take(&mut self.0.borrow_mut().undelivered)
    }

    /// Deals with the `event` that `machine` has just given. None if it is nobody else's concern.
    pub fn sift(&self, machine: &mut Machine, event: Event) -> Option<Event> {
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

/// Implements the methods of [`Host`] that reach files, given the [`Answer`] that each gets.
macro_rules! recorded {
    ($($method:ident($($parameter:ident: $type:ty),*) -> $variant:ident($result:ty);)*) => {$(
        fn $method(&mut self, $($parameter: $type),*) -> Result<$result, FileError> {
            let Journal { host, at, files, .. } = &mut *self.0.borrow_mut();
            match files.next(&mut at.files, || host.$method($($parameter),*).map(Answer::$variant))? {
                Answer::$variant(answer) => Ok(answer),
                // Only at the very limit of its memory can a run ask in another order.
                _ => Err(FileError::Forbidden),
            }
        }
    )*};
}

impl Host for Recording {
    /// In whole milliseconds, so that a loop which watches the clock takes little tape.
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
        file_exists(name: &str) -> Truth(bool);
        delete_file(name: &str) -> Truth(bool);
        rename_file(name: &str, new_name: &str) -> Done(());
        list_folder(name: &str) -> Entries(Option<Vec<Entry>>);
        create_folder(name: &str) -> Done(());
    }
}

struct Bystander(Recording);

impl Host for Bystander {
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
