//! What the modules share.

pub use crate::support::*;
use asn1_zero::Decode;
pub use asn1_zero::ErrorKind::*;
use std::fmt::Debug;

/// The CER for this DER, where no string is long and no order differs: only the lengths change.
fn indefinite(mut der: &[u8]) -> Vec<u8> {
    let mut cer = Vec::new();
    while let [first, ..] = der {
        let (identifier, rest) = der.split_at(if first & 31 == 31 { 2 } else { 1 });
        assert!(rest[0] < 0x80, "a long length needs its CER written out");
        let (sized, after) = rest.split_at(1 + usize::from(rest[0]));
        cer.extend(identifier);
        cer.extend(if first & 0x20 == 0 {
            sized.to_vec()
        } else {
            [vec![0x80], indefinite(&sized[1..]), vec![0, 0]].concat()
        });
        der = after;
    }
    cer
}

/// The value has these encodings in all six rule sets, and is read from them.
#[track_caller]
pub fn assert_everywhere<T: Decode<'static> + PartialEq + Debug>(value: T, oer: &str, der: &str, jer: &str) {
    let cer = shown(Cer, &indefinite(&hex(der)));
    assert_encodings(value, &[(Oer, oer), (Coer, oer), (Ber, der), (Der, der), (Cer, &cer), (Jer, jer)]);
}

/// All six rule sets refuse their encoding with an error of this kind.
#[track_caller]
pub fn assert_refused_everywhere<T: Decode<'static> + Debug>(
    kind: asn1_zero::ErrorKind,
    oer: &str,
    der: &str,
    jer: &str,
) {
    let cer = shown(Cer, &indefinite(&hex(der)));
    for (rules, encoding) in [(Oer, oer), (Coer, oer), (Ber, der), (Der, der), (Cer, &cer), (Jer, jer)] {
        assert_refuses::<T>(rules, kind, &[encoding]);
    }
}

/// A short text after its length, which is the same in OER and BER.
pub fn sized(text: &str) -> String {
    format!("{:02x}{}", text.len(), shown(Der, text.as_bytes()))
}
