//! The headers and bodies of user-defined routines.

use super::{
    Checker, Parameter, Signature, StatementContext, Symbol, SymbolId, SymbolKind, Type, TypeId,
};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{NameHint, Naming, Typing};
use crate::frontend::ast::{Parameters, Passing, Routine, StatementKind, TypeExpr, TypeExprKind};
use crate::frontend::rules::Results;

impl Checker<'_> {
    pub(super) fn forward(&mut self, routine: &mut Routine) {
        let signature = self.signature(routine);
        let symbol = self.declare(&mut routine.name, SymbolKind::Routine(signature));
        self.forwards.insert(self.rules.key(&routine.name.text), symbol);
    }

    pub(super) fn routine_header(&mut self, routine: &mut Routine) {
        let signature = self.signature(routine);
        let Some(forward) = self.forwards.remove(&self.rules.key(&routine.name.text)) else {
            self.declare(&mut routine.name, SymbolKind::Routine(signature));
            return;
        };
        routine.name.symbol = Some(forward);
        if self.model.signature(forward) != Some(&signature) {
            let error = Diagnostic::new(
                Naming::ForwardDiffers { name: routine.name.text.clone() },
                routine.name.span,
            );
            self.report(self.with_declaration(error, Some(forward)));
            self.model[forward].kind = SymbolKind::Routine(signature);
        }
    }

    /// Reports the routines of this block that were declared `forward` and never got a body.
    pub(super) fn report_forwards(&mut self) {
        for symbol in std::mem::take(&mut self.forwards).into_values() {
            let Symbol { name, span, .. } = &self.model[symbol];
            self.report(Diagnostic::new(
                Naming::MissingBody { name: name.clone() },
                span.unwrap_or_default(),
            ));
        }
    }

    fn signature(&mut self, routine: &mut Routine) -> Signature {
        let parameters = self.parameters(&mut routine.parameters);
        let result = match &mut routine.result {
            Some(result) => self.copyable_type(result),
            None => self.inferred_result(&routine.name),
        };
        Signature { parameters, result, result_variable: None, is_pure: false }
    }

    pub(super) fn parameters(&mut self, groups: &mut [Parameters]) -> Vec<Parameter> {
        groups
            .iter_mut()
            .flat_map(|group| std::iter::repeat_n(self.parameter(group), group.names.len()))
            .collect()
    }

    fn parameter(&mut self, group: &mut Parameters) -> Parameter {
        let mut ty = match group.passing {
            Passing::Value => self.copyable_type(&mut group.ty),
            _ => self.type_expression(&mut group.ty),
        };
        let types = &mut self.model.types;
        if self.rules.array_parameters_are_open && matches!(types[ty], Type::Array { .. }) {
            ty = types.open_array(Some(types.rank(ty)), types.element(ty));
        }
        // Call by name is needless for an array, routine or switch: the argument is a plain name.
        let passing = match (group.passing, &types[ty]) {
            (Passing::Name, Type::OpenArray { .. }) => Passing::Reference,
            (_, Type::Routine { .. } | Type::Switch) => Passing::Value,
            (passing, _) => passing,
        };
        Parameter { ty, passing }
    }

    pub(super) fn copyable_type(&mut self, written: &mut TypeExpr) -> TypeId {
        match self.type_expression(written) {
            ty if self.model.types.holds_file(self.model.types.element(ty)) => self.reject(
                Diagnostic::new(Typing::CopiedFile, written.span)
                    .with_hint(NameHint::PassByReference),
            ),
            ty => ty,
        }
    }

    pub(super) fn routine_body(&mut self, routine: &mut Routine) {
        let Some((symbol, signature)) =
            routine.name.symbol.and_then(|id| Some((id, self.model.signature(id)?.clone())))
        else {
            return;
        };
        let outer = std::mem::replace(
            &mut self.context,
            StatementContext { routine: Some(symbol), ..StatementContext::default() },
        );
        self.scoped(|checker| {
            checker.declare_result(symbol, signature.result);
            checker.scoped(|checker| {
                checker.declare_parameters(&mut routine.parameters, &signature.parameters);
                // A variable may not repeat a parameter's name, but a label may hide it.
                let statements = &routine.body.statements;
                if routine.body.declarations.is_empty()
                    && !statements
                        .iter()
                        .any(|statement| matches!(statement.kind, StatementKind::Declare(_)))
                {
                    checker.scoped(|checker| checker.block(&mut routine.body));
                } else {
                    checker.block(&mut routine.body);
                }
            });
        });
        self.context = outer;
        self.note_function_end(&routine.name);
    }

    /// Declares the variable for a function's result, in dialects that assign to the function's
    /// name.
    fn declare_result(&mut self, function: SymbolId, ty: TypeId) {
        if ty == TypeId::VOID || matches!(self.rules.results, Results::Returned | Results::Inferred)
        {
            return;
        }
        let Symbol { name, span, .. } = &self.model[function];
        let variable =
            self.model.add(Symbol::new(name, *span, Some(function), SymbolKind::Variable(ty)));
        if let SymbolKind::Routine(signature) = &mut self.model[function].kind {
            signature.result_variable = Some(variable);
        }
        if let Results::Variable(alias) = self.rules.results {
            self.bind(alias, variable);
        }
    }

    fn declare_parameters(&mut self, groups: &mut [Parameters], parameters: &[Parameter]) {
        let mut parameters = parameters.iter();
        for group in groups {
            let mut ty = TypeId::UNKNOWN;
            for (name, parameter) in group.names.iter_mut().zip(&mut parameters) {
                let symbol = self.declare(name, SymbolKind::Variable(parameter.ty));
                self.model[symbol].passing = Some(parameter.passing);
                ty = parameter.ty;
            }
            self.declare_bounds(&mut group.ty, ty);
        }
    }

    fn declare_bounds(&mut self, written: &mut TypeExpr, ty: TypeId) {
        if let TypeExprKind::Conformant { low, high, element, .. } = &mut written.kind
            && let Some((index, element_type)) = self.model.types.indexed(ty)
        {
            for bound in [low, high] {
                self.declare(bound, SymbolKind::Constant(index, None));
            }
            self.declare_bounds(element, element_type);
        }
    }
}
