//! The binary operators that all dialects share.

/// Operators by meaning, not by spelling: a dialect's lowering picks the one its symbol stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    /// Division, which gives a real unless the dialect [divides
    /// integers](super::Rules::divides_integers).
    Divide,
    /// Integer division, toward zero.
    Quotient,
    /// The remainder of integer division, with the sign of the dividend.
    Remainder,
    /// Exponentiation, as the dialect's [operators](super::Rules::operators) define it.
    Power,
    Compare(Relation),
    /// Boolean and, without short-circuiting.
    And,
    /// Boolean or, without short-circuiting.
    Or,
    Xor,
    /// Boolean implication, without short-circuiting.
    Implies,
    Equivalent,
    AndThen,
    OrElse,
    /// Whether a value belongs to a set.
    In,
    /// The members that are in only one of two sets.
    SymmetricDifference,
    // The remaining operators are defined only by the dialect's `Rules::operators`.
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
