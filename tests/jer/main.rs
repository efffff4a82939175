//! JER (X.697). Expected text is worked out from the standard, and serde_json judges what is JSON.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod annex;
mod assertions;
mod files;
mod instructions;
mod numbers;
mod open;
mod properties;
mod refusals;
mod storage;
mod strings;
mod structures;
mod unknown;
mod unwrapped;
#[cfg(feature = "serde_json")]
mod value;
mod wide;
