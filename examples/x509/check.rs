//! Encodes again from the decoded values. A `Raw` would only copy its octets back, so each is opened and checked too.

use super::schema::{Certificate, CertificateList, Extension, ExtensionValue};
use asn1_zero::{Arena, Asn1, Containing, ErrorKind, Oid, der};
use std::error::Error;

/// What was received in a form that DER forbids, and so comes back only because its octets were kept.
type Notes = Vec<String>;

fn compare(what: &str, value: &impl Asn1, received: Option<&[u8]>) -> Result<(), Box<dyn Error>> {
    let (again, received) = (der::to_vec(value)?, received.unwrap_or_default());
    if again == received {
        return Ok(());
    }
    let at = again.iter().zip(received).take_while(|(ours, theirs)| ours == theirs).count();
    Err(format!("encoded again, {what} differs at its byte {at}").into())
}

/// An extension whose value must be DER.
#[derive(Asn1)]
#[asn1(name = "Extension", tags = explicit)]
struct StrictExtension<'a> {
    #[asn1(name = "extnID")]
    extn_id: Oid<'a>,
    #[asn1(default = false)]
    critical: bool,
    #[asn1(defined_by = extn_id)]
    extn_value: Containing<ExtensionValue<'a>>,
}

fn extensions<'a>(extensions: impl Iterator<Item = &'a Extension<'a>>) -> Result<Notes, Box<dyn Error>> {
    let mut notes = Notes::new();
    for extension @ &Extension { extn_id, critical, extn_value } in extensions {
        let received = der::to_vec(extension)?;
        match der::from_slice_in::<StrictExtension>(&received, &Arena::new()) {
            Err(error) if error.kind() == ErrorKind::NonCanonical => {
                notes.push(format!("extension {extn_id} is not DER, and is kept as received: {error}"));
            }
            _ => {
                let afresh =
                    StrictExtension { extn_id, critical, extn_value: Containing::new(extn_value.value().value) };
                compare(&format!("extension {extn_id}"), &afresh, Some(&received))?;
            }
        }
    }
    Ok(notes)
}

pub fn certificate(certificate: &Certificate, wire: &[u8]) -> Result<Notes, Box<dyn Error>> {
    let tbs = &certificate.tbs_certificate;
    compare("the certificate", certificate, Some(wire))?;
    compare("the signed part", tbs.value(), tbs.received())?;
    extensions(tbs.extensions.into_iter().flatten())
}

pub fn revocation_list(list: &CertificateList, wire: &[u8]) -> Result<Notes, Box<dyn Error>> {
    let tbs = &list.tbs_cert_list;
    compare("the list", list, Some(wire))?;
    compare("the signed part", tbs.value(), tbs.received())?;
    let of_entries = tbs.revoked_certificates.into_iter().flatten().filter_map(|entry| entry.crl_entry_extensions);
    extensions(of_entries.chain(tbs.crl_extensions).flatten())
}
