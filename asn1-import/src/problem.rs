//! Errors and warnings while they still point into the sources.

use crate::source::Span;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Problem {
    pub span: Option<Span>,
    pub message: String,
}

pub type Result<T> = std::result::Result<T, Problem>;

impl Problem {
    pub fn at(span: Span, message: impl Into<String>) -> Problem {
        Problem { span: Some(span), message: message.into() }
    }

    pub fn general(message: impl Into<String>) -> Problem {
        Problem { span: None, message: message.into() }
    }
}

pub fn fail<T>(span: Span, message: impl Into<String>) -> Result<T> {
    Err(Problem::at(span, message))
}

/// A message as it reads in documentation.
pub fn sentence(message: &str) -> String {
    let (first, rest) = message.split_at_checked(1).unwrap_or(("", message));
    format!("{}{rest}.", first.to_uppercase())
}

/// What all stages have found so far.
#[derive(Default)]
pub struct Report {
    pub errors: Vec<Problem>,
    pub warnings: Vec<Problem>,
}

impl Report {
    /// Beyond this many, further errors are mostly consequences of the first ones.
    const MOST_ERRORS: usize = 20;

    pub fn warn(&mut self, span: Span, message: impl Into<String>) {
        self.warnings.push(Problem::at(span, message));
    }

    /// Records the error, if any, so that the caller can go on to find more.
    pub fn keep<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|problem| self.error(problem)).ok()
    }

    pub fn error(&mut self, problem: Problem) {
        if !self.is_full() && !self.errors.contains(&problem) {
            self.errors.push(problem);
        }
    }

    pub fn is_full(&self) -> bool {
        self.errors.len() >= Self::MOST_ERRORS
    }

    /// `None` once there is an error, which ends the run before the next stage.
    pub fn proceed(&self) -> Option<()> {
        self.errors.is_empty().then_some(())
    }
}
