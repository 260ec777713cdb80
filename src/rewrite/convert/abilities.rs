//! What a dialect can express, which decides the passes that a program converted to it needs.
//!
//! An ability counts only if the dialect's original implementation has it too.

use super::tree::BuiltinFunction;
use crate::base::diagnostics::catalog::Form;
use crate::frontend::rules::{CaseSemantics, Definition, Rules};
use crate::runtime::Kind;
use crate::runtime::library::text;

#[derive(Clone, Copy)]
pub struct Abilities {
    pub names: NameAbilities,
    /// The name of the built-in that a function is printed as. A program that calls the function
    /// cannot use that name for anything else.
    pub builtin_name: fn(BuiltinFunction) -> Option<&'static str>,
    pub switch: SwitchAbilities,
    pub counts: CountAbilities,
    pub data: DataAbilities,
    pub parameters: ParameterAbilities,
    pub input: InputAbilities,
    pub output: OutputAbilities,
    /// Whether integers have 32 bits, and wrap around.
    pub wraps_integers: bool,
    /// Whether the dialect has any statement that clears the screen or waits.
    pub has_commands: bool,
    /// Whether comparing texts ignores case, so that `"a" = "A"` is true.
    pub ignores_case: bool,
    /// Whether the dialect can convert a text to upper or lower case.
    pub changes_case: bool,
    /// Whether a call to a user's routine cannot be an operand, so `f(x) + 1` needs a temporary.
    pub isolates_calls: bool,
    /// Whether dividing a real by zero gives `Infinity` or `NaN` instead of an error.
    pub has_infinities: bool,
    /// Whether converting a text such as `"abc"` to a number gives zero instead of an error.
    pub parses_invalid_as_zero: bool,
    /// Whether the dialect has a loop that tests at its end, like `repeat ... until`.
    pub repeats: bool,
    pub breaks: bool,
    /// Whether a `break` inside a switch leaves the switch, and not the loop around it.
    pub switch_captures_break: bool,
    /// Whether a function can return before its last statement.
    pub returns_early: bool,
    /// Whether a procedure can return before its last statement, by a `return` with no value.
    pub returns_nothing: bool,
    pub halts: Halts,
    pub jumps_to_labels: bool,
    /// Whether `and` and `or` skip the right operand when the left one decides the result.
    pub short_circuits: bool,
    pub has_conditional_expressions: bool,
    /// Whether the dialect has no `else if`, so each further condition nests one level deeper.
    pub lacks_else_if: bool,
    /// Whether a function can be called as a statement, discarding its result.
    pub drops_results: bool,
    /// Whether a scalar variable must be assigned before it is read.
    pub needs_initial_values: bool,
    /// Whether a routine's local arrays and records start with garbage, and so must be cleared.
    pub needs_cleared_aggregates: bool,
}

#[derive(Clone, Copy)]
pub struct NameAbilities {
    pub case_matters: bool,
    /// Whether a name is a keyword or otherwise taken. Unless case matters, pass it in lower case.
    pub is_reserved: fn(&str) -> bool,
    pub allows_underscores: bool,
}

/// The switch statements that a dialect can write. Labels must always be distinct constants.
#[derive(Clone, Copy)]
pub struct SwitchAbilities {
    pub on_integers: bool,
    pub on_characters: bool,
    pub on_texts: bool,
    pub with_ranges: bool,
}

#[derive(Clone, Copy)]
pub struct CountAbilities {
    /// Whether a counted loop evaluates its limit again on each iteration.
    pub reevaluates: bool,
    /// Whether a counted loop's step can be any constant, and not just 1 or -1.
    pub any_step: bool,
    /// Whether a reference parameter is forbidden as the counter of a loop.
    pub needs_local_counter: bool,
}

