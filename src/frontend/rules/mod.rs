//! The table by which a dialect tells the checker and the desugarer what its constructs mean.

mod builtin;
mod operator;
mod spelling;
mod vocabulary;

pub use builtin::*;
pub use operator::{Operator, Relation};
pub use spelling::{Nouns, Spelling, ranges};
pub use vocabulary::{Concept, ConceptKind, ForeignName, Vocabularies, Vocabulary};

use crate::base::diagnostics::catalog::Form;
use crate::runtime::Native;
use crate::runtime::library::text;

/// The semantics of one dialect, as options that the checker and the desugarer read.
#[derive(Clone, Copy, Debug)]
pub struct Rules {
    pub spelling: &'static Spelling,
    /// Constructs that the original implementation lacks. They get a portability warning.
    pub original_lacks: &'static [Form],
    /// Whether the original implementation assigns arrays and records by reference. If so, such an
    /// assignment gets a warning.
    pub original_shares: bool,
    /// Whether the original implementation zeroes a routine's local variables, as Lousa does. Also
    /// true if it does not, but a different warning already tells the student so.
    pub original_clears_locals: bool,
    /// Whether the original implementation rejects a function that may not return, and a read of a
    /// variable that may be unassigned.
    pub original_checks_paths: bool,

    /// Predeclared types, constants and routines. A program may redeclare any of them.
    pub builtins: &'static [Builtin],
    /// Intrinsics that replace the built-in of the same name when its first argument is an array.
    pub array_overloads: &'static [Builtin],
    /// Built-ins that a call statement finds by these names, if the program does not declare them.
    /// Since they are not predeclared, `tempo <- 1` is still an undeclared variable.
    pub fallback_procedures: &'static [(&'static str, &'static Builtin)],
    /// Whether `Soma` and `soma` are two names. If not, a predeclared name is also recognised when
    /// it is written with accents.
    pub case_matters: bool,
    pub visibility: Visibility,
    /// Whether array and record types are equal only if they come from the same declaration.
    pub nominal_types: bool,
    /// Whether `T(x)` converts `x` to the ordinal type `T`, as in `char(65)`.
    pub casts: bool,

    /// Whether integers have 32 bits and wrap around, instead of having 64 and failing on overflow.
    pub wraps_integers: bool,
    /// Whether infinities and NaN are values, instead of errors.
    pub ieee_reals: bool,
    /// Whether `/` between two integers is integer division, so that `7 / 2` is 3.
    pub divides_integers: bool,
    /// Whether `and`, `or`, `xor` and `not` also take integers, as bitwise operators.
    pub bitwise_logic: bool,
    /// Whether a character, or an array of characters indexed from 1, is also a text, and a text
    /// can be indexed from 1, as in Pascal.
    pub characters_are_texts: bool,
    /// Whether an array of characters indexed from 0 is a text too.
    pub text_arrays_from_zero: bool,
    /// Whether `+` joins a text with any value, formatted as for output: `"n = " + 1`.
    pub joins_anything: bool,
    /// Whether a character is compared with a text as a text of one letter: `resposta == 's'`.
    pub compares_characters_with_texts: bool,
    /// The native that converts a text passed to a built-in's character parameter, if that is
    /// allowed. It fails unless the text has one letter.
    pub text_to_character: Option<&'static Native>,

    /// Natives that implement operators for operand types that the rules shared by all dialects do
    /// not cover. The first that fits is used.
    pub operators: &'static [(Operator, &'static Native)],
    /// The native for an integer raised to a non-negative constant, if the dialect makes that an
    /// integer rather than a real.
    pub natural_power: Option<&'static Native>,
    pub power_formula: Option<PowerFormula>,
    /// Whether `a > 1 e b < 2`, which parses as `a > (1 e b) < 2`, is accepted and regrouped as
    /// `(a > 1) e (b < 2)`.
    pub regroups_logic: bool,
    /// Orders two texts, giving a negative number, zero or a positive one.
    pub compare_texts: &'static Native,
    pub narrowing: Narrowing,

    /// Natives that format a value for output, with an optional width and decimals. The first that
    /// fits is used.
    pub formats: &'static [&'static Native],
    /// The native that formats a whole array for output, if that is allowed. It takes the
    /// [`Kind`](crate::runtime::Kind) of the elements and an open array.
    pub array_format: Option<&'static Native>,
    /// Natives that read one value from the input, one for each readable type.
    pub readers: &'static [&'static Native],
    /// The file operations, in a dialect that has files. All input and output then goes through
    /// them, and each value is written as soon as it is computed.
    pub files: Option<&'static FileNatives>,

    pub results: Results,
    /// Whether an expression may be passed by reference, through a temporary variable.
    pub references_take_values: bool,
    /// Whether an array parameter accepts arrays of any bounds, whatever bounds it declares.
    pub array_parameters_are_open: bool,
    /// Whether array bounds may be computed at run time, when the declaring block starts.
    pub computed_bounds: bool,

    pub counting: Counting,
    pub case_semantics: CaseSemantics,
    /// Whether `Break` outside a loop does nothing, instead of being an error.
    pub ignores_stray_break: bool,
    /// A native to call before every statement.
    pub before_statement: Option<&'static Native>,
}

