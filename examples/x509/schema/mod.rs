//! Certificates and revocation lists of RFC 5280.
//!
//! Both are generic over their extension: [`Extension`] decodes the value that its identifier selects, and
//! [`PlainExtension`] leaves it as octets.

mod certificate;
mod extensions;
mod names;

pub use certificate::*;
pub use extensions::*;
pub use names::*;
