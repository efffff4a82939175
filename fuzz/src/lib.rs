//! What the targets for the rule families share. An input is one octet that picks the type and the rules, and then the
//! encoding.

#[macro_use]
#[path = "../../tests/support/mod.rs"]
mod support;
#[macro_use]
#[path = "../../tests/safety/zoo.rs"]
mod zoo;
#[path = "../../tests/safety/oracle.rs"]
mod oracle;

use asn1_zero::arbitrary::{self, Unstructured};
use asn1_zero::{Arena, Decode, Limits, Rules};
use oracle::examine;
use std::io::{Chain, Read};
use support::{Ber, Cer, Coer, Der, Jer, Oer};

pub const OER: &[Rules] = &[Oer, Coer];
pub const BER: &[Rules] = &[Ber, Cer, Der];
pub const JER: &[Rules] = &[Jer];

type Stream<'s> = Chain<&'s [u8], &'s [u8]>;

pub fn run(family: &[Rules], data: &[u8]) {
    let [pick, input @ ..] = data else { return };
    let (arena, pick) = (Arena::new(), usize::from(*pick));
    let types = for_each_type!(examine);
    let (rules, index) = (family[pick % family.len()], pick / family.len() % types.len());
    // A million NULLs are within the limits, but printing and converting them would slow the search.
    if rules.family() == Oer && for_each_type!(is_long)[index](input, &arena) {
        return;
    }
    let is_valid = types[index](rules, input, &arena);
    // `Records` must find the end that decoding finds; in JER that is before any white space.
    let len = if rules == Jer { input.trim_ascii_end().len() } else { input.len() };
    let end = in_module!(rules, module => {
        fn read<'a, T: Decode<'a>>(records: &'a mut module::Records<Stream<'_>>, arena: &'a Arena<'_>) -> bool {
            records.read_in::<T>(arena).is_ok()
        }
        let mut records = module::Records::new(input.chain(&b" and more"[..]));
        for_each_type!(read)[index](&mut records, &arena).then(|| records.offset())
    });
    assert!(!is_valid || end == Some(len as u64), "the record ends at {end:?}");
}

fn is_long<'a, T: Decode<'a>>(input: &'a [u8], arena: &'a Arena<'_>) -> bool {
    let mut decoder = asn1_zero::oer::Decoder::new(input).with_limits(Limits::new().empty_elements(1000));
    decoder.decode_in::<T>(arena).is_err_and(|error| error.to_string().contains("empty_elements"))
}

/// An input for each type in each of the rules.
pub fn seeds(family: &[Rules], entropy: &[u8]) -> Vec<Vec<u8>> {
    fn sample<'a, T: Decode<'a>>(rules: Rules, entropy: &[u8], arena: &'a Arena<'_>) -> Vec<u8> {
        let value: T = arbitrary::value_for(rules, &mut Unstructured::new(entropy), arena).unwrap();
        oracle::to_vec(rules, &value).unwrap()
    }
    let arena = Arena::new();
    let types = for_each_type!(sample);
    let encoding = |pick: usize| types[pick / family.len()](family[pick % family.len()], entropy, &arena);
    (0..types.len() * family.len()).map(|pick| [vec![pick as u8], encoding(pick)].concat()).collect()
}
