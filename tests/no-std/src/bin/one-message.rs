//! Reads one message in OER and writes it back: the code that a small device pays for.
#![no_std]
#![no_main]

use asn1_zero::{Arena, oer};
use asn1_zero_no_std::{READING_IN_OER, Reading};
use core::ffi::c_int;
use core::hint::black_box;
use core::mem::MaybeUninit;

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    let (mut buffer, mut scratch) = ([0; 128], [MaybeUninit::uninit(); 64]);
    let arena = Arena::from_buffer(&mut scratch);
    let Ok(reading) = oer::from_slice_in::<Reading>(black_box(READING_IN_OER), &arena) else { return 1 };
    let Ok(wire) = oer::to_slice(black_box(&reading), &mut buffer) else { return 2 };
    c_int::from(wire != READING_IN_OER)
}
