//! The imported types encode as their schemas say. Expected octets are worked out from the standards.

use asn1_import_compiled::{borrowed, owned};
use asn1_zero::{Arena, ErrorKind, ber, cer, coer, der, jer, oer, oid};

fn octets(hex: &str) -> Vec<u8> {
    hex.split_whitespace().map(|octet| u8::from_str_radix(octet, 16).unwrap()).collect()
}

/// In both forms of the type, `json` decodes, encodes as itself, and has the encoding `hex` under `rules`.
macro_rules! encodes {
    ($module:ident::$name:ident, $json:expr, $rules:ident, $hex:expr) => {{
        let (arena, wire) = (Arena::new(), octets($hex));
        let value: borrowed::$module::$name = jer::from_str_in($json, &arena).unwrap();
        assert_eq!($rules::to_vec(&value).unwrap(), wire);
        assert_eq!($rules::from_slice_in::<borrowed::$module::$name>(&wire, &arena).unwrap(), value);
        let value: owned::$module::$name = $rules::from_slice(&wire).unwrap();
        assert_eq!(jer::to_string(&value).unwrap(), $json);
    }};
}

/// In both forms of the type, the first texts are values and the others are not.
macro_rules! admits {
    ($module:ident::$name:ident, [$($valid:expr),*], [$($invalid:expr),*]) => {
        for (json, is_valid) in [$(($valid, true),)* $(($invalid, false),)*] {
            let arena = Arena::new();
            let decoded = jer::from_str_in::<borrowed::$module::$name>(json, &arena);
            assert_eq!(decoded.is_ok(), is_valid, "{json}: {decoded:?}");
            assert_eq!(jer::from_str::<owned::$module::$name>(json).is_ok(), is_valid, "{json}");
        }
    };
}

