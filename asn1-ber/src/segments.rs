//! Strings in segments (8.6.4, 8.7.3, 9.2).

use crate::header::{BIT_STRING, END_OF_CONTENTS, Header, OCTET_STRING};
use asn1_core::Rules;
use asn1_core::schema::{Kind, Tag};

/// The contents octets of each CER segment but the last.
pub const CER_SEGMENT: usize = 1000;

/// Whether a type has the constructed form too, and with which segments.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Segmenting {
    Never,
    Octets,
    /// Each segment starts with its count of unused bits.
    Bits,
}

impl Segmenting {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn of(kind: Kind) -> Self {
        match kind {
            Kind::BitString => Self::Bits,
            Kind::OctetString | Kind::Legacy(_) | Kind::Text(_) | Kind::UtcTime | Kind::GeneralizedTime => Self::Octets,
            _ => Self::Never,
        }
    }

    /// For a value without a schema, where only a universal tag tells the type.
    #[inline]
    pub const fn of_tag(tag: Tag) -> Self {
        match tag.rank() {
            3 => Self::Bits,
            4 | 7 | 12 | 18..=28 | 30 => Self::Octets,
            _ => Self::Never,
        }
    }

    pub const fn tag(self) -> Tag {
        if matches!(self, Self::Bits) { BIT_STRING } else { OCTET_STRING }
    }

    /// The octets at the start of each segment that are not part of the value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn lead(self) -> usize {
        matches!(self, Self::Bits) as usize
    }
}

/// The segments of a constructed string that has been validated.
#[derive(Clone, Copy)]
pub struct Segments<'a> {
    /// The contents, with nested headers and ends-of-contents.
    pub rest: &'a [u8],
    pub segmenting: Segmenting,
}

impl<'a> Segments<'a> {
    /// The contents of each primitive segment.
    fn contents(mut self) -> impl Iterator<Item = &'a [u8]> + Clone {
        core::iter::from_fn(move || {
            loop {
                let header = Header::read(&mut self.rest, Rules::Ber).ok()?;
                if !header.is_constructed && header.tag != END_OF_CONTENTS {
                    return self.rest.split_off(..header.len?);
                }
            }
        })
    }

    /// The value, in pieces.
    pub fn pieces(self) -> impl Iterator<Item = &'a [u8]> + Clone {
        self.contents().filter_map(move |contents| contents.get(self.segmenting.lead()..))
    }

    pub fn len(self) -> usize {
        self.pieces().map(<[u8]>::len).sum()
    }

    pub fn unused_bits(self) -> u8 {
        let last = self.contents().last().filter(|_| self.segmenting == Segmenting::Bits);
        last.and_then(<[u8]>::first).copied().unwrap_or(0)
    }

    /// `room` has the value's length. Unused bits become zero.
    pub fn copy_to(self, room: &mut [u8]) {
        let mut rest = &mut *room;
        for piece in self.pieces() {
            rest.split_off_mut(..piece.len()).into_iter().for_each(|place| place.copy_from_slice(piece));
        }
        clear_unused_bits(room, self.unused_bits());
    }
}

pub fn clear_unused_bits(octets: &mut [u8], unused: u8) {
    octets.last_mut().into_iter().for_each(|last| *last &= 0xff << (unused & 7));
}
