//! Slices and arrays: SEQUENCE OF, SET OF, and for `u8` OCTET STRING.

use crate::codec::derived::Literal;
use crate::codec::{Asn1, Decode, DecodeOwned, Decoder, Encoder, OctetStore};
use crate::error::Outcome;
use crate::schema::{Chain, Component, JsonKinds, Key, Kind, Range, Set, Tree, Type, Walker};

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn checked_octets<'de, B: OctetStore<'de>, D: Decoder<'de>>(d: &mut D, ty: &'static Type) -> Outcome<B> {
    let octets: B = d.octets(ty)?;
    d.trail().check_size(ty, octets.as_ref().len())?;
    Ok(octets)
}

/// Kept out of the code of every OCTET STRING.
#[inline(never)]
fn put_numbers<T: Asn1, E: Encoder>(encoder: &mut E, ty: &'static Type, numbers: &[T]) -> Outcome<()> {
    encoder.list(ty, numbers)
}

impl<T: Asn1> Asn1 for [T] {
    const TYPE: Type = Type::list::<T>();
    const COMPONENTS: &'static [Component] = T::COMPONENTS;
    const MEMBERS: &'static [&'static [Component]] = T::MEMBERS;
    const ELEMENTS: Option<&'static Chain> = Some(&Chain { first: T::TYPE, rest: T::ELEMENTS });
    const UNWRAPPED: JsonKinds = T::UNWRAPPED;
    const ROW_IDS: &'static [Option<Key<'static>>] = T::ROW_IDS;
    const CHECKS: () = T::CHECKS;
    const PARTS: &'static [Tree] = &[Tree::of::<T>()];

    fn walk<W: Walker>(walker: &mut W) {
        T::walk(walker);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn encode<E: Encoder>(&self, encoder: &mut E, ty: &'static Type) -> Outcome<()> {
        encoder.trail().check_size(ty, self.len())?;
        if const { !T::IS_OCTET } {
            return encoder.list(ty, self);
        }
        match T::as_octets(self) {
            Some(octets) if !ty.kind.is_list() => encoder.octets(ty, octets),
            _ => put_numbers(encoder, ty, self)?,
        }
        Ok(())
    }

    #[inline]
    fn same(&self, other: &Self, ty: &'static Type) -> bool {
        let same = |a: &T, b: &T| a.same(b, ty.element_of::<T>());
        if self.len() != other.len() {
            return false;
        }
        if ty.kind != Kind::SetOf {
            return self.iter().zip(other).all(|(a, b)| same(a, b));
        }
        // Quadratic, but one side is always a default from the schema.
        let count = |list: &[T], element| list.iter().filter(|other| same(element, other)).count();
        self.iter().all(|element| count(self, element) == count(other, element))
    }
}

impl<'de: 'a, 'a, T: Decode<'de>> Decode<'de> for &'a [T] {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        T::decode_slice(decoder, ty)
    }
}

impl<T: Asn1, const N: usize> Asn1 for [T; N] {
    like!([T], Type::list::<T>().exactly(&Set::of(&[Range::of(N as i128, N as i128)])));
}

impl<'de, T: Decode<'de>, const N: usize> Decode<'de> for [T; N] {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode<D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<Self> {
        T::decode_array(decoder, ty)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn decode_ref<'a, D: Decoder<'de>>(decoder: &mut D, ty: &'static Type) -> Outcome<&'a Self>
    where
        'de: 'a,
    {
        T::decode_array_ref(decoder, ty)
    }
}

impl<T: DecodeOwned, const N: usize> DecodeOwned for [T; N] {}

/// `Literal` for a type that dereferences to octets, given how to make one from `&'static [u8; N]`.
macro_rules! octets_literal {
    ([$($parameters:tt)*] $store:ty, $make:expr) => {
        impl<$($parameters)* const N: usize> Literal<[u8; N]> for $store {
            #[inline]
            fn from_literal(literal: &'static [u8; N]) -> Self {
                $make(literal)
            }

            #[inline]
            fn is_literal(&self, literal: &[u8; N], ty: &'static Type) -> bool {
                <[u8] as Asn1>::same(&self[..], literal, ty)
            }
        }
    };
}
#[cfg(feature = "alloc")]
pub(super) use octets_literal;

octets_literal!([] & [u8], <[u8; N]>::as_slice);
octets_literal!([] & [u8; N], core::convert::identity);
octets_literal!([] [u8; N], Clone::clone);
