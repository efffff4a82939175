//! Punctuation and literals (ECMA-404), and passing values of no known type.

use super::{Reader, Text};
use crate::without_space;
use asn1_core::ErrorKind;
use asn1_core::codec::Decoder;
use asn1_core::error::{Detail, Failed, Outcome, Position};
use asn1_core::schema::JsonKinds;

/// The kind of value that starts with this octet.
pub(super) const fn kind_of(first: u8) -> JsonKinds {
    match first {
        b'n' => JsonKinds::NULL,
        b't' | b'f' => JsonKinds::BOOLEAN,
        b'-' | b'0'..=b'9' => JsonKinds::NUMBER,
        b'"' => JsonKinds::STRING,
        b'[' => JsonKinds::ARRAY,
        b'{' => JsonKinds::OBJECT,
        _ => JsonKinds::NONE,
    }
}

/// The cause, if the text starts with what JavaScript or Python allows beyond JSON.
fn dialect(text: &[u8]) -> Option<&'static str> {
    if text.starts_with(b"//") || text.starts_with(b"/*") {
        return Some("invalid JSON: it has no comments");
    }
    (text.starts_with(b"NaN") || text.starts_with(b"Infinity"))
        .then_some(r#"invalid JSON: special reals are the strings "NaN", "INF" and "-INF" (X.697 23.2)"#)
}

