//! `formatfloat('#,##0.00', x)`. A mask has up to three sections, divided by `;`: for positive
//! numbers, negative numbers and zero.

use crate::dialects::pascal::builtins::formats;
use crate::runtime::library::number;
use crate::runtime::{Text, natives};

natives! {
    pub fn WITH_MASK(runtime, mask: Text, x: f64) -> Text {
        let symbols = symbols(&runtime.string(mask));
        let sections: Vec<_> = symbols.split(|symbol| *symbol == Symbol::Separator).collect();
        let own = if x < 0.0 { 1 } else if x == 0.0 { 2 } else { 0 };
        runtime.text(&match sections.get(own).filter(|section| !section.is_empty()) {
            Some(section) => apply(section, x),
            None if sections[0].is_empty() => number::general(x),
            None => format!("{}{}", number::sign(x), apply(sections[0], x)),
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Symbol {
    /// `0`, which always shows a digit, or `#`, which hides a leading or trailing zero.
    Digit {
        is_required: bool,
    },
    Point,
    Thousands,
    /// `E+00` or `e-0`. Only the form with `+` shows the sign of a positive exponent.
    Exponent {
        mark: char,
        shows_plus: bool,
        digits: usize,
    },
    Separator,
    Literal(char),
}

const REQUIRED: Symbol = Symbol::Digit { is_required: true };

fn symbols(mask: &str) -> Vec<Symbol> {
    let (mut symbols, mut characters) = (Vec::new(), mask.chars().peekable());
    while let Some(character) = characters.next() {
        let symbol = match character {
            '0' | '#' => Symbol::Digit { is_required: character == '0' },
            '.' => Symbol::Point,
            ',' => Symbol::Thousands,
            ';' => Symbol::Separator,
            '"' | '\'' => {
                let quoted = characters.by_ref().take_while(|&next| next != character);
                symbols.extend(quoted.map(Symbol::Literal));
                continue;
            }
            'E' | 'e' if let Some(sign) = characters.next_if(|next| matches!(next, '+' | '-')) => {
                let digits = std::iter::from_fn(|| characters.next_if_eq(&'0')).count().min(4);
                Symbol::Exponent { mark: character, shows_plus: sign == '+', digits }
            }
            _ => Symbol::Literal(character),
        };
        symbols.push(symbol);
    }
    symbols
}

/// Spells the magnitude of `x` by one section of a mask.
fn apply(section: &[Symbol], x: f64) -> String {
    let point = section.iter().position(|&symbol| symbol == Symbol::Point);
    let (before, after) = section.split_at(point.unwrap_or(section.len()));
    let [whole_places, decimal_places] = [before, after].map(|symbols| -> Vec<_> {
        symbols.iter().copied().filter(|symbol| matches!(symbol, Symbol::Digit { .. })).collect()
    });
    let is_scientific = section.iter().any(|symbol| matches!(symbol, Symbol::Exponent { .. }));
    let (whole, fraction, exponent) =
        digits(x, is_scientific.then_some(whole_places.len()), decimal_places.len());

    let least_whole = whole_places.iter().skip_while(|&&place| place != REQUIRED).count();
    let least_decimals = decimal_places.iter().rposition(|&place| place == REQUIRED);
    let whole = whole.trim_start_matches('0');
    let whole = "0".repeat(least_whole.saturating_sub(whole.len())) + whole;
    let decimals = fraction.trim_end_matches('0').len().max(least_decimals.map_or(0, |at| at + 1));
    let (mut whole, mut fraction) = (whole.chars(), fraction[..decimals].chars());

    let is_grouped = section.contains(&Symbol::Thousands) && !is_scientific;
    let (mut result, mut places_left) = (String::new(), whole_places.len());
    for (position, &symbol) in section.iter().enumerate() {
        let is_point = Some(position) == point;
        let is_whole_place = matches!(symbol, Symbol::Digit { .. }) && position < before.len();
        places_left -= usize::from(is_whole_place);
        // The first place takes all the digits that the later ones have no room for.
        while (is_whole_place || is_point) && whole.as_str().len() > places_left {
            result.extend(whole.next());
            let left = whole.as_str().len();
            result.extend((is_grouped && left > 0 && left.is_multiple_of(3)).then_some(','));
        }
        match symbol {
            Symbol::Digit { .. } if !is_whole_place => result.extend(fraction.next()),
            Symbol::Point if is_point && decimals > 0 => result.push('.'),
            Symbol::Exponent { mark, shows_plus, digits } => {
                let plus = if shows_plus { "+" } else { "" };
                let sign = if exponent < 0 { "-" } else { plus };
                result += &format!("{mark}{sign}{:0digits$}", exponent.abs());
            }
            Symbol::Literal(character) => result.push(character),
            _ => {}
        }
    }
    result
}

/// The rounded digits of `x` before and after the point, and its exponent. In scientific notation,
/// `whole_digits` says how many come before the point.
fn digits(x: f64, whole_digits: Option<usize>, decimals: usize) -> (String, String, i64) {
    let (numeral, exponent) = match whole_digits.map(|count| count.max(1)) {
        None => (formats::free_fixed(x, decimals), 0),
        Some(count) => {
            let (mantissa, exponent) = formats::free_scientific(x, count + decimals);
            (mantissa, if x == 0.0 { 0 } else { i64::from(exponent) + 1 - count as i64 })
        }
    };
    let mut whole = numeral.replace('.', "");
    let fraction = whole.split_off(whole.len() - decimals);
    (whole, fraction, exponent)
}
