//! The calls that each of the six modules offers, written once over [`Codec`].

mod decoder;
#[cfg(feature = "std")]
mod records;

pub use decoder::{Decoder, from_slice, from_slice_in};
#[cfg(feature = "std")]
pub use records::Records;

use crate::codec::{Asn1, Codec, Writes};
use crate::context::State;
use crate::error::Detail;
use crate::output::{Overflow, Written};
use crate::{Error, ErrorKind};

#[cfg_attr(not(debug_assertions), inline(always))]
fn write<'a, C: Codec, T: Asn1 + ?Sized>(
    value: &T,
    buffer: &'a mut [u8],
    overflow: Overflow<'a>,
) -> Result<Written<'a>, Error> {
    let mut state = State::default();
    C::Writer::write(C::RULES, value, buffer, overflow, &mut state)
        .map_err(|_| state.trail.error(Some(Error::root::<T>())))
}

#[inline]
pub fn to_slice<'a, C: Codec, T: Asn1 + ?Sized>(value: &T, buffer: &'a mut [u8]) -> Result<&'a [u8], Error> {
    let Written { buffer, start, len } = write::<C, T>(value, buffer, Overflow::COUNT)?;
    if len > buffer.len() {
        return Err(Error::new(ErrorKind::BufferTooSmall, Detail::Needed(len)));
    }
    if start != 0 && start <= buffer.len() - len {
        buffer.copy_within(start..start + len, 0);
    }
    Ok(&buffer[..len])
}

pub fn encoded_len<C: Codec, T: Asn1 + ?Sized>(value: &T) -> Result<usize, Error> {
    write::<C, T>(value, &mut [], Overflow::COUNT).map(|written| written.len)
}

#[cfg(feature = "alloc")]
pub fn to_vec<C: Codec, T: Asn1 + ?Sized>(value: &T) -> Result<alloc::vec::Vec<u8>, Error> {
    let (mut first, mut spare) = ([0; 512], Default::default());
    Ok(write::<C, T>(value, &mut first, Overflow::Grow(&mut spare))?.octets().unwrap_or_default().into())
}

#[cfg(feature = "std")]
pub fn to_writer<C: Codec, T: Asn1 + ?Sized>(writer: &mut dyn std::io::Write, value: &T) -> Result<(), Error> {
    let (mut first, mut spare, mut outcome) = ([0; 4096], Default::default(), Ok(()));
    let mut pass_on = |octets: &[u8]| {
        if outcome.is_ok() {
            outcome = writer.write_all(octets);
        }
    };
    // The encoder borrows its sink for as long as what it returns, and that must go to the same sink.
    let sink = core::cell::RefCell::new(&mut pass_on);
    let mut stream = |octets: &[u8]| (sink.borrow_mut())(octets);
    let written = write::<C, T>(value, &mut first, Overflow::Stream(&mut spare, &mut stream))?;
    (sink.borrow_mut())(written.octets().unwrap_or_default());
    outcome.map_err(Error::io)
}
