//! BIT STRING (13), OCTET STRING (14) and the restricted character strings (27).

use crate::assertions::*;
use asn1_zero::BitString;

fn bits(octets: &'static [u8], len: usize) -> BitString<'static> {
    BitString::new(octets, len).unwrap()
}

#[test]
fn a_bit_string_of_fixed_size_is_only_its_bits() {
    named! {
        None(BitString<'static>) [size(0)]
        Eight(BitString<'static>) [size(8)]
        Nine(BitString<'static>) [size(9)]
    }

    assert_encoding(None(bits(&[], 0)), "");
    assert_encoding(Eight(bits(&[0xa5], 8)), "a5");
    assert_encoding(Nine(bits(&[0xa5, 0x80], 9)), "a580");
    assert_refused::<Nine>(Malformed, &["a581", "a540"]);
    assert_unencodable(&Nine(bits(&[0xa5], 8)), Constraint);
}

#[test]
fn any_other_bit_string_has_a_length_and_a_count_of_unused_bits() {
    assert_encoding(bits(&[], 0), "01 00");
    assert_encoding(bits(&[0x80], 1), "02 07 80");
    assert_encoding(bits(&[0xa0, 0], 16), "03 00 a000");
    assert_encoding(bits(&[1; 127], 127 * 8), &format!("8180 00 {}", "01".repeat(127)));
    assert_refused::<BitString>(Malformed, &["00", "01 01", "02 08 00", "02 07 81"]);
}

#[test]
fn named_bits_are_padded_or_cut_to_a_fixed_size() {
    named!(Rights(BitString<'static>) [bits(read = 0, write = 1), size(12)]);

    assert_writes(Coer, &Rights(bits(&[0x40], 2)), "4000");
    assert_writes(Coer, &Rights(bits(&[0x40, 0, 0], 24)), "4000");
    assert_encoding(Rights(bits(&[0x40, 0], 12)), "4000");
    assert_unencodable(&Rights(bits(&[0, 0x08], 13)), Constraint);
}

#[test]
fn named_bits_take_the_least_size_that_the_constraint_allows() {
    named! {
        Free(BitString<'static>) [bits(read = 0, write = 1)]
        Floor(BitString<'static>) [bits(read = 0, write = 1), size(10..=20)]
    }

    assert_writes(Coer, &Free(bits(&[0x40, 0], 16)), "02 06 40");
    assert_writes(Coer, &Free(bits(&[0], 8)), "01 00");
    assert_options(Free(bits(&[0x40], 8)), "31.6", &["02 00 40"]);
    assert_writes(Coer, &Floor(bits(&[0x40], 2)), "03 06 4000");
    assert_encoding(Floor(bits(&[0x40, 0], 10)), "03 06 4000");
    assert_options(Floor(bits(&[0x40, 0], 11)), "31.6", &["03 05 4000"]);
}

#[test]
fn an_octet_string_has_a_length_unless_its_size_is_fixed() {
    named! {
        Fixed(&'static [u8]) [size(2)]
        Bounded(&'static [u8]) [size(1..=2)]
    }

    assert_encoding(Fixed(&[1, 2]), "0102");
    assert_encoding([1u8, 2, 3], "010203");
    assert_encoding([0u8; 0], "");
    assert_encoding(Bounded(&[1, 2]), "02 0102");
    assert_refused::<Bounded>(Constraint, &["00", "03 010203"]);
    assert_unencodable(&Fixed(&[1]), Constraint);
}

named! {
    Ia5(&'static str) [string = ia5]
    Visible(&'static str) [string = visible]
    Printable(&'static str) [string = printable]
    Numeric(&'static str) [string = numeric]
    Bmp(&'static str) [string = bmp]
    Universal(&'static str) [string = universal]
}

#[test]
fn the_length_of_text_counts_octets() {
    assert_encoding(Ia5("\0a\x7f"), "03 00617f");
    assert_encoding(Visible(" ~"), "02 207e");
    assert_encoding(Printable("A?"), "02 413f");
    assert_encoding(Numeric("1 2"), "03 312032");
    assert_encoding(Bmp("a€"), "04 0061 20ac");
    assert_encoding(Universal("a😀"), "08 00000061 0001f600");
    assert_encoding("é€😀", "09 c3a9 e282ac f09f9880");
}

#[test]
fn a_fixed_size_drops_the_length_only_where_characters_have_one_width() {
    named! {
        Ia5Pair(&'static str) [string = ia5, size(2)]
        BmpPair(&'static str) [string = bmp, size(2)]
        UniversalOne(&'static str) [string = universal, size(1)]
        Utf8Pair(&'static str) [size(2)]
        TeletexPair(&'static [u8]) [string = teletex, size(2)]
    }

    assert_encoding(Ia5Pair("ab"), "6162");
    assert_encoding(BmpPair("a€"), "0061 20ac");
    assert_encoding(UniversalOne("😀"), "0001f600");
    assert_encoding(Utf8Pair("a€"), "04 61 e282ac");
    assert_encoding(TeletexPair(b"ab"), "02 6162");
    assert_refused::<Utf8Pair>(Constraint, &["02 c3a9"]);
}

#[test]
fn text_holds_only_characters_of_its_type() {
    assert_refused::<Ia5>(Constraint, &["01 80", "02 c3a9"]);
    assert_refused::<Visible>(Constraint, &["01 1f", "01 7f"]);
    assert_refused::<Printable>(Constraint, &["01 2a", "01 40"]);
    assert_refused::<Numeric>(Constraint, &["01 2d"]);
    assert_refused::<Bmp>(Malformed, &["01 00", "04 d83dde00"]);
    assert_refused::<Universal>(Malformed, &["03 000061", "04 00110000"]);
    assert_refused::<&str>(Malformed, &["02 c080", "01 c3", "03 eda080"]);
    assert_unencodable(&Bmp("😀"), Constraint);
    assert_unencodable(&Ia5("é"), Constraint);
}
