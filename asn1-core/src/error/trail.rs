//! Errors on their way out. What travels is empty; the detail is put aside, on the cold path.

use super::{Disguise, Error, ErrorKind, Fault, NOWHERE};
use crate::inline::Inline;
use crate::real::Real;
use crate::schema::{Blame, Bound, Set, Step, Tag, Type};
use crate::{InvalidValue, Rules};
use core::fmt;

/// A failure whose detail stands in a [`Trail`].
#[derive(Debug)]
pub struct Failed(());

pub type Outcome<T> = Result<T, Failed>;

/// A place in the input, as an address, so that a cursor needs no base.
#[derive(Clone, Copy, PartialEq)]
pub struct Position(usize);

impl Position {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of(rest: &[u8]) -> Self {
        Self(rest.as_ptr().addr())
    }

    /// The part of `start` that lies before this place.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn since(self, start: &[u8]) -> &[u8] {
        start.get(..self.0.wrapping_sub(start.as_ptr().addr())).unwrap_or(start)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    Value,
    Size,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    Text(&'static str),
    /// A fault of JSON's grammar. Its place is the very octet, even if that is white space.
    Syntax(&'static str),
    Outside(Measure, Bound, &'static Set),
    Character(char),
    Tag {
        found: Tag,
        expected: Option<Tag>,
    },
    /// The start of a name from the input that is not the type's.
    Name(Inline<29>),
    Item(i64),
    Needed(usize),
    Foreign {
        from: Rules,
        to: Rules,
    },
}

impl Detail {
    pub fn name(spelling: impl Iterator<Item = char>) -> Self {
        let mut excerpt = Inline::EMPTY;
        for character in spelling {
            if excerpt.as_bytes().len() + character.len_utf8() > 26 {
                excerpt.push(b"...");
                break;
            }
            excerpt.push(character.encode_utf8(&mut [0; 4]).as_bytes());
        }
        Self::Name(excerpt)
    }
}

impl fmt::Display for Detail {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) | Self::Syntax(text) => f.write_str(text),
            Self::Outside(Measure::Value, value, set) => write!(f, "{value} is outside {set}"),
            Self::Outside(Measure::Size, size, set) => write!(f, "size {size} is outside {set}"),
            Self::Character(character) => write!(f, "the character U+{:04X} is not permitted", u32::from(*character)),
            Self::Tag { found, expected: Some(tag) } => write!(f, "expected the tag {tag}, found {found}"),
            Self::Tag { found, expected: None } => write!(f, "the tag {found} is unknown here"),
            Self::Name(name) => {
                f.write_str("the name \"")?;
                // A stranger's control characters must not reach a terminal or a log.
                let shown = name.as_str().chars().map(|character| if character.is_control() { '?' } else { character });
                shown.into_iter().try_for_each(|character| fmt::Write::write_char(f, character))?;
                f.write_str("\" is unknown here")
            }
            Self::Item(number) => write!(f, "no item has the number {number}"),
            Self::Needed(octets) => write!(f, "the buffer is too small: {octets} octets are needed"),
            Self::Foreign { from, to } => write!(f, "octets kept raw from {from} cannot be written in {to}"),
        }
    }
}

const INCOMPLETE: &str = "the input ends before the value does";

/// Collects the fault of one encoding or decoding.
#[derive(Default)]
pub struct Trail(Option<Fault>);

impl Trail {
    #[cold]
    pub fn detailed(&mut self, kind: ErrorKind, detail: Detail) -> Failed {
        self.0 = Some(Fault::new(kind, detail));
        Failed(())
    }

    #[cold]
    pub fn fail(&mut self, kind: ErrorKind, cause: &'static str) -> Failed {
        self.detailed(kind, Detail::Text(cause))
    }

    #[cold]
    pub fn malformed(&mut self, cause: &'static str) -> Failed {
        self.fail(ErrorKind::Malformed, cause)
    }

    #[cold]
    pub fn non_canonical(&mut self, rule: &'static str) -> Failed {
        self.fail(ErrorKind::NonCanonical, rule)
    }

    #[cold]
    pub fn invalid(&mut self, invalid: InvalidValue) -> Failed {
        self.fail(invalid.kind(), invalid.reason())
    }

    #[cold]
    pub fn incomplete(&mut self) -> Failed {
        self.fail(ErrorKind::Incomplete, INCOMPLETE)
    }

    #[cold]
    pub fn overflow(&mut self) -> Failed {
        self.fail(ErrorKind::Overflow, "the value does not fit the Rust type")
    }

    /// For a number that breaks a constraint, or else does not fit the Rust type.
    #[cold]
    pub fn misfit(&mut self, measure: Measure, value: Bound, blame: Blame) -> Failed {
        match blame.of(value) {
            Some(set) => self.detailed(ErrorKind::Constraint, Detail::Outside(measure, value, set)),
            None => self.overflow(),
        }
    }

