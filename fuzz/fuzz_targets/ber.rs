#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| asn1_fuzz::run(asn1_fuzz::BER, data));
