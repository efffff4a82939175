//! Sizes, strings, object identifiers and numbers beyond the machine's.

use super::dice::bounds;
use super::generator::Generator;
use crate::{Real, Rules};
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use asn1_core::codec::Bits;
use asn1_core::error::Outcome;
use asn1_core::real::Base;
use asn1_core::schema::{Alphabet, Bound, Capacity, Kind, Range, Set, Type};

/// Enough for three CER segments.
const LONG_STRING: usize = 2100;
/// Past that of any `f64`, yet within what JER can spell out in base 2.
const EXPONENT: i32 = 1100;

impl Generator<'_, '_, '_> {
    /// A size that the type admits: mostly near the least, and at most `extra` above that.
    pub(super) fn size(&mut self, ty: &Type, extra: usize) -> Outcome<usize> {
        let least = |from: Bound| ty.values.first_from(from).map_or(0, Bound::saturate);
        let mut low = least(bounds(&ty.values, Set::NATURAL.root[0]).low);
        if self.is_frugal() || extra == 0 {
            return usize::try_from(low).map_err(|_| self.impossible());
        }
        let extra = if self.dice.one_in(8) { extra } else { extra.min(5) };
        // A union or an extensible root may have ranges far above the least size.
        if let Some(set) = ty.values.extensible.or(ty.values.holes[0])
            && let Some(range) = self.dice.pick(set.root).filter(|_| self.dice.one_in(2))
            && bounds(&ty.values, Range::of(low, low.saturating_add(self.fuel as i128))).contains(range.low)
        {
            low = range.low.saturate();
        }
        let size = self.dice.admitted(&ty.values, Range::of(low, low.saturating_add(extra as i128)));
        size.and_then(|size| usize::try_from(size.saturate()).ok()).ok_or_else(|| self.impossible())
    }

    /// `per_octet` is how many units of size make an octet.
    fn string_size(&mut self, ty: &Type, per_octet: usize) -> Outcome<usize> {
        let size = self.size(ty, LONG_STRING.min(self.fuel * 8) * per_octet)?;
        self.fuel = self.fuel.saturating_sub(size / per_octet / 16);
        asn1_core::codec::Decoder::context(self).charge::<u8>(size / per_octet).map(|()| size)
    }

    /// A long string repeats itself, so that it does not use up the entropy.
    fn filled<T: Copy>(&mut self, len: usize, mut make: impl FnMut(&mut Self) -> T) -> Vec<T> {
        let pattern: Vec<_> = (0..len.min(37)).map(|_| make(self)).collect();
        pattern.into_iter().cycle().take(len).collect()
    }

    pub(super) fn some_octets(&mut self, ty: &Type) -> Outcome<Vec<u8>> {
        let len = self.string_size(ty, 1)?;
        let is_text = matches!(ty.kind, Kind::Legacy(_));
        Ok(self.filled(len, |this| if is_text { b' ' + this.dice.below(95) as u8 } else { this.dice.octet() }))
    }

    /// The octets, and the number of unused bits.
    pub(super) fn some_bits(&mut self, ty: &Type) -> Outcome<(Vec<u8>, u8)> {
        let per_octet = if self.dice.one_in(2) { 8 } else { 1 };
        let mut len = self.string_size(ty, per_octet)?;
        let mut octets = self.filled(len.div_ceil(8), |this| this.dice.octet());
        octets.last_mut().into_iter().for_each(|last| *last &= 0xff << (len.wrapping_neg() % 8));
        if ty.has_named_bits() {
            // The one size that comes back from all rules.
            let significant = Bits { octets: &octets, len }.trimmed().len;
            len = ty.values.first_from(Bound::unsigned(significant as u128)).map_or(len, |len| len.saturate() as usize);
            octets.truncate(len.div_ceil(8));
        }
        Ok((octets, len.wrapping_neg() as u8 % 8))
    }

    fn character(&mut self, alphabet: &Alphabet) -> Option<char> {
        if alphabet.ascii != 0 && alphabet.characters.extensible.is_none() && !self.dice.one_in(4) {
            let nth = self.dice.below(alphabet.ascii.count_ones() as usize);
            return (0..128).filter(|&code| alphabet.ascii >> code & 1 == 1).nth(nth).map(|code: u8| code.into());
        }
        let mut planes = [Range::of(0, 0xd7ff), Range::of(0xe000, 0x10_ffff)];
        planes.rotate_left(self.dice.below(2));
        let code = planes.into_iter().find_map(|plane| self.dice.admitted(&alphabet.characters, plane))?;
        char::from_u32(code.saturate() as u32)
    }

    pub(super) fn some_text(&mut self, ty: &Type) -> Outcome<String> {
        if matches!(ty.kind, Kind::Iri | Kind::RelativeIri) {
            let labels = ["ISO", "0", "2", "Example", "a-b_c.d~", "840", "\u{e9}\u{4e16}\u{1f600}"];
            let chosen: Vec<_> = (0..=self.dice.below(3)).filter_map(|_| self.dice.pick(&labels)).collect();
            return Ok(String::from(if ty.kind == Kind::Iri { "/" } else { "" }) + &chosen.join("/"));
        }
        let len = self.string_size(ty, 1)?;
        let characters: Option<Vec<_>> = self.filled(len, |this| this.character(&ty.alphabet)).into_iter().collect();
        let mut characters = characters.ok_or_else(|| self.impossible())?;
        // Inline storage counts octets, so characters give way to the shortest until the text fits.
        if let Capacity::Within(Set { root: [room], .. }) = ty.values.capacity
            && let Some(least) = ty.alphabet.characters.first_from(Bound::unsigned(0))
            && let Some(least) = char::from_u32(least.saturate() as u32)
        {
            let mut octets: usize = characters.iter().map(|character| character.len_utf8()).sum();
            for character in characters.iter_mut().filter(|character| character.len_utf8() > least.len_utf8()) {
                if octets as i128 > room.high.saturate() {
                    octets -= core::mem::replace(character, least).len_utf8() - least.len_utf8();
                }
            }
        }
        Ok(characters.into_iter().collect())
    }

    /// Any subidentifier can be the first, so these suit both kinds of object identifier.
    pub(super) fn some_arcs(&mut self) -> Vec<u8> {
        let mut contents = Vec::new();
        for _ in 0..=self.dice.below(6) {
            let widest = if self.dice.one_in(8) { i128::MAX } else { 0x1_0000 };
            let arc = self.dice.between(0, widest);
            let groups = (0..=arc.checked_ilog2().unwrap_or(0) / 7).rev();
            contents.extend(groups.map(|group| (arc >> (7 * group)) as u8 & 0x7f | if group > 0 { 0x80 } else { 0 }));
        }
        contents
    }

    /// Now and then, the two's complement of a number beyond 128 bits, if the type has such.
    pub(super) fn huge_integer(&mut self, ty: &Type) -> Option<Vec<u8>> {
        if self.key.is_some() || !self.dice.one_in(8) {
            return None;
        }
        let end = if self.dice.one_in(2) { Bound::MIN } else { Bound::MAX };
        (bounds(&ty.values, Set::ALL.root[0]).contains(end) && ty.values.admits(end)).then(|| {
            let len = 18 + self.dice.below(130);
            let mut octets = self.filled(len, |this| this.dice.octet());
            octets[0] = octets[0] & 0x3f | if end.is_negative() { 0x80 } else { 0x40 };
            octets
        })
    }

    pub(super) fn some_real(&mut self, ty: &Type) -> Real {
        let root = ty.extensible_real.and_then(|root| root.intersect(ty.real));
        let constraint = root.filter(|_| !self.dice.one_in(8)).unwrap_or(ty.real);
        if self.dice.one_in(8) {
            let specials = [Real::PLUS_INFINITY, Real::MINUS_INFINITY, Real::NOT_A_NUMBER, Real::MINUS_ZERO];
            return self.dice.pick(&specials).filter(|special| constraint.admits(special)).unwrap_or(Real::ZERO);
        }
        let (low, high) = constraint.exponent();
        let exponent = self.dice.between((-EXPONENT).clamp(low, high).into(), EXPONENT.clamp(low, high).into()) as i32;
        let mantissa = self.dice.between(constraint.mantissa().0, constraint.mantissa().1);
        match constraint.base() {
            Some(Base::Ten) => Real::decimal(mantissa, exponent),
            None if self.dice.one_in(2) => Real::decimal(mantissa, exponent),
            _ => Real::binary(mantissa, exponent),
        }
    }

    /// A small INTEGER, for an open type without a table.
    pub(super) fn some_encoding(&mut self, rules: Rules) -> Vec<u8> {
        let octet = self.dice.octet();
        match rules.family() {
            Rules::Oer => [1, octet].into(),
            Rules::Jer => (octet as i8).to_string().into(),
            _ => [2, 1, octet].into(),
        }
    }
}
