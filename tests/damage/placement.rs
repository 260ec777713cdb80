//! Each mistake gives one error, on its own line, whatever else is wrong.

use fastrand::Rng;
use lousa::{Dialect, Options};

use super::SEED;
use super::programs::{Damage, ValidProgram, programs};

/// The fewest lines between two damages of one program.
const SEPARATION: usize = 3;

#[test]
fn one_damaged_token_gives_one_error_on_its_line() {
    assert_well_placed(1, 120, 90);
}

#[test]
fn two_damaged_tokens_give_two_errors_on_their_lines() {
    assert_well_placed(2, 40, 70);
}

/// Scores a `sample` of programs with `count` damages in each dialect.
fn assert_well_placed(count: usize, sample: usize, required_percent: usize) {
    let percent = |dialect: Dialect| {
        let (programs, mut random) = (programs(dialect), Rng::with_seed(SEED));
        let verdicts = std::iter::repeat_with(|| {
            let program = &programs[random.usize(..programs.len())];
            let damages: Option<_> = (0..count).map(|_| program.damage(&mut random)).collect();
            is_well_placed(program, damages?, dialect)
        });
        verdicts.flatten().take(sample).filter(|&verdict| verdict).count() * 100 / sample
    };
    let percentages: Vec<_> = Dialect::all().map(|it| (it.name(), percent(it))).collect();
    println!("{count} damaged: {percentages:?}");
    assert!(percentages.iter().all(|(_, percent)| *percent >= required_percent), "{percentages:?}");
}

/// `None` if the damages are too close together, or if one of them alone is no mistake.
fn is_well_placed(
    program: &ValidProgram,
    mut damages: Vec<Damage>,
    dialect: Dialect,
) -> Option<bool> {
    damages.sort_by_key(|damage| damage.range.start);
    let damages: Vec<&Damage> = damages.iter().collect();
    let check =
        |damages: &[&Damage]| lousa::check(program.with(damages), &Options::new().dialect(dialect));
    let are_apart =
        damages.windows(2).all(|pair| pair[0].lines[0] + SEPARATION <= pair[1].lines[0]);
    let is_mistake = |damage: &&Damage| check(&[damage]).errors().next().is_some();
    if !are_apart || (damages.len() > 1 && !damages.iter().all(is_mistake)) {
        return None;
    }
    let report = check(&damages);
    let lines: Vec<_> = report.errors().filter_map(|it| Some(it.start()?.line)).collect();
    let is_found = |damage: &&Damage| damage.lines.iter().any(|line| lines.contains(line));
    let verdict = lines.len() == damages.len() && damages.iter().all(is_found);
    if !verdict && !lines.is_empty() {
        let errors: Vec<_> = report.errors().map(|it| it.message()).zip(&lines).collect();
        let descriptions: Vec<_> = damages.iter().map(|damage| &damage.description).collect();
        println!("{descriptions:?}: {errors:?}");
    }
    (!lines.is_empty()).then_some(verdict)
}
