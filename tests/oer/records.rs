//! The root of a SEQUENCE (16) and of a SET (18).

use crate::assertions::*;
use asn1_zero::Asn1;

#[test]
fn mandatory_components_need_no_preamble() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Empty {}
    #[derive(Asn1, Debug, PartialEq)]
    struct Plain {
        number: u16,
        nothing: Empty,
        flag: bool,
    }

    assert_encoding(Empty {}, "");
    assert_encoding(Plain { number: 258, nothing: Empty {}, flag: true }, "0102 ff");
}

#[derive(Asn1, Debug, PartialEq)]
struct Mixed {
    first: Option<u8>,
    always: u8,
    #[asn1(default = 7)]
    level: u8,
    mark: Option<()>,
}

#[test]
fn each_optional_or_default_component_has_a_presence_bit() {
    assert_encoding(Mixed { first: None, always: 2, level: 7, mark: None }, "00 02");
    assert_encoding(Mixed { first: Some(1), always: 2, level: 7, mark: None }, "80 01 02");
    assert_encoding(Mixed { first: None, always: 2, level: 3, mark: None }, "40 02 03");
    assert_encoding(Mixed { first: None, always: 2, level: 7, mark: Some(()) }, "20 02");
    assert_refused::<Mixed>(Malformed, &["10 02", "01 02"]);
}

#[test]
fn a_sender_may_write_out_a_default() {
    assert_options(Mixed { first: None, always: 2, level: 7, mark: None }, "31.9", &["40 02 07"]);
}

/// A record of optional octets, with a constructor from the indexes of those present. Each holds its index.
macro_rules! optionals {
    ($name:ident [$($attributes:tt)*] $($field:ident)*) => {
        #[derive(Asn1, Debug, PartialEq)]
        #[asn1($($attributes)*)]
        struct $name {
            $($field: Option<u8>,)*
        }

        impl $name {
            fn with(present: &[u8]) -> Self {
                let mut values = (0..).map(|index| present.contains(&index).then_some(index));
                Self { $($field: values.next().flatten(),)* }
            }
        }
    };
}

#[test]
fn the_extension_bit_comes_first_and_counts_toward_the_preamble() {
    optionals!(Eight [] a b c d e f g h);
    optionals!(SevenAndMarker [extensible] a b c d e f g);
    optionals!(EightAndMarker [extensible] a b c d e f g h);

    assert_encoding(Eight::with(&[0, 7]), "81 00 07");
    assert_encoding(SevenAndMarker::with(&[0, 6]), "41 00 06");
    assert_encoding(EightAndMarker::with(&[0, 7]), "4080 00 07");
    assert_refused::<EightAndMarker>(Malformed, &["0040"]);
}

#[test]
fn a_record_may_have_over_32_and_over_64_components() {
    optionals!(Of33 [] a b c d e f g h i j k l m n o p q r s t u v w x y z aa ab ac ad ae af ag);
    optionals! {
        Of66 [set, extensible] a b c d e f g h i j k l m n o p q r s t u v w x y z aa ab ac ad ae af ag ah ai aj ak al am
        an ao ap aq ar at au av aw ax ay az ba bb bc bd be bf bg bh bi bj bk bl bm bn bo
    }

    assert_encoding(Of33::with(&[0, 31, 32]), "8000000180 00 1f 20");
    assert_encoding(Of66::with(&[0, 32, 62, 63, 65]), "40000000 40000001 a0 00 20 3e 3f 41");
}

#[test]
fn a_set_and_its_preamble_go_by_class_and_then_number() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(set)]
    struct Classes {
        #[asn1(tag(private 0))]
        private: Option<u8>,
        #[asn1(tag(200))]
        high: u8,
        #[asn1(tag(3))]
        low: Option<u8>,
        #[asn1(tag(application 9))]
        application: u8,
        universal: Option<u8>,
    }

    let all = Classes { private: Some(5), high: 4, low: Some(3), application: 2, universal: Some(1) };
    assert_encoding(Classes { private: None, low: None, ..all }, "80 01 02 04");
    assert_encoding(all, "e0 01 02 03 04 05");
}

#[test]
fn automatic_tags_leave_a_set_in_its_written_order() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(set)]
    struct Numbered {
        number: u8,
        flag: bool,
    }

    assert_encoding(Numbered { number: 1, flag: true }, "01 ff");
}

#[test]
fn an_untagged_choice_stands_at_its_smallest_root_tag_whatever_is_chosen() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Inner {
        #[asn1(tag(2))]
        Two(u8),
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    enum Outer {
        #[asn1(tag(9))]
        Nine(u8),
        Nested(Inner),
        #[asn1(extension, tag(0))]
        Zero(u8),
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(set)]
    struct Holder {
        #[asn1(tag(3))]
        three: u8,
        choice: Outer,
        #[asn1(tag(1))]
        one: u8,
    }

    assert_encoding(Holder { three: 3, choice: Outer::Nine(9), one: 1 }, "01 8909 03");
    assert_encoding(Holder { three: 3, choice: Outer::Zero(0), one: 1 }, "01 800100 03");
}

#[test]
fn the_additions_of_a_set_keep_their_written_order_after_the_root() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(set, extensible)]
    struct Growing {
        #[asn1(tag(4))]
        late: u8,
        #[asn1(tag(3))]
        early: u8,
        #[asn1(extension, tag(5))]
        first: Option<u8>,
        #[asn1(extension, tag(6))]
        second: Option<u8>,
        #[asn1(tag(0))]
        earliest: u8,
    }

    let value = Growing { late: 4, early: 3, first: Some(5), second: Some(6), earliest: 0 };
    assert_encoding(value, "80 00 03 04 0206c0 0105 0106");
}
