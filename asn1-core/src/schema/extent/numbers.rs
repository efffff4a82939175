//! How large an INTEGER, the number of an item, or a REAL can be.

use super::{Node, Unbounded};
use crate::real::{Base, MAX_DIGITS, RealConstraint};
use crate::schema::{Bound, Kind, Range};

pub const fn max(a: u128, b: u128) -> u128 {
    if a > b { a } else { b }
}

pub const fn min(a: u128, b: u128) -> u128 {
    if a < b { a } else { b }
}

pub const fn unsigned_octets(value: u128) -> u128 {
    (value | 1).ilog2() as u128 / 8 + 1
}

/// In two's complement.
pub const fn signed_octets(value: i128) -> u128 {
    unsigned_octets(((value ^ value >> 127) as u128) << 1)
}

pub const fn digits(value: u128) -> u128 {
    (value | 1).ilog10() as u128 + 1
}

const fn characters(value: i128) -> u128 {
    (value < 0) as u128 + digits(value.unsigned_abs())
}

/// The most that any of some integers takes in each form.
#[derive(Clone, Copy)]
pub struct Integers {
    pub signed: u128,
    /// Where none is negative.
    pub unsigned: u128,
    pub decimal: u128,
}

impl Integers {
    const fn of(value: Bound) -> Self {
        match value.to_u128() {
            Some(natural) => Self {
                signed: (129 - natural.leading_zeros()).div_ceil(8) as u128,
                unsigned: unsigned_octets(natural),
                decimal: digits(natural),
            },
            None => {
                Self { signed: signed_octets(value.saturate()), unsigned: 1, decimal: characters(value.saturate()) }
            }
        }
    }

    const fn between(low: Bound, high: Bound) -> Self {
        let (low, high) = (Self::of(low), Self::of(high));
        Self { signed: max(low.signed, high.signed), decimal: max(low.decimal, high.decimal), ..high }
    }
}

/// Bounds on the mantissa and exponent of REAL values of one base, where the mantissa is no multiple of it.
#[derive(Clone, Copy)]
pub struct Reals {
    magnitude: u128,
    has_sign: bool,
    exponent: (i128, i128),
}

impl Reals {
    /// The shortest decimals of `f32` and `f64` values.
    const DECIMAL_FLOATS: Self = Self { magnitude: 10u128.pow(17) - 1, has_sign: true, exponent: (-340, 308) };

    const fn of(constraint: RealConstraint, base: Base) -> Self {
        let ((low, high), (least, most)) = (constraint.mantissa(), constraint.exponent());
        let magnitude = max(low.unsigned_abs(), high.unsigned_abs());
        // Factors of the base move from the mantissa to the exponent; an unbounded mantissa can have any number of them.
        let most = if low == i128::MIN || high == i128::MAX { i32::MAX } else { most };
        let factors = (magnitude | 1).ilog(base as u128) as i128;
        Self { magnitude, has_sign: low < 0, exponent: (least as i128, most as i128 + factors) }
    }

    const fn within(self, other: Self) -> Self {
        let (own, theirs) = (self.exponent, other.exponent);
        Self {
            magnitude: min(self.magnitude, other.magnitude),
            has_sign: self.has_sign,
            exponent: (
                if own.0 > theirs.0 { own.0 } else { theirs.0 },
                if own.1 < theirs.1 { own.1 } else { theirs.1 },
            ),
        }
    }

    const fn mantissa_characters(self) -> u128 {
        self.has_sign as u128 + digits(self.magnitude)
    }

    const fn exponent_characters(self) -> u128 {
        max(characters(self.exponent.0), characters(self.exponent.1))
    }
}

impl Node {
    /// The values of an INTEGER, or the numbers of an ENUMERATED.
    pub const fn integers(&self) -> Result<Integers, Unbounded> {
        let Range { low, high } =
            if matches!(self.ty.kind, Kind::Enumerated) { self.item_numbers() } else { self.ty.values.extremes() };
        if low.is_finite() && high.is_finite() {
            return Ok(Integers::between(low, high));
        }
        let Ok(room) = self.storage() else {
            return Err(
                self.unbounded("nothing limits its value; give it a `range` without `...`, or a machine integer")
            );
        };
        // An `Integer` holds 17 octets without its storage. An octet is worth less than 2.41 digits.
        let octets = max(room, 17);
        Ok(Integers { signed: octets, unsigned: octets, decimal: 2 + octets * 241 / 100 })
    }

    pub const fn item_numbers(&self) -> Range {
        let (mut low, mut high) = if self.ty.keeps_unknown { (i64::MIN, i64::MAX) } else { (0, 0) };
        let mut items = self.ty.items;
        while let [item, rest @ ..] = items {
            low = if item.number < low { item.number } else { low };
            high = if item.number > high { item.number } else { high };
            items = rest;
        }
        Range::of(low as i128, high as i128)
    }

    /// None if no value is written in this base.
    const fn reals(&self, base: Base) -> Option<Reals> {
        let (constraint, capacity) = (self.ty.real, self.ty.real_capacity);
        let (written, is_float) = (Reals::of(constraint, base), capacity.base().is_some());
        match (base, constraint.base()) {
            (Base::Two, Some(Base::Ten)) | (Base::Ten, Some(Base::Two)) => None,
            (Base::Two, _) => Some(written.within(Reals::of(capacity, base))),
            (Base::Ten, _) if !is_float => Some(written),
            (Base::Ten, Some(_)) => Some(written.within(Reals::DECIMAL_FLOATS)),
            (Base::Ten, None) => None,
        }
    }

    /// The contents octets of a REAL (X.690 11.3).
    pub const fn real_contents(&self) -> u128 {
        let mut len = 0;
        if let Some(Reals { magnitude, exponent: (low, high), .. }) = self.reals(Base::Two) {
            let exponent = max(signed_octets(low), signed_octets(high));
            len = 1 + (exponent > 3) as u128 + exponent + unsigned_octets(magnitude);
        }
        if let Some(reals) = self.reals(Base::Ten) {
            // The form octet and `.E`; an exponent of zero is `+0`.
            len = max(len, 3 + reals.mantissa_characters() + max(reals.exponent_characters(), 2));
        }
        len
    }

    /// The characters of a REAL in this base as a JSON number.
    pub const fn real_characters(&self, base: Base) -> Option<u128> {
        let Some(reals) = self.reals(base) else { return None };
        Some(match base {
            // A sign, 21 digits, a point and `e38`.
            Base::Two if self.ty.real.ieee().is_some() => 26,
            Base::Two => MAX_DIGITS as u128 + 8,
            Base::Ten => {
                // Up to 21 digits are written out, and up to five zeros after `0.`.
                let (mantissa, (low, high)) = (reals.mantissa_characters(), reals.exponent);
                let whole = reals.has_sign as u128 + if high > 0 { min(21, mantissa + high as u128) } else { 0 };
                let fraction =
                    if low < 0 { min(mantissa + 7, 3 + max(mantissa, low.unsigned_abs())) } else { mantissa };
                let is_plain = low > -7 && high + mantissa as i128 <= 21;
                max(max(whole, fraction), if is_plain { 0 } else { mantissa + 3 + reals.exponent_characters() })
            }
        })
    }
}
