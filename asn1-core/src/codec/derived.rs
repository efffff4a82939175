//! What derived code calls, so that it need hold no logic of its own.
//!
//! Shapes are chosen with `#[cfg]`, as rustc walks all that a dead `if cfg!` branch names, for every type.

pub use super::field::Field;
#[cfg(not(debug_assertions))]
use super::shape::Static;
#[cfg(debug_assertions)]
use super::shape::{Dynamic, LayoutOf, Read, Visit};
use super::{Asn1, Choice, Decode, Decoder, Described, Encoder, Source, Target};
use crate::ErrorKind;
use crate::context::{Selector, State};
use crate::error::{Failed, Outcome, Trail};
use crate::schema::{Component, Key, Kind, Type};
use crate::types::{Origin, Unknown};
#[cfg(not(debug_assertions))]
use core::marker::PhantomData;

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn encode_record<T: Asn1 + ?Sized, E: Encoder>(
    encoder: &mut E,
    ty: &'static Type,
    unknown: Unknown<&[u8]>,
    visit: impl Fn(usize, Option<&mut E>) -> Outcome<bool> + Copy,
) -> Outcome<()> {
    #[cfg(debug_assertions)]
    return encode_source(encoder, ty, unknown, &Dynamic(LayoutOf::<T>::LAYOUT, &visit as &dyn Visit<E>));
    #[cfg(not(debug_assertions))]
    encode_source(encoder, ty, unknown, &Static::<T, _>(visit, PhantomData))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn encode_source<E: Encoder>(
    encoder: &mut E,
    ty: &'static Type,
    unknown: Unknown<&[u8]>,
    source: &impl Source<E>,
) -> Outcome<()> {
    let unknown = unknown.for_record(encoder)?;
    encoder.record(ty, source, unknown)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn decode_record<'de, T: Asn1, D: Decoder<'de>, S: Default>(
    decoder: &mut D,
    ty: &'static Type,
    slots: &mut S,
    read: impl Fn(&mut S, usize, &mut D) -> Outcome<()> + Copy,
) -> Outcome<Unknown<&'de [u8]>> {
    #[cfg(debug_assertions)]
    return decode_target(decoder, ty, &mut Dynamic(LayoutOf::<T>::LAYOUT, &mut (slots, &read) as &mut dyn Read<D>));
    #[cfg(not(debug_assertions))]
    decode_target(decoder, ty, &mut Static::<T, _>((slots, read), PhantomData))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn decode_target<'de, D: Decoder<'de>>(
    decoder: &mut D,
    ty: &'static Type,
    target: &mut impl Target<D>,
) -> Outcome<Unknown<&'de [u8]>> {
    let nests = target.summary().nests;
    if nests {
        decoder.context().descend()?
    } else {
        decoder.context().check_depth(1)?
    }
    let unknown = decoder.record(ty, target)?;
    if nests {
        decoder.context().ascend();
    }
    Ok(unknown)
}

/// Hands over the value before leaving its tags, which saves copying it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn get_with<'de, T: Decode<'de>, D: Decoder<'de>>(
    d: &mut D,
    ty: &'static Type,
    keep: impl FnOnce(T),
) -> Outcome<()> {
    let frame = d.enter_value(ty)?;
    keep(T::decode(d, ty)?);
    d.leave_value(ty, frame)
}

/// For a component that was present in the input with its default value.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn default_was_sent<'de, D: Decoder<'de>>(decoder: &mut D, is_default: impl FnOnce() -> bool) -> Outcome<()> {
    if decoder.rules().is_canonical() && is_default() {
        let rule = "a component that has its default value is left out (X.690 11.5, X.696 31.9)";
        return Err(decoder.trail().non_canonical(rule));
    }
    Ok(())
}

