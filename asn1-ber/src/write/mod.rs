//! Encoding, written once over a [`Sink`]: back to front with definite lengths for BER and DER, and front to back with
//! indefinite ones for CER. BER is written as DER, except that a SET OF keeps its order and a time its spelling.

mod backward;
mod convert;
mod forward;
mod record;
mod sink;

use crate::header::{self, Header};
use crate::segments::Segmenting;
use asn1_core::codec::{Asn1, Bits, Encoder, Fill, Source, Writes};
use asn1_core::context::State;
use asn1_core::error::Outcome;
use asn1_core::output::{Overflow, Written};
use asn1_core::real::Real;
use asn1_core::schema::{Component, Kind, Tag, Type};
use asn1_core::sort::{Ascent, Order, by_octets};
use asn1_core::time::{Time, TimeKind};
use asn1_core::types::Unknown;
use asn1_core::{Rules, text};
use sink::Sink;

pub struct Definite;
pub struct Indefinite;

pub struct Writer<'s, S> {
    sink: S,
    state: &'s mut State,
    rules: Rules,
}

macro_rules! writes {
    ($($family:ident: $sink:ty),*) => {$(
        impl Writes for $family {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn write<'a, T: Asn1 + ?Sized>(
                rules: Rules,
                value: &T,
                buffer: &'a mut [u8],
                overflow: Overflow<'a>,
                state: &mut State,
            ) -> Outcome<Written<'a>> {
                let mut writer = Writer { sink: <$sink>::new(buffer, overflow), state, rules };
                writer.value(const { &T::TYPE }, value)?;
                Ok(writer.sink.finish())
            }
        }
    )*};
}

writes!(Definite: backward::Backward, Indefinite: forward::Forward);

impl<S: Sink> Writer<'_, S> {
    #[inline(never)]
    fn sort_elements(&mut self, mark: usize) {
        if let Some(elements) = self.sink.since(mark) {
            Order { len: &header::encoded_len, precedes: &by_octets }.sort(elements);
        }
    }

    #[inline(never)]
    fn wide_text(&mut self, tag: Tag, text: &str, width: usize) {
        self.sink.filled(tag, None, text::widened_len(text, width), &mut |room| text::widen(text, width, room));
    }

    #[inline(never)]
    fn any_string(&mut self, tag: Tag, unused: Option<u8>, octets: &[u8]) {
        self.sink.string(tag, unused, octets);
    }
}

