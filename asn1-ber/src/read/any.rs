//! Values without a schema: open types, and what a newer schema added.

use super::{Contents, Frame, Reader};
use crate::header::{BOOLEAN, END_OF_CONTENTS, STRAY_END};
use crate::segments::Segmenting;
use asn1_core::codec::Decoder;
use asn1_core::error::Outcome;

impl<'de> Reader<'de, '_> {
    /// Passes one encoding and returns it. All headers in it are checked, and under universal tags what the rules say
    /// about the forms of strings and booleans.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn skip(&mut self) -> Outcome<&'de [u8]> {
        // A short primitive other than an end-of-contents, a BOOLEAN or a BIT STRING has nothing more to check.
        if let [first @ 4..=0xff, len @ ..0x80, ..] = self.input
            && first & 0x3f < 31
            && let Some((encoding, rest)) = self.input.split_at_checked(2 + usize::from(*len))
        {
            self.input = rest;
            return Ok(encoding);
        }
        self.skip_any()
    }

    #[cold]
    fn skip_any(&mut self) -> Outcome<&'de [u8]> {
        let (start, position) = (self.input, self.position());
        self.walk().map_err(|failed| self.trail().at(failed, position))?;
        Ok(self.position().since(start))
    }

    fn walk(&mut self) -> Outcome<()> {
        let tag = self.peek_tag()?;
        if tag == END_OF_CONTENTS {
            return Err(self.trail().malformed(STRAY_END));
        }
        let (is_constructed, segmenting) = (self.identifier(tag)?, Segmenting::of_tag(tag));
        if segmenting != Segmenting::Never {
            return match self.string_after_identifier(is_constructed, segmenting)? {
                Contents::Whole(contents) if segmenting == Segmenting::Bits => self.bit_contents(contents).map(drop),
                _ => Ok(()),
            };
        }
        let len = self.length(is_constructed)?;
        if let (false, Some(len)) = (is_constructed, len) {
            let contents = self.take(len)?;
            return if tag == BOOLEAN { self.boolean_contents(contents).map(drop) } else { Ok(()) };
        }
        self.context.descend()?;
        let frame = self.enter_contents_of(len, Frame::NONE)?;
        while !self.is_at_end() {
            self.skip()?;
        }
        self.context.ascend();
        self.leave_frame(frame)
    }
}
