//! Fills `corpus/` with generated values, and with the schemas that stand in the repository.

#[path = "../../tests/safety/random.rs"]
mod random;

use std::path::{Path, PathBuf};
use std::{fs, io};

fn save(target: &str, inputs: impl Iterator<Item = Vec<u8>>) -> io::Result<()> {
    let directory = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus").join(target);
    fs::create_dir_all(&directory)?;
    let short = inputs.filter(|input| input.len() <= 4096);
    short.enumerate().try_for_each(|(at, input)| fs::write(directory.join(format!("seed-{at}")), input))
}

/// Files of ASN.1, and the modules in the string literals of Rust files.
fn schemas(path: PathBuf, found: &mut Vec<String>) -> io::Result<()> {
    match path.extension().and_then(|extension| extension.to_str()) {
        _ if path.ends_with("target") || path.ends_with("fuzz") || path.ends_with(".git") => {}
        _ if path.is_dir() => fs::read_dir(path)?.try_for_each(|entry| schemas(entry?.path(), found))?,
        Some("asn") => found.push(String::from_utf8_lossy(&fs::read(path)?).into()),
        Some("rs") => {
            let source = fs::read_to_string(path)?;
            let literals = source.split("r#\"").flat_map(|text| text.split_once("\"#")).map(|(raw, _)| raw);
            for text in literals.chain(source.split('"')).filter(|text| text.contains("::=")) {
                let is_whole = text.contains("DEFINITIONS");
                found.push(if is_whole { text.into() } else { format!("M DEFINITIONS ::= BEGIN {text} END") });
            }
        }
        _ => {}
    }
    Ok(())
}

fn main() -> io::Result<()> {
    for (target, family) in [("oer", asn1_fuzz::OER), ("ber", asn1_fuzz::BER), ("jer", asn1_fuzz::JER)] {
        save(target, (0..30).flat_map(|seed| asn1_fuzz::seeds(family, &random::entropy(seed))))?;
    }
    let mut found = Vec::new();
    schemas(Path::new(env!("CARGO_MANIFEST_DIR")).join(".."), &mut found)?;
    save("import", found.into_iter().map(String::into_bytes))
}
