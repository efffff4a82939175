//! Text from a newer schema.

use crate::assertions::*;
use asn1_zero::{Decode, Limits, OwnedUnknown, Unknown};
use std::fmt::Debug;

#[derive(Asn1, Debug, PartialEq)]
#[asn1(extensible)]
struct Skips {
    a: u8,
    b: Option<u8>,
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(extensible)]
struct Keeps<'a> {
    a: u8,
    b: Option<u8>,
    #[asn1(unknown)]
    rest: Unknown<'a>,
}

#[derive(Asn1, Debug, PartialEq)]
struct AsArray<'a>(#[asn1(jer(array))] Keeps<'a>);

#[derive(Asn1, Debug, PartialEq)]
#[asn1(extensible)]
enum Message {
    Count(u8),
    Ping {
        id: u8,
        note: Option<bool>,
    },
    #[asn1(unknown)]
    Other(OwnedUnknown),
}

#[derive(Asn1, Debug, PartialEq)]
struct Bare(#[asn1(jer(unwrapped))] Message);

#[derive(Asn1, Debug, PartialEq)]
#[asn1(extensible)]
enum Colour<'a> {
    Red,
    #[asn1(unknown)]
    Other(Unknown<'a>),
}

#[track_caller]
fn assert_relays<T: Decode<'static> + Debug>(received: &str, sent: &str) {
    assert_eq!(write(&read::<T>(received).unwrap()), sent);
    let judge = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    for spelling in [spaced(received), escaped(received)] {
        assert_eq!(judge(&write(&read::<T>(&spelling).unwrap())), judge(sent), "{spelling}");
        assert_prefixes_are_incomplete::<T>(&spelling);
    }
}

#[test]
fn unknown_members_are_skipped_wherever_they_stand() {
    let texts = [r#"{"x":{"a":9,"y":["}\"]",1e999]},"a":1,"b":2}"#, r#"{"a":1,"x":null,"b":2,"":[]}"#];
    assert_reads(&Skips { a: 1, b: Some(2) }, &texts);
    assert_fault::<Skips>(r#"{"a":1,"x":[1,§]}"#, Malformed, "Skips", "expected a value");
}

#[test]
fn unknown_members_are_written_back_after_the_known() {
    assert_relays::<Keeps>(r#"{"a":1}"#, r#"{"a":1}"#);
    assert_relays::<Keeps>(r#"{"a":1,"x":1.50,"y":{"a":"}"}}"#, r#"{"a":1,"x":1.50,"y":{"a":"}"}}"#);
    assert_relays::<Keeps>(r#"{"x":true,"b":2,"a":1,"y":-1}"#, r#"{"a":1,"b":2,"x":true,"y":-1}"#);
}

#[test]
fn a_known_member_among_the_unknown_can_be_changed() {
    let received = read::<Keeps>(r#"{"x":1,"\u0061":1,"b":2,"y":"\\"}"#).unwrap();
    assert_eq!(write(&Keeps { a: 5, b: None, ..received }), r#"{"a":5,"x":1,"y":"\\"}"#);
}

#[test]
fn unknown_elements_of_an_array_keep_their_places() {
    assert_relays::<AsArray>(r#"[1,null,null,"x",[2],null]"#, r#"[1,null,null,"x",[2]]"#);
    assert_relays::<AsArray>("[1,2,3]", "[1,2,3]");
    assert!(read::<AsArray>("[1,2,null]").unwrap().0.rest.is_empty());
}

#[test]
fn an_unknown_alternative_or_item_is_written_back() {
    assert_relays::<Vec<Message>>(r#"[{"new":{"a":[1]}},{"count":1}]"#, r#"[{"new":{"a":[1]}},{"count":1}]"#);
    assert_relays::<Vec<Colour>>(r#"["teal","red"]"#, r#"["teal","red"]"#);
    assert!(matches!(read(r#""teal""#), Ok(Colour::Other(item)) if item.number().is_none()));
    assert_refuses::<Message>(Jer, UnknownComponent, &[r#"{"new":1,"count":1}"#]);
    assert_refuses::<Colour>(Jer, Mismatch, &["1"]);
}

#[test]
fn an_unwrapped_alternative_is_unknown_by_its_kind_or_its_members() {
    assert_text(Bare(Message::Ping { id: 1, note: None }), r#"{"id":1}"#);
    for text in ["null", r#""new""#, "[1]", r#"{"other":1}"#, r#"{"id":1,"more":2}"#, r#"{"note":true}"#] {
        assert!(matches!(read(text), Ok(Bare(Message::Other(_)))), "{text}");
        assert_relays::<Bare>(text, text);
    }
}

#[test]
fn without_a_place_for_it_an_unknown_variant_is_an_error_of_its_own_kind() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible, jer(unwrapped))]
    enum Old {
        A { a: u8 },
        B { b: u8 },
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Wrapped(#[asn1(jer(not(unwrapped)))] Old);
    assert_refuses::<Old>(Jer, UnknownVariant, &["1", r#"{"c":1}"#, r#"{"a":1,"c":1}"#]);
    assert_refuses::<Wrapped>(Jer, UnknownVariant, &[r#"{"c":1}"#]);
}

#[test]
fn what_was_kept_goes_into_no_other_rules_or_form() {
    let kept = || read::<Keeps>(r#"{"a":1,"x":2}"#).unwrap();
    assert_eq!(encode(Der, &kept()).unwrap_err().kind(), ForeignOctets);
    assert_eq!(encode(Jer, &AsArray(kept())).unwrap_err().kind(), ForeignOctets);
    assert_eq!(encode(Jer, &Bare(read(r#"{"new":1}"#).unwrap())).unwrap_err().kind(), ForeignOctets);
    assert_eq!(encode(Oer, &read::<Colour>(r#""teal""#).unwrap()).unwrap_err().kind(), ForeignOctets);
}

#[test]
fn a_gateway_can_refuse_all_that_is_unknown() {
    let gateway =
        |text: &'static str| jer::Decoder::new(text.as_bytes()).with_limits(Limits::new().refuse_unknown_extensions());
    let error = gateway(r#"{"a":1,"x":2}"#).decode::<Skips>().unwrap_err();
    assert_eq!((error.kind(), error.offset()), (UnknownComponent, Some(7)));
    assert_eq!(gateway(r#"{"new":1}"#).decode::<Message>().unwrap_err().kind(), UnknownVariant);
    assert_eq!(gateway("true").decode::<Bare>().unwrap_err().kind(), UnknownVariant);
}
