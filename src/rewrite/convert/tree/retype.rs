//! Keeping the types of a program in step when a pass changes how its data is held.

use super::{ExprKind, Program, Type, rewrite_expressions};

impl Program {
    /// Changes each type that is not an array, wherever it occurs.
    pub fn map_types(&mut self, change: impl Fn(&mut Type)) {
        let mut change = |mut ty: &mut Type| {
            while let Type::Array(_, element) | Type::OpenArray(element) = ty {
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

    /// Gives each use of an array the type that the array now has.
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
