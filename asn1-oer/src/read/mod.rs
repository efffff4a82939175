//! Decoding.

mod list;
mod parts;
mod record;

use crate::word::{Word, fixed_len};
use crate::{Family, frame, time};
use asn1_core::codec::{
    Choice, Decode, Decoder, Described, Halt, ListBuilder, OctetStore, Reads, Shape, Supply, Target, TextStore,
};
use asn1_core::context::Context;
use asn1_core::error::{Detail, Outcome};
use asn1_core::real::{Ieee, Real};
use asn1_core::schema::{Component, Kind, Tag, Type};
use asn1_core::time::Time;
use asn1_core::types::{Integer, Origin, Unknown};
use asn1_core::{ErrorKind, InvalidValue, Limits, Rules, text};

pub const NAN_32: u32 = 0x7fc0_0000;
pub const NAN_64: u64 = 0x7ff8 << 48;

pub struct Reader<'de, 'c> {
    input: &'de [u8],
    context: &'c mut Context<'de>,
    is_canonical: bool,
    /// How many values with a length of their own the cursor is inside.
    enclosures: usize,
    /// How many more list elements the input could hold, if each took just one octet of its own.
    element_credit: usize,
    /// The tag of the alternative chosen last.
    last_tag: Tag,
}

impl Reads for Family {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read<'de, T: Decode<'de>>(rules: Rules, input: &mut &'de [u8], context: &mut Context<'de>) -> Outcome<T> {
        let mut reader = Reader::new(input, context, rules.is_canonical());
        let value = T::decode(&mut reader, const { &T::TYPE });
        *input = reader.input;
        if reader.enclosures > 0 { value.map_err(|failed| context.trail().enclosed(failed)) } else { value }
    }

    fn frame(ty: &'static Type, supply: &mut dyn Supply, limits: &Limits) -> Result<(), Halt> {
        // Decoding reads a count or a tag before it finds itself too deep.
        frame::skip(ty, supply, limits.max_depth().saturating_add(1))
    }
}

impl<'de, 'c> Reader<'de, 'c> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(input: &'de [u8], context: &'c mut Context<'de>, is_canonical: bool) -> Self {
        Self { input, context, is_canonical, enclosures: 0, element_credit: input.len(), last_tag: Tag::universal(0) }
    }

    /// Reads a leaf out of line, with a reader of its own. While this one's address does not escape, its cursor can stay in
    /// registers.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn aside<T>(&mut self, slow: impl FnOnce(&mut Reader<'de, '_>) -> T) -> T {
        #[cold]
        #[inline(never)]
        fn run<'de, T>(
            input: &mut &'de [u8],
            context: &mut Context<'de>,
            is_canonical: bool,
            slow: impl FnOnce(&mut Reader<'de, '_>) -> T,
        ) -> T {
            let mut reader = Reader::new(input, context, is_canonical);
            let read = slow(&mut reader);
            *input = reader.input;
            read
        }
        let mut input = self.input;
        let read = run(&mut input, self.context, self.is_canonical, slow);
        self.input = input;
        read
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn string(&mut self, ty: &Type) -> Outcome<&'de [u8]> {
        match fixed_len(ty) {
            Some(len) => self.take(len),
            None => self.prefixed(),
        }
    }

    /// An IEEE 754 value, unless it is a NaN that CANONICAL-OER refuses.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn ieee(&mut self, format: Ieee) -> Option<f64> {
        let (value, is_usual_nan, rest) = match format {
            Ieee::Binary32 => self
                .input
                .split_first_chunk()
                .map(|(word, rest)| (f32::from_be_bytes(*word).into(), *word == NAN_32.to_be_bytes(), rest)),
            Ieee::Binary64 => self
                .input
                .split_first_chunk()
                .map(|(word, rest)| (f64::from_be_bytes(*word), *word == NAN_64.to_be_bytes(), rest)),
        }?;
        (!value.is_nan() || is_usual_nan || !self.is_canonical).then(|| {
            self.input = rest;
            value
        })
    }

    #[inline(never)]
    fn any_real(&mut self, format: Option<Ieee>) -> Outcome<Real> {
        let Some(format) = format else {
            // 12.4 asks for the DER form, which `oer` does not insist on.
            let contents = self.prefixed()?;
            return self.context.trail().real(contents, self.is_canonical);
        };
        if let Some(value) = self.ieee(format) {
            return Ok(value.into());
        }
        self.take(if matches!(format, Ieee::Binary32) { 4 } else { 8 })?;
        Err(self.trail().non_canonical("NOT-A-NUMBER has no sign or payload (X.696 31.1)"))
    }

    /// `start` is the input from the tag on.
    #[cold]
    fn unknown_alternative(&mut self, start: &'de [u8], keep: bool) -> Outcome<Choice<'de>> {
        if !keep {
            let detail = Detail::Tag { found: self.last_tag, expected: None };
            return Err(self.trail().detailed(ErrorKind::UnknownVariant, detail));
        }
        self.context.admit_unknown(ErrorKind::UnknownVariant)?;
        self.prefixed()?;
        Ok(Choice::Unknown(Unknown::new(Origin::Alternative, self.rules(), self.position().since(start), 0)))
    }
}

