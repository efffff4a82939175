//! Sorts encodings where they stand, with no memory beside them.
//!
//! A merge sort whose merges rotate: O(n log² n) whatever the input, and one pass if it is in order already.

/// How to find the end of an encoding, and how to order two.
pub struct Order<'a> {
    /// The length of the encoding that the slice starts with.
    pub len: &'a dyn Fn(&[u8]) -> usize,
    pub precedes: &'a dyn Fn(&[u8], &[u8]) -> bool,
}

/// The order of X.690 11.6 and X.696 31.8. Neither of two encodings of one type is a proper prefix of the other, so
/// the padding that those clauses speak of never decides.
#[inline]
pub fn by_octets(a: &[u8], b: &[u8]) -> bool {
    // Short encodings, and most others, differ so early that a call to `memcmp` would cost more than this.
    match a.iter().zip(b).take(8).find(|(a, b)| a != b) {
        Some((a, b)) => a < b,
        None => a < b,
    }
}

/// Notices whether the elements of a SET OF are written in order, so that they need not be found again to tell.
pub struct Ascent {
    /// Where the element written last begins and ends, counted in the direction of writing.
    last: (usize, usize),
    pub is_broken: bool,
}

impl Ascent {
    pub const START: Self = Self { last: (0, 0), is_broken: false };

    /// `elements` are those written so far, unless only counting. Writing backward, the newest comes first.
    #[inline]
    pub fn note(&mut self, elements: Option<&mut [u8]>, is_backward: bool) {
        let Some(elements) = elements else { return };
        let ((from, to), len) = (self.last, elements.len());
        self.last = (to, len);
        let pair = match is_backward {
            true => elements.get(..len - from).and_then(|pair| pair.split_at_checked(len - to)),
            false => elements.get(from..).and_then(|pair| pair.split_at_checked(to - from)),
        };
        self.is_broken |= to > 0 && pair.is_some_and(|(earlier, later)| by_octets(later, earlier));
    }
}

/// Runs up to this size are merged through a copy on the stack.
const SCRATCH: usize = 512;
/// Up to so many encodings within that size are sorted by insertion, which finds the end of each only once.
const FEW: usize = 16;

