//! The blocks and brackets that are open where the parser stopped.

use std::ops::Range;

use super::{IDENTIFIER, LINE_END};
use crate::base::source::fold;
use crate::frontend::syntax::lexeme::lexemes;
use crate::frontend::syntax::log::ParsedToken;
use crate::frontend::syntax::{BlockWords, SyntaxTable};

const TAB_WIDTH: usize = 4;

#[derive(Default)]
pub struct Outline {
    /// The blocks that are still open, outermost first.
    pub open: Vec<OutlineBlock>,
    /// The blocks that were closed, in closing order.
    pub closed: Vec<ClosedBlock>,
    pub brackets: Vec<Range<usize>>,
    /// Each name that starts a line, with the kind of block that it is in.
    pub leading_names: Vec<(Range<usize>, &'static BlockWords)>,
}

#[derive(Clone)]
pub struct OutlineBlock {
    pub words: &'static BlockWords,
    pub opener: Range<usize>,
    /// The indentation of the line that opens the block, in columns.
    pub indentation: usize,
}

pub struct ClosedBlock {
    pub block: OutlineBlock,
    pub closer: Range<usize>,
    /// Whether this block's closing keyword is indented like the enclosing block of the same kind,
    /// and so probably belongs to that one.
    pub took_outer_closer: bool,
}

impl Outline {
    /// Matches up the blocks of `tokens`. They all parsed, so each closer ends the innermost block.
    pub fn new(text: &str, tokens: &[ParsedToken], table: &'static SyntaxTable) -> Self {
        let mut outline = Self::default();
        let mut indentation = 0;
        let mut previous: Option<&ParsedToken> = None;
        for token in tokens {
            let before = &text[previous.map_or(0, |last| last.range.start)..token.range.start];
            let starts_line = previous.is_none() || before.contains(LINE_END);
            if starts_line {
                indentation = width(before.rsplit(LINE_END).next().unwrap_or_default());
            }
            let innermost = outline.open.last().map(|block| block.words);
            // An `if` on the same line as an `else` continues the same block.
            let follows_divider = table.line_oriented
                && innermost.zip(previous).is_some_and(|(words, previous)| {
                    words.dividers.contains(&previous.kind.as_str())
                });
            let opened = table.blocks.iter().find(|words| words.opener == token.kind);

            match (token.kind.as_str(), innermost, opened) {
                ("(" | "[", ..) => outline.brackets.push(token.range.clone()),
                (")" | "]", ..) => drop(outline.brackets.pop()),
                (IDENTIFIER, Some(words), _) if starts_line => {
                    outline.leading_names.push((token.range.clone(), words));
                }
                (kind, Some(words), _) if words.is_closed_by(kind) => {
                    outline.close(token.range.clone(), indentation);
                }
                (_, _, Some(words)) if !follows_divider => {
                    outline.open.push(OutlineBlock {
                        words,
                        opener: token.range.clone(),
                        indentation,
                    });
                }
                _ => {}
            }
            previous = Some(token);
        }
        outline
    }

    fn close(&mut self, closer: Range<usize>, indentation: usize) {
        let Some(block) = self.open.pop() else { return };
        let took_outer_closer = indentation < block.indentation
            && (self.open.last()).is_some_and(|outer| {
                outer.words == block.words && outer.indentation == indentation
            });
        self.closed.push(ClosedBlock { block, closer, took_outer_closer });
    }
}

/// The index of the program's last closer, if an unclosed block made the parser read it as a halt
/// statement or as that block's closer. That token is where the parse really went wrong.
pub fn premature_end(
    text: &str,
    stop: usize,
    tokens: &[ParsedToken],
    table: &'static SyntaxTable,
) -> Option<usize> {
    if table.final_mark.is_some_and(|mark| text[stop..].starts_with(mark)) {
        let is_closer = table.blocks.first()?.is_closed_by(&tokens.last()?.kind);
        let is_unbalanced = !Outline::new(text, tokens, table).open.is_empty();
        return (is_closer && is_unbalanced).then(|| tokens.len() - 1);
    }
    let program = table.blocks.first().filter(|_| table.line_oriented)?;
    let index = tokens.iter().rposition(|token| token.kind == program.closer)?;
    let mut later = lexemes(text, tokens[index].range.end);
    let is_last = !later.any(|word| fold(&text[word]) == program.closer);
    is_last.then_some(index)
}

/// The indentation of `line`, in columns.
pub fn width(line: &str) -> usize {
    let blanks = line.chars().take_while(|character| character.is_whitespace());
    blanks.map(|blank| if blank == '\t' { TAB_WIDTH } else { 1 }).sum()
}
