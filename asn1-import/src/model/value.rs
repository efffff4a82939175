//! Abstract values.

use num_bigint::BigInt;

use super::Symbol;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    Null,
    Boolean(bool),
    Integer(BigInt),
    Real(Real),
    /// Of an ENUMERATED.
    Item(Symbol),
    Bits(Vec<bool>),
    Octets(Vec<u8>),
    /// Of a character string, a time or an IRI.
    Text(String),
    Arcs(Vec<BigInt>),
    Record(Vec<(Symbol, Value)>),
    Chosen(Symbol, Box<Value>),
    List(Vec<Value>),
    /// Of a string with a contents constraint.
    Containing(Box<Value>),
    /// Of an open type.
    Open(Box<Value>),
}

impl Value {
    /// A component of a SEQUENCE or SET, or the alternative of a CHOICE.
    pub fn component(&self, name: &str) -> Option<&Value> {
        match self {
            Value::Record(components) => components.iter().find(|(other, _)| &**other == name).map(|(_, value)| value),
            Value::Chosen(chosen, value) if &**chosen == name => Some(value),
            _ => None,
        }
    }

    /// X.660 A: two arcs at least, of which the first is up to 2, and below 2 the second up to 39.
    pub fn is_absolute_oid(&self) -> bool {
        let Value::Arcs(arcs) = self else { return false };
        let arc = |at: usize| arcs.get(at).map(|arc| u8::try_from(arc).unwrap_or(u8::MAX));
        matches!((arc(0), arc(1)), (Some(0 | 1), Some(..40)) | (Some(2), Some(_)))
    }

    /// A word for it, fit to be part of a name.
    pub fn label(&self) -> Option<String> {
        match self {
            Value::Integer(number) => Some(number.to_string().replace('-', "minus-")),
            Value::Item(name) => Some(name.to_string()),
            Value::Arcs(arcs) => arcs.last().map(BigInt::to_string),
            _ => None,
        }
    }

    /// Roughly, the memory that it takes.
    pub fn weight(&self) -> usize {
        1 + match self {
            Value::Record(components) => components.iter().map(|(_, value)| value.weight()).sum(),
            Value::List(elements) => elements.iter().map(Value::weight).sum(),
            Value::Chosen(_, inner) | Value::Containing(inner) | Value::Open(inner) => inner.weight(),
            Value::Arcs(arcs) => arcs.len(),
            Value::Text(text) => text.len() / 8,
            Value::Bits(bits) => bits.len() / 8,
            Value::Octets(octets) => octets.len() / 8,
            _ => 0,
        }
    }
}

/// Packs bits, filling the last octet with zeros.
pub fn octets(bits: &[bool]) -> Vec<u8> {
    let octet = |bits: &[bool]| bits.iter().enumerate().map(|(at, &bit)| u8::from(bit) << (7 - at)).sum();
    bits.chunks(8).map(octet).collect()
}

/// Without trailing zeros, which mean nothing where bits are named (X.680 22.7).
pub fn significant(bits: &[bool]) -> &[bool] {
    &bits[..bits.iter().rposition(|&bit| bit).map_or(0, |last| last + 1)]
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Base {
    Two = 2,
    Ten = 10,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Special {
    PlusInfinity,
    MinusInfinity,
    NotANumber,
    MinusZero,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Real {
    Zero,
    Special(Special),
    /// The base does not divide the mantissa.
    Number {
        mantissa: BigInt,
        base: Base,
        exponent: i64,
    },
}

impl Real {
    pub fn new(mut mantissa: BigInt, base: Base, mut exponent: i64) -> Real {
        if mantissa == BigInt::ZERO {
            return Real::Zero;
        }
        while &mantissa % base as u8 == BigInt::ZERO {
            mantissa /= base as u8;
            exponent += 1;
        }
        Real::Number { mantissa, base, exponent }
    }

    /// The nearest float.
    pub fn to_f64(&self) -> f64 {
        let parsed = |text: String| text.parse().unwrap_or(f64::NAN);
        match self {
            Real::Zero => 0.0,
            Real::Special(Special::MinusZero) => -0.0,
            Real::Special(Special::PlusInfinity) => f64::INFINITY,
            Real::Special(Special::MinusInfinity) => f64::NEG_INFINITY,
            Real::Special(Special::NotANumber) => f64::NAN,
            Real::Number { mantissa, base: Base::Ten, exponent } => parsed(format!("{mantissa}e{exponent}")),
            Real::Number { mantissa, base: Base::Two, exponent } => {
                // In two steps, since 2 to the exponent alone may be beyond a float.
                let exponent = (*exponent).clamp(-2046, 2046) as i32;
                parsed(mantissa.to_string()) * 2_f64.powi(exponent / 2) * 2_f64.powi(exponent - exponent / 2)
            }
        }
    }
}
