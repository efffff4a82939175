//! BOOLEAN (8.2), INTEGER (8.3), ENUMERATED (8.4), REAL (8.5), NULL (8.8) and object identifiers (8.19, 8.20).

use crate::assertions::*;
use asn1_zero::{Asn1, Integer, Oid, Real, RelativeOid, oid, relative_oid};

#[test]
fn true_is_any_octet_but_zero_and_canonically_ff() {
    assert_primitive(false, "010100");
    assert_primitive(true, "0101ff");
    assert_options(&true, &[Cer, Der], "11.1", &["010101", "010180", "0101fe"]);
    assert_refused::<bool>(Malformed, &["0100", "0102ffff"]);
}

#[test]
fn an_integer_grows_at_each_power_of_256() {
    assert_primitive(0i64, "020100");
    for octets in 1..=15 {
        let (edge, zeros, ones) = (1i128 << (8 * octets - 1), "00".repeat(octets - 1), "ff".repeat(octets - 1));
        let longer = octets + 1;
        for (value, encoding) in [
            (edge - 1, format!("02 {octets:02x} 7f{ones}")),
            (edge, format!("02 {longer:02x} 0080{zeros}")),
            (-edge, format!("02 {octets:02x} 80{zeros}")),
            (-edge - 1, format!("02 {longer:02x} ff7f{ones}")),
        ] {
            assert_primitive(value, &encoding);
            assert_primitive(Integer::from(value), &encoding);
            i64::try_from(value).into_iter().for_each(|value| assert_primitive(value, &encoding));
            u64::try_from(value).into_iter().for_each(|value| assert_primitive(value, &encoding));
        }
    }
}

#[test]
fn an_unsigned_integer_keeps_its_sign_octet() {
    assert_primitive(255u8, "0202 00ff");
    assert_primitive(-128i8, "0201 80");
    assert_primitive(u64::MAX, "0209 00ffffffffffffffff");
    assert_primitive(u128::MAX, &format!("0211 00 {}", "ff".repeat(16)));
    assert_primitive(Integer::from_be_bytes(&[0x81; 1001]), &format!("028203e9 {}", "81".repeat(1001)));
}

#[test]
fn an_integer_is_never_empty_or_padded() {
    let padded = ["0200", "0202 0000", "0202 007f", "0202 ff80", "0209 000000000000000001"];
    assert_refused::<i64>(Malformed, &padded);
    assert_refused::<u8>(Malformed, &padded);
    assert_refused::<Integer>(Malformed, &padded);
}

#[test]
fn an_integer_is_never_wrapped_to_fit() {
    assert_refused::<u8>(Constraint, &["0201 ff", "0202 0100", "0209 010000000000000001"]);
    assert_refused::<i64>(Constraint, &["0209 008000000000000000"]);
}

#[test]
fn an_item_is_its_number() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Level {
        Below = -1,
        Zero = 0,
        Far = 128,
    }

    assert_primitive(Level::Below, "0a01 ff");
    assert_primitive(Level::Zero, "0a01 00");
    assert_primitive(Level::Far, "0a02 0080");
    assert_refused::<Level>(UnknownVariant, &["0a01 01", "0a01 80"]);
    assert_refused::<Level>(Malformed, &["0a00", "0a02 0000"]);
}

#[test]
fn a_binary_real_has_an_odd_mantissa_and_the_shortest_exponent() {
    assert_primitive(Real::binary(10, -6), "0903 80 fb 05");
    assert_primitive(Real::binary(-255, 127), "0903 c0 7f ff");
    assert_primitive(Real::binary(257, 128), "0905 81 0080 0101");
    assert_primitive(Real::binary(1, -32769), "0905 82 ff7fff 01");
    assert_primitive(Real::binary(1, 1 << 23), "0907 83 04 00800000 01");
}

#[test]
fn a_sender_may_choose_the_base_scale_and_lengths_of_a_binary_real() {
    let (base_8, base_16, scaled, even) = ("0903 90 02 05", "0903 a8 01 05", "0903 8c 03 05", "0903 80 05 0a");
    let (padded, wide, counted) = ("0904 80 06 0005", "0904 81 0006 05", "0904 83 01 06 05");
    let options = [base_8, base_16, scaled, even, padded, wide, counted];
    assert_options(&Real::binary(5, 6), &[Cer, Der], "11.3.1", &options);
    assert_options(&320f64, &[Cer, Der], "11.3.1", &options);
}

#[test]
fn a_decimal_real_is_canonically_nr3_without_needless_zeros() {
    assert_primitive(Real::decimal(120, 0), &text("09", "\x0312.E1"));
    assert_primitive(Real::decimal(-7, 0), &text("09", "\x03-7.E+0"));
    for spelling in ["\x01120", "\x01  +0120", "\x02120.", "\x02120,00", "\x031.2e2", "\x03120.E+0", "\x0312.E+1"] {
        assert_options(&Real::decimal(120, 0), &[Cer, Der], "11.3.2", &[&text("09", spelling)]);
    }
}

#[test]
fn a_real_has_no_reserved_form_and_no_spelt_zero() {
    let forms = ["0901 44", "0902 4000", "0903 b0 00 01", "0902 04 31", "0902 80 00", "0903 80 00 00", "0902 01 30"];
    assert_refused::<Real>(Malformed, &forms);
}

#[test]
fn null_has_no_contents() {
    assert_primitive((), "0500");
    assert_refused::<()>(Malformed, &["050100"]);
}

#[test]
fn an_object_identifier_joins_its_first_two_arcs() {
    assert_primitive(oid!("0.39"), "0601 27");
    assert_primitive(oid!("1.0"), "0601 28");
    assert_primitive(oid!("2.999.3"), "0603 883703");
    assert_primitive(oid!("1.2.127.128.16384"), "0607 2a 7f 8100 818000");
    assert_refused::<Oid>(Malformed, &["0600", "0602 2a81", "0603 2a8001", "0602 8001", "2603 06012a"]);
}

#[test]
fn an_arc_may_have_any_size() {
    for (arcs, encoding) in [
        ("2.25.340282366920938463463374607431768211455", format!("0614 69 83 {} 7f", "ff".repeat(17))),
        ("2.25.340282366920938463463374607431768211456", format!("0614 69 84 {} 00", "80".repeat(17))),
        ("2.18446744073709551536", format!("060a 82 {} 00", "80".repeat(8))),
    ] {
        assert_primitive(arcs.parse::<asn1_zero::OwnedOid>().unwrap(), &encoding);
        assert_eq!(decode::<Oid>(Der, &hex(&encoding)).unwrap().to_string(), arcs);
    }
}

#[test]
fn a_relative_object_identifier_joins_no_arcs() {
    assert_primitive(relative_oid!("8571.3.2"), "0d04 c27b0302");
    assert_refused::<RelativeOid>(Malformed, &["0d00", "0d02 8001"]);
}
