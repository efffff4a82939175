#![no_main]

libfuzzer_sys::fuzz_target!(|schema: &str| {
    match asn1_import::Importer::new().source("fuzz.asn", schema).generate() {
        Ok(output) => assert!(!output.code().is_empty()),
        Err(error) => assert!(!error.to_string().is_empty()),
    }
});
