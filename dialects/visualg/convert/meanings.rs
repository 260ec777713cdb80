//! What VisuAlg's built-ins, formats and comments mean to the converter.

use crate::dialects::visualg::builtins::MAX_WIDTH;
use crate::dialects::visualg::syntax::COMMENT;
use crate::rewrite::convert::BuiltinMeaning::{self, Cosmetic, Function as Is, Statement, Value};
use crate::rewrite::convert::ImportVocabulary;
use crate::rewrite::convert::tree::{
    BuiltinFunction, DataType, Expr, ExprKind, Item, Literal, Operator, Relation, StatementKind,
    TerminalCommand,
};

/// The title that VisuAlg's own editor gives to a new program.
pub const UNTITLED: &str = "semnome";

pub const VOCABULARY: ImportVocabulary =
    ImportVocabulary { meanings: MEANINGS, comment, output, title, ..ImportVocabulary::BASE };

const MEANINGS: &[(&str, BuiltinMeaning)] = &[
    (
        "limpatela",
        Statement(|_| Some(StatementKind::Command(TerminalCommand::ClearScreen, Vec::new()))),
    ),
    ("mudacor", Cosmetic),
    ("pausa", Cosmetic),
    ("debug", Cosmetic),
    ("timer", Cosmetic),
    ("eco", Cosmetic),
    ("abs", Is(BuiltinFunction::Absolute)),
    ("quad", Is(BuiltinFunction::Square)),
    ("int", Value(|mut arguments| arguments.pop().map(truncated))),
    ("raizq", Is(BuiltinFunction::SquareRoot)),
    ("exp", Is(BuiltinFunction::Power)),
    ("log", Is(BuiltinFunction::DecimalLogarithm)),
    ("logn", Is(BuiltinFunction::NaturalLogarithm)),
    ("sen", Is(BuiltinFunction::Sine)),
    ("cos", Is(BuiltinFunction::Cosine)),
    ("tan", Is(BuiltinFunction::Tangent)),
    ("cotan", Value(|mut arguments| arguments.pop().map(cotangent))),
    ("arcsen", Is(BuiltinFunction::Arcsine)),
    ("arccos", Is(BuiltinFunction::Arccosine)),
    ("arctan", Is(BuiltinFunction::Arctangent)),
    ("grauprad", Value(|mut arguments| arguments.pop().map(to_radians))),
    ("radpgrau", Value(|mut arguments| arguments.pop().map(to_degrees))),
    ("rand", Is(BuiltinFunction::RandomReal)),
    ("randi", Value(|mut arguments| arguments.pop().map(random_below))),
    ("compr", Is(BuiltinFunction::Length)),
    ("copia", Value(copy)),
    ("pos", Is(BuiltinFunction::Position)),
    ("maiusc", Is(BuiltinFunction::UpperCase)),
    ("minusc", Is(BuiltinFunction::LowerCase)),
    ("asc", Is(BuiltinFunction::Code)),
    ("carac", Value(|mut arguments| arguments.pop().map(text_of_code))),
    ("caracpnum", Is(BuiltinFunction::TextToReal)),
    ("numpcarac", Is(BuiltinFunction::ToText)),
];

fn truncated(number: Expr) -> Expr {
    if number.ty == DataType::Real { number.through(BuiltinFunction::Truncate) } else { number }
}

fn cotangent(angle: Expr) -> Expr {
    Expr::integer(1, angle.span).binary(Operator::Divide, angle.through(BuiltinFunction::Tangent))
}

/// The angle of a half circle, in radians and in degrees: `pi` and `180`.
fn half_circle(angle: &Expr) -> [Expr; 2] {
    [Expr::function(BuiltinFunction::Pi, Vec::new(), angle.span), Expr::integer(180, angle.span)]
}

fn to_radians(angle: Expr) -> Expr {
    let [radians, degrees] = half_circle(&angle);
    angle.binary(Operator::Multiply, radians.binary(Operator::Divide, degrees))
}

fn to_degrees(angle: Expr) -> Expr {
    let [radians, degrees] = half_circle(&angle);
    angle.binary(Operator::Multiply, degrees.binary(Operator::Divide, radians))
}

