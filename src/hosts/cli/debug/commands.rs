//! The debugger's commands: their names, and reading one from a line.

use crate::base::diagnostics::catalog::{DebugHelp, DebugMistake};
use crate::base::diagnostics::{Language, Wording, suggest};
use crate::base::source::fold;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command<'a> {
    /// So many times.
    Move(Move, u64),
    Restart,
    /// With no place, at the current line.
    Break {
        place: Option<Place<'a>>,
        condition: Option<&'a str>,
    },
    ListBreakpoints,
    /// With no place, all of them.
    Delete(Option<Place<'a>>),
    Print(&'a str),
    Variables,
    Stack,
    Frame(usize),
    List(Option<Place<'a>>),
    Help,
    Quit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Step,
    Next,
    Finish,
    Continue,
    Back,
    Undo,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place<'a> {
    Line(usize),
    Routine(&'a str),
}

pub struct Entry {
    /// The full name, the short one, and any others that are understood.
    portuguese: &'static [&'static str],
    english: &'static [&'static str],
    takes: DebugHelp,
    pub about: DebugHelp,
    /// None if that is not what the command takes.
    read: fn(&str) -> Option<Command<'_>>,
}

macro_rules! commands {
    ($($about:ident $takes:ident $portuguese:tt $english:tt $read:expr;)*) => {
        pub const COMMANDS: &[Entry] = &[$(Entry {
            portuguese: &$portuguese,
            english: &$english,
            takes: DebugHelp::$takes,
            about: DebugHelp::$about,
            read: $read,
        }),*];
    };
}

// `p` is short for `passo` and for `print`, and what follows it decides.
commands! {
    Step Times ["passo", "p", "entrar"] ["step", "s"] |rest| repeated(Move::Step, rest);
    Next Times ["próximo", "n", "pr", "prox", "próxima"] ["next", "n"] |rest| repeated(Move::Next, rest);
    Finish Nothing ["retornar", "r", "fora"] ["finish", "f", "out"] |rest| alone(Command::Move(Move::Finish, 1), rest);
    Continue Nothing ["continuar", "c", "executar"] ["continue", "c", "run"] |rest| alone(Command::Move(Move::Continue, 1), rest);
    Back Times ["voltar", "v"] ["back", "rs"] |rest| repeated(Move::Back, rest);
    Undo Times ["desfazer", "d"] ["undo", "u"] |rest| repeated(Move::Undo, rest);
    Restart Nothing ["reiniciar", "re", "recomeçar"] ["restart", "re"] |rest| alone(Command::Restart, rest);
    Break Place ["parar", "b", "parada", "paradas", "ponto"] ["break", "b", "breakpoints"] breakpoint;
    Delete Line ["remover", "rm", "apagar"] ["delete", "rm", "clear"] |rest| place(rest).map(Command::Delete);
    Print Expression ["mostrar", "m", "ver", "imprimir"] ["print", "p"] |rest| (!rest.is_empty()).then_some(Command::Print(rest));
    Variables Nothing ["variáveis", "vs", "var"] ["variables", "vs", "vars", "locals"] |rest| alone(Command::Variables, rest);
    Stack Nothing ["pilha", "pi", "onde"] ["stack", "bt", "backtrace", "where"] |rest| alone(Command::Stack, rest);
    Frame Number ["chamada", "ch"] ["frame", "fr"] |rest| rest.trim_start_matches('#').parse().ok().map(Command::Frame);
    List Line ["listar", "l", "lista"] ["list", "l"] |rest| place(rest).map(Command::List);
    Help Nothing ["ajuda", "?", "a"] ["help", "h"] |_| Some(Command::Help);
    Quit Nothing ["sair", "q"] ["quit", "q", "exit"] |rest| alone(Command::Quit, rest);
}

const CONDITION_WORDS: [&str; 3] = ["se", "if", "quando"];

/// For a line that is not blank.
pub fn parse(line: &str, language: Language) -> Result<Command<'_>, DebugMistake> {
    let (word, rest) = first_word(line);
    let key = fold(word);
    let mut named = COMMANDS.iter().filter(|entry| entry.names().any(|name| fold(name) == key));
    let Some(first) = named.clone().next() else {
        return Err(DebugMistake::UnknownCommand { word: word.to_owned() });
    };
    named
        .find_map(|entry| (entry.read)(rest))
        .ok_or_else(|| DebugMistake::Form { form: first.form(language) })
}

