//! The values for which a codec is most tempted to allocate.

use crate::counting::without_heap;
use crate::overview::{READING, Reading};
use crate::personnel::JOHN_SMITH;
use crate::support::*;
use crate::{assert_round_trips, decode_without_heap, round_trip};
use asn1_zero::{Any, Asn1, BitString, Containing, GeneralizedTime, Integer, Oid, Raw, Real, Unknown, der, oid};

#[test]
fn the_personnel_record() {
    assert_round_trips(&JOHN_SMITH);
}

#[test]
fn an_unsorted_set_of_is_sorted_in_the_buffer() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(set_of, each(set_of))]
    struct Sets<'a>(&'a [&'a [u32]]);

    let scattered = |at: u32| at.wrapping_mul(2_654_435_761) >> (at % 32);
    let sets: Vec<&[u32]> = (0..300).map(|at| &*(at..at + at % 7).map(scattered).collect::<Vec<_>>().leak()).collect();
    let sets = Sets(sets.leak());
    let sorted = |sets: &Sets| {
        let mut sets: Vec<_> = sets.0.iter().map(|set| set.to_vec()).collect();
        sets.iter_mut().for_each(|set| set.sort());
        sets.sort();
        sets
    };
    for rules in ALL_RULES {
        let back = round_trip(rules, &sets);
        assert_eq!(back != sets, rules.is_canonical(), "{rules}");
        assert_eq!(sorted(&back), sorted(&sets), "{rules}");
    }
}

#[test]
fn long_strings_are_split_and_joined() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Strings<'a> {
        octets: &'a [u8],
        bits: BitString<'a>,
        text: &'a str,
        #[asn1(string = bmp)]
        wide: &'a str,
    }
    let (bits, text) = (BitString::new(&[0xf0; 2500], 19_996).unwrap(), "añ€".repeat(700).leak());
    assert_round_trips(&Strings { octets: &[7; 2500], bits, text, wide: text });
}

#[test]
fn nested_segments_are_joined() {
    let wire = hex("2c80 0401c3 2480 0401a9 0400 0000 040121 0000").leak();
    assert_eq!(decode_without_heap::<&str>(Ber, wire), "é!");
}

#[test]
fn json_with_escapes_and_members_in_any_order() {
    assert_round_trips(&"quote \" backslash \\ tab \t bell \u{7} clef \u{1d11e}");
    assert_eq!(decode_without_heap::<&str>(Jer, br#""\ud834\udd1e\n""#), "\u{1d11e}\n");
    let json = br#" { "battery": 80, "later": [{"a": null}], "\u0073ig": "A\u0051ID", "unit": "k\u0065lvin",
                      "samples": [21, -3, 125], "label": "r\u006fof", "sensor": 7 } "#;
    assert_eq!(decode_without_heap::<Reading>(Jer, json), READING);
}

#[test]
fn big_integers() {
    assert_round_trips(&[Integer::from_be_bytes(&[0x7b; 600]), Integer::from_be_bytes(&[0x85; 17])]);
    assert_round_trips(&[i128::MIN, i128::MAX]);
}

#[test]
fn reals_times_and_identifiers() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Assorted<'a> {
        floats: [f64; 3],
        exact: [Real; 2],
        time: GeneralizedTime,
        id: Oid<'a>,
    }
    assert_round_trips(&Assorted {
        floats: [0.1, f64::MAX, 5e-324],
        exact: [Real::decimal(15, -1), Real::binary(3, -70)],
        time: "20260102030405.678Z".parse().unwrap(),
        id: oid!("2.25.329800735698586629295641978511506172918"),
    });
}

#[test]
fn recursive_contained_and_open_values() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Envelope<'a> {
        id: u8,
        #[asn1(defined_by = id)]
        body: Raw<'a, Containing<Body<'a>, der::Codec>>,
        next: Option<&'a Envelope<'a>>,
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(open)]
    enum Body<'a> {
        #[asn1(id = 1)]
        Reading(Reading<'a>),
        #[asn1(unknown)]
        Other(Any<'a>),
    }
    const LAST: Envelope = Envelope { id: 1, body: Raw::new(Containing::new(Body::Reading(READING))), next: None };
    assert_round_trips(&Envelope { next: Some(&LAST), ..LAST });
}

#[test]
fn unknown_additions_are_relayed() {
    #[derive(Asn1)]
    #[asn1(extensible)]
    struct Old<'a> {
        first: bool,
        #[asn1(unknown)]
        unknown: Unknown<'a>,
    }
    #[derive(Asn1)]
    #[asn1(extensible)]
    struct New {
        first: bool,
        #[asn1(extension)]
        second: Option<[u16; 2]>,
    }
    for rules in ALL_RULES {
        let (wire, mut buffer) = (&*encode(rules, &New { first: true, second: Some([1, 2]) }).unwrap().leak(), [0; 64]);
        let old: Old = decode_without_heap(rules, wire);
        assert_eq!(without_heap(rules, || in_module!(rules, module => module::to_slice(&old, &mut buffer))), Ok(wire));
    }
}
