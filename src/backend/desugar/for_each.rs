//! Pascal's `for x in collection`. The collection is evaluated once, and a hidden position runs
//! over it.

use super::places::Lvalue;
use super::{Desugarer, unchecked};
use crate::backend::ir::{Expr, Local, Operation, Statement, StatementPart};
use crate::frontend::ast::{self, TypeId};
use crate::frontend::check::Type;
use crate::frontend::rules::Relation;
use crate::runtime::library::{array, letters, set, text};

/// How a loop runs over one kind of collection.
struct Traversal {
    position: Local,
    last: Expr,
    /// For a collection with gaps, such as a set: computes the first position, from `position` on,
    /// that has an element.
    skip: Option<Expr>,
    element: Expr,
    element_type: TypeId,
}

impl Desugarer<'_> {
    pub(super) fn for_each(
        &mut self,
        variable: &ast::Expr,
        collection: &ast::Expr,
        body: &[ast::Statement],
    ) {
        let [top, exit] = [(); 2].map(|()| self.frame.label());
        let header = variable.span.to(collection.span);
        self.frame.emit(Statement::At(header));
        self.probe_before(StatementPart::Test, header);
        let Traversal { position, last, skip, element, element_type } =
            self.traversal(variable, collection);
        self.frame.place(top);
        skip.into_iter().for_each(|next| self.frame.assign(position, next));
        let within = Operation::Compare(Relation::LessOrEqual);
        self.frame.jump_if(Expr::binary(within, position.into(), last, header), false, exit);
        self.scoped(|this| this.store_in(variable, element_type, header, |_| element));
        self.probe_test_result(true);
        self.loop_body(body, exit);
        self.frame.emit(Statement::At(header));
        self.probe_before(StatementPart::Test, header);
        self.increment(position, header);
        self.frame.emit(Statement::Jump(top));
        self.place_test_label(exit, false);
    }

    fn traversal(&mut self, variable: &ast::Expr, collection: &ast::Expr) -> Traversal {
        let (types, span) = (&self.model.types, collection.span);
        let ty = collection.ty;
        let over_values = |position: Local, last: i64, element_type| Traversal {
            position,
            last: Expr::constant(last),
            skip: None,
            element: position.into(),
            element_type,
        };
        if self.model.is_type_name(collection) {
            let Some((first, last)) = types.range(ty) else { unchecked() };
            return over_values(self.frame.store(Expr::constant(first)), last, ty);
        }
        let (value, ty) = (self.value(collection), types.base(ty));
        if let Type::Set { element } = types[ty] {
            let (members, position) = (self.frame.keep(value), self.frame.store(Expr::Constant(0)));
            let skip = Some(Expr::Native(&set::NEXT_MEMBER, vec![members, position.into()], span));
            let element = if element == TypeId::VOID { variable.ty } else { element };
            return Traversal { skip, ..over_values(position, set::LAST_MEMBER, element) };
        }
        if types.rank(ty) == 0 {
            let whole = self.as_text(value, ty, span);
            let (whole, position) = (self.frame.keep(whole), self.frame.store(Expr::Constant(1)));
            let last = self.frame.keep(Expr::Native(&text::LENGTH, vec![whole.clone()], span));
            let element = Expr::Native(&letters::LETTER_AT, vec![whole, position.into()], span);
            return Traversal {
                position,
                last,
                skip: None,
                element,
                element_type: TypeId::CHARACTER,
            };
        }
        let Some((_, element_type)) = types.indexed(ty) else { unchecked() };
        let whole = self.zero_based(value, ty, span);
        let (whole, position) = (self.frame.keep(whole), self.frame.store(Expr::Constant(0)));
        let last = self.frame.keep(Expr::Native(
            &array::HIGH,
            vec![whole.clone(), Expr::Constant(0)],
            span,
        ));
        let address = self.element_at(whole, position.into(), element_type, span);
        let element = self.load(Lvalue::Place(address.place()), element_type, span);
        Traversal { position, last, skip: None, element, element_type }
    }
}
