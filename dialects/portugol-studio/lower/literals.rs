//! Lowers integer, text and character literals.

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Braces, Syntax};
use crate::base::source::compose;
use crate::frontend::ast::Literal;
use crate::frontend::syntax::{Lowered, Lowering, Node};

/// Lowers an integer literal. Hexadecimal gives the 32-bit pattern, so `0xFFFFFFFF` is -1.
pub fn integer(cx: &Lowering, node: Node) -> Lowered<Literal> {
    let value = match hexadecimal_digits(cx.text(node)) {
        Some(digits) => u32::from_str_radix(digits, 16).map(u32::cast_signed),
        None => cx.text(node).parse(),
    };
    let too_large = |_| Box::new(Diagnostic::new(Syntax::NumberTooLarge, node.span()));
    value.map(|value| Literal::Integer(value.into())).map_err(too_large)
}

pub fn hexadecimal_digits(integer: &str) -> Option<&str> {
    integer.strip_prefix("0x").or_else(|| integer.strip_prefix("0X"))
}

pub fn text(cx: &Lowering, node: Node) -> Lowered<Literal> {
    Ok(Literal::Text(compose(&unescaped(cx, node)?)))
}

pub fn character(cx: &Lowering, node: Node) -> Lowered<Literal> {
    match unescaped(cx, node)?.encode_utf16().collect::<Vec<_>>()[..] {
        [unit] => Ok(Literal::Character(unit)),
        _ => {
            Err(Box::new(Diagnostic::new(Syntax::WrongQuotes { quote: "\"".into() }, node.span())))
        }
    }
}

/// The text between the quotes of `node`, with its escapes decoded.
fn unescaped(cx: &Lowering, node: Node) -> Lowered<String> {
    let mut characters = cx.text(node).char_indices();
    characters.next();
    characters.next_back();
    let mut value = String::new();
    while let Some((offset, character)) = characters.next() {
        if character != '\\' {
            value.push(character);
            continue;
        }
        match characters.next().map_or('\\', |(_, escaped)| escaped) {
            'n' => value.push('\n'),
            't' => value.push('\t'),
            'r' => value.push('\r'),
            'b' => value.push('\u{8}'),
            // The original accepts `\f`, and prints it as written.
            'f' => value.push_str("\\f"),
            itself @ ('"' | '\\') => value.push(itself),
            '\'' if node.kind() == "character" => value.push('\''),
            unknown => return Err(unknown_escape(node.start_byte() + offset, unknown)),
        }
    }
    Ok(value)
}

fn unknown_escape(start: usize, character: char) -> Box<Diagnostic> {
    let written = format!("\\{character}");
    let span = (start..start + written.len()).into();
    Box::new(Diagnostic::new(Braces::UnknownEscape { written }, span))
}
