//! Value notation, as far as it can be read without its type.

use std::rc::Rc;

use num_bigint::BigInt;

use super::Parser;
use super::ast::{Type, Value, ValueKind};
use super::lexer::Kind;
use crate::model::{self, Real, Special};
use crate::problem::{Result, fail};

/// Converting a number takes quadratic time.
const MOST_DIGITS: usize = 10_000;

/// Where a constraint has a name, it may be either.
pub(super) enum ValueOrType {
    Value(Rc<Value>),
    Type(Rc<Type>),
}

impl Parser {
    pub fn value(&mut self) -> Result<Rc<Value>> {
        let start = self.at;
        match self.value_or_type("a value")? {
            ValueOrType::Value(value) => Ok(value),
            ValueOrType::Type(_) => {
                self.at = start;
                self.expected("a value")
            }
        }
    }

    pub(super) fn value_or_type(&mut self, what: &str) -> Result<ValueOrType> {
        let start = self.span();
        let kind = match self.nested(Self::plain_value)? {
            Some(kind) => kind,
            None if self.kind(0) != Kind::Word && !self.is("[") => return self.expected(what),
            None => match self.ty()? {
                ty if self.eat(":") => ValueKind::Typed(ty, self.nested(Self::value)?),
                ty => return Ok(ValueOrType::Type(ty)),
            },
        };
        Ok(ValueOrType::Value(Rc::new(Value { kind, span: self.since(start) })))
    }

    /// Takes nothing if a type starts here.
    fn plain_value(&mut self) -> Result<Option<ValueKind>> {
        Ok(Some(if let Some(literal) = self.literal()? {
            ValueKind::Literal(literal)
        } else if self.is("{") {
            ValueKind::Braces(self.braces()?)
        } else if self.eat("CONTAINING") {
            ValueKind::Containing(self.value()?)
        } else if self.is_lower(0) && self.text(1) == ":" {
            let alternative = self.identifier()?;
            self.advance();
            ValueKind::Chosen(alternative, self.value()?)
        } else if self.is_lower(0) || self.text(1) == "." && self.is_lower(2) {
            return self.value_reference();
        } else {
            return Ok(None);
        }))
    }

    fn value_reference(&mut self) -> Result<Option<ValueKind>> {
        let start = self.at;
        let reference = self.reference()?;
        let is_selection = self.is("<") && self.text(1) != "..";
        if is_selection || reference.fields.last().is_some_and(|field| !field.is_lower()) {
            self.at = start;
            return Ok(None);
        }
        Ok(Some(ValueKind::Reference(reference)))
    }

    /// An arc of an object identifier: a number, a reference, or the number of `name(number)`.
    pub fn arc(&mut self) -> Result<Rc<Value>> {
        if self.kind(0) != Kind::Word || self.text(1) != "(" {
            return self.value();
        }
        self.at += 2;
        let number = self.value()?;
        self.expect(")").map(|()| number)
    }

    fn literal(&mut self) -> Result<Option<model::Value>> {
        use model::Value::{Bits, Boolean, Null, Text};
        let special = |special| model::Value::Real(Real::Special(special));
        let text = self.text(0);
        let value = match (self.kind(0), text) {
            (Kind::Number | Kind::Real, _) | (_, "-") => return self.number().map(Some),
            (Kind::Text, _) => Text(unquoted(text)),
            (Kind::Binary, _) => Bits(bits(text, 1)),
            (Kind::Hexadecimal, _) => Bits(bits(text, 4)),
            (_, "TRUE") => Boolean(true),
            (_, "FALSE") => Boolean(false),
            (_, "NULL") if self.text(1) != ":" => Null,
            (_, "PLUS-INFINITY") => special(Special::PlusInfinity),
            (_, "MINUS-INFINITY") => special(Special::MinusInfinity),
            (_, "NOT-A-NUMBER") => special(Special::NotANumber),
            _ => return Ok(None),
        };
        self.advance();
        Ok(Some(value))
    }

    fn number(&mut self) -> Result<model::Value> {
        let negative = self.eat("-");
        let (kind, text) = (self.kind(0), self.text(0));
        if !matches!(kind, Kind::Number | Kind::Real) {
            return self.expected("a number");
        }
        let Some((magnitude, exponent)) = decimal(text) else { return fail(self.span(), "this number is too large") };
        self.advance();
        let mantissa = if negative { -magnitude } else { magnitude };
        Ok(match kind {
            _ if negative && mantissa == BigInt::ZERO => model::Value::Real(Real::Special(Special::MinusZero)),
            Kind::Number => model::Value::Integer(mantissa),
            _ => model::Value::Real(Real::new(mantissa, model::Base::Ten, exponent)),
        })
    }
}

fn decimal(text: &str) -> Option<(BigInt, i64)> {
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let exponent = i64::from(exponent.parse::<i32>().ok()?) - i64::try_from(fraction.len()).ok()?;
    (digits.len() <= MOST_DIGITS).then(|| Some((format!("{whole}{fraction}").parse().ok()?, exponent)))?
}

/// X.680 12.14: a line break, and the spacing around it, is no part of the string.
fn unquoted(token: &str) -> String {
    let inner = token[1..token.len() - 1].replace("\"\"", "\"");
    let mut lines = inner.split('\n');
    let first = lines.next().unwrap_or_default().to_owned();
    lines.fold(first, |mut text, line| {
        text.truncate(text.trim_end().len());
        text + line.trim_start()
    })
}

fn bits(token: &str, width: u32) -> Vec<bool> {
    let digits = token[1..token.len() - 2].chars().filter_map(|c| c.to_digit(16));
    digits.flat_map(|digit| (0..width).rev().map(move |bit| digit >> bit & 1 == 1)).collect()
}