impl<'de> Decoder<'de> for Reader<'de, '_> {
    type Reader = Family;
    /// The input after a value that has a length of its own.
    type Frame = &'de [u8];

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rules(&self) -> Rules {
        if self.is_canonical { Rules::Coer } else { Rules::Oer }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn context(&mut self) -> &mut Context<'de> {
        self.context
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rest(&self) -> &'de [u8] {
        self.input
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enter(&mut self, _: &[Tag]) -> Outcome<&'de [u8]> {
        Ok(&[])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn leave(&mut self, _: &[Tag], _: &'de [u8]) -> Outcome<()> {
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn boolean(&mut self, _: &'static Type) -> Outcome<bool> {
        let [octet] = self.array()?;
        if octet.wrapping_add(1) > 1 && self.is_canonical {
            return Err(self.trail().non_canonical("TRUE is the octet FF (X.696 31.3)"));
        }
        Ok(octet != 0)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn null(&mut self, _: &'static Type) -> Outcome<()> {
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn signed(&mut self, ty: &'static Type) -> Outcome<i64> {
        let (word, blame) = (Word::of(ty), ty.values.sources);
        if word.is_signed {
            return self.signed_word(word.octets, blame);
        }
        let value = self.unsigned_word(word.octets, blame)?;
        value.try_into().map_err(|_| self.trail().misfit_unsigned(value, blame))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unsigned(&mut self, ty: &'static Type) -> Outcome<u64> {
        let blame = ty.values.sources;
        match Word::of(ty) {
            Word { is_signed: false, octets } => self.unsigned_word(octets, blame),
            Word { octets: None, .. } => self.variable(true, blame),
            Word { octets, .. } => {
                let value = self.signed_word(octets, blame)?;
                value.try_into().map_err(|_| self.trail().misfit_signed(value, blame))
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn integer<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<Integer<B>> {
        let (word, blame) = (Word::of(ty), ty.values.sources);
        match word {
            Word { is_signed: true, octets: Some(_) } => self.signed_word(word.octets, blame).map(Integer::new),
            Word { is_signed: false, octets: Some(_) } => self.unsigned_word(word.octets, blame).map(Integer::from),
            Word { is_signed, octets: None } => {
                Integer::from_wire(self.number(is_signed)?, is_signed, blame, self.context)
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item(&mut self, ty: &'static Type, keep: bool) -> Outcome<Choice<'de>> {
        if ty.items_are_dense
            && let [index, rest @ ..] = self.input
            && usize::from(*index) < ty.items.len().min(0x80)
        {
            self.input = rest;
            return Ok(Choice::Known(usize::from(*index)));
        }
        let number = self.enumeration()?;
        match ty.item_index(number) {
            Some(index) => Ok(Choice::Known(index)),
            None => Choice::unknown_item(number, keep, self.rules(), self.context),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn real(&mut self, ty: &'static Type) -> Outcome<Real> {
        self.any_real(ty.real.ieee())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn float(&mut self, ty: &'static Type) -> Option<f64> {
        self.ieee(ty.real.ieee()?)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn time(&mut self, ty: &'static Type) -> Outcome<Time> {
        time::read(self, ty.settings.layout())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn octets<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<B> {
        B::whole(self.string(ty)?, ty.values.sources, self.context)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bits<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<(B, u8)> {
        let (octets, unused) = match ty.values.fixed_size() {
            Some(size) => {
                let (octets, unused) = (self.take(size.div_ceil(8))?, size.wrapping_neg() as u8 & 7);
                self.check_padding(octets, unused)?;
                (octets, unused)
            }
            None => self.variable_bits()?,
        };
        if ty.has_named_bits() && ty.values.fixed_size().is_none() && self.is_canonical {
            let bits = asn1_core::codec::Bits { octets, len: octets.len().saturating_mul(8) - usize::from(unused) };
            if bits.fitted(ty).len != bits.len {
                return Err(self.trail().non_canonical("named bits take the least size that fits (X.696 31.6)"));
            }
        }
        Ok((B::whole(octets, ty.values.sources, self.context)?, unused))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn arcs<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<B> {
        B::whole(self.prefixed()?, ty.values.sources, self.context)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn token<T>(&mut self, _: &'static Type, parse: impl FnOnce(&[u8]) -> Result<T, InvalidValue>) -> Outcome<T> {
        parse(self.prefixed()?).map_err(|invalid| self.trail().invalid(invalid))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text<S: TextStore<'de>>(&mut self, ty: &'static Type) -> Outcome<S> {
        let octets = self.string(ty)?;
        match ty.kind.character_width() {
            Some(width @ 2..) => text::narrowed(ty, width, octets.iter().copied(), self.context),
            _ => S::whole(text::validate(ty, octets, self.trail())?, ty.values.sources, self.context),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn list<B: ListBuilder<'de>>(&mut self, ty: &'static Type) -> Outcome<B::List> {
        self.elements::<B>(ty)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn record<R: Target<Self>>(&mut self, _: &'static Type, target: &mut R) -> Outcome<Unknown<&'de [u8]>> {
        self.components(target)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn choose<S: Shape>(&mut self, _: &'static Type, shape: S, keep: bool) -> Outcome<Choice<'de>> {
        let start = self.input;
        let tag = self.tag()?;
        self.last_tag = tag;
        match shape.alternative(tag) {
            Some(index) => Ok(Choice::Known(index)),
            None => self.unknown_alternative(start, keep),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enter_part(&mut self, ty: &'static Type, part: &'static Component) -> Outcome<&'de [u8]> {
        let after = if ty.kind == Kind::Open || part.addition.is_some() { self.enter_open_type()? } else { &[] };
        if ty.kind == Kind::Choice && part.ty.tags.as_slice().is_empty() {
            self.check_repeated_tag()?;
        }
        Ok(after)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn leave_part(&mut self, ty: &'static Type, part: &'static Component, after: &'de [u8]) -> Outcome<()> {
        if ty.kind == Kind::Open || part.addition.is_some() { self.leave_open_type(after) } else { Ok(()) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn any(&mut self, _: &'static Type) -> Outcome<Unknown<&'de [u8]>> {
        Ok(Unknown::new(Origin::OpenType, self.rules(), self.prefixed()?, 0))
    }
}
