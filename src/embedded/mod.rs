//! EXTERNAL, EMBEDDED PDV, CHARACTER STRING and INSTANCE OF, from their associated types.

mod storage;

use crate::generic::{Any, BitString, Integer, Oid};
use crate::{Asn1, Decode, DecodeOwned, ErrorKind, Rules};
use asn1_core::codec::{Decoder, Encoder, OctetStore};
use asn1_core::error::{Outcome, Trail};
use asn1_core::schema::{Component, Predefined, Tree, Type};

/// An EXTERNAL, in the form that all rules encode (X.690 8.18.1).
#[derive(Asn1, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asn1(crate = crate, storage = B, name = "EXTERNAL", tags = explicit, tag(universal 8, implicit), check = is_identified)]
pub struct External<B: AsRef<[u8]>> {
    /// The abstract syntax; or, beside an indirect reference, the transfer syntax.
    #[asn1(name = "direct-reference")]
    pub direct_reference: Option<Oid<B>>,
    /// A presentation context.
    #[asn1(name = "indirect-reference")]
    pub indirect_reference: Option<Integer<B>>,
    /// A description for people, as an ObjectDescriptor.
    #[asn1(name = "data-value-descriptor", string = object_descriptor)]
    pub data_value_descriptor: Option<B>,
    /// The data.
    pub encoding: ExternalEncoding<B>,
}

fn is_identified<B: AsRef<[u8]>>(external: &External<B>) -> Result<(), &'static str> {
    match external {
        External { direct_reference: None, indirect_reference: None, .. } => {
            Err("an EXTERNAL has a direct or an indirect reference (X.690 8.18.2)")
        }
        _ => Ok(()),
    }
}

/// The data of an EXTERNAL.
#[derive(Asn1, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asn1(crate = crate, storage = B)]
pub enum ExternalEncoding<B: AsRef<[u8]>> {
    /// One value, in the rules of the enclosing encoding.
    #[asn1(name = "single-ASN1-type")]
    SingleAsn1Type(Any<B>),
    /// An encoding in whole octets.
    #[asn1(name = "octet-aligned")]
    OctetAligned(B),
    /// Any other encoding.
    Arbitrary(BitString<B>),
}

/// An INSTANCE OF (X.681 Annex C).
#[derive(Asn1, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asn1(crate = crate, storage = B, name = "INSTANCE-OF", tag(universal 8))]
pub struct InstanceOf<B: AsRef<[u8]>> {
    /// What the value is.
    #[asn1(name = "type-id")]
    pub type_id: Oid<B>,
    /// The value.
    #[asn1(tag(0))]
    pub value: Any<B>,
}

/// The syntaxes of an EMBEDDED PDV or CHARACTER STRING (X.680 36.5).
#[derive(Asn1, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asn1(crate = crate, storage = B)]
pub enum Identification<B: AsRef<[u8]>> {
    /// Both syntaxes.
    Syntaxes {
        /// The abstract syntax.
        #[asn1(name = "abstract")]
        abstract_syntax: Oid<B>,
        /// The transfer syntax.
        #[asn1(name = "transfer")]
        transfer_syntax: Oid<B>,
    },
    /// One identifier for both.
    Syntax(Oid<B>),
    /// A negotiated presentation context.
    #[asn1(name = "presentation-context-id")]
    PresentationContextId(Integer<B>),
    /// A presentation context that is still being negotiated.
    #[asn1(name = "context-negotiation")]
    ContextNegotiation {
        /// The context.
        #[asn1(name = "presentation-context-id")]
        presentation_context_id: Integer<B>,
        /// The transfer syntax.
        #[asn1(name = "transfer-syntax")]
        transfer_syntax: Oid<B>,
    },
    /// The transfer syntax, where both sides know the abstract one.
    #[asn1(name = "transfer-syntax")]
    TransferSyntax(Oid<B>),
    /// Both sides know both.
    Fixed,
}

