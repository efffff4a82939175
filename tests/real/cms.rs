//! CMS as streaming senders write it: indefinite lengths, and content in chunks. The octets are worked out from X.690.

use crate::cms_schema::*;
use crate::pkix::schema::AlgorithmIdentifier;
use crate::support::*;
use asn1_zero::{ErrorKind, Oid, oid};

const DATA: Oid = oid!("1.2.840.113549.1.7.1");
const SHA256: AlgorithmIdentifier = AlgorithmIdentifier { algorithm: oid!("2.16.840.1.101.3.4.2.1"), parameters: None };
const ED25519: AlgorithmIdentifier = AlgorithmIdentifier { algorithm: oid!("1.3.101.112"), parameters: None };

const SIGNED: ContentInfo = ContentInfo {
    content_type: oid!("1.2.840.113549.1.7.2"),
    content: Content::Signed(SignedData {
        version: 3,
        digest_algorithms: &[SHA256],
        encap_content_info: EncapsulatedContentInfo { e_content_type: DATA, e_content: Some(b"streamed") },
        certificates: None,
        crls: None,
        signer_infos: &[SignerInfo {
            version: 3,
            sid: CertificateIdentifier::SubjectKeyIdentifier(&[0xab, 0xcd]),
            digest_algorithm: SHA256,
            signed_attrs: None,
            signature_algorithm: ED25519,
            signature: &[1, 2, 3],
            unsigned_attrs: None,
        }],
    }),
};

/// The content is in four chunks: one is empty, and one is nested.
const STREAMED: &str = "
    3080 06092a864886f70d010702 a080 3080 020103
        310d 300b 0609608648016503040201
        3080 06092a864886f70d010701 a080 2480 0403737472 0400 2480 04026561 0000 0481036d6564 0000 0000 0000
        3122 3020 020103 8002abcd 300b 0609608648016503040201 3005 06032b6570 0403010203
    0000 0000 0000";

#[test]
fn a_streamed_message_decodes_in_ber_alone() {
    assert_accepts(&SIGNED, Ber, &[STREAMED]);
    assert_refuses::<ContentInfo>(Der, ErrorKind::NonCanonical, &[STREAMED]);
    assert_refuses::<ContentInfo>(Cer, ErrorKind::NonCanonical, &[STREAMED]);
}

#[test]
fn a_message_has_one_encoding_in_der_and_one_in_cer() {
    let der = "
        305e 06092a864886f70d010702 a051 304f 020103
            310d 300b 0609608648016503040201
            3017 06092a864886f70d010701 a00a 0408 73747265616d6564
            3122 3020 020103 8002abcd 300b 0609608648016503040201 3005 06032b6570 0403010203";
    let cer = "
        3080 06092a864886f70d010702 a080 3080 020103
            3180 3080 0609608648016503040201 0000 0000
            3080 06092a864886f70d010701 a080 0408 73747265616d6564 0000 0000
            3180 3080 020103 8002abcd 3080 0609608648016503040201 0000 3080 06032b6570 0000 0403010203 0000 0000
        0000 0000 0000";
    assert_encodings(SIGNED, &[(Der, der), (Ber, der), (Cer, cer)]);
}

#[test]
fn every_prefix_of_a_streamed_message_is_incomplete() {
    let wire = hex(STREAMED);
    for len in 0..wire.len() {
        let error = decode::<ContentInfo>(Ber, &wire[..len]).unwrap_err();
        assert!(error.is_incomplete(), "{len} octets: {error}");
    }
}

#[test]
fn chunks_under_an_implicit_tag_are_octet_strings() {
    let info = EncryptedContentInfo {
        content_type: DATA,
        content_encryption_algorithm: AlgorithmIdentifier { algorithm: oid!("2.999"), parameters: None },
        encrypted_content: Some(&[0x5a; 1001]),
    };
    let chunks = format!("048203e8 {} 0401 5a", "5a".repeat(1000));
    assert_encodings(
        info,
        &[(Cer, &format!("3080 06092a864886f70d010701 3080 06028837 0000 a080 {chunks} 0000 0000"))],
    );
}

#[test]
fn suite_files_decode_in_ber_and_have_one_der_by_way_of_cer() {
    for (name, wire) in crate::suite_files("real-cms") {
        let message: ContentInfo = decode(Ber, &wire).expect(&name);
        assert!(!matches!(message.content, Content::Other(_)), "{name}");
        let der = encode(Der, &message).expect(&name);
        decode::<ContentInfo>(Der, &der).expect(&name);
        let by_way_of_cer: ContentInfo = decode(Cer, &encode(Cer, &message).expect(&name)).expect(&name);
        assert!(encode(Der, &by_way_of_cer).expect(&name) == der, "{name}");
        if name.ends_with(".der") {
            assert!(encode(Ber, &message).expect(&name) == wire, "{name}");
        }
    }
}
