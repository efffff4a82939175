//! What went wrong, and where.

mod disguise;
mod path;
mod trail;

pub use trail::{Detail, Failed, Measure, Outcome, Position, Trail};

use crate::Asn1;
use crate::schema::Step;
use core::fmt;
use disguise::Disguise;
use path::Path;

/// The cause of an [`Error`], in broad terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input ends before the value does; more input could help.
    Incomplete,
    /// Input follows the value.
    TrailingData,
    /// The input is no encoding in these rules.
    Malformed,
    /// The input is not the one encoding that COER, CER or DER allows, or the value has none.
    NonCanonical,
    /// A value breaks a constraint or a `check`.
    Constraint,
    /// A tag, or a kind of JSON value, is not the one that the type calls for.
    Mismatch,
    /// A mandatory component is missing.
    MissingComponent,
    /// A component is not one of the type's.
    UnknownComponent,
    /// A component stands twice.
    DuplicateComponent,
    /// An alternative of a CHOICE or an item of an ENUMERATED is not one of the type's.
    UnknownVariant,
    /// An open type's selector is unknown, missing, or disagrees with the value.
    Selector,
    /// A valid value does not fit the Rust type.
    Overflow,
    /// The output does not fit the buffer.
    BufferTooSmall,
    /// The arena's buffer is used up.
    ArenaFull,
    /// One of the [`Limits`](crate::Limits) is exceeded.
    Limit,
    /// Octets kept raw from other encoding rules cannot be written in these.
    ForeignOctets,
    /// Reading or writing failed; the error's source tells why.
    Io,
}

/// A failure to encode or decode, with the path to the value at fault.
///
/// It prints as `Reading.samples[2] at byte 9: 126 is outside -40..=125`, and needs no heap.
///
/// ```
/// use asn1_zero::{ErrorKind, der};
///
/// let error = der::from_slice::<bool>(&[1, 1, 0xff, 0]).unwrap_err();
/// assert_eq!((error.kind(), error.offset()), (ErrorKind::TrailingData, Some(3)));
/// ```
#[derive(Clone)]
pub struct Error {
    fault: Fault,
    root: Option<&'static Step>,
    #[cfg(feature = "std")]
    io: Option<std::sync::Arc<std::io::Error>>,
}

#[derive(Clone, Copy, PartialEq)]
struct Fault {
    kind: ErrorKind,
    detail: Detail,
    /// An address while the fault is on its way out, then an offset; `NOWHERE` for neither.
    at: usize,
    path: Path,
    disguise: Option<Disguise>,
}

const NOWHERE: usize = usize::MAX;

impl Fault {
    const fn new(kind: ErrorKind, detail: Detail) -> Self {
        Self { kind, detail, at: NOWHERE, path: Path::EMPTY, disguise: None }
    }

    fn enclose(&mut self) {
        if self.kind == ErrorKind::Incomplete {
            (self.kind, self.detail) = (ErrorKind::Malformed, Detail::Text("the value overruns the one that holds it"));
        }
    }
}

impl Error {
    /// The cause, in broad terms.
    pub fn kind(&self) -> ErrorKind {
        self.fault.kind
    }

    /// Where in the input the value or octet at fault begins. Encoding errors have no offset.
    pub fn offset(&self) -> Option<usize> {
        Some(self.fault.at).filter(|&at| at != NOWHERE)
    }

    /// Whether the input ended early, so that more of it could help.
    pub fn is_incomplete(&self) -> bool {
        self.fault.kind == ErrorKind::Incomplete
    }

    pub(crate) fn new(kind: ErrorKind, detail: Detail) -> Self {
        Self::from_fault(Fault::new(kind, detail), None)
    }

    fn from_fault(fault: Fault, root: Option<&'static Step>) -> Self {
        Self {
            fault,
            root,
            #[cfg(feature = "std")]
            io: None,
        }
    }

    #[cfg(feature = "std")]
    pub(crate) fn io(cause: std::io::Error) -> Self {
        Self { io: Some(cause.into()), ..Self::new(ErrorKind::Io, Detail::Text("I/O failed")) }
    }

    pub(crate) const fn root<T: Asn1 + ?Sized>() -> &'static Step {
        const { &Step { name: T::TYPE.name, next: T::TYPE.step } }
    }

    #[cfg(feature = "std")]
    pub(crate) fn placed(mut self, offset: usize) -> Self {
        self.fault.at = offset;
        self
    }

    /// See [`Trail::enclosed`].
    #[cfg(feature = "std")]
    pub(crate) fn enclosed(mut self) -> Self {
        self.fault.enclose();
        self
    }

    /// Counts the offset from `octets` earlier.
    #[cfg(feature = "std")]
    pub(crate) fn after(mut self, octets: usize) -> Self {
        self.fault.at = self.offset().map_or(NOWHERE, |at| at.saturating_add(octets).min(NOWHERE - 1));
        self
    }
}

/// I/O errors compare by their kind.
impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        #[cfg(feature = "std")]
        if self.io.as_ref().map(|io| io.kind()) != other.io.as_ref().map(|io| io.kind()) {
            return false;
        }
        self.fault == other.fault && self.root.map(|root| root.name) == other.root.map(|root| root.name)
    }
}

impl Eq for Error {}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(root) = self.root {
            self.fault.path.write(root, f)?;
        }
        match (self.root, self.offset()) {
            (Some(_), Some(offset)) => write!(f, " at byte {offset}: ")?,
            (None, Some(offset)) => write!(f, "at byte {offset}: ")?,
            (Some(_), None) => f.write_str(": ")?,
            (None, None) => {}
        }
        self.fault.detail.fmt(f)?;
        #[cfg(feature = "std")]
        if let Some(io) = &self.io {
            write!(f, ": {io}")?;
        }
        self.fault.disguise.map_or(Ok(()), |disguise| write!(f, "; the input looks like {}", disguise.describe()))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Error({:?}, \"{self}\")", self.fault.kind)
    }
}

impl core::error::Error for Error {
    #[cfg(feature = "std")]
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        self.io.as_deref().map(|io| io as _)
    }
}
