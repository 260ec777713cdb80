//! What the hosts take from the operating system: clocks, a seed and a large stack.

use std::hash::{BuildHasher, RandomState};
use std::sync::LazyLock;
use std::time::{Duration, Instant};
use std::{panic, thread};

use jiff::Timestamp;

use crate::base::source::MEBIBYTE;

/// Room for the recursive passes at their deepest. Pages that are never touched cost nothing.
pub const STACK_SIZE: usize = 64 * MEBIBYTE;

/// The [`Clock`](crate::tools::driver::Clock) of real time.
pub fn wall_clock() -> Duration {
    static ORIGIN: LazyLock<Instant> = LazyLock::new(Instant::now);
    ORIGIN.elapsed()
}

/// The [`Clock`](crate::tools::driver::Clock) of the time that this thread has spent on a processor.
#[cfg(not(target_family = "wasm"))]
pub fn processor_clock() -> Duration {
    cpu_time::ThreadTime::try_now().map_or_else(|_| wall_clock(), |time| time.as_duration())
}

/// See [`Host::now`](crate::runtime::Host::now).
pub fn now() -> i64 {
    Timestamp::now().as_millisecond()
}

/// A seed that differs from run to run.
pub fn random_seed() -> u64 {
    // The standard library keys its hashers from the operating system's generator.
    RandomState::new().hash_one(())
}

/// Does `work` where the recursive passes have the stack they need, whatever the caller's is.
pub fn with_large_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    thread::scope(|scope| {
        match thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, &work) {
            Ok(worker) => worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause)),
            // Where there are no threads, the caller's stack does for all but the deepest programs.
            Err(_) => work(),
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tools::driver::Stopwatch;

    #[test]
    fn sleeping_takes_no_processor_time() {
        let time = Duration::from_millis(100);
        let timer = Stopwatch::start(processor_clock).timer(time);
        thread::sleep(2 * time);
        assert!(!timer.is_up());
    }
}
