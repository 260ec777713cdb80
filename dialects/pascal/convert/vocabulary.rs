//! What the built-ins, comments and output formats of ISO Pascal and Free Pascal mean to the
//! converter.

use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::dialects::pascal::ISO;
use crate::rewrite::convert::tree::{
    BuiltinFunction as F, DataType, Expr, ExprKind, Item, Literal, Operator, Relation,
    StatementKind, TerminalCommand,
};
use crate::rewrite::convert::{BuiltinMeaning, ImportVocabulary};

/// The table of built-ins, given the meaning of `round`: ISO and Free Pascal break ties
/// differently.
macro_rules! meanings {
    ($round:expr) => {
        &[
            ("round", BuiltinMeaning::Value(|arguments| to_integer($round, arguments))),
            ("trunc", BuiltinMeaning::Value(|arguments| to_integer(F::Truncate, arguments))),
            ("int", BuiltinMeaning::Value(|arguments| to_integer(F::Truncate, arguments))),
            ("floor", BuiltinMeaning::Value(|arguments| to_integer(F::Floor, arguments))),
            ("ceil", BuiltinMeaning::Value(ceiling)),
            ("abs", BuiltinMeaning::Function(F::Absolute)),
            ("sqr", BuiltinMeaning::Function(F::Square)),
            ("sqrt", BuiltinMeaning::Function(F::SquareRoot)),
            ("sin", BuiltinMeaning::Function(F::Sine)),
            ("cos", BuiltinMeaning::Function(F::Cosine)),
            ("tan", BuiltinMeaning::Function(F::Tangent)),
            ("arcsin", BuiltinMeaning::Function(F::Arcsine)),
            ("arccos", BuiltinMeaning::Function(F::Arccosine)),
            ("arctan", BuiltinMeaning::Function(F::Arctangent)),
            ("exp", BuiltinMeaning::Value(exponential)),
            ("ln", BuiltinMeaning::Function(F::NaturalLogarithm)),
            ("log10", BuiltinMeaning::Function(F::DecimalLogarithm)),
            ("power", BuiltinMeaning::Function(F::Power)),
            ("intpower", BuiltinMeaning::Function(F::Power)),
            ("frac", BuiltinMeaning::Library("parte_fracionaria")),
            ("odd", BuiltinMeaning::Value(is_odd)),
            ("min", BuiltinMeaning::Value(|arguments| extreme(Relation::Less, arguments))),
            ("max", BuiltinMeaning::Value(|arguments| extreme(Relation::Greater, arguments))),
            ("random", BuiltinMeaning::Value(random)),
            ("randomize", BuiltinMeaning::Statement(|_| Some(StatementKind::Blank))),
            ("length", BuiltinMeaning::Function(F::Length)),
            ("copy", BuiltinMeaning::Value(substring)),
            ("pos", BuiltinMeaning::Value(position)),
            ("upcase", BuiltinMeaning::Function(F::UpperCase)),
            ("uppercase", BuiltinMeaning::Function(F::UpperCase)),
            ("ansiuppercase", BuiltinMeaning::Function(F::UpperCase)),
            ("lowercase", BuiltinMeaning::Function(F::LowerCase)),
            ("ansilowercase", BuiltinMeaning::Function(F::LowerCase)),
            ("inttostr", BuiltinMeaning::Function(F::ToText)),
            ("floattostr", BuiltinMeaning::Function(F::ToText)),
            ("strtoint", BuiltinMeaning::Function(F::TextToInteger)),
            ("strtofloat", BuiltinMeaning::Function(F::TextToReal)),
            ("insert", BuiltinMeaning::Library("inserir")),
            ("delete", BuiltinMeaning::Library("apagar")),
            ("trim", BuiltinMeaning::Library("aparar")),
            ("stringofchar", BuiltinMeaning::Library("repetir_letra")),
            (
                "clrscr",
                BuiltinMeaning::Statement(|_| command(TerminalCommand::ClearScreen, Vec::new())),
            ),
            ("readkey", BuiltinMeaning::Statement(|_| command(TerminalCommand::Pause, Vec::new()))),
            (
                "delay",
                BuiltinMeaning::Statement(|arguments| command(TerminalCommand::Delay, arguments)),
            ),
            (
                "sleep",
                BuiltinMeaning::Statement(|arguments| command(TerminalCommand::Delay, arguments)),
            ),
            ("clreol", BuiltinMeaning::Cosmetic),
            ("gotoxy", BuiltinMeaning::Cosmetic),
            ("window", BuiltinMeaning::Cosmetic),
            ("cursoron", BuiltinMeaning::Cosmetic),
            ("cursoroff", BuiltinMeaning::Cosmetic),
            ("textcolor", BuiltinMeaning::Cosmetic),
            ("textbackground", BuiltinMeaning::Cosmetic),
            ("highvideo", BuiltinMeaning::Cosmetic),
            ("lowvideo", BuiltinMeaning::Cosmetic),
            ("normvideo", BuiltinMeaning::Cosmetic),
            ("textattr", BuiltinMeaning::Cosmetic),
            ("sound", BuiltinMeaning::Cosmetic),
            ("nosound", BuiltinMeaning::Cosmetic),
        ]
    };
}

