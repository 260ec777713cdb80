//! What the hosts take from the operating system: clocks, a seed and a large stack.

use std::hash::{BuildHasher, RandomState};
use std::sync::LazyLock;
use std::time::{Duration, Instant};
use std::{panic, thread};

use jiff::Timestamp;

use crate::base::source::MEBIBYTE;

/// The stack size that the recursive passes need at their deepest. Untouched pages cost nothing.
pub const STACK_SIZE: usize = 64 * MEBIBYTE;

/// A [`ClockFn`](crate::tools::driver::ClockFn) that measures real time.
pub fn wall_clock() -> Duration {
    static ORIGIN: LazyLock<Instant> = LazyLock::new(Instant::now);
    ORIGIN.elapsed()
}

/// A [`ClockFn`](crate::tools::driver::ClockFn) that measures this thread's CPU time.
#[cfg(not(target_family = "wasm"))]
pub fn processor_clock() -> Duration {
    cpu_time::ThreadTime::try_now().map_or_else(|_| wall_clock(), |time| time.as_duration())
}

/// The current time, in milliseconds since the Unix epoch.
pub fn now() -> i64 {
    Timestamp::now().as_millisecond()
}

/// A seed that differs from run to run.
pub fn random_seed() -> u64 {
    // The standard library keys its hashers from the operating system's generator.
    RandomState::new().hash_one(())
}

/// Runs `work` on a thread with a stack large enough for the recursive passes.
pub fn with_large_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    thread::scope(|scope| {
        match thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, &work) {
            Ok(worker) => worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause)),
            // Without threads, the caller's stack is enough for all but the deepest programs.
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
