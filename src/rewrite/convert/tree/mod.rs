//! The converter's tree: a typed program with flattened blocks, independent of any dialect.
//!
//! Every variable starts at zero. An integer converts to a real implicitly; every other conversion
//! is a [`BuiltinFunction`]. Operands are evaluated left to right.

mod expression;
mod function;
mod retype;
mod set;
mod statement;
mod types;
mod walk;

use std::collections::HashMap;
use std::ops::{Index, IndexMut};

pub use expression::*;
pub use function::{BuiltinFunction, TerminalCommand};
pub use set::{Id, Set};
pub use statement::*;
pub use types::*;
pub use walk::*;

use super::Abilities;
use crate::base::source::Span;
pub use crate::frontend::ast::{Literal, Passing};
pub use crate::frontend::rules::{Operator, Relation};

pub struct Program {
    pub title: String,
    /// The comment lines at the top of the program's file.
    pub opening: Vec<String>,
    /// The comment lines at the bottom of the program's file.
    pub closing: Vec<String>,
    /// Whether this program's comparisons of texts ignore case.
    pub ignores_case: bool,
    /// The abilities of the dialect that the program was written in.
    pub source: Abilities,
    /// Whether the source dialect has no integer type, so every number is declared as a real.
    pub has_only_reals: bool,
    /// The record types, each listed after the record types of its fields.
    pub records: Vec<Record>,
    /// The routines to print, in source order, without the main program.
    pub order: Vec<RoutineId>,
    routines: Vec<Routine>,
    variables: Vec<DeclaredVariable>,
    /// The variables that [`Self::scratch`] has declared, by routine and name.
    scratches: HashMap<(RoutineId, String), Vec<VariableId>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RoutineId(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VariableId(u32);

#[derive(Clone, Default)]
pub struct Routine {
    pub name: String,
    pub span: Span,
    /// The comment lines above the routine.
    pub comments: Vec<String>,
    /// The enclosing routine, whose variables a nested routine may use until it is lifted out.
    pub parent: Option<RoutineId>,
    pub parameters: Vec<VariableId>,
    /// The routine's constants and variables, in order. The main program's locals are the globals.
    pub locals: Vec<VariableId>,
    pub result: Option<DataType>,
    pub body: Vec<Statement>,
}

#[derive(Clone)]
pub struct DeclaredVariable {
    pub name: String,
    pub span: Span,
    pub ty: DataType,
    pub owner: RoutineId,
    pub role: VariableRole,
    /// The comment lines above the variable's declaration.
    pub comments: Vec<String>,
    /// The comment after the declaration, on the same line.
    pub trailing_comment: Option<String>,
    /// Whether the variable was declared in one list with the previous one, like `b` in
    /// `a, b: real`.
    pub continues_list: bool,
}

#[derive(Clone, PartialEq)]
pub enum VariableRole {
    Plain,
    Constant(Literal),
    /// A routine's parameter, with how it is passed. Until the conversion passes have run, the
    /// argument of a reference parameter may be any expression.
    Parameter(Passing),
}

impl RoutineId {
    pub const MAIN: Self = Self(0);
}

impl Program {
    pub fn new(title: String, source: Abilities, ignores_case: bool) -> Self {
        let (opening, closing) = Default::default();
        Self {
            title,
            opening,
            closing,
            ignores_case,
            source,
            has_only_reals: false,
            records: Vec::new(),
            order: Vec::new(),
            routines: vec![Routine::default()],
            variables: Vec::new(),
            scratches: HashMap::new(),
        }
    }

    /// The routines to print, followed by the main program.
    pub fn routines(&self) -> Vec<RoutineId> {
        self.order.iter().copied().chain([RoutineId::MAIN]).collect()
    }

    /// Every parameter, constant and variable of the program.
    pub fn declared(&self) -> Vec<VariableId> {
        let routines = self.routines().into_iter().map(|id| &self[id]);
        routines
            .flat_map(|routine| routine.parameters.iter().chain(&routine.locals))
            .copied()
            .collect()
    }

    /// The parameters, constants and variables of one routine.
    pub fn owned_by(&self, routine: RoutineId) -> Set<VariableId> {
        self[routine].parameters.iter().chain(&self[routine].locals).copied().collect()
    }

    /// Allocates a routine. It is printed only once the caller adds it to [`Self::order`].
    pub fn add_routine(&mut self, routine: Routine) -> RoutineId {
        self.routines.push(routine);
        RoutineId(self.routines.len() as u32 - 1)
    }

    /// Declares a variable last in routine `owner`. The final pass makes its name unique.
    pub fn declare(
        &mut self,
        owner: RoutineId,
        name: &str,
        ty: DataType,
        role: VariableRole,
        span: Span,
    ) -> VariableId {
        let id = VariableId(self.variables.len() as u32);
        match role {
            VariableRole::Parameter(_) => self[owner].parameters.push(id),
            _ => self[owner].locals.push(id),
        }
        let name = name.to_owned();
        self.variables.push(DeclaredVariable {
            name,
            span,
            ty,
            owner,
            role,
            comments: Vec::new(),
            trailing_comment: None,
            continues_list: false,
        });
        id
    }

    /// Declares a new local variable, and returns an expression that refers to it.
    pub fn fresh(&mut self, owner: RoutineId, name: &str, ty: DataType, span: Span) -> Expr {
        let variable = self.declare(owner, name, ty, VariableRole::Plain, span);
        self.read(variable, span)
    }

    /// Returns a temporary for a short-lived value. Unlike [`Self::fresh`], it reuses one variable
    /// for each routine, name and type.
    pub fn scratch(&mut self, owner: RoutineId, name: &str, ty: DataType, span: Span) -> Expr {
        let key = (owner, name.to_owned());
        let mut named = self.scratches.get(&key).into_iter().flatten().copied();
        let variable = named.find(|&id| self[id].ty == ty).unwrap_or_else(|| {
            let variable = self.declare(owner, name, ty, VariableRole::Plain, Span::default());
            self.scratches.entry(key).or_default().push(variable);
            variable
        });
        self.read(variable, span)
    }

    /// Appends `name := value` to `list`, for a new variable, and returns that variable.
    pub fn save_in_temporary(
        &mut self,
        owner: RoutineId,
        name: &str,
        value: Expr,
        list: &mut Vec<Statement>,
    ) -> Expr {
        let variable = self.fresh(owner, name, value.ty.clone(), value.span);
        list.push(Statement::assign(variable.clone(), value));
        variable
    }

    pub fn read(&self, variable: VariableId, span: Span) -> Expr {
        Expr { kind: ExprKind::Variable(variable), ty: self[variable].ty.clone(), span }
    }

    /// Moves the constants of a routine to the global scope.
    pub fn export_constants(&mut self, routine: RoutineId) {
        for local in std::mem::take(&mut self[routine].locals) {
            let variable = &mut self[local];
            if let VariableRole::Constant(_) = variable.role {
                (variable.owner, variable.continues_list) = (RoutineId::MAIN, false);
            }
            let owner = variable.owner;
            self[owner].locals.push(local);
        }
    }

    /// The value of an integer literal or constant, possibly negated.
    pub fn integer_constant(&self, value: &Expr) -> Option<i64> {
        match &value.kind {
            ExprKind::Variable(id)
                if let VariableRole::Constant(Literal::Integer(number)) = self[*id].role =>
            {
                Some(number)
            }
            ExprKind::Negate(operand) => self.integer_constant(operand)?.checked_neg(),
            _ => value.as_integer(),
        }
    }

    /// The upper bound as an expression, using the source's constant if it named one: `N - 1`.
    pub fn upper_bound(&self, bounds: FixedBounds, span: Span) -> Expr {
        let named = bounds.constant.and_then(|id| {
            let constant = self.read(id, span);
            let difference = bounds.high.checked_sub(self.integer_constant(&constant)?)?;
            Some(constant.plus(difference))
        });
        named.unwrap_or(Expr::integer(bounds.high, span))
    }

    /// Rewrites the arguments of every call. `rewrite` gets the caller, the callee and the
    /// arguments.
    pub fn rewrite_calls(
        &mut self,
        mut rewrite: impl FnMut(&mut Self, RoutineId, RoutineId, &mut Vec<Expr>),
    ) {
        self.rewrite_bodies(|program, caller, body| {
            rewrite_expressions(body, &mut |part| {
                if let ExprKind::Call(callee, arguments) = &mut part.kind {
                    rewrite(program, caller, *callee, arguments);
                }
            });
            replace_statements(body, &mut |mut statement, list| {
                if let StatementKind::Call(callee, arguments) = &mut statement.kind {
                    rewrite(program, caller, *callee, arguments);
                }
                list.push(statement);
            });
        });
    }

    /// Rewrites the body of each routine, while giving `rewrite` access to the rest of the program.
    pub fn rewrite_bodies(
        &mut self,
        mut rewrite: impl FnMut(&mut Self, RoutineId, &mut Vec<Statement>),
    ) {
        for routine in self.routines() {
            let mut body = std::mem::take(&mut self[routine].body);
            rewrite(self, routine, &mut body);
            self[routine].body = body;
        }
    }
}

macro_rules! indexed_by {
    ($id:ty, $field:ident, $item:ty) => {
        impl Id for $id {
            fn number(self) -> usize {
                self.0 as usize
            }

            fn numbered(number: usize) -> Self {
                Self(number as u32)
            }
        }

        impl Index<$id> for Program {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$field[id.0 as usize]
            }
        }

        impl IndexMut<$id> for Program {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$field[id.0 as usize]
            }
        }
    };
}

indexed_by!(RoutineId, routines, Routine);
indexed_by!(VariableId, variables, DeclaredVariable);
indexed_by!(RecordId, records, Record);
