//! Reads a file of `explanations/`, whose format `docs/testing.md` describes.
//!
//! `tests/explanations.rs` includes this file, so it must import nothing from the crate.

pub struct Explanation<'a> {
    pub code: &'a str,
    pub portuguese: Prose<'a>,
    pub english: Prose<'a>,
    parts: Vec<ExamplePart<'a>>,
}

pub struct Prose<'a> {
    pub title: &'a str,
    pub body: Vec<&'a str>,
}

/// One section of an example (program, input, options or file), in its wrong and fixed versions.
#[derive(Clone)]
pub struct ExamplePart<'a> {
    pub role: ExampleRole<'a>,
    lines: Vec<ExampleLine<'a>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ExampleRole<'a> {
    Program {
        dialect: &'a str,
    },
    Input,
    Options,
    File {
        name: &'a str,
    },
    /// The example has no printable program: the prose describes it, and `test` reproduces it.
    Described {
        test: &'a str,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Version {
    Wrong,
    Fixed,
}

#[derive(Clone)]
pub struct ExampleLine<'a> {
    pub text: &'a str,
    /// The only version of the example (wrong or fixed) that has this line; `None` if both do.
    pub only_in: Option<Version>,
}

impl<'a> Explanation<'a> {
    /// Parses an explanation file. Errors are for its author: the tests keep them from users.
    pub fn parse(code: &'a str, text: &'a str) -> Result<Self, String> {
        let mut sections = sections(text)?.into_iter();
        let mut prose = |language| match sections.next() {
            Some((heading, lines)) if heading == language => Prose::parse(&lines),
            _ => Err(format!("the section `{language}` is missing or out of order")),
        };
        let (portuguese, english) = (prose("pt")?, prose("en")?);
        let parts = sections.map(|(heading, lines)| ExamplePart::parse(heading, &lines));
        Ok(Self { code, portuguese, english, parts: parts.collect::<Result<_, _>>()? })
    }

    /// The written examples. Each is a program and the sections up to the next program.
    pub fn examples(&self) -> impl Iterator<Item = &[ExamplePart<'a>]> {
        self.parts.chunk_by(|_, next| !matches!(next.role, ExampleRole::Program { .. }))
    }
}

/// Splits `text` into sections: each `=== heading` with the lines under it.
fn sections(text: &str) -> Result<Vec<(&str, Vec<&str>)>, String> {
    let mut sections = Vec::new();
    for line in text.lines() {
        match line.strip_prefix("=== ") {
            Some(heading) => sections.push((heading, Vec::new())),
            None => sections.last_mut().ok_or("the first line should be `=== pt`")?.1.push(line),
        }
    }
    Ok(sections)
}

impl<'a> Prose<'a> {
    fn parse(lines: &[&'a str]) -> Result<Self, String> {
        match lines {
            [title, "", body @ ..] if !body.is_empty() => Ok(Self { title, body: body.to_vec() }),
            _ => Err("each language needs a title, a blank line and a text".into()),
        }
    }
}

impl<'a> ExamplePart<'a> {
    fn parse(heading: &'a str, lines: &[&'a str]) -> Result<Self, String> {
        let role = match heading.split_once(' ') {
            Some(("program", dialect)) => ExampleRole::Program { dialect },
            Some(("file", name)) => ExampleRole::File { name },
            Some(("described", test)) => ExampleRole::Described { test },
            None if heading == "input" => ExampleRole::Input,
            None if heading == "options" => ExampleRole::Options,
            _ => return Err(format!("there is no section `{heading}`")),
        };
        let lines = lines.iter().map(|line| ExampleLine::parse(line)).collect::<Result<_, _>>()?;
        Ok(Self { role, lines })
    }

    pub fn lines(&self, version: Version) -> impl Iterator<Item = &ExampleLine<'a>> {
        self.lines.iter().filter(move |line| line.only_in.is_none_or(|only| only == version))
    }

    pub fn text(&self, version: Version) -> String {
        self.lines(version).flat_map(|line| [line.text, "\n"]).collect()
    }
}

impl<'a> ExampleLine<'a> {
    fn parse(line: &'a str) -> Result<Self, String> {
        let mut characters = line.chars();
        let only_in = match characters.next() {
            Some('-') => Some(Version::Wrong),
            Some('+') => Some(Version::Fixed),
            Some(' ') | None => None,
            Some(_) => return Err(format!("`{line}` should start with `-`, `+` or a space")),
        };
        Ok(Self { text: characters.as_str(), only_in })
    }
}
