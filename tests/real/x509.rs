//! The Mozilla root certificates, through the types of the `x509` example.

use crate::pkix::check;
use crate::pkix::schema::*;
use crate::support::hex;
use asn1_zero::{Arena, Asn1, ErrorKind, Integer, Raw, ber, cer, der, oid};
use num_bigint::BigUint;
use webpki_root_certs::TLS_SERVER_ROOT_CERTS as ROOTS;

fn common_name<'a>(name: &Name<'a>, arena: &'a Arena) -> Option<&'a str> {
    let Name::RdnSequence(parts) = name;
    let attribute = parts.iter().flat_map(|part| part.0).find(|attribute| attribute.type_ == oid!("2.5.4.3"))?;
    match attribute.value.decode_in(arena).unwrap() {
        AttributeText::Printable(text) | AttributeText::Utf8(text) => Some(text),
        _ => None,
    }
}

fn isrg_root_x1<'a>(arena: &'a Arena) -> Certificate<'a> {
    let mut roots = ROOTS.iter().map(|root| der::from_slice_in::<Certificate>(root, arena).unwrap());
    roots.find(|root| common_name(&root.tbs_certificate.subject, arena) == Some("ISRG Root X1")).unwrap()
}

#[test]
fn roots_encode_from_their_values_to_the_same_octets() {
    assert!(ROOTS.len() > 50);
    for root in ROOTS {
        let arena = Arena::new();
        let mut certificate: Certificate<PlainExtension> = der::from_slice_in(root, &arena).unwrap();
        certificate.tbs_certificate = Raw::new(certificate.tbs_certificate.into_value());
        assert_eq!(der::to_vec(&certificate).unwrap(), root[..]);
    }
}

#[test]
fn typed_extensions_of_roots_encode_from_their_values_to_the_same_octets() {
    for root in ROOTS {
        let arena = Arena::new();
        let notes = check::certificate(&der::from_slice_in(root, &arena).unwrap(), root).unwrap();
        assert!(notes.iter().all(|note| note.contains("trailing zeros")), "{notes:?}");
    }
}

#[test]
fn roots_survive_cer() {
    for root in ROOTS {
        let arena = Arena::new();
        let certificate: Certificate<PlainExtension> = der::from_slice_in(root, &arena).unwrap();
        let streamed = cer::to_vec(&certificate).unwrap();
        assert_eq!(streamed[..4], [0x30, 0x80, 0x30, 0x80]);
        let back: Certificate<PlainExtension> = cer::from_slice_in(&streamed, &arena).unwrap();
        assert_eq!(der::to_vec(&back).unwrap(), root[..]);
    }
}

#[test]
fn a_root_has_the_values_that_openssl_shows() {
    let arena = Arena::new();
    let tbs = isrg_root_x1(&arena).tbs_certificate;
    assert_eq!(tbs.version, Version(2));
    assert_eq!(*tbs.serial_number.to_be_bytes(), hex("00 8210cfb0d240e3594463e0bb63828b00"));
    assert_eq!(tbs.validity.not_after, Time::UtcTime("350604110438Z".parse().unwrap()));
    let values: Vec<_> = tbs.extensions.unwrap().iter().map(|each| each.extn_value.value().value).collect();
    let [ExtensionValue::KeyUsage(usage), ExtensionValue::BasicConstraints(constraints), key] = values[..] else {
        panic!("{values:?}")
    };
    assert_eq!((usage.0.as_bytes(), usage.0.len()), (&[0x06][..], 7));
    assert_eq!(constraints, BasicConstraints { ca: true, path_len_constraint: None });
    assert_eq!(key, ExtensionValue::SubjectKeyIdentifier(&hex("79b459e67bb6e5e40173800888c81a58f6e99b6e")));
}

