//! One schema over borrowed, inline and owned storage.

use crate::assertions::*;
use asn1_zero::{Arena, Asn1, BitString, Oid, OwnedBitString, OwnedOid, ber, generic, jer, oid};
use std::borrow::Cow;
use std::mem::MaybeUninit;

#[derive(Asn1, Debug, PartialEq)]
pub struct Record<Text, Octets, List, Id> {
    #[asn1(string = ia5, size(0..=4))]
    pub text: Text,
    #[asn1(size(2))]
    pub octets: Octets,
    #[asn1(size(2))]
    pub list: List,
    pub id: Id,
}

/// The value is `"ab"`, `0102`, `[true, false]` and `1.2.3`.
#[track_caller]
pub fn assert_is_the_record<T: asn1_zero::Decode<'static> + PartialEq + std::fmt::Debug>(value: T) {
    assert_accepts(&value, Ber, &[SEGMENTED]);
    assert_accepts(&value, Jer, &[r#"{"text":"\u0061b","octets":"0102","list":[true,false],"id":"1.2.3"}"#]);
    let jer = r#"{"text":"ab","octets":"0102","list":[true,false],"id":"1.2.3"}"#;
    assert_everywhere(value, "026162 0102 0102ff00 022a03", WHOLE, jer);
}

const WHOLE: &str = "3014 80026162 81020102 a2060101ff010100 83022a03";
const SEGMENTED: &str = "301c a006040161040162 a106040101040102 a2060101ff010100 83022a03";
const ID: Oid = oid!("1.2.3");

type Borrowed<'a> = Record<&'a str, &'a [u8], &'a [bool], Oid<'a>>;

#[test]
fn borrowed_storage() {
    assert_is_the_record(Borrowed { text: "ab", octets: &[1, 2], list: &[true, false], id: ID });
    assert_is_the_record(Record { text: Cow::from("ab"), octets: &[1u8, 2], list: &[true, false], id: &ID });
}

#[test]
fn inline_storage() {
    let id: generic::Oid<[u8; 2]> = ID.to_storage().unwrap();
    assert_is_the_record(Record { text: "ab", octets: [1u8, 2], list: [true, false], id });
    assert_eq!(ID.to_storage::<[u8; 3]>(), None);
}

#[test]
fn owned_storage() {
    let id: OwnedOid = ID.into_owned();
    assert_is_the_record(Record { text: String::from("ab"), octets: vec![1u8, 2], list: vec![true, false], id });
    let (text, octets, list): (Box<str>, Box<[u8]>, Box<[bool]>) = ("ab".into(), [1, 2].into(), [true, false].into());
    assert_is_the_record(Record { text, octets, list, id: Box::new(ID.into_owned()) });
}

#[test]
fn strings_are_borrowed_from_the_input_when_they_stand_there_whole() {
    let (whole, segmented, arena) = (hex(WHOLE), hex(SEGMENTED), Arena::new());
    let record: Borrowed = ber::from_slice_in(&whole, &arena).unwrap();
    assert!(std::ptr::eq(record.text.as_bytes(), &whole[4..6]) && std::ptr::eq(record.octets, &whole[8..10]));
    let record: Borrowed = ber::from_slice_in(&segmented, &arena).unwrap();
    assert!(!segmented.as_ptr_range().contains(&record.text.as_ptr()));
}

#[test]
fn an_arena_on_the_stack_serves_until_it_is_full() {
    let read = |room: usize| {
        let mut buffer = vec![MaybeUninit::uninit(); room];
        let arena = Arena::from_buffer(&mut buffer);
        ber::from_slice_in::<Borrowed>(&hex(SEGMENTED), &arena)
            .map(|record| record.text.len())
            .map_err(|error| error.kind())
    };
    assert_eq!((read(64), read(3)), (Ok(2), Err(ArenaFull)));
}

#[test]
fn a_bit_string_is_the_same_over_any_storage() {
    named!(Inline(generic::BitString<[u8; 2]>) [size(9..=16)]);

    let bits = BitString::new(&[0xa5, 0x80], 9).unwrap();
    let (oer, der, json) = ("03 07 a580", "0303 07 a580", r#"{"value":"A580","length":9}"#);
    assert_everywhere(bits, oer, der, json);
    assert_everywhere(Inline(bits.to_storage().unwrap()), oer, der, json);
    assert_eq!(jer::from_str::<OwnedBitString>(json).unwrap(), bits);
}
