//! INTEGER of any size.

use crate::codec::{Asn1, Decode, DecodeOwned, Decoder, Encoder, OctetStore};
use crate::context::{Context, Selector};
use crate::error::{Measure, Outcome, Trail};
use crate::inline::Inline;
use crate::schema::{Blame, Bound, Constraint, Kind, Tree, Type};
use crate::{ErrorKind, InvalidValue, decimal};
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::{fmt, ops};

/// An INTEGER of any size that needs no heap: a large one refers to its octets.
///
/// It converts from and to every machine integer, and compares and prints; for arithmetic use `num-bigint`.
///
/// ```
/// use asn1_zero::{Integer, der};
///
/// let serial = Integer::from(300);
/// assert_eq!(der::to_vec(&serial)?, [2, 2, 0x01, 0x2c]);
/// assert!(u8::try_from(serial).is_err());
/// # Ok::<(), asn1_zero::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Integer<B>(Repr<B>);

/// The last two are the shortest two's complement of a value beyond `i64`.
#[derive(Clone, Copy)]
enum Repr<B> {
    Small(i64),
    Inline(Inline<17>),
    Stored(B),
}

/// Two's complement without redundant leading octets.
#[inline]
pub const fn shortest(mut octets: &[u8]) -> &[u8] {
    while let [0, 0..0x80, ..] | [0xff, 0x80..=0xff, ..] = octets {
        octets = octets.split_at(1).1;
    }
    octets
}

/// The value of two's complement, or of an unsigned number.
pub fn bound_of(octets: &[u8], is_signed: bool) -> Bound {
    let is_negative = is_signed && matches!(octets, [0x80..=0xff, ..]);
    let fill = if is_negative { u128::MAX } else { 0 };
    let (excess, low) = octets.split_at(octets.len().saturating_sub(16));
    let bits = low.iter().fold(fill, |bits, &octet| bits << 8 | u128::from(octet));
    match (is_negative, excess.iter().all(|&octet| octet == fill as u8)) {
        (false, true) => Bound::unsigned(bits),
        (false, false) => Bound::MAX,
        (true, true) if (bits as i128) < 0 => Bound::signed(bits as i128),
        (true, _) => Bound::MIN,
    }
}

#[inline]
const fn small(mut octets: &[u8]) -> i64 {
    let mut value = if matches!(octets, [0x80..=0xff, ..]) { -1 } else { 0 };
    while let [octet, rest @ ..] = octets {
        (value, octets) = (value << 8 | *octet as i64, rest);
    }
    value
}

impl<B> Integer<B> {
    /// The integer with this value.
    #[inline]
    pub const fn new(value: i64) -> Self {
        Self(Repr::Small(value))
    }

    fn from_short(octets: &[u8]) -> Self {
        let (octets, mut copy) = (shortest(octets), Inline::EMPTY);
        if octets.len() <= 8 {
            return Self::new(small(octets));
        }
        copy.push(octets);
        Self(Repr::Inline(copy))
    }
}

impl<'a> Integer<&'a [u8]> {
    /// The integer with this two's complement, most significant octet first. No octets make zero.
    #[inline]
    pub const fn from_be_bytes(octets: &'a [u8]) -> Self {
        let octets = shortest(octets);
        Self(if octets.len() <= 8 { Repr::Small(small(octets)) } else { Repr::Stored(octets) })
    }
}

enum Octets<'a> {
    Small([u8; 8]),
    Large(&'a [u8]),
}

impl ops::Deref for Octets<'_> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        match self {
            Self::Small(octets) => shortest(octets),
            Self::Large(octets) => octets,
        }
    }
}

impl<B: AsRef<[u8]>> Integer<B> {
    /// The shortest two's complement, most significant octet first.
    #[inline]
    pub fn to_be_bytes(&self) -> impl ops::Deref<Target = [u8]> {
        match &self.0 {
            Repr::Small(value) => Octets::Small(value.to_be_bytes()),
            Repr::Inline(octets) => Octets::Large(octets.as_bytes()),
            Repr::Stored(octets) => Octets::Large(octets.as_ref()),
        }
    }

    /// Whether it is below zero.
    pub fn is_negative(&self) -> bool {
        self.bound().is_negative()
    }

