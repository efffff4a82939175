//! Which constraints shape an encoding (8.2). All are enforced, whether they do or not.

use crate::assertions::*;
use asn1_zero::Asn1;

#[test]
fn a_union_counts_with_its_least_and_greatest_value() {
    named! {
        Joined(i32) [range(-1 | 10..=20 | 200)]
        Lengths(Vec<u8>) [size(1 | 3)]
    }

    assert_encoding(Joined(10), "000a");
    assert_refused::<Joined>(Constraint, &["0000", "00c9"]);
    assert_unencodable(&Joined(21), Constraint);
    assert_encoding(Lengths(vec![9]), "01 09");
    assert_refused::<Lengths>(Constraint, &["02 0909"]);
}

#[test]
fn constraints_in_series_intersect() {
    named! {
        Wide(i32) [range(-1000..=1000)]
        Narrowed(Wide) [range(0..=255)]
        Crossed(i32) [range(-5..=200), range(0..=70000)]
        InAHole(i32) [range(-300 | 0..=9 | 300), range(-200..=200)]
        Short(Vec<u8>) [size(0..=2)]
        Pair(Short) [size(2..=9)]
    }

    assert_encoding(Narrowed(Wide(200)), "c8");
    assert_encoding(Crossed(200), "c8");
    assert_refused::<Crossed>(Constraint, &["c9"]);
    assert_encoding(InAHole(9), "09");
    assert_encoding(Pair(Short(vec![1, 2])), "0102");
}

#[test]
fn an_extensible_constraint_is_invisible_and_admits_any_value() {
    named! {
        Stretchy(i32) [range(0..=255, ...)]
        Octets(Vec<u8>) [size(2, ...)]
    }

    assert_encoding(Stretchy(200), "02 00c8");
    assert_encoding(Stretchy(-1), "01 ff");
    assert_encoding(Octets(vec![1, 2]), "02 0102");
    assert_encoding(Octets(vec![]), "00");
}

#[test]
fn only_the_last_constraint_keeps_its_marker() {
    named! {
        Closed(i32) [range(0..=255, ...), range(0..=70000)]
        Reopened(i32) [range(0..=255), range(0..=10, ...)]
        Twice(i32) [range(0..=255, ...), range(0..=10, ...)]
    }

    assert_encoding(Closed(200), "c8");
    assert_unencodable(&Closed(256), Constraint);
    assert_encoding(Reopened(200), "c8");
    assert_unencodable(&Reopened(256), Constraint);
    assert_encoding(Twice(200), "c8");
    assert_unencodable(&Twice(256), Constraint);
}

#[test]
fn except_is_enforced_but_does_not_narrow_the_encoding() {
    named! {
        Number(u16) [range(0..=256, except(256))]
        Octets(Vec<u8>) [size(1..=2, except(2))]
    }

    assert_encoding(Number(1), "0001");
    assert_refused::<Number>(Constraint, &["0100"]);
    assert_encoding(Octets(vec![9]), "01 09");
    assert_unencodable(&Octets(vec![9, 9]), Constraint);
}

#[test]
fn alphabets_checks_and_the_sizes_of_lists_are_enforced_but_invisible() {
    fn is_small(number: &Small) -> bool {
        number.0 < 10
    }
    named! {
        Digits(&'static str) [string = ia5, alphabet('0'..='1')]
        Small(u16) [check = is_small]
        Pair(Vec<bool>) [size(2)]
    }

    assert_encoding(Digits("10"), "02 3130");
    assert_refused::<Digits>(Constraint, &["01 32"]);
    assert_encoding(Small(9), "0009");
    assert_refused::<Small>(Constraint, &["000a"]);
    assert_encoding(Pair(vec![true, false]), "0102 ff00");
    assert_refused::<Pair>(Constraint, &["0101 ff"]);
}

#[test]
fn tags_and_type_names_leave_no_trace() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tag(application 7, explicit))]
    struct Tagged {
        #[asn1(tag(private 900, explicit), tag(1))]
        inner: Inner,
    }
    named!(Inner(u8)[tag(3)]);

    assert_encoding(Tagged { inner: Inner(5) }, "05");
}
