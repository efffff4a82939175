//! The one trait through which derived code reaches the type of a field or variant, so that a type without `Asn1` gives
//! one error and not one for each use.
//!
//! These functions are compiled for every field type in every family. They use `match` where `?` or a closure would read
//! better, since each of those is further functions for a debug build to compile.

use super::{Asn1, Decode, Decoder, Encoder};
use crate::context::{Selector, State};
use crate::error::{Outcome, Position, Trail};
use crate::schema::{Chain, Component, JsonKinds, Key, Outer, Type, Walker};
use core::marker::PhantomData;

/// An ASN.1 type or, for a component of a SEQUENCE or SET, an `Option` of one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an ASN.1 type",
    label = "no `Asn1` for this type",
    note = "put `#[derive(Asn1)]` on its definition, or use a type that `asn1_zero::attributes` lists",
    note = "`Option` can only be the whole type of a named field, an OPTIONAL component (X.680 25.1)"
)]
pub trait Field<const IS_COMPONENT: bool = true>: Sized {
    type Value: Asn1;
    const TYPE: Type;
    const OUTER: Outer = <Self::Value as Asn1>::OUTER;
    const COMPONENTS: &'static [Component] = <Self::Value as Asn1>::COMPONENTS;
    const MEMBERS: &'static [&'static [Component]] = <Self::Value as Asn1>::MEMBERS;
    const ELEMENTS: Option<&'static Chain> = <Self::Value as Asn1>::ELEMENTS;
    const UNWRAPPED: JsonKinds = <Self::Value as Asn1>::UNWRAPPED;
    const ROW_IDS: &'static [Option<Key<'static>>] = <Self::Value as Asn1>::ROW_IDS;
    const CHECKS: () = <Self::Value as Asn1>::CHECKS;

    fn value(&self) -> Option<&Self::Value>;
    fn from_value(value: Self::Value) -> Self;
    /// The field for what a decoder found of the component at `index`.
    fn take(slot: Option<Self::Value>, index: usize, trail: &mut Trail) -> Outcome<Self>;

    fn walk<W: Walker>(walker: &mut W) {
        <Self::Value as Asn1>::walk(walker);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn same(&self, other: &Self, ty: &'static Type) -> bool {
        match self.value() {
            Some(value) => Self::is(value, other, ty),
            None => other.value().is_none(),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is(value: &Self::Value, other: &Self, ty: &'static Type) -> bool {
        other.value().is_some_and(|other| Asn1::same(value, other, ty))
    }

    /// Makes `value` the selector, and returns the one to restore.
    #[inline]
    fn select(state: &mut State, value: Option<&Self::Value>) -> Selector {
        core::mem::replace(&mut state.selector, Self::selector(value))
    }

    #[inline]
    fn selector(value: Option<&Self::Value>) -> Selector {
        value.map_or(Selector::None, Asn1::selector)
    }

    /// Encodes a component if it is present and there is an encoder, and tells whether it is present.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn put<E: Encoder>(&self, encoder: Option<&mut E>, ty: &'static Type) -> Outcome<bool> {
        let Some(value) = self.value() else { return Ok(false) };
        if let Some(encoder) = encoder {
            let mark = encoder.open_value(ty);
            attempt!(Asn1::encode(value, encoder, ty));
            encoder.close_value(ty, mark);
        }
        Ok(true)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn get<'de, D: Decoder<'de>>(decoder: &mut D, ty: &'static Type, slot: &mut Option<Self::Value>) -> Outcome<()>
    where
        Self::Value: Decode<'de>,
    {
        let frame = attempt!(decoder.enter_value(ty));
        if const { !D::HAS_INPUT } {
            *slot = None;
        }
        let value = Some(attempt!(Decode::decode(decoder, ty)));
        // A slot is filled once, so there is nothing to drop, and saying so spares the code for it.
        if const { core::mem::needs_drop::<Self::Value>() } {
            core::mem::forget(core::mem::replace(slot, value));
        } else {
            *slot = value;
        }
        decoder.leave_value(ty, frame)
    }

    /// For a newtype.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn encode<E: Encoder>(value: &Self::Value, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
        Asn1::encode(value, encoder, ty)
    }

    /// For a newtype.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<'de, D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self::Value>
    where
        Self::Value: Decode<'de>,
    {
        Decode::decode(decoder, ty)
    }

    /// For the alternative or row at `index` of `ty`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn put_part<E: Encoder>(
        value: &Self::Value,
        encoder: &mut E,
        ty: &'static Type,
        part: &'static Component,
        index: usize,
    ) -> Outcome<()> {
        let (outer, inner) = (encoder.open_part(ty, part), encoder.open_value(&part.ty));
        if let Err(failed) = Asn1::encode(value, encoder, &part.ty) {
            return Err(encoder.trail().within(failed, index));
        }
        encoder.close_value(&part.ty, inner);
        encoder.close_part(ty, part, outer);
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn get_part<'de, D: Decoder<'de>>(
        decoder: &mut D,
        ty: &'static Type,
        part: &'static Component,
        index: usize,
    ) -> Outcome<Self::Value>
    where
        Self::Value: Decode<'de>,
    {
        let entered = attempt!(EnteredPart::enter(decoder, ty, part, index));
        let value = if const { D::HAS_INPUT } { Decode::decode(decoder, &part.ty) } else { decoder.value(&part.ty) };
        match value {
            Ok(value) => {
                attempt!(entered.leave(decoder, ty, part, index));
                Ok(value)
            }
            Err(failed) => Err(decoder.trail().within_at(failed, index, entered.start)),
        }
    }
}

/// An alternative or row whose framing and tags have been read.
struct EnteredPart<Frame> {
    start: Position,
    outer: Frame,
    inner: Frame,
}

impl<Frame> EnteredPart<Frame> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enter<'de, D>(decoder: &mut D, ty: &'static Type, part: &'static Component, index: usize) -> Outcome<Self>
    where
        D: Decoder<'de, Frame = Frame>,
    {
        decoder.context().descend()?;
        let outer = decoder.enter_part(ty, part)?;
        let start = decoder.position();
        let inner = decoder.enter_value(&part.ty).map_err(|failed| decoder.trail().within_at(failed, index, start))?;
        Ok(Self { start, outer, inner })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn leave<'de, D>(self, decoder: &mut D, ty: &'static Type, part: &'static Component, index: usize) -> Outcome<()>
    where
        D: Decoder<'de, Frame = Frame>,
    {
        let Self { start, outer, inner } = self;
        decoder.leave_value(&part.ty, inner).map_err(|failed| decoder.trail().within_at(failed, index, start))?;
        decoder.leave_part(ty, part, outer)?;
        decoder.context().ascend();
        Ok(())
    }
}

#[diagnostic::do_not_recommend]
impl<T: Asn1, const IS_COMPONENT: bool> Field<IS_COMPONENT> for T {
    type Value = T;
    const TYPE: Type = <T as Asn1>::TYPE.used(false);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(&self) -> Option<&T> {
        Some(self)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_value(value: T) -> T {
        value
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take(slot: Option<T>, index: usize, trail: &mut Trail) -> Outcome<T> {
        match slot {
            Some(value) => Ok(value),
            None => Err(trail.missing(index)),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<T: Asn1> Field for Option<T> {
    type Value = T;
    const TYPE: Type = <T as Asn1>::TYPE.used(true);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(&self) -> Option<&T> {
        self.as_ref()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_value(value: T) -> Self {
        Some(value)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take(slot: Self, _: usize, _: &mut Trail) -> Outcome<Self> {
        Ok(slot)
    }
}

pub struct Never<T>(PhantomData<T>);

/// Applies to no type. Given only one candidate, the compiler would take `Value` from it even for a type without `Asn1`,
/// and go on to report each bound on `Value` as well.
#[diagnostic::do_not_recommend]
impl<T, const IS_COMPONENT: bool> Field<IS_COMPONENT> for T
where
    Never<T>: Asn1,
{
    type Value = ();
    const TYPE: Type = <() as Asn1>::TYPE;

    fn value(&self) -> Option<&()> {
        None
    }

    fn from_value((): ()) -> T {
        unreachable!()
    }

    fn take(_: Option<()>, index: usize, trail: &mut Trail) -> Outcome<T> {
        Err(trail.missing(index))
    }
}
