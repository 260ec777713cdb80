//! Runs the programs, commands and transcripts that a page shows.

use lousa::{Dialect, Options};

use super::TestResult;
use super::folder::Folder;
use super::page::{Block, Page};

/// In a transcript, a line with just this mark matches any number of output lines.
const OMISSION: &str = "…";

pub fn check_of(block: &Block) -> Option<fn(&Page, usize) -> TestResult> {
    match block.language.as_str() {
        name if Dialect::named(name).is_some() => Some(program_is_right),
        _ if !cfg!(unix) => None,
        "console" => Some(transcript_is_true),
        "sh" if commands(block).next().is_some() => Some(commands_work),
        _ => None,
    }
}

fn program_is_right(page: &Page, index: usize) -> TestResult {
    let block = &page.blocks[index];
    let report = lousa::check(&block.text, &Options::new());
    let codes: Vec<_> = report.diagnostics().iter().map(|it| it.code().to_string()).collect();
    if report.dialect() != Dialect::named(&block.language) {
        return Err(format!("it is taken for {:?}", report.dialect()).into());
    }
    match codes.is_empty() {
        true => Ok(()),
        false => Err(format!("`check` gives {codes:?}").into()),
    }
}

/// The lines of a `sh` block to run: calls to Lousa, including through `cargo run`, and `mkdir`.
fn commands(block: &Block) -> impl Iterator<Item = String> {
    let lines = block.text.lines().map(|line| line.replace("cargo run -- ", "lousa "));
    lines.filter(|line| {
        ["lousa ", "mkdir "].iter().any(|it| line.starts_with(it)) || line.contains("| lousa ")
    })
}

fn commands_work(page: &Page, index: usize) -> TestResult {
    let (block, folder) = (&page.blocks[index], Folder::before(page, index));
    for command in commands(block) {
        let (status, output) = folder.run(&command, &typed(block));
        // The manual's sample class, `turma`, has wrong programs on purpose, so status 1 is fine.
        let may_fail = command.contains("turma");
        if !(status == Some(0) || status == Some(1) && may_fail) {
            return Err(format!("`{command}` ends with {status:?}:\n{output}").into());
        }
    }
    Ok(())
}

fn transcript_is_true(page: &Page, index: usize) -> TestResult {
    let (block, folder) = (&page.blocks[index], Folder::before(page, index));
    let mut transcript = String::new();
    for command in block.text.lines().filter_map(|line| line.strip_prefix("$ ")) {
        // Without a terminal nothing echoes the input, so Lousa must.
        let echo = if block.setting("typed").is_some() { " --echo" } else { "" };
        let (_, output) = folder.run(&format!("{command}{echo}"), &typed(block));
        transcript += &format!("$ {command}\n{output}");
    }
    let [shown, real] = [&block.text, &transcript]
        .map(|text| text.trim_end().lines().map(str::trim_end).collect::<Vec<_>>());
    match matches_with_omissions(&shown, &real) {
        true => Ok(()),
        false => Err(format!("what really happens is:\n{transcript}").into()),
    }
}

fn typed(block: &Block) -> String {
    block.setting("typed").map(|lines| lines.replace(';', "\n") + "\n").unwrap_or_default()
}

fn matches_with_omissions(shown: &[&str], real: &[&str]) -> bool {
    match shown {
        [] => real.is_empty(),
        [OMISSION, rest @ ..] => {
            (0..=real.len()).any(|skipped| matches_with_omissions(rest, &real[skipped..]))
        }
        [line, rest @ ..] => real.first() == Some(line) && matches_with_omissions(rest, &real[1..]),
    }
}
