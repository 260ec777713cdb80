//! `lousa explain`: what a diagnostic's code means, or the list of the codes.

use anstyle::{AnsiColor, Style};
use clap::{Arg, ArgMatches};

use super::{Exit, Reporter, Subcommand, arguments};
use crate::base::diagnostics::catalog::{CodeGroup, ExplainText, Help, Placeholder, UsageError};
use crate::base::diagnostics::{Language, Wording};
use crate::base::explanation::{self, ExamplePart, ExampleRole, Explanation, Prose, Version};
use crate::dialect::Dialect;
use crate::tools::example::Example;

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
    let help = Help::ExplainDialect { names: arguments::dialect_names() };
    vec![code, arguments::dialect(language).help(help.text(language))]
}

fn execute(matches: &ArgMatches, reporter: Reporter) -> Exit {
    let Some(code) = matches.get_one::<String>("code") else {
        return reporter.deliver(&list(reporter.language));
    };
    if let Some(explanation) = explanation::of(code) {
        let dialect = arguments::chosen_dialect(matches);
        return reporter.deliver(&page(&explanation, dialect, reporter.language));
    }
    reporter.complain(&ExplainText::UnknownCode { code: code.clone() });
    if let Some(name) = similar_code(code) {
        reporter.hint(&UsageError::Similar { name: name.to_owned() });
    }
    reporter.hint(&ExplainText::SeeList);
    Exit::Usage
}

/// The diagnostic code that `written` probably means: one with the same number, as for `201` or
/// `erro[E201]`, or else the nearest in spelling.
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

fn page(
    explanation: &Explanation<'static>,
    dialect: Option<&'static Dialect>,
    language: Language,
) -> String {
    let Prose { title, body } = explanation.prose(language);
    let code = explanation.code;
    let mut text = format!("{HEADING}{code}: {title}{HEADING:#}\n\n{}\n", body.join("\n"));
    let Some(example) = Example::of(explanation, dialect) else { return text };
    for (version, heading) in [
        (Version::Wrong, ExplainText::Wrong { dialect: example.dialect.title }),
        (Version::Fixed, ExplainText::Fixed),
    ] {
        let mut lines: Vec<_> = example.lines(version).collect();
        let empty = ExplainText::EmptyFile.text(language);
        if lines.is_empty() {
            lines.push((&empty, false));
        }
        text += &listing(&heading.text(language), lines, version);
        text.extend(example.extras.iter().filter_map(|part| extra(part, version, language)));
    }
    text
}

/// Shows the input, the options or a file of an example, if this version has it.
fn extra(part: &ExamplePart<'static>, version: Version, language: Language) -> Option<String> {
    part.lines(version).next()?;
    let heading = match part.role {
        ExampleRole::Input => ExplainText::Input,
        ExampleRole::Options => ExplainText::Options,
        ExampleRole::File { name } => ExplainText::File { name },
        ExampleRole::Program { .. } | ExampleRole::Described { .. } => return None,
    };
    let empty = ExplainText::EmptyLine.text(language);
    let lines = part.lines(version).map(|line| match (line.text, part.role) {
        ("", ExampleRole::Input) => (empty.as_str(), false),
        (text, _) => (text, line.only_in.is_some()),
    });
    Some(listing(&heading.text(language), lines.collect(), version))
}

/// Shows `lines` under a heading. Only colour marks those that differ in the other version, so that
/// the text can be copied.
fn listing(heading: &str, lines: Vec<(&str, bool)>, version: Version) -> String {
    let colour = if version == Version::Wrong { AnsiColor::Red } else { AnsiColor::Green };
    let mut text = format!("\n{HEADING}{heading}{HEADING:#}\n\n");
    for (line, differs) in lines {
        let style = if differs { colour.on_default() } else { Style::new() };
        text += &match line {
            "" => "\n".to_owned(),
            _ => format!("    {style}{line}{style:#}\n"),
        };
    }
    text
}
