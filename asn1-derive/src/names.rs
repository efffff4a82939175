//! Identifiers, their JSON forms, and suggestions for misspelt words.

use proc_macro2::Ident;
use syn::ext::IdentExt;

/// The keywords of X.697 16.1.5.
#[derive(Clone, Copy)]
pub enum Case {
    Capitalized,
    Uppercased,
    UpperCamelCased,
    Lowercased,
    LowerCamelCased,
}

impl Case {
    pub const KEYWORDS: &[(&str, Self)] = &[
        ("capitalized", Self::Capitalized),
        ("uppercased", Self::Uppercased),
        ("uppercamelcased", Self::UpperCamelCased),
        ("lowercased", Self::Lowercased),
        ("lowercamelcased", Self::LowerCamelCased),
    ];

    pub fn apply(self, identifier: &str) -> String {
        match self {
            Self::Capitalized => capitalized(identifier),
            Self::Uppercased => identifier.to_ascii_uppercase(),
            Self::UpperCamelCased => capitalized(&joined(identifier, '-')),
            Self::Lowercased => identifier.to_ascii_lowercase(),
            Self::LowerCamelCased => joined(identifier, '-'),
        }
    }
}

fn with_first(word: &str, change: fn(&char) -> char) -> String {
    let mut characters = word.chars();
    characters.next().as_ref().map(change).into_iter().chain(characters).collect()
}

fn capitalized(word: &str) -> String {
    with_first(word, char::to_ascii_uppercase)
}

/// Drops each separator, and capitalizes what follows it.
fn joined(words: &str, separator: char) -> String {
    words
        .split(separator)
        .enumerate()
        .map(|(index, word)| if index == 0 { word.into() } else { capitalized(word) })
        .collect()
}

pub fn identifier(rust: &Ident) -> String {
    with_first(&joined(&rust.unraw().to_string(), '_'), char::to_ascii_lowercase)
}

pub fn type_name(rust: &Ident) -> String {
    capitalized(&joined(&rust.unraw().to_string(), '_'))
}

/// X.680 12.2 and 12.3, but for the case of the first letter.
pub fn is_valid(name: &str, first: fn(&char) -> bool) -> bool {
    let is_word = |word: &str| !word.is_empty() && word.chars().all(|character| character.is_ascii_alphanumeric());
    name.chars().next().as_ref().is_some_and(first) && name.split('-').all(is_word)
}

pub fn json_string(text: &str) -> String {
    let escaped = |character| match character {
        '"' | '\\' => format!("\\{character}"),
        ..' ' => format!("\\u{:04x}", u32::from(character)),
        _ => character.into(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}

/// The known word that `word` may be a slip for.
pub fn nearest<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let nearest = known.map(|candidate| (distance(&word.to_lowercase(), &candidate.to_lowercase()), candidate)).min();
    nearest.filter(|(distance, _)| *distance <= 1 + word.len() / 4).map(|(_, candidate)| candidate)
}

/// The way out of an unknown word: the nearest known one, or else all of them.
pub fn suggestion<'a>(word: &str, known: impl Iterator<Item = &'a str> + Clone) -> String {
    match nearest(word, known.clone()) {
        Some(candidate) => format!("did you mean `{candidate}`?"),
        None => format!("expected one of {}", known.map(|word| format!("`{word}`")).collect::<Vec<_>>().join(", ")),
    }
}

/// The number of insertions, deletions, substitutions and swaps of neighbours between two words.
fn distance(a: &str, b: &str) -> usize {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    let mut table: Vec<Vec<_>> = (0..=a.len()).map(|i| (i..=i + b.len()).collect()).collect();
    for i in 1..=a.len() {
        for j in 1..=b.len() {
            let substituted = table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            table[i][j] = substituted.min(table[i - 1][j] + 1).min(table[i][j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                table[i][j] = table[i][j].min(table[i - 2][j - 2] + 1);
            }
        }
    }
    table[a.len()][b.len()]
}
