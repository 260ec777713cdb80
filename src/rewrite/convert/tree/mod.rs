//! The program as the converter rewrites it: typed, with flat routines and no trace of a dialect.
//!
//! Every variable starts at zero. An integer stands wherever a real is wanted; every other
//! conversion is a [`Function`]. Operands are evaluated left to right.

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
pub use function::{Command, Function};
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
    /// The comments above everything, and those below.
    pub opening: Vec<String>,
    pub closing: Vec<String>,
    /// Whether comparing texts ignores case.
    pub ignores_case: bool,
    /// Of the dialect that it was written in.
    pub source: &'static Abilities,
    /// Whether the source had no way to say that a number is an integer.
    pub has_only_reals: bool,
    /// A record comes after those that it holds.
    pub records: Vec<Record>,
    /// The routines to write, in the order of the source. The main program is not among them.
    pub order: Vec<RoutineId>,
    routines: Vec<Routine>,
    variables: Vec<Variable>,
    /// What [`Self::scratch`] has declared.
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
    /// The comments above it.
    pub notes: Vec<String>,
    /// The routine that it was declared in, whose variables it may use until it is lifted.
    pub parent: Option<RoutineId>,
    pub parameters: Vec<VariableId>,
    /// Its constants and variables, in order. Those of the main program are the globals.
    pub locals: Vec<VariableId>,
    pub result: Option<Type>,
    pub body: Vec<Statement>,
}

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub span: Span,
    pub ty: Type,
    pub owner: RoutineId,
    pub role: Role,
    /// The comments above its declaration, and the one after it on its line.
    pub notes: Vec<String>,
    pub remark: Option<String>,
    /// Whether the source declared it in one list with the local before it.
    pub continues_list: bool,
}

#[derive(Clone, PartialEq)]
pub enum Role {
    Plain,
    Constant(Literal),
    /// Until the passes have run, an argument by reference may be any expression.
    Parameter(Passing),
}

impl RoutineId {
    pub const MAIN: Self = Self(0);
}

impl Program {
    pub fn new(title: String, source: &'static Abilities, ignores_case: bool) -> Self {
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

    /// The routines to write, then the main program.
    pub fn routines(&self) -> Vec<RoutineId> {
        self.order.iter().copied().chain([RoutineId::MAIN]).collect()
    }

    /// Every parameter, constant and variable.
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

    /// The caller puts it in [`Self::order`].
    pub fn add_routine(&mut self, routine: Routine) -> RoutineId {
        self.routines.push(routine);
        RoutineId(self.routines.len() as u32 - 1)
    }

    /// Declares a variable after the others of its routine. The last pass makes its name unique.
    pub fn declare(
        &mut self,
        owner: RoutineId,
        name: &str,
        ty: Type,
        role: Role,
        span: Span,
    ) -> VariableId {
        let id = VariableId(self.variables.len() as u32);
        match role {
            Role::Parameter(_) => self[owner].parameters.push(id),
            _ => self[owner].locals.push(id),
        }
        let name = name.to_owned();
        self.variables.push(Variable {
            name,
            span,
            ty,
            owner,
            role,
            notes: Vec::new(),
            remark: None,
            continues_list: false,
        });
        id
    }

    /// Declares a plain variable, and gives a use of it.
    pub fn fresh(&mut self, owner: RoutineId, name: &str, ty: Type, span: Span) -> Expr {
        let variable = self.declare(owner, name, ty, Role::Plain, span);
        self.read(variable, span)
    }

    /// Like [`Self::fresh`], for a value that nothing reads, so one variable serves all of a type.
    pub fn scratch(&mut self, owner: RoutineId, name: &str, ty: Type, span: Span) -> Expr {
        let key = (owner, name.to_owned());
        let mut named = self.scratches.get(&key).into_iter().flatten().copied();
        let variable = named.find(|&id| self[id].ty == ty).unwrap_or_else(|| {
            let variable = self.declare(owner, name, ty, Role::Plain, Span::default());
            self.scratches.entry(key).or_default().push(variable);
            variable
        });
        self.read(variable, span)
    }

    /// Adds to `list` the assignment of `value` to a new variable, and gives a use of that.
    pub fn keep(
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

    /// Makes globals of the constants of a routine.
    pub fn export_constants(&mut self, routine: RoutineId) {
        for local in std::mem::take(&mut self[routine].locals) {
            let variable = &mut self[local];
            if let Role::Constant(_) = variable.role {
                (variable.owner, variable.continues_list) = (RoutineId::MAIN, false);
            }
            let owner = variable.owner;
            self[owner].locals.push(local);
        }
    }

    /// The value of an integer expression made of literals and constants.
    pub fn integer_constant(&self, value: &Expr) -> Option<i64> {
        match &value.kind {
            ExprKind::Variable(id)
                if let Role::Constant(Literal::Integer(number)) = self[*id].role =>
            {
                Some(number)
            }
            ExprKind::Negate(operand) => self.integer_constant(operand)?.checked_neg(),
            _ => value.as_integer(),
        }
    }

    /// In terms of the constant that the source used for it, if there is one.
    pub fn upper_bound(&self, bounds: Bounds, span: Span) -> Expr {
        let named = bounds.constant.and_then(|id| {
            let constant = self.read(id, span);
            let difference = bounds.high.checked_sub(self.integer_constant(&constant)?)?;
            Some(constant.plus(difference))
        });
        named.unwrap_or(Expr::integer(bounds.high, span))
    }

    /// Rewrites the arguments of each call, given the caller and then the callee.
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

    /// Rewrites the body of each routine, with the rest of the program at hand.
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
indexed_by!(VariableId, variables, Variable);
indexed_by!(RecordId, records, Record);
