//! Where encoders write.
//!
//! There is one kind of output, a slice. What happens at its end tells the uses apart: an encoder may go on counting,
//! move to a larger slice, or hand the octets to a writer. So each type's encoder is compiled once.

/// What to do when the buffer is full.
pub enum Overflow<'a> {
    /// Drop the octets and keep counting them.
    Count(core::marker::PhantomData<&'a ()>),
    #[cfg(feature = "alloc")]
    Grow(&'a mut Spare),
    /// Pass finished octets on, and grow only for what must be held.
    #[cfg(feature = "alloc")]
    Stream(&'a mut Spare, &'a mut dyn FnMut(&[u8])),
}

/// Heap buffers, each of which can be lent out while the rest are still to come.
#[cfg(feature = "alloc")]
#[derive(Default)]
pub struct Spare {
    buffer: alloc::vec::Vec<u8>,
    next: Option<alloc::boxed::Box<Spare>>,
}

impl<'a> Overflow<'a> {
    pub const COUNT: Self = Self::Count(core::marker::PhantomData);

    /// A buffer with room for `more` beyond `used`, if this kind of output grows.
    #[cfg(feature = "alloc")]
    pub fn larger(&mut self, used: usize, more: usize) -> Option<&'a mut [u8]> {
        let len = used.saturating_add(more).max(used.saturating_mul(if used < 1 << 20 { 4 } else { 2 }));
        let lend = |spare: &'a mut Spare| {
            spare.buffer = alloc::vec![0; len.saturating_add(64)];
            (spare.buffer.as_mut_slice(), &mut **spare.next.insert(Default::default()))
        };
        let buffer;
        (buffer, *self) = match core::mem::replace(self, Self::COUNT) {
            Self::Count(_) => return None,
            Self::Grow(spare) => {
                let (buffer, rest) = lend(spare);
                (buffer, Self::Grow(rest))
            }
            Self::Stream(spare, writer) => {
                let (buffer, rest) = lend(spare);
                (buffer, Self::Stream(rest, writer))
            }
        };
        Some(buffer)
    }

    #[cfg(not(feature = "alloc"))]
    pub fn larger(&mut self, _: usize, _: usize) -> Option<&'a mut [u8]> {
        None
    }
}

/// An encoding, or only its length if the buffer was too small for it.
pub struct Written<'a> {
    pub buffer: &'a mut [u8],
    /// Where in the buffer it starts.
    pub start: usize,
    pub len: usize,
}

impl Written<'_> {
    #[inline]
    pub fn octets(&self) -> Option<&[u8]> {
        self.buffer.get(self.start..)?.get(..self.len)
    }
}

/// Copies between slices of one length. Short ones are done in place, as a call to `memcpy` costs more than they do.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn copy(target: &mut [u8], source: &[u8]) {
    match source.len() {
        len if len != target.len() => {}
        ..=8 => _ = copy_testing(target, source, |_| 0),
        9..=16 => _ = copy_ends::<8>(target, source),
        17..=32 => _ = copy_ends::<16>(target, source),
        _ => target.copy_from_slice(source),
    }
}

/// Copies the first and the last `N` octets, and returns them.
#[cfg_attr(not(debug_assertions), inline(always))]
fn copy_ends<const N: usize>(target: &mut [u8], source: &[u8]) -> Option<[[u8; N]; 2]> {
    let ends = [*source.first_chunk()?, *source.last_chunk()?];
    *target.first_chunk_mut()? = ends[0];
    *target.last_chunk_mut()? = ends[1];
    Some(ends)
}

/// Copies between slices of one length, and tells whether `test`, which marks octets of a word in their bit 8, marked none.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn copy_testing(target: &mut [u8], source: &[u8], test: impl Fn(u64) -> u64) -> bool {
    let len = source.len();
    if len != target.len() {
        false
    } else if len > 8 {
        let last = source.last_chunk().copied().unwrap_or_default();
        target.last_chunk_mut().into_iter().for_each(|end| *end = last);
        let mut words = target.as_chunks_mut().0.iter_mut().zip(source[..len - 1].as_chunks().0);
        test(u64::from_le_bytes(last)) == 0
            && words.all(|(to, from)| {
                *to = *from;
                test(u64::from_le_bytes(*from)) == 0
            })
    } else if let Some([head, tail]) = copy_ends(target, source) {
        test(u64::from(u32::from_le_bytes(head)) | u64::from(u32::from_le_bytes(tail)) << 32) == 0
    } else if len > 0 {
        let three = [source[0], source[len / 2], source[len - 1], 0];
        (target[0], target[len / 2], target[len - 1]) = (three[0], three[1], three[2]);
        test(u32::from_le_bytes(three).into()) & 0x0080_8080 == 0
    } else {
        true
    }
}