impl<B: AsRef<[u8]>> Identification<B> {
    fn check(&self, ty: &Type, trail: &mut Trail) -> Outcome<()> {
        match (ty.predefined, self) {
            (None, _) | (Some(Predefined::Fixed), Self::Fixed) => Ok(()),
            (Some(Predefined::Syntaxes(first, second)), Self::Syntaxes { abstract_syntax, transfer_syntax })
                if (abstract_syntax.as_bytes(), transfer_syntax.as_bytes()) == (first, second) =>
            {
                Ok(())
            }
            _ => Err(trail.fail(ErrorKind::Constraint, "the identification is not the one that the type fixes")),
        }
    }
}

fn predefined<'de, B: OctetStore<'de>, D: Decoder<'de>>(value: Predefined, d: &mut D) -> Outcome<Identification<B>> {
    let Predefined::Syntaxes(first, second) = value else { return Ok(Identification::Fixed) };
    let mut oid = |contents| Oid::from_checked(contents).stored(d.context());
    Ok(Identification::Syntaxes { abstract_syntax: oid(first)?, transfer_syntax: oid(second)? })
}

macro_rules! embedded {
    ($(#[$doc:meta])* $name:ident, $associated:ident, $type_name:literal, $tag:literal, $data:ident, $identifier:literal) => {
        $(#[$doc])*
        ///
        /// With `#[asn1(identification(..))]` it is the predefined case, of which OER sends only the data.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct $name<B: AsRef<[u8]>> {
            /// The abstract and transfer syntax of the data.
            pub identification: Identification<B>,
            /// The complete encoding of the data.
            pub $data: B,
        }

        /// Without the descriptor at [1], which is always absent and has no presence bit (X.696 25.3).
        #[derive(Asn1)]
        #[asn1(crate = crate, storage = B, name = $type_name, tag(universal $tag))]
        struct $associated<B: AsRef<[u8]>> {
            #[asn1(tag(0))]
            identification: Identification<B>,
            #[asn1(tag(2), name = $identifier)]
            data: B,
        }

        impl<B: AsRef<[u8]>> $name<B> {
            fn associated(&self) -> $associated<&[u8]> {
                $associated { identification: self.identification.as_borrowed(), data: self.$data.as_ref() }
            }
        }

        impl<B: AsRef<[u8]>> Asn1 for $name<B> {
            const TYPE: Type = <$associated<&[u8]>>::TYPE.embedding();
            const COMPONENTS: &'static [Component] = <$associated<&[u8]>>::COMPONENTS;
            const PARTS: &'static [Tree] = <$associated<&[u8]>>::PARTS;

            fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
                self.identification.check(ty, encoder.trail())?;
                if ty.predefined.is_some() && encoder.rules().family() == Rules::Oer {
                    return encoder.value(const { &<[u8]>::TYPE }, self.$data.as_ref());
                }
                self.associated().encode(encoder, ty)
            }

            fn same(&self, other: &Self, ty: &'static Type) -> bool {
                self.associated().same(&other.associated(), ty)
            }
        }

        impl<'de, B: OctetStore<'de> + Decode<'de>> Decode<'de> for $name<B> {
            fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
                if let Some(fixed) = ty.predefined.filter(|_| decoder.rules().family() == Rules::Oer) {
                    return Ok(Self { identification: predefined(fixed, decoder)?, $data: decoder.value(const { &B::TYPE })? });
                }
                let $associated { identification, data } = $associated::<B>::decode(decoder, ty)?;
                identification.check(ty, decoder.trail())?;
                Ok(Self { identification, $data: data })
            }
        }

        impl<B: DecodeOwned + for<'de> OctetStore<'de>> DecodeOwned for $name<B> {}
    };
}

embedded! {
    /// An EMBEDDED PDV (X.680 36).
    EmbeddedPdv, AssociatedPdv, "EMBEDDED-PDV", 11, data_value, "data-value"
}

embedded! {
    /// An unrestricted CHARACTER STRING (X.680 44).
    CharacterString, AssociatedString, "CHARACTER-STRING", 29, string_value, "string-value"
}
