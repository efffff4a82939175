//! What differs between writing definite and indefinite lengths.

use crate::header::short_identifier;
use asn1_core::codec::Writes;
use asn1_core::codec::order::Order;
use asn1_core::output::copy;
use asn1_core::schema::Tag;

pub trait Sink {
    type Family: Writes;
    type Order: Order;
    /// Whether what is written later comes earlier in the encoding.
    const IS_BACKWARD: bool;

    /// How much has been written. It stays valid only under a hold, or when writing backward.
    fn mark(&self) -> usize;
    /// Keeps what follows at hand until `release`, and returns its mark.
    fn hold(&mut self) -> usize;
    fn release(&mut self);
    /// What was written since `mark`, unless only counting.
    fn since(&mut self, mark: usize) -> Option<&mut [u8]>;

    /// Begins constructed encodings, one inside the other.
    fn open(&mut self, tags: &[Tag]) -> usize;
    fn close(&mut self, tags: &[Tag], mark: usize);

    fn verbatim(&mut self, octets: &[u8]);

    /// Writes a primitive encoding of `len` contents octets from `fill`, if it has a header of two octets, there is room
    /// for it, and `fill` returns true. Tells whether it did.
    fn try_short(&mut self, tag: Tag, len: usize, fill: impl FnOnce(&mut [u8]) -> bool) -> bool;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn primitive(&mut self, tag: Tag, contents: &[u8]) {
        if !self.try_short(
            tag,
            contents.len(),
            #[cfg_attr(not(debug_assertions), inline(always))]
            |room| {
                copy(room, contents);
                true
            },
        ) {
            core::hint::cold_path();
            self.long_primitive(tag, contents);
        }
    }

    /// `primitive`, out of line.
    fn long_primitive(&mut self, tag: Tag, contents: &[u8]);
    fn octet(&mut self, tag: Tag, contents: u8);
    fn integer(&mut self, tag: Tag, value: i64);
    /// A string, in segments if the rules ask for them. A bit string has a count of `unused` bits.
    fn string(&mut self, tag: Tag, unused: Option<u8>, octets: &[u8]);
    /// The same, with `len` octets that `fill` provides.
    fn filled(&mut self, tag: Tag, unused: Option<u8>, len: usize, fill: &mut dyn FnMut(&mut [u8]));
}

/// Fills a window of two octets and the contents, as `Sink::try_short` describes.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn fill_short(window: Option<&mut [u8]>, tag: Tag, fill: impl FnOnce(&mut [u8]) -> bool) -> bool {
    let (Some(identifier), Some((header, room))) =
        (short_identifier(tag), window.and_then(<[u8]>::split_first_chunk_mut))
    else {
        return false;
    };
    *header = [identifier, room.len() as u8];
    fill(room)
}

/// The fewest octets of two's complement that hold `value`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn integer_len(value: i64) -> usize {
    (((value ^ value >> 63) as u64) << 1 | 1).ilog2() as usize / 8 + 1
}
