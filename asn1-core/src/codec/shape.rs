//! A derived type's components, as a rule family sees them.
//!
//! A family is written once, as a loop over components. An optimized build gets a [`Static`] shape, for which the loop
//! is unrolled and each component's description folds into its code. A debug build gets a [`Dynamic`] one, so that the
//! loop is compiled once for all types.

use super::{Asn1, order};
use crate::error::Outcome;
use crate::schema::{Component, Outer, Summary, Tag, Type};
use core::marker::PhantomData;

pub trait Shape {
    /// The layout, if the Rust type tells it.
    const LAYOUT: Option<&'static Layout>;

    fn layout(&self) -> &'static Layout;
}

/// A shape's facts. As these are not its own methods, rustc inlines them and they are constants before LLVM starts,
/// which then need not inline the code on a dead branch.
pub trait Described: Shape + Sized {
    fn components(&self) -> &'static [Component];

    fn summary(&self) -> &'static Summary;

    /// The type as defined. Unlike that of the place of use, it is a constant inside the type's own functions.
    fn definition(&self) -> &'static Type;

    /// The alternative of a CHOICE that has this tag.
    fn alternative(&self, tag: Tag) -> Option<usize>;
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn layout<S: Shape>(shape: &S) -> &'static Layout {
    match S::LAYOUT {
        Some(layout) => layout,
        None => shape.layout(),
    }
}

impl<S: Shape> Described for S {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn components(&self) -> &'static [Component] {
        layout(self).components
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn summary(&self) -> &'static Summary {
        &layout(self).summary
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn definition(&self) -> &'static Type {
        layout(self).definition
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn alternative(&self, tag: Tag) -> Option<usize> {
        let (alternatives, definition) = (self.components(), self.definition());
        if let Outer::Numbered { .. } = definition.alternatives {
            return definition.alternatives.contains(tag).then_some(tag.number() as usize);
        }
        let found = order::each::<S, order::Declared, _>(
            alternatives,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |index, alternative| if alternative.ty.outer().contains(tag) { Err(index) } else { Ok(()) },
        );
        if found.is_ok() && self.summary().has_untagged {
            return Component::with_tag(alternatives, definition.extensible, tag);
        }
        found.err()
    }
}

/// The components of a value.
pub trait Source<E>: Shape {
    /// Tells whether the component is present, and if so encodes it with `encoder`, where there is one.
    fn visit(&self, index: usize, encoder: Option<&mut E>) -> Outcome<bool>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn has(&self, index: usize) -> bool {
        matches!(self.visit(index, None), Ok(true))
    }

    /// For slow paths, which are then compiled once.
    fn erased<R>(&self, slow: impl FnOnce(&Dynamic<&dyn Visit<E>>) -> R) -> R;
}

/// The places for a value's components.
pub trait Target<D>: Shape {
    fn read(&mut self, index: usize, decoder: &mut D) -> Outcome<()>;

    /// For slow paths, which are then compiled once.
    fn erased<R>(&mut self, slow: impl FnOnce(&mut Dynamic<&mut dyn Read<D>>) -> R) -> R;
}

pub struct Layout {
    pub(super) components: &'static [Component],
    summary: Summary,
    definition: &'static Type,
}

/// Holds the constant, so that it is evaluated once for each type and not for each function.
pub struct LayoutOf<T: ?Sized>(PhantomData<T>);

impl<T: Asn1 + ?Sized> LayoutOf<T> {
    pub const LAYOUT: &'static Layout =
        &Layout { components: T::COMPONENTS, summary: Summary::of(T::COMPONENTS), definition: &T::TYPE };
}

/// [`Source::visit`] as an object. Unlike `dyn Fn`, it has just one method to compile for each type.
pub trait Visit<E> {
    fn visit(&self, index: usize, encoder: Option<&mut E>) -> Outcome<bool>;
}

impl<E, F: Fn(usize, Option<&mut E>) -> Outcome<bool>> Visit<E> for F {
    fn visit(&self, index: usize, encoder: Option<&mut E>) -> Outcome<bool> {
        self(index, encoder)
    }
}

