//! Types without components. Lengths are given for OER, DER, CER and JER.

use crate::{assert_exact, assert_within, bounds, longest};
use asn1_zero::{Asn1, BitString, Date, DateTime, Duration, GeneralizedTime, Integer, Real, Time, TimeOfDay, UtcTime};

/// Defines a newtype with these attributes, and gives the values as that.
macro_rules! values {
    (#[asn1 $attributes:tt] $ty:ty: $($value:expr),+) => {&{
        #[derive(Asn1)]
        #[asn1 $attributes]
        struct Constrained($ty);
        [$(Constrained($value)),+]
    }};
}

#[test]
fn machine_integers_have_their_own_range() {
    assert_exact(&[false], [1, 3, 3, 5]);
    assert_exact(&[()], [0, 2, 2, 4]);
    assert_exact(&[u8::MAX], [1, 4, 4, 3]);
    assert_exact(&[i16::MIN], [2, 4, 4, 6]);
    assert_exact(&[u64::MAX], [8, 11, 11, 20]);
    assert_exact(&[u128::MAX], [17, 19, 19, 39]);
    assert_exact(&[i128::MIN], [17, 18, 18, 40]);
}

#[test]
fn the_rust_type_bounds_what_the_range_does_not() {
    assert_exact(values!(#[asn1(range(..))] u32: u32::MAX), [6, 7, 7, 10]);
    assert_exact(values!(#[asn1(range(1..))] u32: u32::MAX), [5, 7, 7, 10]);
    assert_exact(values!(#[asn1(range(0..=9, ...))] i16: i16::MIN), [3, 4, 4, 6]);
}

#[test]
fn a_range_bounds_an_integer_of_any_size() {
    assert_exact(values!(#[asn1(range(-129..=5))] Integer<'static>: Integer::new(-129)), [2, 4, 4, 4]);
}

#[test]
fn except_narrows_the_values_but_not_the_oer_word() {
    assert_exact(values!(#[asn1(range(0..=70_000, except(100..)))] u32: 99), [4, 3, 3, 2]);
}

#[test]
fn an_enumeration_takes_its_longest_number_and_text() {
    #[derive(Asn1)]
    enum Level {
        Low = -1,
        Highest = 40_000,
    }
    assert_exact(&[Level::Low, Level::Highest], [4, 5, 5, 9]);
    assert_exact(values!(#[asn1(jer(text(low = "\"low\"\t!")))] Level: Level::Low, Level::Highest), [4, 5, 5, 12]);
}

#[test]
fn text_counts_the_widest_character_and_escape() {
    assert_exact(values!(#[asn1(size(0..=40))] String: "😀".repeat(40), "\0".repeat(40)), [162, 163, 163, 242]);
    assert_exact(values!(#[asn1(size(3), alphabet('a'..='я'))] String: "яяя".into()), [7, 8, 8, 8]);
    assert_exact(values!(#[asn1(string = visible, size(3))] String: "\"".repeat(3)), [3, 5, 5, 8]);
    assert_exact(values!(#[asn1(string = numeric, size(1..=3))] String: "123".into()), [4, 5, 5, 5]);
    assert_exact(values!(#[asn1(string = bmp, size(0..=2))] String: "\0\0".into()), [5, 6, 6, 14]);
    assert_exact(values!(#[asn1(string = universal, size(2))] String: "\0\0".into()), [8, 10, 10, 14]);
}

#[test]
fn octets_and_bits_have_a_length_unless_their_size_is_fixed() {
    assert_exact(&[[0u8; 4]], [4, 6, 6, 10]);
    assert_exact(values!(#[asn1(size(4, ...))] [u8; 4]: [0; 4]), [5, 6, 6, 10]);
    assert_exact(values!(#[asn1(size(0..=256), jer(base64))] Vec<u8>: vec![0; 256]), [259, 260, 260, 346]);
    let bits = BitString::new(&[0xff, 0xf0], 12).unwrap();
    assert_exact(values!(#[asn1(size(12))] BitString<'static>: bits), [2, 5, 5, 6]);
    assert_exact(values!(#[asn1(size(0..=12))] BitString<'static>: bits), [4, 5, 5, 28]);
}

#[test]
fn cer_cuts_long_strings_into_segments() {
    assert_exact(&[[0u8; 1000]], [1000, 1004, 1004, 2002]);
    assert_exact(&[[0u8; 2001]], [2001, 2005, 2 + 2 * 1004 + 3 + 2, 4004]);
    let bits = BitString::from_bytes(&[0xff; 1000][..]);
    assert_exact(values!(#[asn1(size(8000))] BitString<'static>: bits), [1000, 1005, 2 + 1004 + 4 + 2, 2002]);
}

#[test]
fn explicit_tags_add_their_headers() {
    let values = values!(#[asn1(tag(16_384, explicit), tag(31, implicit))] [u8; 126]: [0; 126]);
    assert_exact(values, [126, 4 + 2 + 129, 4 + 1 + 129 + 2, 254]);
}

#[test]
fn floats_take_their_longest_mantissa_and_exponent() {
    let (singles, doubles) =
        ([-f32::from_bits(0x00ff_ffff), -f32::MAX], [-f64::from_bits(0x001f_ffff_ffff_ffff), f64::MAX]);
    assert_eq!((&bounds::<f32>()[..5], &bounds::<f64>()[..5]), (&[4, 4, 8, 8, 8][..], &[8, 8, 12, 12, 12][..]));
    assert_eq!((&longest(&singles)[..5], &longest(&doubles)[..5]), (&bounds::<f32>()[..5], &bounds::<f64>()[..5]));
    assert_within(&singles);
    assert_within(&doubles);
    assert_within(values!(#[asn1(real(..))] f64: doubles[0], -1.234_567_890_123_456_7e-6));
    assert_within(values!(#[asn1(real(base = 10))] f64: doubles[0], -1.234_567_890_123_456_7e-6, -1e20));
}

#[test]
fn an_exact_real_is_bounded_by_its_constraint_or_its_rust_type() {
    let widest = [Real::decimal(i128::MIN, i32::MIN), Real::binary(-i128::MAX, -1500)];
    assert_eq!(longest(&widest)[..5], [55, 55, 56, 56, 56]);
    assert_eq!(bounds::<Real>()[..5], [55, 55, 56, 56, 56]);
    assert_within(&widest);
    let prices = values!(
        #[asn1(real(base = 10, mantissa(-999..=999), exponent(-9..=9)))]
        Real: Real::decimal(-999, -9), Real::decimal(-999, 9), Real::decimal(-999, -8), Real::decimal(-900, 9)
    );
    assert_within(prices);
}

#[test]
fn times_of_a_fixed_form_are_exact() {
    assert_exact(&["9999-12-31".parse::<Date>().unwrap()], [5, 11, 11, 12]);
    assert_exact(&["23:59:59".parse::<TimeOfDay>().unwrap()], [3, 9, 9, 10]);
    assert_exact(&["9999-12-31T23:59:59".parse::<DateTime>().unwrap()], [8, 17, 17, 21]);
    assert_eq!(bounds::<UtcTime>(), [18, 14, 19, 15, 15, 19]);
    assert_eq!(longest(&["250630143000+0530".parse::<UtcTime>().unwrap()]), bounds::<UtcTime>());
}

#[test]
fn other_times_are_bounded_by_their_rust_types() {
    assert_within(&[format!("20250630143000.{}Z", "1".repeat(31)).parse::<GeneralizedTime>().unwrap()]);
    assert_within(&[format!("14:30:00.{}", "1".repeat(118)).parse::<Time>().unwrap()]);
    let field = 10u64.pow(17);
    assert_within(&[format!("P{field}Y{field}M{field}DT{field}H{field}M{field}.123456789S")
        .parse::<Duration>()
        .unwrap()]);
    let clock = values!(
        #[asn1(settings("Basic=Time Time=HMSF3 Local-or-UTC=LD"))]
        Time: "14:30:00.999+05:30".parse().unwrap()
    );
    assert_within(clock);
    fn oer_bound<T: Asn1>(_: &[T]) -> usize {
        bounds::<T>()[0]
    }
    assert_eq!(oer_bound(clock), 3 + 3 + 2);
}
