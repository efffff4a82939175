//! SEQUENCE (8.9, 11.5) and SEQUENCE OF (8.10).

use crate::assertions::*;
use asn1_zero::Asn1;

#[derive(Asn1, Debug, PartialEq)]
struct Mixed {
    #[asn1(tag(0, explicit))]
    first: Option<bool>,
    always: u8,
    #[asn1(tag(40), default = 7)]
    level: u8,
}

#[test]
fn an_absent_component_leaves_no_trace() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Empty {}

    assert_encodings(Empty {}, "3000", "3080 0000");
    assert_encodings(Mixed { first: None, always: 2, level: 7 }, "3003 020102", "3080 020102 0000");
    let full = Mixed { first: Some(true), always: 2, level: 3 };
    assert_encodings(full, "300c a0030101ff 020102 9f280103", "3080 a0800101ff0000 020102 9f280103 0000");
}

#[test]
fn a_sender_may_write_out_a_default() {
    let value = Mixed { first: None, always: 2, level: 7 };
    assert_options(&value, &[Der], "11.5", &["3007 020102 9f280107"]);
    assert_options(&value, &[Cer], "11.5", &["3080 020102 9f280107 0000"]);
}

#[test]
fn components_come_once_in_order_and_no_others() {
    assert_refused::<Mixed>(MissingComponent, &["3000", "3080 0000", "3005 a0030101ff"]);
    assert_refused::<Mixed>(
        UnknownComponent,
        &["3008 020102 a0030101ff", "3006 020102 020102", "3080 020102 0500 0000"],
    );
    assert_refused::<Mixed>(Mismatch, &["3007 9f280103 020102"]);
}

#[test]
fn a_fault_in_an_optional_component_is_not_its_absence() {
    assert_fails::<Mixed>(Ber, "3008 a003020101 020102", Mismatch, "Mixed.first at byte");
    assert_fails::<Mixed>(Ber, "3007 020102 9f2801ff", Constraint, "Mixed.level at byte 5");
}

#[test]
fn an_optional_untagged_choice_is_present_by_any_of_its_tags() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Either {
        Left(bool),
        Right(u8),
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(tags = implicit)]
    struct Holder {
        choice: Option<Either>,
        last: u8,
    }

    assert_encodings(Holder { choice: None, last: 1 }, "3003 020101", "3080 020101 0000");
    assert_encodings(
        Holder { choice: Some(Either::Right(5)), last: 1 },
        "3006 810105 020101",
        "3080 810105 020101 0000",
    );
}

#[test]
fn a_list_keeps_its_order_and_its_elements_their_tags() {
    named!(Tagged(Vec<u16>) [size(1..=2), each(tag(1, explicit))]);

    assert_encodings(vec![2u16, 1], "3006 020102 020101", "3080 020102 020101 0000");
    assert_encodings(Tagged(vec![2]), "3005 a103020102", "3080 a1800201020000 0000");
    assert_refused::<Tagged>(Constraint, &["3000", "3080 0000"]);
    assert_fails::<Vec<u16>>(Der, "3005 020102 0500", Mismatch, "[1] at byte 5");
}

#[test]
fn a_record_may_have_over_32_and_over_64_components() {
    macro_rules! wide {
        ($sequence:ident $set:ident: $($field:ident)*) => {
            #[derive(Asn1, Debug, Default, PartialEq)]
            struct $sequence {
                $($field: Option<()>,)*
            }
            #[derive(Asn1, Debug, Default, PartialEq)]
            #[asn1(set)]
            struct $set {
                $($field: Option<()>,)*
            }
        };
    }
    wide!(Sequence33 Set33: a b c d e f g h i j k l m n o p q r s t u v w x y z aa ab ac ad ae af ag);
    wide! {
        Sequence65 Set65: a b c d e f g h i j k l m n o p q r s t u v w x y z aa ab ac ad ae af ag ah ai aj ak al am an ao
        ap aq ar at au av aw ax ay az ba bb bc bd be bf bg bh bi bj bk bl bm bn
    }

    let (a, ag, bn) = (Some(()), Some(()), Some(()));
    assert_encodings(Sequence33 { a, ag, ..Default::default() }, "3005 8000 9f2000", "3080 8000 9f2000 0000");
    assert_encodings(Set33 { a, ag, ..Default::default() }, "3105 8000 9f2000", "3180 8000 9f2000 0000");
    assert_encodings(Sequence65 { a, bn, ..Default::default() }, "3005 8000 9f4000", "3080 8000 9f4000 0000");
    assert_options(&Set65 { a, bn, ..Default::default() }, &[Der], "10.3", &["3105 9f4000 8000"]);
    assert_refused::<Set65>(DuplicateComponent, &["3106 9f4000 9f4000"]);
}
