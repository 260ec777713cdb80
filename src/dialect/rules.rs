//! The table by which a dialect tells the checker and the desugarer what its constructs mean.

use super::{Builtin, Spelling};
use crate::ast::Operator;
use crate::check::{TypeId, select_overload};
use crate::diagnostics::catalog::Form;
use crate::runtime::Native;
use crate::runtime::library::text;

#[derive(Clone, Copy, Debug)]
pub struct Rules {
    pub spelling: &'static Spelling,
    /// What the checker accepts with a portability warning.
    pub original_lacks: &'static [Form],
    /// Whether assigning an array or a record shares it in the original, which gets a warning.
    pub original_shares: bool,

    /// Predeclared types, constants and routines. A program may redeclare any of them.
    pub builtins: &'static [Builtin],
    /// Whether `Soma` and `soma` are two names. If not, predeclared names may also gain accents.
    pub case_matters: bool,

    /// Operators for types that the usual ones do not take. The first that fits is used.
    pub operators: &'static [(Operator, &'static Native)],
    /// Raises an integer to a constant that is not negative, if that gives an integer.
    pub natural_power: Option<&'static Native>,
    /// Whether `a > 1 e b < 2`, which the grammar groups around `e`, may be read the usual way.
    pub regroups_logic: bool,
    /// Orders two texts, giving a negative number, zero or a positive one.
    pub compare_texts: &'static Native,
    pub narrowing: Narrowing,

    /// Turns a value, with its optional width and decimals, into output. The first that fits is used.
    pub formats: &'static [&'static Native],
    /// Reads one value; there is one for each type that can be read.
    pub readers: &'static [&'static Native],

    pub results: Results,
    /// Whether an expression may be passed by reference, in a variable made for the call.
    pub references_take_values: bool,
    /// Whether an array parameter takes arrays of any bounds, whatever bounds it declares.
    pub array_parameters_are_open: bool,
    /// Whether a variable's bounds may be computed when its block starts.
    pub computed_bounds: bool,

    pub counting: Counting,
    /// Called before every statement.
    pub before_statement: Option<&'static Native>,
}

/// What happens to a real that stands where an integer is needed. Operands never narrow.
#[derive(Clone, Copy, Debug)]
pub enum Narrowing {
    /// It is an error.
    Never,
    /// The native converts an argument for one of the program's routines; elsewhere it is an error.
    Arguments(&'static Native),
    /// It must be whole, or the run fails.
    Exact,
    /// It becomes the nearest integer, and a half goes up.
    Rounded,
}

/// How a function gives its result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Results {
    /// By a statement that also leaves it.
    Returned,
    /// Likewise, and what it returns tells its type and that it is a function.
    Inferred,
    /// By assignment to its name.
    Assigned,
}

/// What a [`Count`](crate::ast::Count) counts with, and what it leaves in its counter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counting {
    /// Integers. It leaves the limit going up, one step more going down, and the first value if it
    /// has no turn. A step of zero is an error.
    ToTheLimit,
    /// Integers or reals. It leaves what its last turn left. A real step of zero has no turn.
    Plain,
}

impl Rules {
    /// The plainest choices, for a dialect to change those in which it differs.
    pub const BASE: Self = Self {
        spelling: &Spelling::BASE,
        original_lacks: &[],
        original_shares: false,
        builtins: &[],
        case_matters: false,
        operators: &[],
        natural_power: None,
        regroups_logic: false,
        compare_texts: &text::COMPARE,
        narrowing: Narrowing::Never,
        formats: &[],
        readers: &[],
        results: Results::Returned,
        references_take_values: false,
        array_parameters_are_open: false,
        computed_bounds: false,
        counting: Counting::Plain,
        before_statement: None,
    };

    /// The form in which two spellings of one name are equal.
    pub fn key(&self, name: &str) -> String {
        if self.case_matters { name.to_owned() } else { name.to_lowercase() }
    }

    /// Whether a real may stand wherever an integer is needed.
    pub fn narrows(&self) -> bool {
        matches!(self.narrowing, Narrowing::Exact | Narrowing::Rounded)
    }

    /// The overload of a built-in that a call with these arguments means.
    pub fn overload(
        &self,
        natives: &[&'static Native],
        arguments: &[TypeId],
    ) -> Option<&'static Native> {
        select_overload(natives, arguments).or_else(|| {
            let loosen =
                |&ty| if ty == TypeId::REAL && self.narrows() { TypeId::DYNAMIC } else { ty };
            select_overload(natives, &arguments.iter().map(loosen).collect::<Vec<_>>())
        })
    }

    /// A variable whose type only the run reveals is read as a real.
    pub fn reader(&self, ty: TypeId) -> Option<&'static Native> {
        let ty = if ty == TypeId::ANY { TypeId::REAL } else { ty };
        self.readers.iter().copied().find(|reader| ty == reader.result.into())
    }

    /// The format for a value of type `ty` that is followed by `layout` integers.
    pub fn format(&self, ty: TypeId, layout: usize) -> Option<&'static Native> {
        let mut arguments = vec![TypeId::INTEGER; 1 + layout];
        arguments[0] = ty;
        select_overload(self.formats, &arguments)
    }
}
