//! A list of answers, which is written the first time through and read from then on.

pub struct Tape<T> {
    /// Equal answers in a row are kept once, with the position that follows the last of them.
    runs: Vec<(T, u64)>,
}

impl<T> Default for Tape<T> {
    fn default() -> Self {
        Self { runs: Vec::new() }
    }
}

impl<T: Clone + PartialEq> Tape<T> {
    /// The answer at `position`, which moves on. At the end of the tape, `ask` supplies it.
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