#[derive(Clone, Copy)]
pub struct DataAbilities {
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
    /// The dialect has records, but no field can be an array or a record.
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
pub struct ParameterAbilities {
    /// Whether parameters can be passed by value. If not, all are passed by reference, and an
    /// argument such as `n + 1` goes in a temporary.
    pub by_value: bool,
    /// Whether an element or a field, such as `v[i]`, can be passed by reference.
    pub elements: bool,
    /// Whether references are passed by name, so the `i` of `v[i]` is evaluated again at each use.
    pub by_name: bool,
    pub arrays: ArrayParameters,
    pub open_arrays: OpenArrays,
    pub records: bool,
    /// Whether a function can return an array or a record.
    pub returns_aggregates: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ArrayParameters {
    /// The dialect's original implementation has no array parameters. Lousa accepts them as an
    /// extension, by reference.
    None,
    Shared,
    /// Arrays can be passed by value as well as by reference.
    Copied,
}

/// Whether a dialect has open arrays: parameters that take arrays of any bounds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OpenArrays {
    None,
    /// A parameter can take an array of any bounds, but the routine cannot ask for those bounds.
    WithoutBounds,
    WithBounds,
}

#[derive(Clone, Copy)]
pub struct InputAbilities {
    /// Whether a read can stop in the middle of an input line, leaving the rest for the next read.
    pub is_stream: bool,
    pub booleans: bool,
    pub characters: bool,
}

#[derive(Clone, Copy)]
pub struct OutputAbilities {
    /// Whether a written value can have a width and decimals, as in `x:8:2`.
    pub has_formats: bool,
    /// Whether formats round a real's decimal digits instead of its binary value. If so,
    /// `2.675:0:2` prints 2.68, although the stored real is slightly below 2.675.
    pub rounds_numerals: bool,
    /// Whether a number written without a width is preceded by a space.
    pub spaces_numbers: bool,
    /// Whether the usual way to end an output line is `\n` in a text literal.
    pub has_line_escape: bool,
    pub always_ends_line: bool,
    /// Whether the dialect can pad and truncate a text to the width of a column.
    pub fits_texts: bool,
}

/// The places from which a statement such as `halt` can end the program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Halts {
    Nowhere,
    InMain,
    Anywhere,
}

impl Abilities {
    /// [`Self::BASE`] with every fact that a dialect's `rules` already state, for the dialect to
    /// extend with the facts that only the converter needs.
    pub fn of(rules: &Rules) -> Self {
        let base = Self::BASE;
        Self {
            names: NameAbilities { case_matters: rules.case_matters, ..base.names },
            data: DataAbilities { has_characters: has_type(rules, Kind::Character), ..base.data },
            wraps_integers: rules.wraps_integers,
            has_infinities: rules.ieee_reals,
            ignores_case: std::ptr::eq(rules.compare_texts, &text::COMPARE_IGNORING_CASE),
            switch_captures_break: rules.case_semantics == CaseSemantics::FallThrough,
            drops_results: !rules.original_lacks.contains(&Form::DroppedResult),
            needs_cleared_aggregates: !rules.original_clears_locals,
            ..base
        }
    }

    /// The abilities of a minimal language. A target that has no [`Rules`] starts from these.
    pub const BASE: Self = Self {
        names: NameAbilities {
            case_matters: false,
            is_reserved: |_| false,
            allows_underscores: true,
        },
        builtin_name: |_| None,
        switch: SwitchAbilities {
            on_integers: false,
            on_characters: false,
            on_texts: false,
            with_ranges: false,
        },
        counts: CountAbilities { reevaluates: false, any_step: false, needs_local_counter: false },
        data: DataAbilities {
            records: Records::None,
            copies_records: false,
            copies_arrays: false,
            first_index: FirstIndex::Any,
            most_dimensions: usize::MAX,
            has_characters: false,
            constants: Constants::None,
        },
        parameters: ParameterAbilities {
            by_value: true,
            elements: true,
            by_name: false,
            arrays: ArrayParameters::None,
            open_arrays: OpenArrays::None,
            records: false,
            returns_aggregates: false,
        },
        input: InputAbilities { is_stream: false, booleans: true, characters: false },
        wraps_integers: false,
        has_commands: true,
        output: OutputAbilities {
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
        lacks_else_if: false,
        parses_invalid_as_zero: false,
        repeats: false,
        breaks: false,
        switch_captures_break: false,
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

/// Whether a dialect predeclares a type for values of this `kind`.
pub(super) fn has_type(rules: &Rules, kind: Kind) -> bool {
    rules.builtins.iter().any(|it| matches!(it.definition, Definition::Type(own) if own == kind))
}
