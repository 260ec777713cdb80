//! Finds the first error of a text: roughly by a quick parse, then exactly by a logged one of an
//! abridged copy.

use tree_sitter::Tree;

use super::abridge::{Abridged, Cut, FoundCuts, cut_tokens, cuts_before};
use super::log::{self, ParserStop};
use super::{Parser, SyntaxTable};

/// The longest text whose syntax errors are fully diagnosed: about 8,000 lines. A longer text gets
/// only its first one, and an error past this offset gets only a generic message.
pub const MAX_DIAGNOSED_BYTES: usize = 256 * 1024;

pub enum ParseOutcome {
    ErrorFree(Tree),
    Failed(Box<FirstError>),
    /// The parse failed or timed out without revealing where the error is.
    Unknown,
}

/// The first syntax error of a text, with the failed parse that found it.
pub struct FirstError {
    /// Where the parser stopped. Its token list lacks the tokens inside `cuts`.
    stop: ParserStop,
    cuts: Vec<Cut>,
    tree: Tree,
}

/// Parses `text`, and gives its tree or the exact place of its first syntax error.
pub fn locate_error(text: &str, parser: &Parser, table: &SyntaxTable) -> ParseOutcome {
    let Some(tree) = parser.attempt(text) else { return ParseOutcome::Unknown };
    if !tree.root_node().has_error() {
        return ParseOutcome::ErrorFree(tree);
    }
    let FoundCuts { mut cuts, end } = FoundCuts::of(&tree, text, table, text.len());
    let mut may_cut = true;
    loop {
        let stop = abridged_stop(text, parser, &cuts, end);
        // The tree of a failed parse can mislead, so check that every cut is before the error.
        let proven = cuts_before(&cuts, stop.as_ref().map_or(0, |stop| stop.offset)).len();
        if proven == cuts.len() {
            let error = stop.map(|stop| Box::new(FirstError { stop, cuts, tree }));
            return error.map_or(ParseOutcome::Unknown, ParseOutcome::Failed);
        }
        cuts.truncate(if std::mem::take(&mut may_cut) { proven } else { 0 });
    }
}

fn abridged_stop(text: &str, parser: &Parser, cuts: &[Cut], near: usize) -> Option<ParserStop> {
    let abridged = Abridged::new(text, cuts);
    let error_free = MAX_DIAGNOSED_BYTES..abridged.shortened(near);
    let mut stop = log::first_error(&abridged.text, parser, error_free, usize::MAX)?;
    stop.offset = abridged.original(stop.offset);
    for token in stop.tokens.iter_mut().chain(&mut stop.rejected) {
        let start = abridged.original(token.range.start);
        token.range = start..start + token.range.len();
    }
    Some(stop)
}

impl FirstError {
    pub fn offset(&self) -> usize {
        self.stop.offset
    }

    /// The ranges that later parses of the text may skip.
    pub fn cuts(self) -> Vec<Cut> {
        self.cuts
    }

    /// Where the parser stopped, with the tokens before it, and the ranges that later parses of the
    /// text may skip.
    pub fn into_stop_and_cuts(self) -> (ParserStop, Vec<Cut>) {
        let Self { mut stop, cuts, tree } = self;
        stop.has_gap |= cuts_before(&cuts, MAX_DIAGNOSED_BYTES).len() < cuts.len();
        stop.tokens.append(&mut cut_tokens(&tree, &cuts, MAX_DIAGNOSED_BYTES));
        stop.tokens.sort_by_key(|token| token.range.start);
        (stop, cuts)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::source::Source;
    use crate::frontend::syntax::lexemes;
    use crate::pipeline::detect;

    /// Asserts that abridging `text` does not change its first error. Gives how many bytes were
    /// cut.
    fn cut_bytes(text: &str, parser: &Parser) -> usize {
        let language = &parser.language;
        let summary = |stop: &ParserStop| {
            // The tree does not show the grammar's hidden tokens.
            let is_shown =
                |kind: &str| kind == "identifier" || language.id_for_node_kind(kind, false) != 0;
            let tokens = stop.tokens.iter().filter(|it| is_shown(&it.kind)).chain(&stop.rejected);
            let tokens: Vec<_> = tokens.map(|it| (it.kind.clone(), it.range.clone())).collect();
            (stop.offset, stop.state, tokens)
        };
        let expected = log::first_error(text, parser, 0..0, usize::MAX);
        let (stop, cuts) = match locate_error(text, parser, parser.grammar.table) {
            ParseOutcome::Failed(error) => Some(error.into_stop_and_cuts()),
            ParseOutcome::ErrorFree(_) | ParseOutcome::Unknown => None,
        }
        .unzip();
        assert_eq!(stop.as_ref().map(summary), expected.as_ref().map(summary), "{text}");
        text.len() - Abridged::new(text, &cuts.unwrap_or_default()).text.len()
    }

    #[test]
    fn an_abridged_text_fails_as_the_whole_one_does() {
        let examples = walkdir::WalkDir::new("dialects").sort_by_file_name().into_iter().flatten();
        let mut random = fastrand::Rng::with_seed(1);
        let mut cut_in = std::collections::HashSet::new();
        for example in examples.filter(|it| it.path().parent().unwrap().ends_with("examples")) {
            let source = Source::from_bytes("", &std::fs::read(example.path()).unwrap()).unwrap();
            let Ok(dialect) = detect(&source) else { continue };
            let pieces: Vec<_> = lexemes(source.text(), 0).collect();
            for _ in 0..8 {
                let mut text = source.text().to_owned();
                text.replace_range(random.choice(&pieces).unwrap().clone(), "");
                if cut_bytes(&text, &Parser::new(&dialect.grammar)) > 0 {
                    cut_in.insert(dialect.name);
                }
            }
        }
        assert_eq!(cut_in.len(), crate::pipeline::registry::all().len());
    }
}
