//! Headers, and entering and leaving constructed encodings.

use super::Reader;
use crate::header::{self, CONSTRUCTED, END_OF_CONTENTS, short_identifier};
use asn1_core::ErrorKind;
use asn1_core::codec::Decoder;
use asn1_core::error::{Detail, Failed, Outcome, Position};
use asn1_core::schema::{Outer, Tag};

/// How to leave any number of tags around one value. An explicit tag holds exactly one encoding, so on meeting a definite
/// length all that must follow it is checked at once, and a frame need not grow.
#[derive(Clone, Copy)]
pub struct Frame<'de> {
    /// What follows the outermost tag. Unknown, and empty, while all lengths so far are indefinite.
    after: &'de [u8],
    /// The indefinite lengths since the last definite one, and `UNBOUNDED` if there is no definite one.
    pending: u8,
}

const UNBOUNDED: u8 = 0x80;

impl Frame<'_> {
    pub const NONE: Self = Self { after: &[], pending: UNBOUNDED };
}

impl<'de> Reader<'de, '_> {
    /// Whether the present constructed encoding has no further part. `leave_frame` checks that it ends rightly.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn is_at_end(&self) -> bool {
        matches!(self.input, [] | [0, ..])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn peek_tag(&mut self) -> Outcome<Tag> {
        match self.input {
            [first @ 1..=0xff, ..] if first & 31 != 31 => Ok(Tag::from_wire(*first, u32::from(first & 31))),
            _ => self.peek_any_tag(),
        }
    }

    #[cold]
    fn peek_any_tag(&mut self) -> Outcome<Tag> {
        match header::identifier(&mut { self.input }) {
            Ok((END_OF_CONTENTS, _)) => Err(self.trail().malformed(header::STRAY_END)),
            Ok((tag, _)) => Ok(tag),
            Err(defect) => Err(defect.report(self.trail())),
        }
    }

    /// Whether the next encoding has one of these tags.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next_is(&mut self, outer: Outer) -> Outcome<bool> {
        if let Outer::Tag(tag) = outer
            && let Some(identifier) = short_identifier(tag)
        {
            return Ok(matches!(self.input, [first, ..] if first & !CONSTRUCTED == identifier));
        }
        Ok(!self.is_at_end() && outer.contains(self.peek_tag()?))
    }

    /// Passes an identifier with this tag, and tells whether it is constructed.
    #[inline]
    pub(super) fn identifier(&mut self, tag: Tag) -> Outcome<bool> {
        match header::identifier(&mut self.input) {
            Ok((found, is_constructed)) if found == tag => Ok(is_constructed),
            Ok((found, _)) => {
                Err(self.trail().detailed(ErrorKind::Mismatch, Detail::Tag { found, expected: Some(tag) }))
            }
            Err(defect) => Err(defect.report(self.trail())),
        }
    }

    #[inline]
    pub(super) fn length(&mut self, is_constructed: bool) -> Outcome<Option<usize>> {
        header::length(&mut self.input, is_constructed, self.rules).map_err(|defect| defect.report(self.trail()))
    }

    #[inline]
    pub(super) fn take(&mut self, len: usize) -> Outcome<&'de [u8]> {
        self.input.split_off(..len).ok_or_else(|| self.trail().incomplete())
    }

    /// The contents and the rest, if the input has this identifier and a length in the short form below `bound`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn short(&self, identifier: Option<u8>, bound: u8) -> Option<(&'de [u8], &'de [u8])> {
        match self.input {
            [first, len, rest @ ..] if *first == identifier? && *len < bound => {
                rest.split_at_checked(usize::from(*len))
            }
            _ => None,
        }
    }

    /// The same for the shortest long form in one or two octets.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn medium(&self, identifier: Option<u8>) -> Option<(&'de [u8], &'de [u8])> {
        let (len, rest) = match self.input {
            [_, 0x82, high @ 1..=0xff, low, rest @ ..] => (u16::from_be_bytes([*high, *low]), rest),
            [_, 0x81, len @ 0x80..=0xff, rest @ ..] => (u16::from(*len), rest),
            _ => return None,
        };
        rest.split_at_checked(len.into()).filter(|_| self.input.first().copied() == identifier)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn enter_outermost(&mut self, tag: Tag) -> Outcome<Frame<'de>> {
        match self.short(short_identifier(tag).map(|first| first | CONSTRUCTED), self.short_constructed) {
            Some((contents, after)) => {
                self.input = contents;
                Ok(Frame { after, pending: 0 })
            }
            None => self.enter_long(tag),
        }
    }

    #[cold]
    fn enter_long(&mut self, tag: Tag) -> Outcome<Frame<'de>> {
        match self.medium(short_identifier(tag).map(|first| first | CONSTRUCTED)) {
            Some((contents, after)) if self.short_constructed != 0 => {
                self.input = contents;
                Ok(Frame { after, pending: 0 })
            }
            _ => self.enter_any(tag, Frame::NONE),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn enter_inner(&mut self, tag: Tag, frame: Frame<'de>) -> Outcome<Frame<'de>> {
        match self.short(short_identifier(tag).map(|first| first | CONSTRUCTED), self.short_constructed) {
            Some((contents, [])) if frame.pending == 0 => {
                self.input = contents;
                Ok(frame)
            }
            _ => self.enter_any(tag, frame),
        }
    }

    #[cold]
    fn enter_any(&mut self, tag: Tag, frame: Frame<'de>) -> Outcome<Frame<'de>> {
        if !self.identifier(tag)? {
            return Err(self
                .trail()
                .malformed("this encoding is primitive, but its type is constructed (X.690 8.1.2.5)"));
        }
        let len = self.length(true)?;
        self.enter_contents_of(len, frame)
    }

    /// Enters the contents that follow a header, inside `frame`.
    pub(super) fn enter_contents_of(&mut self, len: Option<usize>, frame: Frame<'de>) -> Outcome<Frame<'de>> {
        let Some(len) = len else {
            self.has_met_indefinite_length = true;
            return Ok(Frame { pending: frame.pending + 1, ..frame });
        };
        let contents = self.take(len)?;
        self.leave_any(frame)?;
        Ok(Frame { after: core::mem::replace(&mut self.input, contents), pending: 0 })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn leave_frame(&mut self, frame: Frame<'de>) -> Outcome<()> {
        if frame.pending == 0 && self.input.is_empty() {
            self.input = frame.after;
            return Ok(());
        }
        self.leave_parts(frame.after, frame.pending)
    }

    /// Takes the frame in registers.
    #[cold]
    fn leave_parts(&mut self, after: &'de [u8], pending: u8) -> Outcome<()> {
        self.leave_any(Frame { after, pending })
    }

    #[inline]
    fn leave_any(&mut self, frame: Frame<'de>) -> Outcome<()> {
        for _ in 0..frame.pending & !UNBOUNDED {
            match self.input {
                [0, 0, rest @ ..] => self.input = rest,
                [] | [0] => return Err(self.trail().incomplete()),
                _ => return Err(self.surplus()),
            }
        }
        if frame.pending & UNBOUNDED == 0 {
            if !self.input.is_empty() {
                return Err(self.surplus());
            }
            self.input = frame.after;
        }
        Ok(())
    }

    /// For an encoding where a constructed one should end.
    #[cold]
    pub(super) fn surplus(&mut self) -> Failed {
        let failed = match self.peek_any_tag() {
            Ok(found) => self.trail().detailed(ErrorKind::UnknownComponent, Detail::Tag { found, expected: None }),
            Err(failed) => failed,
        };
        let position = Position::of(self.input);
        self.trail().at(failed, position)
    }
}
