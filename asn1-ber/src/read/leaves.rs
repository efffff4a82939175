//! Primitive encodings.

use super::Reader;
use crate::header::short_identifier;
use asn1_core::codec::Decoder;
use asn1_core::error::{Measure, Outcome};
use asn1_core::schema::{Blame, Constraint, Tag};
use asn1_core::types::{bound_of, shortest};

impl<'de> Reader<'de, '_> {
    /// The contents of an encoding that is always primitive.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn primitive(&mut self, tag: Tag) -> Outcome<&'de [u8]> {
        match self.short(short_identifier(tag), 0x80) {
            Some((contents, rest)) => {
                self.input = rest;
                Ok(contents)
            }
            None => self.any_primitive(tag),
        }
    }

    #[cold]
    fn any_primitive(&mut self, tag: Tag) -> Outcome<&'de [u8]> {
        if self.identifier(tag)? {
            return Err(self
                .trail()
                .malformed("this encoding is constructed, but its type is primitive (X.690 8.1.2.5)"));
        }
        let len = self.length(false)?;
        self.take(len.unwrap_or(0))
    }

    /// The one contents octet, if the encoding is in its usual form.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn single_octet(&self, tag: Tag) -> Option<(u8, &'de [u8])> {
        match self.input {
            [first, len, octet, rest @ ..] if [*first, *len] == [short_identifier(tag)?, 1] => Some((*octet, rest)),
            _ => None,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn read_boolean(&mut self, tag: Tag) -> Outcome<bool> {
        match self.single_octet(tag) {
            Some((octet, rest)) if octet.wrapping_add(1) <= 1 => {
                self.input = rest;
                Ok(octet != 0)
            }
            _ => {
                let contents = self.any_primitive(tag)?;
                self.boolean_contents(contents)
            }
        }
    }

    #[inline(never)]
    pub(super) fn boolean_contents(&mut self, contents: &[u8]) -> Outcome<bool> {
        match contents {
            [1..=0xfe] if self.is_canonical() => Err(self.trail().non_canonical("TRUE is the octet FF (X.690 11.1)")),
            [octet] => Ok(*octet != 0),
            _ => Err(self.trail().malformed("a BOOLEAN has one contents octet (X.690 8.2.1)")),
        }
    }

    /// An integer of up to eight octets in its usual form; otherwise nothing is passed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn short_integer(&mut self, tag: Tag) -> Option<i64> {
        let [first, len @ 1..=8, tail @ ..] = self.input else { return None };
        let rest = tail.get(usize::from(*len)..).filter(|_| Some(*first) == short_identifier(tag))?;
        let word = match tail.first_chunk() {
            Some(word) => i64::from_be_bytes(*word),
            None => short_word(tail),
        };
        // 8.3.2: the first nine bits are not all alike.
        if ((word >> 55) as u64).wrapping_add(1) <= 1 && *len > 1 {
            return None;
        }
        self.input = rest;
        Some(word >> (64 - 8 * u32::from(*len)))
    }

    #[cold]
    pub(super) fn integer_contents(&mut self, tag: Tag) -> Outcome<&'de [u8]> {
        let contents = self.primitive(tag)?;
        if contents.is_empty() || shortest(contents).len() != contents.len() {
            return Err(self
                .trail()
                .malformed("an integer has the fewest octets that hold it, and at least one (X.690 8.3)"));
        }
        Ok(contents)
    }

    /// As an `i64` or `u64`.
    #[cold]
    pub(super) fn any_integer<N: TryFrom<i128>>(&mut self, tag: Tag, blame: Blame) -> Outcome<N> {
        let value = bound_of(self.integer_contents(tag)?, true);
        N::try_from(value.saturate()).map_err(|_| self.trail().misfit(Measure::Value, value, blame))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn item_number(&mut self, tag: Tag) -> Outcome<i64> {
        match self.single_octet(tag) {
            Some((octet, rest)) => {
                self.input = rest;
                Ok((octet as i8).into())
            }
            None => self.any_integer(tag, Constraint::ANY.sources),
        }
    }
}

/// Fewer than eight octets at the top of a word.
#[cfg_attr(not(debug_assertions), inline(always))]
fn short_word(octets: &[u8]) -> i64 {
    let gap = 8 * (8 - octets.len() as u32 % 8) % 64;
    match (octets.first_chunk(), octets.last_chunk()) {
        (Some(head), Some(tail)) => {
            i64::from(i32::from_be_bytes(*head)) << 32 | i64::from(u32::from_be_bytes(*tail)) << gap
        }
        _ => octets.iter().fold(0, |word, &octet| word << 8 | i64::from(octet)) << gap,
    }
}
