use crate::support::*;
use asn1_zero::{Any, Asn1, ErrorKind, Integer};

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
struct Percent(#[asn1(range(0..=100))] u8);

#[test]
fn constraints_hold_in_both_directions() {
    assert_unencodable(&Percent(101), ErrorKind::Constraint);
    for rules in ALL_RULES {
        assert_eq!(
            decode::<Percent>(rules, &encode(rules, &101u8).unwrap()).unwrap_err().kind(),
            ErrorKind::Constraint
        );
    }
    assert_refuses::<Percent>(Der, ErrorKind::Constraint, &["0202 0105", "0201 ff"]);
    assert_refuses::<Percent>(Jer, ErrorKind::Constraint, &["261", "-1", "18446744073709551621"]);
}

#[test]
fn the_constraint_decides_the_form_and_not_the_rust_type() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Forms<'a> {
        #[asn1(range(0..=255))]
        machine: i64,
        #[asn1(range(0..=255))]
        big: Integer<'a>,
        #[asn1(range(..))]
        plain: u8,
    }
    assert_encodings(Forms { machine: 200, big: Integer::new(200), plain: 200 }, &[(Coer, "c8 c8 0200c8")]);
}

#[test]
fn elements_take_constraints_apart_from_their_list() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Codes<'a>(#[asn1(size(1), each(string = ia5, size(2)))] &'a [&'a str]);
    assert_encodings(Codes(&["ab"]), &[(Coer, "0101 6162"), (Der, "3004 16026162")]);
    assert_unencodable(&Codes(&["a"]), ErrorKind::Constraint);
    assert_unencodable(&Codes(&["ab", "cd"]), ErrorKind::Constraint);
}

#[test]
fn constraints_survive_wrappers_and_intersect() {
    type Alias = Box<Percent>;
    #[derive(Asn1, Debug, PartialEq)]
    struct Wrapped {
        #[asn1(tag(3, explicit), range(50..=200))]
        share: Option<Alias>,
    }
    let wrapped = |number| Wrapped { share: Some(Percent(number).into()) };
    assert_encodings(wrapped(50), &[(Coer, "80 32"), (Der, "3005 a303 020132")]);
    [49, 101].into_iter().for_each(|number| assert_unencodable(&wrapped(number), ErrorKind::Constraint));
    assert_refuses::<Wrapped>(Oer, ErrorKind::Constraint, &["80 31", "80 65"]);
}

#[test]
fn a_tag_on_a_choice_or_open_type_is_explicit() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Choice {
        Flag(bool),
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tags = implicit)]
    struct Tagged<'a> {
        #[asn1(tag(1))]
        choice: Choice,
        #[asn1(tag(2))]
        any: Any<'a>,
        #[asn1(tag(3))]
        list: &'a [bool],
        #[asn1(tag(4))]
        flag: bool,
    }
    let value = Tagged { choice: Choice::Flag(true), any: Any::new(Der, &[5, 0]).unwrap(), list: &[], flag: false };
    assert_encodings(value, &[(Der, "300e a1038001ff a2020500 a300 840100")]);
}

#[test]
fn an_absent_field_leaves_no_trace() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Holder {
        #[asn1(tag(0, explicit))]
        flag: Option<bool>,
    }
    assert_encodings(Holder { flag: None }, &[(Der, "3000"), (Cer, "3080 0000"), (Coer, "00"), (Jer, "{}")]);
}

#[test]
fn one_written_tag_ends_automatic_tagging() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Mixed {
        plain: bool,
        #[asn1(tag(5))]
        tagged: bool,
    }
    assert_encodings(Mixed { plain: true, tagged: false }, &[(Der, "3006 0101ff 850100")]);
}

#[test]
fn defaults_may_be_literals_constants_or_structures() {
    const HALF: Percent = Percent(50);
    #[derive(Asn1, Debug, PartialEq)]
    struct Point {
        x: u8,
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Defaults {
        #[asn1(tag(0, explicit), default = 7)]
        literal: Percent,
        #[asn1(tag(1), default = HALF)]
        constant: Percent,
        #[asn1(tag(2), default = Point { x: 1 })]
        structure: Point,
    }
    let value = Defaults { literal: Percent(7), constant: HALF, structure: Point { x: 1 } };
    assert_encodings(value, &[(Coer, "00"), (Der, "3000"), (Jer, "{}")]);
}

#[test]
fn derived_code_is_blind_to_the_names_around_it() {
    #[allow(dead_code, non_camel_case_types, reason = "they are there to be in the way")]
    mod hostile {
        struct Result;
        struct Ok;
        struct Some;
        struct usize;
        trait Default {}
        type Alias<T> = Option<T>;

        #[derive(asn1_zero::Asn1, core::default::Default, Debug, PartialEq)]
        pub enum Item {
            #[default]
            Error,
        }

        #[derive(asn1_zero::Asn1, Debug, PartialEq)]
        pub struct Names<D, E> {
            pub r#type: D,
            pub encoder: Alias<E>,
            #[asn1(default)]
            pub decoder: Item,
        }
    }
    let value = hostile::Names { r#type: 1u8, encoder: Some(true), decoder: hostile::Item::Error };
    assert_encodings(value, &[(Coer, "80 01 ff"), (Jer, r#"{"type":1,"encoder":true}"#)]);
}
