//! `jer(...)`: the encoding instructions of X.697.

use super::meta::{Body, Meta, is_dots, keyword, origin, string};
use super::site::named_value;
use super::{Attributes, once};
use crate::errors::Reporter;
use crate::model::{Form, Refinement, Rename, Written};
use crate::names::{Case, suggestion};
use crate::tokens::is_punct;
use proc_macro2::TokenTree;

pub const KEYS: &[&str] = &["array", "base64", "object", "unwrapped", "name", "text", "not"];

const FORMS: &[(&str, Form)] =
    &[("array", Form::Array), ("base64", Form::Base64), ("object", Form::Object), ("unwrapped", Form::Unwrapped)];

pub fn add(attributes: &mut Attributes, meta: &Meta, report: Reporter) {
    for instruction in meta.nested("jer(base64)", report) {
        match instruction.key.as_str() {
            "not" => {
                instruction.nested("not(base64)", report).iter().for_each(|inner| negate(attributes, inner, report))
            }
            "name" => once(&mut attributes.json_name, &instruction, rename_of(&instruction, report).map(Some), report),
            "text" if matches!(instruction.body, Body::Arguments(_)) => {
                refine(attributes, &instruction, changes(&instruction, report), report);
            }
            "text" => once(&mut attributes.json_text, &instruction, rename_of(&instruction, report).map(Some), report),
            _ => refine(attributes, &instruction, form(&instruction, report).map(Refinement::Form), report),
        }
    }
}

fn negate(attributes: &mut Attributes, meta: &Meta, report: Reporter) {
    match meta.key.as_str() {
        "name" => once(&mut attributes.json_name, meta, meta.flag(report).map(|()| None), report),
        "text" => once(&mut attributes.json_text, meta, meta.flag(report).map(|()| None), report),
        _ => refine(attributes, meta, form(meta, report).map(Refinement::Not), report),
    }
}

/// Of two instructions of one category only the last would count (X.697 13.3), so the first would be ignored.
fn refine(attributes: &mut Attributes, meta: &Meta, refinement: Option<Refinement>, report: Reporter) {
    let category = |refinement: &Refinement| match refinement {
        Refinement::Form(form) | Refinement::Not(form) => Some(Some(*form)),
        Refinement::Texts(_) => Some(None),
        _ => None,
    };
    let Some(value) = refinement else { return };
    if attributes.site.refinements.iter().any(|earlier| category(&earlier.value) == category(&value)) {
        return report.error(meta.origin, format!("`{}` is written twice; remove one", meta.key));
    }
    attributes.site.refinements.push(Written { value, origin: meta.origin });
}

fn form(meta: &Meta, report: Reporter) -> Option<Form> {
    let Some((_, form)) = FORMS.iter().find(|(key, _)| *key == meta.key) else {
        let way_out = suggestion(&meta.key, KEYS.iter().copied());
        return report.refuse(meta.origin, format!("unknown instruction `{}`; {way_out}", meta.key));
    };
    meta.flag(report).map(|()| *form)
}

fn rename_of(meta: &Meta, report: Reporter) -> Option<Rename> {
    rename(meta.value(&format!("{0} = \"x\"` or `{0} = uppercased", meta.key), report)?, report)
}

fn rename(tokens: &[TokenTree], report: Reporter) -> Option<Rename> {
    string(tokens).map(Rename::To).or_else(|| keyword(tokens, Case::KEYWORDS, report).map(Rename::Case))
}

fn changes(meta: &Meta, report: Reporter) -> Option<Refinement> {
    const EXAMPLE: &str = "text(ok = \"OK\", .. = capitalized)";
    let mut changes: Vec<(Option<String>, Rename)> = Vec::new();
    for argument in meta.arguments(EXAMPLE, report)? {
        let (target, value) = match argument.split_at_checked(3) {
            Some((all, value)) if is_dots(&all[..2], 2) && is_punct(all.last(), '=') => (None, value),
            _ => named_value(&argument)
                .map(|(name, value)| (Some(name), value))
                .or_else(|| meta.misshapen(EXAMPLE, report))?,
        };
        match rename(value, report)? {
            Rename::To(_) if target.is_none() => {
                report.error(origin(&argument), "all items cannot have one text (X.697 18.2.2); write a keyword");
            }
            _ if changes.iter().any(|(earlier, _)| *earlier == target) => {
                report.error(origin(&argument), "this item has a text already (X.697 18.2.2); remove one");
            }
            rename => changes.push((target, rename)),
        }
    }
    Some(Refinement::Texts(changes))
}
