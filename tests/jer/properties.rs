//! Seeded properties, with serde_json as the judge.

use crate::assertions::*;
use crate::unwrapped::{Json, Member};
use asn1_zero::{Error, OwnedAny, OwnedUnknown};
use serde_json::{Map, Value};

/// SplitMix64.
struct Random(u64);

impl Random {
    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    fn below(&mut self, bound: usize) -> usize {
        (self.next() % bound as u64) as usize
    }

    fn pick<T: Copy>(&mut self, among: &[T]) -> T {
        among[self.below(among.len())]
    }

    /// Plain runs of each length, so that odd characters fall on each place in a word.
    fn text(&mut self) -> String {
        let rarity = self.pick(&[4, 12, 60]);
        let character = |random: &mut Self| match random.below(rarity) {
            0 => random.pick(&['"', '\\', '/', '\u{7f}', '\u{80}', '\u{2028}', '\u{feff}', '\u{ffff}', '{', ']', ',']),
            1 => char::from(random.below(0x20) as u8),
            2 => char::from_u32((random.next() as u32 % 0x11_0000) >> random.below(12)).unwrap_or('é'),
            _ => char::from(b' ' + random.below(95) as u8),
        };
        (0..self.below(40)).map(|_| character(self)).collect()
    }

    fn value(&mut self, depth: usize) -> Value {
        match self.below(if depth == 0 { 4 } else { 8 }) {
            0 => self.pick(&[None, Some(true), Some(false)]).into(),
            1 => (self.next() as i64 >> self.below(64)).into(),
            2 | 3 => self.text().into(),
            4 | 5 => (0..self.below(5)).map(|_| self.value(depth - 1)).collect(),
            _ => (0..self.below(5)).map(|_| (self.text(), self.value(depth - 1))).collect::<Map<_, _>>().into(),
        }
    }