/// Has `exp(y * ln(x))` computed as `power(x, y)`. In 64 bits the formula itself would give
/// 7.999… for `exp(3 * ln(2))`, where an original with wider reals gives 8.
#[derive(Clone, Copy, Debug)]
pub struct PowerFormula {
    pub exponential: &'static Native,
    pub logarithm: &'static Native,
    pub power: &'static Native,
}

/// Where in its block a declaration can be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visibility {
    Everywhere,
    /// Routines are visible throughout their block, and see all its names. Other declarations see
    /// only earlier ones.
    RoutinesEverywhere,
    /// A name is visible only after its declaration.
    Onward,
}

/// The natives that implement file operations. Each takes the file as its first argument.
#[derive(Debug)]
pub struct FileNatives {
    /// Natives that read one value from a text file, one for each readable type.
    pub readers: &'static [&'static Native],
    /// The native that reads a word from a file, and gives its position among the blank-separated
    /// names in the native's second argument.
    pub read_name: &'static Native,
    pub skip_line: &'static Native,
    /// The native that writes a text to a file. A line feed in the text ends a line.
    pub write: &'static Native,
    /// Gives the address of the file's buffer `f^`, filling it first if the file is being read.
    pub buffer: &'static Native,
    /// Advances the file past the element in its buffer.
    pub get: &'static Native,
    /// Appends the element in a file's buffer `f^` to the file.
    pub put: &'static Native,
}

/// How a case statement ([`Select`](crate::frontend::ast::Select)) picks the code to run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CaseSemantics {
    /// A case statement runs the first case that matches, if any.
    First,
    /// A case statement runs from the matching case until a `Break`, as in C. No constant label may
    /// be repeated.
    FallThrough,
    /// A case statement runs the first case that matches, if any. Its labels must be constants, and
    /// those that overlap get a warning.
    FirstConstant,
    /// A case statement runs the matching case, and fails if there is none. Its labels must be
    /// distinct constants.
    Exhaustive,
}

/// What happens to a real that is used where an integer is needed. Operands are never narrowed.
#[derive(Clone, Copy, Debug)]
pub enum Narrowing {
    /// A real in place of an integer is always an error.
    Never,
    /// This native converts a real passed to an integer parameter of a user-defined routine. Any
    /// other real in place of an integer is an error.
    Arguments(&'static Native),
    /// This native converts a real that is stored, passed or returned as an integer. A real index
    /// or size must be a whole number, or the run fails.
    Stores(&'static Native),
    /// A real in place of an integer must be a whole number, or the run fails.
    Exact,
    /// A real in place of an integer is rounded to the nearest one, with halves rounded up.
    Rounded,
}

/// How a function gives its result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Results {
    /// A function gives its result with a return statement: `retorne x`.
    Returned,
    /// A function gives its result with a return statement, from which the checker infers the
    /// result type. A routine that returns no value is a procedure.
    Inferred,
    /// A function gives its result by assigning to its own name: `f := x`.
    Assigned,
    /// A function gives its result by assigning to its own name or to this alias, such as `result`.
    /// Inside the function, both can also be read as a variable.
    Variable(&'static str),
}

/// The counter types that a [`Count`](crate::frontend::ast::Count) loop allows, and the counter's
/// value after the loop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counting {
    /// A `for` loop counts integers only. Its counter ends at the limit going up, one step past it
    /// going down, and at the first value if the loop never iterates. A step of zero is an error.
    ToTheLimit,
    /// A `for` loop counts ordinal values or reals, and its counter keeps the value of the last
    /// iteration. With a real step of zero the loop never iterates.
    Plain,
}

impl Rules {
    /// The default rules, which a dialect overrides where it differs.
    pub const BASE: Self = Self {
        spelling: &Spelling::BASE,
        original_lacks: &[],
        original_shares: false,
        original_clears_locals: true,
        original_checks_paths: false,
        builtins: &[],
        array_overloads: &[],
        fallback_procedures: &[],
        case_matters: false,
        visibility: Visibility::Everywhere,
        nominal_types: false,
        casts: false,
        wraps_integers: false,
        ieee_reals: false,
        divides_integers: false,
        bitwise_logic: false,
        characters_are_texts: false,
        text_arrays_from_zero: false,
        joins_anything: false,
        compares_characters_with_texts: false,
        text_to_character: None,
        operators: &[],
        natural_power: None,
        power_formula: None,
        regroups_logic: false,
        compare_texts: &text::COMPARE,
        narrowing: Narrowing::Never,
        formats: &[],
        array_format: None,
        readers: &[],
        files: None,
        results: Results::Returned,
        references_take_values: false,
        array_parameters_are_open: false,
        computed_bounds: false,
        counting: Counting::Plain,
        case_semantics: CaseSemantics::First,
        ignores_stray_break: false,
        before_statement: None,
    };

    /// The key by which `name` is looked up: its lower case, unless case matters.
    pub fn key(&self, name: &str) -> String {
        if self.case_matters { name.to_owned() } else { name.to_lowercase() }
    }

    /// Whether a real may stand wherever an integer is needed.
    pub fn narrows(&self) -> bool {
        matches!(self.narrowing, Narrowing::Stores(_) | Narrowing::Exact | Narrowing::Rounded)
    }
}
