//! What X.697 14.2 to 19.2 just allow.

use crate::support::*;
use asn1_zero::Asn1;

#[derive(Asn1, Debug, PartialEq)]
#[asn1(jer(text = uppercased))]
enum Colour {
    Red,
    Green,
}

#[test]
fn an_array_may_have_a_mandatory_null_and_a_wrapped_extensible_choice() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible, jer(unwrapped))]
    enum Growing {
        Count(u8),
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(jer(array))]
    struct Row {
        nothing: (),
        #[asn1(jer(not(unwrapped)))]
        growing: Option<Growing>,
    }
    assert_encodings(Row { nothing: (), growing: Some(Growing::Count(1)) }, &[(Jer, r#"[null,{"count":1}]"#)]);
}

#[test]
fn a_negated_instruction_restricts_nothing() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Flag {
        set: Option<()>,
    }
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(jer(not(array)))]
    struct Negated(#[asn1(jer(array))] Flag);
    assert_encodings(Negated(Flag { set: Some(()) }), &[(Jer, r#"{"set":null}"#)]);
}

#[test]
fn an_object_has_text_or_items_for_keys() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Entry<K> {
        key: K,
        value: u8,
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Map<K>(#[asn1(set_of, jer(object))] Vec<Entry<K>>);
    assert_encodings(Map(vec![Entry { key: "a", value: 1 }]), &[(Jer, r#"{"a":1}"#)]);
    assert_encodings(Map(vec![Entry { key: Colour::Red, value: 1 }]), &[(Jer, r#"{"RED":1}"#)]);
}

#[test]
fn only_final_names_and_texts_must_differ() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Swapped {
        #[asn1(jer(name = "b", text(red = "GREEN")))]
        a: Colour,
        #[asn1(jer(name = "a", not(text)))]
        b: Colour,
    }
    assert_encodings(Swapped { a: Colour::Red, b: Colour::Green }, &[(Jer, r#"{"b":"GREEN","a":"green"}"#)]);
}

#[test]
fn an_unwrapped_choice_may_have_each_kind_once_and_several_records() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(jer(unwrapped))]
    enum Value {
        Null,
        Flag(bool),
        Count(u8),
        Octets(#[asn1(jer(base64))] Vec<u8>),
        List(Vec<bool>),
        Short { a: u8 },
        Long { a: u8, b: u8 },
    }
    assert_encodings(Value::Octets(vec![0xff]), &[(Jer, r#""/w==""#)]);
    assert_encodings(Value::Short { a: 1 }, &[(Jer, r#"{"a":1}"#)]);
    assert_encodings(Value::Long { a: 1, b: 2 }, &[(Jer, r#"{"a":1,"b":2}"#)]);
}
