//! Checks what a page refers to: other pages, files, commands and options.

use std::path::Path;
use std::process::Command;

use super::folder::LOUSA;
use super::page::Page;
use super::{ROOT, TestResult};

pub fn links_lead_somewhere(page: &Page) -> TestResult {
    let is_broken = |link: &&String| {
        let (path, anchor) = link.split_once('#').unwrap_or((link, ""));
        let target = match path {
            "" => page.name.clone(),
            _ => Path::new(&page.name).with_file_name(path).to_string_lossy().into_owned(),
        };
        !Path::new(ROOT).join(&target).exists()
            || !anchor.is_empty() && !Page::read(&target).anchors.iter().any(|it| it == anchor)
    };
    none_of(page.links.iter().filter(|link| !link.contains("://")).filter(is_broken), "is broken")
}

pub fn mentioned_commands_exist(page: &Page) -> TestResult {
    let is_unknown = |mention: &&String| {
        let Some(arguments) = mention.strip_prefix("lousa ") else { return false };
        let first = arguments.split(' ').next().unwrap_or_default();
        let is_command = first.chars().all(|character| character.is_lowercase());
        let Some(help) = help(is_command.then_some(first)) else { return true };
        options(arguments).any(|option| !options(&help).any(|known| known == option))
    };
    none_of(page.mentions.iter().filter(is_unknown), "has an unknown command or option")
}

pub fn all_options_are_described() -> TestResult {
    let described = Page::read("docs/command-line.md").mentions.join(" ");
    let overview = help(None).unwrap_or_default();
    let entries = overview.lines().filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    let pages: Vec<_> = entries.filter_map(|command| help(Some(command))).collect();
    assert!(pages.len() > 1, "no command was found in the help:\n{overview}");
    let is_missing = |option: &&str| !options(&described).any(|it| it == *option);
    none_of(pages.iter().flat_map(|page| options(page)).filter(is_missing), "is not described")
}

fn help(command: Option<&str>) -> Option<String> {
    let output = Command::new(LOUSA).args(command).arg("--help").output().unwrap();
    output.status.success().then(|| String::from_utf8(output.stdout).unwrap())
}

fn options(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|it: char| it != '-' && !it.is_alphanumeric());
    words.filter(|word| word.starts_with("--") && word.len() > 2)
}

fn none_of(wrong: impl Iterator<Item = impl AsRef<str>>, fault: &str) -> TestResult {
    let complaints: Vec<_> = wrong.map(|it| format!("`{}` {fault}", it.as_ref())).collect();
    if complaints.is_empty() { Ok(()) } else { Err(complaints.join("\n").into()) }
}
