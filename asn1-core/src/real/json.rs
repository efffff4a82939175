//! REAL values as JSON numbers and strings (X.697 23).

use core::fmt::{self, Write};

use super::big::{Big, MAX_DIGITS};
use super::decimal::{self, Decimal};
use super::{Base, Ieee, Kind, Real, RealConstraint};
use crate::InvalidValue;
use crate::inline::Inline;

const OUT_OF_RANGE: InvalidValue = InvalidValue("the number is too large or too small for a binary REAL");

/// The float parser of `core` caps longer exponents, which a long run of zeros could make matter.
const MAX_WRITTEN_EXPONENT: u64 = 0xffff;

impl Real {
    /// The string of X.697 table 2.
    #[doc(hidden)]
    pub const fn special_name(&self) -> Option<&'static str> {
        match self.kind {
            Kind::MinusZero => Some("-0"),
            Kind::MinusInfinity => Some("-INF"),
            Kind::PlusInfinity => Some("INF"),
            Kind::NotANumber => Some("NaN"),
            Kind::Zero | Kind::Number(_) => None,
        }
    }

    #[doc(hidden)]
    pub const fn from_special_name(name: &[u8]) -> Option<Self> {
        match name {
            b"-0" => Some(Self::MINUS_ZERO),
            b"-INF" => Some(Self::MINUS_INFINITY),
            b"INF" => Some(Self::PLUS_INFINITY),
            b"NaN" => Some(Self::NOT_A_NUMBER),
            _ => None,
        }
    }

    /// Reads a JSON number; the caller still checks the result against `constraint`.
    ///
    /// In base 2, a number that is not exactly a value of the type is taken for the short form of the nearest float.
    #[doc(hidden)]
    pub fn from_json_number(text: &str, base: Base, constraint: &RealConstraint) -> Result<Self, InvalidValue> {
        let number = Decimal::scan(text.as_bytes()).ok_or(InvalidValue("not a JSON number (X.697 23.3)"))?;
        if number.is_zero() {
            let signed = number.negative && constraint.admits(&Self::MINUS_ZERO);
            return Ok(if signed { Self::MINUS_ZERO } else { Self::ZERO });
        }
        if base == Base::Ten {
            return number.to_real();
        }
        if let Some(exact) = exact_binary(&number).filter(|exact| constraint.admits(exact)) {
            return Ok(exact);
        }
        let float = nearest_float(text, &number, constraint).ok_or(OUT_OF_RANGE)?;
        let is_integer = number.fraction.is_none() && number.exponent.is_none();
        if is_integer && !abbreviates(&number, float, constraint) {
            return Err(InvalidValue("the integer is not a value of this REAL type, and is never rounded"));
        }
        Ok(float.into())
    }

    /// Writes a number that `from_json_number` reads as this value.
    ///
    /// Fails, with nothing written, for a special value or a binary one of more than about 1230 decimal digits.
    #[doc(hidden)]
    pub fn write_json_number(&self, constraint: &RealConstraint, out: &mut impl Write) -> fmt::Result {
        match self.kind {
            Kind::Zero | Kind::Number(Base::Ten) => decimal::write_real(self, out),
            Kind::Number(Base::Two) => self.write_binary_number(constraint, out),
            _ => Err(fmt::Error),
        }
    }

    fn write_binary_number(self, constraint: &RealConstraint, out: &mut dyn Write) -> fmt::Result {
        // The exact form wins while it is no longer than a float can be, or is an integer in plain notation.
        let limit = if self.exponent < 0 { 10u128.pow(17) } else { 10u128.pow(21) };
        if let Some(exact) = self.in_base(Base::Ten).filter(|exact| exact.mantissa.unsigned_abs() < limit) {
            return decimal::write_real(&exact, out);
        }
        match self.short_text(constraint) {
            Some(text) => out.write_str(text.as_str()),
            None => self.write_all_digits(out),
        }
    }

    /// The shortest form as a float, unless that is exactly another value of the type.
    fn short_text(self, constraint: &RealConstraint) -> Option<Inline<32>> {
        let mut text = Inline::EMPTY;
        decimal::write_real(&shortest(self, constraint)?, &mut text).ok()?;
        let reads_back = || Self::from_json_number(text.as_str(), Base::Two, constraint) == Ok(self);
        (constraint.ieee().is_some() || reads_back()).then_some(text)
    }

    /// Out of line, for the sake of its large frame.
    #[inline(never)]
    fn write_all_digits(self, out: &mut dyn Write) -> fmt::Result {
        let mut big = Big::new(self.mantissa.unsigned_abs());
        big.multiply_power(if self.exponent < 0 { 5 } else { 2 }, self.exponent.unsigned_abs()).ok_or(fmt::Error)?;
        decimal::write_digits(self.mantissa < 0, big.into_digits(&mut [0; MAX_DIGITS]), self.exponent.min(0), out)
    }
}

fn exact_binary(number: &Decimal<'_>) -> Option<Real> {
    match number.to_real() {
        Ok(decimal) => decimal.in_base(Base::Two),
        Err(_) => exact_long_binary(number),
    }
}

