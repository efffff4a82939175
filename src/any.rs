//! The value of an open type. It lives here because decoding it on demand takes the rule families.

use crate::{Arena, Asn1, Decode, DecodeOwned, Error, Rules};
use asn1_core::codec::{Decoder, Encoder, OctetStore, derived};
use asn1_core::context::Context;
use asn1_core::error::{Outcome, Trail};
use asn1_core::schema::{Constraint, Kind, Type};
use asn1_core::types::{InOpenType, Kept, Origin, Unknown};
use core::fmt;
use core::hash::{Hash, Hasher};

/// The value of an open type, or of ANY: its encoding, kept until you decode it as the type that you know it to be.
///
/// It can be written only in the rule family that it came from. Between BER, CER and DER it is converted as far as can be
/// without its type: lengths, and under universal tags also booleans, string segments and the order of a SET. From `oer`
/// to `coer` it is passed on as it is.
///
/// ```
/// use asn1_zero::{Any, Rules};
///
/// let any = Any::new(Rules::Der, &[0x02, 0x01, 0x07])?;
/// assert_eq!(any.decode::<u8>()?, 7);
/// # Ok::<(), asn1_zero::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Any<B> {
    octets: B,
    rules: Rules,
}

/// Evaluates `$call` with `$module` naming the module of `$rules`.
macro_rules! in_module {
    ($rules:expr, $module:ident => $call:expr) => {
        in_module!($rules, $module => $call, "oer" Oer oer, "oer" Coer coer, "ber" Ber ber, "ber" Cer cer, "ber" Der der, "jer" Jer jer)
    };
    ($rules:expr, $module:ident => $call:expr, $($feature:literal $variant:ident $name:ident),*) => {
        match $rules {
            $(#[cfg(feature = $feature)]
            Rules::$variant => {
                use crate::$name as $module;
                $call
            })*
            _ => Err(Trail::alone(|trail| trail.fail(crate::ErrorKind::ForeignOctets, "the feature for these rules is off"))),
        }
    };
}

#[cfg_attr(not(any(feature = "oer", feature = "ber", feature = "jer")), allow(unused))]
impl<'a> Any<&'a [u8]> {
    /// From the complete encoding of one value.
    ///
    /// # Errors
    ///
    /// If the octets are not well formed in these rules. OER cannot be checked without the type.
    pub fn new(rules: Rules, octets: &'a [u8]) -> Result<Self, Error> {
        if rules.family() != Rules::Oer {
            let arena = Arena::from_buffer(&mut []);
            let checked: Any<&[u8]> = in_module!(rules, module => module::from_slice_in(octets, &arena))?;
            let start = checked.octets.as_ptr().addr() - octets.as_ptr().addr();
            return Ok(Self { octets: &octets[start..][..checked.octets.len()], rules });
        }
        Ok(Self { octets, rules })
    }
}

#[cfg(feature = "alloc")]
#[cfg_attr(not(any(feature = "oer", feature = "ber", feature = "jer")), allow(unused))]
impl Any<alloc::vec::Vec<u8>> {
    /// Encodes a value.
    ///
    /// # Errors
    ///
    /// If the value breaks a constraint.
    pub fn from_value<T: Asn1 + ?Sized>(rules: Rules, value: &T) -> Result<Self, Error> {
        Ok(Self { octets: in_module!(rules, module => module::to_vec(value))?, rules })
    }
}

#[cfg_attr(not(any(feature = "oer", feature = "ber", feature = "jer")), allow(unused))]
impl<B: AsRef<[u8]>> Any<B> {
    /// The rules that it is encoded in.
    pub fn rules(&self) -> Rules {
        self.rules
    }

    /// The complete encoding of the value, without any tag or length of the open type around it.
    pub fn as_bytes(&self) -> &[u8] {
        self.octets.as_ref()
    }

    /// Decodes it as a type that borrows nothing.
    ///
    /// This links the decoders of all enabled families; `der::from_slice(any.as_bytes())` links one.
    ///
    /// # Errors
    ///
    /// If it is no encoding of a `T`.
    pub fn decode<T: DecodeOwned>(&self) -> Result<T, Error> {
        in_module!(self.rules, module => module::from_slice(self.as_bytes()))
    }

    /// Decodes it as any type.
    ///
    /// # Errors
    ///
    /// If it is no encoding of a `T`.
    pub fn decode_in<'de, T: Decode<'de>>(&'de self, arena: &'de Arena<'_>) -> Result<T, Error> {
        in_module!(self.rules, module => module::from_slice_in(self.as_bytes(), arena))
    }

    /// The same value, borrowing its octets from this one.
    pub fn as_borrowed(&self) -> Any<&[u8]> {
        Any { octets: self.as_bytes(), rules: self.rules }
    }

    /// The same value with its own copy of the octets.
    #[cfg(feature = "alloc")]
    pub fn into_owned(self) -> Any<alloc::vec::Vec<u8>> {
        Any { octets: self.as_bytes().into(), rules: self.rules }
    }
}

impl<B: AsRef<[u8]>> Kept<InOpenType> for Any<B> {
    type Store = B;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn view(&self) -> Unknown<&[u8]> {
        Unknown::new(Origin::OpenType, self.rules, self.as_bytes(), 0)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn keep<'de>(kept: Unknown<&'de [u8]>, context: &mut Context<'de>) -> Outcome<Self>
    where
        B: OctetStore<'de>,
    {
        let rules = kept.origin.map_or(Rules::Ber, |(_, rules)| rules);
        Ok(Self { octets: B::whole(kept.octets, Constraint::ANY_SIZE.sources, context)?, rules })
    }
}

impl<B: AsRef<[u8]>> Asn1 for Any<B> {
    const TYPE: Type = Type::new(Kind::Open);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
        derived::put_kept(encoder, ty, self.view(), Origin::OpenType)
    }

    fn same(&self, other: &Self, _: &'static Type) -> bool {
        self == other
    }
}

impl<'de, B: OctetStore<'de>> Decode<'de> for Any<B> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        Self::keep(decoder.any(ty)?, decoder.context())
    }
}

impl<B: DecodeOwned + for<'de> OctetStore<'de>> DecodeOwned for Any<B> {}

/// The same octets in the same rule family.
impl<B: AsRef<[u8]>, C: AsRef<[u8]>> PartialEq<Any<C>> for Any<B> {
    fn eq(&self, other: &Any<C>) -> bool {
        self.rules.family() == other.rules.family() && self.as_bytes() == other.as_bytes()
    }
}

impl<B: AsRef<[u8]>> Eq for Any<B> {}

impl<B: AsRef<[u8]>> Hash for Any<B> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.rules.family(), self.as_bytes()).hash(state);
    }
}

/// JSON as it is, and other encodings in hexadecimal.
impl<B: AsRef<[u8]>> fmt::Display for Any<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match str::from_utf8(self.as_bytes()) {
            Ok(json) if self.rules == Rules::Jer => f.write_str(json),
            _ => self.as_bytes().iter().try_for_each(|octet| write!(f, "{octet:02X}")),
        }
    }
}

impl<B: AsRef<[u8]>> fmt::Debug for Any<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Any({} {self})", self.rules)
    }
}
