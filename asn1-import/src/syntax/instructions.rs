//! JER encoding instructions and control sections (X.697 9 to 19).

use std::rc::Rc;

use super::Parser;
use super::ast::{Target, Targeted, Value};
use super::lexer::Kind;
use crate::model::jer::{Case, Flag, Instruction, Rename, Texts};
use crate::problem::{Report, Result};

/// Gives the characters of a string value, which may be a reference.
type Evaluate<'e> = &'e mut dyn FnMut(Rc<Value>) -> Result<String>;

impl Parser {
    pub(super) fn control_sections(&mut self, report: &mut Report) -> Result<Vec<Targeted>> {
        let mut control = Vec::new();
        while self.eat("ENCODING-CONTROL") {
            let rules = self.name(Kind::Word, "the name of encoding rules")?;
            if &*rules.text != "JER" {
                report.warn(rules.span, format!("the encoding control section for {} is ignored", rules.text));
                self.until(&["END", "ENCODING-CONTROL"])?;
            }
            while self.eat("[") {
                let instruction = self.until(&["]"])?;
                self.advance();
                control.push(Targeted { instruction, targets: self.separated(Self::target)? });
            }
        }
        Ok(control)
    }

    fn target(&mut self) -> Result<Target> {
        if self.eat_all(&["ALL", "IMPORTS", "FROM"]) {
            return Ok(Target::ImportsFrom(self.name(Kind::Word, "a module name")?.text));
        }
        let target = self.eat_any([
            (&["ALL"], Target::All),
            (&["CHOICE"], Target::Choice),
            (&["ENUMERATED"], Target::Enumerated),
            (&["OCTET", "STRING"], Target::OctetString),
            (&["SEQUENCE"], Target::Sequence),
            (&["SET", "OF"], Target::SetOf),
        ]);
        let targets = "ALL, ALL IMPORTS FROM, CHOICE, ENUMERATED, OCTET STRING, SEQUENCE or SET OF";
        target.map_or_else(|| self.expected(targets), Ok)
    }

    pub fn instruction(&mut self, evaluate: Evaluate) -> Result<Instruction> {
        let positive = !self.eat("NOT");
        if let Some(flag) = Flag::ALL.into_iter().find(|flag| self.eat(flag.keyword())) {
            Ok(Instruction::Flag(flag, positive))
        } else if self.eat("NAME") {
            positive.then(|| self.rename(evaluate)).transpose().map(Instruction::Name)
        } else if self.eat("TEXT") {
            positive.then(|| self.texts(evaluate)).transpose().map(Instruction::Text)
        } else {
            self.expected("ARRAY, BASE64, NAME, OBJECT, TEXT or UNWRAPPED")
        }
    }

    fn case(&mut self) -> Option<Case> {
        Case::ALL.into_iter().find(|case| self.eat(case.keyword()))
    }

    fn rename(&mut self, evaluate: Evaluate) -> Result<Rename> {
        self.expect("AS")?;
        match self.case() {
            Some(case) => Ok(Rename::Case(case)),
            None => evaluate(self.value()?).map(Rename::To),
        }
    }

    fn texts(&mut self, evaluate: Evaluate) -> Result<Texts> {
        let mut texts = Texts::default();
        self.separated(|parser| {
            if texts.others.is_none() && parser.eat_all(&["ALL", "AS"]) {
                texts.others = Some(parser.case().map_or_else(|| parser.expected("a keyword such as UPPERCASED"), Ok)?);
            } else {
                texts.items.push((parser.identifier()?.text, parser.rename(evaluate)?));
            }
            Ok(())
        })?;
        Ok(texts)
    }
}
