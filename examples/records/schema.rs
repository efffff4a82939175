//! The record that the files hold.

use asn1_zero::Asn1;

/// Enough for any [`Reading`] in any rule set, since every size is bounded.
pub const LONGEST_ENCODING: usize = 4096;

#[derive(Asn1, Debug)]
#[asn1(extensible)]
pub struct Reading<'a> {
    pub sequence: u64,
    #[asn1(string = visible, size(1..=32))]
    pub station: &'a str,
    #[asn1(size(0..=256), each(range(-4000..=12500)))]
    pub samples: &'a [i16],
    #[asn1(default = Status::Normal)]
    pub status: Status,
    #[asn1(size(0..=64))]
    pub digest: Option<&'a [u8]>,
}

#[derive(Asn1, Debug)]
pub enum Status {
    Normal,
    LowBattery,
}
