//! The text of exported modules.

use crate::personnel::PersonnelRecord;
use crate::zoo::{constraints, defaults, instructions, names, open_types, structure};
use asn1_zero::notation::module;
use asn1_zero::{Any, Asn1, External, Rules};

#[track_caller]
fn assert_module<T: Asn1>(expected: &str) {
    let exported = module::<T>(expected.split(' ').next().unwrap());
    assert!(exported.lines().eq(expected.lines()), "the export is\n{exported}");
}

#[track_caller]
fn assert_has<T: Asn1>(text: &str) {
    let exported = module::<T>("Test");
    assert!(exported.contains(text), "the export is\n{exported}");
}

/// X.696 A.1.
#[test]
fn the_personnel_record_is_that_of_the_standard() {
    assert_module::<PersonnelRecord>(
        "Personnel DEFINITIONS EXPLICIT TAGS ::= BEGIN

PersonnelRecord ::= [APPLICATION 0] IMPLICIT SET {
    name         Name,
    title        [0] VisibleString,
    number       EmployeeNumber,
    dateOfHire   [1] Date,
    nameOfSpouse [2] Name,
    children     [3] IMPLICIT SEQUENCE OF ChildInformation DEFAULT {}
}

Name ::= [APPLICATION 1] IMPLICIT SEQUENCE {
    givenName  VisibleString,
    initial    VisibleString,
    familyName VisibleString
}

EmployeeNumber ::= [APPLICATION 2] IMPLICIT INTEGER

Date ::= [APPLICATION 3] IMPLICIT VisibleString

ChildInformation ::= SET {
    name        Name,
    dateOfBirth [0] Date
}

END",
    );
}

#[test]
fn structure_has_its_tags_markers_and_recursion() {
    assert_module::<structure::Structure>(include_str!("zoo/structure.asn"));
}

#[test]
fn constraints_keep_their_values_and_visibility() {
    assert_module::<constraints::Constraints>(include_str!("zoo/constraints.asn"));
}

#[test]
fn defaults_are_in_value_notation() {
    assert_module::<defaults::Defaults>(include_str!("zoo/defaults.asn"));
}

#[test]
fn jer_instructions_are_type_prefixes() {
    assert_module::<instructions::Instructions>(include_str!("zoo/instructions.asn"));
}

#[test]
fn distinct_types_get_distinct_valid_names() {
    assert_module::<names::Names>(include_str!("zoo/names.asn"));
}

#[test]
fn open_types_get_classes_and_table_constraints() {
    assert_module::<open_types::OpenTypes>(include_str!("zoo/open_types.asn"));
}

#[test]
fn a_type_without_a_name_takes_that_of_the_module() {
    let expected = "My-flags DEFINITIONS AUTOMATIC TAGS ::= BEGIN\n\nMy-flags ::= SEQUENCE OF BOOLEAN\n\nEND\n";
    assert_eq!(module::<[bool]>("my flags!"), expected);
    assert!(module::<bool>("").starts_with("Module DEFINITIONS"));
}

#[test]
fn variants_of_one_name_in_one_module_stay_apart() {
    #[derive(Asn1)]
    enum First {
        Same { on: bool },
    }
    #[derive(Asn1)]
    enum Second {
        Same { first: First },
    }
    assert_has::<Second>("FirstSame ::= SEQUENCE {\n    on BOOLEAN\n}");
}

#[derive(Asn1)]
#[asn1(open)]
enum Payload {
    #[asn1(id = 1)]
    Off,
    #[asn1(id = 2)]
    On(bool),
}

#[test]
fn the_default_of_an_open_type_names_its_type() {
    #[derive(Asn1)]
    struct Frame {
        id: u8,
        #[asn1(defined_by = id, default = Payload::On(true))]
        payload: Payload,
    }
    assert_has::<Frame>("({PayloadSet}{@id}) DEFAULT BOOLEAN : TRUE");
}

#[test]
fn an_open_type_out_of_reach_of_its_selector_only_lists_its_types() {
    #[derive(Asn1)]
    struct Node {
        payload: Payload,
        children: Vec<Node>,
    }
    #[derive(Asn1)]
    struct Root {
        id: u8,
        #[asn1(defined_by = id)]
        node: Node,
    }
    assert_has::<Root>("payload  PAYLOAD-CLASS.&Payload ({PayloadSet}{@id}),\n        children SEQUENCE OF Node\n");
    assert_has::<Root>("Node ::= SEQUENCE {\n    payload  PAYLOAD-CLASS-2.&Payload ({PayloadSet-2}),");
    assert_has::<Payload>("Payload ::= PAYLOAD-CLASS.&Payload ({PayloadSet})");
}

#[test]
fn the_default_of_an_external_is_a_value_of_its_associated_type() {
    #[derive(Asn1)]
    struct Parcel<'a> {
        #[asn1(default = structure::FOREIGN)]
        foreign: External<'a>,
    }
    assert_has::<Parcel>("EXTERNAL DEFAULT { identification syntax : { 2 999 }, data-value '0102'H }");
}

#[test]
fn a_default_without_a_notation_is_told_in_a_comment() {
    #[derive(Asn1)]
    struct Algorithm<'a> {
        #[asn1(default = Any::new(Rules::Der, &[5, 0]).unwrap())]
        usual: Any<'a>,
        #[asn1(default = Any::new(Rules::Der, &[0x80, 0]).unwrap())]
        opaque: Any<'a>,
    }
    assert_has::<Algorithm>("usual  TYPE-IDENTIFIER.&Type DEFAULT NULL : NULL,");
    assert_has::<Algorithm>("opaque TYPE-IDENTIFIER.&Type OPTIONAL -- has a default");
}
