//! Valid programs, and the ways to damage one of their tokens.

use std::fs;
use std::ops::Range;
use std::path::Path;

use fastrand::Rng;
use lousa::{Dialect, Options};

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
    &["inteiro", "integer"],
    &["real", "numerico"],
    &["caractere", "cadeia", "literal", "string"],
    &["logico", "booleano", "boolean"],
    &["vetor", "tabela", "array"],
    &["escreval", "writeln"],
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

/// The tokens that only give a program its shape.
#[rustfmt::skip]
const STRUCTURAL: &[&str] = &[
    "(", ")", "[", "]", "{", "}", ",", ";", ":", "<-", ":=", "entao", "então", "then", "faca", "fazer",
    "do", "de", "of", "ate", "até", "to", "end", "fim", "fimse", "fimpara", "fimenquanto",
];

pub fn programs(dialect: Dialect) -> Vec<ValidProgram> {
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

pub struct ValidProgram {
    pub name: String,
    pub text: String,
    tokens: Vec<Range<usize>>,
}

pub struct Damage {
    pub range: Range<usize>,
    replacement: String,
    pub description: String,
    /// The lines on which the error may be reported: the damaged token's and its block opener's.
    pub lines: Vec<usize>,
    /// Whether the text still tells what was there. A lost name, value or operator leaves no trace.
    pub leaves_a_trace: bool,
}

impl ValidProgram {
    /// A random kind of damage to a random token. `None` if that kind does not apply to the token.
    pub fn damage(&self, random: &mut Rng) -> Option<Damage> {
        let index = random.usize(..self.tokens.len());
        let range = self.tokens[index].clone();
        let written = &self.text[range.clone()];
        let replacement = match random.u8(..5) {
            0 => " ".to_owned(),
            1 => format!("{written} {written}"),
            2 => misspelt(written, random)?,
            3 => written.strip_suffix(['"', '\''])?.to_owned(),
            _ => format!(" {} ", foreign(&self.word(index), random)?),
        };
        let line = self.line(index);
        let description = format!("{}:{line}: `{written}` to `{}`", self.name, replacement.trim());
        let lines = std::iter::once(line).chain(self.opener(index).map(|it| self.line(it)));
        let leaves_a_trace = replacement != " " || STRUCTURAL.contains(&self.word(index).as_str());
        Some(Damage { range, replacement, description, lines: lines.collect(), leaves_a_trace })
    }

    /// The program's text with `damages`, which are in order.
    pub fn with(&self, damages: &[&Damage]) -> String {
        let mut text = self.text.clone();
        for damage in damages.iter().rev() {
            text.replace_range(damage.range.clone(), &damage.replacement);
        }
        text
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
