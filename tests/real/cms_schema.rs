//! The Cryptographic Message Syntax (RFC 5652). Parts that the tests do not look into are lists of `Any`.

use crate::pkix::schema::{AlgorithmIdentifier, Certificate, CertificateList, Name, PlainExtension};
use asn1_zero::{Any, Asn1, Integer, Oid, oid};

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct ContentInfo<'a> {
    pub content_type: Oid<'a>,
    #[asn1(tag(0, explicit), defined_by = content_type)]
    pub content: Content<'a>,
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(open)]
pub enum Content<'a> {
    #[asn1(id = oid!("1.2.840.113549.1.7.2"))]
    Signed(SignedData<'a>),
    #[asn1(id = oid!("1.2.840.113549.1.7.3"))]
    Enveloped(EnvelopedData<'a>),
    #[asn1(id = oid!("1.2.840.113549.1.7.5"))]
    Digested(DigestedData<'a>),
    #[asn1(id = oid!("1.2.840.113549.1.7.6"))]
    Encrypted(EncryptedData<'a>),
    #[asn1(unknown)]
    Other(Any<'a>),
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct SignedData<'a> {
    pub version: u8,
    #[asn1(set_of)]
    pub digest_algorithms: &'a [AlgorithmIdentifier<'a>],
    pub encap_content_info: EncapsulatedContentInfo<'a>,
    #[asn1(tag(0), set_of)]
    pub certificates: Option<&'a [CertificateChoices<'a>]>,
    #[asn1(tag(1), set_of)]
    pub crls: Option<&'a [RevocationInfoChoice<'a>]>,
    #[asn1(set_of)]
    pub signer_infos: &'a [SignerInfo<'a>],
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct EncapsulatedContentInfo<'a> {
    pub e_content_type: Oid<'a>,
    #[asn1(tag(0, explicit))]
    pub e_content: Option<&'a [u8]>,
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub enum CertificateChoices<'a> {
    Certificate(&'a Certificate<'a, PlainExtension<'a>>),
    #[asn1(tag(0))]
    ExtendedCertificate(&'a [Any<'a>]),
    #[asn1(tag(1))]
    V1AttrCert(&'a [Any<'a>]),
    #[asn1(tag(2))]
    V2AttrCert(&'a [Any<'a>]),
    #[asn1(tag(3))]
    Other(&'a [Any<'a>]),
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub enum RevocationInfoChoice<'a> {
    Crl(&'a CertificateList<'a, PlainExtension<'a>>),
    #[asn1(tag(1))]
    Other(&'a [Any<'a>]),
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct SignerInfo<'a> {
    pub version: u8,
    pub sid: CertificateIdentifier<'a>,
    pub digest_algorithm: AlgorithmIdentifier<'a>,
    #[asn1(tag(0))]
    pub signed_attrs: Option<Attributes<'a>>,
    pub signature_algorithm: AlgorithmIdentifier<'a>,
    pub signature: &'a [u8],
    #[asn1(tag(1))]
    pub unsigned_attrs: Option<Attributes<'a>>,
}

/// SignerIdentifier and RecipientIdentifier, which are alike.
#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub enum CertificateIdentifier<'a> {
    IssuerAndSerialNumber {
        issuer: Name<'a>,
        serial_number: Integer<'a>,
    },
    #[asn1(tag(0))]
    SubjectKeyIdentifier(&'a [u8]),
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(set_of, size(1..))]
pub struct Attributes<'a>(pub &'a [Attribute<'a>]);

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct Attribute<'a> {
    pub attr_type: Oid<'a>,
    #[asn1(set_of)]
    pub attr_values: &'a [Any<'a>],
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct EnvelopedData<'a> {
    pub version: u8,
    #[asn1(tag(0))]
    pub originator_info: Option<OriginatorInfo<'a>>,
    #[asn1(set_of, size(1..))]
    pub recipient_infos: &'a [RecipientInfo<'a>],
    pub encrypted_content_info: EncryptedContentInfo<'a>,
    #[asn1(tag(1))]
    pub unprotected_attrs: Option<Attributes<'a>>,
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct OriginatorInfo<'a> {
    #[asn1(tag(0), set_of)]
    pub certs: Option<&'a [CertificateChoices<'a>]>,
    #[asn1(tag(1), set_of)]
    pub crls: Option<&'a [RevocationInfoChoice<'a>]>,
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub enum RecipientInfo<'a> {
    Ktri {
        version: u8,
        rid: CertificateIdentifier<'a>,
        key_encryption_algorithm: AlgorithmIdentifier<'a>,
        encrypted_key: &'a [u8],
    },
    #[asn1(tag(1))]
    Kari(&'a [Any<'a>]),
    #[asn1(tag(2))]
    Kekri(&'a [Any<'a>]),
    #[asn1(tag(3))]
    Pwri(&'a [Any<'a>]),
    #[asn1(tag(4))]
    Ori(&'a [Any<'a>]),
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct EncryptedContentInfo<'a> {
    pub content_type: Oid<'a>,
    pub content_encryption_algorithm: AlgorithmIdentifier<'a>,
    #[asn1(tag(0))]
    pub encrypted_content: Option<&'a [u8]>,
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct DigestedData<'a> {
    pub version: u8,
    pub digest_algorithm: AlgorithmIdentifier<'a>,
    pub encap_content_info: EncapsulatedContentInfo<'a>,
    pub digest: &'a [u8],
}

#[derive(Asn1, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct EncryptedData<'a> {
    pub version: u8,
    pub encrypted_content_info: EncryptedContentInfo<'a>,
    #[asn1(tag(1))]
    pub unprotected_attrs: Option<Attributes<'a>>,
}
