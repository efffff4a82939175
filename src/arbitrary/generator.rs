//! A decoder without input: whatever a type asks it for, it makes up.

use super::dice::Dice;
use super::structure::Heights;
use crate::{Arena, Asn1, Decode, ErrorKind, InvalidValue, Limits, Real, Rules, Time};
use ::arbitrary::Unstructured;
use alloc::vec::Vec;
use asn1_core::codec::{
    Choice, Decoder, Described, Halt, ListBuilder, OctetStore, Reads, Shape, Supply, Target, TextStore,
};
use asn1_core::context::Context;
use asn1_core::error::{Failed, Outcome};
use asn1_core::schema::{Bound, Component, Contents, Key, Range, Tag, Type};
use asn1_core::types::{Integer, Origin, Unknown};

/// About how many parts a value gets beyond those that its type demands.
const FUEL: usize = 400;
/// From this depth on, it gets none.
const DEPTH: usize = 12;
/// The attempts at one part, and in all.
const ATTEMPTS: usize = 64;
const ALL_ATTEMPTS: usize = 10_000;

pub struct Generator<'de, 'a, 'u> {
    context: Context<'de>,
    pub(super) dice: Dice<'a, 'u>,
    /// None where the value is to suit all.
    pub(super) target: Option<Rules>,
    /// The targets outside the contained values that are being made.
    outer_targets: Vec<Option<Rules>>,
    pub(super) fuel: usize,
    /// The levels that are left before recursion must end.
    pub(super) levels: usize,
    attempts: usize,
    /// Whether the failure on its way out has had all its attempts further in.
    has_given_up: bool,
    /// The value that the next leaf is to have, being a selector.
    pub(super) key: Option<Key<'static>>,
    pub(super) heights: Heights,
}

pub fn generate<'de, T: Decode<'de>>(
    target: Option<Rules>,
    entropy: &mut Unstructured<'_>,
    arena: &'de Arena<'_>,
) -> Option<T> {
    let mut generator = Generator {
        context: Context::new(arena, Limits::new()),
        dice: Dice::new(entropy),
        target,
        outer_targets: Vec::new(),
        fuel: FUEL,
        levels: DEPTH,
        attempts: ALL_ATTEMPTS,
        has_given_up: false,
        key: None,
        heights: Heights::new(),
    };
    generator.value(const { &T::TYPE }).ok()
}

impl Generator<'_, '_, '_> {
    /// Whether to make no more than the type demands.
    pub(super) fn is_frugal(&self) -> bool {
        self.fuel == 0 || self.levels == 0 || self.dice.is_spent()
    }

    pub(super) fn impossible(&mut self) -> Failed {
        self.trail().fail(ErrorKind::Constraint, "no value was found")
    }

    /// Makes one part of a value, and again for as long as a `check` or the Rust type refuses it.
    pub(super) fn part(&mut self, make: &mut dyn FnMut(&mut Self) -> Outcome<()>) -> Outcome<()> {
        let (levels, was_retrying, key) = (self.levels, self.dice.is_retrying, self.key);
        let (target, nesting) = (self.target, self.outer_targets.len());
        let (selector, depth) = (self.context.state.selector, self.context.depth_left());
        (self.fuel, self.levels) = (self.fuel.saturating_sub(1), levels.saturating_sub(1));
        let mut left = ATTEMPTS;
        let outcome = loop {
            let Err(failed) = make(self) else { break Ok(()) };
            // A part that failed in all its own attempts gets few more here, or their numbers would multiply.
            left = left.saturating_sub(if core::mem::take(&mut self.has_given_up) { ATTEMPTS / 8 } else { 1 });
            let is_final = matches!(self.trail().kind(), Some(ErrorKind::Limit | ErrorKind::ArenaFull));
            if is_final || left == 0 || self.attempts == 0 {
                self.has_given_up = true;
                break Err(failed);
            }
            self.attempts -= 1;
            self.context.set_depth_left(depth);
            self.outer_targets.truncate(nesting);
            (self.context.state.selector, self.key, self.target) = (selector, key, target);
            // The least value may be just what the `check` refuses.
            (self.fuel, self.levels, self.dice.is_retrying) = (self.fuel.max(8), levels.saturating_sub(1).max(2), true);
        };
        (self.levels, self.dice.is_retrying, self.key) = (levels, was_retrying, None);
        outcome
    }

    fn number(&mut self, ty: &Type, window: Range) -> Outcome<Bound> {
        match self.key.take() {
            Some(Key::Number(number)) if window.contains(Bound::signed(number)) => Ok(Bound::signed(number)),
            _ => self.dice.admitted(&ty.values, window).ok_or_else(|| self.impossible()),
        }
    }
}

