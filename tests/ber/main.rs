//! BER, CER and DER, clause by clause. All octets are worked out from X.690.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;
#[macro_use]
#[path = "../support/named.rs"]
mod named;

const FAMILY: [asn1_zero::Rules; 3] = [support::Ber, support::Cer, support::Der];

macro_rules! in_family {
    ($rules:expr, $module:ident => $call:expr) => {
        in_module!($rules, $module => $call, Ber ber, Cer cer, Der der)
    };
}

#[path = "../support/family.rs"]
mod family;

mod any;
mod assertions;
mod extensions;
mod hints;
mod lengths;
mod raw;
mod records;
mod sets;
mod simple;
mod strings;
mod tags;
mod times;
mod tlv;
