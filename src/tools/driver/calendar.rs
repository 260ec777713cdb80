//! Converts a timestamp to a date and a time of day, for the hosts.

use jiff::Timestamp;
use jiff::tz::TimeZone;

use crate::runtime::LocalTime;

/// The date and time in `zone` at `moment`, in milliseconds since the Unix epoch.
pub fn local_time(moment: i64, zone: &TimeZone) -> Option<LocalTime> {
    let time = zone.to_datetime(Timestamp::from_millisecond(moment).ok()?);
    Some(LocalTime {
        year: time.year(),
        month: time.month(),
        day: time.day(),
        weekday: time.weekday().to_sunday_one_offset(),
        hour: time.hour(),
        minute: time.minute(),
        second: time.second(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_zone_decides_the_date() {
        let brasilia = TimeZone::fixed(jiff::tz::offset(-3));
        let eve = LocalTime {
            year: 1969,
            month: 12,
            day: 31,
            weekday: 4,
            hour: 21,
            minute: 1,
            second: 5,
        };
        assert_eq!(local_time(65_999, &brasilia), Some(eve));
        assert_eq!(local_time(i64::MAX, &brasilia), None);
    }
}