impl Order<'_> {
    pub fn sort(&self, octets: &mut [u8]) {
        if !self.sort_few(octets) && !self.is_sorted(octets) {
            self.merge_sort(octets);
        }
    }

    pub fn is_sorted(&self, octets: &[u8]) -> bool {
        let mut previous = self.first(octets);
        let mut rest = &octets[previous.len()..];
        while !rest.is_empty() {
            let next = self.first(rest);
            if (self.precedes)(next, previous) {
                return false;
            }
            (previous, rest) = (next, &rest[next.len()..]);
        }
        true
    }

    fn merge_sort(&self, octets: &mut [u8]) {
        if self.sort_few(octets) {
            return;
        }
        let Some(middle) = self.split_point(octets) else { return };
        let (left, right) = octets.split_at_mut(middle);
        self.merge_sort(left);
        self.merge_sort(right);
        self.merge(octets, middle);
    }

    /// Tells whether they were few enough.
    #[inline(never)]
    fn sort_few(&self, octets: &mut [u8]) -> bool {
        if octets.len() > SCRATCH {
            return false;
        }
        let (mut spans, mut count, mut start) = ([(0u16, 0u16); FEW], 0, 0);
        let within = |(start, end): (u16, u16)| usize::from(start)..usize::from(end);
        while start < octets.len() {
            if count == FEW {
                return false;
            }
            let (next, mut at) = (self.first(&octets[start..]), count);
            while at > 0 && (self.precedes)(next, &octets[within(spans[at - 1])]) {
                (spans[at], at) = (spans[at - 1], at - 1);
            }
            spans[at] = (start as u16, (start + next.len()) as u16);
            (count, start) = (count + 1, start + next.len());
        }
        let (mut scratch, mut written) = ([0; SCRATCH], 0);
        scratch[..octets.len()].copy_from_slice(octets);
        for encoding in spans[..count].iter().map(|&span| &scratch[within(span)]) {
            octets[written..][..encoding.len()].copy_from_slice(encoding);
            written += encoding.len();
        }
        true
    }

    /// The encoding that `octets` starts with; never empty unless they are.
    fn first<'o>(&self, octets: &'o [u8]) -> &'o [u8] {
        octets.get(..(self.len)(octets).max(1)).unwrap_or(octets)
    }

    /// A boundary between encodings near the middle, unless there is only one encoding.
    fn split_point(&self, octets: &[u8]) -> Option<usize> {
        let (start, len) = self.middle(octets);
        [start, start + len]
            .into_iter()
            .filter(|&at| 0 < at && at < octets.len())
            .min_by_key(|at| at.abs_diff(octets.len() / 2))
    }

    /// The start and length of the encoding that covers the middle octet.
    fn middle(&self, octets: &[u8]) -> (usize, usize) {
        let mut start = 0;
        loop {
            let len = self.first(&octets[start..]).len();
            if len == 0 || start + len > octets.len() / 2 {
                return (start, len);
            }
            start += len;
        }
    }

    /// The length of the leading encodings for which `holds` does.
    fn leading(&self, octets: &[u8], holds: impl Fn(&[u8]) -> bool) -> usize {
        let mut len = 0;
        while len < octets.len() {
            let next = self.first(&octets[len..]);
            if !holds(next) {
                break;
            }
            len += next.len();
        }
        len
    }

    /// Merges the sorted runs before and after `middle`.
    fn merge(&self, octets: &mut [u8], middle: usize) {
        let (left, right) = octets.split_at(middle);
        if left.is_empty() || right.is_empty() {
            return;
        }
        if left.len() <= SCRATCH {
            return self.merge_short(octets, middle);
        }
        // The middle encoding of the longer run goes to its final place, with all that precedes it on its left.
        let (left_cut, right_cut, pivot);
        if left.len() >= right.len() {
            (left_cut, pivot) = self.middle(left);
            right_cut = self.leading(right, |other| (self.precedes)(other, &left[left_cut..][..pivot]));
            octets[left_cut..middle + right_cut].rotate_right(right_cut);
        } else {
            (right_cut, pivot) = self.middle(right);
            left_cut = self.leading(left, |other| !(self.precedes)(&right[right_cut..][..pivot], other));
            octets[left_cut..middle + right_cut + pivot].rotate_right(right_cut + pivot);
        }
        let pivot_was_left = usize::from(middle >= octets.len() - middle);
        let (before, after) = octets.split_at_mut(left_cut + right_cut);
        self.merge(before, left_cut);
        self.merge(&mut after[pivot..], middle - left_cut - pivot * pivot_was_left);
    }

    #[inline(never)]
    fn merge_short(&self, octets: &mut [u8], middle: usize) {
        let mut scratch = [0; SCRATCH];
        scratch[..middle].copy_from_slice(&octets[..middle]);
        let (mut left, mut read, mut write) = (&scratch[..middle], middle, 0);
        while !left.is_empty() {
            let next = self.first(left);
            let earlier = self.leading(&octets[read..], |other| (self.precedes)(other, next));
            octets.copy_within(read..read + earlier, write);
            octets[write + earlier..][..next.len()].copy_from_slice(next);
            (left, read, write) = (&left[next.len()..], read + earlier, write + earlier + next.len());
        }
    }
}

#[cfg(test)]
mod tests {
    extern crate std;
    use super::*;
    use std::vec::Vec;

    #[test]
    fn encodings_of_any_lengths_come_out_as_a_library_sort_has_them() {
        let mut state = 1u64;
        let mut below = |n: u64| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            ((state >> 33) % n) as u8
        };
        for (count, longest, symbols) in
            [(0, 1, 1), (1, 9, 9), (2, 255, 2), (16, 9, 3), (17, 9, 3), (700, 1, 1), (900, 4, 3), (300, 255, 256)]
        {
            let mut items: Vec<Vec<u8>> = (0..count)
                .map(|_| {
                    let len = below(longest);
                    [len].into_iter().chain((0..len).map(|_| below(symbols))).collect()
                })
                .collect();
            let mut octets = items.concat();
            Order { len: &|rest| rest.first().map_or(0, |&len| usize::from(len) + 1), precedes: &by_octets }
                .sort(&mut octets);
            items.sort();
            assert_eq!(octets, items.concat());
        }
    }
}
