//! Decoding from a stream.

use super::decoder::{read, scratch};
use crate::codec::{Asn1, Codec, Decode, DecodeOwned, Halt, Reads, Supply};
use crate::error::Detail;
use crate::{Arena, Error, ErrorKind, Limits};
use core::fmt;
use core::marker::PhantomData;
use std::io::{self, Read};
use std::vec::Vec;

/// Reads values one at a time from a stream, in memory bounded by the largest.
///
/// Name it through a module, as `der::Records`. In JER the values may be concatenated or one to a line. It buffers, so
/// the reader need not. It waits for no octet beyond the end of a record, except after a JER value that is a bare number.
///
/// After an error it stays before the record at fault: call again after `WouldBlock`, or after `is_incomplete()` on a
/// file that still grows, and give up after anything else.
///
/// ```
/// let mut records = asn1_zero::jer::Records::new("[1,2]\n[3]\n".as_bytes());
/// let mut sum = 0;
/// while let Some(numbers) = records.read::<Vec<u32>>()? {
///     sum += numbers.iter().sum::<u32>();
/// }
/// assert_eq!(sum, 6);
/// # Ok::<(), asn1_zero::Error>(())
/// ```
pub struct Records<R, C> {
    stream: Stream<R>,
    codec: PhantomData<C>,
}

struct Stream<R> {
    reader: R,
    buffer: Vec<u8>,
    /// The present record starts here, framing has come to `cursor`, and the buffer holds input up to `end`.
    start: usize,
    cursor: usize,
    end: usize,
    /// How many octets of the stream lie before the buffer.
    dropped: u64,
    limits: Limits,
    failure: Option<Error>,
    /// Whether the reader came to its end in the present record.
    has_ended: bool,
    /// The place and state of each loop that framing was in when the reader failed or ended, innermost first.
    suspended: Vec<(usize, usize)>,
    /// The address of the description of the type that was being framed.
    framed: usize,
}

const LEAST_BUFFER: usize = 16 << 10;

impl<R: Read> Stream<R> {
    /// Reads until `len` octets follow the cursor.
    #[cold]
    fn fill(&mut self, len: usize) -> Result<(), Halt> {
        if (self.cursor - self.start).saturating_add(len) > self.limits.record_octets {
            return Err(self.too_long());
        }
        while self.end - self.cursor < len {
            if self.end == self.buffer.len() {
                self.make_room();
            }
            match self.reader.read(&mut self.buffer[self.end..]) {
                Ok(0) => {
                    self.has_ended = true;
                    return Err(Halt);
                }
                Ok(count) => self.end = self.end.saturating_add(count).min(self.buffer.len()),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => {
                    self.failure = Some(Error::io(error));
                    return Err(Halt);
                }
            }
        }
        Ok(())
    }

    fn too_long(&mut self) -> Halt {
        let cause = Detail::Text("the record exceeds the `record_octets` limit");
        self.failure = Some(Error::new(ErrorKind::Limit, cause).placed(self.offset()));
        Halt
    }

    /// Grows only with octets that have come, never on the word of a length.
    fn make_room(&mut self) {
        self.buffer.copy_within(self.start..self.end, 0);
        self.dropped += self.start as u64;
        (self.cursor, self.end, self.start) = (self.cursor - self.start, self.end - self.start, 0);
        let len = self.end.saturating_mul(2).min(self.limits.record_octets).max(self.end + LEAST_BUFFER);
        if len > self.buffer.len() {
            self.buffer.reserve_exact(len - self.buffer.len());
            self.buffer.resize(len, 0);
        }
    }

    fn offset(&self) -> usize {
        usize::try_from(self.dropped + self.start as u64).unwrap_or(usize::MAX)
    }
}

impl<R: Read> Supply for Stream<R> {
    #[inline]
    fn take(&mut self, len: usize) -> Result<&[u8], Halt> {
        if self.end - self.cursor < len {
            self.fill(len)?;
        }
        self.cursor += len;
        Ok(&self.buffer[self.cursor - len..self.cursor])
    }

    fn peek(&mut self) -> Result<&[u8], Halt> {
        if self.end == self.cursor {
            self.fill(1)?;
        }
        Ok(&self.buffer[self.cursor..self.end])
    }

    fn place(&self) -> usize {
        self.cursor - self.start
    }

