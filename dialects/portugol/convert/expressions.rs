//! Prints Portugol expressions.
//!
//! The original does not allow a subroutine call as an operand. So a function that Portugol lacks
//! is printed as a formula where possible, and as a helper only otherwise.

use std::f64::consts::{E, PI};

use super::{Printer, helpers};
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::rewrite::convert::print::{self, Code, real_literal, relation_symbol};
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, Literal, Operator, Relation,
};

const OR: u8 = 1;
const AND: u8 = 2;
const COMPARISON: u8 = 3;
const SUM: u8 = 4;
const PRODUCT: u8 = 5;
const PREFIX: u8 = 6;

impl Printer<'_> {
    pub(super) fn value(&mut self, value: &Expr) -> Code {
        self.expression(value).unwrap_or_else(|| {
            self.report.reject(value.span, obstacle(value));
            Code::atom("")
        })
    }

    /// Prints an item of `ESCREVA`. Tabs become spaces, since the original rejects them in a text.
    pub(super) fn item(&mut self, value: &Expr) -> Code {
        match &value.kind {
            ExprKind::Literal(Literal::Text(words)) => {
                self.value(&Expr::text(words.replace('\t', "    "), value.span))
            }
            _ => self.value(value),
        }
    }

    pub(super) fn call(&mut self, name: &str, arguments: &[Expr]) -> Code {
        Code::call(name, arguments.iter().map(|argument| self.value(argument)))
    }

    fn expression(&mut self, value: &Expr) -> Option<Code> {
        Some(match &value.kind {
            ExprKind::Literal(value) => literal(value)?,
            ExprKind::Function(function, arguments) => self.function(*function, arguments)?,
            ExprKind::Negate(operand) => prefixed("-", self.value(operand)),
            ExprKind::Not(operand) => prefixed("NAO ", self.value(operand)),
            ExprKind::Binary(operator, sides) => self.operation(*operator, sides)?,
            _ => print::operand(self.program, value, |part| self.value(part))?,
        })
    }

    fn operation(&mut self, operator: Operator, sides: &[Expr; 2]) -> Option<Code> {
        let (symbol, precedence) = match operator {
            Operator::Add => ("+", SUM),
            Operator::Subtract => ("-", SUM),
            Operator::Multiply => ("*", PRODUCT),
            Operator::Divide => ("/", PRODUCT),
            Operator::And => ("E", AND),
            Operator::Or => ("OU", OR),
            Operator::Xor => return self.operation(Operator::Compare(Relation::NotEqual), sides),
            Operator::Remainder => return Some(self.call("resto", sides)),
            Operator::Quotient => return Some(self.quotient(sides)),
            Operator::Compare(relation) => {
                let [left, right] = sides.each_ref().map(|side| self.value(side).at_least(SUM));
                return Some(left.infix(relation_symbol(relation), COMPARISON, right));
            }
            _ => return None,
        };
        Some(self.value(&sides[0]).infix(symbol, precedence, self.value(&sides[1])))
    }

    /// Prints an integer division, allowing for `parte_inteira` rounding down instead of toward
    /// zero.
    fn quotient(&mut self, sides: &[Expr; 2]) -> Code {
        if !sides.iter().all(is_repeatable) {
            let name = self.helpers.name(&helpers::QUOTIENT);
            return self.call(&name, sides);
        }
        let [dividend, divisor] = sides.each_ref().map(|side| self.value(side));
        if sides.iter().all(is_natural) {
            return Code::call("parte_inteira", [dividend.infix("/", PRODUCT, divisor)]);
        }
        without_remainder(dividend, divisor.clone()).infix("/", PRODUCT, divisor)
    }

    fn function(&mut self, function: BuiltinFunction, arguments: &[Expr]) -> Option<Code> {
        use BuiltinFunction as F;

        let name = match (function, arguments) {
            (F::Whole, [value]) => return Some(self.value(value)),
            (F::ToText, [value]) if matches!(value.ty, DataType::Character | DataType::Text) => {
                return Some(self.value(value));
            }
            (F::ToText, [value]) if value.ty == DataType::Integer => {
                &self.helpers.name(&helpers::INTEGER_TEXT)
            }
            (F::Pi, _) => return Some(Code::atom(real_literal(PI))),
            (F::Square, [value]) => return Some(square(self.value(value))),
            (F::Absolute, [value]) => {
                return Some(Code::call("raiz_quadrada", [square(self.value(value))]));
            }
            (F::Exponential, [value]) => {
                let base = Code::atom(real_literal(E));
                return Some(Code::call("potencia", [base, self.value(value)]));
            }
            (F::Tangent, [angle]) if is_repeatable(angle) => {
                let sine = self.call("seno", arguments);
                return Some(sine.infix("/", PRODUCT, self.call("cosseno", arguments)));
            }
            (F::Truncate | F::RoundHalfAway, [value]) if is_natural(value) => {
                if function == F::Truncate { "parte_inteira" } else { "arredonda" }
            }
            (F::Truncate, [value]) if is_repeatable(value) => {
                return Some(without_remainder(self.value(value), Code::atom("1")));
            }
            (F::Modulo, [dividend, _]) if is_natural(dividend) => "resto",
            (F::Modulo, [_, divisor]) if is_repeatable(divisor) => {
                let divisor = self.value(divisor);
                let raised = self.call("resto", arguments).infix("+", SUM, divisor.clone());
                return Some(Code::call("resto", [raised, divisor]));
            }
            (F::RealRemainder, _) => "resto",
            (F::Power, _) => "potencia",
            (F::SquareRoot, _) => "raiz_quadrada",
            (F::Sine, _) => "seno",
            (F::Cosine, _) => "cosseno",
            (F::Floor, _) => "parte_inteira",
            (F::RoundHalfUp, _) => "arredonda",
            _ => &self.helpers.name(helpers::for_function(function)?),
        };
        Some(self.call(name, arguments))
    }
}

