//! What `#[derive(Asn1)]` implements.

use super::{ArrayBuilder, Choice, Decoder, Encoder, SliceBuilder};
use crate::context::Selector;
use crate::error::Outcome;
use crate::schema::{Chain, Component, JsonKinds, Key, Outer, Tree, Type, Walker};

/// A Rust type that stands for an ASN.1 type, and can be encoded in every rule set.
///
/// Implement it with `#[derive(Asn1)]`. Its items are internal, and may change in any release.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an ASN.1 type",
    label = "no `Asn1` for this type",
    note = "put `#[derive(Asn1)]` on its definition, or use a type that `asn1_zero::attributes` lists",
    note = "`Option` can only be the whole type of a named field, an OPTIONAL component (X.680 25.1)"
)]
pub trait Asn1 {
    #[doc(hidden)]
    const TYPE: Type;

    /// For a newtype, the type of its field.
    #[doc(hidden)]
    const BASE: Option<&'static Type> = None;

    /// For an open type, the selector of each row, unless that is an item.
    #[doc(hidden)]
    const ROW_IDS: &'static [Option<Key<'static>>] = &[];

    /// Apart from `TYPE`, since a CHOICE needs it of alternatives whose `TYPE` needs the CHOICE's.
    #[doc(hidden)]
    const OUTER: Outer = Self::TYPE.outer();

    /// For a list, those of its innermost elements.
    #[doc(hidden)]
    const COMPONENTS: &'static [Component] = &[];

    /// What a CHOICE gives in JER if unwrapped; for a list, its innermost elements.
    #[doc(hidden)]
    const UNWRAPPED: JsonKinds = JsonKinds::of(Self::COMPONENTS);

    /// The components of each alternative; for a list, of its innermost elements.
    #[doc(hidden)]
    const MEMBERS: &'static [&'static [Component]] = &[];

    #[doc(hidden)]
    const ELEMENTS: Option<&'static Chain> = None;

    /// The compiler evaluates each constant that a concrete implementation names or promotes, which on a recursive type
    /// is a cycle. So derived code calls `Tree::of`, and passes the array through a variable.
    #[doc(hidden)]
    const PARTS: &'static [Tree] = &[];

    /// The compile-time checks of a type with parameters, which cannot run before those are known.
    #[doc(hidden)]
    const CHECKS: () = ();

    /// Whether a list of it is an OCTET STRING.
    #[doc(hidden)]
    const IS_OCTET: bool = false;

    /// Encodes all but the tags that the encoder's `open` and `close` see to.
    #[doc(hidden)]
    fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()>;

    /// Whether both are one abstract value, which `PartialEq` cannot tell for a SET OF or named bits.
    #[doc(hidden)]
    fn same(&self, other: &Self, ty: &'static Type) -> bool;

    #[doc(hidden)]
    #[inline]
    fn selector(&self) -> Selector {
        match self.item() {
            Some(Choice::Known(index)) => Selector::Number(const { &Self::TYPE }.item_number(index).into()),
            Some(Choice::Unknown(_)) => Selector::Unlisted,
            None => Selector::None,
        }
    }

    /// For an ENUMERATED.
    #[doc(hidden)]
    #[inline]
    fn item(&self) -> Option<Choice<'_>> {
        None
    }

    #[doc(hidden)]
    #[inline]
    fn row_id(index: usize) -> Option<Key<'static>> {
        *Self::ROW_IDS.get(index)?
    }

    #[doc(hidden)]
    fn walk<W: Walker>(walker: &mut W) {
        walker.visit::<Self>(&[]);
    }

    /// Encodes the default of a component, and tells whether it has one.
    #[doc(hidden)]
    fn encode_default<E: Encoder>(_index: usize, _encoder: &mut E) -> Outcome<bool> {
        Ok(false)
    }

    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn as_octets(_list: &[Self]) -> Option<&[u8]>
    where
        Self: Sized,
    {
        None
    }
}

/// An ASN.1 type that can be decoded, borrowing from an input and an arena that live for `'de`.
///
/// `#[derive(Asn1)]` implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an ASN.1 type",
    label = "no `Asn1` for this type",
    note = "put `#[derive(Asn1)]` on its definition, or use a type that `asn1_zero::attributes` lists",
    note = "`Option` can only be the whole type of a named field, an OPTIONAL component (X.680 25.1)"
)]
pub trait Decode<'de>: Asn1 + Sized {
    /// Decodes all but the tags that the decoder's `enter` and `leave` see to.
    #[doc(hidden)]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self>;

    // The rest are hooks for `u8`, whose lists are octet strings.

    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode_slice<'a, D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<&'a [Self]>
    where
        'de: 'a,
    {
        decoder.list::<SliceBuilder<'a, Self>>(ty)
    }

    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode_array<D: Decoder<'de>, const N: usize>(decoder: &mut D, ty: &'static Type) -> Outcome<[Self; N]> {
        decoder.list::<ArrayBuilder<Self, N>>(ty)
    }

    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode_array_ref<'a, D: Decoder<'de>, const N: usize>(d: &mut D, ty: &'static Type) -> Outcome<&'a [Self; N]>
    where
        'de: 'a,
    {
        let slice = Self::decode_slice(d, ty)?;
        slice.try_into().map_err(|_| d.trail().misfit_size(slice.len(), ty.values.sources))
    }

    #[doc(hidden)]
    #[cfg(feature = "alloc")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode_vec<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<alloc::vec::Vec<Self>> {
        decoder.list::<alloc::vec::Vec<Self>>(ty)
    }

    #[doc(hidden)]
    #[cfg(feature = "heapless")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode_bounded<D: Decoder<'de>, const N: usize>(
        d: &mut D,
        ty: &'static Type,
    ) -> Outcome<heapless::Vec<Self, N>> {
        d.list::<heapless::Vec<Self, N>>(ty)
    }

    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode_ref<'a, D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<&'a Self>
    where
        'de: 'a,
    {
        let value = Self::decode(decoder, ty)?;
        let context = decoder.context();
        context.charge::<Self>(1)?;
        context.arena.put(value).ok_or_else(|| context.arena_full())
    }
}

/// An ASN.1 type that borrows nothing, so that it can be decoded without an arena.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an ASN.1 type that owns its data",
    label = "this needs a type that borrows nothing",
    note = "a type with a lifetime needs an arena: call `from_slice_in(input, &arena)`, or the like with `_in`",
    note = "any other type needs `#[derive(Asn1)]`"
)]
pub trait DecodeOwned: for<'de> Decode<'de> {}
