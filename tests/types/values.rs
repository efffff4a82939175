//! Printing, parsing, comparing and converting the value types.

use asn1_zero::{BitString, Integer, OwnedBitString, OwnedInteger, OwnedOid, OwnedRelativeOid, oid};

#[test]
fn an_integer_of_any_size_prints_parses_and_compares() {
    let huge = "9".repeat(50);
    let texts = [&format!("-{huge}"), "-9223372036854775809", "-1", "0", "255", "18446744073709551616", &huge];
    let numbers = texts.map(|text| text.parse::<OwnedInteger>().unwrap());
    assert_eq!(numbers.each_ref().map(ToString::to_string), texts);
    assert!(numbers.is_sorted_by(|a, b| a < b));
    assert!(["", "-", "1.0", " 1"].iter().all(|text| text.parse::<OwnedInteger>().is_err()));
}

#[test]
fn an_integer_converts_only_to_a_type_that_holds_it() {
    assert_eq!(u128::try_from(Integer::from(u128::MAX)), Ok(u128::MAX));
    assert_eq!(i8::try_from(Integer::from_be_bytes(&[0xff, 0x80])), Ok(-128));
    assert!(u8::try_from(Integer::new(-1)).is_err() && i128::try_from(Integer::from(u128::MAX)).is_err());
    assert_eq!(*Integer::new(128).to_be_bytes(), [0, 0x80]);
    assert_eq!(Integer::from_be_bytes(&[1; 20]).to_storage::<[u8; 19]>(), None);
}

#[test]
fn a_bit_string_prints_and_parses_in_the_value_notation() {
    for (text, octets, len) in [("''H", &[][..], 0), ("'101'B", &[0xa0], 3), ("'A50F'H", &[0xa5, 0x0f], 16)] {
        let bits = BitString::new(octets, len).unwrap();
        assert_eq!((bits.to_string(), text.parse()), (text.into(), Ok(bits.into_owned())));
    }
    assert_eq!("'A5 F'H".parse::<OwnedBitString>().unwrap(), BitString::new(&[0xa5, 0xf0], 12).unwrap());
    assert!(["101", "'2'B", "'G'H", "'1'", "'1'B "].iter().all(|text| text.parse::<OwnedBitString>().is_err()));
}

#[test]
fn a_bit_string_is_built_bit_by_bit_and_has_no_stray_bits() {
    let mut bits: OwnedBitString = [true, false].into_iter().collect();
    bits.set(8, true);
    assert_eq!((bits.as_bytes(), bits.len(), bits.get(8), bits.get(99)), (&[0x80, 0x80][..], 9, true, false));
    assert_eq!((BitString::new(&[0x81], 1), BitString::new(&[0x80, 0], 1)), (None, None));
}

#[test]
fn an_object_identifier_prints_parses_and_compares_by_arcs() {
    let texts = ["0.39", "1.2", "1.2.127", "1.2.128", "1.2.16383.1", "1.2.16384", "2.999"];
    let ids = texts.map(|text| text.parse::<OwnedOid>().unwrap());
    assert_eq!(ids.each_ref().map(ToString::to_string), texts);
    assert!(ids.is_sorted_by(|a, b| a < b));
    assert_eq!(ids[6].arcs().unwrap().collect::<Vec<_>>(), [2, 999]);
    assert!(ids[3].starts_with(&oid!("1.2")) && !ids[3].starts_with(&oid!("1.2.1")));
    assert!(["", "1", "3.1", "1.40", "1.02", "1..2"].iter().all(|text| text.parse::<OwnedOid>().is_err()));
    assert_eq!("40".parse::<OwnedRelativeOid>().unwrap().as_bytes(), [40]);
}
