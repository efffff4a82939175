//! Values of EXTERNAL, EMBEDDED PDV and CHARACTER STRING, whose notation is that of their associated types.

use super::expression::{Expression, Phase};
use super::items::{Runtime, Ty};
use super::paths::Paths;
use crate::model::Value;

const OID: Ty = Ty::Runtime(Runtime::Oid);
const INTEGER: Ty = Ty::Runtime(Runtime::Integer);

impl Paths<'_> {
    pub(super) fn embedded(&mut self, runtime: Runtime, value: &Value) -> Option<Expression> {
        let name = if runtime == Runtime::CharacterString { "string-value" } else { "data-value" };
        let data = self.expression(&Ty::Octets, value.component(name)?)?;
        let identification = value.component("identification")?;
        let fields = match runtime {
            Runtime::External => self.external(identification, value.component("data-value-descriptor"), data)?,
            _ => {
                vec![self.identification(identification)?.named("identification"), data.named(&name.replace('-', "_"))]
            }
        };
        Some(Expression::group(self.twin(runtime.name()) + " { ", fields, " }"))
    }

    fn identification(&mut self, identification: &Value) -> Option<Expression> {
        let Value::Chosen(alternative, value) = identification else { return None };
        let path = format!("{}::{}", self.twin("Identification"), super::names::camel(alternative));
        let mut field = |field, ty: Ty, name| Some(self.expression(&ty, value.component(name)?)?.named(field));
        let fields = match &**alternative {
            "syntaxes" => vec![field("abstract_syntax", OID, "abstract")?, field("transfer_syntax", OID, "transfer")?],
            "context-negotiation" => vec![
                field("presentation_context_id", INTEGER, "presentation-context-id")?,
                field("transfer_syntax", OID, "transfer-syntax")?,
            ],
            "fixed" => return Some(Expression::new(Phase::Literal, path)),
            "presentation-context-id" => {
                return Some(self.expression(&INTEGER, value)?.passed_to(&path, Phase::Literal));
            }
            _ => return Some(self.expression(&OID, value)?.passed_to(&path, Phase::Literal)),
        };
        Some(Expression::group(path + " { ", fields, " }"))
    }

    /// X.690 8.18: the identification becomes a direct reference, an indirect one, or both.
    fn external(
        &mut self,
        identification: &Value,
        descriptor: Option<&Value>,
        data: Expression,
    ) -> Option<Vec<Expression>> {
        let negotiated = |name| identification.component("context-negotiation")?.component(name);
        let direct = identification.component("syntax").or(negotiated("transfer-syntax"));
        let indirect = identification.component("presentation-context-id").or(negotiated("presentation-context-id"));
        direct.or(indirect)?;
        let mut optional = |field, ty: Ty, value: Option<&Value>| {
            let expression = match value {
                Some(value) => self.expression(&ty, value)?.passed_to(&self.option("Some"), Phase::Literal),
                None => Expression::new(Phase::Literal, self.option("None")),
            };
            Some(expression.named(field))
        };
        Some(vec![
            optional("direct_reference", OID, direct)?,
            optional("indirect_reference", INTEGER, indirect)?,
            optional("data_value_descriptor", Ty::Octets, descriptor)?,
            data.passed_to(&(self.twin("ExternalEncoding") + "::OctetAligned"), Phase::Literal).named("encoding"),
        ])
    }
}
