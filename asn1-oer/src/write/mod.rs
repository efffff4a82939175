//! Encoding. BASIC-OER is written as CANONICAL-OER, except that a SET OF keeps its order and a time its spelling.

mod parts;
mod record;

use crate::word::{Word, fixed_len};
use crate::{Family, frame, time};
use asn1_core::codec::{Asn1, Bits, Encoder, Fill, Source, Writes};
use asn1_core::context::State;
use asn1_core::error::Outcome;
use asn1_core::output::{Output, Overflow, Written};
use asn1_core::real::{Ieee, Real};
use asn1_core::schema::{Component, Kind, Tag, Type};
use asn1_core::sort::{Ascent, Order, by_octets};
use asn1_core::time::Time;
use asn1_core::types::Unknown;
use asn1_core::{Rules, text};

pub struct Writer<'a, 's> {
    out: Output<'a>,
    state: &'s mut State,
    rules: Rules,
    /// The tag of the alternative written last, which an enclosing CHOICE repeats if it has none of its own (20.1).
    last_tag: Tag,
}

impl Writes for Family {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write<'a, T: Asn1 + ?Sized>(
        rules: Rules,
        value: &T,
        buffer: &'a mut [u8],
        overflow: Overflow<'a>,
        state: &mut State,
    ) -> Outcome<Written<'a>> {
        let mut writer = Writer { out: Output::held(buffer, overflow), state, rules, last_tag: Tag::universal(0) };
        value.encode(&mut writer, const { &T::TYPE })?;
        Ok(writer.out.finish())
    }
}

