//! The bridge to `serde_json::Value`.

use crate::annex::PERSONNEL;
use crate::annex::personnel::{JOHN_SMITH, PersonnelRecord};
use crate::assertions::*;
use crate::unwrapped::{Json, Member};
use asn1_zero::{Any, Arena, Real};
use serde_json::{Value, json};

#[test]
fn a_value_is_what_serde_json_makes_of_the_text() {
    let value: Value = serde_json::from_str(PERSONNEL).unwrap();
    assert_eq!(jer::to_value(&JOHN_SMITH), Ok(value.clone()));
    assert_eq!(jer::from_value_in::<PersonnelRecord>(&value, &Arena::new()), Ok(JOHN_SMITH));
    let spelt = Any::new(Jer, br#"{ "a" : [ ] , "\u0062" : [ { } , 1.50 , 1E2 , -0 , null ] }"#).unwrap();
    assert_eq!(jer::to_value(&spelt), Ok(json!({"a": [], "b": [{}, 1.5, 100.0, -0.0, null]})));
}

#[test]
fn numbers_cross_exactly() {
    assert_eq!(jer::to_value(&[i128::from(i64::MIN), u64::MAX.into()]), Ok(json!([i64::MIN, u64::MAX])));
    let floats = [0.0, 0.1, 1e21, 1e-7, 5e-324, f64::MAX, 2.2250738585072014e-308, 0.30000000000000004];
    assert_eq!(jer::to_value(&floats), Ok(json!(floats)));
    assert_eq!(jer::from_value(json!(floats)), Ok(floats));
}

#[test]
fn what_a_value_would_round_or_merge_is_refused() {
    let member = |value| Member { name: "a".into(), value };
    let twice = Json::Object(vec![member(Json::Null), member(Json::Number(1))]);
    assert_eq!(jer::to_value(&twice).unwrap_err().kind(), Overflow);
    assert_eq!(jer::to_value(&u128::MAX).unwrap_err().kind(), Overflow);
    assert_eq!(jer::to_value(&Real::decimal(10i128.pow(30) + 1, -30)).unwrap_err().kind(), Overflow);
}

#[test]
fn a_value_is_checked_like_text() {
    let value = json!([1, 70000]);
    assert_eq!(jer::from_value(&value), Ok([1u32, 70000]));
    let error = jer::from_value::<Vec<u16>>(value).unwrap_err();
    assert_eq!(error.to_string(), "value[1] at byte 3: 70000 is outside 0..=65535");
}
