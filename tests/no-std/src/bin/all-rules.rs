//! Writes and reads one message in all six rule sets. The exit status is the number that fail.
#![no_std]
#![no_main]

use asn1_zero::{Arena, ber, cer, coer, der, jer, oer};
use asn1_zero_no_std::{READING, READING_IN_OER};
use core::ffi::c_int;
use core::hint::black_box;
use core::mem::MaybeUninit;

const DER: &[u8] = b"\x30\x1c\x80\x01\x07\x81\x04roof\xa2\x06\x02\x01\x15\x02\x01\xfd\
                     \x83\x01\x01\x84\x03\x01\x02\x03\x85\x01\x50";
const CER: &[u8] = b"\x30\x80\x80\x01\x07\x81\x04roof\xa2\x80\x02\x01\x15\x02\x01\xfd\0\0\
                     \x83\x01\x01\x84\x03\x01\x02\x03\x85\x01\x50\0\0";
const JER: &[u8] = br#"{"sensor":7,"label":"roof","samples":[21,-3],"unit":"kelvin","sig":"AQID","battery":80}"#;

macro_rules! fails {
    ($rules:ident, $wire:expr) => {{
        let (mut buffer, mut scratch) = ([0; 128], [MaybeUninit::uninit(); 64]);
        let arena = Arena::from_buffer(&mut scratch);
        let writes = $rules::to_slice(black_box(&READING), &mut buffer) == Ok($wire);
        let reads = $rules::from_slice_in(black_box($wire), &arena) == Ok(READING);
        c_int::from(!(writes && reads))
    }};
}

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    let binary = fails!(oer, READING_IN_OER) + fails!(coer, READING_IN_OER) + fails!(ber, DER) + fails!(der, DER);
    binary + fails!(cer, CER) + fails!(jer, JER)
}
