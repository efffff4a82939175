//! ARRAY, BASE64, NAME, OBJECT and TEXT (14 to 18), and how instructions are inherited and replaced (9.9, 13).

use crate::assertions::*;

#[derive(Asn1, Debug, PartialEq)]
#[asn1(jer(array))]
struct Point {
    x: u8,
    y: Option<u8>,
    #[asn1(default = 9)]
    z: u8,
}

const POINT: Point = Point { x: 1, y: None, z: 9 };

#[test]
fn an_array_has_null_for_each_absent_component() {
    assert_text(Point { x: 1, y: Some(2), z: 3 }, "[1,2,3]");
    assert_text(Point { z: 3, ..POINT }, "[1,null,3]");
    assert_text(POINT, "[1,null,null]");
    assert_fault::<Point>("§[]", MissingComponent, "Point.x", "missing");
    assert_fault::<Point>("[§null]", Mismatch, "Point.x", "expected an integer");
    assert_fault::<Point>("[1,2,3, §4]", UnknownComponent, "Point", "more elements");
    assert_fault::<Point>("[1,2,3,§]", Malformed, "Point", "comma");
    assert_fault::<Point>(r#"§{"x":1}"#, Mismatch, "Point", "expected an array");
}

#[test]
fn trailing_nulls_may_be_left_out_even_where_they_are_values() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(jer(array))]
    struct Marked {
        a: Option<u8>,
        mark: (),
    }
    assert_reads(&POINT, &["[1]", "[1,null]", "[1,null,9]"]);
    assert_text(Marked { a: None, mark: () }, "[null,null]");
    assert_reads(&Marked { a: None, mark: () }, &["[]", "[null]"]);
}

#[test]
fn an_array_has_the_whole_root_before_the_additions() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(extensible, jer(array))]
    struct Grown {
        a: u8,
        #[asn1(extension)]
        b: Option<u8>,
        #[asn1(extension(group = 2))]
        c: Option<u8>,
        #[asn1(extension(group = 2))]
        d: Option<u8>,
        z: u8,
    }
    assert_text(Grown { a: 1, b: Some(2), c: None, d: Some(4), z: 5 }, "[1,5,2,null,4]");
    assert_reads(&Grown { a: 1, b: None, c: None, d: None, z: 5 }, &["[1,5]", r#"[1,5,null,null,null,{"new":[]}]"#]);
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(jer(base64))]
struct Blob<'a>(&'a [u8]);

