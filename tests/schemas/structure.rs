//! Identifiers, extensions and selectors.

use crate::support::*;
use asn1_zero::{Asn1, Oid, OwnedUnknown, Unknown, oid};

#[test]
fn any_field_name_has_an_identifier() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Names {
        r#type: u8,
        self_: u8,
        #[asn1(name = "a-1")]
        _1: u8,
        #[asn1(name = "given-name")]
        first_name: u8,
        given_name: u8,
    }
    let value = Names { r#type: 1, self_: 2, _1: 3, first_name: 4, given_name: 5 };
    assert_encodings(value, &[(Jer, r#"{"type":1,"self":2,"a-1":3,"given-name":4,"givenName":5}"#)]);
}

#[test]
fn additions_and_groups_stand_between_two_parts_of_the_root() {
    #[derive(Asn1, Debug, Default, PartialEq)]
    #[asn1(extensible)]
    struct Grown {
        #[asn1(extension, default)]
        alone: u8,
        #[asn1(extension(group = 2), required)]
        a: Option<u8>,
        #[asn1(extension(group = 2), default)]
        b: u8,
        #[asn1(extension(group = 5))]
        c: Option<u8>,
        last: u8,
    }
    assert_encodings(Grown { a: Some(1), ..Grown::default() }, &[(Der, "3006 820101 800100")]);
}

#[test]
fn an_added_item_may_have_a_number_below_the_root() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    #[repr(i64)]
    enum Numbered<'a> {
        A = i64::MAX,
        #[asn1(extension)]
        B = -1,
        #[asn1(extension)]
        C,
        #[asn1(unknown)]
        Other(Unknown<'a>),
    }
    assert_encodings(Numbered::C, &[(Der, "0a0100")]);
    let unknown: Numbered = decode(Der, &hex("0a0107")).unwrap();
    assert!(matches!(unknown, Numbered::Other(_)));
    assert_eq!(encode(Der, &unknown).unwrap(), hex("0a0107"));
}

#[derive(Asn1, Debug, PartialEq)]
struct Message<K, B> {
    kind: K,
    #[asn1(defined_by = kind)]
    body: B,
}

#[test]
fn an_id_is_any_constant_number() {
    const TWO: u128 = 2;
    #[derive(Asn1, Debug, PartialEq)]
    struct Code(u8);
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(open)]
    enum Body {
        #[asn1(id = 1)]
        Literal,
        #[asn1(id = TWO)]
        Constant(bool),
        #[asn1(id = 1 << 2)]
        Computed(u8),
        #[asn1(id = Code(5))]
        Wrapped { a: u8 },
    }
    assert_encodings(Message { kind: Code(1), body: Body::Literal }, &[(Jer, r#"{"kind":1,"body":null}"#)]);
    assert_encodings(Message { kind: Code(2), body: Body::Constant(true) }, &[(Coer, "02 01ff")]);
    assert_encodings(Message { kind: Code(4), body: vec![Body::Computed(7)] }, &[(Coer, "04 0101 0107")]);
    assert_encodings(Message { kind: Code(5), body: Body::Wrapped { a: 7 } }, &[(Coer, "05 0107")]);
}

#[test]
fn an_id_is_an_item_however_it_is_spelt() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    enum Kind {
        Ping,
        V2,
        Named,
        Imported,
        #[asn1(unknown)]
        Other(OwnedUnknown),
    }
    use Kind::Imported;
    const NAMED: Kind = Kind::Named;
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(open)]
    enum Body {
        #[asn1(id = Kind::Ping)]
        A(u8),
        #[asn1(id = Kind::V2)]
        B(u8),
        #[asn1(id = NAMED)]
        C(u8),
        #[asn1(id = Imported)]
        D(u8),
    }
    assert_encodings(Message { kind: Kind::Ping, body: Body::A(7) }, &[(Coer, "00 0107")]);
    assert_encodings(Message { kind: Kind::V2, body: Body::B(7) }, &[(Coer, "01 0107")]);
    assert_encodings(Message { kind: Kind::Named, body: Body::C(7) }, &[(Coer, "02 0107")]);
    assert_encodings(Message { kind: Kind::Imported, body: Body::D(7) }, &[(Coer, "03 0107")]);
}

#[test]
fn an_id_is_an_object_identifier() {
    const NAMED: Oid = oid!("1.3");
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(open)]
    enum Body {
        #[asn1(id = asn1_zero::oid!("1.2"))]
        A(u8),
        #[asn1(id = NAMED)]
        B(u8),
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Inside {
        body: Body,
    }
    assert_encodings(Message { kind: oid!("1.2"), body: Body::A(7) }, &[(Coer, "012a 0107")]);
    assert_encodings(Message { kind: NAMED, body: Inside { body: Body::B(7) } }, &[(Coer, "012b 0107")]);
}