    #[cold]
    pub fn misfit_signed(&mut self, value: i64, blame: Blame) -> Failed {
        self.misfit(Measure::Value, Bound::signed(value.into()), blame)
    }

    #[cold]
    pub fn misfit_unsigned(&mut self, value: u64, blame: Blame) -> Failed {
        self.misfit(Measure::Value, Bound::unsigned(value.into()), blame)
    }

    #[cold]
    pub fn misfit_size(&mut self, size: usize, blame: Blame) -> Failed {
        self.misfit(Measure::Size, Bound::unsigned(size as u128), blame)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn check_size(&mut self, ty: &Type, size: usize) -> Outcome<()> {
        ty.values.broken_by_unsigned(size as u64).map_or(Ok(()), |blame| Err(self.misfit_size(size, blame)))
    }

    #[cold]
    pub fn foreign(&mut self, from: Rules, to: Rules) -> Failed {
        self.detailed(ErrorKind::ForeignOctets, Detail::Foreign { from, to })
    }

    #[cold]
    pub fn missing(&mut self, index: usize) -> Failed {
        let failed = self.fail(ErrorKind::MissingComponent, "this mandatory component is missing");
        self.within(failed, index)
    }

    #[cold]
    pub fn duplicate(&mut self, index: usize) -> Failed {
        let failed = self.fail(ErrorKind::DuplicateComponent, "this component is repeated");
        self.within(failed, index)
    }

    /// Notes that the fault lies in the component or element at `index`.
    #[cold]
    pub fn within(&mut self, failed: Failed, index: usize) -> Failed {
        if let Some(fault) = &mut self.0 {
            fault.path.prepend(index);
        }
        failed
    }

    /// Places the fault, unless it has a more exact place.
    #[cold]
    pub fn at(&mut self, failed: Failed, position: Position) -> Failed {
        if let Some(fault) = self.0.as_mut().filter(|fault| fault.at == NOWHERE) {
            fault.at = position.0;
        }
        failed
    }

    #[cold]
    pub fn within_at(&mut self, failed: Failed, index: usize, position: Position) -> Failed {
        let failed = self.within(failed, index);
        self.at(failed, position)
    }

    /// For a fault found in a copy of the input, whose addresses mean nothing to the caller.
    #[cold]
    pub fn unplace(&mut self, failed: Failed) -> Failed {
        if let Some(fault) = &mut self.0 {
            fault.at = NOWHERE;
        }
        failed
    }

    /// For a fault inside a value whose end is known: there, more input cannot help.
    #[cold]
    pub fn enclosed(&mut self, failed: Failed) -> Failed {
        self.0.iter_mut().for_each(Fault::enclose);
        failed
    }

    /// For a fault that turns out to come from the input's early end. Its path and place stay.
    #[cold]
    pub fn recast_as_incomplete(&mut self, failed: Failed) -> Failed {
        if let Some(fault) = &mut self.0 {
            (fault.kind, fault.detail) = (ErrorKind::Incomplete, Detail::Text(INCOMPLETE));
        }
        failed
    }

    /// The REAL with these contents octets, which BER and OER share.
    #[inline(never)]
    pub fn real(&mut self, contents: &[u8], is_canonical: bool) -> Outcome<Real> {
        Real::from_contents(contents, is_canonical).map_err(|invalid| {
            let is_valid = Real::from_contents(contents, false).is_ok();
            self.fail(if is_valid { ErrorKind::NonCanonical } else { invalid.kind() }, invalid.reason())
        })
    }

    /// Forgets a fault, so that another attempt can be made, and tells its kind.
    pub fn recover(&mut self, _: Failed) -> ErrorKind {
        self.0.take().map_or(ErrorKind::Malformed, |fault| fault.kind)
    }

    /// An error that belongs to no value or input.
    #[cold]
    pub fn alone(fail: impl FnOnce(&mut Self) -> Failed) -> Error {
        let mut trail = Self::default();
        fail(&mut trail);
        trail.error(None)
    }

    pub fn kind(&self) -> Option<ErrorKind> {
        self.0.as_ref().map(|fault| fault.kind)
    }

    #[cold]
    pub(crate) fn error(&self, root: Option<&'static Step>) -> Error {
        Error::from_fault(self.0.unwrap_or(Fault::new(ErrorKind::Malformed, Detail::Text("invalid input"))), root)
    }

    #[cold]
    pub fn decoding_error(&self, root: Option<&'static Step>, rules: Rules, input: &[u8]) -> Error {
        let mut error = self.error(root);
        let rest = input.get(error.fault.at.wrapping_sub(input.as_ptr().addr())..).unwrap_or(input);
        let is_before_token = rules == Rules::Jer && !matches!(error.fault.detail, Detail::Syntax(_));
        let space = rest.iter().take_while(|octet| is_before_token && b" \t\n\r".contains(octet)).count();
        error.fault.at = input.len() - rest.len() + space;
        if rules != Rules::Jer {
            error.fault.disguise = Disguise::detect(input);
        }
        error
    }
}
