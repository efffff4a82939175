//! The command `asn1-import`.

use std::error::Error;
use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use asn1_import::Importer;
use clap::Parser;

/// Turns ASN.1 schemas into Rust types for asn1-zero.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    /// The schemas, with every module that they import from
    #[arg(required = true, value_name = "FILE.asn")]
    files: Vec<PathBuf>,
    /// Where to write the Rust, instead of standard output
    #[arg(short, long, value_name = "FILE.rs")]
    output: Option<PathBuf>,
    /// Write types that own their contents and have no lifetime
    #[arg(long)]
    owned: bool,
    /// Keep the unknown additions of an extensible SEQUENCE or SET, to write them back
    #[arg(long)]
    keep_unknown: bool,
    /// Add derives to every struct and enum, such as Eq,Hash
    #[arg(long, value_name = "PATH", value_delimiter = ',')]
    derive: Vec<String>,
    /// Wrap a component in Raw, such as Certificate.tbsCertificate
    #[arg(long, value_name = "TYPE.COMPONENT", value_delimiter = ',')]
    raw: Vec<String>,
}

fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            tell(&error);
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: Arguments) -> Result<(), Box<dyn Error>> {
    let Arguments { files, output: destination, owned, keep_unknown, derive, raw } = arguments;
    if let Some(path) = destination.as_ref().filter(|path| files.iter().any(|file| is_same_file(file, path))) {
        return Err(format!("error: {} is one of the schemas, and cannot be the output", path.display()).into());
    }
    let importer = Importer::new().files(files).owned(owned).keep_unknown(keep_unknown);
    let importer = derive.into_iter().fold(importer, Importer::derive);
    let output = raw.into_iter().fold(importer, Importer::raw).generate()?;
    output.warnings().iter().for_each(|warning| tell(&format_args!("{warning}\n")));
    match destination.filter(|path| path.as_os_str() != "-") {
        Some(path) => Ok(output.write(path)?),
        None => match io::stdout().write_all(output.code().as_bytes()) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                Err(format!("error: cannot write the output: {error}").into())
            }
            _ => Ok(()),
        },
    }
}

fn is_same_file(first: &Path, second: &Path) -> bool {
    matches!((fs::canonicalize(first), fs::canonicalize(second)), (Ok(first), Ok(second)) if first == second)
}

/// A closed standard error is no reason to fail, let alone to panic.
fn tell(message: &dyn std::fmt::Display) {
    let _ = writeln!(io::stderr(), "{message}");
}
