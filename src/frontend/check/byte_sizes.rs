//! The sizes in bytes that `sizeof` reports and `fillchar` counts in. They are those of 64-bit Free
//! Pascal, and say nothing of how Lousa stores a value.

use super::{Field, Type, Types};

#[derive(Clone, Copy)]
pub struct ByteSize {
    pub bytes: u64,
    alignment: u64,
}

impl ByteSize {
    pub(super) fn of(ty: &Type, types: &Types) -> Self {
        let scalar = |bytes| Self { bytes, alignment: bytes };
        let short_text = |capacity: u64| Self { bytes: capacity + 1, alignment: 1 };
        match *ty {
            Type::Boolean | Type::Character => scalar(1),
            Type::Enumeration(_) => scalar(4),
            Type::Subrange { host, low, high } if types[host] == Type::Integer => {
                scalar(integer_bytes(low, high))
            }
            Type::Subrange { host, .. } => types.byte_size(host),
            Type::Text => short_text(u8::MAX.into()),
            Type::ShortText { capacity } => short_text(capacity.unsigned_abs()),
            Type::Set { element } => match types.range(element) {
                Some((_, ..32)) => scalar(4),
                _ => Self { bytes: 32, alignment: 8 },
            },
            Type::Array { low, high, element, .. } => {
                let Self { bytes, alignment } = types.byte_size(element);
                Self {
                    bytes: high.abs_diff(low).saturating_add(1).saturating_mul(bytes),
                    alignment,
                }
            }
            Type::Record(ref fields) => Self::of_record(fields, types),
            _ => scalar(8),
        }
    }

    /// Lays the fields out in order, each at a multiple of its alignment. Fields that share storage
    /// overlap here too.
    fn of_record(fields: &[Field], types: &Types) -> Self {
        let (mut end, mut alignment) = (0, 1);
        // Where each field before the current one ends, in words and in bytes.
        let mut ends: Vec<(u64, u64)> = Vec::new();
        for field in fields {
            while ends.pop_if(|(word, _)| *word > field.offset).is_some() {}
            let size = types.byte_size(field.ty);
            let start = aligned(ends.last().map_or(0, |&(_, byte)| byte), size.alignment);
            let field_end = start.saturating_add(size.bytes);
            ends.push((field.offset.saturating_add(types.words(field.ty)), field_end));
            (end, alignment) = (end.max(field_end), alignment.max(size.alignment));
        }
        Self { bytes: aligned(end, alignment), alignment }
    }

    /// The size as a program's integer.
    pub fn as_integer(self) -> i64 {
        self.bytes.try_into().unwrap_or(i64::MAX)
    }
}

fn aligned(offset: u64, alignment: u64) -> u64 {
    offset.checked_next_multiple_of(alignment).unwrap_or(u64::MAX)
}

/// The size of the smallest integer type that holds `low..high`.
fn integer_bytes(low: i64, high: i64) -> u64 {
    let holds = |bytes: &u64| {
        let values = 1_i64 << (8 * bytes);
        if low < 0 { low >= -values / 2 && high < values / 2 } else { high < values }
    };
    [1, 2, 4].into_iter().find(holds).unwrap_or(8)
}
