//! Finds where an encoding ends by walking its type's description, as OER does not say (6.2).
//!
//! It serves to sort a SET OF in place and to read records from a stream. It validates nothing.

use crate::word::{Word, bit, fixed_len};
use asn1_core::codec::{Halt, Seen, Supply};
use asn1_core::real::Ieee;
use asn1_core::schema::{Body, Component, Kind, Tag, Type};
use asn1_core::time::{DateLayout, Layout, Precision, ZoneKind};

/// The length of the valid encoding that `octets` starts with.
pub fn len(ty: &'static Type, octets: &[u8]) -> usize {
    let mut rest = octets;
    _ = skip(ty, &mut rest, usize::MAX);
    octets.len() - rest.len()
}

pub fn skip<S: Supply + ?Sized>(ty: &'static Type, supply: &mut S, depth: usize) -> Result<(), Halt> {
    Walk { supply, depth, has_moved: false }.value(ty)
}

fn number(octets: &[u8]) -> Result<usize, Halt> {
    octets.iter().try_fold(0usize, |value, &octet| Some(value.checked_mul(256)? | usize::from(octet))).ok_or(Halt)
}

pub fn length<S: Supply + ?Sized>(supply: &mut S) -> Result<usize, Halt> {
    match supply.octet()? {
        short @ ..0x80 => Ok(short.into()),
        long => number(supply.take(usize::from(long & 0x7f))?),
    }
}

pub fn tag<S: Supply + ?Sized>(supply: &mut S) -> Result<Tag, Halt> {
    let first = supply.octet()?;
    if first & 0x3f < 0x3f {
        return Ok(Tag::from_wire(first, u32::from(first & 0x3f)));
    }
    let mut number = 0;
    for _ in 0..5 {
        let octet = supply.octet()?;
        number = number << 7 | u32::from(octet & 0x7f);
        if octet < 0x80 {
            return Ok(Tag::from_wire(first, number));
        }
    }
    Err(Halt)
}

struct Walk<'s, S: ?Sized> {
    supply: &'s mut S,
    depth: usize,
    /// Whether an octet was passed since the present element of a list began.
    has_moved: bool,
}

impl<S: Supply + ?Sized> Walk<'_, S> {
    fn take(&mut self, len: usize) -> Result<&[u8], Halt> {
        self.has_moved |= len > 0;
        self.supply.take(len)
    }

    fn prefixed(&mut self) -> Result<&[u8], Halt> {
        self.has_moved = true;
        let len = length(self.supply)?;
        self.supply.take(len)
    }

    /// Takes steps, from state zero, until one gives no next state.
    fn repeat(&mut self, mut step: impl FnMut(&mut Self, usize) -> Result<Option<usize>, Halt>) -> Result<(), Halt> {
        let mut next = self.supply.resume().or(Some(0));
        while let Some(state) = next {
            let place = self.supply.place();
            next = step(self, state).inspect_err(|_| self.supply.suspend(place, state))?;
        }
        Ok(())
    }

    fn value(&mut self, ty: &'static Type) -> Result<(), Halt> {
        let fixed = match ty.kind {
            Kind::Null => Some(0),
            Kind::Boolean => Some(1),
            Kind::Integer => Word::of(ty).octets,
            Kind::Enumerated => Some(self.take(1)?.first().map_or(0, |first| first.saturating_sub(0x80).into())),
            Kind::Real => ty.real.ieee().map(|format| if matches!(format, Ieee::Binary32) { 4 } else { 8 }),
            Kind::Time(_) => match ty.settings.layout() {
                Some(layout) => return self.time(layout),
                None => None,
            },
            Kind::Open => None,
            _ if ty.predefined.is_some() => None,
            kind if kind.is_composite() => return self.composite(ty),
            _ => fixed_len(ty),
        };
        match fixed {
            Some(len) => self.take(len).map(drop),
            None => self.prefixed().map(drop),
        }
    }

    fn composite(&mut self, ty: &'static Type) -> Result<(), Halt> {
        self.depth = self.depth.checked_sub(1).ok_or(Halt)?;
        match ty.body() {
            Body::Element(element) => self.list(element)?,
            Body::Components(alternatives, _) if ty.kind == Kind::Choice => self.choice(ty, alternatives)?,
            Body::Components(components, _) => self.record(ty, components)?,
            _ => return Err(Halt),
        }
        self.depth += 1;
        Ok(())
    }

    fn list(&mut self, element: &'static Type) -> Result<(), Halt> {
        self.repeat(|walk, left| {
            if left == 0 {
                return Ok(Some(number(walk.prefixed()?)?).filter(|&count| count > 0));
            }
            walk.has_moved = false;
            walk.value(element)?;
            Ok(Some(left - 1).filter(|&left| left > 0 && walk.has_moved))
        })?;
        self.has_moved = true;
        Ok(())
    }

    fn choice(&mut self, ty: &Type, alternatives: &'static [Component]) -> Result<(), Halt> {
        let tag = tag(self.supply)?;
        self.has_moved = true;
        match Component::with_tag(alternatives, ty.extensible, tag).and_then(|index| alternatives.get(index)) {
            Some(alternative) if alternative.addition.is_none() => self.value(&alternative.ty),
            None if !ty.extensible => Err(Halt),
            _ => self.prefixed().map(drop),
        }
    }

    fn record(&mut self, ty: &Type, components: &'static [Component]) -> Result<(), Halt> {
        let lead = usize::from(ty.extensible);
        let bits = lead + components.iter().filter(|c| c.addition.is_none() && c.has_presence_bit()).count();
        let mut preamble = [0; Seen::CAPACITY / 8 + 1];
        preamble.get_mut(..bits.div_ceil(8)).ok_or(Halt)?.copy_from_slice(self.take(bits.div_ceil(8))?);
        self.repeat(|walk, at| {
            let Some(component) = components.get(at).and_then(|place| components.get(usize::from(place.root_first)))
            else {
                return if ty.extensible && bit(&preamble, 0) { walk.additions().map(|()| None) } else { Ok(None) };
            };
            let is_absent = component.has_presence_bit() && !bit(&preamble, lead + usize::from(component.presence_bit));
            if component.addition.is_none() && !is_absent {
                walk.value(&component.ty)?;
            }
            Ok(Some(at + 1))
        })
    }

    fn additions(&mut self) -> Result<(), Halt> {
        self.repeat(|walk, left| {
            let octets = walk.prefixed()?;
            let count =
                || octets.iter().skip(1).fold(0usize, |sum, octet| sum.saturating_add(octet.count_ones() as usize));
            Ok(Some(left.checked_sub(1).unwrap_or_else(count)).filter(|&left| left > 0))
        })
    }

    /// 29.2 to 29.4.
    fn time(&mut self, layout: Layout) -> Result<(), Halt> {
        let Layout::Point { date, clock } = layout else {
            let preamble = self.take(1)?.first().copied().unwrap_or(0);
            return (0..preamble.count_ones() + u32::from(preamble & 1)).try_for_each(|_| self.prefixed().map(drop));
        };
        if let Some(date) = date {
            self.prefixed()?;
            self.take(usize::from(!matches!(date, DateLayout::Y)) + usize::from(matches!(date, DateLayout::Ymd)))?;
        }
        if let Some(clock) = clock {
            self.take(crate::time::clock_octets(clock.precision))?;
            if matches!(clock.precision, Precision::Fraction(_)) {
                self.prefixed()?;
            }
            self.take(if matches!(clock.zone, ZoneKind::Offset) { 2 } else { 0 })?;
        }
        Ok(())
    }
}