    #[inline]
    pub(crate) fn bound(&self) -> Bound {
        match self.0 {
            Repr::Small(value) => Bound::signed(value.into()),
            _ => bound_of(&self.to_be_bytes(), true),
        }
    }

    #[inline]
    fn try_map<'s, C, E>(&'s self, store: impl FnOnce(&'s [u8]) -> Result<C, E>) -> Result<Integer<C>, E> {
        Ok(Integer(match &self.0 {
            Repr::Small(value) => Repr::Small(*value),
            Repr::Inline(octets) => Repr::Inline(*octets),
            Repr::Stored(octets) => Repr::Stored(store(octets.as_ref())?),
        }))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn check(&self, values: &Constraint, trail: &mut Trail) -> Outcome<()> {
        if !values.hull.low.is_finite() && !values.hull.high.is_finite() && values.holes[0].is_none() {
            return Ok(());
        }
        let value = self.bound();
        values.broken_by(value).map_or(Ok(()), |blame| Err(trail.misfit(Measure::Value, value, blame)))
    }
}

storage_conversions!(Integer);

#[doc(hidden)]
impl<'de, B: OctetStore<'de>> Integer<B> {
    /// From two's complement, or from an unsigned number.
    #[inline]
    pub fn from_wire(octets: &'de [u8], is_signed: bool, blame: Blame, context: &mut Context<'de>) -> Outcome<Self> {
        let needs_sign = !is_signed && matches!(octets, [0x80..=0xff, ..]);
        let octets = if needs_sign { octets } else { shortest(octets) };
        let len = octets.len() + usize::from(needs_sign);
        if len <= 8 {
            let unsigned = || octets.iter().fold(0, |value, &octet| value << 8 | i64::from(octet));
            return Ok(Self::new(if needs_sign { unsigned() } else { small(octets) }));
        }
        context.check_integer_size(octets.len())?;
        let stored = if needs_sign {
            B::build(len, blame, context, |room| room[1..].copy_from_slice(octets))
        } else {
            B::whole(octets, blame, context)
        };
        stored.map(|octets| Self(Repr::Stored(octets)))
    }

    /// From ASCII digits without leading zeros.
    pub fn from_decimal(is_negative: bool, digits: &[u8], blame: Blame, context: &mut Context<'de>) -> Outcome<Self> {
        let room = decimal::digits_for(digits.len(), 8);
        // The estimate is a little high, and must not refuse what the exact size allows.
        context.check_integer_size(room.saturating_sub(4 + room / 1024))?;
        let convert = |scratch: &mut [u8]| {
            let octets = twos_complement(is_negative, digits, scratch);
            context.check_integer_size(octets.len())?;
            if octets.len() <= 17 {
                return Ok(Self::from_short(octets));
            }
            B::build(octets.len(), blame, context, |room| room.copy_from_slice(octets)).map(|b| Self(Repr::Stored(b)))
        };
        let converted = decimal::with_scratch::<u8, { decimal::SCRATCH_OCTETS }, _>(room, convert);
        converted.unwrap_or_else(|| Err(context.trail().fail(ErrorKind::Limit, "an integer this long needs `alloc`")))
    }
}

/// `scratch` is all zero, and has room for the sign.
fn twos_complement<'s>(is_negative: bool, digits: &[u8], scratch: &'s mut [u8]) -> &'s [u8] {
    decimal::parse(digits, 0, 8, scratch);
    if is_negative {
        let mut carry = true;
        scratch.iter_mut().for_each(|octet| (*octet, carry) = (!*octet).overflowing_add(carry.into()));
    }
    scratch.reverse();
    shortest(scratch)
}

impl<B: AsRef<[u8]> + Asn1> Asn1 for Integer<B> {
    const TYPE: Type = Type::new(Kind::Integer);
    const PARTS: &'static [Tree] = &[Tree::of::<B>()];

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
        if let Repr::Small(value) = self.0 {
            return value.encode(encoder, ty);
        }
        self.check(&ty.values, encoder.trail())?;
        match *self.to_be_bytes() {
            [0, a, b, c, d, e, f, g, h] => encoder.unsigned(ty, u64::from_be_bytes([a, b, c, d, e, f, g, h])),
            ref octets => encoder.wide(ty, octets)?,
        }
        Ok(())
    }

    #[inline]
    fn same(&self, other: &Self, _: &'static Type) -> bool {
        self == other
    }

    fn selector(&self) -> Selector {
        i128::try_from(self.as_borrowed()).map_or(Selector::Unlisted, Selector::Number)
    }
}

