//! What VisuAlg's built-ins, formats and comments mean to the converter.

use crate::dialects::visualg::builtins::MAX_WIDTH;
use crate::dialects::visualg::syntax::COMMENT;
use crate::rewrite::convert::Meaning::{self, Cosmetic, Function as Is, Statement, Value};
use crate::rewrite::convert::Vocabulary;
use crate::rewrite::convert::tree::{
    Command, Expr, ExprKind, Function, Item, Literal, Operator, Relation, StatementKind, Type,
};

/// The title that VisuAlg's own editor gives to a new program.
pub const UNTITLED: &str = "semnome";

pub const VOCABULARY: Vocabulary = Vocabulary {
    meanings: MEANINGS,
    comment,
    output,
    title,
    ignores_case: true,
    ..Vocabulary::BASE
};

const MEANINGS: &[(&str, Meaning)] = &[
    ("limpatela", Statement(|_| Some(StatementKind::Command(Command::ClearScreen, Vec::new())))),
    ("mudacor", Cosmetic),
    ("pausa", Cosmetic),
    ("debug", Cosmetic),
    ("timer", Cosmetic),
    ("eco", Cosmetic),
    ("abs", Is(Function::Absolute)),
    ("quad", Is(Function::Square)),
    ("int", Value(|mut arguments| arguments.pop().map(truncated))),
    ("raizq", Is(Function::SquareRoot)),
    ("exp", Is(Function::Power)),
    ("log", Is(Function::DecimalLogarithm)),
    ("logn", Is(Function::NaturalLogarithm)),
    ("sen", Is(Function::Sine)),
    ("cos", Is(Function::Cosine)),
    ("tan", Is(Function::Tangent)),
    ("cotan", Value(|mut arguments| arguments.pop().map(cotangent))),
    ("arcsen", Is(Function::Arcsine)),
    ("arccos", Is(Function::Arccosine)),
    ("arctan", Is(Function::Arctangent)),
    ("grauprad", Value(|mut arguments| arguments.pop().map(to_radians))),
    ("radpgrau", Value(|mut arguments| arguments.pop().map(to_degrees))),
    ("rand", Is(Function::RandomReal)),
    ("randi", Value(|mut arguments| arguments.pop().map(random_below))),
    ("compr", Is(Function::Length)),
    ("copia", Value(copy)),
    ("pos", Is(Function::Position)),
    ("maiusc", Is(Function::UpperCase)),
    ("minusc", Is(Function::LowerCase)),
    ("asc", Is(Function::Code)),
    ("carac", Value(|mut arguments| arguments.pop().map(text_of_code))),
    ("caracpnum", Is(Function::TextToReal)),
    ("numpcarac", Is(Function::ToText)),
];

fn truncated(number: Expr) -> Expr {
    if number.ty == Type::Real { number.through(Function::Truncate) } else { number }
}

fn cotangent(angle: Expr) -> Expr {
    Expr::integer(1, angle.span).binary(Operator::Divide, angle.through(Function::Tangent))
}

/// The angle of a half circle, in radians and in degrees: `pi` and `180`.
fn half_turns(angle: &Expr) -> [Expr; 2] {
    [Expr::function(Function::Pi, Vec::new(), angle.span), Expr::integer(180, angle.span)]
}

fn to_radians(angle: Expr) -> Expr {
    let [radians, degrees] = half_turns(&angle);
    angle.binary(Operator::Multiply, radians.binary(Operator::Divide, degrees))
}

fn to_degrees(angle: Expr) -> Expr {
    let [radians, degrees] = half_turns(&angle);
    angle.binary(Operator::Multiply, degrees.binary(Operator::Divide, radians))
}

fn random_below(limit: Expr) -> Expr {
    let span = limit.span;
    let highest = match limit.as_integer() {
        Some(..=0) => Expr::integer(0, span),
        _ => limit.plus(-1),
    };
    Expr::function(Function::RandomBetween, vec![Expr::integer(0, span), highest], span)
}

fn copy(arguments: Vec<Expr>) -> Option<Expr> {
    let [text, position, count] = arguments.try_into().ok()?;
    Some(substring(text, truncated(position), truncated(count)))
}

fn substring(text: Expr, position: Expr, count: Expr) -> Expr {
    let span = text.span;
    Expr::function(Function::Substring, vec![text, position, count], span)
}

fn text_of_code(code: Expr) -> Expr {
    code.through(Function::Character).through(Function::ToText)
}

/// The text of a comment, counting another language's comments and anything after `fimalgoritmo`.
fn comment(kind: &str, text: &str) -> Option<String> {
    let unmarked = |line: &str| line.trim_start().trim_start_matches(COMMENT).to_owned();
    matches!(kind, "comment" | "foreign_comment" | "trailing_text")
        .then(|| text.lines().map(unmarked).collect::<Vec<_>>().join("\n"))
}

fn title(text: &str) -> Option<String> {
    let is_heading = |line: &&str| line.trim_start().to_lowercase().starts_with("algoritmo");
    let title = text.lines().find(is_heading)?.split(['"', '“', '”']).nth(1)?.trim();
    (title != UNTITLED).then(|| title.to_owned())
}

fn output(item: Item) -> Item {
    let is_cancelled = |width: &Expr| width.as_integer().is_some_and(|width| width <= 0);
    match (&item.value.ty, item.width) {
        (Type::Text, Some(width)) => Item::plain(fitted(item.value, width)),
        (Type::Text, None) => Item::plain(item.value),
        (ty, Some(width)) if !is_cancelled(&width) => {
            let decimals = match ty {
                Type::Real => item.decimals.or(Some(Expr::integer(0, width.span))),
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
        let length = text.clone().through(Function::Length);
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
            let start = text.clone().through(Function::Length);
            let start = start.plus((padded as i64 + 1).saturating_add(width));
            substring(padding.binary(Operator::Add, text), start, count)
        }
    }
}
