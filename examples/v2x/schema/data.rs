//! Messages: unsecured, signed and encrypted.

use super::base::*;
use super::certificate::Certificate;
use asn1_zero::{Any, Asn1, Raw, Unknown};

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct Ieee1609Dot2Data<'a> {
    #[asn1(range(3))]
    pub protocol_version: u8,
    pub content: Ieee1609Dot2Content<'a>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum Ieee1609Dot2Content<'a> {
    UnsecuredData(&'a [u8]),
    SignedData(&'a SignedData<'a>),
    EncryptedData(&'a EncryptedData<'a>),
    SignedCertificateRequest(&'a [u8]),
    #[asn1(extension)]
    SignedX509CertificateRequest(&'a [u8]),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct SignedData<'a> {
    pub hash_id: HashAlgorithm,
    pub tbs_data: Raw<'a, ToBeSignedData<'a>>,
    pub signer: SignerIdentifier<'a>,
    pub signature: Signature<'a>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct ToBeSignedData<'a> {
    pub payload: SignedDataPayload<'a>,
    pub header_info: HeaderInfo<'a>,
}

#[derive(Asn1, Clone, Copy, Debug, Default, PartialEq)]
#[asn1(extensible, check = has_a_payload)]
pub struct SignedDataPayload<'a> {
    pub data: Option<Ieee1609Dot2Data<'a>>,
    pub ext_data_hash: Option<HashedData<'a>>,
    #[asn1(extension)]
    pub omitted: Option<()>,
    #[asn1(unknown)]
    pub unknown: Unknown<'a>,
}

fn has_a_payload(payload: &SignedDataPayload) -> Result<(), &'static str> {
    match payload {
        SignedDataPayload { data: None, ext_data_hash: None, omitted: None, .. } => {
            Err("a payload is present, hashed or marked as omitted")
        }
        _ => Ok(()),
    }
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum HashedData<'a> {
    #[asn1(name = "sha256HashedData")]
    Sha256(&'a [u8; 32]),
    #[asn1(name = "sha384HashedData", extension)]
    Sha384(&'a [u8; 48]),
    #[asn1(name = "sm3HashedData", extension)]
    Sm3(&'a [u8; 32]),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub struct HeaderInfo<'a> {
    pub psid: Psid,
    pub generation_time: Option<Time64>,
    pub expiry_time: Option<Time64>,
    pub generation_location: Option<ThreeDLocation>,
    pub p2pcd_learning_request: Option<HashedId3>,
    pub missing_crl_identifier: Option<&'a MissingCrlIdentifier<'a>>,
    pub encryption_key: Option<&'a EncryptionKey<'a>>,
    #[asn1(extension)]
    pub inline_p2pcd_request: Option<&'a [HashedId3]>,
    #[asn1(extension)]
    pub requested_certificate: Option<&'a Certificate<'a>>,
    #[asn1(extension, numbers(tlsHandshake = 1, iso21177ExtendedAuth = 2, iso21177SessionExtension = 3))]
    pub pdu_functional_type: Option<u8>,
    #[asn1(extension, size(1..))]
    pub contributed_extensions: Option<&'a [ContributedExtensionBlock<'a>]>,
    #[asn1(unknown)]
    pub unknown: Unknown<'a>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub struct MissingCrlIdentifier<'a> {
    pub craca_id: HashedId3,
    pub crl_series: u16,
    #[asn1(unknown)]
    pub unknown: Unknown<'a>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct ContributedExtensionBlock<'a> {
    pub contributor_id: u8,
    #[asn1(defined_by = contributor_id, size(1..))]
    pub extns: &'a [ContributedExtension<'a>],
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(open)]
pub enum ContributedExtension<'a> {
    #[asn1(id = 1)]
    Ieee(IeeeHeaderExtension<'a>),
    #[asn1(id = 2)]
    Etsi(EtsiHeaderExtension<'a>),
    #[asn1(unknown)]
    Other(Any<'a>),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct IeeeHeaderExtension<'a> {
    pub id: u8,
    #[asn1(defined_by = id)]
    pub content: IeeeHeaderContent<'a>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(open)]
pub enum IeeeHeaderContent<'a> {
    #[asn1(id = 1)]
    P2pcd8ByteLearningRequest(HashedId8),
    #[asn1(unknown)]
    Other(Any<'a>),
}

/// ETSI TS 103 097 defines the contents.
#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct EtsiHeaderExtension<'a> {
    pub id: u8,
    pub content: Any<'a>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum SignerIdentifier<'a> {
    Digest(HashedId8),
    Certificate(&'a [Certificate<'a>]),
    #[asn1(name = "self")]
    SelfSigned,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct EncryptedData<'a> {
    pub recipients: &'a [RecipientInfo<'a>],
    pub ciphertext: SymmetricCiphertext<'a>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub enum RecipientInfo<'a> {
    #[asn1(name = "pskRecipInfo")]
    PreSharedKey(HashedId8),
    #[asn1(name = "symmRecipInfo")]
    Symmetric { recipient_id: HashedId8, enc_key: SymmetricCiphertext<'a> },
    #[asn1(name = "certRecipInfo")]
    Certificate(PkRecipientInfo<'a>),
    #[asn1(name = "signedDataRecipInfo")]
    SignedData(PkRecipientInfo<'a>),
    #[asn1(name = "rekRecipInfo")]
    ResponseKey(PkRecipientInfo<'a>),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(name = "PKRecipientInfo")]
pub struct PkRecipientInfo<'a> {
    pub recipient_id: HashedId8,
    pub enc_key: EncryptedDataEncryptionKey<'a>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum EncryptedDataEncryptionKey<'a> {
    EciesNistP256(EciesP256EncryptedKey<'a>),
    EciesBrainpoolP256r1(EciesP256EncryptedKey<'a>),
    #[asn1(extension)]
    EcencSm2256 {
        v: EccP256CurvePoint<'a>,
        c: &'a [u8; 16],
        t: &'a [u8; 32],
    },
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct EciesP256EncryptedKey<'a> {
    pub v: EccP256CurvePoint<'a>,
    pub c: &'a [u8; 16],
    pub t: &'a [u8; 16],
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum SymmetricCiphertext<'a> {
    #[asn1(name = "aes128ccm")]
    Aes128Ccm(One28BitCcmCiphertext<'a>),
    #[asn1(extension)]
    Sm4Ccm(One28BitCcmCiphertext<'a>),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct One28BitCcmCiphertext<'a> {
    pub nonce: &'a [u8; 12],
    pub ccm_ciphertext: &'a [u8],
}
