//! One line about a message or certificate.

use crate::schema::*;
use asn1_zero::GeneralizedTime;
use std::fmt::{Display, Formatter, Result};

fn hex(octets: &[u8]) -> String {
    octets.iter().map(|octet| format!("{octet:02x}")).collect()
}

/// The leap seconds since 2004 are left in, so the time is in TAI's count and a few seconds ahead of UTC.
fn time(seconds: u64) -> String {
    const START_OF_2004: i64 = 1_072_915_200;
    match GeneralizedTime::from_unix_time(START_OF_2004.saturating_add_unsigned(seconds)) {
        Ok(at) => format!("{}-{:02}-{:02} {:02}:{:02}", at.year(), at.month(), at.day(), at.hour(), at.minute()),
        Err(_) => format!("{seconds} s after 2004"),
    }
}

impl Display for Ieee1609Dot2Data<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self.content {
            Ieee1609Dot2Content::UnsecuredData(octets) => write!(f, "{} octets of data", octets.len()),
            Ieee1609Dot2Content::SignedData(signed) => signed.fmt(f),
            Ieee1609Dot2Content::EncryptedData(EncryptedData { recipients, ciphertext }) => {
                let (SymmetricCiphertext::Aes128Ccm(ccm) | SymmetricCiphertext::Sm4Ccm(ccm)) = ciphertext;
                write!(f, "{} octets encrypted for {} recipient(s)", ccm.ccm_ciphertext.len(), recipients.len())
            }
            Ieee1609Dot2Content::SignedCertificateRequest(octets)
            | Ieee1609Dot2Content::SignedX509CertificateRequest(octets) => {
                write!(f, "certificate request of {} octets", octets.len())
            }
        }
    }
}

impl Display for SignedData<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let ToBeSignedData { payload, header_info } = &*self.tbs_data;
        match payload.data {
            Some(data) => data.fmt(f)?,
            None => f.write_str("external data")?,
        }
        write!(f, " for PSID {}", header_info.psid.0)?;
        if let Some(microseconds) = header_info.generation_time {
            write!(f, ", made {}", time(microseconds / 1_000_000))?;
        }
        match self.signer {
            SignerIdentifier::Digest(digest) => write!(f, ", signed by {}", hex(&digest)),
            SignerIdentifier::Certificate([signer, ..]) => write!(f, ", signed by {signer}"),
            SignerIdentifier::Certificate([]) => f.write_str(", signed with an empty chain"),
            SignerIdentifier::SelfSigned => f.write_str(", self-signed"),
        }
    }
}

impl Display for Certificate<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        f.write_str(match self.type_ {
            CertificateType::Explicit => "explicit certificate",
            CertificateType::Implicit => "implicit certificate",
        })?;
        match self.to_be_signed.id {
            CertificateId::LinkageData(data) => write!(f, " with linkage value {}", hex(&data.linkage_value))?,
            CertificateId::Name(name) => write!(f, " {name:?}")?,
            CertificateId::BinaryId(id) => write!(f, " {}", hex(id))?,
            CertificateId::None => {}
        }
        match self.issuer {
            IssuerIdentifier::SelfSigned(_) => f.write_str(", self-signed")?,
            IssuerIdentifier::Sha256AndDigest(digest)
            | IssuerIdentifier::Sha384AndDigest(digest)
            | IssuerIdentifier::Sm3AndDigest(digest) => write!(f, ", issued by {}", hex(&digest))?,
        }
        let ValidityPeriod { start, duration } = self.to_be_signed.validity_period;
        let (count, unit) = match duration {
            Duration::Microseconds(count) => (count.into(), "microseconds"),
            Duration::Milliseconds(count) => (count.into(), "milliseconds"),
            Duration::Seconds(count) => (count.into(), "seconds"),
            Duration::Minutes(count) => (count.into(), "minutes"),
            Duration::Hours(count) => (count.into(), "hours"),
            Duration::SixtyHours(count) => (u32::from(count) * 60, "hours"),
            Duration::Years(count) => (count.into(), "years"),
        };
        write!(f, ", valid from {} for {count} {unit}", time(start.into()))
    }
}