pub const FREE: ImportVocabulary = ImportVocabulary {
    meanings: meanings!(F::RoundHalfEven),
    variant: |rules| (rules.spelling.original == ISO.0).then_some(&STANDARD),
    ..COMMON
};

static STANDARD: ImportVocabulary = ImportVocabulary {
    meanings: meanings!(F::RoundHalfAway),
    output: standard_output,
    unwritable: standard_unwritable,
    ..COMMON
};

const COMMON: ImportVocabulary = ImportVocabulary {
    library: LIBRARY,
    comment,
    output,
    unwritable,
    title,
    ..ImportVocabulary::BASE
};

const LIBRARY: &str = "
program biblioteca;

function parte_fracionaria(x: real): real;
begin
  parte_fracionaria := x - trunc(x)
end;

procedure inserir(trecho: string; var texto: string; posicao: integer);
begin
  if posicao < 1 then posicao := 1;
  texto := copy(texto, 1, posicao - 1) + trecho + copy(texto, posicao, length(texto))
end;

procedure apagar(var texto: string; posicao, quantidade: integer);
begin
  if (posicao >= 1) and (quantidade > 0) then
    texto := copy(texto, 1, posicao - 1) + copy(texto, posicao + quantidade, length(texto))
end;

function aparar(texto: string): string;
begin
  while copy(texto, 1, 1) = ' ' do texto := copy(texto, 2, length(texto));
  while copy(texto, length(texto), 1) = ' ' do texto := copy(texto, 1, length(texto) - 1);
  aparar := texto
end;

function repetir_letra(letra: char; vezes: integer): string;
var texto: string; i: integer;
begin
  texto := '';
  for i := 1 to vezes do texto := texto + letra;
  repetir_letra := texto
end;

begin
end.";

fn command(command: TerminalCommand, arguments: Vec<Expr>) -> Option<StatementKind> {
    Some(StatementKind::Command(command, arguments))
}

fn to_integer(function: F, mut arguments: Vec<Expr>) -> Option<Expr> {
    let value = arguments.pop()?;
    Some(if value.ty == DataType::Integer { value } else { value.through(function) })
}

fn ceiling(mut arguments: Vec<Expr>) -> Option<Expr> {
    to_integer(F::Floor, vec![arguments.pop()?.negative()]).map(Expr::negative)
}

/// Builds `exp`. Like a run, it takes `exp(y * ln(x))` for the power that it stands for.
fn exponential(mut arguments: Vec<Expr>) -> Option<Expr> {
    let product = arguments.pop()?;
    let logarithm_of = |factor: &Expr| match &factor.kind {
        ExprKind::Function(F::NaturalLogarithm, base) => base.first().cloned(),
        _ => None,
    };
    if let ExprKind::Binary(Operator::Multiply, factors) = &product.kind {
        let [left, right] = &**factors;
        let with_exponent =
            |base, exponent: &Expr| Some(vec![logarithm_of(base)?, exponent.clone()]);
        // The power evaluates its base first, which a call in the exponent could notice.
        let is_plain = !product.contains(&|part: &Expr| matches!(part.kind, ExprKind::Call(..)));
        let operands = with_exponent(right, left).filter(|_| is_plain);
        if let Some(operands) = operands.or_else(|| with_exponent(left, right)) {
            return Some(Expr::function(F::Power, operands, product.span));
        }
    }
    Some(product.through(F::Exponential))
}

/// Builds `copy`. Without a count it takes the text's length, so the text must be a variable or a
/// literal, which can be evaluated twice.
fn substring(mut arguments: Vec<Expr>) -> Option<Expr> {
    let text = arguments.first()?.clone();
    let span = text.span;
    if arguments.len() == 2 {
        let is_plain = matches!(text.kind, ExprKind::Variable(_) | ExprKind::Literal(_));
        arguments.push(is_plain.then(|| text.through(F::Length))?);
    }
    Some(Expr::function(F::Substring, arguments, span))
}

/// Builds `pos`, unless it has a position to start from.
fn position(arguments: Vec<Expr>) -> Option<Expr> {
    let span = arguments.first()?.span;
    (arguments.len() == 2).then(|| Expr::function(F::Position, arguments, span))
}

