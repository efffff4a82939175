//! Where decoded strings and lists go. Decoders are generic over these, so borrowed, inline and owned storage all work
//! however the sender spelt a value.

use super::Decode;
use crate::arena::Pile;
use crate::context::Context;
use crate::error::{Failed, Outcome, Trail};
use crate::inline::Inline;
use crate::schema::{Blame, Type};
use arrayvec::ArrayVec;

pub trait OctetStore<'de>: AsRef<[u8]> + Sized {
    /// The one length that an array holds.
    const FIXED_LEN: Option<usize> = None;

    /// From octets that stand whole in the input. `blame` explains a length that an inline store has no room for.
    fn whole(octets: &'de [u8], blame: Blame, context: &mut Context<'de>) -> Outcome<Self>;

    /// From `len` octets that `fill` writes. It gets a slice of that length, all zero.
    fn build(len: usize, blame: Blame, context: &mut Context<'de>, fill: impl FnOnce(&mut [u8])) -> Outcome<Self>;
}

pub trait TextStore<'de>: AsRef<str> + Sized {
    fn whole(text: &'de str, blame: Blame, context: &mut Context<'de>) -> Outcome<Self>;

    /// From `len` octets that `fill` writes, which are then checked to be UTF-8.
    fn build(len: usize, blame: Blame, context: &mut Context<'de>, fill: impl FnOnce(&mut [u8])) -> Outcome<Self>;
}

pub trait ListBuilder<'de>: Sized {
    type Item: Decode<'de>;
    type List;

    /// `count` elements are sure to come, and more may.
    fn new(count: usize, context: &mut Context<'de>) -> Outcome<Self>;
    /// Comes before each element is decoded.
    fn reserve(&mut self, ty: &Type, context: &mut Context<'de>) -> Outcome<()>;
    fn push(&mut self, item: Self::Item);
    fn finish(self, ty: &Type, context: &mut Context<'de>) -> Outcome<Self::List>;
}

impl Trail {
    #[cold]
    pub fn not_utf8(&mut self) -> Failed {
        self.malformed("the text is not valid UTF-8")
    }
}

impl<'de: 'a, 'a> OctetStore<'de> for &'a [u8] {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn whole(octets: &'de [u8], _: Blame, _: &mut Context<'de>) -> Outcome<Self> {
        Ok(octets)
    }

    #[inline]
    fn build(len: usize, _: Blame, context: &mut Context<'de>, fill: impl FnOnce(&mut [u8])) -> Outcome<Self> {
        context.charge::<u8>(len)?;
        let room = context.arena.zeroed(len).ok_or_else(|| context.arena_full())?;
        fill(room);
        Ok(room)
    }
}

impl<'de: 'a, 'a> TextStore<'de> for &'a str {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn whole(text: &'de str, _: Blame, _: &mut Context<'de>) -> Outcome<Self> {
        Ok(text)
    }

    fn build(len: usize, blame: Blame, context: &mut Context<'de>, fill: impl FnOnce(&mut [u8])) -> Outcome<Self> {
        str::from_utf8(OctetStore::build(len, blame, context, fill)?).map_err(|_| context.trail().not_utf8())
    }
}

impl<'de, const N: usize> OctetStore<'de> for [u8; N] {
    const FIXED_LEN: Option<usize> = Some(N);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn whole(octets: &'de [u8], blame: Blame, context: &mut Context<'de>) -> Outcome<Self> {
        octets.try_into().map_err(|_| context.trail().misfit_size(octets.len(), blame))
    }

    #[inline]
    fn build(len: usize, blame: Blame, context: &mut Context<'de>, fill: impl FnOnce(&mut [u8])) -> Outcome<Self> {
        if len != N {
            return Err(context.trail().misfit_size(len, blame));
        }
        let mut array = [0; N];
        fill(&mut array);
        Ok(array)
    }
}

impl<'de, const N: usize> OctetStore<'de> for Inline<N> {
    fn whole(octets: &'de [u8], blame: Blame, context: &mut Context<'de>) -> Outcome<Self> {
        Self::build(octets.len(), blame, context, |room| room.copy_from_slice(octets))
    }

    fn build(len: usize, _: Blame, context: &mut Context<'de>, fill: impl FnOnce(&mut [u8])) -> Outcome<Self> {
        let mut inline = Self::EMPTY;
        fill(inline.extend(len).ok_or_else(|| context.trail().overflow())?);
        Ok(inline)
    }
}

pub struct SliceBuilder<'a, T>(Pile<'a, T>);

impl<'de: 'a, 'a, T: Decode<'de> + 'a> ListBuilder<'de> for SliceBuilder<'a, T> {
    type Item = T;
    type List = &'a [T];

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(count: usize, context: &mut Context<'de>) -> Outcome<Self> {
        context.charge::<T>(count)?;
        Pile::new(context.arena, count).map(Self).ok_or_else(|| context.arena_full())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn reserve(&mut self, _: &Type, context: &mut Context<'de>) -> Outcome<()> {
        if self.0.has_room() {
            return Ok(());
        }
        context.charge::<T>(1)?;
        self.0.grow().ok_or_else(|| context.arena_full())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(&mut self, item: T) {
        self.0.push(item);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finish(self, _: &Type, _: &mut Context<'de>) -> Outcome<&'a [T]> {
        Ok(self.0.finish())
    }
}

pub struct ArrayBuilder<T, const N: usize>(ArrayVec<T, N>);

impl<'de, T: Decode<'de>, const N: usize> ListBuilder<'de> for ArrayBuilder<T, N> {
    type Item = T;
    type List = [T; N];

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(_: usize, _: &mut Context<'de>) -> Outcome<Self> {
        Ok(Self(ArrayVec::new()))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn reserve(&mut self, ty: &Type, context: &mut Context<'de>) -> Outcome<()> {
        if self.0.is_full() { Err(context.trail().misfit_size(N + 1, ty.values.sources)) } else { Ok(()) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(&mut self, item: T) {
        _ = self.0.try_push(item);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finish(self, ty: &Type, context: &mut Context<'de>) -> Outcome<[T; N]> {
        self.0.into_inner().map_err(|short| context.trail().misfit_size(short.len(), ty.values.sources))
    }
}
