//! The harness, the workloads' data, and each workload in other libraries.
#![allow(clippy::result_large_err, reason = "the error type of the `asn1` crate")]

pub mod certificates;
mod counting;
pub mod harness;
pub mod ldap;
pub mod orders;
pub mod personnel;
mod rasn_cells;
mod serde_cells;
pub mod signed_message;
pub mod telemetry;

/// Values live as long as the program, which spares the contenders their lifetimes.
pub fn keep<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

/// A seeded generator, so that every run has the same data.
pub struct Dice(u64);

impl Dice {
    pub const fn new() -> Self {
        Self(0x2545_f491_4f6c_dd1d)
    }

    pub fn below(&mut self, bound: u64) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        ((u128::from(self.0) * u128::from(bound)) >> 64) as u64
    }

    pub fn octets(&mut self, len: usize) -> Vec<u8> {
        (0..len).map(|_| self.below(256) as u8).collect()
    }
}

impl Default for Dice {
    fn default() -> Self {
        Self::new()
    }
}
