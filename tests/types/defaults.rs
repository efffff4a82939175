//! DEFAULT values of each kind.

use crate::assertions::*;
use asn1_zero::{Asn1, BitString, Containing, Integer, Oid, Real, UtcTime, oid};

#[derive(Asn1, Debug, Default, PartialEq)]
enum Unit {
    #[default]
    Celsius,
    Kelvin,
}

named!(Port(u16)[range(1..)]);

#[test]
fn a_literal_fits_any_type_of_its_kind() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Literals<'a> {
        #[asn1(default = true)]
        flag: bool,
        #[asn1(default = -5)]
        big: Integer<'a>,
        #[asn1(default = 80, tag(0, explicit))]
        port: Port,
        #[asn1(default = "é")]
        text: String,
        #[asn1(default = b"\x01")]
        octets: &'a [u8],
    }

    let usual = || Literals { flag: true, big: Integer::new(-5), port: Port(80), text: "é".into(), octets: &[1] };
    assert_everywhere(usual(), "00", "3000", "{}");
    assert_everywhere(
        Literals { flag: false, big: Integer::new(5), port: Port(1), text: String::new(), octets: &[] },
        "f8 00 0105 0101 00 00",
        "300f 010100 020105 a003020101 0c00 0400",
        r#"{"flag":false,"big":5,"port":1,"text":"","octets":""}"#,
    );
}

#[test]
fn a_default_may_be_a_constant_an_expression_or_the_types_own() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Limit {
        None,
        Below { most: u8 },
    }
    const ID: Oid = oid!("1.2");
    #[derive(Asn1, Debug, PartialEq)]
    struct Expressions<'a> {
        #[asn1(default)]
        unit: Unit,
        #[asn1(default = ID)]
        id: Oid<'a>,
        #[asn1(default = Real::decimal(15, -1))]
        ratio: Real,
        #[asn1(default = Limit::Below { most: 9 })]
        limit: Limit,
        #[asn1(default = Containing::new(true))]
        sealed: Containing<bool>,
    }

    let (ratio, sealed) = (Real::decimal(150, -2), true.into());
    let usual = |unit, limit| Expressions { unit, id: ID, ratio, limit, sealed };
    assert_everywhere(usual(Unit::Celsius, Limit::Below { most: 9 }), "00", "3000", "{}");
    let jer = r#"{"unit":"kelvin","limit":{"below":{"most":8}}}"#;
    assert_everywhere(usual(Unit::Kelvin, Limit::Below { most: 8 }), "90 01 8108", "300a 800101 a305a103800108", jer);
}

/// No rules write the one component of this value.
#[track_caller]
fn assert_left_out<T: Asn1>(value: &T, is_left_out: bool) {
    for (rules, empty) in [(Oer, "00"), (Coer, "00"), (Ber, "3000"), (Cer, "30800000"), (Der, "3000"), (Jer, "{}")] {
        assert_eq!(encode(rules, value).unwrap() == octets(rules, empty), is_left_out, "in {rules}");
    }
}

/// A record whose one component has these attributes.
macro_rules! holder {
    ($name:ident($inner:ty) [$($attributes:tt)*]) => {
        #[derive(Asn1, Debug, PartialEq)]
        struct $name {
            #[asn1($($attributes)*)]
            value: $inner,
        }
    };
}

#[test]
fn a_set_of_equals_its_default_in_any_order_but_a_sequence_of_does_not() {
    holder!(Bag(&'static [bool]) [set_of, default = &[true, false]]);
    holder!(List(&'static [bool]) [default = &[true, false]]);

    assert_left_out(&Bag { value: &[false, true] }, true);
    assert_left_out(&Bag { value: &[true, true] }, false);
    assert_left_out(&List { value: &[false, true] }, false);
    assert_refuses::<Bag>(Der, NonCanonical, &["3008 a006 010100 0101ff"]);
    assert_refuses::<Bag>(Coer, NonCanonical, &["80 0102 00ff"]);
}

#[test]
fn named_bits_equal_their_default_with_any_trailing_zeros() {
    holder!(Named(BitString<'static>) [bits(read = 0), default = BitString::new(&[0x80], 1).unwrap()]);
    holder!(Plain(BitString<'static>) [default = BitString::new(&[0x80], 1).unwrap()]);

    assert_left_out(&Named { value: BitString::from_bytes(&[0x80, 0]) }, true);
    assert_left_out(&Plain { value: BitString::from_bytes(&[0x80]) }, false);
}

#[test]
fn floats_and_times_equal_their_defaults_as_abstract_values() {
    holder!(Zero(f64)[default = 0.0]);
    holder!(Missing(f64)[default = f64::NAN]);
    holder!(Noon(UtcTime)[default = "250630120000Z".parse().unwrap()]);

    assert_left_out(&Zero { value: 0.0 }, true);
    assert_left_out(&Zero { value: -0.0 }, false);
    assert_left_out(&Missing { value: f64::NAN }, true);
    assert_left_out(&Noon { value: "2506301400+0200".parse().unwrap() }, true);
}
