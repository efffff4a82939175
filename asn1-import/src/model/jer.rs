//! JER encoding instructions (X.697 13 to 19).

use std::collections::BTreeSet;

use super::{Component, Schema, Symbol, TypeId};

/// The instructions that are no more than a keyword.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Flag {
    Array,
    Base64,
    Object,
    Unwrapped,
}

impl Flag {
    pub const ALL: [Flag; 4] = [Flag::Array, Flag::Base64, Flag::Object, Flag::Unwrapped];

    pub fn keyword(self) -> &'static str {
        match self {
            Flag::Array => "ARRAY",
            Flag::Base64 => "BASE64",
            Flag::Object => "OBJECT",
            Flag::Unwrapped => "UNWRAPPED",
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Case {
    Capitalized,
    Upper,
    UpperCamel,
    Lower,
    LowerCamel,
}

impl Case {
    pub const ALL: [Case; 5] = [Case::Capitalized, Case::Upper, Case::UpperCamel, Case::Lower, Case::LowerCamel];

    pub fn keyword(self) -> &'static str {
        match self {
            Case::Capitalized => "CAPITALIZED",
            Case::Upper => "UPPERCASED",
            Case::UpperCamel => "UPPERCAMELCASED",
            Case::Lower => "LOWERCASED",
            Case::LowerCamel => "LOWERCAMELCASED",
        }
    }

    /// X.697 16.1.5.
    fn apply(self, identifier: &str) -> String {
        let capitalized = |word: &str| word[..1].to_uppercase() + &word[1..];
        match self {
            Case::Capitalized => capitalized(identifier),
            Case::Upper => identifier.to_uppercase(),
            Case::Lower => identifier.to_lowercase(),
            Case::UpperCamel => identifier.split('-').map(capitalized).collect(),
            Case::LowerCamel => identifier[..1].to_owned() + &Case::UpperCamel.apply(identifier)[1..],
        }
    }
}

#[derive(Clone, PartialEq, Eq)]
pub enum Rename {
    To(String),
    Case(Case),
}

impl Rename {
    pub fn apply(&self, identifier: &str) -> String {
        match self {
            Rename::To(name) => name.clone(),
            Rename::Case(case) => case.apply(identifier),
        }
    }
}

#[derive(Clone, Default, PartialEq, Eq)]
pub struct Texts {
    pub items: Vec<(Symbol, Rename)>,
    pub others: Option<Case>,
}

impl Texts {
    pub fn of(&self, item: &str) -> Option<&Rename> {
        self.items.iter().find(|(name, _)| &**name == item).map(|(_, rename)| rename)
    }

    pub fn apply(&self, item: &str) -> String {
        let rename = self.of(item).cloned().or(self.others.map(Rename::Case));
        rename.map_or_else(|| item.to_owned(), |rename| rename.apply(item))
    }
}

/// `false` and `None` negate.
#[derive(Clone)]
pub enum Instruction {
    Flag(Flag, bool),
    Name(Option<Rename>),
    Text(Option<Texts>),
}

/// The final instructions of a type.
#[derive(Default)]
pub struct Final {
    pub flags: BTreeSet<Flag>,
    pub name: Option<Rename>,
    pub text: Option<Texts>,
}

impl Schema {
    pub fn final_instructions(&self, id: TypeId) -> Final {
        let mut all = self[id].form.target().map(|target| self.final_instructions(target)).unwrap_or_default();
        // X.697 9.9: NAME is not inherited.
        all.name = None;
        for (instruction, _) in &self[id].instructions {
            match instruction {
                Instruction::Flag(flag, true) => drop(all.flags.insert(*flag)),
                Instruction::Flag(flag, false) => drop(all.flags.remove(flag)),
                Instruction::Name(name) => all.name.clone_from(name),
                Instruction::Text(text) => all.text.clone_from(text),
            }
        }
        all
    }

    pub fn member_name(&self, component: &Component) -> String {
        let rename = self.final_instructions(component.ty).name;
        rename.map_or_else(|| component.name.to_string(), |rename| rename.apply(&component.name))
    }
}
