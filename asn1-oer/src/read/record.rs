//! SEQUENCE and SET (16, 18).

use super::Reader;
use crate::word::bit;
use asn1_core::ErrorKind;
use asn1_core::codec::{Decoder, Described, Target, order};
use asn1_core::error::Outcome;
use asn1_core::types::{Origin, Unknown};

impl<'de> Reader<'de, '_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn components<R: Target<Self>>(&mut self, target: &mut R) -> Outcome<Unknown<&'de [u8]>> {
        let (components, is_extensible) = (target.components(), target.definition().extensible);
        let lead = usize::from(is_extensible);
        let preamble = self.preamble(lead + target.summary().presence_bits)?;
        order::each::<R, order::Root, _>(
            components,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |index, component| {
                let is_absent =
                    component.has_presence_bit() && !bit(preamble, lead + usize::from(component.presence_bit));
                if is_absent { Ok(()) } else { self.component(target, index) }
            },
        )?;
        if is_extensible && bit(preamble, 0) { self.additions(target) } else { Ok(Unknown::NONE) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn component<R: Target<Self>>(&mut self, target: &mut R, index: usize) -> Outcome<()> {
        let start = self.position();
        target.read(index, self).map_err(|failed| self.trail().within_at(failed, index, start))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn preamble(&mut self, bits: usize) -> Outcome<&'de [u8]> {
        let preamble = self.take(bits.div_ceil(8))?;
        self.check_padding(preamble, bits.wrapping_neg() as u8 & 7)?;
        Ok(preamble)
    }

    /// 16.4 and 16.5.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn additions<R: Target<Self>>(&mut self, target: &mut R) -> Outcome<Unknown<&'de [u8]>> {
        let components = target.components();
        let (bitmap, len, from_bitmap) = self.bitmap()?;
        let (mut after, mut preamble): (&[u8], &[u8]) = (&[], &[]);
        let mut has_member = false;
        order::each::<R, order::Additions, _>(
            components,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |index, component| {
                let Some(addition) = component.addition.filter(|a| bit(bitmap, a.index.into())) else { return Ok(()) };
                if addition.opens {
                    let start = self.position();
                    after = self.enter_open_type().map_err(|failed| self.trail().within_at(failed, index, start))?;
                    (preamble, has_member) = (self.preamble(addition.presence_bits.into())?, false);
                }
                if addition.group.is_none()
                    || !component.has_presence_bit()
                    || bit(preamble, component.presence_bit.into())
                {
                    has_member = true;
                    self.component(target, index)?;
                }
                if addition.closes {
                    if !has_member && self.is_canonical {
                        return Err(self.trail().non_canonical("a group without members is left out (X.696 16.5.3)"));
                    }
                    self.leave_open_type(after).map_err(|failed| self.trail().within(failed, index))?;
                }
                Ok(())
            },
        )?;
        let has_unknown =
            len > target.summary().additions && self.skip_additions(bitmap, target.summary().additions)?;
        let kept = if has_unknown { self.position().since(from_bitmap) } else { &[] };
        Ok(Unknown::new(Origin::Additions, self.rules(), kept, len as i64))
    }

    /// The bitmap, its length in bits, and the input from its first octet on. The length tells the sender's version of
    /// the schema (16.4.3), so even CANONICAL-OER takes any.
    #[inline(never)]
    fn bitmap(&mut self) -> Outcome<(&'de [u8], usize, &'de [u8])> {
        let start = self.input;
        let (bitmap, unused) = self.variable_bits()?;
        if self.is_canonical && bitmap.iter().all(|&octet| octet == 0) {
            return Err(self
                .trail()
                .non_canonical("the extension bit is set only if an addition is present (X.696 16.2.2)"));
        }
        let from_bitmap = &start[start.len() - self.input.len() - bitmap.len()..];
        Ok((bitmap, bitmap.len().saturating_mul(8) - usize::from(unused), from_bitmap))
    }

    /// Passes the additions after the first `known`, and tells whether there were any.
    #[inline(never)]
    fn skip_additions(&mut self, bitmap: &[u8], known: usize) -> Outcome<bool> {
        let mut has_unknown = false;
        for _ in (known..bitmap.len().saturating_mul(8)).filter(|&index| bit(bitmap, index)) {
            self.context.admit_unknown(ErrorKind::UnknownComponent)?;
            self.prefixed()?;
            has_unknown = true;
        }
        Ok(has_unknown)
    }
}
