//! SEQUENCE, SET, lists and CHOICE without instructions (27.3 to 31.3).

use crate::assertions::*;

#[derive(Asn1, Debug, PartialEq)]
struct Mixed {
    first: Option<u8>,
    flag: bool,
    #[asn1(default = 7)]
    level: u8,
    nothing: Option<()>,
}

const BARE: Mixed = Mixed { first: None, flag: true, level: 7, nothing: None };

#[test]
fn absent_and_default_members_are_left_out() {
    assert_text(BARE, r#"{"flag":true}"#);
    assert_text(Mixed { first: Some(1), level: 8, ..BARE }, r#"{"first":1,"flag":true,"level":8}"#);
    assert_reads(&BARE, &[r#"{"flag":true,"level":7}"#]);
}

#[test]
fn members_come_in_any_order() {
    let members = [r#""first":1"#, r#""flag":true"#, r#""level":8"#, r#""nothing":null"#];
    for mut code in 0..24 {
        let mut left = members.to_vec();
        let order = [4, 3, 2, 1].map(|count| {
            let member = left.remove(code % count);
            code /= count;
            member
        });
        let value = Mixed { first: Some(1), flag: true, level: 8, nothing: Some(()) };
        assert_reads(&value, &[&format!("{{{}}}", order.join(","))]);
    }
}

#[test]
fn null_means_absent_unless_it_is_a_value() {
    assert_reads(&BARE, &[r#"{"first":null,"flag":true,"level":null}"#, r#"{"level":null,"flag":true}"#]);
    assert_text(Mixed { nothing: Some(()), ..BARE }, r#"{"flag":true,"nothing":null}"#);
    assert_fault::<Mixed>(r#"{"flag":§null}"#, Mismatch, "Mixed.flag", "expected true or false");
    assert_fault::<Mixed>(r#"{"first":null,§"first":1,"flag":true}"#, DuplicateComponent, "Mixed.first", "repeated");
}

#[test]
fn a_record_without_members_is_an_empty_object() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Empty {}
    #[derive(Asn1, Debug, PartialEq)]
    struct Sparse {
        a: Option<u8>,
        ab: Option<u8>,
    }
    assert_text(Empty {}, "{}");
    assert_text(Sparse { a: None, ab: None }, "{}");
    assert_text(Sparse { a: None, ab: Some(1) }, r#"{"ab":1}"#);
    assert_refuses::<Sparse>(Jer, Malformed, &[r#"{,"ab":1}"#, r#","a":1}"#, r#"{"a":1{"ab":1}"#, "}"]);
}

#[test]
fn tags_have_no_effect_and_a_set_keeps_its_written_order() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(set, tag(private 9, explicit))]
    struct Tagged {
        #[asn1(tag(5, explicit))]
        late: u8,
        #[asn1(tag(application 1))]
        early: bool,
    }
    assert_text(Tagged { late: 1, early: false }, r#"{"late":1,"early":false}"#);
    assert_reads(&Tagged { late: 1, early: false }, &[r#"{"early":false,"late":1}"#]);
}

#[test]
fn additions_and_groups_are_plain_members() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible)]
    struct Grown {
        a: u8,
        #[asn1(extension(group = 2), required)]
        b: Option<u8>,
        #[asn1(extension(group = 2))]
        c: Option<u8>,
        z: u8,
    }
    assert_text(Grown { a: 1, b: Some(2), c: Some(3), z: 4 }, r#"{"a":1,"b":2,"c":3,"z":4}"#);
    assert_text(Grown { a: 1, b: None, c: None, z: 4 }, r#"{"a":1,"z":4}"#);
    assert_reads(&Grown { a: 1, b: None, c: None, z: 4 }, &[r#"{"a":1,"b":null,"c":null,"z":4}"#]);
    assert_fault::<Grown>(r#"§{"a":1,"c":3,"z":4}"#, MissingComponent, "Grown.b", "missing");
}

#[test]
fn lists_are_arrays_in_the_order_given() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Bag<'a>(#[asn1(set_of, size(0..=3))] &'a [u8]);
    assert_text(vec![vec![], vec![1u16], vec![3, 2]], "[[],[1],[3,2]]");
    assert_text(Bag(&[3, 1, 3]), "[3,1,3]");
    assert_text(Bag(&[]), "[]");
    assert_fault::<Bag>("§[1,2,3,4]", Constraint, "Bag", "size 4 is outside 0..=3");
    assert_refuses::<[bool; 1]>(Jer, Constraint, &["[]", "[true,true]"]);
}

#[test]
fn a_choice_is_an_object_of_one_member() {
    #[derive(Asn1, Debug, PartialEq)]
    enum Shape {
        Dot,
        Circle(u8),
        Rectangle { width: u8, height: u8 },
        Scaled(Box<Shape>),
    }
    assert_text(Shape::Dot, r#"{"dot":null}"#);
    assert_text(Shape::Rectangle { width: 1, height: 2 }, r#"{"rectangle":{"width":1,"height":2}}"#);
    assert_text(Shape::Scaled(Box::new(Shape::Circle(3))), r#"{"scaled":{"circle":3}}"#);
    assert_fault::<Shape>("§{}", MissingComponent, "Shape", "one member");
    assert_fault::<Shape>(r#"{"dot":null, §"circle":1}"#, UnknownComponent, "Shape", "one member");
    assert_fault::<Shape>(r#"{"dot":null, §}"#, Malformed, "Shape", "comma");
    assert_fault::<Shape>(r#"{"scaled":§{"line":1}}"#, UnknownVariant, "Shape.scaled", r#""line""#);
    assert_fault::<Shape>(r#"§"dot""#, Mismatch, "Shape", "expected an object");
    assert_fault::<Shape>(r#"{"rectangle":{"width":§256}}"#, Constraint, "Shape.rectangle.width", "256");
}
