//! What the programs share: one message, and the least runtime that the C library's start-up code can call.
//!
//! There is no global allocator, so linking fails if any crate brings in `alloc`.
#![no_std]

use asn1_zero::Asn1;

#[derive(Asn1, PartialEq)]
#[asn1(extensible)]
pub struct Reading<'a> {
    #[asn1(range(1..=4095))]
    pub sensor: u16,
    #[asn1(string = visible, size(1..=32))]
    pub label: &'a str,
    #[asn1(size(0..=8), each(range(-40..=125)))]
    pub samples: &'a [i16],
    #[asn1(default = Unit::Celsius)]
    pub unit: Unit,
    #[asn1(jer(base64, name = "sig"))]
    pub signature: Option<&'a [u8]>,
    #[asn1(extension)]
    pub battery: Option<u8>,
}

#[derive(Asn1, PartialEq)]
pub enum Unit {
    Celsius,
    Kelvin,
}

pub const READING: Reading = Reading {
    sensor: 7,
    label: "roof",
    samples: &[21, -3],
    unit: Unit::Kelvin,
    signature: Some(&[1, 2, 3]),
    battery: Some(80),
};

pub const READING_IN_OER: &[u8] = b"\xe0\x00\x07\x04roof\x01\x02\x15\xfd\x01\x03\x01\x02\x03\x02\x07\x80\x01\x50";

#[link(name = "c")]
unsafe extern "C" {
    safe fn abort() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    abort()
}

// The host's precompiled `core` names these two, though nothing unwinds.

#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {
    abort()
}

#[unsafe(no_mangle)]
extern "C" fn _Unwind_Resume() {
    abort()
}
