//! What errors say.

use crate::support::*;
use asn1_zero::{Asn1, Error, ErrorKind};

#[derive(Asn1, Debug, PartialEq)]
#[asn1(extensible)]
struct Reading<'a> {
    #[asn1(range(1..=4095))]
    sensor: u16,
    #[asn1(string = visible, size(1..=32))]
    label: &'a str,
    #[asn1(size(0..=8), each(range(-40..=125)))]
    samples: &'a [i16],
}

#[test]
fn a_decoding_error_gives_path_offset_and_cause() {
    let error = decode::<Reading>(Coer, &hex("00 0001 0161 0103 01027e")).unwrap_err();
    assert_eq!(error.to_string(), "Reading.samples[2] at byte 9: 126 is outside -40..=125");
    assert_eq!((error.kind(), error.offset(), error.is_incomplete()), (ErrorKind::Constraint, Some(9), false));
    let error = decode::<Reading>(Der, &hex("3011 800101 810161 a209 020101 020102 02017e")).unwrap_err();
    assert_eq!(error.to_string(), "Reading.samples[2] at byte 16: 126 is outside -40..=125");
    let error = decode::<Reading>(Jer, br#"{"sensor":1,"label":"a","samples":[1,2, 126]}"#).unwrap_err();
    assert_eq!(error.to_string(), "Reading.samples[2] at byte 40: 126 is outside -40..=125");
}

#[test]
fn an_encoding_error_gives_the_path() {
    for rules in ALL_RULES {
        let error = encode(rules, &Reading { sensor: 1, label: "a", samples: &[1, -41, 3] }).unwrap_err();
        assert_eq!(error.to_string(), "Reading.samples[1]: -41 is outside -40..=125");
        assert_eq!(error.offset(), None);
    }
    assert_unencodable(&Reading { sensor: 1, label: "", samples: &[] }, ErrorKind::Constraint);
}

#[test]
fn an_error_is_small_enough_to_return_and_can_cross_threads() {
    fn is_std_error<E: std::error::Error + Send + Sync + 'static>() {}
    is_std_error::<Error>();
    // From 128 octets, clippy warns about each function of a user's that returns it.
    assert!(size_of::<Error>() < 128, "{}", size_of::<Error>());
}
