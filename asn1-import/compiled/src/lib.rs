//! The types of the schemas beside this crate.

#![no_std]
#![deny(warnings)]

/// Imported with the default options.
pub mod borrowed {
    include!(concat!(env!("OUT_DIR"), "/borrowed.rs"));
}

/// Imported as owned types that keep unknown additions.
pub mod owned {
    include!(concat!(env!("OUT_DIR"), "/owned.rs"));
}
