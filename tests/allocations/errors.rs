//! Making an error and printing it need no heap either.

use crate::counting::without_heap;
use crate::fixed_arena;
use crate::overview::{READING, Reading};
use crate::personnel::{JOHN_SMITH, PersonnelRecord};
use crate::support::*;
use asn1_zero::{Decode, Error, ErrorKind, Integer, Rules};
use std::io::Write;

/// The error that the work ends in, if any, with its text.
#[track_caller]
fn printed(rules: Rules, work: impl FnOnce() -> Option<Error>) -> Option<(ErrorKind, String)> {
    let mut text = Vec::with_capacity(1024);
    let kind = without_heap(rules, || {
        let error = work()?;
        write!(text, "{error}\n{:?}", error.clone()).unwrap();
        Some(error.kind())
    })?;
    Some((kind, String::from_utf8(text).unwrap().lines().next().unwrap().into()))
}

#[track_caller]
fn decoding<T: Decode<'static>>(rules: Rules, wire: &[u8], arena_len: usize) -> Option<(ErrorKind, String)> {
    let (wire, arena) = (wire.to_vec().leak(), fixed_arena(arena_len));
    printed(rules, || in_module!(rules, module => module::from_slice_in::<T>(wire, arena).err()))
}

#[test]
fn a_broken_constraint_when_encoding() {
    let reading = Reading { samples: &[1, 2, 126], ..READING };
    let expected = Some((ErrorKind::Constraint, "Reading.samples[2]: 126 is outside -40..=125".into()));
    for rules in ALL_RULES {
        in_module!(rules, module => {
            assert_eq!(printed(rules, || module::to_slice(&reading, &mut [0; 128]).err()), expected);
            assert_eq!(printed(rules, || module::encoded_len(&reading).err()), expected);
        });
    }
}

#[test]
fn a_big_integer_outside_its_range() {
    for rules in [Ber, Cer, Der, Jer] {
        let wire = encode(rules, &Integer::from_be_bytes(&[0x7b; 100])).unwrap();
        assert_eq!(decoding::<u8>(rules, &wire, 256).unwrap().0, ErrorKind::Constraint, "{rules}");
    }
}

#[test]
fn every_buffer_that_is_too_small() {
    for rules in ALL_RULES {
        let mut buffer = encode(rules, &JOHN_SMITH).unwrap();
        for len in 0..buffer.len() {
            let work = || in_module!(rules, module => module::to_slice(&JOHN_SMITH, &mut buffer[..len]).err());
            assert_eq!(printed(rules, work).unwrap().0, ErrorKind::BufferTooSmall, "{len} octets in {rules}");
        }
    }
}

#[test]
fn a_full_arena_does_not_turn_to_the_heap() {
    for rules in ALL_RULES {
        let wire = encode(rules, &JOHN_SMITH).unwrap();
        assert_eq!(decoding::<PersonnelRecord>(rules, &wire, 16).unwrap().0, ErrorKind::ArenaFull, "{rules}");
    }
}

#[test]
fn truncated_and_corrupted_input() {
    for rules in ALL_RULES {
        let (wire, mut refusals) = (encode(rules, &READING).unwrap(), 0);
        for at in 0..wire.len() {
            assert_eq!(decoding::<Reading>(rules, &wire[..at], 256).unwrap().0, ErrorKind::Incomplete, "{rules}");
            for mask in [0x01, 0x20, 0x80, 0xff] {
                let mut corrupted = wire.clone();
                corrupted[at] ^= mask;
                refusals += usize::from(decoding::<Reading>(rules, &corrupted, 256).is_some());
            }
        }
        assert!(refusals > wire.len(), "{rules}");
    }
}

#[test]
fn text_given_to_a_binary_decoder() {
    let (_, text) = decoding::<Reading>(Der, b"-----BEGIN READING-----\nMAA=\n-----END READING-----\n", 0).unwrap();
    assert!(text.contains("PEM"), "{text}");
}