/// The command that a misspelt `word` was meant to be.
pub fn similar(word: &str) -> Option<&'static str> {
    suggest::nearest(word, COMMANDS.iter().flat_map(Entry::names))
}

impl Entry {
    /// As in `passo [N]`.
    pub fn form(&self, language: Language) -> String {
        format!("{} {}", self.names_in(language)[0], self.takes.text(language))
            .trim_end()
            .to_owned()
    }

    pub fn short_name(&self, language: Language) -> &'static str {
        self.names_in(language)[1]
    }

    fn names_in(&self, language: Language) -> &'static [&'static str] {
        match language {
            Language::Portuguese => self.portuguese,
            Language::English => self.english,
        }
    }

    fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.portuguese.iter().chain(self.english).copied()
    }
}

fn first_word(text: &str) -> (&str, &str) {
    let (word, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
    (word, rest.trim())
}

fn alone<'a>(command: Command<'a>, rest: &str) -> Option<Command<'a>> {
    rest.is_empty().then_some(command)
}

fn repeated(movement: Move, times: &str) -> Option<Command<'static>> {
    let times = if times.is_empty() { Some(1) } else { times.parse().ok() };
    times.filter(|&times| times > 0).map(|times| Command::Move(movement, times))
}

/// The outer option is whether `text` will do, and the inner one whether it names a place.
fn place(text: &str) -> Option<Option<Place<'_>>> {
    match text.chars().next() {
        None => Some(None),
        Some(first) if first.is_alphabetic() || first == '_' => Some(Some(Place::Routine(text))),
        Some(_) => text.parse().ok().filter(|&line| line > 0).map(|line| Some(Place::Line(line))),
    }
}

fn breakpoint(text: &str) -> Option<Command<'_>> {
    if text.is_empty() {
        return Some(Command::ListBreakpoints);
    }
    let (name, rest) = if condition(text).is_some() { ("", text) } else { first_word(text) };
    let condition = if rest.is_empty() { None } else { Some(condition(rest)?) };
    Some(Command::Break { place: place(name)?, condition })
}

/// What follows the word that introduces a condition.
fn condition(text: &str) -> Option<&str> {
    let (word, rest) = text.split_at(text.find([' ', '\t', '('])?);
    CONDITION_WORDS.contains(&fold(word).as_str()).then_some(rest.trim())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(line: &str) -> Option<Command<'_>> {
        parse(line, Language::Portuguese).ok()
    }

    #[test]
    fn case_accents_and_language_are_free() {
        for line in ["próximo 2", "PROXIMO  2", "next 2", "n 2"] {
            assert_eq!(read(line), Some(Command::Move(Move::Next, 2)));
        }
    }

    #[test]
    fn p_steps_unless_it_has_an_expression() {
        assert_eq!(read("p 3"), Some(Command::Move(Move::Step, 3)));
        assert_eq!(read("p x + 3"), Some(Command::Print("x + 3")));
    }

    #[test]
    fn a_breakpoint_has_a_place_or_a_condition_or_both() {
        let (line, condition) = (Some(Place::Line(4)), Some("(a > 1)"));
        assert_eq!(read("b 4"), Some(Command::Break { place: line, condition: None }));
        assert_eq!(read("b 4 se(a > 1)"), Some(Command::Break { place: line, condition }));
        assert_eq!(read("b se (a > 1)"), Some(Command::Break { place: None, condition }));
        assert_eq!([read("b 4 a > 1"), read("b 4 se"), read("b 0")], [None; 3]);
    }
}
