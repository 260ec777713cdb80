//! Times `check` on a program of 200 lines with up to five slips: `cargo bench --bench mistakes`.

use std::hint::black_box;
use std::time::{Duration, Instant};

use lousa::{Dialect, Options};

const LINES: usize = 200;
const RUNS: usize = 10;

/// One step of the program, in VisuAlg. `#` is its number.
const STEP: &str = r#"   escreval("Nota #: ", nota)
   soma <- soma + nota * 0.5
   se (soma > #) entao
      escreval("acima de #")
      conta <- conta + 1
   fimse
"#;

fn main() {
    println!("| Dialect | Right, ms | 1 slip, ms | 5 slips, ms | Errors for 5 |");
    println!("|---|--:|--:|--:|--:|");
    for dialect in Dialect::all() {
        let mut programs = (1..).map(|steps| program(steps, dialect));
        let text =
            programs.find(|text| text.lines().count() >= LINES).expect("they grow without end");
        let [right, one, five] = [0, 1, 5].map(|count| with_slips(&text, count));
        let errors = lousa::check(&five, &Options::new()).errors().count();
        let [right, one, five] =
            [right, one, five].map(|text| best_time(&text).as_secs_f64() * 1e3);
        println!("| {} | {right:.1} | {one:.1} | {five:.1} | {errors} |", dialect.name());
    }
}

fn program(steps: usize, dialect: Dialect) -> String {
    let body: String = (1..=steps).map(|step| STEP.replace('#', &step.to_string())).collect();
    let text = format!(
        "algoritmo \"notas\"\nvar\n   nota, soma: real\n   conta: inteiro\ninicio\n   leia(nota)\n\
         {body}fimalgoritmo\n"
    );
    lousa::convert(text, dialect, &Options::new()).output().to_owned()
}

/// `text` with `count` slips of different kinds, spread over its length.
fn with_slips(text: &str, count: usize) -> String {
    let quote = if text.contains("'Nota") { "'," } else { "\"," };
    let slips = [
        (quote, ","),
        ("0.5", "0,5"),
        (", nota", " nota"),
        (")", ""),
        ("conta + 1", "conta + + * 1"),
    ];
    let mut text = text.to_owned();
    for (number, (right, wrong)) in slips.into_iter().take(count).enumerate() {
        let from = text.ceil_char_boundary(text.len() * (number + 1) / (slips.len() + 2));
        if let Some(at) = text[from..].find(right).map(|at| from + at) {
            text.replace_range(at..at + right.len(), wrong);
        }
    }
    text
}

fn best_time(text: &str) -> Duration {
    let time = |_| {
        let start = Instant::now();
        drop(black_box(lousa::check(text, &Options::new())));
        start.elapsed()
    };
    (0..RUNS).map(time).min().unwrap_or_default()
}
