//! The canonical notation of a TIME value (X.690 11.9).

use super::Zone;
use super::syntax::{DESIGNATORS, Form, HOURS, Point, Span, Syntax};
use super::text::push_number;
use super::value::Text;

/// The result is never longer than the text that was parsed.
pub(super) fn write(syntax: &Syntax<'_>, out: &mut Text) -> Option<()> {
    if let Some(count) = syntax.recurrence {
        [b"R", count, b"/"].into_iter().try_for_each(|piece| out.push(piece))?;
    }
    match &syntax.form {
        Form::Point(point) => write_point(point, point.zone, out),
        Form::Duration(span) => write_span(span, out),
        Form::StartEnd(start, end) => {
            write_point(start, start.zone, out)?;
            out.push(b"/")?;
            // 11.9.1 c: the end does not repeat the time difference of the start.
            let repeated = matches!(end.zone, Zone::Offset(_)) && end.zone == start.zone;
            write_point(end, if repeated { Zone::Local } else { end.zone }, out)
        }
        Form::StartDuration(start, span) => {
            write_point(start, start.zone, out)?;
            out.push(b"/")?;
            write_span(span, out)
        }
        Form::DurationEnd(span, end) => {
            write_span(span, out)?;
            out.push(b"/")?;
            write_point(end, end.zone, out)
        }
    }
}

fn write_point(point: &Point<'_>, zone: Zone, out: &mut Text) -> Option<()> {
    for (slot, &octet) in out.extend(point.body.len())?.iter_mut().zip(point.body) {
        *slot = if octet == b',' { b'.' } else { octet };
    }
    write_zone(zone, out)
}

/// 11.9.1 b: a difference of whole hours has no minutes.
pub(super) fn write_zone(zone: Zone, out: &mut Text) -> Option<()> {
    match zone {
        Zone::Local => Some(()),
        Zone::Utc => out.push(b"Z"),
        Zone::Offset(offset) => {
            let minutes = u64::from(offset.unsigned_abs());
            out.push(if offset < 0 { b"-" } else { b"+" })?;
            push_number(out, minutes / 60, 2)?;
            if minutes % 60 != 0 {
                out.push(b":")?;
                push_number(out, minutes % 60, 2)?;
            }
            Some(())
        }
    }
}

pub(super) fn write_span(span: &Span<'_>, out: &mut Text) -> Option<()> {
    let last = span.fields.iter().rposition(|digits| !digits.is_empty())?;
    out.push(b"P")?;
    for (index, (digits, letter)) in span.fields.iter().zip(DESIGNATORS).enumerate().take(last + 1) {
        if index == HOURS {
            out.push(b"T")?;
        }
        out.push(digits)?;
        if index == last && !span.fraction.is_empty() {
            out.push(b".")?;
            out.push(span.fraction)?;
        }
        if !digits.is_empty() {
            out.push(&[letter])?;
        }
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use crate::time::Time;

    #[test]
    fn other_spellings_convert_to_the_canonical_one() {
        for (text, canonical) in [
            ("09:30,50", "09:30.50"),
            ("2004-02-29T09-03:00", "2004-02-29T09-03"),
            ("09+05:30/17+05:30", "09+05:30/17"),
            ("09+01:00/17+02:00", "09+01/17+02"),
            ("P0Y1M0DT0H0S", "P1MT0S"),
            ("P007D", "P7D"),
            ("R03/P0Y0,5M/2004", "R03/P0.5M/2004"),
        ] {
            let (time, canonical): (Time, Time) = (text.parse().unwrap(), canonical.parse().unwrap());
            assert!(time.check_canonical().is_err(), "{text}");
            assert_eq!(time.to_canonical(), Ok(canonical));
            assert_eq!(canonical.check_canonical(), Ok(()));
        }
    }

    #[test]
    fn the_end_of_an_interval_keeps_its_utc_designator_or_lack_of_one() {
        for text in ["09Z/17Z", "09Z/17"] {
            assert_eq!(text.parse::<Time>().unwrap().check_canonical(), Ok(()));
        }
    }
}
