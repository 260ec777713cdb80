//! Finds every mistake of a program in one run.
//!
//! The parser stops at the first syntax error, and [`syntax`] proposes repairs for it. The search
//! applies the likeliest, parses on, and checks the text once it parses. It then tries each rival
//! repair in turn, and keeps the [`Explanation`] that needs the fewest mistakes.

mod explanation;

use self::explanation::{Explanation, Step};
use super::{Linker, check_parsed};
use crate::base::diagnostics::Diagnostic;
use crate::base::source::{Source, Span};
use crate::frontend::syntax::{self, Examination, Examiner, LoweringOptions, Parser, Patched};
use crate::frontend::syntax::{MAX_DIAGNOSED_BYTES, SyntaxError, Tree};

/// The most syntax errors that recovery repairs. A text with more is hardly a program.
const MAX_STEPS: usize = 25;

/// The bytes that error recovery may parse and check to try alternative repairs and find hidden
/// typos: some eighty tries for 200 lines. Once they are spent, a fix whose alternatives went
/// untried is not offered.
const BUDGET: usize = 512 * 1024;

/// How many of the checker's errors are suspected of hiding a typo.
const MAX_SUSPECTED_ERRORS: usize = 6;

pub struct Recovery<'a> {
    source: &'a Source,
    parser: &'a Parser,
    options: &'a LoweringOptions,
    linker: &'a Linker<'a>,
    examiner: Examiner<'a>,
    budget: usize,
}

impl<'a> Recovery<'a> {
    pub fn new(
        source: &'a Source,
        parser: &'a Parser,
        options: &'a LoweringOptions,
        linker: &'a Linker,
    ) -> Self {
        Self { source, parser, options, linker, examiner: Examiner::new(parser), budget: BUDGET }
    }

    pub fn examine(&mut self) -> Examination {
        self.examiner.examine(self.source.text())
    }

    /// The diagnostics of a text whose first syntax error is `error`.
    pub fn after_syntax_error(mut self, error: SyntaxError) -> Vec<Diagnostic> {
        let first = Step::new(error, &self.patched(&[]));
        let mut best = self.complete(vec![first]);
        let mut at = 0;
        while at < best.steps.len() {
            best = self.try_rivals(best, at);
            at += 1;
        }
        best = self.drop_needless_steps(best);
        self.find_hidden_typos(best).into_diagnostics(self.source)
    }

    /// The diagnostics of a text that parsed as `tree`, for which the checker gave `diagnostics`.
    pub fn after_checker_errors(
        mut self,
        tree: Tree,
        diagnostics: Vec<Diagnostic>,
    ) -> Vec<Diagnostic> {
        let as_written = Explanation::new(self.source, Vec::new(), Some(tree), diagnostics, true);
        self.find_hidden_typos(as_written).into_diagnostics(self.source)
    }

    /// Extends `steps` with the likeliest repair of each further syntax error.
    fn complete(&mut self, mut steps: Vec<Step>) -> Explanation {
        let is_long = self.source.text().len() > MAX_DIAGNOSED_BYTES;
        while steps.last().is_some_and(Step::gets_past) && steps.len() < MAX_STEPS && !is_long {
            let patched = self.patched(&steps);
            let step = match self.examiner.examine(&patched.text) {
                Examination::Parsed(tree) => return self.check(steps, &patched, tree),
                Examination::Failed(error) => Step::new(error, &patched),
                Examination::Unknown => break,
            };
            if steps.iter().any(|earlier| step.repeats(earlier)) {
                break;
            }
            steps.push(step);
        }
        Explanation::new(self.source, steps, None, Vec::new(), false)
    }

    /// Tries each rival of the repair in step `at`.
    fn try_rivals(&mut self, mut best: Explanation, at: usize) -> Explanation {
        let mut costs = vec![Some(best.cost)];
        for rival in 1..best.steps[at].repairs.len() {
            if best.is_beyond_rival(at, rival, self.source) {
                costs.push(Some(usize::MAX));
                continue;
            }
            let tried = self.with_rival(&best, at, rival);
            costs.push(tried.as_ref().map(|tried| tried.cost));
            if let Some(tried) = tried.filter(|tried| tried.cost < best.cost) {
                best = tried;
            }
        }
        best.steps[at].note_ties(&costs);
        best
    }

