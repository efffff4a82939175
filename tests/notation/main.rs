//! `notation::module`, against modules written from the standards, and through the importer.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod modules;
mod peer;
#[path = "../../examples/personnel/schema.rs"]
mod personnel;
mod round_trip;
mod zoo;
