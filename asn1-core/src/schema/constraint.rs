//! Constraints applied in series (X.680 50.8, X.696 8.2).

use super::{Bound, Range, Set};

/// What the Rust type can hold.
#[derive(Clone, Copy)]
pub enum Capacity {
    Unlimited,
    /// The range of a machine integer, or the sizes that an inline string or list has room for.
    Within(&'static Set),
    /// The length of an array.
    Exactly(&'static Set),
}

/// The values, sizes or characters that a type admits.
#[derive(Clone, Copy)]
pub struct Constraint {
    /// The effective constraint of X.696 8.2.7 and 8.2.8, which disregards EXCEPT.
    pub hull: Range,
    /// The constraints without holes that have the tightest lower and upper bound.
    pub sources: Blame,
    /// The constraints that leave out values between the bounds.
    pub holes: [Option<&'static Set>; 4],
    /// The last constraint if it is extensible: unenforced, until a further one closes it.
    pub extensible: Option<&'static Set>,
    pub capacity: Capacity,
    /// The bounds only reflect the Rust type, and a written constraint replaces them.
    natural: bool,
    signed: [i64; 2],
    unsigned: [u64; 2],
}

/// Constraints to quote in an error. Cold paths take these, not the type, so that the type need not be linked.
#[derive(Clone, Copy)]
pub struct Blame(&'static Set, &'static Set);

impl Blame {
    pub fn of(self, value: Bound) -> Option<&'static Set> {
        [self.0, self.1].into_iter().find(|set| !set.contains(value))
    }
}

/// Why a constraint cannot be applied.
pub(super) enum Refusal {
    Reversed,
    Empty,
    TooManyHoles,
    BeyondCapacity,
}

impl Constraint {
    pub const ANY: Self = Self::from_range(Set::ALL, Capacity::Unlimited);
    pub const ANY_SIZE: Self = Self::from_range(Set::NATURAL, Capacity::Unlimited);

    /// `set` is one range.
    pub const fn from_range(set: &'static Set, capacity: Capacity) -> Self {
        let (hull, sources, holes) = (set.root[0], Blame(set, set), [None; 4]);
        Self { hull, sources, holes, extensible: None, capacity, natural: true, signed: [0; 2], unsigned: [0; 2] }
            .with_machine_bounds()
    }

    const fn with_machine_bounds(mut self) -> Self {
        const fn clamp(hull: Range, min: i128, max: i128) -> [i128; 2] {
            let (low, high) = (hull.low.saturate(), hull.high.saturate());
            let bounds = [if low < min { min } else { low }, if high > max { max } else { high }];
            if bounds[0] <= bounds[1] { bounds } else { [1, 0] }
        }
        let [low, high] = clamp(self.hull, i64::MIN as i128, i64::MAX as i128);
        self.signed = [low as i64, high as i64];
        let [low, high] = clamp(self.hull, 0, u64::MAX as i128);
        self.unsigned = [low as u64, high as u64];
        self
    }

    /// Under a name, the Rust type's range is part of the type.
    pub(super) const fn sealed(mut self) -> Self {
        self.natural = false;
        self
    }

    /// Applies `set` after what is there. `universe` is what a natural constraint gives way to.
    pub(super) const fn then(mut self, set: &'static Set, universe: &'static Set) -> Result<Self, Refusal> {
        if Range::any_reversed(set.root) || Range::any_reversed(set.except) {
            return Err(Refusal::Reversed);
        }
        if matches!(set.additions, Some(additions) if Range::any_reversed(additions)) {
            return Err(Refusal::Reversed);
        }
        if self.natural {
            self = Self::from_range(universe, self.capacity).sealed();
        }
        if let Some(earlier) = self.extensible.take() {
            self = attempt!(self.intersect(earlier)).with_machine_bounds();
        }
        let closed = attempt!(self.intersect(set));
        if closed.first_from(closed.hull.low).is_none() {
            return Err(Refusal::Empty);
        }
        if !closed.fits() {
            return Err(Refusal::BeyondCapacity);
        }
        let Some(mut additions) = set.additions else { return Ok(closed.with_machine_bounds()) };
        while let [first, rest @ ..] = additions {
            if !(Self { hull: *first, ..self }).fits() {
                return Err(Refusal::BeyondCapacity);
            }
            additions = rest;
        }
        self.extensible = Some(set);
        Ok(self)
    }

    const fn fits(&self) -> bool {
        let Range { low, high } = self.hull;
        match self.capacity {
            Capacity::Unlimited => true,
            Capacity::Within(room) => {
                (!low.is_finite() || room.contains(low)) && (!high.is_finite() || room.contains(high))
            }
            Capacity::Exactly(length) => length.contains(low) && length.contains(high),
        }
    }

    const fn intersect(mut self, set: &'static Set) -> Result<Self, Refusal> {
        if set.has_holes() {
            let mut free = 0;
            while self.holes[free].is_some() {
                free += 1;
                if free == self.holes.len() {
                    return Err(Refusal::TooManyHoles);
                }
            }
            self.holes[free] = Some(set);
        }
        attempt!(self.tighten(set));
        // A new bound may fall in an earlier hole, and so on in turn.
        let mut at = 0;
        while at < self.holes.len()
            && let Some(earlier) = self.holes[at]
        {
            at = if attempt!(self.tighten(earlier)) { 0 } else { at + 1 };
        }
        Ok(self)
    }

    /// Moves each bound inward to a value of `set`, and tells whether one moved.
    const fn tighten(&mut self, set: &'static Set) -> Result<bool, Refusal> {
        let (Some(low), Some(high)) = (set.at_least(self.hull.low), set.at_most(self.hull.high)) else {
            return Err(Refusal::Empty);
        };
        let (raised, lowered) = (self.hull.low.below(low), high.below(self.hull.high));
        if raised && !set.has_holes() {
            self.sources.0 = set;
        }
        if lowered && !set.has_holes() {
            self.sources.1 = set;
        }
        self.hull = Range::new(low, high);
        if high.below(low) { Err(Refusal::Empty) } else { Ok(raised || lowered) }
    }

    /// The least value admitted that is not below `from`.
    pub const fn first_from(&self, from: Bound) -> Option<Bound> {
        let mut value = if from.below(self.hull.low) { self.hull.low } else { from };
        let mut at = 0;
        while at < self.holes.len()
            && let Some(set) = self.holes[at]
        {
            if set.contains(value) {
                at += 1;
                continue;
            }
            value = match (Range::find(set.except, value), set.at_least(value)) {
                (Some(excluded), _) if value.below(excluded.high.after()) => excluded.high.after(),
                (None, Some(next)) => next,
                _ => return None,
            };
            at = 0;
        }
        if self.hull.high.below(value) { None } else { Some(value) }
    }

    #[inline]
    pub const fn admits(&self, value: Bound) -> bool {
        self.hull.contains(value) && self.hole(value).is_none()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn hole(&self, value: Bound) -> Option<&'static Set> {
        match self.holes {
            [Some(set), ..] if !set.contains(value) => Some(set),
            [_, Some(set), ..] if !set.contains(value) => Some(set),
            [.., Some(set), _] if !set.contains(value) => Some(set),
            [.., Some(set)] if !set.contains(value) => Some(set),
            _ => None,
        }
    }

    /// Two written constraints, of which `value` breaks at least one, if it is not admitted.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn broken_by(&self, value: Bound) -> Option<Blame> {
        self.broken(!self.hull.contains(value), value)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn broken_by_signed(&self, value: i64) -> Option<Blame> {
        self.broken((value < self.signed[0]) | (value > self.signed[1]), Bound::signed(value as i128))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn broken_by_unsigned(&self, value: u64) -> Option<Blame> {
        self.broken((value < self.unsigned[0]) | (value > self.unsigned[1]), Bound::unsigned(value as u128))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn broken(&self, is_outside_hull: bool, value: Bound) -> Option<Blame> {
        if self.holes[0].is_some()
            && let Some(set) = self.hole(value)
        {
            return Some(Blame(set, set));
        }
        if is_outside_hull { Some(self.sources) } else { None }
    }

    /// The bounds, clamped to 64 bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn signed_bounds(&self) -> [i64; 2] {
        self.signed
    }

    /// The bounds, clamped to 64 bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn unsigned_bounds(&self) -> [u64; 2] {
        self.unsigned
    }

    /// The size, if the effective constraint has only one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn fixed_size(&self) -> Option<usize> {
        let [low, high] = self.unsigned;
        if low == high && low <= usize::MAX as u64 { Some(low as usize) } else { None }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn admits_every_size(&self) -> bool {
        self.unsigned[0] == 0 && self.unsigned[1] == u64::MAX && self.holes[0].is_none()
    }
}
