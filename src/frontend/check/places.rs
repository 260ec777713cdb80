//! Assignment targets, array elements and record fields.

use super::undeclared::Need;
use super::{Checker, SymbolId, SymbolKind, Type, TypeId};
use crate::base::diagnostics::catalog::{
    Counted, Form, NameHint, NameKind, Naming, TypeHint, Typing, ValueRole,
};
use crate::base::diagnostics::{Diagnostic, OneOf, Quoted, suggest};
use crate::frontend::ast::{Expr, ExprKind, Name};

impl Checker<'_> {
    /// Checks an expression that is assigned to.
    pub(super) fn target(&mut self, target: &mut Expr) -> TypeId {
        self.qualify(target);
        if let ExprKind::Name(name) = &mut target.kind {
            target.ty = self
                .resolve(name, NameKind::Variable)
                .map_or(TypeId::UNKNOWN, |id| self.named_target(name, id));
        } else if self.expression(target) != TypeId::UNKNOWN && !self.model.is_variable(target) {
            let is = target
                .variable()
                .and_then(|name| name.symbol)
                .map_or(NameKind::Value, |id| self.model.name_kind(id));
            target.ty = self.reject(Diagnostic::new(
                Naming::NotAssignable { text: self.quote(target.span), is: self.nouns().of(is) },
                target.span,
            ));
        }
        target.ty = self.model.declared_type(target);
        self.note_write(target);
        self.note_change(target);
        target.ty
    }

    fn named_target(&mut self, name: &mut Name, id: SymbolId) -> TypeId {
        let id = *name.symbol.insert(self.result_variable(id).unwrap_or(id));
        let is = self.model.name_kind(id);
        if let (NameKind::Variable, SymbolKind::Variable(ty)) = (is, &self.model[id].kind) {
            return *ty;
        }
        let problem = Naming::NotAssignable { text: name.text.clone(), is: self.nouns().of(is) };
        let error = self.with_declaration(Diagnostic::new(problem, name.span), Some(id));
        let error = match (is, self.model.encloses(id, self.context.routine)) {
            (NameKind::Function, true) => {
                error.with_hint(NameHint::UseReturn { keyword: self.rules.spelling.return_keyword })
            }
            (NameKind::Procedure, true) => self.lacks_result_type(error, id, TypeId::UNKNOWN),
            _ => error,
        };
        self.reject(error)
    }

    pub(super) fn element(&mut self, array: &mut Expr, indices: &mut [Expr]) -> TypeId {
        self.expression(array);
        self.note_need(array, Need::Indices(indices.len()));
        self.adopt_rank(array, indices.len());
        let mut element = Some(array.ty);
        for index in indices.iter_mut() {
            let step = element.and_then(|ty| self.model.types.indexed(ty));
            self.expect(index, step.map_or(TypeId::UNKNOWN, |(index, _)| index), ValueRole::Index);
            element = step.map(|(_, element)| element);
        }
        match element {
            Some(element) => {
                if matches!(array.kind, ExprKind::Index { .. }) && element != TypeId::UNKNOWN {
                    self.warn_if_unportable(Form::ChainedIndices, array.span);
                }
                element
            }
            None => self.reject(self.wrong_indices(array, indices.len())),
        }
    }

    /// Gives an array parameter of unspecified rank the rank with which it is first indexed.
    fn adopt_rank(&mut self, array: &mut Expr, rank: usize) {
        if let Type::OpenArray { element, has_rank: false, .. } = self.model.types[array.ty]
            && let Some(parameter) = array.variable().and_then(|name| name.symbol)
        {
            array.ty = self.model.types.open_array(Some(rank), element);
            self.model[parameter].kind = SymbolKind::Variable(array.ty);
        }
    }

    fn wrong_indices(&self, array: &Expr, found: usize) -> Diagnostic {
        if self.model.types.rank(array.ty) > 0 || array.ty == TypeId::SWITCH {
            return self.index_count(array, found);
        }
        let (text, found) = (self.quote(array.span), self.describe(array.ty));
        let name = if let ExprKind::Name(_) = array.kind { &text } else { "v" };
        let example = (self.rules.spelling.declare_array)(name, &found);
        let problem = Typing::NotAnArray { text, found, array: self.nouns().array, example };
        let error = Diagnostic::new(problem, array.span);
        match self.rules.spelling.character_of_text.filter(|_| array.ty == TypeId::TEXT) {
            Some(function) => error.with_hint(TypeHint::Substring { function }),
            None => self.with_declaration_of(error, array),
        }
    }

    pub(super) fn index_count(&self, array: &Expr, found: usize) -> Diagnostic {
        let wanted = self.model.types.rank(array.ty).max(1);
        let problem = Typing::IndexCount {
            text: self.quote(array.span),
            wanted,
            found,
            noun: Counted::Indices(wanted),
            example: self.element_example(array),
        };
        self.with_declaration_of(Diagnostic::new(problem, array.span), array)
    }

    /// An element of `array` with an index for each dimension, such as `m[i, j]`.
    pub(super) fn element_example(&self, array: &Expr) -> String {
        let rank = self.model.types.rank(array.ty).max(1);
        let indices: Vec<_> = ('i'..='z').take(rank).map(String::from).collect();
        let separator = self.rules.spelling.between_indices.replace(',', ", ");
        format!("{}[{}]", self.quote(array.span), indices.join(&separator))
    }

    pub(super) fn with_declaration_of(&self, error: Diagnostic, variable: &Expr) -> Diagnostic {
        self.with_declaration(error, variable.variable().and_then(|name| name.symbol))
    }

    pub(super) fn field(&mut self, record: &mut Expr, name: &Name) -> TypeId {
        let ty = self.expression(record);
        if let Some(field) = self.model.types.field(ty, &self.rules.key(&name.text)) {
            return field.ty;
        }
        let text = self.quote(record.span);
        let error = match &self.model.types[ty] {
            Type::Unknown => return ty,
            _ if self.model.types.rank(ty) > 0 => self.whole_array(record),
            Type::Record(_) => self.unknown_field(text, name, ty),
            _ => Diagnostic::new(
                Typing::NotARecord { text, found: self.describe(ty), record: self.nouns().record },
                record.span,
            ),
        };
        self.reject(error)
    }

    fn unknown_field(&mut self, record: String, name: &Name, ty: TypeId) -> Diagnostic {
        let may_suggest = self.may_suggest();
        let known = || self.model.types.fields(ty).iter().map(|field| field.key.as_str());
        let fields = OneOf(known().take(12).map(|key| Quoted(key.to_owned())).collect());
        let problem = Naming::UnknownField { record, name: name.text.clone(), fields };
        let error = Diagnostic::new(problem, name.span);
        match may_suggest {
            true => suggest::offering(error, &suggest::likeliest(&name.text, known())),
            false => error,
        }
    }
}
