//! Prints Pascal expressions, with helper routines for what Free Pascal's units lack.

use super::Printer;
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::rewrite::convert::print::{self, Code, Helper, real_literal};
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, Literal, Operator, Relation,
};

const COMPARISON: u8 = 1;
const SUM: u8 = 2;
const PRODUCT: u8 = 3;
const FACTOR: u8 = 4;

impl Printer<'_> {
    pub(super) fn code(&mut self, expression: &Expr) -> Code {
        let program = self.program;
        match &expression.kind {
            ExprKind::Literal(literal) => Self::literal(literal),
            // Only a recursive call needs `()`, since inside a function its bare name is its
            // result.
            ExprKind::Call(routine, arguments) if *routine != self.routine => {
                Code::atom(self.call(&program[*routine].name, arguments))
            }
            ExprKind::Function(function, arguments) => {
                self.function(*function, arguments).unwrap_or_else(|| self.reject(expression))
            }
            ExprKind::Negate(operand) => {
                Code::new(format!("-{}", self.code(operand).at_least(FACTOR)), SUM)
            }
            ExprKind::Not(operand) => {
                Code::new(format!("not {}", self.code(operand).at_least(FACTOR)), FACTOR)
            }
            ExprKind::Binary(operator, sides) if let Some((symbol, level)) = symbol(*operator) => {
                let left = self.code(&sides[0]).at_least(level.max(SUM));
                left.infix(symbol, level, self.code(&sides[1]))
            }
            _ => print::operand(program, expression, |part| self.code(part))
                .unwrap_or_else(|| self.reject(expression)),
        }
    }

    fn reject(&mut self, expression: &Expr) -> Code {
        self.report.reject(expression.span, ConversionObstacle::NoEquivalent);
        Code::atom("")
    }

    pub(super) fn literal(literal: &Literal) -> Code {
        match literal {
            Literal::Integer(value @ ..0) => Code::new(value.to_string(), SUM),
            Literal::Integer(value) => Code::atom(value.to_string()),
            Literal::Real(value) if *value < 0.0 => Code::new(format!("-{}", real(*value)), SUM),
            Literal::Real(value) => Code::atom(real(*value)),
            Literal::Boolean(value) => Code::atom(value.to_string()),
            Literal::Character(unit) => quoted(&String::from_utf16_lossy(&[*unit])),
            Literal::Text(text) => quoted(text),
            Literal::Nil => Code::atom("nil"),
        }
    }

    fn function(&mut self, function: BuiltinFunction, arguments: &[Expr]) -> Option<Code> {
        use BuiltinFunction as F;

        let name = match (function, arguments) {
            (F::ToText, [value]) => match value.ty {
                DataType::Integer => self.in_unit("sysutils", "IntToStr"),
                DataType::Real => self.in_unit("sysutils", "FloatToStr"),
                DataType::Boolean => self.helpers.name(&BOOLEAN_TO_TEXT),
                _ => return Some(self.code(value)),
            },
            (F::UpperCase, [character]) if character.ty == DataType::Character => {
                "upcase".to_owned()
            }
            (F::LowerCase, [character]) if character.ty == DataType::Character => {
                "lowercase".to_owned()
            }
            (F::CharacterAt, [text, position]) if text.root().is_some() => {
                return Some(Code::atom(format!("{}[{}]", self.code(text), self.code(position))));
            }
            (F::CharacterAt, _) => self.helpers.name(&CHARACTER_AT),
            (F::Code, [text]) if text.ty == DataType::Text => {
                let first = vec![text.clone(), Expr::integer(1, text.span)];
                return self
                    .function(function, &[Expr::function(F::CharacterAt, first, text.span)]);
            }
            (F::Modulo, _) => self.helpers.name(&MODULO),
            (F::RoundHalfAway, _) => self.helpers.name(&ROUND_HALF_AWAY),
            (F::RoundHalfUp, [value]) => {
                let half = Expr::literal(Literal::Real(0.5), value.span);
                return self.function(F::Floor, &[value.clone().binary(Operator::Add, half)]);
            }
            (F::RandomBetween, [low, high]) => return Some(self.random(low, high)),
            _ => match builtin(function)? {
                (Some(unit), name) => self.in_unit(unit, name),
                (None, name) => name.to_owned(),
            },
        };
        Some(Code::atom(self.call(&name, arguments)))
    }

    fn in_unit(&mut self, unit: &'static str, name: &str) -> String {
        self.units.insert(unit);
        name.to_owned()
    }

    fn random(&mut self, low: &Expr, high: &Expr) -> Code {
        let Some(offset) = low.as_integer().and_then(|low| 1_i64.checked_sub(low)) else {
            let name = self.helpers.name(&RANDOM_BETWEEN);
            return Code::call(&name, [self.code(low), self.code(high)]);
        };
        let draw = Code::call("random", [self.code(&high.clone().plus(offset))]);
        if offset == 1 { draw } else { self.code(low).infix("+", SUM, draw) }
    }
}

