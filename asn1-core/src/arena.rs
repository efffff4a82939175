//! Memory for what a borrowed value cannot take from its input.
//!
//! The free space is one range, `front..back`. Things of known size are cut from the back. A list of unknown length
//! grows at the front; if it is inside another such list it moves to the back when it is done, so that the outer one
//! can go on growing and nothing is wasted.
//!
//! Soundness rests on one invariant: `front..back` lies in one allocation that outlives every shared borrow of the
//! arena, and no reference or live `Pile` covers any of it.
#![allow(unsafe_code)]

use core::alloc::Layout;
use core::cell::Cell;
use core::marker::PhantomData;
use core::mem::{MaybeUninit, needs_drop};
use core::{fmt, ptr, slice};

/// Holds the lists, boxed values and unescaped strings of values decoded with `from_slice_in`.
///
/// Nothing in it is dropped, so a type with a destructor cannot go into it: that is a compile error.
///
/// ```
/// use asn1_zero::{Arena, coer};
/// use core::mem::MaybeUninit;
///
/// let mut scratch = [MaybeUninit::uninit(); 16];
/// let arena = Arena::from_buffer(&mut scratch);
/// let levels: &[u16] = coer::from_slice_in(&[1, 2, 0, 7, 1, 0], &arena)?;
/// assert_eq!(levels, [7, 256]);
/// # Ok::<(), asn1_zero::Error>(())
/// ```
pub struct Arena<'buffer> {
    front: Cell<*mut u8>,
    back: Cell<*mut u8>,
    /// The memory that `front..back` is cut from.
    whole: Cell<(*mut u8, usize)>,
    /// How many lists of unknown length are being built.
    open_piles: Cell<usize>,
    /// None for an arena over a buffer, which cannot grow.
    #[cfg(feature = "alloc")]
    chunks: Option<core::cell::RefCell<alloc::vec::Vec<Chunk>>>,
    buffer: PhantomData<&'buffer mut [MaybeUninit<u8>]>,
}

// SAFETY: the pointers lead only to memory that the arena owns or borrows exclusively, and whatever refers into that
// memory borrows the arena, which therefore cannot move to another thread meanwhile.
unsafe impl Send for Arena<'_> {}

/// Heap memory, held by a raw pointer since moving a `Box` would invalidate pointers into it.
#[cfg(feature = "alloc")]
struct Chunk(ptr::NonNull<u8>, Layout);

#[cfg(feature = "alloc")]
impl Drop for Chunk {
    fn drop(&mut self) {
        // SAFETY: `Arena::grow` allocated the pointer with this layout, and nothing else frees it.
        unsafe { alloc::alloc::dealloc(self.0.as_ptr(), self.1) }
    }
}

#[cfg(feature = "alloc")]
impl Arena<'static> {
    /// An arena on the heap. It allocates on first use, grows as needed, and keeps its memory over [`Arena::reset`].
    #[inline]
    pub const fn new() -> Self {
        let mut arena = Self::from_buffer(&mut []);
        core::mem::forget(arena.chunks.replace(core::cell::RefCell::new(alloc::vec::Vec::new())));
        arena
    }
}

