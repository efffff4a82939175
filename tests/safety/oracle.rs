//! What must hold for any input whatever. The fuzzers use it too.

use crate::support::{ALL_RULES, Ber, Cer, Coer, Der, Jer, Oer, shown};
use asn1_zero::{Arena, Asn1, Decode, Error, ErrorKind, Rules};
use std::fmt::Debug;

pub fn to_vec<T: Asn1>(rules: Rules, value: &T) -> Result<Vec<u8>, Error> {
    in_module!(rules, module => module::to_vec(value))
}

pub fn from_slice<'a, T: Decode<'a>>(rules: Rules, input: &'a [u8], arena: &'a Arena<'_>) -> Result<T, Error> {
    in_module!(rules, module => module::from_slice_in(input, arena))
}

/// Puts the input in the arena, so that it lives as long as values of the same `T` do.
pub fn from_copy<'a, T: Decode<'a>>(rules: Rules, input: &[u8], arena: &'a Arena<'_>) -> Result<T, Error> {
    from_slice(rules, arena.copy(input).unwrap(), arena)
}

/// Decodes the input, and checks the outcome. Tells whether it was accepted.
pub fn examine<'a, T: Decode<'a> + Debug>(rules: Rules, input: &'a [u8], arena: &'a Arena<'_>) -> bool {
    let value: T = match from_slice(rules, input, arena) {
        Ok(value) => value,
        Err(error) => {
            assert!(!error.to_string().is_empty() && error.offset().is_some_and(|offset| offset <= input.len()));
            return false;
        }
    };
    let case = format!("{} in {rules}, read as {value:?}", shown(rules, input));
    let wire = to_vec(rules, &value).unwrap_or_else(|error| panic!("{case}: {error}"));
    if rules.is_canonical() {
        assert_eq!(shown(rules, &wire), shown(rules, input), "{case}");
        let lenient = if rules == Coer { Oer } else { Ber };
        from_slice::<T>(lenient, input, arena).unwrap_or_else(|error| panic!("{case}, then in {lenient}: {error}"));
    }
    for other in ALL_RULES {
        let wire = match to_vec(other, &value) {
            Ok(wire) => wire,
            Err(error) => {
                assert!(may_lack_an_encoding(other, &error), "{case}, then in {other}: {error}");
                continue;
            }
        };
        assert_eq!(in_module!(other, module => module::encoded_len(&value)), Ok(wire.len()), "{case}, then in {other}");
        match from_copy::<T>(other, &wire, arena) {
            Ok(again) => assert_eq!(to_vec(other, &again).as_ref(), Ok(&wire), "{case}, then in {other}"),
            // The limits count the input's own levels, and those differ between the rules.
            Err(error) => {
                assert!(other != rules && error.kind() == ErrorKind::Limit, "{case}, then in {other}: {error}")
            }
        }
    }
    true
}

/// Octets kept from another family, a time without a canonical or structured form, or a REAL too long for JSON.
fn may_lack_an_encoding(rules: Rules, error: &Error) -> bool {
    match error.kind() {
        ErrorKind::ForeignOctets => true,
        ErrorKind::NonCanonical => matches!(rules, Oer | Coer | Cer | Der),
        ErrorKind::Overflow => matches!(rules, Oer | Coer),
        ErrorKind::Limit => rules == Jer && error.to_string().contains("decimal digits"),
        _ => false,
    }
}
