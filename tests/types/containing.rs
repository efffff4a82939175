//! Contents constraints.

use crate::assertions::*;
use asn1_zero::{Asn1, Containing, ContainingBits, coer, der, jer};

#[derive(Asn1, Debug, PartialEq)]
struct Content {
    #[asn1(range(0..=9))]
    n: u8,
}

#[test]
fn a_contained_value_is_in_the_enclosing_rules() {
    let (der, cer) = ("0405 3003800105", "0407 30808001050000");
    let encodings =
        [(Oer, "0105"), (Coer, "0105"), (Ber, der), (Der, der), (Cer, cer), (Jer, r#"{"containing":{"n":5}}"#)];
    assert_encodings(Containing::<_>::new(Content { n: 5 }), &encodings);
    assert_everywhere(ContainingBits::<_>::new(258u16), "03 00 0102", "0305 00 02020102", r#"{"containing":258}"#);
}

#[test]
fn contained_values_nest_and_may_be_long() {
    let twice = Containing::<Containing<bool>>::new(true.into());
    assert_everywhere(twice, "02 01 ff", "0405 0403 0101ff", r#"{"containing":{"containing":true}}"#);
    let sevens = "07".repeat(127);
    let (oer, der) = (format!("8180 7f {sevens}"), format!("048181 047f {sevens}"));
    assert_encodings(Containing::<_>::new(vec![7u8; 127]), &[(Coer, &oer), (Der, &der), (Cer, &der)]);
}

#[test]
fn encoded_by_fixes_the_rules_inside() {
    let in_der = Containing::<_, der::Codec>::new(Content { n: 5 });
    assert_everywhere(in_der, "05 3003800105", "0405 3003800105", r#""3003800105""#);
    assert_everywhere(Containing::<_, jer::Codec>::new(true), "04 74727565", "0404 74727565", r#""74727565""#);
    let in_coer = ContainingBits::<_, coer::Codec>::new(true);
    assert_everywhere(in_coer, "02 00 ff", "0302 00 ff", r#"{"value":"FF","length":8}"#);
    assert_refused_everywhere::<Containing<bool, der::Codec>>(NonCanonical, "03 010101", "0403 010101", r#""010101""#);
}

#[test]
fn the_string_holds_exactly_one_valid_value() {
    assert_refuses::<Containing<Content>>(Coer, Constraint, &["010a"]);
    assert_refuses::<Containing<Content>>(Coer, TrailingData, &["020505"]);
    assert_refuses::<Containing<Content>>(Coer, Malformed, &["00"]);
    assert_refuses::<Containing<Content>>(Der, Malformed, &["0404 30038001"]);
    assert_refuses::<ContainingBits<u16>>(Der, Malformed, &["0304 01 020102"]);
    assert_unencodable(&Containing::<_>::new(Content { n: 10 }), Constraint);
    let error = decode::<Containing<Content>>(Der, &hex("0405 300380010a")).unwrap_err();
    assert!(error.to_string().ends_with(".n at byte 4: 10 is outside 0..=9"), "{error}");
}

#[test]
fn a_contained_value_may_arrive_in_segments_or_as_hexadecimal() {
    assert_accepts(&Containing::<_>::new("ab"), Ber, &["2480 04020c02 04026162 0000"]);
    assert_eq!(asn1_zero::ber::from_slice(&hex("2407 04020101 0401ff")), Ok(Containing::<_>::new(true)));
    assert_accepts(&Containing::<_>::new("ab"), Jer, &[r#""22616222""#]);
}

#[test]
fn a_size_applies_to_the_string() {
    named!(Sized(Containing<Vec<u8>, der::Codec>) [size(3)]);

    assert_everywhere(Sized(vec![7].into()), "040107", "0403 040107", r#""040107""#);
    assert_unencodable(&Sized(vec![].into()), Constraint);
}
