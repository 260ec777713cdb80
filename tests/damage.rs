//! Corrupts one token of each valid program, and checks that one mistake gives one error, on the
//! right line. `cargo test --test integration damage:: -- --nocapture` shows the percentages and the misses.

use std::fs;
use std::ops::Range;
use std::path::Path;

use fastrand::Rng;
use lousa::{Dialect, Options};

const SEED: u64 = 5;

/// How many invalid programs are scored in each dialect.
const SAMPLE: usize = 120;

const REQUIRED_PERCENT: usize = 90;

/// Longer programs are skipped: they slow the test down and find nothing more.
const MAX_PROGRAM_BYTES: usize = 1500;

/// Each row lists the dialects' spellings of one keyword or operator.
const EQUIVALENTS: &[&[&str]] = &[
    &["<-", ":=", "="],
    &["=", "=="],
    &["<>", "!="],
    &["e", "and", "&&"],
    &["ou", "or", "||"],
    &["nao", "não", "not", "!"],
    &["mod", "%"],
    &["se", "if"],
    &["entao", "então", "then"],
    &["senao", "senão", "else"],
    &["enquanto", "while"],
    &["para", "for"],
    &["faca", "fazer", "do"],
    &["ate", "até", "to", "until"],
    &["repita", "repeat"],
    &["inicio", "começo", "begin", "{"],
    &["fim", "end", "}", "fimse", "fimpara", "fimenquanto"],
    &["algoritmo", "programa", "program"],
    &["fimalgoritmo", "fim_algoritmo"],
    &["var", "declare"],
    &["funcao", "function", "sub-rotina"],
    &["procedimento", "procedure"],
    &["inteiro", "integer", "numerico"],
    &["caractere", "cadeia", "literal", "string"],
    &["logico", "booleano", "boolean"],
    &["vetor", "tabela", "array"],
    &["escreva", "escreval", "writeln"],
    &["leia", "readln"],
];

/// Each token that closes a block, with the tokens that may open that block.
const CLOSERS: &[(&str, &[&str])] = &[
    ("}", &["{"]),
    ("end", &["begin", "case", "record"]),
    ("fim", &["inicio", "início", "começo", "comeco", "caso", "registro"]),
    ("until", &["repeat"]),
    ("ate", &["repita"]),
    ("fimse", &["se"]),
    ("fimpara", &["para"]),
    ("fimenquanto", &["enquanto"]),
    ("fimescolha", &["escolha"]),
    ("fimfuncao", &["funcao"]),
    ("fimprocedimento", &["procedimento"]),
    ("fimregistro", &["registro"]),
    ("fimalgoritmo", &["algoritmo"]),
    ("fim_algoritmo", &["algoritmo"]),
    ("fim_sub_rotina", &["sub-rotina"]),
];

#[test]
fn one_damaged_token_gives_one_error_on_its_line() {
    let percentages: Vec<_> =
        Dialect::all().map(|it| (it.name(), percent_well_placed(it))).collect();
    println!("{percentages:?}");
    assert!(percentages.iter().all(|(_, percent)| *percent >= REQUIRED_PERCENT), "{percentages:?}");
}

fn percent_well_placed(dialect: Dialect) -> usize {
    let options = Options::new().dialect(dialect);
    let programs = programs(dialect);
    let mut random = Rng::with_seed(SEED);
    let damages = std::iter::repeat_with(|| {
        let program = &programs[random.usize(..programs.len())];
        program.damaged(&mut random)
    });
    let verdicts = damages.flatten().take(SAMPLE * 10).filter_map(|damage| {
        let report = lousa::check(&damage.text, &options);
        let lines: Vec<_> = report.errors().map(|it| it.start().map(|at| at.line)).collect();
        let is_well_placed = matches!(lines[..], [Some(line)] if damage.lines.contains(&line));
        if !is_well_placed && !lines.is_empty() {
            let errors: Vec<_> = report.errors().map(|it| it.message()).zip(&lines).collect();
            println!("{}: {errors:?}", damage.description);
        }
        (!lines.is_empty()).then_some(is_well_placed)
    });
    verdicts.take(SAMPLE).filter(|is_well_placed| *is_well_placed).count() * 100 / SAMPLE
}

fn programs(dialect: Dialect) -> Vec<ValidProgram> {
    let (root, name) = (Path::new(env!("CARGO_MANIFEST_DIR")), dialect.name());
    let folders = [format!("dialects/{name}/examples"), format!("tests/programs/{name}")];
    let entries = folders.iter().flat_map(|folder| fs::read_dir(root.join(folder)).unwrap());
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| dialect.extensions().any(|it| path.extension() == Some(it.as_ref())));
    paths.sort();
    let read = |path: &Path| {
        let text = fs::read_to_string(path).ok().filter(|text| text.len() <= MAX_PROGRAM_BYTES)?;
        let is_valid = lousa::check(&text, &Options::new()).errors().next().is_none();
        let name = path.strip_prefix(root).ok()?.display().to_string();
        is_valid.then(|| ValidProgram { name, tokens: tokens(&text, dialect), text })
    };
    paths.iter().filter_map(|path| read(path)).collect()
}

