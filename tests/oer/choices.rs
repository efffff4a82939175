//! CHOICE (20) and its tags (8.7).

use crate::assertions::*;
use asn1_zero::{Asn1, Unknown};

#[derive(Asn1, Debug, PartialEq)]
enum Tags {
    Universal(bool),
    #[asn1(tag(application 1))]
    Application,
    #[asn1(tag(private 62))]
    Private,
    #[asn1(tag(63))]
    FirstLong,
    #[asn1(tag(127))]
    LastOfTwo,
    #[asn1(tag(128))]
    FirstOfThree,
    #[asn1(tag(16384))]
    FirstOfFour,
    #[asn1(tag(1073741823))]
    Greatest,
    #[asn1(tag(5, explicit), tag(application 6))]
    Stacked(u8),
}

#[test]
fn a_tag_has_its_class_in_two_bits_and_is_long_from_63() {
    assert_encoding(Tags::Universal(true), "01 ff");
    assert_encoding(Tags::Application, "41");
    assert_encoding(Tags::Private, "fe");
    assert_encoding(Tags::FirstLong, "bf 3f");
    assert_encoding(Tags::LastOfTwo, "bf 7f");
    assert_encoding(Tags::FirstOfThree, "bf 8100");
    assert_encoding(Tags::FirstOfFour, "bf 818000");
    assert_encoding(Tags::Greatest, "bf 83ffffff7f");
}

#[test]
fn a_tag_has_one_spelling() {
    assert_refused::<Tags>(Malformed, &["ff 3e", "bf 803f", "bf 00"]);
    assert_refused::<Tags>(Overflow, &["bf 8480808000"]);
    assert_refused::<Tags>(UnknownVariant, &["81", "bf 40"]);
}

#[test]
fn only_the_outermost_tag_of_an_alternative_is_written() {
    assert_encoding(Tags::Stacked(7), "85 07");
}

#[derive(Asn1, Debug, PartialEq)]
enum Middle {
    Nested(Tags),
    #[asn1(tag(0))]
    Tagged(Tags),
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = implicit)]
enum Outer {
    Nested(Middle),
    Number(u8),
}

#[test]
fn an_untagged_choice_repeats_the_tag_at_each_level() {
    assert_encoding(Outer::Number(7), "02 07");
    assert_encoding(Outer::Nested(Middle::Nested(Tags::Stacked(7))), "85 85 85 07");
    assert_encoding(Outer::Nested(Middle::Nested(Tags::FirstOfThree)), "bf8100 bf8100 bf8100");
    assert_encoding(Outer::Nested(Middle::Tagged(Tags::Application)), "80 80 41");
    assert_refused::<Outer>(Malformed, &["41 fe fe", "41 41 fe"]);
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(extensible)]
enum Growing {
    Root(u8),
    #[asn1(extension)]
    Added(u16),
    #[asn1(extension(group = 2))]
    Empty,
    #[asn1(extension(group = 2))]
    Long(Vec<u8>),
}

#[test]
fn an_added_alternative_is_an_open_type() {
    assert_encoding(Growing::Root(1), "80 01");
    assert_encoding(Growing::Added(1), "81 02 0001");
    assert_encoding(Growing::Empty, "82 00");
    assert_encoding(Growing::Long(vec![7; 127]), &format!("83 8180 7f {}", "07".repeat(127)));
    assert_options(Growing::Added(1), "31.2", &["81 8102 0001"]);
    assert_refused::<Growing>(Malformed, &["81 01 00", "81 03 000100"]);
    assert_refused::<Growing>(UnknownVariant, &["84 00"]);
}

#[test]
fn an_added_untagged_choice_repeats_its_tag_inside_the_open_type() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    enum Late {
        #[asn1(tag(0))]
        Root,
        #[asn1(extension)]
        Nested(Tags),
    }

    assert_encoding(Late::Nested(Tags::Stacked(7)), "85 02 85 07");
    assert_encoding(Late::Nested(Tags::FirstOfThree), "bf8100 03 bf8100");
}

#[test]
fn a_relay_keeps_an_unknown_alternative() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    enum Older<'a> {
        Root(u8),
        #[asn1(unknown)]
        Other(Unknown<'a>),
    }
    #[derive(Asn1, Debug, PartialEq)]
    enum Around<'a> {
        Nested(Older<'a>),
        #[asn1(tag(application 0))]
        Own,
    }

    for (tag, rest) in [("81", "02 0001"), ("82", "00"), ("bf8100", "01 07")] {
        let encoding = format!("{tag} {rest}");
        let kept: Older = decode(Coer, &hex(&encoding)).unwrap();
        assert!(matches!(kept, Older::Other(other) if other.as_bytes() == hex(&encoding)));
        assert_writes(Coer, &kept, &encoding);
        assert_encoding(Around::Nested(kept), &format!("{tag} {encoding}"));
    }
}
