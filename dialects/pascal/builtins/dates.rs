//! Dates and times, from the `sysutils` and `dos` units. A `tdatetime` is a real that counts days
//! from 30 December 1899.

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime, Time, date};

use super::State;
use crate::base::diagnostics::catalog::RoutineFault;
use crate::runtime::library::number;
use crate::runtime::{Outcome, Runtime, Text, Trap, natives};

const EPOCH: DateTime = date(1899, 12, 30).at(0, 0, 0, 0);
const MILLISECONDS_PER_DAY: f64 = 86_400_000.0;

const DATE_MASK: &str = "dd/mm/yyyy";
const TIME_MASK: &str = "hh:nn:ss";

natives! {
    pub fn NOW(runtime) -> f64 {
        Ok(encode(now(runtime)))
    }

    pub fn TODAY(runtime) -> f64 {
        Ok(encode(now(runtime)).trunc())
    }

    pub fn TIME_OF_DAY(runtime) -> f64 {
        Ok(encode(EPOCH.date().to_datetime(now(runtime).time())))
    }

    pub fn TICKS(runtime) -> i64 {
        Ok(runtime.host.elapsed().as_millis() as i64)
    }

    /// The first output of `getdate`. It reads the clock once for all four, so that they agree even
    /// at midnight.
    pub fn READ_YEAR(runtime) -> i64 {
        Ok(read_clock(runtime).year().into())
    }

    pub fn LAST_MONTH(runtime) -> i64 {
        Ok(last_reading(runtime).month().into())
    }

    pub fn LAST_DAY(runtime) -> i64 {
        Ok(last_reading(runtime).day().into())
    }

    pub fn LAST_WEEKDAY(runtime) -> i64 {
        Ok(last_reading(runtime).weekday().to_sunday_zero_offset().into())
    }

    /// The first output of `gettime`, which reads the clock once for all four.
    pub fn READ_HOUR(runtime) -> i64 {
        Ok(read_clock(runtime).hour().into())
    }

    pub fn LAST_MINUTE(runtime) -> i64 {
        Ok(last_reading(runtime).minute().into())
    }

    pub fn LAST_SECOND(runtime) -> i64 {
        Ok(last_reading(runtime).second().into())
    }

    pub fn LAST_HUNDREDTH(runtime) -> i64 {
        Ok((last_reading(runtime).millisecond() / 10).into())
    }

    pub fn YEAR(_, days: f64) -> i64 {
        Ok(decode(days)?.year().into())
    }

    pub fn MONTH(_, days: f64) -> i64 {
        Ok(decode(days)?.month().into())
    }

    pub fn DAY(_, days: f64) -> i64 {
        Ok(decode(days)?.day().into())
    }

    pub fn WEEKDAY(_, days: f64) -> i64 {
        Ok(decode(days)?.weekday().to_sunday_one_offset().into())
    }

    pub fn HOUR(_, days: f64) -> i64 {
        Ok(decode(days)?.hour().into())
    }

    pub fn MINUTE(_, days: f64) -> i64 {
        Ok(decode(days)?.minute().into())
    }

    pub fn SECOND(_, days: f64) -> i64 {
        Ok(decode(days)?.second().into())
    }

    pub fn MILLISECOND(_, days: f64) -> i64 {
        Ok(decode(days)?.millisecond().into())
    }

    pub fn IS_LEAP_YEAR(_, year: i64) -> bool {
        Ok(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0))
    }

    pub fn ENCODE_DATE(_, year: i64, month: i64, day: i64) -> f64 {
        let valid = || Date::new(narrow(year)?, narrow(month)?, narrow(day)?).ok();
        let date = valid().filter(|_| year > 0);
        Ok(encode(date.ok_or_else(|| invalid(format!("{year}-{month}-{day}")))?.into()))
    }

    pub fn ENCODE_TIME(_, hour: i64, minute: i64, second: i64, millisecond: i64) -> f64 {
        let nanosecond = millisecond.saturating_mul(1_000_000);
        let valid = || Time::new(narrow(hour)?, narrow(minute)?, narrow(second)?, narrow(nanosecond)?).ok();
        let time = valid().ok_or_else(|| invalid(format!("{hour}:{minute:02}:{second:02}.{millisecond:03}")))?;
        Ok(encode(EPOCH.date().to_datetime(time)))
    }

    pub fn DATE_TEXT(runtime, days: f64) -> Text {
        runtime.text(&spell(DATE_MASK, decode(days)?))
    }

    pub fn TIME_TEXT(runtime, days: f64) -> Text {
        runtime.text(&spell(TIME_MASK, decode(days)?))
    }

    pub fn DATE_AND_TIME_TEXT(runtime, days: f64) -> Text {
        runtime.text(&spell("c", decode(days)?))
    }

    pub fn WITH_MASK(runtime, mask: Text, days: f64) -> Text {
        let mask = runtime.string(mask);
        runtime.text(&spell(if mask.is_empty() { "c" } else { &mask }, decode(days)?))
    }
}

