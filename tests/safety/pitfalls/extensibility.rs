use crate::limits::limited;
use crate::support::*;
use asn1_zero::{Asn1, ErrorKind, Limits, Rules, Unknown};

#[derive(Asn1, Debug, PartialEq)]
#[asn1(extensible)]
struct Old {
    a: u8,
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(extensible)]
struct Keeper<'a> {
    a: u8,
    #[asn1(unknown)]
    rest: Unknown<'a>,
}

#[derive(Asn1, Debug, PartialEq)]
struct Outer<T> {
    inner: T,
    after: bool,
}

/// `inner` has `a` = 1 and, as the second of three additions, a list of one TRUE.
const NEWER: [(Rules, &str); 6] = [
    (Oer, "80 01 02 05 40 03 0101ff ff"),
    (Coer, "80 01 02 05 40 03 0101ff ff"),
    (Ber, "300d a008 800101 a2030101ff 8101ff"),
    (Cer, "3080 a080 800101 a2800101ff0000 0000 8101ff 0000"),
    (Der, "300d a008 800101 a2030101ff 8101ff"),
    (Jer, r#"{"inner":{"a":1,"c":[true]},"after":true}"#),
];

#[test]
fn unknown_additions_are_skipped_whole() {
    NEWER.iter().for_each(|&(rules, wire)| assert_accepts(&Outer { inner: Old { a: 1 }, after: true }, rules, &[wire]));
}

#[test]
fn a_relay_keeps_unknown_additions_and_a_gateway_refuses_them() {
    for (rules, wire) in NEWER.map(|(rules, wire)| (rules, octets(rules, wire))) {
        assert_eq!(encode(rules, &decode::<Outer<Keeper>>(rules, &wire).unwrap()).as_ref(), Ok(&wire));
        let refusal = limited::<Outer<Old>>(rules, &wire, Limits::new().refuse_unknown_extensions()).unwrap_err();
        assert_eq!(refusal.kind(), ErrorKind::UnknownComponent);
    }
}

#[test]
fn an_unknown_alternative_or_item_is_a_value_of_its_own() {
    #[derive(Asn1, Debug)]
    #[asn1(extensible)]
    enum Choice<'a> {
        Known(u8),
        #[asn1(unknown)]
        Other(Unknown<'a>),
    }
    #[derive(Asn1, Debug)]
    #[asn1(extensible)]
    enum Item<'a> {
        Known,
        #[asn1(unknown)]
        Other(Unknown<'a>),
    }
    for (rules, choice, item) in
        [(Coer, "81 01 07", "05"), (Der, "810107", "0a0105"), (Jer, r#"{"new":7}"#, r#""new""#)]
    {
        let wires = [choice, item].map(|wire| octets(rules, wire));
        let values = (decode::<Choice>(rules, &wires[0]).unwrap(), decode::<Item>(rules, &wires[1]).unwrap());
        assert!(matches!(values, (Choice::Other(_), Item::Other(_))), "{values:?}");
        assert_eq!([encode(rules, &values.0).unwrap(), encode(rules, &values.1).unwrap()], wires);
    }
}

#[test]
fn a_type_without_a_marker_refuses_extra_components() {
    #[derive(Asn1, Debug)]
    struct Closed {
        a: u8,
    }
    assert_refuses::<Closed>(Ber, ErrorKind::UnknownComponent, &["3006 800101 810101", "3080 800101 810101 0000"]);
    assert_refuses::<Closed>(Jer, ErrorKind::UnknownComponent, &[r#"{"a":1,"b":1}"#]);
    assert_refuses::<Closed>(Oer, ErrorKind::TrailingData, &["01 01"]);
}

#[test]
fn an_addition_may_be_empty_and_keeps_its_constraints_and_tags() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible, tags = implicit)]
    struct Added {
        #[asn1(extension)]
        null: Option<()>,
        #[asn1(extension, tag(7, explicit), range(0..=9))]
        digit: Option<u32>,
    }
    let encodings = [(Coer, "80 0206c0 00 0109"), (Der, "3007 0500 a703020109"), (Jer, r#"{"null":null,"digit":9}"#)];
    assert_encodings(Added { null: Some(()), digit: Some(9) }, &encodings);
    assert_refuses::<Added>(Oer, ErrorKind::Constraint, &["80 020640 010a"]);
}

#[test]
fn a_group_is_one_addition_in_oer_and_flat_elsewhere() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    struct Grouped {
        #[asn1(extension(group = 2), required)]
        a: Option<u8>,
        #[asn1(extension(group = 2))]
        b: Option<u8>,
    }
    let encodings = [(Coer, "80 020780 03 80 01 02"), (Der, "3006 800101 810102"), (Jer, r#"{"a":1,"b":2}"#)];
    assert_encodings(Grouped { a: Some(1), b: Some(2) }, &encodings);
    assert_encodings(Grouped { a: None, b: None }, &[(Coer, "00"), (Der, "3000"), (Jer, "{}")]);
}

#[test]
fn the_root_may_go_on_after_the_additions_or_be_empty() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    struct Split {
        a: u8,
        #[asn1(extension)]
        b: Option<u8>,
        c: u8,
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    struct Empty {}
    assert_encodings(
        Split { a: 1, b: Some(2), c: 3 },
        &[(Coer, "80 01 03 020780 0102"), (Der, "3009 800101 820102 810103")],
    );
    assert_encodings(Empty {}, &[(Coer, "00"), (Der, "3000"), (Jer, "{}")]);
}

#[test]
fn an_extensible_constraint_is_invisible() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Digit(#[asn1(range(0..=9, ...))] i32);
    #[derive(Asn1, Debug, PartialEq)]
    struct Pair(#[asn1(size(2, ...))] Vec<u8>);
    assert_encodings(Digit(5), &[(Coer, "01 05")]);
    assert_encodings(Digit(-200), &[(Coer, "02 ff38"), (Der, "0202ff38"), (Jer, "-200")]);
    assert_encodings(Pair(vec![1, 2]), &[(Coer, "02 0102")]);
    assert_encodings(Pair(vec![1]), &[(Coer, "01 01"), (Jer, r#""01""#)]);
}
