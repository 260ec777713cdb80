//! Prints Portugol Studio's variables and functions.

use std::collections::HashMap;

use super::Printer;
use crate::rewrite::convert::analysis::VariableSet;
use crate::rewrite::convert::print::{Code, lists};
use crate::rewrite::convert::tree::{
    DataType, Expr, ExprKind, FixedBounds, Passing, Program, RoutineId, Statement, StatementKind,
    VariableId, VariableRole, visit_calls, visit_expressions,
};

/// The initialiser of each variable that is declared with one, as in `inteiro n = 0`.
type Initial = HashMap<VariableId, Expr>;

impl<'a> Printer<'a> {
    pub(super) fn members(&mut self) {
        let program = self.program;
        program.records.iter().for_each(|record| self.comments(&record.comments));
        let shared = used_by_routines(program);
        let (globals, locals): (Vec<_>, Vec<_>) = program[RoutineId::MAIN]
            .locals
            .iter()
            .partition(|&&id| shared.contains(&id) || program[id].role != VariableRole::Plain);

        // The original Portugol Studio rejects a read of a global above its first assignment.
        let (mut initial, body) = self.initial_values(RoutineId::MAIN);
        globals.iter().for_each(|&id| self.start_at_zero(id, &mut initial));
        self.variables(&globals, &initial);
        for &routine in &program.order {
            self.routine(routine);
            self.lines.blank();
        }
        self.result = None;
        self.lines.code("funcao inicio() {");
        self.variables(&locals, &initial);
        self.block(body);
        self.lines.code("}");
    }

    fn routine(&mut self, id: RoutineId) {
        let routine = &self.program[id];
        let parameters: Vec<_> = routine.parameters.iter().map(|&id| self.parameter(id)).collect();
        let result = routine.result.as_ref().map(|ty| format!("{} ", type_name(ty)));
        self.result = routine.result.as_ref();
        self.comments(&routine.comments);
        self.lines.code(format!(
            "funcao {}{}({}) {{",
            result.unwrap_or_default(),
            routine.name,
            parameters.join(", ")
        ));
        let (initial, body) = self.initial_values(id);
        self.variables(&routine.locals, &initial);
        self.block(body);
        self.lines.code("}");
    }

    fn parameter(&self, id: VariableId) -> String {
        let parameter = &self.program[id];
        let is_marked =
            parameter.ty.is_scalar() && parameter.role != VariableRole::Parameter(Passing::Value);
        let (mark, rank) = (if is_marked { "&" } else { "" }, parameter.ty.dimensions().0.len());
        format!("{} {mark}{}{}", type_name(&parameter.ty), parameter.name, "[]".repeat(rank))
    }

    /// Turns the literal assignments that open a routine into initialisers, and returns them with
    /// the rest of its body.
    fn initial_values(&self, routine: RoutineId) -> (Initial, &'a [Statement]) {
        let program = self.program;
        let (mut initial, mut body) = (Initial::new(), program[routine].body.as_slice());
        while let [Statement { kind: StatementKind::Assign(target, value), .. }, rest @ ..] = body
            && let Some(id) = target.as_variable()
            && program[id].owner == routine
            && program[id].role == VariableRole::Plain
            && matches!(value.kind, ExprKind::Literal(_))
            && !rest.first().is_some_and(is_trailing_comment)
        {
            initial.insert(id, value.clone());
            body = rest;
        }
        // The original rejects an uninitialised variable even as an output argument.
        visit_calls(body, &mut |callee, arguments| {
            for (argument, &parameter) in arguments.iter().zip(&program[callee].parameters) {
                if let Some(id) = argument.as_variable()
                    && program[parameter].role != VariableRole::Parameter(Passing::Value)
                {
                    self.start_at_zero(id, &mut initial);
                }
            }
        });
        (initial, body)
    }

    fn start_at_zero(&self, id: VariableId, initial: &mut Initial) {
        let variable = &self.program[id];
        if variable.ty.is_scalar() {
            initial.entry(id).or_insert_with(|| Expr::zero(&variable.ty, variable.span));
        }
    }

    fn variables(&mut self, variables: &[VariableId], initial: &Initial) {
        let program = self.program;
        for list in lists(program, variables) {
            let first = &program[list[0]];
            let qualifier = if first.role == VariableRole::Plain { "" } else { "const " };
            let items: Vec<_> = list.iter().map(|&id| self.declarator(id, initial)).collect();
            self.comments(&first.comments);
            self.lines.code(format!("{qualifier}{} {}", type_name(&first.ty), items.join(", ")));
            list.iter()
                .flat_map(|&id| &program[id].trailing_comment)
                .for_each(|text| self.comment(text, true));
        }
        if !variables.is_empty() {
            self.lines.blank();
        }
    }

    fn declarator(&mut self, id: VariableId, initial: &Initial) -> String {
        let variable = &self.program[id];
        let value = match &variable.role {
            VariableRole::Constant(literal) => Some(Expr::literal(literal.clone(), variable.span)),
            _ => initial.get(&id).cloned(),
        };
        let sizes = variable.ty.dimensions().0.into_iter().flatten();
        let sizes: String = sizes.map(|bounds| format!("[{}]", self.size(bounds))).collect();
        match value {
            Some(value) => format!("{} = {}", variable.name, self.value_as(&value, &variable.ty)),
            None => format!("{}{sizes}", variable.name),
        }
    }

    /// Prints an array's size. `N - 1` becomes a number, since the original Portugol Studio rejects
    /// a subtraction in a size.
    fn size(&mut self, bounds: FixedBounds) -> Code {
        let size = self.program.upper_bound(bounds, Default::default()).plus(1);
        match size.clone().split_constant() {
            (_, 0..) => self.expression(&size),
            _ => Code::atom(bounds.length().to_string()),
        }
    }
}

fn is_trailing_comment(statement: &Statement) -> bool {
    matches!(statement.kind, StatementKind::Comment { is_trailing: true, .. })
}

fn used_by_routines(program: &Program) -> VariableSet {
    let mut used = VariableSet::new();
    for &routine in &program.order {
        visit_expressions(&program[routine].body, &mut |part| used.extend(part.as_variable()));
    }
    used
}

/// The Portugol Studio name of a type or, for an array, of its elements.
fn type_name(ty: &DataType) -> &'static str {
    match ty.dimensions().1 {
        DataType::Real => "real",
        DataType::Boolean => "logico",
        DataType::Character => "caracter",
        DataType::Text => "cadeia",
        _ => "inteiro",
    }
}
