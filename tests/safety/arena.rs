//! The arena, through decoding.

use crate::heap::peak;
use crate::oracle::{from_slice, to_vec};
use crate::support::*;
use asn1_zero::{Arena, Asn1, ErrorKind, Real, der, jer};
use std::mem::MaybeUninit;

type Nested<'a> = &'a [&'a [&'a [u16]]];

fn nested(width: u16) -> Vec<Vec<Vec<u16>>> {
    (0..width).map(|a| (0..a).map(|b| (0..b).map(|c| a * 100 + b * 10 + c).collect()).collect()).collect()
}

#[test]
fn values_are_aligned_whatever_the_buffer() {
    #[derive(Asn1, Debug, PartialEq)]
    #[repr(align(256))]
    struct Page(bool);
    #[derive(Asn1, Debug, PartialEq)]
    struct Mixed<'a> {
        odd: &'a [bool],
        pages: &'a [Page],
        text: &'a str,
        reals: &'a [&'a [Real]],
        page: &'a Page,
    }
    let (pages, reals): (_, &[&[Real]]) = (&[Page(true), Page(false)], &[&[Real::ZERO], &[Real::MINUS_ZERO; 2]]);
    let value = Mixed { odd: &[true; 3], pages, text: "\n", reals, page: &Page(true) };
    let mut buffer = [MaybeUninit::uninit(); 2048];
    for rules in ALL_RULES {
        let wire = to_vec(rules, &value).unwrap();
        for skew in 0..=17 {
            let arena = if skew == 17 { Arena::new() } else { Arena::from_buffer(&mut buffer[skew..2000 + skew]) };
            let back: Mixed = from_slice(rules, &wire, &arena).unwrap();
            assert!(back.pages.as_ptr().is_aligned() && (&raw const *back.page).is_aligned());
            assert!(back.reals.as_ptr().is_aligned() && back.reals.iter().all(|reals| reals.as_ptr().is_aligned()));
            assert_eq!(back, value);
        }
    }
}

#[test]
fn zero_sized_values_and_empty_lists_take_no_room() {
    #[derive(Asn1, Clone, Copy, Debug, PartialEq)]
    #[repr(align(64))]
    struct Nothing;
    let arena = Arena::from_buffer(&mut []);
    for rules in ALL_RULES {
        let wire = to_vec(rules, &[Nothing; 300]).unwrap();
        let back: &[Nothing] = from_slice(rules, &wire, &arena).unwrap();
        assert!(back.len() == 300 && back.as_ptr().is_aligned());
        assert_eq!(from_slice(rules, &to_vec(rules, &Nothing).unwrap(), &arena), Ok(&Nothing));
        assert_eq!(from_slice::<&[u64]>(rules, &to_vec(rules, &[0u64; 0]).unwrap(), &arena), Ok(&[][..]));
    }
}

#[test]
fn nested_lists_waste_no_room() {
    #[repr(align(16))]
    struct Aligned([MaybeUninit<u8>; 512]);
    let (value, mut buffer) = (vec![vec![1u64, 2, 3], vec![], vec![4, 5]], Aligned([MaybeUninit::uninit(); _]));
    let needed = 3 * size_of::<&[u64]>() + 5 * 8;
    for rules in ALL_RULES {
        let wire = to_vec(rules, &value).unwrap();
        assert_eq!(from_slice::<&[&[u64]]>(rules, &wire, &Arena::from_buffer(&mut buffer.0[..needed])).unwrap(), value);
        let arena = Arena::from_buffer(&mut buffer.0[..needed - 1]);
        assert_eq!(from_slice::<&[&[u64]]>(rules, &wire, &arena).unwrap_err().kind(), ErrorKind::ArenaFull);
    }
}

#[test]
fn growth_in_the_middle_of_nested_lists_keeps_all_values() {
    for rules in ALL_RULES {
        let (arena, wires) = (Arena::new(), [3, 25, 9, 40].map(|width| to_vec(rules, &nested(width)).unwrap()));
        let values = wires.each_ref().map(|wire| from_slice::<Nested>(rules, wire, &arena).unwrap());
        assert!(values.into_iter().zip([3, 25, 9, 40]).all(|(value, width)| value == nested(width)), "{rules}");
    }
}

#[test]
fn growth_takes_memory_in_proportion() {
    let wire = jer::to_vec(&vec![[7u64; 3]; 20_000]).unwrap();
    let (len, octets) = peak(|| jer::from_slice_in::<&[&[u64]]>(&wire, &Arena::new()).unwrap().len());
    assert!(len == 20_000 && octets < 6 * len * (24 + size_of::<&[u64]>()), "{octets}");
}

#[test]
fn a_failure_half_way_harms_neither_earlier_nor_later_values() {
    let value = nested(6);
    for rules in ALL_RULES {
        let (wire, mut buffer) = (to_vec(rules, &value).unwrap(), [MaybeUninit::uninit(); 4096]);
        for at in 0..wire.len() {
            let mut broken = wire.clone();
            broken[at] ^= 0x80;
            for arena in [Arena::new(), Arena::from_buffer(&mut buffer)] {
                let earlier: Nested = from_slice(rules, &wire, &arena).unwrap();
                assert!(from_slice::<Nested>(rules, &wire[..at], &arena).is_err());
                _ = from_slice::<Nested>(rules, &broken, &arena);
                let later: Nested = from_slice(rules, &wire, &arena).unwrap();
                assert!(earlier == value && later == value, "{rules} at {at}");
            }
        }
    }
}

#[test]
fn a_reset_frees_a_buffer_even_after_a_failure() {
    let mut buffer = [MaybeUninit::uninit(); 4];
    let mut arena = Arena::from_buffer(&mut buffer);
    for _ in 0..3 {
        assert_eq!(jer::from_str_in::<&[bool]>("[true,false,true]", &arena), Ok(&[true, false, true][..]));
        assert_eq!(jer::from_str_in::<&[bool]>("[true,true]", &arena).unwrap_err().kind(), ErrorKind::ArenaFull);
        arena.reset();
    }
}

#[test]
fn a_heap_arena_allocates_on_first_use_and_keeps_its_memory() {
    let (mut arena, octets) = peak(Arena::new);
    assert_eq!((octets, peak(|| der::from_slice_in::<&str>(b"\x0c\x01a", &arena)).1), (0, 0));
    let (value, wire) = (nested(30), der::to_vec(&nested(30)).unwrap());
    for round in 0..4 {
        let (is_equal, octets) = peak(|| der::from_slice_in::<Nested>(&wire, &arena).unwrap() == value);
        assert!(is_equal && (octets > 0) == (round == 0), "{octets} in round {round}");
        arena.reset();
    }
}

#[test]
fn an_arena_can_move_to_another_thread() {
    let mut arena = Arena::new();
    assert_eq!(jer::from_str_in(r#""\n""#, &arena), Ok("\n"));
    let moved = std::thread::spawn(move || {
        arena.reset();
        jer::from_str_in(r#""\t""#, &arena) == Ok("\t")
    });
    assert!(moved.join().unwrap());
}