/// The same for [`Target::read`].
pub trait Read<D> {
    fn read(&mut self, index: usize, decoder: &mut D) -> Outcome<()>;
}

impl<D, S, F: Fn(&mut S, usize, &mut D) -> Outcome<()>> Read<D> for (&mut S, &F) {
    fn read(&mut self, index: usize, decoder: &mut D) -> Outcome<()> {
        (*self.1)(self.0, index, decoder)
    }
}

pub struct Dynamic<Parts>(pub(super) &'static Layout, pub(super) Parts);

impl<Parts> Shape for Dynamic<Parts> {
    const LAYOUT: Option<&'static Layout> = None;

    fn layout(&self) -> &'static Layout {
        self.0
    }
}

impl<E> Source<E> for Dynamic<&dyn Visit<E>> {
    fn visit(&self, index: usize, encoder: Option<&mut E>) -> Outcome<bool> {
        self.1.visit(index, encoder)
    }

    fn erased<R>(&self, slow: impl FnOnce(&Dynamic<&dyn Visit<E>>) -> R) -> R {
        slow(self)
    }
}

impl<D> Target<D> for Dynamic<&mut dyn Read<D>> {
    fn read(&mut self, index: usize, decoder: &mut D) -> Outcome<()> {
        self.1.read(index, decoder)
    }

    fn erased<R>(&mut self, slow: impl FnOnce(&mut Dynamic<&mut dyn Read<D>>) -> R) -> R {
        slow(&mut Dynamic(self.0, self.1))
    }
}

#[cfg_attr(debug_assertions, allow(dead_code))]
pub struct Static<T: ?Sized, F>(pub F, pub PhantomData<T>);

impl<T: Asn1 + ?Sized, F> Shape for Static<T, F> {
    const LAYOUT: Option<&'static Layout> = Some(LayoutOf::<T>::LAYOUT);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn layout(&self) -> &'static Layout {
        LayoutOf::<T>::LAYOUT
    }
}

impl<T: Asn1 + ?Sized, E, F: Fn(usize, Option<&mut E>) -> Outcome<bool> + Copy> Source<E> for Static<T, F> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn visit(&self, index: usize, encoder: Option<&mut E>) -> Outcome<bool> {
        (self.0)(index, encoder)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn erased<R>(&self, slow: impl FnOnce(&Dynamic<&dyn Visit<E>>) -> R) -> R {
        let visit = self.0;
        slow(&Dynamic(layout(self), &visit))
    }
}

impl<T: Asn1, D, S: Default, F: Fn(&mut S, usize, &mut D) -> Outcome<()> + Copy> Target<D> for Static<T, (&mut S, F)> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(&mut self, index: usize, decoder: &mut D) -> Outcome<()> {
        (self.0.1)(self.0.0, index, decoder)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn erased<R>(&mut self, slow: impl FnOnce(&mut Dynamic<&mut dyn Read<D>>) -> R) -> R {
        // The slow path gets a copy, so that no address of the fast path's slots escapes and they can stay in registers.
        let layout = layout(self);
        let (mut copy, read) = (core::mem::take(self.0.0), self.0.1);
        let result = slow(&mut Dynamic(layout, &mut (&mut copy, &read)));
        *self.0.0 = copy;
        result
    }
}

/// Which components a decoder has met, where they come in any order.
pub struct Seen([u64; Self::CAPACITY / 64]);

impl Seen {
    /// The derive refuses a type with more components.
    pub const CAPACITY: usize = 1024;

    /// A fast path keeps the first 64 in a word.
    pub fn new(first: u64) -> Self {
        let mut words = [0; _];
        words[0] = first;
        Self(words)
    }

    #[inline]
    pub fn contains(&self, index: usize) -> bool {
        self.0.get(index / 64).is_some_and(|word| word >> (index % 64) & 1 == 1)
    }

    pub fn is_empty(&self) -> bool {
        self.0 == [0; _]
    }

    /// Tells whether it is new.
    #[inline]
    pub fn insert(&mut self, index: usize) -> bool {
        let is_new = !self.contains(index);
        self.0.get_mut(index / 64).into_iter().for_each(|word| *word |= 1 << (index % 64));
        is_new
    }
}
