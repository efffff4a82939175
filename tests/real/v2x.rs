//! IEEE 1609.2, through the types of the `v2x` example. The octets are worked out from X.696.

use crate::ieee1609dot2::*;
use crate::support::*;
use asn1_zero::{Arena, Asn1, Decode, ErrorKind, Raw, Unknown, coer, jer};
use std::fmt::Debug;

const PERMISSIONS: &[PsidSsp] =
    &[PsidSsp { psid: Psid(36), ssp: Some(ServiceSpecificPermissions::BitmapSsp(&[1, 0, 0])) }];

fn certificate() -> Certificate<'static> {
    Certificate {
        version: 3,
        type_: CertificateType::Implicit,
        issuer: IssuerIdentifier::Sha256AndDigest([1, 2, 3, 4, 5, 6, 7, 8]),
        to_be_signed: Raw::new(ToBeSignedCertificate {
            id: CertificateId::Name("rsu"),
            craca_id: [0xa, 0xb, 0xc],
            crl_series: 1,
            validity_period: ValidityPeriod { start: 0x2900_0000, duration: Duration::Hours(168) },
            region: Some(GeographicRegion::Identified(&[IdentifiedRegion::Country(840)])),
            assurance_level: None,
            app_permissions: Some(PERMISSIONS),
            cert_issue_permissions: None,
            cert_request_permissions: None,
            can_request_rollover: None,
            encryption_key: None,
            verify_key_indicator: VerificationKeyIndicator::ReconstructionValue(EccP256CurvePoint::CompressedY1(
                &[0x11; 32],
            )),
            flags: None,
            app_extensions: None,
            cert_issue_extensions: None,
            cert_request_extension: None,
            unknown: Unknown::default(),
        }),
        signature: None,
    }
}

fn certificate_octets() -> String {
    let (key, issuer, validity) = ("11".repeat(32), "80 0102030405060708", "29000000 84 00a8");
    format!(
        "00 03 01 {issuer} 50 81 03 727375 0a0b0c 0001 {validity} 83 0101 80 0348 0101 80 0124 81 04 03 010000 81 83 {key}"
    )
}

fn header() -> HeaderInfo<'static> {
    HeaderInfo {
        psid: Psid(36),
        generation_time: None,
        expiry_time: None,
        generation_location: None,
        p2pcd_learning_request: None,
        missing_crl_identifier: None,
        encryption_key: None,
        inline_p2pcd_request: None,
        requested_certificate: None,
        pdu_functional_type: None,
        contributed_extensions: None,
        unknown: Unknown::default(),
    }
}

const SIGNED_PART: &str = "40 03 80 02 6869  50 0124 0002000000000001 ffffffff 00000002 1000";

fn message() -> Ieee1609Dot2Data<'static> {
    let data = Ieee1609Dot2Data { protocol_version: 3, content: Ieee1609Dot2Content::UnsecuredData(b"hi") };
    let place = ThreeDLocation { latitude: Latitude(-1), longitude: Longitude(2), elevation: 4096 };
    let signed = SignedData {
        hash_id: HashAlgorithm::Sha256,
        tbs_data: Raw::new(ToBeSignedData {
            payload: SignedDataPayload { data: Some(data), ..SignedDataPayload::default() },
            header_info: HeaderInfo {
                generation_time: Some(1 << 49 | 1),
                generation_location: Some(place),
                ..header()
            },
        }),
        signer: SignerIdentifier::Certificate(vec![certificate()].leak()),
        signature: Signature::NistP256(EcdsaP256Signature {
            r_sig: EccP256CurvePoint::XOnly(&[0x22; 32]),
            s_sig: &[0x33; 32],
        }),
    };
    Ieee1609Dot2Data { protocol_version: 3, content: Ieee1609Dot2Content::SignedData(Box::leak(signed.into())) }
}

fn message_octets() -> String {
    format!("03 81 00 {SIGNED_PART} 81 0101 {} 80 80 {} {}", certificate_octets(), "22".repeat(32), "33".repeat(32))
}

#[test]
fn a_signed_message_has_the_octets_of_the_standard() {
    assert_encodings(message(), &[(Coer, &message_octets())]);
}

#[test]
fn a_signed_message_survives_every_rule_set() {
    for rules in ALL_RULES {
        assert_eq!(decode(rules, &encode(rules, &message()).unwrap()), Ok(message()), "{rules}");
    }
}

