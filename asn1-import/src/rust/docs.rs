//! Comments of a schema as doc comments.
//!
//! They are plain text, so whatever Markdown would take for code, a link or HTML is defused.

use super::code::Code;

pub fn write(docs: &[String], out: &mut String, indent: usize) {
    for line in docs {
        Code::from(format!("/// {}", escape(line)).trim_end()).write_line(out, indent);
    }
}

/// Each of `notes` as a paragraph after `docs`.
pub fn with_notes<'n>(docs: &[String], notes: impl IntoIterator<Item = &'n String>) -> Vec<String> {
    let mut all = docs.to_vec();
    for note in notes {
        if !all.contains(note) {
            all.extend((!all.is_empty()).then(String::new));
            all.push(note.clone());
        }
    }
    all
}

fn escape(line: &str) -> String {
    // The compiler refuses the characters that change the direction of text.
    let is_space =
        |c: char| c.is_whitespace() || c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    // Runs of spaces would start a code block, even after the mark of a list item.
    let line = line.split(is_space).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
    let has_code_spans = line.matches('`').count() % 2 == 0 && !line.contains("``") && !line.contains("\\`");
    if !has_code_spans {
        return prose(&line);
    }
    let parts = line.split('`').enumerate().map(|(at, part)| if at % 2 == 0 { prose(part) } else { part.to_owned() });
    parts.collect::<Vec<_>>().join("`")
}

fn prose(text: &str) -> String {
    text.split(' ').map(word).collect::<Vec<_>>().join(" ")
}

fn word(word: &str) -> String {
    let Some(start) = ["http://", "https://"].iter().filter_map(|scheme| word.find(scheme)).min() else {
        return escaped(word);
    };
    let address = word[start..].split(['<', '>', '"', ']', '`']).next().unwrap_or_default();
    let address = address.trim_end_matches(['.', ',', ';', ')']);
    format!("{}<{address}>{}", escaped(&word[..start]), escaped(&word[start + address.len()..]))
}

fn escaped(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        out.extend(matches!(c, '[' | ']' | '<' | '`' | '~' | '\\').then_some('\\'));
        out.push(c);
    }
    out
}