impl<'de> Reader<'de, '_> {
    /// Passes exactly this text, if it is next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn eat(&mut self, text: &[u8]) -> bool {
        match self.input.split_at_checked(text.len()) {
            Some((next, rest)) if next == text => {
                self.input = rest;
                true
            }
            _ => false,
        }
    }

    /// Passes white space, and returns the octet after it.
    #[inline]
    pub(super) fn peek(&mut self) -> Outcome<u8> {
        self.input = without_space(self.input);
        self.input.first().copied().ok_or_else(|| self.trail().incomplete())
    }

    /// For text that is not JSON, at the cursor.
    #[cold]
    pub(super) fn syntax(&mut self, cause: &'static str) -> Failed {
        let (position, cause) = (Position::of(self.input), dialect(self.input).unwrap_or(cause));
        let failed = if self.input.is_empty() {
            self.trail().incomplete()
        } else {
            self.trail().detailed(ErrorKind::Malformed, Detail::Syntax(cause))
        };
        self.trail().at(failed, position)
    }

    /// For something other than the `expected` kind of value, at the cursor.
    #[cold]
    pub(super) fn mismatch(&mut self, expected: &'static str) -> Failed {
        match self.input.first() {
            Some(&first) if kind_of(first) != JsonKinds::NONE => {
                let (position, failed) = (Position::of(self.input), self.trail().fail(ErrorKind::Mismatch, expected));
                self.trail().at(failed, position)
            }
            _ => self.syntax("invalid JSON: expected a value"),
        }
    }

    #[inline(never)]
    pub(super) fn literal(&mut self, literal: &[u8], expected: &'static str) -> Outcome<()> {
        if Some(&self.peek()?) != literal.first() {
            return Err(self.mismatch(expected));
        }
        match self.eat(literal) {
            true => Ok(()),
            false if literal.starts_with(self.input) => Err(self.trail().incomplete()),
            false => Err(self.syntax("invalid JSON: expected true, false or null")),
        }
    }

    #[cold]
    pub(super) fn any_boolean(&mut self) -> Outcome<bool> {
        let value = self.peek()? == b't';
        self.literal(if value { b"true" } else { b"false" }, "expected true or false").map(|()| value)
    }

    /// Passes `null` if it is next.
    #[inline]
    pub(super) fn eat_null(&mut self) -> Outcome<bool> {
        if self.peek()? == b'n' { self.literal(b"null", "").map(|()| true) } else { Ok(false) }
    }

    /// Enters an array or object, and tells whether it has anything; if not, it is left again.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn open(&mut self, open: u8, close: u8) -> Outcome<bool> {
        match self.input {
            [first, second, ..] if *first == open && *second != close && *second > b' ' => {
                self.input = &self.input[1..];
                Ok(true)
            }
            _ => self.open_any(open, close),
        }
    }

    #[cold]
    fn open_any(&mut self, open: u8, close: u8) -> Outcome<bool> {
        self.peek()?;
        if !self.eat(&[open]) {
            return Err(self.mismatch(if open == b'[' { "expected an array" } else { "expected an object" }));
        }
        self.peek()?;
        Ok(!self.eat(&[close]))
    }

    /// Passes a comma or the closing bracket, and tells whether it was a comma.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next(&mut self, close: u8) -> Outcome<bool> {
        if self.eat(b",") {
            return Ok(true);
        }
        if self.eat(&[close]) { Ok(false) } else { self.next_after_space(close) }
    }

    #[cold]
    fn next_after_space(&mut self, close: u8) -> Outcome<bool> {
        let next = self.peek()?;
        if next != b',' && next != close {
            return Err(self.syntax(if close == b']' {
                "invalid JSON: expected `,` or `]`"
            } else {
                "invalid JSON: expected `,` or `}`"
            }));
        }
        Ok(self.eat(&[next]) && next == b',')
    }

    /// A member's name, and the colon after it.
    #[inline]
    pub(super) fn name(&mut self) -> Outcome<Text<'de>> {
        self.expect_name()?;
        let name = self.string()?;
        self.colon().map(|()| name)
    }

    #[inline]
    pub(super) fn expect_name(&mut self) -> Outcome<()> {
        if self.peek()? == b'"' { Ok(()) } else { Err(self.syntax("invalid JSON: expected a name in quotation marks")) }
    }

    #[inline]
    pub(super) fn colon(&mut self) -> Outcome<()> {
        self.peek()?;
        if self.eat(b":") { Ok(()) } else { Err(self.syntax("invalid JSON: expected `:`")) }
    }

    /// Enters an object whose first member has this name; otherwise passes nothing.
    #[inline(never)]
    pub(super) fn enter_member_named(&mut self, name: &str) -> Outcome<bool> {
        let start = self.input;
        let is_named = self.peek()? == b'{' && self.open(b'{', b'}')? && self.name()?.is(name);
        if !is_named {
            self.input = start;
        }
        Ok(is_named)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn end_of_single_member(&mut self) -> Outcome<()> {
        if self.eat(b"}") { Ok(()) } else { self.end_after_space() }
    }

    #[cold]
    fn end_after_space(&mut self) -> Outcome<()> {
        if !self.next(b'}')? {
            return Ok(());
        }
        Err(self.surplus("this object has just one member"))
    }

    /// For what follows a comma where the type allows nothing more.
    #[cold]
    pub(super) fn surplus(&mut self, cause: &'static str) -> Failed {
        self.input = without_space(self.input);
        if let [b']' | b'}', ..] = self.input {
            return self.syntax("invalid JSON: a comma stands before the closing bracket");
        }
        let (position, failed) = (self.position(), self.trail().fail(ErrorKind::UnknownComponent, cause));
        self.trail().at(failed, position)
    }

    /// Passes any valid value, and returns its text.
    #[inline(never)]
    pub(super) fn skip(&mut self) -> Outcome<&'de [u8]> {
        let first = self.peek()?;
        let start = self.input;
        match first {
            b'"' => _ = self.string()?,
            b't' | b'f' => _ = self.any_boolean()?,
            b'n' => _ = self.eat_null()?,
            b'{' | b'[' => {
                let close = first + 2;
                self.context.descend()?;
                let mut has_more = self.open(first, close)?;
                while has_more {
                    if first == b'{' {
                        self.name()?;
                    }
                    self.skip()?;
                    has_more = self.next(close)?;
                }
                self.context.ascend();
            }
            _ => _ = self.number("")?,
        }
        Ok(self.position().since(start))
    }
}
