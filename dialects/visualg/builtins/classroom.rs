//! VisuAlg's `timer`, which slows a program down, and `cronometro`, which times it.

use std::time::Duration;

use super::State;
use crate::runtime::{Effect, Runtime, Trap, natives};

const DEFAULT_DELAY: Duration = Duration::from_millis(500);
const MAX_DELAY_MILLISECONDS: i64 = 10_000;

#[derive(Clone, Default)]
pub struct Clocks {
    /// The pause before each statement; zero while `timer` is off.
    delay: Duration,
    stopwatch_start: Option<Duration>,
}

fn clocks(runtime: &mut Runtime) -> &mut Clocks {
    &mut runtime.state::<State>().clocks
}

natives! {
    pub fn SWITCH_TIMER(runtime, on: bool) -> () {
        clocks(runtime).delay = if on { DEFAULT_DELAY } else { Duration::ZERO };
        Ok(())
    }

    pub fn SET_TIMER(runtime, milliseconds: i64) -> () {
        let milliseconds = milliseconds.clamp(0, MAX_DELAY_MILLISECONDS).unsigned_abs();
        clocks(runtime).delay = Duration::from_millis(milliseconds);
        Ok(())
    }

    /// Pauses for the `timer` delay. Called before each statement of a program that uses `timer`.
    pub fn TIMER_DELAY(runtime) -> () {
        match clocks(runtime).delay {
            Duration::ZERO => Ok(()),
            delay => Err(Trap::Effect(Effect::Delay(delay))),
        }
    }

    pub fn SWITCH_STOPWATCH(runtime, on: bool) -> () {
        let now = runtime.host.elapsed();
        let start = std::mem::replace(&mut clocks(runtime).stopwatch_start, on.then_some(now));
        runtime.console.output += &match start {
            _ if on => "\nCronômetro iniciado.\n".to_owned(),
            Some(start) => stopwatch_reading(now.saturating_sub(start)),
            None => "O cronômetro não foi iniciado.\n".to_owned(),
        };
        Ok(())
    }
}

fn stopwatch_reading(elapsed: Duration) -> String {
    let seconds = match elapsed.as_secs() {
        0 => String::new(),
        seconds => format!("{seconds} segundo(s) e "),
    };
    format!("Cronômetro terminado. Tempo decorrido: {seconds}{} ms.\n", elapsed.subsec_millis())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stopwatch_mentions_seconds_only_when_there_are_some() {
        let reading = |milliseconds| stopwatch_reading(Duration::from_millis(milliseconds));
        assert!(reading(999).ends_with("decorrido: 999 ms.\n"));
        assert!(reading(61_005).ends_with("decorrido: 61 segundo(s) e 5 ms.\n"));
    }
}
