//! Strings, whole or in segments.

use super::{Frame, Reader};
use crate::header::short_identifier;
use crate::segments::{CER_SEGMENT, Segmenting, Segments, clear_unused_bits};
use asn1_core::codec::{Decoder, OctetStore, TextStore};
use asn1_core::error::Outcome;
use asn1_core::schema::{Blame, Tag, Type};
use asn1_core::{Rules, text};

pub enum Contents<'de> {
    Whole(&'de [u8]),
    Segmented(Segments<'de>),
}

const CER_SEGMENTS: &str = "CER cuts just the strings of over 1000 octets, into primitive segments of 1000 (X.690 9.2)";

/// What a run of segments has held so far.
#[derive(Default)]
struct Tally {
    count: usize,
    last_len: usize,
    has_unused_bits: bool,
}

impl<'de> Reader<'de, '_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn string(&mut self, tag: Tag, segmenting: Segmenting) -> Outcome<Contents<'de>> {
        match self.short(short_identifier(tag), 0x80) {
            Some((contents, rest)) => {
                self.input = rest;
                Ok(Contents::Whole(contents))
            }
            None => self.any_string(tag, segmenting),
        }
    }

    #[cold]
    fn any_string(&mut self, tag: Tag, segmenting: Segmenting) -> Outcome<Contents<'de>> {
        if let Some((contents, rest)) = self.medium(short_identifier(tag)).filter(|_| self.rules != Rules::Cer) {
            self.input = rest;
            return Ok(Contents::Whole(contents));
        }
        if segmenting == Segmenting::Never {
            return self.primitive(tag).map(Contents::Whole);
        }
        let is_constructed = self.identifier(tag)?;
        self.string_after_identifier(is_constructed, segmenting)
    }

    pub(super) fn string_after_identifier(
        &mut self,
        is_constructed: bool,
        segmenting: Segmenting,
    ) -> Outcome<Contents<'de>> {
        if is_constructed && self.rules == Rules::Der {
            return Err(self.trail().non_canonical("in DER a string is primitive (X.690 10.2)"));
        }
        let len = self.length(is_constructed)?;
        if let (false, Some(len)) = (is_constructed, len) {
            if len > CER_SEGMENT && self.rules == Rules::Cer {
                return Err(self.trail().non_canonical(CER_SEGMENTS));
            }
            return self.take(len).map(Contents::Whole);
        }
        let (start, mut tally) = (self.input, Tally::default());
        self.segments(len, segmenting, &mut tally)?;
        if self.rules == Rules::Cer && (tally.count < 2 || tally.last_len <= segmenting.lead()) {
            return Err(self.trail().non_canonical(CER_SEGMENTS));
        }
        Ok(Contents::Segmented(Segments { rest: self.position().since(start), segmenting }))
    }

    /// Validates and passes the contents of a constructed string.
    fn segments(&mut self, len: Option<usize>, segmenting: Segmenting, tally: &mut Tally) -> Outcome<()> {
        self.context.descend()?;
        let frame = self.enter_contents_of(len, Frame::NONE)?;
        while !self.is_at_end() {
            let start = self.position();
            self.segment(segmenting, tally).map_err(|failed| self.trail().at(failed, start))?;
        }
        self.context.ascend();
        self.leave_frame(frame)
    }

    fn segment(&mut self, segmenting: Segmenting, tally: &mut Tally) -> Outcome<()> {
        let is_constructed = self.identifier(segmenting.tag())?;
        let len = self.length(is_constructed)?;
        let is_regular =
            len.is_some_and(|len| len <= CER_SEGMENT) && (tally.count == 0 || tally.last_len == CER_SEGMENT);
        if self.rules == Rules::Cer && !is_regular {
            return Err(self.trail().non_canonical(CER_SEGMENTS));
        }
        let (false, Some(len)) = (is_constructed, len) else { return self.segments(len, segmenting, tally) };
        let contents = self.take(len)?;
        if segmenting == Segmenting::Bits {
            if tally.has_unused_bits {
                return Err(self.trail().malformed("only the last segment has unused bits (X.690 8.6.4)"));
            }
            tally.has_unused_bits = self.bit_contents(contents)?.1 != 0;
        }
        (tally.count, tally.last_len) = (tally.count + 1, len);
        Ok(())
    }

    /// The octets and the number of unused bits of a primitive bit string.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn bit_contents(&mut self, contents: &'de [u8]) -> Outcome<(&'de [u8], u8)> {
        match contents {
            [0, octets @ ..] => Ok((octets, 0)),
            [unused @ ..8, .., last] if last & !(0xff << unused) != 0 && self.is_canonical() => {
                Err(self.trail().non_canonical("unused bits are zero (X.690 11.2.1)"))
            }
            [unused @ ..8, octets @ ..] if !octets.is_empty() => Ok((octets, *unused)),
            _ => Err(self.trail().malformed("the count of unused bits is missing or wrong (X.690 8.6.2)")),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn read_bits<B: OctetStore<'de>>(&mut self, tag: Tag, blame: Blame) -> Outcome<(B, u8)> {
        match self.string(tag, Segmenting::Bits)? {
            Contents::Whole(contents) => match self.bit_contents(contents)? {
                (octets @ [.., last], unused) if last & !(0xff << unused) != 0 => {
                    Ok((self.cleared(octets, unused, blame)?, unused))
                }
                (octets, unused) => Ok((B::whole(octets, blame, self.context)?, unused)),
            },
            Contents::Segmented(segments) => Ok((self.join(segments, blame)?, segments.unused_bits())),
        }
    }

    #[cold]
    fn cleared<B: OctetStore<'de>>(&mut self, octets: &[u8], unused: u8, blame: Blame) -> Outcome<B> {
        B::build(octets.len(), blame, self.context, |room| {
            room.copy_from_slice(octets);
            clear_unused_bits(room, unused);
        })
    }

    #[cold]
    pub(super) fn join<B: OctetStore<'de>>(&mut self, segments: Segments<'de>, blame: Blame) -> Outcome<B> {
        B::build(segments.len(), blame, self.context, |room| segments.copy_to(room))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn join_text<S: TextStore<'de>>(&mut self, ty: &'static Type, segments: Segments<'de>) -> Outcome<S> {
        if let Some(width @ 2..) = ty.kind.character_width() {
            return text::narrowed(ty, width, segments.pieces().flatten().copied(), self.context);
        }
        let text: S = self.join_utf8(segments, ty.values.sources)?;
        text::check_slowly(ty, text.as_ref(), self.trail())?;
        Ok(text)
    }

    #[cold]
    fn join_utf8<S: TextStore<'de>>(&mut self, segments: Segments<'de>, blame: Blame) -> Outcome<S> {
        S::build(segments.len(), blame, self.context, |room| segments.copy_to(room))
    }
}