    /// The explanation with another repair in step `at`; `None` once the budget is spent.
    fn with_rival(&mut self, best: &Explanation, at: usize, rival: usize) -> Option<Explanation> {
        self.spend()?;
        let mut steps = best.steps.clone();
        let reaches_further = steps[at].repairs[rival].reach > steps[at].chosen().reach;
        steps[at].choice = rival;
        // A later error may only follow from the repair that is being replaced, if either of the
        // two can open or close a block.
        let text = self.source.text();
        let moves_blocks = best.steps[at].changes_words(text) || steps[at].changes_words(text);
        let later_may_follow = moves_blocks && steps[at + 1..].iter().any(Step::may_follow);
        if !reaches_further
            && !later_may_follow
            && let Some(swapped) = self.check_if_parsed(steps.clone())
        {
            return Some(swapped);
        }
        steps.truncate(at + 1);
        Some(self.complete(steps))
    }

    /// Drops each step whose error went away when a later one repaired the text above it.
    fn drop_needless_steps(&mut self, mut best: Explanation) -> Explanation {
        for at in (0..best.steps.len()).rev() {
            let (step, later) = (&best.steps[at], &best.steps[at + 1..]);
            if later.iter().any(|later| later.edits_before(step)) && self.spend().is_some() {
                let steps = [&best.steps[..at], later].concat();
                best = self.check_if_parsed(steps).filter(|it| it.cost < best.cost).unwrap_or(best);
            }
        }
        best
    }

    /// Replaces errors of the checker with the typos that cause them, as long as that adds no error.
    fn find_hidden_typos(&mut self, mut best: Explanation) -> Explanation {
        let mut cleared = 0;
        for _ in 0..MAX_SUSPECTED_ERRORS {
            let blamed = best.checker_errors().nth(cleared).map(|error| error.span);
            let Some(blamed) = blamed.filter(|span| span.is_in_main_file()) else {
                break;
            };
            match self.with_hidden_typo(&best, blamed) {
                Some(better) => best = better,
                None => cleared += 1,
            }
        }
        best
    }

    fn with_hidden_typo(&mut self, best: &Explanation, blamed: Span) -> Option<Explanation> {
        self.spend()?;
        let (patched, several) = (self.patched(&best.steps), best.checker_errors().count() > 1);
        let tree = best.tree.as_ref()?;
        for repair in
            syntax::hidden_typos(&patched.text, tree, self.parser, patched.moved(blamed), several)
        {
            self.spend()?;
            let mut steps = best.steps.clone();
            steps.push(Step::of_hidden_typo(repair, &patched));
            let tried = self.check_if_parsed(steps);
            if let Some(tried) = tried.filter(|tried| tried.only_removes_errors(best, blamed)) {
                return Some(tried);
            }
        }
        None
    }

    fn check_if_parsed(&self, steps: Vec<Step>) -> Option<Explanation> {
        let patched = self.patched(&steps);
        let tree = self.examiner.tree(&patched.text)?;
        Some(self.check(steps, &patched, tree))
    }

    fn check(&self, steps: Vec<Step>, patched: &Patched, tree: Tree) -> Explanation {
        let source = self.source.with_text(patched.text.clone());
        let parsed = syntax::lower(&source, &tree, self.parser, self.options);
        let (program, diagnostics) =
            check_parsed(&source, parsed, self.linker, &self.parser.deadline);
        let diagnostics = diagnostics.into_iter().map(|it| patched.original_diagnostic(it));
        Explanation::new(self.source, steps, Some(tree), diagnostics.collect(), program.is_some())
    }

    fn patched(&self, steps: &[Step]) -> Patched {
        Patched::new(self.source.text(), steps.iter().flat_map(|step| &step.chosen().edits))
    }

    /// Pays for one more pass over the program; `None` if the budget or the time is out.
    fn spend(&mut self) -> Option<()> {
        self.budget = self.budget.checked_sub(self.source.text().len())?;
        (!self.parser.deadline.has_expired()).then_some(())
    }
}
