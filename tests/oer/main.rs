//! BASIC-OER and CANONICAL-OER, clause by clause. All octets are worked out from X.696.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;
#[macro_use]
#[path = "../support/named.rs"]
mod named;

const FAMILY: [asn1_zero::Rules; 2] = [support::Oer, support::Coer];

macro_rules! in_family {
    ($rules:expr, $module:ident => $call:expr) => {
        in_module!($rules, $module => $call, Oer oer, Coer coer)
    };
}

#[path = "../support/family.rs"]
mod family;

mod assertions;
mod choices;
mod constraints;
mod extensions;
mod integers;
mod lists;
mod raw;
mod records;
mod simple;
mod strings;
mod times;
