//! Definition, references, renaming and symbols.

use serde_json::{Value, json};

use super::client::{Client, URI, each, list};
use super::samples::{PASCAL, SAMPLES, VISUALG};

fn starts(client: &Client, places: &Value) -> Vec<usize> {
    list(places).iter().map(|it| client.bytes(&it["range"]).start).collect()
}

fn rename(client: &mut Client, passage: &str, name: &str) -> Result<(), String> {
    let answer = client.ask_at("rename", passage, json!({ "newName": name }));
    let edit = answer.map_err(|error| error["message"].as_str().unwrap().to_owned())?;
    client.apply(&edit["changes"][URI]);
    Ok(())
}

#[test]
fn a_name_leads_to_its_declaration_and_to_its_uses() {
    for sample in &SAMPLES {
        let mut client = sample.open();
        let all: Vec<_> = sample.text.match_indices("total").map(|(at, _)| at).collect();
        for (method, with_declaration, expected) in [
            ("definition", true, &all[..1]),
            ("references", true, &all[..]),
            ("references", false, &all[1..]),
            ("documentHighlight", true, &all[..]),
        ] {
            let params = json!({ "context": { "includeDeclaration": with_declaration } });
            let places = client.ask_at(method, "(tot‸al)", params).unwrap();
            assert_eq!(starts(&client, &places), expected, "{}: {method}", sample.dialect);
        }
        let places = client.ask_at("definition", "‸somar(1", json!({})).unwrap();
        assert_eq!(
            starts(&client, &places),
            [sample.text.find("somar(uma").unwrap_or_else(|| client.find("somar(inteiro"))]
        );
    }
}

#[test]
fn renaming_changes_every_reference() {
    for sample in &SAMPLES {
        let mut client = sample.open();
        let offer = client.ask_at("prepareRename", "(tot‸al)", json!({})).unwrap();
        assert_eq!(client.slice(&offer["range"]), "total");
        let mut expected = sample.text.to_owned();
        for (passage, old, new) in [
            ("(‸total)", "total", "conta"),
            ("‸somar(1", "somar", "juntar"),
            ("+ ‸outra", "outra", "b"),
        ] {
            rename(&mut client, passage, new).unwrap();
            expected = expected.replace(old, new);
            assert_eq!(client.text, expected);
        }
    }
}

#[test]
fn renaming_skips_shadowing_variables_strings_and_comments() {
    let text = "var n: integer;\nprocedure p(n: real); begin write(n) end;\nbegin N := 1; {n} p(n); write('n') end.";
    let mut client = Client::editing("pascal", text);
    rename(&mut client, "var ‸n", "k").unwrap();
    assert_eq!(
        client.text,
        text.replace("var n", "var k").replace("N :=", "k :=").replace("p(n)", "p(k)")
    );
}

#[test]
fn a_rename_that_would_change_the_program_is_rejected() {
    let mut client = PASCAL.open();
    for (passage, name, reason) in [
        ("(‸total)", "while", "palavra reservada"),
        ("(‸total)", "2x", "não serve de nome"),
        ("(‸total)", "somar", "se confundiriam"),
        ("+ ‸outra", "uma", "se confundiriam"),
        ("‸writeln", "mostre", "da própria linguagem"),
        ("a‸ção", "x", "não há um nome"),
    ] {
        let error = rename(&mut client, passage, name).unwrap_err();
        assert!(error.contains(reason), "{name}: {error}");
    }
    client.replace("2);", "2");
    assert!(rename(&mut client, "(‸total)", "x").unwrap_err().contains("corrija os erros"));
}

#[test]
fn symbols_nest_a_routines_names_under_it() {
    for sample in &SAMPLES {
        let mut client = sample.open();
        let symbols = client.ask("documentSymbol", json!({})).unwrap();
        let routine = list(&symbols).iter().find(|it| it["name"] == "somar").expect(sample.dialect);
        assert_eq!(client.slice(&routine["selectionRange"]), "somar");
        assert!(client.slice(&routine["range"]).contains("uma + outra"));
        assert_eq!(each(&routine["children"], "name"), ["uma", "outra"]);
    }
}

#[test]
fn symbols_are_a_flat_list_for_a_client_that_cannot_nest_them() {
    let mut client = Client::initialized(json!({}));
    client.open("visualg", VISUALG.text);
    let symbols = client.ask("documentSymbol", json!({})).unwrap();
    assert_eq!(each(&symbols, "name"), ["total", "somar", "uma", "outra"]);
    assert_eq!(symbols[3]["containerName"], "somar");
}
