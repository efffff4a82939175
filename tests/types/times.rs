//! UTCTime, GeneralizedTime, TIME and its subtypes.

use crate::assertions::*;
use asn1_zero::{Date, DateTime, Duration, GeneralizedTime, Time, TimeOfDay, UtcTime};

fn quoted(text: &str) -> String {
    format!("\"{text}\"")
}

#[test]
fn the_useful_times_are_their_text() {
    let (utc, generalized) = ("491231235959Z", "20161231235960.25Z");
    let der = format!("17 {}", sized(utc));
    assert_everywhere(UtcTime::new(2049, 12, 31, 23, 59, 59).unwrap(), &sized(utc), &der, &quoted(utc));
    let der = format!("18 {}", sized(generalized));
    assert_everywhere(generalized.parse::<GeneralizedTime>().unwrap(), &sized(generalized), &der, &quoted(generalized));
}

#[test]
fn fractions_offsets_and_local_time_survive_the_lenient_rules() {
    for text in ["2025063014", "202506301430,50+0530", "20250630143000.123456789012-01"] {
        let (oer, ber) = (sized(text), format!("18 {}", sized(text)));
        assert_encodings(text.parse::<GeneralizedTime>().unwrap(), &[(Oer, &oer), (Ber, &ber), (Jer, &quoted(text))]);
    }
    let time: GeneralizedTime = "197001010130.5+0100".parse().unwrap();
    assert_eq!((time.unix_time(), time.second(), time.offset_minutes()), (Some(1830), 30, Some(60)));
}

#[test]
fn date_time_of_day_and_date_time_are_numbers_in_oer_and_bare_digits_in_ber() {
    let (date, time) = (Date::new(2024, 2, 29).unwrap(), TimeOfDay::new(23, 59, 60).unwrap());
    assert_everywhere(date, "0207e8 02 1d", &format!("1f1f {}", sized("20240229")), r#""2024-02-29""#);
    assert_everywhere(time, "17 3b 3c", &format!("1f20 {}", sized("235960")), r#""23:59:60""#);
    let der = format!("1f21 {}", sized("20240229235960"));
    assert_everywhere(DateTime::new(date, time), "0207e8 02 1d 17 3b 3c", &der, r#""2024-02-29T23:59:60""#);
    assert_refused_everywhere::<Date>(
        Malformed,
        "0207e7 02 1d",
        &format!("1f1f {}", sized("20230229")),
        r#""2023-02-29""#,
    );
}

#[test]
fn a_duration_has_a_presence_bit_for_each_field_in_oer_and_no_p_in_ber() {
    for (text, oer) in [
        ("P1Y2M3DT4H5M6S", "de 0101 0102 0103 0104 0105 0106"),
        ("P300W", "20 02012c"),
        ("PT0S", "02 0100"),
        ("P1DT0H", "18 0101 0100"),
        ("PT1.050S", "03 0101 0103 0132"),
        ("P0.5Y", "81 0100 0101 0105"),
    ] {
        assert_everywhere(
            text.parse::<Duration>().unwrap(),
            oer,
            &format!("1f22 {}", sized(&text[1..])),
            &quoted(text),
        );
    }
}

#[test]
fn an_unconstrained_time_is_text_in_any_of_its_forms() {
    for text in
        ["20C", "2025-181", "2025-W27-1", "-0044-03-15", "14:30:00.25+05:30", "14:30/PT45M", "R5/2025-06-30/P1W"]
    {
        assert_everywhere(text.parse::<Time>().unwrap(), &sized(text), &format!("0e {}", sized(text)), &quoted(text));
    }
}

/// Each row is the settings of a type, one of its values, and that value in OER. The other rules have the text.
macro_rules! assert_layouts {
    ($($settings:literal: $text:literal => $oer:expr;)*) => {$({
        named!(Subtype(Time) [settings($settings)]);
        assert_everywhere(Subtype($text.parse().unwrap()), $oer, &format!("0e {}", sized($text)), &quoted($text));
    })*};
}

#[test]
fn each_date_setting_of_table_1_has_its_layout() {
    assert_layouts! {
        "Basic=Date Date=Y": "2025" => "0207e9";
        "Basic=Date Date=YM": "+12025-06" => "022ef9 06";
        "Basic=Date Date=YMD": "-0044-03-15" => "01d4 03 0f";
    }
}

#[test]
fn each_time_setting_of_table_2_has_its_layout() {
    assert_layouts! {
        "Basic=Time Time=H Local-or-UTC=Z": "24Z" => "18";
        "Basic=Time Time=H Local-or-UTC=LD": "09-05" => "09 fed4";
        "Basic=Time Time=HM Local-or-UTC=L": "09:30" => "09 1e";
        "Basic=Time Time=HM Local-or-UTC=LD": "09:30+05:30" => "09 1e 014a";
        "Basic=Time Time=HMS Local-or-UTC=Z": "09:30:05Z" => "09 1e 05";
        "Basic=Time Time=HMS Local-or-UTC=LD": "09:30:05+15" => "09 1e 05 0384";
        "Basic=Time Time=HMSF3 Local-or-UTC=L": "09:30:05.050" => "09 1e 05 0132";
        "Basic=Time Time=HMSF3 Local-or-UTC=LD": "09:30:05.999-00:30" => "09 1e 05 0203e7 ffe2";
    }
}

#[test]
fn a_date_with_a_time_and_an_interval_have_their_layouts() {
    assert_layouts! {
        "Basic=Date-Time Date=YMD Time=HM Local-or-UTC=LD": "2025-06-30T09:30+01" => "0207e9 06 1e 09 1e 003c";
        "Basic=Interval Interval-type=D": "P1M" => "40 0101";
    }
}

#[test]
fn settings_outside_the_tables_leave_text() {
    assert_layouts! {
        "Basic=Date Date=YWD": "2025-W27-1" => &sized("2025-W27-1");
        "Basic=Time Time=HMS": "09:30:05" => &sized("09:30:05");
    }
}

#[test]
fn settings_add_up_and_are_enforced_unless_extensible() {
    named! {
        SomeDate(Time) [settings("Basic=Date")]
        Month(SomeDate) [settings("Date=YM Year=Basic")]
        OpenYear(Time) [settings("Basic=Date Date=Y", ...)]
    }

    let (text, der) = (sized("2025-06"), format!("0e {}", sized("2025-06")));
    assert_everywhere(Month(SomeDate("2025-06".parse().unwrap())), "0207e9 06", &der, r#""2025-06""#);
    assert_everywhere(OpenYear("2025-06".parse().unwrap()), &text, &der, r#""2025-06""#);
    assert_unencodable(&Month(SomeDate("2025".parse().unwrap())), Constraint);
    assert_refused_everywhere::<Month>(Constraint, "0203e8 06", &format!("0e {}", sized("1000-06")), r#""1000-06""#);
}

#[test]
fn a_valid_time_that_is_too_long_to_keep_is_an_overflow() {
    let text = format!("20250630120000.{}Z", "1".repeat(32));
    assert_refused_everywhere::<GeneralizedTime>(
        Overflow,
        &sized(&text),
        &format!("18 {}", sized(&text)),
        &quoted(&text),
    );
}
