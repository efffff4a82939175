//! The `arbitrary` feature. That the values of all kinds are valid is shown by `properties`.

use crate::random::entropy;
use crate::support::*;
use ::arbitrary::Arbitrary;
use asn1_zero::arbitrary::{self, Asn1Arbitrary, Unstructured, Valid};
use asn1_zero::{Arena, Asn1, Containing, Decode, DecodeOwned, OwnedAny, OwnedRaw, Time};
use std::collections::BTreeSet;

/// Values from no octets, from like octets and from random ones. Each can be encoded in all rules.
fn values<T: DecodeOwned>() -> Vec<T> {
    let inputs = [vec![], vec![0; 5000], vec![0xff; 5000]].into_iter().chain((0..200).map(entropy));
    let values: Vec<T> = inputs.map(|input| arbitrary::value(&mut Unstructured::new(&input)).unwrap()).collect();
    values.iter().for_each(|value| ALL_RULES.into_iter().for_each(|rules| drop(encode(rules, value).unwrap())));
    values
}

fn distinct<T: DecodeOwned, K: Ord>(key: impl Fn(T) -> K) -> Vec<K> {
    values().into_iter().map(key).collect::<BTreeSet<_>>().into_iter().collect()
}

#[test]
fn numbers_reach_each_edge_of_their_constraint() {
    #[derive(Asn1)]
    struct Holed(#[asn1(range(-70_000..=90_000 | 5_000_000, except(40_000..=50_000)))] i32);
    let seen = distinct(|Holed(number)| number);
    assert!([-70_000, 0, 39_999, 50_001, 90_000, 5_000_000].iter().all(|edge| seen.contains(edge)), "{seen:?}");
    let seen = distinct(|number: u128| number);
    assert!(seen.contains(&0) && seen.contains(&u128::MAX) && seen.len() > 50);
}

#[test]
fn an_extensible_constraint_is_mostly_kept() {
    #[derive(Asn1)]
    struct Small(#[asn1(range(1..=9, ...))] u16);
    let outside = values().iter().filter(|Small(number)| !(1..=9).contains(number)).count();
    assert!((1..60).contains(&outside), "{outside}");
}

#[test]
fn sizes_and_alphabets_are_covered() {
    #[derive(Asn1)]
    struct Word(#[asn1(size(1..=3 | 40, except(2)), alphabet('x'..='z' | '\u{1f600}'))] String);
    assert_eq!(distinct(|Word(word)| word.chars().count()), [1, 3, 40]);
    assert_eq!(distinct(|Word(word)| word.chars().next().unwrap()), ['x', 'y', 'z', '\u{1f600}']);
}

#[test]
fn groups_are_whole_or_absent() {
    #[derive(Asn1)]
    #[asn1(extensible)]
    struct Grouped {
        #[asn1(extension(group = 2), default = true)]
        usual: bool,
        #[asn1(extension(group = 2), required)]
        needed: Option<u8>,
    }
    assert_eq!(
        distinct(|made: Grouped| (made.needed.is_some(), made.usual)),
        [(false, true), (true, false), (true, true)]
    );
}

#[test]
fn recursion_ends_whatever_the_octets() {
    #[derive(Asn1)]
    enum Term {
        Triple(Box<[Term; 3]>),
        Call {
            #[asn1(size(2..))]
            arguments: Vec<Term>,
        },
        Leaf {
            wrapped: [[bool; 1]; 1],
        },
    }
    let lengths = distinct(|term: Term| encode(Oer, &term).unwrap().len());
    assert!(lengths.len() > 20 && lengths.iter().all(|&len| len < 10_000), "{lengths:?}");
}

#[test]
fn a_selector_names_the_row_of_its_dependants() {
    #[derive(Asn1, Clone, Copy)]
    enum Kind {
        Unused,
        Nested,
        Flag,
    }
    #[derive(Asn1)]
    #[asn1(open)]
    enum Body {
        #[asn1(id = Kind::Nested)]
        Nested(Box<Message>),
        #[asn1(id = Kind::Flag)]
        Flag(bool),
    }
    #[derive(Asn1)]
    struct Inner {
        body: Containing<Body>,
    }
    #[derive(Asn1)]
    struct Message {
        kind: Option<Kind>,
        #[asn1(defined_by = kind)]
        inner: Inner,
    }
    assert_eq!(distinct(|message: Message| message.kind.map(|kind| kind as u8)), [Some(1), Some(2)]);
}

#[test]
fn a_failing_check_gets_further_attempts() {
    #[derive(Asn1)]
    #[asn1(check = is_ordered)]
    struct Span {
        start: Option<u8>,
        #[asn1(check = is_long)]
        name: String,
        end: u8,
    }
    fn is_ordered(span: &Span) -> bool {
        span.start.is_some_and(|start| start < span.end)
    }
    fn is_long(name: &str) -> bool {
        name.len() > 2
    }
    assert!(values::<Vec<Span>>().iter().flatten().all(is_ordered));
    assert!(values::<Span>().iter().all(|span| is_long(&span.name)));
}

#[test]
fn a_type_without_values_is_an_error_unless_it_can_be_left_out() {
    #[derive(Asn1, Debug)]
    struct Never(#[asn1(check = refuse)] u8);
    fn refuse(_: &u8) -> bool {
        false
    }
    #[derive(Asn1, Debug)]
    struct Endless {
        next: Box<Endless>,
    }
    #[derive(Asn1)]
    struct Holder {
        never: Option<Never>,
        endless: Option<Endless>,
    }
    let refusal = Some(::arbitrary::Error::IncorrectFormat);
    assert_eq!(arbitrary::value::<[[[[Never; 1]; 1]; 1]; 1]>(&mut Unstructured::new(&entropy(1))).err(), refusal);
    assert_eq!(arbitrary::value::<Endless>(&mut Unstructured::new(&entropy(1))).err(), refusal);
    assert!(values::<Holder>().iter().all(|holder| holder.never.is_none() && holder.endless.is_none()));
}

#[test]
fn times_have_their_settings() {
    #[derive(Asn1)]
    struct Century(#[asn1(settings("Basic=Date Date=C Year=L6"))] Time);
    #[derive(Asn1)]
    struct Shift(#[asn1(settings("Basic=Interval Interval-type=SD SE-point=Time Time=HMF2 Midnight=End"))] Time);
    assert!(values().iter().all(|Century(time)| time.as_str().len() == 6 && time.as_str().ends_with('C')));
    assert!(values().iter().all(|Shift(time)| time.as_str().contains("/P")));
}

#[test]
fn an_any_is_in_the_rules_asked_for_or_else_avoided() {
    #[derive(Asn1)]
    struct Holder {
        any: Option<OwnedAny>,
    }
    assert!(values::<Holder>().iter().all(|holder| holder.any.is_none()));
    let (input, arena) = (entropy(1), Arena::new());
    assert_eq!(arbitrary::value::<OwnedAny>(&mut Unstructured::new(&input)).unwrap().rules(), Der);
    for rules in ALL_RULES {
        let any: OwnedAny = arbitrary::value_for(rules, &mut Unstructured::new(&input), &arena).unwrap();
        assert!(any.rules() == rules && any.decode::<asn1_zero::OwnedInteger>().is_ok());
    }
}

#[test]
fn a_contained_value_fits_its_string_and_a_raw_has_no_octets() {
    #[derive(Asn1)]
    struct Short(#[asn1(size(..=8))] Containing<String>);
    assert!(values().iter().all(|Short(text)| text.len() <= 6));
    assert!(values::<OwnedRaw<u8>>().iter().all(|raw| raw.received().is_none()));
}

#[cfg(feature = "heapless")]
#[test]
fn inline_storage_is_filled_but_not_exceeded() {
    assert_eq!(distinct(|text: heapless::String<3>| text.len()), [0, 1, 2, 3]);
    assert_eq!(distinct(|list: heapless::Vec<bool, 2>| list.len()), [0, 1, 2]);
}

#[test]
fn the_derive_and_the_wrapper_implement_arbitrary() {
    #[derive(Asn1, Asn1Arbitrary, Debug, PartialEq)]
    struct Pair<T> {
        #[asn1(range(3..=4))]
        count: u8,
        other: T,
    }
    let input = entropy(2);
    let direct = Pair::<String>::arbitrary(&mut Unstructured::new(&input)).unwrap();
    assert!((3..=4).contains(&direct.count));
    assert_eq!(Valid::arbitrary(&mut Unstructured::new(&input)), Ok(Valid(direct)));
}

#[test]
fn every_type_has_a_value_from_no_octets() {
    fn is_made<'a, T: Decode<'a>>(arena: &'a Arena<'_>) -> bool {
        arbitrary::value_in::<T>(&mut Unstructured::new(&[]), arena).is_ok()
    }
    let arena = Arena::new();
    assert!(for_each_type!(is_made).iter().all(|is_made| is_made(&arena)));
}
