//! Lengths, tags and numbers.

use super::Writer;
use crate::frame;
use asn1_core::inline::Inline;
use asn1_core::output::copy;
use asn1_core::schema::Tag;

/// The fewest octets that hold an unsigned number, and one for zero.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn octets_in(value: u64) -> usize {
    (value | 1).ilog2() as usize / 8 + 1
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn signed_octets_in(value: i64) -> usize {
    octets_in(((value ^ value >> 63) as u64) << 1)
}

/// 8.6.
fn length_determinant(len: usize) -> Inline<9> {
    let (mut determinant, count) = (Inline::EMPTY, octets_in(len as u64));
    if len >= 0x80 {
        determinant.push(&[0x80 | count as u8]);
    }
    determinant.push(&(len as u64).to_be_bytes()[8 - count..]);
    determinant
}

/// 8.7.
fn tag_octets(tag: Tag) -> Inline<6> {
    let (mut octets, number) = (Inline::EMPTY, tag.number());
    octets.push(&[tag.class_bits() | number.min(63) as u8]);
    if number >= 63 {
        for group in (0..=number.ilog2() / 7).rev() {
            octets.push(&[(number >> (7 * group)) as u8 & 0x7f | if group > 0 { 0x80 } else { 0 }]);
        }
    }
    octets
}

impl Writer<'_, '_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn word(&mut self, octets: usize, value: u64) {
        match octets {
            1 => self.out.put_array([value as u8]),
            2 => self.out.put_array((value as u16).to_be_bytes()),
            4 => self.out.put_array((value as u32).to_be_bytes()),
            _ => self.out.put_array(value.to_be_bytes()),
        }
    }

    /// `lead` plus the count, then the last `count` octets of `value`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn counted(&mut self, lead: u8, count: usize, value: u64) {
        let (first, rest) = (lead | count as u8, (value << (64 - 8 * count)).to_be_bytes());
        let start = self.out.mark();
        match self.out.window(9) {
            Some([head, tail @ ..]) => {
                *head = first;
                tail.copy_from_slice(&rest);
                self.out.move_to(start + 1 + count);
            }
            _ => self.counted_at_the_end(first, count, rest),
        }
    }

    #[cold]
    fn counted_at_the_end(&mut self, first: u8, count: usize, rest: [u8; 8]) {
        self.out.spill(&[first]);
        self.out.spill(&rest[..count]);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn variable_unsigned(&mut self, value: u64) {
        self.counted(0, octets_in(value), value);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn variable_signed(&mut self, value: i64) {
        self.counted(0, signed_octets_in(value), value as u64);
    }

    /// 17.2.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn quantity(&mut self, count: usize) {
        if count <= 0xff { self.out.put_array([1, count as u8]) } else { self.long_quantity(count) }
    }

    #[cold]
    fn long_quantity(&mut self, count: usize) {
        self.variable_unsigned(count as u64);
    }

    /// 11.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn enumeration(&mut self, number: i64) {
        match number {
            0..0x80 => self.out.put_array([number as u8]),
            _ => self.long_enumeration(number),
        }
    }

    #[cold]
    fn long_enumeration(&mut self, number: i64) {
        self.counted(0x80, signed_octets_in(number), number as u64);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn length(&mut self, len: usize) {
        if len < 0x80 { self.out.put_array([len as u8]) } else { self.long_length(len) }
    }

    #[cold]
    fn long_length(&mut self, len: usize) {
        self.counted(0x80, octets_in(len as u64), len as u64);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn prefixed(&mut self, octets: &[u8]) {
        let start = self.out.mark();
        if octets.len() < 0x80
            && let Some([len, contents @ ..]) = self.out.window(1 + octets.len())
        {
            *len = octets.len() as u8;
            copy(contents, octets);
            return self.out.move_to(start + 1 + octets.len());
        }
        self.long_prefixed(octets);
    }

    #[cold]
    pub(crate) fn long_prefixed(&mut self, octets: &[u8]) {
        self.length(octets.len());
        self.out.put(octets);
    }

    #[inline]
    pub(super) fn zeros(&mut self, count: usize) {
        if count > 0 {
            self.out.reserve(count).into_iter().for_each(|room| room.fill(0));
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn tag(&mut self, tag: Tag) {
        match tag.number() {
            number @ ..63 => self.out.put_array([tag.class_bits() | number as u8]),
            _ => self.out.spill(tag_octets(tag).as_bytes()),
        }
    }

    /// Leaves one octet open for a length or tag that is known only later, and returns its place.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn gap(&mut self) -> usize {
        let mark = self.out.mark();
        self.out.put_array([0]);
        mark
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn fill_length(&mut self, gap: usize) {
        let len = self.out.mark().wrapping_sub(gap).wrapping_sub(1);
        match self.out.since(gap) {
            Some([first, ..]) if len < 0x80 => *first = len as u8,
            _ => self.fill_long_length(gap, len),
        }
    }

    #[cold]
    fn fill_long_length(&mut self, gap: usize, len: usize) {
        self.out.fill_gap(gap, length_determinant(len).as_bytes());
    }

    #[inline(never)]
    pub(super) fn fill_tag(&mut self, gap: usize) {
        self.out.fill_gap(gap, tag_octets(self.last_tag).as_bytes());
    }

    /// `kept` is the tag, length and value, as they were received.
    #[cold]
    pub(super) fn unknown_alternative(&mut self, mut kept: &[u8]) {
        if let (Ok(tag), Ok(_)) = (frame::tag(&mut kept), frame::length(&mut kept)) {
            self.tag(tag);
            self.long_prefixed(kept);
            self.last_tag = tag;
        }
    }
}
