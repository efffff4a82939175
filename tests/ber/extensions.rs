//! Extensions, between versions of a schema and through relays.

use crate::assertions::*;
use asn1_zero::{Asn1, Limits, Unknown, der};

#[derive(Asn1, Debug, PartialEq)]
#[asn1(extensible)]
struct Older {
    id: u8,
}

#[derive(Asn1, Debug, Default, PartialEq)]
#[asn1(extensible)]
struct Newer {
    id: u8,
    #[asn1(extension(group = 2), required)]
    key: Option<bool>,
    #[asn1(extension(group = 2))]
    list: Option<Vec<()>>,
}

#[test]
fn additions_and_groups_are_flat() {
    assert_encodings(Newer { id: 1, ..Newer::default() }, "3003 800101", "3080 800101 0000");
    let full = Newer { id: 1, key: Some(true), list: Some(vec![]) };
    assert_encodings(full, "3008 800101 8101ff a200", "3080 800101 8101ff a2800000 0000");
    assert_refused::<Newer>(MissingComponent, &["3005 800101 a200"]);
    assert_refused::<Newer>(DuplicateComponent, &["3009 800101 8101ff 8101ff"]);
}

#[test]
fn a_newer_untagged_addition_may_have_the_type_of_a_known_one() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible, tags = explicit)]
    struct Counts {
        first: u8,
        #[asn1(extension)]
        second: Option<u8>,
    }

    assert_reads(Der, &Counts { first: 1, second: Some(2) }, "3009 020101 020102 020103");
}

#[test]
fn an_older_schema_skips_additions_and_reads_what_follows() {
    let value = vec![Older { id: 1 }, Older { id: 2 }];
    assert_reads(Der, &value, "3011 300a 800101 8101ff a2020500 3003 800102");
    assert_reads(Cer, &value, "3080 3080 800101 8101ff a280 30800000 0000 0000 3080 800102 0000 0000");
}

#[test]
fn skipped_additions_must_be_canonical_too() {
    assert_options(&Older { id: 1 }, &[Der], "10.1", &["3007 800101 818101ff", "3007 800101 a2800000"]);
    assert_options(&Older { id: 1 }, &[Cer], "9.1", &["3080 800101 a200 0000"]);
}

#[test]
fn a_gateway_can_refuse_unknown_additions() {
    let strict = |wire| der::Decoder::new(&hex(wire)).with_limits(Limits::new().refuse_unknown_extensions()).decode();
    assert_eq!(strict("3003 800101"), Ok(Older { id: 1 }));
    assert_eq!(strict("3006 800101 8101ff").unwrap_err().kind(), UnknownComponent);
}

/// What came as `der` or as `cer` goes out as either.
#[track_caller]
fn assert_relays<T: Value>(der: &str, cer: &str) {
    for (rules, encoding) in [(Der, der), (Cer, cer), (Ber, der), (Ber, cer)] {
        let relayed: T = decode(rules, &hex(encoding)).unwrap();
        assert_reads(rules, &relayed, encoding);
        assert_writes(Der, &relayed, der);
        assert_writes(Cer, &relayed, cer);
    }
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(extensible)]
struct Relay<'a> {
    head: u8,
    #[asn1(after_additions)]
    tail: u8,
    #[asn1(unknown)]
    rest: Unknown<'a>,
}

#[test]
fn a_relay_keeps_the_additions_of_a_sequence_in_their_place() {
    assert_relays::<Relay>("3006 800101 810102", "3080 800101 810102 0000");
    assert_relays::<Relay>("300d 800101 8201ff a3020500 810102", "3080 800101 8201ff a38005000000 810102 0000");
}

#[test]
fn ber_relays_additions_as_they_were_spelt() {
    let relayed: Relay = decode(Ber, &hex("300e 800101 828101ff a3800000 810102")).unwrap();
    assert_writes(Ber, &relayed, "300e 800101 828101ff a3800000 810102");
    assert_writes(Der, &Relay { head: 9, ..relayed }, "300b 800109 8201ff a300 810102");
}

#[test]
fn a_relay_sorts_the_additions_of_a_set_among_its_components() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(set, extensible)]
    struct Relay<'a> {
        #[asn1(tag(1))]
        one: u8,
        #[asn1(tag(3))]
        three: Option<u8>,
        #[asn1(unknown)]
        rest: Unknown<'a>,
    }

    assert_relays::<Relay>("310c 8000 810101 a200 830103 8400", "3180 8000 810101 a2800000 830103 8400 0000");
    let relayed: Relay = decode(Ber, &hex("310a 8400 830103 810101 8000")).unwrap();
    assert_writes(Der, &Relay { one: 9, three: None, ..relayed }, "3107 8000 810109 8400");
    assert_fails::<Relay>(Der, "3105 810101 8000", NonCanonical, "10.3");
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(extensible)]
enum Growing<'a> {
    Root(u8),
    #[asn1(unknown)]
    Other(Unknown<'a>),
}

#[test]
fn a_relay_keeps_an_unknown_alternative() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tags = implicit)]
    struct Holder<'a> {
        choice: Option<Growing<'a>>,
        last: bool,
    }

    assert_relays::<Growing>("a1020500", "a18005000000");
    assert!(matches!(decode(Der, &hex("8100")), Ok(Growing::Other(other)) if other.as_bytes() == [0x81, 0]));
    assert_relays::<Holder>("3005 8100 0101ff", "3080 8100 0101ff 0000");
    assert_encodings(Holder { choice: None, last: true }, "3003 0101ff", "3080 0101ff 0000");
}

#[test]
fn an_unknown_item_is_kept_by_its_number() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    enum Colour<'a> {
        Red,
        #[asn1(unknown)]
        Other(Unknown<'a>),
    }

    assert_primitive(Colour::Red, "0a0100");
    for (number, encoding) in [(1, "0a0101"), (128, "0a020080"), (-1, "0a01ff")] {
        let item: Colour = decode(Der, &hex(encoding)).unwrap();
        assert!(matches!(item, Colour::Other(other) if other.number() == Some(number)));
        assert_primitive(item, encoding);
    }
}

#[test]
fn without_a_place_for_them_unknown_alternatives_and_items_are_errors_of_their_own_kind() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    enum Choice {
        Root(u8),
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    enum Items {
        Root,
    }

    assert_refused::<Choice>(UnknownVariant, &["8100"]);
    assert_refused::<Items>(UnknownVariant, &["0a0101"]);
}
