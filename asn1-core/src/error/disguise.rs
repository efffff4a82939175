//! Text that people hand to a binary decoder.

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Disguise {
    Pem,
    Hexadecimal,
    Base64,
    Json,
}

impl Disguise {
    pub fn detect(input: &[u8]) -> Option<Self> {
        let input = input.strip_prefix(b"\xef\xbb\xbf").unwrap_or(input);
        // Certificate files often carry a page of description before the PEM block.
        let sample = input.get(..16 << 10).unwrap_or(input).trim_ascii();
        let is_text = sample.iter().all(|octet| *octet >= b' ' || octet.is_ascii_whitespace());
        let only = |allowed: fn(&u8) -> bool| sample.iter().all(|octet| allowed(octet) || octet.is_ascii_whitespace());
        if !is_text || sample.len() < 4 {
            None
        } else if sample.windows(10).any(|window| window == b"-----BEGIN") {
            Some(Self::Pem)
        } else if only(|octet| octet.is_ascii_hexdigit() || b":x,".contains(octet)) {
            Some(Self::Hexadecimal)
        } else if only(|octet| octet.is_ascii_alphanumeric() || b"+/=-_".contains(octet)) {
            Some(Self::Base64)
        } else {
            matches!(sample, [b'{' | b'[', ..] if sample.contains(&b'"')).then_some(Self::Json)
        }
    }

    pub fn describe(self) -> &'static str {
        match self {
            Self::Pem => "PEM text: decode the Base64 between its BEGIN and END lines first",
            Self::Hexadecimal => "hexadecimal text: turn it into octets first",
            Self::Base64 => "Base64 text: decode it first",
            Self::Json => "JSON text: read it with `jer`",
        }
    }
}
