//! The meeting point of types and rule families.
//!
//! A type says what it is made of, through [`Asn1`] and [`Decode`]. A family says how each kind of value is spelt,
//! through [`Encoder`] and [`Decoder`]. Neither knows the other, so each is written once.

mod decoder;
pub mod derived;
mod encoder;
mod family;
mod field;
pub mod order;
mod shape;
mod store;
mod traits;

pub use decoder::{Choice, Decoder};
pub use encoder::{Bits, Encoder, Fill};
pub use family::{Codec, Halt, Reads, Supply, Writes};
pub use shape::{Described, Dynamic, Seen, Shape, Source, Target};
pub use store::{ArrayBuilder, ListBuilder, OctetStore, SliceBuilder, TextStore};
pub use traits::{Asn1, Decode, DecodeOwned};
