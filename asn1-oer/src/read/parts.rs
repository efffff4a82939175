//! Lengths, tags and numbers.

use super::Reader;
use asn1_core::ErrorKind;
use asn1_core::codec::Decoder;
use asn1_core::error::{Measure, Outcome};
use asn1_core::schema::{Blame, Constraint, Tag};
use asn1_core::types::{bound_of, shortest};

const NOT_SHORTEST: &str = "a number takes the fewest octets that hold it (X.696 31.4, 31.5, 31.7)";

#[cfg_attr(not(debug_assertions), inline(always))]
fn is_shortest(octets: &[u8], is_signed: bool) -> bool {
    if is_signed { shortest(octets).len() == octets.len() } else { !matches!(octets, [0, _, ..]) }
}

/// A number of two to eight octets in its shortest form, and the length of its encoding, if a whole word can be loaded.
#[cfg_attr(not(debug_assertions), inline(always))]
fn word_sized(input: &[u8], is_signed: bool) -> Option<(i128, usize)> {
    let [len @ 2..=8, rest @ ..] = input else { return None };
    let (word, spare_bits) = (u64::from_be_bytes(*rest.first_chunk()?), 64 - 8 * u32::from(*len));
    let (value, is_shortest) = match is_signed {
        true => (i128::from(word as i64 >> spare_bits), !matches!(word as i64 >> 55, -1 | 0)),
        false => (i128::from(word >> spare_bits), word >> 56 != 0),
    };
    is_shortest.then_some((value, 1 + usize::from(*len)))
}

impl<'de> Reader<'de, '_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn take(&mut self, len: usize) -> Outcome<&'de [u8]> {
        let (taken, rest) = self.input.split_at_checked(len).ok_or_else(|| self.trail().incomplete())?;
        self.input = rest;
        Ok(taken)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn array<const N: usize>(&mut self) -> Outcome<[u8; N]> {
        let (taken, rest) = self.input.split_first_chunk().ok_or_else(|| self.trail().incomplete())?;
        self.input = rest;
        Ok(*taken)
    }