#[test]
fn identifiers_survive_whatever_rust_calls_them() {
    encodes!(core_::Spellings, r#""aB""#, coer, "01");
    encodes!(core_::Unknown, r#""unknown-extension""#, coer, "01");
    encodes!(core_::Twins, r#"{"a-b":true,"aB":false,"ab-1-2":true,"inner":{"n":"x"}}"#, coer, "ff 00 ff 01 78");
    encodes!(core_::Self_, r#"{"type":1,"crate":null,"gen":true,"unknown":null}"#, coer, "00 01 01 ff");
}

#[test]
fn underscores_reach_the_json() {
    encodes!(core_::UnderScored, r#"{"first_one":"b_"}"#, coer, "00 01");
}

#[test]
fn values_and_named_numbers_become_constants() {
    assert_eq!(borrowed::objects::ROOT, oid!("2.999"));
    assert_eq!(owned::macros::LABEL, oid!("1.3.6.1"));
    assert_eq!(borrowed::values::ORIGIN.next.unwrap().y, 2);
    assert_eq!(owned::values::origin().y, 1);
    assert_eq!(borrowed::core_::Debug::NAME.0, 2);
    assert_eq!(borrowed::core_::Default::SELF, 1);
}

#[test]
fn defaults_of_every_kind_fill_an_empty_sequence() {
    encodes!(values::Defaults, "{}", der, "30 00");
    let arena = Arena::new();
    let value: borrowed::values::Defaults = der::from_slice_in(&[0x30, 0], &arena).unwrap();
    assert_eq!((value.joined, value.legacy, value.key), ("a\n€bc", &b"abc"[..], [0xab, 0xc0]));
    assert_eq!((value.points.len(), value.half.0, value.flags.len()), (2, 0.5, 8));
    assert_eq!(value.big.to_string(), format!("1{}", "0".repeat(42)));
    assert_eq!((value.moment, value.season), ("PT1.5S".parse().unwrap(), "P0,25Y".parse().unwrap()));
    assert_eq!(value.midnight, "24:00:00".parse().unwrap());
    let times = ["2020-W01", "2020-W52-7", "2020-365", "2020-01-02T03:04:05.678Z", "12.5"];
    assert_eq!(
        [value.week, value.weekday, value.ordinal, value.instant, value.hour],
        times.map(|it| it.parse().unwrap())
    );
    assert_eq!(value.arcs, oid!("0.0.24.680"));
}

#[test]
fn a_default_that_breaks_its_type_is_optional() {
    encodes!(values::Broken, "{}", coer, "00");
    encodes!(values::Broken, r#"{"number":4}"#, coer, "80 04");
}

#[test]
fn a_dummy_reference_is_tagged_explicitly() {
    encodes!(tagging::HeldFlag, r#"{"flag":true,"held":true}"#, der, "30 08 80 01 ff a1 03 01 01 ff");
    encodes!(objects::Numbers, r#"{"link":1,"next":{"link":2}}"#, der, "30 0c a0 03 02 01 01 a1 05 a0 03 02 01 02");
}

#[test]
fn automatic_tags_apply_after_components_of() {
    let json = r#"{"first":true,"marked":true,"last":false}"#;
    encodes!(tagging::Included, json, der, "30 0b 80 01 ff a1 03 01 01 ff 82 01 00");
    encodes!(tagging::Selected, "true", der, "81 01 ff");
}

#[test]
fn the_required_members_of_a_group_need_no_tags() {
    encodes!(manual::Paired, r#"{"id":true,"low":1,"high":2}"#, der, "30 09 01 01 ff 02 01 01 02 01 02");
}

#[test]
fn mandatory_additions_may_share_a_tag() {
    let (all, some) = (r#"{"a":1,"b":2,"c":3}"#, r#"{"a":1,"b":2}"#);
    encodes!(manual::Grown, all, oer, "80 01 01 02 06 c0 02 01 02 02 01 03");
    encodes!(manual::Grown, all, coer, "80 01 01 02 06 c0 02 01 02 02 01 03");
    encodes!(manual::Grown, all, ber, "30 09 02 01 01 02 01 02 02 01 03");
    encodes!(manual::Grown, all, der, "30 09 02 01 01 02 01 02 02 01 03");
    encodes!(manual::Grown, all, cer, "30 80 02 01 01 02 01 02 02 01 03 00 00");
    encodes!(manual::Grown, some, coer, "80 01 01 02 06 80 02 01 02");
    encodes!(manual::Grown, some, der, "30 06 02 01 01 02 01 02");
    encodes!(manual::Grown, r#"{"a":1}"#, coer, "00 01 01");
    encodes!(manual::Mixed, r#"{"b":true,"c":1,"e":2}"#, der, "30 09 01 01 ff 02 01 01 02 01 02");
    encodes!(manual::Mixed, r#"{"b":true,"c":1,"e":2}"#, coer, "80 02 04 e0 01 ff 03 00 01 01 02 01 02");
}

#[test]
fn an_addition_needs_the_earlier_one_that_it_could_pass_for() {
    let value = borrowed::manual::Grown { a: 1.into(), b: None, c: Some(3.into()) };
    assert_eq!(der::to_vec(&value).unwrap_err().kind(), ErrorKind::MissingComponent);
    assert_eq!(coer::to_vec(&value).unwrap_err().kind(), ErrorKind::MissingComponent);
    admits!(manual::Grown, [], [r#"{"a":1,"c":3}"#]);
    admits!(manual::Mixed, [r#"{"f":""}"#], [r#"{"c":1}"#, r#"{"b":true,"e":1}"#]);
}

#[test]
fn a_tag_on_a_choice_is_explicit_whatever_the_schema_says() {
    encodes!(manual::Forced, r#"{"a":true}"#, der, "a1 03 01 01 ff");
}

#[test]
fn objects_from_the_fields_of_other_objects_type_an_open_type() {
    let json = r#"{"algorithm":"2.999.2","parameters":{"salt":"AB"}}"#;
    encodes!(objects::Digest, json, der, "30 0a 06 03 88 37 02 30 03 04 01 ab");
    admits!(objects::OldDigest, [r#"{"algorithm":"2.999.3"}"#], [json, r#"{"algorithm":"2.999.2"}"#]);
}

#[test]
fn information_from_objects_gives_types_values_and_sets() {
    encodes!(objects::Settings, r#"{"rounds":4,"length":512}"#, der, "30 07 81 01 04 82 02 02 00");
    admits!(objects::Settings, [r#"{"rounds":3,"length":256}"#], [r#"{"rounds":10}"#, r#"{"length":257}"#]);
    admits!(objects::Greeting, ["{}", r#"{"value":"ho"}"#], [r#"{"value":"ha"}"#]);
}

#[test]
fn a_selector_reaches_through_contents_and_choices() {
    let json = r#"[{"id":"2.999.6","critical":true,"value":{"containing":5}}]"#;
    encodes!(objects::Extensions, json, der, "30 0f 30 0d 06 03 88 37 06 01 01 ff 04 03 02 01 05");
    encodes!(objects::Command, r#"{"kind":"move","how":{"now":[9]}}"#, coer, "01 80 03 01 01 09");
}

#[test]
fn related_components_come_from_one_object() {
    let nested = r#"[{"id":"2.999.7","value":{"containing":[]}}]"#;
    admits!(objects::Extensions, [nested], [r#"[{"id":"2.999.6","value":{"containing":5}}]"#]);
}

#[test]
fn instance_of_is_typed_by_its_table() {
    let json = r#"{"other":{"type-id":"2.999.8","value":"a"}}"#;
    encodes!(objects::Name, json, der, "a0 0a 06 03 88 37 08 a0 03 0c 01 61");
}

#[test]
fn a_raw_component_keeps_its_octets() {
    let (arena, wire) = (Arena::new(), octets("30 0f 30 03 02 01 07 30 05 06 03 88 37 05 03 01 00"));
    let signed: borrowed::objects::Signed = der::from_slice_in(&wire, &arena).unwrap();
    assert_eq!(signed.content.received(), Some(&wire[2..7]));
}

#[test]
fn unknown_additions_are_kept_only_on_request() {
    let wire = octets("30 06 80 01 ff 81 01 07");
    assert_eq!(der::to_vec(&der::from_slice::<owned::tagging::Growing>(&wire).unwrap()).unwrap(), wire);
    let dropped = der::to_vec(&der::from_slice::<borrowed::tagging::Growing>(&wire).unwrap()).unwrap();
    assert_eq!(dropped, octets("30 03 80 01 ff"));
}

#[test]
fn only_visible_constraints_shape_the_octets() {
    encodes!(constraints::Wider, "200", coer, "c8");
    encodes!(constraints::Closed, r#""0102""#, coer, "01 02");
    encodes!(constraints::Astronomical, "255", coer, "01 ff");
    encodes!(constraints::Small, "0.5", coer, "3f 00 00 00");
}

#[test]
fn only_the_last_of_a_series_of_constraints_keeps_its_marker() {
    encodes!(series::Twice, "200", coer, "c8");
    encodes!(series::Referred, "200", coer, "c8");
    encodes!(series::Repeated, "200", coer, "c8");
    encodes!(series::Commented, "256", coer, "02 01 00");
    encodes!(series::Sized, r#""0102""#, coer, "01 02");
    encodes!(series::Crossed, r#""ab""#, coer, "61 62");
    encodes!(series::Matched, r#""aa""#, coer, "61 61");
    encodes!(series::Narrow, "0.5", coer, "3f 00 00 00");
    admits!(series::Twice, ["255"], ["256"]);
    admits!(series::Referred, ["255"], ["256"]);
    admits!(series::Single, ["[1,2]"], ["[1,2,3]"]);
    admits!(series::Lettered, [r#""f""#], [r#""g""#]);
    admits!(series::Yes, [r#""no""#], [r#""maybe""#]);
    admits!(series::Narrow, ["99"], ["101"]);
    admits!(series::Day, [r#""2020-01-02""#], [r#""2020-01""#]);
}

#[test]
fn a_set_with_gaps_may_be_refined_any_number_of_times() {
    encodes!(series::Odd5, "11", coer, "00 0b");
    encodes!(series::Odd6, "11", coer, "0b");
    admits!(series::Odd6, ["1"], ["2", "3", "5", "7", "9", "301"]);
    admits!(series::Vowels4, [r#""aey""#], [r#""b""#, r#""i""#, r#""u""#]);
}

#[test]
fn a_range_of_characters_may_end_where_unicode_has_none() {
    admits!(constraints::Astral, [r#""\ud800\udc00""#], [r#""a""#]);
    admits!(constraints::Whole, [r#""a""#, r#""\ue000""#], [r#""\ud700""#]);
}

#[test]
fn a_useful_time_type_lends_its_settings() {
    encodes!(constraints::Daily, r#""2020-01-02""#, coer, "02 07 e4 01 02");
    admits!(constraints::Daily, [], [r#""2020-01""#]);
}

#[test]
fn a_named_set_is_a_parameter_without_braces() {
    encodes!(constraints::Unbraced, r#"{"number":200}"#, coer, "c8");
}

#[test]
fn constraints_on_simple_types_are_enforced() {
    admits!(constraints::Wider, ["255"], ["199", "256"]);
    admits!(constraints::Closed, [r#""0304""#], [r#""0305""#]);
    admits!(constraints::Astronomical, [&*format!("1{:040}", 0)], ["4", &*format!("1{:040}", 1)]);
    admits!(constraints::Probability, ["1", r#"{"base10Value":0.3}"#], ["0", "1.5", r#""NaN""#]);
    admits!(constraints::Small, ["-1"], ["2"]);
    admits!(constraints::Phone, [r#""+12""#], [r#""a""#, r#""12345""#]);
    admits!(constraints::Ascii, [r#""7F""#], [r#""80""#]);
    admits!(constraints::Warm, [r#""pink""#], [r#""blue""#, r#""teal""#]);
    let bits = ["80", "00", "40"].map(|octet| format!(r#"{{"value":"{octet}","length":8}}"#));
    admits!(constraints::NotZeros, [&*bits[0]], [&*bits[1], &*bits[2]]);
}

#[test]
fn constraints_on_structures_are_enforced() {
    admits!(constraints::Pairs, ["[]", "[1,2]"], ["[1]", "[2,1]"]);
    admits!(constraints::Corner, [r#"{"x":1}"#, r#"{"x":2,"y":2,"z":2}"#], [r#"{"x":1,"y":1}"#, r#"{"x":1,"z":0}"#]);
    admits!(constraints::Listed, [r#"{"a":1}"#, r#"{"a":1,"b":1}"#], ["{}", r#"{"a":1,"c":1}"#]);
    admits!(constraints::Elements, [r#"["a","bb"]"#], [r#"["c"]"#]);
    let valid = [r#"{"dot":null}"#, r#"{"inverse":{"line":9}}"#, r#"{"inverse":{"group":[]}}"#];
    admits!(constraints::Flat, [valid[0], valid[1], valid[2]], [r#"{"line":1}"#, r#"{"inverse":{"line":0}}"#]);
}

#[test]
fn types_recur_through_lists_tags_and_contents() {
    encodes!(constraints::Tree, "[[[]]]", der, "30 04 a1 02 a1 00");
    encodes!(objects::Nests, r#"{"nest":[[]]}"#, der, "30 04 30 02 a3 00");
    encodes!(constraints::Again, r#"{"more":{"containing":{"end":null}}}"#, coer, "81 01 80");
    admits!(constraints::Forest, ["[[[]]]"], ["[[]]"]);
}

#[test]
fn instructions_that_cannot_apply_are_dropped() {
    let json = r#"{"number":1,"row":{},"either":{"b":2},"names":{"a":null,"b":null},"item":"red","other":true}"#;
    encodes!(constraints::Misfits, json, coer, "01 01 00 81 02 00 ff");
}

#[test]
fn a_control_section_reaches_each_occurrence_of_a_built_in_type() {
    encodes!(built_in::Row, r#"["/w==","FF",["RIGHT"]]"#, coer, "01 ff 01 ff 01");
    encodes!(built_in::Bag, r#"{"pick":true,"list":[true]}"#, coer, "80 ff 01 01 ff");
    encodes!(built_in::Map, r#"{"k":true}"#, coer, "01 01 01 6b ff");
}

#[test]
fn later_targeted_instructions_and_prefixes_replace_earlier_ones() {
    admits!(built_in::Row, [r#"["","",["LEFT"]]"#], [r#"["","",["port"]]"#]);
    encodes!(built_in::Prefixed, r#""Up""#, coer, "00");
}

#[test]
fn the_target_all_is_the_type_of_each_assignment() {
    encodes!(whole::Own, r#""/w==""#, coer, "01 ff");
    encodes!(whole::Lent, r#""/w==""#, coer, "01 ff");
}

#[test]
fn an_instruction_for_imports_holds_only_in_the_importing_module() {
    encodes!(borrower::Keys, r#"{"lent":"/w==","other":"FF","OWN":"FF","FLAG":"on"}"#, coer, "01 ff 01 ff 01 ff 00");
    encodes!(third::Passed, r#"{"lent":"FF"}"#, coer, "01 ff");
}