fn random_below(limit: Expr) -> Expr {
    let span = limit.span;
    let highest = match limit.as_integer() {
        Some(..=0) => Expr::integer(0, span),
        _ => limit.plus(-1),
    };
    Expr::function(BuiltinFunction::RandomBetween, vec![Expr::integer(0, span), highest], span)
}

fn copy(arguments: Vec<Expr>) -> Option<Expr> {
    let [text, position, count] = arguments.try_into().ok()?;
    Some(substring(text, truncated(position), truncated(count)))
}

fn substring(text: Expr, position: Expr, count: Expr) -> Expr {
    let span = text.span;
    Expr::function(BuiltinFunction::Substring, vec![text, position, count], span)
}

fn text_of_code(code: Expr) -> Expr {
    code.through(BuiltinFunction::Character).through(BuiltinFunction::ToText)
}

/// The text of a comment node without its `//`, or `None` for any other node. Comments in another
/// language's syntax and text after `fimalgoritmo` count as comments.
fn comment(kind: &str, text: &str) -> Option<String> {
    let unmarked = |line: &str| line.trim_start().trim_start_matches(COMMENT).to_owned();
    matches!(kind, "comment" | "foreign_comment" | "trailing_text")
        .then(|| text.lines().map(unmarked).collect::<Vec<_>>().join("\n"))
}

fn title(text: &str) -> Option<String> {
    let is_header = |line: &&str| line.trim_start().to_lowercase().starts_with("algoritmo");
    let title = text.lines().find(is_header)?.split(['"', '“', '”']).nth(1)?.trim();
    (title != UNTITLED).then(|| title.to_owned())
}

fn output(item: Item) -> Item {
    let is_cancelled = |width: &Expr| width.as_integer().is_some_and(|width| width <= 0);
    match (&item.value.ty, item.width) {
        (DataType::Text, Some(width)) => Item::plain(fitted(item.value, width)),
        (DataType::Text, None) => Item::plain(item.value),
        (ty, Some(width)) if !is_cancelled(&width) => {
            let decimals = match ty {
                DataType::Real => item.decimals.or(Some(Expr::integer(0, width.span))),
                _ => item.decimals.filter(|decimals| !is_cancelled(decimals)),
            };
            Item { width: Some(width), decimals, ..Item::plain(item.value) }
        }
        _ => Item { is_spaced: true, ..Item::plain(item.value) },
    }
}

/// Builds the expression for VisuAlg's `text:width`, which truncates or pads the text: at its end
/// if the width is positive, and at its start if negative.
fn fitted(text: Expr, width: Expr) -> Expr {
    let span = text.span;
    let number = |value| Expr::integer(value, span);
    let Some(width) = width.as_integer() else {
        let is = |relation| width.clone().compare(relation, number(0));
        let length = text.clone().through(BuiltinFunction::Length);
        let start = length.binary(Operator::Add, width.clone()).plus(1);
        let end = substring(text.clone(), start, width.clone().negative());
        let cut = substring(text.clone(), number(1), width.clone());
        return is(Relation::Greater).conditional(cut, is(Relation::Less).conditional(end, text));
    };
    let room = usize::try_from(width.unsigned_abs()).unwrap_or(usize::MAX);
    let padded = room.min(MAX_WIDTH);
    let padding = Expr::text(" ".repeat(padded), span);
    match (&text.kind, width) {
        (_, 0) => text,
        (ExprKind::Literal(Literal::Text(words)), 1..) => {
            Expr::text(format!("{:padded$}", words.chars().take(room).collect::<String>()), span)
        }
        (ExprKind::Literal(Literal::Text(words)), _) => {
            let end = words.chars().skip(words.chars().count().saturating_sub(room));
            Expr::text(format!("{:>padded$}", end.collect::<String>()), span)
        }
        (_, 1..) => substring(text.binary(Operator::Add, padding), number(1), number(width)),
        _ => {
            let count = number(width.saturating_neg());
            let start = text.clone().through(BuiltinFunction::Length);
            let start = start.plus((padded as i64 + 1).saturating_add(width));
            substring(padding.binary(Operator::Add, text), start, count)
        }
    }
}
