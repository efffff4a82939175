//! REAL as `f32`, `f64` and `Real`.

use crate::assertions::*;
use asn1_zero::Real;

#[test]
fn floats_are_ieee_754_in_oer_and_exact_everywhere() {
    assert_everywhere(-1.5f32, "bfc00000", "0903 c0ff03", "-1.5");
    assert_everywhere(0.1f32, "3dcccccd", "0905 80e5cccccd", "0.1");
    assert_everywhere(0.1f64, "3fb999999999999a", "0909 80c9 0ccccccccccccd", "0.1");
    assert_everywhere(5e-324, "0000000000000001", "0904 81fbce01", "5e-324");
    assert_encodings(f64::MAX, &[(Coer, "7fefffffffffffff"), (Der, "090a 8103cb 1fffffffffffff")]);
    assert_accepts(&f64::MAX, Jer, &["1.7976931348623157e308"]);
}

#[test]
fn the_special_values_have_encodings_of_their_own() {
    assert_everywhere(Real::ZERO, "00", "0900", "0");
    assert_everywhere(Real::PLUS_INFINITY, "0140", "090140", r#""INF""#);
    assert_everywhere(Real::MINUS_INFINITY, "0141", "090141", r#""-INF""#);
    assert_everywhere(Real::NOT_A_NUMBER, "0142", "090142", r#""NaN""#);
    assert_everywhere(Real::MINUS_ZERO, "0143", "090143", r#""-0""#);
    assert_everywhere(f32::NEG_INFINITY, "ff800000", "090141", r#""-INF""#);
    assert_everywhere(-0.0f64, "8000000000000000", "090143", r#""-0""#);
}

#[test]
fn floats_keep_the_sign_of_zero_and_not_a_number() {
    for rules in ALL_RULES {
        let through = |value: f64| decode::<f64>(rules, &encode(rules, &value).unwrap()).unwrap();
        assert_eq!([through(0.0), through(-0.0)].map(f64::to_bits), [0, 1 << 63], "{rules}");
        assert!(through(f64::NAN).is_nan(), "{rules}");
    }
}

#[test]
fn a_real_keeps_its_base() {
    assert_everywhere(Real::binary(5, -1), "03 80ff05", "0903 80ff05", "2.5");
    let nr3 = sized("\x0325.E-1");
    assert_everywhere(Real::decimal(25, -1), &nr3, &format!("09 {nr3}"), r#"{"base10Value":2.5}"#);
}

#[test]
fn a_real_is_exact_beyond_any_float() {
    let contents = "0b 8000 010000000000000001";
    assert_everywhere(Real::binary((1 << 64) + 1, 0), contents, &format!("09 {contents}"), "18446744073709551617");
    let nr3 = sized("\x031.E400");
    assert_everywhere(Real::decimal(1, 400), &nr3, &format!("09 {nr3}"), r#"{"base10Value":1e400}"#);
}

#[test]
fn a_value_that_the_rust_type_cannot_hold_is_never_rounded() {
    named!(Plain(f32)[real(..)]);

    assert_everywhere(Plain(1.5), "03 80ff03", "0903 80ff03", "1.5");
    assert_refused_everywhere::<Plain>(Overflow, "06 800001000001", "0906 800001000001", "16777217");
    assert_refuses::<f32>(Der, Constraint, &["0906 800001000001"]);
    let wide = format!("13 8000 {}", "81".repeat(17));
    let digits = format!(r#"{{"base10Value":{}}}"#, "1".repeat(40));
    assert_refused_everywhere::<Real>(Overflow, &wide, &format!("09 {wide}"), &digits);
}

#[test]
fn base_10_makes_a_plain_json_number_and_a_float_its_shortest_decimal() {
    named! {
        Money(Real) [real(base = 10, mantissa(-999..=999), exponent(-2..=0))]
        Price(f64) [real(base = 10)]
    }

    let nr3 = sized("\x031.E-1");
    assert_everywhere(Money(Real::decimal(1, -1)), &nr3, &format!("09 {nr3}"), "0.1");
    assert_everywhere(Price(0.1), &nr3, &format!("09 {nr3}"), "0.1");
    assert_everywhere(Money(Real::ZERO), "00", "0900", "0");
    let too_fine = sized("\x031.E-3");
    assert_refused_everywhere::<Money>(Constraint, &too_fine, &format!("09 {too_fine}"), "0.001");
    assert_unencodable(&Money(Real::decimal(1001, 0)), Constraint);
    assert_unencodable(&Money(Real::binary(1, 0)), Constraint);
}

#[test]
fn a_constrained_real_admits_only_the_special_values_listed() {
    named!(Gain(f64)[real(base = 2, mantissa(-99..=99), exponent(-9..=9), special(plus_infinity))]);

    assert_everywhere(Gain(1.5), "3fc00000", "0903 80ff03", "1.5");
    assert_everywhere(Gain(f64::INFINITY), "7f800000", "090140", r#""INF""#);
    assert_refused_everywhere::<Gain>(Constraint, "ff800000", "090141", r#""-INF""#);
    assert_unencodable(&Gain(f64::NAN), Constraint);
    assert_unencodable(&Gain(0.1), Constraint);
}

#[test]
fn a_real_prints_parses_and_converts() {
    let (binary, decimal) = (Real::binary(3, -1), Real::decimal(1, -1));
    assert_eq!([binary, decimal].map(|real| real.to_string()), ["{ mantissa 3, base 2, exponent -1 }", "0.1"]);
    assert_eq!([binary, decimal].map(|real| real.to_string().parse()), [Ok(binary), Ok(decimal)]);
    assert_eq!((binary.to_f64(), decimal.to_f64(), decimal.to_f64_rounded()), (Some(1.5), None, Some(0.1)));
}
