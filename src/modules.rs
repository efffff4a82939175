//! The six modules, which are alike.

macro_rules! modules {
    ($($(#[$doc:meta])* $feature:literal mod $module:ident: $codec:path { $($extra:item)* })*) => {$(
        $(#[$doc])*
        #[cfg(feature = $feature)]
        pub mod $module {
            use crate::{Arena, Asn1, Decode, DecodeOwned, Error};
            use asn1_core::call;
            use asn1_core::schema::extent;

            /// These rules as a type, as in `Containing<T, Codec>`.
            pub type Codec = $codec;

            /// Decodes values one after another, under limits of your choice. See [`crate::Decoder`].
            pub type Decoder<'de> = call::Decoder<'de, Codec>;

            /// Reads values one at a time from a stream. See [`crate::Records`].
            #[cfg(feature = "std")]
            pub type Records<R> = call::Records<R, Codec>;

            /// Encodes at the start of `buffer`, and returns the part used. A buffer of exactly [`encoded_len`] is
            /// enough; the rest of a larger one may be overwritten.
            ///
            /// # Errors
            ///
            /// If the value breaks a constraint, or the buffer is too small.
            #[inline]
            pub fn to_slice<'b, T: Asn1 + ?Sized>(value: &T, buffer: &'b mut [u8]) -> Result<&'b [u8], Error> {
                call::to_slice::<Codec, T>(value, buffer)
            }

            /// Encodes into a new vector.
            ///
            /// # Errors
            ///
            /// If the value breaks a constraint.
            #[cfg(feature = "alloc")]
            pub fn to_vec<T: Asn1 + ?Sized>(value: &T) -> Result<alloc::vec::Vec<u8>, Error> {
                call::to_vec::<Codec, T>(value)
            }

            /// Encodes to a writer, which need not be buffered and is not flushed. CER and JER stream, so after an
            /// error a part may have been written; the other rules hold the encoding until it is whole.
            ///
            /// # Errors
            ///
            /// If the value breaks a constraint, or writing fails.
            #[cfg(feature = "std")]
            pub fn to_writer<W: std::io::Write, T: Asn1 + ?Sized>(mut writer: W, value: &T) -> Result<(), Error> {
                call::to_writer::<Codec, T>(&mut writer, value)
            }

            /// The length of the encoding.
            ///
            /// # Errors
            ///
            /// If the value breaks a constraint.
            pub fn encoded_len<T: Asn1 + ?Sized>(value: &T) -> Result<usize, Error> {
                call::encoded_len::<Codec, T>(value)
            }

            /// A length that no encoding of a `T` by this module exceeds, to size a buffer at compile time.
            ///
            /// If there is none, the build fails with an error that names the component without a bound. A recursive
            /// type fails with a cycle error.
            ///
            /// ```
            #[doc = concat!("use asn1_zero::", stringify!($module), "::{max_encoded_len, to_slice};")]
            ///
            /// let mut buffer = [0; max_encoded_len::<[i32; 3]>()];
            /// assert_eq!(to_slice(&[i32::MIN; 3], &mut buffer)?.len(), buffer.len());
            /// # Ok::<(), asn1_zero::Error>(())
            /// ```
            ///
            /// ```compile_fail,E0080
            #[doc = concat!("const LEN: usize = asn1_zero::", stringify!($module), "::max_encoded_len::<&str>();")]
            /// ```
            pub const fn max_encoded_len<T: Asn1>() -> usize {
                const { extent::max_encoded_len::<Codec, T>() }
            }

            /// Decodes a type that borrows nothing; for any other, call [`from_slice_in`].
            ///
            /// # Errors
            ///
            /// Unless the input is exactly one valid encoding of a `T`, within the default limits.
            #[inline]
            pub fn from_slice<T: DecodeOwned>(input: &[u8]) -> Result<T, Error> {
                call::from_slice::<Codec, T>(input)
            }

            /// Decodes any type, borrowing from the input and the arena.
            ///
            /// # Errors
            ///
            /// Unless the input is exactly one valid encoding of a `T`, within the default limits and the arena's room.
            #[inline]
            pub fn from_slice_in<'de, T: Decode<'de>>(input: &'de [u8], arena: &'de Arena<'_>) -> Result<T, Error> {
                call::from_slice_in::<Codec, T>(input, arena)
            }

            $($extra)*
        }
    )*};
}

modules! {
    /// BASIC-OER (X.696). Accepts every sender's option, and keeps the order of a SET OF.
    "oer" mod oer: asn1_oer::Oer {}

    /// CANONICAL-OER (X.696). Refuses every input that is not canonical.
    "oer" mod coer: asn1_oer::Coer {}

    /// The Basic Encoding Rules (X.690). Accepts every sender's option, writes definite lengths, and keeps the order of a
    /// SET OF.
    "ber" mod ber: asn1_ber::Ber {}

    /// The Canonical Encoding Rules (X.690). Refuses every input that is not canonical.
    "ber" mod cer: asn1_ber::Cer {}

    /// The Distinguished Encoding Rules (X.690). Refuses every input that is not canonical.
    "ber" mod der: asn1_ber::Der {}

    /// The JSON Encoding Rules (X.697). Accepts every sender's option, and writes compact text in declaration order.
    "jer" mod jer: asn1_jer::Jer {
        pub use crate::json::*;
    }
}
