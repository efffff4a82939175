//! The generated source, and how it reaches a file.

use std::io::{self, Write};
use std::path::Path;
use std::{fs, process};

use crate::diagnostic::{Diagnostic, Error};

/// The Rust for a set of schemas.
#[derive(Clone, Debug)]
pub struct Output {
    pub(crate) code: String,
    pub(crate) warnings: Vec<Diagnostic>,
}

impl Output {
    /// The source: one `pub mod` for each ASN.1 module.
    pub fn code(&self) -> &str {
        &self.code
    }

    /// Each place where the types do less than the schema says.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// Replaces the file at `path` in one step, so that a failure leaves it as it was.
    ///
    /// A file that is up to date is not touched, and so causes no rebuild.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let written = match fs::metadata(path) {
            // A device or a pipe cannot be replaced.
            Ok(existing) if !existing.is_file() => fs::write(path, &self.code),
            Ok(_) if fs::read(path).is_ok_and(|old| old == self.code.as_bytes()) => Ok(()),
            Ok(existing) => {
                fs::canonicalize(path).and_then(|target| self.replace(&target, Some(existing.permissions())))
            }
            Err(_) => self.replace(path, None),
        };
        written.map_err(|error| Error::general(format!("cannot write {}: {error}", path.display())))
    }

    fn replace(&self, path: &Path, permissions: Option<fs::Permissions>) -> io::Result<()> {
        let draft = path.with_added_extension(format!("{}.tmp", process::id()));
        let mut file = fs::File::create_new(&draft)?;
        let filled = file
            .write_all(self.code.as_bytes())
            .and_then(|()| permissions.map_or(Ok(()), |it| file.set_permissions(it)));
        drop(file);
        filled.and_then(|()| fs::rename(&draft, path)).inspect_err(|_| drop(fs::remove_file(&draft)))
    }
}
