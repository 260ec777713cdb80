//! A sequence of host replies, recorded on the first run and read back on replays.

pub struct Tape<T> {
    /// The replies, run-length encoded: each value with the position just past its last repeat.
    runs: Vec<(T, u64)>,
}

impl<T> Default for Tape<T> {
    fn default() -> Self {
        Self { runs: Vec::new() }
    }
}

impl<T: Clone + PartialEq> Tape<T> {
    /// Returns the reply at `position` and advances that. At the tape's end, records `ask()` first.
    pub fn next(&mut self, position: &mut u64, ask: impl FnOnce() -> T) -> T {
        *position += 1;
        let run = self.runs.partition_point(|&(_, end)| end < *position);
        if let Some((answer, _)) = self.runs.get(run) {
            return answer.clone();
        }
        let answer = ask();
        match self.runs.last_mut() {
            Some((last, end)) if *last == answer => *end = *position,
            _ => self.runs.push((answer.clone(), *position)),
        }
        answer
    }
}
