//! SET (8.11, 9.3, 10.3) and SET OF (8.12, 11.6).

use crate::assertions::*;
use asn1_zero::{Asn1, cer, der};

#[derive(Asn1, Debug, PartialEq)]
#[asn1(set)]
struct Classes {
    #[asn1(tag(private 0))]
    private: Option<()>,
    #[asn1(tag(3))]
    primitive: (),
    #[asn1(tag(2))]
    constructed: Vec<()>,
    universal: Option<()>,
}

const CLASSES: Classes = Classes { private: Some(()), primitive: (), constructed: vec![], universal: Some(()) };

#[test]
fn a_set_goes_by_class_and_number_whatever_the_constructed_bit() {
    assert_encodings(CLASSES, "3108 0500 a200 8300 c000", "3180 0500 a2800000 8300 c000 0000");
}

#[test]
fn a_sender_may_write_a_set_in_any_order() {
    let parts = ["0500", "a200", "8300", "c000"];
    for order in (0..256usize).map(|code| [0, 2, 4, 6].map(|shift| code >> shift & 3)) {
        if (0..4).all(|part| order.contains(&part)) && !order.is_sorted() {
            let der = order.map(|part| parts[part]).concat();
            assert_options(&CLASSES, &[Der], "10.3", &[&format!("3108 {der}")]);
            assert_options(&CLASSES, &[Cer], "9.3", &[&format!("3180 {} 0000", der.replace("a200", "a2800000"))]);
        }
    }
}

#[test]
fn a_set_has_each_mandatory_component_once_and_no_others() {
    assert_refused::<Classes>(MissingComponent, &["3102 8300", "3104 a200 c000"]);
    assert_refused::<Classes>(DuplicateComponent, &["3106 a200 8300 8300", "3106 8300 a200 8300"]);
    assert_refused::<Classes>(UnknownComponent, &["3106 a200 8300 8400"]);
}

#[test]
fn an_untagged_choice_stands_at_its_own_tag_in_der_and_at_its_smallest_in_cer() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Inner {
        #[asn1(tag(5))]
        Five,
        #[asn1(tag(0))]
        Zero(()),
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tags = implicit)]
    enum Outer {
        Nested(Inner),
        #[asn1(tag(7))]
        Seven,
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(set)]
    struct Holder {
        #[asn1(tag(6))]
        six: (),
        choice: Outer,
        #[asn1(tag(3))]
        three: (),
    }

    let holder = |choice| Holder { six: (), choice, three: () };
    assert_encodings(holder(Outer::Nested(Inner::Zero(()))), "3106 8000 8300 8600", "3180 8000 8300 8600 0000");
    assert_encodings(holder(Outer::Nested(Inner::Five)), "3106 8300 8500 8600", "3180 8500 8300 8600 0000");
    assert_encodings(holder(Outer::Seven), "3106 8300 8600 8700", "3180 8700 8300 8600 0000");
    assert_options(&holder(Outer::Seven), &[Der], "10.3", &["3106 8700 8300 8600"]);
    assert_options(&holder(Outer::Seven), &[Cer], "9.3", &["3180 8300 8600 8700 0000"]);
    assert_refused::<Holder>(DuplicateComponent, &["3108 8000 8300 8600 8700"]);
}

#[derive(Asn1, Debug, PartialEq)]
struct Bag<T>(#[asn1(set_of)] Vec<T>);

#[test]
fn cer_and_der_sort_a_set_of_by_octets_and_keep_duplicates() {
    let value = Bag(vec![256i16, -1, 1, 1]);
    assert_writes(Der, &value, "310d 020101 020101 0201ff 02020100");
    assert_writes(Cer, &value, "3180 020101 020101 0201ff 02020100 0000");
    assert_writes(Ber, &value, "310d 02020100 0201ff 020101 020101");
    assert_options(&value, &[Der], "11.6", &["310d 02020100 0201ff 020101 020101"]);
    assert_options(&value, &[Cer], "11.6", &["3180 02020100 0201ff 020101 020101 0000"]);
}

#[test]
fn each_of_cer_and_der_sorts_by_its_own_octets() {
    let value = Bag(vec![vec![true], vec![false, false]]);
    assert_writes(Der, &value, "310d 30030101ff 3006010100010100");
    assert_writes(Cer, &value, "3180 30800101000101000000 30800101ff0000 0000");
}

#[test]
fn a_large_set_of_is_sorted_in_a_buffer_of_its_exact_size_and_in_a_stream() {
    let mut numbers = scattered();
    let mut next = |bound| numbers.next().unwrap() % bound;
    let elements: Vec<Vec<u8>> = (0..1500)
        .map(|index| (0..next(if index % 50 == 0 { 256 } else { 6 })).map(|_| next(3) as u8).collect())
        .collect();
    let header = |len: usize| if len < 128 { vec![4, len as u8] } else { vec![4, 0x81, len as u8] };
    let mut encodings: Vec<_> = elements.iter().map(|octets| [header(octets.len()), octets.clone()].concat()).collect();
    encodings.sort();
    let (value, contents) = (Bag(elements), encodings.concat());

    let expected = [&[0x31, 0x82], &(contents.len() as u16).to_be_bytes(), &contents[..]].concat();
    assert!(der::to_slice(&value, &mut vec![0; expected.len()]) == Ok(&expected));
    let mut streamed = Vec::new();
    cer::to_writer(&mut streamed, &value).unwrap();
    assert!(streamed == [&[0x31, 0x80], &contents[..], &[0, 0]].concat());
}
