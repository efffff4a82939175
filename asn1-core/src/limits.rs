//! What a stranger's input may cost.

/// Bounds on the work and memory that one message can demand.
///
/// Start from [`Limits::new`] and change what you need, as in `Limits::new().depth(16).storage(4096)`.
///
/// ```
/// use asn1_zero::{ErrorKind, Limits, jer};
///
/// let mut decoder = jer::Decoder::new(b"[[true]]").with_limits(Limits::new().depth(1));
/// assert_eq!(decoder.decode::<Vec<Vec<bool>>>().unwrap_err().kind(), ErrorKind::Limit);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub(crate) depth: usize,
    pub(crate) integer_octets: usize,
    pub(crate) storage: usize,
    pub(crate) record_octets: usize,
    pub(crate) empty_elements: usize,
    pub(crate) refuses_unknown: bool,
}

impl Limits {
    /// The defaults, which each method names.
    pub const fn new() -> Self {
        Self {
            depth: 128,
            integer_octets: 8 << 10,
            storage: 1 << 30,
            record_octets: 64 << 20,
            empty_elements: 1 << 20,
            refuses_unknown: false,
        }
    }

    /// How deep structs, lists, choices, contained values and string segments may nest. 128 by default.
    #[must_use]
    pub const fn depth(mut self, levels: usize) -> Self {
        self.depth = levels;
        self
    }

    /// The size of one integer, or of one arc of an object identifier. 8 KiB by default.
    ///
    /// Numbers that fit 64 bits are always accepted.
    #[must_use]
    pub const fn integer_octets(mut self, octets: usize) -> Self {
        self.integer_octets = octets;
        self
    }

    /// The memory that one decoded value may take, in the arena and on the heap together. 1 GiB by default.
    #[must_use]
    pub const fn storage(mut self, octets: usize) -> Self {
        self.storage = octets;
        self
    }

    /// The size of one record of a stream. 64 MiB by default.
    #[must_use]
    pub const fn record_octets(mut self, octets: usize) -> Self {
        self.record_octets = octets;
        self
    }

    /// How many list elements of one message may take no input, as NULL does in OER. 1,048,576 by default.
    #[must_use]
    pub const fn empty_elements(mut self, count: usize) -> Self {
        self.empty_elements = count;
        self
    }

    /// Makes it an error to meet an addition, alternative or item of a newer schema, as a gateway may want.
    #[must_use]
    pub const fn refuse_unknown_extensions(mut self) -> Self {
        self.refuses_unknown = true;
        self
    }
}

#[doc(hidden)]
impl Limits {
    pub const fn max_depth(&self) -> usize {
        self.depth
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::new()
    }
}
