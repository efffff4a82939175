//! The command, and what it does to the output file.

#![cfg(feature = "cli")]

use std::fs;
use std::process::{Command, Output};

use tempfile::TempDir;

const VALID: &str = "M DEFINITIONS ::= BEGIN A ::= IA5String (PATTERN \"a\") END";

/// Runs in a new folder that holds `in.asn`, and an `out.rs` from before.
fn run(schema: &str, arguments: &[&str]) -> (Output, TempDir) {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("in.asn"), schema).unwrap();
    fs::write(folder.path().join("out.rs"), "before").unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_asn1-import")).args(arguments).current_dir(&folder).output();
    (output.unwrap(), folder)
}

fn read(folder: &TempDir, name: &str) -> String {
    fs::read_to_string(folder.path().join(name)).unwrap()
}

#[test]
fn success_replaces_the_output_and_prints_warnings() {
    let (output, folder) = run(VALID, &["in.asn", "-o", "out.rs"]);
    assert!(output.status.success() && output.stdout.is_empty());
    assert!(String::from_utf8_lossy(&output.stderr).starts_with("warning: this constraint is not enforced"));
    assert!(read(&folder, "out.rs").contains("pub mod m {"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
}

#[test]
fn without_an_output_file_the_source_is_printed() {
    let (output, _folder) = run(VALID, &["in.asn", "--owned", "--derive", "Eq,Hash"]);
    assert!(String::from_utf8_lossy(&output.stdout).contains("Eq, Hash)]"));
}

#[test]
fn failure_leaves_the_output_untouched() {
    for (schema, file, named) in
        [("M DEFINITIONS ::= BEGIN A ::= B END", "in.asn", "in.asn:1"), ("", "no.asn", "no.asn")]
    {
        let (output, folder) = run(schema, &[file, "-o", "out.rs"]);
        assert_eq!(output.status.code(), Some(1));
        assert!(String::from_utf8_lossy(&output.stderr).contains(named));
        assert_eq!(read(&folder, "out.rs"), "before");
    }
}

#[test]
fn a_schema_is_never_overwritten() {
    let (output, folder) = run(VALID, &["in.asn", "-o", "./in.asn"]);
    assert!(!output.status.success());
    assert_eq!(read(&folder, "in.asn"), VALID);
}