/// The local time, or the Unix epoch on a host with no calendar.
fn now(runtime: &Runtime) -> DateTime {
    let moment = runtime.host.now();
    let nanosecond = moment.rem_euclid(1000) as i32 * 1_000_000;
    let local = runtime.host.local_time(moment).and_then(|it| {
        DateTime::new(it.year, it.month, it.day, it.hour, it.minute, it.second, nanosecond).ok()
    });
    local.unwrap_or(date(1970, 1, 1).into())
}

fn read_clock(runtime: &mut Runtime) -> DateTime {
    runtime.state::<State>().clock_reading = now(runtime);
    last_reading(runtime)
}

fn last_reading(runtime: &mut Runtime) -> DateTime {
    runtime.state::<State>().clock_reading
}

fn encode(moment: DateTime) -> f64 {
    moment.duration_since(EPOCH).as_millis() as f64 / MILLISECONDS_PER_DAY
}

/// The moment that `days` stands for. Before the epoch the fraction still counts forward from
/// midnight, so -1.25 is six in the morning.
fn decode(days: f64) -> Outcome<DateTime> {
    let milliseconds = ((days.trunc() + days.fract().abs()) * MILLISECONDS_PER_DAY).round();
    let moment = EPOCH.checked_add(SignedDuration::from_millis(milliseconds as i64));
    moment.ok().filter(|moment| moment.year() > 0).ok_or_else(|| invalid(number::general(days)))
}

fn narrow<T: TryFrom<i64>>(n: i64) -> Option<T> {
    n.try_into().ok()
}

fn invalid(moment: String) -> Trap {
    RoutineFault::NoSuchMoment { moment }.into()
}

/// Spells `moment` by a mask of `formatdatetime`, such as `dd/mm/yyyy hh:nn`.
fn spell(mask: &str, moment: DateTime) -> String {
    const HALF_DAY: &str = "am/pm";

    let is_twelve_hour = mask.to_ascii_lowercase().contains(HALF_DAY);
    let hour = if is_twelve_hour { (moment.hour() + 11) % 12 + 1 } else { moment.hour() };
    let (mut result, mut rest, mut follows_hour) = (String::new(), mask, false);
    while let Some(first) = rest.chars().next() {
        if let Some(quoted) = rest.strip_prefix(['"', '\'']) {
            let (literal, after) = quoted.split_once(first).unwrap_or((quoted, ""));
            (result, rest) = (result + literal, after);
            continue;
        }
        if let Some((words, after)) = rest.split_at_checked(HALF_DAY.len())
            && words.eq_ignore_ascii_case(HALF_DAY)
        {
            (result, rest) =
                (result + if moment.hour() < 12 { &words[..2] } else { &words[3..] }, after);
            continue;
        }
        let after = rest.trim_start_matches(|next: char| next.eq_ignore_ascii_case(&first));
        let (run, letter) = (&rest[..rest.len() - after.len()], first.to_ascii_lowercase());
        let padded = |n: i8| format!("{n:0width$}", width = run.len().min(2));
        result += &match (letter, run.len()) {
            ('y', ..=2) => format!("{:02}", moment.year() % 100),
            ('y', _) => format!("{:04}", moment.year()),
            // In `hh:mm`, the `mm` is the minute.
            ('m', ..=2) if follows_hour => padded(moment.minute()),
            ('m', ..=2) => padded(moment.month()),
            ('m', 3) => moment.strftime("%b").to_string(),
            ('m', _) => moment.strftime("%B").to_string(),
            ('d', ..=2) => padded(moment.day()),
            ('d', 3) => moment.strftime("%a").to_string(),
            ('d', 4) => moment.strftime("%A").to_string(),
            ('d', _) => spell(DATE_MASK, moment),
            ('h', _) => padded(hour),
            ('n', _) => padded(moment.minute()),
            ('s', _) => padded(moment.second()),
            ('z', 1) => moment.millisecond().to_string(),
            ('z', _) => format!("{:03}", moment.millisecond()),
            ('t', 1) => spell("hh:nn", moment),
            ('t', _) => spell(TIME_MASK, moment),
            ('c', _) if moment.time() == Time::midnight() => spell(DATE_MASK, moment),
            ('c', _) => spell(&format!("{DATE_MASK} {TIME_MASK}"), moment),
            _ => run.to_owned(),
        };
        if letter.is_ascii_alphabetic() {
            follows_hour = letter == 'h';
        }
        rest = after;
    }
    result
}
