//! Extension additions (16.4, 16.5), between versions of a schema and through relays.

use crate::assertions::*;
use asn1_zero::{Asn1, Limits, Unknown, coer};

#[derive(Asn1, Debug, PartialEq)]
#[asn1(extensible)]
struct First {
    id: u8,
}

#[derive(Asn1, Debug, Default, PartialEq)]
#[asn1(extensible)]
struct Third {
    id: u8,
    #[asn1(extension, range(1..=9))]
    level: Option<u8>,
    #[asn1(extension)]
    mark: Option<()>,
    #[asn1(extension, default)]
    data: Vec<u8>,
}

/// Knows only the first addition of `Third`.
#[derive(Asn1, Debug, Default, PartialEq)]
#[asn1(extensible)]
struct Relay<'a> {
    id: u8,
    #[asn1(extension, range(1..=9))]
    level: Option<u8>,
    #[asn1(unknown)]
    rest: Unknown<'a>,
}

#[test]
fn each_addition_has_a_bit_and_is_an_open_type() {
    assert_encoding(Third { id: 1, ..Third::default() }, "00 01");
    assert_encoding(Third { id: 1, level: Some(5), ..Third::default() }, "80 01 020580 0105");
    assert_encoding(Third { id: 1, mark: Some(()), ..Third::default() }, "80 01 020540 00");
    let long = format!("80 01 020520 8182 8180 {}", "07".repeat(128));
    assert_encoding(Third { id: 1, data: vec![7; 128], ..Third::default() }, &long);
}

#[test]
fn an_addition_keeps_its_constraints_and_fills_its_length() {
    assert_refused::<Third>(Constraint, &["80 01 020580 010a"]);
    assert_refused::<Third>(Malformed, &["80 01 020580 020505", "80 01 020580 00", "80 01 020520 0105 0707070707"]);
    assert_unencodable(&Third { level: Some(0), ..Third::default() }, Constraint);
}

#[test]
fn the_bitmap_is_a_well_formed_bit_string() {
    assert_refused::<Third>(Malformed, &["80 01 00", "80 01 020880 0105", "80 01 020581 0105", "80 01 0101"]);
}

#[test]
fn only_oer_takes_additions_that_say_nothing() {
    let value = || Third { id: 1, ..Third::default() };
    assert_options(value(), "16.2.2", &["80 01 020500", "80 01 0100"]);
    assert_options(value(), "31.9", &["80 01 020520 0100"]);
    assert_options(Third { level: Some(5), ..value() }, "31.2", &["80 01 81020580 0105", "80 01 020580 810105"]);
}

#[test]
fn the_bitmap_grows_by_an_octet_after_eight_additions() {
    macro_rules! additions {
        ($name:ident: $($field:ident)*) => {
            #[derive(Asn1, Debug, Default, PartialEq)]
            #[asn1(extensible)]
            struct $name {
                $(#[asn1(extension)] $field: Option<bool>,)*
            }
        };
    }
    additions!(Eight: a b c d e f g h);
    additions!(Nine: a b c d e f g h i);

    assert_encoding(Eight::default(), "00");
    assert_encoding(Eight { h: Some(true), ..Eight::default() }, "80 020001 01ff");
    assert_encoding(Nine { a: Some(false), i: Some(true), ..Nine::default() }, "80 03078080 0100 01ff");
}

#[derive(Asn1, Debug, Default, PartialEq)]
#[asn1(extensible)]
struct Grouped {
    #[asn1(extension(group = 2), required)]
    key: Option<u8>,
    #[asn1(extension(group = 2))]
    note: Option<u8>,
    #[asn1(extension(group = 3))]
    left: Option<u8>,
    #[asn1(extension(group = 3), default)]
    right: u8,
    #[asn1(extension(group = 4), required)]
    alone: Option<u8>,
}

#[test]
fn a_group_is_one_addition_with_its_own_preamble() {
    let none = Grouped::default;
    assert_encoding(none(), "00");
    assert_encoding(Grouped { key: Some(1), ..none() }, "80 020580 02 00 01");
    assert_encoding(Grouped { key: Some(1), note: Some(2), right: 4, ..none() }, "80 0205c0 03 80 01 02 02 40 04");
    assert_encoding(Grouped { alone: Some(5), ..none() }, "80 020520 01 05");
    assert_unencodable(&Grouped { note: Some(2), ..none() }, MissingComponent);
    assert_refused::<Grouped>(Malformed, &["80 020580 02 40 01"]);
}

#[test]
fn a_group_without_members_is_left_out() {
    assert_options(Grouped { alone: Some(5), ..Grouped::default() }, "16.5.3", &["80 020560 0100 0105"]);
}

#[test]
fn root_components_after_the_additions_come_before_them() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    struct Split {
        head: Option<u8>,
        #[asn1(extension)]
        added: Option<u8>,
        tail: Option<u8>,
    }

    assert_encoding(Split { head: None, added: Some(2), tail: Some(3) }, "a0 03 020780 0102");
    assert_encoding(Split { head: Some(1), added: None, tail: Some(3) }, "60 01 03");
}

