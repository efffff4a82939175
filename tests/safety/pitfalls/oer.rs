use crate::support::*;
use asn1_zero::{Any, Asn1, BitString, Date, ErrorKind, Real};

/// A value of a newtype with these attributes has this encoding in CANONICAL-OER.
macro_rules! assert_form {
    ($($ty:ty, [$($attributes:tt)*], $value:expr, $encoding:literal;)*) => {$({
        #[derive(Asn1, Debug, PartialEq)]
        struct Subject(#[asn1($($attributes)*)] $ty);
        assert_encodings(Subject($value), &[(Coer, $encoding)]);
    })*};
}

#[test]
fn integers_change_width_at_each_boundary() {
    assert_form! {
        i128, [range(0..)], 128, "01 80";
        i128, [range(-1..)], 128, "02 0080";
        i128, [range(0..=255)], 1, "01";
        i128, [range(0..=256)], 1, "0001";
        i128, [range(0..=65_535)], 1, "0001";
        i128, [range(0..=65_536)], 1, "00000001";
        i128, [range(0..=4_294_967_295)], 1, "00000001";
        i128, [range(0..=4_294_967_296)], 1, "0000000000000001";
        i128, [range(0..=18_446_744_073_709_551_615)], 1, "0000000000000001";
        i128, [range(0..=18_446_744_073_709_551_616)], 1, "01 01";
        i128, [range(-128..=127)], -1, "ff";
        i128, [range(-129..=127)], -1, "ffff";
        i128, [range(-128..=128)], -1, "ffff";
        i128, [range(-32_768..=32_767)], -1, "ffff";
        i128, [range(-32_769..=0)], -1, "ffffffff";
        i128, [range(-2_147_483_648..=2_147_483_647)], -1, "ffffffff";
        i128, [range(-1..=2_147_483_648)], -1, "ffffffffffffffff";
        i128, [range(-9_223_372_036_854_775_808..=9_223_372_036_854_775_807)], -1, "ffffffffffffffff";
        i128, [range(-9_223_372_036_854_775_809..=0)], -1, "01 ff";
    }
}

#[derive(Asn1, Debug, PartialEq)]
enum Item {
    Negative = -1,
    Small = 127,
    Large = 128,
}

#[test]
fn only_basic_oer_takes_longer_forms() {
    fn assert_lenient<T: asn1_zero::Decode<'static> + PartialEq + std::fmt::Debug>(value: T, encodings: &[&str]) {
        assert_accepts(&value, Oer, encodings);
        assert_refuses::<T>(Coer, ErrorKind::NonCanonical, encodings);
    }
    assert_lenient(0i128, &["02 0000", "8101 00"]);
    assert_lenient(-1i128, &["02 ffff"]);
    assert_lenient(1u128, &["02 0001"]);
    assert_lenient("a", &["8101 61", "820001 61"]);
    assert_lenient(vec![true], &["020001 ff", "810101 ff", "0101 01"]);
    assert_lenient(Item::Small, &["81 7f", "82 007f"]);
    assert_lenient(Item::Negative, &["82 ffff"]);
}

#[test]
fn items_and_tags_have_long_forms() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(choice)]
    enum Tagged {
        #[asn1(tag(62))]
        Short,
        #[asn1(tag(63))]
        Long,
        #[asn1(tag(private 128))]
        Longer,
    }
    for (item, encoding) in [(Item::Negative, "81 ff"), (Item::Small, "7f"), (Item::Large, "82 0080")] {
        assert_encodings(item, &[(Coer, encoding)]);
    }
    for (choice, encoding) in [(Tagged::Short, "be"), (Tagged::Long, "bf 3f"), (Tagged::Longer, "ff 8100")] {
        assert_encodings(choice, &[(Coer, encoding)]);
    }
}

#[test]
fn an_untagged_choice_repeats_its_tag_and_an_open_type_has_none() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Inner {
        Flag(bool),
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tags = implicit)]
    enum Outer {
        Inner(Inner),
    }
    assert_encodings(Outer::Inner(Inner::Flag(true)), &[(Coer, "80 80 ff")]);
    assert_encodings(Any::new(Coer, &[0xab, 0xcd]).unwrap(), &[(Coer, "02 abcd")]);
}

#[test]
fn only_a_fixed_visible_size_drops_the_length() {
    assert_form! {
        String, [string = ia5, size(2)], "ab".into(), "6162";
        String, [string = bmp, size(1)], "a".into(), "0061";
        String, [string = ia5, size(2..=3)], "ab".into(), "02 6162";
        String, [string = ia5, size(2, ...)], "ab".into(), "02 6162";
        String, [size(2)], "ab".into(), "02 6162";
        Vec<bool>, [size(1)], vec![true], "0101 ff";
    }
}

#[test]
fn reals_and_times_take_their_form_from_their_constraints() {
    assert_encodings(1.0f32, &[(Coer, "3f800000")]);
    assert_encodings(Real::binary(1, 0), &[(Coer, "03 800001")]);
    assert_form! {
        f64, [real(..)], 1.0, "03 800001";
        Real, [real(base = 2, mantissa(-9..=9), exponent(-9..=9))], Real::binary(1, 0), "3f800000";
    }
    assert_encodings("2025-06-30".parse::<Date>().unwrap(), &[(Coer, "02 07e9 06 1e")]);
}

#[test]
fn padding_bits_are_zero() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Holder {
        flag: Option<()>,
    }
    assert_encodings(BitString::new(&[0xe0], 3).unwrap(), &[(Coer, "02 05 e0")]);
    assert_encodings(Holder { flag: Some(()) }, &[(Coer, "80")]);
    for rules in [Oer, Coer] {
        assert_refuses::<BitString>(rules, ErrorKind::Malformed, &["02 05 e1"]);
        assert_refuses::<Holder>(rules, ErrorKind::Malformed, &["81"]);
    }
}
