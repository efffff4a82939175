//! BIT STRING (8.6), OCTET STRING (8.7), character strings (8.23), and their segments (9.2, 10.2).

use crate::assertions::*;
use asn1_zero::{BitString, Containing, UtcTime, cer, generic};

fn bits(octets: &'static [u8], len: usize) -> BitString<'static> {
    BitString::new(octets, len).unwrap()
}

#[test]
fn a_bit_string_starts_with_its_count_of_unused_bits() {
    assert_primitive(bits(&[], 0), "0301 00");
    assert_primitive(bits(&[0xa0, 0], 16), "0303 00 a000");
    assert_primitive(bits(&[0x0a, 0x3b, 0x5f, 0x29, 0x1c, 0xd0], 44), "0307 04 0a3b5f291cd0");
    assert_refused::<BitString>(Malformed, &["0300", "0301 01", "0302 08 00"]);
}

#[test]
fn a_sender_may_set_unused_bits_which_are_then_cleared() {
    assert_options(&bits(&[0x80], 1), &[Cer, Der], "11.2.1", &["0302 07 81", "0302 07 ff"]);
    assert_reads(Ber, &bits(&[1, 0x80], 9), "2308 03020001 030207ff");
}

#[test]
fn named_bits_lose_their_trailing_zeros_even_below_a_size_constraint() {
    named! {
        Free(BitString<'static>) [bits(read = 0, write = 1)]
        Fixed(BitString<'static>) [bits(read = 0, write = 1), size(12)]
    }

    assert_writes(Der, &Free(bits(&[0x40, 0], 16)), "0302 06 40");
    assert_writes(Cer, &Free(bits(&[0], 8)), "0301 00");
    assert_options(&Free(bits(&[0x40], 3)), &[Cer, Der], "11.2.2", &["0302 05 40"]);
    assert_primitive(Fixed(bits(&[0x40, 0], 12)), "0302 06 40");
    assert_options(&Fixed(bits(&[0x40, 0], 12)), &[Cer, Der], "11.2.2", &["0303 04 4000", "0304 00 400000"]);
    assert_refused::<Fixed>(Constraint, &["0303 03 4008"]);
}

#[test]
fn named_bits_fill_an_array_however_few_arrive() {
    named!(Usage(generic::BitString<[u8; 2]>) [bits(sign = 0, decipher = 8), size(9)]);

    let usage = |octets| Usage(bits(octets, 9).to_storage().unwrap());
    assert_primitive(usage(&[0, 0]), "0301 00");
    assert_primitive(usage(&[0x80, 0]), "0302 07 80");
    assert_primitive(usage(&[0x80, 0x80]), "0303 07 8080");
    assert_refused::<Usage>(Constraint, &["0303 06 8040"]);
}

#[test]
fn a_sender_may_cut_an_octet_string_into_nested_segments() {
    let spellings = ["2407 04020102 040103", "2480 040101 2480 0400 040102 0000 2403 040103 0000", "2405 0403010203"];
    assert_options(&vec![1u8, 2, 3], &[Der], "10.2", &spellings);
    assert_options(&&[1u8, 2, 3][..], &[Der], "10.2", &spellings);
    assert_options(&[1u8, 2, 3], &[Der], "10.2", &spellings);
    assert_options(&Vec::<u8>::new(), &[Der], "10.2", &["2400", "2480 0000"]);
    assert_refused::<Vec<u8>>(Mismatch, &["2403 0c0161"]);
    assert_refused::<[u8; 2]>(Constraint, &spellings);
}

#[test]
fn only_the_last_segment_of_a_bit_string_has_unused_bits() {
    let value = bits(&[0x0a, 0x3b, 0x5f, 0x29, 0x1c, 0xd0], 44);
    assert_options(
        &value,
        &[Der],
        "10.2",
        &["2380 0303000a3b 0305045f291cd0 0000", "230e 2305 0303000a3b 0305045f291cd0"],
    );
    assert_options(&bits(&[], 0), &[Der], "10.2", &["2300"]);
    assert_refused::<BitString>(Malformed, &["2308 03020180 03020001", "2302 0300"]);
    assert_refused::<BitString>(Mismatch, &["2304 04020001"]);
}

named! {
    Ia5(&'static str) [string = ia5]
    Visible(&'static str) [string = visible]
    Printable(&'static str) [string = printable]
    Numeric(&'static str) [string = numeric]
    Bmp(&'static str) [string = bmp]
    Universal(&'static str) [string = universal]
    Implicit(&'static [u8]) [tag(5)]
}

#[test]
fn each_character_string_has_its_tag_and_width() {
    assert_primitive("é€", "0c05 c3a9e282ac");
    assert_primitive(Numeric("1 2"), "1203 312032");
    assert_primitive(Printable("A?"), "1302 413f");
    assert_primitive(Ia5("\0a"), "1602 0061");
    assert_primitive(Visible("~"), "1a01 7e");
    assert_primitive(Universal("a😀"), "1c08 00000061 0001f600");
    assert_primitive(Bmp("a€"), "1e04 0061 20ac");
}

#[test]
fn text_holds_only_characters_of_its_type_in_segments_too() {
    assert_refused::<Printable>(Constraint, &["1301 2a", "3303 04012a"]);
    assert_refused::<Ia5>(Constraint, &["1601 80", "3604 0402c3a9"]);
    assert_refused::<&str>(Malformed, &["0c02 c080", "2c03 0401c3"]);
    assert_refused::<Bmp>(Malformed, &["1e01 00", "1e02 d800", "3e03 040100"]);
    assert_refused::<Universal>(Malformed, &["1c04 00110000"]);
}

#[test]
fn segments_are_octet_strings_and_may_split_a_character() {
    assert_options(&Visible("Jones"), &[Der], "10.2", &["3a09 04034a6f6e 04026573", "3a80 04034a6f6e 04026573 0000"]);
    assert_options(&"€", &[Der], "10.2", &["2c07 0401e2 040282ac"]);
    assert_options(&String::from("€"), &[Der], "10.2", &["2c07 0401e2 040282ac"]);
    assert_options(&Bmp("€"), &[Der], "10.2", &["3e06 040120 0401ac"]);
    assert_options(&Implicit(&[1, 2]), &[Der], "10.2", &["a506 040101 040102"]);
    let time = format!("3711 {} {}", text("04", "250630"), text("04", "120000Z"));
    assert_options(&"250630120000Z".parse::<UtcTime>().unwrap(), &[Der], "10.2", &[&time]);
    assert_refused::<Visible>(Mismatch, &["3a03 1a0161"]);
}

fn sevens(count: usize) -> String {
    "07".repeat(count)
}

#[test]
fn cer_cuts_a_string_of_over_1000_octets_into_segments_of_1000() {
    let full = format!("048203e8 {}", sevens(1000));
    assert_primitive(vec![7u8; 1000], &full);
    for (len, der, rest) in [(1001, "03e9", "040107".into()), (2000, "07d0", full.clone())] {
        assert_encodings(vec![7u8; len], &format!("0482{der} {}", sevens(len)), &format!("2480 {full} {rest} 0000"));
    }
    assert_encodings(Implicit(&[7; 1001]), &format!("858203e9 {}", sevens(1001)), &format!("a580 {full} 040107 0000"));
}

#[test]
fn cer_counts_the_first_octet_of_each_segment_of_a_bit_string() {
    let full = format!("038203e8 00 {}", "80".repeat(999));
    assert_primitive(bits(&[0x80; 999], 999 * 8), &full);
    let der = format!("038203e9 07 {}", "80".repeat(1000));
    assert_encodings(bits(&[0x80; 1000], 999 * 8 + 1), &der, &format!("2380 {full} 03020780 0000"));
    assert_options(&bits(&[0x80; 999], 999 * 8), &[Cer], "9.2", &[&format!("2380 {full} 030100 0000")]);
}

#[test]
fn cer_cuts_wide_text_and_contained_values_by_their_octets() {
    let (wide, full) = ("€".repeat(501).leak(), "20ac".repeat(500));
    assert_encodings(Bmp(wide), &format!("1e8203ea {full} 20ac"), &format!("3e80 048203e8 {full} 040220ac 0000"));
    let cer = format!("2480 048203e8 048203e6 {} 0402 0707 0000", sevens(996));
    assert_encodings(Containing::<_>::new(vec![7u8; 998]), &format!("048203ea 048203e6 {}", sevens(998)), &cer);
}

#[test]
fn cer_refuses_any_other_cutting() {
    let full = format!("048203e8 {}", sevens(1000));
    assert_options(&vec![7u8; 2], &[Cer], "9.2", &["2480 04020707 0000", "2480 040107 040107 0000"]);
    assert_options(&vec![7u8; 1000], &[Cer], "9.2", &[&format!("2480 {full} 0000"), &format!("2480 {full} 0400 0000")]);
    let whole = format!("048203e9 {}", sevens(1001));
    let cuts = [
        format!("2480 {whole} 0000"),
        format!("2480 040107 {full} 0000"),
        format!("2480 {full} 2480 040107 0000 0000"),
    ];
    assert_options(&vec![7u8; 1001], &[Cer], "9.2", &[&whole, &cuts[0], &cuts[1], &cuts[2]]);
}

#[test]
fn cer_streams_a_long_string_in_small_writes() {
    struct Sizes(Vec<usize>);
    impl std::io::Write for Sizes {
        fn write(&mut self, octets: &[u8]) -> std::io::Result<usize> {
            self.0.push(octets.len());
            Ok(octets.len())
        }

        fn flush(&mut self) -> std::io::Result<()> {
            Ok(())
        }
    }

    let mut sizes = Sizes(Vec::new());
    cer::to_writer(&mut sizes, &vec![vec![7u8; 100_000]]).unwrap();
    assert_eq!(sizes.0.iter().sum::<usize>(), 2 * 4 + 100 * 1004);
    assert!(sizes.0.iter().all(|&size| size <= 8192), "{:?}", sizes.0);
}
