//! Types that are spelt as strings (24, 25, 32 to 35, 38, 40), and those built on them (36, 37, 39).

use crate::assertions::*;
use asn1_zero::generic::{ExternalEncoding, Identification};
use asn1_zero::{
    Any, BitString, CharacterString, Containing, ContainingBits, Date, DateTime, Duration, EmbeddedPdv, External,
    GeneralizedTime, Integer, Oid, OidIri, RelativeOidIri, Time, TimeOfDay, UtcTime, der, oid, relative_oid,
};

fn bits(octets: &'static [u8], len: usize) -> BitString<'static> {
    BitString::new(octets, len).unwrap()
}

#[test]
fn only_one_visible_size_gives_bits_the_short_form() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Short<'a>(#[asn1(size(4..=8))] BitString<'a>);
    #[derive(Asn1, Debug, PartialEq)]
    struct Sizes<'a> {
        ranged: Short<'a>,
        #[asn1(size(0..=4))]
        narrowed: Short<'a>,
        #[asn1(size(4..=5, except(5)))]
        excepted: BitString<'a>,
        #[asn1(size(0))]
        empty: BitString<'a>,
    }
    let four = bits(&[0xa0], 4);
    assert_text(
        Sizes { ranged: Short(four), narrowed: Short(four), excepted: four, empty: bits(&[], 0) },
        r#"{"ranged":{"value":"A0","length":4},"narrowed":"A0","excepted":{"value":"A0","length":4},"empty":""}"#,
    );
    assert_text(bits(&[], 0), r#"{"value":"","length":0}"#);
    assert_fault::<Sizes>(r#"{"narrowed":§"A000"}"#, Constraint, "Sizes.narrowed", "size");
    assert_fault::<Sizes>(r#"{"narrowed":§"A8"}"#, Malformed, "Sizes.narrowed", "unused bits");
    assert_fault::<Sizes>(r#"{"ranged":§"A0"}"#, Mismatch, "Sizes.ranged", "expected an object");
    assert_fault::<Sizes>(r#"{"ranged":§{"value":"A0","length":3}}"#, Constraint, "Sizes.ranged", "size 3");
}

#[test]
fn named_bits_are_padded_or_cut_to_a_fixed_size() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Flags<'a>(#[asn1(bits(read = 0, write = 1), size(12))] BitString<'a>);
    assert_eq!(write(&Flags(bits(&[0x40], 2))), r#""4000""#);
    assert_eq!(write(&Flags(bits(&[0x40, 0, 0], 24))), r#""4000""#);
    assert!(read::<Flags>(r#""4000""#).unwrap().0.get(1));
}

#[test]
fn the_value_and_length_of_bits_must_agree() {
    let refuses = assert_refuses::<BitString>;
    refuses(Jer, Malformed, &[r#"{"value":"80","length":9}"#, r#"{"value":"8000","length":8}"#]);
    refuses(Jer, Malformed, &[r#"{"value":"C0","length":1}"#, r#"{"value":"","length":18446744073709551615}"#]);
    refuses(Jer, MissingComponent, &["{}", r#"{"value":"80"}"#, r#"{"length":0}"#]);
    refuses(Jer, DuplicateComponent, &[r#"{"value":"80","length":1,"length":1}"#]);
    refuses(Jer, UnknownComponent, &[r#"{"value":"80","length":1,"x":1}"#, r#"{"containing":1}"#]);
    refuses(Jer, Mismatch, &[r#"{"value":"80","length":1.0}"#, r#"{"value":"80","length":"1"}"#]);
    refuses(Jer, Constraint, &[r#"{"value":"","length":-1}"#]);
}

#[test]
fn octets_are_hexadecimal_digits_of_either_case() {
    assert_text(Vec::<u8>::new(), r#""""#);
    assert_text([0xabu8, 0xcd, 0xef, 0x09], r#""ABCDEF09""#);
    assert_reads(&[0xabu8, 0xcd, 0xef, 0x09], &[r#""abcdef09""#, r#""aBCd\u0065F09""#]);
    let wrong = [r#""A""#, r#""0G""#, r#""0x00""#, r#""00 1""#, r#""é""#, r#""\u0130\u0130""#, r#""00\n\n""#];
    assert_refuses::<Vec<u8>>(Jer, Malformed, &wrong);
    assert_refuses::<[u8; 2]>(Jer, Constraint, &[r#""00""#, r#""000000""#]);
    let long: Vec<u8> = (0..=255).cycle().take(5000).collect();
    let digits: String = long.iter().map(|octet| format!("{octet:02X}")).collect();
    assert_encodings(long, &[(Jer, &format!("\"{digits}\""))]);
}

#[test]
fn contents_come_as_a_value_or_as_octets() {
    assert_text(Containing::<_>::new([1u16, 2]), r#"{"containing":[1,2]}"#);
    assert_reads(&Containing::<_>::new([1u16, 2]), &[r#""5B312C325D""#, r#""205b312c20325d0a""#]);
    assert_text(ContainingBits::<_>::new(true), r#"{"containing":true}"#);
    assert_reads(&ContainingBits::<_>::new(true), &[r#"{"value":"74727565","length":32}"#]);
    assert_refuses::<Containing<bool>>(Jer, Malformed, &[r#""747275""#]);
    assert_refuses::<Containing<bool>>(Jer, TrailingData, &[r#""7472756531""#]);
    assert_refuses::<Containing<bool>>(Jer, UnknownComponent, &[r#"{"containing":true,"x":1}"#]);
}

#[test]
fn base64_a_fixed_size_or_encoded_by_leaves_contents_one_form() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Contents {
        #[asn1(jer(base64))]
        a: Containing<bool>,
        #[asn1(size(32))]
        b: ContainingBits<bool>,
        c: Containing<bool, der::Codec>,
    }
    let value = Contents { a: Containing::new(true), b: ContainingBits::new(true), c: Containing::new(true) };
    assert_text(value, r#"{"a":"dHJ1ZQ==","b":"74727565","c":"0101FF"}"#);
    let wrapped = [r#"{"a":{"containing":true}}"#, r#"{"b":{"containing":true}}"#, r#"{"c":{"containing":true}}"#];
    assert_refuses::<Contents>(Jer, Mismatch, &wrapped);
}

#[test]
fn object_identifiers_are_dotted_and_may_have_names() {
    assert_text(oid!("2.999.0"), r#""2.999.0""#);
    assert_text(relative_oid!("8571.3.2"), r#""8571.3.2""#);
    let uuid = r#""2.25.329800735698586629295641978511506172918""#;
    assert_text(oid!("2.25.329800735698586629295641978511506172918"), uuid);
    assert_reads(&oid!("1.0.8571.1"), &[r#""iso.standard.8571.context(1)""#, r#""iso(1).0.8571.1""#]);
    assert_reads(&relative_oid!("3.2"), &[r#""a(3).2""#]);
    let wrong = [r#""""#, r#""1""#, r#""3.1""#, r#""1.40""#, r#""1..2""#, r#""1.2.""#, r#""1.02""#, r#""1 2""#];
    assert_refuses::<Oid>(Jer, Malformed, &wrong);
}

#[test]
fn resource_identifiers_are_their_text() {
    assert_text(
        OidIri::new("/ISO/Registration_Authority/19785.CBEFF").unwrap(),
        r#""/ISO/Registration_Authority/19785.CBEFF""#,
    );
    assert_text(RelativeOidIri::new("Société/2").unwrap(), r#""Société/2""#);
    assert_reads(&OidIri::new("/ISO/a").unwrap(), &[r#""\/ISO\/a""#]);
    assert!(read::<OidIri>(r#""ISO""#).is_err() && read::<RelativeOidIri>(r#""/ISO""#).is_err());
}

#[test]
fn text_is_escaped_only_where_json_needs_it() {
    assert_text("", r#""""#);
    assert_text("\"\\/\u{8}\u{c}\n\r\t\0\u{1f}", r#""\"\\/\b\f\n\r\t\u0000\u001f""#);
    assert_text("\u{7f}é€😀\u{2028}", "\"\u{7f}é€😀\u{2028}\"");
    assert_reads(&"/😀é", &[r#""\/\ud83d\ude00\u00e9""#, r#""/\uD83D\uDE00é""#]);
}

#[test]
fn alphabets_and_sizes_apply_to_the_characters_denoted() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Texts<'a> {
        #[asn1(size(2))]
        pair: Option<&'a str>,
        #[asn1(string = visible)]
        visible: Option<&'a str>,
        #[asn1(string = bmp)]
        bmp: Option<&'a str>,
        #[asn1(string = numeric)]
        numeric: Option<&'a str>,
    }
    let value = Texts { pair: Some("😀\n"), visible: Some("\"~"), bmp: Some("€"), numeric: Some("1 2") };
    assert_text(value, r#"{"pair":"😀\n","visible":"\"~","bmp":"€","numeric":"1 2"}"#);
    assert_fault::<Texts>(r#"{"pair":§"\ud83d\ude00"}"#, Constraint, "Texts.pair", "size 1");
    assert_fault::<Texts>(r#"{"visible":§"\t"}"#, Constraint, "Texts.visible", "U+0009");
    assert_fault::<Texts>("{\"visible\":§\"\u{7f}\"}", Constraint, "Texts.visible", "U+007F");
    assert_fault::<Texts>(r#"{"bmp":§"😀"}"#, Constraint, "Texts.bmp", "U+1F600");
    assert_fault::<Texts>(r#"{"numeric":§"1a"}"#, Constraint, "Texts.numeric", "U+0061");
}

#[test]
fn strings_with_escape_sequences_are_hexadecimal() {
    macro_rules! each_kind {
        ($($kind:ident)*) => {$({
            #[derive(Asn1, Debug, PartialEq)]
            struct Legacy<'a>(#[asn1(string = $kind)] &'a [u8]);
            assert_text(Legacy(b"Hi\xe9"), r#""4869E9""#);
        })*};
    }
    each_kind!(teletex videotex graphic general object_descriptor);
}

#[test]
fn times_are_their_text() {
    macro_rules! times {
        ($($time:ty: $text:literal,)*) => {$(
            assert_text($text.parse::<$time>().unwrap(), concat!('"', $text, '"'));
            assert_refuses::<$time>(Jer, Malformed, &[r#""noon""#, r#""""#]);
        )*};
    }
    times! {
        Date: "2024-02-29",
        TimeOfDay: "23:59:59",
        DateTime: "2024-02-29T01:02:03",
        Duration: "P1Y2M3DT4H5M6.5S",
        Time: "2024-W09-4T10:15+05:30",
        Time: "R3/2024-01-01/P1D",
        UtcTime: "9912312359-0500",
        GeneralizedTime: "20240229010203.25Z",
    }
}

#[test]
fn an_embedded_pdv_is_its_associated_sequence() {
    let identification = Identification::Syntaxes { abstract_syntax: oid!("2.999.1"), transfer_syntax: oid!("2.1.1") };
    assert_text(
        EmbeddedPdv { identification, data_value: &[5, 0] },
        r#"{"identification":{"syntaxes":{"abstract":"2.999.1","transfer":"2.1.1"}},"data-value":"0500"}"#,
    );
}

#[test]
fn an_unrestricted_string_is_its_associated_sequence_even_when_predefined() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Fixed<'a>(#[asn1(identification(fixed))] CharacterString<'a>);
    let string = CharacterString { identification: Identification::Fixed, string_value: b"Hi" };
    assert_text(Fixed(string), r#"{"identification":{"fixed":null},"string-value":"4869"}"#);
    assert_refuses::<Fixed>(Jer, Constraint, &[r#"{"identification":{"syntax":"1.2"},"string-value":""}"#]);
}

#[test]
fn an_external_is_the_sequence_of_x691() {
    let external = External {
        direct_reference: Some(oid!("2.1.1")),
        indirect_reference: Some(Integer::new(3)),
        data_value_descriptor: Some(b"x"),
        encoding: ExternalEncoding::OctetAligned(&[1]),
    };
    let head = r#"{"direct-reference":"2.1.1","indirect-reference":3,"data-value-descriptor":"78","encoding":"#;
    assert_text(external, &format!(r#"{head}{{"octet-aligned":"01"}}}}"#));
    let encoding = ExternalEncoding::SingleAsn1Type(Any::new(Jer, b"true").unwrap());
    assert_text(External { encoding, ..external }, &format!(r#"{head}{{"single-ASN1-type":true}}}}"#));
    let encoding = ExternalEncoding::Arbitrary(bits(&[0x80], 1));
    assert_text(External { encoding, ..external }, &format!(r#"{head}{{"arbitrary":{{"value":"80","length":1}}}}}}"#));
}
