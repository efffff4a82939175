//! `Raw`: a value with the octets that it arrived in.

use crate::assertions::*;
use asn1_zero::{Asn1, Raw};

#[derive(Asn1, Debug, PartialEq)]
struct Signed<'a> {
    body: Raw<'a, Body>,
    signature: u8,
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(extensible)]
struct Body {
    flag: bool,
}

#[test]
fn raw_keeps_a_senders_options_and_unknown_additions() {
    let encoding = "80 01 020780 0105 09";
    let signed: Signed = decode(Oer, &hex(encoding)).unwrap();
    assert_eq!((signed.body.received(), signed.body.rules()), (Some(&hex("80 01 020780 0105")[..]), Some(Oer)));
    assert!(signed.body.flag);
    assert_writes(Oer, &signed, encoding);
}

#[test]
fn what_came_in_oer_is_encoded_afresh_in_coer_but_not_the_other_way() {
    assert_writes(Coer, &decode::<Signed>(Oer, &hex("00 01 09")).unwrap(), "00 ff 09");
    assert_writes(Oer, &decode::<Signed>(Coer, &hex("80 ff 020780 0105 09")).unwrap(), "80 ff 020780 0105 09");
}

#[test]
fn a_new_raw_is_encoded_as_its_value() {
    assert_eq!(Raw::new(true).received(), None);
    assert_encoding(Signed { body: Raw::new(Body { flag: true }), signature: 9 }, "00 ff 09");
}

#[test]
fn raw_is_encoded_afresh_under_other_constraints() {
    named!(Narrow(Raw<'static, u16>) [range(0..=255)]);

    let wide: Raw<u16> = decode(Coer, &hex("0005")).unwrap();
    assert_writes(Coer, &Narrow(wide), "05");
}

#[test]
fn a_raw_untagged_choice_has_its_tag_repeated() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Inner {
        #[asn1(tag(70))]
        Flag(bool),
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tags = implicit)]
    enum Outer<'a> {
        Nested(Raw<'a, Inner>),
    }

    assert_writes(Oer, &decode::<Outer>(Oer, &hex("bf46 bf46 01")).unwrap(), "bf46 bf46 01");
}
