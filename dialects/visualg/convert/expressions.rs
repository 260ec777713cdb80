//! Prints VisuAlg expressions, with the parentheses that the original's precedence needs.

use super::{Printer, helpers};
use crate::base::diagnostics::catalog::{ConversionObstacle, Difference};
use crate::rewrite::convert::print::{self, Code, real_literal, relation_symbol};
use crate::rewrite::convert::tree::{BuiltinFunction, DataType, Expr, ExprKind, Literal, Operator};

const COMPARISON: u8 = 1;
const SUM: u8 = 2;
const PRODUCT: u8 = 3;
const POWER: u8 = 4;
const PREFIX: u8 = 5;

impl Printer<'_> {
    pub(super) fn value(&mut self, value: &Expr) -> Code {
        match &value.kind {
            ExprKind::Literal(value) => literal(value),
            ExprKind::Function(function, arguments) => {
                self.function(*function, arguments).unwrap_or_else(|| self.reject(value))
            }
            ExprKind::Negate(operand) => negative(self.value(operand)),
            ExprKind::Not(operand) => {
                Code::new(format!("nao {}", self.value(operand).at_least(PREFIX + 1)), PREFIX)
            }
            ExprKind::Binary(operator, sides) => {
                self.operation(*operator, sides).unwrap_or_else(|| self.reject(value))
            }
            _ => print::operand(self.program, value, |part| self.value(part))
                .unwrap_or_else(|| self.reject(value)),
        }
    }

    pub(super) fn call(&mut self, name: &str, arguments: &[Expr]) -> Code {
        Code::call(name, arguments.iter().map(|argument| self.value(argument)))
    }

    fn reject(&mut self, value: &Expr) -> Code {
        self.report.reject(value.span, ConversionObstacle::NoEquivalent);
        Code::atom("")
    }

    fn operation(&mut self, operator: Operator, [left, right]: &[Expr; 2]) -> Option<Code> {
        let (symbol, precedence) = match operator {
            Operator::Add => ("+", SUM),
            Operator::Subtract => ("-", SUM),
            Operator::Multiply => ("*", PRODUCT),
            Operator::Divide => ("/", PRODUCT),
            Operator::Quotient => ("\\", PRODUCT),
            Operator::Remainder => ("%", PRODUCT),
            Operator::And => ("e", PRODUCT),
            Operator::Or => ("ou", SUM),
            Operator::Xor => ("xou", SUM),
            Operator::Compare(relation) => {
                let left = self.value(left).at_least(SUM);
                return Some(left.infix(relation_symbol(relation), COMPARISON, self.value(right)));
            }
            _ => return None,
        };
        Some(self.value(left).infix(symbol, precedence, self.value(right)))
    }

    fn function(&mut self, function: BuiltinFunction, arguments: &[Expr]) -> Option<Code> {
        use BuiltinFunction as F;

        let name = match (function, arguments) {
            (F::Pi, _) => return Some(Code::atom("pi")),
            (F::RandomReal, _) => return Some(Code::atom("rand")),
            (F::RandomBetween, [low, high]) => return Some(self.random(low, high)),
            (F::Power, [base, exponent]) => {
                let [base, exponent] = [base, exponent].map(|it| self.value(it).at_least(u8::MAX));
                return Some(base.infix("^", POWER, exponent));
            }
            (F::Exponential, [exponent]) => {
                let base = Code::atom(real_literal(std::f64::consts::E));
                return Some(Code::call("exp", [base, self.value(exponent)]));
            }
            (F::CharacterAt, [text, position]) => {
                let arguments = [self.value(text), self.value(position), Code::atom("1")];
                return Some(Code::call("copia", arguments));
            }
            (F::ToText, [value]) if matches!(value.ty, DataType::Character | DataType::Text) => {
                return Some(self.value(value));
            }
            (F::ToText, [value]) if value.ty == DataType::Boolean => {
                &self.helpers.name(&helpers::BOOLEAN_TEXT)
            }
            (F::ToText, _) => "numpcarac",
            (F::TextToInteger | F::TextToReal, _) => "caracpnum",
            (F::Absolute, _) => "abs",
            (F::Square, _) => "quad",
            (F::SquareRoot, _) => "raizq",
            (F::NaturalLogarithm, _) => "logn",
            (F::DecimalLogarithm, _) => "log",
            (F::Sine, _) => "sen",
            (F::Cosine, _) => "cos",
            (F::Tangent, _) => "tan",
            (F::Arcsine, _) => "arcsen",
            (F::Arccosine, _) => "arccos",
            (F::Arctangent, _) => "arctan",
            (F::Truncate | F::Whole, _) => "int",
            (F::Length, _) => "compr",
            (F::Substring, _) => "copia",
            (F::Position, _) => "pos",
            (F::UpperCase, _) => "maiusc",
            (F::LowerCase, _) => "minusc",
            (F::Code, _) => "asc",
            (F::Character, [code]) => {
                if may_be_windows_code(code) {
                    self.report.warn(code.span, Difference::WindowsCodes);
                }
                "carac"
            }
            _ => &self.helpers.name(helpers::for_function(function)?),
        };
        Some(self.call(name, arguments))
    }

    fn random(&mut self, low: &Expr, high: &Expr) -> Code {
        let Some(offset) = low.as_integer().filter(|low| low.unsigned_abs() < 1 << 62) else {
            let name = self.helpers.name(&helpers::RANDOM);
            return Code::call(&name, [self.value(low), self.value(high)]);
        };
        let drawn = self.call("randi", &[high.clone().plus(1 - offset)]);
        match offset {
            0 => drawn,
            1.. => drawn.infix("+", SUM, Code::atom(offset.to_string())),
            _ => drawn.infix("-", SUM, Code::atom(offset.abs().to_string())),
        }
    }
}

