//! The kind, path, offset and cause of each refusal.

use crate::assertions::*;
use asn1_zero::{Any, Limits, OwnedAny};

#[derive(Asn1, Debug, PartialEq)]
struct Order {
    id: u8,
    lines: Vec<Line>,
}

#[derive(Asn1, Debug, PartialEq)]
struct Line {
    #[asn1(size(1..=4))]
    item: String,
    #[asn1(range(1..=99))]
    count: Option<u8>,
}

/// The fault lies in the second line of an order.
#[track_caller]
fn assert_line(line: &str, kind: asn1_zero::ErrorKind, path: &str, cause: &str) {
    let text = format!(r#"{{"id":1,"lines":[{{"item":"a"}}, {line}]}}"#);
    assert_fault::<Order>(&text, kind, &format!("Order.lines[1]{path}"), cause);
}

#[test]
fn invalid_punctuation_is_placed_at_the_octet() {
    assert_line(r#"{"item" §"a"}"#, Malformed, "", "expected `:`");
    assert_line(r#"{"item":"a" §"count":1}"#, Malformed, "", "expected `,` or `}`");
    assert_line(r#"{"item":"a"§]"#, Malformed, "", "expected `,` or `}`");
    assert_line(r#"{"item":"a",§}"#, Malformed, "", "quotation marks");
    assert_line("{§'item':'a'}", Malformed, "", "quotation marks");
    assert_line(r#"{"item":§/* */"a"}"#, Malformed, ".item", "no comments");
    assert_line("{\"item\": §\u{c}\"a\"}", Malformed, ".item", "expected a value");
    assert_line("§", Malformed, "", "expected a value");
    assert_fault::<Order>(r#"{"lines":[{"item":"a"}§{}]}"#, Malformed, "Order.lines", "expected `,` or `]`");
}

#[test]
fn invalid_tokens_are_placed_at_the_octet() {
    assert_line(r#"{"count":0§1}"#, Malformed, ".count", "number");
    assert_line(r#"{"count":-§ 1}"#, Malformed, ".count", "number");
    assert_line(r#"{"item":"a§\x"}"#, Malformed, ".item", "unknown escape");
    assert_line(r#"{"item":"§\u12G4"}"#, Malformed, ".item", "four hexadecimal digits");
    assert_line("{\"item\":\"a§\n  b\"}", Malformed, ".item", "control character");
    assert_line("{\"item\":\"a§\tb\"}", Malformed, ".item", "control character");
    for half in [r"\ud83d", r"\ude00", r"\ud83dx", r"\ud83d\u0041", r"\ud83d\n"] {
        assert_line(&format!(r#"{{"item":"§{half}"}}"#), Malformed, ".item", "surrogate");
    }
}

#[test]
fn invalid_utf8_is_placed_at_its_first_octet() {
    for wrong in [&b"\xe9"[..], b"\xc0\xaf", b"\xed\xa0\x80", b"\xf4\x90\x80\x80", b"\x80", b"\xe2\x82"] {
        let error = decode::<Line>(Jer, &[b"{\"item\":\"a", wrong, b"\"}"].concat()).unwrap_err();
        assert_eq!(error.to_string(), "Line.item at byte 10: the text is not valid UTF-8");
        let error = decode::<Any>(Jer, &[b"{\"", wrong, b"\":1}"].concat()).unwrap_err();
        assert_eq!((error.kind(), error.offset()), (Malformed, Some(2)));
    }
}

#[test]
fn a_legacy_code_page_is_blamed_before_what_it_garbles() {
    for text in [&b"\"\x95\x5cx\""[..], b"\"\xe9a"] {
        assert_eq!(
            decode::<String>(Jer, text).unwrap_err().to_string(),
            "value at byte 1: the text is not valid UTF-8"
        );
    }
}

#[test]
fn foreign_spellings_of_reals_and_dates_are_told_the_right_one() {
    for text in ["[§NaN]", "[§Infinity]", "[-§Infinity]"] {
        assert_fault::<Vec<f64>>(text, Malformed, "value[0]", r#""NaN", "INF" and "-INF""#);
    }
    for text in [r#"§"31/01/2024""#, r#"§"31.01.2024""#, r#"§"01-31-2024""#, r#"§"2024/01/31""#, r#"§"Jan 31, 2024""#]
    {
        assert_fault::<asn1_zero::Date>(text, Malformed, "value", "such as 2024-01-31");
    }
}

#[test]
fn repeated_missing_and_unknown_members_are_named() {
    assert_line(r#"{"item":"a", §"item":"a"}"#, DuplicateComponent, ".item", "repeated");
    assert_line(r#"{"count":1,"item":"a",§"\u0063ount":1}"#, DuplicateComponent, ".count", "repeated");
    assert_line(r#"§{"count":1}"#, MissingComponent, ".item", "missing");
    assert_line(r#"{"item":"a",§"Count":1}"#, UnknownComponent, "", r#"the name "Count" is unknown"#);
    assert_line(r#"{§"\u001b[2J":1}"#, UnknownComponent, "", r#""?[2J""#);
}

#[test]
fn a_broken_constraint_or_wrong_kind_is_placed_at_the_value() {
    assert_line(r#"{"item":"a","count": §100}"#, Constraint, ".count", "100 is outside 1..=99");
    assert_line(r#"{"item":§"abcde"}"#, Constraint, ".item", "size 5 is outside 1..=4");
    assert_line(r#"{"item": §1}"#, Mismatch, ".item", "expected a string");
    assert_line(r#"{"count":§"1"}"#, Mismatch, ".count", "expected an integer");
    assert_line("§[]", Mismatch, "", "expected an object");
}

#[test]
fn a_broken_constraint_is_not_written() {
    let order = Order { id: 1, lines: vec![Line { item: "ééééé".into(), count: None }] };
    let error = jer::to_string_pretty(&order).unwrap_err();
    assert_eq!(error.to_string(), "Order.lines[0].item: size 5 is outside 1..=4");
}

#[test]
fn only_white_space_may_follow_the_value() {
    assert_fault::<Line>("{\"item\":\"a\"}\r\n§x", TrailingData, "Line", "follows");
    assert_fault::<u8>("1 §\u{c}", TrailingData, "value", "follows");
    assert_refuses::<bool>(Jer, TrailingData, &["truex", "true,", "true true"]);
}

#[test]
fn a_number_cut_short_is_incomplete_though_it_breaks_a_constraint() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Year(#[asn1(range(1900..=2100))] u16);
    assert_text([Year(2024)], "[2024]");
    assert_refuses::<Year>(Jer, Incomplete, &["", " \n", "-"]);
    assert_refuses::<f64>(Jer, Incomplete, &["1.", "1e", "1e-"]);
    assert_refuses::<Vec<Year>>(Jer, Constraint, &["[20]", "[20,", "[20 "]);
}

#[test]
fn skipped_values_obey_the_depth_limit() {
    let nested = |depth| format!("{}{}", "[".repeat(depth), "]".repeat(depth));
    let within =
        |text: &str| jer::Decoder::new(text.as_bytes()).with_limits(Limits::new().depth(4)).decode::<OwnedAny>();
    assert!(within(&nested(4)).is_ok());
    assert_eq!(within(&nested(5)).unwrap_err().kind(), Limit);
    assert_refuses::<Any>(Jer, Limit, &[&nested(100_000)]);
}
