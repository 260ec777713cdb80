//! What a dialect can say, which decides the passes that a program needs to get there.
//!
//! An ability counts only if the dialect's original implementation has it too.

use super::tree::Function;

#[derive(Clone, Copy)]
pub struct Abilities {
    pub names: Names,
    /// The predeclared name that a function is written with, which is reserved only where it is used.
    pub builtin_name: fn(Function) -> Option<&'static str>,
    pub select: Selects,
    pub counts: Counts,
    pub data: Data,
    pub parameters: Parameters,
    pub input: Input,
    pub output: Output,
    /// Whether integers have 32 bits, and wrap around.
    pub wraps_integers: bool,
    /// Whether it has any word for clearing the screen or for waiting.
    pub has_commands: bool,
    /// Whether it takes upper and lower case for the same when it compares texts.
    pub ignores_case: bool,
    /// Whether it can put a text in upper or lower case.
    pub changes_case: bool,
    /// Whether the call of a routine cannot be the operand of an operator.
    pub isolates_calls: bool,
    /// Whether a real divided by zero gives `Infinity` or `NaN`, and the program goes on.
    pub has_infinities: bool,
    /// Whether a text that is no numeral converts to zero, and the program goes on.
    pub forgives_numerals: bool,
    /// Whether it has a loop that tests at its end.
    pub repeats: bool,
    pub breaks: bool,
    /// Whether a `Break` inside a `Select` would leave only that.
    pub select_takes_break: bool,
    /// Whether a routine can be left before its end.
    pub returns_early: bool,
    /// Whether that holds for a procedure too.
    pub returns_nothing: bool,
    pub halts: Halts,
    pub jumps_to_labels: bool,
    /// Whether its logical operators skip an operand that cannot change their result.
    pub short_circuits: bool,
    pub has_conditional_expressions: bool,
    /// Whether it has no `else if`, so that each further condition nests.
    pub nests_arms: bool,
    /// Whether a function can be called for its effects alone.
    pub drops_results: bool,
    /// Whether a variable must be given a value before it is read.
    pub needs_initial_values: bool,
    /// Whether the arrays and records of a routine start with any contents.
    pub needs_cleared_aggregates: bool,
}

#[derive(Clone, Copy)]
pub struct Names {
    pub case_matters: bool,
    /// Whether a name, in lower case unless case matters, is a keyword or otherwise taken.
    pub is_reserved: fn(&str) -> bool,
    pub allows_underscores: bool,
}

/// Which choices can stay a `Select`. Labels are always distinct literals or constants.
#[derive(Clone, Copy)]
pub struct Selects {
    pub on_integers: bool,
    pub on_characters: bool,
    pub on_texts: bool,
    pub with_ranges: bool,
}

#[derive(Clone, Copy)]
pub struct Counts {
    /// Whether the limit is evaluated again at each turn.
    pub reevaluates: bool,
    /// Whether the step can be any constant, and not just 1 or -1.
    pub any_step: bool,
    /// Whether the counter cannot be a parameter by reference.
    pub needs_local_counter: bool,
}

#[derive(Clone, Copy)]
pub struct Data {
    pub records: Records,
    /// Whether one assignment copies a whole record.
    pub copies_records: bool,
    /// Whether one assignment copies a whole array, and a row of a matrix is an array too.
    pub copies_arrays: bool,
    pub first_index: FirstIndex,
    pub most_dimensions: usize,
    pub has_characters: bool,
    pub constants: Constants,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Records {
    None,
    /// No field is an array or a record.
    Flat,
    Any,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FirstIndex {
    Any,
    NotNegative,
    Always(i64),
}

/// Where constants can be declared.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Constants {
    None,
    Global,
    Anywhere,
}

#[derive(Clone, Copy)]
pub struct Parameters {
    /// Without it, all are by reference, and an expression is passed in a variable of its own.
    pub by_value: bool,
    /// Whether an element or a field can be passed by reference.
    pub elements: bool,
    /// Whether a reference is written as a name, whose indices are evaluated at each use.
    pub by_name: bool,
    pub arrays: ArrayParameters,
    pub open_arrays: OpenArrays,
    pub records: bool,
    /// Whether a function can give an array or a record.
    pub returns_aggregates: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ArrayParameters {
    /// Only one of Lousa's extensions passes them, by reference.
    None,
    Shared,
    /// By value too.
    Copied,
}

/// Whether a parameter can take arrays of any bounds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OpenArrays {
    None,
    /// But the routine cannot ask for those bounds.
    Unmeasured,
    Measured,
}

#[derive(Clone, Copy)]
pub struct Input {
    /// Whether a read can stop in the middle of a line, where the next one goes on.
    pub is_stream: bool,
    pub logicals: bool,
    pub characters: bool,
}

#[derive(Clone, Copy)]
pub struct Output {
    /// Whether an item can have a width and decimals.
    pub has_formats: bool,
    /// Whether decimals are rounded from the numeral, so 2.675 goes up though the real is below it.
    pub rounds_numerals: bool,
    /// Whether a number without a width gets a space before it.
    pub spaces_numbers: bool,
    /// Whether a line break in a literal text is its usual way to end a line.
    pub has_line_escape: bool,
    pub always_ends_line: bool,
    /// Whether it can pad and cut a text to the width of a column.
    pub fits_texts: bool,
}

/// Where a statement can end the program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Halts {
    Nowhere,
    InMain,
    Anywhere,
}

impl Abilities {
    /// The barest dialect, for each to add what it has.
    pub const BASE: Self = Self {
        names: Names { case_matters: false, is_reserved: |_| false, allows_underscores: true },
        builtin_name: |_| None,
        select: Selects {
            on_integers: false,
            on_characters: false,
            on_texts: false,
            with_ranges: false,
        },
        counts: Counts { reevaluates: false, any_step: false, needs_local_counter: false },
        data: Data {
            records: Records::None,
            copies_records: false,
            copies_arrays: false,
            first_index: FirstIndex::Any,
            most_dimensions: usize::MAX,
            has_characters: false,
            constants: Constants::None,
        },
        parameters: Parameters {
            by_value: true,
            elements: true,
            by_name: false,
            arrays: ArrayParameters::None,
            open_arrays: OpenArrays::None,
            records: false,
            returns_aggregates: false,
        },
        input: Input { is_stream: false, logicals: true, characters: false },
        wraps_integers: false,
        has_commands: true,
        output: Output {
            has_formats: false,
            rounds_numerals: false,
            spaces_numbers: false,
            has_line_escape: false,
            always_ends_line: false,
            fits_texts: false,
        },
        ignores_case: false,
        changes_case: false,
        isolates_calls: false,
        has_infinities: false,
        nests_arms: false,
        forgives_numerals: false,
        repeats: false,
        breaks: false,
        select_takes_break: false,
        returns_early: false,
        returns_nothing: false,
        halts: Halts::Nowhere,
        jumps_to_labels: false,
        short_circuits: false,
        has_conditional_expressions: false,
        drops_results: false,
        needs_initial_values: false,
        needs_cleared_aggregates: false,
    };
}
