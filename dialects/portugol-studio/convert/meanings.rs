//! What Portugol Studio's built-ins mean to the converter. Their positions in a text count from 0.

use crate::base::source::Span;
use crate::rewrite::convert::tree::{
    BuiltinFunction as F, Expr, Literal, Operator, Relation, StatementKind, TerminalCommand,
};
use crate::rewrite::convert::{BuiltinMeaning, ImportVocabulary};

pub const VOCABULARY: ImportVocabulary = ImportVocabulary {
    meanings: MEANINGS,
    library: include_str!("library.por"),
    comment,
    ..ImportVocabulary::BASE
};

const MEANINGS: &[(&str, BuiltinMeaning)] = {
    use BuiltinMeaning::{Function, Library, Statement, Value};

    &[
        (
            "limpa",
            Statement(|none| Some(StatementKind::Command(TerminalCommand::ClearScreen, none))),
        ),
        ("sorteia", Function(F::RandomBetween)),
        ("Matematica.potencia", Function(F::Power)),
        ("Matematica.raiz", Value(root)),
        ("Matematica.arredondar", Library("arredondar")),
        ("Matematica.logaritmo", Value(logarithm)),
        ("Matematica.seno", Function(F::Sine)),
        ("Matematica.cosseno", Function(F::Cosine)),
        ("Matematica.tangente", Function(F::Tangent)),
        ("Matematica.valor_absoluto", Function(F::Absolute)),
        ("Matematica.maior_numero", Library("maior_numero")),
        ("Matematica.menor_numero", Library("menor_numero")),
        ("Texto.numero_caracteres", Function(F::Length)),
        ("Texto.caixa_alta", Function(F::UpperCase)),
        ("Texto.caixa_baixa", Function(F::LowerCase)),
        ("Texto.substituir", Library("substituir")),
        ("Texto.preencher_a_esquerda", Library("preencher_a_esquerda")),
        ("Texto.preencher_a_direita", Library("preencher_a_direita")),
        ("Texto.obter_caracter", Value(character)),
        ("Texto.posicao_texto", Library("posicao_texto")),
        ("Texto.extrair_subtexto", Value(slice)),
        ("Tipos.cadeia_e_inteiro", Library("cadeia_e_inteiro")),
        ("Tipos.inteiro_e_caracter", Library("inteiro_e_caracter")),
        ("Tipos.caracter_e_logico", Library("caracter_e_logico")),
        (
            "Tipos.logico_para_caracter",
            Value(|it| {
                either(it, |span| {
                    [b'S', b'N']
                        .map(|character| Expr::literal(Literal::Character(character.into()), span))
                })
            }),
        ),
        ("Tipos.cadeia_e_real", Library("cadeia_e_real")),
        ("Tipos.cadeia_e_logico", Library("cadeia_e_logico")),
        ("Tipos.cadeia_e_caracter", Value(|it| Some(is(only(it)?.through(F::Length), 1)))),
        ("Tipos.cadeia_para_inteiro", Value(|it| Some(decimal(it)?.through(F::TextToInteger)))),
        ("Tipos.cadeia_para_real", Function(F::TextToReal)),
        ("Tipos.cadeia_para_logico", Value(|it| Some(spells(only(it)?, "verdadeiro")))),
        ("Tipos.cadeia_para_caracter", Value(|it| Some(first_character(only(it)?)))),
        ("Tipos.inteiro_para_cadeia", Value(|it| Some(decimal(it)?.through(F::ToText)))),
        ("Tipos.inteiro_para_caracter", Value(|it| Some(first_character(text(it)?)))),
        ("Tipos.inteiro_para_logico", Value(is_positive)),
        ("Tipos.inteiro_para_real", Value(only)),
        ("Tipos.caracter_e_inteiro", Library("caracter_e_inteiro")),
        ("Tipos.caracter_para_cadeia", Function(F::ToText)),
        ("Tipos.caracter_para_inteiro", Value(|it| Some(text(it)?.through(F::TextToInteger)))),
        (
            "Tipos.caracter_para_logico",
            Value(|it| Some(spells(text(it)?.through(F::UpperCase), "S"))),
        ),
        (
            "Tipos.logico_para_cadeia",
            Value(|it| {
                either(it, |span| ["verdadeiro", "falso"].map(|word| Expr::text(word, span)))
            }),
        ),
        (
            "Tipos.logico_para_inteiro",
            Value(|it| either(it, |span| [1, 0].map(|n| Expr::integer(n, span)))),
        ),
        ("Tipos.real_para_cadeia", Function(F::ToText)),
        ("Tipos.real_para_inteiro", Function(F::Truncate)),
        ("Util.sorteia", Function(F::RandomBetween)),
        (
            "Util.aguarde",
            Statement(|time| Some(StatementKind::Command(TerminalCommand::Delay, time))),
        ),
    ]
};