#[cfg(feature = "alloc")]
impl Default for Arena<'static> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'buffer> Arena<'buffer> {
    /// An arena in `buffer`, which needs no heap and never grows.
    #[inline]
    pub const fn from_buffer(buffer: &'buffer mut [MaybeUninit<u8>]) -> Self {
        let (start, len) = (buffer.as_mut_ptr().cast::<u8>(), buffer.len());
        Self {
            front: Cell::new(start),
            back: Cell::new(start.wrapping_add(len)),
            whole: Cell::new((start, len)),
            open_piles: Cell::new(0),
            #[cfg(feature = "alloc")]
            chunks: None,
            buffer: PhantomData,
        }
    }

    /// Makes all memory free again. Failed decoding also uses some, so reset between messages.
    #[inline]
    pub fn reset(&mut self) {
        #[cfg(feature = "alloc")]
        if self.chunks.as_mut().is_some_and(|chunks| chunks.get_mut().len() > 1) {
            self.merge_chunks();
        }
        self.use_memory(self.whole.get());
        self.open_piles.set(0);
    }

    /// Leaves one chunk as large as all were together, so that the same message needs no allocation next time.
    #[cfg(feature = "alloc")]
    #[cold]
    fn merge_chunks(&mut self) {
        let chunks = self.chunks.iter_mut().flat_map(|chunks| chunks.get_mut().drain(..));
        let total = chunks.map(|chunk| chunk.1.size()).sum();
        self.use_memory((ptr::dangling_mut(), 0));
        self.add_chunk(total);
    }

    #[inline]
    fn use_memory(&self, (start, len): (*mut u8, usize)) {
        self.whole.set((start, len));
        self.front.set(start);
        self.back.set(start.wrapping_add(len));
    }

    /// Moves on to a new chunk with room for `layout`.
    #[cold]
    fn grow(&self, layout: Layout) -> Option<()> {
        let needed = layout.size().checked_add(layout.align())?;
        self.add_chunk(needed.max(self.whole.get().1.saturating_mul(2)).max(1024))
    }

    #[cfg(not(feature = "alloc"))]
    fn add_chunk(&self, _: usize) -> Option<()> {
        None
    }

    #[cfg(feature = "alloc")]
    fn add_chunk(&self, size: usize) -> Option<()> {
        let mut chunks = self.chunks.as_ref()?.try_borrow_mut().ok()?;
        let layout = Layout::from_size_align(size.max(1), 16).ok()?;
        // SAFETY: the layout's size is not zero.
        let start = ptr::NonNull::new(unsafe { alloc::alloc::alloc(layout) })?;
        chunks.push(Chunk(start, layout));
        self.use_memory((start.as_ptr(), size));
        Some(())
    }

    /// Takes room for `layout` out of the free range, from the back.
    #[inline]
    fn cut(&self, layout: Layout) -> Option<*mut u8> {
        let back = self.back.get();
        let address = back.addr().checked_sub(layout.size())? & !(layout.align() - 1);
        (address >= self.front.get().addr()).then(|| {
            self.back.set(back.with_addr(address));
            self.back.get()
        })
    }

    /// Unshared, aligned room for `count` values.
    #[inline]
    fn room<T>(&self, count: usize) -> Option<*mut T> {
        const { assert!(!needs_drop::<T>(), "a type with a destructor cannot go into the arena; use `Vec` or `Box`") };
        let layout = Layout::array::<T>(count).ok()?;
        if layout.size() == 0 {
            return Some(ptr::dangling_mut());
        }
        self.cut(layout).or_else(|| self.grow(layout).and_then(|()| self.cut(layout))).map(<*mut u8>::cast)
    }

    #[inline]
    pub(crate) fn put<T>(&self, value: T) -> Option<&T> {
        let room = self.room::<T>(1)?;
        // SAFETY: `room` is aligned, unshared and large enough, and it lasts as long as the borrow of `self`.
        unsafe {
            room.write(value);
            Some(&*room)
        }
    }

    #[inline]
    #[expect(clippy::mut_from_ref, reason = "each call returns other memory")]
    pub(crate) fn zeroed(&self, len: usize) -> Option<&mut [u8]> {
        let room = self.room::<u8>(len)?;
        // SAFETY: `room` is unshared and `len` octets long, they are initialized before the slice is made, and they
        // last as long as the borrow of `self`.
        unsafe {
            room.write_bytes(0, len);
            Some(slice::from_raw_parts_mut(room, len))
        }
    }

    #[doc(hidden)]
    pub fn copy(&self, octets: &[u8]) -> Option<&[u8]> {
        let room = self.zeroed(octets.len())?;
        room.copy_from_slice(octets);
        Some(room)
    }

    /// Moves the front up to a multiple of `align`, if `size` octets are free from there.
    #[inline]
    fn aligned_front(&self, layout: Layout) -> Option<*mut u8> {
        let front = self.front.get();
        let address = front.addr().checked_add(layout.align() - 1)? & !(layout.align() - 1);
        (self.back.get().addr().checked_sub(address)? >= layout.size()).then(|| front.with_addr(address))
    }
}

impl fmt::Debug for Arena<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Arena").field("free", &(self.back.get().addr() - self.front.get().addr())).finish()
    }
}

