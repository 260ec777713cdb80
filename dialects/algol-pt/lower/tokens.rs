//! Lowers names, numbers and strings. Spaces are insignificant outside a string.

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Contrast, Syntax};
use crate::base::source::Span;
use crate::dialects::algol_pt::builtins::TRANSFER_FUNCTION;
use crate::frontend::ast::{Literal, Name};
use crate::frontend::syntax::{Lowered, Lowering, Node, is_blank};

/// Lowers an identifier, or an integer that is used as a label.
pub fn name(cx: &Lowering, node: Node) -> Name {
    match node.kind() {
        "transfer_function" => Name::new(TRANSFER_FUNCTION, node.span()),
        _ => cx.label_name(node),
    }
}

pub fn names(cx: &Lowering, list: Node) -> Vec<Name> {
    list.fields("name").into_iter().map(|node| name(cx, node)).collect()
}

pub fn number(cx: &Lowering, node: Node) -> Lowered<Literal> {
    reject_letter_exponent(cx, node)?;
    let written = cx.text(node).replace(is_blank, "");
    let value = if node.kind() == "integer" {
        written.parse().ok().map(Literal::Integer)
    } else {
        let spelled = written.replace("₁₀", "e").replace(['⏨', '#'], "e").replace('−', "-");
        let unit = if spelled.starts_with('e') { "1" } else { "" };
        format!("{unit}{spelled}").parse().ok().filter(|x: &f64| x.is_finite()).map(Literal::Real)
    };
    value.ok_or_else(|| Box::new(Diagnostic::new(Syntax::NumberTooLarge, node.span())))
}

fn reject_letter_exponent(cx: &Lowering, number: Node) -> Lowered<()> {
    let Some((index, letter)) = cx.text(number).match_indices(['e', 'E']).next() else {
        return Ok(());
    };
    let start = number.start_byte() + index;
    let span = Span::from(start..start + letter.len());
    let contrast = Contrast::Spelling { written: letter.to_owned(), ours: "#" };
    let problem = Syntax::ForeignSpelling { contrast };
    Err(Box::new(Diagnostic::new(problem, span).with_edit(span, "#")))
}

/// Concatenates adjacent double-quoted strings, as in `"a" "b"`, and decodes their escapes.
pub fn string(cx: &Lowering, pieces: &[Node]) -> Literal {
    Literal::Text(pieces.iter().map(|piece| unescaped(&cx.between_quotes(*piece))).collect())
}

/// Decodes C's escape sequences. A backslash that starts no escape stands for itself.
fn unescaped(mut rest: &str) -> String {
    let mut text = String::new();
    while let Some((plain, after)) = rest.split_once('\\') {
        let (character, length) = escape(after).unwrap_or(('\\', 0));
        text.push_str(plain);
        text.push(character);
        rest = &after[length..];
    }
    text + rest
}

/// Decodes one escape from the text `after` a backslash. Returns the character and the bytes used.
fn escape(after: &str) -> Option<(char, usize)> {
    let code = |start: usize, most_digits: usize, radix: u32| {
        let digits = after[start..].chars().take(most_digits).take_while(|it| it.is_digit(radix));
        let end = start + digits.count();
        Some((u8::from_str_radix(&after[start..end], radix).ok()?.into(), end))
    };
    let character = match after.chars().next()? {
        'x' => return code(1, 2, 16),
        '0'..='7' => return code(0, 3, 8),
        'a' => '\x07',
        'b' => '\x08',
        'f' => '\x0c',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\x0b',
        itself @ ('"' | '\'' | '?' | '\\') => itself,
        _ => return None,
    };
    Some((character, 1))
}

#[cfg(test)]
mod tests {
    use super::unescaped;

    #[test]
    fn a_code_takes_no_more_digits_than_a_byte_has() {
        assert_eq!(unescaped(r"\x411\1011\0"), "A1A1\0");
    }

    #[test]
    fn a_backslash_that_starts_no_escape_stays() {
        assert_eq!(unescaped(r"C:\são\xg\\n\777"), r"C:\são\xg\n\777");
    }
}
