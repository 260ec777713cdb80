//! Finds the first error of a text: roughly by a quick parse, then exactly by a logged one of an
//! abridged copy.

use tree_sitter::Tree;

use super::abridge::{Abridged, Cut, Survey, cut_tokens, cuts_before};
use super::log::{self, Stop};
use super::{Parser, SyntaxTable};

/// Some 8,000 lines. A longer text gets one syntax error, and past this point a plain one.
pub const MAX_STUDIED_BYTES: usize = 256 * 1024;

pub enum Verdict {
    Sound(Tree),
    Wrong(Box<Fault>),
    /// Tree-sitter would not say what it found wrong.
    Unknown,
}

pub struct Fault {
    /// Its tokens lack those in `cuts`.
    stop: Stop,
    cuts: Vec<Cut>,
    tree: Tree,
}

pub fn examine(text: &str, parser: &Parser, table: &SyntaxTable) -> Verdict {
    let Some(tree) = parser.attempt(text) else { return Verdict::Unknown };
    if !tree.root_node().has_error() {
        return Verdict::Sound(tree);
    }
    let Survey { mut cuts, end } = Survey::of(&tree, text, table, text.len());
    let mut may_cut = true;
    loop {
        let stop = abridged_stop(text, parser, &cuts, end);
        // The tree of a failed parse can mislead, so the cuts must prove to be before the error.
        let proven = cuts_before(&cuts, stop.as_ref().map_or(0, |stop| stop.offset)).len();
        if proven == cuts.len() {
            let fault = stop.map(|stop| Box::new(Fault { stop, cuts, tree }));
            return fault.map_or(Verdict::Unknown, Verdict::Wrong);
        }
        cuts.truncate(if std::mem::take(&mut may_cut) { proven } else { 0 });
    }
}

fn abridged_stop(text: &str, parser: &Parser, cuts: &[Cut], near: usize) -> Option<Stop> {
    let abridged = Abridged::new(text, cuts);
    let sound = MAX_STUDIED_BYTES..abridged.shortened(near);
    let mut stop = log::first_error(&abridged.text, parser, sound, usize::MAX)?;
    stop.offset = abridged.original(stop.offset);
    for token in stop.tokens.iter_mut().chain(&mut stop.refused) {
        let start = abridged.original(token.range.start);
        token.range = start..start + token.range.len();
    }
    Some(stop)
}

impl Fault {
    pub fn offset(&self) -> usize {
        self.stop.offset
    }

    /// What later parses of the text may leave out.
    pub fn cuts(self) -> Vec<Cut> {
        self.cuts
    }

    /// The stop with the tokens that led up to it, and what later parses of the text may leave out.
    pub fn study(self) -> (Stop, Vec<Cut>) {
        let Self { mut stop, cuts, tree } = self;
        stop.has_gap |= cuts_before(&cuts, MAX_STUDIED_BYTES).len() < cuts.len();
        stop.tokens.append(&mut cut_tokens(&tree, &cuts, MAX_STUDIED_BYTES));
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

    /// The bytes that were cut on the way to the error of `text`, which must be as a whole log has it.
    fn cut_bytes(text: &str, parser: &Parser) -> usize {
        let language = &parser.language;
        let told = |stop: &Stop| {
            // The tree does not show the grammar's hidden tokens.
            let is_shown =
                |kind: &str| kind == "identifier" || language.id_for_node_kind(kind, false) != 0;
            let tokens = stop.tokens.iter().filter(|it| is_shown(&it.kind)).chain(&stop.refused);
            let tokens: Vec<_> = tokens.map(|it| (it.kind.clone(), it.range.clone())).collect();
            (stop.offset, stop.state, tokens)
        };
        let expected = log::first_error(text, parser, 0..0, usize::MAX);
        let (stop, cuts) = match examine(text, parser, parser.grammar.table) {
            Verdict::Wrong(fault) => Some(fault.study()),
            Verdict::Sound(_) | Verdict::Unknown => None,
        }
        .unzip();
        assert_eq!(stop.as_ref().map(told), expected.as_ref().map(told), "{text}");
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
