//! Lengths (8.6), BOOLEAN (9), ENUMERATED (11), REAL (12), NULL (15), object identifiers (21, 22) and open types (30).

use crate::assertions::*;
use asn1_zero::{Any, Asn1, Oid, Real, RelativeOid, oid, relative_oid};

#[test]
fn a_length_is_short_up_to_127_and_then_as_long_as_needed() {
    for (len, determinant) in
        [(0, "00"), (127, "7f"), (128, "8180"), (255, "81ff"), (256, "820100"), (65535, "82ffff"), (65536, "83010000")]
    {
        assert_encoding(vec![7u8; len], &format!("{determinant} {}", "07".repeat(len)));
    }
}

#[test]
fn a_sender_may_lengthen_a_length() {
    let longest = format!("ff {} 01 07", "00".repeat(126));
    assert_options(vec![7u8], "31.2", &["8101 07", "820001 07", &longest]);
    assert_options(vec![7u8; 128], "31.2", &[&format!("820080 {}", "07".repeat(128))]);
}

#[test]
fn a_long_length_has_octets_and_a_possible_value() {
    assert_refused::<Vec<u8>>(Malformed, &["80", "89 010000000000000000"]);
}

#[test]
fn a_complete_encoding_has_nothing_after_it() {
    assert_refused::<bool>(TrailingData, &["ff 00"]);
    assert_refused::<()>(TrailingData, &["00"]);
}

#[test]
fn true_is_any_octet_but_zero_and_canonically_ff() {
    assert_encoding(false, "00");
    assert_encoding(true, "ff");
    assert_options(true, "31.3", &["01", "80", "fe"]);
}

#[test]
fn null_is_empty() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Nothing;

    assert_encoding((), "");
    assert_encoding(Nothing, "");
}

#[derive(Asn1, Debug, PartialEq)]
#[repr(i64)]
enum Level {
    Zero = 0,
    LastShort = 127,
    FirstLong = 128,
    Wide = 32768,
    Below = -1,
    LastByte = -128,
    Further = -129,
    Least = i64::MIN,
}

#[test]
fn an_item_is_its_number_and_long_outside_0_to_127() {
    assert_encoding(Level::Zero, "00");
    assert_encoding(Level::LastShort, "7f");
    assert_encoding(Level::FirstLong, "82 0080");
    assert_encoding(Level::Wide, "83 008000");
    assert_encoding(Level::Below, "81 ff");
    assert_encoding(Level::LastByte, "81 80");
    assert_encoding(Level::Further, "82 ff7f");
    assert_encoding(Level::Least, "88 8000000000000000");
    assert_refused::<Level>(UnknownVariant, &["01", "82 0081"]);
    assert_refused::<Level>(Malformed, &["80"]);
}

#[test]
fn a_sender_may_lengthen_an_item() {
    assert_options(Level::LastShort, "31.5", &["81 7f", "82 007f"]);
    assert_options(Level::Below, "31.5", &["82 ffff", "8a ffffffffffffffffffff"]);
    assert_options(Level::FirstLong, "31.5", &["83 000080"]);
}

#[test]
fn a_marker_does_not_change_an_item() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    enum Colour {
        Red,
        #[asn1(extension)]
        Green,
    }

    assert_encoding(Colour::Red, "00");
    assert_encoding(Colour::Green, "01");
}

#[test]
fn a_real_takes_the_narrowest_form_that_its_constraint_allows() {
    named! {
        Single(Real) [real(base = 2, mantissa(-16777215..=16777215), exponent(-149..=104))]
        ByMantissa(Real) [real(base = 2, mantissa(-16777216..=0), exponent(-149..=104))]
        ByLowExponent(Real) [real(base = 2, mantissa(-9..=9), exponent(-150..=104))]
        ByHighExponent(Real) [real(base = 2, mantissa(-9..=9), exponent(-149..=105))]
        Double(Real) [real(base = 2, mantissa(-9007199254740991..=9007199254740991), exponent(-1074..=971))]
        WideMantissa(Real) [real(base = 2, mantissa(-9007199254740992..=0), exponent(-9..=9))]
        WideExponent(Real) [real(base = 2, mantissa(-9..=9), exponent(-9..=972))]
        AnyBase(Real) [real(mantissa(-9..=9), exponent(-9..=9))]
        Stretchy(Real) [real(base = 2, mantissa(-9..=9), exponent(-9..=9), ...)]
    }

    let value = Real::binary(-3, -1);
    assert_encoding(Single(value), "bfc00000");
    assert_encoding(ByMantissa(value), "bff8000000000000");
    assert_encoding(ByLowExponent(value), "bff8000000000000");
    assert_encoding(ByHighExponent(value), "bff8000000000000");
    assert_encoding(Double(value), "bff8000000000000");
    assert_encoding(WideMantissa(value), "03 c0ff03");
    assert_encoding(WideExponent(value), "03 c0ff03");
    assert_encoding(AnyBase(value), "03 c0ff03");
    assert_encoding(Stretchy(value), "03 c0ff03");
    assert_refused::<Single>(Constraint, &["7f800000", "80000000"]);
}

#[test]
fn only_oer_takes_a_real_that_is_not_in_its_der_form() {
    assert_options(Real::binary(3, 1), "11.3.1", &["03 800006", "03 840003"]);
    assert_options(Real::decimal(15, -1), "11.3.2", &["04 02312e35"]);
}

#[test]
fn coer_has_one_bit_pattern_for_not_a_number() {
    assert_writes(Coer, &f32::from_bits(0xffc0_0001), "7fc00000");
    assert_writes(Coer, &f64::from_bits(0xfff8_0000_0000_0001), "7ff8000000000000");
    assert!(decode::<f32>(Coer, &hex("7fc00000")).unwrap().is_nan());
    assert!(decode::<f32>(Oer, &hex("ffc00001")).unwrap().is_nan());
    assert_fails::<f32>(Coer, "ffc00001", NonCanonical, "31.1");
    assert_fails::<f64>(Coer, "7ff8000000000001", NonCanonical, "31.1");
}

#[test]
fn an_object_identifier_is_a_length_and_its_ber_contents() {
    assert_encoding(oid!("1.2.840.113549"), "06 2a864886f70d");
    assert_encoding(oid!("2.999.3"), "03 883703");
    assert_options(oid!("0.0"), "31.2", &["8101 00"]);
    assert_refused::<Oid>(Malformed, &["00", "02 2a86", "03 2a8001"]);
}

#[test]
fn a_relative_object_identifier_joins_no_arcs() {
    assert_encoding(relative_oid!("8571.3.2"), "04 c27b0302");
    assert_refused::<RelativeOid>(Malformed, &["00", "01 c2"]);
}

#[test]
fn an_open_type_is_a_length_and_an_encoding() {
    let any = |octets| Any::new(Coer, octets).unwrap();
    assert_encoding(any(&[]), "00");
    assert_encoding(any(&[1, 2]), "02 0102");
    assert_encoding(any(&[7; 128]), &format!("8180 {}", "07".repeat(128)));
    assert_options(any(&[1, 2]), "31.2", &["8102 0102"]);
    assert_eq!(any(&[1, 2]).decode(), Ok(0x0102u16));
}
