//! SEQUENCE OF (17) and SET OF (19, 31.8).

use crate::assertions::*;
use asn1_zero::{Asn1, BitString, Date, Duration, Real};

#[derive(Asn1, Debug, PartialEq)]
struct Bag<T>(#[asn1(set_of)] Vec<T>);

#[test]
fn a_list_starts_with_its_count_as_a_variable_size_number() {
    for (count, quantity) in [(0, "01 00"), (1, "01 01"), (128, "01 80"), (255, "01 ff"), (256, "02 0100")] {
        assert_encoding(vec![true; count], &format!("{quantity} {}", "ff".repeat(count)));
    }
    assert_encoding([1u16, 2], "0102 0001 0002");
    assert_encoding(vec![vec![true], vec![]], "0102 0101ff 0100");
    assert_refused::<Vec<bool>>(Malformed, &["00"]);
}

#[test]
fn a_sender_may_pad_a_count() {
    assert_options(vec![true], "31.7", &["02 0001 ff", "09 000000000000000001 ff"]);
    assert_options(vec![true], "31.2", &["8101 01 ff"]);
}

#[test]
fn elements_may_take_no_octets() {
    assert_encoding(vec![(); 65536], "03 010000");
    assert_encoding(Bag(vec![(); 3]), "01 03");
}

#[test]
fn elements_take_constraints_in_place() {
    named! {
        Numbers(Vec<u8>) [sequence_of, each(range(..))]
        Rows(Vec<Vec<u32>>) [each(size(1), each(range(0..=9)))]
    }

    assert_encoding(Numbers(vec![1, 200]), "0102 0101 0200c8");
    assert_encoding(Rows(vec![vec![9]]), "0101 0101 09");
    assert_refused::<Rows>(Constraint, &["0101 0101 0a", "0101 0100"]);
}

#[test]
fn only_coer_sorts_a_set_of_and_it_goes_by_octets() {
    let value = Bag(vec![-1i8, 1, 0, 1]);
    assert_writes(Coer, &value, "0104 00 01 01 ff");
    assert_writes(Oer, &value, "0104 ff 01 00 01");
    assert_options(value, "31.8", &["0104 ff 01 00 01"]);
    assert_encoding(Bag(vec!["b", "aa"]), "0102 0162 026161");
}

#[test]
fn a_large_set_of_is_sorted_in_a_buffer_of_its_exact_size() {
    let mut numbers = scattered();
    let mut next = |bound| numbers.next().unwrap() % bound;
    let elements: Vec<Vec<u8>> = (0..1500)
        .map(|index| (0..next(if index % 50 == 0 { 256 } else { 6 })).map(|_| next(3) as u8).collect())
        .collect();
    let length = |len: usize| if len < 128 { vec![len as u8] } else { vec![0x81, len as u8] };
    let mut encodings: Vec<_> = elements.iter().map(|octets| [length(octets.len()), octets.clone()].concat()).collect();
    encodings.sort();
    let expected = [hex("02 05dc"), encodings.concat()].concat();

    let mut buffer = vec![0; expected.len()];
    assert!(asn1_zero::coer::to_slice(&Bag(elements), &mut buffer) == Ok(&expected));
    assert_eq!(decode::<Bag<Vec<u8>>>(Coer, &expected).map(|bag| bag.0.len()), Ok(1500));
}

#[test]
fn sorting_finds_the_end_of_every_kind_of_element() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Item {
        Far = 300,
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    enum Element {
        Number(#[asn1(range(..))] i32),
        Item(Item),
        Single(f32),
        Exact(Real),
        Bits(#[asn1(size(9))] BitString<'static>),
        Text(#[asn1(string = bmp, size(1))] &'static str),
        Day(Date),
        Span(Duration),
        Inner(Bag<bool>),
        Record(Record),
        #[asn1(extension)]
        Added(u8),
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    struct Record {
        absent: Option<u8>,
        present: Option<u16>,
        #[asn1(extension)]
        added: Option<u8>,
    }

    let descending = Bag(vec![
        Element::Added(1),
        Element::Record(Record { absent: None, present: Some(1), added: Some(2) }),
        Element::Inner(Bag(vec![true, false])),
        Element::Span("PT1.5S".parse().unwrap()),
        Element::Day(Date::new(2024, 2, 29).unwrap()),
        Element::Text("a"),
        Element::Bits(BitString::new(&[0xff, 0x80], 9).unwrap()),
        Element::Exact(Real::binary(1, 0)),
        Element::Single(1.0),
        Element::Item(Item::Far),
        Element::Number(256),
    ]);
    let ascending = "010b 80020100 8182012c 823f800000 8303800001 84ff80 850061 860207e8021d 8703010101010105
                     88010200ff 89a000010207800102 8a0101";
    assert_writes(Coer, &descending, ascending);
}
