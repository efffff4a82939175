//! What the derive refuses, with which messages, and the nearest schemas that it must accept.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod constraints;
mod defaults;
mod generics;
mod hygiene;
mod instructions;
mod recursion;
mod structure;
mod tags;

/// After changing a message, run this with `TRYBUILD=overwrite` and read the difference.
#[test]
fn each_mistake_gives_one_message() {
    trybuild::TestCases::new().compile_fail("tests/schemas/refused/*.rs");
}
