//! BIT STRING.

use crate::codec::{Asn1, Bits, Decode, DecodeOwned, Decoder, Encoder, OctetStore};
use crate::context::Context;
use crate::error::{Outcome, Trail};
use crate::schema::{Blame, Bound, Constraint, Kind, Tree, Type};
use core::fmt;
use core::hash::{Hash, Hasher};

/// A BIT STRING. Bit 0 is the most significant of the first octet.
///
/// Where the bits are named, trailing zeros carry no meaning: encoders drop them, and a decoded value gets as many as
/// its size constraint calls for.
///
/// ```
/// use asn1_zero::{BitString, der};
///
/// let bits = BitString::new(&[0b1010_0000], 3).unwrap();
/// assert!(bits.iter().eq([true, false, true]));
/// assert_eq!(der::to_vec(&bits)?, [3, 2, 5, 0xa0]);
/// # Ok::<(), asn1_zero::Error>(())
/// ```
#[derive(Clone, Copy, Default)]
pub struct BitString<B> {
    octets: B,
    /// Below 8; these bits are zero.
    unused: u8,
}

impl<'a> BitString<&'a [u8]> {
    /// The first `len` bits of `octets`, provided that those are just enough octets and the other bits are zero.
    pub const fn new(octets: &'a [u8], len: usize) -> Option<Self> {
        let unused = len.wrapping_neg() as u8 & 7;
        match octets {
            _ if octets.len() != len.div_ceil(8) => None,
            [.., last] if last.trailing_zeros() < unused as u32 => None,
            _ => Some(Self { octets, unused }),
        }
    }
}

impl<B: AsRef<[u8]>> BitString<B> {
    /// All bits of `octets`.
    #[inline]
    pub const fn from_bytes(octets: B) -> Self {
        Self { octets, unused: 0 }
    }

    /// The number of bits.
    #[inline]
    pub fn len(&self) -> usize {
        self.as_bytes().len().saturating_mul(8).saturating_sub(self.unused.into())
    }

    /// Whether there are no bits.
    pub fn is_empty(&self) -> bool {
        self.as_bytes().is_empty()
    }

    /// The octets, with zeros after the last bit.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        self.octets.as_ref()
    }

    /// Whether this bit is one. Bits beyond the end are zero, as for named bits.
    #[inline]
    pub fn get(&self, index: usize) -> bool {
        self.as_bytes().get(index / 8).is_some_and(|octet| octet << (index % 8) >= 0x80)
    }

    /// The bits in order.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = bool> + ExactSizeIterator {
        (0..self.len()).map(|index| self.get(index))
    }

    #[inline]
    fn try_map<'s, C, E>(&'s self, store: impl FnOnce(&'s [u8]) -> Result<C, E>) -> Result<BitString<C>, E> {
        Ok(BitString { octets: store(self.as_bytes())?, unused: self.unused })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bits(&self) -> Bits<'_> {
        Bits { octets: self.as_bytes(), len: self.len() }
    }

    /// A size that the type admits: its own or, for named bits, the least that trailing zeros can give (X.680 22.7).
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn admitted_len(&self, ty: &Type, trail: &mut Trail) -> Outcome<usize> {
        let Some(blame) = ty.values.broken_by_unsigned(self.len() as u64) else { return Ok(self.len()) };
        if ty.has_named_bits() {
            let least = ty.values.first_from(Bound::unsigned(self.bits().trimmed().len as u128));
            if let Some(len) = least.and_then(|least| usize::try_from(least.saturate()).ok()) {
                return Ok(len);
            }
        }
        Err(trail.misfit_size(self.len(), blame))
    }
}

storage_conversions!(BitString);

#[cfg(feature = "alloc")]
impl BitString<alloc::vec::Vec<u8>> {
    /// Sets a bit, first adding zeros if it lies beyond the end.
    pub fn set(&mut self, index: usize, bit: bool) {
        if index >= self.len() {
            self.octets.resize(index / 8 + 1, 0);
            self.unused = 7 - (index % 8) as u8;
        }
        let mask = 0x80 >> (index % 8);
        self.octets[index / 8] = self.octets[index / 8] & !mask | if bit { mask } else { 0 };
    }
}

#[cfg(feature = "alloc")]
impl FromIterator<bool> for BitString<alloc::vec::Vec<u8>> {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let mut string = Self::default();
        bits.into_iter().enumerate().for_each(|(index, bit)| string.set(index, bit));
        string
    }
}

/// The value notation: `'101'B` or `'A5F'H`, with any white space between the digits.
#[cfg(feature = "alloc")]
impl core::str::FromStr for BitString<alloc::vec::Vec<u8>> {
    type Err = crate::InvalidValue;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let invalid = crate::InvalidValue("a bit string is written as '101'B or 'A5'H (X.680 12.10, 12.12)");
        let (digits, width) = match text.strip_prefix('\'').and_then(|rest| rest.split_once('\'')) {
            Some((digits, "B")) => (digits, 1),
            Some((digits, "H")) => (digits, 4),
            _ => return Err(invalid),
        };
        let mut string = Self::default();
        for digit in digits.split_ascii_whitespace().flat_map(str::chars) {
            let value = digit.to_digit(1 << width).ok_or(invalid)?;
            (0..width).rev().for_each(|bit| string.set(string.len(), value >> bit & 1 == 1));
        }
        Ok(string)
    }
}

