//! The signed structures (RFC 5280 4.1 and 5.1).

use super::{Extension, Name};
use asn1_zero::{Any, Asn1, BitString, GeneralizedTime, Integer, Oid, Raw, UtcTime};

#[derive(Asn1, Clone, Debug, PartialEq)]
#[asn1(tags = explicit)]
pub struct Certificate<'a, E = Extension<'a>> {
    pub tbs_certificate: Raw<'a, TbsCertificate<'a, E>>,
    pub signature_algorithm: AlgorithmIdentifier<'a>,
    pub signature: BitString<'a>,
}

#[derive(Asn1, Clone, Debug, PartialEq)]
#[asn1(name = "TBSCertificate", tags = explicit)]
pub struct TbsCertificate<'a, E = Extension<'a>> {
    #[asn1(tag(0), default = 0)]
    pub version: Version,
    pub serial_number: Integer<'a>,
    pub signature: AlgorithmIdentifier<'a>,
    pub issuer: Name<'a>,
    pub validity: Validity,
    pub subject: Name<'a>,
    pub subject_public_key_info: SubjectPublicKeyInfo<'a>,
    #[asn1(name = "issuerUniqueID", tag(1, implicit))]
    pub issuer_unique_id: Option<BitString<'a>>,
    #[asn1(name = "subjectUniqueID", tag(2, implicit))]
    pub subject_unique_id: Option<BitString<'a>>,
    #[asn1(tag(3), size(1..))]
    pub extensions: Option<&'a [E]>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(range(..), numbers(v1 = 0, v2 = 1, v3 = 2))]
pub struct Version(pub i64);

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = explicit)]
pub struct AlgorithmIdentifier<'a> {
    pub algorithm: Oid<'a>,
    pub parameters: Option<Any<'a>>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = explicit)]
pub struct Validity {
    pub not_before: Time,
    pub not_after: Time,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = explicit)]
pub enum Time {
    UtcTime(UtcTime),
    GeneralTime(GeneralizedTime),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = explicit)]
pub struct SubjectPublicKeyInfo<'a> {
    pub algorithm: AlgorithmIdentifier<'a>,
    pub subject_public_key: BitString<'a>,
}

#[derive(Asn1, Clone, Debug, PartialEq)]
#[asn1(tags = explicit)]
pub struct CertificateList<'a, E = Extension<'a>> {
    pub tbs_cert_list: Raw<'a, TbsCertList<'a, E>>,
    pub signature_algorithm: AlgorithmIdentifier<'a>,
    pub signature: BitString<'a>,
}

#[derive(Asn1, Clone, Debug, PartialEq)]
#[asn1(name = "TBSCertList", tags = explicit)]
pub struct TbsCertList<'a, E = Extension<'a>> {
    pub version: Option<Version>,
    pub signature: AlgorithmIdentifier<'a>,
    pub issuer: Name<'a>,
    pub this_update: Time,
    pub next_update: Option<Time>,
    pub revoked_certificates: Option<&'a [RevokedCertificate<'a, E>]>,
    #[asn1(tag(0), size(1..))]
    pub crl_extensions: Option<&'a [E]>,
}

#[derive(Asn1, Clone, Debug, PartialEq)]
#[asn1(tags = explicit)]
pub struct RevokedCertificate<'a, E = Extension<'a>> {
    pub user_certificate: Integer<'a>,
    pub revocation_date: Time,
    #[asn1(size(1..))]
    pub crl_entry_extensions: Option<&'a [E]>,
}
