//! Open types (41), and `Raw`.

use crate::assertions::*;
use asn1_zero::{Any, Oid, Raw, oid};

#[derive(Asn1, Debug, PartialEq)]
#[asn1(open)]
enum Body<'a> {
    #[asn1(id = 1)]
    Count(u8),
    #[asn1(id = 2)]
    Octets(#[asn1(jer(base64))] &'a [u8]),
    #[asn1(id = 3)]
    Nested(&'a Envelope<'a>),
    #[asn1(id = 4)]
    Nothing(()),
    #[asn1(unknown)]
    Other(Any<'a>),
}

#[derive(Asn1, Debug, PartialEq)]
struct Envelope<'a> {
    #[asn1(default = 1)]
    id: u8,
    #[asn1(defined_by = id)]
    body: Option<Body<'a>>,
}

#[test]
fn an_open_type_is_just_its_value() {
    assert_text(Envelope { id: 2, body: Some(Body::Octets(b"f")) }, r#"{"id":2,"body":"Zg=="}"#);
    assert_text(Envelope { id: 4, body: Some(Body::Nothing(())) }, r#"{"id":4,"body":null}"#);
    assert_text(Envelope { id: 4, body: None }, r#"{"id":4}"#);
    let other = Body::Other(Any::new(Jer, b"1.50").unwrap());
    assert_text(Envelope { id: 9, body: Some(other) }, r#"{"id":9,"body":1.50}"#);
    assert_eq!(encode(Jer, &Envelope { id: 2, body: Some(Body::Count(1)) }).unwrap_err().kind(), Selector);
}

#[test]
fn the_selector_may_come_after_its_open_type_or_be_a_default() {
    let inner = &Envelope { id: 2, body: Some(Body::Octets(b"f")) };
    assert_reads(&Envelope { id: 3, body: Some(Body::Nested(inner)) }, &[r#"{"body":{"body":"Zg==","id":2},"id":3}"#]);
    assert_text(Envelope { id: 1, body: Some(Body::Count(5)) }, r#"{"body":5}"#);
    assert_reads(&Envelope { id: 1, body: Some(Body::Count(5)) }, &[r#"{"id":null,"body":5}"#]);
    assert_fault::<Envelope>(r#"{"body": §5,"id":2}"#, Mismatch, "Envelope.body.octets", "expected a string");
    assert_fault::<Envelope>(r#"{"body":5,§"body":5}"#, DuplicateComponent, "Envelope.body", "repeated");
}

#[test]
fn late_selectors_nest_without_backtracking() {
    let text = format!("{}{{}}{}", r#"{"body":"#.repeat(50), r#","id":3}"#.repeat(50));
    let ordered = format!("{}{{}}{}", r#"{"id":3,"body":"#.repeat(50), "}".repeat(50));
    assert_eq!(write(&read::<Envelope>(&text).unwrap()), ordered);
}

#[test]
fn a_late_selector_reaches_through_lists() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(open)]
    enum Value {
        #[asn1(id = oid!("2.5.4.3"))]
        Name(String),
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Attribute<'a> {
        kind: Oid<'a>,
        #[asn1(defined_by = kind)]
        values: Vec<Value>,
    }
    let attribute = Attribute { kind: oid!("2.5.4.3"), values: vec![Value::Name("a".into())] };
    assert_reads(&attribute, &[r#"{"values":["a"],"kind":"2.5.4.3"}"#]);
    assert_fault::<Attribute>(r#"{"values":[§"a"],"kind":"2.5"}"#, Selector, "Attribute.values[0]", "names no type");
}

#[test]
fn any_keeps_the_text_of_one_value() {
    let list = read::<Vec<Any>>(r#"[ {"a" : [1, 2]} , "\u0041" ]"#).unwrap();
    assert_eq!(list[0].as_bytes(), br#"{"a" : [1, 2]}"#);
    assert_eq!(list[1].decode::<String>().unwrap(), "A");
    assert_eq!(write(&list), r#"[{"a" : [1, 2]},"\u0041"]"#);
    assert_eq!(Any::new(Jer, b"1,2").unwrap_err().kind(), TrailingData);
    assert_eq!(encode(Jer, &Any::new(Der, &[5, 0]).unwrap()).unwrap_err().kind(), ForeignOctets);
}

#[derive(Asn1, Debug, PartialEq)]
struct Claims {
    a: u8,
    b: u8,
}

#[derive(Asn1, Debug, PartialEq)]
struct Signed<'a> {
    claims: Raw<'a, Claims>,
}

#[test]
fn raw_keeps_the_senders_spelling() {
    let signed = read::<Signed>(r#"{"claims" : { "b":2, "\u0061":1 } }"#).unwrap();
    assert_eq!(*signed.claims, Claims { a: 1, b: 2 });
    assert_eq!(signed.claims.received(), Some(&br#"{ "b":2, "\u0061":1 }"#[..]));
    assert_eq!(write(&signed), r#"{"claims":{ "b":2, "\u0061":1 }}"#);
    assert_eq!(encode(Coer, &signed).unwrap(), [1, 2]);
}

#[test]
fn raw_is_encoded_afresh_from_other_rules_or_instructions() {
    #[derive(Asn1, Debug, PartialEq)]
    struct AsArray<'a>(#[asn1(jer(array))] Raw<'a, Claims>);
    assert_eq!(write(&decode::<Signed>(Coer, &[1, 2]).unwrap()), r#"{"claims":{"a":1,"b":2}}"#);
    assert_eq!(write(&AsArray(read(r#"{"b":2,"a":1}"#).unwrap())), "[1,2]");
}
