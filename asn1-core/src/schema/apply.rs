//! One method for each attribute. None panics: an attribute that cannot apply leaves a [`Flaw`].

use super::constraint::Refusal;
use super::set::{mix, mix_octets, mix_wide};
use super::{
    Alphabet, Bound, Capacity, Class, Flaw, Form, JsonKinds, Kind, LegacyKind, Named, Predefined, Rename, Set,
    Spelling, Tag, TagMode, TextChange, TextKind, Type, same_octets,
};
use crate::real::{RealConstraint, Specials};
use crate::time::{Settings, TimeKind};

/// Returns from an attribute's method with a flaw unless the condition holds.
macro_rules! require {
    ($ty:ident, $condition:expr, $message:expr) => {
        if !$condition {
            return $ty.flawed($message);
        }
    };
}

const RENAMES_KIND: &str = "a named type keeps its kind; write this attribute where that type is defined";
const KIND_IS_SET: &str = "an earlier attribute has settled the kind; write `string` or the like once, innermost";

impl Type {
    const fn flawed(mut self, message: &'static str) -> Self {
        if self.flaw.is_none() {
            self.flaw = Some(Flaw { attribute: self.attributes, kind: self.kind, message });
        }
        self.attributes += 1;
        self
    }

    const fn refined(mut self, digest: u64) -> Self {
        self.refinements = mix(self.refinements, digest);
        self.attributes += 1;
        self
    }

    const fn refused(self, refusal: Refusal, beyond_capacity: &'static str) -> Self {
        self.flawed(match refusal {
            Refusal::Reversed => "a range is empty or reversed (X.680 51); write `low..=high`",
            Refusal::Empty => {
                "the constraint leaves no value, alone or with the type's own (X.680 50); widen one of them"
            }
            Refusal::TooManyHoles => "more than four constraints with gaps apply in series; merge some of them",
            Refusal::BeyondCapacity => beyond_capacity,
        })
    }

    pub const fn tag(mut self, class: Class, number: i128, mode: TagMode) -> Self {
        require!(self, 0 <= number && number <= Tag::MAX_NUMBER as i128, "a tag number lies in 0..2^30; pick another");
        let tag = Tag::from_wire((class as u8) << 6, number as u32);
        require!(self, tag.rank() != 0, "[UNIVERSAL 0] marks the end of contents (X.690 8.1.5); pick another tag");
        self.tags = match (mode, self.tags.as_slice().is_empty()) {
            (TagMode::Implicit, true) => {
                return self.flawed("there is no tag for IMPLICIT to replace (X.680 31.2.9); write `explicit`");
            }
            (TagMode::Implicit | TagMode::Default, false) => self.tags.replaced(tag),
            _ => match self.tags.wrapped(tag) {
                Some(tags) => tags,
                None => return self.flawed("more than eight tags are stacked; make some of them implicit"),
            },
        };
        self.attributes += 1;
        self
    }

    /// An automatic tag (X.680 25). It replaces a tag or is the first, so it always applies.
    pub const fn numbered(self, number: u32) -> Self {
        self.tag(Class::Context, number as i128, TagMode::Default)
    }

    pub const fn range(mut self, set: &'static Set) -> Self {
        require!(
            self,
            matches!(self.kind, Kind::Integer),
            "`range` applies to an INTEGER (X.680 51); use `size`, `real(..)` or `each(range(..))`"
        );
        match self.values.then(set, Set::ALL) {
            Ok(values) => self.values = values,
            Err(refusal) => {
                let beyond = "the Rust type cannot hold a bound of this range; use a wider integer type, or `Integer`";
                return self.refused(refusal, beyond);
            }
        }
        self.refined(set.digest())
    }