/// Each pair is a required member's index and whether it is present.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn group<const N: usize>(trail: &mut Trail, is_present: bool, required: [(usize, bool); N]) -> Outcome<()> {
    match required.into_iter().find(|&(_, has_member)| is_present && !has_member) {
        Some((index, _)) => Err(trail.missing(index)),
        None => Ok(()),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn encode_part<E: Encoder>(
    encoder: &mut E,
    ty: &'static Type,
    part: &'static Component,
    index: usize,
    encode: impl FnOnce(&mut E) -> Outcome<()>,
) -> Outcome<()> {
    let (outer, inner) = (encoder.open_part(ty, part), encoder.open_value(&part.ty));
    encode(encoder).map_err(|failed| encoder.trail().within(failed, index))?;
    encoder.close_value(&part.ty, inner);
    encoder.close_part(ty, part, outer);
    Ok(())
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn choose<'de, T: Asn1, D: Decoder<'de>>(decoder: &mut D, ty: &'static Type, keep: bool) -> Outcome<Choice<'de>> {
    #[cfg(debug_assertions)]
    return decoder.choose(ty, Dynamic(LayoutOf::<T>::LAYOUT, ()), keep);
    #[cfg(not(debug_assertions))]
    decoder.choose(ty, Static::<T, ()>((), PhantomData), keep)
}

/// For an index that no decoder gives.
#[cold]
pub fn no_such_part(trail: &mut Trail) -> Failed {
    trail.fail(ErrorKind::UnknownVariant, "the type has no such alternative or item")
}

/// The row of an open type that the selector names.
fn selected_row(selector: &Selector, rows: usize, id: fn(usize) -> Option<Key<'static>>) -> Option<usize> {
    selector.key().and_then(|key| (0..rows).find(|&row| id(row) == Some(key)))
}

#[inline]
pub fn choose_row<'de, T: Asn1, D: Decoder<'de>>(d: &mut D, ty: &'static Type, keep: bool) -> Outcome<Choice<'de>> {
    match selected_row(&d.state().selector, T::COMPONENTS.len(), T::row_id) {
        Some(row) => Ok(Choice::Known(row)),
        None if keep => {
            d.context().admit_unknown(ErrorKind::Selector)?;
            d.any(ty).map(Choice::Unknown)
        }
        None => Err(bad_selector(d.state(), "the selector names no type of this open type")),
    }
}

/// Refuses a value of an open type unless it is of the row that the selector names; None stands for the fallback.
#[inline]
pub fn check_row<T: Asn1>(state: &mut State, row: Option<usize>) -> Outcome<()> {
    let agrees = match row {
        Some(row) => state.selector.key().is_some_and(|key| T::row_id(row) == Some(key)),
        None => selected_row(&state.selector, T::COMPONENTS.len(), T::row_id).is_none(),
    };
    if agrees { Ok(()) } else { Err(bad_selector(state, "the value is not of the type that its selector names")) }
}

#[cold]
fn bad_selector(state: &mut State, cause: &'static str) -> Failed {
    let missing = "this open type has no selector: a field around it needs `defined_by`, and that sibling a value";
    state.trail.fail(ErrorKind::Selector, if matches!(state.selector, Selector::None) { missing } else { cause })
}

/// The `id` of a row that is an enumeration item.
#[inline]
pub fn item_key<T: Asn1>(item: &T) -> Option<Key<'static>> {
    if let Selector::Number(number) = item.selector() { Some(Key::Number(number)) } else { None }
}

/// Gives an `id` its key, whichever of the possible types it has. No constant can get at the value of a derived type, so
/// that has none, and goes through `item_key`.
pub struct Id<'a, T>(pub &'a T);

/// A derived ENUMERATED or newtype.
pub trait MaySelect: Asn1 {}

macro_rules! number_ids {
    ($($number:ty)*) => {$(
        impl Id<'_, $number> {
            pub const fn key(self) -> Option<Key<'static>> {
                assert!(*self.0 == 0 || (*self.0 > 0) == (*self.0 as i128 > 0), "an `id` fits an `i128`");
                Some(Key::Number(*self.0 as i128))
            }
        }
    )*};
}
number_ids!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl Id<'_, crate::types::Oid<&'static [u8]>> {
    pub const fn key(self) -> Option<Key<'static>> {
        Some(Key::Oid(self.0.contents()))
    }
}

impl<T: MaySelect> Id<'_, T> {
    #[track_caller]
    pub const fn key(self) -> Option<Key<'static>> {
        let is_number = matches!(T::TYPE.kind, Kind::Integer | Kind::Enumerated);
        assert!(is_number, "an `id` is an integer, an item or an `Oid`; in place of this newtype write its field");
        None
    }
}

/// Encodes the `unknown` variant of a CHOICE, ENUMERATED or open type.
#[inline]
pub fn put_kept<E: Encoder>(encoder: &mut E, ty: &'static Type, kept: Unknown<&[u8]>, origin: Origin) -> Outcome<()> {
    kept.check_place(origin, encoder.rules(), encoder.trail())?;
    encoder.kept(ty, kept)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn put_item<E: Encoder>(encoder: &mut E, ty: &'static Type, item: Option<Choice<'_>>) -> Outcome<()> {
    match item {
        Some(Choice::Known(index)) => encoder.item(ty, index),
        Some(Choice::Unknown(kept)) => put_kept(encoder, ty, kept, Origin::Item)?,
        None => {}
    }
    Ok(())
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn same_item(a: Option<Choice<'_>>, b: Option<Choice<'_>>) -> bool {
    matches!((a, b), (Some(Choice::Known(a)), Some(Choice::Known(b))) if a == b)
}

/// What a `check` function returns.
#[diagnostic::on_unimplemented(message = "a `check` function returns `bool` or `Result<(), &'static str>`")]
pub trait Verdict {
    fn cause(self) -> Result<(), &'static str>;
}

impl Verdict for bool {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn cause(self) -> Result<(), &'static str> {
        if self { Ok(()) } else { Err("the value fails its `check`") }
    }
}

impl Verdict for Result<(), &'static str> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn cause(self) -> Self {
        self
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn enforce(trail: &mut Trail, verdict: impl Verdict) -> Outcome<()> {
    verdict.cause().map_err(|cause| trail.fail(ErrorKind::Constraint, cause))
}

/// For the checks of the alternative at `index`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn enforce_within(trail: &mut Trail, index: usize, check: impl FnOnce(&mut Trail) -> Outcome<()>) -> Outcome<()> {
    check(trail).map_err(|failed| trail.within(failed, index))
}

/// For `each(check = ..)`.
#[inline]
pub fn enforce_each<T>(trail: &mut Trail, list: &[T], check: impl Fn(&mut Trail, &T) -> Outcome<()>) -> Outcome<()> {
    for (index, element) in list.iter().enumerate() {
        enforce_within(trail, index, |trail| check(trail, element))?;
    }
    Ok(())
}

/// A type whose default can be written as a literal of type `L`: `str`, `[u8; N]`, `bool`, `Bound` for an integer,
/// `(f32, f64)` for a fraction, or `Oid`.
#[diagnostic::on_unimplemented(message = "this literal is no value of `{Self}`; write the default as an expression")]
pub trait Literal<L: ?Sized + 'static> {
    fn from_literal(literal: &'static L) -> Self;
    /// Compares without making the value, which might allocate.
    fn is_literal(&self, literal: &L, ty: &'static Type) -> bool;
}
