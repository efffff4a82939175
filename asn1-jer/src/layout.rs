//! Indents valid JSON.

use crate::{frame, is_space, without_space};

pub use crate::frame::first as token;

/// Gives `json` in pieces, with each member and element on a line of its own and two spaces to a level.
pub fn indent(mut json: &[u8], out: &mut dyn FnMut(&[u8])) {
    let mut depth = 0usize;
    let new_line = |out: &mut dyn FnMut(&[u8]), depth| {
        out(b"\n");
        (0..depth).for_each(|_| out(b"  "));
    };
    while let [first, rest @ ..] = json {
        match (*first, without_space(rest)) {
            (b'{' | b'[', [last @ (b'}' | b']'), rest @ ..]) => {
                out(&[*first, *last]);
                json = rest;
                continue;
            }
            (b'{' | b'[' | b',', _) => {
                depth += usize::from(*first != b',');
                out(&[*first]);
                new_line(out, depth);
            }
            (b'}' | b']', _) => {
                depth = depth.saturating_sub(1);
                new_line(out, depth);
                out(&[*first]);
            }
            (b':', _) => out(b": "),
            _ if is_space(*first) => {
                json = without_space(rest);
                continue;
            }
            _ => {
                out(frame::first(&mut json));
                continue;
            }
        }
        json = rest;
    }
}
