//! Reads IEEE 1609.2 messages and certificates, describes each, and checks that it encodes to the same octets.
//!
//! With `--json` it prints JER instead of the description, and checks that this reads back as the same value.

mod describe;
mod schema;

use asn1_zero::{Arena, Decode, coer, jer};
use schema::{Certificate, Ieee1609Dot2Data};
use std::error::Error;
use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

const USAGE: &str = "usage: v2x [--json] FILE...\nEach file holds one Ieee1609Dot2Data or Certificate in COER.";

/// The description of the value, or its JER, which goes to `json` so that a value can borrow from it.
fn examine<'a, T>(wire: &'a [u8], json: Option<&'a mut String>, arena: &'a Arena) -> Result<String, Box<dyn Error>>
where
    T: Decode<'a> + Display + PartialEq,
{
    let value: T = coer::from_slice_in(wire, arena)?;
    let again = coer::to_vec(&value)?;
    if again != wire {
        let at = again.iter().zip(wire).take_while(|(ours, theirs)| ours == theirs).count();
        return Err(format!("encoded again, it differs at byte {at}").into());
    }
    let Some(json) = json else { return Ok(value.to_string()) };
    *json = jer::to_string_pretty(&value)?;
    if jer::from_str_in::<T>(json, arena)? != value {
        return Err("its JER reads back as another value".into());
    }
    Ok(json.clone())
}

fn examine_file(path: &Path, wants_json: bool) -> Result<String, Box<dyn Error>> {
    let (wire, arena, mut json) = (fs::read(path)?, Arena::new(), String::new());
    let json = wants_json.then_some(&mut json);
    // A certificate starts with the presence bit of its signature, and a message with its version.
    match wire.first() {
        Some(0x00 | 0x80) => examine::<Certificate>(&wire, json, &arena),
        _ => examine::<Ieee1609Dot2Data>(&wire, json, &arena),
    }
}

fn main() -> ExitCode {
    let (options, paths): (Vec<_>, Vec<_>) =
        env::args_os().skip(1).partition(|argument| argument.as_encoded_bytes().starts_with(b"--"));
    if paths.is_empty() || options.iter().any(|option| option != "--json") {
        eprintln!("{USAGE}");
        return ExitCode::from(2);
    }
    let (wants_json, mut failures) = (!options.is_empty(), 0);
    for path in paths.iter().map(Path::new) {
        let printed = match examine_file(path, wants_json) {
            Ok(json) if wants_json => writeln!(io::stdout(), "{json}"),
            Ok(description) => writeln!(io::stdout(), "{}: {description}", path.display()),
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
