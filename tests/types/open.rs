//! Typed open types.

use crate::assertions::*;
use asn1_zero::{Any, Asn1, Containing, Oid, oid};

const COUNT: Oid = oid!("1.3");

#[derive(Asn1, Debug, PartialEq)]
#[asn1(open)]
enum Value<'a> {
    #[asn1(id = oid!("1.2"))]
    Flag(bool),
    #[asn1(id = COUNT)]
    Count(#[asn1(range(1..=9))] u16),
    #[asn1(unknown)]
    Other(Any<'a>),
}

#[derive(Asn1, Debug, PartialEq)]
struct Attribute<'a> {
    id: Oid<'a>,
    #[asn1(defined_by = id)]
    value: Value<'a>,
}

#[test]
fn an_object_identifier_selects_the_type() {
    let flag = Attribute { id: oid!("1.2"), value: Value::Flag(true) };
    assert_everywhere(flag, "012a 01ff", "3008 80012a a103 0101ff", r#"{"id":"1.2","value":true}"#);
    let count = Attribute { id: COUNT, value: Value::Count(5) };
    assert_everywhere(count, "012b 0105", "3008 80012b a103 020105", r#"{"id":"1.3","value":5}"#);
    assert_refused_everywhere::<Attribute>(
        Constraint,
        "012b 010a",
        "3008 80012b a103 02010a",
        r#"{"id":"1.3","value":10}"#,
    );
    assert_refuses::<Attribute>(Der, Mismatch, &["3008 80012b a103 0101ff"]);
    assert_refuses::<Attribute>(Coer, Malformed, &["012b 020500", "012b 00"]);
}

#[test]
fn an_unknown_selector_keeps_the_value_raw() {
    for (rules, value, encoding) in [
        (Coer, "07", "012c 0107"),
        (Der, "020107", "3008 80012c a103 020107"),
        (Cer, "020107", "3080 80012c a180 020107 0000 0000"),
        (Jer, "7", r#"{"id":"1.4","value":7}"#),
    ] {
        let value = Value::Other(Any::new(rules, octets(rules, value).leak()).unwrap());
        assert_encodings(Attribute { id: oid!("1.4"), value }, &[(rules, encoding)]);
    }
}

#[test]
fn a_value_that_disagrees_with_its_selector_is_not_encoded() {
    assert_unencodable(&Attribute { id: COUNT, value: Value::Flag(true) }, Selector);
    assert_unencodable(&Attribute { id: oid!("1.4"), value: Value::Flag(true) }, Selector);
    assert_unencodable(&Attribute { id: COUNT, value: Value::Other(Any::new(Der, &[5, 0]).unwrap()) }, Selector);
    assert_unencodable(&Value::Flag(true), Selector);
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(open)]
enum Body {
    #[asn1(id = 1)]
    Ping,
    #[asn1(id = -2)]
    Text(String),
}

#[test]
fn an_integer_selects_through_lists_structs_choices_and_contents() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Route {
        Sealed(Containing<Body>),
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Entry {
        route: Route,
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Batch {
        code: i8,
        #[asn1(defined_by = code)]
        entries: Vec<Entry>,
    }

    let batch = |code| Batch { code, entries: vec![Entry { route: Route::Sealed(Body::Text("a".into()).into()) }] };
    let jer = r#"{"code":-2,"entries":[{"route":{"sealed":{"containing":"a"}}}]}"#;
    assert_everywhere(batch(-2), "fe 0101 80 03 02 0161", "300e 8001fe a109 3007 a005 8003 0c0161", jer);
    assert_unencodable(&batch(1), Selector);
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(set)]
struct Message {
    #[asn1(tag(0), default = 1)]
    code: i8,
    #[asn1(tag(1), defined_by = code)]
    body: Body,
}

#[test]
fn the_selector_may_have_its_default_or_come_later_in_ber_and_jer() {
    let text = Message { code: -2, body: Body::Text("a".into()) };
    assert_accepts(&text, Jer, &[r#"{"body":"a","code":-2}"#]);
    assert_accepts(&text, Ber, &["3108 a103 0c0161 8001fe"]);
    assert_refuses::<Message>(Ber, Incomplete, &["3180 a103 0c0161"]);
    assert_everywhere(text, "80 fe 02 0161", "3108 8001fe a103 0c0161", r#"{"code":-2,"body":"a"}"#);
    assert_everywhere(Message { code: 1, body: Body::Ping }, "00 00", "3104 a102 0500", r#"{"body":null}"#);
}

#[test]
fn without_a_fallback_an_unknown_selector_is_an_error() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Strict {
        code: u8,
        #[asn1(defined_by = code)]
        body: Option<Body>,
    }

    assert_refused_everywhere::<Strict>(Selector, "80 03 00", "3007 800103 a102 0500", r#"{"code":3,"body":7}"#);
    assert_everywhere(Strict { code: 3, body: None }, "00 03", "3003 800103", r#"{"code":3}"#);
}

#[test]
fn an_enumeration_selects_and_the_nearest_selector_wins() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Kind {
        Plain,
        Nested = 5,
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(open)]
    enum Payload<'a> {
        #[asn1(id = Kind::Plain)]
        Plain(u8),
        #[asn1(id = Kind::Nested)]
        Nested(Attribute<'a>),
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Frame<'a> {
        kind: Kind,
        #[asn1(defined_by = kind)]
        payloads: [Payload<'a>; 2],
    }

    let nested = |flag| Payload::Nested(Attribute { id: oid!("1.2"), value: Value::Flag(flag) });
    assert_everywhere(
        Frame { kind: Kind::Nested, payloads: [nested(true), nested(false)] },
        "05 0102 04012a01ff 04012a0100",
        "3019 800105 a114 300880012aa1030101ff 300880012aa103010100",
        r#"{"kind":"nested","payloads":[{"id":"1.2","value":true},{"id":"1.2","value":false}]}"#,
    );
    assert_unencodable(&Frame { kind: Kind::Plain, payloads: [Payload::Plain(1), nested(true)] }, Selector);
}
