//! Passing file variables to natives. [`File`] describes their representation.

use std::collections::BTreeMap;

use super::{Desugarer, unchecked};
use crate::backend::ir::Expr;
use crate::base::source::Span;
use crate::frontend::ast::{self, TypeId};
use crate::frontend::check::Type;
use crate::frontend::rules::{Operator, StandardFile};
use crate::runtime::{File, Kind, Value, Word};

impl Desugarer<'_> {
    /// The address of a standard file's variable.
    pub(super) fn standard_file(&self, file: StandardFile) -> u64 {
        self.statics.standard_files[file as usize - 1]
    }

    /// Packs the file of type `ty` at `address` into a [`File`] word. A text file needs only its
    /// address, since its layout is the zeros at address 0.
    pub(super) fn file_word(&mut self, address: Expr, ty: TypeId, span: Span) -> Expr {
        let Type::File { element } = self.model.types[ty] else { return address };
        let layout = self.statics.shapes.get(&ty).copied().unwrap_or_else(|| {
            let mut words = vec![self.model.types.words(element)];
            words.extend(self.kinds(element));
            self.statics.add_shape(ty, words, span)
        });
        let layout = File { address: 0, layout: layout as u32 };
        self.apply_operator(Operator::Add, TypeId::INTEGER, [address, Expr::constant(layout)], span)
    }

    /// The address of a file's buffer variable (`f^` in Pascal).
    pub(super) fn buffer(&mut self, file: &ast::Expr) -> Expr {
        let Some(files) = self.rules.files else { unchecked() };
        Expr::Native(files.buffer, vec![self.value_as(file, TypeId::ANY_FILE)], file.span)
    }

    /// The `Kind` of each word in a value of type `ty`.
    fn kinds(&self, ty: TypeId) -> Vec<Word> {
        let types = &self.model.types;
        let (mut kinds, mut pending) = (Vec::new(), vec![ty]);
        while let Some(ty) = pending.pop() {
            match types[types.base(ty)] {
                _ if types.words(ty) == 0 => {}
                Type::Array { element, .. } => pending.extend(std::iter::repeat_n(
                    element,
                    (types.words(ty) / types.words(element)) as usize,
                )),
                Type::Record(ref fields) => {
                    // A word that is shared by ordinal fields of several variants may hold any integer.
                    let mut parts = BTreeMap::new();
                    for field in fields.iter().filter(|field| types.words(field.ty) > 0) {
                        parts
                            .entry(field.offset)
                            .and_modify(|ty| {
                                if types.is_ordinal(*ty) {
                                    *ty = TypeId::INTEGER
                                }
                            })
                            .or_insert(field.ty);
                    }
                    pending.extend(parts.into_values().rev());
                }
                Type::Set { .. } => kinds.push(Kind::Text.into_word()),
                _ => kinds.push(self.kind(types.base(ty)).into_word()),
            }
        }
        kinds
    }
}
