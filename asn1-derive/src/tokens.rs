//! Walking and rewriting token streams. Expressions stay tokens, which spares users the build of syn's full parser.

use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};

pub fn is_punct(token: Option<&TokenTree>, character: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == character)
}

/// Splits at each `separator` outside brackets, and outside the angle brackets of a path.
pub fn split(tokens: impl IntoIterator<Item = TokenTree>, separator: char) -> Vec<Vec<TokenTree>> {
    let (mut parts, mut part, mut angles) = (Vec::new(), Vec::new(), 0usize);
    for token in tokens {
        let previous = part.last();
        let starts_path = previous.is_none() || is_punct(previous, ':') || is_punct(previous, '=');
        if is_punct(Some(&token), '<') && (angles > 0 || starts_path) {
            angles += 1;
        } else if is_punct(Some(&token), '>') && !is_punct(previous, '-') {
            angles = angles.saturating_sub(1);
        } else if is_punct(Some(&token), separator) && angles == 0 {
            parts.push(std::mem::take(&mut part));
            continue;
        }
        part.push(token);
    }
    parts.extend((!part.is_empty()).then_some(part));
    parts
}

/// Without the invisible group that `macro_rules!` puts around a fragment.
pub fn ungrouped(tokens: &[TokenTree]) -> Vec<TokenTree> {
    match tokens {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
            ungrouped(&group.stream().into_iter().collect::<Vec<_>>())
        }
        _ => tokens.to_vec(),
    }
}

pub fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

/// Calls `visit` with each identifier, the tokens after it, and whether it is a lifetime's.
pub fn each_ident(tokens: TokenStream, visit: &mut impl FnMut(&Ident, &[TokenTree], bool)) {
    let tokens: Vec<_> = tokens.into_iter().collect();
    for (at, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Group(group) => each_ident(group.stream(), visit),
            TokenTree::Ident(ident) => visit(ident, &tokens[at + 1..], at > 0 && is_tick(&tokens[at - 1])),
            _ => {}
        }
    }
}

fn is_tick(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == '\'' && punct.spacing() == Spacing::Joint)
}

/// Replaces identifiers; `replace` also learns whether each is a lifetime's.
pub fn replace_idents(tokens: TokenStream, replace: &impl Fn(&Ident, bool) -> Option<TokenStream>) -> TokenStream {
    let (mut output, mut after_tick) = (TokenStream::new(), false);
    for token in tokens {
        let is_lifetime = std::mem::replace(&mut after_tick, is_tick(&token));
        match &token {
            TokenTree::Group(group) => {
                let mut replaced = Group::new(group.delimiter(), replace_idents(group.stream(), replace));
                replaced.set_span(group.span());
                output.extend([TokenTree::Group(replaced)]);
            }
            TokenTree::Ident(ident) => {
                output.extend(replace(ident, is_lifetime).unwrap_or_else(|| token.clone().into()))
            }
            _ => output.extend([token]),
        }
    }
    output
}
