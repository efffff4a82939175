//! Lexical items (X.680 12).

use std::rc::Rc;

use crate::problem::{Report, Result, fail};
use crate::source::{Source, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    /// `&name`
    Field,
    Number,
    Real,
    Text,
    Binary,
    Hexadecimal,
    Symbol,
    Comment,
    End,
}

#[derive(Clone, Copy)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
    pub first_line: usize,
    pub last_line: usize,
}

pub struct Lexed {
    pub text: Rc<str>,
    /// Ends with [`Kind::End`].
    pub tokens: Vec<Token>,
    pub comments: Vec<Token>,
}

/// X.680 11.8 makes this the same character as the hyphen-minus.
pub const NON_BREAKING_HYPHEN: char = '\u{2011}';

pub fn lex(file: usize, source: &Source, report: &mut Report) -> Result<Lexed> {
    let text = &*source.text;
    let (mut tokens, mut comments) = (Vec::new(), Vec::new());
    let (mut start, mut line) = (0, 1);
    loop {
        let rest = text[start..].trim_start_matches(is_space);
        line += line_breaks(&text[start..text.len() - rest.len()]);
        start = text.len() - rest.len();
        let first = rest.chars().next().map_or(0, char::len_utf8);
        let (kind, length) = item(rest).or_else(|message| fail(Span { file, start, end: start + first }, message))?;
        let span = Span { file, start, end: start + length };
        let token = Token { kind, span, first_line: line, last_line: line + line_breaks(&rest[..length]) };
        (start, line) = (span.end, token.last_line);
        if kind == Kind::Text && source.guessed && !rest[..length].is_ascii() {
            report.warn(span, "the file is not UTF-8, so this string is read as Windows-1252");
        }
        if kind == Kind::Comment { &mut comments } else { &mut tokens }.push(token);
        if kind == Kind::End {
            return Ok(Lexed { text: source.text.clone(), tokens, comments });
        }
    }
}

/// Includes what editors leave behind: marks of joined files, zero-width spaces, padding and the DOS end of file.
fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}' | '\0')
}

fn line_breaks(text: &str) -> usize {
    text.bytes().filter(|&byte| byte == b'\n').count()
}

type Item = std::result::Result<(Kind, usize), String>;

fn item(rest: &str) -> Item {
    Ok(match rest.as_bytes() {
        [] => (Kind::End, 0),
        [b'-', b'-', ..] => (Kind::Comment, line_comment(rest)),
        [b'/', b'*', ..] => (Kind::Comment, block_comment(rest).ok_or("this comment is never closed")?),
        [b'"', ..] => (Kind::Text, quoted(rest).ok_or("this string is never closed")?),
        [b'\'', ..] => digit_string(rest)?,
        [b'0'..=b'9', ..] => number(rest),
        [b'&', next, ..] if next.is_ascii_alphabetic() => (Kind::Field, 1 + word(&rest[1..])),
        [first, ..] if first.is_ascii_alphabetic() => (Kind::Word, word(rest)),
        [b':', b':', b'=', ..] | [b'.', b'.', b'.', ..] => (Kind::Symbol, 3),
        [b'.', b'.', ..] => (Kind::Symbol, 2),
        [first, ..] if first.is_ascii_punctuation() => (Kind::Symbol, 1),
        _ => return Err(stray(rest.chars().next().unwrap_or_default())),
    })
}

fn stray(c: char) -> String {
    let advice = match c {
        '“' | '”' => "; write `\"`",
        '‘' | '’' => "; write `'`",
        '…' => "; write `...`",
        '–' | '—' | '−' => "; write `-`, or `--` to start a comment",
        _ => "",
    };
    format!("the character U+{:04X} may stand only in a comment or string{advice}", u32::from(c))
}

fn line_comment(rest: &str) -> usize {
    let bytes = rest.as_bytes();
    let ends = |&at: &usize| matches!(bytes[at..], [b'\n', ..] | [b'-', b'-', ..]);
    match (2..bytes.len()).find(ends).map(|at| (at, &bytes[at..])) {
        None => bytes.len(),
        Some((at, [b'\n', ..])) => at,
        // Rulers with an odd number of hyphens are common, and would leave one over.
        Some((at, [_, _, b'-', after @ ..])) if !matches!(after, [b'-' | b'0'..=b'9', ..]) => at + 3,
        Some((at, _)) => at + 2,
    }
}

fn block_comment(rest: &str) -> Option<usize> {
    let (mut at, mut depth) = (2, 1_usize);
    while depth > 0 {
        (at, depth) = match rest.as_bytes().get(at..at + 2)? {
            b"/*" => (at + 2, depth + 1),
            b"*/" => (at + 2, depth - 1),
            _ => (at + 1, depth),
        };
    }
    Some(at)
}

fn quoted(rest: &str) -> Option<usize> {
    let mut end = 0;
    while rest[end..].starts_with('"') {
        end += rest[end + 1..].find('"')? + 2;
    }
    Some(end)
}

fn digit_string(rest: &str) -> Item {
    let malformed = "expected a string such as '0101'B or 'C0DE'H";
    let (digits, after) = rest[1..].split_once('\'').ok_or(malformed)?;
    let (kind, radix) = match after.as_bytes() {
        [b'B' | b'b', ..] => (Kind::Binary, 2),
        [b'H' | b'h', ..] => (Kind::Hexadecimal, 16),
        _ => return Err(malformed.into()),
    };
    match digits.chars().find(|&c| !c.is_digit(radix) && !is_space(c)) {
        Some(c) => Err(format!("`{c}` in this string is not a digit of base {radix}")),
        None => Ok((kind, digits.len() + 3)),
    }
}

fn number(rest: &str) -> (Kind, usize) {
    let bytes = rest.as_bytes();
    let digits_from = |at: usize| at + bytes[at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let whole = digits_from(0);
    let fraction = match bytes[whole..] {
        [b'.', b'.', ..] => whole,
        [b'.', ..] => digits_from(whole + 1),
        _ => whole,
    };
    let end = match bytes[fraction..] {
        [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'-' | b'+', b'0'..=b'9', ..] => digits_from(fraction + 2),
        _ => fraction,
    };
    (if end == whole { Kind::Number } else { Kind::Real }, end)
}

/// Underscores are not ASN.1, but published schemas have them.
fn word(rest: &str) -> usize {
    let is_letter = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let mut tail = rest.trim_start_matches(is_letter);
    while let Some(more) = tail.strip_prefix(['-', NON_BREAKING_HYPHEN]).filter(|more| more.starts_with(is_letter)) {
        tail = more.trim_start_matches(is_letter);
    }
    rest.len() - tail.len()
}
