//! CER: indefinite lengths and segments, written front to back so that they can be streamed.

use super::sink::{Sink, fill_short, integer_len};
use crate::header::{CONSTRUCTED, Header, short_identifier};
use crate::segments::{CER_SEGMENT, Segmenting};
use asn1_core::output::{Output, Overflow, Written};
use asn1_core::schema::Tag;

pub struct Forward<'a>(Output<'a>);

/// The header of a segment, or of a string that needs none, with a bit string's first octet.
fn lead(tag: Tag, unused: Option<u8>, len: usize) -> impl AsRef<[u8]> {
    let mut octets = Header { tag, is_constructed: false, len: Some(len + unused.as_slice().len()) }.octets();
    octets.push(unused.as_slice());
    octets
}

/// The lead and the length of each segment of a string of `len` octets (9.2).
fn segments(unused: Option<u8>, len: usize) -> impl Iterator<Item = (impl AsRef<[u8]>, usize)> + Clone {
    let segmenting = if unused.is_some() { Segmenting::Bits } else { Segmenting::Octets };
    let full = CER_SEGMENT - segmenting.lead();
    (0..len).step_by(full).map(move |start| {
        let (own, is_last) = ((len - start).min(full), len - start <= full);
        (lead(segmenting.tag(), unused.map(|unused| if is_last { unused } else { 0 }), own), own)
    })
}

impl<'a> Forward<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(buffer: &'a mut [u8], overflow: Overflow<'a>) -> Self {
        Self(Output::new(buffer, overflow))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish(self) -> Written<'a> {
        self.0.finish()
    }

    #[inline(never)]
    fn any_string(&mut self, tag: Tag, unused: Option<u8>, mut octets: &[u8]) {
        if octets.len() + unused.as_slice().len() <= CER_SEGMENT {
            self.0.put(lead(tag, unused, octets.len()).as_ref());
            return self.0.put(octets);
        }
        self.open(&[tag]);
        for (lead, len) in segments(unused, octets.len()) {
            self.0.put(lead.as_ref());
            self.0.put(octets.split_off(..len).unwrap_or_default());
        }
        self.close(&[tag], 0);
    }
}

impl Sink for Forward<'_> {
    type Family = super::Indefinite;
    type Order = asn1_core::codec::order::ByTag;
    const IS_BACKWARD: bool = false;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mark(&self) -> usize {
        self.0.mark()
    }

    #[inline]
    fn hold(&mut self) -> usize {
        self.0.hold();
        self.0.mark()
    }

    #[inline]
    fn release(&mut self) {
        self.0.release();
    }

    fn since(&mut self, mark: usize) -> Option<&mut [u8]> {
        self.0.since(mark)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open(&mut self, tags: &[Tag]) -> usize {
        for &tag in tags {
            match short_identifier(tag) {
                Some(identifier) => self.0.put_array([identifier | CONSTRUCTED, 0x80]),
                None => self.0.spill(Header { tag, is_constructed: true, len: None }.octets().as_bytes()),
            }
        }
        0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn close(&mut self, tags: &[Tag], _: usize) {
        for _ in tags {
            self.0.put_array([0, 0]);
        }
    }

    #[inline]
    fn verbatim(&mut self, octets: &[u8]) {
        // In pieces, so that a stream's buffer need not grow.
        octets.chunks(CER_SEGMENT).for_each(|piece| self.0.put(piece));
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn try_short(&mut self, tag: Tag, len: usize, fill: impl FnOnce(&mut [u8]) -> bool) -> bool {
        let start = self.0.mark();
        let is_written = len < 0x80 && fill_short(self.0.window(2 + len), tag, fill);
        if is_written {
            self.0.move_to(start + 2 + len);
        }
        is_written
    }

    #[inline(never)]
    fn long_primitive(&mut self, tag: Tag, contents: &[u8]) {
        self.0.put(lead(tag, None, contents.len()).as_ref());
        self.verbatim(contents);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn octet(&mut self, tag: Tag, contents: u8) {
        match short_identifier(tag) {
            Some(identifier) => self.0.put_array([identifier, 1, contents]),
            None => self.long_primitive(tag, &[contents]),
        }
    }

    #[inline]
    fn integer(&mut self, tag: Tag, value: i64) {
        self.primitive(tag, &value.to_be_bytes()[8 - integer_len(value)..]);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn string(&mut self, tag: Tag, unused: Option<u8>, octets: &[u8]) {
        if unused.is_none() && octets.len() < 0x80 {
            self.primitive(tag, octets)
        } else {
            self.any_string(tag, unused, octets)
        }
    }

    /// The string is made at the end of its room, and each segment then moves forward behind its header.
    fn filled(&mut self, tag: Tag, unused: Option<u8>, len: usize, fill: &mut dyn FnMut(&mut [u8])) {
        if len + unused.as_slice().len() <= CER_SEGMENT {
            self.0.put(lead(tag, unused, len).as_ref());
            return self.0.reserve(len).into_iter().for_each(fill);
        }
        self.open(&[tag]);
        let headers: usize = segments(unused, len).map(|(lead, _)| lead.as_ref().len()).sum();
        if let Some(room) = self.0.reserve(headers + len) {
            fill(&mut room[headers..]);
            let (mut to, mut from) = (0, headers);
            for (lead, len) in segments(unused, len) {
                let lead = lead.as_ref();
                room[to..][..lead.len()].copy_from_slice(lead);
                room.copy_within(from..from + len, to + lead.len());
                (to, from) = (to + lead.len() + len, from + len);
            }
        }
        self.close(&[tag], 0);
    }
}
