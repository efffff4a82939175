//! Decoding. The usual forms are matched in line, against constants; all others go to one general reader of headers.

mod any;
mod frames;
mod leaves;
mod list;
mod record;
mod strings;

use crate::header::{self, Defect};
use crate::segments::Segmenting;
use asn1_core::codec::{
    Choice, Decode, Decoder, Described, Halt, ListBuilder, OctetStore, Reads, Shape, Supply, Target, TextStore,
};
use asn1_core::context::Context;
use asn1_core::error::{Detail, Failed, Outcome};
use asn1_core::real::Real;
use asn1_core::schema::{Component, Kind, Tag, Type};
use asn1_core::time::{Time, TimeKind};
use asn1_core::types::{Integer, Origin, Unknown};
use asn1_core::{ErrorKind, InvalidValue, Limits, Rules, text};
use frames::Frame;
use strings::Contents;

pub struct Family;

pub struct Reader<'de, 'c> {
    /// The rest of the innermost value that has a definite length.
    input: &'de [u8],
    context: &'c mut Context<'de>,
    rules: Rules,
    /// A constructed encoding may have a length in the short form below this: 128, or in CER none.
    short_constructed: u8,
    has_met_indefinite_length: bool,
    /// Whether an open type is being read without its selector, in a SET that the input may have cut short.
    may_lack_selector: bool,
}

impl Reads for Family {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read<'de, T: Decode<'de>>(rules: Rules, input: &mut &'de [u8], context: &mut Context<'de>) -> Outcome<T> {
        let short_constructed = if rules == Rules::Cer { 0 } else { 0x80 };
        let mut reader = Reader {
            input,
            context,
            rules,
            short_constructed,
            has_met_indefinite_length: false,
            may_lack_selector: false,
        };
        match reader.value(const { &T::TYPE }) {
            Ok(value) => {
                *input = reader.input;
                Ok(value)
            }
            Err(failed) => Err(reader.settle_incompleteness(failed, input)),
        }
    }

    fn frame(_: &'static Type, supply: &mut dyn Supply, limits: &Limits) -> Result<(), Halt> {
        // Each level that counts toward the limit may stand in up to eight tags.
        header::skip(supply, limits.max_depth().saturating_add(1).saturating_mul(8)).map_err(|_| Halt)
    }
}

impl<'de> Reader<'de, '_> {
    /// More input can help only if the outermost encoding is unfinished. With a definite length that shows at once;
    /// otherwise the early end may have looked like the end of a list or record that lacks something.
    #[cold]
    fn settle_incompleteness(&mut self, failed: Failed, mut input: &[u8]) -> Failed {
        let is_at_end =
            self.is_at_end() && self.input.len() < 2 && self.input.as_ptr_range().end == input.as_ptr_range().end;
        if !matches!(header::skip(&mut input, usize::MAX), Err(Defect::Incomplete)) {
            return self.trail().enclosed(failed);
        }
        let may_be_cut_short = match self.trail().kind() {
            Some(ErrorKind::Limit) => false,
            Some(ErrorKind::MissingComponent | ErrorKind::Constraint | ErrorKind::Overflow) if is_at_end => true,
            _ => self.may_lack_selector,
        };
        if may_be_cut_short && self.has_met_indefinite_length {
            self.trail().recast_as_incomplete(failed)
        } else {
            failed
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_canonical(&self) -> bool {
        self.rules != Rules::Ber
    }

    #[cold]
    fn unknown_alternative(&mut self, tag: Tag, keep: bool) -> Outcome<Choice<'de>> {
        if !keep {
            return Err(self.trail().detailed(ErrorKind::UnknownVariant, Detail::Tag { found: tag, expected: None }));
        }
        self.context.admit_unknown(ErrorKind::UnknownVariant)?;
        Ok(Choice::Unknown(Unknown::new(Origin::Alternative, self.rules, self.skip()?, 0)))
    }

    #[inline(never)]
    fn any_time(&mut self, tag: Tag, kind: TimeKind) -> Outcome<Time> {
        Time::from_ber_contents(self.primitive(tag)?, kind).map_err(|invalid| self.trail().invalid(invalid))
    }
}

