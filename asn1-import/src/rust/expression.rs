//! Values as Rust expressions.

use num_bigint::BigInt;

use super::code::Code;
use super::docs::with_notes;
use super::items::{Body, Float, ItemId, Member, Program, Role, Runtime, Ty};
use super::literals;
use super::paths::Paths;
use crate::model::{Base, ModuleId, Real, Special, Value, octets};
use crate::problem::{Report, sentence};
use crate::source::Sources;

/// A default may leave out a component whose own default leaves it out again.
const DEEPEST: usize = 32;

/// When an expression can be evaluated, earliest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    /// A reference to it lives for ever.
    Literal,
    /// The same, but only inside a constant.
    Constant,
    Runtime,
}

pub struct Expression {
    pub code: Code,
    pub phase: Phase,
}

impl Expression {
    pub fn new(phase: Phase, code: impl Into<Code>) -> Expression {
        Expression { code: code.into(), phase }
    }

    pub fn group(open: String, parts: Vec<Expression>, close: &'static str) -> Expression {
        let phase = parts.iter().map(|part| part.phase).max().unwrap_or(Phase::Literal);
        Expression::new(phase, Code::list(open, parts.into_iter().map(|part| part.code), close))
    }

    /// As a field of a struct.
    pub fn named(self, field: &str) -> Expression {
        Expression::new(self.phase, self.code.after(format!("{field}: ")))
    }

    pub fn passed_to(self, function: &str, phase: Phase) -> Expression {
        Expression::new(self.phase.max(phase), Code::enclosed(format!("{function}("), self.code, ")"))
    }

    /// A reference that outlives the expression, if there can be one.
    fn borrowed(self) -> Option<Expression> {
        let code = self.code.after("&");
        match self.phase {
            Phase::Literal => Some(Expression::new(Phase::Literal, code)),
            Phase::Constant => Some(Expression::new(Phase::Literal, Code::enclosed("const { ", code, " }"))),
            Phase::Runtime => None,
        }
    }
}

/// What an expression depends on beyond its own type and value.
#[derive(Clone, Copy, Default)]
struct Place<'v> {
    /// The value that selects the open types here.
    selector: Option<&'v Value>,
    depth: usize,
}

/// Reading a default that is sent anyway as `Some` loses no message; only the canonical decoders become lenient.
pub fn demote_unwritable_defaults(program: &mut Program, sources: &Sources, report: &mut Report) {
    let mut paths = Paths::new(program, ModuleId(0));
    let mut unwritable = Vec::new();
    for (index, item) in program.items.iter().enumerate() {
        for (at, member) in item.body.members().iter().enumerate() {
            match &member.role {
                Role::Default(value, span) if paths.expression(&member.ty, value).is_none() => {
                    unwritable.push((index, at, *span))
                }
                _ => {}
            }
        }
    }
    for (index, at, span) in unwritable {
        let member = &mut program.items[index].body.members_mut()[at];
        let message =
            format!("the DEFAULT `{}` cannot be written in Rust, so `None` stands for it", sources.quote(span));
        (member.role, member.docs) = (Role::Optional, with_notes(&member.docs, [&sentence(&message)]));
        report.warn(span, message);
    }
}

