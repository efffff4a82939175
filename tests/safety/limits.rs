//! Each limit, on each path that it guards.

use crate::heap::peak;
use crate::support::*;
use asn1_zero::{
    Any, Arena, Asn1, Containing, Decode, Error, ErrorKind, Integer, Limits, Oid, OwnedAny, OwnedInteger, OwnedOid,
    Rules, der,
};
use std::fmt::Debug;

pub fn limited<T: Decode<'static>>(rules: Rules, wire: &[u8], limits: Limits) -> Result<T, Error> {
    let (wire, arena) = (wire.to_vec().leak(), Box::leak(Box::new(Arena::new())));
    in_module!(rules, module => module::Decoder::new(wire).with_limits(limits).decode_in(arena))
}

#[track_caller]
pub fn assert_exceeds<T>(limit: &str, outcome: Result<T, Error>) {
    let Err(error) = outcome else { panic!("the `{limit}` limit is not applied") };
    assert!(error.kind() == ErrorKind::Limit && error.to_string().contains(&format!("`{limit}`")), "{error:?}");
}

/// The input needs just so much of the limit.
#[track_caller]
fn assert_needs<T: Decode<'static> + Debug>(limit: &str, amount: usize, rules: Rules, wire: &[u8]) {
    let limits = |amount| match limit {
        "depth" => Limits::new().depth(amount),
        "storage" => Limits::new().storage(amount),
        "integer_octets" => Limits::new().integer_octets(amount),
        _ => Limits::new().empty_elements(amount),
    };
    limited::<T>(rules, wire, limits(amount)).unwrap();
    assert_exceeds(limit, limited::<T>(rules, wire, limits(amount - 1)));
}

#[test]
fn the_defaults_are_those_of_the_docs() {
    let documented =
        Limits::new().depth(128).integer_octets(8192).storage(1 << 30).record_octets(64 << 20).empty_elements(1 << 20);
    assert_eq!(Limits::default(), documented);
}