#[inline(never)]
fn exact_long_binary(number: &Decimal<'_>) -> Option<Real> {
    let (mut digits, exponent) = number.significant();
    let mut big = Big::new(0);
    digits.try_for_each(|digit| big.multiply_add(10, digit.into()))?;
    match exponent {
        ..0 => big.divide_power(5, exponent.unsigned_abs()),
        _ => big.multiply_power(5, exponent.unsigned_abs()),
    }?;
    let twos = big.trailing_zeros();
    big.divide_power(2, twos.into())?;
    Real::checked(number.negative, big.to_u128()?, Base::Two, exponent + i64::from(twos)).ok()
}

fn nearest_float(text: &str, number: &Decimal<'_>, constraint: &RealConstraint) -> Option<f64> {
    if number.exponent.is_some_and(|exponent| exponent.unsigned_abs() > MAX_WRITTEN_EXPONENT) {
        return None;
    }
    let float = match constraint.ieee() {
        Some(Ieee::Binary32) => text.parse::<f32>().ok()?.into(),
        _ => text.parse::<f64>().ok()?,
    };
    (float.is_finite() && float != 0.0).then_some(float)
}

/// Whether `integer` is `float` cut to fewer digits and padded with zeros, as JavaScript writes large floats.
fn abbreviates(integer: &Decimal<'_>, float: f64, constraint: &RealConstraint) -> bool {
    let Ok(written) = integer.to_real() else { return false };
    let precision = written.mantissa.unsigned_abs().checked_ilog10().unwrap_or(0) as usize;
    formatted(format_args!("{float:.precision$e}")) == Some(written)
        || shortest(float.into(), constraint) == Some(written)
}

/// The shortest decimal that rounds to `real`, if that is a float.
fn shortest(real: Real, constraint: &RealConstraint) -> Option<Real> {
    match constraint.ieee() {
        Some(Ieee::Binary32) => formatted(format_args!("{:e}", real.to_f32()?)),
        _ => formatted(format_args!("{:e}", real.to_f64()?)),
    }
}

fn formatted(float: fmt::Arguments<'_>) -> Option<Real> {
    let mut text = Inline::<64>::EMPTY;
    text.write_fmt(float).ok()?;
    Decimal::scan(text.as_bytes())?.to_real().ok()
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::string::String;

    use super::*;
    use crate::real::float::tests::samples;

    const ANY: &RealConstraint = &RealConstraint::ANY;
    const SINGLE: &RealConstraint = &RealConstraint::BINARY32;
    const DOUBLE: &RealConstraint = &RealConstraint::BINARY64;

    fn read(text: &str, constraint: &RealConstraint) -> Option<Real> {
        Real::from_json_number(text, Base::Two, constraint).ok()
    }

    fn write(real: Real, constraint: &RealConstraint) -> Option<String> {
        let mut text = String::new();
        real.write_json_number(constraint, &mut text).ok().map(|()| text)
    }

    #[test]
    fn numbers_are_exact_where_the_type_has_them() {
        assert_eq!(read("-375E-3", ANY), Some(Real::binary(-3, -3)));
        assert_eq!(read("9007199254740993", ANY), Some(Real::binary((1 << 53) + 1, 0)));
        assert_eq!(read("1e23", ANY), Some(Real::binary(5i128.pow(23), 23)));
        assert_eq!(Real::from_json_number("0.10", Base::Ten, ANY), Ok(Real::decimal(1, -1)));
    }

    #[test]
    fn short_forms_mean_the_nearest_float() {
        assert_eq!(read("0.1", ANY), Some(0.1f64.into()));
        assert_eq!(read("0.1", SINGLE), Some(0.1f32.into()));
        assert_eq!(read("1e23", DOUBLE), Some(1e23.into()));
        assert_eq!(read("123456789012345680000", DOUBLE), Some(1.2345678901234568e20.into()));
        assert_eq!(read("-0.0", DOUBLE), Some(Real::MINUS_ZERO));
    }

    #[test]
    fn lossy_integers_overflow_and_underflow_are_refused() {
        assert_eq!(read("16777217", SINGLE), None);
        assert_eq!(read("9007199254740993", DOUBLE), None);
        assert_eq!(read("1e39", SINGLE), None);
        for text in ["1e400", "1e-400", "1e99999999999999999999", "1e-99999999999999999999"] {
            assert_eq!(read(text, ANY), None);
        }
    }

    #[test]
    fn written_numbers_are_short() {
        assert_eq!(write(0.1f32.into(), SINGLE).unwrap(), "0.1");
        assert_eq!(write(0.1f64.into(), ANY).unwrap(), "0.1");
        assert_eq!(write(1e23.into(), DOUBLE).unwrap(), "1e23");
        assert_eq!(write(1e23.into(), ANY).unwrap(), "99999999999999991611392");
        assert_eq!(write(Real::binary(1, 63), DOUBLE).unwrap(), "9223372036854775808");
        assert_eq!(write(Real::binary(1, i32::MIN), ANY), None);
    }

    #[test]
    fn written_numbers_read_back() {
        let check = |real, constraint| assert_eq!(read(&write(real, constraint).unwrap(), constraint), Some(real));
        for float in samples() {
            check(float.into(), ANY);
            check(float.into(), DOUBLE);
            if (float as f32).is_normal() {
                check((float as f32).into(), SINGLE);
            }
        }
        for exponent in (-1700..3960).step_by(37) {
            for mantissa in [1, -5i128.pow(54), i128::MAX] {
                check(Real::binary(mantissa, exponent), ANY);
            }
        }
    }
}
