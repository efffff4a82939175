//! Numbers from the caller's octets.

use ::arbitrary::Unstructured;
use asn1_core::schema::{Bound, Capacity, Constraint, Range};

pub struct Dice<'a, 'u> {
    entropy: &'a mut Unstructured<'u>,
    /// Whether this is a further attempt at some value, which must differ from the last even if no octets are left.
    pub is_retrying: bool,
    counter: u64,
}

fn overlap(a: Range, b: Range) -> Range {
    Range::new(if a.low.below(b.low) { b.low } else { a.low }, if b.high.below(a.high) { b.high } else { a.high })
}

/// What of `window` both the constraint's bounds and the Rust type allow.
pub fn bounds(constraint: &Constraint, window: Range) -> Range {
    let allowed = overlap(constraint.hull, window);
    match constraint.capacity {
        Capacity::Unlimited => allowed,
        Capacity::Within(room) | Capacity::Exactly(room) => room.root.iter().copied().fold(allowed, overlap),
    }
}

fn twos_complement(number: Bound) -> u128 {
    number.to_u128().unwrap_or(number.saturate() as u128)
}

impl<'a, 'u> Dice<'a, 'u> {
    pub fn new(entropy: &'a mut Unstructured<'u>) -> Self {
        Self { entropy, is_retrying: false, counter: 0 }
    }

    /// Whether only zeros are to come.
    pub fn is_spent(&self) -> bool {
        self.entropy.is_empty() && !self.is_retrying
    }

    pub fn octet(&mut self) -> u8 {
        // Mixed in even while octets last, since they may all be alike.
        let mut noise = 0;
        if self.is_retrying {
            self.counter = self.counter.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            noise = (self.counter >> 56) as u8;
        }
        self.entropy.arbitrary().unwrap_or(0) ^ noise
    }

    fn bits(&mut self, count: u32) -> u128 {
        let octets = (0..count.div_ceil(8)).fold(0, |bits, _| bits << 8 | u128::from(self.octet()));
        octets & !u128::MAX.unbounded_shl(count)
    }

    /// Zero if `bound` is.
    pub fn below(&mut self, bound: usize) -> usize {
        if bound < 2 { 0 } else { (self.bits((bound - 1).ilog2() + 4) % bound as u128) as usize }
    }

    /// False when spent.
    pub fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) + 1 == chances
    }

    pub fn pick<T: Copy>(&mut self, options: &[T]) -> Option<T> {
        options.get(self.below(options.len())).copied()
    }

    /// A number within finite bounds: often one of them, or where an encoding changes its width.
    fn within(&mut self, range: Range) -> Bound {
        let Range { low, high } = range;
        let magnitude = |end: Bound| end.to_u128().unwrap_or(end.saturate().unsigned_abs());
        let width = 128 - (magnitude(low) | magnitude(high)).leading_zeros();
        let bits = match self.below(8) {
            0 if range.contains(Bound::unsigned(0)) => return Bound::unsigned(0),
            0 | 1 => return low,
            2 => return high,
            3 | 4 => {
                let power = (8 * self.below(width as usize / 8 + 1) + 7 + self.below(2)).min(127);
                (1 << power) - self.bits(1)
            }
            5 => self.bits(4),
            _ => self.bits(width),
        };
        let is_negative = low.is_negative() && self.one_in(2);
        let number = if is_negative { Bound::signed(!(bits as i128)) } else { Bound::unsigned(bits) };
        if range.contains(number) {
            return number;
        }
        let span = twos_complement(high).wrapping_sub(twos_complement(low)).saturating_add(1);
        let folded = twos_complement(low).wrapping_add(self.bits(width + u32::from(width < 128)) % span);
        Some(Bound::cast(!low.is_negative(), folded as i128)).filter(|&folded| range.contains(folded)).unwrap_or(low)
    }

    pub fn between(&mut self, low: i128, high: i128) -> i128 {
        self.within(Range::of(low, high)).saturate()
    }

    /// A number that the constraint admits and the Rust type holds, if there is one in the finite `window`.
    pub fn admitted(&mut self, constraint: &Constraint, window: Range) -> Option<Bound> {
        let allowed = bounds(constraint, window);
        let is_empty = |range: Range| range.high.below(range.low);
        if is_empty(allowed) {
            return None;
        }
        // Aiming at one range of a union, or at an extensible root, brings out its own ends.
        let root = constraint.extensible.filter(|_| !self.one_in(8));
        let holed = self.pick(&constraint.holes[..constraint.holes.iter().flatten().count()]).flatten();
        let set = root.or(holed);
        let aim = set.and_then(|set| self.pick(set.root)).map(|range| overlap(range, allowed));
        let mut number = self.within(aim.filter(|&aim| !is_empty(aim)).unwrap_or(allowed));
        if let Some(excepted) = set.filter(|_| self.one_in(4)).and_then(|set| self.pick(set.except)) {
            number = if self.one_in(2) { excepted.low.before() } else { excepted.high.after() };
        }
        let first_from = |from| constraint.first_from(from).filter(|&found| allowed.contains(found));
        first_from(number).or_else(|| first_from(allowed.low))
    }
}
