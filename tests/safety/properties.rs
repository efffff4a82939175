//! What holds for all values of all types. `ASN1_CASES` multiplies the number of seeds.

use crate::oracle::{examine, from_copy, from_slice, to_vec};
use crate::random::{Random, entropy};
use crate::support::*;
use asn1_zero::arbitrary::{self, Unstructured};
use asn1_zero::{Arena, Decode, ErrorKind, Rules};
use std::fmt::Debug;
use std::mem::MaybeUninit;

fn seeds(count: u64) -> std::ops::Range<u64> {
    0..count * std::env::var("ASN1_CASES").map_or(1, |factor| factor.parse().unwrap())
}

/// Runs `$property` for each type and seed, with an arena.
macro_rules! check {
    ($property:ident, $seeds:expr) => {
        for seed in seeds($seeds) {
            let arena = Arena::new();
            for_each_type!($property).iter().for_each(|property| property(seed, &arena));
        }
    };
}

/// A value in each rule set, with its encoding, if that is at most `longest` octets.
fn samples<'a, T: Decode<'a>>(seed: u64, longest: usize, arena: &'a Arena<'_>) -> Vec<(Rules, T, Vec<u8>)> {
    let sample = |rules| {
        let value = arbitrary::value_for(rules, &mut Unstructured::new(&entropy(seed)), arena).unwrap();
        let wire = to_vec(rules, &value).unwrap_or_else(|error| panic!("seed {seed} in {rules}: {error}"));
        (rules, value, wire)
    };
    ALL_RULES.map(sample).into_iter().filter(|(_, _, wire)| wire.len() <= longest).collect()
}

#[test]
fn values_survive_every_pair_of_rule_sets() {
    fn property<'a, T: Decode<'a> + Debug>(seed: u64, arena: &'a Arena<'_>) {
        let value: T = arbitrary::value_in(&mut Unstructured::new(&entropy(seed)), arena).unwrap();
        let trip = |rules, value: &T| {
            let wire = to_vec(rules, value).unwrap_or_else(|error| panic!("{value:?} in {rules}: {error}"));
            from_copy::<T>(rules, &wire, arena).unwrap_or_else(|error| panic!("{value:?} in {rules}: {error}"))
        };
        // Printed, so that NaN is equal to itself. Only a sorted SET OF needs the library's own comparison.
        let printed = format!("{value:?}");
        for first in ALL_RULES {
            let between = trip(first, &value);
            for second in ALL_RULES {
                let back = trip(second, &between);
                let is_sorted =
                    (first.is_canonical() || second.is_canonical()) && value.same(&back, const { &T::TYPE });
                assert!(format!("{back:?}") == printed || is_sorted, "{printed} via {first} and {second}: {back:?}");
            }
        }
    }
    check!(property, 20);
}

#[test]
fn every_way_to_encode_agrees_with_encoded_len() {
    fn property<'a, T: Decode<'a>>(seed: u64, arena: &'a Arena<'_>) {
        for (rules, value, wire) in samples::<T>(seed, usize::MAX, arena) {
            assert_eq!(encode(rules, &value), Ok(wire));
        }
    }
    check!(property, 40);
}

#[test]
fn every_smaller_buffer_is_an_error() {
    fn property<'a, T: Decode<'a>>(seed: u64, arena: &'a Arena<'_>) {
        for (rules, value, wire) in samples::<T>(seed, 200, arena) {
            for len in 0..wire.len() {
                let outcome = in_module!(rules, module => module::to_slice(&value, &mut vec![0; len]).map(drop));
                assert_eq!(
                    outcome.map_err(|error| error.kind()),
                    Err(ErrorKind::BufferTooSmall),
                    "seed {seed}, {rules}"
                );
            }
        }
    }
    check!(property, 6);
}

