//! Helper routines, written in the target dialect, that stand in for the built-ins it lacks.

use std::collections::HashSet;

use crate::rewrite::convert::tree::Program;

pub struct Helper {
    pub name: &'static str,
    /// The helper's source code, in which `{NAME}` stands for the final name of helper `NAME`.
    pub text: &'static str,
    pub needs: &'static [&'static Helper],
}

/// The helper routines that one program uses, each under a name that the program does not use.
pub struct Helpers {
    /// The helpers in use with their final names, each listed after the helpers that it calls.
    used: Vec<(&'static Helper, String)>,
    /// The names already in use, in lower case.
    taken: HashSet<String>,
}

impl Helpers {
    pub fn new(program: &Program) -> Self {
        let names = program.routines().into_iter().flat_map(|id| {
            let variables = program[id].parameters.iter().chain(&program[id].locals);
            variables.map(|&variable| &program[variable].name).chain([&program[id].name])
        });
        let records = program.records.iter().map(|record| &record.name);
        Self {
            used: Vec::new(),
            taken: names.chain(records).map(|name| name.to_lowercase()).collect(),
        }
    }

    /// Reserves and returns an unused name: `wanted`, or `wanted` with a number after it.
    pub fn free_name(&mut self, wanted: &str) -> String {
        let mut candidates = std::iter::once(wanted.to_owned())
            .chain((2..).map(|number| format!("{wanted}{number}")));
        candidates.find(|name| self.taken.insert(name.to_lowercase())).unwrap_or_default()
    }

    /// Adds `helper` to the program if it is not there yet, and returns the name to call it by.
    pub fn name(&mut self, helper: &'static Helper) -> String {
        if let Some((_, name)) = self.used.iter().find(|(used, _)| used.name == helper.name) {
            return name.clone();
        }
        helper.needs.iter().for_each(|needed| _ = self.name(needed));
        let name = self.free_name(helper.name);
        self.used.push((helper, name.clone()));
        name
    }

    pub fn declarations(&self) -> impl Iterator<Item = String> {
        let fill = |text: String, (helper, name): &(&Helper, String)| {
            text.replace(&format!("{{{}}}", helper.name), name)
        };
        self.used
            .iter()
            .map(move |(helper, _)| self.used.iter().fold(helper.text.trim().to_owned(), fill))
    }
}
