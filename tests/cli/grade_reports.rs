//! Each report format of `lousa grade`, on a class whose names and output contain HTML, spreadsheet
//! formulas and terminal escapes.

// Only Unix allows these file names.
#![cfg(unix)]

use super::support::{Folder, Outcome, program};

const HOSTILE_OUTPUT: &str = "program p; begin
  writeln('=cmd|calc!A1; \"]]></td><script>alert(1)</script>&amp;');
  writeln(#27'[2J'#27']0;x'#7#0#13'✓ certo')
end.";

fn class() -> Folder {
    Folder::new()
        .with("casos/1.in", "2\n")
        .with("casos/1.out", " 6\n")
        .with("casos/<b>=2.in", "0\n</pre>\n")
        .with("casos/<b>=2.out", " 0\n")
        .with("t/Júlia 李/p.alg", program("leia(n)\nescreval(3 * n)"))
        .with("t/=HYPERLINK(\"x\";1)/p.alg", program("leia(n)\nescreval(12 \\ n)"))
        .with("t/<img src=x onerror='y'>&/p.pas", HOSTILE_OUTPUT)
        .with("t/\x1b[31m\u{202e}a\nb/p.alg", program("escreval(\"</pre>\x1b[0m\", x)"))
        .with("t/-1+2/p.alg", program("escreval(\"<i>\")\nrepita\nate falso"))
        .with("t/@zip/<p>.zip", "PK\0.")
        .with("t/<u>\x07.pdf", "%PDF\0.")
}

fn report(options: &str) -> Outcome {
    let outcome = class().lousa(&format!("grade --cases casos t --max-steps 1000 {options}"));
    let is_control_code =
        |it: char| it == '\u{202e}' || (it.is_control() && !matches!(it, '\n' | '\r'));
    assert!(
        !outcome.exits(1).stdout.contains(is_control_code)
            && !outcome.stderr.contains(is_control_code)
    );
    outcome
}

#[test]
fn text() {
    report("").is_as_in_snapshot("grade-text", "lousa grade");
}

#[test]
fn text_in_english() {
    report("--lang en").is_as_in_snapshot("grade-text-en", "lousa grade --lang en");
}

#[test]
fn the_only_escapes_in_coloured_output_are_lousas_colours() {
    let folder = class().with("t/\x1b[2J.alg", "");
    let mut command = folder.command("grade --cases casos t --max-steps 1000");
    let Outcome { stdout, .. } = command.env("CLICOLOR_FORCE", "1").output().unwrap().into();
    let is_colour = |rest: &str| {
        rest.trim_start_matches(|it| matches!(it, '[' | ';' | '0'..='9')).starts_with('m')
    };
    assert!(stdout.contains('\x1b') && stdout.split('\x1b').skip(1).all(is_colour), "{stdout:?}");
    assert!(stdout.contains("␛[31m") && stdout.contains("␛[2J.alg"));
}

#[test]
fn csv() {
    let outcome = report("--format csv");
    assert!(outcome.stdout.starts_with('\u{feff}') && outcome.stdout.ends_with("\r\n"));
    outcome.is_as_in_snapshot("grade-csv", "lousa grade --format csv");
}

#[test]
fn json() {
    report("--format json").is_as_in_snapshot("grade-json", "lousa grade --format json");
}

#[test]
fn junit() {
    report("--format junit").is_as_in_snapshot("grade-junit", "lousa grade --format junit");
}

#[test]
fn html() {
    let mut outcome = report("--format html");
    let page = &mut outcome.stdout;
    for link in page.split("href=\"").skip(1).map(|rest| rest.split('"').next().unwrap()) {
        assert!(page.contains(&format!("id=\"{}\"", link.strip_prefix('#').unwrap())), "{link}");
    }
    page.replace_range(page.find("<style>").unwrap()..page.find("</head>").unwrap(), "");
    outcome.is_as_in_snapshot("grade-html", "lousa grade --format html, without its style");
}
