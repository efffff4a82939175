//! `Raw`: a value with the octets that it arrived in.

use crate::assertions::*;
use asn1_zero::{Asn1, Raw};

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = explicit)]
struct Signed<'a> {
    body: Raw<'a, Body>,
    #[asn1(tag(0))]
    wrapped: Option<Raw<'a, bool>>,
}

#[derive(Asn1, Debug, PartialEq)]
struct Body {
    #[asn1(default = 7)]
    version: u8,
    #[asn1(set_of)]
    members: Vec<bool>,
}

/// With a default written out, an unsorted SET OF and an indefinite length.
const NOT_QUITE_DER: &str = "3080 800107 a106 0101ff 010100 0000";

#[test]
fn raw_keeps_what_is_not_quite_der_with_its_order_and_octets() {
    let encoding = format!("300f {NOT_QUITE_DER}");
    let signed: Signed = decode(Ber, &hex(&encoding)).unwrap();
    assert_eq!((signed.body.received(), signed.body.rules()), (Some(&hex(NOT_QUITE_DER)[..]), Some(Ber)));
    assert_eq!(signed.body.members, [true, false]);
    assert_writes(Ber, &signed, &encoding);
    assert_writes(Der, &signed, "300a 3008 a106 010100 0101ff");
}

#[test]
fn an_explicit_tag_stays_outside_the_kept_octets() {
    let signed: Signed = decode(Ber, &hex("300b 3002a100 a080 010105 0000")).unwrap();
    assert_eq!(signed.wrapped.unwrap().received(), Some(&[1, 1, 5][..]));
    assert_writes(Ber, &signed, "3009 3002a100 a003 010105");
}

#[test]
fn what_came_in_cer_is_kept_in_ber_but_encoded_afresh_in_der() {
    let body: Raw<Body> = decode(Cer, &hex("3080 a1800000 0000")).unwrap();
    assert_writes(Ber, &body, "3080 a1800000 0000");
    assert_writes(Der, &body, "3002 a100");
}

#[test]
fn raw_under_another_implicit_tag_is_encoded_afresh() {
    named!(Retagged(Raw<'static, bool>) [tag(3)]);

    let own: Retagged = decode(Ber, &hex("830105")).unwrap();
    assert_writes(Ber, &own, "830105");
    assert_writes(Ber, &own.0, "0101ff");
    assert_writes(Ber, &Retagged(decode(Ber, &hex("010105")).unwrap()), "8301ff");
}

#[test]
fn raw_can_own_its_octets() {
    let owned = decode::<Raw<bool>>(Ber, &hex("010105")).unwrap().into_owned();
    assert_writes(Ber, &owned, "010105");
    assert_eq!((owned.to_string(), owned.into_value()), ("true".into(), true));
}
