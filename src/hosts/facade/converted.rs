//! The public [`convert`] function.

use super::{Dialect, Options, Report, Status, with_analysis};

/// Writes a program in another dialect.
///
/// The report's [output](Report::output) is the converted program, and its warnings say where that
/// behaves differently. A program that has errors, or that the target cannot express, is
/// [rejected](Status::Rejected).
///
/// ```
/// use lousa::{Dialect, Options};
///
/// let program = "algoritmo \"a\"\nvar n: inteiro\ninicio\nleia(n)\nescreval(n \\ 2)\nfimalgoritmo";
/// let pascal = lousa::convert(program, Dialect::named("pascal").unwrap(), &Options::new());
///
/// assert!(pascal.output().contains("writeln(n div 2)"));
/// assert_eq!(lousa::run(pascal.output(), "9", &Options::new()).output(), "4\n");
/// ```
pub fn convert(program: impl AsRef<[u8]>, target: Dialect, options: &Options) -> Report {
    with_analysis(program.as_ref(), options, crate::pipeline::analyze, |source, analysis| {
        let converted = crate::pipeline::convert(analysis, target.0);
        let status = Status::before_running(&converted.diagnostics);
        Report::new(status, analysis, &converted.diagnostics, source, options)
            .with_output(converted.text.unwrap_or_default())
    })
}