impl<'de, B: OctetStore<'de> + Asn1> Decode<'de> for Integer<B> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        let value: Self = decoder.integer(ty)?;
        value.check(&ty.values, decoder.trail())?;
        Ok(value)
    }
}

impl<B: DecodeOwned + for<'de> OctetStore<'de>> DecodeOwned for Integer<B> {}

macro_rules! conversions {
    ($($machine:ty)*) => {$(
        impl<B> From<$machine> for Integer<B> {
            #[inline]
            #[allow(irrefutable_let_patterns, unused_comparisons, clippy::unnecessary_fallible_conversions)]
            fn from(value: $machine) -> Self {
                if let Ok(value) = i64::try_from(value) {
                    return Self::new(value);
                }
                let mut octets = [if value < 0 { 0xff } else { 0 }; 17];
                octets[1..].copy_from_slice(&(value as i128).to_be_bytes());
                Self::from_short(&octets)
            }
        }

        impl<B: AsRef<[u8]>> TryFrom<Integer<B>> for $machine {
            type Error = InvalidValue;

            #[inline]
            fn try_from(value: Integer<B>) -> Result<Self, InvalidValue> {
                let bound = value.bound();
                let fitted = match bound.to_u128() {
                    Some(natural) => Self::try_from(natural).ok(),
                    None => Self::try_from(bound.saturate()).ok().filter(|_| bound.is_finite()),
                };
                fitted.ok_or(InvalidValue("the integer does not fit the type"))
            }
        }
    )*};
}
conversions!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

#[cfg(feature = "alloc")]
impl core::str::FromStr for Integer<alloc::vec::Vec<u8>> {
    type Err = InvalidValue;

    fn from_str(text: &str) -> Result<Self, InvalidValue> {
        let digits = text.strip_prefix(['-', '+']).unwrap_or(text).as_bytes();
        if digits.is_empty() || !digits.iter().all(u8::is_ascii_digit) {
            return Err(InvalidValue("an integer is decimal digits after an optional sign"));
        }
        let mut scratch = alloc::vec![0; decimal::digits_for(digits.len(), 8)];
        Ok(Integer::from_be_bytes(twos_complement(text.starts_with('-'), digits, &mut scratch)).into_owned())
    }
}

impl<B> Default for Integer<B> {
    fn default() -> Self {
        Self::new(0)
    }
}

impl<B: AsRef<[u8]>, C: AsRef<[u8]>> PartialEq<Integer<C>> for Integer<B> {
    #[inline]
    fn eq(&self, other: &Integer<C>) -> bool {
        match (&self.0, &other.0) {
            (Repr::Small(a), Repr::Small(b)) => a == b,
            _ => *self.to_be_bytes() == *other.to_be_bytes(),
        }
    }
}

impl<B: AsRef<[u8]>> Eq for Integer<B> {}

impl<B: AsRef<[u8]>> PartialOrd for Integer<B> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<B: AsRef<[u8]>> Ord for Integer<B> {
    fn cmp(&self, other: &Self) -> Ordering {
        let (a, b) = (self.to_be_bytes(), other.to_be_bytes());
        let by_len = if self.is_negative() { b.len().cmp(&a.len()) } else { a.len().cmp(&b.len()) };
        other.is_negative().cmp(&self.is_negative()).then(by_len).then_with(|| a.cmp(&b))
    }
}

impl<B: AsRef<[u8]>> Hash for Integer<B> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.to_be_bytes().hash(state);
    }
}

/// Without `alloc`, an integer of over 8 KiB gives a formatting error.
impl<B: AsRef<[u8]>> fmt::Display for Integer<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.bound() {
            bound if bound.is_finite() => bound.fmt(f),
            Bound::MIN => f.write_str("-").and_then(|()| decimal::write(&self.to_be_bytes(), 8, 0xff, 1, f)),
            _ => decimal::write(&self.to_be_bytes(), 8, 0, 0, f),
        }
    }
}

impl<B: AsRef<[u8]>> fmt::Debug for Integer<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
