//! Assertions shared by the tests. Encodings are written in hexadecimal, or as text for JER.
#![allow(dead_code, unused_macros, reason = "each test program uses a part")]

use asn1_zero::{Arena, Asn1, Decode, Error, ErrorKind, Rules};
use std::fmt::Debug;

pub use asn1_zero::Rules::{Ber, Cer, Coer, Der, Jer, Oer};

pub const ALL_RULES: [Rules; 6] = [Oer, Coer, Ber, Cer, Der, Jer];

/// Evaluates `$call` with `$module` naming the module of `$rules`.
macro_rules! in_module {
    ($rules:expr, $module:ident => $call:expr) => {
        in_module!($rules, $module => $call, Oer oer, Coer coer, Ber ber, Cer cer, Der der, Jer jer)
    };
    ($rules:expr, $module:ident => $call:expr, $($variant:ident $name:ident),*) => {
        match $rules {
            $(asn1_zero::Rules::$variant => {
                use asn1_zero::$name as $module;
                $call
            })*
            other => panic!("no module for {other}"),
        }
    };
}

/// Octets from hexadecimal digits; white space is ignored.
pub fn hex(text: &str) -> Vec<u8> {
    let digits: Vec<_> =
        text.split_whitespace().flat_map(str::chars).map(|digit| digit.to_digit(16).unwrap()).collect();
    assert!(digits.len().is_multiple_of(2), "odd number of digits in {text}");
    digits.chunks(2).map(|pair| (pair[0] << 4 | pair[1]) as u8).collect()
}

pub fn octets(rules: Rules, encoding: &str) -> Vec<u8> {
    if rules == Jer { encoding.into() } else { hex(encoding) }
}

pub fn shown(rules: Rules, octets: &[u8]) -> String {
    match rules {
        Jer => String::from_utf8_lossy(octets).into(),
        _ => octets.iter().map(|octet| format!("{octet:02x}")).collect(),
    }
}

/// Encodes by every call there is, which must agree.
#[track_caller]
pub fn encode<T: Asn1>(rules: Rules, value: &T) -> Result<Vec<u8>, Error> {
    in_module!(rules, module => {
        let wire = module::to_vec(value)?;
        assert_eq!(module::encoded_len(value), Ok(wire.len()), "encoded_len in {rules}");
        for spare in [0, 64] {
            assert_eq!(module::to_slice(value, &mut vec![0xa5; wire.len() + spare]), Ok(&wire[..]), "to_slice in {rules}");
        }
        let mut written = Vec::new();
        module::to_writer(&mut written, value)?;
        assert_eq!(written, wire, "to_writer in {rules}");
        Ok(wire)
    })
}

/// Leaks the input and an arena, so that tests can compare with values that borrow for `'static`.
pub fn decode<T: Decode<'static>>(rules: Rules, wire: &[u8]) -> Result<T, Error> {
    let (wire, arena) = (wire.to_vec().leak(), Box::leak(Box::new(Arena::new())));
    in_module!(rules, module => module::from_slice_in(wire, arena))
}

/// In each of the rules the value has exactly this encoding, which decodes to it, in the family's lenient rules too.
#[track_caller]
pub fn assert_encodings<T: Decode<'static> + PartialEq + Debug>(value: T, encodings: &[(Rules, &str)]) {
    for &(rules, encoding) in encodings {
        let wire = encode(rules, &value).unwrap_or_else(|error| panic!("{rules}: {error}"));
        assert_eq!(shown(rules, &wire), shown(rules, &octets(rules, encoding)), "{value:?} in {rules}");
        assert_accepts(&value, rules, &[encoding]);
        assert_accepts(
            &value,
            if matches!(rules, Coer) {
                Oer
            } else if matches!(rules, Cer | Der) {
                Ber
            } else {
                rules
            },
            &[encoding],
        );
    }
}

#[track_caller]
pub fn assert_accepts<T: Decode<'static> + PartialEq + Debug>(value: &T, rules: Rules, encodings: &[&str]) {
    for encoding in encodings {
        assert_eq!(decode::<T>(rules, &octets(rules, encoding)).as_ref(), Ok(value), "{encoding} in {rules}");
    }
}

#[track_caller]
pub fn assert_refuses<T: Decode<'static> + Debug>(rules: Rules, kind: ErrorKind, encodings: &[&str]) {
    for encoding in encodings {
        match decode::<T>(rules, &octets(rules, encoding)) {
            Ok(value) => panic!("{rules} takes {encoding} as {value:?}"),
            Err(error) => assert_eq!(error.kind(), kind, "{encoding} in {rules}: {error}"),
        }
    }
}

/// No rule set encodes the value.
#[track_caller]
pub fn assert_unencodable<T: Asn1>(value: &T, kind: ErrorKind) {
    for rules in ALL_RULES {
        assert_eq!(encode(rules, value).map_err(|error| error.kind()), Err(kind), "in {rules}");
    }
}
