//! The first example that a user sees.

use crate::counting::without_heap;
use asn1_zero::{Arena, Asn1, Error, Rules, coer, jer};
use std::mem::MaybeUninit;

#[derive(Asn1, Debug, PartialEq)]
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

#[derive(Asn1, Debug, PartialEq)]
pub enum Unit {
    Celsius,
    Kelvin,
}

pub const READING: Reading = Reading {
    sensor: 7,
    label: "roof",
    samples: &[21, -3, 125],
    unit: Unit::Kelvin,
    signature: Some(&[1, 2, 3]),
    battery: Some(80),
};

#[test]
fn runs_on_the_stack_and_borrows_from_the_input() -> Result<(), Error> {
    let reading = READING;
    let mut buffer = [0; 128];
    let wire = without_heap(Rules::Coer, || coer::to_slice(&reading, &mut buffer))?;

    let mut scratch = [MaybeUninit::uninit(); 256];
    let arena = Arena::from_buffer(&mut scratch);
    let back: Reading = without_heap(Rules::Coer, || coer::from_slice_in(wire, &arena))?;
    assert!(wire.as_ptr_range().contains(&back.label.as_ptr()));
    assert_eq!(
        jer::to_string(&back)?,
        r#"{"sensor":7,"label":"roof","samples":[21,-3,125],"unit":"kelvin","sig":"AQID","battery":80}"#
    );
    Ok(())
}

#[test]
fn needs_no_heap_in_any_rule_set() {
    crate::assert_round_trips(&READING);
    crate::assert_round_trips(&Reading { unit: Unit::Celsius, signature: None, battery: None, ..READING });
}
