//! Helper procedures for the functions that standard ALGOL 60 lacks.

use crate::rewrite::convert::print::Helper;
use crate::rewrite::convert::tree::BuiltinFunction;

pub fn of(function: BuiltinFunction) -> Option<&'static Helper> {
    Some(match function {
        BuiltinFunction::Modulo => &MODULO,
        BuiltinFunction::Power => &POWER,
        BuiltinFunction::Truncate => &TRUNCATE,
        BuiltinFunction::RoundHalfAway => &ROUND_HALF_AWAY,
        BuiltinFunction::RoundHalfEven => &ROUND_HALF_EVEN,
        BuiltinFunction::DecimalLogarithm => &DECIMAL_LOGARITHM,
        BuiltinFunction::Tangent => &TANGENT,
        BuiltinFunction::Arcsine => &ARCSINE,
        BuiltinFunction::Arccosine => &ARCCOSINE,
        BuiltinFunction::RandomReal => &RANDOM_REAL,
        BuiltinFunction::RandomBetween => &RANDOM_BETWEEN,
        _ => return None,
    })
}

pub static REMAINDER: Helper = Helper {
    name: "resto",
    text: "
inteiro procedimento {resto}(a, b);
valor a, b;
inteiro a, b;
{resto} := a - a div b * b;",
    needs: &[],
};

static MODULO: Helper = Helper {
    name: "modulo",
    text: "
inteiro procedimento {modulo}(a, b);
valor a, b;
inteiro a, b;
{modulo} := {resto}({resto}(a, b) + b, b);",
    needs: &[&REMAINDER],
};

static POWER: Helper = Helper {
    name: "potencia",
    text: "
real procedimento {potencia}(base, expoente);
valor base, expoente;
real base, expoente;
se expoente = 0 então
{potencia} := 1
senão se expoente = inteiro(expoente) então
{potencia} := base ^ inteiro(expoente)
senão
{potencia} := base ^ expoente;",
    needs: &[],
};

static TRUNCATE: Helper = Helper {
    name: "trunca",
    text: "
inteiro procedimento {trunca}(x);
valor x;
real x;
{trunca} := se x < 0 então -inteiro(-x) senão inteiro(x);",
    needs: &[],
};

static ROUND_HALF_AWAY: Helper = Helper {
    name: "arredonda",
    text: "
inteiro procedimento {arredonda}(x);
valor x;
real x;
{arredonda} := se x < 0 então -inteiro(0.5 - x) senão inteiro(x + 0.5);",
    needs: &[],
};

static ROUND_HALF_EVEN: Helper = Helper {
    name: "arredondaAoPar",
    text: "
inteiro procedimento {arredondaAoPar}(x);
valor x;
real x;
{arredondaAoPar} := se x - inteiro(x) = 0.5 então 2 * inteiro(x / 2 + 0.5) senão inteiro(x + 0.5);",
    needs: &[],
};

static DECIMAL_LOGARITHM: Helper = Helper {
    name: "log10",
    text: "
real procedimento {log10}(x);
valor x;
real x;
{log10} := ln(x) / ln(10);",
    needs: &[],
};

static TANGENT: Helper = Helper {
    name: "tan",
    text: "
real procedimento {tan}(x);
valor x;
real x;
{tan} := sen(x) / cos(x);",
    needs: &[],
};

static ARCSINE: Helper = Helper {
    name: "arcsen",
    text: "
real procedimento {arcsen}(x);
valor x;
real x;
{arcsen} := 2 * arctan(x / (1 + sqrt(1 - x * x)));",
    needs: &[],
};

static ARCCOSINE: Helper = Helper {
    name: "arccos",
    text: "
real procedimento {arccos}(x);
valor x;
real x;
{arccos} := se x = -1 então 4 * arctan(1) senão 2 * arctan(sqrt((1 - x) / (1 + x)));",
    needs: &[],
};

/// The helper routine that returns a random real below 1. It uses the linear congruential generator
/// of the C standard's example.
static RANDOM_REAL: Helper = Helper {
    name: "aleatorio",
    text: "
real procedimento {aleatorio};
começo
próprio inteiro semente;
semente := {resto}(semente * 1103515245 + 12345, 2147483648);
{aleatorio} := semente / 2147483648
fim;",
    needs: &[&REMAINDER],
};

static RANDOM_BETWEEN: Helper = Helper {
    name: "sorteia",
    text: "
inteiro procedimento {sorteia}(menor, maior);
valor menor, maior;
inteiro menor, maior;
{sorteia} := menor + inteiro({aleatorio} * (maior - menor + 1));",
    needs: &[&RANDOM_REAL],
};

pub static INTEGER_TO_TEXT: Helper = Helper {
    name: "inteiroEmTexto",
    text: r#"
cadeia procedimento {inteiroEmTexto}(n);
valor n;
inteiro n;
se n < 0 então
{inteiroEmTexto} := "-" + {inteiroEmTexto}(-n)
senão se n > 9 então
{inteiroEmTexto} := {inteiroEmTexto}(n div 10) + {inteiroEmTexto}(n - n div 10 * 10)
senão
começo
cadeia tabela d[0:9];
d[0] := "0"; d[1] := "1"; d[2] := "2"; d[3] := "3"; d[4] := "4";
d[5] := "5"; d[6] := "6"; d[7] := "7"; d[8] := "8"; d[9] := "9";
{inteiroEmTexto} := d[n]
fim;"#,
    needs: &[],
};
