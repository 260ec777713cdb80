//! The binary operators that all dialects share.

/// Operators by meaning, not by spelling: a dialect's lowering picks the one its symbol stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    /// Gives a real, unless the dialect [divides integers](crate::frontend::rules::Rules::divides_integers).
    Divide,
    /// Integer division, toward zero.
    Quotient,
    /// Has the sign of the dividend.
    Remainder,
    /// Means what the dialect's [operators](crate::frontend::rules::Rules::operators) say.
    Power,
    Compare(Relation),
    /// Evaluates both sides.
    And,
    /// Evaluates both sides.
    Or,
    Xor,
    /// Evaluates both sides.
    Implies,
    Equivalent,
    AndThen,
    OrElse,
    /// Whether a value belongs to a set.
    In,
    // The dialect's operators say what the rest mean.
    Modulo,
    BitAnd,
    BitOr,
    BitXor,
    ShiftLeft,
    ShiftRight,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}