    pub const fn size(mut self, set: &'static Set) -> Self {
        let is_string = matches!(self.kind, Kind::BitString | Kind::OctetString | Kind::Legacy(_) | Kind::Text(_));
        require!(
            self,
            is_string || self.kind.is_list(),
            "`size` applies to a string or list (X.680 51); for an INTEGER write `range`"
        );
        let is_negative = matches!(set.at_least(Bound::MIN), Some(low) if low.is_finite() && low.is_negative());
        require!(self, !is_negative, "a size is never negative (X.680 51); start from 0");
        match self.values.then(set, Set::NATURAL) {
            Ok(values) => self.values = values,
            Err(refusal) => {
                let beyond = match self.values.capacity {
                    Capacity::Exactly(_) => "the size contradicts the array's length; drop `size`, or use a slice",
                    _ => "the Rust type has no room for this size; raise its capacity",
                };
                return self.refused(refusal, beyond);
            }
        }
        self.refined(set.digest())
    }

    pub const fn alphabet(mut self, set: &'static Set) -> Self {
        let Kind::Text(kind) = self.kind else {
            return self.flawed("`alphabet` applies to text such as `&str` (X.680 51); for other types use `check`");
        };
        match self.alphabet.then(set, kind) {
            Ok(alphabet) => self.alphabet = alphabet,
            Err(refusal) => {
                let beyond = "the string type lacks a character of this alphabet (X.680 41); name a wider `string`";
                return self.refused(refusal, beyond);
            }
        }
        self.refined(mix(1, set.digest()))
    }

    pub const fn text(mut self, kind: TextKind) -> Self {
        require!(
            self,
            matches!(self.kind, Kind::Text(_)),
            "this `string` kind applies to text (X.680 41); use `&str` or `String`, or `each(string = ..)` on a list"
        );
        require!(self, self.name.is_none(), RENAMES_KIND);
        require!(self, self.refinements == 0, KIND_IS_SET);
        self.alphabet = *Alphabet::of(kind);
        self.with_kind(Kind::Text(kind)).refined(kind as u64)
    }

    pub const fn legacy(self, kind: LegacyKind) -> Self {
        require!(
            self,
            matches!(self.kind, Kind::OctetString) && !self.holds_contents(),
            "this `string` kind has escape sequences and is kept as octets (X.680 41); use `&[u8]` or `Vec<u8>`"
        );
        require!(self, self.name.is_none(), RENAMES_KIND);
        require!(self, self.refinements == 0, KIND_IS_SET);
        self.with_kind(Kind::Legacy(kind)).refined(8 + kind as u64)
    }

    /// `sequence_of` or `set_of`.
    pub const fn list_kind(self, kind: Kind) -> Self {
        require!(
            self,
            matches!(self.kind, Kind::OctetString | Kind::SequenceOf) && !self.holds_contents(),
            "`sequence_of` and `set_of` apply to a slice, array or `Vec` (X.680 26, 28); for a struct write `set`"
        );
        require!(self, self.name.is_none(), RENAMES_KIND);
        require!(self, self.refinements == 0, KIND_IS_SET);
        self.with_kind(kind).refined(16 + matches!(kind, Kind::SetOf) as u64)
    }

    pub const fn each(mut self, element: &'static Self) -> Self {
        let own_place = self.attributes;
        if !self.kind.is_list() {
            self = self.flawed("`each` applies to a list (X.680 51); octets become one with `sequence_of`");
        } else {
            self.element = Some(element);
            self = self.refined(mix(element.refinements, element.outer().smallest().rank() as u64));
            if let (None, Some(flaw)) = (self.flaw, element.flaw) {
                self.flaw = Some(Flaw { attribute: flaw.attribute.saturating_add(own_place + 1), ..flaw });
            }
        }
        self.attributes += element.attributes;
        self
    }

    pub const fn bits(mut self, names: &'static [Named]) -> Self {
        require!(self, matches!(self.kind, Kind::BitString), "`bits` applies to a `BitString` (X.680 22); remove it");
        require!(self, self.name.is_none(), RENAMES_KIND);
        require!(self, self.names.is_empty(), "there is a list of names already; merge the two");
        require!(self, Named::are_distinct(names), "two bits have one number (X.680 22); renumber one");
        require!(self, !Named::any_negative(names), "a bit's number is never negative (X.680 22); start from 0");
        self.names = names;
        self.refined(18)
    }

