//! Schema files as they are published, turned into text.

use std::ops::Range;
use std::rc::Rc;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// A place in one of the [`Sources`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub file: usize,
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn to(self, last: Span) -> Span {
        Span { end: last.end.max(self.start), ..self }
    }

    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }
}

pub struct Source {
    pub name: String,
    pub text: Rc<str>,
    /// Nothing marked the encoding and it is not UTF-8, so characters beyond ASCII are a guess.
    pub guessed: bool,
}

impl Source {
    pub fn decode(name: &str, bytes: &[u8]) -> Source {
        let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
        let (text, _) = encoding.decode_without_bom_handling(&bytes[mark..]);
        let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
        Source { name: name.to_owned(), text: text.into(), guessed: encoding == WINDOWS_1252 }
    }
}

fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=0x7f, 0, _, 0, ..] => UTF_16LE,
        [0, 1..=0x7f, 0, _, ..] => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => encoding_rs::UTF_8,
        _ => WINDOWS_1252,
    }
}

pub struct Sources(pub Vec<Source>);

impl Sources {
    /// The notation at `span` on one line, shortened to suit a message.
    pub fn quote(&self, span: Span) -> String {
        const LONGEST: usize = 160;
        let words: Vec<_> = self.0[span.file].text[span.range()].split_whitespace().collect();
        let line = words.join(" ");
        match line.char_indices().nth(LONGEST) {
            Some((cut, _)) => format!("{} …", &line[..cut]),
            None => line,
        }
    }
}
