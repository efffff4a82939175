//! Every example of X.697 Annex A.

#[path = "../../examples/personnel/schema.rs"]
pub mod personnel;

use crate::assertions::*;
use asn1_zero::{BitString, Integer, Real, Time, oid};
use personnel::{JOHN_SMITH, PersonnelRecord};

pub const PERSONNEL: &str = concat!(
    r#"{"name":{"givenName":"John","initial":"P","familyName":"Smith"},"title":"Director","number":51,"#,
    r#""dateOfHire":"19710917","nameOfSpouse":{"givenName":"Mary","initial":"T","familyName":"Smith"},"children":["#,
    r#"{"name":{"givenName":"Ralph","initial":"T","familyName":"Smith"},"dateOfBirth":"19571111"},"#,
    r#"{"name":{"givenName":"Susan","initial":"B","familyName":"Jones"},"dateOfBirth":"19590717"}]}"#,
);

#[derive(Asn1, Debug, PartialEq)]
struct MyInteger(#[asn1(range(0..=1500))] u16);

#[derive(Asn1, Debug, PartialEq)]
enum MyEnumerated {
    Red,
    Yellow,
    Green,
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(real(base = 10, mantissa(-999_999_999_999..=999_999_999_999), exponent(-100..=100)))]
struct MyReal(Real);

#[derive(Asn1, Debug, PartialEq)]
struct MyBitString1<'a>(#[asn1(size(10))] BitString<'a>);

#[derive(Asn1, Debug, PartialEq)]
struct MyBitString2<'a>(#[asn1(size(10, ...))] BitString<'a>);

#[derive(Asn1, Debug, PartialEq)]
struct MyOctetString<'a>(#[asn1(size(4))] &'a [u8]);

#[derive(Asn1, Debug, PartialEq)]
struct MySequence1<'a> {
    #[asn1(range(..))]
    a: Option<i64>,
    b: bool,
    c: &'a str,
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(extensible)]
struct MySequence2<'a> {
    x: MyReal,
    y: MySequence1<'a>,
}

#[derive(Asn1, Debug, PartialEq)]
struct MySequenceOf1<'a>(#[asn1(size(1..=16), each(range(..)))] &'a [i64]);

#[derive(Asn1, Debug, PartialEq)]
enum MyChoice<'a> {
    A(MySequence1<'a>),
    B(#[asn1(string = universal)] &'a str),
}

const HELLO: MySequence1 = MySequence1 { a: None, b: true, c: "Hello" };

#[test]
fn the_personnel_record() {
    assert_text(JOHN_SMITH, PERSONNEL);
}

#[test]
fn the_unquoted_name_that_a_3_misprints_is_not_json() {
    let misprint = PERSONNEL.replace(r#"{"name":{"givenName":"Susan""#, r#"{§name:{"givenName":"Susan""#);
    assert_fault::<PersonnelRecord>(&misprint, Malformed, "PersonnelRecord.children[1]", "quotation marks");
}

#[test]
fn booleans_integers_items_and_null() {
    assert_text(true, "true");
    assert_text(Integer::new(100), "100");
    assert_text(MyInteger(100), "100");
    assert_text(MyEnumerated::Red, r#""red""#);
    assert_text((), "null");
}

#[test]
fn reals() {
    assert_text(Real::decimal(14, 0), r#"{"base10Value":14}"#);
    assert_text(Real::binary(14, 0), "14");
    assert_text(Real::NOT_A_NUMBER, r#""NaN""#);
    assert_text(MyReal(Real::decimal(1456, -2)), "14.56");
    assert_reads(&MyReal(Real::decimal(1456, -2)), &["0.145600e2"]);
}

#[test]
fn bit_strings() {
    let bits = BitString::new(&[0x55, 0x40], 10).unwrap();
    assert_text(MyBitString1(bits), r#""5540""#);
    assert_text(bits, r#"{"value":"5540","length":10}"#);
    assert_text(MyBitString2(bits), r#"{"value":"5540","length":10}"#);
    assert_reads(&bits, &[r#"{"length":10,"value":"5540"}"#]);
    assert_reads(&MyBitString2(bits), &[r#"{"length":10,"value":"5540"}"#]);
}

#[test]
fn octet_strings() {
    let octets: &[u8] = &[0xea, 0xbc, 0x00, 0x1e];
    assert_text(octets, r#""EABC001E""#);
    assert_text(MyOctetString(octets), r#""EABC001E""#);
}

#[test]
fn sequences() {
    assert_text(MySequence1 { a: Some(123), ..HELLO }, r#"{"a":123,"b":true,"c":"Hello"}"#);
    assert_text(HELLO, r#"{"b":true,"c":"Hello"}"#);
    assert_reads(&HELLO, &[r#"{"c":"Hello","b":true}"#]);
    let outer = MySequence2 { x: MyReal(Real::decimal(-31415, -4)), y: HELLO };
    assert_text(outer, r#"{"x":-3.1415,"y":{"b":true,"c":"Hello"}}"#);
}

#[test]
fn lists_and_choices() {
    assert_text(MySequenceOf1(&[1, 2, 3]), "[1,2,3]");
    let list = vec![MySequence1 { a: None, b: true, c: "one" }, MySequence1 { a: Some(99), b: false, c: "two" }];
    assert_text(list, r#"[{"b":true,"c":"one"},{"a":99,"b":false,"c":"two"}]"#);
    assert_text(MyChoice::B("mouse"), r#"{"b":"mouse"}"#);
}

#[test]
fn object_identifiers_and_times() {
    assert_text(oid!("1.0.8571.1"), r#""1.0.8571.1""#);
    assert_text("2014-12-31T23:59:59".parse::<Time>().unwrap(), r#""2014-12-31T23:59:59""#);
}

#[test]
fn character_strings() {
    macro_rules! each_kind {
        ($($kind:ident)*) => {$({
            #[derive(Asn1, Debug, PartialEq)]
            struct Text<'a>(#[asn1(string = $kind)] &'a str);
            assert_text(Text("ABCDEabcde12345 (/)"), r#""ABCDEabcde12345 (/)""#);
        })*};
    }
    each_kind!(visible ia5 bmp utf8 universal printable);
}
