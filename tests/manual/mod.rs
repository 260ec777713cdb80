//! Tests the README and the manual against the product: runs their programs and commands, and
//! follows their links. `docs/testing.md` says how a page marks what is to be run.

mod blocks;
mod folder;
mod page;
mod references;

use std::path::Path;
use std::sync::Arc;

use libtest_mimic::{Failed, Trial};
use walkdir::WalkDir;

use page::Page;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

type TestResult = Result<(), Failed>;

pub fn trials() -> Vec<Trial> {
    let pages: Vec<Arc<Page>> = page_names().map(|name| Page::read(&name).into()).collect();
    let mut trials: Vec<Trial> = pages.iter().flat_map(trials_of).collect();
    trials.push(Trial::test(
        "manual/every option is described",
        references::all_options_are_described,
    ));
    trials
}

fn page_names() -> impl Iterator<Item = String> {
    let files = WalkDir::new(Path::new(ROOT).join("docs")).sort_by_file_name().into_iter();
    let names = files.map(|file| {
        file.unwrap().path().strip_prefix(ROOT).unwrap().to_string_lossy().into_owned()
    });
    ["README.md".to_owned()].into_iter().chain(names.filter(|name| name.ends_with(".md")))
}

fn trials_of(page: &Arc<Page>) -> Vec<Trial> {
    let trial = |what: String, check: Box<dyn FnOnce(&Page) -> TestResult + Send>| {
        let page = Arc::clone(page);
        Trial::test(format!("manual/{}:{what}", page.name), move || check(&page))
    };
    let blocks = page.blocks.iter().enumerate().filter_map(|(index, block)| {
        let check = blocks::check_of(block)?;
        Some(trial(block.line.to_string(), Box::new(move |page| check(page, index))))
    });
    let mut trials: Vec<_> = blocks.collect();
    trials.push(trial("links".to_owned(), Box::new(references::links_lead_somewhere)));
    trials.push(trial("mentions".to_owned(), Box::new(references::mentioned_commands_exist)));
    trials
}
