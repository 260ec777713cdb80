//! The library `Calendario`. Weekdays count from 1, which is Sunday.

use crate::base::diagnostics::catalog::{Fault, LibraryFault};
use crate::runtime::{LocalTime, Outcome, Runtime, Text, natives};

/// The weekday names that programs print. `Sabado` lacks its accent to match Portugol Studio.
const WEEKDAYS: [&str; 7] = [
    "Domingo",
    "Segunda-Feira",
    "Terça-Feira",
    "Quarta-Feira",
    "Quinta-Feira",
    "Sexta-Feira",
    "Sabado",
];

natives! {
    pub fn YEAR(runtime) -> i64 {
        Ok(now(runtime)?.year.into())
    }

    pub fn MONTH(runtime) -> i64 {
        Ok(now(runtime)?.month.into())
    }

    pub fn DAY(runtime) -> i64 {
        Ok(now(runtime)?.day.into())
    }

    pub fn WEEKDAY(runtime) -> i64 {
        Ok(now(runtime)?.weekday.into())
    }

    pub fn HOUR(runtime, is_twelve_hour: bool) -> i64 {
        Ok(i64::from(now(runtime)?.hour) % if is_twelve_hour { 12 } else { 24 })
    }

    pub fn MINUTE(runtime) -> i64 {
        Ok(now(runtime)?.minute.into())
    }

    pub fn SECOND(runtime) -> i64 {
        Ok(now(runtime)?.second.into())
    }

    pub fn MILLISECOND(runtime) -> i64 {
        Ok(runtime.host.now().rem_euclid(1000))
    }

    pub fn FULL_NAME(runtime, day: i64, upper: bool, lower: bool) -> Text {
        runtime.text(&in_case(weekday(day)?, upper, lower))
    }

    pub fn SHORT_NAME(runtime, day: i64, upper: bool, lower: bool) -> Text {
        runtime.text(&in_case(weekday(day)?.trim_end_matches("-Feira"), upper, lower))
    }

    pub fn ABBREVIATION(runtime, day: i64, upper: bool, lower: bool) -> Text {
        runtime.text(&in_case(&weekday(day)?[..3], upper, lower))
    }
}

fn now(runtime: &Runtime) -> Outcome<LocalTime> {
    let moment = runtime.host.now();
    runtime
        .host
        .local_time(moment)
        .ok_or_else(|| Fault::NotADate { value: moment.to_string() }.into())
}

fn weekday(day: i64) -> Outcome<&'static str> {
    match day {
        1..=7 => Ok(WEEKDAYS[day as usize - 1]),
        _ => Err(LibraryFault::Weekday { day }.into()),
    }
}

fn in_case(name: &str, upper: bool, lower: bool) -> String {
    match (upper, lower) {
        (true, _) => name.to_uppercase(),
        (false, true) => name.to_lowercase(),
        (false, false) => name.to_owned(),
    }
}
