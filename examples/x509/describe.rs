//! A few lines about a certificate or revocation list. Text from the input is escaped, as it may hold control codes.

use super::schema::*;
use asn1_zero::{Arena, GeneralizedTime, Oid, oid};
use std::fmt::{Display, Formatter, Result};
use std::net::IpAddr;

const ATTRIBUTES: [(Oid, &str); 9] = [
    (oid!("2.5.4.3"), "CN"),
    (oid!("2.5.4.5"), "serialNumber"),
    (oid!("2.5.4.6"), "C"),
    (oid!("2.5.4.7"), "L"),
    (oid!("2.5.4.8"), "ST"),
    (oid!("2.5.4.10"), "O"),
    (oid!("2.5.4.11"), "OU"),
    (oid!("0.9.2342.19200300.100.1.25"), "DC"),
    (oid!("1.2.840.113549.1.9.1"), "emailAddress"),
];

const KEY_USAGES: [&str; 9] = [
    "digitalSignature",
    "nonRepudiation",
    "keyEncipherment",
    "dataEncipherment",
    "keyAgreement",
    "keyCertSign",
    "cRLSign",
    "encipherOnly",
    "decipherOnly",
];

fn hex(octets: &[u8]) -> String {
    octets.iter().map(|octet| format!("{octet:02x}")).collect()
}

fn escaped(text: &str) -> String {
    text.escape_debug().to_string().replace("\\'", "'")
}

fn joined(items: impl IntoIterator<Item: Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

fn list(items: impl IntoIterator<Item: Display>) -> String {
    joined(items, ", ")
}

impl Display for Certificate<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let tbs = &self.tbs_certificate;
        writeln!(f, "certificate {}", hex(&tbs.serial_number.to_be_bytes()))?;
        writeln!(f, "  subject: {}", tbs.subject)?;
        writeln!(f, "  issuer: {}", tbs.issuer)?;
        writeln!(f, "  valid: {} to {}", tbs.validity.not_before, tbs.validity.not_after)?;
        tbs.extensions.into_iter().flatten().try_for_each(|extension| writeln!(f, "  {extension}"))
    }
}

impl Display for CertificateList<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let tbs = &self.tbs_cert_list;
        writeln!(f, "revocation list of {} certificates", tbs.revoked_certificates.map_or(0, <[_]>::len))?;
        writeln!(f, "  issuer: {}", tbs.issuer)?;
        match tbs.next_update {
            Some(next_update) => writeln!(f, "  valid: {} to {next_update}", tbs.this_update)?,
            None => writeln!(f, "  valid: from {}", tbs.this_update)?,
        }
        tbs.crl_extensions.into_iter().flatten().try_for_each(|extension| writeln!(f, "  {extension}"))
    }
}

/// DER admits only UTC.
impl Display for Time {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let at = match *self {
            Time::UtcTime(time) => GeneralizedTime::from(time),
            Time::GeneralTime(time) => time,
        };
        write!(f, "{}-{:02}-{:02} ", at.year(), at.month(), at.day())?;
        write!(f, "{:02}:{:02}:{:02} UTC", at.hour(), at.minute(), at.second())
    }
}

impl Display for Name<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let Name::RdnSequence(parts) = self;
        f.write_str(&list(*parts))
    }
}

impl Display for RelativeDistinguishedName<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        f.write_str(&joined(self.0, " + "))
    }
}

impl Display for AttributeTypeAndValue<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match ATTRIBUTES.iter().find(|(id, _)| *id == self.type_) {
            Some((_, label)) => write!(f, "{label}=")?,
            None => write!(f, "{}=", self.type_)?,
        }
        match self.value.decode_in::<AttributeText>(&Arena::new()) {
            Ok(text) => text.fmt(f),
            Err(_) => write!(f, "#{}", self.value),
        }
    }
}

impl Display for AttributeText<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Self::Teletex(octets) => octets.escape_ascii().fmt(f),
            Self::Printable(text) | Self::Universal(text) | Self::Utf8(text) | Self::Bmp(text) | Self::Ia5(text) => {
                f.write_str(&escaped(text))
            }
        }
    }
}

impl Display for GeneralName<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match *self {
            Self::OtherName(name) => write!(f, "{}=#{}", name.type_id, name.value),
            Self::Rfc822Name(text) | Self::DnsName(text) | Self::UniformResourceIdentifier(text) => {
                f.write_str(&escaped(text))
            }
            Self::X400Address(_) => f.write_str("an X.400 address"),
            Self::DirectoryName(name) => write!(f, "({name})"),
            Self::EdiPartyName(name) => name.party_name.fmt(f),
            Self::IpAddress(octets) => match (<[u8; 4]>::try_from(octets), <[u8; 16]>::try_from(octets)) {
                (Ok(v4), _) => IpAddr::from(v4).fmt(f),
                (_, Ok(v6)) => IpAddr::from(v6).fmt(f),
                _ => write!(f, "IP range {}", hex(octets)),
            },
            Self::RegisteredId(id) => id.fmt(f),
        }
    }
}

impl Display for DistributionPoint<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match (self.distribution_point, self.crl_issuer) {
            (Some(DistributionPointName::FullName(names)), _) | (None, Some(names)) => f.write_str(&list(names.0)),
            (Some(DistributionPointName::NameRelativeToCrlIssuer(name)), _) => name.fmt(f),
            (None, None) => f.write_str("unnamed"),
        }
    }
}

impl Display for Extension<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        use ExtensionValue::*;
        let (id, bases) = (self.extn_id.to_string(), |trees: Option<&[GeneralSubtree]>| {
            trees.map_or("none".into(), |trees| list(trees.iter().map(|tree| tree.base)))
        });
        let (label, value) = match self.extn_value.value().value {
            SubjectKeyIdentifier(id) => ("subject key", hex(id)),
            KeyUsage(usage) => {
                ("key usage", list(usage.0.iter().zip(KEY_USAGES).filter_map(|(is_set, name)| is_set.then_some(name))))
            }
            SubjectAltName(names) => ("subject's other names", list(names.0)),
            IssuerAltName(names) => ("issuer's other names", list(names.0)),
            BasicConstraints(constraints) => (
                "basic constraints",
                match (constraints.ca, constraints.path_len_constraint) {
                    (false, _) => "not a CA".into(),
                    (true, None) => "CA".into(),
                    (true, Some(len)) => format!("CA, path length {len}"),
                },
            ),
            CrlNumber(number) => ("CRL number", number.to_string()),
            ReasonCode(reason) => ("reason", format!("{reason:?}")),
            InvalidityDate(date) => ("invalid since", date.to_string()),
            NameConstraints(names) => (
                "name constraints",
                format!("permitted {}; excluded {}", bases(names.permitted_subtrees), bases(names.excluded_subtrees)),
            ),
            CrlDistributionPoints(points) => ("CRL distribution points", list(points)),
            CertificatePolicies(policies) => ("policies", list(policies.iter().map(|each| each.policy_identifier))),
            AuthorityKeyIdentifier(key) => ("authority key", key.key_identifier.map_or("by name".into(), hex)),
            ExtKeyUsage(purposes) => ("extended key usage", list(purposes)),
            AuthorityInfoAccess(places) => ("authority access", list(places.iter().map(|each| each.access_location))),
            Other(any) => (id.as_str(), format!("{} octets", any.as_bytes().len())),
        };
        write!(f, "{label}{}: {value}", if self.critical { " (critical)" } else { "" })
    }
}
