//! Real schemas and real messages: X.509, IEEE 1609.2 and CMS.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

#[path = "../../examples/v2x/schema/mod.rs"]
mod ieee1609dot2;

#[path = "../../examples/x509"]
mod pkix {
    pub mod check;
    pub mod schema;
}

mod cms;
mod cms_schema;
mod v2x;
mod x509;

use std::path::Path;

/// The names and contents of a conformance suite's files, or nothing if the suites do not stand beside the project.
fn suite_files(suite: &str) -> Vec<(String, Vec<u8>)> {
    let suites = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/conformance/suites");
    if !suites.exists() {
        eprintln!("skipped: there is no {}", suites.display());
        return Vec::new();
    }
    let paths = suites.join(suite).join("files").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let files: Vec<_> =
        paths.map(|path| (path.file_name().unwrap().display().to_string(), std::fs::read(path).unwrap())).collect();
    assert!(!files.is_empty(), "{suite} has no files");
    files
}
