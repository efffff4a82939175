//! What OER allows and refuses in times (8.4.4, 29, 31.11). `tests/types` has each layout in all rule sets.

use crate::assertions::*;
use asn1_zero::{Date, Duration, GeneralizedTime, Time, TimeOfDay, UtcTime};

fn text(text: &str) -> String {
    format!("{:02x}", text.len()) + &text.bytes().map(|octet| format!("{octet:02x}")).collect::<String>()
}

#[test]
fn only_oer_keeps_the_spelling_of_a_useful_time() {
    let (utc, generalized) = ("2506301400+0200", "20250630120000,50Z");
    assert_options(utc.parse::<UtcTime>().unwrap(), "11.8", &[&text(utc)]);
    assert_options(generalized.parse::<GeneralizedTime>().unwrap(), "11.7", &[&text(generalized)]);
    assert_writes(Oer, &utc.parse::<UtcTime>().unwrap(), &text(utc));
    assert_writes(Coer, &utc.parse::<UtcTime>().unwrap(), &text("250630120000Z"));
}

#[test]
fn a_sender_may_pad_the_numbers_of_a_time() {
    assert_options(Date::new(2024, 2, 29).unwrap(), "31.4", &["03 0007e8 02 1d"]);
    assert_options(Duration::from_weeks(3), "31.4", &["20 02 0003"]);
}

#[test]
fn the_fields_of_a_time_make_a_real_one() {
    assert_refused::<Date>(Malformed, &["02 07e7 02 1d", "02 07e8 0d 01", "02 07e8 01 00"]);
    assert_refused::<Date>(Constraint, &["02 062d 01 01"]);
    assert_refused::<TimeOfDay>(Malformed, &["19 00 00", "18 00 01", "00 3c 00", "00 00 3d"]);
}

#[test]
fn a_duration_has_weeks_or_other_fields_and_no_leading_zero() {
    assert_refused::<Duration>(Malformed, &["00", "30 0101 0101", "90 0100 0101", "03 0101 0101 010a"]);
}

#[test]
fn a_time_without_a_layout_is_its_der_text() {
    let time: Time = "09:30,5+01:00".parse().unwrap();
    assert_writes(Oer, &time, &text("09:30.5+01"));
    assert_options(time, "11.9", &[&text("09:30,5+01:00")]);
}
