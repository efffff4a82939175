//! SEQUENCE and SET (16, 18).

use super::Writer;
use crate::frame;
use crate::word::bit;
use asn1_core::codec::{Described, Source, order};
use asn1_core::error::{Failed, Outcome};
use asn1_core::types::Unknown;

impl Writer<'_, '_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn components<S: Source<Self>>(&mut self, source: &S, unknown: Unknown<&[u8]>) -> Outcome<()> {
        let components = source.components();
        // How many bits the bitmap needs for the known additions that are present.
        let mut needed = 0;
        order::each::<S, order::Additions, Failed>(
            components,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |index, component| {
                match component.addition {
                    Some(addition) if source.has(index) => needed = usize::from(addition.index) + 1,
                    _ => {}
                }
                Ok(())
            },
        )?;
        let is_extended = needed > 0 || !unknown.octets.is_empty();
        self.preamble(source, is_extended)?;
        order::each::<S, order::Root, _>(
            components,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |index, _| self.component(source, index).map(drop),
        )?;
        if source.definition().extensible && is_extended { self.additions(source, needed, unknown) } else { Ok(()) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn component<S: Source<Self>>(&mut self, source: &S, index: usize) -> Outcome<bool> {
        source.visit(index, Some(self)).map_err(|failed| self.state.trail.within(failed, index))
    }

    /// 16.2.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn preamble<S: Source<Self>>(&mut self, source: &S, is_extended: bool) -> Outcome<()> {
        let (components, lead) = (source.components(), usize::from(source.definition().extensible));
        let mut octet = u8::from(is_extended) << 7;
        order::each::<S, order::Root, Failed>(
            components,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |index, component| {
                if component.has_presence_bit() {
                    let bit = lead + usize::from(component.presence_bit);
                    octet |= u8::from(source.has(index)) << (7 - bit % 8);
                    if bit % 8 == 7 {
                        self.out.put_array([core::mem::take(&mut octet)]);
                    }
                }
                Ok(())
            },
        )?;
        if !(lead + source.summary().presence_bits).is_multiple_of(8) {
            self.out.put_array([octet]);
        }
        Ok(())
    }

    /// 16.4 and 16.5. Each addition is begun, and taken back if nothing of it is present.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn additions<S: Source<Self>>(&mut self, source: &S, needed: usize, unknown: Unknown<&[u8]>) -> Outcome<()> {
        let (components, known) = (source.components(), source.summary().additions);
        // A relay keeps the sender's length of the bitmap, which is part of what was signed, unless it has added to it.
        let bitmap = self.bitmap(if unknown.number as usize >= needed { unknown.number as usize } else { known });
        let (mut gap, mut has_member) = (0, false);
        order::each::<S, order::Additions, _>(
            components,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |index, component| {
                let Some(addition) = component.addition else { return Ok(()) };
                if addition.opens {
                    (gap, has_member) = (self.gap(), false);
                    self.zeros(usize::from(addition.presence_bits).div_ceil(8));
                }
                if self.component(source, index)? {
                    has_member = true;
                    if addition.group.is_some() && component.has_presence_bit() {
                        self.set_bit(gap + 1, component.presence_bit.into());
                    }
                }
                if addition.closes {
                    self.close_addition(has_member, gap, bitmap, addition.index.into());
                }
                Ok(())
            },
        )?;
        if !unknown.octets.is_empty() {
            self.unknown_additions(bitmap, known, unknown);
        }
        Ok(())
    }

    /// Writes a bitmap of `len` zeros, and returns their place.
    #[inline(never)]
    fn bitmap(&mut self, len: usize) -> usize {
        self.length(1 + len.div_ceil(8));
        self.out.put_array([len.wrapping_neg() as u8 & 7]);
        let mark = self.out.mark();
        self.zeros(len.div_ceil(8));
        mark
    }

    #[inline]
    fn close_addition(&mut self, is_present: bool, gap: usize, bitmap: usize, index: usize) {
        if is_present {
            self.fill_length(gap);
            self.set_bit(bitmap, index);
        } else {
            self.out.move_to(gap);
        }
    }

    #[inline]
    fn set_bit(&mut self, mark: usize, index: usize) {
        if let Some(octet) = self.out.written(mark + index / 8) {
            *octet |= 0x80 >> (index % 8);
        }
    }

    /// `unknown` holds the sender's bitmap and all additions, of which the first `known` are written already.
    #[cold]
    fn unknown_additions(&mut self, bitmap: usize, known: usize, unknown: Unknown<&[u8]>) {
        let len = unknown.number as usize;
        let Some((received, mut rest)) = unknown.octets.split_at_checked(len.div_ceil(8)) else { return };
        for index in (0..len).filter(|&index| bit(received, index)) {
            let Some(addition) = frame::length(&mut rest).ok().and_then(|len| rest.split_off(..len)) else { return };
            if index >= known {
                self.set_bit(bitmap, index);
                self.long_prefixed(addition);
            }
        }
    }
}