/// Output from front to back.
pub struct Output<'a> {
    buffer: &'a mut [u8],
    /// Beyond the buffer when only counting.
    len: usize,
    overflow: Overflow<'a>,
    /// While above zero, nothing is streamed, as it may yet change.
    holds: usize,
}

impl<'a> Output<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(buffer: &'a mut [u8], overflow: Overflow<'a>) -> Self {
        Self { buffer, len: 0, overflow, holds: 0 }
    }

    /// For an encoder that goes back over what it wrote.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn held(buffer: &'a mut [u8], overflow: Overflow<'a>) -> Self {
        Self { holds: 1, ..Self::new(buffer, overflow) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish(self) -> Written<'a> {
        Written { buffer: self.buffer, start: 0, len: self.len }
    }

    /// The place of the next octet. It stays valid only under a hold.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mark(&self) -> usize {
        self.len
    }

    pub fn hold(&mut self) {
        self.holds += 1;
    }

    pub fn release(&mut self) {
        self.holds -= 1;
    }

    /// Goes back, or past a filled `window`. Take the mark before filling it: the compiler must assume that any write may
    /// have changed it, and would load it again.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn move_to(&mut self, mark: usize) {
        self.len = mark;
    }

    /// What was written since `mark`, unless only counting.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn since(&mut self, mark: usize) -> Option<&mut [u8]> {
        self.buffer.get_mut(mark..self.len)
    }

    /// The octet at `mark`, unless it lies beyond the buffer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn written(&mut self, mark: usize) -> Option<&mut u8> {
        self.buffer.get_mut(mark)
    }

    /// The next `len` octets if they are at hand, without passing them; see `move_to`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn window(&mut self, len: usize) -> Option<&mut [u8]> {
        self.buffer.get_mut(self.len..self.len.checked_add(len)?)
    }

    /// Passes the next `len` octets and returns them to be filled, unless only counting.
    pub fn reserve(&mut self, len: usize) -> Option<&mut [u8]> {
        if self.buffer.len().saturating_sub(self.len) < len {
            self.make_room(len);
        }
        let start = self.len;
        // Far beyond any memory, yet short of wrapping round.
        self.len = start.saturating_add(len).min(usize::MAX >> 1);
        self.since(start)
    }

    fn make_room(&mut self, len: usize) {
        #[cfg(feature = "alloc")]
        if let (Overflow::Stream(_, writer), 0) = (&mut self.overflow, self.holds) {
            writer(self.buffer.get(..core::mem::take(&mut self.len)).unwrap_or_default());
            if len <= self.buffer.len() {
                return;
            }
        }
        if let Some(larger) = self.overflow.larger(self.len, len) {
            if let (Some(target), Some(source)) = (larger.get_mut(..self.len), self.buffer.get(..self.len)) {
                target.copy_from_slice(source);
            }
            self.buffer = larger;
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn put(&mut self, octets: &[u8]) {
        let start = self.len;
        match self.window(octets.len()) {
            Some(window) => {
                copy(window, octets);
                self.len = start + octets.len();
            }
            None => self.spill(octets),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn put_array<const N: usize>(&mut self, octets: [u8; N]) {
        self.put_leading(octets, N);
    }

    /// The first `len` of `octets`. The rest are written too if there is room, which saves a branch on `len`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn put_leading<const N: usize>(&mut self, octets: [u8; N], len: usize) {
        let start = self.len;
        // One store after both paths lets the next write keep the length in a register.
        self.len = match self.window(N) {
            Some(window) => {
                window.copy_from_slice(&octets);
                start + len
            }
            None => self.spill_array(octets, len),
        };
    }

    #[cold]
    fn spill_array<const N: usize>(&mut self, octets: [u8; N], len: usize) -> usize {
        self.spill(&octets[..len.min(N)]);
        self.len
    }

    /// `put`, out of line.
    #[cold]
    pub fn spill(&mut self, octets: &[u8]) {
        if let Some(room) = self.reserve(octets.len()) {
            room.copy_from_slice(octets);
        }
    }

    /// Puts `octets` in the place of the one octet that was left open at `mark`.
    pub fn fill_gap(&mut self, mark: usize, octets: &[u8]) {
        let extra = octets.len().saturating_sub(1);
        self.reserve(extra);
        if let Some(region) = self.since(mark).filter(|region| region.len() >= octets.len().max(1)) {
            region.copy_within(1..region.len() - extra, 1 + extra);
            region[..octets.len()].copy_from_slice(octets);
        }
    }
}

impl core::fmt::Write for Output<'_> {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        self.spill(text.as_bytes());
        Ok(())
    }
}