impl<'de> Generator<'de, '_, '_> {
    fn store<B: OctetStore<'de>>(&mut self, ty: &Type, octets: &[u8]) -> Outcome<B> {
        B::build(octets.len(), ty.values.sources, &mut self.context, |room| room.copy_from_slice(octets))
    }
}

/// Contained values are made in place, so this is never asked to read.
pub struct NoInput;

impl Reads for NoInput {
    fn read<'de, T: Decode<'de>>(_: Rules, _: &mut &'de [u8], context: &mut Context<'de>) -> Outcome<T> {
        Err(context.trail().incomplete())
    }

    fn frame(_: &'static Type, _: &mut dyn Supply, _: &Limits) -> Result<(), Halt> {
        Err(Halt)
    }
}

impl<'de> Decoder<'de> for Generator<'de, '_, '_> {
    const HAS_INPUT: bool = false;
    type Reader = NoInput;
    type Frame = ();

    /// In these rules a default may be sent, and a predefined identification is filled in.
    fn rules(&self) -> Rules {
        Rules::Oer
    }

    fn context(&mut self) -> &mut Context<'de> {
        &mut self.context
    }

    fn rest(&self) -> &'de [u8] {
        &[]
    }

    fn enter(&mut self, _: &[Tag]) -> Outcome<()> {
        Ok(())
    }

    fn leave(&mut self, _: &[Tag], (): ()) -> Outcome<()> {
        Ok(())
    }

    fn value<T: Decode<'de>>(&mut self, ty: &'static Type) -> Outcome<T> {
        let mut value = None;
        self.part(&mut |generator| T::decode(generator, ty).map(|made| value = Some(made)))?;
        value.ok_or_else(|| self.impossible())
    }

    fn boolean(&mut self, _: &'static Type) -> Outcome<bool> {
        Ok(self.dice.one_in(2))
    }

    fn null(&mut self, _: &'static Type) -> Outcome<()> {
        Ok(())
    }

    fn signed(&mut self, ty: &'static Type) -> Outcome<i64> {
        Ok(self.number(ty, Range::of(i64::MIN.into(), i64::MAX.into()))?.saturate() as i64)
    }

    fn unsigned(&mut self, ty: &'static Type) -> Outcome<u64> {
        Ok(self.number(ty, Range::of(0, u64::MAX.into()))?.saturate() as u64)
    }

    fn integer<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<Integer<B>> {
        if let Some(octets) = self.huge_integer(ty) {
            return Integer::from_wire(self.store(ty, &octets)?, true, ty.values.sources, &mut self.context);
        }
        let number = self.number(ty, Range::new(Bound::signed(i128::MIN), Bound::unsigned(u128::MAX)))?;
        Ok(number.to_u128().map_or_else(|| number.saturate().into(), Integer::from))
    }

    fn item(&mut self, ty: &'static Type, _: bool) -> Outcome<Choice<'de>> {
        let selected = match self.key.take() {
            Some(Key::Number(number)) => number.try_into().ok().and_then(|number| ty.item_index(number)),
            _ => None,
        };
        Ok(Choice::Known(selected.unwrap_or_else(|| self.dice.below(ty.items.len()))))
    }

    fn real(&mut self, ty: &'static Type) -> Outcome<Real> {
        Ok(self.some_real(ty))
    }

    fn time(&mut self, ty: &'static Type) -> Outcome<Time> {
        let settings = ty.extensible_settings.and_then(|root| root.intersect(ty.settings)).unwrap_or(ty.settings);
        let time = Time::from_bytes(super::time::time(&mut self.dice, settings).as_bytes());
        time.and_then(|time| time.to_canonical()).map_err(|invalid| self.trail().invalid(invalid))
    }

    fn octets<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<B> {
        let octets = self.some_octets(ty)?;
        self.store(ty, &octets)
    }

    fn bits<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<(B, u8)> {
        let (octets, unused) = self.some_bits(ty)?;
        Ok((self.store(ty, &octets)?, unused))
    }

    fn arcs<B: OctetStore<'de>>(&mut self, ty: &'static Type) -> Outcome<B> {
        let contents = if let Some(Key::Oid(contents)) = self.key.take() { contents.into() } else { self.some_arcs() };
        self.store(ty, &contents)
    }

    fn token<T>(&mut self, ty: &'static Type, parse: impl FnOnce(&[u8]) -> Result<T, InvalidValue>) -> Outcome<T> {
        parse(super::time::token(&mut self.dice, ty.kind).as_bytes()).map_err(|invalid| self.trail().invalid(invalid))
    }

    fn text<S: TextStore<'de>>(&mut self, ty: &'static Type) -> Outcome<S> {
        let text = self.some_text(ty)?;
        S::build(text.len(), ty.values.sources, &mut self.context, |room| room.copy_from_slice(text.as_bytes()))
    }

    fn list<B: ListBuilder<'de>>(&mut self, ty: &'static Type) -> Outcome<B::List> {
        let element = ty.element_of::<B::Item>();
        let most = if self.can_make(element) { 300 } else { 0 };
        let count = self.size(ty, most.min(self.fuel))?;
        // Paid at once, or each level of nested lists could promise all the fuel.
        self.fuel = self.fuel.saturating_sub(count / 2);
        self.context.descend()?;
        let mut list = B::new(count, &mut self.context)?;
        for _ in 0..count {
            list.reserve(ty, &mut self.context)?;
            list.push(self.value(element)?);
        }
        self.context.ascend();
        list.finish(ty, &mut self.context)
    }

    fn record<R: Target<Self>>(&mut self, _: &'static Type, target: &mut R) -> Outcome<Unknown<&'de [u8]>> {
        let components = target.components();
        self.components(components, &mut |index, generator| target.read(index, generator)).map(|()| Unknown::NONE)
    }

    fn choose<S: Shape>(&mut self, _: &'static Type, shape: S, _: bool) -> Outcome<Choice<'de>> {
        let types: Vec<_> = shape.components().iter().map(|alternative| &alternative.ty).collect();
        Ok(Choice::Known(self.one_of(&types)))
    }

    fn enter_part(&mut self, _: &'static Type, _: &'static Component) -> Outcome<()> {
        Ok(())
    }

    fn leave_part(&mut self, _: &'static Type, _: &'static Component, (): ()) -> Outcome<()> {
        Ok(())
    }

    fn any(&mut self, ty: &'static Type) -> Outcome<Unknown<&'de [u8]>> {
        let rules = self.target.unwrap_or(Rules::Der);
        let encoding = self.some_encoding(rules);
        Ok(Unknown::new(Origin::OpenType, rules, self.store(ty, &encoding)?, 0))
    }

    fn enter_contents(&mut self, ty: &'static Type) -> Outcome<bool> {
        self.outer_targets.push(self.target);
        if let Contents::EncodedBy(rules) = ty.contents {
            self.target = Some(rules);
        }
        Ok(true)
    }

    fn check_contents<T: Asn1>(&mut self, ty: &'static Type, value: &T) -> Outcome<()> {
        macro_rules! measure {
            ($($feature:literal $module:ident),*) => {$(
                #[cfg(feature = $feature)]
                self.check_size_in::<crate::$module::Codec, T>(ty, value)?;
            )*};
        }
        if !ty.values.admits_every_size() {
            measure!("oer" oer, "oer" coer, "ber" ber, "ber" cer, "ber" der, "jer" jer);
        }
        _ = value;
        Ok(())
    }

    fn leave_contents(&mut self) -> Outcome<()> {
        self.target = self.outer_targets.pop().unwrap_or(self.target);
        Ok(())
    }
}

#[cfg(any(feature = "oer", feature = "ber", feature = "jer"))]
impl Generator<'_, '_, '_> {
    fn check_size_in<C: crate::Codec, T: Asn1>(&mut self, ty: &'static Type, value: &T) -> Outcome<()> {
        use asn1_core::{codec::Writes, output::Overflow};
        if self.target.is_some_and(|rules| rules != C::RULES) {
            return Ok(());
        }
        match C::Writer::write(C::RULES, value, &mut [], Overflow::COUNT, &mut self.context.state) {
            Ok(written) => self.trail().check_size(ty, ty.size_of_contents(written.len)),
            // It holds an `Any`, so these rules are out of the question at any size.
            Err(_) if self.trail().kind() == Some(ErrorKind::ForeignOctets) => Ok(()),
            Err(failed) => Err(failed),
        }
    }
}
