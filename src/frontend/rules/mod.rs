//! The table by which a dialect tells the checker and the desugarer what its constructs mean.

mod builtin;
mod operator;
mod spelling;
mod vocabulary;

pub use builtin::*;
pub use operator::{Operator, Relation};
pub use spelling::{Spelling, ranges};
pub use vocabulary::{Concept, Loanword, Sort, Vocabularies, Vocabulary};

use crate::base::diagnostics::catalog::Form;
use crate::runtime::Native;
use crate::runtime::library::text;

#[derive(Clone, Copy, Debug)]
pub struct Rules {
    pub spelling: &'static Spelling,
    /// What the checker accepts with a portability warning.
    pub original_lacks: &'static [Form],
    /// Whether assigning an array or a record shares it in the original, which gets a warning.
    pub original_shares: bool,
    /// Whether a routine's variables start at zero in the original too, or another warning says not.
    pub original_clears_locals: bool,

    /// Predeclared types, constants and routines. A program may redeclare any of them.
    pub builtins: &'static [Builtin],
    /// Whether `Soma` and `soma` are two names. If not, predeclared names may also gain accents.
    pub case_matters: bool,
    pub visibility: Visibility,
    /// Whether two arrays or records are of one type only if one declaration made both.
    pub nominal_types: bool,
    /// Whether `T(x)`, for an ordinal type `T`, gives the value of `T` that has the number of `x`.
    pub casts: bool,

    /// Whether integers have 32 bits and wrap around, instead of having 64 and failing.
    pub wraps_integers: bool,
    /// Whether infinities and NaN are values, instead of errors.
    pub ieee_reals: bool,
    /// Whether `Divide` between two integers is their `Quotient`.
    pub divides_integers: bool,
    /// Whether the logical operators also take integers, and are then the bitwise ones.
    pub bitwise_logic: bool,
    /// Whether a character, or an array of them indexed from 1, is also a text, and a text can be
    /// indexed from 1.
    pub letters_are_texts: bool,
    /// Whether `Add` joins a text with any value, as that value would be written.
    pub joins_anything: bool,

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
    /// If there are any, all reading and writing goes through them, and each value is written as
    /// soon as it is computed.
    pub files: Option<&'static Files>,

    pub results: Results,
    /// Whether an expression may be passed by reference, in a variable made for the call.
    pub references_take_values: bool,
    /// Whether an array parameter takes arrays of any bounds, whatever bounds it declares.
    pub array_parameters_are_open: bool,
    /// Whether a variable's bounds may be computed when its block starts.
    pub computed_bounds: bool,

    pub counting: Counting,
    pub choosing: Choosing,
    /// Whether `Break` outside a loop does nothing, instead of being an error.
    pub ignores_stray_break: bool,
    /// Called before every statement.
    pub before_statement: Option<&'static Native>,
}

/// Where in its block a declaration can be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visibility {
    Everywhere,
    /// A routine is known everywhere, and sees everything. Other declarations see the earlier ones.
    RoutinesEverywhere,
    Onward,
}

/// The operations on files that the desugarer calls. Each takes the file first.
#[derive(Debug)]
pub struct Files {
    /// Reads one value from a text file; there is one for each type that can be read.
    pub readers: &'static [&'static Native],
    pub skip_line: &'static Native,
    /// Writes a text, in which a line feed ends a line.
    pub write: &'static Native,
    /// Gives the address of the buffer, having filled it if the file is being read.
    pub buffer: &'static Native,
    /// Moves past the element in the buffer.
    pub get: &'static Native,
    /// Appends the element in the buffer.
    pub put: &'static Native,
}

/// How a [`Select`](crate::frontend::ast::Select) goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choosing {
    /// It runs the first case that matches, if any.
    First,
    /// It runs from the case that matches until a `Break`. No constant label may be repeated.
    FallThrough,
    /// It runs the case that matches, if any. Labels are distinct constants.
    Distinct,
    /// Like `Distinct`, but the run fails if no case matches.
    Exhaustive,
}

/// What happens to a real that stands where an integer is needed. Operands never narrow.
#[derive(Clone, Copy, Debug)]
pub enum Narrowing {
    /// It is an error.
    Never,
    /// The native converts an argument for one of the program's routines; elsewhere it is an error.
    Arguments(&'static Native),
    /// The native converts what is stored, passed or returned; as an index or a size it is an error.
    Stores(&'static Native),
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
    /// Likewise, and inside it that name without arguments, or the given one, is also read as a variable.
    Variable(&'static str),
}

/// What a [`Count`](crate::frontend::ast::Count) counts with, and what it leaves in its counter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counting {
    /// Integers. It leaves the limit going up, one step more going down, and the first value if it
    /// has no turn. A step of zero is an error.
    ToTheLimit,
    /// Ordinal values or reals. It leaves what its last turn left. A real step of zero has no turn.
    Plain,
}

impl Rules {
    /// The plainest choices, for a dialect to change those in which it differs.
    pub const BASE: Self = Self {
        spelling: &Spelling::BASE,
        original_lacks: &[],
        original_shares: false,
        original_clears_locals: true,
        builtins: &[],
        case_matters: false,
        visibility: Visibility::Everywhere,
        nominal_types: false,
        casts: false,
        wraps_integers: false,
        ieee_reals: false,
        divides_integers: false,
        bitwise_logic: false,
        letters_are_texts: false,
        joins_anything: false,
        operators: &[],
        natural_power: None,
        regroups_logic: false,
        compare_texts: &text::COMPARE,
        narrowing: Narrowing::Never,
        formats: &[],
        readers: &[],
        files: None,
        results: Results::Returned,
        references_take_values: false,
        array_parameters_are_open: false,
        computed_bounds: false,
        counting: Counting::Plain,
        choosing: Choosing::First,
        ignores_stray_break: false,
        before_statement: None,
    };

    /// The form in which two spellings of one name are equal.
    pub fn key(&self, name: &str) -> String {
        if self.case_matters { name.to_owned() } else { name.to_lowercase() }
    }

    /// Whether a real may stand wherever an integer is needed.
    pub fn narrows(&self) -> bool {
        matches!(self.narrowing, Narrowing::Stores(_) | Narrowing::Exact | Narrowing::Rounded)
    }
}
