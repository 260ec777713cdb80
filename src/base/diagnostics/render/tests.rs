use super::{Subject, json, render};
use crate::base::diagnostics::wording::problems;
use crate::base::diagnostics::{Diagnostic, Language};
use crate::base::source::{Source, Span};

problems! {
    pub enum Sample {
        E100 Wrong { what: String } => "há {what}", "there is {what}", help "em geral", "in general";
        W100 Doubtful => "talvez", "perhaps";
    }
}

fn wrong(span: Span) -> Diagnostic {
    Diagnostic::new(Sample::Wrong { what: "algo".into() }, span)
}

fn find(text: &str, piece: &str) -> Span {
    let start = text.find(piece).unwrap();
    Span::from(start..start + piece.len())
}

fn plain(diagnostic: &Diagnostic, subject: Subject, language: Language) -> String {
    anstream::adapter::strip_str(&render(diagnostic, subject, language)).to_string()
}

fn draw(diagnostic: &Diagnostic, text: &str) -> String {
    plain(diagnostic, Subject::Text(&Source::new("p", text)), Language::Portuguese)
}

#[test]
fn every_part_has_its_place() {
    let text = "abre\n\n\n   ação = 1\n";
    let diagnostic = wrong(find(text, "="))
        .with_label(find(text, "="), "aqui")
        .with_label(find(text, "abre"), "ali")
        .with_hint("neste caso")
        .with_note("de passagem")
        .with_edit(find(text, "="), "<-");
    let expected = "\
erro[E100]: há algo
  ┌─ p:4:9
  │
1 │ abre
  │ ---- ali
  ·
4 │    ação = 1
  │         ^ aqui
  │
  = ajuda: neste caso
  = correção: a linha 4 fica assim:
        ação <- 1
  = nota: de passagem

";
    assert_eq!(draw(&diagnostic, text), expected);
}

#[test]
fn a_file_with_no_text_is_only_named() {
    let warning = Diagnostic::new(Sample::Doubtful, Span::default());
    let drawn = plain(&warning, Subject::File("p"), Language::English);
    assert_eq!(drawn, "warning[W100]: perhaps\n  ┌─ p\n\n");
}

#[test]
fn general_help_stands_in_for_hints() {
    assert!(draw(&wrong(Span::at(0)), "x").contains("= ajuda: em geral\n"));
}

#[test]
fn a_fix_may_add_lines_in_one_place_and_delete_a_line_in_another() {
    let text = "  a\n  b\n  c\n";
    let diagnostic =
        wrong(Span::at(2)).with_edit(find(text, "c"), "").with_edit(Span::at(3), "\n    novo");
    let fix = "a linha 1 fica assim:\n        a\n          novo\n  = correção: apague a linha 3\n";
    assert!(draw(&diagnostic, text).contains(fix));
}

#[test]
fn a_long_line_is_cut_around_the_place_and_keeps_its_column() {
    let text = format!("{0}erro{0}", "é".repeat(50_000));
    let place = find(&text, "erro");
    let drawn = draw(&wrong(place).with_label(Span::at(0), "longe").with_edit(place, "bom"), &text);
    assert!(drawn.len() < 1000, "{drawn}");
    assert!(drawn.contains("p:1:50001\n") && drawn.contains("longe") && drawn.contains("ébomé"));
    assert!(drawn.contains(&format!("1 │ …{}erro", "é".repeat(20))));
    assert!(drawn.contains(&format!("  │ {}^^^^\n", " ".repeat(21))));
}

#[test]
fn control_characters_are_shown_and_not_obeyed() {
    let hostile = "\u{1b}[2J\u{9b}\u{202e}";
    let text = format!("{hostile}x");
    let source = Source::new(hostile, &text);
    let diagnostic =
        Diagnostic::new(Sample::Wrong { what: format!("{hostile}\n") }, find(&text, "x"))
            .with_hint(hostile)
            .with_edit(Span::at(0), hostile);
    let drawn = plain(&diagnostic, Subject::Text(&source), Language::Portuguese);
    assert_eq!(drawn.matches("␛[2J\u{fffd}\u{fffd}").count(), 6, "{drawn}");
    assert!(drawn.contains("␊\n") && drawn.contains("  │       ^\n"), "{drawn}");

    let entry = json::file(Subject::Text(&source), None, &[diagnostic], Language::Portuguese);
    assert!(json::document(vec![entry]).contains(r#""file": "\u001b[2J\u009b\u202e""#));
}

#[test]
fn any_span_can_be_drawn() {
    let text = "é\n\n\t😀\n";
    for start in 0..12 {
        for end in 0..12 {
            let span = Span { start, end };
            let drawn = draw(&wrong(span).with_edit(span, "").with_edit(Span::at(2), "ç\n"), text);
            assert!(drawn.contains('^'), "{span:?}: {drawn}");
        }
    }
}
