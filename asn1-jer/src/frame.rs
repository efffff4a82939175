//! Finds where a JSON value ends, in a stream or in text that was validated before. It validates nothing.

use crate::{BYTE_ORDER_MARK, is_space};
use asn1_core::codec::{Halt, Supply};

/// Passes the octets before the first for which `stop` holds, and returns that one.
fn pass_until<S: Supply + ?Sized>(supply: &mut S, stop: impl Fn(u8) -> bool) -> Result<u8, Halt> {
    loop {
        let available = supply.peek()?;
        let found = available.iter().copied().enumerate().find(|&(_, octet)| stop(octet));
        let len = found.map_or(available.len(), |(at, _)| at);
        supply.take(len)?;
        if let Some((_, octet)) = found {
            return Ok(octet);
        }
    }
}

/// Passes the rest of a string.
fn string<S: Supply + ?Sized>(supply: &mut S) -> Result<(), Halt> {
    loop {
        match pass_until(supply, |octet| matches!(octet, b'"' | b'\\' | ..b' '))? {
            b'"' => return supply.take(1).map(drop),
            b'\\' => _ = supply.take(2)?,
            _ => return Err(Halt),
        }
    }
}

/// How far a value has been passed. From `NESTED` on, it is twice the number of open brackets, and one inside a string.
const BEFORE: usize = 0;
const IN_NUMBER: usize = 1;
const NESTED: usize = 2;

pub fn skip<S: Supply + ?Sized>(supply: &mut S, depth: usize) -> Result<(), Halt> {
    let resumed = supply.resume();
    if resumed.is_none() && supply.peek()?.first() == BYTE_ORDER_MARK.first() {
        supply.take(BYTE_ORDER_MARK.len())?;
    }
    let mut progress = resumed.unwrap_or(BEFORE);
    advance(supply, depth, &mut progress).inspect_err(|_| supply.suspend(supply.place(), progress))
}

fn advance<S: Supply + ?Sized>(supply: &mut S, depth: usize, progress: &mut usize) -> Result<(), Halt> {
    if *progress == BEFORE {
        *progress = match pass_until(supply, |octet| !is_space(octet))? {
            b'"' | b'{' | b'[' => NESTED,
            b't' | b'n' => return supply.take(4).map(drop),
            b'f' => return supply.take(5).map(drop),
            b'-' | b'0'..=b'9' => IN_NUMBER,
            _ => return supply.take(2).and(Err(Halt)),
        };
    }
    if *progress == IN_NUMBER {
        return pass_until(supply, |octet| !matches!(octet, b'0'..=b'9' | b'-' | b'+' | b'.' | b'e' | b'E')).map(drop);
    }
    loop {
        let open = (*progress - NESTED) / 2;
        if *progress % 2 == 1 {
            string(supply)?;
            *progress -= 1;
        } else {
            pass_until(supply, |octet| matches!(octet, b'"' | b'{' | b'[' | b'}' | b']'))?;
            match supply.octet()? {
                b'"' => *progress += 1,
                b'{' | b'[' if open < depth => *progress += 2,
                b'}' | b']' if open > 0 => *progress -= 2,
                _ => return Err(Halt),
            }
        }
        if *progress == NESTED {
            return Ok(());
        }
    }
}

/// Passes and returns the first value of valid text, with the white space before it.
pub fn first<'a>(text: &mut &'a [u8]) -> &'a [u8] {
    let whole = *text;
    _ = skip(text, usize::MAX);
    &whole[..whole.len() - text.len()]
}
