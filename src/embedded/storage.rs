//! Conversions between borrowed and owned storage.

use super::{CharacterString, EmbeddedPdv, External, ExternalEncoding, Identification, InstanceOf};

/// One conversion for all the types. The parts of each have a method of the same name; `$octets` does plain octets.
macro_rules! conversion {
    ($(#[$meta:meta])* fn $method:ident($($by:tt)?) -> $storage:ty, $octets:expr $(, $owning:ident)?) => {
        impl<B: AsRef<[u8]>> External<B> {
            $(#[$meta])*
            pub fn $method($($by)? self) -> External<$storage> {
                External {
                    direct_reference: self.direct_reference.as_ref().map(|id| id.as_borrowed()$(.$owning())?),
                    indirect_reference: self.indirect_reference.as_ref().map(|id| id.as_borrowed()$(.$owning())?),
                    data_value_descriptor: self.data_value_descriptor.as_ref().map(|text| $octets(text.as_ref())),
                    encoding: self.encoding.$method(),
                }
            }
        }

        impl<B: AsRef<[u8]>> ExternalEncoding<B> {
            $(#[$meta])*
            pub fn $method($($by)? self) -> ExternalEncoding<$storage> {
                match self {
                    Self::SingleAsn1Type(value) => ExternalEncoding::SingleAsn1Type(value.$method()),
                    Self::OctetAligned(octets) => ExternalEncoding::OctetAligned($octets(octets.as_ref())),
                    Self::Arbitrary(bits) => ExternalEncoding::Arbitrary(bits.$method()),
                }
            }
        }

        impl<B: AsRef<[u8]>> InstanceOf<B> {
            $(#[$meta])*
            pub fn $method($($by)? self) -> InstanceOf<$storage> {
                InstanceOf { type_id: self.type_id.$method(), value: self.value.$method() }
            }
        }

        impl<B: AsRef<[u8]>> Identification<B> {
            $(#[$meta])*
            pub fn $method($($by)? self) -> Identification<$storage> {
                match self {
                    Self::Syntaxes { abstract_syntax, transfer_syntax } => Identification::Syntaxes {
                        abstract_syntax: abstract_syntax.$method(),
                        transfer_syntax: transfer_syntax.$method(),
                    },
                    Self::Syntax(syntax) => Identification::Syntax(syntax.$method()),
                    Self::PresentationContextId(id) => Identification::PresentationContextId(id.$method()),
                    Self::ContextNegotiation { presentation_context_id, transfer_syntax } => {
                        Identification::ContextNegotiation {
                            presentation_context_id: presentation_context_id.$method(),
                            transfer_syntax: transfer_syntax.$method(),
                        }
                    }
                    Self::TransferSyntax(syntax) => Identification::TransferSyntax(syntax.$method()),
                    Self::Fixed => Identification::Fixed,
                }
            }
        }

        impl<B: AsRef<[u8]>> EmbeddedPdv<B> {
            $(#[$meta])*
            pub fn $method($($by)? self) -> EmbeddedPdv<$storage> {
                let data_value = $octets(self.data_value.as_ref());
                EmbeddedPdv { identification: self.identification.$method(), data_value }
            }
        }

        impl<B: AsRef<[u8]>> CharacterString<B> {
            $(#[$meta])*
            pub fn $method($($by)? self) -> CharacterString<$storage> {
                let string_value = $octets(self.string_value.as_ref());
                CharacterString { identification: self.identification.$method(), string_value }
            }
        }
    };
}

conversion! {
    /// The same value, borrowing its octets from this one.
    fn as_borrowed(&) -> &[u8], core::convert::identity
}

#[cfg(feature = "alloc")]
conversion! {
    /// The same value with its own copy of the octets.
    fn into_owned() -> alloc::vec::Vec<u8>, <[u8]>::to_vec, into_owned
}
