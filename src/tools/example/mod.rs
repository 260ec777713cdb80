//! Chooses an explanation's example for a dialect: the one written in it, or else one derived from
//! the first example, or else that first example as it is.

mod derive;
mod transplant;

use crate::base::explanation::{ExamplePart, ExampleRole, Explanation, Version};
use crate::dialect::Dialect;
use crate::pipeline::registry;

/// A wrong program and the fixed one.
pub struct Example {
    pub dialect: &'static Dialect,
    wrong: String,
    fixed: String,
    /// The input, options and files that go with the example's program.
    pub extras: Vec<ExamplePart<'static>>,
}

impl Example {
    /// The explanation's example in the `wanted` dialect, converted if necessary, or else its first
    /// example. `None` if it has no example that can be printed.
    pub fn of(
        explanation: &Explanation<'static>,
        wanted: Option<&'static Dialect>,
    ) -> Option<Self> {
        let mut written = explanation.examples().filter_map(Self::written);
        let first = written.next()?;
        let other = wanted.filter(|&wanted| wanted != first.dialect).and_then(|wanted| {
            written
                .find(|example| example.dialect == wanted)
                .or_else(|| derive::derive(&first, explanation.code, wanted))
        });
        Some(other.unwrap_or(first))
    }

    fn written(parts: &[ExamplePart<'static>]) -> Option<Self> {
        let (program, extras) = parts.split_first()?;
        let ExampleRole::Program { dialect } = program.role else { return None };
        Some(Self {
            dialect: registry::named(dialect)?,
            wrong: program.text(Version::Wrong),
            fixed: program.text(Version::Fixed),
            extras: extras.to_vec(),
        })
    }

    pub fn program(&self, version: Version) -> &str {
        match version {
            Version::Wrong => &self.wrong,
            Version::Fixed => &self.fixed,
        }
    }

    /// Each line of one version, and whether the other version lacks it.
    pub fn lines(&self, version: Version) -> impl Iterator<Item = (&str, bool)> {
        let other = if version == Version::Wrong { &self.fixed } else { &self.wrong };
        let [ours, theirs] = [self.program(version), other].map(|it| Vec::from_iter(it.lines()));
        let (our_change, their_change) = transplant::difference(&ours, &theirs);
        ours.into_iter().enumerate().map(move |(at, line)| {
            (line, our_change.contains(&at) && !theirs[their_change.clone()].contains(&line))
        })
    }

    fn input(&self, version: Version) -> String {
        let inputs = self.extras.iter().filter(|part| part.role == ExampleRole::Input);
        inputs.map(|part| part.text(version)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::explanation;

    /// The codes that the public API reports for one version, with the dialect left to detection.
    fn codes(example: &Example, version: Version) -> Vec<String> {
        let (program, options) = (example.program(version), crate::Options::new().seed(1));
        let checked = crate::check(program, &options);
        let run = crate::run(program, example.input(version), &options.max_steps(1_000_000));
        if version == Version::Fixed {
            assert_eq!(run.status(), crate::Status::Success, "{program}");
            assert_eq!(run.dialect().map(|it| it.name()), Some(example.dialect.name), "{program}");
        }
        checked.diagnostics().iter().chain(run.diagnostics()).map(|it| it.code().into()).collect()
    }

    #[test]
    fn every_derived_example_gives_its_code_until_it_is_fixed() {
        let mut derived = 0;
        for explanation in explanation::codes().filter_map(explanation::of) {
            let (code, Some(first)) = (explanation.code, Example::of(&explanation, None)) else {
                continue;
            };
            let others = registry::all().iter().filter(|&&dialect| dialect != first.dialect);
            for example in others.filter_map(|dialect| derive::derive(&first, code, dialect)) {
                let gives = |version| codes(&example, version).iter().any(|it| it == code);
                assert!(
                    gives(Version::Wrong) && !gives(Version::Fixed),
                    "{code}\n{}",
                    example.wrong
                );
                derived += 1;
            }
        }
        assert!(derived >= 100, "only {derived} examples were derived");
    }

    #[test]
    fn the_commonest_codes_have_an_example_in_every_dialect() {
        for code in ["E101", "E103", "E106", "E114", "E122", "E201", "E203", "E301", "E401", "E402"]
        {
            for &dialect in registry::all() {
                let example = Example::of(&explanation::of(code).unwrap(), Some(dialect)).unwrap();
                assert_eq!(example.dialect.name, dialect.name, "{code}");
            }
        }
    }
}
