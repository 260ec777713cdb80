//! The public API. It exposes no internal type, so that everything behind it may change.

mod converted;
mod dialect;
mod formatted;
mod options;
mod report;
mod sandbox;

pub use converted::convert;
pub use dialect::Dialect;
pub use formatted::{Formatted, format};
pub use options::Options;
pub use report::{Diagnostic, Report};

use crate::backend::vm::{Machine, Settings};
use crate::base::source::Source;
use crate::hosts::system;
use crate::pipeline::{self, Analysis, analyze_until, analyze_with_lints};
pub use crate::tools::driver::Status;
use crate::tools::driver::{self, CapturedConsole, Stopwatch};
use sandbox::Sandbox;

/// Finds the errors and warnings of a program, without running it.
///
/// ```
/// use lousa::{Options, Status};
///
/// let program = "algoritmo \"a\"\nvar total: inteiro\ninicio\n   totla <- 1\nfimalgoritmo\n";
/// let report = lousa::check(program, &Options::new().name("soma.alg"));
///
/// assert_eq!(report.status(), Status::Rejected);
/// let error = report.errors().next().unwrap();
/// assert_eq!(error.start().map(|at| (at.line, at.column)), Some((4, 4)));
/// assert!(error.to_string().contains("soma.alg:4:4"));
/// ```
pub fn check(program: impl AsRef<[u8]>, options: &Options) -> Report {
    with_analysis(program.as_ref(), options, analyze_with_lints, |source, analysis| {
        let status = Status::before_running(&analysis.diagnostics);
        Report::new(status, analysis, &analysis.diagnostics, source, options)
    })
}

/// Runs a program on `input` and collects what it writes. The program may use no files.
///
/// The report holds the errors that kept the program from running or that stopped it, and the
/// warnings that bear on its behaviour. Set a limit on time or steps for a program that might
/// never end:
///
/// ```
/// use lousa::{Options, Status};
///
/// let program = r#"
/// algoritmo "sem fim"
/// inicio
///    escreva("oi")
///    enquanto verdadeiro faca
///    fimenquanto
/// fimalgoritmo
/// "#;
/// let report = lousa::run(program, "", &Options::new().max_steps(1000));
///
/// assert_eq!(report.status(), Status::LimitReached);
/// assert_eq!(report.output(), "oi");
/// ```
pub fn run(program: impl AsRef<[u8]>, input: impl AsRef<[u8]>, options: &Options) -> Report {
    let input = input.as_ref();
    let stopwatch = Stopwatch::start(system::wall_clock);
    with_analysis(
        program.as_ref(),
        options,
        |source, choices| analyze_until(source, choices, &options.limits.deadline(stopwatch)),
        |source, analysis| {
            let executable = match analysis.compile() {
                Ok(executable) => executable,
                Err(errors) => {
                    let status = Status::before_running(&errors);
                    return Report::new(status, analysis, &errors, source, options);
                }
            };
            let settings = Settings {
                seed: options.seed.unwrap_or_else(system::random_seed),
                max_memory: options.max_memory,
                echo: options.echo,
                input_is_visible: false,
            };
            let machine = Machine::new(&executable, settings, Box::new(Sandbox::starting_now()));
            let mut console = CapturedConsole::new(input, options.max_output);
            let ending = driver::drive(machine, source, &mut console, options.limits, stopwatch);
            let diagnostics = [driver::behaviour_warnings(analysis), ending.errors].concat();
            Report::new(ending.status, analysis, &diagnostics, source, options)
                .with_output(console.into_output())
        },
    )
}

fn with_analysis(
    program: &[u8],
    options: &Options,
    passes: impl for<'a> Fn(&'a Source, &pipeline::Options) -> Analysis<'a> + Sync,
    report: impl Fn(&Source, &Analysis) -> Report + Sync,
) -> Report {
    system::with_large_stack(|| match Source::from_bytes(&options.name, program) {
        Ok(source) => report(&source, &passes(&source, &options.for_analysis())),
        Err(error) => Report::unreadable(error.into(), options),
    })
}
