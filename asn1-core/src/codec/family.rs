//! The entry points of a rule family.

use super::{Asn1, Decode};
use crate::context::{Context, State};
use crate::error::Outcome;
use crate::output::{Overflow, Written};
use crate::schema::Type;
use crate::schema::extent::Longest;
use crate::{Limits, Rules};

/// Names a rule set as a type, as in `Containing<T, der::Codec>`. Each of the six modules has one.
pub trait Codec {
    /// The rule set.
    const RULES: Rules;
    #[doc(hidden)]
    type Reader: Reads;
    #[doc(hidden)]
    type Writer: Writes;
    #[doc(hidden)]
    type Longest<T: Asn1>: Longest;
}

pub trait Writes {
    fn write<'a, T: Asn1 + ?Sized>(
        rules: Rules,
        value: &T,
        buffer: &'a mut [u8],
        overflow: Overflow<'a>,
        state: &mut State,
    ) -> Outcome<Written<'a>>;
}

pub trait Reads {
    /// Decodes the value that `input` starts with, and leaves in it what follows.
    fn read<'de, T: Decode<'de>>(rules: Rules, input: &mut &'de [u8], context: &mut Context<'de>) -> Outcome<T>;

    /// Passes one value in a stream, in one pass and without asking for an octet that lies beyond it if that can be
    /// helped. It need not validate: decoding follows. Each loop in it is to `suspend` and `resume`.
    fn frame(ty: &'static Type, supply: &mut dyn Supply, limits: &Limits) -> Result<(), Halt>;

    /// What is left of `input` without the separators that may stand before and between values.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn skip_separators(input: &[u8]) -> &[u8] {
        input
    }
}

/// Framing cannot go on: the supply has run out or the input is malformed. Decoding will tell which.
pub struct Halt;

/// Octets that may have to be waited for.
pub trait Supply {
    /// Passes the next `len` octets and returns them.
    fn take(&mut self, len: usize) -> Result<&[u8], Halt>;

    /// At least one octet, without passing any.
    fn peek(&mut self) -> Result<&[u8], Halt>;

    #[inline]
    fn octet(&mut self) -> Result<u8, Halt> {
        self.take(1)?.first().copied().ok_or(Halt)
    }

    /// The present place, for `suspend`.
    #[inline]
    fn place(&self) -> usize {
        0
    }

    /// Notes where a loop that halts can go on, so that a record is passed once however often its reader would block.
    #[inline]
    fn suspend(&mut self, _place: usize, _state: usize) {}

    /// Comes before each loop. If that was suspended, it moves to the place and returns the state.
    #[inline]
    fn resume(&mut self) -> Option<usize> {
        None
    }
}

impl Supply for &[u8] {
    #[inline]
    fn take(&mut self, len: usize) -> Result<&[u8], Halt> {
        self.split_off(..len).ok_or(Halt)
    }

    fn peek(&mut self) -> Result<&[u8], Halt> {
        if self.is_empty() { Err(Halt) } else { Ok(self) }
    }
}
