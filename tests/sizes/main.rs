//! `max_encoded_len`, against lengths worked out from the standards and against the largest values.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

#[cfg(feature = "heapless")]
mod inline;
mod simple;
mod structured;
mod unbounded;

use asn1_zero::{Asn1, ber, cer, coer, der, jer, oer};
use support::{ALL_RULES, encode};

/// In the order of `ALL_RULES`.
fn bounds<T: Asn1>() -> [usize; 6] {
    [
        oer::max_encoded_len::<T>(),
        coer::max_encoded_len::<T>(),
        ber::max_encoded_len::<T>(),
        cer::max_encoded_len::<T>(),
        der::max_encoded_len::<T>(),
        jer::max_encoded_len::<T>(),
    ]
}

fn longest<T: Asn1>(values: &[T]) -> [usize; 6] {
    ALL_RULES.map(|rules| values.iter().map(|value| encode(rules, value).unwrap().len()).max().unwrap())
}

/// The bounds are these, and one of the values reaches each.
#[track_caller]
fn assert_exact<T: Asn1>(values: &[T], [oer, der, cer, jer]: [usize; 4]) {
    assert_eq!(bounds::<T>(), [oer, oer, der, cer, der, jer], "the bounds");
    assert_eq!(longest(values), bounds::<T>(), "the longest encodings");
}

#[track_caller]
fn assert_within<T: Asn1>(values: &[T]) {
    let (longest, bounds) = (longest(values), bounds::<T>());
    assert!(longest.iter().zip(bounds).all(|(&len, bound)| len <= bound), "{longest:?} exceeds {bounds:?}");
}
