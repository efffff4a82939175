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

/// The way out of an unknown word: the nearest known one, or else all of them.
pub fn suggestion<'a>(word: &str, known: impl Iterator<Item = &'a str> + Clone) -> String {
    let nearest = known.clone().map(|candidate| (distance(&word.to_lowercase(), candidate), candidate)).min();
    match nearest {
        Some((distance, candidate)) if distance <= 1 + word.len() / 4 => format!("did you mean `{candidate}`?"),
        _ => format!("expected one of {}", known.map(|word| format!("`{word}`")).collect::<Vec<_>>().join(", ")),
    }
}

/// The number of insertions, deletions and substitutions between two words.
fn distance(a: &str, b: &str) -> usize {
    let mut row: Vec<usize> = (0..=b.chars().count()).collect();
    for (i, x) in a.chars().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], i + 1);
        for (j, y) in b.chars().enumerate() {
            let best = (diagonal + usize::from(x != y)).min(row[j] + 1).min(row[j + 1] + 1);
            diagonal = std::mem::replace(&mut row[j + 1], best);
        }
    }
    row[row.len() - 1]
}
