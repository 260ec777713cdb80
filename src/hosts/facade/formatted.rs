//! The public [`format()`] function and its result.

use super::{Diagnostic, Dialect, Options};
use crate::base::diagnostics::render::Subject;
use crate::base::source::{Source, decode};
use crate::hosts::system;
use crate::pipeline;

/// Lays a program out as its dialect's textbooks do. Only white space and the case of keywords
/// change.
///
/// ```
/// use lousa::Options;
///
/// let program = "Algoritmo \"a\"\nVar n:Inteiro\nInicio\nn<-2*3 // seis\nFimAlgoritmo";
/// let formatted = lousa::format(program, &Options::new().indent(2)).unwrap();
///
/// assert_eq!(
///     formatted.text(),
///     "algoritmo \"a\"\nvar\n  n: inteiro\ninicio\n  n <- 2 * 3 // seis\nfimalgoritmo\n",
/// );
/// assert!(!lousa::format(formatted.bytes(), &Options::new().indent(2)).unwrap().has_changed());
/// ```
///
/// # Errors
///
/// The program's syntax errors, or whatever else keeps it from being formatted safely. Errors of
/// names and types do not count.
pub fn format(program: impl AsRef<[u8]>, options: &Options) -> Result<Formatted, Vec<Diagnostic>> {
    let program = program.as_ref();
    let source = Source::from_bytes(&options.name, program).map_err(|problem| {
        vec![Diagnostic::new(&problem.into(), Subject::File(&options.name), options.language)]
    })?;
    let result = system::with_large_stack(|| {
        let chosen = options.for_analysis().dialect;
        let dialect =
            chosen.map_or_else(|| pipeline::detect(&source), Ok).map_err(|it| vec![*it])?;
        let bytes = pipeline::format_file(program, &source, dialect, &options.style)?;
        Ok(Formatted { dialect: Dialect(dialect), has_changed: bytes != program, bytes })
    });
    let publish = |error| Diagnostic::new(&error, Subject::Text(&source), options.language);
    result.map_err(|errors: Vec<_>| errors.into_iter().map(publish).collect())
}

/// The result of [`format()`].
///
/// ```
/// let formatted = lousa::format("BEGIN write(1+2) END.", &lousa::Options::new()).unwrap();
///
/// assert!(formatted.has_changed());
/// assert_eq!(formatted.text(), "begin\n  write(1 + 2)\nend.\n");
/// ```
#[derive(Clone, Debug)]
pub struct Formatted {
    dialect: Dialect,
    bytes: Vec<u8>,
    has_changed: bool,
}

impl Formatted {
    /// The bytes to save, with the encoding, byte-order mark and line ends of the original.
    ///
    /// ```
    /// let formatted = lousa::format(b"begin write('ol\xe1') end.", &lousa::Options::new()).unwrap();
    /// assert_eq!(formatted.bytes(), b"begin\n  write('ol\xe1')\nend.\n");
    /// ```
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The text to show: the [bytes](Self::bytes) decoded, without a byte-order mark.
    ///
    /// ```
    /// let formatted = lousa::format(b"begin write('ol\xe1') end.", &lousa::Options::new()).unwrap();
    /// assert_eq!(formatted.text(), "begin\n  write('olá')\nend.\n");
    /// ```
    pub fn text(&self) -> String {
        decode(&self.bytes)
    }

    /// Whether the formatted program differs from the original.
    ///
    /// ```
    /// assert!(!lousa::format("begin\nend.\n", &lousa::Options::new()).unwrap().has_changed());
    /// ```
    pub fn has_changed(&self) -> bool {
        self.has_changed
    }

    /// The dialect that the program was read in.
    ///
    /// ```
    /// let formatted = lousa::format("programa { }", &lousa::Options::new()).unwrap();
    /// assert_eq!(formatted.dialect().title(), "Portugol Studio");
    /// ```
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }
}