#[test]
fn base64_gives_the_vectors_of_rfc_4648() {
    for (len, text) in ["", "Zg==", "Zm8=", "Zm9v", "Zm9vYg==", "Zm9vYmE=", "Zm9vYmFy"].iter().enumerate() {
        assert_text(Blob(&b"foobar"[..len]), &format!("\"{text}\""));
    }
    assert_text(Blob(&[0xfb, 0xff, 0xbf]), r#""+/+/""#);
    assert_encodings(Blob(b"foo".repeat(2000).leak()), &[(Jer, &format!("\"{}\"", "Zm9v".repeat(2000)))]);
}

#[test]
fn base64_may_have_line_breaks_but_needs_its_padding_and_alphabet() {
    assert_reads(&Blob(b"fooba"), &[r#""Zm9v\r\nYmE=\r\n""#]);
    assert_reads(&Blob(&[0xfb, 0xff, 0xbf]), &[r#""+\/+\/""#]);
    for text in [r#""Zg""#, r#""Zg=""#, r#""Z===""#, r#""====""#, r#""Zg==Zg==""#, r#""-_-_""#, r#""Zm=v""#, r#""Zmé""#]
    {
        assert_refuses::<Blob>(Jer, Malformed, &[text, &escaped(text)]);
    }
}

/// What each keyword makes of `aB-cD-2e` (16.1.5), on one component, on all, on one item, on all, and at a use.
macro_rules! keywords {
    ($($test:ident: $keyword:ident => $text:literal,)*) => {$(
        #[test]
        fn $test() {
            #[derive(Asn1, Debug, PartialEq)]
            struct One {
                #[asn1(name = "aB-cD-2e", jer(name = $keyword))]
                field: u8,
            }
            #[derive(Asn1, Debug, PartialEq)]
            #[asn1(jer(name = $keyword))]
            enum All {
                #[asn1(name = "aB-cD-2e")]
                Alternative(u8),
            }
            #[derive(Asn1, Debug, PartialEq)]
            enum OneItem {
                #[asn1(name = "aB-cD-2e", jer(text = $keyword))]
                Item,
            }
            #[derive(Asn1, Debug, PartialEq)]
            #[asn1(jer(text = $keyword))]
            enum AllItems {
                #[asn1(name = "aB-cD-2e")]
                Item,
            }
            #[derive(Asn1, Debug, PartialEq)]
            struct AtUse(#[asn1(jer(text = $keyword))] Plain);

            assert_text(One { field: 1 }, concat!("{\"", $text, "\":1}"));
            assert_text(All::Alternative(1), concat!("{\"", $text, "\":1}"));
            assert_text(OneItem::Item, concat!('"', $text, '"'));
            assert_text(AllItems::Item, concat!('"', $text, '"'));
            assert_text(AtUse(Plain::Item), concat!('"', $text, '"'));
            assert_refuses::<One>(Jer, UnknownComponent, &[r#"{"aB-cD-2e":1}"#]);
            assert_refuses::<AtUse>(Jer, UnknownVariant, &[r#""aB-cD-2e""#]);
        }
    )*};
}

#[derive(Asn1, Debug, PartialEq)]
enum Plain {
    #[asn1(name = "aB-cD-2e")]
    Item,
}

keywords! {
    capitalized_raises_the_first_letter: capitalized => "AB-cD-2e",
    uppercased_raises_all_letters: uppercased => "AB-CD-2E",
    uppercamelcased_raises_the_first_letter_and_joins_words: uppercamelcased => "ABCD2e",
    lowercased_lowers_all_letters: lowercased => "ab-cd-2e",
    lowercamelcased_joins_words: lowercamelcased => "aBCD2e",
}

#[test]
fn a_name_may_be_any_text_and_errors_still_give_the_identifier() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Odd {
        #[asn1(jer(name = ""))]
        empty: u8,
        #[asn1(jer(name = "\"\\\u{1}"))]
        escapes: u8,
        #[asn1(jer(name = "größe 😀"))]
        wide: u8,
    }
    assert_text(Odd { empty: 1, escapes: 2, wide: 3 }, r#"{"":1,"\"\\\u0001":2,"größe 😀":3}"#);
    assert_fault::<Odd>(r#"{"größe 😀":§-1}"#, Constraint, "Odd.wide", "-1");
}

#[test]
fn a_components_own_name_replaces_or_negates_that_for_all_and_neither_is_inherited() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(jer(name = uppercased))]
    struct Outer {
        all: Inner,
        #[asn1(jer(name = capitalized))]
        own: u8,
        #[asn1(jer(not(name)))]
        none: u8,
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Inner {
        plain: u8,
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct User {
        outer: Outer,
    }
    let outer = Outer { all: Inner { plain: 1 }, own: 2, none: 3 };
    assert_text(User { outer }, r#"{"outer":{"ALL":{"plain":1},"Own":2,"none":3}}"#);
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(jer(text = uppercased))]
enum Status {
    Ok,
    #[asn1(name = "not-found", jer(text = "4\"0\"4 é"))]
    NotFound,
    Gone,
}

#[test]
fn text_at_a_use_replaces_the_inherited_instruction_whole() {
    #[derive(Asn1, Debug, PartialEq)]
    struct Uses {
        inherited: [Status; 3],
        #[asn1(each(jer(text(ok = "\tfiné"))))]
        one: [Status; 3],
        #[asn1(each(jer(text(.. = uppercamelcased, gone = "410"))))]
        all: [Status; 3],
        #[asn1(each(jer(not(text))))]
        none: [Status; 3],
    }
    let all = [Status::Ok, Status::NotFound, Status::Gone];
    let text = concat!(
        r#"{"inherited":["OK","4\"0\"4 é","GONE"],"one":["\tfiné","not-found","gone"],"#,
        r#""all":["Ok","NotFound","410"],"none":["ok","not-found","gone"]}"#,
    );
    assert_text(Uses { inherited: all, one: all, all, none: all }, text);
    assert_fault::<Uses>(r#"{"none":[§"OK"]}"#, UnknownVariant, "Uses.none[0]", r#""OK""#);
}

#[derive(Asn1, Debug, PartialEq)]
struct Entry<K, V> {
    key: K,
    value: V,
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(set_of, jer(object))]
struct Counts<'a>(&'a [Entry<&'a str, u8>]);

#[test]
fn an_object_has_a_member_for_each_element() {
    assert_text(Counts(&[]), "{}");
    assert_text(Counts(&[Entry { key: "b\n", value: 1 }, Entry { key: "", value: 2 }]), r#"{"b\n":1,"":2}"#);
    assert_fault::<Counts>(r#"{"a":1,"b":§256}"#, Constraint, "Counts[1].value", "256");
    assert_fault::<Counts>("{§1:1}", Malformed, "Counts[0]", "quotation marks");
    assert_fault::<Counts>("§[]", Mismatch, "Counts", "expected an object");
}

#[test]
fn an_object_keeps_equal_keys_as_a_set_of_does() {
    assert_text(Counts(&[Entry { key: "a", value: 1 }, Entry { key: "a", value: 2 }]), r#"{"a":1,"a":2}"#);
}

#[test]
fn the_keys_of_an_object_may_be_items_with_their_text() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(jer(array))]
    struct Pair {
        key: Status,
        value: Point,
    }
    #[derive(Asn1, Debug, PartialEq)]
    struct Places(#[asn1(set_of, size(1..), jer(object))] Vec<Pair>);
    assert_text(Places(vec![Pair { key: Status::Gone, value: POINT }]), r#"{"GONE":[1,null,null]}"#);
    assert_fault::<Places>(r#"{§"gone":[1]}"#, UnknownVariant, "Places[0].key", r#""gone""#);
    assert_fault::<Places>("§{}", Constraint, "Places", "size 0");
}

#[test]
fn instructions_are_inherited_through_names_and_pointers() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(size(1))]
    struct Alias<'a>(Blob<'a>);
    #[derive(Asn1, Debug, PartialEq)]
    struct Heirs<'a> {
        #[asn1(tag(7, explicit))]
        alias: Option<Alias<'a>>,
        boxed: Box<Point>,
        list: &'a [Counts<'a>],
    }
    let heirs = Heirs { alias: Some(Alias(Blob(b"f"))), boxed: Box::new(POINT), list: &[Counts(&[])] };
    assert_text(heirs, r#"{"alias":"Zg==","boxed":[1,null,null],"list":[{}]}"#);
}

#[test]
fn a_use_may_negate_an_instruction_or_assign_it_again() {
    #[derive(Asn1, Debug, PartialEq)]
    #[asn1(jer(not(base64)))]
    struct Hex<'a>(Blob<'a>);
    #[derive(Asn1, Debug, PartialEq)]
    struct Uses<'a> {
        #[asn1(jer(not(array)))]
        point: Point,
        #[asn1(jer(not(object)))]
        counts: Counts<'a>,
        hex: Hex<'a>,
        #[asn1(jer(base64))]
        again: Hex<'a>,
        #[asn1(jer(array))]
        entry: Entry<u8, bool>,
    }
    let (counts, entry) = (Counts(&[Entry { key: "a", value: 1 }]), Entry { key: 1, value: true });
    assert_text(
        Uses { point: POINT, counts, hex: Hex(Blob(b"f")), again: Hex(Blob(b"f")), entry },
        r#"{"point":{"x":1},"counts":[{"key":"a","value":1}],"hex":"66","again":"Zg==","entry":[1,true]}"#,
    );
}

#[test]
fn instructions_apply_inside_contents_and_to_no_other_rules() {
    assert_text(asn1_zero::Containing::<_>::new(Blob(b"f")), r#"{"containing":"Zg=="}"#);
    assert_encodings(Blob(b"f"), &[(Der, "040166"), (Coer, "0166")]);
    assert_encodings(POINT, &[(Der, "3003 800101"), (Coer, "0001")]);
}
