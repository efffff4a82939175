//! Random values that satisfy a type's constraints, for property tests and fuzzers.
//!
//! ```
//! use asn1_zero::arbitrary::{self, Unstructured};
//! use asn1_zero::{Asn1, coer};
//!
//! #[derive(Asn1, Debug, PartialEq)]
//! struct Reading {
//!     #[asn1(range(1..=4095))]
//!     sensor: u16,
//!     #[asn1(string = visible, size(1..=32))]
//!     label: String,
//! }
//!
//! let reading: Reading = arbitrary::value(&mut Unstructured::new(b"any octets will do"))?;
//! assert_eq!(coer::from_slice::<Reading>(&coer::to_vec(&reading)?)?, reading);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The same octets always give the same value. Values lean toward the bounds of their constraints, and stay small: a
//! recursive type takes its shortest way out after a dozen levels, and so does everything once the octets are used up.
//!
//! Times and named bits come in their canonical form, so a value is equal to itself after a round trip, except that the
//! canonical rules sort a SET OF. Nothing is made for an `unknown` field, alternative or item.

mod dice;
mod generator;
mod leaves;
mod structure;
mod time;

use crate::{Arena, Decode, DecodeOwned, Rules};
pub use ::arbitrary::Unstructured;
use ::arbitrary::{Arbitrary, Error, Result};
pub use asn1_derive::Asn1Arbitrary;

/// Makes a value of a type that borrows nothing.
///
/// # Errors
///
/// As for [`value_in`].
pub fn value<T: DecodeOwned>(entropy: &mut Unstructured<'_>) -> Result<T> {
    value_in(entropy, &Arena::new())
}

/// Makes a value of any type, borrowing from the arena.
///
/// An [`Any`](crate::Any) can be written in one rule family only, so it is left out where the type allows that, and is
/// otherwise in DER. [`value_for`] has no such restraint.
///
/// # Errors
///
/// `IncorrectFormat` if the arena is full, or if a bounded number of attempts finds no value that passes each `check`
/// and fits each size constraint on a [`Containing`](crate::Containing), in all rules.
pub fn value_in<'a, T: Decode<'a>>(entropy: &mut Unstructured<'_>, arena: &'a Arena<'_>) -> Result<T> {
    generator::generate(None, entropy, arena).ok_or(Error::IncorrectFormat)
}

/// Makes a value that is to be encoded in these rules, which each [`Any`](crate::Any) in it then has.
///
/// # Errors
///
/// As for [`value_in`], but a contained value need fit its size only in these rules.
pub fn value_for<'a, T: Decode<'a>>(rules: Rules, entropy: &mut Unstructured<'_>, arena: &'a Arena<'_>) -> Result<T> {
    generator::generate(Some(rules), entropy, arena).ok_or(Error::IncorrectFormat)
}

/// Gives a type that borrows nothing an `Arbitrary`, as in `fuzz_target!(|Valid(reading): Valid<Reading>| ..)`.
///
/// On your own types, [`#[derive(Asn1Arbitrary)]`](Asn1Arbitrary) spares the wrapper.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Valid<T>(pub T);

impl<'u, T: DecodeOwned> Arbitrary<'u> for Valid<T> {
    fn arbitrary(entropy: &mut Unstructured<'u>) -> Result<Self> {
        value(entropy).map(Self)
    }
}
