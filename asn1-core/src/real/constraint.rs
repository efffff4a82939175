//! Constraints on the mantissa, base, exponent and special values of a REAL.

use super::{Base, Kind, Real};

/// A set of special values.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Specials(u8);

impl Specials {
    pub const NONE: Self = Self(0);
    pub const PLUS_INFINITY: Self = Self(1);
    pub const MINUS_INFINITY: Self = Self(2);
    pub const NAN: Self = Self(4);
    pub const MINUS_ZERO: Self = Self(8);
    pub const ALL: Self = Self(15);

    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether all of `other` is in the set.
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }
}

/// An IEEE 754 format that OER uses.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ieee {
    Binary32,
    Binary64,
}

/// The values of a REAL type. Bounds are inclusive, and `MIN` and `MAX` mean that there is none.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RealConstraint {
    base: Option<Base>,
    mantissa: (i128, i128),
    exponent: (i32, i32),
    specials: Specials,
}

impl RealConstraint {
    pub const ANY: Self = Self::new(None, (i128::MIN, i128::MAX), (i32::MIN, i32::MAX), Specials::ALL);
    /// X.696 12.2.
    pub const BINARY32: Self = Self::new(Some(Base::Two), (1 - (1 << 24), (1 << 24) - 1), (-149, 104), Specials::ALL);
    /// X.696 12.3.
    pub const BINARY64: Self = Self::new(Some(Base::Two), (1 - (1 << 53), (1 << 53) - 1), (-1074, 971), Specials::ALL);

    pub const fn new(base: Option<Base>, mantissa: (i128, i128), exponent: (i32, i32), specials: Specials) -> Self {
        Self { base, mantissa, exponent, specials }
    }

    pub const fn base(&self) -> Option<Base> {
        self.base
    }

    pub const fn mantissa(&self) -> (i128, i128) {
        self.mantissa
    }

    pub const fn exponent(&self) -> (i32, i32) {
        self.exponent
    }

    pub const fn specials(&self) -> Specials {
        self.specials
    }

    /// `None` if that leaves no base, mantissa or exponent.
    pub const fn intersect(self, other: Self) -> Option<Self> {
        let base = match (self.base, other.base) {
            (Some(own), Some(theirs)) if own as u8 != theirs as u8 => return None,
            (None, base) | (base, _) => base,
        };
        let Some(mantissa) = overlap(self.mantissa, other.mantissa) else { return None };
        let Some((low, high)) = overlap(widen(self.exponent), widen(other.exponent)) else { return None };
        Some(Self::new(base, mantissa, (low as i32, high as i32), Specials(self.specials.0 & other.specials.0)))
    }

    /// Whether each component, and the set of special values, is within that of `outer`.
    pub const fn within(self, outer: Self) -> bool {
        matches!(
            (self.base, outer.base),
            (_, None) | (Some(Base::Two), Some(Base::Two)) | (Some(Base::Ten), Some(Base::Ten))
        ) && inside(self.mantissa, outer.mantissa)
            && inside(widen(self.exponent), widen(outer.exponent))
            && outer.specials.contains(self.specials)
    }

    /// The format that X.696 12.2 or 12.3 prescribes.
    #[inline]
    pub const fn ieee(&self) -> Option<Ieee> {
        if self.within(Self::BINARY32) {
            Some(Ieee::Binary32)
        } else if self.within(Self::BINARY64) {
            Some(Ieee::Binary64)
        } else {
            None
        }
    }

    /// Whether `real` is zero, a listed special value, or has some spelling within the bounds.
    #[inline]
    pub fn admits(&self, real: &Real) -> bool {
        match real.kind {
            Kind::Zero => true,
            Kind::PlusInfinity => self.specials.contains(Specials::PLUS_INFINITY),
            Kind::MinusInfinity => self.specials.contains(Specials::MINUS_INFINITY),
            Kind::NotANumber => self.specials.contains(Specials::NAN),
            Kind::MinusZero => self.specials.contains(Specials::MINUS_ZERO),
            Kind::Number(base) => self.base.is_none_or(|own| own == base) && self.admits_number(real, base),
        }
    }

    /// Tries the spellings in turn, from the smallest mantissa up.
    fn admits_number(&self, real: &Real, base: Base) -> bool {
        let lowest = if self.exponent.0 == i32::MIN { i64::MIN } else { self.exponent.0.into() };
        let highest = if self.exponent.1 == i32::MAX { i64::MAX } else { self.exponent.1.into() };
        let mut mantissa = real.mantissa;
        for exponent in (lowest..=real.exponent).rev() {
            if exponent <= highest && inside((mantissa, mantissa), self.mantissa) {
                return true;
            }
            let Some(larger) = mantissa.checked_mul(base as i128) else {
                let unbounded = if mantissa < 0 { self.mantissa.0 == i128::MIN } else { self.mantissa.1 == i128::MAX };
                return unbounded && lowest < exponent && lowest <= highest;
            };
            mantissa = larger;
        }
        false
    }
}

const fn widen(range: (i32, i32)) -> (i128, i128) {
    (range.0 as i128, range.1 as i128)
}

const fn inside(inner: (i128, i128), outer: (i128, i128)) -> bool {
    outer.0 <= inner.0 && inner.1 <= outer.1
}

const fn overlap(a: (i128, i128), b: (i128, i128)) -> Option<(i128, i128)> {
    let low = if a.0 > b.0 { a.0 } else { b.0 };
    let high = if a.1 < b.1 { a.1 } else { b.1 };
    if low <= high { Some((low, high)) } else { None }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn binary(mantissa: (i128, i128), exponent: (i32, i32)) -> RealConstraint {
        RealConstraint::new(Some(Base::Two), mantissa, exponent, Specials::NONE)
    }

    #[test]
    fn bounds_select_the_ieee_format() {
        assert_eq!(binary((-99999, 99999), (-20, 20)).ieee(), Some(Ieee::Binary32));
        assert_eq!(binary((0, 1 << 24), (-20, 20)).ieee(), Some(Ieee::Binary64));
        assert_eq!(binary((0, 1), (-150, 0)).ieee(), Some(Ieee::Binary64));
        assert_eq!(binary((-999999, 999999), (0, 2000)).ieee(), None);
        assert_eq!(RealConstraint::new(None, (0, 1), (0, 1), Specials::NONE).ieee(), None);
    }

    #[test]
    fn any_spelling_within_the_bounds_admits_a_value() {
        let constraint = binary((8, 15), (0, 2));
        for (value, admitted) in [(0, true), (8, true), (60, true), (4, false), (17, false), (64, false), (-8, false)] {
            assert_eq!(constraint.admits(&Real::binary(value, 0)), admitted, "{value}");
        }
        assert!(!constraint.admits(&Real::decimal(8, 0)));
        assert!(!constraint.admits(&Real::MINUS_ZERO));
        assert!(binary((0, i128::MAX), (0, 0)).admits(&Real::binary(1, i32::MAX)));
        assert!(!binary((0, i128::MAX), (0, 0)).admits(&Real::binary(-1, i32::MAX)));
    }

    #[test]
    fn intersection_narrows_each_component() {
        assert_eq!(binary((0, 9), (-5, 500)).intersect(RealConstraint::BINARY32), Some(binary((0, 9), (-5, 104))));
        assert_eq!(binary((9, 0), (0, 0)).intersect(RealConstraint::ANY), None);
        let decimal = RealConstraint::new(Some(Base::Ten), (0, 9), (0, 0), Specials::NONE);
        assert_eq!(decimal.intersect(RealConstraint::BINARY64), None);
    }
}
