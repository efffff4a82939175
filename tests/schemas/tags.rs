//! Tags that only look as if they clash.

use crate::support::*;
use asn1_zero::{Any, Asn1};

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = explicit)]
enum Inner {
    Count(u8),
    Flag(bool),
}

#[test]
fn classes_and_nested_choices_keep_tags_apart() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Outer {
        Nested(Box<Inner>),
        #[asn1(tag(1))]
        Flag(bool),
        #[asn1(tag(application 1))]
        Other(bool),
        #[asn1(tag(2))]
        Again(Inner),
    }
    assert_encodings(Outer::Nested(Inner::Flag(true).into()), &[(Der, "0101ff")]);
    assert_encodings(Outer::Other(true), &[(Der, "4101ff")]);
    assert_encodings(Outer::Again(Inner::Count(5)), &[(Der, "a203 020105")]);
}

#[test]
fn automatic_tags_keep_one_type_apart() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(set)]
    struct Limits {
        low: Option<u8>,
        high: u8,
    }
    assert_encodings(Limits { low: None, high: 5 }, &[(Der, "3103 810105")]);
}

#[test]
fn a_mandatory_component_ends_a_run() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible, tags = implicit)]
    struct Run {
        first: Option<u8>,
        flag: bool,
        second: u8,
        #[asn1(extension(group = 2), required)]
        third: Option<u8>,
        #[asn1(extension(group = 2))]
        fourth: Option<u8>,
    }
    let run = Run { first: None, flag: false, second: 2, third: Some(3), fourth: Some(4) };
    assert_encodings(run, &[(Der, "300c 010100 020102 020103 020104")]);
}

#[test]
fn an_open_type_needs_no_tag_where_nothing_else_can_stand() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tags = explicit)]
    struct Algorithm<'a> {
        first: Any<'a>,
        kind: u8,
        parameters: Option<Any<'a>>,
    }
    let null = Any::new(Der, &[5, 0]).unwrap();
    assert_encodings(Algorithm { first: null, kind: 1, parameters: Some(null) }, &[(Der, "3007 0500 020101 0500")]);
}

#[test]
fn a_tagged_choice_takes_an_implicit_tag() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tag(application 1))]
    enum Tagged {
        Count(u8),
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tag(3, implicit))]
    struct Retagged(Tagged);
    assert_encodings(Tagged::Count(5), &[(Der, "6103 800105")]);
    assert_encodings(Retagged(Tagged::Count(5)), &[(Der, "a303 800105")]);
}

#[test]
fn tag_numbers_are_expressions_up_to_the_limits() {
    const BASE: u8 = 4;
    #[derive(Asn1, Debug, PartialEq)]
    enum Numbers {
        #[asn1(tag(BASE + 1))]
        Sum(()),
        #[asn1(tag(BASE as u32))]
        Cast(()),
        #[asn1(tag(private BASE))]
        Private(()),
        #[asn1(tag((1 << 30) - 1))]
        Largest(()),
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tags = explicit, tag(1), tag(2), tag(3), tag(4), tag(5), tag(6), tag(7))]
    struct Stacked;
    assert_encodings(Numbers::Sum(()), &[(Der, "8500")]);
    assert_encodings(Numbers::Private(()), &[(Der, "c400")]);
    assert_encodings(Numbers::Largest(()), &[(Der, "9f83ffffff7f 00")]);
    assert_encodings(Stacked, &[(Der, "a10e a20c a30a a408 a506 a604 a702 0500")]);
}
