//! Which strings are safe to write as `"..".parse().unwrap()`, which would otherwise fail in the user's program.

use crate::model::TimeKind;

/// Knows the usual forms of each time type. Any other counts as not valid.
pub fn is_time(kind: TimeKind, text: &str) -> bool {
    let fits = |layouts: &[&str], text: &str| layouts.iter().any(|layout| fits(layout, text));
    let (local, zone) = text.split_at(text.rfind(['Z', '+']).or(text.rfind('-')).unwrap_or(text.len()));
    match kind {
        TimeKind::UtcTime => fits(&["yyMMddhhmm", "yyMMddhhmmss"], local) && fits(&["Z", "+hhmm", "-hhmm"], zone),
        TimeKind::GeneralizedTime => {
            let (whole, fraction) = local.split_once(['.', ',']).unwrap_or((local, "0"));
            fits(&["YYYYMMddhh", "YYYYMMddhhmm", "YYYYMMddhhmmss"], whole)
                && is_number(fraction)
                && fits(&["", "Z", "+hh", "-hh", "+hhmm", "-hhmm"], zone)
        }
        TimeKind::Date => fits(&["YYYY-MM-dd"], text),
        TimeKind::TimeOfDay => fits(&["hh:mm:ss", "24:00:00"], text),
        TimeKind::DateTime => fits(&["YYYY-MM-ddThh:mm:ss"], text),
        TimeKind::Duration => is_duration(text),
        TimeKind::Time => {
            let clocks = ["hh", "hh:mm", "hh:mm:ss", "YYYY-MM-ddThh", "YYYY-MM-ddThh:mm", "YYYY-MM-ddThh:mm:ss"];
            let is_clock = |text: &str| match text.split_once(['.', ',']) {
                Some((whole, fraction)) => fits(&clocks, whole) && is_number(fraction),
                None => fits(&clocks, text),
            };
            is_duration(text)
                || fits(&["YYYY", "YYYY-MM", "YYYY-MM-dd", "YYYY-ooo", "YYYY-Www", "YYYY-Www-e"], text)
                || is_clock(text)
                || is_clock(local) && fits(&["Z", "+hh", "-hh", "+hh:mm", "-hh:mm"], zone)
        }
    }
}

fn is_number(text: &str) -> bool {
    (1..=9).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// In a layout, a run of one of `YyMdoewhms` is a field, and any other character stands for itself.
fn fits(layout: &str, text: &str) -> bool {
    let is_field = |mark: u8| b"YyMdoewhms".contains(&mark);
    let matches = |(mark, byte): (u8, u8)| if is_field(mark) { byte.is_ascii_digit() } else { mark == byte };
    if layout.len() != text.len() || !layout.bytes().zip(text.bytes()).all(matches) {
        return false;
    }
    let field = |marks: &str| layout.find(marks).and_then(|at| text[at..at + marks.len()].parse::<u32>().ok());
    let year = field("YYYY").or(field("yy")).unwrap_or(0);
    let days = match field("MM") {
        Some(2) if year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400)) => 29,
        Some(2) => 28,
        Some(4 | 6 | 9 | 11) => 30,
        _ => 31,
    };
    let least_year = if layout.contains('-') { 1582 } else { 0 };
    let bounds = [
        ("YYYY", least_year..=9999),
        ("MM", 1..=12),
        ("dd", 1..=days),
        ("ooo", 1..=365),
        ("ww", 1..=52),
        ("e", 1..=7),
        ("hh", 0..=23),
        ("mm", 0..=59),
        ("ss", 0..=59),
    ];
    bounds.iter().all(|(marks, range)| field(marks).is_none_or(|value| range.contains(&value)))
}

fn is_duration(text: &str) -> bool {
    let Some(rest) = text.strip_prefix('P').filter(|rest| !rest.is_empty() && !rest.ends_with('T')) else {
        return false;
    };
    // Only the last number may have a fraction.
    let rest = &match rest.split_once(['.', ',']) {
        Some((whole, last)) => match last.split_at_checked(last.len().saturating_sub(1)) {
            Some((fraction, unit)) if is_number(fraction) && unit.starts_with(char::is_alphabetic) => {
                whole.to_owned() + unit
            }
            _ => return false,
        },
        None => rest.to_owned(),
    };
    let (date, time) = rest.split_once('T').unwrap_or((rest, ""));
    let has_units = |part: &str, units: &str| {
        let rest = units.chars().fold(part, |part, unit| match part.split_once(unit) {
            Some((number, rest)) if is_number(number) => rest,
            _ => part,
        });
        rest.is_empty()
    };
    has_units(rest, "W") || has_units(date, "YMD") && has_units(time, "HMS")
}

/// Labels between slashes, without the first one.
pub fn are_labels(text: &str) -> bool {
    text.split('/').all(|label| {
        let is_padded = label.len() > 1 && label.starts_with('0') && label.bytes().all(|byte| byte.is_ascii_digit());
        let has_stray_hyphen = label.starts_with('-') || label.ends_with('-') || label.get(2..4) == Some("--");
        let is_allowed = |c: char| c.is_alphanumeric() || "-._~".contains(c);
        !label.is_empty() && !is_padded && !has_stray_hyphen && label.chars().all(is_allowed)
    })
}
