//! Defaults in each spelling, at the edge of their constraints.

use crate::support::*;
use asn1_zero::{Asn1, Oid, OwnedOid, oid};

#[derive(Asn1, Debug, PartialEq)]
#[asn1(range(1..=200))]
struct Level(u16);

impl Default for Level {
    fn default() -> Self {
        Self(1)
    }
}

#[derive(Asn1, Debug, PartialEq)]
struct Wrapper<T>(T);

#[test]
fn literals_fit_any_type_of_their_kind() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Literals {
        #[asn1(default = 200)]
        number: Wrapper<Level>,
        #[asn1(size(2), default = "éa")]
        text: String,
        #[asn1(size(2), default = b"ab")]
        octets: Wrapper<Vec<u8>>,
        #[asn1(default = true)]
        flag: Wrapper<bool>,
        #[asn1(default = -0.1)]
        single: Wrapper<f32>,
        #[asn1(default = 1e300)]
        double: f64,
        #[asn1(default = oid!("1.2"))]
        object: Box<Wrapper<OwnedOid>>,
    }
    let (number, octets) = (Wrapper(Level(200)), Wrapper(b"ab".into()));
    let value = Literals {
        number,
        text: "éa".into(),
        octets,
        flag: Wrapper(true),
        single: Wrapper(-0.1),
        double: 1e300,
        object: Wrapper(oid!("1.2").into_owned()).into(),
    };
    assert_encodings(value, &[(Der, "3000"), (Coer, "00"), (Jer, "{}")]);
}

#[test]
fn expressions_within_their_constraints_are_left_out() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Pick {
        Count(u16),
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Expressions<'a> {
        #[asn1(default = Level(200))]
        wrapped: Level,
        #[asn1(size(2), each(range(1..=2)), default = &[1, 2])]
        list: &'a [i16],
        #[asn1(size(2), each(size(1)), default = vec!["a".to_owned(); 2])]
        repeated: Vec<String>,
        #[asn1(size(2), default = "é".into())]
        octets: Vec<u8>,
        #[asn1(default = Pick::Count(300))]
        choice: Pick,
        #[asn1(default = oid!("1.2.3"))]
        object: Oid<'a>,
        #[asn1(range(1..=9), default = Self::half(18))]
        computed: u8,
    }
    impl Expressions<'_> {
        fn half(whole: u8) -> u8 {
            whole / 2
        }
    }
    let value = Expressions {
        wrapped: Level(200),
        list: &[1, 2],
        repeated: vec!["a".into(), "a".into()],
        octets: vec![0xc3, 0xa9],
        choice: Pick::Count(300),
        object: oid!("1.2.3"),
        computed: 9,
    };
    assert_encodings(value, &[(Der, "3000"), (Jer, "{}")]);
}

#[test]
fn a_named_type_says_what_its_plain_default_is() {
    #[derive(Asn1, Debug, Default, PartialEq)]
    struct Plain {
        #[asn1(default)]
        level: Level,
        #[asn1(range(0..=9), default)]
        zero: u8,
        #[asn1(default)]
        array: [u8; 2],
    }
    assert_encodings(Plain::default(), &[(Der, "3000")]);
}
