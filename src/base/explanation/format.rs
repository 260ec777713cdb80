//! Reads a file of `explanations/`, whose format `docs/testing.md` describes.
//!
//! `tests/explanations.rs` includes this file, so it uses nothing else of the crate.

pub struct Explanation<'a> {
    pub code: &'a str,
    pub portuguese: Prose<'a>,
    pub english: Prose<'a>,
    pub example: Vec<Part<'a>>,
}

pub struct Prose<'a> {
    pub title: &'a str,
    pub body: Vec<&'a str>,
}

/// One ingredient of the example, in both of its versions.
pub struct Part<'a> {
    pub role: Role<'a>,
    lines: Vec<Line<'a>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role<'a> {
    Program {
        dialect: &'a str,
    },
    Input,
    Options,
    File {
        name: &'a str,
    },
    /// No program can be printed, so the prose describes the case and this test produces it.
    Described {
        test: &'a str,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Version {
    Wrong,
    Mended,
}

pub struct Line<'a> {
    pub text: &'a str,
    /// `None` if both versions have it.
    pub only_in: Option<Version>,
}

impl<'a> Explanation<'a> {
    /// The error is for whoever writes the file: the tests let none reach a user.
    pub fn parse(code: &'a str, text: &'a str) -> Result<Self, String> {
        let mut sections = sections(text)?.into_iter();
        let mut prose = |language| match sections.next() {
            Some((heading, lines)) if heading == language => Prose::parse(&lines),
            _ => Err(format!("the section `{language}` is missing or out of order")),
        };
        let (portuguese, english) = (prose("pt")?, prose("en")?);
        let example = sections.map(|(heading, lines)| Part::parse(heading, &lines));
        Ok(Self { code, portuguese, english, example: example.collect::<Result<_, _>>()? })
    }
}

/// Each heading with the lines under it.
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

impl<'a> Part<'a> {
    fn parse(heading: &'a str, lines: &[&'a str]) -> Result<Self, String> {
        let role = match heading.split_once(' ') {
            Some(("program", dialect)) => Role::Program { dialect },
            Some(("file", name)) => Role::File { name },
            Some(("described", test)) => Role::Described { test },
            None if heading == "input" => Role::Input,
            None if heading == "options" => Role::Options,
            _ => return Err(format!("there is no section `{heading}`")),
        };
        let lines = lines.iter().map(|line| Line::parse(line)).collect::<Result<_, _>>()?;
        Ok(Self { role, lines })
    }

    pub fn lines(&self, version: Version) -> impl Iterator<Item = &Line<'a>> {
        self.lines.iter().filter(move |line| line.only_in.is_none_or(|only| only == version))
    }
}

impl<'a> Line<'a> {
    fn parse(line: &'a str) -> Result<Self, String> {
        let mut characters = line.chars();
        let only_in = match characters.next() {
            Some('-') => Some(Version::Wrong),
            Some('+') => Some(Version::Mended),
            Some(' ') | None => None,
            Some(_) => return Err(format!("`{line}` should start with `-`, `+` or a space")),
        };
        Ok(Self { text: characters.as_str(), only_in })
    }
}
