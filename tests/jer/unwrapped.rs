//! UNWRAPPED (19, 31.2).

use crate::assertions::*;
use asn1_zero::{BitString, Real};

/// Any JSON text whose numbers are integers.
#[derive(Asn1, Debug, PartialEq)]
#[asn1(jer(unwrapped))]
pub enum Json {
    Null,
    Boolean(bool),
    Number(i64),
    Text(String),
    Array(Vec<Json>),
    Object(#[asn1(set_of, jer(object))] Vec<Member>),
}

#[derive(Asn1, Debug, PartialEq)]
pub struct Member {
    pub name: String,
    pub value: Json,
}

#[test]
fn the_kind_of_value_picks_the_alternative() {
    let object = Json::Object(vec![Member { name: "a".into(), value: Json::Array(vec![]) }]);
    let all = vec![Json::Null, Json::Boolean(false), Json::Number(-1), Json::Text("1".into()), object];
    assert_text(Json::Array(all), r#"[null,false,-1,"1",{"a":[]}]"#);
    assert_fault::<Json>(r#"[{"a":§1.5}]"#, Mismatch, "Json.array[0].object[0].value.number", "fraction");
    assert_fault::<Json>("[§?]", Malformed, "Json.array[0]", "expected a value");
}

#[test]
fn kinds_follow_from_instructions_constraints_and_inner_choices() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(jer(unwrapped))]
    enum Scalar<'a> {
        Decimal(#[asn1(real(base = 10))] Real),
        Bits(#[asn1(size(8))] BitString<'a>),
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(jer(unwrapped))]
    enum Outer<'a> {
        Scalar(Scalar<'a>),
        Bits(BitString<'a>),
        #[asn1(jer(array))]
        Pair {
            a: u8,
            b: u8,
        },
    }
    let bits = BitString::new(&[1], 8).unwrap();
    let (decimal, fixed) = (Outer::Scalar(Scalar::Decimal(Real::decimal(15, -1))), Outer::Scalar(Scalar::Bits(bits)));
    let all = [decimal, fixed, Outer::Bits(bits), Outer::Pair { a: 1, b: 2 }];
    assert_text(all, r#"[1.5,"01",{"value":"01","length":8},[1,2]]"#);
    assert_fault::<Vec<Outer>>("[1, §true]", UnknownVariant, "value[1]", "fits no alternative");
}

#[test]
fn a_plain_real_takes_numbers_strings_and_objects() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(jer(unwrapped))]
    enum Measure {
        None,
        Some(Real),
    }
    let reals = [Real::binary(1, 0), Real::PLUS_INFINITY, Real::decimal(2, 0)];
    assert_text(reals.map(Measure::Some), r#"[1,"INF",{"base10Value":2}]"#);
    assert_text(Measure::None, "null");
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(jer(unwrapped))]
enum Shape {
    Rectangle {
        width: u8,
        height: u8,
        label: Option<String>,
    },
    Square {
        width: u8,
        label: Option<String>,
    },
    Circle {
        #[asn1(jer(name = "r"))]
        radius: u8,
        width: Option<u8>,
    },
    Blank {
        label: Option<String>,
    },
}

#[test]
fn the_names_of_members_pick_among_objects() {
    assert_text(Shape::Rectangle { width: 1, height: 2, label: None }, r#"{"width":1,"height":2}"#);
    assert_text(Shape::Square { width: 1, label: Some("height".into()) }, r#"{"width":1,"label":"height"}"#);
    assert_text(Shape::Circle { radius: 1, width: Some(2) }, r#"{"r":1,"width":2}"#);
    assert_text(Shape::Blank { label: None }, "{}");
    assert_reads(&Shape::Circle { radius: 1, width: None }, &[r#"{"width":null,"r":1}"#]);
    assert_reads(&Shape::Blank { label: None }, &[r#"{"label":null}"#]);
}

#[test]
fn a_fault_in_an_object_is_told_of_the_alternative_that_it_names() {
    assert_fault::<Shape>(r#"§{"height":2}"#, MissingComponent, "Shape.rectangle.width", "missing");
    assert_fault::<Shape>(r#"{"r":1,§"height":2}"#, UnknownComponent, "Shape.circle", r#""height""#);
    assert_fault::<Shape>(r#"{"width":1,§"width":1}"#, DuplicateComponent, "Shape.square.width", "repeated");
    assert_fault::<Shape>(r#"§{"sides":3}"#, UnknownVariant, "Shape", "fits no alternative");
}

/// The name that decides comes last, so a reader that tried each alternative would take 2^depth steps.
#[derive(Asn1, Debug, PartialEq)]
#[asn1(jer(unwrapped))]
enum Chain {
    End,
    Left { next: Box<Link>, left: bool },
    Right { next: Box<Link>, right: bool },
}

#[derive(Asn1, Debug, PartialEq)]
struct Link {
    to: Chain,
}

#[test]
fn deep_nesting_needs_no_backtracking() {
    let chain = (0..40).fold(Chain::End, |to, _| Chain::Right { next: Box::new(Link { to }), right: true });
    let text = |core| format!("{}{core}{}", r#"{"next":{"to":"#.repeat(40), r#"},"right":true}"#.repeat(40));
    assert_encodings(chain, &[(Jer, &text("null"))]);
    assert_refuses::<Chain>(Jer, UnknownVariant, &[&text("1")]);
    assert_refuses::<Json>(Jer, Limit, &[&"[".repeat(100_000), &r#"{"a":"#.repeat(100_000)]);
}

#[test]
fn null_is_a_present_value_only_where_an_alternative_gives_it() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Holder {
        json: Option<Json>,
        shape: Option<Shape>,
    }
    assert_text(Holder { json: Some(Json::Null), shape: None }, r#"{"json":null}"#);
    assert_reads(&Holder { json: None, shape: None }, &[r#"{"shape":null}"#]);
}

#[test]
fn a_use_may_wrap_or_unwrap() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Wrapped {
        A { a: u8 },
        B { b: u8 },
        C(u8),
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Uses {
        #[asn1(jer(not(unwrapped)))]
        json: Json,
        #[asn1(each(jer(unwrapped)))]
        bare: [Wrapped; 2],
        wrapped: Wrapped,
    }
    let (json, bare) = (Json::Array(vec![Json::Null]), [Wrapped::B { b: 1 }, Wrapped::C(2)]);
    let text = r#"{"json":{"array":[null]},"bare":[{"b":1},2],"wrapped":{"a":{"a":3}}}"#;
    assert_text(Uses { json, bare, wrapped: Wrapped::A { a: 3 } }, text);
}
