//! Lowers statements. One Pascal statement may give several AST statements, or none: a label
//! becomes a statement of its own, and a compound statement is flattened.

use super::{OperatorMode, environment};
use crate::frontend::ast::{
    Arm, Case, Count, Expr, ExprKind, For, ForElement, Link, Literal, Select, Statement,
    StatementKind, Update, UpdateNotation, With,
};
use crate::frontend::rules::Operator;
use crate::frontend::syntax::{Lowered, Lowering, Node, else_if_chain, with_labels};

impl OperatorMode {
    /// Lowers the statements directly inside `owner`, and the `$I` directives between them.
    pub(super) fn sequence(self, cx: &mut Lowering, owner: Node) -> Lowered<Vec<Statement>> {
        let condition = owner.field("condition");
        let mut nodes: Vec<_> = owner.children().collect();
        nodes.retain(|node| node.is_named() && Some(*node) != condition);
        self.statements(cx, nodes)
    }

    fn statements(self, cx: &mut Lowering, nodes: Vec<Node>) -> Lowered<Vec<Statement>> {
        let mut statements = Vec::new();
        for node in nodes.into_iter().flat_map(with_labels) {
            match node.kind() {
                "labeled_statement" => statements.push(cx.label(node.required("label")?)),
                "comment" => statements.extend(environment::directive(cx, node)),
                "compound_statement" => statements.append(&mut self.inner_sequence(cx, node)?),
                _ => {
                    let kind = self.statement(cx, node);
                    statements.push(cx.statement(node, kind)?);
                }
            }
        }
        Ok(statements)
    }

    fn inner_sequence(self, cx: &mut Lowering, owner: Node) -> Lowered<Vec<Statement>> {
        cx.nested(owner, |cx| self.sequence(cx, owner))
    }

    /// Lowers the body of `owner`. Counts one level of nesting, whether or not it is compound.
    fn body(self, cx: &mut Lowering, owner: Node) -> Lowered<Vec<Statement>> {
        match owner.field("body") {
            None => Ok(Vec::new()),
            Some(body) if body.kind() == "compound_statement" => self.inner_sequence(cx, body),
            Some(body) => cx.nested(body, |cx| self.statements(cx, vec![body])),
        }
    }

    fn statement(self, cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
        Ok(match node.kind() {
            "assignment" => self.assignment(cx, node)?,
            "call_statement" => StatementKind::Call(self.call(cx, node)?),
            "goto_statement" => StatementKind::Goto(self.required(cx, node, "label")?),
            "if_statement" => self.conditional(cx, node)?,
            "case_statement" => StatementKind::Select(self.select(cx, node)?),
            "while_statement" => {
                let Arm { condition, body, .. } = self.arm(cx, node)?;
                StatementKind::While { condition, body }
            }
            "repeat_statement" => StatementKind::Repeat {
                body: self.inner_sequence(cx, node)?,
                until: Some(self.header(cx, node, "condition")?),
            },
            "for_statement" if node.field("collection").is_some() => StatementKind::For(For {
                variable: self.required(cx, node, "counter")?,
                elements: vec![ForElement::Each(self.header(cx, node, "collection")?)],
                body: self.body(cx, node)?,
            }),
            "for_statement" => StatementKind::Count(Box::new(self.count(cx, node)?)),
            "with_statement" => self.with(cx, node, &node.fields("record"))?,
            _ => return Err(node.unsupported()),
        })
    }

    fn assignment(self, cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
        let (target, value) =
            (self.required(cx, node, "target")?, self.required(cx, node, "value")?);
        let Some(sign) = node.field("operator") else {
            return Ok(StatementKind::Assign { target, value });
        };
        let operator = match sign.kind() {
            "+=" => Operator::Add,
            "-=" => Operator::Subtract,
            "*=" => Operator::Multiply,
            _ => Operator::Divide,
        };
        let change = Link::new(operator, sign.span(), value);
        let update = Update { target, change, notation: UpdateNotation::Compound };
        Ok(StatementKind::Evaluate(Expr::new(ExprKind::Update(Box::new(update)), node.span())))
    }

    fn conditional(self, cx: &mut Lowering, node: Node) -> Lowered<StatementKind> {
        let (tests, last_clause) = else_if_chain(node);
        Ok(StatementKind::If {
            arms: cx.each(tests, |cx, test| self.arm(cx, test))?,
            otherwise: last_clause.map(|clause| self.body(cx, clause)).transpose()?,
        })
    }

    fn arm(self, cx: &mut Lowering, node: Node) -> Lowered<Arm> {
        let else_keyword = node.field("otherwise").and_then(|it| it.child(0)).map(|it| it.span());
        let condition = self.header(cx, node, "condition")?;
        Ok(Arm { condition, body: self.body(cx, node)?, else_keyword })
    }

    fn select(self, cx: &mut Lowering, node: Node) -> Lowered<Select> {
        let subject = self.header(cx, node, "subject")?;
        let mut cases = cx.each(node.fields("arm"), |cx, arm| {
            let labels = self.intervals(cx, arm.fields("label"))?;
            Ok(Case { labels, body: self.body(cx, arm)?, heading: None })
        })?;
        if let Some(default) = node.field("otherwise") {
            let body = self.inner_sequence(cx, default)?;
            cases.push(Case { labels: Vec::new(), body, heading: None });
        }
        Ok(Select { subject, cases })
    }

    fn count(self, cx: &mut Lowering, node: Node) -> Lowered<Count> {
        let downward = node.field("direction").filter(|word| word.kind() == "downto");
        let minus_one =
            |word: Node| Expr::new(ExprKind::Literal(Literal::Integer(-1)), word.span());
        Ok(Count {
            counter: self.required(cx, node, "counter")?,
            first: self.header(cx, node, "first")?,
            last: self.header(cx, node, "last")?,
            step: downward.map(minus_one),
            body: self.body(cx, node)?,
        })
    }

    /// Lowers `with a, b do` as `with a do with b do`.
    fn with(self, cx: &mut Lowering, node: Node, records: &[Node]) -> Lowered<StatementKind> {
        let [first, rest @ ..] = records else { return Err(node.unsupported()) };
        let record = self.expression(cx, *first)?;
        let body = match rest {
            [] => self.body(cx, node)?,
            _ => {
                let kind = cx.nested(*first, |cx| self.with(cx, node, rest))?;
                vec![Statement { kind, span: node.span() }]
            }
        };
        Ok(StatementKind::With(With { record, body, alias: None }))
    }

    /// Lowers an expression in a statement's header, such as a condition. On an error it becomes an
    /// `Invalid` expression, so that the body and its labels are kept.
    fn header(self, cx: &mut Lowering, node: Node, field: &str) -> Lowered<Expr> {
        let expression = self.required(cx, node, field);
        cx.header(expression)
    }
}
