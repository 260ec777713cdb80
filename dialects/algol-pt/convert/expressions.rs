//! Prints ALGOL expressions.

use super::{Printer, helpers};
use crate::base::diagnostics::catalog::{ConversionObstacle, Difference};
use crate::rewrite::convert::print::{Code, real_literal};
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, Literal, Operator, Relation,
};

const CONDITIONAL: u8 = 0;
const EQUIVALENCE: u8 = 1;
const DISJUNCTION: u8 = 2;
const CONJUNCTION: u8 = 3;
const NEGATION: u8 = 4;
const COMPARISON: u8 = 5;
const SUM: u8 = 6;
const PRODUCT: u8 = 7;
const POWER: u8 = 8;

impl Printer<'_> {
    /// Prints an expression that stands between keywords, parenthesising a conditional expression.
    pub(super) fn operand(&mut self, expression: &Expr) -> Code {
        self.code(expression).at_least(EQUIVALENCE)
    }

    pub(super) fn code(&mut self, expression: &Expr) -> Code {
        let code = match &expression.kind {
            ExprKind::Literal(value) => literal(value),
            ExprKind::Variable(id) => Some(Code::atom(&self.program[*id].name)),
            ExprKind::Index(_) => {
                let (array, indices) = expression.indices();
                let indices = Code::list(indices.into_iter().map(|index| self.code(index)));
                Some(Code::atom(format!("{}[{indices}]", self.code(array))))
            }
            ExprKind::Call(routine, arguments) => {
                Some(Code::atom(self.call(&self.program[*routine].name, arguments)))
            }
            ExprKind::Function(function, arguments) => {
                if function.is_random() {
                    self.report.warn(expression.span, Difference::SameDraws);
                }
                self.function(*function, arguments)
            }
            ExprKind::Negate(operand) => {
                Some(Code::new(format!("-{}", self.code(operand).at_least(POWER)), SUM))
            }
            ExprKind::Not(operand) => Some(negation(self.code(operand))),
            ExprKind::Binary(operator, sides) => self.binary(*operator, sides),
            ExprKind::Conditional(parts) => {
                let (test, then) = (self.operand(&parts[0]), self.operand(&parts[1]));
                let text = format!("se {test} então {then} senão {}", self.code(&parts[2]));
                Some(Code::new(text, CONDITIONAL))
            }
            _ => None,
        };
        code.unwrap_or_else(|| {
            let is_textual = |it: &Expr| it.ty == DataType::Text;
            let is_textual =
                is_textual(expression) || expression.parts().into_iter().any(is_textual);
            let obstacle = if is_textual {
                ConversionObstacle::TextFunctions
            } else {
                ConversionObstacle::NoEquivalent
            };
            self.report.reject(expression.span, obstacle);
            Code::atom("")
        })
    }

    fn binary(&mut self, operator: Operator, sides: &[Expr; 2]) -> Option<Code> {
        use Operator as O;

        let [left, right] = sides.each_ref().map(|side| self.code(side));
        let is_boolean = sides[0].ty == DataType::Boolean;
        let (symbol, level) = match operator {
            O::Remainder => {
                return Some(Code::call(&self.helpers.name(&helpers::REMAINDER), [left, right]));
            }
            O::Xor | O::Compare(Relation::NotEqual) if is_boolean => {
                return Some(negation(left.infix("==", EQUIVALENCE, right)));
            }
            O::Compare(Relation::Equal) if is_boolean => ("==", EQUIVALENCE),
            O::Or => ("ou", DISJUNCTION),
            O::And => ("e", CONJUNCTION),
            O::Compare(Relation::Equal) => ("=", COMPARISON),
            O::Compare(Relation::NotEqual) => ("<>", COMPARISON),
            O::Compare(Relation::Less) => ("<", COMPARISON),
            O::Compare(Relation::LessOrEqual) => ("<=", COMPARISON),
            O::Compare(Relation::Greater) => (">", COMPARISON),
            O::Compare(Relation::GreaterOrEqual) => (">=", COMPARISON),
            O::Add => ("+", SUM),
            O::Subtract => ("-", SUM),
            O::Multiply => ("*", PRODUCT),
            O::Divide => ("/", PRODUCT),
            O::Quotient => ("div", PRODUCT),
            _ => return None,
        };
        Some(left.infix(symbol, level, right))
    }

    fn function(&mut self, function: BuiltinFunction, arguments: &[Expr]) -> Option<Code> {
        use BuiltinFunction as F;

        let name = match (function, arguments) {
            (F::Pi, _) => return Some(Code::atom(real_literal(std::f64::consts::PI))),
            (F::Square, [base]) => return Some(self.power(base, &Expr::integer(2, base.span))),
            // `^` fails for a negative base with a real exponent, and for `0 ^ 0`.
            (F::Power, [base, exponent])
                if matches!(exponent.as_integer(), Some(1..=3))
                    || matches!(base.kind, ExprKind::Literal(Literal::Real(value)) if value > 0.0) =>
            {
                return Some(self.power(base, exponent));
            }
            (F::Absolute, [value]) if value.ty == DataType::Integer => "iabs".to_owned(),
            (F::RoundHalfUp | F::Whole, [value]) => {
                let sum = self.code(value).infix("+", SUM, Code::atom("0.5"));
                return Some(Code::call("inteiro", [sum]));
            }
            (F::ToText, [value]) => match value.ty {
                DataType::Integer => self.helpers.name(&helpers::INTEGER_TO_TEXT),
                DataType::Real => return None,
                DataType::Boolean => {
                    let [yes, no] = ["verdadeiro", "falso"].map(|it| Expr::text(it, value.span));
                    return Some(self.code(&value.clone().conditional(yes, no)));
                }
                _ => return Some(self.code(value)),
            },
            _ => match builtin_name(function) {
                Some(name) => name.to_owned(),
                None => self.helpers.name(helpers::of(function)?),
            },
        };
        Some(Code::atom(self.call(&name, arguments)))
    }

    fn power(&mut self, base: &Expr, exponent: &Expr) -> Code {
        self.code(base).infix("^", POWER, self.code(exponent))
    }
}

