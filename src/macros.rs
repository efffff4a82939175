//! Constants from text.

/// An [`Oid`](crate::Oid) constant. Invalid text is a compile error.
///
/// ```
/// use asn1_zero::{Oid, oid};
///
/// const RSA: Oid = oid!("1.2.840.113549");
/// assert_eq!(RSA.as_bytes(), [0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d]);
/// ```
#[macro_export]
macro_rules! oid {
    ($text:expr $(,)?) => {
        $crate::__identifier!(Oid, $text)
    };
}

/// A [`RelativeOid`](crate::RelativeOid) constant, as in `relative_oid!("8.300")`. Invalid text is a compile error.
#[macro_export]
macro_rules! relative_oid {
    ($text:expr $(,)?) => {
        $crate::__identifier!(RelativeOid, $text)
    };
}

/// An item, unlike an inline constant, is evaluated by `cargo check`. No arc takes more octets than characters.
#[doc(hidden)]
#[macro_export]
macro_rules! __identifier {
    ($kind:ident, $text:expr) => {{
        use $crate::__private as __asn1;
        const __IDENTIFIER: __asn1::$kind<&[__asn1::u8]> = {
            let (contents, len) = &const { __asn1::oid_text::constant::<{ $text.len() }>($text, __asn1::Kind::$kind) };
            __asn1::$kind::from_checked(contents.split_at(*len).0)
        };
        __IDENTIFIER
    }};
}
