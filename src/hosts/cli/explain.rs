//! `lousa explain`: what a diagnostic's code means, or the list of the codes.

use anstyle::{AnsiColor, Style};
use clap::{Arg, ArgMatches};

use super::{Exit, Reporter, Subcommand};
use crate::base::diagnostics::catalog::{CodeGroup, ExplainText, Help, Placeholder, UsageError};
use crate::base::diagnostics::{Language, Wording};
use crate::base::explanation::{self, ExamplePart, ExampleRole, Explanation, Prose, Version};
use crate::pipeline::registry;

pub const COMMAND: Subcommand = Subcommand {
    name: "explain",
    portuguese_name: "explicar",
    about: Help::Explain,
    usage: Help::ExplainUsage,
    arguments,
    execute,
};

const GROUPS: [(&str, CodeGroup); 11] = [
    ("E1", CodeGroup::Syntax),
    ("E2", CodeGroup::Names),
    ("E3", CodeGroup::Types),
    ("E4", CodeGroup::RunTime),
    ("E5", CodeGroup::Limits),
    ("E6", CodeGroup::Conversion),
    ("E7", CodeGroup::Commands),
    ("W1", CodeGroup::Lints),
    ("W2", CodeGroup::Portability),
    ("W3", CodeGroup::Different),
    ("W4", CodeGroup::Converted),
];

const HEADING: Style = Style::new().bold();

fn arguments(language: Language) -> Vec<Arg> {
    let code = Arg::new("code")
        .value_name(Placeholder::Code.text(language))
        .help(Help::ExplainCode.text(language))
        .help_heading(Help::ArgumentsHeading.text(language));
    vec![code]
}

fn execute(matches: &ArgMatches, reporter: Reporter) -> Exit {
    let Some(code) = matches.get_one::<String>("code") else {
        return reporter.deliver(&list(reporter.language));
    };
    if let Some(explanation) = explanation::of(code) {
        return reporter.deliver(&page(&explanation, reporter.language));
    }
    reporter.complain(&ExplainText::UnknownCode { code: code.clone() });
    if let Some(name) = similar_code(code) {
        reporter.hint(&UsageError::Similar { name: name.to_owned() });
    }
    reporter.hint(&ExplainText::SeeList);
    Exit::Usage
}

/// The code with the same number, as for `201` or `erro[E201]`, or else the nearest in spelling.
fn similar_code(written: &str) -> Option<&'static str> {
    let written = written.to_uppercase();
    let number = |text: &str| text.replace(|c: char| !c.is_ascii_digit(), "").parse::<u64>().ok();
    let wanted = number(&written)?;
    explanation::codes().min_by_key(|code| {
        let gap = number(code).map(|number| number.abs_diff(wanted));
        (gap != Some(0), strsim::osa_distance(&written, code), gap)
    })
}

fn list(language: Language) -> String {
    let groups = GROUPS.map(|(prefix, group)| {
        let mut text = format!("{HEADING}{}{HEADING:#}\n", group.text(language));
        let codes = explanation::codes().filter(|code| code.starts_with(prefix));
        for each in codes.filter_map(explanation::of) {
            text += &format!("  {}  {}\n", each.code, each.prose(language).title);
        }
        text
    });
    groups.join("\n")
}

fn page(explanation: &Explanation<'static>, language: Language) -> String {
    let Prose { title, body } = explanation.prose(language);
    let code = explanation.code;
    let mut text = format!("{HEADING}{code}: {title}{HEADING:#}\n\n{}\n", body.join("\n"));
    for version in [Version::Wrong, Version::Fixed] {
        let parts = explanation.example.iter();
        text.extend(parts.filter_map(|part| listing(part, version, language)));
    }
    text
}

/// Shows one part of an example under its heading. Only colour marks the lines that differ, so that
/// the text can be copied.
fn listing(part: &ExamplePart<'static>, version: Version, language: Language) -> Option<String> {
    let is_empty = part.lines(version).next().is_none();
    let heading = match (part.role, version) {
        (ExampleRole::Program { dialect }, Version::Wrong) => {
            ExplainText::Wrong { dialect: registry::named(dialect)?.title }
        }
        (ExampleRole::Program { .. }, Version::Fixed) => ExplainText::Fixed,
        _ if is_empty => return None,
        (ExampleRole::Input, _) => ExplainText::Input,
        (ExampleRole::Options, _) => ExplainText::Options,
        (ExampleRole::File { name }, _) => ExplainText::File { name },
        (ExampleRole::Described { .. }, _) => return None,
    };
    let mut text = format!("\n{HEADING}{}{HEADING:#}\n\n", heading.text(language));
    if is_empty {
        text += &format!("    {}\n", ExplainText::EmptyFile.text(language));
    }
    for line in part.lines(version) {
        let style = match line.only_in {
            Some(Version::Wrong) => AnsiColor::Red.on_default(),
            Some(Version::Fixed) => AnsiColor::Green.on_default(),
            None => Style::new(),
        };
        text += &match (line.text, part.role) {
            ("", ExampleRole::Input) => format!("    {}\n", ExplainText::EmptyLine.text(language)),
            ("", _) => "\n".to_owned(),
            (words, _) => format!("    {style}{words}{style:#}\n"),
        };
    }
    Some(text)
}
