//! Certificates, explicit and implicit.

use super::base::*;
use asn1_zero::{Any, Asn1, Oid, Raw, Unknown, generic::BitString};

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(check = is_explicit_or_implicit)]
pub struct Certificate<'a> {
    #[asn1(range(3))]
    pub version: u8,
    pub type_: CertificateType,
    pub issuer: IssuerIdentifier,
    pub to_be_signed: Raw<'a, ToBeSignedCertificate<'a>>,
    pub signature: Option<Signature<'a>>,
}

fn is_explicit_or_implicit(certificate: &Certificate) -> Result<(), &'static str> {
    use VerificationKeyIndicator::{ReconstructionValue, VerificationKey};
    match (certificate.type_, &certificate.to_be_signed.verify_key_indicator, &certificate.signature) {
        (CertificateType::Explicit, VerificationKey(_), Some(_)) => Ok(()),
        (CertificateType::Implicit, ReconstructionValue(_), None) => Ok(()),
        (CertificateType::Explicit, ..) => Err("an explicit certificate has a verification key and a signature"),
        (CertificateType::Implicit, ..) => Err("an implicit certificate has a reconstruction value and no signature"),
    }
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum CertificateType {
    Explicit,
    Implicit,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum IssuerIdentifier {
    Sha256AndDigest(HashedId8),
    #[asn1(name = "self")]
    SelfSigned(HashAlgorithm),
    #[asn1(extension)]
    Sha384AndDigest(HashedId8),
    #[asn1(extension)]
    Sm3AndDigest(HashedId8),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible, check = grants_something)]
pub struct ToBeSignedCertificate<'a> {
    pub id: CertificateId<'a>,
    pub craca_id: HashedId3,
    pub crl_series: u16,
    pub validity_period: ValidityPeriod,
    pub region: Option<GeographicRegion<'a>>,
    pub assurance_level: Option<[u8; 1]>,
    pub app_permissions: Option<&'a [PsidSsp<'a>]>,
    pub cert_issue_permissions: Option<&'a [PsidGroupPermissions<'a>]>,
    pub cert_request_permissions: Option<&'a [PsidGroupPermissions<'a>]>,
    pub can_request_rollover: Option<()>,
    pub encryption_key: Option<PublicEncryptionKey<'a>>,
    pub verify_key_indicator: VerificationKeyIndicator<'a>,
    #[asn1(extension, bits(usesCubk = 0), size(8))]
    pub flags: Option<BitString<[u8; 1]>>,
    #[asn1(extension, size(1..))]
    pub app_extensions: Option<&'a [AppExtension<'a>]>,
    #[asn1(extension, size(1..))]
    pub cert_issue_extensions: Option<&'a [CertIssueExtension<'a>]>,
    #[asn1(extension, size(1..))]
    pub cert_request_extension: Option<&'a [CertRequestExtension<'a>]>,
    #[asn1(unknown)]
    pub unknown: Unknown<'a>,
}

fn grants_something(tbs: &ToBeSignedCertificate) -> Result<(), &'static str> {
    match (tbs.app_permissions, tbs.cert_issue_permissions, tbs.cert_request_permissions) {
        (None, None, None) => Err("a certificate has permissions of at least one kind"),
        _ => Ok(()),
    }
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum CertificateId<'a> {
    LinkageData(LinkageData),
    #[asn1(size(0..=255))]
    Name(&'a str),
    #[asn1(size(1..=64))]
    BinaryId(&'a [u8]),
    None,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct LinkageData {
    pub i_cert: u16,
    #[asn1(name = "linkage-value")]
    pub linkage_value: [u8; 9],
    #[asn1(name = "group-linkage-value")]
    pub group_linkage_value: Option<GroupLinkageValue>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct GroupLinkageValue {
    pub j_value: [u8; 4],
    pub value: [u8; 9],
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct PsidGroupPermissions<'a> {
    pub subject_permissions: SubjectPermissions<'a>,
    #[asn1(range(..), default = 1)]
    pub min_chain_length: i64,
    #[asn1(range(..), default = 0)]
    pub chain_length_range: i64,
    #[asn1(default = EndEntityType::APP)]
    pub ee_type: EndEntityType,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum SubjectPermissions<'a> {
    Explicit(&'a [PsidSspRange<'a>]),
    All,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(check = EndEntityType::has_a_bit)]
pub struct EndEntityType(#[asn1(bits(app = 0, enrol = 1), size(8))] pub BitString<[u8; 1]>);

impl EndEntityType {
    pub const APP: Self = Self(BitString::from_bytes([0x80]));

    fn has_a_bit(&self) -> Result<(), &'static str> {
        if self.0.as_bytes() == [0] { Err("an end-entity type has at least one bit set") } else { Ok(()) }
    }
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum VerificationKeyIndicator<'a> {
    VerificationKey(PublicVerificationKey<'a>),
    ReconstructionValue(EccP256CurvePoint<'a>),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct AppExtension<'a> {
    pub id: u8,
    #[asn1(defined_by = id)]
    pub content: AppContent<'a>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(open)]
pub enum AppContent<'a> {
    #[asn1(id = 1)]
    OperatingOrganization(Oid<'a>),
    #[asn1(unknown)]
    Other(Any<'a>),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct CertIssueExtension<'a> {
    pub id: u8,
    #[asn1(defined_by = id)]
    pub permissions: IssuePermissions<'a>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub enum IssuePermissions<'a> {
    Specific(ExtensionPermission<'a>),
    All,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct CertRequestExtension<'a> {
    pub id: u8,
    #[asn1(defined_by = id)]
    pub permissions: RequestPermissions<'a>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub enum RequestPermissions<'a> {
    Content(ExtensionPermission<'a>),
    All,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(open)]
pub enum ExtensionPermission<'a> {
    #[asn1(id = 1)]
    OperatingOrganization(()),
    #[asn1(unknown)]
    Other(Any<'a>),
}
