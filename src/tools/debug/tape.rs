//! A sequence of host replies, recorded on the first run and read back on replays.

pub struct Tape<T> {
    /// The recorded replies to the program's requests, run-length encoded: each value with the
    /// position just past its last repeat.
    runs: Vec<(T, u64)>,
}

impl<T> Default for Tape<T> {
    fn default() -> Self {
        Self { runs: Vec::new() }
    }
}

impl<T: Clone + PartialEq> Tape<T> {
    /// Returns the recorded reply at `position`, and increments `position`. If there is none yet,
    /// calls `ask` and records its reply.
    pub fn next(&mut self, position: &mut u64, ask: impl FnOnce() -> T) -> T {
        self.replay(position).unwrap_or_else(|| {
            let answer = ask();
            self.record(answer.clone());
            *position += 1;
            answer
        })
    }

    /// Returns the recorded reply at `position`, and increments `position`. `None` if none is left.
    pub fn replay(&self, position: &mut u64) -> Option<T> {
        let (answer, _) = self.runs.get(self.runs.partition_point(|&(_, end)| end <= *position))?;
        *position += 1;
        Some(answer.clone())
    }

    pub fn record(&mut self, answer: T) {
        let length = self.runs.last().map_or(0, |&(_, end)| end);
        match self.runs.last_mut() {
            Some((last, end)) if *last == answer => *end += 1,
            _ => self.runs.push((answer, length + 1)),
        }
    }
}
