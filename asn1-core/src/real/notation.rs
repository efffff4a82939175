//! The value notation of REAL (X.680 21.6).

use core::fmt;
use core::str::FromStr;

use super::decimal::{self, Decimal};
use super::{Base, Kind, Real};
use crate::InvalidValue;

const MALFORMED: InvalidValue = InvalidValue("not the notation of a REAL (X.680 21.6)");

impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.kind {
            Kind::Zero | Kind::Number(Base::Ten) => decimal::write_real(self, f),
            Kind::Number(Base::Two) => {
                write!(f, "{{ mantissa {}, base 2, exponent {} }}", self.mantissa, self.exponent)
            }
            Kind::PlusInfinity => f.write_str("PLUS-INFINITY"),
            Kind::MinusInfinity => f.write_str("MINUS-INFINITY"),
            Kind::NotANumber => f.write_str("NOT-A-NUMBER"),
            Kind::MinusZero => f.write_str("-0"),
        }
    }
}

impl fmt::Debug for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Real({self})")
    }
}

impl FromStr for Real {
    type Err = InvalidValue;

    fn from_str(text: &str) -> Result<Self, InvalidValue> {
        match text {
            "PLUS-INFINITY" | "INF" => Ok(Self::PLUS_INFINITY),
            "MINUS-INFINITY" | "-INF" => Ok(Self::MINUS_INFINITY),
            "NOT-A-NUMBER" | "NaN" => Ok(Self::NOT_A_NUMBER),
            _ if text.starts_with('{') => {
                let (mantissa, base, exponent) = components(text).ok_or(MALFORMED)?;
                Self::checked(mantissa < 0, mantissa.unsigned_abs(), base, exponent)
            }
            _ => {
                let number = Decimal::scan(text.as_bytes()).filter(|_| !text.contains(',')).ok_or(MALFORMED)?;
                if number.negative && number.is_zero() { Ok(Self::MINUS_ZERO) } else { number.to_real() }
            }
        }
    }
}

fn components(text: &str) -> Option<(i128, Base, i64)> {
    let mut components = text.strip_prefix('{')?.strip_suffix('}')?.split(',');
    let mut next = |name: &str| components.next()?.trim_ascii().strip_prefix(name)?.trim_ascii().parse::<i128>().ok();
    let mantissa = next("mantissa")?;
    let base = match next("base")? {
        2 => Base::Two,
        10 => Base::Ten,
        _ => return None,
    };
    let exponent = next("exponent")?.try_into().ok()?;
    components.next().is_none().then_some((mantissa, base, exponent))
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::string::ToString;

    use super::*;

    #[test]
    fn notation_keeps_the_value_and_its_base() {
        for (real, text) in [
            (Real::ZERO, "0"),
            (Real::MINUS_ZERO, "-0"),
            (Real::MINUS_INFINITY, "MINUS-INFINITY"),
            (Real::decimal(15, -1), "1.5"),
            (Real::decimal(-1, -3), "-0.001"),
            (Real::decimal(12, 5), "1200000"),
            (Real::decimal(12, 50), "1.2e51"),
            (Real::decimal(1, i32::MIN), "1e-2147483648"),
            (Real::decimal(100, i32::MAX), "1e2147483649"),
            (Real::binary(3, -1), "{ mantissa 3, base 2, exponent -1 }"),
        ] {
            assert_eq!(real.to_string(), text);
            assert_eq!(text.parse(), Ok(real));
        }
    }

    #[test]
    fn malformed_or_oversized_text_is_refused() {
        let wide = "170141183460469231731687303715884105728";
        for text in
            ["", ".", "1e", "1,5", "1 ", "{ mantissa 1, base 3, exponent 0 }", "1e-2147483649", "1e9999999999", wide]
        {
            assert!(text.parse::<Real>().is_err(), "{text}");
        }
    }
}
