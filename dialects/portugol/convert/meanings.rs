//! What Portugol's predefined subroutines mean to the converter.

use crate::rewrite::convert::BuiltinMeaning::{self, Function as Is, Statement, Value};
use crate::rewrite::convert::ImportVocabulary;
use crate::rewrite::convert::tree::{
    BuiltinFunction, Expr, Operator, StatementKind, TerminalCommand,
};

pub const VOCABULARY: ImportVocabulary =
    ImportVocabulary { meanings: MEANINGS, ..ImportVocabulary::BASE };

const MEANINGS: &[(&str, BuiltinMeaning)] = &[
    (
        "limpar_tela",
        Statement(|_| Some(StatementKind::Command(TerminalCommand::ClearScreen, Vec::new()))),
    ),
    ("arredonda", Is(BuiltinFunction::RoundHalfUp)),
    ("parte_inteira", Is(BuiltinFunction::Floor)),
    ("resto", Is(BuiltinFunction::RealRemainder)),
    ("potencia", Is(BuiltinFunction::Power)),
    ("raiz_quadrada", Is(BuiltinFunction::SquareRoot)),
    ("raiz_enesima", Value(root)),
    ("seno", Is(BuiltinFunction::Sine)),
    ("cosseno", Is(BuiltinFunction::Cosine)),
];

fn root(arguments: Vec<Expr>) -> Option<Expr> {
    let [index, radicand] = arguments.try_into().ok()?;
    let span = radicand.span;
    let exponent = Expr::integer(1, span).binary(Operator::Divide, index);
    Some(Expr::function(BuiltinFunction::Power, vec![radicand, exponent], span))
}
