//! The error of parsing and conversion.

use core::fmt;

/// Text or parts that make no value of the type asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InvalidValue(pub(crate) &'static str);

impl InvalidValue {
    #[doc(hidden)]
    pub const fn reason(self) -> &'static str {
        self.0
    }
}

impl fmt::Display for InvalidValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

impl core::error::Error for InvalidValue {}
