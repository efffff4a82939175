//! Hostile input, streams, the arena, and properties of random values.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;
#[macro_use]
mod zoo;

mod arena;
mod depth;
mod generator;
mod heap;
mod limits;
mod oracle;
mod pitfalls;
mod properties;
mod random;
mod streams;
