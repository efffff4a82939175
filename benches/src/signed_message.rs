//! A signed IEEE 1609.2 message with its certificate, in the types of the v2x example.

#[path = "../../examples/v2x/schema/mod.rs"]
#[allow(unused_imports, reason = "the example names more types")]
mod schema;

use asn1_zero::{Arena, coer, jer};
use peers::keep;
use peers::signed_message::{enter, wire};
use schema::Ieee1609Dot2Data;

pub fn run() {
    // By way of JER, so that each `Raw` is encoded from its value and not copied.
    let (arena, wire) = (keep(Arena::new()), keep(wire()));
    let text = jer::to_string(&coer::from_slice_in::<Ieee1609Dot2Data>(wire, arena).unwrap()).unwrap();
    let message: &Ieee1609Dot2Data = keep(jer::from_str_in(text.leak(), arena).unwrap());
    assert_eq!(coer::to_vec(message).unwrap(), *wire);
    contest!("signed 1609.2", coer, Coer, Ieee1609Dot2Data, message, enter, [4.0, 5.0]);
}
