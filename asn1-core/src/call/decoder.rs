//! Decoding from a slice.

use crate::codec::{Codec, Decode, DecodeOwned, Reads};
use crate::context::Context;
use crate::error::{Failed, Position, Trail};
use crate::schema::Step;
use crate::{Arena, Error, ErrorKind, Limits, Rules};
use core::fmt;
use core::marker::PhantomData;

/// Decodes values one after another from a slice, under [`Limits`] of your choice.
///
/// Name it through a module, as `der::Decoder`. After an error it stays where it was.
///
/// ```
/// let mut decoder = asn1_zero::der::Decoder::new(&[2, 1, 7, 1, 1, 0xff]);
/// assert_eq!(decoder.decode::<u8>()?, 7);
/// assert_eq!(decoder.rest(), [1, 1, 0xff]);
/// # Ok::<(), asn1_zero::Error>(())
/// ```
pub struct Decoder<'de, C> {
    input: &'de [u8],
    rest: &'de [u8],
    limits: Limits,
    codec: PhantomData<C>,
}

impl<'de, C: Codec> Decoder<'de, C> {
    /// A decoder at the start of `input`, with the default limits.
    #[inline]
    pub const fn new(input: &'de [u8]) -> Self {
        Self { input, rest: input, limits: Limits::new(), codec: PhantomData }
    }

    /// Sets the limits, which apply to each value afresh.
    #[must_use]
    #[inline]
    pub const fn with_limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    /// Decodes the next value, of a type that borrows nothing.
    #[inline]
    pub fn decode<T: DecodeOwned>(&mut self) -> Result<T, Error> {
        self.decode_in(&scratch())
    }

    /// Decodes the next value, borrowing from the input and the arena.
    #[inline]
    pub fn decode_in<'a, T: Decode<'a>>(&mut self, arena: &'a Arena<'_>) -> Result<T, Error>
    where
        'de: 'a,
    {
        let mut rest = self.rest;
        let value = read::<C, T>(self.input, &mut rest, arena, self.limits, false)?;
        self.rest = &self.rest[self.rest.len() - rest.len()..];
        Ok(value)
    }

    /// The input after the values decoded so far.
    #[inline]
    pub const fn rest(&self) -> &'de [u8] {
        self.rest
    }

    /// How many octets of the input lie before [`rest`](Self::rest).
    pub const fn offset(&self) -> usize {
        self.input.len() - self.rest.len()
    }

    /// Whether no input is left; in JER, none but white space.
    pub fn is_empty(&self) -> bool {
        C::Reader::skip_separators(self.rest).is_empty()
    }

    /// Fails if input is left.
    pub fn finish(self) -> Result<(), Error> {
        let mut trail = Trail::default();
        if self.is_empty() {
            return Ok(());
        }
        trailing(&mut trail, self.rest);
        Err(trail.decoding_error(None, C::RULES, self.input))
    }
}

impl<C> Clone for Decoder<'_, C> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<C: Codec> fmt::Debug for Decoder<'_, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Decoder").field("rules", &C::RULES).field("offset", &self.offset()).finish_non_exhaustive()
    }
}

/// An owned type needs an arena only for a contained value whose octets must be joined first.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn scratch() -> Arena<'static> {
    #[cfg(feature = "alloc")]
    return Arena::new();
    #[cfg(not(feature = "alloc"))]
    Arena::from_buffer(&mut [])
}

#[cold]
fn trailing(trail: &mut Trail, rest: &[u8]) -> Failed {
    let failed = trail.fail(ErrorKind::TrailingData, "input follows the value");
    trail.at(failed, Position::of(rest))
}

#[cold]
fn error(
    context: &mut Context<'_>,
    failed: Failed,
    root: &'static Step,
    rules: Rules,
    [input, start]: [&[u8]; 2],
) -> Error {
    context.trail().at(failed, Position::of(start));
    context.trail().decoding_error(Some(root), rules, input)
}

/// Decodes from `rest`, which is the end of `input`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn read<'de, C: Codec, T: Decode<'de>>(
    input: &[u8],
    rest: &mut &'de [u8],
    arena: &'de Arena<'_>,
    limits: Limits,
    is_whole: bool,
) -> Result<T, Error> {
    let (mut context, start) = (Context::new(arena, limits), *rest);
    let failed = match C::Reader::read(C::RULES, rest, &mut context) {
        Ok(value) if !is_whole || C::Reader::skip_separators(rest).is_empty() => return Ok(value),
        Ok(_) => trailing(context.trail(), rest),
        Err(failed) => failed,
    };
    Err(error(&mut context, failed, Error::root::<T>(), C::RULES, [input, start]))
}

#[inline]
pub fn from_slice<C: Codec, T: DecodeOwned>(input: &[u8]) -> Result<T, Error> {
    from_slice_in::<C, T>(input, &scratch())
}

#[inline]
pub fn from_slice_in<'de, C: Codec, T: Decode<'de>>(input: &'de [u8], arena: &'de Arena<'_>) -> Result<T, Error> {
    read::<C, T>(input, &mut { input }, arena, Limits::new(), true)
}