impl<'de> Decoder<'de> for Reader<'de, '_> {
    type Reader = Family;
    type Frame = Frame<'de>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rules(&self) -> Rules {
        self.rules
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
    fn enter(&mut self, tags: &[Tag]) -> Outcome<Frame<'de>> {
        let [first, inner @ ..] = tags else { return Ok(Frame::NONE) };
        let mut frame = self.enter_outermost(*first)?;
        if let [second, rest @ ..] = inner {
            frame = self.enter_inner(*second, frame)?;
            for tag in rest {
                frame = self.enter_inner(*tag, frame)?;
            }
        }
        Ok(frame)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn leave(&mut self, tags: &[Tag], frame: Frame<'de>) -> Outcome<()> {
        if tags.is_empty() { Ok(()) } else { self.leave_frame(frame) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn boolean(&mut self, ty: &'static Type) -> Outcome<bool> {
        self.read_boolean(ty.own_tag())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn null(&mut self, ty: &'static Type) -> Outcome<()> {
        match self.primitive(ty.own_tag())? {
            [] => Ok(()),
            _ => Err(self.trail().malformed("NULL has no contents (X.690 8.8.2)")),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn signed(&mut self, ty: &'static Type) -> Outcome<i64> {
        match self.short_integer(ty.own_tag()) {
            Some(value) => Ok(value),
            None => self.any_integer(ty.own_tag(), ty.values.sources),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unsigned(&mut self, ty: &'static Type) -> Outcome<u64> {
        match self.short_integer(ty.own_tag()) {
            Some(value) => value.try_into().map_err(|_| self.trail().misfit_signed(value, ty.values.sources)),
            None => self.any_integer(ty.own_tag(), ty.values.sources),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn integer<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<Integer<B>> {
        match self.short_integer(ty.own_tag()) {
            Some(value) => Ok(Integer::new(value)),
            None => Integer::from_wire(self.integer_contents(ty.own_tag())?, true, ty.values.sources, self.context),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item(&mut self, ty: &'static Type, keep: bool) -> Outcome<Choice<'de>> {
        let number = self.item_number(ty.own_tag())?;
        match ty.item_index(number) {
            Some(index) => Ok(Choice::Known(index)),
            None => Choice::unknown_item(number, keep, self.rules, self.context),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn real(&mut self, ty: &'static Type) -> Outcome<Real> {
        let (contents, is_canonical) = (self.primitive(ty.own_tag())?, self.is_canonical());
        self.trail().real(contents, is_canonical)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn time(&mut self, ty: &'static Type) -> Outcome<Time> {
        self.any_time(ty.own_tag(), if let Kind::Time(kind) = ty.kind { kind } else { TimeKind::Time })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn octets<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<B> {
        match self.string(ty.own_tag(), Segmenting::Octets)? {
            Contents::Whole(octets) => B::whole(octets, ty.values.sources, self.context),
            Contents::Segmented(segments) => self.join(segments, ty.values.sources),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bits<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<(B, u8)> {
        let (octets, unused): (B, _) = self.read_bits(ty.own_tag(), ty.values.sources)?;
        if ty.has_named_bits()
            && self.is_canonical()
            && octets.as_ref().last().is_some_and(|last| last >> unused & 1 == 0)
        {
            return Err(self.trail().non_canonical("named bits have no trailing zeros (X.690 11.2.2)"));
        }
        Ok((octets, unused))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn arcs<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<B> {
        B::whole(self.primitive(ty.own_tag())?, ty.values.sources, self.context)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn token<T>(&mut self, ty: &'static Type, parse: impl FnOnce(&[u8]) -> Result<T, InvalidValue>) -> Outcome<T> {
        let joined: asn1_core::inline::Inline<64>;
        let token = match self.string(ty.own_tag(), Segmenting::Octets)? {
            Contents::Whole(octets) => octets,
            Contents::Segmented(segments) => {
                joined = self.join(segments, ty.values.sources)?;
                joined.as_bytes()
            }
        };
        parse(token).map_err(|invalid| self.trail().invalid(invalid))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text<S: TextStore<'de>>(&mut self, ty: &'static Type) -> Outcome<S> {
        match (self.string(ty.own_tag(), Segmenting::of(ty.kind))?, ty.kind.character_width()) {
            (Contents::Whole(octets), Some(width @ 2..)) => {
                text::narrowed(ty, width, octets.iter().copied(), self.context)
            }
            (Contents::Whole(octets), _) => {
                S::whole(text::validate(ty, octets, self.trail())?, ty.values.sources, self.context)
            }
            (Contents::Segmented(segments), _) => self.join_text(ty, segments),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn list<B: ListBuilder<'de>>(&mut self, ty: &'static Type) -> Outcome<B::List> {
        self.elements::<B>(ty)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn record<R: Target<Self>>(&mut self, _: &'static Type, target: &mut R) -> Outcome<Unknown<&'de [u8]>> {
        let unknown = if target.definition().kind == Kind::Set { self.set(target)? } else { self.sequence(target)? };
        Ok(if unknown.is_empty() { Unknown::NONE } else { Unknown::new(Origin::Additions, self.rules, unknown, 0) })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn choose<S: Shape>(&mut self, _: &'static Type, shape: S, keep: bool) -> Outcome<Choice<'de>> {
        let tag = self.peek_tag()?;
        match shape.alternative(tag) {
            Some(index) => Ok(Choice::Known(index)),
            None => self.unknown_alternative(tag, keep),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enter_part(&mut self, _: &'static Type, _: &'static Component) -> Outcome<Frame<'de>> {
        Ok(Frame::NONE)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn leave_part(&mut self, _: &'static Type, _: &'static Component, _: Frame<'de>) -> Outcome<()> {
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn any(&mut self, _: &'static Type) -> Outcome<Unknown<&'de [u8]>> {
        Ok(Unknown::new(Origin::OpenType, self.rules, self.skip()?, 0))
    }
}
