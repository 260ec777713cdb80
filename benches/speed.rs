//! Times every program in `benches/programs/TASK` against the task's Lua version, `twin.lua`.
//!
//! `cargo bench --bench speed` runs every task; `-- sieve` selects those with `sieve` in their
//! name.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

type Fallible<T> = Result<T, Box<dyn Error>>;

const ROUNDS: usize = 5;
const LUA_PROGRAM: &str = "twin.lua";
const BASELINES: [&[&str]; 2] = [&["lua5.4"], &["luajit", "-joff"]];

fn main() -> Fallible<()> {
    let filter =
        std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    let mut ratios = Vec::new();
    println!("| Task | Dialect | Seconds | × Lua 5.4 | × LuaJIT `-joff` |\n|---|---|--:|--:|--:|");
    for task in entries(&Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/programs"))? {
        if stem(&task).contains(&filter) {
            ratios.extend(compare(&task)?);
        }
    }
    let [lua, luajit] =
        [0, 1].map(|baseline| geometric_mean(ratios.iter().map(|ratio| ratio[baseline])));
    println!("| Geometric mean | | | {lua:.2} | {luajit:.2} |");
    Ok(())
}

/// Prints a row for each program of a task. Returns each program's time divided by each baseline's.
fn compare(task: &Path) -> Fallible<Vec<[f64; 2]>> {
    let mut programs = entries(task)?;
    programs.retain(|program| !program.ends_with(LUA_PROGRAM));
    let baselines = BASELINES.iter().map(|words| command(words, &task.join(LUA_PROGRAM)));
    let ours =
        programs.iter().map(|program| command(&[env!("CARGO_BIN_EXE_lousa"), "run"], program));
    let times = best_times(&mut baselines.chain(ours).collect::<Vec<_>>())?;

    let (baselines, ours) = times.split_at(BASELINES.len());
    let row = |(program, time): (&PathBuf, &Duration)| {
        let [lua, luajit] = [0, 1].map(|baseline| time.div_duration_f64(baselines[baseline]));
        println!(
            "| {} | {} | {:.3} | {lua:.2} | {luajit:.2} |",
            stem(task),
            stem(program),
            time.as_secs_f64()
        );
        [lua, luajit]
    };
    Ok(programs.iter().zip(ours).map(row).collect())
}

/// The best time of each command. The runs are interleaved, so that a busy moment of the machine
/// does not affect just one command.
fn best_times(commands: &mut [Command]) -> Fallible<Vec<Duration>> {
    let mut best = vec![Duration::MAX; commands.len()];
    let mut expected = None;
    for _ in 0..ROUNDS {
        for (command, best) in commands.iter_mut().zip(&mut best) {
            let start = Instant::now();
            let output = command.output().map_err(|error| format!("{command:?}: {error}"))?;
            *best = start.elapsed().min(*best);
            // Dialects pad numbers differently.
            let text = String::from_utf8(output.stdout)?;
            let words: Vec<_> = text.split_whitespace().map(str::to_owned).collect();
            if !output.status.success() || *expected.get_or_insert_with(|| words.clone()) != words {
                return Err(format!("{command:?} failed, or disagrees with its twin").into());
            }
        }
    }
    Ok(best)
}

fn command(words: &[&str], program: &Path) -> Command {
    let mut command = Command::new(words[0]);
    command.args(&words[1..]).arg(program).stdin(Stdio::null());
    command
}

fn entries(folder: &Path) -> Fallible<Vec<PathBuf>> {
    let mut paths =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<Fallible<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

fn geometric_mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    (values.map(f64::ln).sum::<f64>() / count).exp()
}
