//! Extensions of certificates, revocation lists and their entries (RFC 5280 4.2, 5.2 and 5.3).

use super::{GeneralName, GeneralNames, RelativeDistinguishedName};
use asn1_zero::{Any, Asn1, BitString, Containing, GeneralizedTime, Integer, Oid, Raw, ber, oid};

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = explicit)]
pub struct Extension<'a> {
    #[asn1(name = "extnID")]
    pub extn_id: Oid<'a>,
    #[asn1(default = false)]
    pub critical: bool,
    /// RFC 5280 asks for DER, but trusted roots exist whose key usage ends in zero bits. So the value is read as BER,
    /// and `Raw` keeps the signed octets.
    #[asn1(defined_by = extn_id)]
    pub extn_value: Raw<'a, Containing<ExtensionValue<'a>, ber::Codec>>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(name = "Extension", tags = explicit)]
pub struct PlainExtension<'a> {
    #[asn1(name = "extnID")]
    pub extn_id: Oid<'a>,
    #[asn1(default = false)]
    pub critical: bool,
    pub extn_value: &'a [u8],
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(open)]
pub enum ExtensionValue<'a> {
    #[asn1(id = oid!("2.5.29.14"))]
    SubjectKeyIdentifier(&'a [u8]),
    #[asn1(id = oid!("2.5.29.15"))]
    KeyUsage(KeyUsage<'a>),
    #[asn1(id = oid!("2.5.29.17"))]
    SubjectAltName(GeneralNames<'a>),
    #[asn1(id = oid!("2.5.29.18"))]
    IssuerAltName(GeneralNames<'a>),
    #[asn1(id = oid!("2.5.29.19"))]
    BasicConstraints(BasicConstraints),
    #[asn1(id = oid!("2.5.29.20"), range(0..))]
    CrlNumber(Integer<'a>),
    #[asn1(id = oid!("2.5.29.21"))]
    ReasonCode(CrlReason),
    #[asn1(id = oid!("2.5.29.24"))]
    InvalidityDate(GeneralizedTime),
    #[asn1(id = oid!("2.5.29.30"))]
    NameConstraints(NameConstraints<'a>),
    #[asn1(id = oid!("2.5.29.31"), size(1..))]
    CrlDistributionPoints(&'a [DistributionPoint<'a>]),
    #[asn1(id = oid!("2.5.29.32"), size(1..))]
    CertificatePolicies(&'a [PolicyInformation<'a>]),
    #[asn1(id = oid!("2.5.29.35"))]
    AuthorityKeyIdentifier(&'a AuthorityKeyIdentifier<'a>),
    #[asn1(id = oid!("2.5.29.37"), size(1..))]
    ExtKeyUsage(&'a [Oid<'a>]),
    #[asn1(id = oid!("1.3.6.1.5.5.7.1.1"), size(1..))]
    AuthorityInfoAccess(&'a [AccessDescription<'a>]),
    #[asn1(unknown)]
    Other(Any<'a>),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(bits(
    digitalSignature = 0,
    nonRepudiation = 1,
    keyEncipherment = 2,
    dataEncipherment = 3,
    keyAgreement = 4,
    keyCertSign = 5,
    cRLSign = 6,
    encipherOnly = 7,
    decipherOnly = 8
))]
pub struct KeyUsage<'a>(pub BitString<'a>);

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct BasicConstraints {
    #[asn1(name = "cA", default = false)]
    pub ca: bool,
    #[asn1(range(0..))]
    pub path_len_constraint: Option<u64>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(name = "CRLReason")]
pub enum CrlReason {
    Unspecified = 0,
    KeyCompromise = 1,
    #[asn1(name = "cACompromise")]
    CaCompromise = 2,
    AffiliationChanged = 3,
    Superseded = 4,
    CessationOfOperation = 5,
    CertificateHold = 6,
    #[asn1(name = "removeFromCRL")]
    RemoveFromCrl = 8,
    PrivilegeWithdrawn = 9,
    #[asn1(name = "aACompromise")]
    AaCompromise = 10,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct NameConstraints<'a> {
    #[asn1(tag(0), size(1..))]
    pub permitted_subtrees: Option<&'a [GeneralSubtree<'a>]>,
    #[asn1(tag(1), size(1..))]
    pub excluded_subtrees: Option<&'a [GeneralSubtree<'a>]>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct GeneralSubtree<'a> {
    pub base: GeneralName<'a>,
    #[asn1(tag(0), range(0..), default = 0)]
    pub minimum: u64,
    #[asn1(tag(1), range(0..))]
    pub maximum: Option<u64>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct DistributionPoint<'a> {
    #[asn1(tag(0))]
    pub distribution_point: Option<DistributionPointName<'a>>,
    #[asn1(tag(1))]
    pub reasons: Option<ReasonFlags<'a>>,
    #[asn1(tag(2), name = "cRLIssuer")]
    pub crl_issuer: Option<GeneralNames<'a>>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub enum DistributionPointName<'a> {
    #[asn1(tag(0))]
    FullName(GeneralNames<'a>),
    #[asn1(tag(1), name = "nameRelativeToCRLIssuer")]
    NameRelativeToCrlIssuer(RelativeDistinguishedName<'a>),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(bits(
    unused = 0,
    keyCompromise = 1,
    cACompromise = 2,
    affiliationChanged = 3,
    superseded = 4,
    cessationOfOperation = 5,
    certificateHold = 6,
    privilegeWithdrawn = 7,
    aACompromise = 8
))]
pub struct ReasonFlags<'a>(pub BitString<'a>);

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct PolicyInformation<'a> {
    pub policy_identifier: Oid<'a>,
    #[asn1(size(1..))]
    pub policy_qualifiers: Option<&'a [PolicyQualifierInfo<'a>]>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct PolicyQualifierInfo<'a> {
    pub policy_qualifier_id: Oid<'a>,
    #[asn1(defined_by = policy_qualifier_id)]
    pub qualifier: Qualifier<'a>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(open)]
pub enum Qualifier<'a> {
    #[asn1(id = oid!("1.3.6.1.5.5.7.2.1"), string = ia5)]
    Cps(&'a str),
    #[asn1(unknown)]
    Other(Any<'a>),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct AuthorityKeyIdentifier<'a> {
    #[asn1(tag(0))]
    pub key_identifier: Option<&'a [u8]>,
    #[asn1(tag(1))]
    pub authority_cert_issuer: Option<GeneralNames<'a>>,
    #[asn1(tag(2))]
    pub authority_cert_serial_number: Option<Integer<'a>>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(tags = implicit)]
pub struct AccessDescription<'a> {
    pub access_method: Oid<'a>,
    pub access_location: GeneralName<'a>,
}
