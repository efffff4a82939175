//! A natural number on the stack, for exact conversion between binary and decimal.

/// 4096 bits: the longest exact decimal form of an `f64` needs about 2550.
const LIMBS: usize = 128;

/// Room for the decimal digits of any `Big`, in whole groups of nine.
pub(crate) const MAX_DIGITS: usize = 1242;

/// The least significant limb is first, and the last one in use is not zero.
pub(super) struct Big {
    limbs: [u32; LIMBS],
    len: usize,
}

impl Big {
    pub(super) fn new(mut value: u128) -> Self {
        let len = (128 - value.leading_zeros()).div_ceil(32) as usize;
        let mut limbs = [0; LIMBS];
        for limb in limbs.iter_mut().take(len) {
            *limb = value as u32;
            value >>= 32;
        }
        Self { limbs, len }
    }

    pub(super) fn to_u128(&self) -> Option<u128> {
        (self.len <= 4).then(|| self.limbs.iter().take(4).rfold(0, |value, &limb| value << 32 | u128::from(limb)))
    }

    /// `None` on overflow.
    pub(super) fn multiply_add(&mut self, factor: u32, addend: u32) -> Option<()> {
        let mut carry = u64::from(addend);
        for limb in self.limbs.iter_mut().take(self.len) {
            carry += u64::from(*limb) * u64::from(factor);
            *limb = carry as u32;
            carry >>= 32;
        }
        if carry != 0 {
            *self.limbs.get_mut(self.len)? = carry as u32;
            self.len += 1;
        }
        Some(())
    }

    /// Multiplies a number other than zero by a power of 2 or 5. `None` on overflow.
    pub(super) fn multiply_power(&mut self, base: u32, power: u64) -> Option<()> {
        factors(base, power).try_for_each(|factor| self.multiply_add(factor, 0))
    }

    /// Divides a number other than zero by a power of 2 or 5. `None` if that leaves a remainder.
    pub(super) fn divide_power(&mut self, base: u32, power: u64) -> Option<()> {
        factors(base, power).all(|factor| self.divide(factor) == 0).then_some(())
    }

    pub(super) fn trailing_zeros(&self) -> u32 {
        let lowest = (0..).zip(self.limbs.iter().take(self.len)).find(|(_, limb)| **limb != 0);
        lowest.map_or(0, |(index, limb)| index * 32 + limb.trailing_zeros())
    }

    pub(super) fn into_digits(mut self, buffer: &mut [u8; MAX_DIGITS]) -> &str {
        buffer.fill(b'0');
        for group in buffer.rchunks_mut(9) {
            let mut value = self.divide(1_000_000_000);
            for digit in group.iter_mut().rev() {
                *digit += (value % 10) as u8;
                value /= 10;
            }
        }
        str::from_utf8(buffer).unwrap_or_default().trim_start_matches('0')
    }

    /// Returns the remainder.
    fn divide(&mut self, divisor: u32) -> u32 {
        let mut rest = 0;
        for limb in self.limbs.iter_mut().take(self.len).rev() {
            rest = rest << 32 | u64::from(*limb);
            *limb = (rest / u64::from(divisor)) as u32;
            rest %= u64::from(divisor);
        }
        self.len = self.limbs.iter().take(self.len).rposition(|&limb| limb != 0).map_or(0, |last| last + 1);
        rest as u32
    }
}

/// Splits a power into factors that fit a limb, as 5^13 just does.
fn factors(base: u32, power: u64) -> impl Iterator<Item = u32> {
    (0..power).step_by(13).map(move |done| base.pow((power - done).min(13) as u32))
}
