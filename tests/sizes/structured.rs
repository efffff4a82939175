//! Types with components. Lengths are given for OER, DER, CER and JER.

use crate::assert_exact;
use asn1_zero::{Asn1, Containing, ContainingBits, Raw, Unknown, coer, der, jer};

#[derive(Asn1, Clone, Copy)]
struct Point {
    x: i8,
    y: Option<i8>,
}

/// `{"x":-128,"y":-128}`.
const POINT: Point = Point { x: -128, y: Some(-128) };

#[test]
fn a_constant_sizes_a_buffer() {
    let mut buffer = [0; coer::max_encoded_len::<Point>()];
    assert_eq!(coer::to_slice(&POINT, &mut buffer), Ok(&[0x80, 0x80, 0x80][..]));
    assert_exact(&[POINT], [3, 8, 10, 19]);
}

#[test]
fn additions_have_a_bitmap_and_lengths() {
    #[derive(Asn1)]
    #[asn1(extensible)]
    struct Grown {
        a: bool,
        #[asn1(extension)]
        b: Option<[u8; 128]>,
        #[asn1(extension(group = 2), required)]
        c: Option<bool>,
        #[asn1(extension(group = 2))]
        d: Option<bool>,
    }
    let full = Grown { a: false, b: Some([0; 128]), c: Some(false), d: Some(false) };
    assert_exact(&[full], [1 + 1 + 3 + 130 + 4, 3 + 9 + 131, 4 + 9 + 131, 1 + 3 * 10 + 5 + 258]);
}

#[test]
fn a_list_has_the_constraints_of_each() {
    #[derive(Asn1)]
    struct Grid(#[asn1(size(0..=256), each(size(2), each(range(0..=9))))] Vec<Vec<u32>>);
    assert_exact(&[Grid(vec![vec![9; 2]; 256])], [3 + 256 * 4, 4 + 256 * 8, 4 + 256 * 10, 1 + 256 * 6]);

    #[derive(Asn1)]
    struct Nothing(#[asn1(size(0))] Vec<String>);
    assert_exact(&[Nothing(Vec::new())], [2, 2, 4, 2]);
}

#[test]
fn a_choice_takes_its_longest_alternative() {
    #[derive(Asn1)]
    enum Inner {
        #[asn1(tag(200))]
        Far(u16),
    }
    #[derive(Asn1)]
    #[asn1(extensible)]
    enum Outer {
        Inner(Inner),
        #[asn1(tag(1), extension)]
        At(Point),
    }
    assert_exact(&[Outer::Inner(Inner::Far(u16::MAX)), Outer::At(POINT)], [3 + 3 + 2, 8, 10, 26]);
}

#[test]
fn an_open_type_takes_its_longest_row() {
    #[derive(Asn1)]
    #[asn1(open)]
    enum Body {
        #[asn1(id = 1)]
        Ping,
        #[asn1(id = 2)]
        Move(Point),
    }
    #[derive(Asn1)]
    struct Frame {
        #[asn1(range(1..=2))]
        id: u8,
        #[asn1(defined_by = id)]
        body: Body,
    }
    assert_exact(&[Frame { id: 1, body: Body::Ping }, Frame { id: 2, body: Body::Move(POINT) }], [5, 15, 21, 35]);
}

#[test]
fn contents_are_measured_in_their_own_rules() {
    assert_exact(&[Containing::<Point>::new(POINT)], [4, 10, 12, 34]);
    assert_exact(&[ContainingBits::<Point>::new(POINT)], [5, 11, 13, 34]);
    assert_exact(&[Containing::<Point, der::Codec>::new(POINT)], [9, 10, 10, 18]);
    assert_exact(&[Containing::<Point, jer::Codec>::new(POINT)], [20, 21, 21, 40]);

    #[derive(Asn1)]
    struct Capped(#[asn1(size(0..=10))] Containing<String, der::Codec>);
    assert_exact(&[Capped("12345678".to_owned().into())], [11, 12, 12, 22]);
}

#[test]
fn jer_instructions_change_the_length() {
    #[derive(Asn1)]
    struct Entry {
        #[asn1(string = numeric, size(2))]
        key: String,
        value: bool,
    }
    #[derive(Asn1)]
    struct Map(#[asn1(set_of, jer(object))] [Entry; 2]);
    #[derive(Asn1)]
    #[asn1(jer(array))]
    struct Row {
        level: Option<u8>,
    }
    #[derive(Asn1)]
    #[asn1(jer(unwrapped))]
    enum Either {
        Number(u8),
        Truth(bool),
    }
    assert_eq!(jer::max_encoded_len::<Map>(), r#"{"12":false,"13":false}"#.len());
    assert_eq!(jer::max_encoded_len::<Row>(), "[null]".len());
    assert_eq!(jer::max_encoded_len::<Either>(), "false".len());
}

#[test]
fn canonical_rules_bound_a_raw_value() {
    assert_eq!((coer::max_encoded_len::<Raw<Point>>(), der::max_encoded_len::<Raw<Point>>()), (3, 8));
}

#[test]
fn an_unknown_item_is_a_number_of_64_bits_in_the_binary_rules() {
    #[derive(Asn1)]
    #[asn1(extensible)]
    enum Mode<'a> {
        On,
        #[asn1(unknown)]
        Other(Unknown<'a>),
    }
    assert_eq!((coer::max_encoded_len::<Mode>(), der::max_encoded_len::<Mode>()), (9, 10));
}