#[test]
fn an_older_schema_skips_additions_and_reads_what_follows() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Outer {
        inner: First,
        after: u8,
    }

    for rules in [Oer, Coer] {
        assert_reads(rules, &Outer { inner: First { id: 1 }, after: 9 }, "80 01 0205e0 0105 00 020107 09");
    }
}

#[test]
fn a_newer_schema_reads_a_shorter_bitmap() {
    for rules in [Oer, Coer] {
        assert_reads(rules, &Third { id: 1, level: Some(5), ..Third::default() }, "80 01 020780 0105");
    }
}

#[test]
fn a_relay_writes_back_the_additions_and_the_length_of_the_bitmap() {
    let far = format!("80 01 8181 00 {} 01 01aa", "00".repeat(127));
    for encoding in ["00 01", "80 01 0205e0 0105 00 020107", "80 01 020520 020107", "80 01 020580 0105", &far] {
        let relayed: Relay = decode(Coer, &hex(encoding)).unwrap();
        assert_writes(Coer, &relayed, encoding);
        assert_writes(Oer, &relayed, encoding);
    }
}

#[test]
fn a_relay_may_change_what_it_knows() {
    let relayed = |encoding| decode::<Relay>(Coer, &hex(encoding)).unwrap();
    assert_writes(Coer, &Relay { level: None, ..relayed("80 01 0205a0 0105 020107") }, "80 01 020520 020107");
    assert_writes(Coer, &Relay { level: Some(6), ..relayed("80 01 020520 020107") }, "80 01 0205a0 0106 020107");
    assert_writes(Coer, &Relay { level: None, ..relayed("80 01 020580 0105") }, "00 01");
}

#[test]
fn a_relay_keeps_an_older_bitmap_until_it_adds_to_it() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    struct Newer<'a> {
        #[asn1(extension)]
        first: Option<u8>,
        #[asn1(extension)]
        second: Option<u8>,
        #[asn1(extension)]
        third: Option<u8>,
        #[asn1(unknown)]
        rest: Unknown<'a>,
    }

    let relayed: Newer = decode(Coer, &hex("80 020780 0105")).unwrap();
    assert!(relayed.rest.is_empty());
    assert_writes(Coer, &relayed, "80 020780 0105");
    assert_writes(Coer, &Newer { second: Some(6), ..relayed }, "80 0205c0 0105 0106");
}

#[test]
fn a_gateway_can_refuse_unknown_additions() {
    let strict = |wire| coer::Decoder::new(&hex(wire)).with_limits(Limits::new().refuse_unknown_extensions()).decode();
    assert_eq!(strict("00 01"), Ok(First { id: 1 }));
    assert_eq!(strict("80 01 020780 0105").unwrap_err().kind(), UnknownComponent);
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

    assert_encoding(Colour::Red, "00");
    for (number, encoding) in [(1, "01"), (128, "82 0080"), (-1, "81 ff")] {
        let item: Colour = decode(Coer, &hex(encoding)).unwrap();
        assert!(matches!(item, Colour::Other(other) if other.number() == Some(number)));
        assert_encoding(item, encoding);
    }
}
