//! JSON strings.

use super::Reader;
use crate::binary::NIBBLES;
use asn1_core::ascii;
use asn1_core::codec::{Decoder, TextStore};
use asn1_core::error::{Detail, Failed, Outcome};
use asn1_core::schema::Blame;
use core::str::Utf8Error;

/// A valid JSON string, without its quotation marks.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    pub spelling: &'a str,
    pub has_escapes: bool,
}

/// Why there is no escape.
enum Defect {
    Incomplete,
    Invalid(&'static str),
}

fn code_unit(rest: &mut &[u8]) -> Result<u32, Defect> {
    (0..4).try_fold(0, |unit, _| match NIBBLES[usize::from(*rest.split_off_first().ok_or(Defect::Incomplete)?)] {
        digit @ ..16 => Ok(unit << 4 | u32::from(digit)),
        _ => Err(Defect::Invalid("invalid JSON: `\\u` takes four hexadecimal digits")),
    })
}

/// Passes what follows a backslash.
fn escape(rest: &mut &[u8]) -> Result<char, Defect> {
    const LONE: Defect = Defect::Invalid("invalid JSON: half of a surrogate pair is no character");
    Ok(match *rest.split_off_first().ok_or(Defect::Incomplete)? {
        same @ (b'"' | b'\\' | b'/') => same.into(),
        b'b' => '\u{8}',
        b'f' => '\u{c}',
        b'n' => '\n',
        b'r' => '\r',
        b't' => '\t',
        b'u' => match code_unit(rest)? {
            high @ 0xd800..0xdc00 => {
                *rest = rest.strip_prefix(b"\\u").ok_or(if b"\\u".starts_with(rest) {
                    Defect::Incomplete
                } else {
                    LONE
                })?;
                let low @ 0xdc00..0xe000 = code_unit(rest)? else { return Err(LONE) };
                char::from_u32(0x1_0000 + ((high & 0x3ff) << 10 | low & 0x3ff)).ok_or(LONE)?
            }
            unit => char::from_u32(unit).ok_or(LONE)?,
        },
        _ => return Err(Defect::Invalid("invalid JSON: unknown escape")),
    })
}

/// A stretch without escapes, or what one escape denotes.
enum Piece<'a> {
    Plain(&'a str),
    Escaped(char),
}

impl<'a> Text<'a> {
    /// From a valid string with its quotation marks.
    pub fn of_token(token: &'a [u8]) -> Self {
        let inside = token.get(1..token.len().saturating_sub(1)).unwrap_or_default();
        Self { spelling: str::from_utf8(inside).unwrap_or_default(), has_escapes: true }
    }

    fn pieces(self) -> impl Iterator<Item = Piece<'a>> + Clone {
        let mut rest = self.spelling;
        core::iter::from_fn(move || {
            let (piece, len) = match rest.as_bytes() {
                [] => return None,
                [b'\\', tail @ ..] => {
                    let mut tail = tail;
                    (Piece::Escaped(escape(&mut tail).ok()?), rest.len() - tail.len())
                }
                octets => {
                    let len = ascii::unescaped_len(octets).max(1);
                    (Piece::Plain(rest.get(..len)?), len)
                }
            };
            rest = rest.get(len..)?;
            Some(piece)
        })
    }

    pub fn chars(self) -> impl Iterator<Item = char> + Clone {
        self.pieces().flat_map(|piece| match piece {
            Piece::Plain(text) => text.chars().chain(None),
            Piece::Escaped(character) => "".chars().chain(Some(character)),
        })
    }

    /// The length in UTF-8 of what it denotes.
    pub fn len(self) -> usize {
        let len = |piece| match piece {
            Piece::Plain(text) => text.len(),
            Piece::Escaped(character) => character.len_utf8(),
        };
        self.pieces().map(len).sum()
    }

    /// `room` has the length that `len` gives.
    pub fn copy_to(self, mut room: &mut [u8]) {
        for piece in self.pieces() {
            let mut buffer = [0; 4];
            let text = match piece {
                Piece::Plain(text) => text,
                Piece::Escaped(character) => character.encode_utf8(&mut buffer),
            };
            room.split_off_mut(..text.len()).into_iter().for_each(|place| place.copy_from_slice(text.as_bytes()));
        }
    }

    #[inline]
    pub fn is(self, name: &str) -> bool {
        if self.has_escapes { self.denotes(&mut name.bytes()) } else { self.spelling == name }
    }

    #[inline(never)]
    pub fn denotes(self, utf8: &mut dyn Iterator<Item = u8>) -> bool {
        let mut starts =
            |character: char| character.encode_utf8(&mut [0; 4]).bytes().all(|octet| utf8.next() == Some(octet));
        self.chars().all(&mut starts) && utf8.next().is_none()
    }

    pub fn as_unknown(self) -> Detail {
        Detail::name(self.chars())
    }
}

impl<'de> Reader<'de, '_> {
    /// A string of visible ASCII without escapes, right at the cursor; otherwise nothing is passed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn plain_string(&mut self) -> Option<&'de str> {
        let [b'"', inside @ ..] = self.input else { return None };
        let (text, [b'"', rest @ ..]) = ascii::quotable_prefix(inside) else { return None };
        self.input = rest;
        Some(text)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn string(&mut self) -> Outcome<Text<'de>> {
        match self.plain_string() {
            Some(spelling) => Ok(Text { spelling, has_escapes: false }),
            None => self.any_string(),
        }
    }

    #[cold]
    fn any_string(&mut self) -> Outcome<Text<'de>> {
        if self.peek()? != b'"' {
            return Err(self.mismatch("expected a string"));
        }
        if let Some(spelling) = self.plain_string() {
            return Ok(Text { spelling, has_escapes: false });
        }
        self.eat(b"\"");
        let (start, mut has_escapes) = (self.input, false);
        loop {
            self.input = &self.input[ascii::unescaped_len(self.input)..];
            match self.input {
                [b'"', ..] => break,
                [b'\\', rest @ ..] => {
                    let mut rest = rest;
                    match escape(&mut rest) {
                        Ok(_) => (self.input, has_escapes) = (rest, true),
                        Err(Defect::Incomplete) => return Err(self.trail().incomplete()),
                        Err(Defect::Invalid(cause)) => return Err(self.broken_string(start, cause)),
                    }
                }
                _ => {
                    return Err(
                        self.broken_string(start, "invalid JSON: a control character in a string must be escaped")
                    );
                }
            }
        }
        let spelling = str::from_utf8(self.position().since(start)).map_err(|error| self.not_utf8(start, error))?;
        self.eat(b"\"");
        Ok(Text { spelling, has_escapes })
    }

    #[cold]
    fn not_utf8(&mut self, start: &'de [u8], error: Utf8Error) -> Failed {
        self.input = &start[error.valid_up_to()..];
        self.syntax("the text is not valid UTF-8")
    }

    /// An earlier octet that is not UTF-8 is the true cause: in Shift JIS, half of a character can look like a backslash.
    #[cold]
    fn broken_string(&mut self, start: &'de [u8], cause: &'static str) -> Failed {
        match str::from_utf8(self.position().since(start)) {
            Err(error) if error.error_len().is_some() || !self.input.is_empty() => self.not_utf8(start, error),
            _ => self.syntax(cause),
        }
    }

    #[cold]
    pub(super) fn any_text<S: TextStore<'de>>(&mut self, blame: Blame) -> Outcome<S> {
        match self.any_string()? {
            Text { spelling, has_escapes: false } => S::whole(spelling, blame, self.context),
            text => S::build(text.len(), blame, self.context, |room| text.copy_to(room)),
        }
    }
}
