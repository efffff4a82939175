//! INTEGER (10).

use crate::assertions::*;
use asn1_zero::Integer;

#[test]
fn the_upper_bound_gives_an_unsigned_integer_its_width() {
    named! {
        Last1(u64) [range(0..=255)]
        First2(u64) [range(0..=256)]
        Last2(u64) [range(0..=65535)]
        First4(u64) [range(0..=65536)]
        Last4(u64) [range(0..=4294967295)]
        First8(u64) [range(0..=4294967296)]
        Last8(u128) [range(0..=18446744073709551615)]
        FirstVariable(u128) [range(0..=18446744073709551616)]
    }

    assert_encoding(Last1(255), "ff");
    assert_encoding(First2(256), "0100");
    assert_encoding(Last2(65535), "ffff");
    assert_encoding(First4(1), "00000001");
    assert_encoding(Last4(4294967295), "ffffffff");
    assert_encoding(First8(1), "0000000000000001");
    assert_encoding(Last8(u64::MAX.into()), "ffffffffffffffff");
    assert_encoding(FirstVariable(1), "01 01");
    assert_encoding(FirstVariable(u64::MAX.into()), "08 ffffffffffffffff");
    assert_encoding(FirstVariable(1 << 64), "09 010000000000000000");
}

#[test]
fn either_bound_gives_a_signed_integer_its_width() {
    named! {
        Last1(i64) [range(-128..=127)]
        Low2(i64) [range(-129..=0)]
        High2(i64) [range(-1..=128)]
        Last2(i64) [range(-32768..=32767)]
        Low4(i64) [range(-32769..=0)]
        High4(i64) [range(-1..=32768)]
        Last4(i64) [range(-2147483648..=2147483647)]
        Low8(i64) [range(-2147483649..=0)]
        High8(i64) [range(-1..=2147483648)]
        Last8(i128) [range(-9223372036854775808..=9223372036854775807)]
        LowVariable(i128) [range(-9223372036854775809..=0)]
        HighVariable(i128) [range(-1..=9223372036854775808)]
    }

    assert_encoding(Last1(-128), "80");
    assert_encoding(Low2(-129), "ff7f");
    assert_encoding(High2(128), "0080");
    assert_encoding(Last2(-32768), "8000");
    assert_encoding(Low4(-32769), "ffff7fff");
    assert_encoding(High4(32768), "00008000");
    assert_encoding(Last4(2147483647), "7fffffff");
    assert_encoding(Low8(-1), "ffffffffffffffff");
    assert_encoding(High8(2147483648), "0000000080000000");
    assert_encoding(Last8(i64::MIN.into()), "8000000000000000");
    assert_encoding(LowVariable(-1), "01 ff");
    assert_encoding(LowVariable(-9223372036854775809), "09 ff7fffffffffffffff");
    assert_encoding(HighVariable(1 << 63), "09 008000000000000000");
}

#[test]
fn the_lower_bound_is_not_subtracted() {
    named! {
        High(u16) [range(1000..=1001)]
        Only(u8) [range(5)]
        Negative(i16) [range(-200..=-199)]
    }

    assert_encoding(High(1000), "03e8");
    assert_encoding(Only(5), "05");
    assert_encoding(Negative(-200), "ff38");
}

#[test]
fn a_machine_integer_has_its_own_range() {
    assert_encoding(200u8, "c8");
    assert_encoding(-2i8, "fe");
    assert_encoding(1u16, "0001");
    assert_encoding(-2i32, "fffffffe");
    assert_encoding(1usize, "0000000000000001");
    assert_encoding(-1isize, "ffffffffffffffff");
    assert_encoding(u128::MAX, &format!("10 {}", "ff".repeat(16)));
    assert_encoding(i128::MIN, &format!("10 80 {}", "00".repeat(15)));
}

