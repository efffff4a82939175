//! Recursion up to the default limit, and far past it, on a stack of 2 MiB.

use crate::limits::assert_exceeds;
use crate::support::*;
use asn1_zero::{
    Asn1, Containing, DecodeOwned, OwnedAny, OwnedInteger, OwnedOid, OwnedRaw, Real, Time, ber, cer, der, jer,
};
use std::fmt::Debug;

fn on_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}

/// `wrap` can be applied to `innermost` so many `times`, and no more.
fn assert_deepest<T: DecodeOwned + PartialEq + Debug + 'static>(times: usize, innermost: fn() -> T, wrap: fn(T) -> T) {
    on_small_stack(move || {
        let nested = |times| (0..times).fold(innermost(), |value, _| wrap(value));
        for rules in ALL_RULES {
            let wire = encode(rules, &nested(times)).unwrap();
            assert!(decode::<T>(rules, &wire).unwrap() == nested(times), "{rules}");
            assert!(in_module!(rules, module => module::Records::new(&wire[..]).read::<T>()).unwrap().is_some());
            let wire = encode(rules, &nested(times + 1)).unwrap();
            assert_exceeds("depth", decode::<T>(rules, &wire));
            let slowly = crate::streams::Pieces::new(&wire, 1);
            assert_exceeds("depth", in_module!(rules, module => module::Records::new(slowly).read::<T>()));
        }
    });
}

#[derive(Asn1, Debug, PartialEq)]
struct Nest(Vec<Nest>);

#[derive(Asn1, Debug, PartialEq)]
struct Chain {
    next: Option<Box<Chain>>,
}

#[test]
fn lists_nest_to_the_limit() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(set_of)]
    struct Sets(Vec<Sets>);
    assert_deepest(127, || Nest(vec![]), |inner| Nest(vec![inner]));
    assert_deepest(127, || Sets(vec![]), |inner| Sets(vec![Sets(vec![]), inner]));
}

#[test]
fn structs_nest_to_the_limit() {
    assert_deepest(127, || Chain { next: None }, |inner| Chain { next: Some(inner.into()) });
}

#[test]
fn wide_sets_nest_to_the_limit_through_additions() {
    #[derive(Asn1, Debug, Default, PartialEq)]
    #[asn1(set, extensible)]
    struct Wide {
        a: String,
        b: Option<Time>,
        c: Real,
        d: OwnedInteger,
        e: Option<OwnedOid>,
        f: [u8; 32],
        g: Option<String>,
        h: u128,
        i: Option<Time>,
        j: Vec<u8>,
        k: f64,
        #[asn1(default)]
        l: bool,
        #[asn1(extension(group = 2))]
        next: Option<Box<Wide>>,
    }
    assert_deepest(127, Wide::default, |inner| Wide { next: Some(inner.into()), ..Wide::default() });
}

#[test]
fn choices_nest_to_the_limit_in_stacks_of_tags() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tags = explicit)]
    enum Count {
        Zero,
        #[asn1(tag(0), tag(1), tag(2), tag(3), tag(4), tag(5), tag(6), tag(7))]
        Next(Box<Count>),
    }
    assert_deepest(127, || Count::Zero, |inner| Count::Next(inner.into()));
}

/// Hexadecimal in JER would double at each level, but there the contained value stands as it is.
#[test]
fn contained_values_nest_to_the_limit() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Sealed {
        next: Option<Containing<Box<Sealed>>>,
    }
    assert_deepest(63, || Sealed { next: None }, |inner| Sealed { next: Some(Containing::new(inner.into())) });
}

#[test]
fn open_types_nest_to_the_limit() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Envelope {
        id: u8,
        #[asn1(defined_by = id)]
        body: OwnedRaw<Body>,
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(open)]
    enum Body {
        #[asn1(id = 0)]
        Flag(bool),
        #[asn1(id = 1)]
        Envelope(Box<Envelope>),
    }
    let innermost = || Envelope { id: 0, body: Body::Flag(true).into() };
    assert_deepest(63, innermost, |inner| Envelope { id: 1, body: Body::Envelope(inner.into()).into() });
}

#[test]
fn values_without_a_schema_nest_to_the_limit() {
    on_small_stack(|| {
        let nested = |header: &str| [hex(header).repeat(128), vec![0; 256]].concat();
        let any: OwnedAny = ber::from_slice(&nested("3180")).unwrap();
        assert_eq!(cer::to_vec(&der::from_slice::<OwnedAny>(&der::to_vec(&any).unwrap()).unwrap()), Ok(nested("3180")));
        assert_eq!(ber::from_slice::<Vec<u8>>(&nested("2480")), Ok(vec![]));
        assert!(jer::from_str::<OwnedAny>(&("[".repeat(128) + &"]".repeat(128))).is_ok());
    });
}

#[test]
fn a_flood_of_openings_is_refused() {
    fn assert_refused<T: DecodeOwned>(rules: asn1_zero::Rules, opening: &str) {
        let flood = octets(rules, opening).repeat(200_000);
        assert_exceeds("depth", decode::<T>(rules, &flood));
        assert_exceeds("depth", in_module!(rules, module => module::Records::new(&flood[..]).read::<T>()));
    }
    on_small_stack(|| {
        for (rules, opening) in [(Oer, "0101"), (Coer, "0101"), (Ber, "3080"), (Cer, "3080"), (Jer, "[")] {
            assert_refused::<Nest>(rules, opening);
        }
        assert_refused::<Chain>(Oer, "80");
        assert_refused::<Chain>(Jer, r#"{"next":"#);
        assert_refused::<OwnedAny>(Ber, "a080");
        assert_refused::<OwnedAny>(Jer, r#"{"":["#);
        assert_refused::<Vec<u8>>(Ber, "2480");
    });
}
