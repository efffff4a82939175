//! Open types without a table (8.15).

use crate::assertions::*;
use asn1_zero::{Any, Arena, Asn1, OwnedAny};

#[test]
fn an_open_type_is_the_whole_encoding_of_its_value() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tags = explicit)]
    struct Algorithm<'a> {
        id: u8,
        parameters: Option<Any<'a>>,
    }

    let null = Any::new(Der, &[5, 0]).unwrap();
    assert_encodings(Algorithm { id: 1, parameters: Some(null) }, "3005 020101 0500", "3080 020101 0500 0000");
    assert_encodings(Algorithm { id: 1, parameters: None }, "3003 020101", "3080 020101 0000");
}

#[test]
fn any_decodes_on_demand_in_the_rules_that_it_came_in() {
    let any: Any = decode(Ber, &hex("2c80 040161 040162 0000")).unwrap();
    assert_eq!(any.rules(), Ber);
    assert_eq!(any.decode::<String>().as_deref(), Ok("ab"));
    assert_eq!(any.decode_in::<&str>(&Arena::new()), Ok("ab"));
    assert_eq!(any.decode::<bool>().unwrap_err().kind(), Mismatch);
    assert_eq!(any.to_string(), "2C800401610401620000");
    assert_eq!(OwnedAny::from_value(Cer, &[true]).unwrap().as_bytes(), hex("3080 0101ff 0000"));
}

#[test]
fn any_holds_exactly_one_well_formed_encoding() {
    let kind = |rules, wire| Any::new(rules, &hex(wire)).map(drop).map_err(|error| error.kind());
    assert_eq!(kind(Ber, "3080 0500"), Err(Incomplete));
    assert_eq!(kind(Ber, "0500 0500"), Err(TrailingData));
    assert_eq!(kind(Ber, "3003 050200"), Err(Malformed));
    assert_eq!(kind(Der, "3080 0000"), Err(NonCanonical));
}

/// `der` and `cer` refuse the spelling, citing the clause in DER's case; from `ber`, and from each other, they convert.
#[track_caller]
fn assert_converts(spelling: &str, clause: &str, der: &str, cer: &str) {
    assert_fails::<Any>(Der, spelling, NonCanonical, clause);
    for (rules, encoding) in [(Ber, spelling), (Der, der), (Cer, cer)] {
        let any: Any = decode(rules, &hex(encoding)).unwrap();
        assert_writes(Ber, &any, encoding);
        assert_writes(Der, &any, der);
        assert_writes(Cer, &any, cer);
    }
}

#[test]
fn conversion_rewrites_lengths_under_any_tag() {
    let cer = "bf4080 810107 a280 0500 3080 0000 0000 810108 0000";
    assert_converts(
        "bf4080 81810107 a206 0500 30800000 810108 0000",
        "10.1",
        "bf400c 810107 a204 0500 3000 810108",
        cer,
    );
}

#[test]
fn conversion_mends_booleans_unused_bits_and_segments_under_universal_tags() {
    assert_converts("010101", "11.1", "0101ff", "0101ff");
    assert_converts("030207ff", "11.2.1", "03020780", "03020780");
    assert_converts("2380 03020001 2304 030207ff 0000", "10.2", "0303070180", "0303070180");
    assert_converts("3606 040161 040162", "10.2", "16026162", "16026162");
    let (long, cer) = ("07".repeat(1001), format!("2480 048203e8 {} 040107 0000", "07".repeat(1000)));
    assert_converts(&format!("2480 048203e9 {long} 0000"), "10.2", &format!("048203e9 {long}"), &cer);
}

#[test]
fn conversion_sorts_a_set_and_a_set_of() {
    assert_converts("3180 020102 020101 0000", "10.1", "3106 020101 020102", "3180 020101 020102 0000");
    assert_converts("3180 8300 a200 8100 0000", "10.1", "3106 8100 a200 8300", "3180 8100 a2800000 8300 0000");
}

#[test]
fn conversion_leaves_what_only_a_schema_could_tell() {
    assert_converts("a080 810101 040161 0000", "10.1", "a006 810101 040161", "a080 810101 040161 0000");
}
