//! Inline storage bounds what no constraint does. Lengths are given for OER, DER, CER and JER.

use crate::{assert_exact, assert_within, bounds};
use asn1_zero::{Asn1, der, generic};
use heapless::{String, Vec};

#[test]
fn a_list_is_bounded_by_its_capacity() {
    #[derive(Asn1)]
    struct Flags(#[asn1(size(0..=1, ...))] Vec<bool, 3>);
    assert_exact(&[Flags(Vec::from([false; 3]))], [5, 11, 13, 19]);
    assert_exact(&[Vec::<u8, 200>::from([0; 200])], [202, 203, 203, 402]);
}

#[test]
fn the_capacity_of_a_string_counts_octets() {
    assert_exact(&[String::<4>::try_from("\0\0\0\0").unwrap()], [5, 6, 6, 26]);
}

#[test]
fn value_types_are_bounded_by_their_storage() {
    let oid: generic::Oid<Vec<u8, 3>> = der::from_slice(&[6, 3, 127, 127, 127]).unwrap();
    assert_exact(&[oid], [4, 5, 5, r#""2.47.127.127""#.len()]);
    assert_exact(&[generic::BitString::from_bytes([0xff; 2])], [4, 5, 5, 28]);

    let mut wire = [0; 34];
    wire[..3].copy_from_slice(&[2, 32, 0x80]);
    assert_within(&[der::from_slice::<generic::Integer<Vec<u8, 32>>>(&wire).unwrap()]);
    assert_eq!(bounds::<generic::Integer<Vec<u8, 32>>>()[..3], [33, 33, 34]);
}
