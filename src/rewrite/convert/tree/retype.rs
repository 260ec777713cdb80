//! Updates the types in a program after a pass changes how its data is stored.

use super::{DataType, ExprKind, Program, rewrite_expressions};

impl Program {
    /// Applies `change` to every type in the program; for an array, to its element type.
    pub fn map_types(&mut self, change: impl Fn(&mut DataType)) {
        let mut change = |mut ty: &mut DataType| {
            while let DataType::Array(_, element) | DataType::OpenArray(element) = ty {
                ty = element;
            }
            change(ty);
        };
        self.variables.iter_mut().map(|variable| &mut variable.ty).for_each(&mut change);
        let fields = self.records.iter_mut().flat_map(|record| &mut record.fields);
        fields.map(|field| &mut field.ty).for_each(&mut change);
        for routine in &mut self.routines {
            routine.result.iter_mut().for_each(&mut change);
            rewrite_expressions(&mut routine.body, &mut |part| change(&mut part.ty));
        }
    }

    /// Updates the types of expressions that use an array or a record after its declaration
    /// changed.
    pub fn refresh_arrays(&mut self) {
        self.rewrite_bodies(|program, _, body| {
            rewrite_expressions(body, &mut |part| match &part.kind {
                ExprKind::Variable(id) if !part.ty.is_scalar() => part.ty = program[*id].ty.clone(),
                ExprKind::Index(parts) if let Some(ty) = parts[0].ty.indexed() => {
                    part.ty = ty.clone()
                }
                _ => {}
            });
        });
    }
}
