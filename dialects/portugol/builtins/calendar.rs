//! Date and time functions. A program holds a timestamp as a real: the milliseconds since 1970.

use crate::base::diagnostics::catalog::Fault;
use crate::runtime::library::number::general;
use crate::runtime::{LocalTime, Outcome, Runtime, natives};

natives! {
    pub fn NOW(runtime) -> f64 {
        Ok(runtime.host.now() as f64)
    }

    pub fn YEAR(runtime, moment: f64) -> f64 {
        Ok(local_time(runtime, moment)?.year.into())
    }

    pub fn MONTH(runtime, moment: f64) -> f64 {
        Ok(local_time(runtime, moment)?.month.into())
    }

    pub fn DAY(runtime, moment: f64) -> f64 {
        Ok(local_time(runtime, moment)?.day.into())
    }

    pub fn HOUR(runtime, moment: f64) -> f64 {
        Ok(local_time(runtime, moment)?.hour.into())
    }

    pub fn MINUTE(runtime, moment: f64) -> f64 {
        Ok(local_time(runtime, moment)?.minute.into())
    }

    pub fn SECOND(runtime, moment: f64) -> f64 {
        Ok(local_time(runtime, moment)?.second.into())
    }
}

fn local_time(runtime: &Runtime, moment: f64) -> Outcome<LocalTime> {
    let time = runtime.host.local_time(moment.floor() as i64);
    time.ok_or_else(|| Fault::NotADate { value: general(moment) }.into())
}
