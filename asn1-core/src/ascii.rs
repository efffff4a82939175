//! Checked ASCII as `str`, without a second pass for UTF-8.
#![allow(unsafe_code)]

const ONES: u64 = u64::MAX / 0xff;
const HIGH_BITS: u64 = ONES << 7;

/// Bit 8 is set in some octet if any lies outside `low..=high`, and always in the first such octet.
///
/// An octet of 128 or more sets its own bit whatever the bounds, which is all that soundness needs.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn outside(word: u64, low: u8, high: u8) -> u64 {
    let above = word.wrapping_add(ONES * (0x7f - (high & 0x7f)) as u64);
    (word | above | word.wrapping_sub(ONES * low as u64)) & HIGH_BITS
}

/// Bit 8 is set in the first octet of an ASCII word that equals `octet`, and in none before it.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn equal(word: u64, octet: u8) -> u64 {
    (word ^ (ONES * octet as u64)).wrapping_sub(ONES) & HIGH_BITS
}

/// Whether `test` marks no octet. It sees words that together hold every octet.
#[cfg_attr(not(debug_assertions), inline(always))]
fn none_marked(octets: &[u8], test: impl Fn(u64) -> u64) -> bool {
    let len = octets.len();
    if let (9.., Some(last)) = (len, octets.last_chunk()) {
        test(u64::from_le_bytes(*last)) == 0
            && octets[..len - 1].as_chunks().0.iter().all(|word| test(u64::from_le_bytes(*word)) == 0)
    } else if let (Some(head), Some(tail)) = (octets.first_chunk(), octets.last_chunk()) {
        test(u64::from(u32::from_le_bytes(*head)) | u64::from(u32::from_le_bytes(*tail)) << 32) == 0
    } else {
        len == 0 || test(u32::from_le_bytes([octets[0], octets[len / 2], octets[len - 1], 0]).into()) & 0x0080_8080 == 0
    }
}

/// The octets as text, if all lie in `low..=high` and below 128.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn within(octets: &[u8], low: u8, high: u8) -> Option<&str> {
    // SAFETY: `none_marked` tests every octet, and `outside` marks each of 128 or more. ASCII is valid UTF-8.
    none_marked(octets, |word| outside(word, low, high)).then(|| unsafe { str::from_utf8_unchecked(octets) })
}

/// The octets as text, if all are below 128 and have their bit set in `mask`.
#[inline]
pub fn among(octets: &[u8], mask: u128) -> Option<&str> {
    let halves = [mask as u64, (mask >> 64) as u64];
    let has = |octet: u8| halves[usize::from(octet >> 6 & 1)] >> (octet & 63);
    within(octets, 0, 0x7f).filter(|_| octets.iter().fold(1, |all, &octet| all & has(octet)) == 1)
}

/// Whether any of the octets, ASCII or not, is `octet`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn has_octet(octets: &[u8], octet: u8) -> bool {
    !none_marked(octets, |word| equal(word, octet) & !(word ^ (ONES * u64::from(octet))))
}

/// Marks the octets that a JSON string cannot hold as they are, and those that are not visible ASCII.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn unquotable(word: u64) -> u64 {
    outside(word, b' ', b'~') | equal(word, b'"') | equal(word, b'\\')
}

/// Splits `input` before its first octet that is a quotation mark, a backslash, or not visible ASCII.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn quotable_prefix(input: &[u8]) -> (&str, &[u8]) {
    let mut len = 0;
    loop {
        let Some(word) = input.get(len..).and_then(<[u8]>::first_chunk) else {
            len += short_quotable_prefix(input.get(len..).unwrap_or_default());
            break;
        };
        let marks = unquotable(u64::from_le_bytes(*word));
        if marks != 0 {
            len += marks.trailing_zeros() as usize / 8;
            break;
        }
        len += 8;
    }
    let (prefix, rest) = input.split_at_checked(len).unwrap_or((&[], input));
    // SAFETY: `len` counts only octets before the first mark, and each of 128 or more is marked. ASCII is valid UTF-8.
    (unsafe { str::from_utf8_unchecked(prefix) }, rest)
}

/// How many octets precede the first quotation mark, backslash or control character.
pub fn unescaped_len(input: &[u8]) -> usize {
    let is_plain =
        |word: u64| (word.wrapping_sub(ONES * 0x20) | equal(word, b'"') | equal(word, b'\\')) & !word & HIGH_BITS == 0;
    let whole = 8 * input.as_chunks().0.iter().take_while(|word| is_plain(u64::from_le_bytes(**word))).count();
    whole + input[whole..].iter().take_while(|octet| !matches!(octet, ..b' ' | b'"' | b'\\')).count()
}

#[inline(never)]
fn short_quotable_prefix(input: &[u8]) -> usize {
    input.iter().take_while(|&&octet| matches!(octet, b' '..=b'~') && octet != b'"' && octet != b'\\').count()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every octet at every place of every length that takes another path.
    fn each_sample(test: impl Fn(&[u8])) {
        for len in 1..=19 {
            for at in 0..len {
                for octet in 0..=255 {
                    let mut sample = [b'5'; 19];
                    sample[at] = octet;
                    test(&sample[..len]);
                }
            }
        }
    }

    #[test]
    fn word_checks_agree_with_octet_checks() {
        for (low, high) in [(0, 0x7f), (b' ', b'~'), (b'0', b'9'), (b'5', b'5')] {
            each_sample(|s| assert_eq!(within(s, low, high).is_some(), s.iter().all(|o| (low..=high).contains(o))));
        }
        each_sample(|s| assert_eq!(has_octet(s, 0x80), s.contains(&0x80)));
        let mask = 1 << b'5' | 1 << b'z' | 1;
        each_sample(|s| assert_eq!(among(s, mask).is_some(), s.iter().all(|o| b"5z\0".contains(o))));
    }

    #[test]
    fn no_bounds_let_a_high_octet_through() {
        each_sample(|s| assert!(within(s, 0, 0xff).is_none() || s.is_ascii()));
        each_sample(|s| assert!(within(s, 0x80, 0xff).is_none() || s.is_ascii()));
    }

    #[test]
    fn the_quotable_prefix_ends_at_the_first_special_octet() {
        each_sample(|s| {
            let expected = s.iter().position(|o| !(b' '..=b'~').contains(o) || b"\"\\".contains(o));
            assert_eq!(quotable_prefix(s).0.len(), expected.unwrap_or(s.len()));
            let mut copy = [0; 19];
            assert_eq!(crate::output::copy_testing(&mut copy[..s.len()], s, unquotable), expected.is_none());
            assert!(expected.is_some() || copy[..s.len()] == *s);
            assert_eq!(unescaped_len(s), s.iter().position(|o| *o < b' ' || b"\"\\".contains(o)).unwrap_or(s.len()));
        });
    }
}