/// The text of a comment. The block marked `$$$`, where the editor saves its state, is dropped.
fn comment(kind: &str, text: &str) -> Option<String> {
    if kind != "comment" {
        return None;
    }
    let Some(block) = text.strip_prefix("/*") else {
        return Some(text.trim_start_matches('/').to_owned());
    };
    let lines = block.strip_suffix("*/").unwrap_or(block).lines();
    let lines: Vec<_> = lines.map(|line| line.trim().trim_start_matches('*')).collect();
    (!block.contains("$$$")).then(|| lines.join("\n"))
}

fn root(arguments: Vec<Expr>) -> Option<Expr> {
    let [x, index] = arguments.try_into().ok()?;
    let span = x.span;
    Some(match index.as_number() {
        Some(2.0) => x.through(F::SquareRoot),
        _ => {
            let exponent = Expr::integer(1, span).binary(Operator::Divide, index);
            Expr::function(F::Power, vec![x, exponent], span)
        }
    })
}

fn logarithm(arguments: Vec<Expr>) -> Option<Expr> {
    let [x, base] = arguments.try_into().ok()?;
    Some(x.through(F::NaturalLogarithm).binary(Operator::Divide, base.through(F::NaturalLogarithm)))
}

fn character(arguments: Vec<Expr>) -> Option<Expr> {
    let [text, index] = arguments.try_into().ok()?;
    let span = text.span;
    Some(Expr::function(F::CharacterAt, vec![text, index.plus(1)], span))
}

fn first_character(text: Expr) -> Expr {
    let span = text.span;
    Expr::function(F::CharacterAt, vec![text, Expr::integer(1, span)], span)
}

fn slice(arguments: Vec<Expr>) -> Option<Expr> {
    let [text, start, end] = arguments.try_into().ok()?;
    let span = text.span;
    let count = match (start.clone().split_constant(), end.clone().split_constant()) {
        _ if !start.is_repeatable() => return None,
        ((None, skipped), _) => end.plus(-skipped),
        ((from, a), (to, b)) if from == to => Expr::integer(b - a, span),
        _ => end.binary(Operator::Subtract, start.clone()),
    };
    Some(Expr::function(F::Substring, vec![text, start.plus(1), count], span))
}

fn is_positive(arguments: Vec<Expr>) -> Option<Expr> {
    let number = only(arguments)?;
    let zero = Expr::integer(0, number.span);
    Some(number.compare(Relation::Greater, zero))
}

fn either(arguments: Vec<Expr>, values: fn(Span) -> [Expr; 2]) -> Option<Expr> {
    let condition = only(arguments)?;
    let [then, otherwise] = values(condition.span);
    Some(condition.conditional(then, otherwise))
}

fn is(number: Expr, value: i64) -> Expr {
    let value = Expr::integer(value, number.span);
    number.compare(Relation::Equal, value)
}

fn spells(text: Expr, word: &str) -> Expr {
    let word = Expr::text(word, text.span);
    text.compare(Relation::Equal, word)
}

fn only(mut arguments: Vec<Expr>) -> Option<Expr> {
    arguments.pop()
}

fn text(arguments: Vec<Expr>) -> Option<Expr> {
    Some(only(arguments)?.through(F::ToText))
}

/// The `value` of a conversion's arguments `(value, base)`. `None` unless `base` is the literal 10.
fn decimal(arguments: Vec<Expr>) -> Option<Expr> {
    let [value, base] = arguments.try_into().ok()?;
    (base.as_integer() == Some(10)).then_some(value)
}
