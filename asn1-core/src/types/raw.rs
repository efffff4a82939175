//! A value with the octets that it arrived in.

use crate::Rules;
use crate::codec::{Asn1, Decode, DecodeOwned, Decoder, Encoder, OctetStore, Writes};
use crate::context::Selector;
use crate::error::Outcome;
use crate::output::Overflow;
use crate::schema::{Constraint, Type};
use core::hash::{Hash, Hasher};
use core::{fmt, ops};

/// A `T` together with the exact octets received, for checking signatures.
///
/// It is written back verbatim in the rules that it came in, and in `oer` or `ber` if it came in one of their canonical
/// forms. In any other rules, or under other constraints, the value is encoded afresh. Tags written on the field stay
/// outside the kept octets if they are explicit. It compares, and dereferences, as its value.
///
/// ```
/// use asn1_zero::{Arena, Raw, ber, der};
///
/// let arena = Arena::new();
/// let flag: Raw<bool> = ber::from_slice_in(&[1, 1, 0x01], &arena)?;
/// assert_eq!(flag.received(), Some(&[1, 1, 0x01][..]));
/// assert_eq!(der::to_vec(&flag)?, [1, 1, 0xff]);
/// # Ok::<(), asn1_zero::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Raw<B, T> {
    value: T,
    received: Option<Received<B>>,
}

#[derive(Clone, Copy)]
struct Received<B> {
    octets: B,
    rules: Rules,
    /// Those of the place where it was decoded, which may have shaped the octets.
    refinements: u64,
}

impl<B, T> Raw<B, T> {
    /// A value that was not received, and is encoded like any `T`.
    pub const fn new(value: T) -> Self {
        Self { value, received: None }
    }

    /// The value.
    pub const fn value(&self) -> &T {
        &self.value
    }

    /// The value without the octets.
    pub fn into_value(self) -> T {
        self.value
    }

    /// The rules that it was received in.
    pub fn rules(&self) -> Option<Rules> {
        self.received.as_ref().map(|received| received.rules)
    }
}

impl<B: AsRef<[u8]>, T> Raw<B, T> {
    /// The octets received; None for a value made with [`Raw::new`].
    pub fn received(&self) -> Option<&[u8]> {
        self.received.as_ref().map(|received| received.octets.as_ref())
    }

    /// The same value with its own copy of the octets.
    #[cfg(feature = "alloc")]
    pub fn into_owned(self) -> Raw<alloc::vec::Vec<u8>, T> {
        let copy = |Received::<B> { octets, rules, refinements }| Received {
            octets: octets.as_ref().into(),
            rules,
            refinements,
        };
        Raw { value: self.value, received: self.received.map(copy) }
    }
}

impl<B: AsRef<[u8]>, T: Asn1> Asn1 for Raw<B, T> {
    const TYPE: Type = T::TYPE.raw();
    forward_constants!(T);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
        if let Some(Received { octets, rules, refinements }) = &self.received
            && encoder.rules().includes(*rules)
            && *refinements == ty.refinements
        {
            if !matches!(encoder.state().selector, Selector::None) {
                // The value cannot have changed, but the selector outside it can.
                E::Writer::write(encoder.rules(), &self.value, &mut [], Overflow::COUNT, encoder.state())?;
            }
            if encoder.verbatim(ty, octets.as_ref()) {
                return Ok(());
            }
        }
        let tags = ty.constructed_tags().1;
        let mark = encoder.open(tags);
        self.value.encode(encoder, ty)?;
        encoder.close(tags, mark);
        Ok(())
    }

    fn same(&self, other: &Self, ty: &'static Type) -> bool {
        self.value.same(&other.value, ty)
    }

    fn selector(&self) -> Selector {
        self.value.selector()
    }
}

impl<'de, B: OctetStore<'de>, T: Decode<'de>> Decode<'de> for Raw<B, T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        if const { !D::HAS_INPUT } {
            return T::decode(decoder, ty).map(Self::new);
        }
        let (start, rules, tags) = (decoder.rest(), decoder.rules(), ty.constructed_tags().1);
        let frame = decoder.enter(tags)?;
        let value = T::decode(decoder, ty)?;
        decoder.leave(tags, frame)?;
        let octets = decoder.position().since(start);
        let octets = if rules == Rules::Jer { octets.trim_ascii() } else { octets };
        let octets = B::whole(octets, Constraint::ANY_SIZE.sources, decoder.context())?;
        Ok(Self { value, received: Some(Received { octets, rules, refinements: ty.refinements }) })
    }
}

impl<B: DecodeOwned + for<'de> OctetStore<'de>, T: DecodeOwned> DecodeOwned for Raw<B, T> {}

impl<B, T> From<T> for Raw<B, T> {
    fn from(value: T) -> Self {
        Self::new(value)
    }
}

impl<B, T: Default> Default for Raw<B, T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

impl<B, T> ops::Deref for Raw<B, T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<B, T: PartialEq> PartialEq for Raw<B, T> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<B, T: Eq> Eq for Raw<B, T> {}

impl<B, T: Hash> Hash for Raw<B, T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

impl<B, T: fmt::Debug> fmt::Debug for Raw<B, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

impl<B, T: fmt::Display> fmt::Display for Raw<B, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}
