use crate::heap::peak;
use crate::oracle::from_slice;
use crate::support::*;
use asn1_zero::{Any, Arena, Asn1, Containing, ErrorKind, Oid, Raw, UtcTime};
use std::mem::MaybeUninit;

#[derive(Asn1, Debug, PartialEq)]
struct Reading<'a> {
    id: [u8; 2],
    #[asn1(each(range(-40..=125)))]
    samples: &'a [i16],
    label: Option<&'a str>,
}

const READING: Reading = Reading { id: [1, 2], samples: &[3, 4], label: None };

#[derive(Asn1, Debug, PartialEq)]
pub struct Message<'a> {
    pub id: u8,
    #[asn1(defined_by = id)]
    pub body: Body<'a>,
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(open)]
pub enum Body<'a> {
    #[asn1(id = 1)]
    Flag(bool),
    #[asn1(unknown)]
    Other(Any<'a>),
}

#[test]
fn malformed_leaves_are_errors() {
    assert_refuses::<u64>(Der, ErrorKind::Constraint, &["0214 0100000000000000000000000000000000000000"]);
    assert_refuses::<Vec<bool>>(Oer, ErrorKind::Malformed, &["00", "09 ffffffffffffffffff", "80"]);
    assert_refuses::<&[u8]>(Ber, ErrorKind::Malformed, &["04ff", "0489 ffffffffffffffffff", "0480 0000"]);
    assert_refuses::<&[u8]>(Jer, ErrorKind::Malformed, &[r#""abc""#, r#""é""#, r#""aéa""#]);
    assert_refuses::<UtcTime>(Jer, ErrorKind::Malformed, &[r#""2é63012000Z""#]);
    assert_refuses::<Oid>(Jer, ErrorKind::Malformed, &[r#""1.é""#]);
}

#[test]
fn the_plain_call_refuses_trailing_octets() {
    for rules in ALL_RULES {
        let wire = encode(rules, &READING).unwrap();
        let error = decode::<Reading>(rules, &[&wire[..], b"0"].concat()).unwrap_err();
        assert_eq!((error.kind(), error.offset()), (ErrorKind::TrailingData, Some(wire.len())));
    }
}

#[test]
fn an_inner_overrun_is_not_incomplete() {
    #[derive(Asn1, Debug)]
    #[asn1(extensible)]
    struct Added {
        #[asn1(extension)]
        text: Option<String>,
    }
    let kind = ErrorKind::Malformed;
    assert_refuses::<Vec<String>>(Der, kind, &["3003 0c0561", "3001 0c", "3002 0c81"]);
    assert_refuses::<Vec<Vec<String>>>(Ber, kind, &["3002 3080", "3080 3003 0c0561 0000"]);
    assert_refuses::<Any>(Der, kind, &["3003 0c0561"]);
    assert_refuses::<&[u8]>(Ber, kind, &["2403 040561"]);
    assert_refuses::<Containing<String>>(Cer, kind, &["0403 0c0561"]);
    assert_refuses::<Containing<String>>(Coer, kind, &["02 0561"]);
    assert_refuses::<Added>(Oer, kind, &["80 020780 02 0561"]);
    assert_refuses::<Message>(Oer, kind, &["01 00"]);
    assert_refuses::<Containing<String, asn1_zero::der::Codec>>(Jer, kind, &[r#""0C0561""#]);
}

#[test]
fn a_field_can_keep_the_octets_received() {
    #[derive(Asn1, Debug)]
    struct Signed<'a> {
        body: Raw<'a, bool>,
        after: bool,
    }
    let cases = [
        (Oer, "01 00", "01"),
        (Ber, "3007 80810101 810100", "80810101"),
        (Jer, r#"{"body": true,"after":false}"#, "true"),
    ];
    for (rules, wire, body) in cases {
        let signed: Signed = decode(rules, &octets(rules, wire)).unwrap();
        assert_eq!((*signed.body, signed.body.received()), (true, Some(&octets(rules, body)[..])));
    }
}

#[test]
fn one_type_of_plain_rust_encodes_and_decodes() {
    let json = r#"{"id":"0102","samples":[3,4]}"#;
    assert_encodings(READING, &[(Coer, "00 0102 0102 03 04"), (Der, "300c 80020102 a106 020103 020104"), (Jer, json)]);
}

#[test]
fn errors_have_a_path_and_when_decoding_an_offset() {
    let error = decode::<Reading>(Oer, &hex("00 0102 0102 03 7e")).unwrap_err();
    assert_eq!(error.to_string(), "Reading.samples[1] at byte 6: 126 is outside -40..=125");
    for rules in ALL_RULES {
        let error = encode(rules, &Reading { samples: &[3, 126], ..READING }).unwrap_err();
        assert_eq!(error.to_string(), "Reading.samples[1]: 126 is outside -40..=125");
    }
}

/// An error that is built to steer decoding past an absent field would show here too.
#[test]
fn neither_success_nor_failure_takes_heap() {
    for rules in ALL_RULES {
        let (mut buffer, mut scratch) = ([0; 64], [MaybeUninit::uninit(); 64]);
        let ((), octets) = peak(|| {
            let len = in_module!(rules, module => module::encoded_len(&READING)).unwrap();
            assert!(in_module!(rules, module => module::to_slice(&READING, &mut buffer[..len - 1])).is_err());
            let wire = in_module!(rules, module => module::to_slice(&READING, &mut buffer[..len])).unwrap();
            let arena = Arena::from_buffer(&mut scratch);
            assert_eq!(from_slice(rules, wire, &arena), Ok(READING));
            assert!(from_slice::<Reading>(rules, &wire[..len - 1], &arena).unwrap_err().is_incomplete());
        });
        assert_eq!(octets, 0, "{rules}");
    }
}

#[test]
fn an_open_type_is_selected_by_its_sibling() {
    assert_encodings(Message { id: 1, body: Body::Flag(true) }, &[(Coer, "01 01ff"), (Der, "3008 800101 a1030101ff")]);
    let other = Body::Other(Any::new(Der, &[5, 0]).unwrap());
    assert_encodings(Message { id: 2, body: other }, &[(Der, "3007 800102 a1020500")]);
    assert_unencodable(&Message { id: 2, body: Body::Flag(true) }, ErrorKind::Selector);
}