    /// A length determinant and the octets that it counts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn prefixed(&mut self) -> Outcome<&'de [u8]> {
        if let [len @ ..0x80, rest @ ..] = self.input
            && let Some((contents, rest)) = rest.split_at_checked(usize::from(*len))
        {
            self.input = rest;
            return Ok(contents);
        }
        self.aside(|reader| reader.long_prefixed())
    }

    /// 8.6.5.
    #[inline]
    fn long_prefixed(&mut self) -> Outcome<&'de [u8]> {
        let [first] = self.array()?;
        if first < 0x80 {
            return self.take(first.into());
        }
        let octets = self.take(usize::from(first & 0x7f))?;
        if octets.is_empty() {
            return Err(self.trail().malformed("a long length has at least one octet (X.696 8.6.5)"));
        }
        if self.is_canonical && matches!(octets, [0, ..] | [..0x80]) {
            return Err(self.trail().non_canonical("a length takes its shortest form (X.696 31.2)"));
        }
        let len = octets.iter().try_fold(0usize, |len, &octet| Some(len.checked_mul(256)? | usize::from(octet)));
        let len = len.filter(|&len| len <= isize::MAX as usize);
        let len = len.ok_or_else(|| self.trail().malformed("the length is beyond any input"))?;
        self.take(len)
    }

    /// The octets of a variable-size number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn number(&mut self, is_signed: bool) -> Outcome<&'de [u8]> {
        let octets = self.prefixed()?;
        if octets.len() != 1 {
            self.check_number(octets, is_signed)?;
        }
        Ok(octets)
    }

    #[inline]
    fn check_number(&mut self, octets: &[u8], is_signed: bool) -> Outcome<()> {
        if octets.is_empty() {
            return Err(self.trail().malformed("a number has at least one octet (X.696 3.7.11, 3.7.12)"));
        }
        if self.is_canonical && !is_shortest(octets, is_signed) {
            return Err(self.trail().non_canonical(NOT_SHORTEST));
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn unsigned_word(&mut self, octets: Option<usize>, blame: Blame) -> Outcome<u64> {
        Ok(match octets {
            Some(1) => u8::from_be_bytes(self.array()?).into(),
            Some(2) => u16::from_be_bytes(self.array()?).into(),
            Some(4) => u32::from_be_bytes(self.array()?).into(),
            Some(_) => u64::from_be_bytes(self.array()?),
            None => self.variable(false, blame)?,
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn signed_word(&mut self, octets: Option<usize>, blame: Blame) -> Outcome<i64> {
        Ok(match octets {
            Some(1) => i8::from_be_bytes(self.array()?).into(),
            Some(2) => i16::from_be_bytes(self.array()?).into(),
            Some(4) => i32::from_be_bytes(self.array()?).into(),
            Some(_) => i64::from_be_bytes(self.array()?),
            None => self.variable(true, blame)?,
        })
    }

    /// A variable-size number as an `i64` or `u64`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn variable<N: TryFrom<i128>>(&mut self, is_signed: bool, blame: Blame) -> Outcome<N> {
        if let [1, octet, rest @ ..] = self.input
            && let Ok(value) = N::try_from(if is_signed { (*octet as i8).into() } else { (*octet).into() })
        {
            self.input = rest;
            return Ok(value);
        }
        if let Some((value, len)) = word_sized(self.input, is_signed)
            && let Ok(value) = N::try_from(value)
            && let Some(rest) = self.input.get(len..)
        {
            self.input = rest;
            return Ok(value);
        }
        self.aside(move |reader| reader.longer_variable(is_signed, blame))
    }

    #[inline]
    fn longer_variable<N: TryFrom<i128>>(&mut self, is_signed: bool, blame: Blame) -> Outcome<N> {
        let octets = self.number(is_signed)?;
        let fill = if is_signed && matches!(octets, [0x80..=0xff, ..]) { -1 } else { 0 };
        let value = match octets.len() {
            ..8 => octets.iter().fold(fill, |value: i64, &octet| value << 8 | i64::from(octet)).into(),
            _ => bound_of(octets, is_signed).saturate(),
        };
        N::try_from(value).map_err(|_| self.trail().misfit(Measure::Value, bound_of(octets, is_signed), blame))
    }

    /// 11.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn enumeration(&mut self) -> Outcome<i64> {
        let [first] = self.array()?;
        if first < 0x80 { Ok(first.into()) } else { self.aside(move |reader| reader.long_enumeration(first & 0x7f)) }
    }

    #[inline]
    fn long_enumeration(&mut self, len: u8) -> Outcome<i64> {
        let octets = self.take(len.into())?;
        self.check_number(octets, true)?;
        if self.is_canonical && matches!(octets, [..0x80]) {
            return Err(self.trail().non_canonical("an item below 128 takes the short form (X.696 31.5)"));
        }
        let number = bound_of(octets, true);
        number.saturate().try_into().map_err(|_| self.trail().misfit(Measure::Value, number, Constraint::ANY.sources))
    }

    /// 8.7.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn tag(&mut self) -> Outcome<Tag> {
        let [first] = self.array()?;
        if first & 0x3f < 0x3f {
            Ok(Tag::from_wire(first, u32::from(first & 0x3f)))
        } else {
            self.aside(move |reader| reader.long_tag(first))
        }
    }

    #[inline]
    fn long_tag(&mut self, first: u8) -> Outcome<Tag> {
        let mut number = 0;
        loop {
            let [octet] = self.array()?;
            if number > Tag::MAX_NUMBER >> 7 {
                return Err(self.trail().fail(ErrorKind::Overflow, "the tag number is 2^30 or more"));
            }
            number = number << 7 | u32::from(octet & 0x7f);
            if number == 0 || octet < 0x80 && number < 63 {
                return Err(self.trail().malformed("a tag takes its shortest form (X.696 8.7.2)"));
            }
            if octet < 0x80 {
                return Ok(Tag::from_wire(first, number));
            }
        }
    }

    /// 20.1, note 3.
    #[inline]
    pub(super) fn check_repeated_tag(&mut self) -> Outcome<()> {
        let start = self.input;
        let found = self.tag()?;
        self.input = start;
        if found == self.last_tag {
            return Ok(());
        }
        Err(self.trail().malformed("an untagged CHOICE repeats the tag of the CHOICE around it (X.696 20.1)"))
    }

    /// 13.3 and 16.4: the octets, and the number of unused bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn variable_bits(&mut self) -> Outcome<(&'de [u8], u8)> {
        match self.prefixed()? {
            [unused @ ..8, octets @ ..] if *unused == 0 || !octets.is_empty() => {
                self.check_padding(octets, *unused)?;
                Ok((octets, *unused))
            }
            _ => Err(self.trail().malformed("the count of unused bits is missing or wrong (X.696 13.3.2, 16.4.2)")),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn check_padding(&mut self, octets: &[u8], unused: u8) -> Outcome<()> {
        match octets.last() {
            Some(last) if last & !(0xff << unused) != 0 => {
                Err(self.trail().malformed("unused bits are zero (X.696 13.2.2, 16.2.4)"))
            }
            _ => Ok(()),
        }
    }

    /// Confines the cursor to the next value with a length (30), and returns what follows it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn enter_open_type(&mut self) -> Outcome<&'de [u8]> {
        let contents = self.prefixed()?;
        self.enclosures += 1;
        Ok(core::mem::replace(&mut self.input, contents))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn leave_open_type(&mut self, after: &'de [u8]) -> Outcome<()> {
        if !self.input.is_empty() {
            let (position, failed) = (self.position(), self.trail().malformed("the value is shorter than its length"));
            return Err(self.trail().at(failed, position));
        }
        self.input = after;
        self.enclosures -= 1;
        Ok(())
    }
}
