//! The calls that do use the heap take little of it, and take it once.

use crate::counting::{measure, without_heap};
use crate::personnel::{JOHN_SMITH, PersonnelRecord};
use crate::support::*;
use asn1_zero::{Arena, Asn1, Rules};
use std::io::{self, Write};

#[test]
fn a_new_arena_allocates_on_first_use() {
    let arena = without_heap(Der, Arena::new);
    assert_eq!(without_heap(Der, || asn1_zero::der::from_slice_in(b"\x0c\x02hi", &arena)), Ok("hi"));
}

#[test]
fn an_arena_keeps_its_memory_over_a_reset() {
    let staff: Vec<_> = (0..200).map(|_| JOHN_SMITH).collect();
    for rules in ALL_RULES {
        let (wire, mut arena) = (encode(rules, &staff).unwrap(), Arena::new());
        let read = |arena: &mut Arena| {
            let back: &[PersonnelRecord] = in_module!(rules, module => module::from_slice_in(&wire, arena)).unwrap();
            assert!(back == staff);
            arena.reset();
        };
        assert_ne!(measure(|| read(&mut arena)).1.allocations, 0);
        without_heap(rules, || (0..3).for_each(|_| read(&mut arena)));
    }
}

#[test]
fn a_stream_of_records_takes_no_more_than_its_start() {
    for rules in ALL_RULES {
        let (stream, mut arena) = (encode(rules, &JOHN_SMITH).unwrap().repeat(2000), Arena::new());
        let (count, usage) = measure(|| {
            in_module!(rules, module => {
                let (mut records, mut count) = (module::Records::new(&stream[..]), 0);
                while records.read_in::<PersonnelRecord>(&arena).unwrap().is_some() {
                    arena.reset();
                    count += 1;
                }
                count
            })
        });
        assert_eq!(count, 2000);
        assert!(usage.octets < 96 << 10, "{usage:?} in {rules}");
    }
}

/// Takes only the octets that it expects.
struct Expecting<'a>(&'a [u8]);

impl Write for Expecting<'_> {
    fn write(&mut self, octets: &[u8]) -> io::Result<usize> {
        self.0 = self.0.strip_prefix(octets).ok_or(io::ErrorKind::InvalidData)?;
        Ok(octets.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[track_caller]
fn assert_streams(rules: Rules, value: &impl Asn1, expected: &[&[u8]]) {
    let expected = expected.concat();
    let mut writer = Expecting(&expected);
    let (outcome, usage) = measure(|| in_module!(rules, module => module::to_writer(&mut writer, value)));
    assert_eq!((outcome, writer.0.len()), (Ok(()), 0));
    assert!(usage.octets <= 64 << 10, "{usage:?} for {} octets of {rules}", expected.len());
}

#[test]
fn cer_and_jer_stream_a_long_list() {
    let list = vec![0x1234u16; 200_000];
    assert_streams(Cer, &list, &[&[0x30, 0x80], &[0x02, 2, 0x12, 0x34].repeat(200_000), &[0, 0]]);
    assert_streams(Jer, &list, &[b"[", &b"4660,".repeat(199_999), b"4660]"]);
}

#[test]
fn cer_and_jer_stream_a_huge_octet_string() {
    #[derive(Asn1)]
    struct File {
        contents: Vec<u8>,
    }
    let file = File { contents: vec![0x5a; 2_000_001] };
    let segment = [&[0x04, 0x82, 0x03, 0xe8][..], &[0x5a; 1000]].concat();
    assert_streams(Cer, &file, &[&[0x30, 0x80, 0xa0, 0x80], &segment.repeat(2000), &[0x04, 1, 0x5a, 0, 0, 0, 0]]);
    assert_streams(Jer, &file, &[br#"{"contents":""#, &b"5A".repeat(2_000_001), br#""}"#]);
}
