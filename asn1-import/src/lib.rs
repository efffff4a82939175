//! Turns ASN.1 schemas into Rust types that derive `asn1_zero::Asn1`.
//!
//! The crate is also the command `asn1-import`. In a build script:
//!
//! ```no_run
//! fn main() -> Result<(), asn1_import::Error> {
//!     asn1_import::Importer::new().file("schemas/telemetry.asn").build("telemetry.rs")
//! }
//! ```
//!
//! The crate that is built then takes the types in with `include!(concat!(env!("OUT_DIR"), "/telemetry.rs"));`.
//! Anywhere else, [`Importer::generate`] gives the source as text:
//!
//! ```
//! let schema = "Telemetry DEFINITIONS AUTOMATIC TAGS ::= BEGIN Level ::= INTEGER (0..100) END";
//! let output = asn1_import::Importer::new().source("telemetry.asn", schema).generate()?;
//! assert!(output.code().contains("pub struct Level(pub u8);"));
//! # Ok::<(), asn1_import::Error>(())
//! ```

#![forbid(unsafe_code)]

mod diagnostic;
mod importer;
mod model;
mod options;
mod output;
mod problem;
mod resolve;
mod rules;
mod rust;
mod source;
mod syntax;

pub use diagnostic::{Diagnostic, Error};
pub use importer::Importer;
pub use output::Output;
