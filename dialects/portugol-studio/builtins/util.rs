//! The library `Util`, except its array size functions, which are compiler intrinsics.

use std::time::Duration;

use crate::base::diagnostics::catalog::LibraryFault;
use crate::runtime::{Effect, Text, Trap, natives};

natives! {
    /// `sorteia`: a random integer from `low` to `high`, inclusive.
    pub fn DRAW(runtime, low: i64, high: i64) -> i64 {
        if low > high {
            return Err(LibraryFault::EmptyDraw { low, high }.into());
        }
        Ok(runtime.random.i64(low..=high))
    }

    pub fn WAIT(_, milliseconds: i64) -> () {
        let delay = Duration::from_millis(milliseconds.try_into().unwrap_or(0));
        Err(Trap::Effect(Effect::Delay(delay)))
    }

    pub fn ELAPSED(runtime) -> i64 {
        Ok((runtime.host.elapsed().as_millis() as i32).into())
    }

    pub fn HOME_FOLDER(runtime) -> Text {
        let folder = runtime.host.home_folder();
        runtime.text(folder.as_deref().unwrap_or("."))
    }
}