/// RSASSA-PKCS1-v1_5 with SHA-256 (RFC 8017 8.2.2 and 9.2), under the certificate's own key.
fn signs(certificate: &Certificate, message: &[u8]) -> bool {
    #[derive(Asn1)]
    #[asn1(tags = explicit)]
    struct RsaPublicKey<'a> {
        modulus: Integer<'a>,
        public_exponent: Integer<'a>,
    }
    let (arena, key) = (Arena::new(), &certificate.tbs_certificate.subject_public_key_info.subject_public_key);
    let key: RsaPublicKey = der::from_slice_in(key.as_bytes(), &arena).unwrap();
    let [modulus, exponent] = [key.modulus, key.public_exponent].map(|n| BigUint::from_bytes_be(&n.to_be_bytes()));
    let signature = certificate.signature.as_bytes();
    let digest_info = [&hex("3031300d060960864801650304020105000420")[..], &hmac_sha256::Hash::hash(message)].concat();
    let padded = [&[0, 1][..], &vec![0xff; signature.len() - digest_info.len() - 3], &[0], &digest_info].concat();
    BigUint::from_bytes_be(signature).modpow(&exponent, &modulus) == BigUint::from_bytes_be(&padded)
}

#[test]
fn a_signature_verifies_over_the_kept_octets() {
    let arena = Arena::new();
    let root = isrg_root_x1(&arena);
    assert_eq!(root.signature_algorithm.algorithm, oid!("1.2.840.113549.1.1.11"));
    assert!(signs(&root, root.tbs_certificate.received().unwrap()));

    let forged = TbsCertificate { serial_number: Integer::new(1), ..root.tbs_certificate.value().clone() };
    assert!(!signs(&root, &der::to_vec(&forged).unwrap()));
}

#[test]
fn a_key_usage_with_trailing_zeros_keeps_its_octets() {
    let (wire, arena) = (hex("300f 0603551d0f 0101ff 0405 0303070600"), Arena::new());
    let mut extension: Extension = der::from_slice_in(&wire, &arena).unwrap();
    assert_eq!(der::to_vec(&extension).unwrap(), wire);
    let ExtensionValue::KeyUsage(usage) = extension.extn_value.value().value else { panic!("{extension:?}") };
    assert_eq!(der::to_vec(&usage).unwrap(), hex("03020106"));

    extension.extn_id = oid!("2.5.29.19");
    assert_eq!(der::to_vec(&extension).unwrap_err().kind(), ErrorKind::Selector);
}

#[test]
fn an_unlisted_extension_stays_raw() {
    let (wire, arena) = (hex("300a 06032a0304 0403 020107"), Arena::new());
    let extension: Extension = der::from_slice_in(&wire, &arena).unwrap();
    let ExtensionValue::Other(any) = extension.extn_value.value().value else { panic!("{extension:?}") };
    assert_eq!(any.decode::<u8>(), Ok(7));
}

#[test]
fn a_revocation_list_encodes_from_its_values() {
    let wire = hex("305a 304d 020101 3005 06032b6570
                    300c 310a 3008 0603550403 0c0141
                    170d 3236303130313030303030305a
                    3024 3022 020105 180f 32303235313233313030303030305a 300c 300a 0603551d15 0403 0a0101
                    3005 06032b6570 0302 00aa");
    let arena = Arena::new();
    let list: CertificateList = der::from_slice_in(&wire, &arena).unwrap();
    let [entry] = list.tbs_cert_list.revoked_certificates.unwrap() else { panic!("{list:?}") };
    assert_eq!((list.tbs_cert_list.next_update, entry.user_certificate), (None, Integer::new(5)));
    let reason = entry.crl_entry_extensions.unwrap()[0].extn_value.value().value;
    assert_eq!(reason, ExtensionValue::ReasonCode(CrlReason::KeyCompromise));
    assert!(check::revocation_list(&list, &wire).unwrap().is_empty());
}

#[test]
fn pem_is_named_in_the_error() {
    let pem = b"-----BEGIN CERTIFICATE-----\nMIIFazCCA1OgAwIBAgIRAIIQz7DSQONZRGPgu2OCiwAw\n-----END CERTIFICATE-----\n";
    let error = ber::from_slice_in::<Certificate>(pem, &Arena::new()).unwrap_err();
    assert!(error.to_string().contains("PEM"), "{error}");
}

#[test]
fn suite_files_encode_from_their_values() {
    for (name, wire) in crate::suite_files("real-x509") {
        let arena = Arena::new();
        let notes = match name.starts_with("crl-") {
            true => check::revocation_list(&der::from_slice_in(&wire, &arena).expect(&name), &wire),
            false => check::certificate(&der::from_slice_in(&wire, &arena).expect(&name), &wire),
        };
        assert_eq!(notes.expect(&name).len(), usize::from(name.starts_with("trustwave")), "{name}");
    }
}
