//! Lowers Pascal's own literals: hexadecimal numbers, and strings with `#` codes.

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Syntax;
use crate::base::source::compose;
use crate::frontend::ast::Literal;
use crate::frontend::syntax::{Lowered, Lowering, Node};

const QUOTE: char = '\'';

pub fn hexadecimal(cx: &Lowering, node: Node) -> Lowered<Literal> {
    number(cx.text(node)).map(Literal::Integer).ok_or_else(|| too_large(node))
}

/// Lowers a string literal. A literal of length one, such as `'a'`, is a character.
pub fn string(cx: &Lowering, node: Node) -> Lowered<Literal> {
    let written = cx.text(node);
    let text = match written.starts_with([QUOTE, '#']) {
        true => joined_pieces(written).ok_or_else(|| too_large(node))?,
        false => cx.between_quotes(node),
    };
    let mut units = text.encode_utf16();
    Ok(match (units.next(), units.next()) {
        (Some(character), None) => Literal::Character(character),
        _ => Literal::Text(text),
    })
}

/// Decodes a literal such as `'it''s'#10`. Returns `None` if a `#` code is not a valid character.
fn joined_pieces(mut rest: &str) -> Option<String> {
    let mut text = String::new();
    while !rest.is_empty() {
        if let Some(quoted) = rest.strip_prefix(QUOTE) {
            let piece;
            (piece, rest) = quoted.split_once(QUOTE)?;
            text += &compose(piece);
            text.extend(rest.starts_with(QUOTE).then_some(QUOTE));
        } else {
            let code;
            rest = rest.strip_prefix('#')?;
            (code, rest) = rest.split_at(rest.find([QUOTE, '#']).unwrap_or(rest.len()));
            text.push(char::from_u32(number(code)?.try_into().ok()?)?);
        }
    }
    Some(text)
}

fn number(written: &str) -> Option<i64> {
    match written.strip_prefix('$') {
        Some(digits) => u64::from_str_radix(digits, 16).ok().map(u64::cast_signed),
        None => written.parse().ok(),
    }
}

fn too_large(node: Node) -> Box<Diagnostic> {
    Box::new(Diagnostic::new(Syntax::NumberTooLarge, node.span()))
}

#[cfg(test)]
mod tests {
    use super::joined_pieces;

    #[test]
    fn quotes_double_and_codes_join() {
        assert_eq!(joined_pieces("''").as_deref(), Some(""));
        assert_eq!(joined_pieces("''''").as_deref(), Some("'"));
        assert_eq!(joined_pieces("'d''a#'#10#$41'b'").as_deref(), Some("d'a#\nAb"));
        assert_eq!(joined_pieces("#9999999"), None);
    }
}
