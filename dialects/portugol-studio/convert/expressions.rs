//! Prints Portugol Studio expressions. The original type-checks with its own precedence table, so
//! some expressions get parentheses that Java would not need.

use super::{Printer, helpers};
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::rewrite::convert::print::{Code, real_literal};
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, Literal, Operator, Relation, RoutineId,
};

const OR: u8 = 1;
const AND: u8 = 2;
const BITS: u8 = 3;
const COMPARISON: u8 = 4;
const JOIN: u8 = 5;
const SUM: u8 = 6;
const REMAINDER: u8 = 7;
pub const PRODUCT: u8 = 8;
const PREFIX: u8 = 9;
const ATOM: u8 = 10;

impl Printer<'_> {
    pub(super) fn expression(&mut self, expression: &Expr) -> Code {
        match &expression.kind {
            _ if let Some(size) = self.size_of(expression) => size,
            ExprKind::Literal(value) => literal(value),
            ExprKind::Variable(id) => Code::atom(&self.program[*id].name),
            ExprKind::Index(parts) => {
                let [array, index] = parts.each_ref().map(|part| self.expression(part));
                Code::atom(format!("{array}[{index}]"))
            }
            ExprKind::Call(routine, arguments) => self.call(*routine, arguments),
            ExprKind::Function(function, arguments) => {
                self.function(*function, arguments, expression.span)
            }
            ExprKind::Negate(operand) => {
                Code::new(format!("-{}", self.expression(operand).at_least(ATOM)), PREFIX)
            }
            ExprKind::Not(operand) => {
                Code::new(format!("nao {}", self.expression(operand).at_least(ATOM)), PREFIX)
            }
            ExprKind::Binary(operator, sides) => self.binary(*operator, sides),
            _ => {
                self.report.reject(expression.span, ConversionObstacle::TooDeep);
                Code::atom("0")
            }
        }
    }

    pub(super) fn expressions(&mut self, values: &[Expr]) -> Vec<Code> {
        values.iter().map(|value| self.expression(value)).collect()
    }

    /// Prints `value` for use as type `wanted`. The literal `2` becomes `2.0` for a real, since the
    /// original warns about that implicit conversion.
    pub(super) fn value_as(&mut self, value: &Expr, wanted: &DataType) -> Code {
        match (value.as_integer(), wanted) {
            (Some(number), DataType::Real) => literal(&Literal::Real(number as f64)),
            _ => self.expression(value),
        }
    }

    pub(super) fn call(&mut self, routine: RoutineId, arguments: &[Expr]) -> Code {
        let program = self.program;
        let parameters = program[routine].parameters.iter().map(|&id| &program[id].ty);
        let arguments = arguments.iter().zip(parameters).map(|(it, ty)| self.value_as(it, ty));
        Code::call(&program[routine].name, arguments)
    }

    /// Prints an upper bound, plus or minus a constant, from the array's size:
    /// `Util.numero_elementos(v) - 1`. Returns `None` for any other expression.
    fn size_of(&mut self, value: &Expr) -> Option<Code> {
        let (bound, added) = match &value.kind {
            ExprKind::Binary(Operator::Add, sides) => (&sides[0], sides[1].as_integer()?),
            ExprKind::Binary(Operator::Subtract, sides) => (&sides[0], -sides[1].as_integer()?),
            _ => (value, 0),
        };
        let (_, array, dimension) = bound.as_bound()?;
        let name = match (array.ty.dimensions().0.len(), dimension) {
            (1, _) => "Util.numero_elementos",
            (_, 0) => "Util.numero_linhas",
            _ => "Util.numero_colunas",
        };
        let array = self.expression(array);
        let size = self.library(name, [array]);
        Some(match added {
            1 => size,
            2.. => size.infix("+", SUM, Code::atom((added - 1).to_string())),
            _ => size.infix("-", SUM, Code::atom(added.abs_diff(1).to_string())),
        })
    }

    fn binary(&mut self, operator: Operator, [left, right]: &[Expr; 2]) -> Code {
        use Operator as O;

        let (symbol, precedence) = match operator {
            O::Compare(relation) => return self.comparison(left, relation, right),
            O::Xor => return self.comparison(left, Relation::NotEqual, right),
            O::Divide => return self.division(left, right),
            O::Add if !left.ty.is_number() => return self.joined(left, right),
            O::Add => ("+", SUM),
            O::Subtract => ("-", SUM),
            O::Multiply => ("*", PRODUCT),
            O::Quotient => ("/", PRODUCT),
            O::Remainder => ("%", REMAINDER),
            O::And | O::AndThen => ("e", AND),
            O::Or | O::OrElse => ("ou", OR),
            O::BitAnd => ("&", BITS),
            O::BitOr => ("|", BITS),
            O::BitXor => ("^", BITS),
            O::ShiftLeft => ("<<", BITS),
            _ => (">>", BITS),
        };
        let [left, right] = [left, right].map(|side| match precedence {
            BITS | REMAINDER => self.expression(side).at_least(PREFIX),
            _ => self.expression(side),
        });
        left.infix(symbol, precedence, right)
    }

    /// Prints a real division. `/` truncates two integers, so one side is then converted to a real.
    fn division(&mut self, left: &Expr, right: &Expr) -> Code {
        let are_integers = left.ty == DataType::Integer && right.ty == DataType::Integer;
        let [dividend, divisor] = match (left.as_integer(), right.as_integer()) {
            _ if !are_integers => [self.expression(left), self.expression(right)],
            (None, None) => {
                let dividend = self.expression(left);
                [self.library("Tipos.inteiro_para_real", [dividend]), self.expression(right)]
            }
            _ => [left, right].map(|side| self.value_as(side, &DataType::Real)),
        };
        dividend.infix("/", PRODUCT, divisor)
    }

    /// Prints a concatenation. `+` itself converts an integer or a character that follows a text.
    fn joined(&mut self, left: &Expr, right: &Expr) -> Code {
        let right = match &right.kind {
            ExprKind::Function(BuiltinFunction::ToText, arguments)
                if matches!(arguments[0].ty, DataType::Integer | DataType::Character) =>
            {
                &arguments[0]
            }
            _ => right,
        };
        self.expression(left).infix("+", JOIN, self.expression(right).at_least(PREFIX))
    }

    fn comparison(&mut self, left: &Expr, relation: Relation, right: &Expr) -> Code {
        let symbol = match relation {
            Relation::Equal => "==",
            Relation::NotEqual => "!=",
            Relation::Less => "<",
            Relation::LessOrEqual => "<=",
            Relation::Greater => ">",
            Relation::GreaterOrEqual => ">=",
        };
        let sides = [left, right].map(|side| self.expression(side));
        let [left, right] = match relation {
            Relation::Equal | Relation::NotEqual => sides,
            _ if left.ty == DataType::Text => {
                [self.helper(&helpers::COMPARE, sides), Code::atom("0")]
            }
            _ => sides,
        };
        left.at_least(SUM).infix(symbol, COMPARISON, right.at_least(SUM))
    }
}

fn literal(value: &Literal) -> Code {
    match value {
        Literal::Integer(number @ ..0) => Code::new(number.to_string(), PREFIX),
        Literal::Integer(number) => Code::atom(number.to_string()),
        Literal::Real(number) if number.is_sign_negative() => {
            Code::new(format!("-{}", real_literal(*number)), PREFIX)
        }
        Literal::Real(number) => Code::atom(real_literal(*number)),
        Literal::Boolean(true) => Code::atom("verdadeiro"),
        Literal::Boolean(false) | Literal::Nil => Code::atom("falso"),
        Literal::Character(unit) => quoted(&String::from_utf16_lossy(&[*unit]), '\''),
        Literal::Text(text) => quoted(text, '"'),
    }
}

fn quoted(text: &str, quote: char) -> Code {
    let mut written = String::from(quote);
    for character in text.chars() {
        match character {
            '\n' => written.push_str("\\n"),
            '\t' => written.push_str("\\t"),
            '\r' => written.push_str("\\r"),
            '\u{8}' => written.push_str("\\b"),
            _ if character == quote || character == '\\' => written.extend(['\\', character]),
            _ => written.push(character),
        }
    }
    written.push(quote);
    Code::atom(written)
}
