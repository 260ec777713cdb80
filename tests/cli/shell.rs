//! Shell completion scripts and the man page.

use super::support::Folder;

/// The long name of every option that the help of some command shows.
fn options(folder: &Folder) -> Vec<String> {
    let overview = folder.lousa("--help").stdout;
    let entries = overview.split_once("Comandos:\n").unwrap().1.split("\n\n").next().unwrap();
    let commands = entries.lines().filter_map(|line| line.split_whitespace().next());
    let pages: String = commands.map(|name| folder.lousa(&format!("help {name}")).stdout).collect();
    let names = pages.split_whitespace().filter_map(|word| word.strip_prefix("--"));
    names.map(str::to_owned).collect()
}

#[test]
fn every_completion_script_has_every_option_and_both_names_of_a_command() {
    let folder = Folder::new();
    let options = options(&folder);
    assert!(options.iter().any(|name| name == "max-steps"));
    for shell in ["bash", "zsh", "fish", "powershell"] {
        let script = folder.lousa(&format!("completions {shell}"));
        let script = &script.exits(0).says_nothing().stdout;
        for word in options.iter().map(String::as_str).chain(["check", "verificar"]) {
            assert!(script.contains(word), "{shell} lacks {word}");
        }
    }
}

#[test]
fn zsh_completes_files_as_well_as_commands() {
    assert!(Folder::new().lousa("completions zsh").stdout.contains("{_lousa_commands; _files}"));
}

#[test]
fn the_script_for_powershell_reads_the_same_in_every_code_page() {
    assert!(Folder::new().lousa("completar PowerShell").exits(0).stdout.is_ascii());
}

#[test]
fn an_unknown_shell_is_rejected() {
    Folder::new()
        .lousa("completions cmd")
        .exits(2)
        .prints("")
        .says("bash, zsh, fish ou powershell");
}

#[cfg(target_os = "linux")]
#[test]
fn bash_completes_commands_options_and_values() {
    let script = Folder::new().lousa("completions bash").stdout;
    let offers = |line: &str| {
        let trial = r#"COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
            _lousa lousa "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[*]}""#;
        let folder = Folder::new().with("trial.bash", format!("{script}\n{trial}"));
        let mut bash = std::process::Command::new("bash");
        let output = bash.arg(folder.path("trial.bash")).args(line.split(' ')).output().unwrap();
        String::from_utf8(output.stdout).unwrap()
    };
    assert_eq!(offers("lousa veri"), "verificar\n");
    assert_eq!(offers("lousa executar --see"), "--seed\n");
    assert_eq!(offers("lousa convert p.alg --to por"), "portugol portugol-studio\n");
}

#[test]
fn the_manual_page_has_every_option_in_the_chosen_language() {
    let folder = Folder::new();
    let page = folder.lousa("manpage").exits(0).says_nothing().stdout.replace("\\-", "-");
    assert!(page.contains(".TH LOUSA 1") && page.contains(".SH SINOPSE"), "{page}");
    for option in options(&folder) {
        assert!(page.contains(&format!("--{option}")), "{option}");
    }
    assert!(folder.lousa("manual --lang en").exits(0).stdout.contains(".SH SYNOPSIS"));
}
