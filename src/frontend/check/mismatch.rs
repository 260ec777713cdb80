//! Errors for values of the wrong type, and the likeliest fix for each.

use super::{Checker, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Form, TypeHint, Typing, ValueRole};
use crate::base::source::{Span, fold};
use crate::frontend::ast::{Expr, ExprKind, Literal};
use crate::frontend::rules::Operator;
use crate::runtime::library::number;

impl Checker<'_> {
    /// Checks `value`, and tells whether it is known to fit `wanted`.
    pub(super) fn expect(&mut self, value: &mut Expr, wanted: TypeId, role: ValueRole) -> bool {
        self.expression_for(value, wanted);
        self.require(value, wanted, role)
    }

    /// Like [`Self::expect`], for a value that is already checked.
    pub(super) fn require(&mut self, value: &Expr, wanted: TypeId, role: ValueRole) -> bool {
        let fits = self.model.accepts(wanted, value.ty);
        if !fits {
            self.report(self.role_mismatch(value, wanted, role));
        } else if matches!(role, ValueRole::Index | ValueRole::Length)
            && (wanted, value.ty) == (TypeId::INTEGER, TypeId::REAL)
        {
            self.warn_if_unportable(Form::RealForInteger, value.span);
        }
        fits && value.ty != TypeId::UNKNOWN
    }

    pub(super) fn role_mismatch(
        &self,
        value: &Expr,
        wanted: TypeId,
        role: ValueRole,
    ) -> Diagnostic {
        let is_counter = matches!(role, ValueRole::Counter);
        let problem =
            Typing::Role { role, wanted: self.describe(wanted), found: self.describe(value.ty) };
        if is_counter {
            // The fix is in the counter's declaration, not in a conversion.
            return self.with_declaration_of(Diagnostic::new(problem, value.span), value);
        }
        self.mismatch(problem, value, wanted)
    }

    /// The error for `value` used where the type `wanted` is needed: `problem` with a hint, or a
    /// missing index if `value` is a whole array.
    pub(super) fn mismatch(&self, problem: Typing, value: &Expr, wanted: TypeId) -> Diagnostic {
        if self.model.types.rank(value.ty) > 0
            && self.model.types.rank(wanted) == 0
            && self.model.types.text_array_length(value.ty).is_none()
        {
            return self.whole_array(value);
        }
        let error = Diagnostic::new(problem, value.span);
        match self.fix_hint(value, wanted) {
            Some(hint) => self.add_hint(error, hint, value),
            None => error,
        }
    }

    /// Warns of `form`, a text used as a character or the reverse. If `value` is a literal, the fix
    /// gives it the quotes of the type `wanted`.
    pub(super) fn warn_of_quotes(&mut self, form: Form, value: &Expr, wanted: TypeId) {
        let Some(warning) = self.unportable(form, value.span) else { return };
        self.report(match self.fix_hint(value, wanted) {
            Some(hint) => self.add_hint(warning, hint, value),
            None => warning,
        });
    }

    /// Adds a hint about `value` to `error`, with a fix if only the value's quotes have to change.
    pub(super) fn add_hint(&self, error: Diagnostic, hint: TypeHint, value: &Expr) -> Diagnostic {
        let span = value.without_parentheses().span;
        let written = self.source.slice(span);
        let inside = written.strip_prefix(['"', '\'']).and_then(|it| it.strip_suffix(['"', '\'']));
        let requoted =
            inside.filter(|it| !it.contains(['"', '\''])).and_then(|inside| match hint {
                TypeHint::Unquote if !inside.contains(',') => Some(inside.trim().to_owned()),
                TypeHint::QuotedVariable { .. } => Some(inside.trim().to_owned()),
                TypeHint::SingleQuotes => Some(format!("'{inside}'")),
                TypeHint::DoubleQuotes => Some(format!("\"{inside}\"")),
                _ => None,
            });
        requoted.into_iter().fold(error.with_hint(hint), |error, text| error.with_edit(span, text))
    }

    pub(super) fn whole_array(&self, array: &Expr) -> Diagnostic {
        match &array.kind {
            ExprKind::Index { array, indices } => self.index_count(array, indices.len()),
            _ => {
                let (text, example) = (self.quote(array.span), self.element_example(array));
                let problem = Typing::WholeArray { text, array: self.nouns().array, example };
                Diagnostic::new(problem, array.span)
            }
        }
    }

    /// The hint on how to turn `value` into the type `wanted`, if there is one.
    pub(super) fn fix_hint(&self, value: &Expr, wanted: TypeId) -> Option<TypeHint> {
        let spelling = self.rules.spelling;
        let literal = match &value.without_parentheses().kind {
            ExprKind::Literal(literal) => Some(literal),
            _ => None,
        };
        let wanted = self.model.types.base(wanted);
        match (wanted, value.ty, literal) {
            (TypeId::INTEGER, TypeId::REAL, _) => {
                match division_of_integers(value).zip(spelling.integer_division) {
                    Some((span, quotient)) => {
                        Some(TypeHint::RealDivision { operator: self.quote(span), quotient })
                    }
                    None => spelling.truncate.map(|function| TypeHint::Truncate { function }),
                }
            }
            (TypeId::BOOLEAN, _, Some(Literal::Text(text))) => {
                spelling.truth.contains(&fold(text).as_str()).then_some(TypeHint::Unquote)
            }
            (_, _, Some(Literal::Text(text))) if wanted.is_number() => {
                let is_whole = number::integer(text).is_some();
                (is_whole || wanted != TypeId::INTEGER && number::real(text).is_some())
                    .then_some(TypeHint::Unquote)
            }
            (_, TypeId::TEXT, _) if wanted.is_number() => {
                spelling.text_to_number.map(|function| TypeHint::TextToNumber { function })
            }
            (TypeId::CHARACTER, _, Some(Literal::Text(text))) => {
                (text.chars().count() == 1).then_some(TypeHint::SingleQuotes)
            }
            (TypeId::TEXT, _, Some(Literal::Character(_))) => Some(TypeHint::DoubleQuotes),
            (TypeId::TEXT, _, Some(_)) => Some(TypeHint::Quote),
            (TypeId::TEXT, found, _) if found.is_number() => {
                spelling.number_to_text.map(|function| TypeHint::NumberToText { function })
            }
            _ => None,
        }
    }
}

/// The span of a `/` in `value` with an integer divisor, the usual source of an unexpected real.
fn division_of_integers(value: &Expr) -> Option<Span> {
    let ExprKind::Chain { first, links } = &value.without_parentheses().kind else { return None };
    division_of_integers(first).or_else(|| {
        links.iter().find_map(|link| match link.operator {
            Operator::Divide if link.operand.ty == TypeId::INTEGER => Some(link.span),
            _ => division_of_integers(&link.operand),
        })
    })
}
