//! Encoding: compact, in declaration order, without absent or default members.

mod leaves;
mod record;

use crate::binary::Alphabet;
use crate::{AS_MEMBERS, AS_VALUES, MEMBER};
use asn1_core::codec::{Asn1, Bits, Encoder, Fill, Source, Writes};
use asn1_core::context::State;
use asn1_core::error::Outcome;
use asn1_core::output::{Output, Overflow, Written};
use asn1_core::real::{Ieee, Real};
use asn1_core::schema::{Component, Form, Kind, Type};
use asn1_core::time::Time;
use asn1_core::types::Unknown;
use asn1_core::{ErrorKind, Rules, text};

pub struct Family;

pub struct Writer<'a, 's> {
    out: Output<'a>,
    state: &'s mut State,
}

impl Writes for Family {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write<'a, T: Asn1 + ?Sized>(
        _: Rules,
        value: &T,
        buffer: &'a mut [u8],
        overflow: Overflow<'a>,
        state: &mut State,
    ) -> Outcome<Written<'a>> {
        let mut writer = Writer { out: Output::new(buffer, overflow), state };
        value.encode(&mut writer, const { &T::TYPE })?;
        Ok(writer.out.finish())
    }
}

/// Whether a part of this type stands in an object of one member (31.3).
#[cfg_attr(not(debug_assertions), inline(always))]
fn is_wrapped(ty: &Type) -> bool {
    ty.kind == Kind::Choice && ty.form != Form::Unwrapped
}

impl Writer<'_, '_> {
    #[cold]
    fn other_form(&mut self) -> asn1_core::error::Failed {
        self.state.trail.fail(ErrorKind::ForeignOctets, "this `Unknown` was decoded under other encoding instructions")
    }
}

impl Encoder for Writer<'_, '_> {
    type Writer = Family;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rules(&self) -> Rules {
        Rules::Jer
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn state(&mut self) -> &mut State {
        self.state
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn boolean(&mut self, _: &'static Type, value: bool) {
        let (text, len) = if value { (b"true ", 4) } else { (b"false", 5) };
        self.out.put_leading(*text, len);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn null(&mut self, _: &'static Type) {
        self.out.put_array(*b"null");
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn signed(&mut self, _: &'static Type, value: i64) {
        self.out.put_leading([b'-'], usize::from(value < 0));
        self.natural(value.unsigned_abs());
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unsigned(&mut self, _: &'static Type, value: u64) {
        self.natural(value);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn wide(&mut self, _: &'static Type, octets: &[u8]) -> Outcome<()> {
        self.wide_integer(octets)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item(&mut self, ty: &'static Type, index: usize) {
        match (ty.items.get(index), ty.texts) {
            (Some(item), None) => self.out.put(item.json.as_bytes()),
            (Some(item), Some(changes)) => self.changed_item(item, changes),
            (None, _) => {}
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn real(&mut self, ty: &'static Type, value: Real) -> Outcome<()> {
        self.any_real(value, ty.json_number_base(), &{ ty.real })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn float(&mut self, ty: &'static Type, value: f64) -> bool {
        let is_number = value.is_finite() && value.to_bits() != (-0.0f64).to_bits();
        if is_number {
            let mut buffer = zmij::Buffer::new();
            let is_single = matches!(ty.real.ieee(), Some(Ieee::Binary32));
            self.out.put(
                if is_single { buffer.format_finite(value as f32) } else { buffer.format_finite(value) }.as_bytes(),
            );
        }
        is_number
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn time(&mut self, _: &'static Type, value: &Time) -> Outcome<()> {
        self.quoted(value.as_bytes());
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn octets(&mut self, ty: &'static Type, octets: &[u8]) {
        match Alphabet::of(ty) {
            Alphabet::Hexadecimal => self.hexadecimal(octets),
            Alphabet::Base64 => self.long_binary(Alphabet::Base64, octets, 0),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bits(&mut self, ty: &'static Type, bits: Bits<'_>) {
        let bits = bits.fitted(ty);
        self.open_bits(ty);
        self.long_binary(Alphabet::Hexadecimal, bits.octets, bits.padding());
        self.close_bits(ty, bits.len);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn arcs(&mut self, ty: &'static Type, contents: &[u8]) -> Outcome<()> {
        self.dotted(contents, ty.kind)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn token(&mut self, _: &'static Type, token: &[u8]) {
        self.quoted(token);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text(&mut self, ty: &'static Type, text: &str) -> Outcome<()> {
        if self.try_plain_string(text) {
            return text::check_visible(ty, text, &mut self.state.trail);
        }
        text::check_slowly(ty, text, &mut self.state.trail)?;
        self.escaped_string(text);
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn list<T: Asn1>(&mut self, ty: &'static Type, elements: &[T]) -> Outcome<()> {
        let (element_type, [mut lead, close]) =
            if ty.form == Form::Object { (MEMBER, *b"{}") } else { (ty.element_of::<T>(), *b"[]") };
        for (index, element) in elements.iter().enumerate() {
            self.out.put_array([core::mem::replace(&mut lead, b',')]);
            if let Err(failed) = element.encode(self, element_type) {
                return Err(self.state.trail.within(failed, index));
            }
        }
        self.end(lead, close);
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn record<S: Source<Self>>(&mut self, ty: &'static Type, source: &S, unknown: Unknown<&[u8]>) -> Outcome<()> {
        self.components(ty.form, source, unknown)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open_part(&mut self, ty: &'static Type, part: &'static Component) -> usize {
        if is_wrapped(ty) {
            self.member(b'{', part);
        }
        0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn close_part(&mut self, ty: &'static Type, _: &'static Component, _: usize) {
        if is_wrapped(ty) {
            self.out.put_array(*b"}");
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn kept(&mut self, ty: &'static Type, kept: Unknown<&[u8]>) -> Outcome<()> {
        if ty.kind == Kind::Choice && kept.number != if is_wrapped(ty) { AS_MEMBERS } else { AS_VALUES } {
            return Err(self.other_form());
        }
        self.out.spill(kept.octets);
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn verbatim(&mut self, _: &'static Type, octets: &[u8]) -> bool {
        self.out.put(octets);
        true
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open_contents(&mut self, ty: &'static Type) -> Option<usize> {
        // A size constraint is on the octets, which this form does not have, so it goes unchecked.
        ty.shows_contents_in_json().then(|| {
            self.out.put_array(*br#"{"containing":"#);
            0
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn close_contents(&mut self, _: &'static Type, _: usize) -> Outcome<()> {
        self.out.put_array(*b"}");
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn filled(&mut self, ty: &'static Type, len: usize, fill: Fill<'_>) -> Outcome<()> {
        self.open_bits(ty);
        self.filled_binary(Alphabet::of(ty), len, fill)?;
        self.close_bits(ty, ty.size_of_contents(len));
        Ok(())
    }
}
