//! Indexes blocks, their declarations and the types in those.

use super::Indexer;
use crate::base::source::Span;
use crate::frontend::ast::visit::{Visitor, walk_block, walk_exprs, walk_type};
use crate::frontend::ast::{
    Block, Declaration, Name, Parameters, Routine, TypeExpr, TypeExprKind, TypeId, Variables,
};
use crate::frontend::check::{SymbolKind, Type};
use crate::frontend::rules::Visibility;
use crate::tools::editor::index::{EntityId, EntityRole, VisibleRange};

impl Indexer<'_> {
    pub(super) fn block(&mut self, block: &Block, scope: Span) {
        let outer = std::mem::replace(&mut self.block, scope);
        walk_block(self, block);
        self.block = outer;
    }

    pub(super) fn declaration(&mut self, declaration: &Declaration, scope: Span) {
        let visibility = self.index.model.rules.visibility;
        let visible = |name: &Name| {
            let is_early = match declaration {
                Declaration::Routine(_) => visibility != Visibility::Onward,
                _ => visibility == Visibility::Everywhere,
            };
            VisibleRange { scope, known_from: if is_early { 0 } else { name.span.start } }
        };
        match declaration {
            Declaration::Constant { name, ty, value } => {
                let id = self.declare(name, EntityRole::Constant, visible(name));
                self.detail(id, value.span);
                ty.iter().for_each(|ty| self.type_expression(ty, self.type_of(name), id));
                self.visit_expr(value);
            }
            Declaration::Type { name, definition } => {
                let id = self.declare(name, EntityRole::Type, visible(name));
                self.detail(id, definition.span);
                self.type_expression(definition, self.type_of(name), id);
            }
            Declaration::Variables(variables) | Declaration::Own(variables) => {
                self.group(&variables.names, &variables.ty, EntityRole::Variable, visible);
                walk_exprs(self, &variables.initial);
            }
            Declaration::Forward(routine) | Declaration::Routine(routine) => {
                self.routine(routine, visible(&routine.name));
            }
            Declaration::Switch { name, targets } => {
                self.declare(name, EntityRole::Switch, visible(name));
                walk_exprs(self, targets);
            }
        }
    }

    pub(super) fn type_of(&self, name: &Name) -> TypeId {
        match self.index.model.kind_of(name) {
            Some(
                &(SymbolKind::Variable(ty) | SymbolKind::Constant(ty, _) | SymbolKind::Type(ty)),
            ) => ty,
            Some(SymbolKind::Routine(signature)) => signature.result,
            _ => TypeId::UNKNOWN,
        }
    }

    /// Declares names that share one type.
    fn group(
        &mut self,
        names: &[Name],
        ty: &TypeExpr,
        role: EntityRole,
        visible: impl Fn(&Name) -> VisibleRange,
    ) -> Vec<EntityId> {
        let ids: Vec<_> =
            names.iter().filter_map(|it| self.declare(it, role, visible(it))).collect();
        let checked = names.first().map_or(TypeId::UNKNOWN, |name| self.type_of(name));
        self.type_expression(ty, checked, ids.first().copied());
        ids
    }

    fn routine(&mut self, routine: &Routine, visible: VisibleRange) {
        let Routine { name, parameters, result, body } = routine;
        let first = name.symbol.and_then(|symbol| self.index.model[symbol].span);
        let forward = first.and_then(|span| self.declared.get(&span).copied());
        let id = forward.or_else(|| self.header(name, visible));
        forward.iter().for_each(|&id| self.redeclare(name, id));
        let whole = self.tree.enclosing(name.span).span().joined(body.span);
        if let Some(id) = id {
            self.index.entities[id.0].extent = self.draft.original(whole);
        }

        let outer = std::mem::replace(&mut self.routine, id);
        // A definition shares the parameter entities of its forward declaration.
        let earlier = forward.map(|id| self.index[id].parameters.clone()).unwrap_or_default();
        for (name, id) in parameters.iter().flat_map(|group| &group.names).zip(earlier) {
            if self.index.key(&name.text) == self.index.key(&self.index[id].name) {
                self.redeclare(name, id);
            }
        }
        let scope = Span { start: name.span.end, end: whole.end };
        let outer_block = std::mem::replace(&mut self.block, scope);
        let parameters = self.parameters(parameters, scope);
        if let Some(id) = id {
            self.index.entities[id.0].parameters = parameters;
        }
        result.iter().for_each(|result| self.type_expression(result, self.type_of(name), id));
        self.block(body, scope);
        (self.routine, self.block) = (outer, outer_block);
    }

    fn header(&mut self, name: &Name, visible: VisibleRange) -> Option<EntityId> {
        let role = if self.type_of(name) == TypeId::VOID {
            EntityRole::Procedure
        } else {
            EntityRole::Function
        };
        let id = self.declare(name, role, visible);
        let node = self.tree.enclosing(name.span);
        let parts = ["parameters", "result"].into_iter().filter_map(|field| node.field(field));
        let end = parts.fold(name.span.end, |end, part| end.max(part.span().end));
        self.detail(id, Span { end, ..node.span() });
        id
    }

    fn parameters(&mut self, groups: &[Parameters], scope: Span) -> Vec<EntityId> {
        let visible = |_: &Name| VisibleRange { scope, known_from: 0 };
        let ids = groups.iter().flat_map(|Parameters { names, passing, ty }| {
            self.group(names, ty, EntityRole::Parameter(*passing), visible)
        });
        ids.collect()
    }

    /// Indexes the names in `ty`. `checked` is the type that the checker resolved it to, and
    /// `owner` is the first entity declared with it.
    fn type_expression(&mut self, ty: &TypeExpr, checked: TypeId, owner: Option<EntityId>) {
        let here = VisibleRange { scope: self.block, known_from: ty.span.start };
        let types = &self.index.model.types;
        let inner = match types[checked] {
            Type::File { element } => element,
            _ => types.element(checked),
        };
        match &ty.kind {
            TypeExprKind::Named(name) => self.mention(name),
            TypeExprKind::Range { .. } | TypeExprKind::Length(_) | TypeExprKind::ShortText(_) => {
                walk_type(self, ty);
            }
            TypeExprKind::Enumeration(names) => {
                names.iter().for_each(|name| _ = self.declare(name, EntityRole::Constant, here));
            }
            TypeExprKind::Array { indices, element } => {
                indices.iter().for_each(|index| self.type_expression(index, TypeId::UNKNOWN, None));
                self.type_expression(element, inner, owner);
            }
            TypeExprKind::Record(groups) => {
                self.extend(owner, ty.span);
                groups.iter().for_each(|group| self.fields(group, checked, owner));
            }
            TypeExprKind::Set(element)
            | TypeExprKind::File(element)
            | TypeExprKind::ZeroBasedArray(element)
            | TypeExprKind::DynamicArray(element)
            | TypeExprKind::OpenArray { element, .. } => {
                self.type_expression(element, inner, owner)
            }
            TypeExprKind::Conformant { low, high, index, element } => {
                [low, high]
                    .iter()
                    .for_each(|bound| _ = self.declare(bound, EntityRole::Constant, here));
                self.type_expression(index, TypeId::UNKNOWN, None);
                self.type_expression(element, inner, owner);
            }
            TypeExprKind::Routine { parameters, result } => {
                let outer = std::mem::replace(&mut self.routine, owner);
                self.parameters(parameters.as_deref().unwrap_or_default(), ty.span);
                self.routine = outer;
                result.iter().for_each(|it| self.type_expression(it, TypeId::UNKNOWN, None));
            }
            // The checker resolves a copy of a pointer's target name, so this one has no symbol.
            TypeExprKind::Pointer(_)
            | TypeExprKind::SameRecord
            | TypeExprKind::Label
            | TypeExprKind::Switch
            | TypeExprKind::Unspecified
            | TypeExprKind::Invalid(_) => {}
        }
    }

    fn fields(&mut self, group: &Variables, record: TypeId, owner: Option<EntityId>) {
        let (mut checked, mut first) = (TypeId::UNKNOWN, None);
        for name in &group.names {
            let key = self.index.key(&name.text);
            let Some(field) = self.index.model.types.field(record, &key) else { continue };
            checked = field.ty;
            if let Some(&id) = self.index.fields.get(&(record, key.clone())) {
                self.redeclare(name, id);
            } else if let Some(id) = self.declare(name, EntityRole::Field, VisibleRange::default())
            {
                let entity = &mut self.index.entities[id.0];
                (entity.ty, entity.owner) = (checked, owner);
                self.index.fields.insert((record, key), id);
                first = first.or(Some(id));
            }
        }
        self.type_expression(&group.ty, checked, first);
    }
}
