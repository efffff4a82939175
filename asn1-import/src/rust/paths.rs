//! How the code in one module spells the types that it uses, and what it must import for that.

use std::collections::{BTreeSet, HashSet};

use super::code::Code;
use super::items::{Float, ItemId, Program, Runtime, Ty};
use crate::model::ModuleId;
use crate::options::Storage;

pub struct Paths<'p> {
    pub program: &'p Program,
    module: ModuleId,
    /// The names that the schema has taken.
    local: HashSet<&'p str>,
    runtime: BTreeSet<String>,
    alloc: BTreeSet<String>,
    siblings: BTreeSet<String>,
    uses_alloc: bool,
}

impl<'p> Paths<'p> {
    pub fn new(program: &'p Program, module: ModuleId) -> Self {
        let local = program.modules[module.0].items.iter().map(|&id| program[id].name.as_str()).collect();
        let (runtime, alloc, siblings) = Default::default();
        Paths { program, module, local, runtime, alloc, siblings, uses_alloc: false }
    }

    pub fn owns(&self) -> bool {
        self.program.storage == Storage::Owned
    }

    pub fn runtime(&mut self, name: &str) -> String {
        if self.local.contains(name) {
            return format!("asn1_zero::{name}");
        }
        self.runtime.insert(name.to_owned());
        name.to_owned()
    }

    /// A type of the runtime, or its owned twin.
    pub fn twin(&mut self, name: &str) -> String {
        if self.owns() { self.runtime(&format!("Owned{name}")) } else { self.runtime(name) }
    }

    /// From `alloc`, so that owned types work without `std` too.
    pub fn alloc(&mut self, module: &str, name: &str) -> String {
        self.uses_alloc = true;
        if self.local.contains(name) {
            return format!("alloc::{module}::{name}");
        }
        self.alloc.insert(format!("{module}::{name}"));
        name.to_owned()
    }

    /// `Option`, `Some` or `None`.
    pub fn option(&self, name: &str) -> String {
        match name {
            _ if !self.local.contains(name) => name.to_owned(),
            "Option" => "core::option::Option".to_owned(),
            _ => format!("core::option::Option::{name}"),
        }
    }

    pub fn item(&mut self, id: ItemId) -> String {
        let item = &self.program[id];
        if item.module == self.module {
            return item.name.clone();
        }
        let module = &self.program.modules[item.module.0].name;
        self.siblings.insert(module.clone());
        format!("{module}::{}", item.name)
    }

    pub fn ty(&mut self, ty: &Ty, lifetime: &str) -> String {
        let owns = self.owns();
        let reference = if lifetime == "'_" { "&".to_owned() } else { format!("&{lifetime} ") };
        match ty {
            Ty::Unit => "()".to_owned(),
            Ty::Bool => "bool".to_owned(),
            Ty::Machine(machine) => machine.name(),
            Ty::Float(Float::Single) => "f32".to_owned(),
            Ty::Float(Float::Double) => "f64".to_owned(),
            Ty::Array(size) => format!("[u8; {size}]"),
            Ty::Text if owns => self.alloc("string", "String"),
            Ty::Text => format!("{reference}str"),
            Ty::Octets if owns => self.alloc("vec", "Vec") + "<u8>",
            Ty::Octets => format!("{reference}[u8]"),
            Ty::List(_, element) if owns => format!("{}<{}>", self.alloc("vec", "Vec"), self.ty(element, lifetime)),
            Ty::List(_, element) => format!("{reference}[{}]", self.ty(element, lifetime)),
            Ty::Indirect(inner) if owns => format!("{}<{}>", self.alloc("boxed", "Box"), self.ty(inner, lifetime)),
            Ty::Indirect(inner) => format!("{reference}{}", self.ty(inner, lifetime)),
            Ty::Raw(inner) if owns => format!("{}<{}>", self.runtime("OwnedRaw"), self.ty(inner, lifetime)),
            Ty::Raw(inner) => format!("{}<{lifetime}, {}>", self.runtime("Raw"), self.ty(inner, lifetime)),
            Ty::Runtime(runtime) => self.runtime_type(*runtime, lifetime),
            Ty::Containing { wrapper, inner, rules } => {
                let codec = rules.map(|rules| format!(", asn1_zero::{rules}::Codec")).unwrap_or_default();
                format!("{}<{}{codec}>", self.runtime(wrapper), self.ty(inner, lifetime))
            }
            Ty::Item(id) if self.program[*id].borrows => format!("{}<{lifetime}>", self.item(*id)),
            Ty::Item(id) => self.item(*id),
        }
    }

    fn runtime_type(&mut self, runtime: Runtime, lifetime: &str) -> String {
        match (runtime.borrows(), self.owns()) {
            (false, _) => self.runtime(runtime.name()),
            (true, true) => self.twin(runtime.name()),
            (true, false) => format!("{}<{lifetime}>", self.runtime(runtime.name())),
        }
    }

    /// Runs `attempt`, and forgets what it imported if it gives nothing.
    pub fn trying<T>(&mut self, attempt: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let before = (self.runtime.clone(), self.alloc.clone(), self.siblings.clone(), self.uses_alloc);
        let result = attempt(self);
        if result.is_none() {
            (self.runtime, self.alloc, self.siblings, self.uses_alloc) = before;
        }
        result
    }

    pub fn imports(self) -> Vec<Code> {
        let import = |root: &str, names: BTreeSet<String>| match names.len() {
            0 => None,
            1 => names.first().map(|name| format!("use {root}::{name};").into()),
            _ => Some(Code::list(format!("use {root}::{{"), names, "};")),
        };
        let alloc = self.uses_alloc.then(|| "extern crate alloc;".into());
        [alloc, import("alloc", self.alloc), import("asn1_zero", self.runtime), import("super", self.siblings)]
            .into_iter()
            .flatten()
            .collect()
    }
}
