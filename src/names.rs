//! The value types over borrowed and over owned storage.

use crate::generic;
#[cfg(feature = "alloc")]
use alloc::{string::String, vec::Vec};

macro_rules! names {
    ($($what:literal: $name:ident $(<$value:ident>)?, $owned:ident, $borrowed:ty, $storage:ty;)*) => {$(
        #[doc = concat!($what, ". See [`generic::", stringify!($name), "`].")]
        pub type $name<'a $(, $value)?> = generic::$name<&'a $borrowed $(, $value)?>;

        #[doc = concat!($what, ", with no lifetime. See [`generic::", stringify!($name), "`].")]
        #[cfg(feature = "alloc")]
        pub type $owned$(<$value>)? = generic::$name<$storage $(, $value)?>;
    )*};
}

names! {
    "The value of an open type, kept as it was encoded": Any, OwnedAny, [u8], Vec<u8>;
    "A BIT STRING": BitString, OwnedBitString, [u8], Vec<u8>;
    "An unrestricted CHARACTER STRING": CharacterString, OwnedCharacterString, [u8], Vec<u8>;
    "An EMBEDDED PDV": EmbeddedPdv, OwnedEmbeddedPdv, [u8], Vec<u8>;
    "An EXTERNAL": External, OwnedExternal, [u8], Vec<u8>;
    "The data of an EXTERNAL": ExternalEncoding, OwnedExternalEncoding, [u8], Vec<u8>;
    "The syntaxes of an EMBEDDED PDV or CHARACTER STRING": Identification, OwnedIdentification, [u8], Vec<u8>;
    "An INSTANCE OF": InstanceOf, OwnedInstanceOf, [u8], Vec<u8>;
    "An INTEGER of any size": Integer, OwnedInteger, [u8], Vec<u8>;
    "An OBJECT IDENTIFIER": Oid, OwnedOid, [u8], Vec<u8>;
    "A RELATIVE-OID": RelativeOid, OwnedRelativeOid, [u8], Vec<u8>;
    "What a newer schema added": Unknown, OwnedUnknown, [u8], Vec<u8>;
    "A `T` with the octets that it arrived in": Raw<T>, OwnedRaw, [u8], Vec<u8>;
    "An OID-IRI": OidIri, OwnedOidIri, str, String;
    "A RELATIVE-OID-IRI": RelativeOidIri, OwnedRelativeOidIri, str, String;
}
