//! Generics, lifetimes, recursion, variants with fields, and `check`.

use crate::assertions::*;
use asn1_zero::Asn1;

#[test]
fn a_type_parameter_stands_for_its_argument() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Pair<A, B = bool, const N: usize = 1> {
        first: A,
        second: Option<[B; N]>,
    }
    #[derive(Asn1, Debug, PartialEq)]
    enum Either<L, R> {
        Left(L),
        Right(R),
    }

    let flags: Pair<u8> = Pair { first: 1, second: Some([true]) };
    assert_everywhere(flags, "80 01 0101ff", "3008 800101 a1030101ff", r#"{"first":1,"second":[true]}"#);
    let octets = Pair { first: Either::<(), _>::Right("a"), second: Some([1u8, 2]) };
    assert_everywhere(
        octets,
        "80 810161 0102",
        "3009 a003810161 81020102",
        r#"{"first":{"right":"a"},"second":"0102"}"#,
    );
}

#[test]
fn a_type_may_have_several_lifetimes() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Names<'list, 'text: 'list> {
        names: &'list [&'text str],
    }

    assert_everywhere(Names { names: &["a"] }, "0101 0161", "3005 a003 0c0161", r#"{"names":["a"]}"#);
}

#[test]
fn a_list_may_hold_itself() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Tree(Vec<Tree>);
    #[derive(Asn1, Debug, PartialEq)]
    struct Forest<'a>(#[asn1(set_of, size(0..=2))] &'a [Forest<'a>]);

    let tree = Tree(vec![Tree(vec![Tree(vec![])]), Tree(vec![])]);
    assert_everywhere(tree, "0102 0101 0100 0100", "3006 3002 3000 3000", "[[[]],[]]");
    assert_everywhere(
        Forest(&[Forest(&[]), Forest(&[Forest(&[])])]),
        "0102 0100 0101 0100",
        "3106 3100 3102 3100",
        "[[],[[]]]",
    );
    assert_unencodable(&Forest(&[Forest(&[Forest(&[]), Forest(&[]), Forest(&[])])]), Constraint);
}

#[test]
fn recursion_goes_through_a_reference_or_a_box() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Link<'a> {
        n: u8,
        next: Option<&'a Link<'a>>,
    }
    #[derive(Asn1, Debug, PartialEq)]
    enum Expression<T> {
        Value(T),
        Not(Box<Self>),
        And { left: Box<Self>, right: Box<Expression<T>> },
    }

    let chain = Link { n: 1, next: Some(&Link { n: 2, next: None }) };
    assert_everywhere(chain, "80 01 00 02", "3008 800101 a103 800102", r#"{"n":1,"next":{"n":2}}"#);
    let value = |flag| Box::new(Expression::Value(flag));
    assert_everywhere(
        Expression::And { left: Box::new(Expression::Not(value(true))), right: value(false) },
        "82 81 80ff 8000",
        "a20c a005 a103 8001ff a103 800100",
        r#"{"and":{"left":{"not":{"value":true}},"right":{"value":false}}}"#,
    );
}

#[test]
fn a_variant_with_fields_is_a_sequence_and_a_unit_variant_null() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Command<'a> {
        Stop,
        Say {
            #[asn1(size(1..))]
            text: &'a str,
            #[asn1(default = 1)]
            times: u8,
            to: Option<u16>,
        },
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(choice)]
    enum Switch {
        Off,
        On,
    }

    assert_everywhere(Command::Stop, "80", "8000", r#"{"stop":null}"#);
    let say = |text| Command::Say { text, times: 1, to: Some(2) };
    assert_everywhere(say("a"), "81 40 0161 0002", "a106 800161 820102", r#"{"say":{"text":"a","to":2}}"#);
    assert_eq!(encode(Der, &say("")).unwrap_err().to_string(), "Command.say.text: size 0 is outside 1..");
    assert_everywhere(Switch::On, "81", "8100", r#"{"on":null}"#);
}

fn is_even(number: &u8) -> bool {
    number.is_multiple_of(2)
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(check = Span::is_ordered)]
struct Span {
    low: u8,
    #[asn1(check = is_even)]
    high: Option<u8>,
}

impl Span {
    fn is_ordered(&self) -> Result<(), &'static str> {
        if self.high.is_none_or(|high| self.low <= high) { Ok(()) } else { Err("the span is reversed") }
    }
}

#[test]
fn a_check_on_a_field_or_a_type_runs_in_both_directions() {
    assert_everywhere(Span { low: 1, high: None }, "00 01", "3003 800101", r#"{"low":1}"#);
    assert_unencodable(&Span { low: 1, high: Some(3) }, Constraint);
    assert_refused_everywhere::<Span>(Constraint, "80 01 03", "3006 800101 810103", r#"{"low":1,"high":3}"#);
    assert_refused_everywhere::<Span>(Constraint, "80 03 02", "3006 800103 810102", r#"{"low":3,"high":2}"#);
    assert_eq!(encode(Jer, &Span { low: 3, high: Some(2) }).unwrap_err().to_string(), "Span: the span is reversed");
}

#[test]
fn a_check_applies_to_alternatives_and_elements() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Even {
        One(#[asn1(check = is_even)] u8),
        Many(#[asn1(sequence_of, each(check = is_even))] Vec<u8>),
    }

    assert_everywhere(Even::Many(vec![2]), "81 0101 02", "a103 020102", r#"{"many":[2]}"#);
    assert_refused_everywhere::<Even>(Constraint, "80 01", "800101", r#"{"one":1}"#);
    assert_refused_everywhere::<Even>(Constraint, "81 0101 01", "a103 020101", r#"{"many":[1]}"#);
    let error = encode(Coer, &Even::Many(vec![2, 3])).unwrap_err();
    assert_eq!(error.to_string(), "Even.many[1]: the value fails its `check`");
}
