//! An allocator that counts for each thread, so that tests can run side by side.
#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use asn1_zero::Rules;
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

#[derive(Clone, Copy, Debug)]
pub struct Usage {
    pub allocations: usize,
    /// The sum of their sizes, which bounds the peak.
    pub octets: usize,
}

thread_local! {
    static USAGE: Cell<Usage> = const { Cell::new(Usage { allocations: 0, octets: 0 }) };
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: `System` does the work. The provided `realloc` and `alloc_zeroed` come through `alloc`, and so are counted.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Usage { allocations, octets } = USAGE.get();
        USAGE.set(Usage { allocations: allocations + 1, octets: octets.saturating_add(layout.size()) });
        // SAFETY: the caller's promises are those that `System` needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the block came from `System`, with this layout.
        unsafe { System.dealloc(block, layout) }
    }
}

pub fn measure<T>(work: impl FnOnce() -> T) -> (T, Usage) {
    USAGE.set(Usage { allocations: 0, octets: 0 });
    (work(), USAGE.get())
}

#[track_caller]
pub fn without_heap<T>(rules: Rules, work: impl FnOnce() -> T) -> T {
    let (result, usage) = measure(work);
    assert_eq!(usage.allocations, 0, "allocations in {rules}");
    result
}

#[test]
fn allocations_and_reallocations_are_counted() {
    let (_, usage) = measure(|| {
        let mut octets = std::hint::black_box(Vec::<u8>::with_capacity(10));
        octets.reserve_exact(30);
        octets
    });
    assert_eq!((usage.allocations, usage.octets), (2, 40));
}
