//! What a rule family implements to read values.

use super::{Asn1, Decode, ListBuilder, OctetStore, Reads, Shape, Target, TextStore};
use crate::context::{Context, State};
use crate::error::{Detail, Outcome, Position, Trail};
use crate::real::Real;
use crate::schema::{Component, Tag, Type};
use crate::time::Time;
use crate::types::{Integer, Origin, Unknown};
use crate::{ErrorKind, InvalidValue, Rules};

/// Which item or alternative the input has.
pub enum Choice<'de> {
    Known(usize),
    Unknown(Unknown<&'de [u8]>),
}

impl Choice<'_> {
    /// For an item of the binary rules whose number is not the type's.
    #[cold]
    pub fn unknown_item(number: i64, keep: bool, rules: Rules, context: &mut Context<'_>) -> Outcome<Self> {
        if !keep {
            return Err(context.trail().detailed(ErrorKind::UnknownVariant, Detail::Item(number)));
        }
        context.admit_unknown(ErrorKind::UnknownVariant)?;
        Ok(Self::Unknown(Unknown::new(Origin::Item, rules, &[], number)))
    }
}

/// The caller checks the constraints, except where a method says otherwise.
pub trait Decoder<'de>: Sized {
    /// False for one that makes values up. That may also read a component more than once.
    const HAS_INPUT: bool = true;
    /// Starts a new decoding with a decoder of this type.
    type Reader: Reads;
    /// What it takes to leave a value that was entered.
    type Frame;

    fn rules(&self) -> Rules;
    fn context(&mut self) -> &mut Context<'de>;
    /// The input that is left.
    fn rest(&self) -> &'de [u8];

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn state<'s>(&'s mut self) -> &'s mut State
    where
        'de: 's,
    {
        &mut self.context().state
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn trail<'s>(&'s mut self) -> &'s mut Trail
    where
        'de: 's,
    {
        self.context().trail()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn position(&self) -> Position {
        Position::of(self.rest())
    }

    /// Begins a value with these constructed tags.
    fn enter(&mut self, tags: &[Tag]) -> Outcome<Self::Frame>;
    fn leave(&mut self, tags: &[Tag], frame: Self::Frame) -> Outcome<()>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enter_value(&mut self, ty: &'static Type) -> Outcome<Self::Frame> {
        self.enter(ty.constructed_tags().0)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn leave_value(&mut self, ty: &'static Type, frame: Self::Frame) -> Outcome<()> {
        self.leave(ty.constructed_tags().0, frame)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value<T: Decode<'de>>(&mut self, ty: &'static Type) -> Outcome<T> {
        let frame = self.enter_value(ty)?;
        let value = T::decode(self, ty)?;
        self.leave_value(ty, frame)?;
        Ok(value)
    }

    fn boolean(&mut self, ty: &'static Type) -> Outcome<bool>;
    fn null(&mut self, ty: &'static Type) -> Outcome<()>;
    fn signed(&mut self, ty: &'static Type) -> Outcome<i64>;
    fn unsigned(&mut self, ty: &'static Type) -> Outcome<u64>;
    fn integer<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<Integer<B>>;
    /// Gives an unknown item only if asked to `keep` it.
    fn item(&mut self, ty: &'static Type, keep: bool) -> Outcome<Choice<'de>>;
    fn real(&mut self, ty: &'static Type) -> Outcome<Real>;
    /// A shortcut for a type that is all of binary32 or binary64. If it is not taken, `real` follows.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn float(&mut self, _ty: &'static Type) -> Option<f64> {
        None
    }
    fn time(&mut self, ty: &'static Type) -> Outcome<Time>;
    fn octets<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<B>;
    /// The octets, whose unused bits are zero, and the number of those.
    fn bits<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<(B, u8)>;
    /// The contents octets of an absolute or relative object identifier, not yet validated.
    fn arcs<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<B>;
    /// A short visible string: a UTCTime or GeneralizedTime.
    fn token<T>(&mut self, ty: &'static Type, parse: impl FnOnce(&[u8]) -> Result<T, InvalidValue>) -> Outcome<T>;
    /// Checks the alphabet and size too, so that one pass can do.
    fn text<S: TextStore<'de>>(&mut self, ty: &'static Type) -> Outcome<S>;
    /// Checks the size too.
    fn list<B: ListBuilder<'de>>(&mut self, ty: &'static Type) -> Outcome<B::List>;
    /// Reads each component that is present, once. The caller notices mandatory ones that are missing.
    fn record<R: Target<Self>>(&mut self, ty: &'static Type, target: &mut R) -> Outcome<Unknown<&'de [u8]>>;

    /// Finds the alternative of a CHOICE. Gives, and passes, an unknown one only if asked to `keep` it.
    fn choose<S: Shape>(&mut self, ty: &'static Type, shape: S, keep: bool) -> Outcome<Choice<'de>>;
    /// Begins the chosen alternative of the CHOICE, or a row of the open type, `ty`.
    fn enter_part(&mut self, ty: &'static Type, part: &'static Component) -> Outcome<Self::Frame>;
    fn leave_part(&mut self, ty: &'static Type, part: &'static Component, frame: Self::Frame) -> Outcome<()>;

    /// The value of an open type, checked as far as can be without its type.
    fn any(&mut self, ty: &'static Type) -> Outcome<Unknown<&'de [u8]>>;

    /// Begins a contained value that stands in the input as a value, not as octets, if this one does.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enter_contents(&mut self, _ty: &'static Type) -> Outcome<bool> {
        Ok(false)
    }

    /// Comes before `leave_contents`, for a decoder that can tell the string's size only from its value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn check_contents<T: Asn1>(&mut self, _ty: &'static Type, _value: &T) -> Outcome<()> {
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn leave_contents(&mut self) -> Outcome<()> {
        Ok(())
    }
}
