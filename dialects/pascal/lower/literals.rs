//! Lowers Pascal's own literals: `$1F`, `&17`, `%101`, and strings with `#` codes.

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Syntax;
use crate::base::source::{compose, dos_850};
use crate::frontend::ast::Literal;
use crate::frontend::syntax::{Lowered, Lowering, Node};

const QUOTE: char = '\'';

pub fn radix_integer(cx: &Lowering, node: Node) -> Lowered<Literal> {
    number(cx.text(node)).map(Literal::Integer).ok_or_else(|| too_large(node))
}

/// Lowers a string literal. A literal of length one, such as `'a'`, is a character.
pub fn string(cx: &Lowering, node: Node) -> Lowered<Literal> {
    let written = cx.text(node);
    let text = match written.starts_with([QUOTE, '#']) {
        true => joined_pieces(written, is_shown(cx, node)).ok_or_else(|| too_large(node))?,
        false => cx.between_quotes(node),
    };
    let mut units = text.encode_utf16();
    Ok(match (units.next(), units.next()) {
        (Some(character), None) => Literal::Character(character),
        _ => Literal::Text(text),
    })
}

/// The character that a call such as `chr(201)` shows on a DOS screen. `None` unless `node` is such
/// a call and its value is meant for the screen, as in `write(chr(201))`.
pub fn shown_chr(cx: &Lowering, node: Node) -> Option<Literal> {
    let is_chr = cx.text(node.field("name")?).eq_ignore_ascii_case("chr");
    let [code] = node.field("arguments")?.parts()[..] else { return None };
    let byte = cx.text(code).parse().ok().filter(|byte: &u8| !byte.is_ascii())?;
    (is_chr && is_shown(cx, node)).then(|| Literal::Character(dos_850::character(byte) as u16))
}

/// Whether the value of `node` is meant for the screen: it is written, joined to a text, or named
/// by a constant. Elsewhere, as in `ord(#201)` or `#128..#255`, a code keeps its number.
fn is_shown(cx: &Lowering, node: Node) -> bool {
    let is_write = |call: Node| {
        let name = call.field("name").map(|name| cx.text(name).to_lowercase());
        matches!(name.as_deref(), Some("write" | "writeln" | "escreva" | "escrevaln"))
    };
    let parent = node.parent();
    match parent.kind() {
        "argument_list" => is_write(parent.parent()),
        "binary_expression" => parent.field("operator").is_some_and(|it| it.kind() == "+"),
        kind => matches!(kind, "formatted_argument" | "constant_definition"),
    }
}

/// Decodes a literal such as `'it''s'#10`. Returns `None` if a `#` code is not a valid character.
/// Codes up to 255 are read in code page 850 if the literal is meant for the screen (`is_shown`) or
/// has several pieces.
fn joined_pieces(mut rest: &str, is_shown: bool) -> Option<String> {
    let is_dos = is_shown || rest.matches([QUOTE, '#']).count() > 1;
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
            let code = u32::try_from(number(code)?).ok()?;
            let dos = u8::try_from(code).ok().filter(|_| is_dos).map(dos_850::character);
            text.push(dos.or(char::from_u32(code))?);
        }
    }
    Some(text)
}

fn number(written: &str) -> Option<i64> {
    let radix = match written.chars().next()? {
        '$' => 16,
        '&' => 8,
        '%' => 2,
        _ => return written.parse().ok(),
    };
    u64::from_str_radix(&written[1..], radix).ok().map(u64::cast_signed)
}

fn too_large(node: Node) -> Box<Diagnostic> {
    Box::new(Diagnostic::new(Syntax::NumberTooLarge, node.span()))
}

#[cfg(test)]
mod tests {
    use super::joined_pieces;

    #[test]
    fn quotes_double_and_codes_join() {
        assert_eq!(joined_pieces("''", false).as_deref(), Some(""));
        assert_eq!(joined_pieces("''''", false).as_deref(), Some("'"));
        assert_eq!(joined_pieces("'d''a#'#10#$41'b'", false).as_deref(), Some("d'a#\nAb"));
        assert_eq!(joined_pieces("#9999999", false), None);
    }
}
