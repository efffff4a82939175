//! Errors and warnings as the user sees them.

use std::fmt;

use codespan_reporting::diagnostic::{self as codespan, Label, Severity};
use codespan_reporting::files::{Files, SimpleFiles};
use codespan_reporting::term;

use crate::problem::Problem;
use crate::source::Sources;

/// One error or warning. It prints with its file, line and source excerpt.
#[derive(Clone, PartialEq, Eq)]
pub struct Diagnostic {
    message: String,
    place: Option<(String, usize)>,
    rendered: String,
}

impl Diagnostic {
    /// What is wrong, without the place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The name of the schema file, if the matter has a place in one.
    pub fn file(&self) -> Option<&str> {
        self.place.as_ref().map(|(file, _)| file.as_str())
    }

    /// The line in [`file`](Self::file), counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.place.as_ref().map(|&(_, line)| line)
    }

    /// Renders problems in source order, each once however many instances of a type share it.
    pub(crate) fn render(mut problems: Vec<Problem>, severity: Severity, sources: &Sources) -> Vec<Diagnostic> {
        problems.sort();
        problems.dedup();
        let mut files = SimpleFiles::new();
        for source in &sources.0 {
            files.add(source.name.as_str(), &*source.text);
        }
        problems.into_iter().map(|problem| Self::new(problem, severity, &files)).collect()
    }

    fn new(problem: Problem, severity: Severity, files: &SimpleFiles<&str, &str>) -> Diagnostic {
        let Problem { span, message } = problem;
        let labels = span.iter().map(|span| Label::primary(span.file, span.range())).collect();
        let diagnostic = codespan::Diagnostic::new(severity).with_message(&message).with_labels(labels);
        let config = term::Config { chars: term::Chars::ascii(), ..Default::default() };
        let rendered = term::emit_into_string(&config, files, &diagnostic).unwrap_or_else(|_| message.clone());
        let place = span.and_then(|span| {
            let line = files.location(span.file, span.start).ok()?.line_number;
            Some((files.name(span.file).ok()?.to_owned(), line))
        });
        Diagnostic { message, place, rendered: printable(&rendered) }
    }
}

/// A file that is not a schema may hold terminal escapes, or no line breaks at all.
fn printable(text: &str) -> String {
    let line = |line: &str| line.chars().take(400).map(|c| if c.is_control() { ' ' } else { c }).collect::<String>();
    text.trim_end().lines().map(line).collect::<Vec<_>>().join("\n")
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.rendered)
    }
}

impl fmt::Debug for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Why an import failed. `Debug` prints as `Display` does, so a build script may return or unwrap it.
#[derive(Clone)]
pub struct Error(pub(crate) Vec<Diagnostic>);

impl Error {
    /// The errors found, at least one.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0
    }

    pub(crate) fn general(message: String) -> Error {
        Error(vec![Diagnostic { rendered: format!("error: {message}"), message, place: None }])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(Diagnostic::to_string).collect::<Vec<_>>().join("\n\n"))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
