//! What a newer schema added.

use crate::codec::{Encoder, OctetStore};
use crate::context::Context;
use crate::error::{Outcome, Trail};
use crate::schema::Constraint;
use crate::{ErrorKind, Rules};
use core::fmt;
use core::hash::{Hash, Hasher};

/// Keeps what a newer schema added, for a field or variant marked `#[asn1(unknown)]`, so that a relay can pass it on.
///
/// In a struct it holds the unknown additions and, from OER, the length of the sender's presence bitmap; build a new
/// struct with `Unknown::default()`. In an enum it holds the unknown alternative or item.
///
/// Kept octets can be written only in the rule family that they came from. The number of an item can go from OER to BER
/// and back. Equality disregards the bitmap's length.
#[derive(Clone, Copy, Default)]
pub struct Unknown<B> {
    /// A span of the input. For additions it may also cover known ones, which encoders leave out.
    #[doc(hidden)]
    pub octets: B,
    /// An item's number, or the number of bits in an OER bitmap.
    #[doc(hidden)]
    pub number: i64,
    #[doc(hidden)]
    pub origin: Option<(Origin, Rules)>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[doc(hidden)]
pub enum Origin {
    Additions,
    Alternative,
    Item,
    OpenType,
}

#[doc(hidden)]
impl<'a> Unknown<&'a [u8]> {
    pub const NONE: Self = Self { octets: &[], number: 0, origin: None };

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn new(origin: Origin, rules: Rules, octets: &'a [u8], number: i64) -> Self {
        Self { octets, number, origin: Some((origin, rules)) }
    }

    /// What of it a SEQUENCE or SET is to write.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn for_record<E: Encoder>(self, encoder: &mut E) -> Outcome<Self> {
        match self.origin {
            None => Ok(Self::NONE),
            Some((Origin::Additions, from)) if self.octets.is_empty() && from.family() != encoder.rules().family() => {
                Ok(Self::NONE)
            }
            _ => self.check_place(Origin::Additions, encoder.rules(), encoder.trail()).map(|()| self),
        }
    }

    #[inline]
    pub(crate) fn check_place(&self, place: Origin, rules: Rules, trail: &mut Trail) -> Outcome<()> {
        match self.origin {
            Some((origin, from)) if origin == place => {
                let is_portable = origin == Origin::Item && from != Rules::Jer && rules != Rules::Jer;
                if is_portable || from.family() == rules.family() { Ok(()) } else { Err(trail.foreign(from, rules)) }
            }
            _ => Err(trail.fail(ErrorKind::ForeignOctets, "this `Unknown` was not decoded in a place of this kind")),
        }
    }
}

impl<B: AsRef<[u8]>> Unknown<B> {
    /// Whether it holds no addition, alternative or item.
    pub fn is_empty(&self) -> bool {
        self.octets.as_ref().is_empty() && self.number().is_none()
    }

    /// The rules that its contents came in, unless it is empty.
    pub fn rules(&self) -> Option<Rules> {
        self.origin.filter(|_| !self.is_empty()).map(|(_, rules)| rules)
    }

    /// The number of an unknown item of an ENUMERATED, unless that came as JER text.
    pub fn number(&self) -> Option<i64> {
        matches!(self.origin, Some((Origin::Item, rules)) if rules != Rules::Jer).then_some(self.number)
    }

    /// The part of the input that holds what is unknown. For additions it may cover known ones too.
    pub fn as_bytes(&self) -> &[u8] {
        self.octets.as_ref()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn try_map<'s, C, E>(&'s self, store: impl FnOnce(&'s [u8]) -> Result<C, E>) -> Result<Unknown<C>, E> {
        Ok(Unknown { octets: store(self.as_bytes())?, number: self.number, origin: self.origin })
    }

    fn identity(&self) -> (&[u8], Option<i64>, Option<Rules>) {
        (self.as_bytes(), self.number(), self.rules().filter(|_| self.number().is_none()).map(Rules::family))
    }
}

storage_conversions!(Unknown);

impl<B: AsRef<[u8]>> PartialEq for Unknown<B> {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl<B: AsRef<[u8]>> Eq for Unknown<B> {}

impl<B: AsRef<[u8]>> Hash for Unknown<B> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}

impl<B: AsRef<[u8]>> fmt::Debug for Unknown<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.number(), self.rules()) {
            (Some(number), _) => write!(f, "Unknown({number})"),
            (None, Some(rules)) => write!(f, "Unknown({rules} {:02x?})", self.as_bytes()),
            (None, None) => f.write_str("Unknown"),
        }
    }
}

/// The places that an `unknown` field or variant can have.
#[doc(hidden)]
pub struct InExtension;
#[doc(hidden)]
pub struct InOpenType;

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot keep what is unknown",
    note = "an `unknown` field or variant holds an `Unknown` or `OwnedUnknown`; in an open type, an `Any` or `OwnedAny`"
)]
#[doc(hidden)]
pub trait Kept<Place>: Sized {
    type Store;

    fn view(&self) -> Unknown<&[u8]>;

    fn keep<'de>(unknown: Unknown<&'de [u8]>, context: &mut Context<'de>) -> Outcome<Self>
    where
        Self::Store: OctetStore<'de>;
}

impl<B: AsRef<[u8]>, Place> Kept<Place> for Unknown<B> {
    type Store = B;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn view(&self) -> Unknown<&[u8]> {
        self.map(|octets| octets)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn keep<'de>(Unknown { octets, number, origin }: Unknown<&'de [u8]>, context: &mut Context<'de>) -> Outcome<Self>
    where
        B: OctetStore<'de>,
    {
        Ok(Self { octets: B::whole(octets, Constraint::ANY_SIZE.sources, context)?, number, origin })
    }
}
