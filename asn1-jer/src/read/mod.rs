//! Decoding. Compact text in declaration order is matched against constants; all else goes the general way.

mod choice;
mod leaves;
mod numbers;
mod record;
mod strings;
mod tokens;

pub use strings::Text;

use crate::binary::Alphabet;
use crate::{BYTE_ORDER_MARK, MEMBER, frame, without_space};
use asn1_core::codec::{
    Choice, Decode, Decoder, Described, Halt, ListBuilder, OctetStore, Reads, Shape, Supply, Target, TextStore,
};
use asn1_core::context::Context;
use asn1_core::error::{Detail, Failed, Outcome, Position};
use asn1_core::inline::Inline;
use asn1_core::real::{Ieee, Real};
use asn1_core::schema::{Component, Form, Kind, Tag, Type};
use asn1_core::time::Time;
use asn1_core::types::{Integer, Origin, Unknown};
use asn1_core::{ErrorKind, InvalidValue, Limits, Rules, text};

pub struct Family;

pub struct Reader<'de, 'c> {
    input: &'de [u8],
    context: &'c mut Context<'de>,
}

impl Reads for Family {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read<'de, T: Decode<'de>>(_: Rules, input: &mut &'de [u8], context: &mut Context<'de>) -> Outcome<T> {
        let start = input.strip_prefix(BYTE_ORDER_MARK).unwrap_or(input);
        let mut reader = Reader { input: start, context };
        match T::decode(&mut reader, const { &T::TYPE }) {
            Ok(value) => {
                *input = reader.input;
                Ok(value)
            }
            Err(failed) => Err(reader.explain(failed, start)),
        }
    }

