//! Diagnostics and quick fixes.

use serde_json::{Value, json};

use super::client::{Client, URI};
use super::samples::{PASCAL, SAMPLES, VISUALG};

const NONE: [Value; 0] = [];

fn fixes(client: &mut Client, diagnostic: &Value) -> Value {
    let params = json!({ "range": diagnostic["range"], "context": { "diagnostics": [] } });
    client.ask("codeAction", params).unwrap()
}

#[test]
fn a_mistake_is_reported_as_it_is_typed_and_its_quick_fix_removes_it() {
    for sample in &SAMPLES {
        let mut client = sample.open();
        assert_eq!(client.diagnostics(), NONE, "{}", sample.dialect);

        client.replace("(total)", "(totl)");
        let [error] = &client.diagnostics()[..] else { panic!("{}", sample.dialect) };
        assert_eq!((&error["code"], &error["severity"]), (&json!("E201"), &json!(1)));
        assert_eq!(client.slice(&error["range"]), "totl");
        assert!(error["message"].as_str().unwrap().contains("você quis dizer `total`?"));

        let fix = &fixes(&mut client, error)[0];
        assert_eq!(fix["title"], "Trocar `totl` por `total`");
        client.apply(&fix["edit"]["changes"][URI]);
        assert_eq!(client.text, sample.text);
        assert_eq!(client.diagnostics(), NONE);
    }
}

#[test]
fn a_fix_keeps_the_line_ends_of_the_file() {
    let text = VISUALG.text.replace("   total <-", "   se total = 0 entao\n      total <-");
    let mut client = Client::editing("visualg", &text.replace('\n', "\r\n"));
    let error = client.diagnostics().remove(0);
    let fixes = fixes(&mut client, &error);
    client.apply(&fixes[0]["edit"]["changes"][URI]);
    assert!(client.text.contains("fimse\r\n"), "{:?}", client.text);
    assert!(client.diagnostics().iter().all(|it| it["severity"] != 1));
}

#[test]
fn a_warning_has_warning_severity() {
    let mut client = VISUALG.open();
    client.replace("total: inteiro", "total, sobra: inteiro");
    let warning = client.diagnostics().remove(0);
    assert_eq!((client.slice(&warning["range"]), &warning["severity"]), ("sobra", &json!(2)));
}

#[test]
fn misleading_layout_is_an_ordinary_warning_with_its_quick_fix() {
    let mut client = Client::editing("pascal", "begin\n  if eof then;\n    writeln\nend.\n");
    let warning = client.diagnostics().remove(0);
    assert_eq!((&warning["code"], &warning["severity"]), (&json!("W140"), &json!(2)));
    let fixes = fixes(&mut client, &warning);
    client.apply(&fixes[0]["edit"]["changes"][URI]);
    assert_eq!(client.diagnostics(), NONE);
}

#[test]
fn a_byte_order_mark_takes_a_column() {
    let mut client = Client::editing("pascal", "\u{feff}begin writeln(x) end.");
    let error = client.diagnostics().remove(0);
    assert_eq!(client.slice(&error["range"]), "x");
}

#[test]
fn the_detected_dialect_overrides_the_editors_language_id() {
    for sample in &SAMPLES {
        for guess in ["portugol", "plaintext"] {
            assert_eq!(Client::editing(guess, sample.text).diagnostics(), NONE);
        }
    }
}

#[test]
fn the_options_choose_the_dialect_and_the_language() {
    let options = json!({ "dialect": "visualg", "language": "en" });
    let mut client = Client::initialized(json!({ "initializationOptions": options }));
    client.open("pascal", PASCAL.text);
    assert_ne!(client.diagnostics(), NONE);
    client.open("pascal", &VISUALG.text.replace("(total)", "(x)"));
    assert!(client.diagnostics()[0]["message"].as_str().unwrap().contains("declared"));
}

#[test]
fn an_empty_or_closed_file_has_no_diagnostics() {
    assert_eq!(Client::editing("visualg", "\n").diagnostics(), NONE);

    let mut client = Client::editing("pascal", "begin x end.");
    assert_ne!(client.diagnostics(), NONE);
    client.notify("textDocument/didClose", json!({ "textDocument": { "uri": URI } }));
    assert_eq!(client.notification("textDocument/publishDiagnostics")["diagnostics"], json!([]));
}
