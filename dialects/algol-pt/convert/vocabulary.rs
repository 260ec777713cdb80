//! What ALGOL's built-ins and comments mean to the converter. Input and output can be converted
//! only on the console's channels.

use crate::rewrite::convert::tree::{Expr, Function as F, Item, StatementKind, Type};
use crate::rewrite::convert::{Meaning, Vocabulary};

const INPUT: i64 = 0;
const OUTPUT: i64 = 1;

pub const VOCABULARY: Vocabulary = Vocabulary {
    meanings: &[
        ("abs", Meaning::Function(F::Absolute)),
        ("iabs", Meaning::Function(F::Absolute)),
        ("sign", Meaning::Library("sinal")),
        ("sqrt", Meaning::Function(F::SquareRoot)),
        ("sin", Meaning::Function(F::Sine)),
        ("sen", Meaning::Function(F::Sine)),
        ("cos", Meaning::Function(F::Cosine)),
        ("arctan", Meaning::Function(F::Arctangent)),
        ("ln", Meaning::Function(F::NaturalLogarithm)),
        ("exp", Meaning::Function(F::Exponential)),
        ("entier", Meaning::Value(floor)),
        ("inteiro", Meaning::Value(floor)),
        ("length", Meaning::Function(F::Length)),
        ("ininteger", Meaning::Statement(|arguments| read(arguments, &Type::Integer))),
        ("inreal", Meaning::Statement(|arguments| read(arguments, &Type::Real))),
        ("outinteger", Meaning::Statement(write_terminated)),
        ("outreal", Meaning::Statement(write_terminated)),
        ("outterminator", Meaning::Statement(write_terminated)),
        ("outstring", Meaning::Statement(|arguments| Some(write(through(OUTPUT, arguments)?)))),
        ("outchar", Meaning::Statement(write_letter)),
    ],
    library: "começo
        inteiro procedimento sinal(x); valor x; real x;
            sinal := se x > 0 então 1 senão se x < 0 então -1 senão 0;
        fim",
    comment,
    ..Vocabulary::BASE
};

fn floor(mut arguments: Vec<Expr>) -> Option<Expr> {
    let value = arguments.pop()?;
    Some(if value.ty == Type::Integer { value } else { value.through(F::Floor) })
}

/// The arguments after the first, if the first is the literal number `channel`.
fn through(channel: i64, mut arguments: Vec<Expr>) -> Option<Vec<Expr>> {
    (arguments.first()?.as_integer()? == channel).then(|| arguments.split_off(1))
}

fn read(arguments: Vec<Expr>, ty: &Type) -> Option<StatementKind> {
    let variables = through(INPUT, arguments)?;
    let fits = variables.iter().all(|variable| variable.ty == *ty || variable.ty == Type::Real);
    fits.then_some(StatementKind::Read { variables, ends_line: false })
}

fn write(values: Vec<Expr>) -> StatementKind {
    StatementKind::Write { items: values.into_iter().map(Item::plain).collect(), ends_line: false }
}

fn write_terminated(arguments: Vec<Expr>) -> Option<StatementKind> {
    let terminator = Expr::text(" ", arguments.last()?.span);
    Some(write([through(OUTPUT, arguments)?, vec![terminator]].concat()))
}

fn write_letter(arguments: Vec<Expr>) -> Option<StatementKind> {
    let span = arguments.last()?.span;
    Some(write(vec![Expr::function(F::LetterAt, through(OUTPUT, arguments)?, span)]))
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
