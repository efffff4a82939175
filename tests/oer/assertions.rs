//! What the modules share.

pub use crate::family::*;
pub use asn1_zero::ErrorKind::*;
pub use asn1_zero::Rules::{Coer, Oer};

/// Both rules write and read exactly this.
#[track_caller]
pub fn assert_encoding<T: Value>(value: T, encoding: &str) {
    for rules in crate::FAMILY {
        assert_writes(rules, &value, encoding);
        assert_reads(rules, &value, encoding);
    }
}

/// `oer` takes each of these for the value, and `coer` refuses it, citing the clause.
#[track_caller]
pub fn assert_options<T: Value>(value: T, clause: &str, encodings: &[&str]) {
    for encoding in encodings {
        assert_reads(Oer, &value, encoding);
        assert_fails::<T>(Coer, encoding, NonCanonical, clause);
    }
}

/// Both rules refuse each of these.
#[track_caller]
pub fn assert_refused<T: Value>(kind: asn1_zero::ErrorKind, encodings: &[&str]) {
    for encoding in encodings {
        assert_fails::<T>(Oer, encoding, kind, "");
        assert_fails::<T>(Coer, encoding, kind, "");
    }
}

/// Neither of the rules encodes the value.
#[track_caller]
pub fn assert_unencodable<T: asn1_zero::Asn1>(value: &T, kind: asn1_zero::ErrorKind) {
    for rules in crate::FAMILY {
        assert_eq!(encode(rules, value).map_err(|error| error.kind()), Err(kind), "in {rules}");
    }
}
