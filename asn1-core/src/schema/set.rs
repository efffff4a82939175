//! Sets of whole numbers, as one constraint writes them.

use core::fmt;

/// A number from `i128::MIN` to `u128::MAX`, or beyond all of those on either side.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(Rust, packed)]
pub struct Bound {
    tier: Tier,
    bits: u128,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Tier {
    Min,
    Negative,
    Natural,
    Max,
}

impl Bound {
    pub const MIN: Self = Self { tier: Tier::Min, bits: 0 };
    pub const MAX: Self = Self { tier: Tier::Max, bits: 0 };

    #[inline]
    pub const fn signed(value: i128) -> Self {
        Self { tier: if value < 0 { Tier::Negative } else { Tier::Natural }, bits: value as u128 }
    }

    #[inline]
    pub const fn unsigned(bits: u128) -> Self {
        Self { tier: Tier::Natural, bits }
    }

    /// For a constant `X` of any integer type, as `cast(X > 0, X as i128)`.
    pub const fn cast(positive: bool, bits: i128) -> Self {
        if positive { Self::unsigned(bits as u128) } else { Self::signed(bits) }
    }

    #[inline]
    pub const fn below(self, other: Self) -> bool {
        (self.tier as u8) < other.tier as u8 || self.tier as u8 == other.tier as u8 && self.bits < other.bits
    }

    pub const fn is_finite(self) -> bool {
        matches!(self.tier, Tier::Negative | Tier::Natural)
    }

    #[inline]
    pub const fn is_negative(self) -> bool {
        matches!(self.tier, Tier::Min | Tier::Negative)
    }

    pub const fn before(self) -> Self {
        match self.tier {
            Tier::Natural if self.bits > 0 => Self::unsigned(self.bits - 1),
            Tier::Natural | Tier::Negative => match (self.bits as i128).checked_sub(1) {
                Some(value) => Self::signed(value),
                None => Self::MIN,
            },
            _ => self,
        }
    }

    pub const fn after(self) -> Self {
        match (self.tier, self.bits.checked_add(1)) {
            (Tier::Negative, _) => Self::signed(self.bits as i128 + 1),
            (Tier::Natural, Some(bits)) => Self::unsigned(bits),
            (Tier::Natural, None) => Self::MAX,
            _ => self,
        }
    }

    /// The nearest `i128`.
    #[inline]
    pub const fn saturate(self) -> i128 {
        match self.tier {
            Tier::Min => i128::MIN,
            Tier::Negative => self.bits as i128,
            Tier::Natural if self.bits <= i128::MAX as u128 => self.bits as i128,
            _ => i128::MAX,
        }
    }

    #[inline]
    pub const fn to_u128(self) -> Option<u128> {
        if matches!(self.tier, Tier::Natural) { Some(self.bits) } else { None }
    }
}

impl fmt::Display for Bound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bits = self.bits;
        match self.tier {
            Tier::Negative => (bits as i128).fmt(f),
            Tier::Natural => bits.fmt(f),
            Tier::Min | Tier::Max => f.write_str("a number of over 128 bits"),
        }
    }
}

/// Inclusive bounds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Range {
    pub low: Bound,
    pub high: Bound,
}

impl Range {
    pub const fn new(low: Bound, high: Bound) -> Self {
        Self { low, high }
    }

    pub const fn of(low: i128, high: i128) -> Self {
        Self::new(Bound::signed(low), Bound::signed(high))
    }

    #[inline]
    pub const fn contains(&self, value: Bound) -> bool {
        !value.below(self.low) && !self.high.below(value)
    }

    /// The first of `ranges` that holds `value`.
    #[inline]
    pub const fn find(mut ranges: &[Self], value: Bound) -> Option<&Self> {
        while let [first, rest @ ..] = ranges {
            if first.contains(value) {
                return Some(first);
            }
            ranges = rest;
        }
        None
    }

    /// The bounds of a mantissa, where the extremes stand for none.
    pub const fn saturate(self) -> (i128, i128) {
        (self.low.saturate(), self.high.saturate())
    }

