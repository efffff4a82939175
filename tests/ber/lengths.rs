//! Length octets and the end of contents (8.1.3, 8.1.5, 9.1, 10.1).

use crate::assertions::*;
use asn1_zero::{Any, Asn1};

#[test]
fn a_length_is_short_up_to_127_and_then_as_long_as_needed() {
    for (len, length) in
        [(0, "00"), (127, "7f"), (128, "8180"), (255, "81ff"), (256, "820100"), (65535, "82ffff"), (65536, "83010000")]
    {
        let (value, encoding) = (vec![7u8; len], format!("04 {length} {}", "07".repeat(len)));
        assert_writes(Der, &value, &encoding);
        assert_reads(Der, &value, &encoding);
    }
    for (count, length) in [(63, "7e"), (64, "8180"), (128, "820100")] {
        let nulls = "0500".repeat(count);
        assert_encodings(vec![(); count], &format!("30 {length} {nulls}"), &format!("3080 {nulls} 0000"));
    }
}

#[test]
fn a_sender_may_lengthen_a_length() {
    let longest = format!("01 fe {} 01 ff", "00".repeat(125));
    assert_options(&true, &[Cer, Der], "9.1, 10.1", &["01 8101 ff", "01 820001 ff", &longest]);
    assert_options(&vec![7u8; 128], &[Cer, Der], "9.1, 10.1", &[&format!("04 820080 {}", "07".repeat(128))]);
    assert_options(&vec![()], &[Der], "10.1", &["30 8102 0500", "30 03 058100"]);
}

#[test]
fn constructed_encodings_are_definite_in_der_and_indefinite_in_cer() {
    assert_options(&vec![()], &[Der], "10.1", &["3080 0500 0000"]);
    assert_options(&vec![()], &[Cer], "9.1", &["3002 0500"]);
    assert_options(&vec![(); 64], &[Cer], "9.1", &[&format!("308180 {}", "0500".repeat(64))]);
}

#[test]
fn a_primitive_has_a_definite_length_and_ff_is_reserved() {
    assert_refused::<Vec<u8>>(Malformed, &["0480 07 0000", "04ff", "04 89 010000000000000000"]);
}

#[derive(Asn1, Debug, PartialEq)]
struct Wrapped {
    #[asn1(tag(1, explicit), tag(2, explicit))]
    list: Vec<bool>,
    after: (),
}

#[test]
fn definite_and_indefinite_lengths_mix_at_every_level() {
    let value = Wrapped { list: vec![true], after: () };
    for forms in 0..16 {
        let wrap = |level: u8, identifier: &str, contents: String| match forms >> level & 1 {
            0 => format!("{identifier}{:02x}{contents}", contents.len() / 2),
            _ => format!("{identifier}80{contents}0000"),
        };
        let field = wrap(1, "a1", wrap(2, "a2", wrap(3, "30", "0101ff".into())));
        assert_reads(Ber, &value, &wrap(0, "30", field + "0500"));
    }
}

#[test]
fn an_end_of_contents_is_two_zero_octets_after_an_indefinite_length() {
    assert_refused::<Vec<()>>(Malformed, &["3002 0000", "3004 0500 0000", "3080 0500 0001 00", "3080 0500 008100"]);
    assert_refused::<Vec<()>>(TrailingData, &["3080 0000 0000"]);
    assert_refused::<Any>(Malformed, &["0000", "2000", "3002 2000", "3080 008100"]);
}

#[test]
fn a_value_that_overruns_its_holder_is_not_incomplete() {
    assert_refused::<Vec<Vec<u8>>>(Malformed, &["3003 0405 07", "3003 0405 07 07070707", "3001 04"]);
    assert_refused::<Vec<Vec<()>>>(Malformed, &["3004 3080 0500", "3004 3080 0500 0000"]);
}

#[test]
fn a_fault_before_an_early_end_is_not_incomplete() {
    named!(Digits(Vec<u16>) [each(range(0..=9))]);

    assert_fails::<Vec<bool>>(Ber, "3080 0102ffff", Malformed, "8.2.1");
    assert_fails::<Vec<bool>>(Ber, "3080 0500", Mismatch, "");
    assert_fails::<Digits>(Ber, "3080 02010a 020101", Constraint, "10 is outside");
}

#[test]
fn a_list_that_is_too_short_so_far_is_incomplete() {
    assert_encodings([true, false], "3006 0101ff 010100", "3080 0101ff 010100 0000");
}
