//! Brings a value without a schema from one of the three rule sets into a canonical one.
//!
//! Lengths are all rewritten. Under universal tags, so are booleans, unused bits, segments and the order of a SET. What
//! takes a schema to see stays as it is: defaults, trailing named bits, and strings under implicit tags.

use super::sink::Sink;
use crate::header::{BOOLEAN, Header, SET, encoded_len, first_tag};
use crate::segments::{Segmenting, Segments, clear_unused_bits};
use asn1_core::Rules;
use asn1_core::sort::{Order, by_octets};

/// Calls `next` until it returns false, and has what it writes come out in that order.
pub fn in_order<S: Sink>(sink: &mut S, mut next: impl FnMut(&mut S) -> bool) {
    let reverse =
        |sink: &mut S, mark| sink.since(mark).filter(|_| S::IS_BACKWARD).into_iter().for_each(<[u8]>::reverse);
    let (start, mut mark) = (sink.mark(), sink.mark());
    while next(sink) {
        reverse(sink, mark);
        mark = sink.mark();
    }
    reverse(sink, start);
}

/// Converts and passes the valid encoding that `input` starts with.
#[inline(never)]
pub fn encoding<S: Sink>(sink: &mut S, input: &mut &[u8]) {
    let whole = *input;
    let Ok(Header { tag, is_constructed, len }) = Header::read(input, Rules::Ber) else { return *input = &[] };
    let segmenting = Segmenting::of_tag(tag);
    if is_constructed && segmenting == Segmenting::Never {
        return constructed(sink, input, Header { tag, is_constructed, len });
    }
    let len = len.unwrap_or_else(|| encoded_len(whole).saturating_sub(whole.len() - input.len()));
    match (input.split_off(..len).unwrap_or_default(), segmenting) {
        (rest, _) if is_constructed => {
            let segments = Segments { rest, segmenting };
            let unused = (segmenting == Segmenting::Bits).then(|| segments.unused_bits());
            sink.filled(tag, unused, segments.len(), &mut |room| segments.copy_to(room));
        }
        ([unused, octets @ ..], Segmenting::Bits) => sink.filled(tag, Some(*unused), octets.len(), &mut |room| {
            room.copy_from_slice(octets);
            clear_unused_bits(room, *unused);
        }),
        (octets, Segmenting::Octets) => sink.string(tag, None, octets),
        ([1..=0xff], _) if tag == BOOLEAN => sink.octet(tag, 0xff),
        (contents, _) => sink.long_primitive(tag, contents),
    }
}

fn constructed<S: Sink>(sink: &mut S, input: &mut &[u8], Header { tag, len, .. }: Header) {
    let mut contents = len.map_or(*input, |len| input.split_off(..len).unwrap_or_default());
    let mark = sink.open(&[tag]);
    let held = (tag == SET).then(|| sink.hold());
    in_order(sink, |sink| {
        let has_more = !matches!(contents, [] | [0, ..]);
        if has_more {
            encoding(sink, &mut contents);
        }
        has_more
    });
    if let Some(held) = held {
        sink.since(held).into_iter().for_each(sort_set);
        sink.release();
    }
    sink.close(&[tag], mark);
    if len.is_none() {
        *input = contents.get(2..).unwrap_or_default();
    }
}

/// A SET goes by tags and a SET OF by octets. Without a schema, either order is left alone.
fn sort_set(encodings: &mut [u8]) {
    if !(Order { len: &encoded_len, precedes: &by_octets }).is_sorted(encodings) {
        Order { len: &encoded_len, precedes: &|a, b| (first_tag(a), a) < (first_tag(b), b) }.sort(encodings);
    }
}
