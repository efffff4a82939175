//! Identifier and length octets (8.1.2, 8.1.3).

use asn1_core::codec::{Halt, Supply};
use asn1_core::error::{Failed, Trail};
use asn1_core::inline::Inline;
use asn1_core::schema::Tag;
use asn1_core::{ErrorKind, Rules};

pub const CONSTRUCTED: u8 = 0x20;
pub const BOOLEAN: Tag = Tag::universal(1);
pub const BIT_STRING: Tag = Tag::universal(3);
pub const OCTET_STRING: Tag = Tag::universal(4);
pub const SET: Tag = Tag::universal(17);
pub const END_OF_CONTENTS: Tag = Tag::universal(0);
pub const STRAY_END: &str = "an end-of-contents is out of place, or not two zero octets (X.690 8.1.5)";

/// The identifier of a primitive encoding, if it is one octet.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn short_identifier(tag: Tag) -> Option<u8> {
    if tag.number() < 31 { Some(tag.class_bits() | tag.number() as u8) } else { None }
}

#[derive(Clone, Copy)]
pub struct Header {
    pub tag: Tag,
    pub is_constructed: bool,
    /// None for the indefinite form.
    pub len: Option<usize>,
}

/// Why there is no header.
#[derive(Clone, Copy)]
pub enum Defect {
    Incomplete,
    Other(ErrorKind, &'static str),
}

impl From<Halt> for Defect {
    fn from(_: Halt) -> Self {
        Self::Incomplete
    }
}

impl Defect {
    pub const TOO_DEEP: Self = Self::Other(ErrorKind::Limit, "the nesting exceeds the `depth` limit");

    #[cold]
    pub fn report(self, trail: &mut Trail) -> Failed {
        match self {
            Self::Incomplete => trail.incomplete(),
            Self::Other(kind, cause) => trail.fail(kind, cause),
        }
    }
}

const fn malformed<T>(cause: &'static str) -> Result<T, Defect> {
    Err(Defect::Other(ErrorKind::Malformed, cause))
}

const fn non_canonical<T>(rule: &'static str) -> Result<T, Defect> {
    Err(Defect::Other(ErrorKind::NonCanonical, rule))
}

/// The tag, and whether the encoding is constructed.
#[inline]
pub fn identifier<S: Supply + ?Sized>(supply: &mut S) -> Result<(Tag, bool), Defect> {
    let first = supply.octet()?;
    let mut number = u32::from(first & 31);
    if number == 31 {
        number = long_tag_number(supply)?;
    }
    Ok((Tag::from_wire(first, number), first & CONSTRUCTED != 0))
}

fn long_tag_number<S: Supply + ?Sized>(supply: &mut S) -> Result<u32, Defect> {
    let mut number = 0;
    loop {
        let octet = supply.octet()?;
        if number > Tag::MAX_NUMBER >> 7 {
            return Err(Defect::Other(ErrorKind::Overflow, "the tag number is 2^30 or more"));
        }
        number = number << 7 | u32::from(octet & 0x7f);
        if number == 0 || octet < 0x80 && number < 31 {
            return malformed("a tag takes its shortest form (X.690 8.1.2)");
        }
        if octet < 0x80 {
            return Ok(number);
        }
    }
}

#[inline]
pub fn length<S: Supply + ?Sized>(supply: &mut S, is_constructed: bool, rules: Rules) -> Result<Option<usize>, Defect> {
    let octets = match supply.octet()? {
        0x80 if !is_constructed => return malformed("a primitive encoding has a definite length (X.690 8.1.3.2)"),
        0x80 if rules == Rules::Der => return non_canonical("DER has only definite lengths (X.690 10.1)"),
        0x80 => return Ok(None),
        0xff => return malformed("the length octet FF is reserved (X.690 8.1.3.5)"),
        _ if is_constructed && rules == Rules::Cer => {
            return non_canonical("in CER a constructed encoding has an indefinite length (X.690 9.1)");
        }
        short @ ..0x80 => return Ok(Some(short.into())),
        long => supply.take(usize::from(long & 0x7f))?,
    };
    if rules != Rules::Ber && matches!(octets, [0, ..] | [..0x80]) {
        return non_canonical("a length takes its shortest form (X.690 9.1, 10.1)");
    }
    match octets.iter().try_fold(0usize, |len, &octet| Some(len.checked_mul(256)? | usize::from(octet))) {
        Some(len) if len <= isize::MAX as usize => Ok(Some(len)),
        _ => malformed("the length is beyond any input"),
    }
}

impl Header {
    #[inline]
    pub fn read<S: Supply + ?Sized>(supply: &mut S, rules: Rules) -> Result<Self, Defect> {
        let (tag, is_constructed) = identifier(supply)?;
        Ok(Self { tag, is_constructed, len: length(supply, is_constructed, rules)? })
    }

    /// In the shortest form.
    pub fn octets(self) -> Inline<16> {
        let (mut octets, number) = (Inline::EMPTY, self.tag.number());
        octets
            .push(&[self.tag.class_bits() | if self.is_constructed { CONSTRUCTED } else { 0 } | number.min(31) as u8]);
        if number >= 31 {
            for group in (0..=number.ilog2() / 7).rev() {
                octets.push(&[(number >> (7 * group)) as u8 & 0x7f | if group > 0 { 0x80 } else { 0 }]);
            }
        }
        match self.len {
            None => octets.push(&[0x80]),
            Some(short @ ..0x80) => octets.push(&[short as u8]),
            Some(long) => {
                let count = long.ilog2() as usize / 8 + 1;
                octets.push(&[0x80 | count as u8]);
                octets.push(&(long as u64).to_be_bytes()[8 - count..])
            }
        };
        octets
    }
}

/// Passes one encoding, looking inside only where a length is indefinite, and at most `depth` of those deep.
pub fn skip<S: Supply + ?Sized>(supply: &mut S, depth: usize) -> Result<(), Defect> {
    let mut open = supply.resume().unwrap_or(0);
    loop {
        let place = supply.place();
        open = step(supply, open, depth).inspect_err(|_| supply.suspend(place, open))?;
        if open == 0 {
            return Ok(());
        }
    }
}

/// Passes a header, with its contents if their length is definite. Returns how many indefinite lengths are then open.
#[inline]
fn step<S: Supply + ?Sized>(supply: &mut S, open: usize, depth: usize) -> Result<usize, Defect> {
    match identifier(supply)? {
        (END_OF_CONTENTS, false) if open > 0 && supply.octet()? == 0 => Ok(open - 1),
        (END_OF_CONTENTS, _) => malformed(STRAY_END),
        (_, is_constructed) => match length(supply, is_constructed, Rules::Ber)? {
            Some(len) => Ok(supply.take(len).map(|_| open)?),
            None if open < depth => Ok(open + 1),
            None => Err(Defect::TOO_DEEP),
        },
    }
}

/// The length of the valid encoding that `octets` starts with.
#[inline]
pub fn encoded_len(octets: &[u8]) -> usize {
    let mut rest = octets;
    if skip(&mut rest, usize::MAX).is_ok() { octets.len() - rest.len() } else { octets.len() }
}

/// The tag of the valid encoding that `octets` starts with.
#[inline]
pub fn first_tag(mut octets: &[u8]) -> Tag {
    identifier(&mut octets).map_or(END_OF_CONTENTS, |(tag, _)| tag)
}
