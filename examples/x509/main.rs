//! Reads DER certificates and revocation lists, describes each, and checks that it encodes to the same octets.

mod check;
mod describe;
mod schema;

use asn1_zero::{Arena, der, tlv};
use schema::{Certificate, CertificateList};
use std::error::Error;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

const USAGE: &str = "usage: x509 FILE...\nEach file holds one certificate or certificate revocation list in DER.";

/// Only in a revocation list is a time (universal tag 23 or 24) a direct component of the signed part.
fn is_revocation_list(wire: &[u8]) -> bool {
    let signed_part = tlv::Reader::new(wire).next().and_then(|whole| whole.ok()?.children().next()?.ok());
    signed_part.is_some_and(|part| part.children().flatten().any(|each| matches!(each.as_bytes(), [23 | 24, ..])))
}

fn examine(path: &Path) -> Result<String, Box<dyn Error>> {
    let (wire, arena) = (fs::read(path)?, Arena::new());
    let (description, not_der) = if is_revocation_list(&wire) {
        let list: CertificateList = der::from_slice_in(&wire, &arena)?;
        (list.to_string(), check::revocation_list(&list, &wire)?)
    } else {
        let certificate: Certificate = der::from_slice_in(&wire, &arena)?;
        (certificate.to_string(), check::certificate(&certificate, &wire)?)
    };
    Ok(not_der.iter().fold(description, |text, note| format!("{text}  note: {note}\n")))
}

fn main() -> ExitCode {
    let paths: Vec<_> = env::args_os().skip(1).collect();
    if paths.is_empty() || paths.iter().any(|path| path.as_encoded_bytes().starts_with(b"--")) {
        eprintln!("{USAGE}");
        return ExitCode::from(2);
    }
    let mut failures = 0;
    for path in paths.iter().map(Path::new) {
        let printed = match examine(path) {
            Ok(description) => write!(io::stdout(), "{}: {description}", path.display()),
            Err(error) => {
                failures += 1;
                writeln!(io::stderr(), "{}: error: {error}", path.display())
            }
        };
        if printed.is_err() {
            return ExitCode::FAILURE;
        }
    }
    eprintln!("{} of {} files came back octet for octet", paths.len() - failures, paths.len());
    if failures == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