pub fn builtin_name(function: BuiltinFunction) -> Option<&'static str> {
    Some(match function {
        BuiltinFunction::Absolute => "abs",
        BuiltinFunction::SquareRoot => "sqrt",
        BuiltinFunction::Exponential => "exp",
        BuiltinFunction::NaturalLogarithm => "ln",
        BuiltinFunction::Sine => "sen",
        BuiltinFunction::Cosine => "cos",
        BuiltinFunction::Arctangent => "arctan",
        BuiltinFunction::Floor => "inteiro",
        BuiltinFunction::Length => "length",
        _ => return None,
    })
}

fn negation(operand: Code) -> Code {
    Code::new(format!("não {}", operand.at_least(SUM)), NEGATION)
}

fn literal(literal: &Literal) -> Option<Code> {
    Some(match literal {
        Literal::Integer(value @ ..0) => Code::new(value.to_string(), SUM),
        Literal::Integer(value) => Code::atom(value.to_string()),
        Literal::Real(value) if *value < 0.0 => {
            Code::new(format!("-{}", real_literal(*value)), SUM)
        }
        Literal::Real(value) => Code::atom(real_literal(*value)),
        Literal::Boolean(value) => Code::atom(if *value { "verdadeiro" } else { "falso" }),
        Literal::Character(unit) => quoted(&String::from_utf16_lossy(&[*unit])),
        Literal::Text(text) => quoted(text),
        Literal::Nil => return None,
    })
}

fn quoted(text: &str) -> Code {
    let escape = |character: char| match character {
        '"' | '\\' => format!("\\{character}"),
        '\n' => "\\n".to_owned(),
        '\t' => "\\t".to_owned(),
        _ if character.is_control() => format!("\\x{:02x}", u32::from(character)),
        _ => character.to_string(),
    };
    Code::atom(format!("\"{}\"", text.chars().map(escape).collect::<String>()))
}
