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

pub fn skip<S: Supply + ?Sized>(supply: &mut S, depth: usize) -> Result<(), Halt> {
    if supply.peek()?.first() == BYTE_ORDER_MARK.first() {
        supply.take(BYTE_ORDER_MARK.len())?;
    }
    match pass_until(supply, |octet| !is_space(octet))? {
        b'"' | b'{' | b'[' => {}
        b't' | b'n' => return supply.take(4).map(drop),
        b'f' => return supply.take(5).map(drop),
        b'-' | b'0'..=b'9' => {
            return pass_until(supply, |octet| !matches!(octet, b'0'..=b'9' | b'-' | b'+' | b'.' | b'e' | b'E'))
                .map(drop);
        }
        _ => return supply.take(2).and(Err(Halt)),
    }
    let mut open = 0usize;
    loop {
        pass_until(supply, |octet| matches!(octet, b'"' | b'{' | b'[' | b'}' | b']'))?;
        match supply.octet()? {
            b'"' => string(supply)?,
            b'{' | b'[' if open < depth => open += 1,
            b'}' | b']' => open -= 1,
            _ => return Err(Halt),
        }
        if open == 0 {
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