#[test]
fn depth_counts_in_skipped_additions() {
    #[derive(Asn1, Debug)]
    #[asn1(extensible)]
    struct Sequence {
        list: Vec<bool>,
    }
    #[derive(Asn1, Debug)]
    #[asn1(set, extensible)]
    struct Set {
        list: Vec<bool>,
    }
    #[derive(Asn1, Debug)]
    #[asn1(extensible, jer(array))]
    struct Array {
        list: Vec<bool>,
    }
    assert_needs::<Sequence>("depth", 4, Der, &hex("30 08 a000 a104 3002 3000"));
    assert_needs::<Sequence>("depth", 4, Cer, &hex("3080 a080 0000 a180 3080 3080 0000 0000 0000 0000"));
    assert_needs::<Set>("depth", 4, Ber, &hex("31 08 a104 3002 3000 a000"));
    assert_needs::<Sequence>("depth", 4, Jer, br#"{"new":[{"a":[]}],"list":[]}"#);
    assert_needs::<Array>("depth", 4, Jer, b"[[],[[[]]]]");
}

#[test]
fn depth_counts_in_unknown_alternatives_and_any() {
    #[derive(Asn1, Debug)]
    #[asn1(extensible)]
    enum Choice {
        Known(bool),
        #[asn1(unknown)]
        Other(asn1_zero::OwnedUnknown),
    }
    assert_needs::<Choice>("depth", 3, Der, &hex("a104 3002 3000"));
    assert_needs::<Choice>("depth", 3, Jer, br#"{"new":[[[]]]}"#);
    assert_needs::<Any>("depth", 3, Der, &hex("3004 3102 a000"));
    assert_needs::<Any>("depth", 3, Ber, &hex("3080 2480 2400 0000 0000"));
    assert_needs::<Any>("depth", 3, Jer, br#"[{"a":[]}]"#);
}

#[test]
fn depth_counts_in_segments() {
    assert_needs::<&[u8]>("depth", 3, Ber, &hex("2407 2405 2403 0401aa"));
    assert_needs::<&str>("depth", 2, Ber, &hex("2c80 2480 040161 0000 0000"));
    assert_needs::<asn1_zero::BitString>("depth", 2, Ber, &hex("2306 2304 030200aa"));
}

#[test]
fn depth_goes_on_inside_contained_values() {
    type Twice = Containing<Containing<Vec<bool>, der::Codec>>;
    let value: Twice = Containing::new(Containing::new(vec![true]));
    for rules in ALL_RULES {
        assert_needs::<Twice>("depth", 3, rules, &encode(rules, &value).unwrap());
    }
}

#[derive(Asn1, Debug)]
#[asn1(set)]
struct Selected {
    id: u8,
    #[asn1(defined_by = id)]
    body: Body,
}

#[derive(Asn1, Debug)]
#[asn1(open)]
enum Body {
    #[asn1(id = 1)]
    Number(OwnedInteger),
    #[asn1(unknown)]
    Other(OwnedAny),
}

#[test]
fn limits_hold_in_an_open_type_that_precedes_its_selector() {
    assert_needs::<Selected>("depth", 4, Jer, br#"{"body":[[[]]],"id":2}"#);
    assert_exceeds("depth", limited::<Selected>(Ber, &hex("310b a106 3004 3002 3000 800102"), Limits::new().depth(3)));
    assert_needs::<Selected>("integer_octets", 12, Ber, &hex("3113 a10e 020c 010000000000000000000000 800101"));
    assert_needs::<Selected>("integer_octets", 12, Jer, br#"{"body":309485009821345068724781056,"id":1}"#);
}

#[test]
fn an_integer_may_have_8_kib() {
    for rules in ALL_RULES {
        let wire = |len| encode(rules, &Integer::from_be_bytes(&vec![0x7f; len])).unwrap();
        assert_eq!(decode::<Integer>(rules, &wire(8192)).unwrap().to_be_bytes().len(), 8192);
        assert_exceeds("integer_octets", decode::<Integer>(rules, &wire(8193)));
    }
}

#[test]
fn an_arc_counts_as_an_integer() {
    let contents = [&[0x2a][..], &[0xff; 19], &[0x7f]].concat();
    for rules in ALL_RULES {
        assert_needs::<Oid>("integer_octets", 20, rules, &encode(rules, &Oid::from_bytes(&contents).unwrap()).unwrap());
    }
}

/// Converting them would take hours.
#[test]
fn millions_of_digits_are_refused_before_conversion() {
    let digits = "9".repeat(3_000_000);
    assert_exceeds("integer_octets", decode::<OwnedInteger>(Jer, digits.as_bytes()));
    assert_exceeds("integer_octets", decode::<OwnedOid>(Jer, format!("\"2.{digits}\"").as_bytes()));
    assert!(decode::<u64>(Jer, digits.as_bytes()).is_err());
    assert!(decode::<asn1_zero::Real>(Jer, digits.as_bytes()).is_err());
    assert!(decode::<asn1_zero::Real>(Jer, b"1e999999999").is_err());
}

#[test]
fn storage_counts_lists_strings_and_boxes() {
    for rules in ALL_RULES {
        let list = encode(rules, &vec![1u32; 16]).unwrap();
        assert_needs::<&[u32]>("storage", 64, rules, &list);
        assert_needs::<Vec<u32>>("storage", 64, rules, &list);
        assert_needs::<String>("storage", 5, rules, &encode(rules, &"seven").unwrap());
        assert_needs::<Vec<u8>>("storage", 3, rules, &encode(rules, &vec![1u8, 2, 3]).unwrap());
        assert_needs::<Box<u64>>("storage", 8, rules, &encode(rules, &1u64).unwrap());
        assert_needs::<&u64>("storage", 8, rules, &encode(rules, &1u64).unwrap());
    }
}

#[test]
fn storage_counts_segments_escapes_any_and_contained_values() {
    assert_needs::<&[u8]>("storage", 3, Ber, &hex("2407 0402aabb 0401cc"));
    assert_needs::<&str>("storage", 3, Jer, br#""a\nb""#);
    assert_needs::<OwnedAny>("storage", 3, Der, &hex("020107"));
    assert_needs::<Containing<String>>("storage", 2, Der, &hex("0404 0c026869"));
}

#[test]
fn elements_without_input_have_one_allowance_for_the_message() {
    for rules in [Oer, Coer] {
        assert_eq!(decode::<&[()]>(rules, &hex("03 100000")).unwrap().len(), 1 << 20);
        assert_exceeds("empty_elements", decode::<Vec<()>>(rules, &hex("03 100001")));
        assert_exceeds("empty_elements", decode::<Vec<Box<()>>>(rules, &hex("04 ffffffff")));
        assert_needs::<Vec<Vec<()>>>("empty_elements", 7, rules, &hex("0102 0103 0104"));
        assert_needs::<Vec<Containing<Vec<[u8; 0]>>>>("empty_elements", 7, rules, &hex("0102 020103 020104"));
    }
}

#[test]
fn a_declared_length_or_count_takes_no_memory() {
    fn assert_incomplete<T: Decode<'static> + Debug>(rules: Rules, encoding: &str) {
        let wire = hex(encoding);
        let (outcome, octets) = peak(|| decode::<T>(rules, &wire));
        assert!(outcome.unwrap_err().is_incomplete() && octets < 2000, "{encoding} takes {octets}");
    }
    assert_incomplete::<Vec<u64>>(Oer, "04 01000000 0000000000000001");
    assert_incomplete::<&[u64]>(Oer, "04 01000000 0000000000000001");
    assert_incomplete::<Vec<u8>>(Oer, "84 10000000 00");
    assert_incomplete::<String>(Der, "0c84 10000000 61");
    assert_incomplete::<Vec<u64>>(Der, "3084 10000000 020101");
}

#[test]
fn nested_counts_cannot_all_claim_the_same_input() {
    #[derive(Asn1, Debug)]
    struct Nest(Vec<Nest>);
    let wire = [hex("02 2710").repeat(100), vec![0; 10_000]].concat();
    let (outcome, octets) = peak(|| asn1_zero::oer::from_slice::<Nest>(&wire));
    assert!(outcome.is_err() && octets <= 2 * wire.len() * size_of::<Nest>(), "{octets}");
}
