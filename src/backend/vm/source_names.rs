//! Rewrites a run-time fault, which holds only numbers, with the names and values of the source.

use std::any::Any;
use std::sync::Arc;

use crate::backend::bytecode::Executable;
use crate::backend::ir::{FaultSite, OrdinalKind};
use crate::base::diagnostics::catalog::{Fault, FaultHint, Indices, OrdinalValue, Wanted};
use crate::base::diagnostics::{Diagnostic, Problem};
use crate::base::source::Span;
use crate::frontend::rules::Spelling;
use crate::runtime::library::number;

/// The diagnostic for `problem`, raised by the operation at `span`, with source names if known.
pub fn diagnose(program: &Executable, problem: Arc<dyn Problem>, span: Span) -> Diagnostic {
    let fault = (&*problem as &dyn Any).downcast_ref::<Fault>();
    let spelling = program.debug_info.spelling.unwrap_or(&Spelling::BASE);
    let context = FaultContext { program, spelling, span };
    fault
        .and_then(|fault| context.add_source_names(fault))
        .unwrap_or_else(|| Diagnostic::of(problem, span))
}

struct FaultContext<'a> {
    program: &'a Executable,
    spelling: &'static Spelling,
    span: Span,
}

impl FaultContext<'_> {
    fn add_source_names(&self, fault: &Fault) -> Option<Diagnostic> {
        // One span may have several sites, such as an index that is also checked against a
        // subrange.
        let sites = self.program.debug_info.sites.iter().filter(|(span, _)| *span == self.span);
        sites.into_iter().find_map(|(_, site)| self.add_source_names_at(site, fault))
    }

    fn add_source_names_at(&self, site: &FaultSite, fault: &Fault) -> Option<Diagnostic> {
        use OrdinalValue::Number;

        let error = |fault| Diagnostic::new(fault, self.span);
        Some(match (site, fault) {
            (
                &FaultSite::Index { array, dimension, ordinal_kind },
                &Fault::IndexOutOfRange {
                    index: Number(index),
                    low: Number(low),
                    high: Number(high),
                    ..
                },
            ) => self.index_error(array, dimension, ordinal_kind, [index, low, high]),
            (
                &FaultSite::Ordinal(ordinal_kind),
                &Fault::OutOfRange { value: Number(value), low: Number(low), high: Number(high) },
            ) => {
                let [value, low, high] =
                    [value, low, high].map(|number| self.ordinal_value(ordinal_kind, number));
                error(Fault::OutOfRange { value, low, high })
            }
            (&FaultSite::Ordinal(ordinal_kind), &Fault::NoCase { value: Number(value) }) => {
                error(Fault::NoCase { value: self.ordinal_value(ordinal_kind, value) })
            }
            (FaultSite::Pointer, Fault::NilPointer) => {
                let (text, nil) = (self.quote(self.span), self.spelling.nil);
                error(Fault::NilPointer)
                    .with_label(self.span, FaultHint::IsNil { text: text.clone(), nil })
                    .with_hint(FaultHint::TestForNil { text, nil })
            }
            (
                FaultSite::Input(ty),
                Fault::BadInput { .. } | Fault::EmptyInput { .. } | Fault::EndOfInput { .. },
            ) => self.input_error(ty, fault),
            _ => return None,
        })
    }

    fn index_error(
        &self,
        array: Span,
        dimension: Option<usize>,
        ordinal_kind: OrdinalKind,
        numbers: [i64; 3],
    ) -> Diagnostic {
        let (array, text) = (self.quote(array), self.quote(self.span));
        let indices = match dimension {
            Some(dimension) => Indices::InDimension { array, dimension },
            None => Indices::Of { array },
        };
        let [index, low, high] = numbers.map(|number| self.ordinal_value(ordinal_kind, number));
        let fault = Fault::IndexOutOfRange { index: index.clone(), low, high, indices };
        let mut error = Diagnostic::new(fault, self.span);
        if text.contains(char::is_alphabetic) && !text.starts_with('\'') {
            error = error.with_label(self.span, FaultHint::Holds { text, value: index });
        }
        match (ordinal_kind, numbers) {
            (OrdinalKind::Integers, [0, 1, _]) => error.with_hint(FaultHint::StartsAtOne),
            (OrdinalKind::Integers, [length, 0, last]) if length.checked_sub(1) == Some(last) => {
                error.with_hint(FaultHint::StartsAtZero { length, last })
            }
            _ => error,
        }
    }

    fn input_error(&self, ty: &str, fault: &Fault) -> Diagnostic {
        let variable = self.quote(self.span);
        let reading = FaultHint::Reading { variable: variable.clone(), ty: ty.to_owned() };
        let error = Diagnostic::new(fault.clone(), self.span).with_label(self.span, reading);
        match fault {
            Fault::BadInput { typed, wanted: Wanted::Integer }
                if typed.words().contains(['.', ','])
                    && number::real(&typed.words().replace(',', ".")).is_some() =>
            {
                error.with_hint(FaultHint::DeclareReal { variable, real: self.spelling.real })
            }
            _ => error,
        }
    }

    fn ordinal_value(&self, ordinal_kind: OrdinalKind, number: i64) -> OrdinalValue {
        let names = match ordinal_kind {
            OrdinalKind::Integers => return OrdinalValue::Number(number),
            OrdinalKind::Characters => return character(number),
            OrdinalKind::Booleans => self.spelling.truth.to_vec(),
            OrdinalKind::Enumeration(ty) => {
                self.program.debug_info.enumerations[&ty].iter().map(String::as_str).collect()
            }
        };
        match (usize::try_from(number), &names[..]) {
            (Ok(at), _) if at < names.len() => OrdinalValue::Name(names[at].to_owned()),
            (Ok(at), [.., last]) if at == names.len() => OrdinalValue::After((*last).to_owned()),
            (_, [first, ..]) if number == -1 => OrdinalValue::Before((*first).to_owned()),
            _ => OrdinalValue::Number(number),
        }
    }

    fn quote(&self, span: Span) -> String {
        crate::base::source::abridge(self.program.source.slice(span))
    }
}

fn character(code: i64) -> OrdinalValue {
    match u32::try_from(code).ok().and_then(char::from_u32) {
        Some(character) if character.is_control() => OrdinalValue::Name(format!("#{code}")),
        Some(character) => OrdinalValue::Name(format!("'{character}'")),
        None => OrdinalValue::Number(code),
    }
}
