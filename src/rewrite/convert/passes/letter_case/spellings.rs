//! The upper- and lower-case spellings of a text, and which of them occur in a program.

use std::collections::{BTreeSet, HashMap, HashSet};

use crate::rewrite::convert::tree::{
    Expr, ExprKind, Literal, Program, StatementKind, VariableId, VariableRole, visit_expressions,
    visit_statements,
};

/// Converts to upper case one character at a time, as the runtime does, so `ß` is unchanged.
pub fn upper(text: &str) -> String {
    let capital = |character: char| match character.to_uppercase() {
        mut capitals if capitals.len() == 1 => capitals.next().unwrap_or(character),
        _ => character,
    };
    text.chars().map(capital).collect()
}

/// How many characters of `text` have both an upper and a lower case.
pub fn cased_letters(text: &str) -> usize {
    let (capitals, small) = (upper(text), text.to_lowercase());
    capitals.chars().zip(small.chars()).filter(|(capital, small)| capital != small).count()
}

/// Whether `written`, a set of spellings of `text`, has every mix of upper and lower case.
pub fn are_all(text: &str, written: &BTreeSet<String>) -> bool {
    u32::try_from(cased_letters(text)).ok().and_then(|count| 2usize.checked_pow(count))
        == Some(written.len())
}

pub struct Spellings {
    constants: HashMap<VariableId, String>,
    /// The text literals that the program assigns or passes, keyed by their upper-case form.
    literals: HashMap<String, BTreeSet<String>>,
    /// The variables that may hold a text that is not one of the program's literals.
    open: HashSet<VariableId>,
}

impl Spellings {
    pub fn of(program: &Program) -> Self {
        let (constants, literals, open) = Default::default();
        let mut spellings = Self { constants, literals, open };
        for routine in program.routines() {
            spellings.open.extend(&program[routine].parameters);
            for &local in &program[routine].locals {
                if let VariableRole::Constant(literal) = &program[local].role {
                    spellings.constants.extend(text_of(literal).map(|text| (local, text)));
                }
            }
        }
        for routine in program.routines() {
            visit_statements(&program[routine].body, &mut |statement| match &statement.kind {
                StatementKind::Assign(target, value) if spellings.known(value).is_none() => {
                    spellings.open.extend(target.root())
                }
                StatementKind::Assign(_, value) => spellings.learn(value),
                StatementKind::Read { variables: places, .. } | StatementKind::Call(_, places) => {
                    spellings.open.extend(places.iter().filter_map(Expr::root));
                    places.iter().for_each(|argument| spellings.learn(argument));
                }
                _ => {}
            });
            visit_expressions(&program[routine].body, &mut |part| {
                if let ExprKind::Call(_, arguments) = &part.kind {
                    spellings.open.extend(arguments.iter().filter_map(Expr::root));
                    arguments.iter().for_each(|argument| spellings.learn(argument));
                }
            });
        }
        spellings
    }

    fn learn(&mut self, value: &Expr) {
        if let Some(text) = self.known(value) {
            self.literals.entry(upper(&text)).or_default().insert(text);
        }
    }

    /// The text of a literal or a constant.
    pub fn known(&self, value: &Expr) -> Option<String> {
        match &value.kind {
            ExprKind::Literal(literal) => text_of(literal),
            _ => self.constants.get(&value.as_variable()?).cloned(),
        }
    }

    /// Whether the variable `value` can hold `text` only in this exact mix of upper and lower case.
    pub fn is_only(&self, value: &Expr, text: &str) -> bool {
        let is_closed = |id| !self.open.contains(&id) && !self.constants.contains_key(&id);
        value.root().is_some_and(is_closed)
            && self.literals.get(&upper(text)).is_none_or(|all| all.iter().all(|it| it == text))
    }

    /// The likely spellings of `text`: `SIM`, `sim`, `Sim`, and any that the program itself uses.
    pub fn usual(&self, text: &str) -> BTreeSet<String> {
        let (capitals, small) = (upper(text), text.to_lowercase());
        let capitalised = capitals.chars().take(1).chain(small.chars().skip(1)).collect();
        let own = self.literals.get(&capitals).into_iter().flatten().cloned();
        own.chain([capitals.clone(), small, capitalised]).collect()
    }
}

fn text_of(literal: &Literal) -> Option<String> {
    match literal {
        Literal::Text(text) => Some(text.clone()),
        Literal::Character(unit) => Some(String::from_utf16_lossy(&[*unit])),
        _ => None,
    }
}
