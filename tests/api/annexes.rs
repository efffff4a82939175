//! The examples in the annexes of the standards.

#[path = "../../examples/personnel/schema.rs"]
pub mod personnel;

use crate::support::*;
use personnel::JOHN_SMITH;

#[test]
fn the_personnel_record_is_the_95_octets_of_x696_a_3() {
    let wire = "80044A6F 686E0150 05536D69 74680133 08446972 6563746F 72083139 37313039
                3137044D 61727901 5405536D 69746801 02055261 6C706801 5405536D 69746808
                31393537 31313131 05537573 616E0142 054A6F6E 65730831 39353930 373137";
    assert_eq!(hex(wire).len(), 95);
    assert_encodings(JOHN_SMITH, &[(Oer, wire), (Coer, wire)]);
}

const NAME: &str = "6110 1a044a6f686e 1a0150 1a05536d697468";
const TITLE: &str = "a00a 1a084469726563746f72";
const REST: &str = "a10a 43083139373130393137
    a212 6110 1a044d617279 1a0154 1a05536d697468
    a342 311f 6111 1a0552616c7068 1a0154 1a05536d697468 a00a 43083139353731313131
         311f 6111 1a05537573616e 1a0142 1a054a6f6e6573 a00a 43083139353930373137";

#[test]
fn the_personnel_record_is_136_octets_in_der() {
    let wire = format!("608185 {NAME} 420133 {TITLE} {REST}");
    assert_eq!(hex(&wire).len(), 136);
    assert_encodings(JOHN_SMITH, &[(Ber, &wire), (Der, &wire)]);
}

#[test]
fn only_ber_takes_the_personnel_record_in_the_order_of_x690_annex_a() {
    let wire = format!("608185 {NAME} {TITLE} 420133 {REST}");
    assert_accepts(&JOHN_SMITH, Ber, &[&wire]);
    assert_refuses::<personnel::PersonnelRecord>(Der, asn1_zero::ErrorKind::NonCanonical, &[&wire]);
}
