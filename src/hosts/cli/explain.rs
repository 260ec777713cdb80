//! `lousa explain`: what a diagnostic's code means, or the list of the codes.

use anstyle::{AnsiColor, Style};
use clap::{Arg, ArgMatches};

use super::{Exit, Reporter, Subcommand};
use crate::base::diagnostics::catalog::{CodeGroup, Explaining, Help, Placeholder, Usage};
use crate::base::diagnostics::{Language, Wording};
use crate::base::explanation::{self, Explanation, Part, Prose, Role, Version};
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
    ("W1", CodeGroup::Slips),
    ("W2", CodeGroup::Refused),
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
    reporter.complain(&Explaining::UnknownCode { code: code.clone() });
    if let Some(name) = similar_code(code) {
        reporter.hint(&Usage::Similar { name: name.to_owned() });
    }
    reporter.hint(&Explaining::SeeList);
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
    for version in [Version::Wrong, Version::Mended] {
        let parts = explanation.example.iter();
        text.extend(parts.filter_map(|part| listing(part, version, language)));
    }
    text
}

/// Shows one part of an example under its heading. Only colour marks the lines that differ, so that
/// the text can be copied.
fn listing(part: &Part<'static>, version: Version, language: Language) -> Option<String> {
    let is_empty = part.lines(version).next().is_none();
    let heading = match (part.role, version) {
        (Role::Program { dialect }, Version::Wrong) => {
            Explaining::Wrong { dialect: registry::named(dialect)?.title }
        }
        (Role::Program { .. }, Version::Mended) => Explaining::Mended,
        _ if is_empty => return None,
        (Role::Input, _) => Explaining::Input,
        (Role::Options, _) => Explaining::Options,
        (Role::File { name }, _) => Explaining::File { name },
        (Role::Described { .. }, _) => return None,
    };
    let mut text = format!("\n{HEADING}{}{HEADING:#}\n\n", heading.text(language));
    if is_empty {
        text += &format!("    {}\n", Explaining::EmptyFile.text(language));
    }
    for line in part.lines(version) {
        let style = match line.only_in {
            Some(Version::Wrong) => AnsiColor::Red.on_default(),
            Some(Version::Mended) => AnsiColor::Green.on_default(),
            None => Style::new(),
        };
        text += &match (line.text, part.role) {
            ("", Role::Input) => format!("    {}\n", Explaining::EmptyLine.text(language)),
            ("", _) => "\n".to_owned(),
            (words, _) => format!("    {style}{words}{style:#}\n"),
        };
    }
    Some(text)
}
