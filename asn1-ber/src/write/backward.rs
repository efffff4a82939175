//! Definite lengths, written back to front: contents come before their header, so nothing is measured twice.

use super::sink::{Sink, fill_short, integer_len};
use crate::header::{CONSTRUCTED, Header, short_identifier};
use asn1_core::output::{Overflow, Written, copy};
use asn1_core::schema::Tag;

pub struct Backward<'a> {
    buffer: &'a mut [u8],
    /// The octets before the encoding so far. It wraps below zero when only counting.
    free: usize,
    overflow: Overflow<'a>,
}

impl<'a> Backward<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(buffer: &'a mut [u8], overflow: Overflow<'a>) -> Self {
        Self { free: buffer.len(), buffer, overflow }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish(self) -> Written<'a> {
        Written { start: self.free, len: self.mark(), buffer: self.buffer }
    }

    /// The `len` octets before the encoding so far, if they are at hand, without passing them. Callers read `free`
    /// before they fill it, as the compiler would load it again after any write.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn window(&mut self, len: usize) -> Option<&mut [u8]> {
        self.buffer.get_mut(self.free.checked_sub(len)?..self.free)
    }

    /// Passes the `len` octets before the encoding so far and returns them to be filled, unless only counting.
    fn reserve(&mut self, len: usize) -> Option<&mut [u8]> {
        let used = self.mark();
        if self.window(len).is_none()
            && let Some(larger) = self.overflow.larger(used, len)
        {
            let free = larger.len() - used;
            larger[free..].copy_from_slice(self.buffer.get(self.free..)?);
            (self.buffer, self.free) = (larger, free);
        }
        // Far beyond any memory, yet short of wrapping round.
        let len = len.min((usize::MAX >> 1).saturating_sub(used));
        self.free = self.free.wrapping_sub(len);
        self.buffer.get_mut(self.free..)?.get_mut(..len)
    }

    #[cold]
    fn spill(&mut self, octets: &[u8]) {
        self.reserve(octets.len()).into_iter().for_each(|room| room.copy_from_slice(octets));
    }

    /// Writes `octets` if they fit, and tells whether they did.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn try_array<const N: usize>(&mut self, octets: [u8; N]) -> bool {
        let end = self.free;
        let Some(window) = self.window(N) else { return false };
        window.copy_from_slice(&octets);
        self.free = end - N;
        true
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn header(&mut self, tag: Tag, form: u8, len: usize) {
        match short_identifier(tag) {
            Some(first) if len < 0x80 && self.try_array([first | form, len as u8]) => {}
            Some(first) => self.medium_header(first | form, len),
            None => self.long_header(tag, form, len),
        }
    }

    /// For an identifier of one octet. Lengths of two or three octets are common.
    #[cold]
    fn medium_header(&mut self, identifier: u8, len: usize) {
        match len {
            0x80..=0xff if self.try_array([identifier, 0x81, len as u8]) => {}
            0x100..=0xffff if self.try_array([identifier, 0x82, (len >> 8) as u8, len as u8]) => {}
            _ => self.long_header(Tag::from_wire(identifier, (identifier & 31).into()), identifier & CONSTRUCTED, len),
        }
    }

    #[cold]
    #[inline(never)]
    fn long_header(&mut self, tag: Tag, form: u8, len: usize) {
        self.spill(Header { tag, is_constructed: form == CONSTRUCTED, len: Some(len) }.octets().as_bytes());
    }

    #[cold]
    fn integer_anywhere(&mut self, tag: Tag, value: i64) {
        self.long_primitive(tag, &value.to_be_bytes()[8 - integer_len(value)..]);
    }
}

impl Sink for Backward<'_> {
    type Family = super::Definite;
    type Order = asn1_core::codec::order::ByTagBackward;
    const IS_BACKWARD: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mark(&self) -> usize {
        self.buffer.len().wrapping_sub(self.free)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn hold(&mut self) -> usize {
        self.mark()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn release(&mut self) {}

    #[inline]
    fn since(&mut self, mark: usize) -> Option<&mut [u8]> {
        let end = self.buffer.len().checked_sub(mark)?;
        self.buffer.get_mut(self.free..end)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open(&mut self, _: &[Tag]) -> usize {
        self.mark()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn close(&mut self, tags: &[Tag], mark: usize) {
        let [outer @ .., innermost] = tags else { return };
        self.header(*innermost, CONSTRUCTED, self.mark().wrapping_sub(mark));
        for tag in outer.iter().rev() {
            self.header(*tag, CONSTRUCTED, self.mark().wrapping_sub(mark));
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn verbatim(&mut self, octets: &[u8]) {
        let end = self.free;
        match self.window(octets.len()) {
            Some(window) => {
                copy(window, octets);
                self.free = end - octets.len();
            }
            None => self.spill(octets),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn try_short(&mut self, tag: Tag, len: usize, fill: impl FnOnce(&mut [u8]) -> bool) -> bool {
        let end = self.free;
        let is_written = len < 0x80 && fill_short(self.window(2 + len), tag, fill);
        if is_written {
            self.free = end - 2 - len;
        }
        is_written
    }

    #[inline(never)]
    fn long_primitive(&mut self, tag: Tag, contents: &[u8]) {
        self.verbatim(contents);
        self.header(tag, 0, contents.len());
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn octet(&mut self, tag: Tag, contents: u8) {
        if !short_identifier(tag).is_some_and(|identifier| self.try_array([identifier, 1, contents])) {
            self.integer_anywhere(tag, (contents as i8).into());
        }
    }

    /// All eight octets go out, and the header covers or precedes those that do not count.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn integer(&mut self, tag: Tag, value: i64) {
        let (end, len) = (self.free, integer_len(value));
        match (short_identifier(tag), self.window(10)) {
            (Some(identifier), Some(window)) => {
                window[2..].copy_from_slice(&value.to_be_bytes());
                window[8 - len..][..2].copy_from_slice(&[identifier, len as u8]);
                self.free = end - 2 - len;
            }
            _ => self.integer_anywhere(tag, value),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn string(&mut self, tag: Tag, unused: Option<u8>, octets: &[u8]) {
        let Some(unused) = unused else { return self.primitive(tag, octets) };
        self.verbatim(octets);
        self.verbatim(&[unused]);
        self.header(tag, 0, octets.len() + 1);
    }

    fn filled(&mut self, tag: Tag, unused: Option<u8>, len: usize, fill: &mut dyn FnMut(&mut [u8])) {
        self.reserve(len).into_iter().for_each(fill);
        self.spill(unused.as_slice());
        self.long_header(tag, 0, len + unused.as_slice().len());
    }
}
