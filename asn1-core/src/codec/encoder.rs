//! What a rule family implements to write values.

use super::{Asn1, Source, Writes};
use crate::Rules;
use crate::context::State;
use crate::error::{Outcome, Trail};
use crate::real::Real;
use crate::schema::{Component, Tag, Type};
use crate::time::Time;
use crate::types::Unknown;

/// Writes a contained value into a slice of exactly its length.
pub type Fill<'a> = &'a mut dyn FnMut(&mut [u8], &mut State) -> Outcome<()>;

/// The caller has checked the constraints, except where a method says otherwise.
pub trait Encoder: Sized {
    /// Starts a new encoding with an encoder of this type.
    type Writer: Writes;

    fn rules(&self) -> Rules;
    fn state(&mut self) -> &mut State;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn trail(&mut self) -> &mut Trail {
        &mut self.state().trail
    }

    /// Begins a value with these constructed tags, and returns a mark for `close`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open(&mut self, _tags: &[Tag]) -> usize {
        0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn close(&mut self, _tags: &[Tag], _mark: usize) {}

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open_value(&mut self, ty: &'static Type) -> usize {
        self.open(ty.constructed_tags().0)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn close_value(&mut self, ty: &'static Type, mark: usize) {
        self.close(ty.constructed_tags().0, mark);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value<T: Asn1 + ?Sized>(&mut self, ty: &'static Type, value: &T) -> Outcome<()> {
        let mark = self.open_value(ty);
        value.encode(self, ty)?;
        self.close_value(ty, mark);
        Ok(())
    }

    fn boolean(&mut self, ty: &'static Type, value: bool);
    fn null(&mut self, ty: &'static Type);
    fn signed(&mut self, ty: &'static Type, value: i64);
    fn unsigned(&mut self, ty: &'static Type, value: u64);
    /// An integer beyond 64 bits, in the shortest two's complement.
    fn wide(&mut self, ty: &'static Type, octets: &[u8]) -> Outcome<()>;
    fn item(&mut self, ty: &'static Type, index: usize);
    fn real(&mut self, ty: &'static Type, value: Real) -> Outcome<()>;
    /// A shortcut for a type that is all of binary32 or binary64. Tells whether it was taken; if not, `real` follows.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn float(&mut self, _ty: &'static Type, _value: f64) -> bool {
        false
    }
    fn time(&mut self, ty: &'static Type, value: &Time) -> Outcome<()>;
    fn octets(&mut self, ty: &'static Type, octets: &[u8]);
    fn bits(&mut self, ty: &'static Type, bits: Bits<'_>);
    /// The contents octets of an absolute or relative object identifier.
    fn arcs(&mut self, ty: &'static Type, contents: &[u8]) -> Outcome<()>;
    /// Visible ASCII that needs no escapes: a UTCTime or GeneralizedTime.
    fn token(&mut self, ty: &'static Type, token: &[u8]);
    /// Checks the alphabet and size too, so that it can do so as it copies.
    fn text(&mut self, ty: &'static Type, text: &str) -> Outcome<()>;
    fn list<T: Asn1>(&mut self, ty: &'static Type, elements: &[T]) -> Outcome<()>;
    fn record<S: Source<Self>>(&mut self, ty: &'static Type, source: &S, unknown: Unknown<&[u8]>) -> Outcome<()>;

    /// Begins an alternative of the CHOICE, or a row of the open type, `ty`.
    fn open_part(&mut self, ty: &'static Type, part: &'static Component) -> usize;
    fn close_part(&mut self, ty: &'static Type, part: &'static Component, mark: usize);

    /// An unknown item or alternative, or the value of an open type. It is of this family, or a numbered item.
    fn kept(&mut self, ty: &'static Type, kept: Unknown<&[u8]>) -> Outcome<()>;

    /// Writes what a `Raw` received in rules that these include, unless it does not fit the tags.
    fn verbatim(&mut self, ty: &'static Type, octets: &[u8]) -> bool;

    /// Begins a contained value in these rules, if that can be written without knowing its length.
    fn open_contents(&mut self, ty: &'static Type) -> Option<usize>;
    /// Checks the size too.
    fn close_contents(&mut self, ty: &'static Type, mark: usize) -> Outcome<()>;
    /// An octet or bit string of `len` whole octets that `fill` provides.
    fn filled(&mut self, ty: &'static Type, len: usize, fill: Fill<'_>) -> Outcome<()>;
}

/// A bit string on its way out. The unused bits are zero.
#[derive(Clone, Copy)]
pub struct Bits<'a> {
    /// Fewer than `len` needs, where named bits were padded; the rest are zero.
    pub octets: &'a [u8],
    pub len: usize,
}

impl Bits<'_> {
    /// Without trailing zeros.
    #[inline]
    pub fn trimmed(mut self) -> Self {
        while let [rest @ .., 0] = self.octets {
            self.octets = rest;
        }
        let zeros = self.octets.last().map_or(0, |last| last.trailing_zeros() as usize);
        Self { len: self.octets.len().saturating_mul(8) - zeros, ..self }
    }

    /// At the least size within the effective constraint, if the bits are named (X.696 31.6, X.697 24.2.2).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fitted(self, ty: &Type) -> Self {
        if !ty.has_named_bits() {
            return self;
        }
        let trimmed = self.trimmed();
        Self { len: trimmed.len.max(ty.values.unsigned_bounds()[0] as usize), ..trimmed }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn unused(self) -> u8 {
        self.len.wrapping_neg() as u8 & 7
    }

    /// The zero octets that follow `octets`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn padding(self) -> usize {
        self.len.div_ceil(8).saturating_sub(self.octets.len())
    }
}
