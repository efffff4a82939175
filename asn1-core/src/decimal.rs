//! Numbers of any size to and from decimal digits, with no heap up to the default limit on integers.

use core::fmt;

/// Lends `len` zeroed values: on the stack up to `LARGE` of them, and beyond that on the heap if there is one.
pub fn with_scratch<T: Copy + Default, const LARGE: usize, R>(
    len: usize,
    work: impl FnOnce(&mut [T]) -> R,
) -> Option<R> {
    #[inline(never)]
    fn on_stack<T: Copy + Default, const N: usize, R>(len: usize, work: impl FnOnce(&mut [T]) -> R) -> Option<R> {
        [T::default(); N].get_mut(..len).map(work)
    }
    #[cfg(feature = "alloc")]
    if len > LARGE {
        return Some(work(&mut alloc::vec![T::default(); len]));
    }
    if len <= 128 { on_stack::<T, 128, R>(len, work) } else { on_stack::<T, LARGE, R>(len, work) }
}

/// Enough for 8 KiB in digits of seven bits.
pub const SCRATCH_OCTETS: usize = 9400;

/// An upper bound on the digits of `bits` bits in a number of `decimals` decimal digits, with one to spare.
pub const fn digits_for(decimals: usize, bits: u32) -> usize {
    (decimals as u64 * 3322 / 1000 / bits as u64) as usize + 2
}

/// Converts ASCII `decimals`, plus `addend`, to digits of seven or eight bits, least significant first. Returns their
/// number, which is zero for zero, or None if `out` is too short.
pub const fn parse(mut decimals: &[u8], addend: u8, bits: u32, out: &mut [u8]) -> Option<usize> {
    let mut len = 0;
    loop {
        // Sixteen decimal digits at a time keep each product within 64 bits. The last pass adds the addend.
        let (mut factor, mut carry) = (1, if decimals.is_empty() { addend as u64 } else { 0 });
        while factor < 10u64.pow(16)
            && let [digit, rest @ ..] = decimals
        {
            (factor, carry, decimals) = (factor * 10, carry * 10 + (*digit & 15) as u64, rest);
        }
        let mut at = 0;
        while at < len || carry != 0 {
            if at == out.len() {
                return None;
            }
            carry += if at < len { out[at] as u64 * factor } else { 0 };
            out[at] = (carry & ((1 << bits) - 1)) as u8;
            (carry, at) = (carry >> bits, at + 1);
        }
        len = at;
        if factor == 1 {
            return Some(len);
        }
    }
}

const BILLION: u64 = 1_000_000_000;

/// Writes in decimal the number with these digits of seven or eight bits, most significant first, plus `addend`. The
/// sum is not negative.
pub fn write(digits: &[u8], bits: u32, flip: u8, addend: i8, out: &mut dyn fmt::Write) -> fmt::Result {
    let limbs = digits.len() / 29 * 8 + 10;
    let convert = |limbs: &mut [u32]| {
        let mut len = 0;
        for word in digits.chunks(4) {
            let mask = (1 << bits) - 1;
            let mut carry = word.iter().fold(0, |value, digit| value << bits | u64::from(digit ^ flip) & mask);
            for (at, limb) in limbs.iter_mut().enumerate() {
                if at >= len && carry == 0 {
                    break;
                }
                carry += u64::from(*limb) << (bits * word.len() as u32);
                (*limb, carry, len) = ((carry % BILLION) as u32, carry / BILLION, len.max(at + 1));
            }
        }
        let mut carry = i64::from(addend);
        for limb in &mut *limbs {
            carry += i64::from(*limb);
            (*limb, carry) = (carry.rem_euclid(BILLION as i64) as u32, carry.div_euclid(BILLION as i64));
        }
        let mut limbs = limbs.iter().rev().skip_while(|&&limb| limb == 0);
        write!(out, "{}", limbs.next().unwrap_or(&0))?;
        limbs.try_for_each(|limb| write!(out, "{limb:09}"))
    };
    with_scratch::<u32, 2280, _>(limbs, convert).unwrap_or(Err(fmt::Error))
}
