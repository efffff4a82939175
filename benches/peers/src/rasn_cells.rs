//! rasn as a contender.

use crate::harness::{Contest, Rules};
use crate::keep;
use rasn::{Decode, Encode};

/// Enters rasn with the value that it reads from the contest's octets, which it must then write back.
pub fn enter<T: Decode + Encode + PartialEq + 'static>(name: &'static str, contest: &mut Contest) {
    macro_rules! with {
        ($rules:ident) => {{
            let value = keep(rasn::$rules::decode::<T>(contest.wire).unwrap());
            contest.encoder(name, value, |value, buffer| {
                buffer.clear();
                rasn::$rules::encode_buf(value, buffer).unwrap();
                buffer.len()
            });
            contest.decoder(name, value, |wire| rasn::$rules::decode(wire).unwrap());
        }};
    }
    match contest.rules {
        Rules::Coer => with!(coer),
        Rules::Der => with!(der),
        // Its JER goes through a tree, and is many times slower than serde_json.
        Rules::Jer => {}
    }
}
