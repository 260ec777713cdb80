//! The debugger's commands: their names, and how a typed line is parsed into one.

use crate::base::diagnostics::catalog::{DebugHelp, DebugMistake};
use crate::base::diagnostics::{Language, Wording, suggest};
use crate::base::source::fold;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DebugCommand<'a> {
    /// A stepping command, such as step over, and how many times to repeat it.
    Move(Move, u64),
    Restart,
    /// Sets a breakpoint at `place`, or else at the current line.
    Break {
        place: Option<LineOrRoutine<'a>>,
        condition: Option<&'a str>,
    },
    ListBreakpoints,
    /// Deletes the breakpoint at the given location, or else all breakpoints.
    Delete(Option<LineOrRoutine<'a>>),
    Print(&'a str),
    Variables,
    Stack,
    Frame(usize),
    List(Option<LineOrRoutine<'a>>),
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
pub enum LineOrRoutine<'a> {
    Line(usize),
    /// A line of a named file, as in `pilhas.pas:12`.
    FileLine(&'a str, usize),
    Routine(&'a str),
}

pub struct CommandSpec {
    /// The debugger command's Portuguese names: the full one, the short one, then any aliases.
    portuguese: &'static [&'static str],
    english: &'static [&'static str],
    takes: DebugHelp,
    pub about: DebugHelp,
    /// Parses the text after the command's name. `None` if that is not a valid argument.
    read: fn(&str) -> Option<DebugCommand<'_>>,
}

macro_rules! commands {
    ($($about:ident $takes:ident $portuguese:tt $english:tt $read:expr;)*) => {
        pub const COMMANDS: &[CommandSpec] = &[$(CommandSpec {
            portuguese: &$portuguese,
            english: &$english,
            takes: DebugHelp::$takes,
            about: DebugHelp::$about,
            read: $read,
        }),*];
    };
}

// `p` is short for both `passo` and `print`: `p 3` steps, and `p x` prints.
commands! {
    Step Times ["passo", "p", "entrar"] ["step", "s"] |rest| repeated(Move::Step, rest);
    Next Times ["próximo", "n", "pr", "prox", "próxima"] ["next", "n"] |rest| repeated(Move::Next, rest);
    Finish Nothing ["retornar", "r", "fora"] ["finish", "f", "out"] |rest| alone(DebugCommand::Move(Move::Finish, 1), rest);
    Continue Nothing ["continuar", "c", "executar"] ["continue", "c", "run"] |rest| alone(DebugCommand::Move(Move::Continue, 1), rest);
    Back Times ["voltar", "v"] ["back", "rs"] |rest| repeated(Move::Back, rest);
    Undo Times ["desfazer", "d"] ["undo", "u"] |rest| repeated(Move::Undo, rest);
    Restart Nothing ["reiniciar", "re", "recomeçar"] ["restart", "re"] |rest| alone(DebugCommand::Restart, rest);
    Break Place ["parar", "b", "parada", "paradas", "ponto"] ["break", "b", "breakpoints"] breakpoint;
    Delete Line ["remover", "rm", "apagar"] ["delete", "rm", "clear"] |rest| place(rest).map(DebugCommand::Delete);
    Print Expression ["mostrar", "m", "ver", "imprimir"] ["print", "p"] |rest| (!rest.is_empty()).then_some(DebugCommand::Print(rest));
    Variables Nothing ["variáveis", "vs", "var"] ["variables", "vs", "vars", "locals"] |rest| alone(DebugCommand::Variables, rest);
    Stack Nothing ["pilha", "pi", "onde"] ["stack", "bt", "backtrace", "where"] |rest| alone(DebugCommand::Stack, rest);
    Frame Number ["chamada", "ch"] ["frame", "fr"] |rest| rest.trim_start_matches('#').parse().ok().map(DebugCommand::Frame);
    List Line ["listar", "l", "lista"] ["list", "l"] |rest| place(rest).map(DebugCommand::List);
    Help Nothing ["ajuda", "?", "a"] ["help", "h"] |_| Some(DebugCommand::Help);
    Quit Nothing ["sair", "q"] ["quit", "q", "exit"] |rest| alone(DebugCommand::Quit, rest);
}

const CONDITION_WORDS: [&str; 3] = ["se", "if", "quando"];

/// Parses a command from `line`, which must not be blank.
pub fn parse(line: &str, language: Language) -> Result<DebugCommand<'_>, DebugMistake> {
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
    suggest::nearest(word, COMMANDS.iter().flat_map(CommandSpec::names))
}

impl CommandSpec {
    /// The command's usage, as in `passo [N]`.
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

fn alone<'a>(command: DebugCommand<'a>, rest: &str) -> Option<DebugCommand<'a>> {
    rest.is_empty().then_some(command)
}

fn repeated(movement: Move, times: &str) -> Option<DebugCommand<'static>> {
    let times = if times.is_empty() { Some(1) } else { times.parse().ok() };
    times.filter(|&times| times > 0).map(|times| DebugCommand::Move(movement, times))
}

/// Parses an optional line number or routine name. `None` is invalid text, and `Some(None)` no
/// text.
fn place(text: &str) -> Option<Option<LineOrRoutine<'_>>> {
    let number = |text: &str| text.parse().ok().filter(|&line| line > 0);
    if let Some((file, line)) = text.rsplit_once(':') {
        return Some(Some(LineOrRoutine::FileLine(file, number(line)?)));
    }
    match text.chars().next() {
        None => Some(None),
        Some(first) if first.is_alphabetic() || first == '_' => {
            Some(Some(LineOrRoutine::Routine(text)))
        }
        Some(_) => number(text).map(|line| Some(LineOrRoutine::Line(line))),
    }
}

fn breakpoint(text: &str) -> Option<DebugCommand<'_>> {
    if text.is_empty() {
        return Some(DebugCommand::ListBreakpoints);
    }
    let (name, rest) = if condition(text).is_some() { ("", text) } else { first_word(text) };
    let condition = if rest.is_empty() { None } else { Some(condition(rest)?) };
    Some(DebugCommand::Break { place: place(name)?, condition })
}

/// The condition in `se x > 0`. `None` if `text` does not start with a word such as `se` or `if`.
fn condition(text: &str) -> Option<&str> {
    let (word, rest) = text.split_at(text.find([' ', '\t', '('])?);
    CONDITION_WORDS.contains(&fold(word).as_str()).then_some(rest.trim())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(line: &str) -> Option<DebugCommand<'_>> {
        parse(line, Language::Portuguese).ok()
    }

    #[test]
    fn case_accents_and_language_are_free() {
        for line in ["próximo 2", "PROXIMO  2", "next 2", "n 2"] {
            assert_eq!(read(line), Some(DebugCommand::Move(Move::Next, 2)));
        }
    }

    #[test]
    fn p_steps_unless_it_has_an_expression() {
        assert_eq!(read("p 3"), Some(DebugCommand::Move(Move::Step, 3)));
        assert_eq!(read("p x + 3"), Some(DebugCommand::Print("x + 3")));
    }

    #[test]
    fn a_breakpoint_has_a_place_or_a_condition_or_both() {
        let (line, condition) = (Some(LineOrRoutine::Line(4)), Some("(a > 1)"));
        assert_eq!(read("b 4"), Some(DebugCommand::Break { place: line, condition: None }));
        assert_eq!(read("b 4 se(a > 1)"), Some(DebugCommand::Break { place: line, condition }));
        assert_eq!(read("b se (a > 1)"), Some(DebugCommand::Break { place: None, condition }));
        assert_eq!([read("b 4 a > 1"), read("b 4 se"), read("b 0")], [None; 3]);
    }
}
