//! Constraints at the edge of what their types can take.

use crate::support::*;
use asn1_zero::{Asn1, BitString, Date, ErrorKind::Constraint, Time};

#[test]
fn bounds_reach_the_ends_of_the_rust_type() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Ends {
        #[asn1(range(0..256))]
        octet: Box<u8>,
        #[asn1(range(i64::MIN..=i64::MAX))]
        signed: i64,
        #[asn1(range(0..=u128::MAX))]
        widest: u128,
        #[asn1(range(5..=5))]
        single: u8,
        #[asn1(range(0..=9, ..., 255))]
        added: u8,
    }
    let ends = Ends { octet: 255.into(), signed: -1, widest: 1, single: 5, added: 255 };
    assert_encodings(ends, &[(Coer, "ff ffffffffffffffff 0101 05 0200ff")]);
}

#[test]
fn bounds_are_constants_of_any_integer_type() {
    const LOW: i8 = -3;
    const HIGH: usize = 7;
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(range(LOW..=HIGH | Self::MOST | (HIGH * 2) | 1 << 40))]
    struct Mixed(i64);
    impl Mixed {
        const MOST: u128 = 100;
    }
    for value in [-3, 7, 14, 100, 1 << 40] {
        assert_encodings(Mixed(value), &[(Jer, &value.to_string())]);
    }
    assert_unencodable(&Mixed(8), Constraint);
}

#[test]
fn constraints_on_a_named_type_may_leave_one_value() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(range(0..=100))]
    struct Percent(u8);
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(range(100..=1000))]
    struct Full(Percent);
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(range(1 | 9), range(1 | 8), range(1 | 7), range(1..=2, except(2)))]
    struct Gaps(u8);
    assert_encodings(Full(Percent(100)), &[(Coer, "64")]);
    assert_unencodable(&Full(Percent(101)), Constraint);
    assert_encodings(Gaps(1), &[(Coer, "01")]);
}

#[test]
fn sizes_and_alphabets_may_restate_the_type() {
    const LAST: char = '9';
    #[derive(Asn1, Debug, PartialEq)]
    struct Restated<'a> {
        #[asn1(size(2))]
        array: [u8; 2],
        #[asn1(string = numeric, size(0..=4), alphabet(' '..=LAST))]
        digits: &'a str,
        #[asn1(sequence_of, each(range(0..=9)))]
        list: &'a [u8],
    }
    assert_encodings(Restated { array: [1, 2], digits: "1 ", list: &[9] }, &[(Coer, "0102 023120 010109")]);
}

#[test]
fn each_attribute_fits_its_own_type() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Fitting<'a> {
        #[asn1(bits(a = 0, b = 1))]
        bits: Option<BitString<'a>>,
        #[asn1(numbers(a = 0, b = -1))]
        numbers: Option<i8>,
        #[asn1(real(base = 2, exponent(-100..=100)))]
        real: Option<f32>,
        #[asn1(settings("Basic=Date"))]
        time: Option<Time>,
        #[asn1(settings("Basic=Date"))]
        date: Option<Date>,
        #[asn1(string = teletex)]
        legacy: &'a [u8],
    }
    let value = Fitting { bits: None, numbers: Some(-1), real: None, time: None, date: None, legacy: b"a" };
    assert_encodings(value, &[(Der, "3006 8101ff 850161")]);
}
