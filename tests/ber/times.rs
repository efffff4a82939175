//! The canonical forms of times (11.7 to 11.9). `tests/types` has each time type in all rule sets.

use crate::assertions::*;
use asn1_zero::{Date, Duration, GeneralizedTime, Time, UtcTime};
use std::str::FromStr;

/// `ber` keeps the spelling; `cer` and `der` refuse it, and write the canonical one.
#[track_caller]
fn assert_respelt<T: Value + FromStr>(identifier: &str, spelling: &str, clause: &str, canonical: &str) {
    let Ok(value) = spelling.parse::<T>() else { panic!("{spelling} does not parse") };
    assert_options(&value, &[Cer, Der], clause, &[&text(identifier, spelling)]);
    assert_writes(Ber, &value, &text(identifier, spelling));
    assert_writes(Cer, &value, &text(identifier, canonical));
    assert_writes(Der, &value, &text(identifier, canonical));
}

#[test]
fn a_canonical_generalized_time_is_in_utc_with_seconds_and_the_shortest_fraction() {
    for (spelling, canonical) in [
        ("20250630140000+0200", "20250630120000Z"),
        ("202506301230Z", "20250630123000Z"),
        ("2025063012.5Z", "20250630123000Z"),
        ("20250630120000.50Z", "20250630120000.5Z"),
        ("20250630120000.0Z", "20250630120000Z"),
        ("20250630120000,5Z", "20250630120000.5Z"),
        ("20250630240000Z", "20250701000000Z"),
    ] {
        assert_respelt::<GeneralizedTime>("18", spelling, "11.7", canonical);
    }
}

#[test]
fn a_local_generalized_time_has_no_canonical_form() {
    let local: GeneralizedTime = "20250630120000".parse().unwrap();
    assert_options(&local, &[Cer, Der], "11.7", &[&text("18", "20250630120000")]);
    assert_eq!(encode(Der, &local).unwrap_err().kind(), NonCanonical);
}

#[test]
fn a_canonical_utc_time_is_in_utc_with_seconds() {
    for (spelling, canonical) in
        [("2506301200Z", "250630120000Z"), ("250630233000-0100", "250701003000Z"), ("250630240000Z", "250701000000Z")]
    {
        assert_respelt::<UtcTime>("17", spelling, "11.8", canonical);
    }
}

#[test]
fn a_canonical_time_has_no_comma_needless_zero_or_repeated_difference() {
    for (spelling, canonical) in
        [("09:30,5", "09:30.5"), ("09:30+01:00", "09:30+01"), ("09:30+01/17:00+01", "09:30+01/17:00"), ("P0Y1M", "P1M")]
    {
        assert_respelt::<Time>("0e", spelling, "11.9", canonical);
    }
    let duration: Duration = "PT0.5S".parse().unwrap();
    assert_options(&duration, &[Cer, Der], "11.9", &[&text("1f22", "T0,5S")]);
}

#[test]
fn a_time_must_exist_and_have_its_types_syntax() {
    assert_refused::<UtcTime>(Malformed, &[&text("17", "250631120000Z"), &text("17", "250630120000")]);
    assert_refused::<GeneralizedTime>(Malformed, &[&text("18", "21000229120000Z"), &text("18", "2025-06-30")]);
    assert_refused::<Date>(Malformed, &[&text("1f1f", "2025-06-30"), &format!("3f1f 0a {}", text("04", "20250630"))]);
}
