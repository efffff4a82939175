use crate::support::*;
use asn1_zero::{Asn1, BitString, Real};

#[test]
fn null_is_a_value_only_where_the_type_has_one() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Holder {
        null: Option<()>,
        flag: Option<bool>,
    }
    assert_accepts(&Holder { null: Some(()), flag: None }, Jer, &[r#"{"null":null,"flag":null}"#]);
    assert_encodings(Holder { null: None, flag: None }, &[(Jer, "{}")]);
}

#[test]
fn names_are_identifiers_and_items_are_strings() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Colour {
        DarkRed = 3,
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Names {
        eye_colour: Colour,
        #[asn1(name = "hair-colour", jer(text = uppercased))]
        hair: Colour,
        #[asn1(jer(name = "Hat"))]
        hat: Colour,
    }
    let value = Names { eye_colour: Colour::DarkRed, hair: Colour::DarkRed, hat: Colour::DarkRed };
    assert_encodings(value, &[(Jer, r#"{"eyeColour":"darkRed","hair-colour":"DARKRED","Hat":"darkRed"}"#)]);
}

#[test]
fn only_a_fixed_size_gives_bits_their_short_form() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Bits<'a> {
        #[asn1(size(4))]
        a: BitString<'a>,
        #[asn1(size(4, ...))]
        b: BitString<'a>,
    }
    let bits = BitString::new(&[0xa0], 4).unwrap();
    assert_encodings(Bits { a: bits, b: bits }, &[(Jer, r#"{"a":"A0","b":{"value":"A0","length":4}}"#)]);
}

#[test]
fn order_spacing_escapes_and_case_are_free() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Free<'a> {
        text: &'a str,
        octets: &'a [u8],
    }
    let spellings =
        [" {\t\"octets\" : \"aB\" ,\r\n\"text\" : \"a/\" } ", r#"{"te\u0078t":"\u0061\/","octets":"\u0041b"}"#];
    assert_accepts(&Free { text: "a/", octets: &[0xab] }, Jer, &spellings);
}

#[test]
fn an_open_type_may_precede_its_selector() {
    use super::api::{Body, Message};
    assert_accepts(&Message { id: 1, body: Body::Flag(true) }, Jer, &[r#"{"body":true,"id":1}"#]);
}

#[test]
fn integers_keep_their_precision_and_special_reals_are_strings() {
    assert_encodings(u128::MAX, &[(Jer, "340282366920938463463374607431768211455")]);
    assert_encodings(-9_007_199_254_740_993i64, &[(Jer, "-9007199254740993")]);
    let specials = [Real::PLUS_INFINITY, Real::MINUS_INFINITY, Real::NOT_A_NUMBER, Real::MINUS_ZERO];
    assert_encodings(specials, &[(Jer, r#"["INF","-INF","NaN","-0"]"#)]);
}
