//! Checks and conversions of character strings.

use crate::codec::TextStore;
use crate::context::Context;
use crate::error::{Detail, Outcome, Trail};
use crate::output::{copy, copy_testing};
use crate::schema::{Alphabet, Kind, Type};
use crate::{ErrorKind, ascii};

/// The octets as text, if they are all ASCII characters that the type admits.
#[cfg_attr(not(debug_assertions), inline(always))]
fn admitted_ascii<'a>(ty: &Type, octets: &'a [u8]) -> Option<&'a str> {
    match ty.alphabet.ascii_run {
        Some([low, high]) => ascii::within(octets, low, high),
        None => ascii::among(octets, ty.alphabet.ascii),
    }
}

/// Apart from the type where possible, so that a slow path does not link the type into the program.
#[cfg_attr(not(debug_assertions), inline(always))]
fn alphabet(ty: &'static Type) -> &'static Alphabet {
    match ty.kind {
        _ if ty.alphabet.is_narrowed => &ty.alphabet,
        Kind::Text(kind) => Alphabet::of(kind),
        _ => &Alphabet::UNICODE,
    }
}

/// Checks UTF-8, or ASCII, against the type's alphabet and size.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn validate<'a>(ty: &'static Type, octets: &'a [u8], trail: &mut Trail) -> Outcome<&'a str> {
    let (text, count) = match admitted_ascii(ty, octets) {
        Some(text) => (text, text.len()),
        None => {
            let text = beyond_ascii(alphabet(ty), octets, trail)?;
            (text, if ty.values.admits_every_size() { 0 } else { count(text) })
        }
    };
    trail.check_size(ty, count)?;
    Ok(text)
}

#[cold]
fn beyond_ascii<'a>(alphabet: &Alphabet, octets: &'a [u8], trail: &mut Trail) -> Outcome<&'a str> {
    if alphabet.characters.unsigned_bounds()[1] < 0x80 {
        // Where one octet is one character, this names it even if the text is no UTF-8.
        let characters = str::from_utf8(octets).map(str::chars).into_iter().flatten();
        check_characters(alphabet, characters.chain(octets.iter().map(|&octet| octet.into())), trail)?;
    }
    let text = str::from_utf8(octets).map_err(|_| trail.not_utf8())?;
    check_alphabet(alphabet, text, trail)?;
    Ok(text)
}

/// Checks text against the type's alphabet and size.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn check(ty: &'static Type, text: &str, trail: &mut Trail) -> Outcome<()> {
    if admits_any(ty) {
        return Ok(());
    }
    let count = match admitted_ascii(ty, text.as_bytes()) {
        Some(_) => text.len(),
        None => {
            check_alphabet(alphabet(ty), text, trail)?;
            count(text)
        }
    };
    trail.check_size(ty, count)
}

/// Whether every text is valid, so that encoding need not look at it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn admits_any(ty: &Type) -> bool {
    ty.alphabet.admits_all_unicode() && ty.values.admits_every_size()
}

/// Copies text into `room`, and tells whether it is plainly valid: ASCII, of the type's alphabet and size.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn copy_if_plain(ty: &Type, text: &str, room: &mut [u8]) -> bool {
    let octets = text.as_bytes();
    ty.values.broken_by_unsigned(octets.len() as u64).is_none()
        && match ty.alphabet.ascii_run {
            Some([low, high]) => copy_testing(room, octets, |word| ascii::outside(word, low, high)),
            None => ascii::among(octets, ty.alphabet.ascii).map(|_| copy(room, octets)).is_some(),
        }
}

/// `check` with little code, for slow paths.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn check_slowly(ty: &'static Type, text: &str, trail: &mut Trail) -> Outcome<()> {
    if !ty.alphabet.admits_all_unicode() {
        check_alphabet(alphabet(ty), text, trail)?;
    }
    if ty.values.admits_every_size() { Ok(()) } else { trail.check_size(ty, count(text)) }
}

/// `check` for text known to be visible ASCII.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn check_visible(ty: &'static Type, text: &str, trail: &mut Trail) -> Outcome<()> {
    if ty.alphabet.admits_all_visible() { trail.check_size(ty, text.len()) } else { check(ty, text, trail) }
}

#[inline(never)]
fn count(text: &str) -> usize {
    text.chars().count()
}

#[inline(never)]
fn check_alphabet(alphabet: &Alphabet, text: &str, trail: &mut Trail) -> Outcome<()> {
    let is_in_run = alphabet.ascii_run.is_some_and(|[low, high]| ascii::within(text.as_bytes(), low, high).is_some());
    if is_in_run || alphabet.admits_all_unicode() { Ok(()) } else { check_characters(alphabet, text.chars(), trail) }
}

fn check_characters(alphabet: &Alphabet, mut text: impl Iterator<Item = char>, trail: &mut Trail) -> Outcome<()> {
    match text.find(|&character| !alphabet.admits(character)) {
        Some(character) => Err(trail.detailed(ErrorKind::Constraint, Detail::Character(character))),
        None => Ok(()),
    }
}

/// Writes text in characters of two or four octets each. The alphabet has been checked.
pub fn widen(text: &str, width: usize, room: &mut [u8]) {
    for (character, place) in text.chars().zip(room.chunks_exact_mut(width)) {
        place.copy_from_slice(&u32::from(character).to_be_bytes()[4 - width..]);
    }
}

pub fn widened_len(text: &str, width: usize) -> usize {
    count(text).saturating_mul(width)
}

/// Decodes and checks text in characters of two or four octets each.
pub fn narrowed<'de, S: TextStore<'de>>(
    ty: &'static Type,
    width: usize,
    octets: impl Iterator<Item = u8> + Clone,
    context: &mut Context<'de>,
) -> Outcome<S> {
    let characters = |mut octets: _| {
        core::iter::from_fn(move || {
            let first = u32::from(Iterator::next(&mut octets)?);
            let code = (1..width).try_fold(first, |code, _| Some(code << 8 | u32::from(Iterator::next(&mut octets)?)));
            Some(code.and_then(char::from_u32))
        })
    };
    let len = characters(octets.clone()).try_fold(0, |len, character| Some(len + character?.len_utf8()));
    let len =
        len.ok_or_else(|| context.trail().malformed("the octets are not whole Unicode characters (X.690 8.23)"))?;
    let text = S::build(len, ty.values.sources, context, |mut room| {
        for character in characters(octets).flatten() {
            if let Some(place) = room.split_off_mut(..character.len_utf8()) {
                character.encode_utf8(place);
            }
        }
    })?;
    check(ty, text.as_ref(), context.trail())?;
    Ok(text)
}
