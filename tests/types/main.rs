//! The value types and kinds of storage, each in all six rule sets. All encodings are worked out from the standards.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;
#[macro_use]
#[path = "../support/named.rs"]
mod named;

mod assertions;
mod containing;
mod defaults;
mod embedded;
mod foreign;
mod integrations;
mod open;
mod reals;
mod shapes;
mod storage;
mod strings;
mod times;
mod values;
