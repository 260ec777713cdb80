//! Prints built-in functions as calls to Portugol Studio's libraries or to helpers.

use super::expressions::PRODUCT;
use super::{Printer, helpers};
use crate::base::diagnostics::catalog::{ConversionObstacle, Difference};
use crate::base::source::Span;
use crate::rewrite::convert::print::{Code, Helper};
use crate::rewrite::convert::tree::{BuiltinFunction, DataType, Expr, ExprKind, Literal, Operator};

const EULER: &str = "2.718281828459045";
const TRUNCATE: &str = "Tipos.real_para_inteiro";

impl Printer<'_> {
    pub(super) fn function(
        &mut self,
        function: BuiltinFunction,
        arguments: &[Expr],
        span: Span,
    ) -> Code {
        use BuiltinFunction as F;

        match (function, arguments) {
            (F::Pi, _) => {
                self.libraries.insert("Matematica");
                Code::atom("Matematica.PI")
            }
            (F::RandomReal, _) => {
                Code::atom("sorteia(0, 999999)").infix("/", PRODUCT, Code::atom("1000000.0"))
            }
            (F::RandomBetween, _) => Code::call("sorteia", self.expressions(arguments)),
            (F::Square, [x]) if x.root().is_some() && x.is_repeatable() => {
                self.expression(&x.clone().binary(Operator::Multiply, x.clone()))
            }
            (F::Absolute | F::Square, [x]) if x.ty == DataType::Integer => {
                let real = self.of_reals(function, arguments, span);
                self.library(TRUNCATE, [real])
            }
            (F::Truncate | F::Whole, [x]) if x.ty == DataType::Integer => self.expression(x),
            (F::ToText, [value]) => self.text_of(value),
            (F::CharacterAt, [text, position]) => {
                self.applied("Texto.obter_caracter", &[text.clone(), position.clone().plus(-1)])
            }
            (F::UpperCase | F::LowerCase, [text]) => self.in_case(function, text),
            (F::Length, _) => self.applied("Texto.numero_caracteres", arguments),
            (F::TextToReal, _) => self.applied("Tipos.cadeia_para_real", arguments),
            (F::TextToInteger, [text]) => {
                self.applied("Tipos.cadeia_para_inteiro", &[text.clone(), Expr::integer(10, span)])
            }
            (F::Code | F::Character, [value]) => self.coded(function, value),
            (F::Modulo, _) => self.helped(&helpers::MODULO, arguments),
            (F::Substring, _) => self.helped(&helpers::SUBSTRING, arguments),
            (F::Position, _) => self.helped(&helpers::POSITION, arguments),
            _ => self.of_reals(function, arguments, span),
        }
    }

    fn of_reals(&mut self, function: BuiltinFunction, arguments: &[Expr], span: Span) -> Code {
        use BuiltinFunction as F;

        let reals: Vec<_> = arguments.iter().map(|x| self.value_as(x, &DataType::Real)).collect();
        let with = |last: &str| reals.iter().cloned().chain([Code::atom(last)]);
        match function {
            F::Absolute => self.library("Matematica.valor_absoluto", reals),
            F::Square => self.library("Matematica.potencia", with("2.0")),
            F::SquareRoot => self.library("Matematica.raiz", with("2.0")),
            F::Power => self.library("Matematica.potencia", reals),
            F::Exponential => {
                self.library("Matematica.potencia", [Code::atom(EULER)].into_iter().chain(reals))
            }
            F::NaturalLogarithm => self.library("Matematica.logaritmo", with(EULER)),
            F::DecimalLogarithm => self.helper(&helpers::DECIMAL_LOGARITHM, reals),
            F::Sine => self.library("Matematica.seno", reals),
            F::Cosine => self.library("Matematica.cosseno", reals),
            F::Tangent => self.library("Matematica.tangente", reals),
            F::Arcsine => self.helper(&helpers::ARCSINE, reals),
            F::Arccosine => self.helper(&helpers::ARCCOSINE, reals),
            F::Arctangent => self.helper(&helpers::ARCTANGENT, reals),
            F::Truncate | F::Whole => self.library(TRUNCATE, reals),
            F::RealRemainder => self.helper(&helpers::REAL_REMAINDER, reals),
            F::Floor => self.helper(&helpers::FLOOR, reals),
            F::RoundHalfUp => {
                let rounded = self.library("Matematica.arredondar", with("0"));
                self.library(TRUNCATE, [rounded])
            }
            F::RoundHalfAway => self.helper(&helpers::ROUND_HALF_AWAY, reals),
            F::RoundHalfEven => self.helper(&helpers::ROUND_HALF_EVEN, reals),
            _ => {
                self.report.reject(span, ConversionObstacle::UnknownBounds);
                Code::atom("0")
            }
        }
    }

    fn text_of(&mut self, value: &Expr) -> Code {
        let code = self.expression(value);
        match value.ty {
            DataType::Integer => {
                self.library("Tipos.inteiro_para_cadeia", [code, Code::atom("10")])
            }
            DataType::Real => self.helper(&helpers::REAL_TO_TEXT, [code]),
            DataType::Boolean => self.library("Tipos.logico_para_cadeia", [code]),
            DataType::Character => self.library("Tipos.caracter_para_cadeia", [code]),
            _ => code,
        }
    }

    fn in_case(&mut self, function: BuiltinFunction, value: &Expr) -> Code {
        let is_upper = function == BuiltinFunction::UpperCase;
        let name = if is_upper { "Texto.caixa_alta" } else { "Texto.caixa_baixa" };
        let text = self.text_of(value);
        let changed = self.library(name, [text]);
        match value.ty {
            DataType::Character => self.library("Tipos.cadeia_para_caracter", [changed]),
            _ => changed,
        }
    }

    /// Prints a conversion between a character and its code. No library has one, so a literal is
    /// converted here, and any other value by a helper.
    fn coded(&mut self, function: BuiltinFunction, value: &Expr) -> Code {
        let known = match value.kind {
            ExprKind::Literal(Literal::Character(unit)) => Some(Literal::Integer(unit.into())),
            ExprKind::Literal(Literal::Integer(code @ (9 | 10 | 13 | 32..127))) => {
                Some(Literal::Character(code as u16))
            }
            _ => None,
        };
        if let Some(known) = known {
            return self.expression(&Expr::literal(known, value.span));
        }
        self.report.warn(value.span, Difference::CharacterCodes);
        if function == BuiltinFunction::Code {
            let text = self.text_of(value);
            self.helper(&helpers::CODE, [text])
        } else {
            self.helped(&helpers::CHARACTER, std::slice::from_ref(value))
        }
    }

    /// Prints a call such as `Texto.caixa_alta(s)`, and records that its library must be included.
    pub(super) fn library(
        &mut self,
        name: &'static str,
        arguments: impl IntoIterator<Item = Code>,
    ) -> Code {
        self.libraries.extend(name.split('.').next());
        Code::call(name, arguments)
    }

    pub(super) fn helper(
        &mut self,
        helper: &'static Helper,
        arguments: impl IntoIterator<Item = Code>,
    ) -> Code {
        Code::call(&self.helpers.name(helper), arguments)
    }

    fn applied(&mut self, name: &'static str, arguments: &[Expr]) -> Code {
        let arguments = self.expressions(arguments);
        self.library(name, arguments)
    }

    fn helped(&mut self, helper: &'static Helper, arguments: &[Expr]) -> Code {
        let arguments = self.expressions(arguments);
        self.helper(helper, arguments)
    }
}