    pub const fn numbers(mut self, names: &'static [Named]) -> Self {
        require!(self, matches!(self.kind, Kind::Integer), "`numbers` applies to an INTEGER (X.680 19); remove it");
        require!(self, self.name.is_none(), RENAMES_KIND);
        require!(self, self.names.is_empty(), "there is a list of names already; merge the two");
        require!(self, Named::are_distinct(names), "two names have one number (X.680 19); renumber one");
        self.names = names;
        self.refined(19)
    }

    pub const fn real(mut self, written: &'static RealConstraint, extensible: bool) -> Self {
        require!(self, matches!(self.kind, Kind::Real), "`real` applies to a REAL (X.680 21); use `f64` or `Real`");
        let open = if self.real_is_natural { RealConstraint::ANY } else { self.real };
        let earlier = match self.extensible_real {
            Some(earlier) => open.intersect(*earlier),
            None => Some(open),
        };
        let closed = match earlier {
            Some(earlier) => earlier.intersect(*written),
            None => None,
        };
        let (Some(earlier), Some(closed)) = (earlier, closed) else {
            return self.flawed("the constraint is reversed or leaves no value (X.680 50); widen it");
        };
        require!(
            self,
            holds(self.real_capacity, closed),
            "the float cannot hold a bound of this constraint; use `f64` or `Real`"
        );
        self.real_is_natural = false;
        (self.real, self.extensible_real) = if extensible { (earlier, Some(written)) } else { (closed, None) };
        let ((low, high), (least, most)) = (self.real.mantissa(), self.real.exponent());
        let digest = mix(mix_wide(mix_wide(least as u64, low as u128), high as u128), most as u64);
        self.refined(mix(digest, self.json_number_base() as u64))
    }

    pub const fn settings(mut self, text: &'static str, extensible: bool) -> Self {
        require!(
            self,
            matches!(self.kind, Kind::Time(_)),
            "`settings` applies to `Time` and its subtypes (X.680 51); remove it"
        );
        let written = match Settings::parse(text) {
            Ok(written) => written,
            Err(invalid) => return self.flawed(invalid.reason()),
        };
        let earlier = match self.extensible_settings {
            Some(earlier) => self.settings.intersect(earlier),
            None => Some(self.settings),
        };
        let closed = if let Some(earlier) = earlier { earlier.intersect(written) } else { None };
        let (Some(earlier), Some(closed)) = (earlier, closed) else {
            return self.flawed("the settings contradict the type's own (X.680 51); use `Time`, or drop one");
        };
        if extensible && matches!(self.kind, Kind::Time(TimeKind::Time)) {
            (self.settings, self.extensible_settings) = (earlier, Some(written));
        } else if !extensible {
            (self.settings, self.extensible_settings) = (closed, None);
        }
        self.refined(mix_octets(extensible as u64, text.as_bytes()))
    }

    pub const fn identification(mut self, predefined: Predefined) -> Self {
        require!(
            self,
            self.embeds,
            "`identification` applies to `EmbeddedPdv` and `CharacterString` (X.696 25.1); remove it"
        );
        require!(self, self.predefined.is_none(), "the identification is fixed already (X.696 25.1); remove one");
        self.predefined = Some(predefined);
        self.refined(match predefined {
            Predefined::Fixed => 20,
            Predefined::Syntaxes(first, second) => mix_octets(mix_octets(first.len() as u64, first), second),
        })
    }

    /// ARRAY, BASE64 or OBJECT.
    pub const fn form(mut self, form: Form) -> Self {
        if let Some(message) = self.misfit(form) {
            return self.flawed(message);
        }
        self.form = form;
        self.refined(24 + form as u64)
    }