named! {
    Natural(u64) [range(0..)]
    Plain(i64) [range(..)]
    BigNatural(Integer<'static>) [range(0..)]
}

#[test]
fn a_lower_bound_of_zero_makes_a_variable_size_number_unsigned() {
    for (value, encoding) in [(0, "01 00"), (128, "01 80"), (255, "01 ff"), (256, "02 0100"), (65536, "03 010000")] {
        assert_encoding(Natural(value), encoding);
        assert_encoding(BigNatural(value.into()), encoding);
    }
    assert_encoding(Natural(1 << 55), "07 80000000000000");
    assert_encoding(BigNatural((1u64 << 55).into()), "07 80000000000000");
    assert_encoding(BigNatural((1u64 << 63).into()), "08 8000000000000000");
    assert_encoding(BigNatural(u128::MAX.into()), &format!("10 {}", "ff".repeat(16)));
}

#[test]
fn a_variable_size_signed_number_grows_at_each_power_of_256() {
    for octets in 1..8 {
        let (edge, zeros, ones) = (1i64 << (8 * octets - 1), "00".repeat(octets - 1), "ff".repeat(octets - 1));
        let longer = octets + 1;
        for (value, encoding) in [
            (edge - 1, format!("0{octets} 7f{ones}")),
            (edge, format!("0{longer} 0080{zeros}")),
            (-edge, format!("0{octets} 80{zeros}")),
            (-edge - 1, format!("0{longer} ff7f{ones}")),
        ] {
            assert_encoding(Plain(value), &encoding);
            assert_encoding(Integer::new(value), &encoding);
        }
    }
    assert_encoding(Integer::from_be_bytes(&[0x81; 130]), &format!("8182 {}", "81".repeat(130)));
}

#[test]
fn the_constraint_and_not_the_rust_type_decides_the_form() {
    named! {
        UnsignedInSigned(i32) [range(0..=200)]
        PlainInUnsigned(u64) [range(..)]
        NoLowerBound(i16) [range(..=5)]
        SmallInBig(Integer<'static>) [range(-1..=1)]
        WordInBig(Integer<'static>) [range(0..=18446744073709551615)]
    }

    assert_encoding(UnsignedInSigned(200), "c8");
    assert_encoding(PlainInUnsigned(200), "02 00c8");
    assert_encoding(PlainInUnsigned(u64::MAX), "09 00ffffffffffffffff");
    assert_encoding(NoLowerBound(5), "01 05");
    assert_encoding(SmallInBig(Integer::new(-1)), "ff");
    assert_encoding(WordInBig(u64::MAX.into()), "ffffffffffffffff");
    assert_refused::<PlainInUnsigned>(Overflow, &["01 ff", "09 010000000000000000"]);
    assert_refused::<NoLowerBound>(Overflow, &["03 ff7fff"]);
}

#[test]
fn a_sender_may_pad_a_variable_size_number() {
    let long = format!("14 {} 80", "00".repeat(19));
    assert_options(Natural(128), "31.4", &["02 0080", &long]);
    assert_options(BigNatural(Integer::new(128)), "31.4", &["02 0080", &long]);
    assert_options(128u128, "31.4", &[&long]);
    assert_options(Plain(0), "31.4", &["02 0000"]);
    assert_options(Plain(-1), "31.4", &["02 ffff", "09 ffffffffffffffffff"]);
    assert_options(Plain(1), "31.2", &["8101 01"]);
}

#[test]
fn a_variable_size_number_is_never_empty() {
    assert_refused::<Natural>(Malformed, &["00"]);
    assert_refused::<Plain>(Malformed, &["00"]);
    assert_refused::<Integer>(Malformed, &["00"]);
}

#[test]
fn a_variable_size_integer_reads_alike_with_input_after_it() {
    named! {
        Signed([i64; 2]) [each(range(..))]
        Natural([u64; 2]) [each(range(0..))]
        Narrow([i16; 2]) [each(range(..))]
    }
    let list = |first: &str| format!("0102 {first} 08 7fffffffffffffff");
    let (signed, natural) = (|first| Signed([first, i64::MAX]), |first| Natural([first, i64::MAX as u64]));

    for (value, octets) in
        [(128, "02 0080"), (-129, "02 ff7f"), (0x12_3456, "03 123456"), (i64::MIN, "08 8000000000000000")]
    {
        assert_encoding(signed(value), &list(octets));
    }
    for (value, octets) in [(256, "02 0100"), (0xff_ffff, "03 ffffff"), (u64::MAX, "08 ffffffffffffffff")] {
        assert_encoding(natural(value), &list(octets));
    }
    assert_options(signed(127), "31.4", &[&list("02 007f")]);
    assert_options(signed(-128), "31.4", &[&list("02 ff80"), &list("08 ffffffffffffff80")]);
    assert_options(natural(255), "31.4", &[&list("02 00ff")]);
    assert_refused::<Narrow>(Overflow, &[&list("03 008000")]);
}
