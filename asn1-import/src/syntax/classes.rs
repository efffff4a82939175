//! Information object classes and objects (X.681 9 to 11).

use std::rc::Rc;

use super::Parser;
use super::ast::{Class, Field, FieldGovernor, Name, Setting, SyntaxItem};
use super::lexer::Kind;
use crate::model::Symbol;
use crate::problem::{Result, fail};

type Settings = Vec<(Symbol, Setting)>;

impl Parser {
    pub(super) fn class(&mut self) -> Result<Rc<Class>> {
        let fields = self.braced(Self::field)?;
        let syntax = self.eat_all(&["WITH", "SYNTAX", "{"]).then(|| self.syntax_items("}")).transpose()?;
        Ok(Rc::new(Class { fields, syntax }))
    }

    fn field(&mut self) -> Result<Field> {
        let name = self.name(Kind::Field, "a field such as `&id`")?;
        let governor = match self.text(0) {
            "," | "}" | "OPTIONAL" | "DEFAULT" if !name.is_lower() => FieldGovernor::None,
            _ if self.kind(0) == Kind::Field => FieldGovernor::Variable(self.field_path()?),
            _ => FieldGovernor::Fixed(self.ty()?),
        };
        let mut field =
            Field { name, governor, unique: self.eat("UNIQUE"), optional: self.eat("OPTIONAL"), default: None };
        field.default = self.after("DEFAULT", |parser| parser.field_setting(&field))?;
        Ok(field)
    }

    fn field_path(&mut self) -> Result<Vec<Name>> {
        let mut path = vec![self.name(Kind::Field, "a field")?];
        while self.eat(".") {
            path.push(self.name(Kind::Field, "a field")?);
        }
        Ok(path)
    }

    fn field_setting(&mut self, field: &Field) -> Result<Setting> {
        match field.governor {
            FieldGovernor::None => self.ty().map(Setting::Type),
            _ => self.setting(&field.name),
        }
    }

    fn syntax_items(&mut self, close: &str) -> Result<Vec<SyntaxItem>> {
        let mut items = Vec::new();
        while !self.eat(close) {
            items.push(match self.kind(0) {
                Kind::Field => SyntaxItem::Field(self.name(Kind::Field, "a field")?),
                _ if self.eat("[") => SyntaxItem::Optional(self.nested(|parser| parser.syntax_items("]"))?),
                _ if self.eat(",") => SyntaxItem::Literal(",".into()),
                _ => SyntaxItem::Literal(self.name(Kind::Word, &format!("a word, a field or `{close}`"))?.text),
            });
        }
        Ok(items)
    }

    /// An object of `class`, as the settings of its fields.
    pub fn object(&mut self, class: &Class) -> Result<Settings> {
        let start = self.span();
        let mut settings = Settings::new();
        match &class.syntax {
            Some(syntax) if self.kind(1) != Kind::Field => {
                self.expect("{")?;
                self.defined_syntax(class, syntax, &mut settings)?;
                self.expect("}")?;
            }
            _ => {
                let named = |parser: &mut Self| {
                    let name = parser.name(Kind::Field, "a field such as `&id`")?;
                    parser.named_setting(class, &name)
                };
                settings = self.braced(named)?;
            }
        }
        let is_set = |field: &Field| settings.iter().any(|(name, _)| *name == field.name.text);
        match class.fields.iter().find(|field| !field.optional && field.default.is_none() && !is_set(field)) {
            Some(field) => fail(self.since(start), format!("this object lacks the field `{}`", field.name.text)),
            None => Ok(settings),
        }
    }

    fn named_setting(&mut self, class: &Class, name: &Name) -> Result<(Symbol, Setting)> {
        match class.field(&name.text) {
            Some(field) => Ok((name.text.clone(), self.field_setting(field)?)),
            None => fail(name.span, format!("the class has no field `{}`", name.text)),
        }
    }

    fn defined_syntax(&mut self, class: &Class, syntax: &[SyntaxItem], settings: &mut Settings) -> Result<()> {
        for item in syntax {
            match item {
                SyntaxItem::Literal(word) => self.expect(word)?,
                SyntaxItem::Field(name) => settings.push(self.named_setting(class, name)?),
                SyntaxItem::Optional(group) if self.starts(group, syntax) => {
                    self.defined_syntax(class, group, settings)?;
                }
                SyntaxItem::Optional(_) => {}
            }
        }
        Ok(())
    }

    /// Whether the optional `group` is present. One that starts with a field is, unless a word of `around` stands here.
    fn starts(&self, group: &[SyntaxItem], around: &[SyntaxItem]) -> bool {
        let words = group.iter().map_while(|item| match item {
            SyntaxItem::Literal(word) => Some(word),
            _ => None,
        });
        match group {
            [] => false,
            [SyntaxItem::Literal(_), ..] => words.enumerate().all(|(ahead, word)| self.text(ahead) == &**word),
            [SyntaxItem::Optional(first), rest @ ..] => self.starts(first, around) || self.starts(rest, around),
            [SyntaxItem::Field(_), ..] => !self.is("}") && !self.is_word_of(around),
        }
    }

    fn is_word_of(&self, syntax: &[SyntaxItem]) -> bool {
        syntax.iter().any(|item| match item {
            SyntaxItem::Literal(word) => self.is(word),
            SyntaxItem::Field(_) => false,
            SyntaxItem::Optional(group) => self.is_word_of(group),
        })
    }
}
