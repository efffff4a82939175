//! serde_json and sonic-rs as contenders.

use crate::harness::{Contest, Rules};
use crate::keep;
use serde::{Deserialize, Serialize};

/// `is_valid` checks the constraints, which serde does not know, and is timed with it.
pub fn enter<T>(contest: &mut Contest, is_valid: impl Fn(&T) -> bool + Copy + 'static)
where
    T: Serialize + Deserialize<'static> + PartialEq + 'static,
{
    if contest.rules != Rules::Jer {
        return;
    }
    let checked = move |value: T| Some(value).filter(is_valid).unwrap();
    let value = keep(serde_json::from_slice::<T>(contest.wire).unwrap());
    macro_rules! encoder {
        ($name:literal, $library:ident) => {
            contest.encoder($name, value, move |value, buffer| {
                assert!(is_valid(value));
                buffer.clear();
                $library::to_writer(&mut *buffer, value).unwrap();
                buffer.len()
            });
        };
    }
    encoder!("serde_json", serde_json);
    encoder!("sonic-rs", sonic_rs);
    // One UTF-8 pass and `from_str` is serde_json's faster way from octets.
    contest.decoder("serde_json", value, move |wire| {
        checked(serde_json::from_str(str::from_utf8(wire).unwrap()).unwrap())
    });
    contest.decoder("sonic-rs", value, move |wire| checked(sonic_rs::from_slice(wire).unwrap()));
}
