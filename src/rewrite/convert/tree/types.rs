//! The types that more than one dialect has.

use super::VariableId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DataType {
    Integer,
    Real,
    Boolean,
    Character,
    Text,
    /// An array with fixed bounds. A matrix is an array of arrays.
    Array(FixedBounds, Box<DataType>),
    /// The type of a parameter that takes an array of any bounds. A matrix nests two of these.
    OpenArray(Box<DataType>),
    Record(RecordId),
}

#[derive(Clone, Copy, Debug, Eq)]
pub struct FixedBounds {
    pub low: i64,
    pub high: i64,
    /// The constant that the source used for the upper bound or the length: `N` in `[1..N]`.
    pub constant: Option<VariableId>,
}

impl FixedBounds {
    pub fn length(self) -> i64 {
        self.high.saturating_sub(self.low).saturating_add(1)
    }
}

impl PartialEq for FixedBounds {
    fn eq(&self, other: &Self) -> bool {
        (self.low, self.high) == (other.low, other.high)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RecordId(pub u32);

#[derive(Clone)]
pub struct Record {
    pub name: String,
    pub comments: Vec<String>,
    pub fields: Vec<RecordField>,
}

#[derive(Clone)]
pub struct RecordField {
    pub name: String,
    pub ty: DataType,
}

impl DataType {
    pub fn is_number(&self) -> bool {
        matches!(self, Self::Integer | Self::Real)
    }

    pub fn is_scalar(&self) -> bool {
        !matches!(self, Self::Array(..) | Self::OpenArray(_) | Self::Record(_))
    }

    /// The type of `a[i]` if this is the type of an array `a`.
    pub fn indexed(&self) -> Option<&DataType> {
        match self {
            Self::Array(_, element) | Self::OpenArray(element) => Some(element),
            _ => None,
        }
    }

    /// The bounds of each dimension (`None` if open), and the innermost element type. A type that
    /// is not an array gives no bounds and itself.
    pub fn dimensions(&self) -> (Vec<Option<FixedBounds>>, &DataType) {
        let (mut bounds, mut ty) = (Vec::new(), self);
        while let Some(element) = ty.indexed() {
            bounds.push(if let Self::Array(fixed, _) = ty { Some(*fixed) } else { None });
            ty = element;
        }
        (bounds, ty)
    }
}
