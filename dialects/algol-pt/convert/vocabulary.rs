//! What ALGOL's built-ins and comments mean to the converter. Input and output can be converted
//! only on the console's channels.

use crate::rewrite::convert::tree::{BuiltinFunction as F, DataType, Expr, Item, StatementKind};
use crate::rewrite::convert::{BuiltinMeaning, ImportVocabulary};

const INPUT: i64 = 0;
const OUTPUT: i64 = 1;

pub const VOCABULARY: ImportVocabulary = ImportVocabulary {
    meanings: &[
        ("abs", BuiltinMeaning::Function(F::Absolute)),
        ("iabs", BuiltinMeaning::Function(F::Absolute)),
        ("sign", BuiltinMeaning::Library("sinal")),
        ("sqrt", BuiltinMeaning::Function(F::SquareRoot)),
        ("sin", BuiltinMeaning::Function(F::Sine)),
        ("sen", BuiltinMeaning::Function(F::Sine)),
        ("cos", BuiltinMeaning::Function(F::Cosine)),
        ("arctan", BuiltinMeaning::Function(F::Arctangent)),
        ("ln", BuiltinMeaning::Function(F::NaturalLogarithm)),
        ("exp", BuiltinMeaning::Function(F::Exponential)),
        ("entier", BuiltinMeaning::Value(floor)),
        ("inteiro", BuiltinMeaning::Value(floor)),
        ("length", BuiltinMeaning::Function(F::Length)),
        ("ininteger", BuiltinMeaning::Statement(|arguments| read(arguments, &DataType::Integer))),
        ("inreal", BuiltinMeaning::Statement(|arguments| read(arguments, &DataType::Real))),
        ("outinteger", BuiltinMeaning::Statement(write_terminated)),
        ("outreal", BuiltinMeaning::Statement(write_terminated)),
        ("outterminator", BuiltinMeaning::Statement(write_terminated)),
        (
            "outstring",
            BuiltinMeaning::Statement(|arguments| Some(write(through(OUTPUT, arguments)?))),
        ),
        ("outchar", BuiltinMeaning::Statement(write_character)),
    ],
    library: "começo
        inteiro procedimento sinal(x); valor x; real x;
            sinal := se x > 0 então 1 senão se x < 0 então -1 senão 0;
        fim",
    comment,
    ..ImportVocabulary::BASE
};

fn floor(mut arguments: Vec<Expr>) -> Option<Expr> {
    let value = arguments.pop()?;
    Some(if value.ty == DataType::Integer { value } else { value.through(F::Floor) })
}

/// The arguments after the first, if the first is the literal number `channel`.
fn through(channel: i64, mut arguments: Vec<Expr>) -> Option<Vec<Expr>> {
    (arguments.first()?.as_integer()? == channel).then(|| arguments.split_off(1))
}

fn read(arguments: Vec<Expr>, ty: &DataType) -> Option<StatementKind> {
    let variables = through(INPUT, arguments)?;
    let fits = variables.iter().all(|variable| variable.ty == *ty || variable.ty == DataType::Real);
    fits.then_some(StatementKind::Read { variables, ends_line: false })
}

fn write(values: Vec<Expr>) -> StatementKind {
    StatementKind::Write { items: values.into_iter().map(Item::plain).collect(), ends_line: false }
}

fn write_terminated(arguments: Vec<Expr>) -> Option<StatementKind> {
    let terminator = Expr::text(" ", arguments.last()?.span);
    Some(write([through(OUTPUT, arguments)?, vec![terminator]].concat()))
}

fn write_character(arguments: Vec<Expr>) -> Option<StatementKind> {
    let span = arguments.last()?.span;
    Some(write(vec![Expr::function(F::CharacterAt, through(OUTPUT, arguments)?, span)]))
}

fn comment(kind: &str, text: &str) -> Option<String> {
    match kind {
        "comment" => {
            let words = text.trim_start().trim_start_matches(char::is_alphabetic);
            Some(words.trim_end_matches(';').to_owned())
        }
        "end_comment" => Some(text.to_owned()),
        _ => None,
    }
}