#[test]
fn the_signed_part_is_kept() {
    let message: Ieee1609Dot2Data = decode(Coer, &hex(&message_octets())).unwrap();
    let Ieee1609Dot2Content::SignedData(signed) = message.content else { panic!("{message:?}") };
    assert_eq!(signed.tbs_data.received().unwrap(), hex(SIGNED_PART));
}

#[test]
fn every_prefix_of_a_message_is_incomplete() {
    let wire = hex(&message_octets());
    for len in 0..wire.len() {
        let error = decode::<Ieee1609Dot2Data>(Coer, &wire[..len]).unwrap_err();
        assert!(error.is_incomplete(), "{len} octets: {error}");
    }
}

#[test]
fn an_explicit_certificate_without_a_signature_is_refused() {
    assert_unencodable(&Certificate { type_: CertificateType::Explicit, ..certificate() }, ErrorKind::Constraint);
    let wire = certificate_octets().replacen("00 03 01", "00 03 00", 1);
    assert_refuses::<Certificate>(Coer, ErrorKind::Constraint, &[&wire]);
}

#[test]
fn unknown_alone_keeps_the_shorter_bitmap_of_an_earlier_edition() {
    let with_bitmap = |unused_bits: u8| format!("80 0124 02 {unused_bits:02x} 80 05 0101 0a0b0c");
    let value = HeaderInfo { inline_p2pcd_request: Some(&[[0xa, 0xb, 0xc]]), ..header() };
    assert_encodings(value, &[(Coer, &with_bitmap(4))]);
    for bits in [2, 3] {
        let wire = hex(&with_bitmap(8 - bits));
        let received: HeaderInfo = decode(Coer, &wire).unwrap();
        assert_eq!(received, value);
        assert_eq!(encode(Coer, &received).unwrap(), wire);
    }
}

#[test]
fn a_contributed_extension_is_selected_twice() {
    const IEEE: IeeeHeaderExtension =
        IeeeHeaderExtension { id: 1, content: IeeeHeaderContent::P2pcd8ByteLearningRequest([7; 8]) };
    let blocks = &[ContributedExtensionBlock { contributor_id: 1, extns: &[ContributedExtension::Ieee(IEEE)] }];
    let wire = "80 0124 02 04 10 10 0101 01 0101 0a 01 08 0707070707070707";
    assert_encodings(HeaderInfo { contributed_extensions: Some(blocks), ..header() }, &[(Coer, wire)]);
}

/// Opens every `Raw`, so that the octets come from the values.
fn assert_from_values(name: &str, message: &Ieee1609Dot2Data) {
    let Ieee1609Dot2Content::SignedData(signed) = message.content else { return };
    assert_opened(name, &signed.tbs_data);
    signed.tbs_data.payload.data.inspect(|inner| assert_from_values(name, inner));
    let chain = if let SignerIdentifier::Certificate(chain) = signed.signer { chain } else { &[] };
    for certificate in chain.iter().chain(signed.tbs_data.header_info.requested_certificate) {
        assert_opened(name, &certificate.to_be_signed);
    }
}

fn assert_opened<T: Asn1>(name: &str, raw: &Raw<T>) {
    assert_eq!(coer::to_vec(raw.value()).as_deref().ok(), raw.received(), "{name}");
}

fn through_coer_and_jer<'a, T: Decode<'a> + PartialEq + Debug>(name: &str, wire: &'a [u8], arena: &'a Arena) -> T {
    let value: T = coer::from_slice_in(wire, arena).expect(name);
    assert_eq!(coer::to_vec(&value).expect(name), wire, "{name}");
    let json = jer::to_string(&value).expect(name).leak();
    assert_eq!(jer::from_str_in::<T>(json, arena).expect(name), value, "{name}");
    value
}

#[test]
fn suite_files_encode_from_their_values_and_survive_jer() {
    for (name, wire) in crate::suite_files("real-ieee1609dot2") {
        let arena = Arena::new();
        match wire[0] {
            3 => assert_from_values(&name, &through_coer_and_jer(&name, &wire, &arena)),
            _ => assert_opened(&name, &through_coer_and_jer::<Certificate>(&name, &wire, &arena).to_be_signed),
        }
    }
}
