//! Boolean expressions that simplify as they are built, and the places that they test.

use super::code::Code;

#[derive(Clone)]
pub enum Condition {
    Always(bool),
    /// Binds as tightly as a call.
    Call(Code),
    Comparison(Code),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

impl Condition {
    pub fn all(parts: impl IntoIterator<Item = Condition>) -> Condition {
        Self::join(parts, true, Condition::All)
    }

    pub fn any(parts: impl IntoIterator<Item = Condition>) -> Condition {
        Self::join(parts, false, Condition::Any)
    }

    fn join(
        parts: impl IntoIterator<Item = Condition>,
        neutral: bool,
        group: fn(Vec<Condition>) -> Condition,
    ) -> Condition {
        let operands = |part| match (part, neutral) {
            (Condition::All(inner), true) | (Condition::Any(inner), false) => inner,
            (other, _) => vec![other],
        };
        let mut parts: Vec<_> = parts.into_iter().flat_map(operands).filter(|part| !part.is(neutral)).collect();
        match parts.len() {
            _ if parts.iter().any(|part| part.is(!neutral)) => Condition::Always(!neutral),
            0 => Condition::Always(neutral),
            1 => parts.remove(0),
            _ => group(parts),
        }
    }

    pub fn is(&self, truth: bool) -> bool {
        matches!(self, Condition::Always(always) if *always == truth)
    }

    pub fn negated(self) -> Condition {
        match self {
            Condition::Always(truth) => Condition::Always(!truth),
            Condition::Call(code) => Condition::Call(code.after("!")),
            other => Condition::Call(Code::enclosed("!(", other.code(), ")")),
        }
    }

    /// `receiver.method(|parameter| self)`, where the parameter is dropped if nothing reads it.
    pub fn inside(self, call: &str, parameter: &str) -> Condition {
        let parameter = if matches!(self, Condition::Always(_)) { "_" } else { parameter };
        let body = match self {
            Condition::Always(_) => self.code(),
            _ => Code::Block(Box::new(self.code())),
        };
        Condition::Call(body.after(format!("{call}(|{parameter}| ")).before(")"))
    }

    pub fn code(self) -> Code {
        let operand = |part: Condition| match part {
            Condition::All(_) | Condition::Any(_) => Code::enclosed("(", part.code(), ")"),
            _ => part.code(),
        };
        match self {
            Condition::Always(truth) => truth.to_string().into(),
            Condition::Call(code) | Condition::Comparison(code) => code,
            Condition::All(parts) => Code::Chain("&&", parts.into_iter().map(operand).collect()),
            Condition::Any(parts) => Code::Chain("||", parts.into_iter().map(operand).collect()),
        }
    }
}

/// A value that a condition tests: a path, and the references still to follow from there.
#[derive(Clone)]
pub struct Place {
    path: String,
    references: usize,
}

impl Place {
    /// A variable that holds a reference to the value.
    pub fn bound(name: &str) -> Place {
        Place { path: name.to_owned(), references: 1 }
    }

    /// A field, or the result of a method.
    pub fn member(&self, member: &str) -> Place {
        Place { path: format!("{}.{member}", self.path), references: 0 }
    }

    pub fn element(&self, index: usize) -> Place {
        Place { path: format!("{}[{index}]", self.path), references: 0 }
    }

    pub fn pointee(&self) -> Place {
        Place { path: self.path.clone(), references: self.references + 1 }
    }

    /// To call a method on.
    pub fn path(&self) -> &str {
        &self.path
    }

    pub fn value(&self) -> String {
        "*".repeat(self.references) + &self.path
    }

    pub fn reference(&self) -> String {
        if self.references == 1 && !self.path.contains(['.', '[']) {
            self.path.clone()
        } else {
            format!("&{}", self.value())
        }
    }
}