/// Whether a character code may be in 128..160, where Windows-1252 differs from Unicode. A code
/// computed from another, as in `asc(c) + 1`, is assumed to stay among the letters.
fn may_be_windows_code(code: &Expr) -> bool {
    match code.as_integer() {
        Some(code) => (128..160).contains(&code),
        None => !code
            .contains(&|part| matches!(part.kind, ExprKind::Function(BuiltinFunction::Code, _))),
    }
}

fn negative(operand: Code) -> Code {
    Code::new(format!("-{}", operand.at_least(PREFIX + 1)), PREFIX)
}

pub fn literal(literal: &Literal) -> Code {
    let signed = |is_negative, digits: String| {
        if is_negative { negative(Code::atom(digits)) } else { Code::atom(digits) }
    };
    match literal {
        Literal::Integer(value) => signed(*value < 0, value.unsigned_abs().to_string()),
        Literal::Real(value) => signed(*value < 0.0, real_literal(*value)),
        Literal::Boolean(value) => Code::atom(if *value { "verdadeiro" } else { "falso" }),
        Literal::Character(unit) => text(&String::from_utf16_lossy(&[*unit])),
        Literal::Text(words) => text(words),
        Literal::Nil => Code::atom("0"),
    }
}

/// Prints a text literal, as a concatenation where needed. VisuAlg has no escapes, and the original
/// starts a comment at `//` even between quotes.
fn text(words: &str) -> Code {
    let (mut pieces, mut run) = (Vec::new(), String::new());
    let quoted = |run: &mut String| format!("\"{}\"", std::mem::take(run));
    for character in words.chars() {
        let needs_code = character == '"' || (character.is_ascii_control() && character != '\t');
        if (needs_code && !run.is_empty()) || (character == '/' && run.ends_with('/')) {
            pieces.push(quoted(&mut run));
        }
        if needs_code {
            pieces.push(format!("carac({})", u32::from(character)));
        } else {
            run.push(character);
        }
    }
    if !run.is_empty() || pieces.is_empty() {
        pieces.push(quoted(&mut run));
    }
    Code::new(pieces.join(" + "), if pieces.len() > 1 { SUM } else { u8::MAX })
}