    /// The same for an exponent.
    pub const fn saturate_to_i32(self) -> (i32, i32) {
        const fn narrow(bound: i128) -> i32 {
            if bound as i32 as i128 == bound {
                bound as i32
            } else if bound < 0 {
                i32::MIN
            } else {
                i32::MAX
            }
        }
        (narrow(self.low.saturate()), narrow(self.high.saturate()))
    }

    pub const fn any_reversed(mut ranges: &[Self]) -> bool {
        while let [first, rest @ ..] = ranges {
            if first.high.below(first.low) {
                return true;
            }
            ranges = rest;
        }
        false
    }
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { low, high } = *self;
        match (low.is_finite(), high.is_finite()) {
            (true, true) if low == high => write!(f, "{low}"),
            (true, true) => write!(f, "{low}..={high}"),
            (true, false) => write!(f, "{low}.."),
            (false, true) => write!(f, "..={high}"),
            (false, false) => f.write_str(".."),
        }
    }
}

/// A union of ranges, less some others.
#[derive(PartialEq, Eq)]
pub struct Set {
    pub root: &'static [Range],
    pub except: &'static [Range],
    /// Present when there is an extension marker.
    pub additions: Option<&'static [Range]>,
}

impl Set {
    pub const ALL: &'static Self = &Self::of(&[Range::new(Bound::MIN, Bound::MAX)]);
    pub const NATURAL: &'static Self = &Self::of(&[Range::new(Bound::unsigned(0), Bound::MAX)]);

    pub const fn of(root: &'static [Range]) -> Self {
        Self { root, except: &[], additions: None }
    }

    #[inline]
    pub const fn contains(&self, value: Bound) -> bool {
        Range::find(self.root, value).is_some() && Range::find(self.except, value).is_none()
    }

    pub(super) const fn has_holes(&self) -> bool {
        self.root.len() != 1 || !self.except.is_empty()
    }

    /// The least value of the root that is not below `from`, without regard to EXCEPT.
    pub(super) const fn at_least(&self, from: Bound) -> Option<Bound> {
        let (mut best, mut ranges): (Option<Bound>, _) = (None, self.root);
        while let [range, rest @ ..] = ranges {
            let candidate = if from.below(range.low) { range.low } else { from };
            if range.contains(candidate) && !matches!(best, Some(best) if best.below(candidate)) {
                best = Some(candidate);
            }
            ranges = rest;
        }
        best
    }

    /// The greatest value of the root that is not above `from`, without regard to EXCEPT.
    pub(super) const fn at_most(&self, from: Bound) -> Option<Bound> {
        let (mut best, mut ranges): (Option<Bound>, _) = (None, self.root);
        while let [range, rest @ ..] = ranges {
            let candidate = if range.high.below(from) { range.high } else { from };
            if range.contains(candidate) && !matches!(best, Some(best) if candidate.below(best)) {
                best = Some(candidate);
            }
            ranges = rest;
        }
        best
    }

    pub(super) const fn digest(&self) -> u64 {
        let mut digest = self.additions.is_some() as u64;
        let mut at = 0;
        while at < self.root.len() + self.except.len() {
            let excluded = at >= self.root.len();
            let range = if excluded { self.except[at - self.root.len()] } else { self.root[at] };
            digest = mix(digest, excluded as u64 | (range.low.tier as u64) << 1 | (range.high.tier as u64) << 3);
            digest = mix_wide(mix_wide(digest, range.low.bits), range.high.bits);
            at += 1;
        }
        digest
    }
}

pub(super) const fn mix(digest: u64, word: u64) -> u64 {
    (digest.rotate_left(23) ^ word).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

pub(super) const fn mix_wide(digest: u64, word: u128) -> u64 {
    mix(mix(digest, word as u64), (word >> 64) as u64)
}

pub(super) const fn mix_octets(mut digest: u64, mut octets: &[u8]) -> u64 {
    while let [first, rest @ ..] = octets {
        digest = mix(digest, *first as u64);
        octets = rest;
    }
    digest
}

impl fmt::Display for Set {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (lead, ranges) in [("", self.root), (" except ", self.except)] {
            for (index, range) in ranges.iter().enumerate() {
                write!(f, "{}{range}", if index == 0 { lead } else { " | " })?;
            }
        }
        Ok(())
    }
}
