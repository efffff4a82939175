//! Property settings of the time type (X.680 38.2).

use crate::model::{Subtype, TimeKind};
use crate::problem::{Result, fail};
use crate::source::Span;

/// `#` stands for a number of digits.
const PROPERTIES: [(&str, &str); 9] = [
    ("Basic", "Date Time Date-Time Interval Rec-Interval"),
    ("Date", "C Y YM YMD YD YW YWD"),
    ("Year", "Basic Proleptic Negative L#"),
    ("Time", "H HM HMS HF# HMF# HMSF#"),
    ("Local-or-UTC", "L Z LD"),
    ("Interval-type", "SE D SD DE"),
    ("SE-point", "Date Time Date-Time"),
    ("Recurrence", "Unlimited R#"),
    ("Midnight", "Start End"),
];

/// X.680 38.4.
pub fn of_useful_type(kind: TimeKind) -> Option<&'static str> {
    match kind {
        TimeKind::Date => Some("Basic=Date Date=YMD Year=Basic"),
        TimeKind::TimeOfDay => Some("Basic=Time Time=HMS Local-or-UTC=L"),
        TimeKind::DateTime => Some("Basic=Date-Time Date=YMD Year=Basic Time=HMS Local-or-UTC=L"),
        TimeKind::Duration => Some("Basic=Interval Interval-type=D"),
        TimeKind::Time | TimeKind::UtcTime | TimeKind::GeneralizedTime => None,
    }
}

pub fn parse(text: &str, span: Span) -> Result<Subtype> {
    let checked = |pair: &str| match pair.split_once('=') {
        // X.696 29.1.5 spells it so.
        Some((property @ ("Basic" | "SE-point"), "DateTime")) => Ok(format!("{property}=Date-Time")),
        Some((property, setting)) if is_known(property, setting) => Ok(pair.to_owned()),
        _ => fail(span, format!("`{pair}` is not a property setting of the time type")),
    };
    text.split_whitespace().map(checked).collect::<Result<_>>().map(Subtype::Settings)
}

fn is_known(property: &str, setting: &str) -> bool {
    let least = if property == "Year" { 5 } else { 1 };
    let is_count = |digits: &str| !digits.starts_with(['0', '+']) && digits.parse::<u8>().is_ok_and(|n| n >= least);
    let matches = |known: &str| match known.strip_suffix('#') {
        Some(stem) => setting.strip_prefix(stem).is_some_and(is_count),
        None => known == setting,
    };
    PROPERTIES.iter().any(|(name, settings)| *name == property && settings.split(' ').any(matches))
}