impl Paths<'_> {
    /// `None` if the type cannot hold the value, or no expression gives it.
    pub fn expression(&mut self, ty: &Ty, value: &Value) -> Option<Expression> {
        self.trying(|paths| paths.value(ty, value, Place::default()))
    }

    fn value(&mut self, ty: &Ty, value: &Value, place: Place) -> Option<Expression> {
        let literal = |code: String| Some(Expression::new(Phase::Literal, code));
        match (ty, value) {
            (Ty::Unit, Value::Null) => literal("()".to_owned()),
            (Ty::Bool, Value::Boolean(truth)) => literal(truth.to_string()),
            (Ty::Machine(it), Value::Integer(number)) if it.values().contains(number.clone()) => {
                literal(number.to_string())
            }
            (Ty::Float(float), Value::Real(real)) => literal(self::float(*float, real.to_f64())),
            (Ty::Text, Value::Text(text)) if self.owns() => Some(
                literal(format!("{text:?}"))?.passed_to(&(self.alloc("string", "String") + "::from"), Phase::Runtime),
            ),
            (Ty::Text, Value::Text(text)) => literal(format!("{text:?}")),
            (Ty::Octets, _) => self.slice(array(&bytes(value)?)),
            (Ty::Array(size), Value::Octets(octets)) if octets.len() == *size => Some(array(octets)),
            (Ty::List(_, element), Value::List(values)) => {
                let elements = values.iter().map(|value| self.value(element, value, place)).collect::<Option<_>>()?;
                self.slice(Expression::group("[".to_owned(), elements, "]"))
            }
            (Ty::Containing { wrapper, inner, .. }, Value::Containing(value)) => {
                Some(self.value(inner, value, place)?.passed_to(&(self.runtime(wrapper) + "::new"), Phase::Constant))
            }
            (Ty::Raw(inner), _) => {
                let raw = self.twin("Raw");
                Some(self.value(inner, value, place)?.passed_to(&(raw + "::new"), Phase::Constant))
            }
            (Ty::Indirect(inner), _) if self.owns() => Some(
                self.value(inner, value, place)?.passed_to(&(self.alloc("boxed", "Box") + "::new"), Phase::Runtime),
            ),
            (Ty::Indirect(inner), _) => self.value(inner, value, place)?.borrowed(),
            (&Ty::Runtime(it @ (Runtime::External | Runtime::EmbeddedPdv | Runtime::CharacterString)), _) => {
                self.embedded(it, value)
            }
            (Ty::Runtime(runtime), _) => self.runtime_value(*runtime, value),
            (Ty::Item(id), _) if place.depth < DEEPEST => {
                self.item_value(*id, value, Place { depth: place.depth + 1, ..place })
            }
            _ => None,
        }
    }

    fn slice(&mut self, array: Expression) -> Option<Expression> {
        if self.owns() {
            Some(array.passed_to(&(self.alloc("vec", "Vec") + "::from"), Phase::Runtime))
        } else {
            array.borrowed()
        }
    }

    fn item_value(&mut self, id: ItemId, value: &Value, place: Place) -> Option<Expression> {
        match (&self.program[id].body, value) {
            (Body::Alias(ty), _) => self.value(ty, value, place),
            (Body::Newtype(ty), _) => Some(self.value(ty, value, place)?.passed_to(&self.item(id), Phase::Literal)),
            (Body::Struct(fields), Value::Record(_)) => {
                let field = |field: &Member| Some(self.field_value(field, value, place)?.named(&field.name));
                let fields = fields.iter().map(field).collect::<Option<_>>()?;
                Some(Expression::group(self.item(id) + " { ", fields, " }"))
            }
            (Body::Enum(variants), _) => {
                let (variant, payload) =
                    variants.iter().find_map(|variant| Some((variant, payload(variant, value, place)?)))?;
                let path = format!("{}::{}", self.item(id), variant.name);
                match variant.ty {
                    Ty::Unit => Some(Expression::new(Phase::Literal, path)),
                    _ => Some(self.value(&variant.ty, payload, place)?.passed_to(&path, Phase::Literal)),
                }
            }
            _ => None,
        }
    }

    fn field_value(&mut self, field: &Member, record: &Value, place: Place) -> Option<Expression> {
        let selector = field.selector.as_ref().map_or(place.selector, |name| record.component(name));
        let place = Place { selector, ..place };
        match (&field.role, record.component(&field.identifier)) {
            (Role::Unknown(_), _) => {
                let unknown = self.twin("Unknown");
                let (phase, nothing) =
                    if self.owns() { (Phase::Runtime, "::default()") } else { (Phase::Literal, "::NONE") };
                Some(Expression::new(phase, unknown + nothing))
            }
            (Role::Optional, None) => Some(Expression::new(Phase::Literal, self.option("None"))),
            (Role::Optional, Some(value)) => {
                Some(self.value(&field.ty, value, place)?.passed_to(&self.option("Some"), Phase::Literal))
            }
            (_, Some(value)) | (Role::Default(value, _), None) => self.value(&field.ty, value, place),
            (_, None) => None,
        }
    }

    fn runtime_value(&mut self, runtime: Runtime, value: &Value) -> Option<Expression> {
        if let (Runtime::Integer, Value::Integer(number), true) = (runtime, value, self.owns())
            && let Ok(small) = i64::try_from(number)
        {
            return Some(Expression::new(Phase::Constant, format!("{}::new({small})", self.runtime("OwnedInteger"))));
        }
        let borrowed = self.borrowed_value(runtime, value)?;
        let is_owned = self.owns() && runtime.borrows();
        Some(if is_owned { Expression::new(Phase::Runtime, borrowed.code.before(".into_owned()")) } else { borrowed })
    }

    /// A value of the type itself, rather than of its owned twin.
    pub fn borrowed_value(&mut self, runtime: Runtime, value: &Value) -> Option<Expression> {
        let mut call = |phase, function: &str, arguments: Vec<Code>| {
            Some(Expression::new(
                phase,
                Code::call(&format!("{}::{function}", self.runtime(runtime.name())), arguments),
            ))
        };
        let unwrapped = |it: Expression| Expression::new(it.phase, it.code.before(".unwrap()"));
        match (runtime, value) {
            (Runtime::Integer, Value::Integer(number)) => match i64::try_from(number) {
                Ok(small) => call(Phase::Constant, "new", vec![small.to_string().into()]),
                Err(_) => {
                    call(Phase::Constant, "from_be_bytes", vec![array(&number.to_signed_bytes_be()).code.after("&")])
                }
            },
            (Runtime::BitString { .. }, Value::Bits(bits)) => {
                let arguments = vec![array(&octets(bits)).code.after("&"), bits.len().to_string().into()];
                call(Phase::Constant, "new", arguments).map(unwrapped)
            }
            (Runtime::OidIri, Value::Text(text)) if text.strip_prefix('/').is_some_and(literals::are_labels) => {
                call(Phase::Runtime, "new", vec![format!("{text:?}").into()]).map(unwrapped)
            }
            (Runtime::RelativeOidIri, Value::Text(text)) if literals::are_labels(text) => {
                call(Phase::Runtime, "new", vec![format!("{text:?}").into()]).map(unwrapped)
            }
            (Runtime::Time(kind), Value::Text(text)) if literals::is_time(kind, text) => Some(Expression::new(
                Phase::Runtime,
                format!("{text:?}.parse::<{}>().unwrap()", self.runtime(runtime.name())),
            )),
            (Runtime::Oid, Value::Arcs(arcs)) if value.is_absolute_oid() => Some(self.arcs("oid", arcs)),
            (Runtime::RelativeOid, Value::Arcs(arcs)) if !arcs.is_empty() => Some(self.arcs("relative_oid", arcs)),
            (Runtime::Real, Value::Real(real)) => {
                let member = real_member(real)?;
                Some(Expression::new(Phase::Constant, format!("{}::{member}", self.runtime("Real"))))
            }
            _ => None,
        }
    }

    fn arcs(&mut self, name: &str, arcs: &[BigInt]) -> Expression {
        let dotted = arcs.iter().map(BigInt::to_string).collect::<Vec<_>>().join(".");
        Expression::new(Phase::Constant, format!("{}!({dotted:?})", self.runtime(name)))
    }
}