    fn suspend(&mut self, place: usize, state: usize) {
        self.suspended.push((place, state));
    }

    fn resume(&mut self) -> Option<usize> {
        let (place, state) = self.suspended.pop()?;
        self.cursor = self.start + place;
        Some(state)
    }
}

impl<R: Read, C: Codec> Records<R, C> {
    /// Reads from `reader`, with the default limits.
    pub fn new(reader: R) -> Self {
        let stream = Stream {
            reader,
            buffer: Vec::new(),
            start: 0,
            cursor: 0,
            end: 0,
            dropped: 0,
            limits: Limits::new(),
            failure: None,
            has_ended: false,
            suspended: Vec::new(),
            framed: 0,
        };
        Self { stream, codec: PhantomData }
    }

    /// Sets the limits, which apply to each record afresh.
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Self {
        self.stream.limits = limits;
        self.stream.suspended.clear();
        self
    }

    /// Reads the next record, of a type that borrows nothing. None means that the stream ended between records.
    pub fn read<T: DecodeOwned>(&mut self) -> Result<Option<T>, Error> {
        self.read_in(&scratch())
    }

    /// Reads the next record, borrowing from the buffer and the arena. Reset the arena between records.
    pub fn read_in<'a, T: Decode<'a>>(&'a mut self, arena: &'a Arena<'_>) -> Result<Option<T>, Error> {
        let Some(end) = self.frame::<T>()? else { return Ok(None) };
        let (offset, stream) = (self.stream.offset(), &mut self.stream);
        let record = &stream.buffer[stream.start..end];
        let mut rest = record;
        let value = read::<C, T>(record, &mut rest, arena, stream.limits, false).map_err(|error| {
            // Unless the stream ended, what follows the record is there, and is no part of it.
            if stream.has_ended { error } else { error.enclosed() }.after(offset)
        })?;
        if rest.len() == record.len() {
            let cause = Detail::Text("a record of this type takes no octets, so the stream would never end");
            return Err(Error::new(ErrorKind::TrailingData, cause).placed(offset));
        }
        stream.start = end - rest.len();
        stream.suspended.clear();
        Ok(Some(value))
    }

    /// The remaining records, of a type that borrows nothing. The iterator ends after the first error.
    pub fn iter<T: DecodeOwned>(&mut self) -> impl Iterator<Item = Result<T, Error>> {
        let mut has_failed = false;
        core::iter::from_fn(move || {
            let next = if has_failed { None } else { self.read().transpose() };
            has_failed |= matches!(next, Some(Err(_)));
            next
        })
    }

    /// How many octets of the stream the records so far took.
    pub fn offset(&self) -> u64 {
        self.stream.dropped + self.stream.start as u64
    }

    /// The reader, and the octets that were taken from it but belong to no record read so far.
    pub fn into_parts(mut self) -> (R, Vec<u8>) {
        self.stream.buffer.truncate(self.stream.end);
        self.stream.buffer.drain(..self.stream.start);
        (self.stream.reader, self.stream.buffer)
    }

    /// Buffers the next record and returns where it ends. If it is malformed or cut short, decoding will say so.
    fn frame<T: Asn1>(&mut self) -> Result<Option<usize>, Error> {
        let stream = &mut self.stream;
        loop {
            stream.cursor = stream.start;
            let Ok(available) = stream.peek() else { return stream.failure.take().map_or(Ok(None), Err) };
            match available.len() - C::Reader::skip_separators(available).len() {
                0 => break,
                separators => stream.start += separators,
            }
        }
        let (limits, ty) = (stream.limits, const { &T::TYPE });
        if core::mem::replace(&mut stream.framed, core::ptr::from_ref(ty).addr()) != stream.framed {
            stream.suspended.clear();
        }
        stream.has_ended = false;
        let end = if C::Reader::frame(ty, stream, &limits).is_ok() { stream.cursor } else { stream.end };
        if stream.cursor - stream.start > limits.record_octets {
            stream.too_long();
        }
        if !stream.has_ended && stream.failure.as_ref().is_none_or(|failure| failure.kind() != ErrorKind::Io) {
            stream.suspended.clear();
        }
        stream.failure.take().map_or(Ok(Some(end)), Err)
    }
}

impl<R, C: Codec> fmt::Debug for Records<R, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Records").field("rules", &C::RULES).finish_non_exhaustive()
    }
}
