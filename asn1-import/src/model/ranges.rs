//! Sets of integers.

use num_bigint::BigInt;

/// Both ends are included; `None` is no bound.
pub type Interval = (Option<BigInt>, Option<BigInt>);

/// Intervals in rising order that neither overlap nor touch.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ranges(Vec<Interval>);

impl Ranges {
    pub fn all() -> Ranges {
        Ranges::new(None, None)
    }

    pub fn new(lower: Option<BigInt>, upper: Option<BigInt>) -> Ranges {
        match (&lower, &upper) {
            (Some(lower), Some(upper)) if lower > upper => Ranges::default(),
            _ => Ranges(vec![(lower, upper)]),
        }
    }

    pub fn between(lower: impl Into<BigInt>, upper: impl Into<BigInt>) -> Ranges {
        Ranges::new(Some(lower.into()), Some(upper.into()))
    }

    pub fn at_least(lower: impl Into<BigInt>) -> Ranges {
        Ranges::new(Some(lower.into()), None)
    }

    pub fn one(value: impl Into<BigInt>) -> Ranges {
        let value = value.into();
        Ranges::between(value.clone(), value)
    }

    pub fn intervals(&self) -> &[Interval] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn lower(&self) -> Option<&BigInt> {
        self.0.first()?.0.as_ref()
    }

    pub fn upper(&self) -> Option<&BigInt> {
        self.0.last()?.1.as_ref()
    }

    /// The only member.
    pub fn single(&self) -> Option<&BigInt> {
        self.lower().filter(|&lower| Some(lower) == self.upper())
    }

    /// The set with its gaps filled.
    pub fn hull(&self) -> Ranges {
        if self.is_empty() { Ranges::default() } else { Ranges::new(self.lower().cloned(), self.upper().cloned()) }
    }

    pub fn contains(&self, value: impl Into<BigInt>) -> bool {
        self.covers(&Ranges::one(value))
    }

    pub fn covers(&self, other: &Ranges) -> bool {
        other.without(self).is_empty()
    }

    pub fn complement(&self) -> Ranges {
        let mut gaps = Vec::new();
        let mut from = None;
        for (lower, upper) in &self.0 {
            if let Some(lower) = lower {
                gaps.push((from, Some(lower - 1)));
            }
            let Some(upper) = upper else { return Ranges(gaps) };
            from = Some(upper + 1);
        }
        gaps.push((from, None));
        Ranges(gaps)
    }

    pub fn intersect(&self, other: &Ranges) -> Ranges {
        [self.complement(), other.complement()].into_iter().collect::<Ranges>().complement()
    }

    pub fn without(&self, other: &Ranges) -> Ranges {
        self.intersect(&other.complement())
    }
}

/// The union.
impl FromIterator<Ranges> for Ranges {
    fn from_iter<I: IntoIterator<Item = Ranges>>(sets: I) -> Ranges {
        let mut intervals: Vec<_> = sets.into_iter().flat_map(|set| set.0).collect();
        intervals.sort();
        let mut merged: Vec<Interval> = Vec::new();
        for (lower, upper) in intervals {
            match merged.last_mut() {
                Some((_, None)) => break,
                Some((_, last)) if lower <= last.as_ref().map(|last| last + 1) => {
                    *last = upper.and_then(|upper| Some(upper).max(last.take()));
                }
                _ => merged.push((lower, upper)),
            }
        }
        Ranges(merged)
    }
}

#[cfg(test)]
mod tests {
    use super::Ranges;

    #[test]
    fn set_arithmetic_agrees_with_bit_masks() {
        let set = |mask: u8| (0..6).filter(|bit| mask >> bit & 1 == 1).map(Ranges::one).collect::<Ranges>();
        for (a, b) in (0..64).flat_map(|a| (0..64).map(move |b| (a, b))) {
            assert_eq!([set(a), set(b)].into_iter().collect::<Ranges>(), set(a | b));
            assert_eq!(set(a).intersect(&set(b)), set(a & b));
            assert_eq!(set(a).without(&set(b)), set(a & !b));
        }
    }

    #[test]
    fn unbounded_ends_absorb_their_neighbours() {
        let below = Ranges::at_least(0).complement();
        assert_eq!([Ranges::one(7), below, Ranges::at_least(0)].into_iter().collect::<Ranges>(), Ranges::all());
        assert!(Ranges::all().complement().is_empty());
    }
}
