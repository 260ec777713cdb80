//! Command names, help, the choice of language, and invalid command lines.

use super::support::{Folder, Outcome};

#[test]
fn a_file_is_run_with_either_name_of_the_command_or_with_none() {
    let folder = Folder::with_program("escreva(1)");
    for arguments in ["run p.alg", "executar p.alg", "p.alg", "--echo p.alg", "--lang en p.alg"] {
        folder.lousa(arguments).exits(0).prints(" 1").says_nothing();
    }
}

#[test]
fn help_goes_to_standard_output_in_portuguese() {
    for arguments in ["--help", "-h", "--ajuda", "help", "ajuda"] {
        let help = Folder::new().lousa(arguments);
        assert!(help.exits(0).says_nothing().stdout.contains("Uso: lousa ARQUIVO"), "{help:?}");
    }
}

#[test]
fn each_command_has_its_own_help() {
    let folder = Folder::new();
    assert!(folder.lousa("ajuda executar").exits(0).stdout.contains("--max-steps"));
    assert!(folder.lousa("check --help --lang en").exits(0).stdout.contains("Usage: lousa check"));
}

#[test]
fn no_arguments_give_the_help_as_an_error() {
    Folder::new().lousa("").exits(2).prints("").says("Uso: lousa");
}

#[test]
fn the_version_matches_the_package() {
    let version = format!("lousa {}\n", env!("CARGO_PKG_VERSION"));
    Folder::new().lousa("--version").exits(0).prints(&version);
}

#[test]
fn a_wrong_command_line_is_explained_in_portuguese() {
    let folder = Folder::with_program("");
    for (arguments, words) in [
        ("rnu p.alg", "você quis dizer `run`?"),
        ("run", "falta informar <ARQUIVO>"),
        ("run p.alg --sed 1", "você quis dizer `--seed`?"),
        ("run p.alg --seed", "falta o valor de `--seed`"),
        ("run p.alg --seed -1", "`-1` não serve para `--seed`"),
        ("run p.alg --timeout 0", "maior que zero"),
        ("run p.alg --echo=sim", "`--echo` não leva valor"),
        ("run meu programa.alg", "entre aspas"),
        ("run p.alg --dialect cobol", "visualg"),
        ("check p.alg --format xml", "use text ou json"),
        ("check p.alg --lang fr", "use pt ou en"),
    ] {
        folder.lousa(arguments).exits(2).prints("").says(words);
    }
}

#[test]
fn english_is_chosen_by_the_option_and_then_by_the_environment() {
    let folder = Folder::with_program("n = 1");
    let with_variable = |arguments, name, value| {
        Outcome::from(folder.command(arguments).env(name, value).output().unwrap())
    };
    folder.lousa("check p.alg --lang en").says("error[E109]: to store");
    folder.lousa("--lang=en rnu").says("did you mean");
    with_variable("p.alg", "LOUSA_LANG", "en_US.UTF-8").says("error[E109]");
    with_variable("p.alg --lang pt", "LOUSA_LANG", "en").says("erro[E109]");
    with_variable("p.alg", "LC_ALL", "en_US.UTF-8").says("erro[E109]");
}

#[test]
fn a_missing_file_is_status_2_and_a_similar_name_is_suggested() {
    let folder = Folder::new().with("media.alg", "");
    for arguments in ["run media", "media", "check meida.alg"] {
        folder.lousa(arguments).exits(2).says("erro[E191]").says("`media.alg`?");
    }
}

#[test]
fn a_folder_cannot_be_run() {
    Folder::new().with("aula/p.alg", "").lousa("run aula").exits(2).says("uma pasta");
}

#[test]
fn every_page_of_help_is_wholly_in_the_chosen_language() {
    let folder = Folder::new();
    let overview = folder.lousa("--help").stdout;
    let entries = overview.split_once("Comandos:\n").unwrap().1.split("\n\n").next().unwrap();
    let commands = entries.lines().filter_map(|line| line.split_whitespace().next());
    for command in commands.filter(|name| *name != "help").chain([""]) {
        for (language, heading, foreign) in [
            ("pt", "Uso: ", &["Usage", "Options", "Arguments", "Print ", "default", " the "][..]),
            ("en", "Usage: ", &["Uso", "ç", "ã", "Mostra", " de "][..]),
        ] {
            let page = folder.lousa(&format!("--lang {language} {command} --help")).stdout;
            assert!(page.contains(heading), "{page}");
            assert!(!foreign.iter().any(|word| page.contains(word)), "{page}");
        }
    }
}

#[test]
fn a_wrong_command_line_is_explained_in_english_on_request() {
    for (arguments, words) in [
        ("rnu", "is neither a command nor a file"),
        ("run", "<FILE> is missing"),
        ("run p.alg --sed 1", "has no option `--sed`"),
        ("run p.alg --seed", "`--seed` needs a value"),
        ("run p.alg --seed -1", "use a whole number"),
        ("run p.alg --echo=yes", "takes no value"),
        ("explain E101 E102", "`E102` is one too many"),
    ] {
        Folder::new().lousa(&format!("--lang en {arguments}")).exits(2).says("error: ").says(words);
    }
}