    /// Valid text, or text a few edits away from it.
    fn near_json(&mut self) -> Vec<u8> {
        const PIECES: &str =
            r#"{ } [ ] , : " \ \u \ud83d \udc00 \u00e9 \n - + . e E 0 00 1.5 1e-2 -0 true null nul é / '"#;
        let pieces: Vec<_> = PIECES.split(' ').chain([" ", "\n", "\t", "\u{c}", "\0", "\u{a0}"]).collect();
        let mut text = match self.below(4) {
            0 => (0..=self.below(4)).map(|_| self.pick(&pieces)).collect(),
            1 => format!("{:#}", self.value(2)),
            2 => format!(r#"[0,-12.50e+3,{{"a":[],"b":{}}},1E9]"#, self.value(0)),
            _ => self.value(2).to_string(),
        }
        .into_bytes();
        for _ in 0..self.below(3) {
            let at = self.below(text.len() + 1);
            let (removed, octet) = (at..text.len().min(at + self.below(2)), [self.next() as u8]);
            let piece = self.pick(&pieces).as_bytes();
            text.splice(removed, self.pick(&[piece, piece, &octet, &[]]).iter().copied());
        }
        text
    }
}

fn typed(value: &Value) -> Json {
    match value {
        Value::Null => Json::Null,
        Value::Bool(boolean) => Json::Boolean(*boolean),
        Value::Number(number) => Json::Number(number.as_i64().unwrap()),
        Value::String(text) => Json::Text(text.clone()),
        Value::Array(elements) => Json::Array(elements.iter().map(typed).collect()),
        Value::Object(members) => Json::Object(
            members.iter().map(|(name, value)| Member { name: name.clone(), value: typed(value) }).collect(),
        ),
    }
}

#[test]
fn serde_json_and_we_write_the_same_text_and_read_each_others() {
    let mut random = Random(1);
    for _ in 0..1000 {
        let value = random.value(3);
        let (ours, compact, pretty) = (typed(&value), value.to_string(), format!("{value:#}"));
        assert_eq!(serde_json::from_str::<Value>(&write(&ours)).unwrap(), value);
        assert_eq!(jer::to_string(&ours).unwrap(), compact);
        assert_eq!(jer::to_string_pretty(&ours).unwrap(), pretty);
        for text in [&compact, &pretty, &escaped(&compact)] {
            assert_eq!(jer::from_str(text).as_ref(), Ok(&ours), "{text}");
        }
        #[cfg(feature = "serde_json")]
        assert_eq!((jer::to_value(&ours), jer::from_value(&value)), (Ok(value), Ok(ours)));
    }
}

#[test]
fn long_text_is_escaped_across_the_writers_buffers() {
    let mut random = Random(2);
    for pieces in [20, 200, 2000] {
        let text: String = (0..pieces).map(|_| random.text()).collect();
        assert_eq!(write(&text), Value::from(text.as_str()).to_string());
    }
}

#[test]
fn each_float_is_a_number_that_reads_back() {
    let mut random = Random(3);
    for _ in 0..3000 {
        let (double, single) = (f64::from_bits(random.next()), f32::from_bits(random.next() as u32));
        if double.is_finite() && single.is_finite() {
            let texts = [jer::to_string(&double).unwrap(), jer::to_string(&single).unwrap()];
            assert!(texts.iter().all(|text| serde_json::from_str::<Value>(text).unwrap().is_number()), "{texts:?}");
            assert_eq!((texts[0].parse(), texts[1].parse()), (Ok(double), Ok(single)));
            assert_eq!(jer::from_str(&serde_json::to_string(&double).unwrap()), Ok(double));
            assert_eq!(jer::from_str(&serde_json::to_string(&single).unwrap()), Ok(single));
        }
    }
}

/// We accept what serde_json does, and write it back as the same value. Returns whether the text is valid.
#[track_caller]
fn assert_agreement<T: Asn1>(text: &[u8], ours: Result<T, Error>) -> bool {
    let shown = text.escape_ascii();
    match (serde_json::from_slice::<Value>(text), ours) {
        (Ok(theirs), Ok(ours)) => {
            for back in [jer::to_string(&ours), jer::to_string_pretty(&ours)] {
                assert_eq!(serde_json::from_str::<Value>(&back.unwrap()).unwrap(), theirs, "{shown}");
            }
            return true;
        }
        // JSON sets no bound on numbers.
        (Err(theirs), _) if theirs.to_string().starts_with("number out of range") => {}
        (Err(theirs), Err(ours)) => assert!(theirs.is_eof() || !ours.is_incomplete(), "{shown}: {theirs}"),
        (Ok(_), Err(ours)) => panic!("only we refuse {shown}: {ours}"),
        (Err(theirs), Ok(_)) => panic!("only we accept {shown}: {theirs}"),
    }
    false
}

#[test]
fn we_agree_with_serde_json_on_what_is_json() {
    let (mut random, mut valid) = (Random(4), 0);
    for _ in 0..10_000 {
        let text = random.near_json();
        valid += usize::from(assert_agreement(&text, jer::from_slice::<OwnedAny>(&text)));
    }
    assert!((3000..7000).contains(&valid), "{valid} are valid, which tests one side too little");
}

#[test]
fn we_agree_with_serde_json_inside_unknown_members() {
    #[derive(Asn1)]
    #[asn1(extensible)]
    struct Relay {
        known: u8,
        #[asn1(unknown)]
        rest: OwnedUnknown,
    }
    let mut random = Random(5);
    for _ in 0..5000 {
        let text = [&br#"{"x":"#[..], &random.near_json(), br#","known":1,"y":"#, &random.near_json(), b"}"].concat();
        assert_agreement(&text, jer::from_slice::<Relay>(&text));
    }
}

#[test]
fn typed_reading_accepts_nothing_that_serde_json_refuses() {
    let mut random = Random(6);
    for _ in 0..10_000 {
        let text = random.near_json();
        match jer::from_slice::<Json>(&text) {
            // The type's numbers are those of an `i64`, where minus zero is zero.
            Err(error) if matches!(error.kind(), Mismatch | Constraint) => {
                assert!(matches!(text[error.offset().unwrap()], b'-' | b'0'..=b'9'), "{error}");
            }
            Ok(_) if text.windows(2).any(|pair| pair == b"-0") => {
                assert!(serde_json::from_slice::<Value>(&text).is_ok())
            }
            ours => _ = assert_agreement(&text, ours),
        }
    }
}

#[test]
fn each_proper_prefix_of_valid_text_is_incomplete() {
    let mut random = Random(7);
    for _ in 0..60 {
        let text = format!("[{:#}]", random.value(2));
        assert_prefixes_are_incomplete::<Json>(&text);
        assert_prefixes_are_incomplete::<OwnedAny>(&text);
    }
}