    pub const fn unwrapped(mut self, kinds: JsonKinds) -> Self {
        self.unwrapped_kinds = kinds;
        self.form(Form::Unwrapped)
    }

    /// X.697 13.2: negating what is not there changes nothing, but it must be what could be there.
    pub const fn not(mut self, form: Form) -> Self {
        if let Some(message) = self.misfit(form) {
            return self.flawed(message);
        }
        self.form = Form::Plain;
        self.refined(24)
    }

    const fn misfit(&self, form: Form) -> Option<&'static str> {
        match (form, self.kind) {
            (Form::Array, Kind::Sequence) | (Form::Base64, Kind::OctetString) => None,
            (Form::Object, Kind::SetOf) | (Form::Unwrapped, Kind::Choice) => None,
            (Form::Array, _) => Some("`array` applies to a SEQUENCE (X.697 14.2); remove it"),
            (Form::Base64, _) => Some("`base64` applies to an OCTET STRING (X.697 15.2); remove it, or use `each`"),
            (Form::Object, _) => Some("`object` applies to a SET OF (X.697 17.2); add `set_of` to a list"),
            _ => Some("`unwrapped` applies to a CHOICE (X.697 19.2.1); remove it, or add `choice` to the enum"),
        }
    }

    /// A TEXT instruction in place of the inherited one; with no changes, NOT TEXT.
    pub const fn texts(mut self, changes: &'static [TextChange]) -> Self {
        require!(
            self,
            matches!(self.kind, Kind::Enumerated),
            "`text` applies to an ENUMERATED (X.697 18.2.1); to rename a component write `name`"
        );
        let (mut digest, mut rest) = (32, changes);
        while let [TextChange(target, rename), later @ ..] = rest {
            if let Some(name) = target {
                require!(
                    self,
                    self.has_item(name),
                    "`text` names no item of the type (X.697 18.1.5); check its spelling"
                );
                digest = mix_octets(digest, name.as_bytes());
            }
            digest = match rename {
                Rename::To(text) => mix_octets(digest, text.as_bytes()),
                Rename::Case(case) => mix(digest, *case as u64),
            };
            rest = later;
        }
        require!(self, self.texts_are_distinct(changes), "two items get one text (X.697 18.2.3); change one");
        self.texts = Some(changes);
        self.refined(digest)
    }

    pub(crate) const fn holds_contents(&self) -> bool {
        !matches!(self.contents, super::Contents::None)
    }

    const fn has_item(&self, name: &str) -> bool {
        let mut items = self.items;
        while let [first, rest @ ..] = items {
            if same_octets(first.name.as_bytes(), name.as_bytes()) {
                return true;
            }
            items = rest;
        }
        false
    }

    const fn texts_are_distinct(&self, changes: &[TextChange]) -> bool {
        let mut items = self.items;
        while let [first, rest @ ..] = items {
            let (spelling, mut others) = (Spelling::of(first, changes), rest);
            while let [other, later @ ..] = others {
                if spelling.same_as(Spelling::of(other, changes)) {
                    return false;
                }
                others = later;
            }
            items = rest;
        }
        true
    }
}

/// Whether a float has the finite bounds of a base-2 constraint. Decimal values are rounded to it in any case.
const fn holds(capacity: RealConstraint, written: RealConstraint) -> bool {
    const fn finite(bound: i128, min: i128, max: i128) -> i128 {
        if bound == min || bound == max { 0 } else { bound }
    }
    if !matches!(written.base(), Some(crate::real::Base::Two)) {
        return true;
    }
    let ((low, high), (least, most)) = (written.mantissa(), written.exponent());
    let (low, high) = (finite(low, i128::MIN, i128::MAX), finite(high, i128::MIN, i128::MAX));
    let (min, max) = (i32::MIN as i128, i32::MAX as i128);
    let exponent = (finite(least as i128, min, max) as i32, finite(most as i128, min, max) as i32);
    RealConstraint::new(written.base(), (low, high), exponent, Specials::NONE).within(capacity)
}