impl<S: Sink> Encoder for Writer<'_, S> {
    type Writer = S::Family;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rules(&self) -> Rules {
        self.rules
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn state(&mut self) -> &mut State {
        self.state
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open(&mut self, tags: &[Tag]) -> usize {
        self.sink.open(tags)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn close(&mut self, tags: &[Tag], mark: usize) {
        self.sink.close(tags, mark);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn boolean(&mut self, ty: &'static Type, value: bool) {
        self.sink.octet(ty.own_tag(), u8::from(value).wrapping_neg());
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn null(&mut self, ty: &'static Type) {
        self.sink.primitive(ty.own_tag(), &[]);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn signed(&mut self, ty: &'static Type, value: i64) {
        match ty.values.signed_bounds() {
            [-0x80..0x80, -0x80..0x80] => self.sink.octet(ty.own_tag(), value as u8),
            _ => self.sink.integer(ty.own_tag(), value),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unsigned(&mut self, ty: &'static Type, value: u64) {
        match i64::try_from(value) {
            Ok(value) => self.signed(ty, value),
            Err(_) => self.sink.long_primitive(ty.own_tag(), &u128::from(value).to_be_bytes()[7..]),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn wide(&mut self, ty: &'static Type, octets: &[u8]) -> Outcome<()> {
        self.sink.primitive(ty.own_tag(), octets);
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item(&mut self, ty: &'static Type, index: usize) {
        if ty.items_are_dense && ty.items.len() <= 0x80 {
            self.sink.octet(ty.own_tag(), index as u8);
        } else {
            self.sink.integer(ty.own_tag(), ty.item_number(index));
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn real(&mut self, ty: &'static Type, value: Real) -> Outcome<()> {
        self.sink.primitive(ty.own_tag(), value.contents().as_bytes());
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn time(&mut self, ty: &'static Type, value: &Time) -> Outcome<()> {
        let kind = if let Kind::Time(kind) = ty.kind { kind } else { TimeKind::Time };
        self.sink.long_primitive(ty.own_tag(), value.ber_contents(kind).as_bytes());
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn octets(&mut self, ty: &'static Type, octets: &[u8]) {
        self.sink.string(ty.own_tag(), None, octets);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bits(&mut self, ty: &'static Type, bits: Bits<'_>) {
        let bits = if ty.has_named_bits() { bits.trimmed() } else { bits };
        self.any_string(ty.own_tag(), Some(bits.unused()), bits.octets);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn arcs(&mut self, ty: &'static Type, contents: &[u8]) -> Outcome<()> {
        self.sink.primitive(ty.own_tag(), contents);
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn token(&mut self, ty: &'static Type, token: &[u8]) {
        self.sink.primitive(ty.own_tag(), token);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text(&mut self, ty: &'static Type, text: &str) -> Outcome<()> {
        let (tag, octets, width) = (ty.own_tag(), text.as_bytes(), ty.kind.character_width());
        if Segmenting::of(ty.kind) == Segmenting::Never {
            self.sink.primitive(tag, octets);
        } else if text::admits_any(ty) && width.is_none() {
            self.sink.string(tag, None, octets);
        } else if let Some(width @ 2..) = width {
            text::check_slowly(ty, text, &mut self.state.trail)?;
            self.wide_text(tag, text, width);
        } else if !self.sink.try_short(
            tag,
            octets.len(),
            #[cfg_attr(not(debug_assertions), inline(always))]
            |room| text::copy_if_plain(ty, text, room),
        ) {
            core::hint::cold_path();
            text::check_slowly(ty, text, &mut self.state.trail)?;
            self.any_string(tag, None, octets);
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn list<T: Asn1>(&mut self, ty: &'static Type, elements: &[T]) -> Outcome<()> {
        let must_sort = ty.kind == Kind::SetOf && elements.len() > 1 && self.rules != Rules::Ber;
        let mark = if must_sort { self.sink.hold() } else { 0 };
        let (mut rest, element_type, mut ascent) = (elements.iter(), ty.element_of::<T>(), Ascent::START);
        while let Some(element) = if S::IS_BACKWARD { rest.next_back() } else { rest.next() } {
            if let Err(failed) = self.value(element_type, element) {
                let index = if S::IS_BACKWARD { rest.len() } else { elements.len() - rest.len() - 1 };
                return Err(self.state.trail.within(failed, index));
            }
            if must_sort {
                ascent.note(self.sink.since(mark), S::IS_BACKWARD);
            }
        }
        if ascent.is_broken {
            self.sort_elements(mark);
        }
        if must_sort {
            self.sink.release();
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn record<R: Source<Self>>(&mut self, _: &'static Type, source: &R, unknown: Unknown<&[u8]>) -> Outcome<()> {
        self.components(source, unknown)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open_part(&mut self, _: &'static Type, _: &'static Component) -> usize {
        0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn close_part(&mut self, _: &'static Type, _: &'static Component, _: usize) {}

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn kept(&mut self, ty: &'static Type, kept: Unknown<&[u8]>) -> Outcome<()> {
        match kept.origin {
            _ if ty.kind == Kind::Enumerated => self.sink.integer(ty.own_tag(), kept.number),
            Some((_, from)) if self.rules.includes(from) => self.sink.verbatim(kept.octets),
            _ => convert::encoding(&mut self.sink, &mut { kept.octets }),
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn verbatim(&mut self, ty: &'static Type, octets: &[u8]) -> bool {
        let tags = ty.tags.as_slice();
        let outermost = ty.raw_tags.and_then(|inside| tags.get(tags.len().wrapping_sub(inside.into())));
        if outermost.is_some_and(|&tag| tag != header::first_tag(octets)) {
            return false;
        }
        self.sink.verbatim(octets);
        true
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open_contents(&mut self, _: &'static Type) -> Option<usize> {
        S::IS_BACKWARD.then(|| self.sink.mark())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn close_contents(&mut self, ty: &'static Type, mark: usize) -> Outcome<()> {
        let len = self.sink.mark() - mark;
        if ty.kind == Kind::BitString {
            self.sink.verbatim(&[0]);
        }
        let header = Header { tag: ty.own_tag(), is_constructed: false, len: Some(self.sink.mark() - mark) };
        self.sink.verbatim(header.octets().as_bytes());
        self.state.trail.check_size(ty, ty.size_of_contents(len))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn filled(&mut self, ty: &'static Type, len: usize, fill: Fill<'_>) -> Outcome<()> {
        let (unused, mut outcome) = ((ty.kind == Kind::BitString).then_some(0), Ok(()));
        self.sink.filled(ty.own_tag(), unused, len, &mut |room| outcome = fill(room, self.state));
        outcome
    }
}