impl<B: AsRef<[u8]> + Asn1> Asn1 for BitString<B> {
    const TYPE: Type = Type::new(Kind::BitString);
    const PARTS: &'static [Tree] = &[Tree::of::<B>()];

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
        self.admitted_len(ty, encoder.trail())?;
        encoder.bits(ty, self.bits());
        Ok(())
    }

    #[inline]
    fn same(&self, other: &Self, ty: &'static Type) -> bool {
        if ty.has_named_bits() { self.bits().trimmed().octets == other.bits().trimmed().octets } else { self == other }
    }
}

impl<'de, B: OctetStore<'de> + Asn1> Decode<'de> for BitString<B> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        if const { B::FIXED_LEN.is_some() } && ty.has_named_bits() {
            return decode_padded(decoder, ty);
        }
        let (octets, unused) = decoder.bits(ty)?;
        let received = Self { octets, unused };
        let len = received.admitted_len(ty, decoder.trail())?;
        let unused = len.wrapping_neg() as u8 & 7;
        if !ty.has_named_bits() || len.div_ceil(8) == received.as_bytes().len() {
            return Ok(Self { unused, ..received });
        }
        let resize = |room: &mut [u8]| room.iter_mut().zip(received.as_bytes()).for_each(|(to, from)| *to = *from);
        Ok(Self { octets: B::build(len.div_ceil(8), ty.values.sources, decoder.context(), resize)?, unused })
    }
}

/// The first `len` octets of an array; the rest are zero.
struct Prefix<B> {
    array: B,
    len: usize,
}

impl<B: AsRef<[u8]>> AsRef<[u8]> for Prefix<B> {
    fn as_ref(&self) -> &[u8] {
        self.array.as_ref().get(..self.len).unwrap_or_default()
    }
}

impl<'de, B: OctetStore<'de>> OctetStore<'de> for Prefix<B> {
    fn whole(octets: &'de [u8], blame: Blame, context: &mut Context<'de>) -> Outcome<Self> {
        Self::build(octets.len(), blame, context, |room| room.copy_from_slice(octets))
    }

    fn build(len: usize, _: Blame, context: &mut Context<'de>, fill: impl FnOnce(&mut [u8])) -> Outcome<Self> {
        let room = len.max(B::FIXED_LEN.unwrap_or(0));
        let array = B::build(room, Constraint::ANY_SIZE.sources, context, |room| fill(&mut room[..len]))?;
        Ok(Self { array, len })
    }
}

/// Named bits arrive without their trailing zeros, so an array takes as many as fill it, if the type admits that.
fn decode_padded<'de, B: OctetStore<'de>, D: Decoder<'de>>(
    decoder: &mut D,
    ty: &'static Type,
) -> Outcome<BitString<B>> {
    let (octets, unused): (Prefix<B>, _) = decoder.bits(ty)?;
    let received = BitString { octets, unused };
    let (len, array) = (received.admitted_len(ty, decoder.trail())?, received.octets.array);
    let room = array.as_ref().len() * 8;
    let len = ty.values.first_from(Bound::unsigned(len.max(room.saturating_sub(7)) as u128));
    match len.and_then(|len| usize::try_from(len.saturate()).ok()).filter(|&len| len <= room) {
        Some(len) => Ok(BitString { octets: array, unused: len.wrapping_neg() as u8 & 7 }),
        None => Err(decoder.trail().overflow()),
    }
}

impl<B: DecodeOwned + for<'de> OctetStore<'de>> DecodeOwned for BitString<B> {}

impl<B: AsRef<[u8]>, C: AsRef<[u8]>> PartialEq<BitString<C>> for BitString<B> {
    fn eq(&self, other: &BitString<C>) -> bool {
        self.unused == other.unused && self.as_bytes() == other.as_bytes()
    }
}

impl<B: AsRef<[u8]>> Eq for BitString<B> {}

impl<B: AsRef<[u8]>> Hash for BitString<B> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.as_bytes(), self.unused).hash(state);
    }
}

/// The value notation: `'101'B`, or `'A5'H` for whole octets.
impl<B: AsRef<[u8]>> fmt::Display for BitString<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("'")?;
        if self.unused == 0 {
            self.as_bytes().iter().try_for_each(|octet| write!(f, "{octet:02X}"))?;
            return f.write_str("'H");
        }
        self.iter().try_for_each(|bit| f.write_str(if bit { "1" } else { "0" }))?;
        f.write_str("'B")
    }
}

impl<B: AsRef<[u8]>> fmt::Debug for BitString<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