fn obstacle(value: &Expr) -> ConversionObstacle {
    let is_text = |part: &Expr| matches!(part.ty, DataType::Text | DataType::Character);
    match &value.kind {
        ExprKind::Literal(_) => ConversionObstacle::SymbolInText,
        ExprKind::Function(function, _) if function.is_random() => {
            ConversionObstacle::RandomNumbers
        }
        _ if is_text(value) || value.parts().into_iter().any(is_text) => {
            ConversionObstacle::TextFunctions
        }
        _ => ConversionObstacle::NoEquivalent,
    }
}

/// Whether a formula may repeat `value`: it calls no routine, and contains nothing that is itself
/// printed by repeating its operands.
fn is_repeatable(value: &Expr) -> bool {
    !value.contains(&|part| match &part.kind {
        ExprKind::Function(function, _) => {
            matches!(
                function,
                BuiltinFunction::Tangent | BuiltinFunction::Truncate | BuiltinFunction::Modulo
            )
        }
        kind => matches!(kind, ExprKind::Call(..) | ExprKind::Binary(Operator::Quotient, _)),
    })
}

/// Whether the form of `value` proves that it is never negative, like `abs(x) + 1`.
fn is_natural(value: &Expr) -> bool {
    use {BuiltinFunction as F, Operator as O};

    match &value.kind {
        ExprKind::Literal(Literal::Integer(number)) => *number >= 0,
        ExprKind::Literal(Literal::Real(number)) => *number >= 0.0,
        ExprKind::Function(F::Absolute | F::Square | F::SquareRoot | F::Modulo, _) => true,
        ExprKind::Binary(O::Add | O::Multiply | O::Divide | O::Quotient | O::Remainder, sides) => {
            sides.iter().all(is_natural)
        }
        _ => false,
    }
}

fn without_remainder(dividend: Code, divisor: Code) -> Code {
    dividend.clone().infix("-", SUM, Code::call("resto", [dividend, divisor]))
}

fn square(value: Code) -> Code {
    Code::call("potencia", [value, Code::atom("2")])
}

fn prefixed(operator: &str, operand: Code) -> Code {
    Code::new(format!("{operator}{}", operand.at_least(PREFIX + 1)), PREFIX)
}

fn literal(literal: &Literal) -> Option<Code> {
    let signed = |is_negative, digits: String| {
        if is_negative { prefixed("-", Code::atom(digits)) } else { Code::atom(digits) }
    };
    let text = |words: &str| {
        (!words.contains(['"', '\n', '\r'])).then(|| Code::atom(format!("\"{words}\"")))
    };
    Some(match literal {
        Literal::Integer(value) => match value.unsigned_abs() {
            // The original rejects an integer literal beyond 32 bits, but accepts it as a real.
            size if i32::try_from(size).is_ok() => signed(*value < 0, size.to_string()),
            size => signed(*value < 0, format!("{size}.0")),
        },
        Literal::Real(value) => signed(*value < 0.0, real_literal(*value)),
        Literal::Boolean(value) => Code::atom(if *value { "VERDADEIRO" } else { "FALSO" }),
        Literal::Character(unit) => text(&String::from_utf16_lossy(&[*unit]))?,
        Literal::Text(words) => text(words)?,
        Literal::Nil => return None,
    })
}
