//! The blocks and brackets that are open where the parser stopped.

use std::ops::Range;

use super::{IDENTIFIER, LINE_END};
use crate::base::source::fold;
use crate::frontend::syntax::lexeme::lexemes;
use crate::frontend::syntax::log::Token;
use crate::frontend::syntax::{BlockWords, SyntaxTable};

const TAB_WIDTH: usize = 4;

#[derive(Default)]
pub struct Outline {
    /// From the outermost in.
    pub open: Vec<Block>,
    /// In the order in which they were closed.
    pub closed: Vec<ClosedBlock>,
    pub brackets: Vec<Range<usize>>,
    /// Each name that starts a line, with the kind of block that it is in.
    pub leading_names: Vec<(Range<usize>, &'static BlockWords)>,
}

#[derive(Clone)]
pub struct Block {
    pub words: &'static BlockWords,
    pub opener: Range<usize>,
    /// Of the line that opens it.
    pub indentation: usize,
}

pub struct ClosedBlock {
    pub block: Block,
    pub closer: Range<usize>,
    /// Whether the closer is lined up with the enclosing block, of the same kind, and not its own.
    pub took_outer_closer: bool,
}

impl Outline {
    /// The parser took `tokens`, so each closer among them belongs to the innermost open block.
    pub fn new(text: &str, tokens: &[Token], table: &'static SyntaxTable) -> Self {
        let mut outline = Self::default();
        let mut indentation = 0;
        let mut previous: Option<&Token> = None;
        for token in tokens {
            let before = &text[previous.map_or(0, |last| last.range.start)..token.range.start];
            let starts_line = previous.is_none() || before.contains(LINE_END);
            if starts_line {
                indentation = width(before.rsplit(LINE_END).next().unwrap_or_default());
            }
            let innermost = outline.open.last().map(|block| block.words);
            // An `if` on the line of an `else` goes on with the same block.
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
                    outline.open.push(Block { words, opener: token.range.clone(), indentation });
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

/// The index of the program's last closer, if the parser took it for a statement that halts or for
/// another block's, because that block was still open. That is where the parse really went wrong.
pub fn premature_end(
    text: &str,
    stop: usize,
    tokens: &[Token],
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

/// The columns that the blanks at the start of `line` take.
pub fn width(line: &str) -> usize {
    let blanks = line.chars().take_while(|character| character.is_whitespace());
    blanks.map(|blank| if blank == '\t' { TAB_WIDTH } else { 1 }).sum()
}
