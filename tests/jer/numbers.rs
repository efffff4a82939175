//! BOOLEAN, INTEGER, ENUMERATED, REAL and NULL (20 to 23, 26).

use crate::assertions::*;
use asn1_zero::{Integer, Limits, OwnedInteger, Real};

#[test]
fn booleans_and_null_are_bare_tokens() {
    assert_text([true, false], "[true,false]");
    assert_text([(), ()], "[null,null]");
    assert_refuses::<bool>(Jer, Mismatch, &[r#""true""#, "1", "null"]);
    assert_refuses::<bool>(Jer, Malformed, &["True", "tru e", "fals3"]);
    assert_refuses::<()>(Jer, Mismatch, &[r#""null""#, "0", "{}", "false"]);
}

#[test]
fn integers_are_exact_at_each_length() {
    let powers = (0..39).map(|power| 10i128.pow(power)).chain((0..127).map(|power| 1 << power));
    for number in powers.flat_map(|edge| [edge - 1, edge, -edge, -edge - 1]).chain([i128::MIN, i128::MAX]) {
        // Alone, and with enough text after it for the reader to take whole words.
        let (alone, list) = (number.to_string(), format!("[{number},1111111111111111]"));
        assert_text(number, &alone);
        assert_text([number, 1111111111111111], &list);
        match i64::try_from(number) {
            Ok(small) => assert_encodings([small, 1111111111111111], &[(Jer, &list)]),
            Err(_) => assert_refuses::<Vec<i64>>(Jer, Constraint, &[&list]),
        }
        match u64::try_from(number) {
            Ok(small) => assert_encodings([small, 1111111111111111], &[(Jer, &list)]),
            Err(_) => assert_refuses::<Vec<u64>>(Jer, Constraint, &[&list]),
        }
    }
    assert_text(u128::MAX, "340282366920938463463374607431768211455");
    assert_refuses::<u128>(Jer, Constraint, &["340282366920938463463374607431768211456", "-1"]);
}

#[test]
fn integers_of_any_size_keep_each_digit() {
    const TWO_TO_256: &str = "115792089237316195423570985008687907853269984665640564039457584007913129639936";
    let octets = |first| [&[first][..], &[0; 32]].concat().leak();
    assert_text(Integer::from_be_bytes(octets(1)), TWO_TO_256);
    assert_text(Integer::from_be_bytes(octets(0xff)), &format!("-{TWO_TO_256}"));
    let long = "9876543210".repeat(300);
    assert_eq!(write(&read::<OwnedInteger>(&long).unwrap()), long);
    let mut strict = jer::Decoder::new(long.as_bytes()).with_limits(Limits::new().integer_octets(1000));
    assert_eq!(strict.decode::<OwnedInteger>().unwrap_err().kind(), Limit);
}

#[test]
fn an_integer_has_no_fraction_exponent_quotes_or_leading_zeros() {
    assert_refuses::<Vec<i32>>(Jer, Mismatch, &["[1.0]", "[1e2]", "[1E0]", r#"["1"]"#, "[12345678.5,1111111111]"]);
    assert_refuses::<Vec<i32>>(Jer, Malformed, &["[01]", "[-01]", "[+1]", "[-]", "[0x1]", "[00000000001,1]", "[1_0]"]);
    assert_reads(&[0u32], &["[-0]"]);
}

#[test]
fn an_extensible_range_admits_any_integer_that_fits() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Level(#[asn1(range(0..=9, ...), numbers(low = 1))] i16);
    assert_text(Level(1), "1");
    assert_text(Level(-300), "-300");
    assert_refuses::<Level>(Jer, Overflow, &["40000"]);
    assert_refuses::<Level>(Jer, Mismatch, &[r#""low""#]);
}

#[test]
fn an_item_is_its_identifier_and_never_its_number() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Colour {
        Dark = 5,
        DarkRed = 7,
        #[asn1(name = "sky-blue")]
        Blue = -1,
    }
    assert_text([Colour::Dark, Colour::DarkRed, Colour::Blue], r#"["dark","darkRed","sky-blue"]"#);
    assert_refuses::<Colour>(Jer, Mismatch, &["5"]);
    assert_refuses::<Colour>(Jer, UnknownVariant, &[r#""Dark""#, r#""dar""#, r#""darkR""#, r#""blue""#, r#""5""#]);
}

#[test]
fn special_reals_are_strings() {
    let specials = [Real::MINUS_ZERO, Real::MINUS_INFINITY, Real::PLUS_INFINITY, Real::NOT_A_NUMBER];
    assert_text(specials, r#"["-0","-INF","INF","NaN"]"#);
    assert_eq!(write(&[-0.0, f64::NEG_INFINITY, f64::INFINITY, f64::NAN]), r#"["-0","-INF","INF","NaN"]"#);
    assert!(read::<f32>(r#""NaN""#).unwrap().is_nan());
    assert_eq!(read::<f64>(r#""-0""#).unwrap().to_bits(), 1 << 63);
    assert_refuses::<Real>(Jer, Mismatch, &[r#""inf""#, r#""+INF""#, r#""1.5""#, "null", r#"{"base2Value":1}"#]);
    assert_refuses::<f64>(Jer, Malformed, &["NaN", "Infinity", "-Infinity", ".5", "1.e1"]);
}

#[test]
fn a_decimal_real_is_wrapped_unless_its_type_has_no_other_base() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Reals {
        any: Real,
        #[asn1(real(base = 10))]
        decimal: Real,
        #[asn1(real(base = 10, ...))]
        extensible: Real,
    }
    let all = |value| Reals { any: value, decimal: value, extensible: value };
    let text = r#"{"any":{"base10Value":0.1},"decimal":0.1,"extensible":{"base10Value":0.1}}"#;
    assert_text(all(Real::decimal(1, -1)), text);
    assert_text(all(Real::ZERO), r#"{"any":0,"decimal":0,"extensible":0}"#);
    assert_fault::<Reals>(r#"{"decimal":§"INF"}"#, Constraint, "Reals.decimal", "does not admit");
    assert_fault::<Real>(r#"{"base10Value":1,§"x":2}"#, UnknownComponent, "value", "one member");
}

#[test]
fn a_real_may_be_any_number_that_denotes_it() {
    assert_text([Real::binary(-3, -3)], "[-0.375]");
    assert_reads(&[Real::binary(-3, -3)], &["[-375e-3]", "[-0.03750E+1]"]);
    assert_text([1.5f64, 0.1, -2.25], "[1.5,0.1,-2.25]");
    assert_text([0.1f32], "[0.1]");
    assert_reads(&[100.0f64], &["[100]", "[1e2]", "[1E+2]", "[100.000]", "[1000e-1]"]);
    assert_reads(&[16_777_218f32], &["[16777217.5]"]);
    assert_refuses::<f64>(Jer, Constraint, &[r#"{"base10Value":100}"#]);
    assert_refuses::<f64>(Jer, Overflow, &["1e400", "1e-400", "9007199254740993"]);
}
