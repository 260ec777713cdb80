//! Imports the main program, routines, and the declarations of blocks.

use super::{Importer, RoutineImport};
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::frontend::ast::{self, Block, Declaration, Name, TypeId, Variables};
use crate::frontend::check::SymbolKind;
use crate::rewrite::convert::tree::{
    DataType, Expr, ExprKind, Routine, RoutineId, Statement, StatementKind, VariableId,
    VariableRole, visit_expressions, visit_statements,
};

/// The name of the variable that holds a function's result, if the function needs one.
const RESULT: &str = "resultado";

/// How many variables of blocks that have ended are searched for one that a new declaration can
/// reuse.
const MOST_SPARES: usize = 200;

impl Importer<'_> {
    pub(super) fn main(&mut self) {
        let block = &self.unit.program.block;
        // Comments under the title describe the program, unless a routine comes next.
        let starts_with_routine =
            matches!(block.declarations.first(), Some(Declaration::Routine(_)));
        let has_header = !self.program.title.is_empty() && !starts_with_routine;
        let header_end = if has_header { self.comments.second_line } else { 0 };
        self.program.opening =
            self.comments.lines_before(header_end.max(self.comments.start_of_code));
        let mut body = self.block(block, block.span.end);
        self.program.closing = self.comments.lines_before(u32::MAX);
        self.inline_entry(&mut body);
        self.program[RoutineId::MAIN].body = body;
    }

    pub(super) fn library_routines(&mut self) {
        let block = &self.unit.program.block;
        self.comments.before(self.comments.start_of_code);
        self.block(block, block.span.end);
    }

    /// Makes the entry routine, such as Portugol Studio's `inicio`, the main program, unless some
    /// routine calls it.
    fn inline_entry(&mut self, body: &mut Vec<Statement>) {
        let is_entry = |statement: &Statement| matches!(statement.kind, StatementKind::Call(routine, _) if self.program[routine].span == statement.span);
        let Some(at) = body.iter().position(is_entry) else { return };
        let StatementKind::Call(entry, _) = body[at].kind else { return };
        if self.program.order.iter().any(|&routine| calls(&self.program[routine].body, entry)) {
            return;
        }
        self.program.order.retain(|&routine| routine != entry);
        let Routine { comments, locals, body: statements, .. } =
            std::mem::take(&mut self.program[entry]);
        for local in locals {
            self.program[local].owner = RoutineId::MAIN;
            self.program[RoutineId::MAIN].locals.push(local);
        }
        let span = body[at].span;
        let comments = comments
            .into_iter()
            .map(|text| StatementKind::Comment { text, is_trailing: false }.at(span));
        let above = if at > 0 && body[at - 1].kind == StatementKind::Blank { at - 1 } else { at };
        body.splice(above..=at, comments.chain(statements));
    }

    /// Imports a block as the initialisers of its variables followed by its statements. Comments
    /// before offset `end` belong to the block.
    pub(super) fn block(&mut self, block: &Block, end: u32) -> Vec<Statement> {
        let is_value = |declaration: &&Declaration| {
            !matches!(declaration, Declaration::Routine(_) | Declaration::Forward(_))
        };
        let mut values: Vec<_> = block.declarations.iter().filter(is_value).collect();
        // Constants and types go first, since a name may be used above its declaration.
        values.sort_by_key(|declaration| {
            !matches!(declaration, Declaration::Constant { .. } | Declaration::Type { .. })
        });
        values.into_iter().for_each(|declaration| self.declare_names(declaration));
        block.declarations.iter().for_each(|declaration| self.declare_header(declaration));

        // Comments are consumed in source order, and routines may come after the statements.
        let first = block.statements.first().map_or(end, |first| first.span.start);
        let has_statements = !self.starts_at_routine(block);
        let is_late = |declaration: &&Declaration| match declaration {
            Declaration::Routine(routine) => has_statements && routine.name.span.start > first,
            _ => false,
        };
        let (late, early): (Vec<_>, Vec<_>) = block.declarations.iter().partition(is_late);
        let mut statements: Vec<_> =
            early.into_iter().flat_map(|declaration| self.define(declaration)).collect();
        statements
            .extend(self.statements(&block.statements, if late.is_empty() { end } else { 0 }));
        late.into_iter().for_each(|declaration| _ = self.define(declaration));
        statements
    }

    fn starts_at_routine(&self, block: &Block) -> bool {
        let is_named_at = |statement: &ast::Statement, declaration: &Declaration| matches!(declaration, Declaration::Routine(routine) if routine.name.span == statement.span);
        matches!(block.statements.as_slice(), [only] if block.declarations.iter().any(|declaration| is_named_at(only, declaration)))
    }

    /// Declares the constants and variables that a declaration introduces, without importing code.
    pub(super) fn declare_names(&mut self, declaration: &Declaration) {
        match declaration {
            Declaration::Constant { name, .. } => self.constant(name),
            Declaration::Type { definition, .. } => self.learn_names(definition),
            Declaration::Variables(variables) => self.variables(variables, self.current.routine),
            Declaration::Own(variables) => self.variables(variables, RoutineId::MAIN),
            Declaration::Switch { name, .. } => {
                _ = self.reject(name.span, ConversionObstacle::LabelValue)
            }
            Declaration::Routine(_) | Declaration::Forward(_) => {}
        }
    }

    pub(super) fn constant(&mut self, name: &Name) {
        let Some(SymbolKind::Constant(ty, known)) = self.model.kind_of(name) else { return };
        let ty = self.ty(*ty, name.span);
        self.declare(
            name,
            self.current.routine,
            ty,
            known.clone().map_or(VariableRole::Plain, VariableRole::Constant),
        );
    }

    fn variables(&mut self, Variables { names, ty: written, .. }: &Variables, owner: RoutineId) {
        self.learn_names(written);
        for (position, name) in names.iter().enumerate() {
            let mut ty = self.declared_type(name);
            if let DataType::OpenArray(_) = ty {
                self.reject(name.span, ConversionObstacle::UnknownBounds);
            }
            self.name_bounds(&mut ty, written);
            let is_like = |&spare: &VariableId| {
                self.program[spare].name == name.text
                    && self.program[spare].ty == ty
                    && ty.is_scalar()
            };
            let mut latest = (0..self.current.spare.len()).rev().take(MOST_SPARES);
            let reused = latest.rfind(|&at| is_like(&self.current.spare[at]));
            let variable = match reused.filter(|_| owner == self.current.routine) {
                Some(at) => self.current.spare.swap_remove(at),
                None => {
                    let variable = self.declare(name, owner, ty, VariableRole::Plain);
                    self.program[variable].continues_list = position > 0;
                    variable
                }
            };
            self.values
                .extend(name.symbol.map(|symbol| (symbol, self.program.read(variable, name.span))));
            self.current.open.extend((owner == self.current.routine).then_some(variable));
        }
    }

    fn declared_type(&mut self, name: &Name) -> DataType {
        let ty = self.model.kind_of(name).and_then(SymbolKind::variable_type);
        self.ty(ty.unwrap_or(TypeId::UNKNOWN), name.span)
    }

    fn declare(
        &mut self,
        name: &Name,
        owner: RoutineId,
        ty: DataType,
        role: VariableRole,
    ) -> VariableId {
        let variable = self.program.declare(owner, &name.text, ty, role, self.span(name.span));
        self.values
            .extend(name.symbol.map(|symbol| (symbol, self.program.read(variable, name.span))));
        variable
    }

    fn declare_header(&mut self, declaration: &Declaration) {
        let Declaration::Routine(routine) = declaration else { return };
        let Some((symbol, signature)) =
            routine.name.symbol.and_then(|id| Some((id, self.model.signature(id)?)))
        else {
            return;
        };
        let result = (signature.result != TypeId::VOID)
            .then(|| self.ty(signature.result, routine.name.span));
        let parent = Some(self.current.routine).filter(|&parent| parent != RoutineId::MAIN);
        let (name, span) = (routine.name.text.clone(), self.span(routine.name.span));
        let id =
            self.program.add_routine(Routine { name, span, parent, result, ..Routine::default() });
        self.routines.insert(symbol, id);

        let names = routine.parameters.iter().flat_map(|group| {
            group.names.iter().enumerate().map(move |(position, name)| (group, position, name))
        });
        for ((group, position, name), parameter) in names.zip(&signature.parameters) {
            self.learn_names(&group.ty);
            let ty = self.declared_type(name);
            let variable = self.declare(name, id, ty, VariableRole::Parameter(parameter.passing));
            self.program[variable].continues_list = position > 0;
            self.conformant_bounds(&group.ty, self.program.read(variable, name.span), 0);
        }
    }

    fn conformant_bounds(&mut self, written: &ast::TypeExpr, array: Expr, dimension: i64) {
        use crate::rewrite::convert::tree::BuiltinFunction::{LowerBound, UpperBound};

        let ast::TypeExprKind::Conformant { low, high, element, .. } = &written.kind else {
            return;
        };
        for (name, function) in [(low, LowerBound), (high, UpperBound)] {
            let bound = Expr::function(
                function,
                vec![array.clone(), Expr::integer(dimension, name.span)],
                name.span,
            );
            let bound = match self.model.kind_of(name) {
                Some(&SymbolKind::Constant(ty, _)) => {
                    Self::numbered(bound, &self.ty(ty, name.span))
                }
                _ => bound,
            };
            self.values.extend(name.symbol.map(|symbol| (symbol, bound)));
        }
        self.conformant_bounds(element, array, dimension + 1);
    }

    /// Imports the code and comments of a declaration, and returns its initialising assignments.
    pub(super) fn define(&mut self, declaration: &Declaration) -> Vec<Statement> {
        match declaration {
            Declaration::Constant { name, value, .. } => {
                let is_computed =
                    matches!(self.model.kind_of(name), Some(SymbolKind::Constant(_, None)));
                self.annotate(std::slice::from_ref(name), value.span.end);
                if is_computed { self.initial_value(name, value) } else { Vec::new() }
            }
            Declaration::Variables(variables) | Declaration::Own(variables) => {
                self.annotate(&variables.names, variables.ty.span.end);
                let Some(value) = &variables.initial else { return Vec::new() };
                if matches!(declaration, Declaration::Own(_))
                    && self.current.routine != RoutineId::MAIN
                {
                    self.reject(value.span, ConversionObstacle::OwnInitialValue);
                }
                variables.names.iter().flat_map(|name| self.initial_value(name, value)).collect()
            }
            Declaration::Routine(routine) => {
                self.routine(routine);
                Vec::new()
            }
            Declaration::Type { .. } | Declaration::Forward(_) | Declaration::Switch { .. } => {
                Vec::new()
            }
        }
    }

    /// Attaches to a declared list of names the comments above it and at the end of its line.
    fn annotate(&mut self, names: &[Name], end: u32) {
        let variable = |name: Option<&Name>| self.values.get(&name?.symbol?)?.as_variable();
        let (Some(first), Some(last), Some(name)) =
            (variable(names.first()), variable(names.last()), names.last())
        else {
            return;
        };
        let above = self.comments.lines_before(name.span.start);
        self.program[first].comments.extend(above);
        let after = self.comments.lines_before(self.comments.line_end(end.max(name.span.end)));
        let trailing: Vec<_> =
            self.program[last].trailing_comment.take().into_iter().chain(after).collect();
        self.program[last].trailing_comment =
            Some(trailing.join(" ")).filter(|trailing_comment| !trailing_comment.is_empty());
    }

    pub(super) fn initial_value(&mut self, name: &Name, value: &ast::Expr) -> Vec<Statement> {
        let (variable, mut statements) = (self.named(name), Vec::new());
        self.fill(variable, value, &mut statements);
        statements
    }

    fn fill(&mut self, target: Expr, value: &ast::Expr, statements: &mut Vec<Statement>) {
        let ast::ExprKind::List(items) = &value.kind else {
            let value = self.value_as(value, &target.ty);
            return statements.push(Statement::assign(target, value));
        };
        for (position, item) in items.iter().enumerate() {
            let part = match target.ty {
                DataType::Array(bounds, _) => {
                    target.clone().element(Expr::integer(bounds.low + position as i64, item.span))
                }
                _ => self.field(target.clone(), position),
            };
            self.fill(part, item, statements);
        }
    }

    fn routine(&mut self, routine: &ast::Routine) {
        let Some((symbol, &id)) =
            routine.name.symbol.and_then(|symbol| Some((symbol, self.routines.get(&symbol)?)))
        else {
            return;
        };
        self.program[id].comments = self.comments.lines_before(routine.name.span.start);
        let outer = std::mem::replace(&mut self.current, RoutineImport::new(id, Some(symbol)));
        if let (Some(variable), Some(ty)) = (
            self.model.signature(symbol).and_then(|signature| signature.result_variable),
            self.program[id].result.clone(),
        ) {
            let result = self.program.fresh(id, RESULT, ty, self.span(routine.name.span));
            self.values.insert(variable, self.current.result.insert(result).clone());
        }
        let mut body = self.block(&routine.body, routine.body.span.end);
        if let Some(result) = self.current.result.take() {
            body.push(
                StatementKind::Return { value: Some(result), is_last: false }
                    .at(self.span(routine.name.span)),
            );
        }
        self.current = outer;
        self.program[id].body = body;
        self.program.order.push(id);
        self.learn_effects(id);
    }
}

fn calls(statements: &[Statement], routine: RoutineId) -> bool {
    let mut found = false;
    visit_statements(statements, &mut |statement| {
        found |= matches!(statement.kind, StatementKind::Call(callee, _) if callee == routine)
    });
    visit_expressions(statements, &mut |part| {
        found |= matches!(part.kind, ExprKind::Call(callee, _) if callee == routine)
    });
    found
}
