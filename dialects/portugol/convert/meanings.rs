//! What Portugol's predefined subroutines mean to the converter.

use crate::rewrite::convert::Meaning::{self, Function as Is, Statement, Value};
use crate::rewrite::convert::Vocabulary;
use crate::rewrite::convert::tree::{Command, Expr, Function, Operator, StatementKind};

pub const VOCABULARY: Vocabulary = Vocabulary { meanings: MEANINGS, ..Vocabulary::BASE };

const MEANINGS: &[(&str, Meaning)] = &[
    ("limpar_tela", Statement(|_| Some(StatementKind::Command(Command::ClearScreen, Vec::new())))),
    ("arredonda", Is(Function::RoundHalfUp)),
    ("parte_inteira", Is(Function::Floor)),
    ("resto", Is(Function::RealRemainder)),
    ("potencia", Is(Function::Power)),
    ("raiz_quadrada", Is(Function::SquareRoot)),
    ("raiz_enesima", Value(root)),
    ("seno", Is(Function::Sine)),
    ("cosseno", Is(Function::Cosine)),
];

fn root(arguments: Vec<Expr>) -> Option<Expr> {
    let [index, radicand] = arguments.try_into().ok()?;
    let span = radicand.span;
    let exponent = Expr::integer(1, span).binary(Operator::Divide, index);
    Some(Expr::function(Function::Power, vec![radicand, exponent], span))
}
