//! The types of other crates, each behind its feature.

#[cfg(feature = "heapless")]
mod with_heapless {
    use crate::assertions::*;
    use crate::storage::{Record, assert_is_the_record};
    use asn1_zero::{Asn1, generic, oid};
    use heapless::{String, Vec};

    #[test]
    fn heapless_storage() {
        let (text, octets): (String<4>, Vec<u8, 4>) = ("ab".try_into().unwrap(), Vec::from_array([1, 2]));
        let id: generic::Oid<Vec<u8, 8>> = oid!("1.2.3").to_storage().unwrap();
        assert_is_the_record(Record { text, octets, list: Vec::<_, 3>::from_array([true, false]), id });
    }

    #[test]
    fn a_value_beyond_the_capacity_is_an_error() {
        assert_refused_everywhere::<Vec<bool, 1>>(Constraint, "0102 ffff", "3006 0101ff 0101ff", "[true,true]");
        assert_refused_everywhere::<Vec<u8, 1>>(Overflow, "02 0102", "0402 0102", r#""0102""#);
        assert_refused_everywhere::<String<1>>(Overflow, "02 c3a9", "0c02 c3a9", r#""é""#);
    }

    #[test]
    fn a_literal_is_a_default_of_inline_text_and_octets() {
        #[derive(Asn1, Debug, PartialEq)]
        struct Defaults {
            #[asn1(default = "ab")]
            text: String<4>,
            #[asn1(default = b"\x01")]
            octets: Vec<u8, 4>,
        }

        assert_everywhere(
            Defaults { text: "ab".try_into().unwrap(), octets: Vec::from_array([1]) },
            "00",
            "3000",
            "{}",
        );
    }
}

#[cfg(feature = "bytes")]
#[test]
fn bytes_storage() {
    use crate::storage::{Record, assert_is_the_record};
    use bytes::Bytes;

    const ID: &asn1_zero::Oid = &asn1_zero::oid!("1.2.3");
    let id = ID.to_storage::<Bytes>().unwrap();
    assert_is_the_record(Record { text: "ab", octets: Bytes::from_static(&[1, 2]), list: [true, false], id });
}

#[cfg(feature = "num-bigint")]
#[test]
fn big_integers_are_plain_and_natural_integers() {
    use crate::assertions::*;
    use num_bigint::{BigInt, BigUint};

    let (zeros, digits) = ("00".repeat(16), "43556142965880123323311949751266331066368");
    let natural = BigUint::from(1u8) << 135u8;
    let negative = -BigInt::from(natural.clone());
    assert_everywhere(natural, &format!("11 80{zeros}"), &format!("0212 0080{zeros}"), digits);
    assert_everywhere(negative, &format!("11 80{zeros}"), &format!("0211 80{zeros}"), &format!("-{digits}"));
    assert_everywhere(BigInt::from(128), "02 0080", "0202 0080", "128");
    assert_refuses::<BigUint>(Der, Constraint, &["0201ff"]);
}

#[cfg(feature = "jiff")]
#[test]
fn times_convert_to_and_from_jiff_unless_something_would_be_lost() {
    use asn1_zero::{Date, Duration, GeneralizedTime, UtcTime};
    use jiff::{SignedDuration, Timestamp, civil};

    let generalized = |text: &str| text.parse::<GeneralizedTime>().unwrap();
    let instant = Timestamp::new(1_000_000_000, 500_000_000).unwrap();
    assert_eq!(GeneralizedTime::try_from(instant), Ok(generalized("20010909014640.5Z")));
    assert_eq!(Timestamp::try_from(generalized("20010909034640.5+0200")), Ok(instant));
    assert_eq!(civil::Date::try_from(Date::new(2024, 2, 29).unwrap()), Ok(civil::date(2024, 2, 29)));
    assert_eq!(SignedDuration::try_from("PT1M30S".parse::<Duration>().unwrap()), Ok(SignedDuration::from_secs(90)));
    assert!(UtcTime::try_from(instant).is_err());
    assert!(Timestamp::try_from(generalized("20010909014640")).is_err());
    assert!(Timestamp::try_from(generalized("20161231235960Z")).is_err());
}

#[cfg(feature = "chrono")]
#[test]
fn times_convert_to_and_from_chrono_unless_something_would_be_lost() {
    use asn1_zero::{Date, Duration, GeneralizedTime, UtcTime};
    use chrono::{DateTime, FixedOffset, NaiveDate, TimeDelta, Utc};

    let instant = DateTime::from_timestamp(1_000_000_000, 0).unwrap();
    let ahead: UtcTime = "010909034640+0200".parse().unwrap();
    assert_eq!(UtcTime::try_from(instant), "010909014640Z".parse());
    assert_eq!(DateTime::<Utc>::try_from(ahead), Ok(instant));
    assert_eq!(DateTime::<FixedOffset>::try_from(ahead).unwrap().offset().local_minus_utc(), 7200);
    assert_eq!(Date::try_from(NaiveDate::from_ymd_opt(2024, 2, 29).unwrap()), Date::new(2024, 2, 29));
    assert!(DateTime::<Utc>::try_from("20010909014640".parse::<GeneralizedTime>().unwrap()).is_err());
    assert!(TimeDelta::try_from("P1M".parse::<Duration>().unwrap()).is_err());
}
