//! Octets kept raw from one rule family, written in another.

use crate::assertions::*;
use asn1_zero::{Any, Asn1, Decode, Raw, Rules, Unknown};

const FAMILIES: [&[Rules]; 3] = [&[Coer, Oer], &[Der, Ber, Cer], &[Jer]];

/// What is read from each family's encoding can be written in that family, and in no other.
#[track_caller]
fn assert_stays_in_its_family<T: Decode<'static>>(encodings: [&str; 3]) {
    for (family, encoding) in FAMILIES.into_iter().zip(encodings) {
        let from = family[0];
        let value: T = decode(from, &octets(from, encoding)).unwrap();
        assert_eq!(encode(from, &value), Ok(octets(from, encoding)));
        for to in ALL_RULES {
            match encode(to, &value) {
                Ok(_) => assert!(family.contains(&to), "{from} was written in {to}"),
                Err(error) => {
                    assert!(!family.contains(&to) && error.kind() == ForeignOctets, "{error}");
                    assert!(error.to_string().ends_with(&format!("kept raw from {from} cannot be written in {to}")));
                }
            }
        }
    }
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(extensible)]
struct Record<'a> {
    id: u8,
    #[asn1(unknown)]
    rest: Unknown<'a>,
}

#[test]
fn open_types_and_unknown_extensions_stay_in_their_family() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    enum Choice<'a> {
        Root(u8),
        #[asn1(unknown)]
        Other(Unknown<'a>),
    }

    assert_stays_in_its_family::<Any>(["01ff", "0101ff", "true"]);
    assert_stays_in_its_family::<Record>(["80 01 020780 01ff", "3006 800101 8101ff", r#"{"id":1,"new":true}"#]);
    assert_stays_in_its_family::<Choice>(["81 01ff", "8101ff", r#"{"new":true}"#]);
}

#[test]
fn a_record_with_nothing_unknown_goes_anywhere() {
    for (from, encoding) in [(Coer, "00 01"), (Oer, "80 01 020500"), (Der, "3003 800101"), (Jer, r#"{"id":1}"#)] {
        let record: Record = decode(from, &octets(from, encoding)).unwrap();
        assert_everywhere(record, "00 01", "3003 800101", r#"{"id":1}"#);
    }
}

#[test]
fn an_unknown_item_passes_between_the_binary_families_but_not_to_or_from_jer() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    enum Colour<'a> {
        Red,
        #[asn1(unknown)]
        Other(Unknown<'a>),
    }

    let (numbered, named): (Colour, Colour) = (decode(Coer, &[7]).unwrap(), decode(Jer, br#""teal""#).unwrap());
    assert_eq!(encode(Jer, &numbered).unwrap_err().kind(), ForeignOctets);
    assert_eq!(encode(Der, &named).unwrap_err().kind(), ForeignOctets);
    assert_encodings(numbered, &[(Der, "0a0107"), (Coer, "07")]);
    assert_encodings(named, &[(Jer, r#""teal""#)]);
}

#[test]
fn raw_is_encoded_afresh_in_another_family() {
    for (from, spelling, others) in [
        (Oer, "0101 05", [(Ber, "3003 0101ff"), (Jer, "[true]")]),
        (Ber, "3080 010105 0000", [(Oer, "0101 ff"), (Jer, "[true]")]),
        (Jer, "[ true ]", [(Oer, "0101 ff"), (Ber, "3003 0101ff")]),
    ] {
        let raw: Raw<Vec<bool>> = decode(from, &octets(from, spelling)).unwrap();
        assert_eq!(encode(from, &raw), Ok(octets(from, spelling)));
        assert_encodings(raw, &others);
    }
}
