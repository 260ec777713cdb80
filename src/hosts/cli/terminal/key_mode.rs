//! Switches the terminal between giving whole lines and giving each key at once, unechoed.
//!
//! Raw mode, which is all that `crossterm` offers, would go too far: Ctrl-C would not stop an
//! endless loop, and a line feed would not return the cursor.

use std::io;

pub use platform::restore;

/// A guard that makes the terminal deliver each key at once, without echo. Dropping it, even in a
/// panic, restores line-by-line input.
pub struct KeyMode(());

impl KeyMode {
    pub fn enter() -> io::Result<Self> {
        platform::enter().map(|()| Self(()))
    }
}

impl Drop for KeyMode {
    fn drop(&mut self) {
        restore();
    }
}

#[cfg(unix)]
mod platform {
    use std::sync::{Mutex, MutexGuard, Once, PoisonError};
    use std::{io, thread};

    use rustix::termios::{self, LocalModes, OptionalActions, SpecialCodeIndex, Termios};
    use signal_hook::consts::{SIGQUIT, SIGTERM, SIGTSTP};
    use signal_hook::iterator::Signals;
    use signal_hook::low_level::emulate_default_handler;

    /// The terminal's original settings, saved while it delivers single keys instead of lines.
    static ORIGINAL: Mutex<Option<Termios>> = Mutex::new(None);

    pub fn enter() -> io::Result<()> {
        static WATCHER: Once = Once::new();
        WATCHER.call_once(|| drop(thread::Builder::new().spawn(watch_signals)));
        let mut original = original();
        let settings = termios::tcgetattr(io::stdin())?;
        apply(&for_keys(&settings))?;
        *original = Some(settings);
        Ok(())
    }

    /// Restores the terminal's line-by-line input. Call this before an exit that runs no
    /// destructors.
    pub fn restore() {
        if let Some(settings) = original().take() {
            // This fails only if the terminal is gone.
            let _ = apply(&settings);
        }
    }

    /// Restores the terminal before a signal ends or suspends the process, and returns to key mode
    /// if the process is resumed, as by `fg` after Ctrl-Z.
    fn watch_signals() -> io::Result<()> {
        for signal in &mut Signals::new([SIGQUIT, SIGTERM, SIGTSTP])? {
            let original = original();
            let _ = original.as_ref().map(apply);
            let _ = emulate_default_handler(signal);
            let _ = original.as_ref().map(|settings| apply(&for_keys(settings)));
        }
        Ok(())
    }

    fn for_keys(settings: &Termios) -> Termios {
        let mut settings = settings.clone();
        settings.local_modes -= LocalModes::ICANON | LocalModes::ECHO;
        settings.special_codes[SpecialCodeIndex::VMIN] = 1;
        settings.special_codes[SpecialCodeIndex::VTIME] = 0;
        settings
    }

    /// Changes the settings without discarding what has been typed ahead.
    fn apply(settings: &Termios) -> io::Result<()> {
        Ok(termios::tcsetattr(io::stdin(), OptionalActions::Now, settings)?)
    }

    fn original() -> MutexGuard<'static, Option<Termios>> {
        ORIGINAL.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// On Windows there is no mode to switch: a console always gives key events, and echoes only while
/// a line is being read.
#[cfg(not(unix))]
mod platform {
    pub fn enter() -> std::io::Result<()> {
        Ok(())
    }

    pub fn restore() {}
}

#[cfg(all(test, unix))]
mod tests {
    use std::process::Command;
    use std::{env, panic};

    use rustix::termios::{LocalModes, tcgetattr};

    use super::*;

    /// The environment variable that tells a test that it is the child process, rerun on a
    /// pseudo-terminal.
    const ON_TERMINAL: &str = "LOUSA_TEST_ON_TERMINAL";

    #[test]
    fn a_panic_restores_the_terminal() {
        if env::var_os(ON_TERMINAL).is_none() {
            let mut test = Command::new(env::current_exe().unwrap());
            test.arg("a_panic_restores_the_terminal").env(ON_TERMINAL, "1");
            let shown = rexpect::session::spawn_command(test, None).unwrap().exp_eof().unwrap();
            return assert!(shown.contains("1 passed"), "{shown}");
        }
        let gives_lines =
            || tcgetattr(io::stdin()).unwrap().local_modes.contains(LocalModes::ICANON);
        let payload = panic::catch_unwind(|| {
            let _mode = KeyMode::enter().unwrap();
            panic::panic_any(gives_lines())
        });
        assert_eq!(payload.unwrap_err().downcast_ref(), Some(&false));
        assert!(gives_lines());
    }
}
