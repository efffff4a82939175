//! Places, keys, signatures and permissions. Long octet strings are references into the input, to keep the enums small.

use asn1_zero::Asn1;

pub type HashedId3 = [u8; 3];
pub type HashedId8 = [u8; 8];

/// Seconds since the start of 2004, in TAI.
pub type Time32 = u32;

/// Microseconds since the start of 2004, in TAI.
pub type Time64 = u64;

/// The application that a message or permission belongs to.
#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(range(0..))]
pub struct Psid(pub u64);

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct ValidityPeriod {
    pub start: Time32,
    pub duration: Duration,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub enum Duration {
    Microseconds(u16),
    Milliseconds(u16),
    Seconds(u16),
    Minutes(u16),
    Hours(u16),
    SixtyHours(u16),
    Years(u16),
}

/// Tenths of a microdegree.
#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(range(-900_000_000..=900_000_001), numbers(min = -900_000_000, max = 900_000_000, unknown = 900_000_001))]
pub struct Latitude(pub i32);

/// Tenths of a microdegree.
#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(range(-1_799_999_999..=1_800_000_001))]
#[asn1(numbers(min = -1_799_999_999, max = 1_800_000_000, unknown = 1_800_000_001))]
pub struct Longitude(pub i32);

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct TwoDLocation {
    pub latitude: Latitude,
    pub longitude: Longitude,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct ThreeDLocation {
    pub latitude: Latitude,
    pub longitude: Longitude,
    pub elevation: u16,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum GeographicRegion<'a> {
    #[asn1(name = "circularRegion")]
    Circle { center: TwoDLocation, radius: u16 },
    #[asn1(name = "rectangularRegion")]
    Rectangles(&'a [RectangularRegion]),
    #[asn1(name = "polygonalRegion", size(3..))]
    Polygon(&'a [TwoDLocation]),
    #[asn1(name = "identifiedRegion")]
    Identified(&'a [IdentifiedRegion<'a>]),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct RectangularRegion {
    pub north_west: TwoDLocation,
    pub south_east: TwoDLocation,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum IdentifiedRegion<'a> {
    #[asn1(name = "countryOnly")]
    Country(u16),
    CountryAndRegions {
        country_only: u16,
        #[asn1(sequence_of)]
        regions: &'a [u8],
    },
    CountryAndSubregions {
        country_only: u16,
        region_and_subregions: &'a [RegionAndSubregions<'a>],
    },
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct RegionAndSubregions<'a> {
    pub region: u8,
    pub subregions: &'a [u16],
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum HashAlgorithm {
    Sha256,
    #[asn1(extension)]
    Sha384,
    #[asn1(extension)]
    Sm3,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum SymmAlgorithm {
    Aes128Ccm,
    #[asn1(extension)]
    Sm4Ccm,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub enum EccP256CurvePoint<'a> {
    #[asn1(name = "x-only")]
    XOnly(&'a [u8; 32]),
    Fill,
    #[asn1(name = "compressed-y-0")]
    CompressedY0(&'a [u8; 32]),
    #[asn1(name = "compressed-y-1")]
    CompressedY1(&'a [u8; 32]),
    UncompressedP256 {
        x: &'a [u8; 32],
        y: &'a [u8; 32],
    },
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub enum EccP384CurvePoint<'a> {
    #[asn1(name = "x-only")]
    XOnly(&'a [u8; 48]),
    Fill,
    #[asn1(name = "compressed-y-0")]
    CompressedY0(&'a [u8; 48]),
    #[asn1(name = "compressed-y-1")]
    CompressedY1(&'a [u8; 48]),
    UncompressedP384 {
        x: &'a [u8; 48],
        y: &'a [u8; 48],
    },
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum Signature<'a> {
    #[asn1(name = "ecdsaNistP256Signature")]
    NistP256(EcdsaP256Signature<'a>),
    #[asn1(name = "ecdsaBrainpoolP256r1Signature")]
    BrainpoolP256r1(EcdsaP256Signature<'a>),
    #[asn1(name = "ecdsaBrainpoolP384r1Signature", extension)]
    BrainpoolP384r1(EcdsaP384Signature<'a>),
    #[asn1(name = "ecdsaNistP384Signature", extension)]
    NistP384(EcdsaP384Signature<'a>),
    #[asn1(name = "sm2Signature", extension)]
    Sm2 { r_sig: &'a [u8; 32], s_sig: &'a [u8; 32] },
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct EcdsaP256Signature<'a> {
    pub r_sig: EccP256CurvePoint<'a>,
    pub s_sig: &'a [u8; 32],
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct EcdsaP384Signature<'a> {
    pub r_sig: EccP384CurvePoint<'a>,
    pub s_sig: &'a [u8; 48],
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum PublicVerificationKey<'a> {
    EcdsaNistP256(EccP256CurvePoint<'a>),
    EcdsaBrainpoolP256r1(EccP256CurvePoint<'a>),
    #[asn1(extension)]
    EcdsaBrainpoolP384r1(EccP384CurvePoint<'a>),
    #[asn1(extension)]
    EcdsaNistP384(EccP384CurvePoint<'a>),
    #[asn1(extension)]
    EcsigSm2(EccP256CurvePoint<'a>),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub enum EncryptionKey<'a> {
    Public(PublicEncryptionKey<'a>),
    Symmetric(SymmetricEncryptionKey<'a>),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct PublicEncryptionKey<'a> {
    pub supported_symm_alg: SymmAlgorithm,
    pub public_key: BasePublicEncryptionKey<'a>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum BasePublicEncryptionKey<'a> {
    EciesNistP256(EccP256CurvePoint<'a>),
    EciesBrainpoolP256r1(EccP256CurvePoint<'a>),
    #[asn1(extension)]
    EcencSm2(EccP256CurvePoint<'a>),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum SymmetricEncryptionKey<'a> {
    Aes128Ccm(&'a [u8; 16]),
    #[asn1(extension)]
    Sm4Ccm(&'a [u8; 16]),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct PsidSsp<'a> {
    pub psid: Psid,
    pub ssp: Option<ServiceSpecificPermissions<'a>>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum ServiceSpecificPermissions<'a> {
    Opaque(&'a [u8]),
    #[asn1(extension, size(0..=31))]
    BitmapSsp(&'a [u8]),
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
pub struct PsidSspRange<'a> {
    pub psid: Psid,
    pub ssp_range: Option<SspRange<'a>>,
}

#[derive(Asn1, Clone, Copy, Debug, PartialEq)]
#[asn1(extensible)]
pub enum SspRange<'a> {
    Opaque(&'a [&'a [u8]]),
    All,
    #[asn1(name = "bitmapSspRange", extension)]
    Bitmap {
        #[asn1(size(1..=32))]
        ssp_value: &'a [u8],
        #[asn1(size(1..=32))]
        ssp_bitmask: &'a [u8],
    },
}
