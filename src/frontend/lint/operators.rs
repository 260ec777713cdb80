//! Lints for an operator that is taken for arithmetic: `lado ^ 2`, and `"total: " + a + b`.

use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{OperatorMeaning, Pitfall, PitfallHint};
use crate::base::source::{Source, abridge, fold};
use crate::frontend::ast::visit::{self, Visitor};
use crate::frontend::ast::{
    Expr, ExprKind, Link, Literal, Program, Statement, StatementKind, TypeId, UnaryOperator,
};
use crate::frontend::rules::{Concept, Operator, Rules};

/// The sign of a power in mathematics, on calculators and in most dialects.
const CARET: &str = "^";

/// Words in a program's names, texts or comments that show that its author means an exclusive or.
const BIT_WORDS: [&str; 5] = ["xor", "exclusivo", "bit", "bits", "bitwise"];

/// Signs after which digits are part of a name, as in `"fotos/" + i + j` or `"m[" + i + j + "]"`.
const NAME_PUNCTUATION: [char; 4] = ['/', '\\', '_', '['];

pub fn check(program: &Program, source: &Source) -> Vec<Diagnostic> {
    let mut lint = OperatorLint {
        rules: &program.rules,
        source,
        joined_sums: Vec::new(),
        carets: Vec::new(),
        works_on_bits: false,
    };
    lint.visit_block(&program.block);
    let mut warnings = lint.joined_sums;
    if !(lint.carets.is_empty() || lint.works_on_bits || mentions_bits(source)) {
        warnings.append(&mut lint.carets);
    }
    warnings
}

struct OperatorLint<'a> {
    rules: &'a Rules,
    source: &'a Source,
    joined_sums: Vec<Diagnostic>,
    /// A warning for each `^` that may be meant as a power. Dropped if the program works on bits.
    carets: Vec<Diagnostic>,
    works_on_bits: bool,
}

impl Visitor<'_> for OperatorLint<'_> {
    fn visit_statements(&mut self, statements: &[Statement]) {
        // `a = a ^ b`, `b = a ^ b`, `a = a ^ b` swaps two integers.
        self.works_on_bits |= statements.windows(3).any(|steps| steps.iter().all(is_xor_update));
        visit::walk_statements(self, statements);
    }

    fn visit_expr(&mut self, expression: &Expr) {
        match &expression.kind {
            ExprKind::Chain { first, links } => {
                links.iter().for_each(|link| self.note_bit_operator(link));
                if self.rules.joins_anything {
                    self.joined_sums.extend(self.joined_sum(first, links));
                }
            }
            ExprKind::Update(update) => self.note_bit_operator(&update.change),
            ExprKind::Unary { operator: UnaryOperator::Complement, .. } => {
                self.works_on_bits = true;
            }
            ExprKind::Literal(Literal::Integer(_)) => {
                let is_hexadecimal = self.source.slice(expression.span).contains(['x', 'X']);
                self.works_on_bits |= is_hexadecimal;
            }
            _ => {}
        }
        visit::walk_expr(self, expression);
    }
}

impl OperatorLint<'_> {
    fn note_bit_operator(&mut self, link: &Link) {
        use Operator as O;
        match link.operator {
            O::BitAnd | O::BitOr | O::ShiftLeft | O::ShiftRight => self.works_on_bits = true,
            // Nobody raises to the first power, but `n ^ 1` flips a bit.
            O::BitXor if matches!(link.operand.kind, ExprKind::Literal(Literal::Integer(1))) => {}
            O::BitXor if self.source.slice(link.span) == CARET => {
                let problem = Pitfall::MistakenOperator { meaning: OperatorMeaning::ExclusiveOr };
                let warning = Diagnostic::new(problem, link.span);
                self.carets.push(match self.rules.spelling.usage(Concept::Power) {
                    Some(usage) => warning.with_hint(PitfallHint::UsePower { usage }),
                    None => warning,
                });
            }
            _ => {}
        }
    }

    /// Warns of `"Soma: " + a + b`, which concatenates the numbers instead of adding them.
    /// `"" + d1 + d2` and `codigo + d1 + d2` join digits on purpose.
    fn joined_sum(&self, first: &Expr, links: &[Link]) -> Option<Diagnostic> {
        let joins_number = |link: &&Link| {
            link.operator == Operator::Add
                && link.meaning.result() == TypeId::TEXT
                && matches!(link.operand.ty, TypeId::INTEGER | TypeId::REAL)
        };
        let operands = std::iter::once(first).chain(links.iter().map(|link| &link.operand));
        operands.enumerate().find_map(|(index, operand)| {
            let ExprKind::Literal(Literal::Text(caption)) = &operand.kind else { return None };
            let count = links[index..].iter().take_while(joins_number).count();
            let terms = &links[index..index + count];
            let is_caption = !caption.is_empty() && !caption.ends_with(NAME_PUNCTUATION);
            let plus = terms.get(1).filter(|_| is_caption)?;
            let sum = terms.first()?.operand.span.to(terms.last()?.operand.span);
            let problem = Pitfall::MistakenOperator { meaning: OperatorMeaning::Concatenation };
            let hint = PitfallHint::ParenthesizeSum { sum: abridge(self.source.slice(sum)) };
            Some(Diagnostic::new(problem, plus.span).with_hint(hint))
        })
    }
}

/// Whether `statement` has the form `a = a ^ b` or `a = b ^ a`, with two variables.
fn is_xor_update(statement: &Statement) -> bool {
    let StatementKind::Assign { target, value } = &statement.kind else { return false };
    let ExprKind::Chain { first, links } = &value.kind else { return false };
    let [Link { operator: Operator::BitXor, operand, .. }] = &links[..] else { return false };
    let symbols = [target, first, operand].map(|it| it.variable().and_then(|name| name.symbol));
    !symbols.contains(&None) && symbols[1..].contains(&symbols[0])
}

fn mentions_bits(source: &Source) -> bool {
    fold(source.text()).split(|it: char| !it.is_alphabetic()).any(|it| BIT_WORDS.contains(&it))
}
