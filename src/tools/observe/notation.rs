//! Formats values in the notation of the program's dialect.

use super::{Memory, MemoryObject};
use crate::base::diagnostics::catalog::TracePlaceholder;
use crate::base::diagnostics::{Language, Wording};
use crate::frontend::ast::TypeId;
use crate::frontend::check::{Model, Type};
use crate::frontend::rules::Spelling;
use crate::runtime::library::{number, set};
use crate::runtime::{Dynamic, Kind, Runtime, Text, Value, Word};

#[derive(Clone)]
pub struct ValueNotation {
    pub(super) spelling: &'static Spelling,
    /// How the dialect prints false and true, in that order.
    truth: [String; 2],
    language: Language,
}

impl ValueNotation {
    pub(super) fn of(model: &Model, language: Language) -> Self {
        let (spelling, mut runtime) = (model.rules.spelling, Runtime::detached(u64::MAX));
        let format = model.format(TypeId::BOOLEAN, 0);
        let format = format.filter(|native| native.parameters == [Kind::Boolean]);
        let truth = [false, true].map(|value| {
            let arguments = [value.into_word(), 0, 0, 0];
            match format.and_then(|native| (native.run)(&mut runtime, &arguments).ok()) {
                Some(text) => runtime.string(Text(text)).trim().to_owned(),
                None => spelling.truth[usize::from(value)].to_owned(),
            }
        });
        Self { spelling, truth, language }
    }
}

/// A string with a maximum length.
struct BoundedText {
    text: String,
    /// How many more characters can be appended before the text reaches its length limit.
    room: usize,
}

/// The error of writing past the maximum length of a [`BoundedText`].
struct Full;

impl BoundedText {
    fn push(&mut self, characters: impl IntoIterator<Item = char>) -> Result<(), Full> {
        for character in characters {
            self.room = self.room.checked_sub(1).ok_or(Full)?;
            self.text.push(character);
        }
        Ok(())
    }

    fn put(&mut self, text: &str) -> Result<(), Full> {
        self.push(text.chars())
    }

    fn list<T>(
        &mut self,
        [opener, closer]: [&str; 2],
        items: impl Iterator<Item = T>,
        mut write: impl FnMut(&mut Self, T) -> Result<(), Full>,
    ) -> Result<(), Full> {
        self.put(opener)?;
        for (position, item) in items.enumerate() {
            self.put(if position == 0 { "" } else { ", " })?;
            write(self, item)?;
        }
        self.put(closer)
    }

    fn quoted(&mut self, quote: &str, units: impl Iterator<Item = u16>) -> Result<(), Full> {
        self.put(quote)?;
        self.push(char::decode_utf16(units).map(|it| it.unwrap_or(char::REPLACEMENT_CHARACTER)))?;
        self.put(quote)
    }
}

impl Memory<'_> {
    /// Formats `object`. Past `room` characters the text ends in `…`, and the rest is never read.
    pub fn text(&self, object: MemoryObject, room: usize) -> String {
        let mut out = BoundedText { text: String::new(), room };
        match self.write(&mut out, object) {
            Ok(()) => out.text,
            Err(Full) => out.text + "…",
        }
    }

    pub fn truth(&self, value: bool) -> &str {
        &self.notation.truth[usize::from(value)]
    }

    pub fn type_name(&self, ty: TypeId) -> String {
        self.types.describe(ty, self.notation.spelling)
    }

    fn write(&self, out: &mut BoundedText, object: MemoryObject) -> Result<(), Full> {
        let (MemoryObject { ty, word, .. }, runtime) = (object, self.machine.runtime());
        let ValueNotation { spelling, language, .. } = *self.notation;
        match self.types[self.types.base(ty)] {
            Type::Integer => out.put(&i64::from_word(word).to_string()),
            Type::Real => out.put(&real(f64::from_word(word))),
            Type::Boolean => out.put(self.truth(word != 0)),
            Type::Character if word < ' ' as Word => out.put(&format!("#{word}")),
            Type::Character => out.quoted("'", std::iter::once(word as u16)),
            Type::Text => {
                out.quoted(spelling.quote, runtime.uncounted_units(Text(word)).iter().copied())
            }
            Type::Enumeration(ref names) => match names.get(word as usize) {
                Some(name) => out.put(name),
                None => self.write(out, self.object(TypeId::INTEGER, word)),
            },
            Type::Set { element } => self.write_set(out, element, Text(word)),
            Type::Pointer { .. } | Type::Nil if word == 0 => out.put(spelling.nil),
            Type::Pointer { target } if runtime.data.references.follow(word).is_some() => {
                out.put(&format!("@‹{}›", self.type_name(target)))
            }
            Type::Pointer { .. } => match self.pointees.target_of(self.machine, word) {
                Some(pointee) => out.put(&format!("@{}", pointee.number)),
                None => out.put(&TracePlaceholder::Disposed.text(language)),
            },
            Type::Array { .. } if self.types.text_array_length(ty).is_some() => {
                let characters = self.extent(object).map(|at| self.machine.word_at(at) as u16);
                out.quoted(spelling.quote, characters.take_while(|&character| character != 0))
            }
            Type::DynamicArray { .. } => {
                out.list(["[", "]"], self.dynamic_elements(object), |out, it| self.write(out, it))
            }
            Type::Array { .. } | Type::OpenArray { .. } => {
                let elements = self.axis(object).into_iter().flat_map(|axis| {
                    (0..axis.length).map(move |position| self.element(object, axis, position))
                });
                out.list(["[", "]"], elements, |out, element| self.write(out, element))
            }
            Type::Record(_) => out.list(["(", ")"], self.fields(object), |out, (name, field)| {
                out.put(&format!("{name}: "))?;
                self.write(out, field)
            }),
            Type::Dynamic | Type::Any => match runtime.unboxed(Dynamic(word)) {
                (kind @ (Kind::Integer | Kind::Real | Kind::Boolean | Kind::Text), word) => {
                    self.write(out, self.object(kind.into(), word))
                }
                _ => out.put("?"),
            },
            Type::Routine { .. } | Type::Switch if word != 0 => {
                out.put(&self.machine.header_of(word).name)
            }
            _ => out.put(&format!("‹{}›", self.type_name(ty))),
        }
    }

    fn write_set(&self, out: &mut BoundedText, element: TypeId, set: Text) -> Result<(), Full> {
        let units = self.machine.runtime().uncounted_units(set);
        let mut members = set::members(&units).peekable();
        let runs = std::iter::from_fn(|| {
            let first = members.next()?;
            let last = (first..).find(|member| members.next_if_eq(&(member + 1)).is_none())?;
            Some((first, last))
        });
        out.list(["[", "]"], runs, |out, (first, last)| {
            self.write(out, self.object(element, first))?;
            if last == first {
                return Ok(());
            }
            out.put(if last == first + 1 { ", " } else { ".." })?;
            self.write(out, self.object(element, last))
        })
    }
}

fn real(value: f64) -> String {
    match value {
        _ if value.is_finite() => number::general(value),
        f64::INFINITY => "∞".to_owned(),
        f64::NEG_INFINITY => "-∞".to_owned(),
        _ => "NaN".to_owned(),
    }
}
