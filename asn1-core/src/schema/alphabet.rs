//! The characters that a string type admits.

use super::constraint::Refusal;
use super::{Bound, Capacity, Constraint, Range, Set, TextKind};

#[derive(Clone, Copy)]
pub struct Alphabet {
    /// The permitted alphabet, over code points, within the repertoire of the string type.
    pub characters: Constraint,
    /// Bit `n` tells whether ASCII character `n` is admitted.
    pub ascii: u128,
    /// The admitted ASCII characters, if they are one run.
    pub ascii_run: Option<[u8; 2]>,
    /// Whether `alphabet(..)` narrows the repertoire.
    pub is_narrowed: bool,
}

const PRINTABLE: &Set = &Set::of(&[
    Range::of(0x20, 0x20),
    Range::of(0x27, 0x29),
    Range::of(0x2b, 0x3a),
    Range::of(0x3d, 0x3d),
    Range::of(0x3f, 0x3f),
    Range::of(0x41, 0x5a),
    Range::of(0x61, 0x7a),
]);
const NUMERIC: &Set = &Set::of(&[Range::of(0x20, 0x20), Range::of(0x30, 0x39)]);
const VISIBLE: &Set = &Set::of(&[Range::of(0x20, 0x7e)]);
const IA5: &Set = &Set::of(&[Range::of(0, 0x7f)]);
const BMP: &Set = &Set::of(&[Range::of(0, 0xffff)]);
const UNICODE: &Set = &Set::of(&[Range::of(0, 0x10_ffff)]);

impl TextKind {
    /// X.680 41.
    pub const fn repertoire(self) -> &'static Set {
        match self {
            Self::Printable => PRINTABLE,
            Self::Numeric => NUMERIC,
            Self::Visible => VISIBLE,
            Self::Ia5 => IA5,
            Self::Bmp => BMP,
            Self::Utf8 | Self::Universal => UNICODE,
        }
    }
}

impl Alphabet {
    pub const UNICODE: Self = Self::whole(UNICODE);

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn of(kind: TextKind) -> &'static Self {
        match kind {
            TextKind::Printable => const { &Self::whole(PRINTABLE) },
            TextKind::Numeric => const { &Self::whole(NUMERIC) },
            TextKind::Visible => const { &Self::whole(VISIBLE) },
            TextKind::Ia5 => const { &Self::whole(IA5) },
            TextKind::Bmp => const { &Self::whole(BMP) },
            TextKind::Utf8 | TextKind::Universal => &Self::UNICODE,
        }
    }

    const fn whole(repertoire: &'static Set) -> Self {
        match Constraint::from_range(UNICODE, Capacity::Unlimited).then(repertoire, UNICODE) {
            Ok(characters) => Self::new(characters, false),
            Err(_) => unreachable!(),
        }
    }

    const fn new(characters: Constraint, is_narrowed: bool) -> Self {
        let (mut ascii, mut code) = (0u128, 0);
        while code < 128 {
            ascii |= (characters.admits(Bound::unsigned(code)) as u128) << code;
            code += 1;
        }
        let is_run = ascii != 0 && ascii.leading_zeros() + ascii.count_ones() + ascii.trailing_zeros() == 128;
        let ascii_run = if is_run { Some([ascii.trailing_zeros() as u8, ascii.ilog2() as u8]) } else { None };
        Self { characters, ascii, ascii_run, is_narrowed }
    }

    /// A range may span characters that the type lacks, but its ends must be the type's (X.680 51.4.3).
    pub(super) const fn then(self, set: &'static Set, kind: TextKind) -> Result<Self, Refusal> {
        let (repertoire, mut ranges) = (kind.repertoire(), set.root);
        while let [Range { low, high }, rest @ ..] = ranges {
            if low.is_finite() && !repertoire.contains(*low) || high.is_finite() && !repertoire.contains(*high) {
                return Err(Refusal::BeyondCapacity);
            }
            ranges = rest;
        }
        Ok(Self::new(attempt!(self.characters.then(set, UNICODE)), true))
    }

    #[inline]
    pub const fn admits(&self, character: char) -> bool {
        match character as u32 {
            code @ 0..128 => self.ascii >> code & 1 == 1,
            code => self.characters.broken_by_unsigned(code as u64).is_none(),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn admits_all_unicode(&self) -> bool {
        matches!(self.characters.unsigned_bounds(), [0, 0x10_ffff]) && self.characters.holes[0].is_none()
    }

    /// Whether it admits every character from space to tilde.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn admits_all_visible(&self) -> bool {
        matches!(self.ascii_run, Some([..=0x20, 0x7e..=0xff]))
    }
}