pub fn builtin_name(function: BuiltinFunction) -> Option<&'static str> {
    builtin(function).map(|(_, name)| name)
}

/// The Free Pascal unit that a function needs, if any, and the function's name there.
fn builtin(function: BuiltinFunction) -> Option<(Option<&'static str>, &'static str)> {
    use BuiltinFunction as F;

    let (math, sysutils) = (Some("math"), Some("sysutils"));
    Some(match function {
        F::Absolute => (None, "abs"),
        F::Square => (None, "sqr"),
        F::SquareRoot => (None, "sqrt"),
        F::Exponential => (None, "exp"),
        F::NaturalLogarithm => (None, "ln"),
        F::Sine => (None, "sin"),
        F::Cosine => (None, "cos"),
        F::Arctangent => (None, "arctan"),
        F::Pi => (None, "pi"),
        F::Truncate => (None, "trunc"),
        F::RoundHalfEven | F::Whole => (None, "round"),
        F::RandomReal | F::RandomBetween => (None, "random"),
        F::Length => (None, "length"),
        F::Substring => (None, "copy"),
        F::Position => (None, "pos"),
        F::Code => (None, "ord"),
        F::Character => (None, "chr"),
        F::Power => (math, "power"),
        F::DecimalLogarithm => (math, "log10"),
        F::Tangent => (math, "tan"),
        F::Arcsine => (math, "arcsin"),
        F::Arccosine => (math, "arccos"),
        F::Floor | F::RoundHalfUp => (math, "floor"),
        F::UpperCase => (sysutils, "AnsiUpperCase"),
        F::LowerCase => (sysutils, "AnsiLowerCase"),
        F::TextToInteger => (sysutils, "StrToInt"),
        F::TextToReal => (sysutils, "StrToFloat"),
        _ => return None,
    })
}

fn symbol(operator: Operator) -> Option<(&'static str, u8)> {
    use Operator as O;

    Some(match operator {
        O::Add => ("+", SUM),
        O::Subtract => ("-", SUM),
        O::Or | O::OrElse | O::BitOr => ("or", SUM),
        O::Xor | O::BitXor => ("xor", SUM),
        O::Multiply => ("*", PRODUCT),
        O::Divide => ("/", PRODUCT),
        O::Quotient => ("div", PRODUCT),
        O::Remainder => ("mod", PRODUCT),
        O::And | O::AndThen | O::BitAnd => ("and", PRODUCT),
        O::Compare(Relation::Equal) => ("=", COMPARISON),
        O::Compare(Relation::NotEqual) => ("<>", COMPARISON),
        O::Compare(Relation::Less) => ("<", COMPARISON),
        O::Compare(Relation::LessOrEqual) => ("<=", COMPARISON),
        O::Compare(Relation::Greater) => (">", COMPARISON),
        O::Compare(Relation::GreaterOrEqual) => (">=", COMPARISON),
        _ => return None,
    })
}

fn real(value: f64) -> String {
    let is_plain = value == 0.0 || (1e-9..1e15).contains(&value.abs());
    if is_plain { real_literal(value) } else { format!("{:e}", value.abs()) }
}

/// Prints a string literal. Control characters go outside the quotes, as in `'a'#9'b'`.
fn quoted(text: &str) -> Code {
    let characters: Vec<_> = text.chars().collect();
    let run = |run: &[char]| match run[0].is_control() {
        true => run.iter().map(|&character| format!("#{}", u32::from(character))).collect(),
        false => format!("'{}'", String::from_iter(run).replace('\'', "''")),
    };
    let runs: String =
        characters.chunk_by(|a, b| a.is_control() == b.is_control()).map(run).collect();
    Code::atom(if runs.is_empty() { "''".to_owned() } else { runs })
}

static MODULO: Helper = Helper {
    name: "Modulo",
    text: "
function {Modulo}(a, b: int64): int64;
begin
{Modulo} := (a mod b + b) mod b;
end;",
    needs: &[],
};

static ROUND_HALF_AWAY: Helper = Helper {
    name: "Arredonda",
    text: "
function {Arredonda}(x: real): int64;
begin
if x < 0 then
{Arredonda} := trunc(x - 0.5)
else
{Arredonda} := trunc(x + 0.5);
end;",
    needs: &[],
};

static RANDOM_BETWEEN: Helper = Helper {
    name: "Sorteia",
    text: "
function {Sorteia}(menor, maior: integer): integer;
begin
{Sorteia} := menor + random(maior - menor + 1);
end;",
    needs: &[],
};

static CHARACTER_AT: Helper = Helper {
    name: "Letra",
    text: "
function {Letra}(texto: string; posicao: integer): char;
begin
{Letra} := texto[posicao];
end;",
    needs: &[],
};

static BOOLEAN_TO_TEXT: Helper = Helper {
    name: "LogicoParaTexto",
    text: "
function {LogicoParaTexto}(valor: boolean): string;
begin
if valor then
{LogicoParaTexto} := 'verdadeiro'
else
{LogicoParaTexto} := 'falso';
end;",
    needs: &[],
};