/// What `variant` holds, if `value` is of that variant.
fn payload<'v>(variant: &Member, value: &'v Value, place: Place) -> Option<&'v Value> {
    match (&variant.role, value) {
        (Role::Item(_), Value::Item(name)) => (*name == variant.identifier).then_some(value),
        (Role::Row(_, id), Value::Open(inner)) => (place.selector == Some(id)).then_some(inner),
        (Role::Plain, _) => value.component(&variant.identifier),
        _ => None,
    }
}

/// The legacy strings share ASCII, and nothing else.
pub fn bytes(value: &Value) -> Option<Vec<u8>> {
    match value {
        Value::Octets(octets) => Some(octets.clone()),
        Value::Text(text) if text.is_ascii() => Some(text.clone().into_bytes()),
        _ => None,
    }
}

pub fn array(octets: &[u8]) -> Expression {
    let code = match octets {
        [first, _, _, _, ..] if octets.iter().all(|octet| octet == first) => {
            format!("[{first:#04x}; {}]", octets.len()).into()
        }
        _ => Code::list("[", octets.iter().map(|octet| format!("{octet:#04x}")), "]"),
    };
    Expression::new(Phase::Literal, code)
}

pub fn float(float: Float, number: f64) -> String {
    let (name, text) = match float {
        Float::Single => ("f32", format!("{:?}", number as f32)),
        Float::Double => ("f64", format!("{number:?}")),
    };
    match &*text {
        "inf" => format!("{name}::INFINITY"),
        "-inf" => format!("{name}::NEG_INFINITY"),
        "NaN" => format!("{name}::NAN"),
        _ => text,
    }
}

fn real_member(real: &Real) -> Option<String> {
    Some(match real {
        Real::Zero => "ZERO".to_owned(),
        Real::Special(Special::MinusZero) => "MINUS_ZERO".to_owned(),
        Real::Special(Special::PlusInfinity) => "PLUS_INFINITY".to_owned(),
        Real::Special(Special::MinusInfinity) => "MINUS_INFINITY".to_owned(),
        Real::Special(Special::NotANumber) => "NOT_A_NUMBER".to_owned(),
        Real::Number { mantissa, base, exponent } => {
            let function = if *base == Base::Two { "binary" } else { "decimal" };
            format!("{function}({}, {})", i128::try_from(mantissa).ok()?, i32::try_from(*exponent).ok()?)
        }
    })
}