    fn frame(_: &'static Type, supply: &mut dyn Supply, limits: &Limits) -> Result<(), Halt> {
        // A bit string or a REAL may be an object, which the limit does not count.
        frame::skip(supply, limits.max_depth().saturating_add(1))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn skip_separators(input: &[u8]) -> &[u8] {
        without_space(input)
    }
}

impl Reader<'_, '_> {
    /// Tells causes that show only in the text as a whole.
    #[cold]
    fn explain(&mut self, failed: Failed, text: &[u8]) -> Failed {
        match (text, without_space(text)) {
            ([0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, ..] | [1..0x80, 0, ..], _) => {
                let cause = "the text is UTF-16 or UTF-32, but JER is UTF-8 (X.697 7.6.2); save it as UTF-8";
                self.trail().detailed(ErrorKind::Malformed, Detail::Syntax(cause))
            }
            ([0xef] | [0xef, 0xbb], _) => self.trail().incomplete(),
            // A number that is cut short is a number too, and may have broken a constraint.
            (_, [b'{' | b'[', .., b'0'..=b'9'])
                if self.input.is_empty() && self.trail().kind() != Some(ErrorKind::Limit) =>
            {
                self.trail().recast_as_incomplete(failed)
            }
            _ => failed,
        }
    }
}

impl<'de> Decoder<'de> for Reader<'de, '_> {
    type Reader = Family;
    type Frame = ();

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rules(&self) -> Rules {
        Rules::Jer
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
    fn enter(&mut self, _: &[Tag]) -> Outcome<()> {
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn leave(&mut self, _: &[Tag], (): ()) -> Outcome<()> {
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn boolean(&mut self, _: &'static Type) -> Outcome<bool> {
        if self.eat(b"true") {
            return Ok(true);
        }
        if self.eat(b"false") { Ok(false) } else { self.any_boolean() }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn null(&mut self, _: &'static Type) -> Outcome<()> {
        if self.eat(b"null") { Ok(()) } else { self.literal(b"null", "expected null") }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn signed(&mut self, ty: &'static Type) -> Outcome<i64> {
        match self.short_signed() {
            Some(value) => Ok(value),
            None => self.any_integer(ty.values.sources),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unsigned(&mut self, ty: &'static Type) -> Outcome<u64> {
        match self.short_unsigned() {
            Some(value) => Ok(value),
            None => self.any_integer(ty.values.sources),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn integer<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<Integer<B>> {
        match self.short_signed() {
            Some(value) => Ok(Integer::new(value)),
            None => self.long_integer(ty.values.sources),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item(&mut self, ty: &'static Type, keep: bool) -> Outcome<Choice<'de>> {
        if ty.texts.is_none()
            && ty.items.len() <= 8
            && let Some(index) = ty.items.iter().position(|item| self.eat(item.json.as_bytes()))
        {
            return Ok(Choice::Known(index));
        }
        self.any_item(ty.items, ty.texts, keep)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn real(&mut self, ty: &'static Type) -> Outcome<Real> {
        self.any_real(ty.json_number_base(), &{ ty.real })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn float(&mut self, ty: &'static Type) -> Option<f64> {
        self.usual_float(matches!(ty.real.ieee(), Some(Ieee::Binary32)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn time(&mut self, ty: &'static Type) -> Outcome<Time> {
        self.token(ty, Time::from_bytes)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn octets<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<B> {
        let text = self.string()?;
        self.binary(text, Alphabet::of(ty), ty.values.sources)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bits<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<(B, u8)> {
        self.bit_string(ty.values.fixed_size(), ty.values.sources)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn arcs<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<B> {
        self.dotted(ty.kind, ty.values.sources)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn token<T>(&mut self, ty: &'static Type, parse: impl FnOnce(&[u8]) -> Result<T, InvalidValue>) -> Outcome<T> {
        let (text, unescaped): (_, Inline<127>);
        text = self.string()?;
        let mut token = text.spelling.as_bytes();
        if text.has_escapes {
            unescaped = OctetStore::build(text.len(), ty.values.sources, self.context, |room| text.copy_to(room))?;
            token = unescaped.as_bytes();
        }
        parse(token).map_err(|invalid| self.trail().invalid(invalid))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text<S: TextStore<'de>>(&mut self, ty: &'static Type) -> Outcome<S> {
        if let Some(text) = self.plain_string() {
            text::check_visible(ty, text, self.trail())?;
            return S::whole(text, ty.values.sources, self.context);
        }
        let text: S = self.any_text(ty.values.sources)?;
        text::check_slowly(ty, text.as_ref(), self.trail())?;
        Ok(text)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn list<B: ListBuilder<'de>>(&mut self, ty: &'static Type) -> Outcome<B::List> {
        let is_object = ty.form == Form::Object;
        let (element_type, [open, close]) =
            if is_object { (MEMBER, *b"{}") } else { (ty.element_of::<B::Item>(), *b"[]") };
        self.context.descend()?;
        let mut has_more = self.open(open, close)?;
        let (mut list, mut count) = (B::new(0, self.context)?, 0);
        while has_more {
            let start = Position::of(self.input);
            list.reserve(ty, self.context)?;
            match B::Item::decode(self, element_type) {
                Ok(element) => list.push(element),
                Err(failed) => return Err(self.trail().within_at(failed, count, start)),
            }
            (count, has_more) = (count + 1, self.next(close)?);
        }
        self.context.ascend();
        self.trail().check_size(ty, count)?;
        list.finish(ty, self.context)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn record<R: Target<Self>>(&mut self, ty: &'static Type, target: &mut R) -> Outcome<Unknown<&'de [u8]>> {
        self.components(ty.form, target)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn choose<S: Shape>(&mut self, ty: &'static Type, shape: S, keep: bool) -> Outcome<Choice<'de>> {
        if ty.form == Form::Unwrapped {
            self.unwrapped(shape.components(), ty.extensible, keep)
        } else {
            self.wrapped(&shape, keep)
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enter_part(&mut self, _: &'static Type, _: &'static Component) -> Outcome<()> {
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn leave_part(&mut self, ty: &'static Type, _: &'static Component, (): ()) -> Outcome<()> {
        if ty.kind == Kind::Choice && ty.form != Form::Unwrapped { self.end_of_single_member() } else { Ok(()) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn any(&mut self, _: &'static Type) -> Outcome<Unknown<&'de [u8]>> {
        Ok(Unknown::new(Origin::OpenType, Rules::Jer, self.skip()?, 0))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enter_contents(&mut self, ty: &'static Type) -> Outcome<bool> {
        if ty.shows_contents_in_json() { self.enter_member_named("containing") } else { Ok(false) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn leave_contents(&mut self) -> Outcome<()> {
        self.end_of_single_member()
    }
}