impl Writer<'_, '_> {
    /// The length determinant of a string of `len` octets, unless its size is fixed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn string_length(&mut self, ty: &Type, len: usize) {
        if fixed_len(ty).is_none() {
            self.length(len);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bit_string_header(&mut self, ty: &Type, octets: usize, unused: u8) {
        if fixed_len(ty).is_none() {
            self.length(octets.saturating_add(1));
            self.out.put_array([unused]);
        }
    }

    #[inline(never)]
    fn sort(&mut self, start: usize, element: &'static Type) {
        if let Some(elements) = self.out.since(start) {
            Order { len: &|octets| frame::len(element, octets), precedes: &by_octets }.sort(elements);
        }
    }
}

impl Encoder for Writer<'_, '_> {
    type Writer = Family;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rules(&self) -> Rules {
        self.rules
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn state(&mut self) -> &mut State {
        self.state
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn boolean(&mut self, _: &'static Type, value: bool) {
        self.out.put_array([u8::from(value).wrapping_neg()]);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn null(&mut self, _: &'static Type) {}

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn signed(&mut self, ty: &'static Type, value: i64) {
        match Word::of(ty) {
            Word { octets: Some(octets), .. } => self.word(octets, value as u64),
            Word { is_signed: true, .. } => self.variable_signed(value),
            Word { is_signed: false, .. } => self.variable_unsigned(value as u64),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unsigned(&mut self, ty: &'static Type, value: u64) {
        match (Word::of(ty), i64::try_from(value)) {
            (Word { octets: Some(octets), .. }, _) => self.word(octets, value),
            (Word { is_signed: false, .. }, _) => self.variable_unsigned(value),
            (_, Ok(value)) => self.variable_signed(value),
            (_, Err(_)) => {
                self.out.put_array([9, 0]);
                self.word(8, value);
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn wide(&mut self, ty: &'static Type, octets: &[u8]) -> Outcome<()> {
        self.long_prefixed(if Word::of(ty).is_signed { octets } else { octets.strip_prefix(&[0]).unwrap_or(octets) });
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item(&mut self, ty: &'static Type, index: usize) {
        self.enumeration(ty.item_number(index));
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn real(&mut self, ty: &'static Type, value: Real) -> Outcome<()> {
        let written = match ty.real.ieee() {
            Some(Ieee::Binary32) => value.to_f32().map(|float| self.float(ty, float.into())),
            Some(Ieee::Binary64) => value.to_f64().map(|float| self.float(ty, float)),
            None => {
                self.long_prefixed(value.contents().as_bytes());
                Some(true)
            }
        };
        written.map(drop).ok_or_else(|| self.state.trail.overflow())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn float(&mut self, ty: &'static Type, value: f64) -> bool {
        // ASN.1 has one NOT-A-NUMBER, so it gets one encoding: the quiet one without sign or payload.
        match (ty.real.ieee(), value.is_nan()) {
            (Some(Ieee::Binary32), true) => self.word(4, crate::read::NAN_32.into()),
            (Some(Ieee::Binary32), false) => self.word(4, (value as f32).to_bits().into()),
            (_, true) => self.word(8, crate::read::NAN_64),
            (_, false) => self.word(8, value.to_bits()),
        }
        true
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn time(&mut self, ty: &'static Type, value: &Time) -> Outcome<()> {
        time::write(self, ty.settings.layout(), value)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn octets(&mut self, ty: &'static Type, octets: &[u8]) {
        if fixed_len(ty).is_some() { self.out.put(octets) } else { self.prefixed(octets) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bits(&mut self, ty: &'static Type, bits: Bits<'_>) {
        let bits = bits.fitted(ty);
        self.bit_string_header(ty, bits.len.div_ceil(8), bits.unused());
        self.out.put(bits.octets);
        if ty.has_named_bits() {
            self.zeros(bits.padding());
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn arcs(&mut self, _: &'static Type, contents: &[u8]) -> Outcome<()> {
        self.prefixed(contents);
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn token(&mut self, _: &'static Type, token: &[u8]) {
        self.prefixed(token);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text(&mut self, ty: &'static Type, text: &str) -> Outcome<()> {
        let (len, width) = (text.len(), ty.kind.character_width());
        let (start, lead) = (self.out.mark(), usize::from(fixed_len(ty).is_none()));
        if text::admits_any(ty) && width.is_none() {
            self.prefixed(text.as_bytes());
        } else if let Some(width @ 2..) = width {
            text::check_slowly(ty, text, &mut self.state.trail)?;
            let len = text::widened_len(text, width);
            self.string_length(ty, len);
            self.out.reserve(len).into_iter().for_each(|room| text::widen(text, width, room));
        } else if len < 0x80
            && let Some(window) = self.out.window(lead + len)
            && text::copy_if_plain(ty, text, &mut window[lead..])
        {
            window[..lead].fill(len as u8);
            self.out.move_to(start + lead + len);
        } else {
            core::hint::cold_path();
            text::check_slowly(ty, text, &mut self.state.trail)?;
            if lead == 0 { self.out.spill(text.as_bytes()) } else { self.long_prefixed(text.as_bytes()) }
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn list<T: Asn1>(&mut self, ty: &'static Type, elements: &[T]) -> Outcome<()> {
        self.quantity(elements.len());
        let must_sort = ty.kind == Kind::SetOf && elements.len() > 1 && self.rules == Rules::Coer;
        let (start, element_type, mut ascent) = (self.out.mark(), ty.element_of::<T>(), Ascent::START);
        for (index, element) in elements.iter().enumerate() {
            if let Err(failed) = element.encode(self, element_type) {
                return Err(self.state.trail.within(failed, index));
            }
            if must_sort {
                ascent.note(self.out.since(start), false);
            }
        }
        if ascent.is_broken {
            self.sort(start, element_type);
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn record<S: Source<Self>>(&mut self, _: &'static Type, source: &S, unknown: Unknown<&[u8]>) -> Outcome<()> {
        self.components(source, unknown)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open_part(&mut self, ty: &'static Type, part: &'static Component) -> usize {
        match (ty.kind, part.ty.tags.as_slice()) {
            (Kind::Open, _) => return self.gap(),
            (_, [tag, ..]) => self.tag(*tag),
            (_, []) => _ = self.gap(),
        }
        if part.addition.is_some() { self.gap() } else { self.out.mark() }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn close_part(&mut self, ty: &'static Type, part: &'static Component, mark: usize) {
        if ty.kind == Kind::Open || part.addition.is_some() {
            self.fill_length(mark);
        }
        match (ty.kind, part.ty.tags.as_slice()) {
            (Kind::Open, _) => {}
            (_, [tag, ..]) => self.last_tag = *tag,
            (_, []) => self.fill_tag(mark.wrapping_sub(1)),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn kept(&mut self, ty: &'static Type, kept: Unknown<&[u8]>) -> Outcome<()> {
        match ty.kind {
            Kind::Enumerated => self.enumeration(kept.number),
            Kind::Choice => self.unknown_alternative(kept.octets),
            _ => self.long_prefixed(kept.octets),
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn verbatim(&mut self, ty: &'static Type, octets: &[u8]) -> bool {
        if ty.kind == Kind::Choice {
            self.last_tag = frame::tag(&mut { octets }).unwrap_or(self.last_tag);
        }
        self.out.put(octets);
        true
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open_contents(&mut self, ty: &'static Type) -> Option<usize> {
        if fixed_len(ty).is_some() {
            return None;
        }
        let mark = self.gap();
        if ty.kind == Kind::BitString {
            self.out.put_array([0]);
        }
        Some(mark)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn close_contents(&mut self, ty: &'static Type, mark: usize) -> Outcome<()> {
        let len = self.out.mark().wrapping_sub(mark + 1 + usize::from(ty.kind == Kind::BitString));
        self.fill_length(mark);
        self.state.trail.check_size(ty, ty.size_of_contents(len))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn filled(&mut self, ty: &'static Type, len: usize, fill: Fill<'_>) -> Outcome<()> {
        if ty.kind == Kind::BitString {
            self.bit_string_header(ty, len, 0)
        } else {
            self.string_length(ty, len)
        }
        self.out.reserve(len).map_or(Ok(()), |room| fill(room, self.state))
    }
}
