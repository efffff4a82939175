//! What the user can choose about the output.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Storage {
    #[default]
    Borrowed,
    Owned,
}

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub storage: Storage,
    pub keep_unknown: bool,
    /// Paths of derive macros.
    pub derives: Vec<String>,
    /// Paths of components, as the schema names them.
    pub raw: Vec<String>,
}
