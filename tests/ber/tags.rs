//! Identifier octets (8.1.2), CHOICE (8.13) and tagged types (8.14).

use crate::assertions::*;
use asn1_zero::{Any, Asn1};

#[derive(Asn1, Debug, PartialEq)]
enum Tags {
    Universal,
    #[asn1(tag(application 1))]
    Application,
    #[asn1(tag(private 30))]
    Private,
    #[asn1(tag(31))]
    FirstLong,
    #[asn1(tag(127))]
    LastOfTwo(bool),
    #[asn1(tag(128))]
    FirstOfThree(u16),
    #[asn1(tag(1073741823))]
    Greatest(Vec<()>),
}

#[test]
fn a_tag_has_its_class_in_two_bits_and_is_long_from_31() {
    assert_primitive(Tags::Universal, "05 00");
    assert_primitive(Tags::Application, "41 00");
    assert_primitive(Tags::Private, "de 00");
    assert_primitive(Tags::FirstLong, "9f1f 00");
    assert_primitive(Tags::LastOfTwo(true), "9f7f 01 ff");
    assert_primitive(Tags::FirstOfThree(256), "9f8100 02 0100");
    assert_encodings(Tags::Greatest(vec![]), "bf83ffffff7f 00", "bf83ffffff7f 80 0000");
}

#[test]
fn a_tag_has_one_spelling() {
    assert_refused::<Tags>(Malformed, &["df1e 00", "9f801f 00", "1f05 00"]);
    assert_refused::<Tags>(Overflow, &["9f8480808000 00"]);
    assert_refused::<Tags>(UnknownVariant, &["81 00"]);
}

#[test]
fn the_type_decides_between_primitive_and_constructed() {
    assert_refused::<bool>(Malformed, &["2103 0101ff"]);
    assert_refused::<u8>(Malformed, &["2203 020101"]);
    assert_refused::<Vec<()>>(Malformed, &["1000"]);
    assert_fails::<bool>(Der, "020101", Mismatch, "expected the tag [UNIVERSAL 1], found [UNIVERSAL 2]");
}

#[test]
fn an_implicit_tag_replaces_the_outermost_and_an_explicit_one_wraps() {
    named! {
        Type1(String) [string = visible]
        Type2(Type1) [tag(application 3, implicit)]
        Type3(Type2) [tag(2, explicit)]
        Type4(Type3) [tag(application 7, implicit)]
        Type5(Type2) [tag(2, implicit)]
    }

    let jones = || Type2(Type1("Jones".into()));
    assert_primitive(jones().0, "1a05 4a6f6e6573");
    assert_primitive(jones(), "4305 4a6f6e6573");
    assert_encodings(Type3(jones()), "a207 4305 4a6f6e6573", "a280 4305 4a6f6e6573 0000");
    assert_encodings(Type4(Type3(jones())), "6707 4305 4a6f6e6573", "6780 4305 4a6f6e6573 0000");
    assert_primitive(Type5(jones()), "8205 4a6f6e6573");
}

#[test]
fn tags_stack_outermost_first_and_eight_deep() {
    named! {
        Mixed(bool) [tag(1, implicit), tag(2, explicit), tag(3, implicit), tag(4, implicit)]
        Deep(()) [tags = explicit, tag(1), tag(2), tag(3), tag(4), tag(5), tag(6), tag(7)]
    }

    assert_encodings(Mixed(true), "a103 8301ff", "a180 8301ff 0000");
    let cer = format!("a180 a280 a380 a480 a580 a680 a780 0500 {}", "0000".repeat(7));
    assert_encodings(Deep(()), "a10e a20c a30a a408 a506 a604 a702 0500", &cer);
}

#[test]
fn an_explicit_tag_is_constructed_and_holds_exactly_one_encoding() {
    named!(Boxed(bool)[tag(0, explicit)]);

    assert_refused::<Boxed>(Malformed, &["8003 0101ff", "a000"]);
    assert_refused::<Boxed>(UnknownComponent, &["a005 0101ff 0500", "a080 0101ff 0500 0000"]);
}

#[derive(Asn1, Debug, PartialEq)]
enum Either {
    Left(bool),
    Right(u8),
}

#[test]
fn the_default_mode_is_the_types_but_a_choice_or_open_type_is_always_wrapped() {
    macro_rules! record {
        ($name:ident, $mode:ident) => {
            #[derive(Asn1, Debug, PartialEq)]
            #[asn1(tags = $mode)]
            struct $name<'a> {
                #[asn1(tag(0))]
                flag: bool,
                #[asn1(tag(1))]
                choice: Either,
                #[asn1(tag(2))]
                open: Any<'a>,
                plain: u8,
            }
        };
    }
    record!(Explicit, explicit);
    record!(Implicit, implicit);
    record!(Automatic, automatic);

    let open = Any::new(Der, &[5, 0]).unwrap();
    assert_encodings(
        Explicit { flag: true, choice: Either::Right(1), open, plain: 2 },
        "3011 a0030101ff a103810101 a2020500 020102",
        "3080 a0800101ff0000 a1808101010000 a28005000000 020102 0000",
    );
    let (der, cer) = ("300f 8001ff a103810101 a2020500 020102", "3080 8001ff a1808101010000 a28005000000 020102 0000");
    assert_encodings(Implicit { flag: true, choice: Either::Right(1), open, plain: 2 }, der, cer);
    assert_encodings(Automatic { flag: true, choice: Either::Right(1), open, plain: 2 }, der, cer);
}

#[test]
fn automatic_tags_replace_those_of_named_types_and_wrap_only_an_untagged_choice() {
    named!(TaggedEither(Either) [tag(application 9)]);
    #[derive(Asn1, Debug, PartialEq)]
    struct Numbered {
        list: Vec<()>,
        bare: Either,
        tagged: TaggedEither,
    }

    assert_encodings(
        Numbered { list: vec![], bare: Either::Left(true), tagged: TaggedEither(Either::Right(1)) },
        "300c a000 a1038001ff a203810101",
        "3080 a0800000 a1808001ff0000 a2808101010000 0000",
    );
}

#[test]
fn automatic_tags_number_the_whole_root_before_the_additions() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    struct Split {
        head: u8,
        #[asn1(extension)]
        added: Option<u8>,
        tail: u8,
    }

    let value = Split { head: 1, added: Some(2), tail: 3 };
    assert_encodings(value, "3009 800101 820102 810103", "3080 800101 820102 810103 0000");
}

#[test]
fn a_choice_is_only_its_alternative_however_deep() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tags = implicit)]
    enum Outer {
        Nested(Either),
        Text(String),
    }

    assert_primitive(Outer::Nested(Either::Right(7)), "810107");
    assert_primitive(Outer::Text("a".into()), "0c0161");
    assert_refused::<Outer>(UnknownVariant, &["820107"]);
}
