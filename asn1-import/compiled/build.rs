//! Imports every schema twice: with the defaults, and with every option.

use std::path::PathBuf;
use std::{env, error, fs};

use asn1_import::Importer;

fn main() -> Result<(), Box<dyn error::Error>> {
    println!("cargo::rerun-if-changed=schemas");
    let mut files = fs::read_dir("schemas")?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<Vec<_>>>()?;
    files.sort();
    let borrowed = Importer::new().files(files).raw("Signed.content");
    let owned = borrowed.clone().owned(true).keep_unknown(true).derive("core::clone::Clone");
    // Unlike `build`, this keeps quiet about the warnings that these schemas are written to cause.
    let folder = PathBuf::from(env::var("OUT_DIR")?);
    borrowed.generate()?.write(folder.join("borrowed.rs"))?;
    Ok(owned.generate()?.write(folder.join("owned.rs"))?)
}
