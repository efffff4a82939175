//! What the codecs take from the heap, measured by a counting allocator.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

#[path = "../../examples/personnel/schema.rs"]
mod personnel;

mod counting;
mod errors;
mod growing;
mod overview;
mod values;

use asn1_zero::{Arena, Decode, Rules};
use counting::without_heap;
use std::fmt::Debug;
use std::mem::MaybeUninit;

/// An arena on a buffer, leaked so that tests can compare with values that borrow for `'static`.
fn fixed_arena(len: usize) -> &'static Arena<'static> {
    Box::leak(Box::new(Arena::from_buffer(vec![MaybeUninit::uninit(); len].leak())))
}

#[track_caller]
fn decode_without_heap<T: Decode<'static>>(rules: Rules, wire: &'static [u8]) -> T {
    let arena = fixed_arena(1 << 16);
    without_heap(rules, || in_module!(rules, module => module::from_slice_in(wire, arena))).unwrap()
}

/// Measures, encodes into a buffer of exactly that length, and decodes, all without the heap.
#[track_caller]
fn round_trip<T: Decode<'static>>(rules: Rules, value: &T) -> T {
    let len = without_heap(rules, || in_module!(rules, module => module::encoded_len(value))).unwrap();
    let buffer = vec![0; len].leak();
    let wire = without_heap(rules, || in_module!(rules, module => module::to_slice(value, buffer))).unwrap();
    decode_without_heap(rules, wire)
}

#[track_caller]
fn assert_round_trips<T: Decode<'static> + PartialEq + Debug>(value: &T) {
    for rules in support::ALL_RULES {
        assert_eq!(&round_trip(rules, value), value, "{rules}");
    }
}
