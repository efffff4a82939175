//! Walks BER, CER or DER as a tree of tags, lengths and values, without a schema.

use crate::header::{self, Defect, Header};
use asn1_core::error::{Position, Trail};
use asn1_core::schema::Tag;
use asn1_core::{Error, Limits, Rules};

/// Yields the encodings that follow one another in a slice, and ends after the first error.
///
/// It accepts all that BER allows, and looks inside an encoding only as far as it must to find its end.
#[derive(Clone, Debug)]
pub struct Reader<'a> {
    /// What offsets count from.
    input: &'a [u8],
    rest: &'a [u8],
    /// How many more levels may be entered.
    depth: usize,
    is_enclosed: bool,
}

/// One encoding: a tag, a length and contents.
#[derive(Clone, Debug)]
pub struct Element<'a> {
    tag: Tag,
    is_constructed: bool,
    encoding: &'a [u8],
    /// A reader over the contents.
    inside: Reader<'a>,
}

impl<'a> Reader<'a> {
    /// A reader at the start of `input`, with the default limits.
    pub const fn new(input: &'a [u8]) -> Self {
        Self { input, rest: input, depth: Limits::new().max_depth(), is_enclosed: false }
    }

    /// Sets the limits, of which only the depth applies.
    #[must_use]
    pub const fn with_limits(mut self, limits: Limits) -> Self {
        self.depth = limits.max_depth();
        self
    }

    /// The input after the elements read so far.
    pub const fn rest(&self) -> &'a [u8] {
        self.rest
    }

    fn element(&mut self) -> Result<Element<'a>, Defect> {
        let (mut after, mut inside) = (self.rest, self.rest);
        header::skip(&mut after, self.depth)?;
        let Header { tag, is_constructed, len } = Header::read(&mut inside, Rules::Ber)?;
        let depth = self.depth.checked_sub(is_constructed.into()).ok_or(Defect::TOO_DEEP)?;
        let contents = &inside[..len.unwrap_or_else(|| inside.len() - after.len() - 2)];
        let encoding = Position::of(after).since(core::mem::replace(&mut self.rest, after));
        Ok(Element {
            tag,
            is_constructed,
            encoding,
            inside: Self { input: self.input, rest: contents, depth, is_enclosed: true },
        })
    }
}

impl<'a> Iterator for Reader<'a> {
    type Item = Result<Element<'a>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let position = Position::of(Some(self.rest).filter(|rest| !rest.is_empty())?);
        Some(self.element().map_err(|defect| {
            let mut trail = Trail::default();
            let failed = defect.report(&mut trail);
            let failed = if self.is_enclosed { trail.enclosed(failed) } else { failed };
            trail.at(failed, position);
            self.rest = &[];
            trail.decoding_error(None, Rules::Ber, self.input)
        }))
    }
}

impl<'a> Element<'a> {
    /// The tag.
    pub const fn tag(&self) -> Tag {
        self.tag
    }

    /// Whether its contents are further encodings.
    pub const fn is_constructed(&self) -> bool {
        self.is_constructed
    }

    /// The contents octets, without any end-of-contents.
    pub const fn contents(&self) -> &'a [u8] {
        self.inside.rest
    }

    /// The whole encoding, which `ber::from_slice` can decode.
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.encoding
    }

    /// Where it starts in the outermost reader's input.
    pub fn offset(&self) -> usize {
        Position::of(self.encoding).since(self.inside.input).len()
    }

    /// The encodings inside it; none if it is primitive.
    pub fn children(&self) -> Reader<'a> {
        Reader { rest: if self.is_constructed { self.inside.rest } else { &[] }, ..self.inside.clone() }
    }
}
