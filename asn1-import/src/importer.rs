//! The builder, and the run through all stages.

use std::path::{Path, PathBuf};
use std::{env, fs, panic, thread};

use codespan_reporting::diagnostic::Severity;

use crate::diagnostic::{Diagnostic, Error};
use crate::options::{Options, Storage};
use crate::output::Output;
use crate::problem::Report;
use crate::source::{Source, Sources};
use crate::{resolve, rules, rust, syntax};

/// Every stage bounds its recursion; this holds those bounds, even unoptimized, whatever stack the caller has.
const STACK: usize = 128 << 20;

#[derive(Clone, Debug)]
enum Input {
    File(PathBuf),
    Memory { name: String, bytes: Vec<u8> },
}

/// Collects schemas and options, and turns them into Rust.
///
/// Give it every module that the schemas import from. Their order does not matter.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Importer {
    inputs: Vec<Input>,
    options: Options,
}

impl Importer {
    /// An importer with no schemas, which writes types that borrow.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file of one or more modules.
    pub fn file(mut self, path: impl AsRef<Path>) -> Self {
        if !self.paths().any(|known| known == path.as_ref()) {
            self.inputs.push(Input::File(path.as_ref().to_owned()));
        }
        self
    }

    /// Adds several files.
    pub fn files(self, paths: impl IntoIterator<Item: AsRef<Path>>) -> Self {
        paths.into_iter().fold(self, Self::file)
    }

    /// Adds modules that are in memory. Diagnostics call them by `name`.
    pub fn source(mut self, name: impl Into<String>, contents: impl Into<Vec<u8>>) -> Self {
        self.inputs.push(Input::Memory { name: name.into(), bytes: contents.into() });
        self
    }

    /// Whether types own their contents, in `String`, `Vec` and `Box`, and so have no lifetime.
    pub fn owned(mut self, owned: bool) -> Self {
        self.options.storage = if owned { Storage::Owned } else { Storage::Borrowed };
        self
    }

    /// Whether an extensible SEQUENCE or SET keeps the additions that it does not know, to write them back.
    pub fn keep_unknown(mut self, keep: bool) -> Self {
        self.options.keep_unknown = keep;
        self
    }

    /// Adds a derive macro, such as `Hash` or `serde::Serialize`, to every struct and enum.
    pub fn derive(mut self, path: impl Into<String>) -> Self {
        self.options.derives.push(path.into().trim().to_owned());
        self
    }

    /// Wraps a component in `Raw`, which keeps the octets that it arrived in.
    ///
    /// The path is spelled as in the schema: `Certificate.tbsCertificate`, with the module first if that is needed.
    pub fn raw(mut self, component: impl Into<String>) -> Self {
        self.options.raw.push(component.into());
        self
    }

    /// Reads the schemas and gives their Rust, writing no file.
    pub fn generate(&self) -> Result<Output, Error> {
        self.check_arguments()?;
        thread::scope(|scope| match thread::Builder::new().stack_size(STACK).spawn_scoped(scope, || self.run()) {
            Ok(worker) => worker.join().unwrap_or_else(|payload| panic::resume_unwind(payload)),
            Err(error) => Err(Error::general(format!("cannot start a thread: {error}"))),
        })
    }

    /// For a build script: writes `file_name` in `OUT_DIR`, and tells Cargo the warnings and which files to watch.
    pub fn build(&self, file_name: impl AsRef<Path>) -> Result<(), Error> {
        let folder = env::var_os("OUT_DIR")
            .ok_or_else(|| Error::general("OUT_DIR is not set; outside a build script, call `generate`".to_owned()))?;
        self.paths().for_each(|path| println!("cargo::rerun-if-changed={}", path.display()));
        let output = self.generate()?;
        for warning in output.warnings() {
            let place = warning.file().zip(warning.line()).map(|(file, line)| format!("{file}:{line}: "));
            println!("cargo::warning={}{}", place.unwrap_or_default(), warning.message());
        }
        output.write(Path::new(&folder).join(file_name))
    }

    fn paths(&self) -> impl Iterator<Item = &Path> {
        self.inputs.iter().filter_map(|input| match input {
            Input::File(path) => Some(path.as_path()),
            Input::Memory { .. } => None,
        })
    }

    fn check_arguments(&self) -> Result<(), Error> {
        let is_name =
            |name: &str| name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || c == '_');
        match self.options.derives.iter().find(|path| !path.trim_start_matches("::").split("::").all(is_name)) {
            Some(path) => Err(Error::general(format!("`{path}` is not the path of a derive macro"))),
            None if self.inputs.is_empty() => Err(Error::general("no schema was given".to_owned())),
            None => Ok(()),
        }
    }

    fn run(&self) -> Result<Output, Error> {
        let mut sources = self.inputs.iter().map(Input::read).collect::<Result<Vec<_>, _>>()?;
        sources.push(Source::decode("<built in>", resolve::PRELUDE.as_bytes()));
        let (sources, mut report) = (Sources(sources), Report::default());
        match translate(&sources, &self.options, &mut report) {
            Some(code) => {
                Ok(Output { code, warnings: Diagnostic::render(report.warnings, Severity::Warning, &sources) })
            }
            None => Err(Error(Diagnostic::render(report.errors, Severity::Error, &sources))),
        }
    }
}

impl Input {
    fn read(&self) -> Result<Source, Error> {
        match self {
            Input::Memory { name, bytes } => Ok(Source::decode(name, bytes)),
            Input::File(path) => match fs::read(path) {
                Ok(bytes) => Ok(Source::decode(&path.display().to_string(), &bytes)),
                Err(error) => Err(Error::general(format!("cannot read {}: {error}", path.display()))),
            },
        }
    }
}

fn translate(sources: &Sources, options: &Options, report: &mut Report) -> Option<String> {
    let mut modules = Vec::new();
    for (file, source) in sources.0.iter().enumerate() {
        let parsed = syntax::parse(file, source, report);
        modules.extend(report.keep(parsed).into_iter().flatten());
    }
    report.proceed()?;
    let mut schema = resolve::resolve(&modules, report)?;
    rules::apply(&mut schema, report)?;
    rust::generate(&schema, options, sources, report)
}
