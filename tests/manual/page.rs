//! The parts of a Markdown page that can be checked.

use std::fs;
use std::path::Path;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd, TextMergeWithOffset};

use super::ROOT;

#[derive(Default)]
pub struct Page {
    /// The page's path from the project's root.
    pub name: String,
    pub blocks: Vec<Block>,
    /// The inline code spans in the page's prose and tables.
    pub mentions: Vec<String>,
    pub links: Vec<String>,
    pub anchors: Vec<String>,
}

/// A fenced code block. Its opening line has the language and then any settings, such as
/// `file=a.alg`.
pub struct Block {
    pub line: usize,
    pub language: String,
    settings: Vec<String>,
    pub text: String,
}

impl Block {
    pub fn setting(&self, name: &str) -> Option<&str> {
        self.settings.iter().find_map(|setting| setting.strip_prefix(name)?.strip_prefix('='))
    }
}

impl Page {
    pub fn read(name: &str) -> Self {
        let markdown = fs::read_to_string(Path::new(ROOT).join(name)).unwrap();
        let mut page = Self { name: name.to_owned(), ..Self::default() };
        let mut text = String::new();
        let events = Parser::new_ext(&markdown, Options::ENABLE_TABLES).into_offset_iter();
        for (event, range) in TextMergeWithOffset::new(events) {
            match event {
                Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(opening))) => {
                    let mut words = shlex::split(&opening).unwrap().into_iter();
                    page.blocks.push(Block {
                        line: markdown[..range.start].matches('\n').count() + 1,
                        language: words.next().unwrap_or_default(),
                        settings: words.collect(),
                        text: String::new(),
                    });
                    text.clear();
                }
                Event::End(TagEnd::CodeBlock) => {
                    page.blocks.last_mut().unwrap().text = std::mem::take(&mut text);
                }
                Event::Start(Tag::Heading { .. }) => text.clear(),
                Event::End(TagEnd::Heading(_)) => page.anchors.push(anchor(&text)),
                Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                    page.links.push(dest_url.into_string());
                }
                Event::Code(code) => {
                    text += &code;
                    page.mentions.push(code.into_string());
                }
                Event::Text(words) => text += &words,
                _ => {}
            }
        }
        page
    }
}

/// The link anchor for a Markdown heading, as GitHub and similar hosts generate it.
fn anchor(heading: &str) -> String {
    let is_kept = |&it: &char| it.is_alphanumeric() || matches!(it, ' ' | '-' | '_');
    heading.to_lowercase().chars().filter(is_kept).collect::<String>().replace(' ', "-")
}
