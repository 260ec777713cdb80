//! Gives everything a name that the target allows and that nothing else in sight has.

use std::collections::HashSet;

use unicode_normalization::UnicodeNormalization;

use super::Context;
use crate::convert::Names;
use crate::convert::tree::{
    ExprKind, Program, RoutineId, StatementKind, visit_expressions, visit_statements,
};

pub fn adapt(cx: &mut Context) {
    let (program, rules) = (&mut *cx.program, cx.target.names);
    let mut globals = Scope { rules, taken: HashSet::new() };
    for routine in program.routines() {
        visit_expressions(&program[routine].body, &mut |part| {
            if let ExprKind::Function(function, _) = part.kind {
                let key = (cx.target.builtin_name)(function).map(|name| globals.key(name));
                globals.taken.extend(key);
            }
        });
    }
    let builtins = globals.taken.clone();
    for variable in program[RoutineId::MAIN].locals.clone() {
        globals.claim(&mut program[variable].name);
    }
    for routine in program.order.clone() {
        globals.claim(&mut program[routine].name);
    }
    for record in &mut program.records {
        globals.claim(&mut record.name);
        let mut fields = Scope { rules, taken: HashSet::new() };
        record.fields.iter_mut().for_each(|field| fields.claim(&mut field.name));
    }
    for routine in program.order.clone() {
        let mut locals = Scope { rules, taken: HashSet::new() };
        locals.taken =
            names_in_sight(program, routine).iter().map(|name| locals.key(name)).collect();
        locals.taken.extend(builtins.iter().cloned());
        for variable in
            [program[routine].parameters.clone(), program[routine].locals.clone()].concat()
        {
            locals.claim(&mut program[variable].name);
        }
    }
}

/// The global names that a routine's own must not hide.
fn names_in_sight(program: &Program, routine: RoutineId) -> Vec<&str> {
    let mut names: Vec<&str> = program
        .records
        .iter()
        .map(|record| record.name.as_str())
        .chain([program[routine].name.as_str()])
        .collect();
    visit_statements(&program[routine].body, &mut |statement| {
        if let StatementKind::Call(callee, _) = statement.kind {
            names.push(&program[callee].name);
        }
    });
    visit_expressions(&program[routine].body, &mut |part| match part.kind {
        ExprKind::Variable(id) if program[id].owner != routine => names.push(&program[id].name),
        ExprKind::Call(callee, _) => names.push(&program[callee].name),
        _ => {}
    });
    let bounds = program[routine]
        .parameters
        .iter()
        .chain(&program[routine].locals)
        .flat_map(|&id| program[id].ty.dimensions().0);
    let constants =
        bounds.filter_map(|bounds| bounds?.constant).filter(|&id| program[id].owner != routine);
    names.extend(constants.map(|id| program[id].name.as_str()));
    names
}

struct Scope {
    rules: Names,
    taken: HashSet<String>,
}

impl Scope {
    fn key(&self, name: &str) -> String {
        if self.rules.case_matters { name.to_owned() } else { name.to_lowercase() }
    }

    fn claim(&mut self, name: &mut String) {
        let plain = identifier(name, self.rules.allows_underscores);
        let numbered = (2..).map(|number| format!("{plain}{number}"));
        let is_free = |candidate: &String| {
            let key = self.key(candidate);
            !(self.rules.is_reserved)(&key) && self.taken.insert(key)
        };
        *name = std::iter::once(plain.clone()).chain(numbered).find(is_free).unwrap_or_default();
    }
}

/// `text` in ASCII letters and digits. Where underscores are not allowed, `nota_final` is `notaFinal`.
pub fn identifier(text: &str, allows_underscores: bool) -> String {
    let (mut name, mut starts_word) = (String::new(), false);
    for letter in text.nfkd() {
        match letter {
            '_' if allows_underscores => name.push(letter),
            _ if letter.is_ascii_alphanumeric() => name.push(if std::mem::take(&mut starts_word) {
                letter.to_ascii_uppercase()
            } else {
                letter
            }),
            _ => starts_word |= letter.is_ascii() && !name.is_empty(),
        }
    }
    if name.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_') {
        name
    } else {
        format!("x{name}")
    }
}
