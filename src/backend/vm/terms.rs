//! Puts a fault, which knows only numbers, into the names and values that the program uses.

use std::any::Any;
use std::sync::Arc;

use crate::backend::bytecode::Executable;
use crate::backend::ir::{Scale, Site};
use crate::base::diagnostics::catalog::{Fault, FaultRemark, Indices, Term, Wanted};
use crate::base::diagnostics::{Diagnostic, Problem};
use crate::base::source::Span;
use crate::frontend::rules::Spelling;
use crate::runtime::library::number;

/// The error for `problem`, which the operation written at `span` has raised.
pub fn in_own_terms(program: &Executable, problem: Arc<dyn Problem>, span: Span) -> Diagnostic {
    let fault = (&*problem as &dyn Any).downcast_ref::<Fault>();
    let spelling = program.glossary.spelling.unwrap_or(&Spelling::BASE);
    let place = Place { program, spelling, span };
    fault.and_then(|fault| place.retell(fault)).unwrap_or_else(|| Diagnostic::of(problem, span))
}

struct Place<'a> {
    program: &'a Executable,
    spelling: &'static Spelling,
    span: Span,
}

impl Place<'_> {
    fn retell(&self, fault: &Fault) -> Option<Diagnostic> {
        // One span may be several sites, as an index that is also a subrange's value is.
        let sites = self.program.glossary.sites.iter().filter(|(span, _)| *span == self.span);
        sites.into_iter().find_map(|(_, site)| self.retell_at(site, fault))
    }

    fn retell_at(&self, site: &Site, fault: &Fault) -> Option<Diagnostic> {
        use Term::Number;

        let error = |fault| Diagnostic::new(fault, self.span);
        Some(match (site, fault) {
            (
                &Site::Index { array, dimension, scale },
                &Fault::IndexOutOfRange {
                    index: Number(index),
                    low: Number(low),
                    high: Number(high),
                    ..
                },
            ) => self.outside(array, dimension, scale, [index, low, high]),
            (
                &Site::Ordinal(scale),
                &Fault::OutOfRange { value: Number(value), low: Number(low), high: Number(high) },
            ) => {
                let [value, low, high] = [value, low, high].map(|number| self.term(scale, number));
                error(Fault::OutOfRange { value, low, high })
            }
            (&Site::Ordinal(scale), &Fault::NoCase { value: Number(value) }) => {
                error(Fault::NoCase { value: self.term(scale, value) })
            }
            (Site::Pointer, Fault::NilPointer) => {
                let (text, nil) = (self.quote(self.span), self.spelling.nil);
                error(Fault::NilPointer)
                    .with_label(self.span, FaultRemark::IsNil { text: text.clone(), nil })
                    .with_hint(FaultRemark::TestForNil { text, nil })
            }
            (
                Site::Input(ty),
                Fault::BadInput { .. } | Fault::EmptyInput { .. } | Fault::EndOfInput { .. },
            ) => self.unread(ty, fault),
            _ => return None,
        })
    }

    fn outside(
        &self,
        array: Span,
        dimension: Option<usize>,
        scale: Scale,
        numbers: [i64; 3],
    ) -> Diagnostic {
        let (array, text) = (self.quote(array), self.quote(self.span));
        let indices = match dimension {
            Some(dimension) => Indices::InDimension { array, dimension },
            None => Indices::Of { array },
        };
        let [index, low, high] = numbers.map(|number| self.term(scale, number));
        let fault = Fault::IndexOutOfRange { index: index.clone(), low, high, indices };
        let mut error = Diagnostic::new(fault, self.span);
        if text.contains(char::is_alphabetic) && !text.starts_with('\'') {
            error = error.with_label(self.span, FaultRemark::Holds { text, value: index });
        }
        match (scale, numbers) {
            (Scale::Integers, [0, 1, _]) => error.with_hint(FaultRemark::StartsAtOne),
            (Scale::Integers, [length, 0, last]) if length.checked_sub(1) == Some(last) => {
                error.with_hint(FaultRemark::StartsAtZero { length, last })
            }
            _ => error,
        }
    }

    fn unread(&self, ty: &str, fault: &Fault) -> Diagnostic {
        let variable = self.quote(self.span);
        let reading = FaultRemark::Reading { variable: variable.clone(), ty: ty.to_owned() };
        let error = Diagnostic::new(fault.clone(), self.span).with_label(self.span, reading);
        match fault {
            Fault::BadInput { typed, wanted: Wanted::Integer }
                if typed.words().contains(['.', ','])
                    && number::real(&typed.words().replace(',', ".")).is_some() =>
            {
                error.with_hint(FaultRemark::DeclareReal { variable, real: self.spelling.real })
            }
            _ => error,
        }
    }

    fn term(&self, scale: Scale, number: i64) -> Term {
        let names = match scale {
            Scale::Integers => return Term::Number(number),
            Scale::Characters => return letter(number),
            Scale::Logicals => self.spelling.truth.to_vec(),
            Scale::Enumeration(ty) => {
                self.program.glossary.enumerations[&ty].iter().map(String::as_str).collect()
            }
        };
        match (usize::try_from(number), &names[..]) {
            (Ok(at), _) if at < names.len() => Term::Name(names[at].to_owned()),
            (Ok(at), [.., last]) if at == names.len() => Term::After((*last).to_owned()),
            (_, [first, ..]) if number == -1 => Term::Before((*first).to_owned()),
            _ => Term::Number(number),
        }
    }

    fn quote(&self, span: Span) -> String {
        crate::base::source::abridge(&self.program.source[span.range()])
    }
}

fn letter(code: i64) -> Term {
    match u32::try_from(code).ok().and_then(char::from_u32) {
        Some(letter) if letter.is_control() => Term::Name(format!("#{code}")),
        Some(letter) => Term::Name(format!("'{letter}'")),
        None => Term::Number(code),
    }
}