fn is_odd(mut arguments: Vec<Expr>) -> Option<Expr> {
    let value = arguments.pop()?;
    let [two, zero] = [2, 0].map(|number| Expr::integer(number, value.span));
    Some(value.binary(Operator::Remainder, two).compare(Relation::NotEqual, zero))
}

/// Builds `min` or `max` as a conditional expression. The chosen operand is evaluated twice, so
/// neither may call a routine or draw a random number.
fn extreme(relation: Relation, arguments: Vec<Expr>) -> Option<Expr> {
    let [one, other] = arguments.try_into().ok()?;
    let test = Expr::compare(Expr::clone(&one), relation, other.clone());
    let may_differ = |part: &Expr| match part.kind {
        ExprKind::Function(function, _) => function.is_random(),
        _ => matches!(part.kind, ExprKind::Call(..)),
    };
    (!test.contains(&may_differ)).then(|| test.conditional(one, other))
}

fn random(mut arguments: Vec<Expr>) -> Option<Expr> {
    let Some(count) = arguments.pop() else {
        return Some(Expr::function(F::RandomReal, arguments, Default::default()));
    };
    let span = count.span;
    Some(Expr::function(F::RandomBetween, vec![Expr::integer(0, span), count.plus(-1)], span))
}

/// The text of a Pascal comment. A directive like `{$H+}` is not one; text after `end.` is.
fn comment(kind: &str, text: &str) -> Option<String> {
    let between = |open, close| text.strip_prefix(open).map(|it: &str| it.trim_end_matches(close));
    match kind {
        "comment" => match between("{", "}").or_else(|| between("(*", "*)")) {
            Some(words) => (!words.starts_with('$')).then(|| words.to_owned()),
            None => Some(text.trim_start_matches("//").to_owned()),
        },
        "trailing_text" if !text.trim().is_empty() => Some(text.to_owned()),
        _ => None,
    }
}

fn title(text: &str) -> Option<String> {
    text.lines().find_map(|line| {
        let mut words = line.split([' ', '\t', ';', '(']).filter(|word| !word.is_empty());
        let keyword = words.next()?.to_lowercase();
        words.next().filter(|_| keyword == "program" || keyword == "programa").map(str::to_owned)
    })
}

/// Marks a real that has no format as preceded by a space: Free Pascal writes it in scientific
/// notation, with a space in place of a plus sign.
fn output(item: Item) -> Item {
    let is_scientific = item.value.ty == DataType::Real && item.decimals.is_none();
    Item { is_spaced: is_scientific && item.width.is_none(), ..item }
}

/// Makes ISO Pascal's formatting of a written value explicit: a number with no width is padded, and
/// a text is truncated to its width, so `'abc':2` is `ab`.
fn standard_output(item: Item) -> Item {
    let Some(width) = item.width.clone() else {
        return Item { is_spaced: item.value.ty.is_number(), ..item };
    };
    let span = item.value.span;
    let value = match (&item.value.kind, width.as_integer().map(usize::try_from)) {
        (ExprKind::Literal(Literal::Text(text)), Some(Ok(width))) => {
            Expr::text(text.chars().take(width).collect::<String>(), span)
        }
        (_, Some(Ok(width))) if item.value.ty == DataType::Boolean && width < "false".len() => {
            let [yes, no] = ["true", "false"].map(|word| Expr::text(&word[..width], span));
            item.value.conditional(yes, no)
        }
        _ if item.value.ty == DataType::Text => {
            Expr::function(F::Substring, vec![item.value, Expr::integer(1, span), width], span)
        }
        _ => item.value,
    };
    Item { value, ..item }
}

/// The narrowest width at which scientific notation keeps all the digits that other dialects print.
const FAITHFUL_WIDTH: i64 = 15;

fn unwritable(item: &Item) -> Option<ConversionObstacle> {
    let is_narrow = item.width.as_ref()?.as_integer().is_none_or(|width| width < FAITHFUL_WIDTH);
    (item.value.ty == DataType::Real && item.decimals.is_none() && is_narrow)
        .then_some(ConversionObstacle::ScientificNotation)
}

/// Why an ISO Pascal write item cannot be converted, if it cannot. Besides the cases of
/// `unwritable`, that is a boolean that may be truncated, as in `b:1`: other dialects print other
/// words for it.
fn standard_unwritable(item: &Item) -> Option<ConversionObstacle> {
    let may_cut =
        item.width.as_ref()?.as_integer().is_none_or(|width| width < "false".len() as i64);
    (item.value.ty == DataType::Boolean && may_cut)
        .then_some(ConversionObstacle::NoEquivalent)
        .or(unwritable(item))
}
