//! Assertions for a program that tests one binary family, and so need not compile the codecs of the others. The program
//! lists its rules and their modules in `in_family!`.

pub use crate::support::hex;
use crate::support::shown;
use asn1_zero::{Arena, Asn1, Decode, Error, ErrorKind, Rules};
use std::fmt::Debug;

pub trait Value: Decode<'static> + PartialEq + Debug {}

impl<T: Decode<'static> + PartialEq + Debug> Value for T {}

/// Encodes by every call there is, which must agree. A buffer that is one octet short must be refused.
#[track_caller]
pub fn encode<T: Asn1>(rules: Rules, value: &T) -> Result<Vec<u8>, Error> {
    in_family!(rules, module => {
        let wire = module::to_vec(value)?;
        assert_eq!(module::encoded_len(value), Ok(wire.len()), "encoded_len in {rules}");
        for room in wire.len().saturating_sub(1)..wire.len() + 12 {
            let expected = if room < wire.len() { Err(ErrorKind::BufferTooSmall) } else { Ok(&wire[..]) };
            let mut buffer = vec![0xa5; room];
            assert_eq!(module::to_slice(value, &mut buffer).map_err(|error| error.kind()), expected, "{room} in {rules}");
            if wire.len() > 4096 && room == wire.len() {
                break;
            }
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
    in_family!(rules, module => module::from_slice_in(wire, arena))
}

#[track_caller]
pub fn assert_writes<T: Asn1>(rules: Rules, value: &T, encoding: &str) {
    assert_eq!(encode(rules, value).map(|wire| shown(rules, &wire)), Ok(shown(rules, &hex(encoding))), "in {rules}");
}

/// The encoding gives the value, and cut short at either end's first 64 places it asks for more input.
#[track_caller]
pub fn assert_reads<T: Value>(rules: Rules, value: &T, encoding: &str) {
    let wire = hex(encoding);
    assert_eq!(decode::<T>(rules, &wire).as_ref(), Ok(value), "{encoding} in {rules}");
    for len in (0..wire.len()).filter(|len| *len < 64 || wire.len() - len < 64) {
        let outcome = decode::<T>(rules, &wire[..len]);
        assert!(outcome.as_ref().is_err_and(Error::is_incomplete), "{len} of {encoding} in {rules}: {outcome:?}");
    }
}

/// The error has this kind, and its text holds `words`.
#[track_caller]
pub fn assert_fails<T: Value>(rules: Rules, encoding: &str, kind: ErrorKind, words: &str) {
    match decode::<T>(rules, &hex(encoding)) {
        Ok(value) => panic!("{rules} takes {encoding} as {value:?}"),
        Err(error) => assert!(
            error.kind() == kind && error.to_string().contains(words),
            "{encoding} in {rules}: {error:?}, not {kind:?} with {words:?}"
        ),
    }
}

/// Numbers that look random and are the same in each run.
pub fn scattered() -> impl Iterator<Item = usize> {
    (1..).map(|index: u64| {
        (index.wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(17).wrapping_mul(index) >> 40) as usize
    })
}
