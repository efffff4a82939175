use crate::support::*;
use asn1_zero::{Asn1, BitString, ErrorKind, GeneralizedTime, Oid, Raw, UtcTime, oid};

#[derive(Asn1, Debug, PartialEq)]
struct Record<'a> {
    #[asn1(range(0..=9))]
    digit: Option<u8>,
    text: Option<&'a str>,
    #[asn1(default = true)]
    flag: bool,
}

#[derive(Asn1, Debug, PartialEq)]
struct Bag(#[asn1(set_of)] Vec<i16>);

#[test]
fn an_error_inside_a_field_or_element_is_not_its_absence() {
    assert_refuses::<Record>(Ber, ErrorKind::Constraint, &["3003 80010a"]);
    assert_refuses::<Record>(Ber, ErrorKind::Malformed, &["3002 8000", "3003 8101ff"]);
    assert_refuses::<Vec<i16>>(Ber, ErrorKind::Malformed, &["3005 020101 0200"]);
    assert_refuses::<Vec<i16>>(Ber, ErrorKind::Mismatch, &["3005 020101 0500"]);
}

#[test]
fn only_ber_takes_the_senders_options() {
    let value = Record { digit: None, text: Some("ab"), flag: true };
    let options = ["3007 81026162 8201ff", "308104 81026162", "3005 8181026162", "3008 a106 040161 040162"];
    assert_accepts(&value, Ber, &options);
    assert_refuses::<Record>(Der, ErrorKind::NonCanonical, &options);
    assert_refuses::<Record>(Der, ErrorKind::NonCanonical, &["3080 81026162 0000"]);
    let options = ["3004 81026162", "3080 81026162 8201ff 0000", "3080 a180 040161 040162 0000 0000"];
    assert_accepts(&value, Ber, &options);
    assert_refuses::<Record>(Cer, ErrorKind::NonCanonical, &options);
    assert_refuses::<bool>(Der, ErrorKind::NonCanonical, &["010101"]);
    assert_refuses::<BitString>(Der, ErrorKind::NonCanonical, &["030207 81"]);
}

#[test]
fn data_that_is_not_quite_der_keeps_its_order_and_octets() {
    let wire = hex("318106 020102 020101");
    let signed: Raw<Bag> = decode(Ber, &wire).unwrap();
    assert_eq!((&signed.0[..], signed.received()), (&[2, 1][..], Some(&wire[..])));
    assert_eq!(encode(Ber, &signed), Ok(wire));
    assert_eq!(encode(Ber, signed.value()), Ok(hex("3106 020102 020101")));
}

#[test]
fn a_set_of_goes_by_octets_and_a_set_by_tags() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(set)]
    struct Set {
        #[asn1(tag(1))]
        primitive: bool,
        #[asn1(tag(0))]
        constructed: Vec<bool>,
    }
    assert_eq!(encode(Der, &Bag(vec![256, -1, 1, -1])), Ok(hex("310d 020101 0201ff 0201ff 02020100")));
    assert_encodings(Set { primitive: true, constructed: vec![] }, &[(Der, "3105 a000 8101ff")]);
    assert_refuses::<Set>(Der, ErrorKind::NonCanonical, &["3105 8101ff a000"]);
    assert_refuses::<Bag>(Der, ErrorKind::NonCanonical, &["3106 0201ff 020101"]);
}

#[test]
fn empty_values_have_exact_forms() {
    assert_encodings(BitString::new(&[], 0).unwrap(), &[(Der, "0301 00")]);
    assert_encodings(0u8, &[(Der, "0201 00")]);
    assert_refuses::<BitString>(Ber, ErrorKind::Malformed, &["0300", "030101"]);
    assert_refuses::<u8>(Ber, ErrorKind::Malformed, &["0200"]);
}

#[test]
fn times_keep_fractions_offsets_and_local_time() {
    let wire = |tag, text: &str| shown(Ber, &[&[tag, text.len() as u8], text.as_bytes()].concat());
    for text in ["20250630120000.125Z", "202506301200+0530", "2025063012,5"] {
        assert_encodings(text.parse::<GeneralizedTime>().unwrap(), &[(Ber, &wire(0x18, text))]);
    }
    assert_encodings("2506301200-0800".parse::<UtcTime>().unwrap(), &[(Ber, &wire(0x17, "2506301200-0800"))]);
}

#[test]
fn arcs_can_be_wide() {
    const UUID: Oid = oid!("2.25.340282366920938463463374607431768211455");
    assert_encodings(UUID, &[(Der, "0614 69 83 ffffffffffffffffffffffffffffffffff 7f")]);
    assert_encodings(oid!("2.999.3"), &[(Der, "0603 883703"), (Jer, r#""2.999.3""#)]);
}

#[test]
fn a_size_counts_characters_of_any_width() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tags = explicit)]
    struct Texts<'a> {
        #[asn1(string = bmp, size(1))]
        bmp: &'a str,
        #[asn1(string = universal, size(1))]
        universal: &'a str,
        #[asn1(size(1))]
        utf8: &'a str,
    }
    let value = Texts { bmp: "\u{20ac}", universal: "\u{1f600}", utf8: "\u{20ac}" };
    assert_unencodable(&Texts { bmp: "\u{1f600}", ..value }, ErrorKind::Constraint);
    assert_encodings(value, &[(Der, "300f 1e0220ac 1c040001f600 0c03e282ac")]);
}
