//! The error of parsing and conversion.

use crate::{ErrorKind, real, time};
use core::fmt;

/// Text or parts that make no value of the type asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InvalidValue(pub(crate) &'static str);

impl InvalidValue {
    #[doc(hidden)]
    pub const fn reason(self) -> &'static str {
        self.0
    }

    /// A value that is only too large for its Rust type is no fault of the sender's.
    pub(crate) fn kind(self) -> ErrorKind {
        let is_too_large = [real::WIDE_MANTISSA, real::WIDE_EXPONENT].contains(&self) || time::TOO_LONG.contains(&self);
        if is_too_large { ErrorKind::Overflow } else { ErrorKind::Malformed }
    }
}

impl fmt::Display for InvalidValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

impl core::error::Error for InvalidValue {}