/// A list being built in an arena.
///
/// `start` is aligned, the pile alone may use room for `capacity` values there, and the first `len` are initialized.
pub(crate) struct Pile<'a, T> {
    arena: &'a Arena<'a>,
    start: *mut T,
    len: usize,
    capacity: usize,
    /// For a pile at the front: where the front was before it, padding included. Null otherwise.
    origin: *mut u8,
}

impl<'a, T> Pile<'a, T> {
    /// A pile with room for `count` values, which grows if it gets more.
    #[inline]
    pub fn new(arena: &'a Arena<'a>, count: usize) -> Option<Self> {
        let capacity = if size_of::<T>() == 0 { usize::MAX } else { count };
        Some(Self { arena, start: arena.room(count)?, len: 0, capacity, origin: ptr::null_mut() })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn has_room(&self) -> bool {
        self.len < self.capacity
    }

    /// Makes room for the next value, before that is decoded and puts its own parts in the arena.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn grow(&mut self) -> Option<()> {
        if self.has_room() {
            return Some(());
        }
        let (front, end) = (self.arena.front.get(), self.start.wrapping_add(self.capacity));
        // A pile in an earlier chunk could end just where the present one starts, so the origin must lie in this one.
        let is_at_front = self.origin.addr().wrapping_sub(self.arena.whole.get().0.addr()) < self.arena.whole.get().1;
        if is_at_front && front == end.cast() && self.arena.back.get().addr() - front.addr() >= size_of::<T>() {
            self.arena.front.set(front.wrapping_add(size_of::<T>()));
        } else {
            (self.origin, self.start) = Self::move_to_front(self.arena, self.start, self.len, self.origin.is_null())?;
        }
        self.capacity = self.len + 1;
        Some(())
    }

    /// Copies `len` values to the front, with room for one more. Returns the old front and the new start.
    #[inline]
    fn move_to_front(arena: &Arena<'_>, start: *mut T, len: usize, is_new: bool) -> Option<(*mut u8, *mut T)> {
        let layout = Layout::array::<T>(len.checked_add(1)?).ok()?;
        let target =
            arena.aligned_front(layout).or_else(|| arena.grow(layout).and_then(|()| arena.aligned_front(layout)))?;
        let origin = arena.front.replace(target.wrapping_add(layout.size()));
        if len > 0 {
            // SAFETY: `len` values stand at `start`, and the target is aligned room for more that was free until now.
            unsafe { ptr::copy_nonoverlapping(start, target.cast(), len) };
        }
        arena.open_piles.set(arena.open_piles.get().wrapping_add(usize::from(is_new)));
        Some((origin, target.cast()))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn push(&mut self, value: T) -> Option<()> {
        (self.len < self.capacity).then(|| {
            // SAFETY: the slot is below the capacity, so it is aligned room of this pile's own.
            unsafe { self.start.add(self.len).write(value) };
            self.len += 1;
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish(mut self) -> &'a [T] {
        if !self.origin.is_null() {
            let outer_piles = self.arena.open_piles.get().wrapping_sub(1);
            self.arena.open_piles.set(outer_piles);
            if outer_piles > 0 {
                self.start = Self::move_to_back(self.arena, self.origin, self.start, self.len, self.capacity);
            }
        }
        // SAFETY: `len` values stand at the aligned `start`, in room that nothing else uses while the arena is borrowed.
        unsafe { slice::from_raw_parts(self.start, self.len) }
    }

    /// Gives the front back to the pile that this one is inside. Returns where the values now stand.
    #[inline]
    fn move_to_back(arena: &Arena<'_>, origin: *mut u8, start: *mut T, len: usize, capacity: usize) -> *mut T {
        let (chunk, size) = arena.whole.get();
        let is_in_chunk = origin.addr().wrapping_sub(chunk.addr()) < size;
        if !is_in_chunk || arena.front.get() != start.wrapping_add(capacity).cast() {
            return start;
        }
        // The values end at or before the front, so rounding down from the back cannot pass the aligned `start`.
        let back = arena.back.get();
        let target = back.with_addr((back.addr() - len * size_of::<T>()) & !(align_of::<T>() - 1));
        // SAFETY: source and target lie in `start..back`, which is this pile's room and the free range, in one chunk.
        // They may overlap, which `copy` allows. No reference to the values exists yet.
        unsafe { ptr::copy(start, target.cast(), len) };
        arena.front.set(origin);
        arena.back.set(target);
        target.cast()
    }
}
