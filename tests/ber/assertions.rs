//! What the modules share.

pub use crate::family::*;
pub use asn1_zero::ErrorKind::*;
pub use asn1_zero::Rules::{Ber, Cer, Der};

/// `der` and `cer` write and read exactly these; `ber` writes the first and reads both.
#[track_caller]
pub fn assert_encodings<T: Value>(value: T, der: &str, cer: &str) {
    for (rules, encoding) in [(Ber, der), (Der, der), (Cer, cer)] {
        assert_writes(rules, &value, encoding);
        assert_reads(rules, &value, encoding);
    }
    assert_reads(Ber, &value, cer);
}

/// The same where nothing is constructed, so that all three agree.
#[track_caller]
pub fn assert_primitive<T: Value>(value: T, encoding: &str) {
    assert_encodings(value, encoding, encoding);
}

/// `ber` takes each of these for the value, and the `canonical` rules refuse it, citing the clause.
#[track_caller]
pub fn assert_options<T: Value>(value: &T, canonical: &[asn1_zero::Rules], clause: &str, encodings: &[&str]) {
    for encoding in encodings {
        assert_reads(Ber, value, encoding);
        for &rules in canonical {
            assert_fails::<T>(rules, encoding, NonCanonical, clause);
        }
    }
}

/// `ber` refuses each of these with an error of this kind, and the canonical rules with any.
#[track_caller]
pub fn assert_refused<T: Value>(kind: asn1_zero::ErrorKind, encodings: &[&str]) {
    for encoding in encodings {
        assert_fails::<T>(Ber, encoding, kind, "");
        for rules in [Cer, Der] {
            assert!(decode::<T>(rules, &hex(encoding)).is_err(), "{rules} takes {encoding}");
        }
    }
}

/// A primitive encoding of a short text.
pub fn text(identifier: &str, text: &str) -> String {
    format!("{identifier} {:02x}", text.len()) + &text.bytes().map(|octet| format!("{octet:02x}")).collect::<String>()
}
