//! Prints Lousa's own messages and results, as opposed to a program's output.

use std::io::{self, ErrorKind, IsTerminal, Write};

use super::Exit;
use crate::base::diagnostics::catalog::{DiagnosticWord, ExplainText, Notice};
use crate::base::diagnostics::render::{Subject, footnote, headline, render};
use crate::base::diagnostics::{Diagnostic, Language, Severity, Wording};
use crate::base::source::{decode, printable};
use crate::dialect::Dialect;

/// The most errors, and the most warnings, shown for one file.
const MAX_SHOWN: usize = 50;

/// Prints in the user's language, with colours only where they are wanted.
#[derive(Clone, Copy)]
pub struct Reporter {
    pub language: Language,
}

impl Reporter {
    pub fn new(language: Language) -> Self {
        Self { language }
    }

    pub fn show(self, diagnostics: &[Diagnostic], subject: Subject) {
        let (mut errors, mut warnings, mut omitted) = (0, 0, 0);
        for diagnostic in diagnostics {
            let seen = if diagnostic.is_error() { &mut errors } else { &mut warnings };
            *seen += 1;
            if *seen <= MAX_SHOWN {
                self.say(&render(diagnostic, subject, self.language));
            } else {
                omitted += 1;
            }
        }
        if omitted > 0 {
            self.notify(&Notice::Omitted { count: omitted, file: subject.name().to_owned() });
        }
    }

    /// On a terminal, suggests `lousa explain` for the first error, or else the first warning.
    /// `dialect` is that of the program, if it is known.
    pub fn offer_explanation<'a>(
        self,
        shown: impl IntoIterator<Item = &'a Diagnostic>,
        dialect: Option<&Dialect>,
    ) {
        if let Some(code) = most_severe(shown).map(Diagnostic::code)
            && io::stderr().is_terminal()
        {
            self.hint(&match dialect {
                Some(dialect) => ExplainText::OfferInDialect { code, dialect: dialect.name },
                None => ExplainText::Offer { code },
            });
        }
    }

    /// Prints an error that is not about a program, and so has no code.
    pub fn complain(self, complaint: &dyn Wording) {
        let text = complaint.text(self.language);
        self.say(&(headline(Severity::Error, None, &text, self.language) + "\n"));
    }

    pub fn hint(self, hint: &dyn Wording) {
        self.say(
            &(footnote(DiagnosticWord::Hint, &hint.text(self.language), self.language) + "\n"),
        );
    }

    pub fn notify(self, notice: &dyn Wording) {
        self.say(&(printable(&notice.text(self.language)) + "\n"));
    }

    /// Writes to standard error. If that fails there is nowhere left to say so.
    pub fn say(self, text: &str) {
        let _ = anstream::stderr().write_all(text.as_bytes());
    }

    /// Writes a command's result to standard output.
    pub fn deliver(self, result: &str) -> Exit {
        self.deliver_to(anstream::stdout(), result.as_bytes())
    }

    /// Writes a file's content to standard output, byte for byte. A terminal gets UTF-8 instead,
    /// since the Windows console rejects anything else.
    pub fn deliver_bytes(self, result: &[u8]) -> Exit {
        match io::stdout() {
            screen if screen.is_terminal() => self.deliver_to(screen, decode(result).as_bytes()),
            output => self.deliver_to(output, result),
        }
    }

    fn deliver_to(self, mut output: impl Write, result: &[u8]) -> Exit {
        match output.write_all(result).and_then(|()| output.flush()) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                self.complain(&Notice::OutputFailed { reason: (&error).into() });
                Exit::Usage
            }
            _ => Exit::Success,
        }
    }
}

/// The first error, or else the first warning.
pub fn most_severe<'a>(all: impl IntoIterator<Item = &'a Diagnostic>) -> Option<&'a Diagnostic> {
    all.into_iter().min_by_key(|each| !each.is_error())
}
