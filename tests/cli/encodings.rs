//! One program and its input, saved in every common encoding and with every kind of line end.

use encoding_rs::WINDOWS_1252;
use unicode_normalization::UnicodeNormalization;

use super::support::{Folder, program};

const GREETING: &str = "// saudação\nleia(s, n)\nse n > 1 então\n\
                        escreval(\"Olá, \", s, \" – €\", n, compr(s))\nfimse";
const INPUT: &str = "João\n2\n";
const OUTPUT: &str = "Olá, João – € 2 4\n";

/// `text` in each encoding with each kind of line end, labelled for failure messages.
fn saved_forms(text: &str) -> Vec<(String, Vec<u8>)> {
    let mut forms = Vec::new();
    for line_end in ["\n", "\r\n", "\r"] {
        let text = text.replace('\n', line_end);
        let marked = format!("\u{feff}{text}");
        let encodings = [
            ("UTF-8", text.clone().into_bytes()),
            ("UTF-8 with no last line end", text.trim_end().into()),
            ("UTF-8 with decomposed accents", text.nfd().collect::<String>().into_bytes()),
            ("UTF-8 with a mark", marked.clone().into_bytes()),
            ("UTF-16LE", marked.encode_utf16().flat_map(u16::to_le_bytes).collect()),
            ("UTF-16BE", marked.encode_utf16().flat_map(u16::to_be_bytes).collect()),
            ("Windows-1252", WINDOWS_1252.encode(&text).0.into_owned()),
        ];
        forms.extend(encodings.map(|(name, bytes)| (format!("{name}, {line_end:?}"), bytes)));
    }
    forms
}

#[test]
fn a_program_runs_alike_however_it_was_saved() {
    for (form, source) in saved_forms(&program(GREETING)) {
        let outcome = Folder::new().with("p.alg", source).lousa_reading("p.alg", INPUT);
        assert_eq!(outcome.stdout, OUTPUT, "{form}: {}", outcome.stderr);
    }
}

#[test]
fn input_reads_alike_however_it_was_saved() {
    let folder = Folder::with_program(GREETING);
    for (form, input) in saved_forms(INPUT) {
        let outcome = folder.lousa_reading("p.alg", input);
        assert_eq!(outcome.stdout, OUTPUT, "{form}: {}", outcome.stderr);
    }
}

#[test]
fn an_error_is_on_the_same_line_however_the_program_was_saved() {
    for (form, source) in saved_forms(&program("// ação\nn = 1")) {
        let outcome = Folder::new().with("p.alg", source).lousa("check p.alg");
        assert!(outcome.stderr.contains("p.alg:6:3"), "{form}: {}", outcome.stderr);
    }
}

#[test]
fn windows_1252_bytes_that_happen_to_be_valid_utf_8_stay_windows_1252() {
    let text = "“MAÇÃ” até AMANHÃ… ÚÄÄÄ¿";
    let source = program(&format!("escreva( \"{text}\" )"));
    let folder = Folder::new().with("p.alg", WINDOWS_1252.encode(&source).0);
    folder.lousa("fmt p.alg").exits(0);
    let saved = std::fs::read(folder.path("p.alg")).unwrap();
    assert!(WINDOWS_1252.decode(&saved).0.contains(&format!("(\"{text}\")")));
    folder.lousa("p.alg").exits(0).prints(text);
}

#[test]
fn a_file_in_code_page_850_is_read_and_formatted_in_it() {
    let folder = Folder::new().with("p.pas", b"begin write( '\xc9\xcd\xbb op\x87\xc6o' ) end.");
    folder.lousa("fmt p.pas").exits(0);
    let saved = std::fs::read(folder.path("p.pas")).unwrap();
    assert_eq!(saved, b"begin\n  write('\xc9\xcd\xbb op\x87\xc6o')\nend.\n");
    folder.lousa("p.pas").exits(0).prints("╔═╗ opção");
}

#[test]
fn one_file_may_mix_utf_8_and_windows_1252() {
    let source = program("escreva(\"ç\")\nescreva(\"?\")");
    let mixed: Vec<u8> =
        source.bytes().map(|byte| if byte == b'?' { 0xe3 } else { byte }).collect();
    Folder::new().with("p.alg", mixed).lousa("p.alg").exits(0).prints("çã");
}

#[test]
fn spaces_and_quotes_pasted_from_a_slide_are_accepted() {
    let folder = Folder::with_program("\u{a0}\u{a0}escreva(“oi”,\u{a0}1)");
    folder.lousa("p.alg").exits(0).prints("oi 1");
}