struct ValidProgram {
    name: String,
    text: String,
    tokens: Vec<Range<usize>>,
}

struct Damage {
    text: String,
    description: String,
    /// The lines on which the error may be reported: the damaged token's and its block opener's.
    lines: Vec<usize>,
}

impl ValidProgram {
    /// Applies a random kind of damage to a random token. `None` if that kind does not apply to it.
    fn damaged(&self, random: &mut Rng) -> Option<Damage> {
        let index = random.usize(..self.tokens.len());
        let token = self.tokens[index].clone();
        let written = &self.text[token.clone()];
        let replacement = match random.u8(..4) {
            0 => " ".to_owned(),
            1 => format!("{written} {written}"),
            2 => misspelt(written, random)?,
            _ => format!(" {} ", foreign(&self.word(index), random)?),
        };
        let mut text = self.text.clone();
        text.replace_range(token, &replacement);
        let line = self.line(index);
        let description = format!("{}:{line}: `{written}` to `{}`", self.name, replacement.trim());
        let lines = std::iter::once(line).chain(self.opener(index).map(|it| self.line(it)));
        Some(Damage { text, description, lines: lines.collect() })
    }

    fn word(&self, index: usize) -> String {
        self.text[self.tokens[index].clone()].to_lowercase()
    }

    fn line(&self, index: usize) -> usize {
        self.text[..self.tokens[index].start].matches('\n').count() + 1
    }

    /// The index of the token that opens the block that the token at `index` closes.
    fn opener(&self, index: usize) -> Option<usize> {
        let &(closer, openers) = CLOSERS.iter().find(|(closer, _)| *closer == self.word(index))?;
        let mut depth = 1;
        (0..index).rev().find(|&earlier| {
            let word = self.word(earlier);
            depth += i32::from(word == closer) - i32::from(openers.contains(&word.as_str()));
            depth == 0
        })
    }
}

/// `word` with one character dropped, doubled or swapped with the next.
fn misspelt(word: &str, random: &mut Rng) -> Option<String> {
    let mut characters: Vec<char> = word.chars().collect();
    if characters.len() < 3 || !characters[0].is_alphabetic() {
        return None;
    }
    let index = random.usize(..characters.len() - 1);
    match random.u8(..3) {
        0 => drop(characters.remove(index + 1)),
        1 => characters.insert(index, characters[index]),
        _ => characters.swap(index, index + 1),
    }
    Some(characters.into_iter().collect())
}

fn foreign(word: &str, random: &mut Rng) -> Option<&'static str> {
    let rows = EQUIVALENTS.iter().filter(|row| row.contains(&word));
    let others: Vec<_> =
        rows.flat_map(|row| row.iter().copied()).filter(|it| *it != word).collect();
    random.choice(others)
}

/// The byte ranges of a program's words, numbers, strings and symbols, excluding comments.
fn tokens(text: &str, dialect: Dialect) -> Vec<Range<usize>> {
    let comments: &[(&str, &str)] = match dialect.name() {
        "pascal" => &[("//", "\n"), ("{", "}"), ("(*", "*)")],
        "algol-pt" => &[("comentário", ";"), ("comentario", ";"), ("comment", ";")],
        _ => &[("//", "\n"), ("/*", "*/")],
    };
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        let start = text.len() - rest.len();
        let length = match comments.iter().find(|(opener, _)| rest.starts_with(opener)) {
            Some((_, closer)) => rest.find(closer).map_or(rest.len(), |end| end + closer.len()),
            None => {
                let length = token_length(rest);
                tokens.push(start..start + length);
                length
            }
        };
        rest = rest[length..].trim_start();
    }
    tokens
}

fn token_length(rest: &str) -> usize {
    const COMPOUNDS: [&str; 16] = [
        "sub-rotina",
        "SUB-ROTINA",
        "-->",
        "<-",
        ":=",
        "<=",
        ">=",
        "<>",
        "==",
        "!=",
        "..",
        "++",
        "--",
        "+=",
        "-=",
        "*=",
    ];
    let is_in_word = |character: char| character.is_alphanumeric() || character == '_';
    if let Some(compound) = COMPOUNDS.iter().find(|compound| rest.starts_with(**compound)) {
        return compound.len();
    }
    match rest.chars().next().unwrap() {
        quote @ ('"' | '\'') => rest[1..].find(quote).map_or(1, |length| length + 2),
        first if is_in_word(first) => rest.find(|next| !is_in_word(next)).unwrap_or(rest.len()),
        symbol => symbol.len_utf8(),
    }
}
