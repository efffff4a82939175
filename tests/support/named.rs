//! A short way to name constrained types.

/// `Byte(u16) [range(0..=255)]` defines the newtype `Byte` with those attributes.
macro_rules! named {
    ($($name:ident($inner:ty) [$($attributes:tt)*])*) => {$(
        #[derive(asn1_zero::Asn1, Debug, PartialEq)]
        #[asn1($($attributes)*)]
        struct $name($inner);
    )*};
}
