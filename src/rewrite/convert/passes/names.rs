//! Renames everything so that each name is valid in the target and clashes with no visible name.

use std::collections::{HashMap, HashSet};

use unicode_normalization::UnicodeNormalization;

use super::PassContext;
use crate::rewrite::convert::NameAbilities;
use crate::rewrite::convert::tree::{
    ExprKind, Program, RoutineId, StatementKind, visit_expressions, visit_statements,
};

pub fn adapt(cx: &mut PassContext) {
    let (program, rules) = (&mut *cx.program, cx.target.names);
    let nothing = HashSet::new();
    let mut globals = NameScope::new(rules, &nothing);
    for routine in program.routines() {
        visit_expressions(&program[routine].body, &mut |part| {
            if let ExprKind::Function(function, _) = part.kind {
                let key = (cx.target.builtin_name)(function).map(|name| globals.key(name));
                globals.taken.extend(key);
            }
        });
    }
    let mut everywhere = globals.taken.clone();
    for variable in program[RoutineId::MAIN].locals.clone() {
        globals.claim(&mut program[variable].name);
    }
    for routine in program.order.clone() {
        globals.claim(&mut program[routine].name);
    }
    for record in &mut program.records {
        globals.claim(&mut record.name);
        everywhere.insert(globals.key(&record.name));
        let mut fields = NameScope::new(rules, &nothing);
        record.fields.iter_mut().for_each(|field| fields.claim(&mut field.name));
    }
    for routine in program.order.clone() {
        let mut locals = NameScope::new(rules, &everywhere);
        locals.taken =
            names_in_sight(program, routine).iter().map(|name| locals.key(name)).collect();
        for variable in
            [program[routine].parameters.clone(), program[routine].locals.clone()].concat()
        {
            locals.claim(&mut program[variable].name);
        }
    }
}

/// The global names that a routine uses, which its parameters and locals must not shadow.
fn names_in_sight(program: &Program, routine: RoutineId) -> Vec<&str> {
    let mut names = vec![program[routine].name.as_str()];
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

struct NameScope<'a> {
    rules: NameAbilities,
    taken: HashSet<String>,
    /// Names that this scope may not declare, shared with its sibling scopes: the type names, for
    /// example, in every routine.
    common: &'a HashSet<String>,
    /// For each name, the last numeric suffix that was tried to make it unique.
    numbers: HashMap<String, usize>,
}

impl<'a> NameScope<'a> {
    fn new(rules: NameAbilities, common: &'a HashSet<String>) -> Self {
        Self { rules, taken: HashSet::new(), common, numbers: HashMap::new() }
    }

    fn key(&self, name: &str) -> String {
        if self.rules.case_matters { name.to_owned() } else { name.to_lowercase() }
    }

    fn claim(&mut self, name: &mut String) {
        let plain = identifier(name, self.rules.allows_underscores);
        name.clone_from(&plain);
        while !self.take(name) {
            let number = self.numbers.entry(plain.clone()).or_insert(1);
            *number += 1;
            *name = format!("{plain}{number}");
        }
    }

    fn take(&mut self, name: &str) -> bool {
        let key = self.key(name);
        !(self.rules.is_reserved)(&key) && !self.common.contains(&key) && self.taken.insert(key)
    }
}

/// Reduces `text` to a valid ASCII identifier. Without underscores, `nota_final` is `notaFinal`.
pub fn identifier(text: &str, allows_underscores: bool) -> String {
    let (mut name, mut starts_word) = (String::new(), false);
    for character in text.nfkd() {
        match character {
            '_' if allows_underscores => name.push(character),
            _ if character.is_ascii_alphanumeric() => {
                name.push(if std::mem::take(&mut starts_word) {
                    character.to_ascii_uppercase()
                } else {
                    character
                })
            }
            _ => starts_word |= character.is_ascii() && !name.is_empty(),
        }
    }
    if name.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_') {
        name
    } else {
        format!("x{name}")
    }
}