#[test]
fn every_smaller_arena_is_an_error() {
    fn wires<'a, T: Decode<'a>>(seed: u64, arena: &'a Arena<'_>) -> Vec<(Rules, Vec<u8>)> {
        samples::<T>(seed, 200, arena).into_iter().map(|(rules, _, wire)| (rules, wire)).collect()
    }
    fn relay<'a, T: Decode<'a>>(rules: Rules, wire: &'a [u8], arena: &'a Arena<'_>) -> Result<Vec<u8>, ErrorKind> {
        from_slice::<T>(rules, wire, arena).and_then(|value| to_vec(rules, &value)).map_err(|error| error.kind())
    }
    let (mut buffer, mut refusals) = (vec![MaybeUninit::uninit(); 1 << 16], 0);
    for seed in seeds(5) {
        let heap = Arena::new();
        for (index, wires) in for_each_type!(wires).iter().enumerate() {
            for (rules, wire) in wires(seed, &heap) {
                let mut outcomes = (0..buffer.len()).map(|len| {
                    let arena = Arena::from_buffer(&mut buffer[..len]);
                    for_each_type!(relay)[index](rules, &wire, &arena)
                });
                let first = outcomes.position(|outcome| outcome != Err(ErrorKind::ArenaFull)).unwrap();
                let arena = Arena::from_buffer(&mut buffer[..first]);
                assert_eq!(
                    for_each_type!(relay)[index](rules, &wire, &arena).as_ref(),
                    Ok(&wire),
                    "seed {seed}, {rules}"
                );
                refusals += first;
            }
        }
    }
    assert!(refusals > 1000, "{refusals}");
}

#[test]
fn every_proper_prefix_is_incomplete() {
    fn property<'a, T: Decode<'a> + Debug>(seed: u64, arena: &'a Arena<'_>) {
        for (rules, _, wire) in samples::<T>(seed, 300, arena) {
            for len in 0..wire.len() {
                let outcome = from_copy::<T>(rules, &wire[..len], arena);
                let is_incomplete = outcome.as_ref().is_err_and(|error| error.is_incomplete());
                assert!(is_incomplete, "{len} octets of {} in {rules}: {outcome:?}", shown(rules, &wire));
            }
        }
    }
    check!(property, 12);
}

fn mutate(wire: &mut Vec<u8>, random: &mut Random) {
    const TELLING: &[u8] = b"\x00\x01\x02\x7f\x80\x81\x84\xff\x1f\x24\x30 \"\\,:[]{}-.e09";
    let at = random.below(wire.len() + 1);
    let end = wire.len().min(at + 1 + random.below(8));
    match (random.below(8), wire.get_mut(at)) {
        (0 | 1, Some(octet)) => *octet ^= 1 << random.below(8),
        (2, Some(octet)) => *octet = TELLING[random.below(TELLING.len())],
        (3, Some(octet)) => *octet = octet.wrapping_add([1, 0xff][random.below(2)]),
        (4, _) => drop(wire.drain(at..end)),
        (5, _) => drop(wire.splice(at..at, wire[at..end].to_vec())),
        (6, _) => wire.truncate(at),
        _ => wire.insert(at, TELLING[random.below(TELLING.len())]),
    }
}

/// Nothing panics, what the canonical rules accept encodes to the same octets, and what any accept can be passed on.
#[test]
fn mutated_input_is_refused_or_sound() {
    fn property<'a, T: Decode<'a> + Debug>(seed: u64, arena: &'a Arena<'_>) {
        let mut random = Random(seed);
        for (rules, _, wire) in samples::<T>(seed, 300, arena) {
            assert!(examine::<T>(rules, arena.copy(&wire).unwrap(), arena), "{} in {rules}", shown(rules, &wire));
            for _ in 0..12 {
                let mut mutant = wire.clone();
                (0..=random.below(2)).for_each(|_| mutate(&mut mutant, &mut random));
                examine::<T>(rules, arena.copy(&mutant).unwrap(), arena);
            }
        }
    }
    check!(property, 20);
}

#[test]
fn input_in_other_rules_is_refused_or_sound() {
    fn property<'a, T: Decode<'a> + Debug>(seed: u64, arena: &'a Arena<'_>) {
        for (rules, _, wire) in samples::<T>(seed, 3000, arena) {
            let accepted =
                ALL_RULES.map(|other| examine::<T>(other, arena.copy(&wire).unwrap(), arena).then_some(other));
            assert!(accepted.contains(&Some(rules)));
        }
    }
    check!(property, 5);
}
