//! The program that a new file starts with.

use crate::base::source::{Source, fold};
use crate::dialect::Dialect;
use crate::pipeline::{Options, analyze_with_lints};

/// A small, formatted program that runs. Where programs have names, it is named after `title` if
/// that gives a valid name in the dialect.
pub fn skeleton(dialect: &'static Dialect, title: &str) -> String {
    let level = " ".repeat(dialect.layout.indent);
    let called = |name| dialect.skeleton.plain_text(name).replace('\t', &level);
    let name = identifier(title);
    let named = called(Some(&name));
    if is_available(&name, dialect) && has_no_diagnostics(&named, dialect) {
        named
    } else {
        called(None)
    }
}

/// The words of `title` in ASCII letters and digits, joined by `_`.
fn identifier(title: &str) -> String {
    let title = fold(title);
    let words = title.split(|character: char| !character.is_ascii_alphanumeric());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_")
}

/// Whether `name` can name a program: it is not empty and not a built-in's. In some compilers,
/// `program writeln` would hide the built-in `writeln`.
fn is_available(name: &str, dialect: &Dialect) -> bool {
    let builtins = (dialect.reference.rules)().builtins;
    !name.is_empty() && builtins.iter().all(|builtin| builtin.name != name)
}

fn has_no_diagnostics(text: &str, dialect: &'static Dialect) -> bool {
    let options = Options { dialect: Some(dialect), ..Options::default() };
    analyze_with_lints(&Source::new("", text), &options).diagnostics.is_empty()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pipeline::detect;
    use crate::pipeline::registry::all;
    use crate::rewrite::format::{Style, format_text};

    #[test]
    fn a_title_becomes_an_identifier() {
        assert_eq!(identifier("Média (2ª versão)"), "media_2_versao");
        assert_eq!(identifier("\"…\""), "");
    }

    #[test]
    fn a_skeleton_is_valid_formatted_and_recognised_whatever_its_title() {
        let titles = ["", "Média final", "01", "begin", "writeln", "var", "fimalgoritmo", "a\"b"];
        for (&dialect, title) in all().iter().flat_map(|it| titles.map(|title| (it, title))) {
            let text = skeleton(dialect, title);
            let source = Source::new("", &text);
            assert!(has_no_diagnostics(&text, dialect), "{text}");
            assert_eq!(detect(&source).unwrap().name, dialect.name, "{text}");
            assert_eq!(
                format_text(&source, &dialect.grammar, dialect.layout, &Style::default()).unwrap(),
                text
            );
        }
    }
}
