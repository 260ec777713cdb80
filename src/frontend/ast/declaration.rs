use super::{Block, Expr, Name};
use crate::base::diagnostics::Diagnostic;
use crate::base::source::Span;

#[derive(Clone, Debug)]
pub enum Declaration {
    Constant {
        name: Name,
        /// The constant's declared type. If absent, it takes the type of its value.
        ty: Option<TypeExpr>,
        value: Expr,
    },
    Type {
        name: Name,
        definition: TypeExpr,
    },
    Variables(Variables),
    /// Static variables, which keep their values between entries of their block: ALGOL's `own`.
    Own(Variables),
    /// A forward declaration, as in `procedure p; forward;`. A later declaration has the body.
    Forward(Box<Routine>),
    Routine(Box<Routine>),
    /// ALGOL's `switch s := a, b`, so that `goto s[2]` jumps to `b`. A target is evaluated only
    /// when a jump selects it.
    Switch {
        name: Name,
        targets: Vec<Expr>,
    },
}

/// Names that share one type: variables, or fields of a record.
#[derive(Clone, Debug)]
pub struct Variables {
    pub names: Vec<Name>,
    pub ty: TypeExpr,
    /// The initial value of each variable. If absent, the variables start at zero.
    pub initial: Option<Expr>,
    /// For fields of an untagged variant, the slot of the first name.
    pub union: Option<UnionSlot>,
    /// Whether only the first name takes its `union` slot, and only if its type is ordinal.
    pub shares_first_ordinal_only: bool,
}

/// The span of a variant part, and a field's position in its variant. Fields with one slot share
/// storage if they are ordinal or of one type.
pub type UnionSlot = (Span, usize);

impl Variables {
    pub fn new(names: Vec<Name>, ty: TypeExpr) -> Self {
        Self { names, ty, initial: None, union: None, shares_first_ordinal_only: false }
    }
}

#[derive(Clone, Debug)]
pub struct Routine {
    pub name: Name,
    pub parameters: Vec<Parameters>,
    /// The result type. `None` for a procedure, and for a function in a dialect that
    /// [infers it](crate::frontend::rules::Results::Inferred).
    pub result: Option<TypeExpr>,
    pub body: Block,
}

/// Parameters that share one type and one way of being passed.
#[derive(Clone, Debug)]
pub struct Parameters {
    pub names: Vec<Name>,
    pub passing: Passing,
    pub ty: TypeExpr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Passing {
    /// Call by value: the routine gets a copy of the argument.
    Value,
    /// Call by reference: the routine works on the caller's variable.
    Reference,
    /// Call by name: the argument is evaluated again at each use. An array, a routine or a switch
    /// is passed by reference instead.
    Name,
}

#[derive(Clone, Debug)]
pub struct TypeExpr {
    pub kind: TypeExprKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeExprKind {
    /// A type that the dialect predeclares or the program defines.
    Named(Name),
    /// A subrange type: the values from `low` to `high`, both included.
    Range {
        low: Box<Expr>,
        high: Box<Expr>,
    },
    /// An array dimension given by its size and indexed from zero: the `5` of `inteiro v[5]`.
    Length(Box<Expr>),
    Enumeration(Vec<Name>),
    /// A text type with a maximum length, as in `string[20]`. Longer values are truncated.
    ShortText(Box<Expr>),
    /// An array type, with one index type for each dimension.
    Array {
        indices: Vec<TypeExpr>,
        element: Box<TypeExpr>,
    },
    /// A record's fields, with all variants flattened. Only [union fields](Variables::union)
    /// overlap.
    Record(Vec<Variables>),
    /// Refers to the `Record` that has the same span, as `b` does in `a[3], b registro (...)`.
    /// Copying the record would make the tree grow exponentially with nesting.
    SameRecord,
    Set(Box<TypeExpr>),
    /// A pointer to the named type, which may be defined later in the same `type` section.
    Pointer(Name),
    File(Box<TypeExpr>),
    /// A conformant array parameter, as in `array[low..high: integer] of real`. The two names are
    /// bound to the bounds of the argument.
    Conformant {
        low: Name,
        high: Name,
        index: Box<TypeExpr>,
        element: Box<TypeExpr>,
    },
    /// An array parameter that accepts any bounds. A missing `rank` is inferred from the first use.
    OpenArray {
        rank: Option<usize>,
        element: Box<TypeExpr>,
    },
    /// Pascal's `v: array of real` as a parameter: any array of reals, renumbered from zero.
    ZeroBasedArray(Box<TypeExpr>),
    /// Pascal's `array of real` outside a parameter list: a reference to elements that `setlength`
    /// allocates.
    DynamicArray(Box<TypeExpr>),
    /// A routine as a parameter. Without `parameters`, calls to it are checked only at run time.
    Routine {
        parameters: Option<Vec<Parameters>>,
        result: Option<Box<TypeExpr>>,
    },
    Label,
    Switch,
    /// An ALGOL parameter with no declared type. Its uses are checked only at run time.
    Unspecified,
    /// A type with an error. A name declared with it passes every type check, to avoid further
    /// errors, but the program cannot run.
    Invalid(Box<Diagnostic>),
}
