//! What the rule families of `asn1-zero` share: the schema model, value types, arena, errors and output.
//!
//! This crate is internal. Depend on `asn1-zero`, which re-exports what is stable.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

/// `?` for constant functions.
#[doc(hidden)]
#[macro_export]
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}

/// The description of a type that is another one in all but storage.
macro_rules! forward_constants {
    ($inner:ty) => {
        const OUTER: $crate::schema::Outer = <$inner as $crate::Asn1>::OUTER;
        const COMPONENTS: &'static [$crate::schema::Component] = <$inner as $crate::Asn1>::COMPONENTS;
        const MEMBERS: &'static [&'static [$crate::schema::Component]] = <$inner as $crate::Asn1>::MEMBERS;
        const ELEMENTS: Option<&'static $crate::schema::Chain> = <$inner as $crate::Asn1>::ELEMENTS;
        const UNWRAPPED: $crate::schema::JsonKinds = <$inner as $crate::Asn1>::UNWRAPPED;
        const ROW_IDS: &'static [Option<$crate::schema::Key<'static>>] = <$inner as $crate::Asn1>::ROW_IDS;
        const CHECKS: () = <$inner as $crate::Asn1>::CHECKS;
        const PARTS: &'static [$crate::schema::Tree] = <$inner as $crate::Asn1>::PARTS;

        fn walk<W: $crate::schema::Walker>(walker: &mut W) {
            <$inner as $crate::Asn1>::walk(walker);
        }
    };
}

mod arena;
#[doc(hidden)]
pub mod ascii;
#[doc(hidden)]
pub mod call;
#[doc(hidden)]
pub mod check;
#[doc(hidden)]
pub mod codec;
#[doc(hidden)]
pub mod context;
#[doc(hidden)]
pub mod decimal;
#[doc(hidden)]
pub mod error;
mod impls;
#[doc(hidden)]
pub mod inline;
mod invalid;
mod limits;
#[doc(hidden)]
pub mod output;
pub mod real;
mod rules;
#[doc(hidden)]
pub mod schema;
#[doc(hidden)]
pub mod sort;
#[doc(hidden)]
pub mod text;
pub mod time;
pub mod types;

pub use arena::Arena;
pub use codec::{Asn1, Decode, DecodeOwned};
pub use error::{Error, ErrorKind};
pub use invalid::InvalidValue;
pub use limits::Limits;
pub use rules::Rules;
